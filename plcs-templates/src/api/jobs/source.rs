//! The inputs of jobs, and how `build` gets their records.

use std::{fmt, io};

use plcs_psm::Dataset;

use super::report::{Finding, Location};
use crate::api::records::Raw;

/// The bytes of one input, and the name that findings call it by. The name's extension helps to tell its format.
#[derive(Clone, PartialEq, Eq)]
pub struct Source {
    pub(crate) name: String,
    pub(crate) bytes: Vec<u8>,
}

impl Source {
    /// From a text or from bytes.
    pub fn new(name: impl Into<String>, content: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: content.into() }
    }

    /// A dataset as its XML, to merge or to compare. The lines of findings are those that `write_xml` gives.
    ///
    /// # Errors
    ///
    /// Fails as [`Dataset::write_xml`] does.
    pub fn of_dataset(name: impl Into<String>, data: &Dataset) -> io::Result<Self> {
        let mut xml = Vec::new();
        data.write_xml(&mut xml).map(|()| Self::new(name, xml))
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Source").field("name", &self.name).field("bytes", &self.bytes.len()).finish()
    }
}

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
