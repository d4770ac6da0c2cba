//! The state of the search, and what it knows of the graph.

use std::sync::{Arc, Mutex, OnceLock};

use foldhash::HashMap;
use plcs_psm::ReferenceData;
use plcs_psm::model::Block;
use plcs_psm::raw::{Graph, Id, MemberValue, Symbol, Term, TermKind};

use super::bans::Bans;
use super::frame::Stacks;
use super::lapse::Diagnosis;
use super::memo::Memo;
use super::notebook::{MANY_NOTES, Notebook};
use super::notes::{Fact, Gate, Note};
use crate::runtime::definition::{Definition, KNOWN};
use crate::runtime::instances::{InstanceId, Store, Value, World};
use crate::runtime::rules::{Examiner, Judge};

/// Beyond this an inline instance, which cannot be put off, is not matched.
pub(super) const MAX_STEPS: usize = 600;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    Find,
    /// Also gives each object its standing, and lists the private parts that have checks.
    Account,
    /// Finds only what `build` would take, and keeps every note.
    Rebuild,
    /// Also finds what matches with a binding or two relaxed, and keeps every note.
    Diagnose,
}

/// What the instances that have been found have to do with an object. The last that applies counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Standing {
    Unexplained,
    /// It is one of several that fit a property.
    Rival,
    /// A property refers to it.
    Given,
    /// A property owns it.
    Owned,
    /// It is a part.
    Made,
}

pub(crate) struct Recogniser<'a> {
    pub graph: &'a Graph,
    pub terms: ReferenceData,
    pub store: Store,
    pub judge: Judge,
    pub bans: Bans,
    pub diagnosis: Option<Diagnosis>,
    /// By object, for an account.
    pub standings: Vec<Standing>,
    /// The place of each kept instance among those of its template, where that has been worked out.
    pub ranks: Vec<Option<u32>>,
    /// Whether instances with equal values are ordered by their objects, as something else may refer to those.
    pub breaks_ties: bool,
    /// Whether a kept instance keeps every note, whatever the purpose.
    pub keeps_notes: bool,
    /// The matches that were given up.
    pub limits: Vec<(&'static Definition, Id)>,
    pub(super) purpose: Purpose,
    pub(super) examiner: Examiner,
    pub(super) census: Arc<Census>,
    pub(super) indexes: Indexes,
    pub(super) memo: Memo,
    pub(super) postponed: Option<(&'static Definition, Id)>,
    pub(super) kept_notes: Notebook,
    pub(super) pending_notes: Notebook,
    pub(super) stacks: Stacks,
}

/// What the graph has.
pub(super) struct Census {
    pub by_block: Vec<Vec<Id>>,
    pub term_blocks: [Block; 2],
    pub term_of: HashMap<Id, (Term, TermKind)>,
    pub object_of: HashMap<(Term, u8), Id>,
    pub colours: OnceLock<Vec<u64>>,
    /// The labels of the objects that have many identifiers, by object and depth.
    pub labels: Mutex<HashMap<(Id, u8), Label>>,
}

/// What a person would know an object by, and a hash of all that identifies it.
#[derive(Clone, Copy)]
pub(crate) struct Label {
    pub name: Option<Symbol>,
    pub hash: u64,
}

/// Each is made when it is first needed.
#[derive(Default)]
pub(super) struct Indexes {
    /// For a block and a member of it: each target with what points at it, in order.
    pub referrers: HashMap<(Block, u8), Vec<(Id, Id)>>,
    /// For a long list of an object or a kept instance: where each object is in it.
    pub positions: HashMap<(Value, u16), HashMap<Id, usize>>,
    /// For the first of many siblings, and a port: those that have each object on it.
    pub siblings: HashMap<(InstanceId, u16), HashMap<Id, Vec<InstanceId>>>,
}

impl<'a> Recogniser<'a> {
    pub fn new(graph: &'a Graph, mut terms: ReferenceData, purpose: Purpose) -> Self {
        let (mut store, mut by_block) = (Store::default(), vec![Vec::new(); Block::COUNT]);
        graph.ids().for_each(|id| by_block[graph.block(id).index()].push(id));
        let of = |blocks: [Block; 2]| blocks.into_iter().flat_map(|block| by_block[block.index()].iter().copied());
        of([KNOWN.set_membership, KNOWN.subset_member]).for_each(|id| store.note_membership(graph, id));
        let term = |id| KNOWN.term_of(graph, id).map(|(iri, kind)| (id, (terms.intern(iri), kind)));
        let term_of: Vec<_> = of([KNOWN.class, KNOWN.individual]).filter_map(term).collect();
        let census = Census {
            by_block,
            term_blocks: [KNOWN.class, KNOWN.individual],
            object_of: term_of.iter().rev().map(|&(id, (term, kind))| ((term, kind as u8), id)).collect(),
            term_of: term_of.into_iter().collect(),
            colours: OnceLock::new(),
            labels: Mutex::default(),
        };
        let standings = vec![Standing::Unexplained; if purpose == Purpose::Account { graph.len() } else { 0 }];
        Self { standings, ..Self::with_census(graph, terms, store, Arc::new(census), purpose) }
    }

    /// Another on the same graph, which has found nothing yet.
    pub fn afresh(&self, purpose: Purpose) -> Self {
        let mut store = Store::default();
        store.memberships = self.store.memberships.clone();
        let length = if purpose == Purpose::Account { self.graph.len() } else { 0 };
        let other = Self::with_census(self.graph, self.terms.clone(), store, Arc::clone(&self.census), purpose);
        Self { standings: vec![Standing::Unexplained; length], ..other }
    }

    /// One for a second thread, which searches as this one does.
    pub(super) fn helper(&self) -> Self {
        let fresh = self.afresh(self.purpose);
        Self { bans: self.bans.clone(), keeps_notes: self.keeps_notes, breaks_ties: self.breaks_ties, ..fresh }
    }

    pub(super) fn with_census(
        graph: &'a Graph,
        terms: ReferenceData,
        store: Store,
        census: Arc<Census>,
        purpose: Purpose,
    ) -> Self {
        Self {
            graph,
            terms,
            store,
            judge: Judge::default(),
            bans: Bans::default(),
            diagnosis: None,
            standings: Vec::new(),
            ranks: Vec::new(),
            breaks_ties: false,
            keeps_notes: false,
            limits: Vec::new(),
            purpose,
            examiner: Examiner::default(),
            census,
            indexes: Indexes::default(),
            memo: Memo::default(),
            postponed: None,
            kept_notes: Notebook::default(),
            pending_notes: Notebook::default(),
            stacks: Stacks::new(graph),
        }
    }

    pub fn world(&self) -> World<'_> {
        World { graph: self.graph, terms: &self.terms, store: &self.store }
    }

    /// The object that the search for an instance started from.
    pub fn anchor(&self, instance: InstanceId) -> Id {
        self.store[instance].origin.object().expect("what was found has an object for its origin")
    }

    pub fn objects(&self, block: Block) -> &[Id] {
        &self.census.by_block[block.index()]
    }

    pub fn is_term(&self, id: Id) -> bool {
        self.census.term_blocks.contains(&self.graph.block(id))
    }

    /// Whether an instance makes something that belongs to its user.
    pub fn is_inline(&self, instance: InstanceId) -> bool {
        self.store[instance].template().is_some_and(|it| it.plan().inline_only)
    }

    /// A value of the graph, with a class or an individual as its term.
    #[inline]
    pub fn read(&self, value: MemberValue) -> Value {
        let term = value.object().filter(|&id| self.is_term(id)).and_then(|id| self.census.term_of.get(&id));
        term.map_or(value.into(), |&(term, kind)| Value::Term(term, kind))
    }

    /// Copies a pending instance, and those inside it, to the kept ones.
    pub fn keep(&mut self, instance: InstanceId) -> InstanceId {
        if !instance.is_pending() {
            return instance;
        }
        let (mut copy, first) = (self.store[instance].clone(), self.stacks.entries.len());
        copy.renumber(|it| self.keep(it));
        self.stacks.entries.extend_from_slice(self.store.entries(instance));
        for at in first..self.stacks.entries.len() {
            if let Value::Instance(inner, port) = self.stacks.entries[at].value {
                self.stacks.entries[at].value = Value::Instance(self.keep(inner), port);
            }
        }
        let kept = self.store.keep_like(instance, copy, &self.stacks.entries[first..]);
        self.stacks.entries.truncate(first);
        let keeps_all = self.keeps_notes || matches!(self.purpose, Purpose::Rebuild | Purpose::Diagnose);
        let notes = self.pending_notes.of(instance.index()).iter().copied();
        self.kept_notes.set(kept.index(), notes.filter(|it| keeps_all || matches!(it.fact, Fact::Rival { .. })));
        kept
    }

    /// The notes of an instance itself, apart from those of its values. Many are in the order of their gates.
    pub fn notes(&self, instance: InstanceId) -> &[Note] {
        (if instance.is_pending() { &self.pending_notes } else { &self.kept_notes }).of(instance.index())
    }

    #[inline]
    pub fn notes_under(&self, instance: InstanceId, gate: Gate) -> impl Iterator<Item = &Note> {
        let mut notes = self.notes(instance);
        if notes.len() > MANY_NOTES {
            notes = &notes[notes.partition_point(|it| it.gate < gate)..notes.partition_point(|it| it.gate <= gate)];
        }
        notes.iter().filter(move |it| it.gate == gate)
    }

    /// Calls `each` with an instance, and with the inline ones among its values, however deep.
    pub fn with_inline(&self, instance: InstanceId, each: &mut impl FnMut(InstanceId)) {
        each(instance);
        for inner in self.store.entries(instance).iter().filter_map(|it| it.value.instance()) {
            if self.is_inline(inner) {
                self.with_inline(inner, each);
            }
        }
    }

    /// Frees the notes of the instance that was kept last, as nothing else will be made of it.
    pub fn forget_notes(&mut self, instance: InstanceId) {
        if instance.index() + 1 == self.store.kept.len() && !self.keeps_notes {
            self.kept_notes.cut_back(instance.index());
        }
    }

    /// Raises the standing of the objects of a pending instance.
    pub(super) fn enter_in_account(&mut self, instance: InstanceId) {
        if self.standings.is_empty() || !instance.is_pending() {
            return;
        }
        let mut raise = |id: Id, to: Standing| self.standings[id.index()] = self.standings[id.index()].max(to);
        for note in self.pending_notes.of(instance.index()) {
            raise(note.id, if matches!(note.fact, Fact::Rival { .. }) { Standing::Rival } else { Standing::Made });
        }
        for at in 0..self.store.entries(instance).len() {
            match self.store.entries(instance)[at] {
                entry if let Value::Object(id) = entry.value => {
                    let standing = if entry.is_owned { Standing::Owned } else { Standing::Given };
                    self.standings[id.index()] = self.standings[id.index()].max(standing);
                }
                entry if let Value::Instance(inner, _) = entry.value => self.enter_in_account(inner),
                _ => {}
            }
        }
    }

    /// What takes long to free.
    pub fn into_leavings(self) -> impl Send + use<> {
        (self.store, self.kept_notes)
    }

    pub fn clear_pending(&mut self) {
        self.store.clear_pending();
        self.pending_notes.cut_back(0);
    }

    /// The object that a value stands for.
    pub fn object(&self, value: Value) -> Option<Id> {
        match value {
            Value::Term(term, kind) => self.census.object_of.get(&(term, kind as u8)).copied(),
            _ => self.world().object(value),
        }
    }

    /// The object that a message about a value points at.
    pub(super) fn place_of(&self, value: Value) -> Option<Id> {
        value.instance().map(|it| self.anchor(it)).or_else(|| self.object(value))
    }
}
