//! How records are to be read.

use encoding_rs::Encoding;
use plcs_psm::ReferenceData;

use super::dates::Dates;
use super::durations::DurationUnit;
use super::map::RecordMap;
use super::numbers::DecimalMark;
use crate::api::Registry;
use crate::runtime::definition::Definition;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum InputFormat {
    #[value(alias = "jsonl")]
    Json,
    Csv,
    Tsv,
    #[value(name = "xlsx", alias = "xls", alias = "xlsb", alias = "ods")]
    Workbook,
}

/// How a file's bytes become text or cells. Whatever is absent is worked out from the file.
#[derive(Clone, Copy, Default)]
pub(crate) struct FileOptions<'a> {
    pub format: Option<InputFormat>,
    pub encoding: Option<&'static Encoding>,
    pub delimiter: Option<u8>,
    /// If there are any, the only sheets to read.
    pub sheets: &'a [String],
    /// What cells hold in place of a value, such as `N/A`.
    pub empty_marks: &'a [String],
}

impl FileOptions<'_> {
    pub(super) fn is_empty_mark(self, text: &str) -> bool {
        let lower = |text: &str| text.trim().to_lowercase();
        self.empty_marks.iter().any(|mark| lower(mark) == lower(text))
    }
}

/// What the user has said about the inputs.
pub(crate) struct ReadOptions<'a> {
    pub registry: &'a Registry,
    /// The terms that a cell may give by name alone.
    pub terms: &'a ReferenceData,
    /// For records that name none.
    pub template: Option<&'static Definition>,
    /// The records that each row of a table gives, if its headers are not properties.
    pub map: Option<RecordMap>,
    pub file: FileOptions<'a>,
    pub decimal_mark: Option<DecimalMark>,
    pub duration: Option<DurationUnit>,
    pub ignored_columns: &'a [String],
    pub dates: Dates,
}
