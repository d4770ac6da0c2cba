//! One attempt at the records of a graph: which record makes each object so far, and what must be banned next time.

use foldhash::{HashMap, HashSet};
use plcs_psm::raw::{Graph, Id};

use super::survey::Survey;
use crate::runtime::instances::InstanceId;
use crate::runtime::recognise::layout::{Aside, Layout};
use crate::runtime::recognise::matcher::{Bans, Fact, Gate, PartPath, Recogniser};
use crate::runtime::recognise::resolve::Resolver;

pub(super) struct Coverage<'a> {
    pub resolver: Resolver<'a>,
    pub graph: &'a Graph,
    pub survey: Survey,
    pub layout: Layout,
    pub makers: Vec<Option<Maker>>,
    /// For each object, the chosen instance that has it on a port of its own.
    pub exposed_by: Vec<Option<InstanceId>>,
    pub taken: HashSet<InstanceId>,
    /// The objects that a property owns, and the identifiers that a directive gives.
    pub given: HashSet<Id>,
    pub supplied: HashSet<Id>,
    /// The block records that add to an object which another record makes.
    pub extensions: HashSet<InstanceId>,
    /// For an object with several identifiers, the most that one record gives. Only that makes them one object's.
    pub joined: HashMap<Id, usize>,
    pub has_rivals: bool,
    pub next: Lessons,
    /// For an instance, where each of its objects is, if that can be named.
    addresses: HashMap<InstanceId, HashMap<Id, Option<(PartPath, Gate)>>>,
    /// Where each aside is in its instance's list.
    aside_places: HashMap<(InstanceId, Id), usize>,
}

/// What the earlier attempts have taught.
#[derive(Clone, Default)]
pub(super) struct Lessons {
    pub bans: Bans,
    /// The instances, by template and anchor, that add nothing to another which has the ports that are needed.
    pub passed_over: HashSet<(&'static str, Id)>,
    /// Whether it matters which instance comes first, so that they must be taken in an order of their content.
    pub is_thorough: bool,
}

/// The record that makes an object.
#[derive(Clone, Copy)]
pub(super) struct Maker {
    /// The instance that has it as a part, and the outermost that this is inline in.
    pub instance: InstanceId,
    pub outermost: InstanceId,
    /// The bits of the members that records have given it.
    pub carried: u32,
    pub lookup: Lookup,
}

/// How `build` tells whether it has an object already.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lookup {
    /// It does not.
    Loose,
    /// An equal one that its owner has from another identified record will do.
    Twin,
    /// By its identifier or its key.
    Key,
    /// It is written as a block record, and is never said again.
    Residue,
}

impl Lessons {
    pub fn count(&self) -> usize {
        let Bans { reserved, yielded, hidden } = &self.bans;
        reserved.len() + yielded.len() + hidden.len() + self.passed_over.len() + usize::from(self.is_thorough)
    }
}

impl<'a> Coverage<'a> {
    pub fn new(resolver: Resolver<'a>, survey: Survey, lessons: Lessons) -> Self {
        let graph = resolver.recogniser.graph;
        Self {
            resolver,
            graph,
            survey,
            layout: Layout::default(),
            makers: vec![None; graph.len()],
            exposed_by: vec![None; graph.len()],
            taken: HashSet::default(),
            given: HashSet::default(),
            supplied: HashSet::default(),
            extensions: HashSet::default(),
            joined: HashMap::default(),
            has_rivals: false,
            next: lessons,
            addresses: HashMap::default(),
            aside_places: HashMap::default(),
        }
    }

    pub fn found(&self) -> &Recogniser<'a> {
        &self.resolver.recogniser
    }

    pub fn maker(&self, id: Id) -> Option<Maker> {
        self.makers[id.index()]
    }

    /// Keeps an object from every template next time.
    pub fn reserve(&mut self, id: Id) {
        self.next.bans.reserved.insert(id);
    }

    /// What an instance says of one of its objects beside its values. If the object has no name there, it is reserved.
    pub fn aside(&mut self, instance: InstanceId, id: Id) -> Option<&mut Aside> {
        if !self.aside_places.contains_key(&(instance, id)) {
            let Some((part, item)) = self.address(instance, id) else {
                // Only a thorough attempt keeps every note.
                self.next.bans.reserved.extend(self.resolver.recogniser.breaks_ties.then_some(id));
                self.next.is_thorough = true;
                return None;
            };
            let asides = self.layout.asides.entry(instance).or_default();
            self.aside_places.insert((instance, id), asides.len());
            asides.push(Aside::new(id, part, item));
        }
        self.layout.asides.get_mut(&instance)?.get_mut(self.aside_places[&(instance, id)])
    }

    fn address(&mut self, instance: InstanceId, id: Id) -> Option<(String, Gate)> {
        let found = &self.resolver.recogniser;
        let Some(plan) = found.store[instance].template().map(|it| it.plan()) else {
            return Some((String::new(), None));
        };
        let addresses = self.addresses.entry(instance).or_insert_with(|| {
            let (mut by_object, mut holders) = (HashMap::default(), HashMap::default());
            // What a lender has is written in another instance.
            for note in found
                .notes(instance)
                .iter()
                .filter(|_| !found.store.ports(instance).is_empty() || plan.ports.is_empty())
            {
                let Fact::Part { path, .. } = note.fact else { continue };
                let address = path.outermost().map(|part| (path, note.gate.filter(|_| plan.is_repeated(part))));
                let member = path.is_literal.then(|| found.graph.owner(note.id).map(|(_, member)| member));
                // Two objects under one name, or one under two, are beyond a directive.
                let other = *holders.entry((address, member)).or_insert(note.id);
                let is_clear = other == note.id && by_object.get(&note.id).is_none_or(|&it| it == address);
                by_object.extend([other, note.id].map(|id| (id, address.filter(|_| is_clear))));
            }
            by_object
        });
        let (path, item) = (*addresses.get(&id)?)?;
        let mut names = path.names(plan);
        if path.is_literal {
            let (owner, member) = self.graph.owner(id)?;
            names.push(&self.graph.block(owner).members()[usize::from(member)].field);
        }
        Some((names.join("."), item))
    }
}
