//! What the types that `template!` generates are made of.

mod added;
mod block_builder;
#[doc(hidden)]
mod builder;
mod input;
mod output;
#[doc(hidden)]
pub mod private;
mod reference;
#[doc(hidden)]
mod state;
mod template;

pub use input::{Input, IntoOptional, IntoValue, IntoValues};
pub use reference::{BlockBuilder, Reference};
pub use template::{Added, Template};
