//! Records in JSON's data model, which files and serde share.

mod raw;
mod read;
mod write;

pub(crate) use raw::Raw;
pub(crate) use read::{Flaw, Reader};
