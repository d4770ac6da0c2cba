//! The files that `build` reads, and their records.

use std::marker::PhantomData;

use super::content::Content;
use super::dates::Dates;
use super::findings::{error, whole};
use super::json::JsonRecords;
use super::options::ReadOptions;
use super::oversize::oversize_texts;
#[cfg(feature = "tables")]
use super::table::Tables;
use crate::api::jobs::{Event, RecordSource, RepairedDate};
use crate::api::jobs::{Finding, Location};

/// One input, of any format.
pub(crate) struct RecordFile<'a> {
    file: String,
    dates: &'a Dates,
    /// What was found on opening it.
    findings: Vec<Finding>,
    content: Opened<'a>,
}

enum Opened<'a> {
    Json(JsonRecords),
    #[cfg(feature = "tables")]
    Tables(Tables<'a>),
    Unreadable(PhantomData<&'a ()>),
}

impl<'a> RecordFile<'a> {
    /// A file that cannot be understood is an input too, whose only event is that fault.
    pub fn new(file: String, bytes: Vec<u8>, options: &'a ReadOptions<'a>) -> Self {
        let mut findings = Vec::new();
        let opened = Content::new(&file, bytes, options.file, &mut findings).and_then(|content| match content {
            Content::Json(text) => Ok(Opened::Json(JsonRecords::new(&file, text, options.template))),
            #[cfg(feature = "tables")]
            content => Tables::new(&file, content, options).map(Opened::Tables),
            #[cfg(not(feature = "tables"))]
            _ => Err(Box::new(error(
                "format",
                whole(&file),
                "this is not JSON, and tables need the feature `tables`".into(),
            ))),
        });
        let content = opened.unwrap_or_else(|fault| {
            findings.push(*fault);
            Opened::Unreadable(PhantomData)
        });
        Self { file, dates: &options.dates, findings, content }
    }

    /// More than the position of any of its records.
    pub fn extent(&self) -> u64 {
        match &self.content {
            Opened::Json(json) => json.extent(),
            #[cfg(feature = "tables")]
            Opened::Tables(tables) => tables.extent(),
            Opened::Unreadable(_) => 0,
        }
    }

    pub fn is_json(&self) -> bool {
        matches!(self.content, Opened::Json(_))
    }
}

impl RecordSource for RecordFile<'_> {
    fn read(&self, emit: &mut dyn FnMut(Event<'_>)) {
        self.findings.iter().for_each(|finding| emit(Event::Finding(finding.clone())));
        let emit = &mut |event: Event<'_>| {
            if let Event::Record(position, record) = &event {
                for (path, message) in oversize_texts(record) {
                    let fault = error("limit", self.locate(*position, &path), message);
                    emit(Event::Finding(Finding { path, ..fault }));
                }
            }
            emit(event);
        };
        match &self.content {
            Opened::Json(json) => json.read(emit),
            #[cfg(feature = "tables")]
            Opened::Tables(tables) => tables.read(emit),
            Opened::Unreadable(_) => {}
        }
    }

    fn locate(&self, position: u64, path: &str) -> Location {
        match &self.content {
            Opened::Json(json) => json.locate(position, path),
            #[cfg(feature = "tables")]
            Opened::Tables(tables) => tables.locate(position, path),
            Opened::Unreadable(_) => whole(&self.file),
        }
    }

    fn repair_date(&self, text: &str) -> Result<RepairedDate, String> {
        self.dates.repair(text)
    }
}
