//! Comparing, listing and showing OCL's values, which needs the world that they are in.

use std::cmp::Ordering;

use super::context::Context;
use super::value::Ocl;
use crate::runtime::instances::{InstanceId, Value};

/// A form in which equal values are equal, and can be hashed.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum Canonical<'a> {
    Undefined,
    Boolean(bool),
    Integer(i64),
    Real(u64),
    Text(std::borrow::Cow<'a, str>),
    Object(u32),
    Instance(InstanceId),
    Sequence(Vec<Canonical<'a>>),
}

impl<'a> Context<'a> {
    pub(super) fn text<'v>(&'v self, value: &'v Ocl) -> Option<&'v str> {
        if let Ocl::Joined(text) = value { Some(text) } else { self.stored_text(value) }
    }

    fn stored_text(&self, value: &Ocl) -> Option<&'a str> {
        match *value {
            Ocl::Constant(text) => Some(text),
            Ocl::Interned(symbol) => Some(self.world.graph.text(symbol)),
            Ocl::Iri(term) => Some(self.world.terms.iri(term)),
            _ => None,
        }
    }

    /// A single value is a collection of one, and an absent one of none.
    pub(super) fn items<'v>(&'v self, value: &'v Ocl) -> impl Iterator<Item = Ocl> + 'v {
        let (stored, listed) = match value {
            Ocl::Values(instance, property) => (Some(self.world.values(*instance, *property)), &[][..]),
            Ocl::Sequence(items) => (None, &items[..]),
            Ocl::Null => (None, &[][..]),
            single => (None, std::slice::from_ref(single)),
        };
        stored.into_iter().flatten().map(Ocl::from).chain(listed.iter().cloned())
    }

    pub(super) fn same(&self, a: &Ocl, b: &Ocl) -> bool {
        match (a, b) {
            (Ocl::Null, Ocl::Null) => true,
            (Ocl::Boolean(a), Ocl::Boolean(b)) => a == b,
            (Ocl::Entity(a), Ocl::Entity(b)) => self.world.equal(*a, *b),
            _ if a.is_collection() && b.is_collection() => {
                let mut pairs = self.items(a).zip(self.items(b));
                self.items(a).count() == self.items(b).count() && pairs.all(|(a, b)| self.same(&a, &b))
            }
            _ => self.order(a, b) == Some(Ordering::Equal),
        }
    }

    /// Of two numbers or two texts. Dates are all in UTC, so their texts are in order of time.
    pub(super) fn order(&self, a: &Ocl, b: &Ocl) -> Option<Ordering> {
        match (a, b) {
            (Ocl::Integer(a), Ocl::Integer(b)) => Some(a.cmp(b)),
            (Ocl::Integer(_) | Ocl::Real(_), _) => a.number()?.partial_cmp(&b.number()?),
            _ => Some(self.text(a)?.cmp(self.text(b)?)),
        }
    }

    pub(super) fn canonical(&self, value: &Ocl) -> Canonical<'a> {
        match *value {
            Ocl::Null | Ocl::Invalid => Canonical::Undefined,
            Ocl::Boolean(value) => Canonical::Boolean(value),
            Ocl::Integer(value) => Canonical::Integer(value),
            Ocl::Real(value) if (value as i64) as f64 == value => Canonical::Integer(value as i64),
            Ocl::Real(value) => Canonical::Real(value.to_bits()),
            Ocl::Joined(ref text) => Canonical::Text(text.to_string().into()),
            Ocl::Constant(_) | Ocl::Interned(_) | Ocl::Iri(_) => {
                self.stored_text(value).map_or(Canonical::Undefined, |text| Canonical::Text(text.into()))
            }
            Ocl::Entity(entity) => match (self.iri(entity), self.world.object(entity), entity) {
                (Some(iri), ..) => self.canonical(&iri),
                (_, Some(object), _) => Canonical::Object(object.0),
                (.., Value::Instance(instance, _)) => Canonical::Instance(instance),
                _ => Canonical::Undefined,
            },
            Ocl::Values(..) | Ocl::Sequence(_) => {
                Canonical::Sequence(self.items(value).map(|item| self.canonical(&item)).collect())
            }
        }
    }

    pub(super) fn show(&self, value: &Ocl) -> String {
        const MOST: usize = 8;
        match *value {
            Ocl::Null | Ocl::Invalid => "null".to_owned(),
            Ocl::Boolean(value) => self.world.show(Value::Boolean(value)),
            Ocl::Integer(value) => self.world.show(Value::Integer(value)),
            Ocl::Real(value) => self.world.show(Value::Real(value)),
            Ocl::Interned(text) => self.world.show(Value::Text(text)),
            Ocl::Entity(entity) => self.world.show(entity),
            Ocl::Constant(_) | Ocl::Iri(_) | Ocl::Joined(_) => format!("{:?}", self.text(value).unwrap_or_default()),
            Ocl::Values(..) | Ocl::Sequence(_) => {
                let shown: Vec<String> = self.items(value).take(MOST).map(|item| self.show(&item)).collect();
                format!("[{}{}]", shown.join(", "), if self.items(value).nth(MOST).is_some() { ", …" } else { "" })
            }
        }
    }
}
