//! The choices of a file's writer that do not change what it says.

use std::collections::BTreeMap;

use super::graph::Id;

/// What is kept of a file that was read, beside its graph, so that writing it again loses nothing.
#[derive(Clone, Default)]
pub(crate) struct Arrangement {
    /// The first object of each container but the first.
    pub container_starts: Vec<Id>,
    /// The objects that stood under a supertype's element although they have one of their own, with that member.
    /// The graph has them in their own, so that nothing else needs to look in two places.
    pub written_under: BTreeMap<Id, u8>,
}
