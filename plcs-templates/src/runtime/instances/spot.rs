//! Where an instance is in a graph.

use std::hash::{Hash, Hasher};

use plcs_psm::raw::Id;

use crate::runtime::definition::Definition;

/// Enough to find an instance again, whatever has been added or removed since.
#[derive(Clone)]
pub(crate) struct Spot {
    pub template: &'static Definition,
    pub ports: Vec<Option<Id>>,
    /// The object on its first unshared port, and that port. Without one, any of its parts.
    pub object: Id,
    pub port: Option<u16>,
}

impl Spot {
    pub fn new(template: &'static Definition, ports: Vec<Option<Id>>, any_part: Id) -> Self {
        let own =
            (0..).zip(&ports).find_map(|(port, id)| Some((port, id.filter(|_| template.plan().is_own_port(port))?)));
        Self { template, object: own.map_or(any_part, |(_, id)| id), port: own.map(|(port, _)| port), ports }
    }
}

impl PartialEq for Spot {
    fn eq(&self, other: &Self) -> bool {
        self.template.is(other.template) && self.object == other.object && self.ports == other.ports
    }
}

impl Eq for Spot {}

impl Hash for Spot {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.object, &self.ports).hash(state);
    }
}
