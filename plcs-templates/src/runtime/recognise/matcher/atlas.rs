//! What the recogniser knows of a graph, kept up to date between searches, so that a small search needs no scan.

use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock, Mutex, OnceLock};

use foldhash::HashMap;
use plcs_psm::ReferenceData;
use plcs_psm::model::Block;
use plcs_psm::raw::{Graph, Id, MemberValue, Pointer, Symbol};

use super::frame::Stacks;
use super::recogniser::{Census, Purpose, Recogniser};
use crate::runtime::definition::{Definition, KNOWN, is_naming};
use crate::runtime::instances::Store;

static NOTHING: LazyLock<Graph> = LazyLock::new(Graph::default);

pub(crate) struct Atlas {
    census: Arc<Census>,
    terms: ReferenceData,
    declared: Vec<&'static Definition>,
    memberships: HashMap<Id, Vec<Id>>,
    /// The recogniser's own indexes of referrers, for the members that a search has followed backwards.
    followed: HashMap<(Block, u8), Vec<(Id, Id)>>,
    stacks: Stacks,
    links: Links,
    /// How many objects have been entered.
    seen: usize,
}

/// The ways into a graph that it does not hold itself.
#[derive(Default)]
pub(crate) struct Links {
    /// A target, the block of what refers to it, that object and its member.
    referrers: BTreeSet<(Id, Block, Id, u8)>,
    identifiers: HashMap<Symbol, Vec<Id>>,
}

impl Links {
    pub fn referrers(&self, id: Id) -> impl Iterator<Item = Id> {
        self.referrers.range((id, Block(0), Id(0), 0)..).take_while(move |it| it.0 == id).map(|it| it.2)
    }

    pub fn referrers_of_block(&self, id: Id, block: Block) -> impl Iterator<Item = Id> {
        self.referrers.range((id, block, Id(0), 0)..=(id, block, Id(u32::MAX), u8::MAX)).map(|it| it.2)
    }

    /// The objects that have an identifier with this text.
    pub fn named(&self, graph: &Graph, text: &str) -> Vec<Id> {
        let identifiers = graph.symbol(text).and_then(|it| self.identifiers.get(&it)).into_iter().flatten();
        identifiers.filter(|&&it| is_naming(graph, it)).filter_map(|&it| Some(graph.owner(it)?.0)).collect()
    }
}

impl Atlas {
    pub fn new(graph: &Graph, terms: ReferenceData) -> Self {
        let Recogniser { census, terms, stacks, .. } = Recogniser::new(&NOTHING, terms, Purpose::Find);
        let (memberships, followed, links) = Default::default();
        // The first search enters every object, so what has changed before that does not matter.
        graph.take_changed_pointers();
        Self { census, terms, declared: Vec::new(), memberships, followed, stacks, links, seen: 0 }
    }

    /// Runs `search` with a recogniser that has found nothing yet. It must hand that back.
    pub fn search<'a, T>(
        mut self,
        graph: &'a Graph,
        templates: &[&'static Definition],
        purpose: Purpose,
        search: impl FnOnce(Recogniser<'a>, &Links) -> (Recogniser<'a>, T),
    ) -> (Self, T) {
        for &template in templates {
            if !self.declared.iter().any(|it| it.is(template)) {
                // Where a prefix is taken, the template's terms are still known by their full IRIs.
                template.declare_reference_data(&mut self.terms).ok();
                self.declared.push(template);
            }
        }
        self.catch_up(graph);
        let Self { census, terms, declared, memberships, followed, stacks, links, seen } = self;
        let mut found = Recogniser::with_census(&NOTHING, terms, Store::default(), census, purpose);
        (found.graph, found.stacks, found.store.memberships, found.indexes.referrers) =
            (graph, stacks, memberships, followed);
        let (Recogniser { census, terms, store, indexes, stacks, .. }, outcome) = search(found, &links);
        let (memberships, followed) = (store.memberships, indexes.referrers);
        (Self { census, terms, declared, memberships, followed, stacks, links, seen }, outcome)
    }

    fn catch_up(&mut self, graph: &Graph) {
        let mut pointers = graph.take_changed_pointers();
        let census = Arc::get_mut(&mut self.census).expect("no search outlives its call");
        (census.colours, census.labels) = (OnceLock::new(), Mutex::default());
        // What an undone record pointed from may be gone, and its number another's.
        pointers.retain(|it| it.source.index() < self.seen);
        let (old, mut store) = (pointers.len(), Store::default());
        store.memberships = std::mem::take(&mut self.memberships);
        for id in (self.seen as u32..graph.len() as u32).map(Id) {
            let block = graph.block(id);
            census.by_block[block.index()].push(id);
            store.note_membership(graph, id);
            if let Some((iri, kind)) = KNOWN.term_of(graph, id) {
                let term = self.terms.intern(iri);
                census.term_of.insert(id, (term, kind));
                let first = census.object_of.entry((term, kind as u8)).or_insert(id);
                *first = if graph.is_removed(*first) { id } else { *first };
            }
            if let (true, &[MemberValue::Text(text)]) =
                (block == KNOWN.identifier, graph.get(id, KNOWN.identifier_key[0]))
            {
                self.links.identifiers.entry(text).or_default().push(id);
            }
            pointers.extend(graph.pointers(id));
        }
        (self.memberships, self.seen) = (store.memberships, graph.len());
        self.stacks.claimed_by.resize(graph.len(), 0);
        for (at, pointer) in pointers.into_iter().enumerate() {
            self.follow(pointer, at >= old || graph.has(pointer));
        }
    }

    fn follow(&mut self, Pointer { source, block, member, target }: Pointer, is_there: bool) {
        let entry = (target, block, source, member);
        _ = if is_there { self.links.referrers.insert(entry) } else { self.links.referrers.remove(&entry) };
        let Some(pairs) = self.followed.get_mut(&(block, member)) else { return };
        match (pairs.binary_search(&(target, source)), is_there) {
            (Err(at), true) => pairs.insert(at, (target, source)),
            (Ok(at), false) => drop(pairs.remove(at)),
            _ => {}
        }
    }
}
