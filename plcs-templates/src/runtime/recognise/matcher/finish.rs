//! The last checks of a match, and the instance that it gives.

use super::recogniser::{Purpose, Recogniser};
use super::solve::Frame;
use crate::runtime::definition::{Shape, has_id, is_naming, traits};
use crate::runtime::instances::{Origin, Value, World};

impl Recogniser<'_> {
    pub(super) fn finish(&mut self, frame: &Frame) -> bool {
        let plan = frame.plan;
        for field in plan.fields.iter().filter(|field| field.is_required()) {
            if self.stacks.cell(frame, field.index).is_empty() {
                self.recover(frame, field);
            }
        }
        if self.postponed.is_some() || !self.is_complete(frame) {
            return false;
        }
        let origin = Origin::Object(frame.anchor);
        let id = self.store.start(Shape::Template(plan.template), origin);
        let (mut entries, mut ports) =
            (std::mem::take(&mut self.store[id].entries), std::mem::take(&mut self.store[id].ports));
        for field in plan.fields {
            entries.extend_from_slice(self.stacks.cell(frame, field.index));
        }
        if self.purpose == Purpose::Check {
            let parts = (0..plan.parts.len() as u16).filter_map(|part| self.part(frame, part));
            let inline = parts.filter(|it| it.instance().is_some_and(|it| it.is_pending()));
            self.store[id].private_parts = inline.filter_map(Value::instance).collect();
        }
        ports.extend(plan.ports.iter().map(|port| self.object(self.first_of(frame, port)?)));
        let is_identified = plan.subjects.iter().any(|&part| match self.part(frame, part) {
            Some(Value::Object(id)) => {
                let traits = traits(self.graph.block(id));
                let is_shared =
                    traits.is_root && (plan.parts[usize::from(part)].unique.is_some() || traits.unique.is_some());
                is_shared || has_id(self.graph, id) || is_naming(self.graph, id)
            }
            Some(Value::Instance(inner, _)) => self.store[inner].is_identified,
            _ => false,
        });
        let stored = &mut self.store[id];
        (stored.entries, stored.ports, stored.is_identified) = (entries, ports, is_identified);
        let first = self.pending.covers.len();
        self.pending.covers.extend_from_slice(&self.stacks.covers[frame.start.covers..]);
        self.pending.ranges.push(first..self.pending.covers.len());
        self.stacks.results.push(id);
        true
    }

    /// Whether building from the values that were found would make just what was matched.
    fn is_complete(&mut self, frame: &Frame) -> bool {
        let plan = frame.plan;
        let has = |field: u16| !self.stacks.cell(frame, field).is_empty();
        let has_enough = plan.fields.iter().all(|field| match self.stacks.cell(frame, field.index).len() {
            0 => field.count.min == 0 || !plan.would_use(field.index, has),
            count => field.count.allows(count),
        });
        let ran = |scope: u16| scope == 0 || self.stacks.scopes[frame.start.scopes..].contains(&scope);
        let scopes_agree = (0..).zip(&plan.scopes).skip(1).all(|(index, scope)| {
            scope.repeats || ran(index) || !ran(scope.parent) || !scope.conditions.iter().any(|&gate| has(gate))
        });
        let mut roles = plan.restrictions.iter().filter(|rule| rule.decides && rule.restriction.at_least_one);
        let world = World { graph: self.graph, terms: &self.terms, store: &self.store };
        has_enough
            && scopes_agree
            && roles.all(|rule| {
                let entries = self.stacks.cell(frame, rule.field);
                entries.is_empty() || self.judge.any_passes(world, rule, entries)
            })
    }
}
