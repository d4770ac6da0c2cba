//! A PLCS file as an input of `merge`: its records, at its own lines.

use super::dates::Dates;
use crate::api::jobs::{Event, Listing, Location, RecordSource, RepairedDate, Settings, Source};
use crate::api::records::{Raw, header_record};

pub(super) struct XmlRecords<'a> {
    file: String,
    listing: Listing,
    header: Option<Raw<'static>>,
    dates: &'a Dates,
}

/// Whether a file begins with markup, in any encoding that XML may have.
pub(super) fn is_xml(bytes: &[u8]) -> bool {
    let is_padding = |byte: &u8| byte.is_ascii_whitespace() || b"\0\xEF\xBB\xBF\xFE\xFF".contains(byte);
    bytes.iter().find(|it| !is_padding(it)) == Some(&b'<')
}

impl<'a> XmlRecords<'a> {
    /// `number` counts the inputs from 0.
    pub fn new(settings: Settings<'_>, source: Source, number: usize, dates: &'a Dates) -> Self {
        let mut listing = Listing::of(Settings { shown: usize::MAX, ..settings }, &source);
        // What a key stands for may have a port in one file that it lacks in another.
        for record in &mut listing.records {
            record.raw.for_each_key(&mut |key| *key = format!("{key} of input {}", number + 1).into());
        }
        let empty = || (number == 0).then(|| Raw::map([("$header", Raw::map([]))]));
        Self { file: source.name, header: header_record(listing.header.clone()).or_else(empty), listing, dates }
    }

    /// More than the position of any of its records.
    pub fn extent(&self) -> u64 {
        self.listing.records.len() as u64 + 1
    }
}

impl RecordSource for XmlRecords<'_> {
    fn read(&self, emit: &mut dyn FnMut(Event<'_>)) {
        self.listing.report.findings.iter().for_each(|finding| emit(Event::Finding(finding.clone())));
        self.header.iter().for_each(|header| emit(Event::Record(0, header.clone())));
        (1..).zip(&self.listing.records).for_each(|(position, it)| emit(Event::Record(position, it.raw.clone())));
    }

    fn locate(&self, position: u64, path: &str) -> Location {
        let record = position.checked_sub(1).and_then(|at| self.listing.records.get(at as usize));
        let (line, column) = record.map_or((0, 0), |record| {
            let property = record.places.iter().find(|(name, _)| path.split('.').next() == Some(name));
            property.map_or(record.place, |&(_, place)| place)
        });
        Location { file: self.file.clone(), line, column, ..Location::default() }
    }

    fn repair_date(&self, text: &str) -> Result<RepairedDate, String> {
        self.dates.repair(text)
    }
}
