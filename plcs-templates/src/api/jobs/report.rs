//! What a job found wrong.

use std::borrow::Cow;
use std::fmt;

/// How many errors, and how many warnings, a report keeps unless it is asked for all.
pub(crate) const SHOWN: usize = 50;

/// How bad a finding is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// The data is wrong.
    Error,
    /// The data is doubtful.
    Warning,
}

/// A place in an input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The name that the input was given.
    pub file: String,
    /// The sheet of a workbook.
    pub sheet: Option<String>,
    /// A line or a row, from 1. 0 stands for the whole file.
    pub line: u64,
    /// A character of the line or a column of the table, from 1. 0 stands for the whole line.
    pub column: u64,
    /// Whether `line` and `column` count rows and cells.
    pub in_table: bool,
}

/// Something wrong or doubtful, at a place in an input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// Whether it is an error.
    pub severity: Severity,
    /// The name of the rule, such as `uniqueness` or `RDL constraint 1`.
    pub rule: Cow<'static, str>,
    /// What is wrong, with the value found.
    pub message: String,
    /// Where.
    pub location: Location,
    /// The property path in a record, such as `ids.2.role`, or empty.
    pub path: String,
    /// The uid of the object in an XML file.
    pub uid: Option<String>,
    /// The parts of a `near-miss`, an `ambiguous` or a `limit`.
    pub detail: Option<Box<Detail>>,
}

/// The parts of a finding of the account.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Detail {
    /// The template that nearly fits, or whose property is ambiguous.
    pub template: &'static str,
    /// The property at fault, if it is one.
    pub property: Option<&'static str>,
    /// Why it does not fit.
    pub cause: String,
    /// What would mend it.
    pub remedy: String,
    /// The line and the uid of each object that fits.
    pub candidates: Vec<(u64, Option<String>)>,
    /// The line and the uid of each further place with the same cause.
    pub repeats: Vec<(u64, Option<String>)>,
    /// How many instances of each template are lost by way of it.
    pub costs: Vec<(&'static str, usize)>,
}

/// What a job has found wrong. It displays as a line for each finding.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// In order of place.
    pub findings: Vec<Finding>,
    /// How many errors there are, with any that were not kept.
    pub errors: usize,
    /// How many warnings there are, with any that were not kept.
    pub warnings: usize,
}

impl Finding {
    /// An error about a file as a whole.
    pub(crate) fn of_file(rule: &'static str, file: &str, message: String) -> Self {
        let location = Location { file: file.into(), ..Location::default() };
        let (severity, rule) = (Severity::Error, rule.into());
        Self { severity, rule, message, location, path: String::new(), uid: None, detail: None }
    }
}

impl Report {
    pub(crate) fn of(findings: impl IntoIterator<Item = Finding>) -> Self {
        let findings: Vec<_> = findings.into_iter().collect();
        let errors = findings.iter().filter(|it| it.severity == Severity::Error).count();
        Self { errors, warnings: findings.len() - errors, findings }
    }

    pub(crate) fn joined(mut self, other: Self) -> Self {
        self.findings.extend(other.findings);
        Self { findings: self.findings, errors: self.errors + other.errors, warnings: self.warnings + other.warnings }
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Error { "error" } else { "warning" })
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}: ", self.location, self.severity)?;
        self.uid.iter().try_for_each(|uid| write!(f, "uid {uid}: "))?;
        if !self.path.is_empty() {
            write!(f, "{}: ", self.path)?;
        }
        write!(f, "{} [{}]", self.message, self.rule)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let more = (self.errors + self.warnings).saturating_sub(self.findings.len());
        let lines =
            self.findings.iter().map(Finding::to_string).chain((more > 0).then(|| format!("... and {more} more")));
        f.write_str(&lines.collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Report {}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        if self.in_table {
            return self.fmt_cell(f);
        }
        for number in [self.line, self.column].into_iter().take_while(|&number| number > 0) {
            write!(f, ":{number}")?;
        }
        Ok(())
    }
}

impl Location {
    /// As a spreadsheet names it: `, sheet "Readings", row 5, column AB`.
    fn fmt_cell(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(sheet) = &self.sheet {
            write!(f, ", sheet {sheet:?}")?;
        }
        if self.line > 0 {
            write!(f, ", row {}", self.line)?;
        }
        let (mut letters, mut rest) = (String::new(), self.column);
        while let Some(index) = rest.checked_sub(1) {
            letters.insert(0, char::from(b'A' + (index % 26) as u8));
            rest = index / 26;
        }
        if letters.is_empty() { Ok(()) } else { write!(f, ", column {letters}") }
    }
}
