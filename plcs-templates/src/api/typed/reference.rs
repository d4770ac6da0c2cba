//! The values of properties that take a block or a select.

use std::fmt;

use plcs_psm::{Handle, Object};

use super::output::FromValue;
use super::template::Template;
use crate::api::error::Violation;
use crate::runtime::instances::{Given, Record};

/// The value of a property that takes a block or a select: a term, an object, or something given inline.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Reference(pub(super) Given);

/// Describes an object that no template makes, for a property to take.
///
/// ```
/// use plcs_templates::{BlockBuilder, blocks};
///
/// let address = BlockBuilder::new::<blocks::Address>().set("town", "Leeds").build()?;
/// assert_eq!(address.member("town")[0].text(), Some("Leeds"));
/// # Ok::<(), plcs_templates::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "a builder does nothing until `build`"]
pub struct BlockBuilder {
    pub(super) instance: Record,
    pub(super) violations: Vec<Violation>,
}

impl Reference {
    /// The term as it was given: `prefix:name` or a full IRI.
    pub fn term(&self) -> Option<&str> {
        if let Given::Text(term) = &self.0 { Some(term) } else { None }
    }

    /// The object, if it was given by its handle.
    pub fn object(&self) -> Option<Object> {
        if let Given::Object(object) = self.0 { Some(object) } else { None }
    }

    /// The object, if it was given by its handle and is an `H`.
    pub fn handle<H: Handle>(&self) -> Option<H> {
        self.object()?.downcast()
    }

    /// The value, if it is an instance of the template `T`.
    pub fn template<T: Template>(&self) -> Option<T> {
        T::from_value(&self.0)
    }

    /// The name of the template or the block that it is an instance of. A term has none.
    pub fn type_name(&self) -> Option<&'static str> {
        self.0.record().map(|instance| instance.shape.name()).or_else(|| Some(self.object()?.block.name()))
    }

    /// The values of one member or property of something given inline, by its name in records.
    pub fn member(&self, name: &str) -> Vec<Self> {
        let found = self.0.record().and_then(|instance| Some(instance.get(instance.shape.field(name)?.index)));
        found.into_iter().flatten().cloned().map(Self).collect()
    }

    /// The text of a [`member`](Self::member) that is a string or a date.
    pub fn text(&self) -> Option<&str> {
        FromValue::from_value(&self.0)
    }

    /// The value of a [`member`](Self::member) that is a number.
    pub fn number(&self) -> Option<f64> {
        FromValue::from_value(&self.0)
    }

    /// The value of a [`member`](Self::member) that is a Boolean.
    pub fn boolean(&self) -> Option<bool> {
        FromValue::from_value(&self.0)
    }
}

impl fmt::Debug for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Given::Text(text) => text.fmt(f),
            Given::Key(key, _) => key.fmt(f),
            Given::Localized(text) => text.fmt(f),
            Given::Real(value) => value.fmt(f),
            Given::Integer(value) => value.fmt(f),
            Given::Boolean(value) => value.fmt(f),
            Given::Inline(instance, _) => instance.fmt(f),
            Given::Placed(placed) => placed.given.fmt(f),
            Given::Object(object) => object.fmt(f),
        }
    }
}

impl FromValue<'_> for Reference {
    fn from_value(value: &Given) -> Option<Self> {
        Some(Self(value.clone()))
    }
}
