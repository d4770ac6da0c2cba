//! What the run time finds wrong, before anyone has turned its origin into a line or a path.

use std::borrow::Cow;

use plcs_psm::ReferenceData;

use crate::runtime::definition::Constraint;
use crate::runtime::instances::{Origin, Value};
use crate::runtime::messages::{quoted, suggesting};

pub(crate) struct Fault {
    pub warning: bool,
    pub rule: Cow<'static, str>,
    pub message: String,
    pub origin: Origin,
    /// Another place that has a part in it.
    pub other: Option<Origin>,
    /// What it has in common with the warnings that would only repeat it.
    pub once: Option<Topic>,
}

/// A constraint, and the shared objects or instances that it is about.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Topic {
    /// Its address.
    constraint: usize,
    first: Value,
    others: Vec<Value>,
}

impl Topic {
    pub fn new(constraint: &'static Constraint, first: Value, others: Vec<Value>) -> Self {
        Self { constraint: std::ptr::from_ref(constraint).addr(), first, others }
    }
}

impl Fault {
    pub fn error(rule: impl Into<Cow<'static, str>>, origin: Origin, message: String) -> Self {
        Self { warning: false, rule: rule.into(), message, origin, other: None, once: None }
    }

    pub fn warning(rule: &'static str, origin: Origin, message: String) -> Self {
        Self { warning: true, ..Self::error(rule, origin, message) }
    }

    #[must_use]
    pub fn involving(self, other: Option<Origin>) -> Self {
        Self { other: other.filter(|&other| other != self.origin), ..self }
    }
}

/// A message about a term, with the nearest known one. `earlier` counts the calls, as each searches every term and
/// nobody reads thousands of suggestions.
pub(crate) fn with_nearest_term(message: String, terms: &ReferenceData, text: &str, earlier: &mut usize) -> String {
    *earlier += 1;
    suggesting(message, (*earlier <= 200).then(|| terms.nearest(text)).flatten())
}

pub(crate) fn unknown_term(terms: &ReferenceData, text: &str, earlier: &mut usize) -> String {
    with_nearest_term(format!("{} is not in the reference data", quoted(text)), terms, text, earlier)
}
