//! Runs the steps of a search: its scopes, and its loops.

use plcs_psm::raw::Id;

use super::frame::{Effort, Frame, Harvest, ScopeState};
use super::lapse::MAY_DIAGNOSE;
use super::notes::Note;
use super::recogniser::{Purpose, Recogniser};
use crate::runtime::instances::{Entry, Origin, Value};
use crate::runtime::plan::{Plan, ScopePlan, Search, SourcePlan, Step};

impl Recogniser<'_> {
    /// Pushes on `results` a pending instance for each way in which the template matches.
    pub(super) fn solve_at(&mut self, plan: &'static Plan, anchor: Id, withheld: Vec<u16>) {
        let search = if MAY_DIAGNOSE && self.diagnosis.is_some() { &plan.relaxed_searches()[0] } else { plan.search() };
        self.solve_from(plan, search, anchor, withheld);
    }

    pub(super) fn solve_from(&mut self, plan: &'static Plan, search: &'static Search, anchor: Id, withheld: Vec<u16>) {
        if search.steps.is_empty() {
            return;
        }
        let stacks = &mut self.stacks;
        stacks.matches += 1;
        let mut frame = Frame {
            plan,
            search,
            anchor,
            withheld,
            serial: stacks.matches,
            parts: stacks.parts.len(),
            cells: stacks.cells.len(),
            scope_states: stacks.scope_states.len(),
            start: stacks.mark(),
            effort: Effort::default(),
            probe: None,
            sharing: None,
            loops: Vec::new(),
        };
        stacks.parts.resize(frame.parts + plan.parts.len(), None);
        stacks.cells.resize(frame.cells + plan.fields.len() + plan.scopes.len(), 0..0);
        stacks
            .scope_states
            .resize(frame.scope_states + plan.scopes.len(), ScopeState { first_note: frame.start.notes, slack: 0 });
        let outer = (std::mem::take(&mut stacks.is_unlimited), std::mem::take(&mut stacks.is_cut));
        self.solve(&mut frame, 0);
        let stacks = &mut self.stacks;
        if stacks.is_cut && self.postponed.is_none() {
            self.limits.push((plan.template, anchor));
        }
        (stacks.is_unlimited, stacks.is_cut) = outer;
        stacks.undo(frame.start);
        stacks.scope_states.truncate(frame.scope_states);
        stacks.parts.truncate(frame.parts);
        stacks.cells.truncate(frame.cells);
    }

    /// Runs the steps from `at` on, and returns the first that it could not get past. The caller undoes them.
    pub(super) fn solve(&mut self, frame: &mut Frame, mut at: usize) -> usize {
        self.stacks.depth += 1;
        let reached = loop {
            let passed = match &frame.search.steps[at] {
                _ if self.postponed.is_some() => break usize::MAX,
                step if frame.probe.as_ref().is_some_and(|it| it.stop == at) => {
                    break at + usize::from(self.end_probe(frame, step));
                }
                Step::Bind(bind) => break self.try_candidates(frame, bind, at),
                Step::Fill(fill) => self.fill(frame, fill, at) && self.is_within_slack(frame, fill.scope),
                &Step::Open(scope, close) if self.is_ruled_out(frame, scope) => {
                    at = close;
                    true
                }
                &Step::Open(scope, close) => {
                    let mark = self.stacks.mark();
                    *self.stacks.scope_state(frame, scope) = ScopeState { first_note: mark.notes, slack: 0 };
                    let most = self.most_slack(frame, scope);
                    let reached = self.deepening(frame, (scope, most), close, |this, frame| this.solve(frame, at + 1));
                    if reached > close && !Self::is_wrong_turn(frame, scope, reached) {
                        break reached;
                    } else if self.diagnosis.is_some() && Self::is_last_chance(frame, scope) {
                        break at;
                    }
                    at = close;
                    true
                }
                &Step::Each(scope, close) => {
                    self.run_loop(frame, scope, at + 1);
                    at = close;
                    true
                }
                &Step::Close(scope) if frame.plan.scopes[usize::from(scope)].repeats => {
                    break at + usize::from(self.reap(frame, scope));
                }
                &Step::Close(scope) => self.close(frame, scope),
                Step::Finish => break at + usize::from(self.finish(frame)),
            };
            if !passed {
                break at;
            }
            at += 1;
        };
        self.stacks.depth -= 1;
        reached
    }

    /// The value that a source has so far, at its port.
    pub(super) fn first_of(&self, frame: &Frame, source: &SourcePlan) -> Option<Value> {
        let value = match *source {
            SourcePlan::Part(part, _) => self.stacks.part(frame, part)?,
            _ => self.stacks.cell(frame, frame.plan.cell(source)?).first()?.value,
        };
        Some(value.at_port(source.port()))
    }

    /// The last step of a dry run, which makes nothing. Returns whether it passes.
    fn end_probe(&mut self, frame: &mut Frame, step: &Step) -> bool {
        let passes = match *step {
            Step::Close(scope) if frame.plan.scopes[usize::from(scope)].repeats => true,
            Step::Close(scope) => self.close(frame, scope),
            _ => self.is_whole(frame),
        };
        if let Some(probe) = frame.probe.as_mut().filter(|_| passes) {
            probe.found = self.stacks.entries[probe.start.entries..].to_vec();
        }
        passes
    }

    /// Whether a scope was taken before the values that decide it were read, and the search has failed after it.
    fn is_wrong_turn(frame: &Frame, scope: u16, reached: usize) -> bool {
        frame.search.tentative.contains(&scope)
            && frame.loops.is_empty()
            && reached <= frame.probe.as_ref().map_or(frame.search.steps.len() - 1, |it| it.stop)
    }

    /// Whether a scope that has not been ruled out is an `else` that must hold. To pass it over would cost no slack.
    fn is_last_chance(frame: &Frame, scope: u16) -> bool {
        frame.plan.scopes[usize::from(scope)].instead_of.is_some()
            && frame.plan.is_branch(scope)
            && !frame.search.tentative.contains(&scope)
    }

    /// Whether a scope is an `else` whose `if` has found its values.
    fn is_ruled_out(&self, frame: &Frame, scope: u16) -> bool {
        frame.plan.scopes[usize::from(scope)].instead_of.is_some()
            && !frame.plan.runs(scope, |it| !self.stacks.cell(frame, it).is_empty())
    }

    /// An `if` matches only if it has found a value that would have made it run.
    fn close(&mut self, frame: &Frame, scope: u16) -> bool {
        let ScopePlan { conditions, instead_of, .. } = &frame.plan.scopes[usize::from(scope)];
        if instead_of.is_some() {
            self.stacks.scopes.push(scope);
            return true;
        }
        let gate = conditions.iter().find(|&&gate| !self.stacks.cell(frame, gate).is_empty());
        let has_lapses = self.spent(frame, scope) > 0;
        let gate = match has_lapses {
            false => gate.or(conditions.first().filter(|_| frame.search.tentative.contains(&scope))),
            true => gate.or(conditions.first()).filter(|_| self.has_witness(frame, scope)),
        };
        let Some(&gate) = gate else { return false };
        if MAY_DIAGNOSE && has_lapses && frame.plan.is_compound(scope) {
            self.suppose_conditions(frame, scope);
        }
        let (first, is_needed) =
            (self.stacks.scope_state(frame, scope).first_note, has_lapses && self.is_needed(frame, scope));
        let optional = self.stacks.notes[first..].iter_mut().filter(|it| !is_needed || it.lapse_weight() == 0);
        optional.for_each(|note| note.gate = note.gate.or(Some((gate, 0))));
        self.stacks.scopes.push(scope);
        true
    }

    fn run_loop(&mut self, frame: &mut Frame, scope: u16, body: usize) {
        let start = self.stacks.mark();
        *self.stacks.scope_state(frame, scope) = ScopeState { first_note: start.notes, slack: 0 };
        let (items, notes, claims, seen) = Default::default();
        frame.loops.push(Harvest { start, items, shared: None, notes, claims, seen });
        self.solve(frame, body);
        self.stacks.undo(start);
        let Some(harvest) = frame.loops.pop() else { return };
        let field = frame.plan.scopes[usize::from(scope)].conditions[0];
        if self.stacks.cell(frame, field).is_empty() {
            self.stacks.set_cell(frame, field, harvest.items);
        }
        for run in harvest.shared.unwrap_or_default().chunk_by(|a, b| a.field == b.field) {
            self.stacks.set_cell(frame, run[0].field, run.iter().copied());
        }
        self.stacks.notes.extend(harvest.notes);
        for id in harvest.claims {
            self.stacks.claim(frame, id);
        }
    }

    /// Keeps what one run of a `for` has found, which the search is about to undo. Returns whether the run counts.
    fn reap(&mut self, frame: &mut Frame, scope: u16) -> bool {
        let plan = frame.plan;
        let field = &plan.fields[usize::from(plan.scopes[usize::from(scope)].conditions[0])];
        let (cell, has_lapses) = (plan.fields.len() as u16 + scope, self.spent(frame, scope) > 0);
        if has_lapses && !self.has_witness(frame, scope) {
            return false;
        }
        let stand_in = has_lapses.then(|| Entry::new(cell, Value::Object(frame.anchor), Origin::Object(frame.anchor)));
        let Some(item) = self.stacks.cell(frame, cell).first().copied().or(stand_in) else { return true };
        // `build` keeps such an item once.
        let is_in_set = self.purpose == Purpose::Rebuild
            && !item.value.is_scalar()
            && !plan.ordered[usize::from(field.index)]
            && self.is_identified(frame);
        let Some(harvest) = frame.loops.last_mut() else { return true };
        let others = self.stacks.entries[harvest.start.entries..].iter().filter(|it| it.field != cell).copied();
        let shared = harvest.shared.get_or_insert_with(|| others.clone().collect());
        let world = self.world();
        let agrees = shared.len() == others.clone().count()
            && shared.iter().zip(others).all(|(a, b)| a.field == b.field && world.equal(a.value, b.value));
        if agrees && harvest.items.len() < field.count.max as usize && (!is_in_set || harvest.seen.insert(item.value)) {
            let gate = Some((field.index, harvest.items.len() as u32));
            harvest.notes.extend(self.stacks.notes[harvest.start.notes..].iter().map(|it| Note { gate, ..*it }));
            harvest.claims.extend(self.stacks.claimed_since(harvest.start));
            harvest.items.push(item);
        }
        true
    }
}
