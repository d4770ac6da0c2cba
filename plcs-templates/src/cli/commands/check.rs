//! `plcs check`

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::Path;

use super::invocation::Invocation;
use super::xml_file::XmlFile;
use crate::api::records::Raw;
use crate::cli::arguments::{CheckArguments, CheckFormat};
use crate::cli::console::{Console, counted};
use crate::cli::failure::Failure;
use crate::cli::files;
use crate::cli::output::Outlet;
use crate::formats::records::json;
use crate::jobs::{Checked, Detail, Finding, Processor};

pub(super) fn run(arguments: &CheckArguments, invocation: Invocation<'_>) -> Result<(), Failure> {
    let CheckArguments { files: paths, format, exchange, rules } = arguments;
    let console = invocation.console;
    let mut processor = invocation.processor_under(exchange, rules)?;
    if *format == CheckFormat::Json {
        processor = processor.max_findings(usize::MAX);
    }

    let (mut has_faults, mut unread, mut entries) = (false, Vec::new(), Vec::new());
    for path in paths {
        let outcome = check(path, &processor, *format, console);
        has_faults |= outcome.as_ref().is_ok_and(|checked| checked.report.errors > 0);
        match outcome {
            Ok(checked) if *format == CheckFormat::Json => entries.push(file_as_json(path, checked)),
            Ok(_) if console.quiet => {}
            Ok(checked) => print(summary(path, &checked).as_bytes())?,
            // The other files still deserve their verdict.
            Err(Failure::Trouble(message)) => unread.push(message),
            Err(failure) => return Err(failure),
        }
    }
    if *format == CheckFormat::Json {
        let mut text = Vec::new();
        json::write_pretty(&mut text, &Raw::map([("version", Raw::Integer(1)), ("files", Raw::List(entries))]), 0);
        text.push(b'\n');
        print(&text)?;
    }
    if let Some(last) = unread.pop() {
        unread.iter().for_each(|message| console.error(message));
        return Err(Failure::Trouble(last));
    }
    if has_faults { Err(Failure::Faults) } else { Ok(()) }
}

fn check(path: &Path, processor: &Processor, format: CheckFormat, console: Console) -> Result<Checked, Failure> {
    let file = XmlFile::new(path, console)?;
    let checked = file.read("Checking", |input| processor.check(&file.name, input))?;
    if format == CheckFormat::Text {
        file.show(&checked.report);
    }
    Ok(checked)
}

fn print(text: &[u8]) -> Result<(), Failure> {
    Outlet::standard().write_verdict(|out| out.write_all(text))
}

fn summary(path: &Path, checked: &Checked) -> String {
    let Checked { objects, templates, unexplained, report } = checked;
    let counts = [counted(*objects, "object"), counted(report.errors, "error"), counted(report.warnings, "warning")];
    let found = counted(templates.values().sum(), "template instance");
    let mut summary = format!("{}: {}, {found}\n{}", files::name(path), counts.join(", "), table(templates));
    if !unexplained.is_empty() {
        summary +=
            &format!("No template explains {}:\n{}", counted(unexplained.values().sum(), "object"), table(unexplained));
    }
    summary
}

fn table(counts: &BTreeMap<&str, usize>) -> String {
    let width = counts.values().map(|count| count.to_string().len()).max().unwrap_or(0);
    counts.iter().map(|(name, count)| format!("  {count:>width$} {name}\n")).collect()
}

// docs/command-line.md promises this form. Members may be added, but none may change.

fn file_as_json(path: &Path, checked: Checked) -> Raw<'static> {
    let Checked { objects, templates, unexplained, report } = checked;
    Raw::map([
        ("file", text(files::name(path))),
        ("objects", number(objects)),
        ("errors", number(report.errors)),
        ("warnings", number(report.warnings)),
        ("templates", counts(templates)),
        ("unexplained", counts(unexplained)),
        ("findings", Raw::List(report.findings.into_iter().map(finding_as_json).collect())),
    ])
}

fn finding_as_json(finding: Finding) -> Raw<'static> {
    let place = |at: u64| if at == 0 { Raw::Null } else { number(at) };
    let common = [
        ("severity", text(finding.severity.to_string())),
        ("rule", text(finding.rule)),
        ("message", text(finding.message)),
        ("file", text(finding.location.file)),
        ("line", place(finding.location.line)),
        ("column", place(finding.location.column)),
        ("uid", finding.uid.map_or(Raw::Null, text)),
        ("path", if finding.path.is_empty() { Raw::Null } else { text(finding.path) }),
    ];
    Raw::map(common.into_iter().chain(finding.detail.into_iter().flat_map(|it| detail_as_json(*it))))
}

fn detail_as_json(detail: Detail) -> [(&'static str, Raw<'static>); 7] {
    let place =
        |(line, uid): (u64, Option<String>)| Raw::map([("line", number(line)), ("uid", uid.map_or(Raw::Null, text))]);
    [
        ("template", text(detail.template)),
        ("property", detail.property.map_or(Raw::Null, text)),
        ("cause", text(detail.cause)),
        ("remedy", text(detail.remedy)),
        ("candidates", Raw::List(detail.candidates.into_iter().map(place).collect())),
        ("repeats", Raw::List(detail.repeats.into_iter().map(place).collect())),
        ("costs", counts(detail.costs)),
    ]
}

fn counts(counts: impl IntoIterator<Item = (&'static str, usize)>) -> Raw<'static> {
    Raw::map(counts.into_iter().map(|(name, count)| (name, number(count))))
}

fn text(value: impl Into<Cow<'static, str>>) -> Raw<'static> {
    Raw::Text(value.into())
}

fn number(value: impl TryInto<i64>) -> Raw<'static> {
    Raw::Integer(value.try_into().unwrap_or(i64::MAX))
}
