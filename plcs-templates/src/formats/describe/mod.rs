//! What `plcs templates` and `plcs describe` print, worked out from the definitions. Not public API.

mod diagram;
mod outline;
mod properties;
mod schema;
mod text;

pub use diagram::{dot, svg};
pub use outline::{Outline, OutlineEntry};
pub use schema::json_schema;
pub use text::{list, text};
