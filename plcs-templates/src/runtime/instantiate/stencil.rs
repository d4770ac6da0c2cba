//! Records that differ only in their numbers, texts and references make objects of the same pattern. The first of
//! them is built in full, and its drafts are kept as a stencil from which the rest are stamped out.
//!
//! This holds only for a flat record in which nothing has an identifier, such as a reading.

use foldhash::HashMap;
use plcs_psm::model::{Block, Count, Form, Member};
use plcs_psm::raw::{Id, MemberValue, Packed};

use super::drafts::Link;
use super::workspace::Workspace;
use crate::runtime::definition::{KNOWN, member_type};
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::plan::{SourcePlan, exact_real};
use crate::runtime::shortcuts::Shortcut;
use crate::runtime::sorting::LeanSort;

/// Beyond these, records are too varied for stencils to pay.
const MAX_VALUES: usize = 32;
const MAX_STENCILS: usize = 4096;

#[derive(Default)]
pub(super) struct Stencils {
    /// `None` for a pattern that cannot have one.
    by_pattern: HashMap<Box<[u64]>, Option<Stencil>>,
    /// What the record in hand has in common with all that make the same objects. Empty if it is not flat.
    pattern: Vec<u64>,
}

#[derive(Default)]
struct Stencil {
    objects: Vec<Block>,
    /// Each an object, a member of it and a value for that.
    links: Vec<(Operand, u8, Operand)>,
    adoptions: Vec<(Operand, u8, Operand)>,
    ports: Vec<Option<Operand>>,
}

#[derive(Clone, Copy)]
enum Operand {
    Fixed(MemberValue),
    /// One of the objects that the record makes.
    New(u32),
    /// One of the record's values, at a port, and the member that takes it unless it is an owner.
    Given(usize, u16, Option<&'static Member>),
}

impl Stencils {
    /// For when objects that they may point at have gone.
    pub fn clear(&mut self) {
        self.by_pattern.clear();
    }

    /// Makes the objects of the record in hand, if there is a stencil for its pattern.
    pub fn stamp(&mut self, work: &mut Workspace<'_>, root: InstanceId) -> bool {
        if self.read_pattern(work, root).is_none() {
            self.pattern.clear();
        }
        let Some(Some(stencil)) = self.by_pattern.get(&self.pattern[..]) else { return false };
        let (first, mut ports) = (work.graph.len() as u32, std::mem::take(work.store.ports_mut(root)));
        let value = |operand: Operand| match operand {
            Operand::Fixed(value) => Some(value),
            Operand::New(at) => Some(MemberValue::Object(Id(first + at))),
            Operand::Given(at, port, member) => match work.store.entries(root)[at].value {
                Value::Instance(inner, _) => work.store.ports(inner)[usize::from(port)].map(MemberValue::Object),
                value => member.map_or(value, |it| value.widened(member_type(it))).as_member(),
            },
        };
        for &block in &stencil.objects {
            work.index.create(work.graph, block, true);
        }
        for &(holder, member, operand) in &stencil.links {
            if let (Some(MemberValue::Object(holder)), Some(value)) = (value(holder), value(operand)) {
                work.graph.push(holder, member, value);
            }
        }
        for &(owner, member, child) in &stencil.adoptions {
            if let (Some(MemberValue::Object(owner)), Some(MemberValue::Object(child))) = (value(owner), value(child)) {
                work.graph.adopt(owner, member, child);
            }
        }
        ports.extend(stencil.ports.iter().map(|&port| value(port?)?.object()));
        *work.store.ports_mut(root) = ports;
        true
    }

    /// Keeps the record that has just been committed as the stencil for its pattern.
    pub fn cut(&mut self, work: &mut Workspace<'_>, root: InstanceId) {
        if !self.pattern.is_empty()
            && self.by_pattern.len() < MAX_STENCILS
            && !self.by_pattern.contains_key(&self.pattern[..])
        {
            self.by_pattern.insert(self.pattern[..].into(), Stencil::cut(work, root));
        }
    }

    fn read_pattern(&mut self, work: &Workspace<'_>, root: InstanceId) -> Option<()> {
        let (pattern, record) = (&mut self.pattern, &work.store[root]);
        let is_flat = work.store.pending.len() == 1
            && work.store.entries(root).len() <= MAX_VALUES
            && work.drafts.directives.is_empty()
            && Shortcut::Stencils.is_on();
        pattern.clear();
        pattern.push(std::ptr::from_ref(record.template().filter(|_| is_flat)?.plan).addr() as u64);
        let block = |id: Option<Id>| id.map_or(0, |it| u64::from(work.graph.block(it).0) + 1);
        for entry in work.store.entries(root) {
            let (kind, bits) = entry.value.bits();
            pattern.push(u64::from(entry.field) << 8 | u64::from(kind));
            match entry.value {
                Value::Term(..) => pattern.push(bits),
                Value::Object(id) => pattern.push(block(Some(id))),
                Value::Instance(inner, port) => {
                    pattern.push((work.store.ports(inner).len() as u64) << 16 | u64::from(port));
                    pattern.extend(work.store.ports(inner).iter().map(|&it| block(it)));
                }
                // The ledger must see it.
                Value::Integer(Packed(value)) => drop(exact_real(value)?),
                _ => {}
            }
        }
        Some(())
    }
}

impl Stencil {
    fn cut(work: &mut Workspace<'_>, root: InstanceId) -> Option<Self> {
        let plan = work.store[root].template()?.plan();
        let is_flat = work.store.pending.len() == 1 && !work.drafts.any_subject && plan.defaults.is_empty();
        (is_flat && plan.ports.iter().all(|port| matches!(port, SourcePlan::Part(..)))).then_some(())?;
        let new: Vec<Id> = work.index.fresh(work.graph).filter(|&id| work.index.is_loose(id)).collect();
        let place = |id: Id| Some(Operand::New(new.binary_search(&id).ok()? as u32));
        let mut stencil = Self { objects: new.iter().map(|&id| work.graph.block(id)).collect(), ..Self::default() };
        let drafts = &*work.drafts;
        let mut operand = |link: Link, member: Option<&'static Member>| match (link.value, link.ticket) {
            (Value::Draft(draft), _) => {
                drafts[draft].object.done().map(|id| place(id).unwrap_or(Operand::Fixed(MemberValue::Object(id))))
            }
            (Value::Term(term, kind), _) => {
                Some(Operand::Fixed(MemberValue::Object(work.index.term_object(work.graph, work.terms, term, kind))))
            }
            (_, Some(ticket)) => Some(Operand::Given(ticket.index(), link.port, member)),
            (value, None) => value.as_member().map(Operand::Fixed),
        };
        let mut adopted = Vec::new();
        for (draft, id) in drafts.ids().filter_map(|it| Some((&drafts[it], drafts[it].object.done()?))) {
            let Some(this) = place(id) else {
                // A shared object is the same one next time only if all that it is made of is.
                let is_fixed = |&link: &Link| matches!(operand(link, None), Some(Operand::Fixed(_)));
                (draft.block != KNOWN.identifier && draft.links.iter().chain(&draft.owner).all(is_fixed))
                    .then_some(())?;
                continue;
            };
            for run in draft.links.chunk_by(|a, b| a.member == b.member) {
                let member = &draft.block.members()[usize::from(run[0].member)];
                // Whether a set keeps a value depends on the others.
                (run.len() == 1 || member.form != Form::Refs).then_some(())?;
                for &link in run {
                    match operand(link, Some(member))? {
                        Operand::New(_) if link.owns => {}
                        _ if link.owns => return None,
                        value => stencil.links.push((this, link.member, value)),
                    }
                }
            }
            if let Some(owner) = draft.owner {
                adopted.push((id, (operand(owner, None)?, owner.member, this)));
            }
        }
        for &(id, (owner, ..)) in &adopted {
            let (holder, member) = work.graph.owner(id)?;
            // An object that was there before may run out of room.
            (matches!(owner, Operand::New(_))
                || work.graph.block(holder).members()[usize::from(member)].count == Count::ANY)
                .then_some(())?;
        }
        // A new owner adopts in the order of its links, and any other in the order of the drafts.
        let position = |id: Id| {
            let (owner, member) = work.graph.owner(id).filter(|&(owner, _)| place(owner).is_some())?;
            work.graph.get(owner, member).iter().position(|it| it.object() == Some(id))
        };
        adopted.lean_sort_by_key(|&(id, _)| position(id));
        stencil.adoptions = adopted.into_iter().map(|(_, adoption)| adoption).collect();
        stencil.ports = work
            .store
            .ports(root)
            .iter()
            .map(|port| port.map(|id| place(id).unwrap_or(Operand::Fixed(MemberValue::Object(id)))))
            .collect();
        Some(stencil)
    }
}
