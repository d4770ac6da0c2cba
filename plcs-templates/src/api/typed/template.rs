//! The trait of every template's value type, and what such a value holds.

use std::fmt;
use std::sync::Arc;

use plcs_psm::Dataset;

use crate::api::error::{Error, Violation};
use crate::api::registry::Registry;
use crate::runtime::definition::Definition;
use crate::runtime::editing::{self, Outcome, Wanted};
use crate::runtime::instances::{Placed, Record, Spot};
use crate::runtime::instantiate::Errand;

/// A template's value type. [`template!`](crate::template) implements it, and nothing else should.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a template",
    label = "expected a type that `template!` defines"
)]
pub trait Template: Sized {
    /// Its output ports.
    type Ports;

    /// Its builder, with every required property set.
    type Builder;

    /// A builder that starts from this value.
    fn to_builder(&self) -> Self::Builder {
        Self::wrap_builder(self.record().clone())
    }

    /// Checks the value by itself, as `add_to` would in an empty dataset, and returns its warnings.
    ///
    /// # Errors
    ///
    /// Returns every rule that it breaks. A bare handle is one, as it has a meaning only in its dataset.
    fn validate(&self) -> Result<Vec<Violation>, Error> {
        add(self, &mut Dataset::new(), &Errand::Try).map(|added| added.warnings().to_vec())
    }

    /// A PLCS file that holds just this value, and what it refers to.
    ///
    /// # Errors
    ///
    /// As [`validate`](Self::validate). A template that can only be given inline makes no file.
    fn to_xml(&self) -> Result<String, Error> {
        let (mut data, mut xml) = (Dataset::new(), Vec::new());
        add(self, &mut data, &Errand::Copy)?;
        data.write_xml(&mut xml).map_err(|cause| Error::of("unwritable", cause.to_string()))?;
        Ok(String::from_utf8_lossy(&xml).into_owned())
    }

    /// Checks the value and adds its objects to a dataset.
    ///
    /// # Errors
    ///
    /// Returns every rule that it breaks, and leaves the dataset as it was.
    fn add_to(&self, data: &mut Dataset) -> Result<Added<Self>, Error> {
        add(self, data, &Errand::Add)
    }

    /// Puts this value in the place of an instance. What referred to that one refers to this.
    ///
    /// # Errors
    ///
    /// As [`add_to`](Self::add_to). The rule `in-use` names what needs an object that this value has no place for, and
    /// `stale-handle` says that `old` is gone.
    fn replace_in(&self, data: &mut Dataset, old: &Added<Self>) -> Result<Added<Self>, Error> {
        let outcome = editing::replace(data, Self::registry().templates(), &old.placed, &self.record().0);
        Added::of(self, data, outcome)
    }

    /// Removes an instance, and what only it needed.
    ///
    /// # Errors
    ///
    /// The rule `in-use` names what still refers to it, and `stale-handle` says that it is gone. The dataset is then as
    /// it was.
    fn remove_from(data: &mut Dataset, instance: &Added<Self>) -> Result<(), Error> {
        Ok(editing::remove(data, Self::registry().templates(), &instance.placed)?)
    }

    /// Every instance of this template in a dataset.
    fn find_in(data: &Dataset) -> Vec<Self> {
        let found = editing::find_all(data, Self::registry().templates(), Self::definition());
        found.into_iter().map(|it| Self::wrap(TypedRecord(it.given))).collect()
    }

    /// The same with their ports, to refer to, replace or remove.
    fn instances_in(data: &Dataset) -> Vec<Added<Self>> {
        editing::find_all(data, Self::registry().templates(), Self::definition())
            .into_iter()
            .map(Added::found)
            .collect()
    }

    /// The instances that have this text as an identifier of their own, in any role and context.
    fn find_by_id(data: &Dataset, id: &str) -> Vec<Added<Self>> {
        look_up(data, &Wanted::Named(id)).unwrap_or_default()
    }

    /// The instances that have `target`, or one of its objects, as the value of a property.
    ///
    /// # Errors
    ///
    /// Fails if `target` has been removed, or is of another dataset.
    fn find_referring_to<T: Template>(data: &Dataset, target: &Added<T>) -> Result<Vec<Added<Self>>, Error> {
        look_up(data, &Wanted::Referring(&target.placed))
    }

    #[doc(hidden)]
    fn definition() -> &'static Definition;

    /// The shipped templates, this one and those that it uses.
    #[doc(hidden)]
    fn registry() -> &'static Registry;

    #[doc(hidden)]
    fn wrap(record: TypedRecord) -> Self;

    #[doc(hidden)]
    fn wrap_builder(record: TypedRecord) -> Self::Builder;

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

#[derive(Clone, PartialEq, Eq, Hash)]
#[doc(hidden)]
pub struct TypedRecord(pub(super) Arc<Record>);

#[derive(Clone)]
#[doc(hidden)]
pub struct Ports(pub(super) Arc<Placed>);

impl fmt::Debug for TypedRecord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// An instance of the template `T` in a dataset, which has been added or found.
///
/// It dereferences to the template's ports, so `engine.view()` is the handle on the port `view`. Give `&engine` to
/// another template's setter to refer to this instance.
pub struct Added<T: Template> {
    pub(super) placed: Arc<Placed>,
    pub(super) ports: T::Ports,
    pub(super) warnings: Arc<[Violation]>,
}

impl<T: Template> Added<T> {
    fn of(value: &T, data: &Dataset, Outcome { added, problems }: Outcome) -> Result<Self, Error> {
        let violations = problems.into_iter().map(Violation::from).collect();
        let Some((stored, ports, object)) = added else { return Err(Error { violations }) };
        let spot = Spot::new(T::definition(), ports, object);
        let placed = Placed::new(Arc::clone(&value.record().0), data, spot, Some(stored));
        Ok(Self { warnings: violations.into(), ..Self::found(placed) })
    }

    fn found(placed: Placed) -> Self {
        let placed = Arc::new(placed);
        Self { ports: T::wrap_ports(Ports(Arc::clone(&placed))), placed, warnings: Arc::default() }
    }
}

fn add<T: Template>(value: &T, data: &mut Dataset, errand: &Errand) -> Result<Added<T>, Error> {
    let outcome = editing::add(data, T::registry().templates(), &value.record().0, errand);
    Added::of(value, data, outcome)
}

fn look_up<T: Template>(data: &Dataset, wanted: &Wanted<'_>) -> Result<Vec<Added<T>>, Error> {
    let found = editing::look_up(data, T::registry().templates(), T::definition(), wanted)?;
    Ok(found.into_iter().map(Added::found).collect())
}
