//! Chooses among the candidates for a part: each in turn, or the best, noting the others that would have done.

use std::cmp::Ordering;
use std::ops::Range;

use plcs_psm::raw::Id;

use super::frame::{Effort, Frame, Probe, SHORT, Sharing};
use super::lapse::MAY_DIAGNOSE;
use super::notes::{Fact, Note};
use super::recogniser::{Purpose, Recogniser};
use super::relax::MAX_SLACK;
use crate::runtime::definition::Made;
use crate::runtime::instances::{Entry, Value};
use crate::runtime::plan::{Bind, Plan, Route, SourcePlan, TargetPlan};
use crate::runtime::rules::Verdict;
use crate::runtime::sorting::LeanSort;

/// A candidate that fits, and the values that it would give.
struct Fit {
    value: Value,
    found: Vec<Entry>,
}

impl Recogniser<'_> {
    pub(super) fn try_candidates(&mut self, frame: &mut Frame, bind: &'static Bind, at: usize) -> usize {
        let first = self.stacks.candidates.len();
        let was_cut = self.stacks.is_cut;
        self.push_candidates(frame, bind);
        let candidates = first..self.stacks.candidates.len();
        frame.effort.meet(at, candidates.len());
        let are_alike = candidates.len() > 1 && self.are_alike(frame.plan, bind, candidates.clone());
        let is_cut = if are_alike { std::mem::replace(&mut self.stacks.is_cut, was_cut) } else { false };
        let mut reached = match bind.route {
            Route::Anchor if self.diagnosis.is_some() => self.try_each(frame, bind, at, candidates),
            _ if are_alike => self.try_first(frame, bind, at, candidates),
            _ if bind.branches => self.try_each(frame, bind, at, candidates),
            _ if candidates.len() < 2 || frame.probe.is_some() || self.diagnosis.is_some() => {
                self.try_first(frame, bind, at, candidates)
            }
            _ => self.try_best(frame, bind, at, candidates),
        };
        self.stacks.parts[frame.parts + usize::from(bind.part)] = None;
        self.stacks.candidates.truncate(first);
        if reached <= bind.decided_at {
            self.stacks.is_cut |= is_cut;
            if MAY_DIAGNOSE && self.diagnosis.is_some() {
                reached = reached.max(self.go_without(frame, bind, at));
            }
        }
        reached
    }

    /// Binds the part and goes on. Returns the step that was reached.
    fn attempt(&mut self, frame: &mut Frame, bind: &Bind, at: usize, value: Value, level: Verdict) -> usize {
        let mark = self.stacks.mark();
        self.stacks.parts[frame.parts + usize::from(bind.part)] = Some((value, level));
        let is_accepted = self.accept(frame, bind, value) && self.is_within_slack(frame, bind.scope);
        let reached = if is_accepted { self.solve(frame, at + 1) } else { at };
        self.stacks.undo(mark);
        reached
    }

    fn try_each(&mut self, frame: &mut Frame, bind: &Bind, at: usize, candidates: Range<usize>) -> usize {
        let (has_siblings, is_dry) = (candidates.len() > 1 && frame.plan.has_siblings_at(bind), frame.probe.is_some());
        let parts_ways = has_siblings && !is_dry && frame.sharing.is_none() && !frame.plan.inline_only;
        if parts_ways {
            frame.sharing = Some(Sharing { mark: self.stacks.mark(), lent: None });
        }
        let scope = &frame.plan.scopes[usize::from(bind.scope)];
        // Of two that give a loop the same item, only the first counts.
        if self.breaks_ties && scope.repeats && !frame.plan.ordered[usize::from(scope.conditions[0])] {
            let mut sorted = self.stacks.candidates[candidates.clone()].to_vec();
            sorted.lean_sort_by(|&a, &b| self.order_left_over(a, b));
            self.stacks.candidates[candidates.clone()].copy_from_slice(&sorted);
        }
        let (effort, mut furthest) = (frame.effort, at);
        for index in candidates {
            match is_dry {
                true => frame.effort.tries += 1,
                false => frame.effort = Effort::default(),
            }
            let value = self.stacks.candidates[index];
            let attempt = |this: &mut Self, frame: &mut Frame| this.attempt(frame, bind, at, value, Verdict::Broken);
            furthest = furthest.max(self.deepening(frame, (bind.scope, MAX_SLACK), bind.decided_at, attempt));
            if furthest == usize::MAX || is_dry && has_siblings && furthest > bind.decided_at {
                break;
            }
        }
        if !is_dry {
            frame.effort = effort;
        }
        frame.sharing.take_if(|_| parts_ways);
        furthest
    }

    fn try_first(&mut self, frame: &mut Frame, bind: &Bind, at: usize, candidates: Range<usize>) -> usize {
        let mut furthest = at;
        for &level in levels(bind, candidates.len()) {
            for index in candidates.clone() {
                if index > candidates.start && !self.may_try_again(frame) {
                    return furthest;
                }
                furthest = furthest.max(self.attempt(frame, bind, at, self.stacks.candidates[index], level));
                if furthest > bind.decided_at {
                    return furthest;
                }
            }
        }
        furthest
    }

    fn try_best(&mut self, frame: &mut Frame, bind: &Bind, at: usize, candidates: Range<usize>) -> usize {
        for &level in levels(bind, candidates.len()) {
            let mut fits = Vec::new();
            for index in candidates.clone() {
                let value = self.stacks.candidates[index];
                // Where a list has been cut short, more rivals would still not be all.
                if !self.may_try_again(frame) || self.stacks.is_cut && fits.len() >= SHORT {
                    break;
                }
                frame.probe = Some(Probe { start: self.stacks.mark(), stop: bind.decided_at, found: Vec::new() });
                let (reached, probe) = (self.attempt(frame, bind, at, value, level), frame.probe.take());
                if reached == usize::MAX {
                    return reached;
                }
                fits.extend(probe.filter(|_| reached > bind.decided_at).map(|it| Fit { value, found: it.found }));
            }
            fits.lean_sort_by(|a, b| self.order_fits(a, b));
            let mark = self.stacks.mark();
            self.note_rivals_among(frame.plan, &fits);
            // What passed a dry run may still be unfit to build.
            let mut attempts = fits.iter().map(|it| self.attempt(frame, bind, at, it.value, level));
            let reached = attempts.find(|&reached| reached > bind.decided_at);
            self.stacks.undo(mark);
            if let Some(reached) = reached {
                return reached;
            }
        }
        at
    }

    fn may_try_again(&mut self, frame: &mut Frame) -> bool {
        frame.effort.tries += 1;
        self.stacks.is_cut |= frame.effort.is_spent();
        !frame.effort.is_spent()
    }

    fn order_fits(&self, a: &Fit, b: &Fit) -> Ordering {
        let mut orders =
            a.found.iter().zip(&b.found).map(|(a, b)| a.field.cmp(&b.field).then_with(|| self.order(a.value, b.value)));
        // The one that says more comes first. Which of two equal ones is taken shows only in what is left over.
        let order =
            b.found.len().cmp(&a.found.len()).then_with(|| orders.find(|it| it.is_ne()).unwrap_or(Ordering::Equal));
        order.then_with(|| self.order_left_over(a.value, b.value))
    }

    pub(super) fn order_left_over(&self, a: Value, b: Value) -> Ordering {
        let colour =
            |value: Value| self.place_of(value).filter(|_| self.purpose == Purpose::Rebuild).map(|id| self.colour(id));
        colour(a).cmp(&colour(b))
    }

    /// The first is chosen.
    fn note_rivals_among(&mut self, plan: &Plan, fits: &[Fit]) {
        let Some((chosen, others)) = fits.split_first() else { return };
        let differences = others.iter().filter_map(|other| {
            let is_same = |at: &usize| {
                let pair = chosen.found.get(*at).zip(other.found.get(*at));
                pair.is_some_and(|(a, b)| a.field == b.field && self.is_same_value(a.value, b.value))
            };
            let at = (0..chosen.found.len()).find(|at| !is_same(at))?;
            Some((chosen.found[at].field, self.place_of(other.value)?))
        });
        let differences: Vec<(u16, Id)> = differences.collect();
        if let (Some(&(cell, _)), Some(chosen)) = (differences.first(), self.place_of(chosen.value)) {
            self.note_rivals(plan, cell, chosen, differences.into_iter().map(|(_, id)| id));
        }
    }

    pub(super) fn note_rivals(&mut self, plan: &Plan, cell: u16, chosen: Id, others: impl Iterator<Item = Id>) {
        let scope = usize::from(cell).checked_sub(plan.fields.len());
        let field = scope.map_or(cell, |scope| plan.scopes[scope].conditions[0]);
        let note =
            |id: Id, is_chosen: bool| Note { id, fact: Fact::Rival { field, is_chosen }, gate: Some((field, 0)) };
        self.stacks.notes.extend(std::iter::once(note(chosen, true)).chain(others.map(|id| note(id, false))));
    }

    /// Whether two values would read the same.
    pub(super) fn is_same_value(&self, a: Value, b: Value) -> bool {
        match (a, b) {
            (Value::Instance(x, _), Value::Instance(y, _)) if self.store[x].shape == self.store[y].shape => {
                let is_one_object = self.anchor(x) == self.anchor(y);
                (is_one_object || self.is_inline(x)) && self.order_by(x, y, self.store[x].shape.fields()).is_eq()
            }
            _ => a == b,
        }
    }

    /// Whether the candidates are siblings, and differ in nothing that the template takes from them.
    fn are_alike(&self, plan: &'static Plan, bind: &Bind, candidates: Range<usize>) -> bool {
        let part = &plan.parts[usize::from(bind.part)];
        let Made::Template(inner) = part.made else { return false };
        let (search, candidates) = (inner.plan().search(), &self.stacks.candidates[candidates]);
        let is_read = part.bindings.iter().any(|binding| {
            matches!(binding.target, TargetPlan::Field(field) if search.varying_fields.contains(&field))
                && binding.sources.iter().any(|it| plan.cell(it).is_some())
        });
        let tells_apart = |source: &SourcePlan| matches!(*source, SourcePlan::Part(it, Some(port)) if it == bind.part && search.varying_ports.contains(&port));
        !is_read
            && !plan.edges().map(|edge| plan.source(edge)).chain(&plan.ports).any(tells_apart)
            && self.place_of(candidates[0]) == self.place_of(candidates[candidates.len() - 1])
    }
}

/// The verdicts to allow, in turn.
fn levels(bind: &Bind, candidates: usize) -> &'static [Verdict] {
    if bind.ranked && candidates > 1 {
        &[Verdict::Holds, Verdict::Unknown, Verdict::Broken]
    } else {
        &[Verdict::Broken]
    }
}
