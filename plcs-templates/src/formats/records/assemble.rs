//! `build` and `merge`, from the bytes of their inputs.

use super::dates::{Dates, zone_named};
use super::file::RecordFile;
#[cfg(feature = "tables")]
use super::map::{MapContext, RecordMap};
use super::options::{FileOptions, Options, ReadOptions};
use super::xml::{XmlRecords, is_xml};
use crate::api::jobs::{
    Built, Event, Finding, Location, Processor, RecordSource, RepairedDate, Report, Settings, Source, build,
};

/// The rule of a finding about the options, and not about an input.
pub(crate) const OPTION: &str = "option";

/// Is told how much of the inputs has been read, and how much there is.
pub(crate) type Progress<'a> = &'a (dyn Fn(u64, u64) + Sync);

impl Processor {
    /// Makes a dataset of records: JSON, JSON Lines and, with the feature `tables`, CSV, TSV and workbooks.
    ///
    /// A key in one input may be used in any other.
    ///
    /// # Errors
    ///
    /// Returns every fault of the inputs and of the options, if any is an error.
    pub fn build(&self, inputs: impl IntoIterator<Item = Source>, options: &Options) -> Result<Built, Report> {
        self.assemble(inputs.into_iter().collect(), options, false, &|_, _| {})
    }

    /// Makes one dataset of PLCS XML and records. What has no identifier and is in several inputs is kept once.
    ///
    /// The header is the first input's.
    ///
    /// # Errors
    ///
    /// As [`build`](Self::build). A contradiction names both places.
    pub fn merge(&self, inputs: impl IntoIterator<Item = Source>, options: &Options) -> Result<Built, Report> {
        self.assemble(inputs.into_iter().collect(), options, true, &|_, _| {})
    }

    pub(crate) fn assemble(
        &self,
        inputs: Vec<Source>,
        options: &Options,
        is_merge: bool,
        progress: Progress<'_>,
    ) -> Result<Built, Report> {
        let settings = self.settings();
        let (reading, mut tables) = (read_options(settings, options)?, Vec::new());
        let name = inputs.iter().map(|it| it.name.as_str()).collect::<Vec<_>>().join(", ");
        let (mut opened, mut total) = (Vec::new(), 0);
        for (number, source) in inputs.into_iter().enumerate() {
            let (extent, records): (_, Box<dyn RecordSource>) = if is_merge && is_xml(&source.bytes) {
                let records = XmlRecords::new(settings, source, number, &reading.dates);
                (records.extent(), Box::new(records))
            } else {
                let records = RecordFile::new(source.name, source.bytes, &reading);
                tables.extend((!records.is_json()).then_some(number));
                (records.extent(), Box::new(records))
            };
            opened.push((records, total));
            total += extent;
        }
        #[cfg(feature = "tables")]
        if options.map.is_some() && tables.is_empty() {
            let kinds = if is_merge { "JSON or XML" } else { "JSON" };
            return Err(refusal(format!("--map is for tables, but every input is {kinds}")));
        }
        let counted: Vec<_> = opened
            .iter()
            .map(|(records, start)| Counted { records: &**records, start: *start, total, progress })
            .collect();
        let sources: Vec<_> = counted.iter().map(|it| it as &dyn RecordSource).collect();
        let built = build(settings, &name, &sources, is_merge);
        if built.report.errors > 0 { Err(built.report) } else { Ok(built) }
    }
}

fn refusal(message: String) -> Report {
    Report::of([Finding::of_file(OPTION, "options", message)])
}

fn read_options<'a>(settings: Settings<'a>, options: &'a Options) -> Result<ReadOptions<'a>, Report> {
    let (registry, terms) = (settings.registry, settings.reference_data);
    let template = options.template.as_deref().map(|name| registry.get(name).ok_or_else(|| registry.unknown(name)));
    let template = template.transpose().map_err(refusal)?;
    let zone = options.time_zone.as_deref().map(zone_named).transpose().map_err(refusal)?;
    let encoding = options.encoding.as_deref().map(super::text::encoding_named).transpose();
    let dates = Dates { zone, order: options.date_order };
    Ok(ReadOptions {
        registry,
        terms,
        template,
        #[cfg(feature = "tables")]
        map: (options.map.clone())
            .map(|it| RecordMap::new(&it.name, it.bytes, MapContext { registry, terms, template, dates: &dates }))
            .transpose()
            .map_err(Report::of)?,
        file: FileOptions {
            format: options.format,
            encoding: encoding.map_err(|why| refusal(why.into()))?,
            delimiter: options.delimiter,
            sheets: &options.sheets,
            empty_marks: &options.empty_marks,
        },
        decimal_mark: options.decimal_mark,
        duration: options.duration,
        ignored_columns: &options.ignored_columns,
        dates,
    })
}

/// An input whose records count as progress.
struct Counted<'a> {
    records: &'a dyn RecordSource,
    /// The extent of the inputs before it, and of them all.
    start: u64,
    total: u64,
    progress: Progress<'a>,
}

impl RecordSource for Counted<'_> {
    fn read(&self, emit: &mut dyn FnMut(Event<'_>)) {
        self.records.read(&mut |event| {
            if let Event::Record(position, _) = &event {
                (self.progress)(self.start + position, self.total);
            }
            emit(event);
        });
    }

    fn locate(&self, position: u64, path: &str) -> Location {
        self.records.locate(position, path)
    }

    fn repair_date(&self, text: &str) -> Result<RepairedDate, String> {
        self.records.repair_date(text)
    }
}
