//! The arena behind a dataset. It stores what it is given: the reader and the templates enforce the model.

use std::sync::{Mutex, PoisonError};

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
    Real(Packed<f64>),
    Integer(Packed<i64>),
    Boolean(bool),
    /// An object that the member owns or refers to.
    Object(Id),
}

/// A number that is aligned as the other values are, so that each value takes 12 bytes and not 16.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C, packed(4))]
pub struct Packed<T: Copy>(pub T);

impl MemberValue {
    pub const fn object(self) -> Option<Id> {
        match self {
            Self::Object(id) => Some(id),
            _ => None,
        }
    }
}

/// One reference from a member of an object to another object.
#[derive(Clone, Copy)]
pub struct Pointer {
    pub source: Id,
    pub block: Block,
    pub member: u8,
    pub target: Id,
}

const NONE: u32 = u32::MAX;

#[derive(Clone)]
struct Node {
    block: Block,
    /// The member of `owner` that holds it.
    place: u8,
    owner: u32,
    first_slot: u32,
}

/// A member that has values. An object's slots are chained in writing order.
#[derive(Clone)]
struct Slot {
    held: Held,
    next: u32,
    member: u8,
}

#[derive(Clone)]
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

/// What [`Graph::restore`] puts back.
pub struct Cut {
    nodes: Vec<(Id, Node)>,
    members: Vec<(Id, u8, Vec<MemberValue>)>,
}

impl Cut {
    pub fn objects(&self) -> impl Iterator<Item = Id> {
        self.nodes.iter().map(|&(id, _)| id)
    }
}

/// Objects and their values.
#[derive(Default)]
pub struct Graph {
    nodes: Vec<Node>,
    slots: Vec<Slot>,
    lists: Vec<Vec<MemberValue>>,
    strings: Strings,
    transaction: Option<Transaction>,
    removed: usize,
    /// Once they have been asked for: the references that have come or gone since.
    changed: Mutex<Option<Vec<Pointer>>>,
}

impl Clone for Graph {
    fn clone(&self) -> Self {
        let (nodes, slots, lists) = (self.nodes.clone(), self.slots.clone(), self.lists.clone());
        Self { nodes, slots, lists, strings: self.strings.clone(), removed: self.removed, ..Self::default() }
    }
}

impl Graph {
    /// With the numbers of removed objects, which are never used again.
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

    /// An object, and then each that it is written inside.
    #[inline]
    pub fn outwards(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |&it| Some(self.owner(it)?.0))
    }

    /// The top-level object that it is, or is written inside.
    pub fn root(&self, id: Id) -> Id {
        self.outwards(id).last().unwrap_or(id)
    }

    /// The objects that are written directly inside it.
    pub fn children(&self, id: Id) -> impl Iterator<Item = Id> {
        let block = self.block(id);
        let owning = self.members(id).filter(move |&(member, _)| block.members()[usize::from(member)].owns());
        owning.flat_map(|(_, values)| values).filter_map(|it| it.object())
    }

    /// An object and all that it owns.
    pub fn tree(&self, id: Id) -> Vec<Id> {
        let (mut all, mut next) = (vec![id], 0);
        while let Some(&id) = all.get(next) {
            all.extend(self.children(id));
            next += 1;
        }
        all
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

    /// The symbol of a text, if any value has had it.
    pub fn symbol(&self, text: &str) -> Option<Symbol> {
        self.strings.find(text)
    }

    /// An object's references, apart from what it owns.
    pub fn pointers(&self, source: Id) -> impl Iterator<Item = Pointer> {
        let block = self.block(source);
        let referring = self.members(source).filter(move |&(member, _)| !block.members()[usize::from(member)].owns());
        referring.flat_map(move |(member, values)| {
            values.iter().filter_map(move |it| Some(Pointer { source, block, member, target: it.object()? }))
        })
    }

    pub fn has(&self, Pointer { source, block, member, target }: Pointer) -> bool {
        self.block(source) == block && self.get(source, member).contains(&MemberValue::Object(target))
    }

    /// The references that may have come or gone since the last call. The first starts the log.
    pub fn take_changed_pointers(&self) -> Vec<Pointer> {
        self.changed.lock().unwrap_or_else(PoisonError::into_inner).replace(Vec::new()).unwrap_or_default()
    }

    #[inline]
    fn log(&mut self, source: Id, member: u8, value: MemberValue) {
        if let (Ok(Some(changed)), Some(target)) = (self.changed.get_mut(), value.object()) {
            let block = self.nodes[source.index()].block;
            changed.extend((!block.members()[usize::from(member)].owns()).then_some(Pointer {
                source,
                block,
                member,
                target,
            }));
        }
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
        self.log(id, member, value);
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

/// A removed object keeps its number, as an empty one of the container's block, which no other object has.
impl Graph {
    pub fn is_removed(&self, id: Id) -> bool {
        self.nodes.get(id.index()).is_none_or(|it| it.block == Block::container())
    }

    /// How many objects there are, without those removed.
    pub fn count(&self) -> usize {
        self.nodes.len() - self.removed
    }

    /// Removes objects, which must be in order and which nothing else may own or refer to, and empties members.
    pub fn cut(&mut self, objects: &[Id], emptied: &[(Id, u8)]) -> Cut {
        let is_going = |id: Id| objects.binary_search(&id).is_ok();
        let mut holders: Vec<_> =
            objects.iter().filter_map(|&it| self.owner(it)).filter(|it| !is_going(it.0)).collect();
        holders.sort_unstable();
        holders.dedup();
        let mut members = Vec::new();
        for (id, member) in holders {
            let rest = self.get(id, member).iter().copied().filter(|it| !it.object().is_some_and(is_going)).collect();
            members.push((id, member, self.set(id, member, rest)));
        }
        members.extend(emptied.iter().map(|&(id, member)| (id, member, self.set(id, member, Vec::new()))));
        Cut { nodes: objects.iter().map(|&id| (id, self.bury(id))).collect(), members }
    }

    /// Undoes the last cut, once all that has been added since has been undone or withdrawn.
    pub fn restore(&mut self, cut: Cut) {
        self.removed -= cut.nodes.len();
        for (id, node) in cut.nodes {
            self.nodes[id.index()] = node;
            self.log_object(id);
        }
        cut.members.into_iter().for_each(|(id, member, values)| drop(self.set(id, member, values)));
    }

    /// As [`roll_back`](Self::roll_back), but the new objects count as removed. Returns whether anything had changed.
    pub fn withdraw(&mut self) -> bool {
        let Some(transaction) = &self.transaction else { return false };
        let (has_changes, length) = (!transaction.changes.is_empty(), self.nodes.len());
        self.roll_back();
        let new = length - self.nodes.len();
        self.nodes.resize(length, Node::removed());
        self.removed += new;
        has_changes || new > 0
    }

    fn bury(&mut self, id: Id) -> Node {
        self.log_object(id);
        self.removed += 1;
        std::mem::replace(&mut self.nodes[id.index()], Node::removed())
    }

    fn log_object(&mut self, id: Id) {
        let pointers: Vec<_> = self.pointers(id).collect();
        pointers.into_iter().for_each(|it| self.log(id, it.member, MemberValue::Object(it.target)));
    }

    /// Returns the values that the member had.
    fn set(&mut self, id: Id, member: u8, values: Vec<MemberValue>) -> Vec<MemberValue> {
        let ((before, mut next), mut old) = (self.seek(id, member), Vec::new());
        if let Some(slot) = self.slots.get(next as usize).filter(|slot| slot.member == member) {
            (next, old) = match slot.held {
                Held::One(value) => (slot.next, vec![value]),
                Held::Many(list) => (slot.next, std::mem::take(&mut self.lists[list as usize])),
            };
        }
        old.iter().chain(&values).for_each(|&value| self.log(id, member, value));
        if !values.is_empty() {
            self.slots.push(Slot { held: Held::Many(self.lists.len() as u32), next, member });
            self.lists.push(values);
            next = self.slots.len() as u32 - 1;
        }
        self.link(id, before, next);
        old
    }
}

impl Node {
    fn removed() -> Self {
        Self { block: Block::container(), place: 0, owner: NONE, first_slot: NONE }
    }
}
