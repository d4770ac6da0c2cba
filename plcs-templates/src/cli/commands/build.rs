//! `plcs build`

use std::mem::ManuallyDrop;

use plcs_psm::{Header, NameAndAddress, ReferenceData};

use super::invocation::Invocation;
use crate::api::jobs::RecordSource;
use crate::api::jobs::{self, Built, Settings};
use crate::cli::arguments::{BuildArguments, HeaderFlags, ReadFlags};
use crate::cli::console::{Console, counted};
use crate::cli::failure::Failure;
use crate::cli::files;
use crate::cli::output::Outlet;
use crate::cli::progress::{self, CountedRecords, Gauge};
use crate::formats::records::dates::Dates;
use crate::formats::records::{MapContext, ReadOptions, RecordFile, RecordMap};
use crate::runtime::definition::Definition;

pub(super) fn run(arguments: &BuildArguments, invocation: Invocation<'_>) -> Result<(), Failure> {
    let BuildArguments { inputs: paths, rules, .. } = arguments;
    let console = invocation.console;
    files::refuse_repeats(paths)?;
    let others = rules.terms.files().chain(&arguments.reading.map);
    let output = Outlet::new(&arguments.destination, paths.iter().chain(others))?;
    let template = arguments.template.as_deref().map(|name| invocation.template(name)).transpose()?;
    let dates = Dates { zone: arguments.reading.timezone.clone(), order: arguments.reading.date_order };
    let header = header(&arguments.header, &dates, console)?;
    let reference_data = invocation.reference_data(&rules.terms, rules.strict)?;
    let options = options(&arguments.reading, template, dates, &reference_data, invocation)?;

    let contents = paths.iter().map(|path| Ok((files::name(path), files::read(path)?)));
    let contents: Vec<_> = contents.collect::<Result<_, Failure>>()?;
    let inputs: Vec<_> = progress::during(console.shows_progress(), "Reading", None, |_| {
        contents.into_iter().map(|(name, bytes)| RecordFile::new(name, bytes, &options)).collect()
    });
    if options.map.is_some() && inputs.iter().all(|input| input.text().is_some()) {
        return Err(Failure::Trouble("--map is for tables, but every input is JSON".into()));
    }
    let extent = inputs.iter().map(RecordFile::extent).sum();
    let settings = invocation.settings(rules, &reference_data);
    let built = progress::during(console.shows_progress(), "Building", Some(extent), |it| build(settings, &inputs, it));
    let mut built = ManuallyDrop::new(built);

    console.report(&built.report, |file| {
        let index = paths.iter().position(|path| files::name(path) == file)?;
        inputs[index].text().map(Into::into)
    });
    if built.report.errors > 0 {
        console.nothing_written(&built.report);
        return Err(Failure::Faults);
    }

    lay_over(built.data.header_mut(), header);
    let shows_progress = console.shows_progress() && !output.is_terminal();
    progress::during(shows_progress, "Writing", None, |_| output.write(|out| built.data.write_xml(out)))?;
    let (records, objects) = (counted(built.records, "record"), counted(built.data.len(), "object"));
    console.done(format!("Built {records} into {}: {objects}", output.name), &built.report);
    Ok(())
}

fn build(settings: Settings<'_>, inputs: &[RecordFile<'_>], progress: &Gauge) -> Built {
    let counted = inputs.iter().scan(0, |end, input| {
        let start = std::mem::replace(end, *end + input.extent());
        Some(CountedRecords { input, start, progress })
    });
    let counted: Vec<_> = counted.collect();
    jobs::build(settings, &counted.iter().map(|input| input as &dyn RecordSource).collect::<Vec<_>>())
}

fn options<'a>(
    reading: &'a ReadFlags,
    template: Option<&'static Definition>,
    dates: Dates,
    terms: &'a ReferenceData,
    invocation: Invocation<'a>,
) -> Result<ReadOptions<'a>, Failure> {
    let (registry, mut map) = (invocation.registry, None);
    if let Some(path) = &reading.map {
        let context = MapContext { registry, terms, template, dates: &dates };
        match RecordMap::new(&files::name(path), files::read(path)?, context) {
            Ok(read) => map = Some(read),
            Err(faults) => invocation.show(faults, false)?,
        }
    }
    Ok(ReadOptions {
        registry,
        terms,
        template,
        map,
        file: reading.file.options(),
        decimal_mark: reading.decimal_mark,
        duration: reading.duration,
        ignored_columns: &reading.ignore_column,
        dates,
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
