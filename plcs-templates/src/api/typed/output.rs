//! What accessors return.

use std::sync::Arc;

use plcs_psm::LocalizedString;

use super::template::{Template, TypedRecord};
use crate::runtime::definition::Shape;
use crate::runtime::instances::Given;

/// A type that a property's value can be read as.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a template",
    label = "expected a type that `template!` defines"
)]
pub trait FromValue<'a>: Sized {
    fn from_value(value: &'a Given) -> Option<Self>;
}

impl<'a> FromValue<'a> for &'a str {
    fn from_value(value: &'a Given) -> Option<Self> {
        match value {
            Given::Text(text) => Some(text),
            Given::Localized(text) => Some(&text.0),
            _ => None,
        }
    }
}

impl<'a> FromValue<'a> for LocalizedString<'a> {
    fn from_value(value: &'a Given) -> Option<Self> {
        match value {
            Given::Text(text) => Some(Self { text, lang: None }),
            Given::Localized(text) => Some(Self { text: &text.0, lang: Some(&text.1) }),
            _ => None,
        }
    }
}

impl FromValue<'_> for f64 {
    fn from_value(value: &Given) -> Option<Self> {
        match *value {
            Given::Real(value) => Some(value),
            Given::Integer(value) => Some(value as f64),
            _ => None,
        }
    }
}

impl FromValue<'_> for i64 {
    fn from_value(value: &Given) -> Option<Self> {
        if let Given::Integer(value) = *value { Some(value) } else { None }
    }
}

impl FromValue<'_> for bool {
    fn from_value(value: &Given) -> Option<Self> {
        if let Given::Boolean(value) = *value { Some(value) } else { None }
    }
}

#[diagnostic::do_not_recommend]
impl<T: Template> FromValue<'_> for T {
    fn from_value(value: &Given) -> Option<Self> {
        let instance = value.record().filter(|instance| instance.shape == Shape::Template(T::definition()))?;
        Some(T::wrap(TypedRecord(Arc::clone(instance))))
    }
}
