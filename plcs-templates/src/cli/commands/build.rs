//! `plcs build` and `plcs merge`

use std::mem::ManuallyDrop;

use plcs_psm::{Header, NameAndAddress};

use super::invocation::Invocation;
use crate::cli::arguments::{BuildArguments, HeaderFlags};
use crate::cli::console::{Console, counted};
use crate::cli::failure::Failure;
use crate::cli::output::Outlet;
use crate::cli::{files, progress};
use crate::formats::records::assemble::OPTION;
use crate::formats::records::dates::{Dates, zone_named};
use crate::formats::records::text;
use crate::jobs::Options;

pub(super) fn run(arguments: &BuildArguments, is_merge: bool, invocation: Invocation<'_>) -> Result<(), Failure> {
    let (BuildArguments { inputs: paths, rules, reading, .. }, console) = (arguments, invocation.console);
    if is_merge {
        files::refuse_repeats(&Vec::from_iter(paths.iter().filter(|it| files::is_standard_stream(it)).cloned()))?;
    } else {
        files::refuse_repeats(paths)?;
    }
    let output = Outlet::new(&arguments.destination, paths.iter().chain(rules.terms.files()).chain(&reading.map))?;
    let options = options(arguments, invocation)?;
    let zone = reading.timezone.as_deref().map(zone_named).transpose().map_err(Failure::Trouble)?;
    let header = header(&arguments.header, &Dates { zone, order: reading.date_order }, console)?;
    let processor = invocation.processor_under(&arguments.exchange, rules)?;

    let inputs: Vec<_> = paths.iter().map(|path| files::source(path)).collect::<Result<_, _>>()?;
    // A terminal will want to show lines of a pipe, which cannot be read again.
    let is_kept = |path| console.is_terminal && files::size(path).is_none();
    let kept: Vec<_> = paths.iter().zip(&inputs).map(|(path, it)| is_kept(path).then(|| it.bytes.clone())).collect();
    let (doing, done) = if is_merge { ("Merging", "Merged") } else { ("Building", "Built") };
    let outcome = progress::during(console.shows_progress(), doing, Some(progress::WHOLE), |gauge| {
        processor.assemble(inputs, &options, is_merge, &|done, total| gauge.set_share(done, total))
    });
    let report = outcome.as_ref().map_or_else(|report| report, |built| &built.report);
    if let Some(wrong_call) = report.findings.iter().find(|it| it.rule == OPTION) {
        return Err(Failure::Trouble(wrong_call.message.clone()));
    }
    console.report(report, |file| {
        let index = paths.iter().position(|path| files::name(path) == file)?;
        let bytes = kept[index].clone().or_else(|| files::read(&paths[index]).ok())?;
        text::decode(file, bytes, reading.file.encoding).ok().map(|(text, _)| text.into())
    });
    let built = outcome.inspect_err(|report| console.nothing_written(report)).map_err(|_| Failure::Faults)?;
    let mut built = ManuallyDrop::new(built);

    lay_over(built.data.header_mut(), header);
    let shows_progress = console.shows_progress() && !output.is_terminal();
    progress::during(shows_progress, "Writing", None, |_| output.write(|out| built.data.write_xml(out)))?;
    let (records, objects) = (counted(built.records, "record"), counted(built.data.len(), "object"));
    console.done(format!("{done} {records} into {}: {objects}", output.name), &built.report);
    Ok(())
}

fn options(
    BuildArguments { template, reading, .. }: &BuildArguments,
    invocation: Invocation<'_>,
) -> Result<Options, Failure> {
    Ok(Options {
        template: template.as_deref().map(|name| invocation.template(name)).transpose()?.map(|it| it.name.into()),
        map: reading.map.as_deref().map(files::source).transpose()?,
        time_zone: reading.timezone.clone(),
        date_order: reading.date_order,
        decimal_mark: reading.decimal_mark,
        duration: reading.duration,
        format: reading.file.input_format,
        encoding: reading.file.encoding.map(|it| it.name().into()),
        delimiter: reading.file.delimiter,
        sheets: reading.file.sheet.clone(),
        empty_marks: reading.file.empty.clone(),
        ignored_columns: reading.ignore_column.clone(),
    })
}

fn header(given: &HeaderFlags, dates: &Dates, console: Console) -> Result<Header, Failure> {
    let text = |flag: &str, text: &Option<String>| match text.as_deref().and_then(plcs_psm::raw::forbidden_char) {
        Some(character) => Err(Failure::Trouble(format!("{flag} holds {character:?}, which XML cannot hold"))),
        None => Ok(text.clone()),
    };
    let mut header = Header::default();
    header.name = text("--name", &given.name)?;
    header.author = text("--author", &given.author)?.map(NameAndAddress::new);
    header.organization = text("--organization", &given.organization)?.map(NameAndAddress::new);
    header.originating_system = text("--system", &given.system)?;
    header.time_stamp = match given.time_stamp.as_deref() {
        None => None,
        Some("now") => Some(format!("{:.0}", jiff::Timestamp::now())),
        Some(time) => {
            let repaired = dates.repair(time).map_err(|why| Failure::Trouble(format!("--time-stamp: {why}")))?;
            repaired.warnings.iter().for_each(|(_, message)| console.warning(&format!("--time-stamp: {message}")));
            Some(repaired.text)
        }
    };
    Ok(header)
}

/// The flags come before what the records say.
fn lay_over(header: &mut Header, flags: Header) {
    header.name = flags.name.or(header.name.take());
    header.author = flags.author.or(header.author.take());
    header.organization = flags.organization.or(header.organization.take());
    header.originating_system = flags.originating_system.or(header.originating_system.take());
    header.time_stamp = flags.time_stamp.or(header.time_stamp.take());
}
