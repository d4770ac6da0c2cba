//! Records in files: JSON, CSV, TSV and workbooks.
//!
//! `content` tells what a file is, and `file` has `json` or `table` read it. `writer` goes the other way.

mod cell_type;
mod content;
pub(crate) mod dates;
pub(crate) mod durations;
mod file;
mod findings;
pub(crate) mod json;
pub(crate) mod lines;
mod map;
pub(crate) mod numbers;
mod options;
mod oversize;
mod precision;
pub(crate) mod table;
pub(crate) mod text;
mod writer;

pub(crate) use file::RecordFile;
pub(crate) use map::{MapContext, RecordMap};
pub(crate) use options::{FileOptions, InputFormat, ReadOptions};
pub(crate) use writer::RecordWriter;
