//! When two objects are one.
//!
//! An object is the one that already has its **identifier** (text, role and context), or else its **unique key**, or
//! else its **place** in an identified record, or else it is its owner's **twin** of it: an equal object that another
//! identified record put there. An object of a record with no identifier is *loose*, and is never another.
//!
//! What a second mention of an object adds to a member depends on the [`ListKind`]. Every key is compared in full: there
//! are no digests. This layer knows nothing of drafts or bindings, and changes no graph but to make an object.

mod aliases;
mod index;
mod keys;
mod likeness;
mod lists;

pub(crate) use aliases::{Aliases, Mention};
pub(crate) use index::Index;
pub(crate) use keys::{Atom, Atoms, Key, Recipe, Via, duplicates};
pub(crate) use likeness::is_long;
pub(crate) use lists::{ListKind, addition, continuation};
