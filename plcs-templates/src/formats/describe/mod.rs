//! What `plcs templates`, `describe`, `model` and `terms` print. Not public API.

mod diagram;
mod model;
mod outline;
mod properties;
mod rust;
mod schema;
mod term_tree;
mod text;

pub use diagram::{dot, svg};
pub(crate) use model::model;
pub use outline::{Outline, OutlineEntry};
pub(crate) use rust::rust;
pub use schema::json_schema;
pub(crate) use term_tree::term_tree;
pub(crate) use text::exchange_text;
pub use text::{list, text};
