//! Where `build` gets its records.

use super::report::{Finding, Location};
use crate::api::records::Raw;

/// One input file.
pub(crate) trait RecordSource: Sync {
    /// Emits its records and its own faults, in order. It may be read again, on any thread, and must then emit the
    /// same.
    fn read(&self, emit: &mut dyn FnMut(Event<'_>));

    /// Where a path such as `ids.2.role` lies in the record at `position`: the value itself, or else the nearest
    /// thing around it that the file has. Items count from 1, and a single value is also item 1. Asked only for the
    /// findings that are shown.
    fn locate(&self, position: u64, path: &str) -> Location;

    /// Reads a date that is not in the form `2024-03-05T14:30:00Z`, or says why it cannot be read.
    fn repair_date(&self, text: &str) -> Result<RepairedDate, String>;
}

pub(crate) enum Event<'a> {
    /// A record, and whatever number lets the source find it again.
    Record(u64, Raw<'a>),
    Finding(Finding),
}

pub(crate) struct RepairedDate {
    /// In the form `2024-03-05T14:30:00Z`.
    pub text: String,
    /// Each a rule and a message. A run shows one warning for each rule.
    pub warnings: Vec<(&'static str, String)>,
}
