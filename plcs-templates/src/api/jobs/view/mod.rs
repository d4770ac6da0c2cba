//! Everything that `check` finds in a file, with the instances, as rows that link to each other.

mod inventory;
mod measure;
mod pins;
mod run;
mod stocktaker;

pub(crate) use inventory::{Item, Row};
pub(crate) use pins::{Pin, Role};
pub(crate) use run::{Viewed, view};
