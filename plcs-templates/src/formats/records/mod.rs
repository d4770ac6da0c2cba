//! Records in files: JSON, CSV, TSV and workbooks.
//!
//! `content` tells what a file is, and `file` has `json` or `table` read it. `assemble` builds a dataset of
//! such files. `extraction` and `writer` go the other way.

pub(crate) mod assemble;
#[cfg(feature = "tables")]
mod cell_type;
mod content;
pub(crate) mod dates;
pub(crate) mod durations;
mod extraction;
mod file;
mod findings;
pub(crate) mod json;
pub(crate) mod lines;
#[cfg(feature = "tables")]
mod map;
pub(crate) mod numbers;
mod options;
mod oversize;
mod precision;
#[cfg(feature = "tables")]
pub(crate) mod table;
pub(crate) mod text;
mod writer;
mod xml;

pub use dates::DateOrder;
pub use durations::DurationUnit;
pub use extraction::OutputFormat;
pub use numbers::DecimalMark;
pub(crate) use options::FileOptions;
pub use options::{InputFormat, Options};
