//! Finds the instances of templates in a graph, by following the steps of a plan's search and going back where a
//! candidate leads nowhere. The files are the parts of one recursive search, whose state is the [`Recogniser`].
//!
//! Where several candidates fit, the choice is by their content, and never by their place in the file.

mod accept;
mod atlas;
mod bans;
mod candidates;
mod choice;
mod colours;
mod convert;
mod defaults;
mod fill;
mod finish;
mod frame;
#[cfg(feature = "jobs")]
mod in_halves;
#[cfg(feature = "jobs")]
mod in_turns;
mod instances;
mod lapse;
mod memo;
mod notebook;
mod notes;
mod order;
mod recogniser;
mod relax;
mod solve;
mod variants;

pub(crate) use atlas::{Atlas, Links};
pub(crate) use bans::Bans;
pub(crate) use colours::mix;
pub(crate) use defaults::Within;
pub(crate) use frame::MAX_TRIES;
pub(crate) use instances::anchor_block;
pub(crate) use lapse::{Cause, Diagnosis, Lapse, is_kin};
pub(crate) use notes::{Fact, Gate, Note, PartPath, Tenure};
pub(crate) use order::LABEL_DEPTH;
pub(crate) use recogniser::{Purpose, Recogniser, Standing};
