//! What can be known of a graph's records before any template is matched.

use foldhash::HashSet;
use plcs_psm::model::{Block, BlockSet};
use plcs_psm::raw::{Graph, Id};

use crate::runtime::definition::{Definition, KNOWN, Made, traits};
use crate::runtime::identity::duplicates;

#[derive(Clone)]
pub(super) struct Survey {
    /// The classes and the individuals that something refers to.
    pub used_terms: HashSet<Id>,
    /// The blocks that some template looks up by a key.
    pub keyed_blocks: BlockSet,
    /// The objects that share such a key, though the model allows that. `build` would make them one.
    pub duplicates: HashSet<Id>,
}

impl Survey {
    pub fn nothing() -> Self {
        Self { used_terms: HashSet::default(), keyed_blocks: BlockSet::EMPTY, duplicates: HashSet::default() }
    }

    pub fn of(graph: &Graph, templates: &[&'static Definition]) -> Self {
        let mut keys: Vec<(Block, &'static [u8])> = Vec::new();
        for part in templates.iter().flat_map(|it| it.parts) {
            if let (Made::Block(block), Some(key)) = (part.made, part.unique)
                && !keys.contains(&(block, key))
            {
                keys.push((block, key));
            }
        }
        let mut this = Self { keyed_blocks: keys.iter().map(|&(block, _)| block).collect(), ..Self::nothing() };
        keys.retain(|&(block, key)| traits(block).unique.as_deref() != Some(key) && block != KNOWN.identifier);
        let mut keyed = vec![Vec::new(); keys.len()];
        let mut is_used = vec![false; graph.len()];
        for id in graph.ids() {
            graph
                .members(id)
                .flat_map(|(_, values)| values)
                .filter_map(|it| it.object())
                .for_each(|it| is_used[it.index()] = true);
            let has_siblings = || graph.owner(id).is_none_or(|(owner, member)| graph.get(owner, member).len() > 1);
            if this.keyed_blocks.contains(graph.block(id)) && has_siblings() {
                keys.iter()
                    .zip(&mut keyed)
                    .filter(|((block, _), _)| *block == graph.block(id))
                    .for_each(|(_, it)| it.push(id));
            }
        }
        this.used_terms = graph
            .ids()
            .filter(|&id| is_used[id.index()] && [KNOWN.class, KNOWN.individual].contains(&graph.block(id)))
            .collect();
        for ((_, key), objects) in keys.into_iter().zip(keyed) {
            this.duplicates.extend(duplicates(graph, objects.into_iter(), key).into_iter().flatten());
        }
        this
    }
}
