//! Handles on the objects of a dataset.

use super::graph::Id;
use crate::model::Block;

/// A handle on an object of any block. It is valid only with the dataset that it came from.
///
/// Every typed handle dereferences to its supertype and in the end to this, so these methods serve them all.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Object {
    #[doc(hidden)]
    pub dataset: u64,
    #[doc(hidden)]
    pub id: Id,
    #[doc(hidden)]
    pub block: Block,
}

/// A typed handle: every type in [`blocks`](crate::blocks) is one.
pub trait Handle: Copy + Into<Object> {
    /// The name of its block.
    const BLOCK: &'static str;

    #[doc(hidden)]
    fn from_object_unchecked(object: Object) -> Self;
}

impl Object {
    /// The name of its block, which may be a subtype of a typed handle's.
    pub fn block_name(&self) -> &'static str {
        self.block.name()
    }

    /// The object as a `B`, if its block is that or a subtype.
    pub fn downcast<B: Handle>(&self) -> Option<B> {
        self.block.lineage().any(|block| block.name() == B::BLOCK).then(|| B::from_object_unchecked(*self))
    }

    /// Ends the chain by which each typed handle wraps its supertype's.
    #[inline]
    pub(crate) fn from_object_unchecked(object: Self) -> Self {
        object
    }
}

impl std::fmt::Debug for Object {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}#{}", self.block, self.id.0)
    }
}
