//! Values to objects. A record goes through four stages, each a type in a file of its own:
//!
//! 1. [`intake`] checks its values, and makes pending instances of them.
//! 2. [`expand`] applies defaults and runs the bindings, which makes drafts. [`directives`] then applies what the record says of them.
//! 3. [`commit`] gives each draft's values to its object, which [`finder`] finds or makes. The [`ledger`] then refuses
//!    the record unless every value has reached the graph.
//! 4. [`merge`] keeps the instances, and joins those that are one.
//!
//! [`instantiator`] runs them, and undoes them if one fails. It knows nothing of where records come from.

mod alone;
mod commit;
mod directives;
mod drafts;
mod expand;
mod finder;
mod footing;
mod instantiator;
mod intake;
mod ledger;
mod merge;
mod overlap;
mod pairing;
mod past;
mod pinning;
mod recall;
mod repeats;
mod runs;
mod stencil;
mod vocabulary;
mod workspace;

pub(crate) use instantiator::Instantiator;
pub(crate) use intake::{Accepted, Submission};
pub(crate) use overlap::Provenance;
pub(crate) use pairing::Pairing;
pub(crate) use past::{Errand, Survivor, Wishes};
pub(crate) use vocabulary::{Objection, SHARED_TERMS};
