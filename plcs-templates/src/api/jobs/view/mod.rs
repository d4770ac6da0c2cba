//! Everything that `check` finds in a file, with the instances, as rows that link to each other.

mod catalogue;
mod cataloguer;
mod measure;
mod run;
mod spots;

pub(crate) use catalogue::{Item, Row};
pub(crate) use run::{Viewed, view};
pub(crate) use spots::{Role, Spot};
