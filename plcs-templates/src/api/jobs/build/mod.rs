//! Records to a dataset.

mod keys;
mod pass;

pub(crate) use pass::{Built, build};
