//! What users and generated code call. It knows no shipped template, file or terminal.

mod error;
mod exchanges;
#[cfg(feature = "jobs")]
pub(crate) mod jobs;
mod macros;
pub(crate) mod records;
mod registry;
mod typed;

pub use error::{Error, Violation};
pub use registry::Registry;
pub use typed::{Added, BlockBuilder, Input, IntoOptional, IntoValue, IntoValues, Reference, Template, private};
