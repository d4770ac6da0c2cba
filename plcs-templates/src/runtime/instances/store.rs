//! Template instances as the run time holds them, whether records gave them or the recogniser found them.

use std::ops::Range;

use foldhash::HashMap;
use plcs_psm::raw::{Graph, Id};

use super::origin::Origin;
use super::value::{InstanceId, Value};
use crate::runtime::definition::{Definition, KNOWN, Shape};

/// One value of a field.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    pub field: u16,
    pub value: Value,
    pub origin: Origin,
    /// While a record is added: which of its values this is. What a template supplies has none.
    pub ticket: Option<Ticket>,
    /// For an object that was found: whether it belongs to the instance.
    pub is_owned: bool,
}

/// The number of one of the values that a record gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ticket(pub std::num::NonZeroU32);

impl Ticket {
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

impl Entry {
    pub fn new(field: u16, value: Value, origin: Origin) -> Self {
        Self { field, value, origin, ticket: None, is_owned: false }
    }
}

/// The values of one template or block record, in a dataset.
#[derive(Clone)]
pub(crate) struct Instance {
    pub shape: Shape,
    /// By field, ascending.
    pub entries: Vec<Entry>,
    pub ports: Vec<Option<Id>>,
    pub origin: Origin,
    /// Whether it has an identifier of its own.
    pub is_identified: bool,
    /// For one of several that are found at one anchor: the instance that holds the long lists which they share.
    pub lender: Option<InstanceId>,
    /// Whether it was found only as another way to see an instance, and so is not counted.
    pub is_variant: bool,
    /// Few have any, and a large file keeps several instances for each asset.
    pub inner: Option<Box<Inner>>,
}

/// The instances that one has beside its values.
#[derive(Clone, Default)]
pub(crate) struct Inner {
    exposed: Box<[(u16, InstanceId)]>,
    private_parts: Box<[InstanceId]>,
}

#[derive(Default)]
pub(crate) struct Store {
    pub kept: Vec<Instance>,
    /// How many of those an edit may have made untrue.
    pub forgotten: usize,
    /// Those of the record or the match in hand. Most are private parts, which are then thrown away.
    pub pending: Vec<Instance>,
    /// For each code, the `SetMembership` and `SubsetMember` objects that may put it in a class.
    pub memberships: HashMap<Id, Vec<Id>>,
    /// Emptied instances, kept for their allocations.
    spare: Vec<Instance>,
}

impl Instance {
    pub fn new(shape: Shape, entries: Vec<Entry>, ports: Vec<Option<Id>>, origin: Origin) -> Self {
        Self { shape, entries, ports, origin, is_identified: false, lender: None, is_variant: false, inner: None }
    }

    pub fn template(&self) -> Option<&'static Definition> {
        self.shape.template()
    }

    /// The instance on each port that is declared with a template.
    pub fn exposed(&self) -> &[(u16, InstanceId)] {
        self.inner.as_ref().map_or(&[], |it| &it.exposed)
    }

    pub fn set_exposed(&mut self, exposed: Box<[(u16, InstanceId)]>) {
        if !exposed.is_empty() || self.inner.is_some() {
            self.inner.get_or_insert_default().exposed = exposed;
        }
    }

    /// For an instance that is found in order to be checked: its private parts that have checks of their own.
    pub fn private_parts(&self) -> &[InstanceId] {
        self.inner.as_ref().map_or(&[], |it| &it.private_parts)
    }

    pub fn set_private_parts(&mut self, parts: Box<[InstanceId]>) {
        if !parts.is_empty() || self.inner.is_some() {
            self.inner.get_or_insert_default().private_parts = parts;
        }
    }

    /// Where the values of a field are, or would go.
    #[inline]
    pub fn range(&self, field: u16) -> Range<usize> {
        let entries = &self.entries;
        if entries.len() > 16 {
            return entries.partition_point(|it| it.field < field)..entries.partition_point(|it| it.field <= field);
        }
        let start = entries.iter().position(|it| it.field >= field).unwrap_or(entries.len());
        start..start + entries[start..].iter().take_while(|it| it.field == field).count()
    }

    #[inline]
    pub fn get(&self, field: u16) -> &[Entry] {
        &self.entries[self.range(field)]
    }

    /// The values of each field that has any. A long list is passed over without a look at each of its values.
    fn runs(&self) -> impl Iterator<Item = &[Entry]> + Clone {
        let mut rest = &self.entries[..];
        std::iter::from_fn(move || {
            let field = rest.first()?.field;
            let is_single = rest.get(1).is_none_or(|next| next.field != field);
            rest.split_off(..if is_single { 1 } else { rest.partition_point(|it| it.field == field) })
        })
    }

    pub fn has(&self, field: u16) -> bool {
        match self.entries.len() {
            ..=16 => self.entries.iter().any(|it| it.field == field),
            _ => !self.range(field).is_empty(),
        }
    }

    /// Gives the instances that it refers to other numbers.
    pub fn renumber(&mut self, mut new: impl FnMut(InstanceId) -> InstanceId) {
        if let Some(Inner { exposed, private_parts }) = self.inner.as_deref_mut() {
            exposed.iter_mut().map(|(_, it)| it).chain(private_parts).for_each(|it| *it = new(*it));
        }
        self.lender = self.lender.map(&mut new);
        for entry in &mut self.entries {
            if let Value::Instance(inner, _) = &mut entry.value {
                *inner = new(*inner);
            }
        }
    }

    /// Adds a value after the others of its field, and returns its place.
    pub fn insert(&mut self, entry: Entry) -> usize {
        let is_last = self.entries.last().is_none_or(|last| last.field <= entry.field);
        let at = if is_last { self.entries.len() } else { self.range(entry.field).end };
        self.entries.insert(at, entry);
        at
    }
}

impl Store {
    /// Makes a pending instance with no values.
    pub fn start(&mut self, shape: Shape, origin: Origin) -> InstanceId {
        let (mut entries, mut ports) = self.spare.pop().map(|it| (it.entries, it.ports)).unwrap_or_default();
        entries.clear();
        ports.clear();
        self.pending.push(Instance::new(shape, entries, ports, origin));
        InstanceId::pending(self.pending.len() - 1)
    }

    /// The instance that holds the values of a field: this one, or else its lender.
    #[inline]
    pub fn holder(&self, id: InstanceId, field: u16) -> InstanceId {
        self[id].lender.filter(|_| !self[id].has(field)).unwrap_or(id)
    }

    /// The values of a field, borrowed ones too.
    #[inline]
    pub fn get(&self, id: InstanceId, field: u16) -> &[Entry] {
        self[self.holder(id, field)].get(field)
    }

    /// The values of each field that has any, borrowed ones too.
    pub fn runs(&self, id: InstanceId) -> impl Iterator<Item = &[Entry]> + Clone {
        let runs = |id: InstanceId| self[id].runs();
        let (mut own, mut lent) = (runs(id).peekable(), self[id].lender.into_iter().flat_map(runs).peekable());
        std::iter::from_fn(move || match (own.peek(), lent.peek()) {
            (Some(a), Some(b)) if b[0].field < a[0].field => lent.next(),
            _ => own.next().or_else(|| lent.next()),
        })
    }

    pub fn pending_ids(&self) -> impl Iterator<Item = InstanceId> + use<> {
        (0..self.pending.len()).map(InstanceId::pending)
    }

    pub fn keep(&mut self, instance: Instance) -> InstanceId {
        self.kept.push(instance);
        InstanceId(self.kept.len() as u32 - 1)
    }

    pub fn clear_pending(&mut self) {
        self.spare.append(&mut self.pending);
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

    fn index(&self, id: InstanceId) -> &Instance {
        &(if id.is_pending() { &self.pending } else { &self.kept })[id.index()]
    }
}

impl std::ops::IndexMut<InstanceId> for Store {
    fn index_mut(&mut self, id: InstanceId) -> &mut Instance {
        &mut (if id.is_pending() { &mut self.pending } else { &mut self.kept })[id.index()]
    }
}
