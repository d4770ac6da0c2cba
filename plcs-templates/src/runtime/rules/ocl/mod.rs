//! What compiled constraints call. The macro has checked their types, so a value of the wrong kind is just invalid.

mod collections;
mod comparison;
mod context;
#[cfg(feature = "jobs")]
mod culprits;
mod logic;
mod moment;
mod navigation;
mod ordering;
mod scalars;
mod sets;
mod value;

pub use context::Site;
pub(crate) use context::{Cache, Check, broken};
#[cfg(feature = "jobs")]
pub(crate) use culprits::{Culprits, blamed};
pub use scalars::Pattern;
pub use value::Ocl;
