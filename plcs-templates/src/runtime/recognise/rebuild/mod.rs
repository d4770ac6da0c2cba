//! The records that give a whole graph back.
//!
//! [`choose`] takes instances, outermost first. [`residue`] writes what they leave as block records, and [`arrange`]
//! finds how the records refer to each other. Any of them may find that `build` would give another graph. It then
//! bans what is at fault, and [`attempts`] starts again. With everything banned, all is block records, which is exact.

mod arrange;
mod attempts;
mod choose;
mod coverage;
mod cycles;
mod identity;
mod keys;
mod naming;
mod portability;
mod residue;
mod survey;
mod twins;

pub(crate) use attempts::{Rebuilt, rebuild};
