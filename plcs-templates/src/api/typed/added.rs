//! What `add_to` returns.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use plcs_psm::{Dataset, Handle, Object};

use super::template::{Ports, Template, TypedRecord};
use crate::api::error::{Error, Violation};
use crate::runtime::definition::Shape;
use crate::runtime::instances::{Given, Placed, Record};
use crate::runtime::instantiate::Instantiator;

/// An instance of the template `T` in a dataset.
///
/// It dereferences to the template's ports, so `engine.view()` is the handle on the port `view`. Give `&engine` to
/// another template's setter to refer to this instance.
pub struct Added<T: Template> {
    placed: Arc<Placed>,
    ports: T::Ports,
    warnings: Arc<[Violation]>,
}

impl<T: Template> Added<T> {
    /// Adds a record, or leaves the dataset as it was.
    pub(super) fn new(given: Arc<Record>, data: &mut Dataset) -> Result<Self, Error> {
        let mut instantiator = Instantiator::new(data, None);
        let outcome = instantiator.add_alone(&given);
        let faults = instantiator.take_faults().into_iter();
        let violations = faults
            .map(|it| Violation { path: instantiator.path(it.origin), rule: it.rule, message: it.message })
            .collect();
        let Some(stored) = outcome else { return Err(Error { violations }) };
        let ports = instantiator.world().store[stored].ports.clone();
        let ports = ports.into_iter().map(|port| port.map(|id| data.object(id))).collect();
        let placed = Arc::new(Placed { given, dataset: data.identity(), stored, ports });
        Ok(Self { ports: T::wrap_ports(Ports(Arc::clone(&placed))), placed, warnings: violations.into() })
    }

    /// What was doubtful but not wrong: unknown terms, and broken `Warning:` constraints.
    pub fn warnings(&self) -> &[Violation] {
        &self.warnings
    }

    /// The value that was added.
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
