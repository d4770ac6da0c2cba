//! OCL's values. Reading a property, even a many-valued one, allocates nothing.

use std::sync::Arc;

use plcs_psm::raw::{Packed, Symbol, Term};

use crate::runtime::definition::Type;
use crate::runtime::instances::{InstanceId, Value};

/// The value of an expression.
#[derive(Clone)]
pub enum Ocl {
    /// Absent.
    Null,
    /// The result of an operation that has none, such as comparing an absent number.
    Invalid,
    Boolean(bool),
    Integer(i64),
    Real(f64),
    Constant(&'static str),
    Interned(Symbol),
    /// A text that compares as the moment that it names.
    Date(Symbol),
    Iri(Term),
    Joined(Arc<str>),
    /// A term, an object or an instance.
    Entity(Value),
    /// The values of a many-valued property.
    Values(InstanceId, u16),
    Collection(CollectionKind, Arc<[Ocl]>),
}

/// What the order and the repeats of a collection mean.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CollectionKind {
    /// Its items are in whatever order the records came, which no operation may show.
    Bag,
    /// A bag without repeats.
    Set,
    Sequence,
    /// A sequence from `sortedBy`, in which even `first` goes by position.
    Sorted,
}

impl CollectionKind {
    pub(super) fn is_ordered(self) -> bool {
        matches!(self, Self::Sequence | Self::Sorted)
    }

    /// The kind of what is collected from one.
    pub(super) fn with_repeats(self) -> Self {
        if self == Self::Set { Self::Bag } else { self }
    }
}

impl Ocl {
    /// `clone`, which generated code cannot assume to be in scope.
    #[must_use]
    pub fn copy(&self) -> Self {
        self.clone()
    }

    /// A value of a property or a member of this type.
    pub(super) fn typed(value: Value, ty: Type) -> Self {
        match (value, ty) {
            (Value::Text(text), Type::DateTimeString) => Self::Date(text),
            // The recogniser notes the port by which it came to an instance, which is no part of the value.
            (Value::Instance(instance, _), Type::Template(_)) => Self::Entity(Value::Instance(instance, 0)),
            _ => value.into(),
        }
    }

    pub(super) fn is_date(&self) -> bool {
        matches!(self, Self::Date(_))
    }

    pub(super) fn truth(&self) -> Option<bool> {
        if let Self::Boolean(value) = *self { Some(value) } else { None }
    }

    pub(super) fn number(&self) -> Option<f64> {
        match *self {
            Self::Integer(value) => Some(value as f64),
            Self::Real(value) => Some(value),
            _ => None,
        }
    }

    /// The index of a position, which OCL counts from 1.
    pub(super) fn position(&self) -> Option<usize> {
        if let Self::Integer(position) = *self { usize::try_from(position).ok()?.checked_sub(1) } else { None }
    }

    pub(super) fn is_collection(&self) -> bool {
        matches!(self, Self::Values(..) | Self::Collection(..))
    }

    pub(super) fn is_invalid(&self) -> bool {
        matches!(self, Self::Invalid)
    }
}

impl From<Value> for Ocl {
    fn from(value: Value) -> Self {
        match value {
            Value::Text(text) | Value::Localized(text, _) => Self::Interned(text),
            Value::Real(Packed(value)) => Self::Real(value),
            Value::Integer(Packed(value)) => Self::Integer(value),
            Value::Boolean(value) => Self::Boolean(value),
            entity => Self::Entity(entity),
        }
    }
}

impl From<Option<bool>> for Ocl {
    fn from(truth: Option<bool>) -> Self {
        truth.map_or(Self::Invalid, Self::Boolean)
    }
}
