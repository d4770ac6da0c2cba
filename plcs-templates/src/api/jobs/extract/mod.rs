//! A file to records: the run time explains it, and [`write`] puts each record in its shortest form.

mod listing;
mod run;
mod write;

pub(crate) use listing::{Listed, Listing};
pub use run::Extracted;
pub(crate) use run::extract;
