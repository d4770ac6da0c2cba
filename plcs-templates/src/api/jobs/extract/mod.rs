//! A file to records: the run time explains it, and [`write`] puts each record in its shortest form.

mod run;
mod write;

pub(crate) use run::extract;
