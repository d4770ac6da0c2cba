//! Why a record or a handle is refused.

use std::borrow::Cow;

use plcs_psm::Dataset;

use crate::runtime::instances::{Placed, Spot};

/// A broken rule, at a property path.
pub(crate) struct Problem {
    pub rule: Cow<'static, str>,
    pub path: String,
    pub message: String,
}

impl Problem {
    pub fn new(rule: &'static str, message: String) -> Self {
        Self { rule: rule.into(), path: String::new(), message }
    }

    pub fn not_found(data: &Dataset, spot: &Spot) -> Self {
        let (rule, message) = spot.why_not_found(data.graph());
        Self::new(rule, message)
    }

    pub fn unless_of(data: &Dataset, placed: &Placed) -> Result<(), Self> {
        let foreign =
            || Self::new("foreign-handle", format!("this {} belongs to another dataset", placed.spot.template.name));
        if placed.dataset == data.identity() { Ok(()) } else { Err(foreign()) }
    }
}
