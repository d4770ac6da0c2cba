//! Keys: what objects and instances are known by. Each is spelt out once, and from then on is a number.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use plcs_psm::model::Block;
use plcs_psm::raw::{Graph, Id, Symbol};

use super::lists::ListKind;
use crate::runtime::definition::{Shape, is_naming};
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::large_lists::make_room;
use crate::runtime::shortcuts::Shortcut;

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
    Text(Symbol),
    Key(Key),
}

/// Where a key has one more than its own first guest and than its host's next one, and where its recipe starts.
const GUEST: usize = 1;
const NEXT: usize = 2;
const RECIPE: usize = 3;

/// The first word of a recipe has its kind, its length unless that is this or more, and a number of 16 bits.
const LONG: usize = 0x7FF;

/// How many guests are looked at before the table is.
const ROOM: usize = 3;

pub(super) struct Keys {
    /// Settled once, as a key must always be looked for in the same place.
    has_guests: bool,
    /// For each key: one more than its holder or else 0, the [`GUEST`] and the [`NEXT`] after it, and its recipe.
    /// A key is where that starts.
    words: Vec<u32>,
    /// By object and by text, one more than its first guest or else 0.
    guests: [Vec<u32>; 2],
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

    /// The number of the newest among them that is of the kind of `like`, whatever their order.
    fn newest(&self, like: Value) -> Option<u32> {
        let atoms = self.few[..self.count].iter().chain(&self.many).filter(|(it, _)| it.kind == like.bits().0);
        atoms.map(|(it, _)| it.content as u32).max()
    }

    fn newest_object(&self) -> Option<Id> {
        self.newest(Value::Object(Id(0))).map(Id)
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
            Self::Identifier(atoms) => atoms.newest(Value::Text(Symbol(0))).map(|it| Host::Text(Symbol(it))),
            Self::Identified(_, atoms) => atoms.newest_object().map(Host::Object),
            Self::Unique { owner, values, .. } => (*owner).max(values.newest_object()).map(Host::Object),
            Self::Place { within, .. } => Some(Host::Key(*within)),
            _ => None,
        }
    }

    /// The first word says which recipe it is, and how the others are to be read.
    fn spell(self, words: &mut Vec<u32>) {
        let first = words.len();
        words.push(0);
        let (kind, number) = self.spell_rest(words);
        let length = words.len() - first;
        words[first] = u32::from(number) << 16 | (length.min(LONG) as u32) << 5 | kind;
        if length >= LONG {
            words.insert(first + 1, length as u32);
        }
    }

    /// Returns its kind, and a number that belongs to it.
    fn spell_rest(self, words: &mut Vec<u32>) -> (u32, u16) {
        let optional = |number: Option<u32>| number.map_or(0, |it| it + 1);
        // An address that needs more than 48 bits takes a further word, and another kind.
        let addressed = |kind: u32, address: usize, words: &mut Vec<u32>| {
            let top = (address as u64 >> 48) as u32;
            words.push(address as u32);
            words.extend((top != 0).then_some(top));
            (kind + u32::from(top != 0), (address as u64 >> 32) as u16)
        };
        let mut shaped = |kind: u32, shape: Shape, atoms: Atoms| {
            let head = match shape {
                Shape::Block(block) => (kind, block.0),
                Shape::Template(template) => addressed(kind + 1, std::ptr::from_ref(template.plan).addr(), words),
            };
            atoms.spell(words);
            head
        };
        match self {
            Self::Identified(shape, atoms) => shaped(0, shape, atoms),
            Self::Content(shape, atoms) => shaped(3, shape, atoms),
            Self::Verbatim(shape, atoms) => shaped(6, shape, atoms),
            Self::Structure(block, atoms) => shaped(9, Shape::Block(block), atoms),
            Self::Identifier(atoms) => shaped(10, Shape::Block(Block(0)), atoms),
            Self::Unique { block, members, owner, values } => {
                words.push(optional(owner.map(|it| it.0)));
                // A word has up to three members, and then how many are left with those.
                let left = (1..=members.len() as u32).rev().step_by(3);
                let groups = members.chunks(3).zip(left);
                words.extend(
                    groups.map(|(it, left)| it.iter().fold(0, |all, &it| all << 8 | u32::from(it)) << 8 | left),
                );
                values.spell(words);
                (11 + u32::from(members.is_empty()), block.0)
            }
            Self::Place { within, via, detail } => {
                words.extend([within.0, optional(detail.map(|it| it.0))]);
                match via {
                    Via::Whole => (13, 0),
                    Via::Given(field) => (14, field),
                    Via::Part(part) => (15, part),
                    Via::Literal(address) => addressed(16, address, words),
                }
            }
            Self::Item(outer, atom) => {
                words.push(optional(outer.map(|it| it.0)));
                atom.spell(words);
                (18, 0)
            }
            Self::Listed(instance, atom) => {
                words.push(instance.index() as u32);
                atom.spell(words);
                (19, 0)
            }
            Self::Repeat(key, number) => {
                words.extend([key.0, number]);
                (20, 0)
            }
            Self::Alias(set) => {
                words.push(set);
                (21, 0)
            }
        }
    }
}

impl Default for Keys {
    fn default() -> Self {
        let (words, guests, table, hasher) = Default::default();
        Self { has_guests: Shortcut::Guests.is_on(), words, guests, table, hasher }
    }
}

impl Keys {
    pub fn of(&mut self, recipe: Recipe) -> Key {
        let (start, host) = (self.words.len(), recipe.host().filter(|_| self.has_guests));
        make_room(&mut self.words, LONG);
        self.words.extend([0; RECIPE]);
        recipe.spell(&mut self.words);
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
            Host::Object(Id(at)) | Host::Text(Symbol(at)) => {
                let (guests, at) = (&mut self.guests[usize::from(matches!(host, Host::Text(_)))], at as usize);
                guests.resize(guests.len().max(at + 1), 0);
                let Some(first) = guests[at].checked_sub(1).map(Key) else {
                    guests[at] = new.0 + 1;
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
        let hash = self.hasher.hash_one(&self.words[new.0 as usize + RECIPE..]) as u32;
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
    words[key.0 as usize + RECIPE..].iter().zip(&words[last.0 as usize + RECIPE..]).all(|(a, b)| a == b)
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
    fn a_list_is_not_mistaken_for_a_longer_one_that_starts_with_it() {
        let values = Vec::from_iter(0..LONG as i64);
        for length in [1, LONG / 2 - 1, LONG / 2, LONG / 2 + 1, LONG - 1] {
            assert!(!are_one(ListKind::Sequence, &values[..length + 1], &values[..length]), "{length}");
            assert!(are_one(ListKind::Sequence, &values[..length], &values[..length]), "{length}");
        }
    }

    #[test]
    fn keys_by_other_members_differ() {
        let members: [&[u8]; 7] = [&[], &[0], &[1], &[0, 1], &[0, 0, 1], &[0, 1, 2], &[0, 1, 2, 3]];
        let mut keys = Keys::default();
        let recipe = |members| Recipe::Unique { block: Block(0), members, owner: None, values: Atoms::default() };
        assert!(members.map(|it| keys.of(recipe(it))).is_sorted_by(|a, b| a < b));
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
