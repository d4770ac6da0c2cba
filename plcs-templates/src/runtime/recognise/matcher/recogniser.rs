//! The state of the search, and what it knows of the graph.

use std::ops::Range;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use plcs_psm::ReferenceData;
use plcs_psm::model::Block;
use plcs_psm::raw::{Graph, Id, MemberValue, Term, TermKind};

use crate::runtime::definition::{Definition, KNOWN};
use crate::runtime::instances::{Entry, Instance, InstanceId, Store, Value, World};
use crate::runtime::rules::{Judge, Verdict};

/// Beyond this an inline instance, which cannot be put off, is not matched.
pub(super) const MAX_STEPS: usize = 600;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    Find,
    /// Also lists the private parts that have checks.
    Check,
    /// Also notes what each instance accounts for, and leaves out optional values that `build` would refuse.
    Explain,
}

/// An object that an instance accounts for.
#[derive(Clone, Copy)]
pub(crate) struct Cover {
    pub id: Id,
    /// The [`member_bit`]s of the values that it accounts for.
    pub members: u64,
    /// Whether building the instance would make this object anew, and not share it.
    pub own: bool,
    /// The field and the item without which the instance would not make it.
    pub(super) gate: Option<(u16, u32)>,
}

pub(crate) struct Recogniser<'a> {
    pub graph: &'a Graph,
    pub terms: ReferenceData,
    pub store: Store,
    pub judge: Judge,
    /// Objects that a template may take for an optional part only if it has that part on a port.
    pub reserved: HashSet<Id>,
    pub(super) purpose: Purpose,
    pub(super) census: Arc<Census>,

    /// For a block and a member of it: each target with what points at it, in order.
    pub(super) referrers: HashMap<(Block, u8), Vec<(Id, Id)>>,
    /// The kept instances at an anchor, in `memoised`. `None` while they are being looked for.
    pub(super) memo: HashMap<(usize, Id), Option<Range<u32>>>,
    pub(super) memoised: Vec<InstanceId>,
    pub(super) postponed: Option<(&'static Definition, Id)>,
    pub(super) kept_covers: Vec<Vec<Cover>>,
    pub(super) pending: PendingCovers,
    pub(super) stacks: Stacks,
}

/// What the graph has.
pub(super) struct Census {
    pub(super) by_block: Vec<Vec<Id>>,
    pub(super) term_blocks: [Block; 2],
    pub(super) term_of: HashMap<Id, (Term, TermKind)>,
    pub(super) object_of: HashMap<(Term, u8), Id>,
}

/// The covers of the pending instances.
#[derive(Default)]
pub(super) struct PendingCovers {
    pub(super) ranges: Vec<Range<usize>>,
    pub(super) covers: Vec<Cover>,
}

/// The state of the matches under way, the innermost on top.
#[derive(Default)]
pub(super) struct Stacks {
    /// What each part is bound to, and the worst verdict that its properties may have.
    pub(super) parts: Vec<Option<(Value, Verdict)>>,
    /// Where each cell's values are in `entries`. A range that the search has undone is stale.
    pub(super) cells: Vec<Range<u32>>,
    pub(super) entries: Vec<Entry>,
    pub(super) covers: Vec<Cover>,
    /// The scopes that have been matched.
    pub(super) scopes: Vec<u16>,
    /// Where the covers of each `if` start.
    pub(super) first_covers: Vec<usize>,
    pub(super) candidates: Vec<Value>,
    pub(super) anchors: Vec<Id>,
    pub(super) results: Vec<InstanceId>,
    pub(super) taken: Vec<bool>,
    /// For each object, the match that has taken it for a part.
    pub(super) claimed_by: Vec<u32>,
    pub(super) claims: Vec<(Id, u32)>,
    pub(super) matches: u32,
    pub(super) depth: usize,
}

impl Stacks {
    pub fn new(graph: &Graph) -> Self {
        Self { claimed_by: vec![0; graph.len()], ..Self::default() }
    }
}

impl<'a> Recogniser<'a> {
    pub fn new(graph: &'a Graph, mut terms: ReferenceData, purpose: Purpose) -> Self {
        let (mut store, mut by_block) = (Store::default(), vec![Vec::new(); Block::COUNT]);
        graph.ids().for_each(|id| by_block[graph.block(id).index()].push(id));
        let of = |blocks: [Block; 2]| blocks.into_iter().flat_map(|block| by_block[block.index()].iter().copied());
        of([KNOWN.set_membership, KNOWN.subset_member]).for_each(|id| store.note_membership(graph, id));
        let term = |id| KNOWN.term_of(graph, id).map(|(iri, kind)| (id, (terms.intern(iri), kind)));
        let term_of: Vec<_> = of([KNOWN.class, KNOWN.individual]).filter_map(term).collect();
        Self {
            graph,
            terms,
            store,
            judge: Judge::default(),
            reserved: HashSet::default(),
            purpose,
            census: Arc::new(Census {
                by_block,
                term_blocks: [KNOWN.class, KNOWN.individual],
                object_of: term_of.iter().rev().map(|&(id, (term, kind))| ((term, kind as u8), id)).collect(),
                term_of: term_of.into_iter().collect(),
            }),

            referrers: HashMap::default(),
            memo: HashMap::default(),
            memoised: Vec::new(),
            postponed: None,
            kept_covers: Vec::new(),
            pending: PendingCovers::default(),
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

    /// A value of the graph, with a class or an individual as its term.
    #[inline]
    pub fn read(&self, value: MemberValue) -> Value {
        let term = value
            .object()
            .filter(|&id| self.census.term_blocks.contains(&self.graph.block(id)))
            .and_then(|id| self.census.term_of.get(&id));
        term.map_or(value.into(), |&(term, kind)| Value::Term(term, kind))
    }

    /// Copies a pending instance, and those inside it, to the kept ones.
    pub fn keep(&mut self, instance: InstanceId) -> InstanceId {
        if !instance.is_pending() {
            return instance;
        }
        let it = &self.store[instance];
        let mut copy = it.clone();
        copy.private_parts.iter_mut().for_each(|it| *it = self.keep(*it));
        for entry in &mut copy.entries {
            if let Value::Instance(inner, _) = &mut entry.value {
                *inner = self.keep(*inner);
            }
        }
        let covers = self.covers(instance).to_vec();
        self.keep_record(copy, covers)
    }

    pub fn keep_record(&mut self, record: Instance, covers: Vec<Cover>) -> InstanceId {
        if self.purpose == Purpose::Explain {
            self.kept_covers.push(covers);
        }
        self.store.keep(record)
    }

    /// What an instance accounts for itself, apart from the instances that are its values.
    pub fn covers(&self, instance: InstanceId) -> &[Cover] {
        match instance.is_pending() {
            true => &self.pending.covers[self.pending.ranges[instance.index()].clone()],
            false => self.kept_covers.get(instance.index()).map_or(&[], Vec::as_slice),
        }
    }

    /// Frees the covers of an instance that nothing else will be made of.
    pub fn forget_covers(&mut self, instance: InstanceId) {
        self.pending.ranges[instance.index()] = 0..0;
    }

    /// What takes long to free.
    pub fn into_leavings(self) -> impl Send + use<> {
        (self.store, self.kept_covers)
    }

    pub fn clear_pending(&mut self) {
        self.store.clear_pending();
        self.pending.ranges.clear();
        self.pending.covers.clear();
    }

    /// The object that a value stands for.
    pub(super) fn object(&self, value: Value) -> Option<Id> {
        match value {
            Value::Term(term, kind) => self.census.object_of.get(&(term, kind as u8)).copied(),
            _ => self.world().object(value),
        }
    }
}
