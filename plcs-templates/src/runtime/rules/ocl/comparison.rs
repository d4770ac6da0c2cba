//! Comparing, listing and showing OCL's values, which needs the world that they are in.

use std::borrow::Cow;
use std::cmp::Ordering;

use plcs_psm::raw::Packed;

use super::context::Context;
use super::moment::{is_moment, moment_key};
use super::value::{CollectionKind, Ocl};
use crate::runtime::definition::Type;
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::sorting::LeanSort;

/// A form in which equal values are equal, and can be hashed.
#[derive(PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Canonical<'a> {
    Undefined,
    Boolean(bool),
    Integer(i64),
    Real(u64),
    Text(Cow<'a, str>),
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
            Ocl::Interned(symbol) | Ocl::Date(symbol) => Some(self.world.graph.text(symbol)),
            Ocl::Iri(term) => Some(self.world.terms.iri(term)),
            _ => None,
        }
    }

    /// A single value is a collection of one, and an absent one of none.
    pub(super) fn items<'v>(&'v self, value: &'v Ocl) -> impl Iterator<Item = Ocl> + 'v {
        let (stored, listed) = match *value {
            Ocl::Values(instance, property) => {
                let ty = self.world.store[instance].shape.field_at(property).map_or(Type::String, |field| field.ty);
                (Some(self.world.values(instance, property).map(move |it| Ocl::typed(it, ty))), &[][..])
            }
            Ocl::Collection(_, ref items) => (None, &items[..]),
            Ocl::Null => (None, &[][..]),
            _ => (None, std::slice::from_ref(value)),
        };
        stored.into_iter().flatten().chain(listed.iter().cloned())
    }

    pub(super) fn kind(&self, collection: &Ocl) -> CollectionKind {
        match *collection {
            Ocl::Collection(kind, _) => kind,
            Ocl::Values(instance, property) => match self.world.template(instance) {
                Some(template) if template.plan().ordered[usize::from(property)] => CollectionKind::Sequence,
                _ => CollectionKind::Bag,
            },
            _ => CollectionKind::Set,
        }
    }

    pub(super) fn same(&self, a: &Ocl, b: &Ocl) -> bool {
        match (a, b) {
            (Ocl::Null, Ocl::Null) => true,
            (Ocl::Boolean(a), Ocl::Boolean(b)) => a == b,
            (Ocl::Entity(a), Ocl::Entity(b)) => self.world.equal(*a, *b),
            _ if a.is_collection()
                && b.is_collection()
                && !(self.kind(a).is_ordered() && self.kind(b).is_ordered()) =>
            {
                let mut sides = self.canonical_items([a, b]);
                sides.iter_mut().for_each(|side| side.lean_sort());
                sides[0] == sides[1]
            }
            _ if a.is_collection() && b.is_collection() => {
                let mut pairs = self.items(a).zip(self.items(b));
                self.items(a).count() == self.items(b).count() && pairs.all(|(a, b)| self.same(&a, &b))
            }
            _ => self.order(a, b) == Some(Ordering::Equal),
        }
    }

    /// Of two numbers or two texts. Beside a date, a text is read as a date too.
    pub(super) fn order(&self, a: &Ocl, b: &Ocl) -> Option<Ordering> {
        match (a, b) {
            (Ocl::Integer(a), Ocl::Integer(b)) => Some(a.cmp(b)),
            // Many large integers round to one real.
            (&Ocl::Integer(a), &Ocl::Real(b)) => {
                Some((a as f64).partial_cmp(&b)?.then(i128::from(a).cmp(&(b as i128))))
            }
            (Ocl::Real(_), Ocl::Integer(_)) => self.order(b, a).map(Ordering::reverse),
            (Ocl::Integer(_) | Ocl::Real(_), _) => a.number()?.partial_cmp(&b.number()?),
            _ if a.is_date() || b.is_date() => {
                let key = |it| self.text(it).filter(|text| Ocl::is_date(it) || is_moment(text)).map(moment_key);
                Some(key(a)?.cmp(&key(b)?))
            }
            _ => Some(self.text(a)?.cmp(self.text(b)?)),
        }
    }

    pub(super) fn canonical(&self, value: &Ocl) -> Canonical<'a> {
        match *value {
            Ocl::Null | Ocl::Invalid => Canonical::Undefined,
            Ocl::Boolean(value) => Canonical::Boolean(value),
            Ocl::Integer(value) => Canonical::Integer(value),
            Ocl::Real(value) if (value as i64) as f64 == value && value < i64::MAX as f64 => {
                Canonical::Integer(value as i64)
            }
            Ocl::Real(value) => Canonical::Real(value.to_bits()),
            Ocl::Joined(ref text) => Canonical::Text(text.to_string().into()),
            Ocl::Date(text) => Canonical::Text(moment_key(self.world.graph.text(text))),
            Ocl::Constant(_) | Ocl::Interned(_) | Ocl::Iri(_) => {
                self.stored_text(value).map_or(Canonical::Undefined, |text| Canonical::Text(text.into()))
            }
            Ocl::Entity(entity) => match (self.iri(entity), self.world.object(entity), entity) {
                (Some(iri), ..) => self.canonical(&iri),
                (_, Some(object), _) => Canonical::Object(object.0),
                (.., Value::Instance(instance, _)) => Canonical::Instance(instance),
                _ => Canonical::Undefined,
            },
            Ocl::Values(..) | Ocl::Collection(..) => {
                let mut items: Vec<_> = self.items(value).map(|item| self.canonical(&item)).collect();
                if !self.kind(value).is_ordered() {
                    items.lean_sort();
                }
                Canonical::Sequence(items)
            }
        }
    }

    /// The items of some collections, in forms that are equal where [`same`](Self::same) says so.
    pub(super) fn canonical_items<const N: usize>(&self, collections: [&Ocl; N]) -> [Vec<Canonical<'a>>; N] {
        let has_dates = collections.iter().any(|it| self.items(it).any(|item| item.is_date()));
        let canonical = |item: Ocl| match self.text(&item) {
            Some(text) if has_dates && !item.is_date() => Canonical::Text(moment_key(text).into_owned().into()),
            _ => self.canonical(&item),
        };
        collections.map(|it| self.items(it).map(canonical).collect())
    }

    pub(super) fn show(&self, value: &Ocl) -> String {
        const MOST: usize = 8;
        match *value {
            Ocl::Null | Ocl::Invalid => "null".to_owned(),
            Ocl::Boolean(value) => self.world.show(Value::Boolean(value)),
            Ocl::Integer(value) => self.world.show(Value::Integer(Packed(value))),
            Ocl::Real(value) => self.world.show(Value::Real(Packed(value))),
            Ocl::Interned(text) | Ocl::Date(text) => self.world.show(Value::Text(text)),
            Ocl::Entity(entity) => self.world.show(entity),
            Ocl::Constant(_) | Ocl::Iri(_) | Ocl::Joined(_) => format!("{:?}", self.text(value).unwrap_or_default()),
            Ocl::Values(..) | Ocl::Collection(..) => {
                let shown: Vec<String> = self.items(value).take(MOST).map(|item| self.show(&item)).collect();
                format!("[{}{}]", shown.join(", "), if self.items(value).nth(MOST).is_some() { ", …" } else { "" })
            }
        }
    }
}
