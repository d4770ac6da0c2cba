//! Chooses a source where the model and the page's names leave only one.

use plcs_psm::ReferenceData;
use plcs_psm::model::BlockSet;

use super::candidates::{Candidate, Fit, candidates};
use super::wiring::{Need, Role, Wiring};
use crate::runtime::definition::Type;

pub(super) struct Proposals {
    /// For each need.
    pub candidates: Vec<Vec<Candidate>>,
    pub sources: Vec<Option<Candidate>>,
    /// For each holder, the property of the `if` or the `for` around it.
    pub drivers: Vec<Option<usize>>,
}

impl Proposals {
    pub fn new(wiring: &Wiring<'_>, terms: &ReferenceData) -> Self {
        let candidates = wiring.needs.iter().map(|need| candidates(wiring, need, terms)).collect();
        let mut this =
            Self { candidates, sources: vec![None; wiring.needs.len()], drivers: vec![None; wiring.holders.len()] };
        for (at, need) in wiring.needs.iter().enumerate().filter(|(_, need)| need.is_needed) {
            if let Some(source) = singled_out(need, &this.candidates[at]) {
                this.propose(wiring, at, source);
            }
        }
        for property in (0..wiring.holders.len()).filter(|&at| wiring.holders[at].private.is_none()) {
            if let Some((at, source)) = this.only_place(wiring, property) {
                this.propose(wiring, at, source);
            }
        }
        for part in (0..wiring.holders.len()).filter(|&part| wiring.holders[part].needs_scope()) {
            if let [only] = wiring.drivers(part).collect::<Vec<_>>()[..] {
                this.drivers[part] = Some(only);
            }
        }
        this
    }

    /// The needs that a holder is proposed for.
    pub fn uses(&self, holder: usize) -> impl Iterator<Item = usize> {
        (0..self.sources.len()).filter(move |&at| self.sources[at].as_ref().is_some_and(|it| it.holder == Some(holder)))
    }

    /// The needs that have no source yet, and that a holder is a candidate for.
    pub fn places(&self, holder: usize) -> impl Iterator<Item = (usize, &Candidate)> {
        let open = self.candidates.iter().enumerate().filter(|&(at, _)| self.sources[at].is_none());
        open.flat_map(move |(at, all)| all.iter().filter(move |it| it.holder == Some(holder)).map(move |it| (at, it)))
    }

    /// Every property must be used, so one that is not yet goes to the only member that fits, or to its namesake.
    fn only_place(&self, wiring: &Wiring<'_>, property: usize) -> Option<(usize, Candidate)> {
        let mut places: Vec<_> = self.places(property).collect();
        if self.uses(property).next().is_some() || places.iter().any(|&(at, _)| wiring.needs[at].is_needed) {
            return None;
        }
        if places.len() > 1 {
            places.retain(|&(at, _)| wiring.needs[at].name == wiring.holders[property].name);
        }
        let [(at, source)] = places[..] else { return None };
        let takes_any = matches!(wiring.needs[at].ty, Some(Type::Blocks(_, &BlockSet::ALL)));
        (!takes_any && matches!(source.fit, Fit::Always | Fit::AsDriver)).then(|| (at, source.clone()))
    }

    /// Unless it would give an object two owners, a part two drivers, or the bindings a cycle.
    fn propose(&mut self, wiring: &Wiring<'_>, at: usize, source: Candidate) {
        let need = &wiring.needs[at];
        if let (Some(part), Some(holder)) = (need.part, source.holder) {
            let has_owner = |owned: usize| {
                let mut own = wiring.needs.iter().zip(&self.sources).filter(|(it, _)| it.part == Some(owned));
                self.uses(owned).any(|it| wiring.needs[it].role == Role::Holds)
                    || own.any(|(it, source)| it.role == Role::Owner && source.is_some())
            };
            let is_owned_twice = match need.role {
                Role::Holds => has_owner(holder),
                Role::Owner => has_owner(part),
                Role::Other => false,
            };
            let has_other_driver = source.fit == Fit::AsDriver && self.drivers[part].is_some_and(|it| it != holder);
            if is_owned_twice || has_other_driver || self.leads_to(wiring, holder, part) {
                return;
            }
            if source.fit == Fit::AsDriver {
                self.drivers[part] = Some(holder);
            }
        }
        self.sources[at] = Some(source);
    }

    fn leads_to(&self, wiring: &Wiring<'_>, from: usize, to: usize) -> bool {
        let (mut reached, mut next) = (vec![from], 0);
        while let Some(&part) = reached.get(next) {
            let own = wiring.needs.iter().zip(&self.sources).filter(|(need, _)| need.part == Some(part));
            for holder in own.filter_map(|(_, source)| source.as_ref()?.holder) {
                reached.extend((!reached.contains(&holder)).then_some(holder));
            }
            next += 1;
        }
        reached.contains(&to)
    }
}

/// The only candidate, or the one whose name stands out. Names say little of owners, and a list may take several.
fn singled_out(need: &Need<'_>, candidates: &[Candidate]) -> Option<Candidate> {
    let fitting: Vec<&Candidate> = candidates.iter().filter(|it| it.fit != Fit::Hardly).collect();
    let (best, others) = fitting.split_first()?;
    let goes_by_name = need.role != Role::Owner && !need.count.is_many();
    (best.fit != Fit::Perhaps && others.iter().all(|other| goes_by_name && other.likeness < best.likeness))
        .then(|| (*best).clone())
}
