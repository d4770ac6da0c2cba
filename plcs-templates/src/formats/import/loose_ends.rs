//! What the compiler would refuse in the bindings, although every member that must have a source has one.

use super::candidates::term_kind;
use super::proposals::Proposals;
use super::wiring::{Content, Need, Role, Wiring};

/// The holders that lack each thing.
pub(super) struct LooseEnds {
    pub unused: Vec<usize>,
    pub unowned: Vec<usize>,
    pub unscoped: Vec<usize>,
}

impl LooseEnds {
    pub fn of(wiring: &Wiring<'_>, proposals: &Proposals) -> Self {
        let those = |lacks: &dyn Fn(usize) -> bool| (0..wiring.holders.len()).filter(|&at| lacks(at)).collect();
        let uses = |holder: usize| proposals.uses(holder).map(|at| &wiring.needs[at]);
        let scope_of = |need: &Need<'_>| proposals.drivers[need.part?];
        Self {
            unused: those(&|at| {
                let it = &wiring.holders[at];
                let must_be_used =
                    it.private.is_none() || term_kind(it).is_some() || matches!(it.content, Content::Lists);
                must_be_used && uses(at).next().is_none()
            }),
            unowned: those(&|at| {
                let it = &wiring.holders[at];
                // An owner must be made just as often as what it owns.
                let home = if it.private.is_some() { proposals.drivers[at] } else { Some(at) };
                let owns = |need: &Need<'_>| {
                    need.role == Role::Holds
                        && (scope_of(need) == home || it.private.is_none() && scope_of(need).is_none())
                };
                let names_owner = wiring.needs.iter().any(|need| need.part == Some(at) && need.role == Role::Owner);
                let is_due = if it.private.is_some() { !names_owner } else { uses(at).next().is_some() };
                it.needs_owner()
                    && is_due
                    && !uses(at).any(|need| owns(need) || need.part.is_none() && !it.is_reference())
            }),
            unscoped: those(&|at| match proposals.drivers[at] {
                None => wiring.holders[at].needs_scope(),
                driver => uses(at).any(|need| need.part.is_some() && need.count.min > 0 && scope_of(need) != driver),
            }),
        }
    }
}
