//! The trait of every template's value type, and what such a value holds.

use std::fmt;
use std::sync::Arc;

use plcs_psm::Dataset;

use crate::api::registry::Registry;
use crate::runtime::definition::Definition;
use crate::runtime::instances::{Placed, Record};
use crate::runtime::recognise::{Exporter, Purpose, Recogniser, Resolver};

/// A template's value type. [`template!`](crate::template) implements it, and nothing else should.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a template",
    label = "expected a type that `template!` defines"
)]
pub trait Template: Sized {
    /// Its output ports.
    type Ports;

    /// Every instance of this template in a dataset.
    fn find_in(data: &Dataset) -> Vec<Self> {
        find(Self::definition(), Self::registry(), data)
            .into_iter()
            .map(|found| Self::wrap(TypedRecord(found)))
            .collect()
    }

    #[doc(hidden)]
    fn definition() -> &'static Definition;

    /// The shipped templates, this one and those that it uses.
    #[doc(hidden)]
    fn registry() -> &'static Registry;

    #[doc(hidden)]
    fn wrap(record: TypedRecord) -> Self;

    #[doc(hidden)]
    fn record(&self) -> &TypedRecord;

    #[doc(hidden)]
    fn wrap_ports(ports: Ports) -> Self::Ports;
}

impl Registry {
    /// Adds a template, and the templates that it uses. Its name now stands for it, even if that was another's.
    #[must_use]
    pub fn with<T: Template>(self) -> Self {
        self.with_definition(T::definition())
    }
}

#[derive(Clone, PartialEq)]
#[doc(hidden)]
pub struct TypedRecord(pub(super) Arc<Record>);

#[doc(hidden)]
pub struct Ports(pub(super) Arc<Placed>);

impl fmt::Debug for TypedRecord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Every instance of a template, with its defaults filled in and whatever it refers to inline.
fn find(template: &'static Definition, registry: &Registry, data: &Dataset) -> Vec<Arc<Record>> {
    let mut terms = data.reference_data().clone();
    // Where a prefix is taken, the template's terms are still known by their full IRIs.
    for template in registry.templates() {
        template.declare_reference_data(&mut terms).ok();
    }
    let (mut recogniser, mut found) = (Recogniser::new(data.graph(), terms, Purpose::Find), Vec::new());
    recogniser.for_each(template, true, &mut |recogniser, instance| found.push(recogniser.keep(instance)));
    let mut exporter = Exporter::new(Resolver::new(recogniser, registry.templates()), data);
    found.into_iter().filter_map(|instance| exporter.export(instance)).collect()
}
