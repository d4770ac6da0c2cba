//! How records are to be read.

use encoding_rs::Encoding;

use super::dates::Dates;
use super::numbers::DecimalMark;
use crate::api::Registry;
use crate::runtime::definition::Definition;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum InputFormat {
    #[value(alias = "jsonl")]
    Json,
    Csv,
    Tsv,
    Xlsx,
}

/// What the user has said about the inputs. Whatever is absent is worked out from each file.
pub(crate) struct ReadOptions<'a> {
    pub registry: &'a Registry,
    /// For records that name none.
    pub template: Option<&'static Definition>,
    pub format: Option<InputFormat>,
    pub encoding: Option<&'static Encoding>,
    pub delimiter: Option<u8>,
    pub decimal_mark: Option<DecimalMark>,
    pub ignored_columns: &'a [String],
    /// If there are any, the only sheets to read.
    pub sheets: &'a [String],
    pub dates: Dates,
}
