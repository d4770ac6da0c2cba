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

    /// Whether the objects of an identified record are one with any that have their labels in another file. One that is
    /// not looked up goes with its record.
    pub fn holds_for(&mut self, objects: &[Id]) -> bool {
        let objects: Vec<Id> = objects.iter().copied().filter(|&it| self.is_looked_up(it)).collect();
        // Each has a label of its own in the key, so that of a view need not reach as far as its owner's does.
        objects
            .iter()
            .all(|&id| self.rests_on(id, |this, it| objects.contains(&it) || this.within(it, LABEL_DEPTH - 1)))
    }

    fn is_looked_up(&self, id: Id) -> bool {
        let (graph, block) = (self.found.graph, self.found.graph.block(id));
        has_id(graph, id)
            || is_naming(graph, id)
            || traits(block).unique.is_some()
            || block != KNOWN.identifier && self.survey.keyed_blocks.contains(block)
    }

    fn within(&mut self, id: Id, depth: u8) -> bool {
        if let Some(&known) = self.known.get(&(id, depth)) {
            return known;
        }
        let holds = self.rests_on(id, |this, it| depth.checked_sub(1).is_some_and(|depth| this.within(it, depth)));
        self.known.insert((id, depth), holds);
        holds
    }

    /// Whether an object is a term, or is looked up by objects which all pass `test`.
    fn rests_on(&mut self, id: Id, test: impl Fn(&mut Self, Id) -> bool) -> bool {
        let (graph, block) = (self.found.graph, self.found.graph.block(id));
        if self.found.is_term(id) {
            return true;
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
        self.is_looked_up(id) && !self.survey.duplicates.contains(&id) && grounds.into_iter().all(|it| test(self, it))
    }
}
