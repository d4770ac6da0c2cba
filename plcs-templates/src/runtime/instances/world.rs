//! What a constraint can see.

use std::cmp::Ordering;

use foldhash::HashSet;
use plcs_psm::ReferenceData;
use plcs_psm::raw::{Graph, Id, Packed, Term};

use super::store::{Store, membership};
use super::value::{InstanceId, Value};
use crate::runtime::definition::{Definition, Field, KNOWN, Shape};
use crate::runtime::plan::exact_real;
use crate::runtime::sorting::LeanSort;

/// The objects, the terms and the instances, as merged so far.
#[derive(Clone, Copy)]
pub(crate) struct World<'a> {
    pub graph: &'a Graph,
    pub terms: &'a ReferenceData,
    pub store: &'a Store,
}

impl<'a> World<'a> {
    /// `None` for a block record.
    pub fn template(self, instance: InstanceId) -> Option<&'static Definition> {
        self.store[instance].template()
    }

    /// The values of a property, defaults included.
    pub fn values(self, instance: InstanceId, property: u16) -> impl ExactSizeIterator<Item = Value> + Clone + use<'a> {
        self.store.get(instance, property).iter().map(|entry| entry.value)
    }

    /// The object on a port of an instance.
    pub fn port(self, instance: InstanceId, port: u16) -> Option<Id> {
        self.store.ports(instance).get(usize::from(port)).copied().flatten()
    }

    /// The instance of `wanted` that a value stands for: itself, or the one on its port.
    pub fn instance_of(self, wanted: &Definition, value: Value) -> Option<InstanceId> {
        let Value::Instance(instance, port) = value else { return None };
        let exposed = self.store[instance].exposed().iter().filter(|it| it.0 == port).map(|it| it.1);
        std::iter::once(instance).chain(exposed).find(|&it| self.template(it).is_some_and(|it| it.is(wanted)))
    }

    /// The object that a value stands for. A term has none: its one member is `self.terms.iri(term)`.
    pub fn object(self, value: Value) -> Option<Id> {
        match value {
            Value::Object(id) => Some(id),
            Value::Instance(instance, port) => self.port(instance, port),
            _ => None,
        }
    }

    /// The term that a value stands for, if the reference data has seen it.
    pub fn term(self, value: Value) -> Option<Term> {
        match value {
            Value::Term(term, _) => Some(term),
            _ => self.terms.find(KNOWN.term_of(self.graph, self.object(value)?)?.0),
        }
    }

    /// The terms that the file puts a code under, directly or through other codes.
    pub fn classes_of_code(self, code: Id) -> Vec<Term> {
        let (mut codes, mut classes) = (vec![code], Vec::new());
        let mut seen = HashSet::default();
        while let Some(code) = codes.pop() {
            let links = self.store.memberships.get(&code).into_iter().flatten();
            // A link that was rolled back may have left its number to another object.
            for (_, set) in links.filter_map(|&link| membership(self.graph, link)).filter(|&(it, _)| it == code) {
                match self.term(Value::Object(set)) {
                    Some(class) => classes.push(class),
                    None => codes.extend(seen.insert(set).then_some(set)),
                }
            }
        }
        classes
    }

    /// Whether a class, an individual, a code or a Classifier is the term with this IRI, or under it.
    pub fn is_a(self, value: Value, iri: &str) -> bool {
        let Some(class) = self.terms.find(iri) else { return false };
        let value = self.class_in(value);
        let terms = match (self.term(value), self.object(value)) {
            (Some(term), _) => vec![term],
            (None, Some(code)) => self.classes_of_code(code),
            (None, None) => Vec::new(),
        };
        terms.into_iter().any(|term| self.terms.is_a(term, class))
    }

    /// Whether a class or a Classifier is just the class with this IRI.
    pub fn is_class(self, value: Value, iri: &str) -> bool {
        self.term(self.class_in(value)).is_some_and(|term| self.terms.find(iri) == Some(term))
    }

    /// The class of a Classification. Any other value stands for itself.
    fn class_in(self, value: Value) -> Value {
        let classification = self.object(value).filter(|&id| self.graph.block(id) == KNOWN.classification);
        classification.and_then(|id| self.graph.get(id, KNOWN.class_ref).first()).map_or(value, |&it| it.into())
    }

    /// Whether two values are the same: one object, one term, or equal scalars.
    pub fn equal(self, a: Value, b: Value) -> bool {
        match (a, b) {
            _ if a == b => true,
            (Value::Term(term, _), other) | (other, Value::Term(term, _)) => self.term(other) == Some(term),
            (Value::Text(a), Value::Localized(b, None)) | (Value::Localized(a, None), Value::Text(b)) => a == b,
            (Value::Integer(Packed(a)), Value::Real(Packed(b)))
            | (Value::Real(Packed(b)), Value::Integer(Packed(a))) => exact_real(a) == Some(b),
            _ => self.object(a).is_some_and(|object| self.object(b) == Some(object)),
        }
    }

    /// An order by content, which does not depend on the order of records.
    pub fn compare(self, a: Value, b: Value) -> Ordering {
        self.compare_within(a, b, 6)
    }

    fn compare_within(self, a: Value, b: Value, depth: usize) -> Ordering {
        let text = |symbol| self.graph.text(symbol);
        match (a, b) {
            _ if a == b => Ordering::Equal,
            (Value::Text(a), Value::Text(b)) => text(a).cmp(text(b)),
            (Value::Localized(a, x), Value::Localized(b, y)) => (text(a), x.map(text)).cmp(&(text(b), y.map(text))),
            (Value::Real(Packed(a)), Value::Real(Packed(b))) => a.total_cmp(&b),
            (Value::Integer(Packed(a)), Value::Integer(Packed(b))) => a.cmp(&b),
            (Value::Boolean(a), Value::Boolean(b)) => a.cmp(&b),
            (Value::Term(a, _), Value::Term(b, _)) => self.terms.iri(a).cmp(self.terms.iri(b)),
            (Value::Instance(x, _), Value::Instance(y, _))
                if self.store[x].shape == self.store[y].shape && depth > 0 =>
            {
                let compare = |a: &Value, b: &Value| self.compare_within(*a, *b, depth - 1);
                let sorted = |instance, field: &Field| {
                    let mut values: Vec<Value> = self.values(instance, field.index).collect();
                    values.lean_sort_by(compare);
                    values
                };
                let shape = self.store[x].shape;
                let orders = shape.shorthand().into_iter().chain(shape.fields()).map(|field| {
                    let (a, b) = (sorted(x, field), sorted(y, field));
                    let first = a.iter().zip(&b).map(|(a, b)| compare(a, b)).find(|order| order.is_ne());
                    first.unwrap_or_else(|| a.len().cmp(&b.len()))
                });
                orders.into_iter().find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
            }
            _ => self.kind(a).cmp(self.kind(b)).then_with(|| match (a, b) {
                (Value::Instance(..), Value::Instance(..)) => Ordering::Equal,
                _ => self.show(a).cmp(&self.show(b)),
            }),
        }
    }

    fn kind(self, value: Value) -> &'static str {
        match value {
            Value::Instance(instance, _) => self.store[instance].shape.name(),
            Value::Object(_) => "object",
            Value::Term(..) => "term",
            _ => "",
        }
    }

    /// Every instance of a template that a record gave, or that has an identifier. Slow: ask once.
    pub fn instances_of(self, template: &'static Definition) -> Vec<InstanceId> {
        let is_one = |&id: &InstanceId| self.store[id].shape == Shape::Template(template) && !self.store[id].is_variant;
        let all = self.store.kept.ids().skip(self.store.forgotten).filter(is_one);
        // An inline instance is kept with each instance that has it, and is told by its objects.
        let mut seen = HashSet::default();
        all.filter(|&id| !template.plan().inline_only || seen.insert(self.store.ports(id))).collect()
    }
}
