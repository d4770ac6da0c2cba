//! What a job found wrong.

use std::borrow::Cow;
use std::fmt;

/// How many errors, and how many warnings, a report keeps unless it is asked for all.
pub(crate) const SHOWN: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Severity {
    Error,
    Warning,
}

/// A place in an input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Location {
    pub file: String,
    pub sheet: Option<String>,
    /// A line or a row, from 1. 0 stands for the whole file.
    pub line: u64,
    /// A character of the line or a column of the table, from 1. 0 stands for the whole line.
    pub column: u64,
    /// Whether `line` and `column` count rows and cells.
    pub in_table: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Finding {
    pub severity: Severity,
    pub rule: Cow<'static, str>,
    /// What is wrong, with the value found.
    pub message: String,
    pub location: Location,
    /// The property path in a record, such as `ids.2.role`, or empty.
    pub path: String,
    /// The uid of the object in an XML file.
    pub uid: Option<String>,
    pub detail: Option<Box<Detail>>,
}

/// The parts of a finding of the account, for programs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Detail {
    pub template: &'static str,
    pub property: Option<&'static str>,
    pub cause: String,
    pub remedy: String,
    /// The line and the uid of each object that fits, and of each further place with the same cause.
    pub candidates: Vec<(u64, Option<String>)>,
    pub repeats: Vec<(u64, Option<String>)>,
    /// How many instances of each template are lost by way of it.
    pub costs: Vec<(&'static str, usize)>,
}

/// The first findings in order of place, and how many there are in all.
#[derive(Debug, Default)]
pub(crate) struct Report {
    pub findings: Vec<Finding>,
    pub errors: usize,
    pub warnings: usize,
}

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
