//! Objects to values. The [`matcher`] finds instances by running bindings backwards; the rest turns what it finds
//! into values that stand alone, or into an explanation of a whole file.
//!
//! It never changes a graph, and knows no record format.

mod arrange;
mod choose;
mod export;
mod leftovers;
mod matcher;
mod resolve;
mod tally;

pub(crate) use arrange::{Arrangement, Targets, is_part_of, standalone_targets};
pub(crate) use choose::Explanation;
pub(crate) use export::Exporter;
pub(crate) use leftovers::referred_to;
pub(crate) use matcher::{Purpose, Recogniser, Within};
pub(crate) use resolve::{Resolver, is_used, outermost_first};
pub(crate) use tally::Tally;
