//! A set of PSM objects.

pub(crate) mod access;
pub(crate) mod arrangement;
#[doc(hidden)]
pub(crate) mod graph;
mod handle;
mod header;
pub(crate) mod strings;

use std::any::Any;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

pub use access::{AccessError, LocalizedString};
pub use handle::{Handle, Object};
pub use header::{Header, NameAndAddress};

use crate::ReferenceData;
use crate::model::{Block, BlockSet};
use arrangement::Arrangement;
use graph::{Graph, Id};

/// The objects of one PLCS file, with the reference data that they are read against.
pub struct Dataset {
    /// Tells this dataset's handles from another's.
    identity: u64,
    header: Header,
    graph: Graph,
    pub(crate) arrangement: Arrangement,
    reference_data: ReferenceData,
    /// What `plcs-templates` remembers between additions.
    memory: Option<Box<dyn Any + Send + Sync>>,
    /// And between look-ups.
    atlas: Mutex<Option<Box<dyn Any + Send>>>,
}

impl Dataset {
    /// An empty dataset with the bundled reference data.
    pub fn new() -> Self {
        Self::with_reference_data(ReferenceData::new())
    }

    /// An empty dataset with your own reference data.
    pub fn with_reference_data(reference_data: ReferenceData) -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self {
            identity: NEXT.fetch_add(1, Ordering::Relaxed),
            header: Header::default(),
            graph: Graph::default(),
            arrangement: Arrangement::default(),
            reference_data,
            memory: None,
            atlas: Mutex::default(),
        }
    }

    /// How many objects it has.
    pub fn len(&self) -> usize {
        self.graph.count()
    }

    /// Whether it has no objects.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Every object of the block `B` or of a subtype, oldest first.
    pub fn objects<B: Handle>(&self) -> impl Iterator<Item = B> {
        let family = Block::named(B::BLOCK).map_or(&BlockSet::EMPTY, Block::family);
        let ids = self.graph.ids().filter(|&id| family.contains(self.graph.block(id)) && !self.graph.is_removed(id));
        ids.map(|id| B::from_object_unchecked(self.object(id)))
    }

    /// What its file says about itself.
    pub fn header(&self) -> &Header {
        &self.header
    }

    /// The header, to fill in before writing.
    pub fn header_mut(&mut self) -> &mut Header {
        &mut self.header
    }

    /// The reference data that its terms are checked against.
    pub fn reference_data(&self) -> &ReferenceData {
        &self.reference_data
    }

    #[doc(hidden)]
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    #[doc(hidden)]
    pub fn atlas(&self) -> &Mutex<Option<Box<dyn Any + Send>>> {
        &self.atlas
    }

    #[doc(hidden)]
    pub fn identity(&self) -> u64 {
        self.identity
    }

    #[doc(hidden)]
    pub fn object(&self, id: Id) -> Object {
        Object { dataset: self.identity, id, block: self.graph.block(id) }
    }

    #[doc(hidden)]
    pub fn parts_mut(&mut self) -> (&mut Graph, &mut ReferenceData, &mut Option<Box<dyn Any + Send + Sync>>) {
        (&mut self.graph, &mut self.reference_data, &mut self.memory)
    }
}

/// The copy is as if it had been written and read again: the handles of the original are not valid with it.
impl Clone for Dataset {
    fn clone(&self) -> Self {
        let (header, graph, arrangement) = (self.header.clone(), self.graph.clone(), self.arrangement.clone());
        Self { header, graph, arrangement, ..Self::with_reference_data(self.reference_data.clone()) }
    }
}

impl Default for Dataset {
    fn default() -> Self {
        Self::new()
    }
}

impl std::fmt::Debug for Dataset {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Dataset").field("objects", &self.len()).finish_non_exhaustive()
    }
}
