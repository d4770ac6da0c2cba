//! What a dataset knows of objects that were there before a record: from a file, or from before an edit.

use foldhash::{HashMap, HashSet};
use plcs_psm::model::Block;
use plcs_psm::raw::Id;

use crate::runtime::definition::Definition;
use crate::runtime::instances::{InstanceId, Spot};

type Spare = HashMap<(Block, Option<Id>), Vec<Id>>;

/// Why one record is added.
pub(crate) enum Errand {
    Add,
    /// To an empty dataset, so what it refers to in another comes along.
    Copy,
    /// The same, only to check it. What it makes needs no owner.
    Try,
    /// In place of an instance whose objects others need. `users` names those.
    Replace {
        survivors: Vec<Survivor>,
        users: String,
    },
}

/// An object that a replacement must have.
#[derive(Clone, Copy)]
pub(crate) struct Survivor {
    pub id: Id,
    /// The template's part that it is.
    pub part: Option<u16>,
    /// Whether it has been emptied for the replacement to fill. Otherwise that must give it the values that it has.
    pub is_emptied: bool,
}

/// Which objects were asked for, and which only came along as a value.
#[derive(Default)]
pub(crate) struct Wishes {
    /// How many objects were there before the first record that was added alone.
    pub(super) inherited: usize,
    pub(super) wanted: HashSet<Id>,
    pub(super) inline_blocks: HashSet<Id>,
}

#[derive(Default)]
pub(super) struct Past {
    /// Whether the graph may have instances that the store lacks.
    pub has_strangers: bool,
    /// Those that the record in hand has met, if it may ask for them.
    pub strangers: Option<Vec<Spot>>,
    /// Those that have been made known, and the templates of which all have.
    pub known: HashMap<Spot, InstanceId>,
    pub known_in_full: Vec<&'static Definition>,
    /// The kept instances whose values were read from the graph.
    pub replayed: HashSet<InstanceId>,
    /// The numbers of the records that they were replayed as.
    pub replays: HashSet<u32>,
    /// In a replay: the objects that the record already has, by block and owner.
    pub spare: Option<Spare>,
    pub survivors: Vec<Survivor>,
    pub is_copy: bool,
    pub is_trial: bool,
    pub wishes: Wishes,
}

impl Wishes {
    pub fn is_wanted(&self, id: Id) -> bool {
        self.wanted.contains(&id)
    }

    pub fn is_inline_block(&self, id: Id) -> bool {
        self.inline_blocks.contains(&id)
    }

    /// Whether an instance is there only as the value of another. A file does not say, but for what can be nothing else.
    pub fn is_passing(&self, id: Id, is_only_a_value: bool) -> bool {
        !self.is_wanted(id) && (is_only_a_value || id.index() >= self.inherited)
    }
}
