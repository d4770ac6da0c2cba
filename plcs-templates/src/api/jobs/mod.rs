//! The work of `build`, `check`, `extract` and `diff`, apart from files and terminals.

mod build;
mod check;
mod diff;
mod doubtful;
mod exchange;
mod extract;
mod findings;
mod processor;
mod report;
mod settings;
mod source;
#[cfg(feature = "cli")]
mod view;

pub use build::Built;
pub(crate) use build::build;
pub use check::Checked;
pub use diff::{Change, ChangeKind, Diff, PropertyChange};
pub use exchange::Exchange;
pub use extract::Extracted;
pub(crate) use extract::{Listing, extract};
pub use processor::Processor;
pub(crate) use report::SHOWN;
pub use report::{Detail, Finding, Location, Report, Severity};
pub(crate) use settings::Settings;
pub use source::Source;
pub(crate) use source::{Event, RecordSource, RepairedDate};
#[cfg(feature = "cli")]
pub(crate) use view::{Item, Pin, Role, Row, Viewed, view};
