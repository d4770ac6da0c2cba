//! What is wrong with a file, beyond the structure that the reader checks.

mod instances;
mod objects;
mod run;

pub(super) use objects::repeated_keys;
pub use run::Checked;
pub(crate) use run::check;
#[cfg(feature = "cli")]
pub(super) use run::check_and;
