//! `plcs extract`

use std::io::{self, Write};

use super::invocation::Invocation;
use super::xml_file::XmlFile;
use crate::cli::arguments::{ExtractArguments, RecordFormat};
use crate::cli::console::counted;
use crate::cli::failure::Failure;
use crate::cli::output::Outlet;
use crate::jobs::OutputFormat;

pub(super) fn run(arguments: &ExtractArguments, invocation: Invocation<'_>) -> Result<(), Failure> {
    let ExtractArguments { file: path, destination, rules, .. } = arguments;
    let only = arguments.template.as_deref().map(|name| invocation.template(name)).transpose()?.map(|it| it.name);
    let format = arguments.format.or_else(|| destination.format()).unwrap_or(RecordFormat::Json);
    let written_as = output_format(format, only)?;
    let output = Outlet::new(destination, rules.terms.files().chain([path]))?;
    if format == RecordFormat::Xlsx {
        output.refuse_terminal()?;
    }
    if let Some(message) = destination.misnomer(&format) {
        invocation.console.warning(&message);
    }
    let processor = invocation.processor(&rules.terms, rules.strict)?;
    let file = XmlFile::new(path, invocation.console)?;

    let extracted = output.write_unless_failed(|out| {
        // The job passes on a failure to write just as it does a failure to read.
        let mut out = Watched { out, output: &output, failure: None };
        let outcome = file.read("Extracting", |input| processor.extract(&file.name, input, only, written_as, &mut out));
        let extracted = outcome.map_err(|failure| out.failure.unwrap_or(failure))?;
        file.show(&extracted.report);
        if extracted.report.errors > 0 {
            invocation.console.nothing_written(&extracted.report);
            return Err(Failure::Faults);
        }
        Ok(extracted)
    })?;
    let records = counted(extracted.records, "record");
    invocation.console.done(format!("Extracted {records} into {}", output.name), &extracted.report);
    Ok(())
}

fn output_format(format: RecordFormat, only: Option<&str>) -> Result<OutputFormat, Failure> {
    match (format, only) {
        (RecordFormat::Json, _) => Ok(OutputFormat::Json),
        (RecordFormat::Jsonl, _) => Ok(OutputFormat::JsonLines),
        (RecordFormat::Xlsx, _) => Ok(OutputFormat::Workbook),
        (RecordFormat::Csv, Some(_)) => Ok(OutputFormat::Csv),
        (RecordFormat::Csv, None) => Err(Failure::Trouble(
            "a table holds one template, so CSV needs --template NAME; `check` lists those in a file".into(),
        )),
    }
}

/// A writer that remembers its failure.
struct Watched<'a, W> {
    out: W,
    output: &'a Outlet,
    failure: Option<Failure>,
}

impl<W: Write> Write for Watched<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let outcome = self.out.write_all(bytes).map(|()| bytes.len());
        outcome.inspect_err(|cause| self.failure = Some(self.output.failure(cause)))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush().inspect_err(|cause| self.failure = Some(self.output.failure(cause)))
    }
}
