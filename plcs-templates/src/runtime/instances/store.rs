//! Template instances as the run time holds them, whether records gave them or the recogniser found them.

use foldhash::HashMap;
use plcs_psm::raw::{Graph, Id};

use super::entry::{ByField, Entry};
use super::instance::Instance;
use super::kept::Kept;
use super::origin::Origin;
use super::value::InstanceId;
use crate::runtime::definition::{KNOWN, Shape};

#[derive(Default)]
pub(crate) struct Store {
    pub kept: Kept,
    /// How many of those an edit may have made untrue.
    pub forgotten: usize,
    pub pending: PendingInstances,
    /// For each code, the `SetMembership` and `SubsetMember` objects that may put it in a class.
    pub memberships: HashMap<Id, Vec<Id>>,
}

/// Those of the record or the match in hand. Most are private parts, which are then thrown away.
#[derive(Default)]
pub(crate) struct PendingInstances {
    instances: Vec<Instance>,
    /// The entries and the ports of each. Those beyond the last instance are kept for their allocations.
    lists: Vec<(Vec<Entry>, Vec<Option<Id>>)>,
}

impl PendingInstances {
    pub fn len(&self) -> usize {
        self.instances.len()
    }
}

impl Store {
    /// Makes a pending instance with no values.
    pub fn start(&mut self, shape: Shape, origin: Origin) -> InstanceId {
        let PendingInstances { instances, lists } = &mut self.pending;
        match lists.get_mut(instances.len()) {
            Some((entries, ports)) => {
                entries.clear();
                ports.clear();
            }
            None => lists.push(Default::default()),
        }
        instances.push(Instance::new(shape, origin));
        InstanceId::pending(instances.len() - 1)
    }

    /// An instance's own values, by field.
    #[inline]
    pub fn entries(&self, id: InstanceId) -> &[Entry] {
        if id.is_pending() { &self.pending.lists[id.index()].0 } else { self.kept.entries(id) }
    }

    #[inline]
    pub fn entries_mut(&mut self, id: InstanceId) -> &mut Vec<Entry> {
        if id.is_pending() { &mut self.pending.lists[id.index()].0 } else { self.kept.entries_mut(id) }
    }

    #[inline]
    pub fn ports(&self, id: InstanceId) -> &[Option<Id>] {
        if id.is_pending() { &self.pending.lists[id.index()].1 } else { self.kept.ports(id) }
    }

    /// Of a pending instance. A kept one has all its ports from the start.
    pub fn ports_mut(&mut self, pending: InstanceId) -> &mut Vec<Option<Id>> {
        debug_assert!(pending.is_pending());
        &mut self.pending.lists[pending.index()].1
    }

    /// Adds a value after the others of its field, and returns its place.
    #[inline]
    pub fn insert(&mut self, id: InstanceId, entry: Entry) -> usize {
        let entries = self.entries_mut(id);
        if entries.last().is_none_or(|last| last.field <= entry.field) {
            entries.push(entry);
            return entries.len() - 1;
        }
        let at = entries.range(entry.field).end;
        entries.insert(at, entry);
        at
    }

    /// The instance that holds the values of a field: this one, or else its lender.
    #[inline]
    pub fn holder(&self, id: InstanceId, field: u16) -> InstanceId {
        self[id].lender().filter(|_| !self.entries(id).has(field)).unwrap_or(id)
    }

    /// The values of a field, borrowed ones too.
    #[inline]
    pub fn get(&self, id: InstanceId, field: u16) -> &[Entry] {
        self.entries(self.holder(id, field)).of(field)
    }

    /// The values of each field that has any, borrowed ones too.
    pub fn runs(&self, id: InstanceId) -> impl Iterator<Item = &[Entry]> + Clone {
        let lent = self[id].lender().map_or(&[][..], |it| self.entries(it));
        let (mut own, mut lent) = (self.entries(id).runs().peekable(), lent.runs().peekable());
        std::iter::from_fn(move || match (own.peek(), lent.peek()) {
            (Some(a), Some(b)) if b[0].field < a[0].field => lent.next(),
            _ => own.next().or_else(|| lent.next()),
        })
    }

    pub fn pending_ids(&self) -> impl Iterator<Item = InstanceId> + use<> {
        (0..self.pending.len()).map(InstanceId::pending)
    }

    /// Keeps an instance that has the ports of a pending one.
    pub fn keep_like(&mut self, pending: InstanceId, instance: Instance, entries: &[Entry]) -> InstanceId {
        self.kept.push(instance, entries, &self.pending.lists[pending.index()].1)
    }

    /// Gives a kept instance that has no values those of a pending one, as far as `kept_as` takes them.
    pub fn fill_from(&mut self, kept: InstanceId, pending: InstanceId, kept_as: impl Fn(Entry) -> Option<Entry>) {
        self.kept.fill(kept, self.pending.lists[pending.index()].0.iter().copied().filter_map(kept_as));
    }

    pub fn clear_pending(&mut self) {
        self.pending.instances.clear();
    }

    /// Notes an object if it puts a code in a class.
    pub fn note_membership(&mut self, graph: &Graph, id: Id) {
        if let Some((code, _)) = membership(graph, id) {
            self.memberships.entry(code).or_default().push(id);
        }
    }
}

/// The member and the set of a `SetMembership`, or the subset and the superset of a `SubsetMember`.
pub(crate) fn membership(graph: &Graph, id: Id) -> Option<(Id, Id)> {
    if id.index() >= graph.len() || ![KNOWN.set_membership, KNOWN.subset_member].contains(&graph.block(id)) {
        return None;
    }
    Some((graph.get(id, 0).first()?.object()?, graph.get(id, 1).first()?.object()?))
}

impl std::ops::Index<InstanceId> for Store {
    type Output = Instance;

    #[inline]
    fn index(&self, id: InstanceId) -> &Instance {
        &(if id.is_pending() { &self.pending.instances } else { &self.kept.instances })[id.index()]
    }
}

impl std::ops::IndexMut<InstanceId> for Store {
    #[inline]
    fn index_mut(&mut self, id: InstanceId) -> &mut Instance {
        &mut (if id.is_pending() { &mut self.pending.instances } else { &mut self.kept.instances })[id.index()]
    }
}
