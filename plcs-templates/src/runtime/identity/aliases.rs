//! Which mentions of an object turn out to be of one object.
//!
//! One record may give an organization the id A, another B, and a third both. By then there are two objects, and
//! whatever is keyed on them is doubled too. Rather than take that apart, a build notes the alias and starts again.

use foldhash::HashMap;
use plcs_psm::model::Block;
use plcs_psm::raw::{Graph, Symbol};

use super::keys::Via;
use crate::runtime::instances::Origin;

/// Where a record asks for an identified object.
#[derive(Clone, Copy)]
pub(crate) struct Mention {
    pub origin: Origin,
    pub via: Via,
    pub block: Block,
    /// The text of its first identifier.
    pub text: Option<Symbol>,
}

/// A mention as every pass sees it.
type Name = (Origin, Via, Block, Option<Box<str>>);

/// Disjoint sets of mentions.
#[derive(Default)]
pub(crate) struct Aliases {
    numbers: HashMap<Name, u32>,
    parents: Vec<u32>,
    /// The set of each mention when this pass began.
    settled: Vec<u32>,
    has_grown: bool,
}

impl Mention {
    fn name(self, graph: &Graph) -> Name {
        (self.origin, self.via, self.block, self.text.map(|text| graph.text(text).into()))
    }
}

impl Aliases {
    /// Whether the pass that has just ended found an alias, so that another is needed.
    pub fn next_pass(&mut self) -> bool {
        self.settled = (0..self.parents.len() as u32).map(|mention| self.root(mention)).collect();
        std::mem::take(&mut self.has_grown)
    }

    /// The set that an earlier pass found a mention to be in.
    pub fn set_of(&self, graph: &Graph, mention: Mention) -> Option<u32> {
        let number = (!self.settled.is_empty()).then(|| self.numbers.get(&mention.name(graph)))??;
        self.settled.get(*number as usize).copied()
    }

    /// Returns whether a further pass will treat the two as one.
    pub fn join(&mut self, graph: &Graph, mentions: [Mention; 2]) -> bool {
        let [a, b] = mentions.map(|mention| {
            let next = self.parents.len() as u32;
            let number = *self.numbers.entry(mention.name(graph)).or_insert(next);
            self.parents.extend((number == next).then_some(next));
            self.root(number)
        });
        self.parents[b as usize] = a;
        self.has_grown |= a != b;
        self.has_grown
    }

    fn root(&mut self, mut mention: u32) -> u32 {
        while self.parents[mention as usize] != mention {
            let above = self.parents[self.parents[mention as usize] as usize];
            (self.parents[mention as usize], mention) = (above, above);
        }
        mention
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::instances::Path;

    #[test]
    fn joined_mentions_are_one_set_from_the_next_pass_on() {
        let (graph, mut aliases) = (Graph::default(), Aliases::default());
        let [a, b, c, d] = [0, 1, 2, 3].map(|it| Mention {
            origin: Origin::Record(it, Path::WHOLE),
            via: Via::Whole,
            block: Block(0),
            text: None,
        });
        assert!(aliases.join(&graph, [a, b]) && aliases.join(&graph, [c, b]));
        assert_eq!(aliases.set_of(&graph, a), None);
        assert!(aliases.next_pass());
        let sets = [a, b, c, d].map(|it| aliases.set_of(&graph, it));
        assert!(sets[0].is_some() && sets == [sets[0], sets[0], sets[0], None]);
        assert!(!aliases.join(&graph, [a, c]) && !aliases.next_pass());
    }
}
