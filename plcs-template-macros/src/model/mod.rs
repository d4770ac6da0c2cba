//! A call of the macro with every name looked up. The tables of the run time mirror it.
//!
//! `resolve` makes it, `check` adds the deferred checks, and `generate` reads it.

mod code;
mod deferred;
mod ocl_types;
mod template;
mod types;
mod warning;

pub use crate::parse::syntax::{Attributes, Literal, Name, Path, Wording};
pub use {code::*, deferred::*, ocl_types::*, template::*, types::*, warning::*};
