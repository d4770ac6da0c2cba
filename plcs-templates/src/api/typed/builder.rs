//! What the methods of a value type and of its builder do.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use plcs_psm::Dataset;

use super::input::{IntoOptional, IntoValue, IntoValues};
use super::output::FromValue;
use super::template::{Added, Template, TypedRecord};
use crate::api::error::Error;
use crate::runtime::definition::{Definition, Shape, Type};
use crate::runtime::instances::{Given, Record};

#[derive(Clone)]
pub struct PartialRecord<S>(Record, PhantomData<S>);

impl TypedRecord {
    pub fn required<'a, T: FromValue<'a>>(&'a self, property: u16) -> T {
        self.optional(property).expect("builders, serde and the recogniser all give a required property a value")
    }

    pub fn optional<'a, T: FromValue<'a>>(&'a self, property: u16) -> Option<T> {
        self.0.get(property).find_map(T::from_value)
    }

    pub fn many<'a, T: FromValue<'a>>(&'a self, property: u16) -> Vec<T> {
        self.0.get(property).filter_map(T::from_value).collect()
    }

    pub fn into_partial<S>(self) -> PartialRecord<S> {
        PartialRecord(Arc::unwrap_or_clone(self.0), PhantomData)
    }

    pub fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Record::serialize(&self.0, serializer)
    }

    pub fn deserialize<'de, T: Template, D: serde::Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
        Record::deserialize(T::definition(), T::registry(), deserializer)
            .map(|instance| T::wrap(Self(Arc::new(instance))))
    }
}

impl<S> PartialRecord<S> {
    pub fn new(template: &'static Definition) -> Self {
        Self(Record::new(Shape::Template(template)), PhantomData)
    }

    pub fn required<Next, K, How>(self, property: u16, value: impl IntoValue<K, How>) -> PartialRecord<Next> {
        PartialRecord(set_field(self.0, property, vec![value.into_value()]), PhantomData)
    }

    pub fn optional<K, How>(self, property: u16, value: impl IntoOptional<K, How>) -> Self {
        Self(set_field(self.0, property, Vec::from_iter(value.into_optional())), PhantomData)
    }

    pub fn many<Next, K, How>(self, property: u16, values: impl IntoValues<K, How>) -> PartialRecord<Next> {
        PartialRecord(set_field(self.0, property, values.into_values()), PhantomData)
    }

    pub fn build<T: Template>(self) -> T {
        T::wrap(TypedRecord(Arc::new(self.0)))
    }

    pub fn add_to<T: Template>(self, data: &mut Dataset) -> Result<Added<T>, Error> {
        self.build::<T>().add_to(data)
    }
}

/// Gives each value the one form that reading a record gives it, so that equal values compare equal.
pub(super) fn set_field(mut instance: Record, field: u16, values: Vec<Given>) -> Record {
    let ty = instance.shape.field_at(field).map(|field| field.ty);
    instance.replace(field, values.into_iter().map(|value| normal(value, ty)).collect());
    instance
}

impl Record {
    /// Sets a field, and unsets what a default had taken from its old values, so that the default takes the new ones. A
    /// value that was found has its defaults filled in: a serial number has the part number as its context.
    fn replace(&mut self, field: u16, values: Vec<Given>) {
        let old: Vec<Given> = self.get(field).cloned().collect();
        let is_changed = !old.is_empty() && old != values;
        self.set(field, values);
        let Some(plan) = self.shape.template().filter(|_| is_changed).map(Definition::plan) else { return };
        let is_old =
            |value: &Given| old.iter().any(|it| it == value || it.record().is_some() && it.record() == value.record());
        let has_old = |record: &Self, field: u16| record.get(field).any(is_old);
        for default in plan.defaults.iter().filter(|it| plan.field_of(&it.source) == Some(field) && it.field != field) {
            let without = |value: &Given| match (value, default.member) {
                (Given::Inline(inner, port), Some(member)) if has_old(inner, member) => {
                    let mut inner = Self::clone(inner);
                    inner.set(member, []);
                    Some(Given::Inline(Arc::new(inner), *port))
                }
                (_, None) if is_old(value) => None,
                _ => Some(value.clone()),
            };
            let values = self.get(default.field).filter_map(without).collect();
            self.replace(default.field, values);
        }
    }
}

fn normal(value: Given, ty: Option<Type>) -> Given {
    match (value, ty) {
        (Given::Integer(value), Some(Type::Real)) => Given::real(value),
        (text @ Given::Text(_), Some(Type::Template(template))) => match template.shorthand {
            Some(property) => {
                Given::Inline(Arc::new(set_field(Record::new(Shape::Template(template)), property, vec![text])), None)
            }
            None => text,
        },
        (value, _) => value,
    }
}

impl<S> fmt::Debug for PartialRecord<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
