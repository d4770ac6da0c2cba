//! Finds the items of a list that are like a given one: equal values, or owned objects of equal structure.

use foldhash::HashMap;
use plcs_psm::raw::{Graph, Id, MemberValue};

use super::keys::{Atom, Atoms, Key, Keys, Recipe};
use super::lists::ListKind;
use crate::runtime::definition::Shape;
use crate::runtime::shortcuts::Shortcut;

/// A list up to this long is searched; a longer one is indexed.
const SHORT: usize = 8;

/// An object and one of its members.
pub(super) type List = (Id, u8);

/// Whether a list of this length is worth an index.
pub(crate) fn is_long(length: usize) -> bool {
    length > SHORT && Shortcut::LongLists.is_on()
}

/// What the likeness of an item is worked out from.
pub(super) struct Likeness<'a> {
    pub graph: &'a Graph,
    pub keys: &'a mut Keys,
    pub loose: &'a [bool],
}

/// The indexes of the long lists, each brought up to date when it is asked.
#[derive(Default)]
pub(super) struct LongLists {
    indexes: HashMap<List, ListIndex>,
    /// The lists that the record in hand has asked about, and the items that it has changed.
    asked: Vec<List>,
    changed: Vec<(List, usize)>,
}

#[derive(Default)]
struct ListIndex {
    /// Of each item so far.
    likenesses: Vec<Option<Atom>>,
    /// Ascending.
    positions: HashMap<Atom, Vec<usize>>,
    position_of: HashMap<Id, usize>,
    stale: Vec<usize>,
}

impl Likeness<'_> {
    /// `None` for a loose object, which is like no other.
    fn of(&mut self, (owner, member): List, value: MemberValue) -> Option<Atom> {
        match value.object().filter(|&it| self.graph.owner(it) == Some((owner, member))) {
            Some(child) if self.loose[child.index()] => None,
            Some(child) => Some(Atom::key(member.into(), self.structure(child), 0)),
            None => Some(Atom::value(member.into(), value.into())),
        }
    }

    fn structure(&mut self, id: Id) -> Key {
        let (block, mut atoms) = (self.graph.block(id), Atoms::default());
        for (member, values) in self.graph.members(id) {
            let list = ListKind::of_member(block, &block.members()[usize::from(member)], Shape::Block(block));
            values.iter().filter_map(|&it| self.of((id, member), it)).for_each(|it| atoms.push(it, list));
        }
        self.keys.of(Recipe::Structure(block, atoms))
    }
}

impl LongLists {
    /// Calls `answer` with the positions of the items that have a likeness, ascending.
    pub fn ask<T>(
        &mut self,
        mut likeness: Likeness<'_>,
        list: List,
        wanted: Atom,
        answer: impl FnOnce(&[usize]) -> T,
    ) -> T {
        let values = likeness.graph.get(list.0, list.1);
        if !is_long(values.len()) {
            return answer(&Vec::from_iter(
                (0..values.len()).filter(|&at| likeness.of(list, values[at]) == Some(wanted)),
            ));
        }
        self.asked.push(list);
        let index = self.indexes.entry(list).or_default();
        let known = index.likenesses.len();
        index.likenesses.resize(values.len(), None);
        for at in std::mem::take(&mut index.stale).into_iter().filter(|&at| at < known).chain(known..values.len()) {
            index.set(at, likeness.of(list, values[at]));
            index.position_of.extend(values[at].object().map(|id| (id, at)));
        }
        answer(index.positions.get(&wanted).map_or(&[], Vec::as_slice))
    }

    /// Notes that an object has got another value, which changes its structure and that of its owners.
    pub fn note_change(&mut self, graph: &Graph, mut id: Id) {
        while let Some(list) = graph.owner(id).filter(|_| !self.indexes.is_empty()) {
            if let Some(index) = self.indexes.get_mut(&list)
                && let Some(&at) = index.position_of.get(&id)
            {
                index.stale.push(at);
                self.changed.push((list, at));
            }
            id = list.0;
        }
    }

    pub fn begin(&mut self) {
        self.asked.clear();
        self.changed.clear();
    }

    /// The graph has been rolled back already.
    pub fn roll_back(&mut self, graph: &Graph) {
        for (list, at) in self.changed.drain(..) {
            self.indexes.entry(list).or_default().stale.push(at);
        }
        for list in self.asked.drain(..) {
            let length = if list.0.index() < graph.len() { graph.get(list.0, list.1).len() } else { 0 };
            let index = self.indexes.entry(list).or_default();
            (length..index.likenesses.len()).rev().for_each(|at| index.set(at, None));
            index.likenesses.truncate(length);
        }
    }
}

impl ListIndex {
    fn set(&mut self, at: usize, likeness: Option<Atom>) {
        if let Some(earlier) = std::mem::replace(&mut self.likenesses[at], likeness) {
            let positions = self.positions.entry(earlier).or_default();
            positions.remove(positions.partition_point(|&it| it < at));
        }
        if let Some(likeness) = likeness {
            let positions = self.positions.entry(likeness).or_default();
            positions.insert(positions.partition_point(|&it| it < at), at);
        }
    }
}
