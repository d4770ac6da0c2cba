//! `plcs view`

use std::path::Path;

use super::invocation::Invocation;
use super::xml_file::XmlFile;
use crate::api::jobs::{self, Finding, Report, SHOWN, Severity};
use crate::cli::arguments::ViewArguments;
use crate::cli::console::counted;
use crate::cli::failure::Failure;
use crate::cli::output::Outlet;
use crate::formats::view::write_page;

pub(super) fn run(arguments: &ViewArguments, invocation: Invocation<'_>) -> Result<(), Failure> {
    let ViewArguments { file: path, destination, exchange, rules } = arguments;
    let output = Outlet::new(destination, rules.terms.files().chain([path]))?;
    if output.is_terminal() {
        return Err(Failure::Trouble("a page is for a browser, and not for a terminal; give -o page.html".into()));
    }
    let processor = invocation.processor_under(exchange, rules)?;
    let file = XmlFile::rereadable(path, invocation.console)?;
    let viewed = file.read("Checking", |input| jobs::view(processor.settings(), &file.name, input))?;
    let report = &viewed.checked.report;
    file.show(&first_of(report));

    let xml = if report.findings.is_empty() { None } else { Some(file.lossy_text()?) };
    // A page gets passed on, and the folders of whoever made it are nobody else's business.
    let title = Path::new(&file.name).file_name().unwrap_or_default().to_string_lossy();
    output.write_verdict(|out| write_page(out, &title, &viewed, xml.as_deref()))?;
    let instances = counted(viewed.inventory.counted, "template instance");
    invocation.console.done(format!("Wrote a page of {instances} to {}", output.name), report);
    if report.errors > 0 { Err(Failure::Faults) } else { Ok(()) }
}

/// The page has every finding, and the terminal those that `check` shows.
fn first_of(report: &Report) -> Report {
    let mut counts = [0; 2];
    let is_shown = |finding: &&Finding| {
        let count = &mut counts[usize::from(finding.severity == Severity::Error)];
        *count += 1;
        *count <= SHOWN
    };
    Report { findings: report.findings.iter().filter(is_shown).cloned().collect(), ..*report }
}
