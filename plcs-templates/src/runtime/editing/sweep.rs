//! Which shared objects nothing needs any more.

use std::collections::BTreeSet;

use plcs_psm::raw::{Graph, Id};

use super::ownership::owners;
use crate::runtime::definition::{KNOWN, traits};
use crate::runtime::instances::Spot;
use crate::runtime::instantiate::Wishes;
use crate::runtime::recognise::Links;

/// Whether an object is spared for now, though nothing needs it.
pub(super) type MustStay<'a> = &'a dyn Fn(&Graph, Id) -> bool;

/// What may have been there only for objects that are gone.
#[derive(Default)]
pub(super) struct Leftovers {
    /// What those objects referred to, or were written in.
    pub needed: BTreeSet<Id>,
    /// The parts that their instance may have shared with others.
    pub shared: BTreeSet<Id>,
    /// The instances that it referred to, each with whether it has no meaning but as a value.
    pub values: Vec<(Spot, bool)>,
}

impl Leftovers {
    #[inline]
    pub fn after(graph: &Graph, going: &[Id]) -> Self {
        let needs = |&id: &Id| graph.pointers(id).map(|it| it.target).chain(owners(graph, id));
        Self { needed: going.iter().flat_map(needs).collect(), ..Self::default() }
    }
}

/// All that may go is taken to go, and then whatever something that stays needs is spared.
#[inline]
pub(super) fn unneeded(
    graph: &Graph,
    links: &Links,
    leftovers: &Leftovers,
    wishes: &Wishes,
    must_stay: MustStay<'_>,
) -> Vec<Id> {
    let is_there = |id: &Id| !graph.is_removed(*id);
    let mut going: BTreeSet<Id> = leftovers.shared.iter().copied().filter(is_there).collect();
    let needed: BTreeSet<Id> = leftovers.needed.iter().copied().filter(is_there).map(|it| graph.root(it)).collect();
    for &id in &needed {
        let is_term = KNOWN.term_of(graph, id).is_some() || traits(graph.block(id)).unique.is_some();
        going.extend(is_term.then_some(id));
        if wishes.is_inline_block(id) {
            going.extend(graph.tree(id).into_iter().filter(|&it| wishes.is_inline_block(it)));
        }
    }
    let candidates = going.clone();
    going.retain(|&it| !wishes.is_wanted(it) && !must_stay(graph, it));
    loop {
        let stays = |id: Id| !going.contains(&id);
        let is_spared = |&id: &Id| {
            // What nothing refers to, such as a stock item, is there for what it refers to.
            let serves = || {
                let mut targets = graph
                    .tree(id)
                    .into_iter()
                    .filter(|&it| graph.block(it) != KNOWN.identifier)
                    .flat_map(|it| graph.pointers(it));
                !needed.contains(&id)
                    && links.referrers(id).next().is_none()
                    && targets.any(|it| {
                        stays(it.target) && candidates.contains(&it.target) && KNOWN.term_of(graph, it.target).is_none()
                    })
            };
            links.referrers(id).any(stays)
                || graph.children(id).any(stays)
                || graph.owner(id).map_or_else(serves, |(owner, _)| stays(owner))
        };
        let spared: Vec<Id> = going.iter().copied().filter(is_spared).collect();
        if spared.is_empty() {
            return going.into_iter().collect();
        }
        spared.iter().for_each(|id| _ = going.remove(id));
    }
}
