//! The places at which a search for near misses goes on where an exact one would go back.
//!
//! A scope is first tried as it is bound, and then with more slack. So a lapse is found only where nothing exact is.

use plcs_psm::raw::Id;

use super::candidates::Values;
use super::frame::Frame;
use super::lapse::{Cause, Lapse, is_kin};
use super::notes::{Fact, Gate, Note, PartPath, Tenure};
use super::recogniser::Recogniser;
use crate::runtime::definition::{Made, has_id};
use crate::runtime::instances::{Entry, InstanceId, Origin, Value};
use crate::runtime::plan::{Bind, Edge, Route, SourcePlan, TargetPlan};

/// How many bindings of one scope may be relaxed.
pub(super) const MAX_SLACK: u8 = 2;

/// With fewer parts than this, too little is left to say that an object of another block was meant for one.
const PARTS_TO_KNOW_KIN: usize = 4;

impl Recogniser<'_> {
    /// Runs a search that passes if it gets beyond a step, with more slack each time that it does not.
    #[inline]
    pub(super) fn deepening(
        &mut self,
        frame: &mut Frame,
        (scope, most): (u16, u8),
        beyond: usize,
        search: impl Fn(&mut Self, &mut Frame) -> usize,
    ) -> usize {
        let (mark, least) = (self.stacks.mark(), self.stacks.scope_state(frame, scope).slack);
        let mut reached = 0;
        for slack in least..=if self.diagnosis.is_some() { most } else { least } {
            self.stacks.scope_state(frame, scope).slack = slack;
            reached = search(self, frame);
            self.stacks.undo(mark);
            if reached > beyond {
                break;
            }
        }
        self.stacks.scope_state(frame, scope).slack = least;
        reached
    }

    /// How much slack an `if` or an `else` may be tried with. Branches have little, so that the nearest is taken and
    /// not the first.
    #[inline]
    pub(super) fn most_slack(&mut self, frame: &Frame, scope: u16) -> u8 {
        if self.diagnosis.is_none() || frame.search.tentative.contains(&scope) {
            0
        } else if self.is_needed(frame, scope) {
            let outer = frame.plan.scopes[usize::from(scope)].parent;
            self.stacks.scope_state(frame, outer).slack.saturating_sub(self.spent(frame, outer))
        } else if frame.plan.is_branch(scope) {
            1
        } else {
            MAX_SLACK
        }
    }

    /// Whether the lapses of a scope are those of the one around it, as that needs one branch or another. Where the
    /// anchor is explained, the `else` may hold, and then the `if` is only something more.
    pub(super) fn is_needed(&self, frame: &Frame, scope: u16) -> bool {
        frame.plan.is_branch(scope)
            && (frame.plan.scopes[usize::from(scope)].instead_of.is_some() || self.is_unexplained(frame.anchor))
    }

    /// Lets the anchor stand in for each value that an `if` with lapses lacks, so that it counts as having run.
    pub(super) fn suppose_conditions(&mut self, frame: &Frame, scope: u16) {
        let scopes = frame.plan.enclosing(scope).map(|it| &frame.plan.scopes[usize::from(it)]).enumerate();
        for (_, side) in scopes.take_while(|(at, it)| *at == 0 || it.parts.is_empty() && !it.repeats) {
            if let Some(&first) = side.conditions.first()
                && side.conditions.iter().all(|&it| self.stacks.cell(frame, it).is_empty())
            {
                let stand_in = Entry::new(first, Value::Object(frame.anchor), Origin::Object(frame.anchor));
                self.stacks.set_cell(frame, first, [stand_in]);
            }
        }
    }

    /// What the lapses of a scope weigh, but for those of the scopes in it.
    #[inline]
    pub(super) fn spent(&self, frame: &Frame, scope: u16) -> u8 {
        let first = self.stacks.scope_states[frame.scope_states + usize::from(scope)].first_note;
        let own = self.stacks.lapses.iter().rev().take_while(|&&at| at >= first).map(|&at| &self.stacks.notes[at]);
        own.filter(|it| it.gate.is_none()).fold(0, |sum, it| sum.saturating_add(it.lapse_weight()))
    }

    #[inline]
    pub(super) fn is_within_slack(&self, frame: &Frame, scope: u16) -> bool {
        self.stacks.lapses.is_empty()
            || self.spent(frame, scope) <= self.stacks.scope_states[frame.scope_states + usize::from(scope)].slack
    }

    /// What the lapses of an instance weigh, but for those of its optional properties.
    #[inline]
    pub fn weight(&self, instance: InstanceId) -> u8 {
        match self.diagnosis {
            Some(_) => self.notes_under(instance, None).fold(0, |sum, it| sum.saturating_add(it.lapse_weight())),
            None => 0,
        }
    }

    /// Relaxes a binding, if the scope has the slack.
    pub(super) fn relax(&mut self, frame: &Frame, scope: u16, at: Id, cause: Cause, weight: u8) -> bool {
        let has_slack = self.spent(frame, scope).saturating_add(weight) <= self.stacks.scope_state(frame, scope).slack;
        if has_slack {
            self.note_lapse(frame, at, cause, weight, None);
        }
        has_slack
    }

    pub(super) fn note_lapse(&mut self, frame: &Frame, at: Id, cause: Cause, weight: u8, gate: Gate) {
        let Some(diagnosis) = &mut self.diagnosis else { return };
        self.stacks.lapses.push(self.stacks.notes.len());
        self.stacks.notes.push(Note {
            id: at,
            fact: Fact::Lapse { index: diagnosis.lapses.len() as u32, weight },
            gate,
        });
        diagnosis.lapses.push(Lapse { plan: frame.plan, anchor: frame.anchor, at, cause });
    }

    pub fn is_unexplained(&self, id: Id) -> bool {
        self.diagnosis.as_ref().is_some_and(|it| it.is_unexplained[id.index()])
    }

    /// Whether a scope would explain an object that nothing else does.
    pub(super) fn has_witness(&self, frame: &Frame, scope: u16) -> bool {
        let first = self.stacks.scope_states[frame.scope_states + usize::from(scope)].first_note;
        self.stacks.notes[first..].iter().any(|it| it.is_part() && self.is_unexplained(it.id))
    }

    /// Whether an object is of a block, or in a search for near misses might have been meant for one.
    #[inline]
    pub(super) fn may_be(&self, id: Id, block: plcs_psm::model::Block) -> bool {
        self.graph.block(id) == block || self.is_unexplained(id) && is_kin(self.graph.block(id), block)
    }

    /// Whether a part has a target, which one of another block may not.
    #[inline]
    pub(super) fn has_target(&self, part: Value, target: TargetPlan) -> bool {
        match (part, target) {
            (Value::Object(id), TargetPlan::Member(member)) if self.diagnosis.is_some() => {
                self.graph.block(id).members().get(usize::from(member.index)).is_some_and(|it| it.name == member.name)
            }
            _ => true,
        }
    }

    /// Whether a binding cannot hold, for a cause that has been noted already.
    #[inline]
    pub(super) fn is_excused(&self, frame: &Frame, part: u16, target: Option<TargetPlan>) -> bool {
        !self.stacks.lapses.is_empty()
            && self.stacks.lapses.last().is_some_and(|&at| at >= frame.start.notes)
            && self.stacks.part(frame, part).is_none_or(|it| target.is_some_and(|target| !self.has_target(it, target)))
    }

    /// Another block takes all the slack.
    pub(super) fn accept_kin(&mut self, frame: &Frame, bind: &Bind, id: Id) -> bool {
        frame.plan.scopes[0].parts.len() >= PARTS_TO_KNOW_KIN
            && self.relax(frame, bind.scope, id, Cause::OtherBlock(bind.part), MAX_SLACK)
    }

    /// For an edge that does not hold.
    pub(super) fn differ(&mut self, frame: &Frame, bind: &Bind, edge: Edge, values: Values<'_>) -> bool {
        let Some(at) = self.stacks.part(frame, edge.holder).and_then(|it| self.place_of(it)) else { return false };
        self.diagnosis.is_some() && {
            let found = (values.len() > 0).then(|| self.entry_at(values, 0).value);
            let (at, cause) = match self.doubles(found, self.first_of(frame, frame.plan.source(edge))) {
                Some([first, second]) => (first, Cause::Doubled(second)),
                None => (at, Cause::Differs(edge, found.map(|it| self.outlasting(it)))),
            };
            self.relax(frame, bind.scope, at, cause, 1)
        }
    }

    /// The objects of two values, if they stand by themselves with no identifier and say the same.
    fn doubles(&self, a: Option<Value>, b: Option<Value>) -> Option<[Id; 2]> {
        let (a, b) = (self.object(a?)?, self.object(b?)?);
        let is_nameless = |id: Id| self.graph.owner(id).is_none() && !has_id(self.graph, id);
        (a != b && is_nameless(a) && is_nameless(b) && self.label(a).hash == self.label(b).hash)
            .then_some([a.min(b), a.max(b)])
    }

    /// A value that a lapse can hold when its match is over.
    pub(super) fn outlasting(&mut self, value: Value) -> Value {
        if let Value::Instance(instance, port) = value { Value::Instance(self.keep(instance), port) } else { value }
    }

    /// Goes on without a part that no candidate fits. Returns the step that was reached.
    pub(super) fn go_without(&mut self, frame: &mut Frame, bind: &Bind, at: usize) -> usize {
        let (plan, mark) = (frame.plan, self.stacks.mark());
        let (pivot, target) = match bind.route {
            Route::Forward(edge) => (self.stacks.part(frame, edge.holder), Some(plan.binding(edge).target)),
            Route::Backward(edge) => (self.first_of(frame, plan.source(edge)), None),
            Route::Anchor => return at,
        };
        let is_first = mark.notes == self.stacks.scope_state(frame, bind.scope).first_note;
        let is_else = plan.scopes[usize::from(bind.scope)].instead_of.is_some();
        let is_one_of_several = bind.scope != 0 && (is_else || plan.is_compound(bind.scope));
        // Its holder is as it should be, so the route says nothing.
        let route = if is_one_of_several { Route::Anchor } else { bind.route };
        let may_go_on = match pivot.filter(|&it| target.is_none_or(|target| self.has_target(it, target))) {
            _ if is_first && bind.scope != 0 && !is_one_of_several => false,
            // What hangs on a missing part is missing with it.
            None => self.stacks.lapses.last().is_some_and(|&at| at >= frame.start.notes),
            Some(pivot) => match (
                self.reversed(frame, bind),
                self.object(pivot).filter(|_| target.is_none()).or_else(|| self.place_of(pivot)),
            ) {
                (Some(id), _) => {
                    let fact = Fact::Part { members: 0, path: PartPath::default(), tenure: Tenure::Own };
                    self.stacks.notes.push(Note { id, fact, gate: None });
                    self.relax(frame, bind.scope, id, Cause::Reversed(bind.part), 1)
                }
                (None, Some(id)) => self.relax(frame, bind.scope, id, Cause::Missing(bind.part, route), 1),
                (None, None) => false,
            },
        };
        let reached = if may_go_on { self.solve(frame, at + 1) } else { at };
        self.stacks.undo(mark);
        reached
    }

    /// An unexplained object that would be this part, if its owner and the object that it points at changed places.
    fn reversed(&mut self, frame: &Frame, bind: &Bind) -> Option<Id> {
        let (graph, part) = (self.graph, &frame.plan.parts[usize::from(bind.part)]);
        let Made::Block(block) = part.made else { return None };
        let end = |source: &SourcePlan| self.object(self.first_of(frame, source)?);
        let owner = end(part.bindings.iter().find(|it| matches!(it.target, TargetPlan::Owner))?.sources.first()?)?;
        part.bindings.iter().find_map(|binding| {
            let (TargetPlan::Member(member), Some(other)) = (binding.target, end(binding.sources.first()?)) else {
                return None;
            };
            let held = graph.get(other, graph.block(other).placement(block)?.index).iter().filter_map(|it| it.object());
            held.take(super::frame::MAX_TRIES).find(|&id| {
                self.is_unexplained(id)
                    && graph.block(id) == block
                    && graph.get(id, member.index).iter().any(|it| it.object() == Some(owner))
            })
        })
    }
}
