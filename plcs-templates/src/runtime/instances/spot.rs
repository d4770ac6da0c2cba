//! Where an instance is in a graph.

use std::hash::{Hash, Hasher};

use plcs_psm::raw::{Graph, Id};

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

    /// The rule and the message for when no instance can be had here.
    pub fn why_not_found(&self, graph: &Graph) -> (&'static str, String) {
        let (name, plan) = (self.template.name, self.template.plan());
        let own = (0..).zip(&self.ports).filter(|&(port, _)| plan.is_own_port(port)).filter_map(|(_, id)| *id);
        match own.chain([self.object]).any(|it| graph.is_removed(it)) {
            true => ("stale-handle", format!("this {name} is no longer in the dataset")),
            false => ("unrecognised", format!("the objects of this {name} are there, but do not read back as one")),
        }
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
