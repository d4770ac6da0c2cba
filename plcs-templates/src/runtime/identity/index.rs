//! How a record finds what earlier records made. Every change can be undone.

use foldhash::HashSet;
use plcs_psm::ReferenceData;
use plcs_psm::model::{Block, BlockSet};
use plcs_psm::raw::{Graph, Id, MemberValue, Symbol, Term, TermKind};

use super::aliases::Mention;
use super::keys::{Atom, Atoms, Key, Keys, Recipe};
use super::likeness::{Likeness, LongLists};
use super::lists::ListKind;
use crate::runtime::definition::{IRI, KNOWN, is_naming};
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::large_lists::make_room;
use crate::runtime::shortcuts::Shortcut;

/// What has each key, in one dataset.
#[derive(Default)]
pub(crate) struct Index {
    keys: Keys,

    /// The objects that are gone, and how many instances are. Their keys are free.
    removed: HashSet<Id>,
    forgotten: usize,
    /// The keys that have got a holder since the record in hand began, each with the one that it had.
    journal: Vec<(Key, Option<u32>)>,
    /// The unique keys that objects are looked up by, and their blocks.
    unique: Vec<(Block, &'static [u8])>,
    with_unique: BlockSet,

    /// The object for each term and kind, where it has been looked up.
    term_objects: Vec<[Option<Id>; 2]>,
    /// For each object, whether it is loose.
    loose: Vec<bool>,
    /// The first mention of each identified object, by object.
    makers: Vec<(Id, Mention)>,
    /// The key of each kept instance that has an identifier, up to the last such.
    identities: Vec<Option<Key>>,
    long_lists: LongLists,
    began: Began,
}

/// How many there were of each when the record in hand began.
#[derive(Default)]
struct Began {
    objects: usize,
    unique: usize,
    identities: usize,
}

impl Index {
    /// An index of objects that were read from a file.
    pub fn of(graph: &Graph) -> Self {
        let mut index = Self { loose: vec![false; graph.len()], ..Self::default() };
        for id in graph.ids().filter(|&id| is_naming(graph, id)) {
            index.enter_by(graph, id, &KNOWN.identifier_key);
        }
        index
    }

    pub fn key(&mut self, recipe: Recipe) -> Key {
        self.keys.of(recipe)
    }

    pub fn object(&self, key: Key) -> Option<Id> {
        self.keys.holder(key).map(Id).filter(|it| self.removed.is_empty() || !self.removed.contains(it))
    }

    pub fn instance(&self, key: Key) -> Option<InstanceId> {
        self.keys.holder(key).map(|it| InstanceId::kept(it as usize)).filter(|it| it.index() >= self.forgotten)
    }

    /// A key that is taken keeps its object.
    pub fn set_object(&mut self, key: Key, id: Id) {
        if self.object(key).is_none() {
            self.hold(key, id.0);
        }
    }

    /// Returns whether the key was free.
    pub fn set_instance(&mut self, key: Key, instance: InstanceId) -> bool {
        let is_free = self.instance(key).is_none();
        if is_free {
            self.hold(key, instance.index() as u32);
        }
        is_free
    }

    /// Frees the keys of the first `count` instances.
    pub fn forget_instances(&mut self, count: usize) {
        self.forgotten = count;
    }

    /// Must be called when objects or values are taken out of the graph.
    pub fn note_removal(&mut self, objects: &[Id]) {
        self.removed.extend(objects);
        (self.term_objects, self.long_lists) = Default::default();
    }

    pub fn note_restoration(&mut self, objects: impl Iterator<Item = Id>) {
        objects.for_each(|id| _ = self.removed.remove(&id));
        self.note_removal(&[]);
    }

    /// For the instance that has just been kept.
    pub fn set_identity(&mut self, instance: InstanceId, key: Key) {
        make_room(&mut self.identities, 1);
        self.identities.resize(instance.index(), None);
        self.identities.push(Some(key));
    }

    pub fn identity(&self, instance: InstanceId) -> Option<Key> {
        *self.identities.get(instance.index())?
    }

    pub fn create(&mut self, graph: &mut Graph, block: Block, is_loose: bool) -> Id {
        self.loose.push(is_loose);
        graph.create(block)
    }

    pub fn is_loose(&self, id: Id) -> bool {
        self.loose[id.index()]
    }

    pub fn set_maker(&mut self, id: Id, mention: Mention) {
        make_room(&mut self.makers, 1);
        self.makers.push((id, mention));
    }

    pub fn maker(&self, id: Id) -> Option<Mention> {
        self.makers.binary_search_by_key(&id, |&(id, _)| id).ok().map(|at| self.makers[at].1)
    }

    /// The object that stands for a term, which is made if there is none.
    pub fn term_object(&mut self, graph: &mut Graph, terms: &ReferenceData, term: Term, kind: TermKind) -> Id {
        let at = term.0 as usize;
        self.term_objects.resize(self.term_objects.len().max(at + 1), [None; 2]);
        if let Some(id) = self.term_objects[at][kind as usize].filter(|_| Shortcut::Memos.is_on()) {
            return id;
        }
        let (key, iri) = self.term_key(graph, terms.iri(term), kind);
        let id = self.object(key).unwrap_or_else(|| {
            let id = self.create(graph, KNOWN.block_of(kind), false);
            graph.push(id, IRI, MemberValue::Text(iri));
            self.set_object(key, id);
            id
        });
        *self.term_objects[at][kind as usize].insert(id)
    }

    pub fn has_term_object(&mut self, graph: &mut Graph, terms: &ReferenceData, term: Term, kind: TermKind) -> bool {
        let (key, _) = self.term_key(graph, terms.iri(term), kind);
        self.object(key).is_some()
    }

    fn term_key(&mut self, graph: &mut Graph, iri: &str, kind: TermKind) -> (Key, Symbol) {
        let (iri, mut values) = (graph.intern(iri), Atoms::default());
        values.push(Atom::value(IRI.into(), Value::Text(iri)), ListKind::Set);
        (self.unique_key(graph, KNOWN.block_of(kind), &[IRI], None, values), iri)
    }

    /// A unique key. The first time that one is asked for, the objects of earlier records are entered under it.
    pub fn unique_key(
        &mut self,
        graph: &Graph,
        block: Block,
        members: &'static [u8],
        owner: Option<Id>,
        values: Atoms,
    ) -> Key {
        if !self.unique.iter().any(|&(known, by)| known == block && by.iter().eq(members)) {
            self.unique.push((block, members));
            self.with_unique.insert(block);
            for id in graph.ids().take(self.began.objects).filter(|&id| graph.block(id) == block) {
                self.enter_by(graph, id, members);
            }
        }
        self.key(Recipe::Unique { block, members, owner, values })
    }

    /// The objects that the record in hand has made.
    pub fn fresh(&self, graph: &Graph) -> impl Iterator<Item = Id> + use<> {
        (self.began.objects as u32..graph.len() as u32).map(Id)
    }

    /// Enters a new object under the unique keys of its block, other than the one that it was made by.
    pub fn enter(&mut self, graph: &Graph, id: Id, made_by: Option<&[u8]>) {
        let block = graph.block(id);
        for at in 0..if self.with_unique.contains(block) { self.unique.len() } else { 0 } {
            if self.unique[at].0 == block && made_by.is_none_or(|it| !it.iter().eq(self.unique[at].1)) {
                self.enter_by(graph, id, self.unique[at].1);
            }
        }
    }

    /// How often a member that holds values or references has this one.
    pub fn count(&mut self, graph: &Graph, id: Id, member: u8, value: MemberValue) -> usize {
        let likeness = Likeness { graph, keys: &mut self.keys, loose: &self.loose };
        self.long_lists.ask(likeness, (id, member), Atom::value(member.into(), value.into()), <[usize]>::len)
    }

    /// The position of the first object in an owning member, from `start` on, that has this structure and is free.
    pub fn twin(
        &mut self,
        graph: &Graph,
        list: (Id, u8),
        structure: Key,
        start: usize,
        is_free: impl Fn(Id) -> bool,
    ) -> Option<usize> {
        let likeness = Likeness { graph, keys: &mut self.keys, loose: &self.loose };
        self.long_lists.ask(likeness, list, Atom::key(list.1.into(), structure, 0), |positions| {
            let later = &positions[positions.partition_point(|&at| at < start)..];
            later.iter().copied().find(|&at| graph.get(list.0, list.1)[at].object().is_some_and(&is_free))
        })
    }

    /// Must be called when an object has got a value, unless that is a loose object.
    pub fn note_change(&mut self, graph: &Graph, id: Id) {
        self.long_lists.note_change(graph, id);
    }

    pub fn begin(&mut self, graph: &Graph) {
        self.journal.clear();

        self.long_lists.begin();
        self.began = Began { objects: graph.len(), unique: self.unique.len(), identities: self.identities.len() };
    }

    /// Undoes all since [`begin`](Self::begin), once the graph has.
    pub fn roll_back(&mut self, graph: &Graph) {
        self.journal.drain(..).rev().for_each(|(key, holder)| self.keys.set_holder(key, holder));
        self.unique.truncate(self.began.unique);
        self.identities.truncate(self.began.identities);
        self.term_objects.clear();
        self.loose.truncate(graph.len());
        self.makers.truncate(self.makers.partition_point(|(id, _)| id.index() < graph.len()));
        self.long_lists.roll_back(graph);
    }

    fn enter_by(&mut self, graph: &Graph, id: Id, members: &'static [u8]) {
        if !self.is_loose(id) {
            let key = self.keys.of_object(graph, id, members);
            self.set_object(key, id);
        }
    }

    fn hold(&mut self, key: Key, holder: u32) {
        self.journal.push((key, self.keys.holder(key)));
        self.keys.set_holder(key, Some(holder));
    }
}

#[cfg(test)]
mod tests {
    use plcs_psm::raw::Packed;

    use super::*;

    /// A ValueList, and a way to add to it.
    struct Fixture {
        graph: Graph,
        index: Index,
        list: (Id, u8),
    }

    impl Fixture {
        fn new(values: impl IntoIterator<Item = i64>) -> Self {
            let (mut graph, mut index, block) =
                (Graph::default(), Index::default(), Block::named("ValueList").unwrap());
            let list = (index.create(&mut graph, block, false), block.field("values").unwrap().index);
            let mut this = Self { graph, index, list };
            for value in values {
                this.add(value, false);
            }
            this
        }

        fn number() -> (Block, u8) {
            let block = Block::named("NumericalValue").unwrap();
            (block, block.field("valueComponent").unwrap().index)
        }

        fn add(&mut self, value: i64, is_loose: bool) -> Id {
            let id = self.index.create(&mut self.graph, Self::number().0, is_loose);
            self.graph.push(id, Self::number().1, MemberValue::Integer(Packed(value)));
            self.graph.adopt(self.list.0, self.list.1, id);
            id
        }

        fn twin(&mut self, value: i64, start: usize) -> Option<usize> {
            let mut atoms = Atoms::default();
            atoms.push(Atom::value(Self::number().1.into(), Value::Integer(Packed(value))), ListKind::Set);
            let structure = self.index.key(Recipe::Structure(Self::number().0, atoms));
            self.index.twin(&self.graph, self.list, structure, start, |_| true)
        }

        fn undone(&mut self, change: impl FnOnce(&mut Self)) {
            self.graph.begin();
            self.index.begin(&self.graph);
            change(self);
            self.graph.roll_back();
            self.index.roll_back(&self.graph);
        }
    }

    #[test]
    fn twins_are_found_in_turn_in_short_and_long_lists_but_never_a_loose_one() {
        for padding in [0, 20] {
            let mut it = Fixture::new([5, 5, 7, 5].into_iter().chain(100..100 + padding));
            it.add(9, true);
            assert_eq!([0, 1, 2, 4].map(|start| it.twin(5, start)), [Some(0), Some(1), Some(3), None]);
            assert_eq!(it.twin(9, 0), None);
        }
    }

    #[test]
    fn a_long_list_follows_changes_and_their_undoing() {
        let mut it = Fixture::new(0..20);
        assert_eq!(it.twin(3, 0), Some(3));
        it.undone(|it| {
            it.add(50, false);
            it.graph.push(Id(4), Fixture::number().1, MemberValue::Integer(Packed(1)));
            it.index.note_change(&it.graph, Id(4));
            assert_eq!([3, 50].map(|value| it.twin(value, 0)), [None, Some(20)]);
        });
        it.add(60, false);
        assert_eq!([3, 50, 60].map(|value| it.twin(value, 0)), [Some(3), None, Some(20)]);
    }

    #[test]
    fn a_key_keeps_its_first_holder_until_that_is_undone() {
        let mut it = Fixture::new([1]);
        let [old, new] = [1, 2].map(|set| it.index.key(Recipe::Alias(set)));
        it.index.set_object(old, Id(0));
        it.undone(|it| [old, new].into_iter().for_each(|key| it.index.set_object(key, Id(1))));
        assert_eq!([old, new].map(|key| it.index.object(key)), [Some(Id(0)), None]);
    }
}
