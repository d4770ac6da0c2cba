//! How records are to be read.

use encoding_rs::Encoding;
use plcs_psm::ReferenceData;

use super::dates::{DateOrder, Dates};
use super::durations::DurationUnit;
#[cfg(feature = "tables")]
use super::map::RecordMap;
use super::numbers::DecimalMark;
use crate::api::Registry;
use crate::api::jobs::Source;
use crate::runtime::definition::Definition;

/// How records are to be read. Whatever is absent is worked out from each input, as the flags of `plcs build` say.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The template of records that name none, such as `Exemplar:MeasuredProperty`.
    pub template: Option<String>,
    /// The records that each row of a table gives, with `{"$column": "S/N"}` for a cell.
    #[cfg(feature = "tables")]
    pub map: Option<Source>,
    /// The zone of times that have none, such as `Europe/London` or `+01:00`. Without it they are UTC, with a warning.
    pub time_zone: Option<String>,
    /// The order in a date such as 05/03/2024.
    pub date_order: Option<DateOrder>,
    /// The mark before the decimals of a number in a table.
    pub decimal_mark: Option<DecimalMark>,
    /// The unit in which a cell such as 1523:24 gives a number.
    pub duration: Option<DurationUnit>,
    /// The format of every input of records.
    pub format: Option<InputFormat>,
    /// The encoding of text with no byte-order mark, such as `windows-1250`.
    pub encoding: Option<String>,
    /// What separates cells.
    pub delimiter: Option<u8>,
    /// If there are any, the only sheets of a workbook to read.
    pub sheets: Vec<String>,
    /// What cells hold in place of a value, such as `N/A`.
    pub empty_marks: Vec<String>,
    /// The headers of the columns to leave out.
    pub ignored_columns: Vec<String>,
}

/// The format of an input of records. All but JSON need the feature `tables`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum InputFormat {
    /// JSON or JSON Lines
    #[cfg_attr(feature = "cli", value(alias = "jsonl"))]
    Json,
    /// Cells between commas, or another delimiter
    Csv,
    /// Cells between tabs
    Tsv,
    /// An .xlsx, .xls, .xlsb or .ods workbook
    #[cfg_attr(feature = "cli", value(name = "xlsx", alias = "xls", alias = "xlsb", alias = "ods"))]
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

/// The [`Options`], with every name looked up.
pub(crate) struct ReadOptions<'a> {
    pub registry: &'a Registry,
    /// The terms that a cell may give by name alone.
    pub terms: &'a ReferenceData,
    /// For records that name none.
    pub template: Option<&'static Definition>,
    /// The records that each row of a table gives, if its headers are not properties.
    #[cfg(feature = "tables")]
    pub map: Option<RecordMap>,
    pub file: FileOptions<'a>,
    pub decimal_mark: Option<DecimalMark>,
    pub duration: Option<DurationUnit>,
    pub ignored_columns: &'a [String],
    pub dates: Dates,
}
