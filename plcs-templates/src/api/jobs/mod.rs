//! The work of `build`, `check` and `extract`, apart from files and terminals.

mod build;
mod check;
mod doubtful;
mod extract;
mod findings;
mod report;
mod settings;
mod source;

pub(crate) use build::{Built, build};
pub(crate) use check::{Checked, check};
pub(crate) use extract::extract;
pub(crate) use report::{Detail, Finding, Location, Report, SHOWN, Severity};
pub(crate) use settings::Settings;
pub(crate) use source::{Event, RecordSource, RepairedDate};
