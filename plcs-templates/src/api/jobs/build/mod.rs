//! Records to a dataset.

mod echoes;
mod exchange;
mod keys;
mod pass;
mod surprises;

pub use pass::Built;
pub(crate) use pass::build;
