//! Records in JSON's data model, which files and serde share.

mod directives;
mod header;
mod raw;
mod read;
mod write;

pub(crate) use header::{header_record, is_header};
pub(crate) use raw::Raw;
pub(crate) use read::{Flaw, Reader};
