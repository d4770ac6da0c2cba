//! A dataset that is worked on one instance at a time: added to, looked up in, and corrected.
//!
//! The graph is the truth. [`nearby`] finds instances in it without a scan, [`adding`] makes those known that a record
//! meets, [`removal`] and [`sweep`] take objects out, and [`replacement`] does both. No edit is half done.
//!
//! What serves only look-ups and edits is `#[inline]`, so that a program which makes none does not compile it.

mod adding;
mod nearby;
mod ownership;
mod problem;
mod removal;
mod replacement;
mod sweep;
mod values;

pub(crate) use adding::{Outcome, add};
pub(crate) use problem::Problem;
pub(crate) use removal::remove;
pub(crate) use replacement::replace;
pub(crate) use values::{Wanted, find_all, look_up};
