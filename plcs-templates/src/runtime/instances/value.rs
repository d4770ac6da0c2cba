//! One value of an instance.

use std::hash::{Hash, Hasher};
use std::num::NonZeroU32;

use plcs_psm::raw::{Id, MemberValue, Packed, Symbol, Term, TermKind};

use crate::runtime::definition::Type;
use crate::runtime::plan::exact_real;

/// One value of a property, in the terms of one dataset.
#[derive(Clone, Copy, Debug)]
pub enum Value {
    /// A string or a date.
    Text(Symbol),
    /// A text and its language.
    Localized(Symbol, Option<Symbol>),
    Real(Packed<f64>),
    Integer(Packed<i64>),
    Boolean(bool),
    /// A class or an individual, whether or not the graph has an object for it yet.
    Term(Term, TermKind),
    Object(Id),
    /// An instance, and the port that it stands for where an object is expected.
    Instance(InstanceId, u16),
    /// An object of the record in hand that is not in the graph yet. Constraints never see one.
    Draft(DraftId),
}

/// One of the objects that the record in hand asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DraftId(pub(crate) u32);

/// An instance in one store. Kept ones are in the order in which they were kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct InstanceId(NonZeroU32);

impl InstanceId {
    const PENDING: u32 = 1 << 31;

    pub(crate) fn kept(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32))
    }

    pub(crate) fn pending(index: usize) -> Self {
        Self(Self::kept(index).0 | Self::PENDING)
    }

    pub(crate) fn is_pending(self) -> bool {
        self.0.get() & Self::PENDING != 0
    }

    /// Its place among the kept or the pending instances.
    pub(crate) fn index(self) -> usize {
        (self.0.get() & !Self::PENDING) as usize - 1
    }
}

impl Value {
    /// As a value of this type: a string may fill a LocalizedString, and an integer a real that can hold it.
    pub(crate) fn widened(self, ty: Type) -> Self {
        match (self, ty) {
            (Self::Text(text), Type::LocalizedString) => Self::Localized(text, None),
            (Self::Integer(Packed(value)), Type::Real) => exact_real(value).map_or(self, |it| Self::Real(Packed(it))),
            _ => self,
        }
    }

    /// Standing for another port, if it is an instance and one is chosen.
    pub(crate) fn at_port(self, port: Option<u16>) -> Self {
        match (self, port) {
            (Self::Instance(instance, _), Some(port)) => Self::Instance(instance, port),
            _ => self,
        }
    }

    /// With another number, if it is an instance.
    pub(crate) fn renumbered(self, new: impl FnOnce(InstanceId) -> InstanceId) -> Self {
        if let Self::Instance(instance, port) = self { Self::Instance(new(instance), port) } else { self }
    }

    /// As the graph holds it, if that needs no lookup.
    pub(crate) fn as_member(self) -> Option<MemberValue> {
        Some(match self {
            Self::Text(text) => MemberValue::Text(text),
            Self::Localized(text, language) => MemberValue::Localized(text, language),
            Self::Real(value) => MemberValue::Real(value),
            Self::Integer(value) => MemberValue::Integer(value),
            Self::Boolean(value) => MemberValue::Boolean(value),
            Self::Object(id) => MemberValue::Object(id),
            Self::Term(..) | Self::Draft(_) | Self::Instance(..) => return None,
        })
    }

    pub(crate) fn instance(self) -> Option<InstanceId> {
        if let Self::Instance(instance, _) = self { Some(instance) } else { None }
    }

    pub(crate) fn draft(self) -> Option<DraftId> {
        if let Self::Draft(draft) = self { Some(draft) } else { None }
    }

    /// Whether it is a text, a date, a number or a Boolean.
    pub(crate) fn is_scalar(self) -> bool {
        !matches!(self, Self::Term(..) | Self::Object(_) | Self::Instance(..) | Self::Draft(_))
    }

    /// Its kind and its content as numbers, which are equal just when the values are the same. NaN is the same as
    /// NaN, and -0.0 as 0.0.
    #[inline]
    pub(crate) fn bits(self) -> (u8, u64) {
        let pair = |low: u32, high: u32| u64::from(high) << 32 | u64::from(low);
        match self {
            Self::Text(text) => (0, text.0.into()),
            Self::Localized(text, language) => (1, pair(text.0, language.map_or(0, |it| it.0 + 1))),
            Self::Real(Packed(value)) => (2, if value.is_nan() { f64::NAN } else { value + 0.0 }.to_bits()),
            Self::Integer(Packed(value)) => (3, value.cast_unsigned()),
            Self::Boolean(value) => (4, value.into()),
            Self::Term(term, kind) => (5, pair(term.0, kind as u32)),
            Self::Object(id) => (6, id.0.into()),
            Self::Instance(instance, port) => (7, pair(instance.0.get(), port.into())),
            Self::Draft(draft) => (8, draft.0.into()),
        }
    }
}

impl PartialEq for Value {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.bits() == other.bits()
    }
}

impl Eq for Value {}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.bits().hash(state);
    }
}

impl From<MemberValue> for Value {
    fn from(value: MemberValue) -> Self {
        match value {
            MemberValue::Text(text) => Self::Text(text),
            MemberValue::Localized(text, language) => Self::Localized(text, language),
            MemberValue::Real(value) => Self::Real(value),
            MemberValue::Integer(value) => Self::Integer(value),
            MemberValue::Boolean(value) => Self::Boolean(value),
            MemberValue::Object(id) => Self::Object(id),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_integer_becomes_a_real_only_if_nothing_is_lost() {
        let widened = |value| Value::Integer(Packed(value)).widened(Type::Real);
        assert_eq!(widened(1 << 53), Value::Real(Packed(9_007_199_254_740_992.0)));
        assert_eq!(widened(1_234_567_890_123_456_800), Value::Real(Packed(1.234_567_890_123_456_8e18)));
        for value in [(1 << 53) + 1, -(1 << 53) - 1, i64::MAX] {
            assert_eq!(widened(value), Value::Integer(Packed(value)));
        }
    }

    #[test]
    fn sameness_is_not_arithmetic() {
        assert_eq!(Value::Real(Packed(f64::NAN)), Value::Real(Packed(-f64::NAN)));
        assert_eq!(Value::Real(Packed(0.0)), Value::Real(Packed(-0.0)));
        assert_ne!(Value::Localized(Symbol(1), None), Value::Localized(Symbol(1), Some(Symbol(0))));
    }
}
