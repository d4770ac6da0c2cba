//! Records to a dataset.

mod echoes;
mod exchange;
mod keys;
mod pass;

pub use pass::Built;
pub(crate) use pass::build;
