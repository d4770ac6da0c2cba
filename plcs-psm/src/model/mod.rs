//! The tables of the model, which the macro, the reader and the writer share. Not public API.

mod block;
mod count;
mod evidence;
mod select;
mod spelling;
mod uniqueness;

pub use crate::declarations::notation::Form;
pub use block::{Block, BlockSet, Content, Member, ValueType};
pub use count::Count;
pub use select::{former_select, select, select_names};
pub use uniqueness::UniqueKey;
