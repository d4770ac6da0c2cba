//! Records in files: JSON, CSV, TSV and xlsx.
//!
//! `file` tells what a file is, and has `json` or `table` read it. `writer` goes the other way.

pub(crate) mod dates;
mod file;
mod findings;
pub(crate) mod json;
pub(crate) mod lines;
pub(crate) mod numbers;
mod options;
mod precision;
pub(crate) mod table;
pub(crate) mod text;
mod writer;

pub(crate) use file::RecordFile;
pub(crate) use options::{InputFormat, ReadOptions};
pub(crate) use writer::RecordWriter;
