//! Whether `build` knows an object by something that another file can have too.

use foldhash::HashMap;
use plcs_psm::raw::Id;

use super::survey::Survey;
use crate::runtime::definition::{KNOWN, has_id, is_naming, traits};
use crate::runtime::recognise::matcher::{LABEL_DEPTH, Recogniser};

pub(super) struct Portability<'r, 'a> {
    found: &'r Recogniser<'a>,
    survey: &'r Survey,
    known: HashMap<(Id, u8), bool>,
}

impl<'r, 'a> Portability<'r, 'a> {
    pub fn new(found: &'r Recogniser<'a>, survey: &'r Survey) -> Self {
        Self { found, survey, known: HashMap::default() }
    }

    /// Whether an object of an identified record is one with any that has its label in another file. One that is not
    /// looked up goes with its record.
    pub fn holds_for(&mut self, id: Id) -> bool {
        !self.is_looked_up(id) || self.within(id, LABEL_DEPTH)
    }

    fn is_looked_up(&self, id: Id) -> bool {
        let (graph, block) = (self.found.graph, self.found.graph.block(id));
        has_id(graph, id)
            || is_naming(graph, id)
            || traits(block).unique.is_some()
            || block != KNOWN.identifier && self.survey.keyed_blocks.contains(block)
    }

    fn within(&mut self, id: Id, depth: u8) -> bool {
        let (graph, block) = (self.found.graph, self.found.graph.block(id));
        if self.found.is_term(id) {
            return true;
        } else if let Some(&known) = self.known.get(&(id, depth)) {
            return known;
        }
        let targets = |member: u8| graph.get(id, member).iter().filter_map(|it| it.object());
        let grounds: Vec<Id> = match traits(block).ids.filter(|_| has_id(graph, id)) {
            Some(ids) => targets(ids).collect(),
            None => {
                let links = block.members().iter().filter(|it| !it.owns() && !it.count.is_many());
                let owner = graph.owner(id).map(|(owner, _)| owner).filter(|_| block != KNOWN.identifier);
                links.flat_map(|it| targets(it.index)).chain(owner).collect()
            }
        };
        let holds = self.is_looked_up(id)
            && !self.survey.duplicates.contains(&id)
            && grounds.into_iter().all(|it| depth.checked_sub(1).is_some_and(|depth| self.within(it, depth)));
        self.known.insert((id, depth), holds);
        holds
    }
}
