//! The methods of [`BlockBuilder`].

use std::sync::Arc;

use plcs_psm::model::Block;
use plcs_psm::{Dataset, Handle, Object};

use super::builder::set_field;
use super::input::IntoValues;
use super::reference::{BlockBuilder, Reference};
use crate::api::error::{Error, Violation};
use crate::runtime::definition::Shape;
use crate::runtime::editing::{self, Outcome};
use crate::runtime::instances::{Given, Record};
use crate::runtime::instantiate::Errand;

impl BlockBuilder {
    /// Starts an object of the block `B`, one of [`blocks`](crate::blocks).
    pub fn new<B: Handle>() -> Self {
        let block = Block::named(B::BLOCK).expect("every handle is named after its block");
        Self { instance: Record::new(Shape::Block(block)), violations: Vec::new() }
    }

    /// Replaces the values of a member, which has its name in records: `postalCode`. It takes what any setter does.
    pub fn set<How>(mut self, member: &str, values: impl IntoValues<Self, How>) -> Self {
        let shape = self.instance.shape;
        match shape.field(member) {
            Some(field) => self.instance = set_field(self.instance, field.index, values.into_values()),
            None => {
                let nearest = plcs_psm::suggest::nearest(member, shape.fields().iter().map(|field| field.name));
                let hint = nearest.map(|nearest| format!("; did you mean {nearest}?")).unwrap_or_default();
                let message = format!("{} has no member {member:?}{hint}", shape.name());
                self.violations.push(Violation { rule: "unknown-property".into(), path: member.to_owned(), message });
            }
        }
        self
    }

    /// Checks the object and adds it to a dataset by itself. Returns its handle, and the warnings.
    ///
    /// # Errors
    ///
    /// Returns every rule that it breaks, and leaves the dataset as it was.
    pub fn add_to(self, data: &mut Dataset) -> Result<(Object, Vec<Violation>), Error> {
        if !self.violations.is_empty() {
            return Err(Error { violations: self.violations });
        }
        let templates: Vec<_> = self.instance.templates().into_iter().flat_map(|it| it.with_those_used()).collect();
        let Outcome { added, problems } = editing::add(data, &templates, &self.instance, &Errand::Add);
        let violations = problems.into_iter().map(Violation::from).collect();
        match added {
            Some((_, ports, any)) => Ok((data.object(ports.first().copied().flatten().unwrap_or(any)), violations)),
            None => Err(Error { violations }),
        }
    }

    /// The object as a value. Its members' types and numbers are checked by `add_to`.
    ///
    /// # Errors
    ///
    /// Returns every member that the block does not have.
    pub fn build(self) -> Result<Reference, Error> {
        if self.violations.is_empty() {
            Ok(Reference(Given::Inline(Arc::new(self.instance), None)))
        } else {
            Err(Error { violations: self.violations })
        }
    }
}
