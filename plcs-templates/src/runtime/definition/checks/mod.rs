//! The checks that involve two templates. A macro cannot see another template, so its expansion calls these in
//! constants, and a failure is a compile error at the caller's span.
//!
//! Each is silent about what another reports, and about a template that has errors of its own.

mod doubts;
mod fit;
mod links;
mod message;
mod ocl;
mod ownership;
mod slot;
mod terms;

pub use doubts::{classifies_other, port_is_other};
#[cfg(feature = "cli")]
pub(crate) use fit::is_assignable;
pub use fit::{count, required, source};
pub use links::{Absent, InScope, Lookup, acyclic, has_port, link, refuse, shorthand};
pub use ocl::{Namesake, Need, OclType, ocl_comparable, ocl_has, ocl_is};
pub use ownership::{Use, owners, standalone};
pub use slot::{Slot, exists};
pub use terms::{Constant, Meaning, Term, constant, restrictable, term};
