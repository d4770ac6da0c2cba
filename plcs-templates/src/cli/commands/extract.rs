//! `plcs extract`

use super::invocation::Invocation;
use super::xml_file::XmlFile;
use crate::api::jobs;
use crate::api::records::Raw;
use crate::cli::arguments::{ExtractArguments, RecordFormat};
use crate::cli::console::counted;
use crate::cli::failure::Failure;
use crate::cli::output::Outlet;
use crate::formats::records::RecordWriter;
use crate::runtime::definition::Definition;

pub(super) fn run(arguments: &ExtractArguments, invocation: Invocation<'_>) -> Result<(), Failure> {
    let ExtractArguments { file: path, destination, rules, .. } = arguments;
    let only = arguments.template.as_deref().map(|name| invocation.template(name)).transpose()?;
    let format = arguments.format.or_else(|| destination.format()).unwrap_or(RecordFormat::Json);
    let mut writer = writer(format, only)?;
    let output = Outlet::new(destination, rules.terms.files().chain([path]))?;
    if format == RecordFormat::Xlsx {
        output.refuse_terminal()?;
    }
    if let Some(message) = destination.misnomer(&format) {
        invocation.console.warning(&message);
    }
    let reference_data = invocation.reference_data(&rules.terms, rules.strict)?;
    let settings = invocation.settings(rules, &reference_data);
    let file = XmlFile::new(path, invocation.console)?;

    let extracted = output.write_unless_failed(|out| {
        // The job passes on a failure to write just as it does a failure to read.
        let mut unwritten = None;
        let mut emit =
            |record: &Raw<'_>| writer.write(record, out).inspect_err(|cause| unwritten = Some(output.failure(cause)));
        let outcome = file.read("Extracting", |input| jobs::extract(settings, &file.name, input, only, &mut emit));
        let extracted = outcome.map_err(|failure| unwritten.unwrap_or(failure))?;
        file.show(&extracted.report);
        if extracted.report.errors > 0 {
            invocation.console.nothing_written(&extracted.report);
            return Err(Failure::Faults);
        }
        writer.finish(out).map_err(|cause| output.failure(&cause))?;
        Ok(extracted)
    })?;
    let records = counted(extracted.records, "record");
    invocation.console.done(format!("Extracted {records} into {}", output.name), &extracted.report);
    Ok(())
}

fn writer(format: RecordFormat, only: Option<&'static Definition>) -> Result<RecordWriter, Failure> {
    match (format, only) {
        (RecordFormat::Json, _) => Ok(RecordWriter::json()),
        (RecordFormat::Jsonl, _) => Ok(RecordWriter::json_lines()),
        (RecordFormat::Xlsx, _) => Ok(RecordWriter::workbook(only)),
        (RecordFormat::Csv, Some(template)) => Ok(RecordWriter::csv(template)),
        (RecordFormat::Csv, None) => Err(Failure::Trouble(
            "a table holds one template, so CSV needs --template NAME; `check` lists those in a file".into(),
        )),
    }
}
