//! Records as JSON.

mod exact;
mod locate;
mod read;
mod syntax;
mod write;

pub(super) use read::JsonRecords;
pub(crate) use write::write_pretty;
pub(super) use write::{new_line, write_compact};
