//! Restrictions and OCL constraints, checked alike on the instances that were built and on those that were found.
//!
//! It only reads: it knows nothing of how instances come to be.

mod constraints;
#[cfg(feature = "jobs")]
mod delivery;
mod fault;
mod ocl;
mod restrictions;

pub(crate) use constraints::Examiner;
#[cfg(feature = "jobs")]
pub(crate) use delivery::{Breach, breaches};
pub(crate) use fault::{Fault, Topic, unknown_term, with_nearest_term};
pub(crate) use ocl::{Cache, Check, broken};
pub use ocl::{Ocl, Pattern, Site};
pub(crate) use restrictions::{Judge, Verdict};
