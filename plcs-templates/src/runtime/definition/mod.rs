//! The tables that `template!` writes, and the checks that rustc runs on them.
//!
//! It knows no dataset. A definition points at its cached plan and its compiled constraints, but calls neither.

pub mod checks;
mod known;
mod lookup;
mod shape;
mod tables;

pub(crate) use known::{IRI, KNOWN, has_id, is_naming, traits};
pub(crate) use lookup::is_ocl_name;
pub use lookup::same;
pub use shape::Shape;
pub(crate) use shape::member_type;
pub use tables::*;
