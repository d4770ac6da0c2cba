//! What compiles, but is probably a mistake.

use plcs_psm::model::BlockSet;

use crate::errors::Place;

pub struct Warning {
    /// What rustc calls it.
    pub name: &'static str,
    pub place: Place,
    pub message: String,
    /// Without one, it is certain.
    pub condition: Option<Condition>,
}

/// What only another template's tables can tell. Each has a function of its name in the run time's `checks`.
pub enum Condition {
    /// This property of this linked template classifies a block that is none of these.
    ClassifiesOther(usize, String, BlockSet),
    /// The port of this linked template, or else its first, is none of these blocks.
    PortIsOther(usize, Option<String>, BlockSet),
}

impl Warning {
    pub fn new(name: &'static str, place: Place, message: String) -> Self {
        Self { name, place, message, condition: None }
    }
}
