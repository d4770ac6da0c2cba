//! Picks the instances that explain a file: the outermost first, then any that adds something.

use foldhash::HashSet;
use plcs_psm::raw::Id;

use super::matcher::{Cover, Recogniser};
use super::resolve::{Resolver, is_used};
use super::tally::Tally;
use crate::runtime::definition::KNOWN;
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::plan::member_bit;

pub(crate) struct Explanation<'a> {
    pub resolver: Resolver<'a>,
    pub coverage: Coverage,
    /// The instances that were picked for their own sake, and the block records of the leftovers.
    pub roots: Vec<InstanceId>,
    /// The leftovers that no block record can hold.
    pub unwritable: Vec<Id>,
}

pub(crate) struct Coverage {
    /// For each object that is explained, the bits of the members that are, and [`EXPLAINED`].
    members: Vec<u64>,
    /// For each object, the instance that has it on a port of its own.
    exposed_by: Vec<Option<InstanceId>>,
    taken: Vec<bool>,
    covers: Vec<Cover>,
    needed: Vec<InstanceId>,
}

/// No block has a value in the member with this bit.
const EXPLAINED: u64 = 1 << 63;

impl<'a> Explanation<'a> {
    pub fn choose(mut resolver: Resolver<'a>) -> Self {
        let objects = resolver.recogniser.graph.len();
        let mut coverage = Coverage {
            members: vec![0; objects],
            exposed_by: vec![None; objects],
            taken: Vec::new(),
            covers: Vec::new(),
            needed: Vec::new(),
        };
        let mut roots = Vec::new();
        for &template in resolver.templates.iter().filter(|it| !it.plan().inline_only) {
            resolver.recogniser.for_each(template, is_used(&resolver.templates, template), &mut |found, instance| {
                roots.extend(coverage.consider(found, instance));
            });
        }
        Self { resolver, coverage, roots, unwritable: Vec::new() }
    }

    /// Ends the questions of what is explained, and returns the one that is left: which values of the explained objects
    /// their templates do not carry.
    pub fn lost_values(&mut self) -> impl Fn() -> Tally + Send + Sync + use<'a> {
        let (graph, members) = (self.resolver.recogniser.graph, std::mem::take(&mut self.coverage.members));
        move || {
            let mut lost = Tally::default();
            for (id, &carried) in graph.ids().zip(&members).filter(|&(_, &carried)| carried != 0) {
                for (member, _) in graph.members(id).filter(|&(member, _)| carried & member_bit(member) == 0) {
                    let member = &graph.block(id).members()[usize::from(member)];
                    if !member.owns() {
                        lost.add(&format!("{}.{}", graph.block(id), member.name));
                    }
                }
            }
            lost
        }
    }

    /// Those of the objects that some template would put on a port.
    pub fn exposable_elsewhere(&mut self, objects: &[Id]) -> HashSet<Id> {
        objects.iter().copied().filter(|&id| self.resolver.by_template(id, false, |_, _| true).is_some()).collect()
    }
}

impl Coverage {
    pub fn is_explained(&self, id: Id) -> bool {
        self.members[id.index()] != 0
    }

    /// The chosen instance that has an object on a port, at that port.
    pub fn exposing(&self, found: &Recogniser<'_>, id: Id) -> Option<Value> {
        let instance = self.exposed_by[id.index()]?;
        let port = found.store[instance].ports.iter().position(|&it| it == Some(id))?;
        Some(Value::Instance(instance, port as u16))
    }

    pub fn expose(&mut self, id: Id, by: InstanceId) {
        self.exposed_by[id.index()].get_or_insert(by);
    }

    /// Marks the shared objects that an inline instance makes, if it says all of them.
    pub fn note_shared(&mut self, found: &Recogniser<'_>, instance: InstanceId) {
        let graph = found.graph;
        if found.store[instance].template().is_some_and(|it| it.plan().inline_only) {
            for cover in found.covers(instance).iter().filter(|it| !it.own && graph.owner(it.id).is_none()) {
                if graph.members(cover.id).count() == 1 && !self.is_explained(cover.id) {
                    self.members[cover.id.index()] = u64::MAX;
                }
            }
        }
    }

    /// Takes an instance if it explains something new, and would not make a second copy of anything.
    fn consider(&mut self, found: &mut Recogniser<'_>, instance: InstanceId) -> Option<InstanceId> {
        let repeats = |it: &Cover| it.own && self.is_explained(it.id);
        if !found.store[instance].is_identified && found.covers(instance).iter().any(repeats) {
            return None;
        }
        self.covers.clear();
        gather(found, instance, &mut self.covers, &mut self.needed);
        if self.covers.iter().all(|it| self.is_explained(it.id)) {
            self.needed.clear();
            return None;
        }
        if instance.is_pending() {
            found.forget_covers(instance);
        }
        let kept = found.keep(instance);
        self.take(found, kept);
        while let Some(needed) = self.needed.pop() {
            if self.taken.get(needed.index()) != Some(&true) {
                gather(found, needed, &mut self.covers, &mut self.needed);
                self.take(found, needed);
            }
        }
        Some(kept)
    }

    /// Marks an instance as chosen, and the gathered covers as explained.
    fn take(&mut self, found: &Recogniser<'_>, instance: InstanceId) {
        self.taken.resize(self.taken.len().max(instance.index() + 1), false);
        self.taken[instance.index()] = true;
        for cover in self.covers.drain(..) {
            self.members[cover.id.index()] |= cover.members | EXPLAINED;
        }
        let stored = &found.store[instance];
        for (port, id) in (0..).zip(&stored.ports) {
            if let Some(id) = id.filter(|_| stored.template().is_some_and(|it| it.plan().is_own_port(port))) {
                self.expose(id, instance);
            }
        }
    }
}

/// Pushes what an instance and the inline ones in it cover, and the other instances that they need.
pub(super) fn gather(
    found: &Recogniser<'_>,
    instance: InstanceId,
    covers: &mut Vec<Cover>,
    needed: &mut Vec<InstanceId>,
) {
    covers.extend_from_slice(found.covers(instance));
    for inner in found.store[instance].entries.iter().filter_map(|it| it.value.instance()) {
        match found.store[inner].template().is_some_and(|it| it.plan().inline_only) {
            true => gather(found, inner, covers, needed),
            false => needed.push(inner),
        }
    }
}

pub(super) fn is_term(found: &Recogniser<'_>, id: Id) -> bool {
    [KNOWN.class, KNOWN.individual].contains(&found.graph.block(id))
}
