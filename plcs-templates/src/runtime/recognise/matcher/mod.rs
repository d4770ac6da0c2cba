//! Finds the instances of templates in a graph, by following the steps of a plan's search and going back where a
//! candidate leads nowhere. The files are the parts of one recursive search, whose state is the [`Recogniser`].

mod candidates;
mod defaults;
mod fill;
mod finish;
mod in_turns;
mod instances;
mod recogniser;
mod solve;

pub(crate) use defaults::Within;
pub(crate) use recogniser::{Cover, Purpose, Recogniser};
