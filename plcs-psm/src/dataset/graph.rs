//! The arena behind a dataset. It stores what it is given: the reader and the templates enforce the model.

use super::strings::{Strings, Symbol};
use crate::model::Block;

/// An object in one [`Graph`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(pub u32);

impl Id {
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// One value of a member.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MemberValue {
    /// A string, or a date and time as it is written.
    Text(Symbol),
    /// A text and its language.
    Localized(Symbol, Option<Symbol>),
    Real(f64),
    Integer(i64),
    Boolean(bool),
    /// An object that the member owns or refers to.
    Object(Id),
}

impl MemberValue {
    pub const fn object(self) -> Option<Id> {
        match self {
            Self::Object(id) => Some(id),
            _ => None,
        }
    }
}

const NONE: u32 = u32::MAX;

struct Node {
    block: Block,
    /// The member of `owner` that holds it.
    place: u8,
    owner: u32,
    first_slot: u32,
}

/// A member that has values. An object's slots are chained in writing order.
struct Slot {
    held: Held,
    next: u32,
    member: u8,
}

enum Held {
    One(MemberValue),
    /// An index into `Graph::lists`.
    Many(u32),
}

enum Change {
    Pushed(Id, u8),
    Adopted(Id),
}

/// What [`Graph::roll_back`] returns to.
struct Transaction {
    nodes: usize,
    slots: usize,
    changes: Vec<Change>,
}

/// Objects and their values.
#[derive(Default)]
pub struct Graph {
    nodes: Vec<Node>,
    slots: Vec<Slot>,
    lists: Vec<Vec<MemberValue>>,
    strings: Strings,
    transaction: Option<Transaction>,
}

impl Graph {
    #[inline]
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    /// Every object, oldest first.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = Id> + use<> {
        (0..self.nodes.len() as u32).map(Id)
    }

    #[inline]
    pub fn block(&self, id: Id) -> Block {
        self.nodes[id.index()].block
    }

    /// The object that it is written inside, and the member there.
    #[inline]
    pub fn owner(&self, id: Id) -> Option<(Id, u8)> {
        let node = &self.nodes[id.index()];
        (node.owner != NONE).then_some((Id(node.owner), node.place))
    }

    /// The values of one member.
    #[inline]
    pub fn get(&self, id: Id, member: u8) -> &[MemberValue] {
        let found = self.slots_of(id).find(|slot| slot.member >= member);
        found.filter(|slot| slot.member == member).map_or(&[], |slot| self.values(slot))
    }

    /// Each member that has values, in writing order.
    #[inline]
    pub fn members(&self, id: Id) -> impl Iterator<Item = (u8, &[MemberValue])> {
        self.slots_of(id).map(|slot| (slot.member, self.values(slot)))
    }

    #[inline]
    pub fn text(&self, symbol: Symbol) -> &str {
        self.strings.get(symbol)
    }

    pub fn intern(&mut self, text: &str) -> Symbol {
        self.strings.intern(text)
    }

    /// Makes an object with no values and no owner.
    #[inline]
    pub fn create(&mut self, block: Block) -> Id {
        self.nodes.push(Node { block, place: 0, owner: NONE, first_slot: NONE });
        Id(self.nodes.len() as u32 - 1)
    }

    /// Puts `child`, which has no owner yet, in an owning member.
    #[inline]
    pub fn adopt(&mut self, owner: Id, member: u8, child: Id) {
        let node = &mut self.nodes[child.index()];
        (node.owner, node.place) = (owner.0, member);
        self.record(child, Change::Adopted(child));
        self.push(owner, member, MemberValue::Object(child));
    }

    /// Adds a value or a reference to a member.
    pub fn push(&mut self, id: Id, member: u8, value: MemberValue) {
        self.record(id, Change::Pushed(id, member));
        let (before, at) = self.seek(id, member);
        match self.slots.get_mut(at as usize).filter(|slot| slot.member == member) {
            Some(Slot { held: Held::Many(list), .. }) => self.lists[*list as usize].push(value),
            Some(Slot { held: held @ Held::One(_), .. }) => {
                if let Held::One(first) = std::mem::replace(held, Held::Many(self.lists.len() as u32)) {
                    self.lists.push(vec![first, value]);
                }
            }
            None => {
                self.slots.push(Slot { held: Held::One(value), next: at, member });
                self.link(id, before, self.slots.len() as u32 - 1);
            }
        }
    }

    /// Starts recording changes, until [`commit`](Self::commit) or [`roll_back`](Self::roll_back).
    pub fn begin(&mut self) {
        self.transaction = Some(Transaction { nodes: self.nodes.len(), slots: self.slots.len(), changes: Vec::new() });
    }

    pub fn commit(&mut self) {
        self.transaction = None;
    }

    /// Undoes every change since [`begin`](Self::begin).
    pub fn roll_back(&mut self) {
        let Some(transaction) = self.transaction.take() else { return };
        for change in transaction.changes.into_iter().rev() {
            match change {
                Change::Pushed(id, member) => self.pop(id, member),
                Change::Adopted(id) => self.nodes[id.index()].owner = NONE,
            }
        }
        self.nodes.truncate(transaction.nodes);
        self.slots.truncate(transaction.slots);
    }

    #[inline]
    fn record(&mut self, id: Id, change: Change) {
        if let Some(transaction) = self.transaction.as_mut().filter(|transaction| id.index() < transaction.nodes) {
            transaction.changes.push(change);
        }
    }

    fn pop(&mut self, id: Id, member: u8) {
        let (before, at) = self.seek(id, member);
        let slot = &self.slots[at as usize];
        match slot.held {
            Held::Many(list) if self.lists[list as usize].len() > 1 => drop(self.lists[list as usize].pop()),
            _ => self.link(id, before, slot.next),
        }
    }

    /// The slots on either side of where `member` is, or would go.
    #[inline]
    fn seek(&self, id: Id, member: u8) -> (u32, u32) {
        let (mut before, mut at) = (NONE, self.nodes[id.index()].first_slot);
        while let Some(slot) = self.slots.get(at as usize).filter(|slot| slot.member < member) {
            (before, at) = (at, slot.next);
        }
        (before, at)
    }

    #[inline]
    fn link(&mut self, id: Id, before: u32, slot: u32) {
        match self.slots.get_mut(before as usize) {
            Some(before) => before.next = slot,
            None => self.nodes[id.index()].first_slot = slot,
        }
    }

    #[inline]
    fn slots_of(&self, id: Id) -> impl Iterator<Item = &Slot> {
        let mut at = self.nodes[id.index()].first_slot;
        std::iter::from_fn(move || {
            let slot = self.slots.get(at as usize)?;
            at = slot.next;
            Some(slot)
        })
    }

    #[inline]
    fn values<'a>(&'a self, slot: &'a Slot) -> &'a [MemberValue] {
        match &slot.held {
            Held::One(value) => std::slice::from_ref(value),
            Held::Many(list) => &self.lists[*list as usize],
        }
    }
}
