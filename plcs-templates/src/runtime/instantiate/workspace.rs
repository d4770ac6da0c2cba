//! What every stage works on.

use plcs_psm::ReferenceData;
use plcs_psm::model::Block;
use plcs_psm::raw::{Graph, Id, MemberValue, in_utc};

use super::drafts::{Draft, Drafts, Link, Pending, Seat};
use super::overlap::Overlap;
use super::past::Past;
use crate::runtime::definition::{KNOWN, Shape, traits};
use crate::runtime::identity::{Index, ListKind};
use crate::runtime::instances::{DraftId, InstanceId, Origin, Spot, Store, Value, World};
use crate::runtime::rules::Fault;

/// A dataset, and the record in hand.
pub(super) struct Workspace<'a> {
    pub graph: &'a mut Graph,
    pub terms: &'a mut ReferenceData,
    pub store: &'a mut Store,
    pub index: &'a mut Index,
    pub drafts: &'a mut Drafts,
    pub overlap: &'a mut Overlap,
    pub past: &'a mut Past,
    pub faults: Vec<Fault>,
}

/// The record in hand cannot be added, and the faults say why.
pub(crate) struct Refused;

impl Workspace<'_> {
    pub fn world(&self) -> World<'_> {
        World { graph: self.graph, terms: self.terms, store: self.store }
    }

    pub fn refuse(&mut self, rule: &'static str, origin: Origin, message: String) -> Refused {
        self.faults.push(Fault::error(rule, origin, message));
        Refused
    }

    pub fn show(&self, id: Id) -> String {
        self.world().show(Value::Object(id))
    }

    /// A contradiction of what the first mention of an object said.
    pub fn contradiction(&self, of: Id, origin: Origin, message: String) -> Fault {
        Fault::error("contradiction", origin, message).involving(self.index.maker(of).map(|it| it.origin))
    }

    pub fn origin_of(&self, draft: DraftId) -> Origin {
        self.store[self.drafts[draft].instance].origin
    }

    pub fn block_of(&self, value: Value) -> Option<Block> {
        match value {
            Value::Draft(draft) => Some(self.drafts[draft].block),
            Value::Object(id) => Some(self.graph.block(id)),
            Value::Term(_, kind) => Some(KNOWN.block_of(kind)),
            _ => None,
        }
    }

    /// What the order and the repeats of a member of a draft mean.
    pub fn list_kind(&self, draft: DraftId, member: u8) -> ListKind {
        let Draft { block, instance, .. } = self.drafts[draft];
        ListKind::of_member(block, &block.members()[usize::from(member)], self.store[instance].shape)
    }

    /// Whether a draft is an identifier that names its owner, and so is shared by all who give it.
    pub fn is_naming(&self, draft: DraftId) -> bool {
        let names = |owner: Link| self.block_of(owner.value).is_some_and(|it| traits(it).ids == Some(owner.member));
        self.drafts[draft].block == KNOWN.identifier && self.drafts[draft].owner.is_none_or(names)
    }

    /// Makes a pending instance with no values.
    pub fn start_instance(&mut self, shape: Shape, origin: Origin, seat: Option<Seat>) -> InstanceId {
        self.drafts.pending.push(Pending { seat, ..Pending::default() });
        self.store.start(shape, origin)
    }

    /// Puts an object that has no owner in an owning member.
    pub fn adopt(&mut self, owner: Id, member: u8, child: Id, origin: Origin) -> Result<(), Refused> {
        if let Some(fault) = self.overflow(owner, member, MemberValue::Object(child), origin) {
            self.faults.push(fault);
            return Err(Refused);
        }
        if self.graph.outwards(owner).any(|it| it == child) {
            return Err(self.refuse("ownership", origin, format!("{} would own itself", self.show(child))));
        }
        self.graph.adopt(owner, member, child);
        self.index.note_change(self.graph, owner);
        Ok(())
    }

    /// The contradiction, if a member has no room for another value.
    pub fn overflow(&self, id: Id, member: u8, value: MemberValue, origin: Origin) -> Option<Fault> {
        let held = self.graph.get(id, member);
        let (first, member) = (*held.first()?, &self.graph.block(id).members()[usize::from(member)]);
        (held.len() >= member.count.max as usize).then(|| {
            let [first, second] = [first, value].map(|it| self.world().show(it.into()));
            let (name, count, shown) = (&member.field, member.count, self.show(id));
            self.contradiction(
                id,
                origin,
                format!("`{name}` of {shown} takes [{count}], and cannot have {second} beside {first}"),
            )
        })
    }
}

impl Workspace<'_> {
    /// Notes each identified instance of the record in hand that the graph may have, though the store has not.
    pub fn note_strangers(&mut self) {
        let Some(strangers) = &mut self.past.strangers else { return };
        let first_new = self.index.fresh(self.graph).next().unwrap_or(Id(u32::MAX));
        for instance in self.store.pending_ids() {
            let (stored, pending) = (&self.store[instance], &self.drafts[instance]);
            let Some(template) = stored.template().filter(|it| !it.plan().inline_only) else { continue };
            if pending.identity.is_some_and(|key| self.index.instance(key).is_none()) {
                let subjects = std::iter::successors(pending.subject, |it| {
                    self.drafts[it.instance().filter(|it| it.is_pending())?].subject
                });
                let subject = subjects.last().and_then(Value::draft).and_then(|it| self.drafts[it].object.done());
                let Some(subject) = subject.filter(|&it| it < first_new) else { continue };
                // The file may have another version or view than the record would make.
                let ports = self.store.ports(instance).iter().map(|port| port.filter(|&it| it < first_new)).collect();
                let spot = Spot::new(template, ports, subject);
                let is_first = spot.port == Spot::new(template, self.store.ports(instance).to_vec(), subject).port;
                strangers.push(if is_first { spot } else { Spot { object: subject, port: None, ..spot } });
            }
        }
    }

    /// Whether two values are dates of one moment.
    pub fn is_same_moment(&self, a: MemberValue, b: MemberValue) -> bool {
        let (MemberValue::Text(a), MemberValue::Text(b)) = (a, b) else { return false };
        in_utc(self.graph.text(a)).is_some_and(|it| it == self.graph.text(b))
    }
}
