//! An order of values by their content, which is the same for equal graphs.

use std::cmp::Ordering;
use std::sync::PoisonError;

use plcs_psm::raw::{Id, MemberValue, Packed};

use super::colours::{colours, mix, of_value};
use super::frame::SHORT;
use super::recogniser::{Label, Recogniser};
use crate::runtime::definition::{Field, KNOWN, Shape, traits};
use crate::runtime::instances::{Entry, InstanceId, Value};
use crate::runtime::sorting::LeanSort;

/// How far a comparison follows instances.
const DEPTH: u8 = 5;

/// How far a label follows references.
pub(crate) const LABEL_DEPTH: u8 = 5;

impl Recogniser<'_> {
    /// Two objects are equal only if nothing in the graph tells them apart.
    pub fn order(&self, a: Value, b: Value) -> Ordering {
        self.order_within(a, b, DEPTH)
    }

    /// Two instances of one shape, by these fields only.
    pub fn order_by(&self, a: InstanceId, b: InstanceId, fields: &[Field]) -> Ordering {
        self.order_fields(a, b, fields, DEPTH)
    }

    /// Two instances with equal values, by the objects that they are about.
    pub fn order_ports(&self, a: InstanceId, b: InstanceId) -> Ordering {
        let objects = |it: InstanceId| self.store.ports(it).iter().flatten().copied().chain([self.anchor(it)]);
        let labels = |it: InstanceId| objects(it).map(|id| self.label(id).hash);
        let colours = |it: InstanceId| objects(it).map(|id| self.colour(id));
        if objects(a).eq(objects(b)) {
            Ordering::Equal
        } else {
            labels(a).cmp(labels(b)).then_with(|| colours(a).cmp(colours(b)))
        }
    }

    /// The places of a field's values, in the order in which a record lists them.
    pub fn in_order(&self, shape: Shape, run: &[Entry]) -> Vec<usize> {
        self.places_within(shape, run, DEPTH)
    }

    /// The first call reads the whole graph several times.
    pub fn colour(&self, id: Id) -> u64 {
        self.census.colours.get_or_init(|| colours(self.graph))[id.index()]
    }

    /// It is the same in every file that has the object with the same identifiers.
    pub fn label(&self, id: Id) -> Label {
        self.label_within(id, LABEL_DEPTH)
    }

    /// The same, for an object that also has the same values. What it owns does not count.
    #[cfg(feature = "jobs")]
    pub fn label_with_values(&self, id: Id) -> u64 {
        let members =
            self.graph.members(id).filter(|&(member, _)| !self.graph.block(id).members()[usize::from(member)].owns());
        let of =
            |value: MemberValue| value.object().map_or_else(|| of_value(self.graph, value), |it| self.label(it).hash);
        let values = members.flat_map(|(member, values)| values.iter().map(move |&it| mix((member, of(it)))));
        values.fold(mix((self.graph.block(id).name(), self.label(id).hash)), u64::wrapping_add)
    }

    fn order_within(&self, a: Value, b: Value, depth: u8) -> Ordering {
        let kind = |value: Value| value.bits().0;
        match (a, b) {
            (Value::Real(Packed(a)), Value::Real(Packed(b))) => a.total_cmp(&b),
            _ if a == b => Ordering::Equal,
            (Value::Object(a), Value::Object(b)) => {
                let known = |id: Id| {
                    let Label { name, hash } = self.label(id);
                    (self.graph.block(id).name(), name.map(|it| self.graph.text(it)), hash)
                };
                known(a).cmp(&known(b)).then_with(|| self.colour(a).cmp(&self.colour(b)))
            }
            (Value::Instance(a, at), Value::Instance(b, other)) => {
                self.order_instances(a, b, depth).then(at.cmp(&other))
            }
            _ => kind(a).cmp(&kind(b)).then_with(|| self.world().compare(a, b)),
        }
    }

    fn order_instances(&self, a: InstanceId, b: InstanceId, depth: u8) -> Ordering {
        let (shape, rank) =
            (self.store[a].shape, |it: InstanceId| *self.ranks.get(it.index()).filter(|_| !it.is_pending())?);
        if shape != self.store[b].shape {
            return shape.name().cmp(self.store[b].shape.name());
        } else if let (a @ Some(_), b) | (a, b @ Some(_)) = (rank(a), rank(b)) {
            return a.cmp(&b);
        }
        if self.store[a].is_identified != self.store[b].is_identified {
            return self.store[b].is_identified.cmp(&self.store[a].is_identified);
        }
        match depth.checked_sub(1).map(|depth| self.order_fields(a, b, shape.fields(), depth)) {
            Some(order)
                if order.is_ne() || !self.breaks_ties && (self.is_inline(a) || !self.store[a].is_identified) =>
            {
                order
            }
            _ => self.order_ports(a, b),
        }
    }

    fn order_fields(&self, a: InstanceId, b: InstanceId, fields: &[Field], depth: u8) -> Ordering {
        let shape = self.store[a].shape;
        let mut orders = fields.iter().map(|field| match [a, b].map(|it| self.store.get(it, field.index)) {
            [[a], [b]] => self.order_within(a.value, b.value, depth),
            [a, b] if a.len() != b.len() || a.is_empty() || std::ptr::eq(a, b) => a.len().cmp(&b.len()),
            [a, b] => {
                let pairs = self.places_within(shape, a, depth).into_iter().zip(self.places_within(shape, b, depth));
                let mut orders = pairs.map(|(x, y)| self.order_within(a[x].value, b[y].value, depth));
                orders.find(|it| it.is_ne()).unwrap_or(Ordering::Equal)
            }
        });
        orders.find(|it| it.is_ne()).unwrap_or(Ordering::Equal)
    }

    fn places_within(&self, shape: Shape, run: &[Entry], depth: u8) -> Vec<usize> {
        let is_sequence = |it: &Entry| match shape {
            Shape::Template(template) => template.plan().ordered[usize::from(it.field)],
            Shape::Block(block) => traits(block).sequences.iter().any(|&member| u16::from(member) == it.field),
        };
        let mut places: Vec<usize> = (0..run.len()).collect();
        if !run.first().is_some_and(is_sequence) {
            places.lean_sort_by(|&a, &b| self.order_within(run[a].value, run[b].value, depth));
        }
        places
    }

    fn label_within(&self, id: Id, depth: u8) -> Label {
        let (graph, block) = (self.graph, self.graph.block(id));
        let ids = traits(block).ids.map_or(&[][..], |member| graph.get(id, member));
        let inner = |id: Id| depth.checked_sub(1).map(|depth| self.label_within(id, depth));
        let labels = || self.census.labels.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = (ids.len() > SHORT).then(|| labels().get(&(id, depth)).copied()).flatten() {
            return known;
        }
        let of_ids = ids.iter().filter_map(|it| inner(it.object()?));
        if let Some(least) = of_ids.min_by_key(|it| (it.name.map(|name| graph.text(name)), it.hash)) {
            if ids.len() > SHORT {
                labels().insert((id, depth), least);
            }
            return least;
        }
        // Only a member with one value, as a list can be of any length.
        let values = graph
            .members(id)
            .filter(|&(member, values)| values.len() == 1 && !block.members()[usize::from(member)].owns());
        let hash = values.fold(mix(block.name()), |hash, (member, values)| match values[0] {
            MemberValue::Object(target) => mix((hash, member, inner(target).map(|it| it.hash))),
            value => mix((hash, member, of_value(graph, value))),
        });
        if block == KNOWN.identifier {
            return Label { name: self.world().name_of(id), hash };
        }
        let owner = graph.owner(id).and_then(|(owner, _)| inner(owner));
        Label { name: owner.and_then(|it| it.name), hash: mix((hash, owner.map(|it| it.hash))) }
    }
}
