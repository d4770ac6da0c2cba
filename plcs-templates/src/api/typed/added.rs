//! What can be read of an instance in a dataset.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use plcs_psm::{Handle, Object};

use super::template::{Added, Ports, Template, TypedRecord};
use crate::api::error::Violation;
use crate::runtime::definition::Shape;
use crate::runtime::instances::Given;

impl<T: Template> Added<T> {
    /// What was doubtful but not wrong: unknown terms, and broken `Warning:` constraints.
    pub fn warnings(&self) -> &[Violation] {
        &self.warnings
    }

    /// The value as it was added or found.
    pub fn value(&self) -> T {
        T::wrap(TypedRecord(Arc::clone(&self.placed.given)))
    }

    pub(super) fn to_value(&self) -> Given {
        Given::Placed(Arc::clone(&self.placed))
    }
}

impl<T: Template> Deref for Added<T> {
    type Target = T::Ports;

    fn deref(&self) -> &T::Ports {
        &self.ports
    }
}

impl<T: Template> Clone for Added<T> {
    fn clone(&self) -> Self {
        let ports = T::wrap_ports(Ports(Arc::clone(&self.placed)));
        Self { placed: Arc::clone(&self.placed), ports, warnings: Arc::clone(&self.warnings) }
    }
}

impl<T: Template> fmt::Debug for Added<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ports = Ports(Arc::clone(&self.placed));
        let mut out = f.debug_struct("Added");
        out.field("value", &self.placed.given).field("ports", &ports).field("warnings", &self.warnings).finish()
    }
}

#[doc(hidden)]
impl Ports {
    pub fn get<P: FromPort<How>, How>(&self, port: usize) -> P {
        P::from_port(self.0.ports.get(port).copied().flatten())
    }
}

impl fmt::Debug for Ports {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Shape::Template(template) = self.0.given.shape else { return Ok(()) };
        let filled = template.ports.iter().zip(&self.0.ports).filter_map(|(port, it)| Some((port.name, (*it)?)));
        f.debug_map().entries(filled).finish()
    }
}

/// What a port's accessor can return. `How` only keeps the impls apart.
pub trait FromPort<How> {
    fn from_port(object: Option<Object>) -> Self;
}

impl FromPort<()> for Object {
    fn from_port(object: Option<Object>) -> Self {
        object.expect("a port that is not optional has an object")
    }
}

impl<H: Handle> FromPort<[(); 0]> for H {
    fn from_port(object: Option<Object>) -> Self {
        H::from_object_unchecked(Object::from_port(object))
    }
}

impl<P: FromPort<How>, How> FromPort<Option<How>> for Option<P> {
    fn from_port(object: Option<Object>) -> Self {
        object.map(|object| P::from_port(Some(object)))
    }
}

/// `Option<H>` or `H`, for a port that is optional if another template's is.
pub type OptionIf<const OPTIONAL: bool, H> = <Presence<OPTIONAL> as Wrap>::Wrapped<H>;

pub struct Presence<const OPTIONAL: bool>;

pub trait Wrap {
    type Wrapped<H>;
}

impl Wrap for Presence<true> {
    type Wrapped<H> = Option<H>;
}

impl Wrap for Presence<false> {
    type Wrapped<H> = H;
}
