//! Records to a dataset.

mod exchange;
mod echoes;
mod keys;
mod pass;

pub use pass::Built;
pub(crate) use pass::build;
