//! Keys: what objects and instances are known by. Each is spelt out once, and from then on is a number.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use plcs_psm::model::Block;
use plcs_psm::raw::{Graph, Id};

use super::lists::ListKind;
use crate::runtime::definition::{Shape, is_naming};
use crate::runtime::instances::{InstanceId, Value};

/// One [`Recipe`] in one [`Keys`]. Two keys are equal just when their recipes are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Key(u32);

/// One value of a field or a member, as part of a key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Atom {
    field: u16,
    kind: u8,
    content: u64,
}

/// The atoms of one key, while they are gathered field by field.
#[derive(Default)]
pub(crate) struct Atoms {
    /// Most keys have no more, and need no allocation.
    few: [(Atom, ListKind); 4],
    count: usize,
    many: Vec<(Atom, ListKind)>,
}

/// How an object or an instance belongs to the instance around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Via {
    /// It is the object of a block record, or the instance of a whole record.
    Whole,
    /// As a value of this field.
    Given(u16),
    /// As this private part.
    Part(u16),
    /// As what the literal at this address stands for.
    Literal(usize),
}

/// What a key is made of.
pub(crate) enum Recipe {
    /// The text, the context and the role of an identifier.
    Identifier(Atoms),
    /// The values of the members that no two objects of a block and an owner share.
    Unique { block: Block, members: &'static [u8], owner: Option<Id>, values: Atoms },
    /// An instance with an identifier: its subject, and the versions or views that it is about.
    Identified(Shape, Atoms),
    /// All the values of an instance.
    Content(Shape, Atoms),
    /// The same in the order given, for an instance that a later record may say again word for word.
    Verbatim(Shape, Atoms),
    /// All the values of an object, and of what it owns.
    Structure(Block, Atoms),
    /// A place in an identified record: within an instance, and for this content or this item of a loop.
    Place { within: Key, via: Via, detail: Option<Key> },
    /// The value of a loop's variable, with its scope for a field, inside that of the loop around it.
    Item(Option<Key>, Atom),
    /// A value that a kept instance has.
    Listed(InstanceId, Atom),
    /// The next of several that would have this key.
    Repeat(Key, u32),
    /// A set of mentions that are known to be of one object.
    Alias(u32),
}

/// Most keys are of something that has just been made. Such a key is listed there, as a guest, which the processor has
/// in its cache while a slot of a large table is not.
#[derive(Clone, Copy)]
enum Host {
    Object(Id),
    Key(Key),
}

/// Where a key has one more than its own first guest, and than its host's next one.
const GUEST: usize = 1;
const NEXT: usize = 2;
const LENGTH: usize = 3;

/// How many guests are looked at before the table is.
const ROOM: usize = 3;

#[derive(Default)]
pub(super) struct Keys {
    /// For each key: one more than its holder or else 0, the [`GUEST`] and the [`NEXT`] after it, the length of its
    /// recipe, and the recipe. A key is where that starts.
    words: Vec<u32>,
    /// By object, one more than its first guest or else 0.
    guests: Vec<u32>,
    /// The keys that are nobody's guest. With half of each hash, so that growing the table reads no recipe.
    table: HashTable<(Key, u32)>,
    hasher: foldhash::fast::RandomState,
}

impl Atom {
    pub fn value(field: u16, value: Value) -> Self {
        let (kind, content) = value.bits();
        Self { field, kind, content }
    }

    /// An object or an instance that has this key. An instance may stand for one of its ports.
    pub fn key(field: u16, key: Key, port: u16) -> Self {
        Self { field, kind: u8::MAX, content: u64::from(port) << 32 | u64::from(key.0) }
    }

    fn spell(self, words: &mut Vec<u32>) {
        let high = (self.content >> 32) as u32;
        words.extend([
            u32::from(self.field) << 16 | u32::from(self.kind) << 1 | u32::from(high != 0),
            self.content as u32,
        ]);
        words.extend((high != 0).then_some(high));
    }
}

impl Atoms {
    #[inline]
    pub fn push(&mut self, atom: Atom, list: ListKind) {
        match self.few.get_mut(self.count) {
            Some(free) => (*free, self.count) = ((atom, list), self.count + 1),
            None => self.many.push((atom, list)),
        }
    }

    /// The newest object among them, whatever their order.
    fn newest_object(&self) -> Option<Id> {
        let object = Atom::value(0, Value::Object(Id(0))).kind;
        let atoms = self.few[..self.count].iter().chain(&self.many).filter(|(it, _)| it.kind == object);
        atoms.map(|(it, _)| Id(it.content as u32)).max()
    }

    /// In the one order that equal lists have.
    fn spell(mut self, words: &mut Vec<u32>) {
        let few = &self.few[..self.count];
        if self.many.is_empty()
            && few.is_sorted_by(|a, b| a.0.field < b.0.field || a.0.field == b.0.field && a.1 == ListKind::Sequence)
        {
            return few.iter().for_each(|(atom, _)| atom.spell(words));
        }
        self.many.splice(..0, few.iter().copied());
        self.many.sort_by_key(|&(atom, list)| (atom.field, (list != ListKind::Sequence).then_some(atom)));
        self.many.dedup_by(|a, b| a == b && a.1 == ListKind::Set);
        self.many.into_iter().for_each(|(atom, _)| atom.spell(words));
    }
}

impl Recipe {
    /// Equal recipes have the same.
    fn host(&self) -> Option<Host> {
        match self {
            Self::Identified(_, atoms) => atoms.newest_object().map(Host::Object),
            Self::Unique { owner, values, .. } => (*owner).max(values.newest_object()).map(Host::Object),
            Self::Place { within, .. } => Some(Host::Key(*within)),
            _ => None,
        }
    }

    /// The first word says which recipe it is, and how the others are to be read.
    fn spell(self, words: &mut Vec<u32>) {
        let wide = |number: usize| [number as u32, (number as u64 >> 32) as u32];
        let optional = |number: Option<u32>| number.map_or(0, |it| it + 1);
        let shaped = |tag: u32, shape: Shape| match shape {
            Shape::Block(block) => [tag, block.0.into(), 0],
            Shape::Template(template) => {
                let [low, high] = wide(std::ptr::from_ref(template.plan).addr());
                [tag + 1, low, high]
            }
        };
        match self {
            Self::Identifier(atoms) => {
                words.push(0);
                atoms.spell(words);
            }
            Self::Unique { block, members, owner, values } => {
                words.extend([
                    1 | (members.len() as u32) << 8 | u32::from(block.0) << 16,
                    optional(owner.map(|it| it.0)),
                ]);
                words.extend(members.iter().map(|&it| u32::from(it)));
                values.spell(words);
            }
            Self::Identified(shape, atoms) => {
                words.extend(shaped(2, shape));
                atoms.spell(words);
            }
            Self::Content(shape, atoms) => {
                words.extend(shaped(4, shape));
                atoms.spell(words);
            }
            Self::Verbatim(shape, atoms) => {
                words.extend(shaped(15, shape));
                atoms.spell(words);
            }
            Self::Structure(block, atoms) => {
                words.push(6 | u32::from(block.0) << 16);
                atoms.spell(words);
            }
            Self::Place { within, via, detail } => {
                let (tag, number) = match via {
                    Via::Whole => (7, 0),
                    Via::Given(field) => (8, field.into()),
                    Via::Part(part) => (9, part.into()),
                    Via::Literal(address) => (10, address),
                };
                words.extend([tag, within.0, optional(detail.map(|it| it.0))]);
                words.extend(wide(number));
            }
            Self::Item(outer, atom) => {
                words.extend([11, optional(outer.map(|it| it.0))]);
                atom.spell(words);
            }
            Self::Listed(instance, atom) => {
                words.extend([12, instance.0]);
                atom.spell(words);
            }
            Self::Repeat(key, number) => words.extend([13, key.0, number]),
            Self::Alias(set) => words.extend([14, set]),
        }
    }
}

impl Keys {
    pub fn of(&mut self, recipe: Recipe) -> Key {
        let (start, host) = (self.words.len(), recipe.host());
        self.words.extend([0; LENGTH + 1]);
        recipe.spell(&mut self.words);
        self.words[start + LENGTH] = (self.words.len() - start) as u32;
        let new = Key(start as u32);
        let key = host.and_then(|it| self.as_guest(it, new)).unwrap_or_else(|| self.in_table(new));
        if key != new {
            self.words.truncate(start);
        }
        key
    }

    /// The host's guest that equals the last key, or else that as its new guest. `None` if it has no room.
    fn as_guest(&mut self, host: Host, new: Key) -> Option<Key> {
        let mut link = match host {
            Host::Key(key) => key.0 as usize + GUEST,
            Host::Object(id) => {
                self.guests.resize(self.guests.len().max(id.index() + 1), 0);
                let Some(first) = self.guests[id.index()].checked_sub(1).map(Key) else {
                    self.guests[id.index()] = new.0 + 1;
                    return Some(new);
                };
                if is_last(&self.words, first, new) {
                    return Some(first);
                }
                first.0 as usize + NEXT
            }
        };
        for _ in 1..ROOM {
            let Some(guest) = self.words[link].checked_sub(1).map(Key) else {
                self.words[link] = new.0 + 1;
                return Some(new);
            };
            if is_last(&self.words, guest, new) {
                return Some(guest);
            }
            link = guest.0 as usize + NEXT;
        }
        None
    }

    fn in_table(&mut self, new: Key) -> Key {
        let hash = self.hasher.hash_one(&self.words[new.0 as usize + LENGTH..]) as u32;
        // The table reads both ends of a hash.
        let widen = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
        let is_it = |&(key, known): &(Key, u32)| known == hash && is_last(&self.words, key, new);
        self.table.entry(widen(hash), is_it, |&(_, hash)| widen(hash)).or_insert((new, hash)).get().0
    }

    /// The number of the object or the instance that has a key.
    pub fn holder(&self, key: Key) -> Option<u32> {
        self.words[key.0 as usize].checked_sub(1)
    }

    pub fn set_holder(&mut self, key: Key, holder: Option<u32>) {
        self.words[key.0 as usize] = holder.map_or(0, |it| it + 1);
    }

    /// The key of an identifier, or of another object by these members. An owned one is unique only within its owner.
    pub fn of_object(&mut self, graph: &Graph, id: Id, members: &'static [u8]) -> Key {
        let (block, mut values) = (graph.block(id), Atoms::default());
        for member in members.iter().map(|&it| &block.members()[usize::from(it)]) {
            let list = ListKind::of_member(block, member, Shape::Block(block));
            graph
                .get(id, member.index)
                .iter()
                .for_each(|&it| values.push(Atom::value(member.index.into(), it.into()), list));
        }
        self.of(match is_naming(graph, id) {
            true => Recipe::Identifier(values),
            false => Recipe::Unique { block, members, owner: graph.owner(id).map(|(owner, _)| owner), values },
        })
    }
}

/// Whether a key has the recipe of the last one.
fn is_last(words: &[u32], key: Key, last: Key) -> bool {
    words[key.0 as usize + LENGTH..].iter().zip(&words[last.0 as usize + LENGTH..]).all(|(a, b)| a == b)
}

/// Each of these objects that has the key of an earlier one, after the first that has it.
pub(crate) fn duplicates(graph: &Graph, objects: impl Iterator<Item = Id>, members: &'static [u8]) -> Vec<[Id; 2]> {
    let mut keys = Keys::default();
    let repeated = |id: Id| {
        let key = keys.of_object(graph, id, members);
        let first = keys.holder(key);
        keys.set_holder(key, first.or(Some(id.0)));
        Some([Id(first?), id])
    };
    objects.filter_map(repeated).collect()
}

#[cfg(test)]
mod tests {
    use plcs_psm::raw::Packed;

    use super::*;

    fn are_one(list: ListKind, a: &[i64], b: &[i64]) -> bool {
        let mut keys = Keys::default();
        let [a, b] = [a, b].map(|values| {
            let mut atoms = Atoms::default();
            values.iter().for_each(|&it| atoms.push(Atom::value(0, Value::Integer(Packed(it))), list));
            keys.of(Recipe::Structure(Block(0), atoms))
        });
        a == b
    }

    #[test]
    fn order_and_repeats_count_as_the_kind_of_list_says() {
        let outcomes = |list| {
            [are_one(list, &[1, 0, 0], &[0, 1, 0]), are_one(list, &[5, 5, 7], &[5, 7]), are_one(list, &[5, 7], &[5, 7])]
        };
        assert_eq!(outcomes(ListKind::Sequence), [false, false, true]);
        assert_eq!(outcomes(ListKind::Bag), [true, false, true]);
        assert_eq!(outcomes(ListKind::Set), [true, true, true]);
    }

    #[test]
    fn a_wide_value_is_not_mistaken_for_two_narrow_ones() {
        assert!(!are_one(ListKind::Sequence, &[1 << 32], &[0, 1]));
        assert!(!are_one(ListKind::Sequence, &[1 << 32 | 5], &[5]));
    }

    #[test]
    fn keys_stay_the_same_when_their_host_is_full() {
        let mut keys = Keys::default();
        let within = keys.of(Recipe::Alias(0));
        let recipes = |number: u16| {
            let mut values = Atoms::default();
            values.push(Atom::value(0, Value::Integer(Packed(number.into()))), ListKind::Set);
            let unique = Recipe::Unique { block: Block(0), members: &[0], owner: Some(Id(5)), values };
            [unique, Recipe::Place { within, via: Via::Part(number), detail: None }]
        };
        let mut all = || Vec::from_iter((0..3 * ROOM as u16).flat_map(recipes).map(|it| keys.of(it)));
        let first = all();
        assert_eq!(all(), first);
        assert!(first.is_sorted_by(|a, b| a.0 < b.0));
    }

    #[test]
    fn keys_stay_the_same_as_the_table_grows() {
        let mut keys = Keys::default();
        let first: Vec<Key> = (0..5000).map(|it| keys.of(Recipe::Alias(it))).collect();
        assert!((0..5000).all(|it| keys.of(Recipe::Alias(it)) == first[it as usize]));
        assert!(first.is_sorted_by(|a, b| a.0 < b.0));
    }
}
