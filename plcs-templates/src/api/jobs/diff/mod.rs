//! What differs between two files. Each is taken as its records, which are equal just when the graphs are.

mod change;
mod compare;
mod neutral;

pub use change::{Change, ChangeKind, Diff, PropertyChange};
pub(super) use compare::diff;
