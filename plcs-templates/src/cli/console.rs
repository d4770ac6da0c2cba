//! Messages on standard error: one line each for a program, and with the source and colour for a terminal.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{self, IsTerminal, Write};

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::excerpt::FileText;
use crate::api::jobs::{Finding, Report, Severity};

#[derive(Clone, Copy)]
pub(super) struct Console {
    pub quiet: bool,
    pub is_terminal: bool,
}

impl Console {
    pub fn new(quiet: bool) -> Self {
        Self { quiet, is_terminal: io::stderr().is_terminal() }
    }

    pub fn shows_progress(self) -> bool {
        self.is_terminal && !self.quiet
    }

    pub fn error(self, message: &str) {
        self.remark(Level::ERROR, message);
    }

    pub fn warning(self, message: &str) {
        if !self.quiet {
            self.remark(Level::WARNING, message);
        }
    }

    pub fn summary(self, line: &str) {
        if !self.quiet {
            say(&printable(line));
        }
    }

    /// Says what was done, and with how many warnings.
    pub fn done(self, what: String, report: &Report) {
        self.summary(&[vec![what], tally(report)].concat().join(", "));
    }

    pub fn nothing_written(self, report: &Report) {
        self.summary(&format!("Nothing was written: {}", tally(report).join(", ")));
    }

    /// Shows the findings, then counts those that the report did not keep. `text_of` gives a file's text, and is
    /// asked only on a terminal.
    pub fn report<'a>(self, report: &Report, text_of: impl Fn(&str) -> Option<Cow<'a, str>>) {
        let mut sources = HashMap::new();
        for finding in report.findings.iter().filter(|it| !self.quiet || it.severity == Severity::Error) {
            if self.is_terminal {
                let file = &finding.location.file;
                let source = sources.entry(file).or_insert_with(|| text_of(file).map(FileText::new));
                say(&annotated(finding, source.as_ref()));
            } else {
                let Finding { location, severity, rule, .. } = finding;
                say(&printable(&format!("{location}: {severity}: {} [{rule}]", statement(finding))));
            }
        }
        for (severity, all) in [(Severity::Error, report.errors), (Severity::Warning, report.warnings)] {
            let more = all.saturating_sub(report.findings.iter().filter(|it| it.severity == severity).count());
            if more > 0 && (!self.quiet || severity == Severity::Error) {
                say(&format!("... and {}", counted(more, &format!("more {severity}"))));
            }
        }
    }

    fn remark(self, level: Level<'_>, message: &str) {
        let renderer = if self.is_terminal { Renderer::styled() } else { Renderer::plain() };
        say(&renderer.render(&[Group::with_title(level.primary_title(message))]));
    }
}

/// `1 record`, `2 records`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `2 errors` and `1 warning`, or whichever there are.
fn tally(report: &Report) -> Vec<String> {
    let counts = [(report.errors, "error"), (report.warnings, "warning")];
    counts.into_iter().filter(|(count, _)| *count > 0).map(|(count, noun)| counted(count, noun)).collect()
}

/// The message, after the object and the property that it is about.
fn statement(finding: &Finding) -> String {
    let uid = finding.uid.as_ref().map(|uid| format!("uid {uid}: ")).unwrap_or_default();
    let path = if finding.path.is_empty() { String::new() } else { format!("{}: ", abridged(&finding.path)) };
    format!("{uid}{path}{}", abridged(&finding.message))
}

/// Without its middle, if a value from the file has made it longer than anyone reads.
fn abridged(text: &str) -> Cow<'_, str> {
    const END: usize = 1_000;
    if text.len() <= 3 * END {
        return text.into();
    }
    format!("{}…{}", &text[..text.floor_char_boundary(END)], &text[text.ceil_char_boundary(text.len() - END)..]).into()
}

fn annotated(finding: &Finding, source: Option<&FileText<'_>>) -> String {
    let level = if finding.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
    let title = level.clone().primary_title(statement(finding)).id(printable(&finding.rule));
    // A snippet that had the path would count the column from the start of the excerpt.
    let mut groups = vec![title.element(Origin::path(printable(&finding.location.to_string())))];
    if let Some(excerpt) =
        source.filter(|_| !finding.location.in_table).and_then(|source| source.excerpt(&finding.location))
    {
        let snippet = Snippet::source(excerpt.line).line_start(finding.location.line as usize);
        groups.push(Group::with_level(level).element(snippet.annotation(AnnotationKind::Primary.span(excerpt.marked))));
    }
    Renderer::styled().render(&groups) + "\n"
}

/// Keeps a file's content from breaking a message's line or steering the terminal.
fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    text.chars().for_each(|c| if c.is_control() { shown.extend(c.escape_default()) } else { shown.push(c) });
    shown
}

/// anstream takes the colour out where `NO_COLOR` or the terminal asks for that.
fn say(text: &str) {
    // With standard error gone there is nowhere left to say so.
    let _ = anstream::stderr().write_all(format!("{text}\n").as_bytes());
}
