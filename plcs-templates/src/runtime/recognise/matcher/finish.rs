//! The last checks of a match, and the instance that it gives.

use super::frame::{Frame, SHORT};
use super::lapse::Cause;
use super::notes::{Fact, Note};
use super::recogniser::{Purpose, Recogniser};
use crate::runtime::definition::{Made, Shape, has_id, is_naming, traits};
use crate::runtime::instances::{ByField, InstanceId, Origin, Value, World};

impl Recogniser<'_> {
    pub(super) fn finish(&mut self, frame: &mut Frame) -> bool {
        if !self.is_whole(frame) {
            return false;
        }
        self.lend(frame);
        let (plan, lent) = (frame.plan, frame.sharing.as_ref().and_then(|it| Some((it.mark, it.lent.as_ref()?))));
        let lender = lent.map(|(_, &(lender, _))| lender);
        let id = self.start_instance(frame, |this, field| lender.is_none_or(|it| !this.store.entries(it).has(field)));
        let notes = match lent {
            Some((mark, (_, earlier))) => [&earlier[..], &self.stacks.notes[mark.notes..]],
            None => [&[][..], &self.stacks.notes[frame.start.notes..]],
        };
        let settled = self.settled_fields(frame, notes);
        let is_moot = |note: &&Note| matches!(note.fact, Fact::Rival { field, .. } if settled.contains(&field));
        self.pending_notes.set_joined(id.index(), notes.into_iter().flatten().filter(|it| !is_moot(it)).copied());
        if self.purpose == Purpose::Account && plan.has_inner {
            let parts = (0..plan.parts.len() as u16).filter_map(|part| self.stacks.part(frame, part)?.instance());
            self.store[id].set_private_parts(parts.filter(|it| it.is_pending()).collect());
        }
        let mut ports = std::mem::take(self.store.ports_mut(id));
        ports.extend(plan.ports.iter().map(|port| self.object(self.first_of(frame, port)?)));
        if plan.exposes {
            let exposed = (0..).zip(plan.template.ports).zip(&plan.ports).filter_map(|((at, port), source)| {
                let Made::Template(wanted) = port.ty else { return None };
                Some((at, self.world().instance_of(wanted, self.first_of(frame, source)?)?))
            });
            let exposed = exposed.collect();
            self.store[id].set_exposed(exposed);
        }
        (*self.store.ports_mut(id), self.store[id].is_identified) = (ports, self.is_identified(frame));
        self.store[id].set_lender(lender);
        let is_fit = self.purpose != Purpose::Rebuild || self.obeys_constraints(id);
        self.stacks.results.extend(is_fit.then_some(id));
        is_fit
    }

    /// A pending instance with the values of some fields, which is yet to get its notes.
    fn start_instance(&mut self, frame: &Frame, has: impl Fn(&Self, u16) -> bool) -> InstanceId {
        let id = self.store.start(Shape::Template(frame.plan.template), Origin::Object(frame.anchor));
        let mut entries = std::mem::take(self.store.entries_mut(id));
        for field in frame.plan.fields {
            match self.stacks.cell(frame, field.index) {
                [] => {}
                _ if !has(self, field.index) => {}
                &[only] => entries.push(only),
                many => entries.extend_from_slice(many),
            }
        }
        *self.store.entries_mut(id) = entries;
        id
    }

    /// Puts the long lists that siblings share in an instance of their own, so that none needs a copy.
    fn lend(&mut self, frame: &mut Frame) {
        let Some(mark) = frame.sharing.as_ref().filter(|it| it.lent.is_none()).map(|it| it.mark) else { return };
        let is_lent = |this: &Self, field: u16| {
            usize::from(field) < frame.plan.fields.len()
                && this.stacks.cell(frame, field).len() > SHORT
                && this.stacks.cells[frame.cells + usize::from(field)].end as usize <= mark.entries
        };
        if !frame.plan.fields.iter().any(|it| is_lent(self, it.index)) {
            return;
        }
        let shared = self.stacks.notes[frame.start.notes..mark.notes].iter();
        let (lent, own): (Vec<Note>, Vec<Note>) =
            shared.partition(|it| it.gate.is_some_and(|(field, _)| is_lent(self, field)));
        let lender = self.start_instance(frame, is_lent);
        self.pending_notes.set(lender.index(), lent.into_iter());
        (self.store[lender].is_variant, self.store[lender].is_identified) = (true, self.is_identified(frame));
        self.enter_in_account(lender);
        let lender = self.keep(lender);
        frame.sharing.iter_mut().for_each(|it| it.lent = Some((lender, own.clone())));
    }

    /// The properties whose rivals have all found other places in the instance that mean the same.
    fn settled_fields(&self, frame: &Frame, notes: [&[Note]; 2]) -> Vec<u16> {
        let (mut fields, mut open, mut chosen) = (Vec::new(), Vec::new(), None);
        for note in notes.into_iter().flatten() {
            match note.fact {
                Fact::Rival { field, is_chosen: true } => {
                    fields.push(field);
                    chosen = Some(note.id);
                }
                Fact::Rival { field, .. } if Some(note.id) == chosen || !self.stacks.is_claimed(frame, note.id) => {
                    open.push(field)
                }
                _ => {}
            }
        }
        open.dedup();
        fields.dedup();
        fields.retain(|&it| !open.contains(&it) && !frame.plan.can_swap(it));
        fields
    }

    pub(super) fn is_identified(&self, frame: &Frame) -> bool {
        frame.plan.subjects.iter().any(|&part| match self.stacks.part(frame, part) {
            Some(Value::Object(id)) => {
                let traits = traits(self.graph.block(id));
                let is_keyed = frame.plan.parts[usize::from(part)].unique.is_some() || traits.unique.is_some();
                traits.is_root && is_keyed || has_id(self.graph, id) || is_naming(self.graph, id)
            }
            Some(Value::Instance(inner, _)) => self.store[inner].is_identified,
            _ => false,
        })
    }

    fn obeys_constraints(&mut self, instance: InstanceId) -> bool {
        let (world, mut faults) = (World { graph: self.graph, terms: &self.terms, store: &self.store }, Vec::new());
        self.examiner.check(world, instance, |it| !it.warning && !it.reads_all_instances, &mut faults);
        faults.is_empty()
    }

    /// Whether building from the values that were found would make just what was matched.
    pub(super) fn is_whole(&mut self, frame: &Frame) -> bool {
        let plan = frame.plan;
        for field in plan.fields.iter().filter(|field| field.is_required()) {
            if self.stacks.cell(frame, field.index).is_empty() {
                self.recover(frame, field);
            }
        }
        let has_lapses = self.spent(frame, 0) > 0;
        self.postponed.is_none()
            && self.has_enough(frame, has_lapses)
            && (has_lapses || self.do_scopes_agree(frame))
            && self.has_roles(frame)
    }

    fn has_enough(&mut self, frame: &Frame, has_lapses: bool) -> bool {
        let plan = frame.plan;
        plan.fields.iter().all(|field| match self.stacks.cell(frame, field.index).len() {
            0 if field.count.min == 0 || !plan.would_use(field.index, |it| !self.stacks.cell(frame, it).is_empty()) => {
                true
            }
            count if count > 0 && field.count.allows(count) => true,
            // A lapse excuses what its part would have given, but not the items of a loop.
            _ if has_lapses && !plan.scopes.iter().any(|it| it.repeats && it.conditions == [field.index]) => true,
            _ => self.relax(frame, 0, frame.anchor, Cause::Empty(field.index), 1),
        })
    }

    fn do_scopes_agree(&self, frame: &Frame) -> bool {
        let has = |field: u16| !self.stacks.cell(frame, field).is_empty();
        let ran = |scope: u16| scope == 0 || self.stacks.scopes[frame.start.scopes..].contains(&scope);
        let plan = frame.plan;
        // A scope with no parts of its own leaves no trace in a file, and only adds its condition to those in it.
        let is_bare = |&at: &u16| {
            let scope = &plan.scopes[usize::from(at)];
            at != 0 && !scope.repeats && scope.parts.is_empty()
        };
        (0..).zip(&plan.scopes).skip(1).all(|(index, scope)| {
            let is_due = || {
                plan.runs(index, has) && plan.enclosing(scope.parent).take_while(is_bare).all(|it| plan.runs(it, has))
            };
            scope.repeats
                || scope.parts.is_empty()
                || !plan.enclosing(scope.parent).find(|it| !is_bare(it)).is_some_and(ran)
                || ran(index) == is_due()
        })
    }

    /// The restrictions that one value is enough to satisfy.
    fn has_roles(&mut self, frame: &Frame) -> bool {
        let is_strict = self.purpose == Purpose::Rebuild;
        let mut rules =
            frame.plan.restrictions.iter().filter(|it| it.restriction.at_least_one && (it.decides || is_strict));
        rules.all(|rule| {
            let world = World { graph: self.graph, terms: &self.terms, store: &self.store };
            let entries = self.stacks.cell(frame, rule.field);
            let Some(first) =
                entries.first().map(|it| it.value).filter(|_| !self.judge.any_passes(world, rule, entries))
            else {
                return true;
            };
            // What stands in for a value that is lacking has no role.
            if self.diagnosis.is_none() || first.instance().is_none() && rule.member.is_some() {
                return self.diagnosis.is_some();
            }
            let (at, first) = (self.place_of(first).unwrap_or(frame.anchor), self.outlasting(first));
            self.relax(frame, 0, at, Cause::Role(rule.field, first), 1)
        })
    }
}
