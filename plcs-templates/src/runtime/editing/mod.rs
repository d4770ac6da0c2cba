//! A dataset that is worked on one instance at a time: added to, looked up in, and corrected.
//!
//! The graph is the truth. [`nearby`] finds instances in it without a scan, [`adding`] makes those known that a record
//! meets, and [`removal`] and [`sweep`] take objects out. No edit is half done.

mod adding;
mod nearby;
mod ownership;
mod problem;
mod removal;
mod sweep;
mod values;

pub(crate) use adding::{Outcome, add};
pub(crate) use problem::Problem;
pub(crate) use removal::{remove, replace};
pub(crate) use values::{Wanted, find_all, look_up};
