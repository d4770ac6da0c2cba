//! Everything that `check` finds in a file, with the instances, as rows that link to each other.

mod catalogue;
mod cataloguer;
mod measure;
mod pins;
mod run;

pub(crate) use catalogue::{Item, Row};
pub(crate) use pins::{Pin, Role};
pub(crate) use run::{Viewed, view};
