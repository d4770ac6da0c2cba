//! OCL's values. Reading a property, even a many-valued one, allocates nothing.

use std::sync::Arc;

use plcs_psm::raw::{Symbol, Term};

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
    Iri(Term),
    Joined(Arc<str>),
    /// A term, an object or an instance.
    Entity(Value),
    /// The values of a many-valued property.
    Values(InstanceId, u16),
    Sequence(Arc<[Ocl]>),
}

impl Ocl {
    /// `clone`, which generated code cannot assume to be in scope.
    #[must_use]
    pub fn copy(&self) -> Self {
        self.clone()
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

    pub(super) fn is_collection(&self) -> bool {
        matches!(self, Self::Values(..) | Self::Sequence(_))
    }

    pub(super) fn is_invalid(&self) -> bool {
        matches!(self, Self::Invalid)
    }
}

impl From<Value> for Ocl {
    fn from(value: Value) -> Self {
        match value {
            Value::Text(text) | Value::Localized(text, _) => Self::Interned(text),
            Value::Real(value) => Self::Real(value),
            Value::Integer(value) => Self::Integer(value),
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
