//! Which of the values that were found are just what a default would have given.

use super::recogniser::{Purpose, Recogniser};
use super::solve::Frame;
use crate::runtime::definition::{Made, Type};
use crate::runtime::instances::{Entry, InstanceId};
use crate::runtime::plan::{Constant, Edge, SourcePlan, TargetPlan, feeds_id};

/// The instance and the property that an inline instance is given to.
pub(crate) type Within = Option<(InstanceId, u16)>;

impl Recogniser<'_> {
    /// The values that a record must state, a run for each field.
    pub fn stated(&self, instance: InstanceId, within: Within) -> impl Iterator<Item = &[Entry]> {
        let runs = self.store[instance].entries.chunk_by(|a, b| a.field == b.field);
        runs.filter(move |run| !matches!(run, [only] if self.is_default(instance, within, only)))
    }

    fn is_default(&self, instance: InstanceId, within: Within, entry: &Entry) -> bool {
        let world = self.world();
        let Some(template) = world.template(instance) else { return false };
        let outer = within.and_then(|(parent, field)| {
            let plan = world.template(parent)?.plan();
            let takes_template = matches!(plan.fields[usize::from(field)].ty, Type::Template(_));
            let (default, is_own) = takes_template.then(|| plan.default_for(field, entry.field))??;
            Some((default, is_own.then_some(parent)))
        });
        let own = || template.plan().defaults.iter().find(|it| it.field == entry.field && it.member.is_none());
        let Some((default, reads)) = outer.or_else(|| Some((own()?, Some(instance)))) else { return false };
        let default_value = match (&default.source, reads) {
            (SourcePlan::Constant(constant), _) => {
                let has_more = |values: &[(u16, Constant)]| {
                    entry.value.instance().is_some_and(|it| world.store[it].entries.len() > values.len())
                };
                return self.is_constant(entry.value, constant)
                    && !matches!(constant, Constant::Instance(_, values) if has_more(values));
            }
            (&SourcePlan::Property(field, _), Some(reads)) => {
                world.values(reads, field).next().filter(|_| world.values(reads, field).len() == 1)
            }
            (&SourcePlan::First(field, _), Some(reads)) => {
                world.values(reads, field).min_by(|&a, &b| world.compare(a, b))
            }
            _ => None,
        };
        default_value.is_some_and(|it| self.is_same(entry.value, it, default.source.port()))
    }

    /// Whether the properties that a part leaves unbound are as an instance that it made would have them.
    pub(super) fn is_at_defaults(&mut self, frame: &Frame, part: u16, inner: InstanceId) -> bool {
        let Some(template) = self.store[inner].template() else { return false };
        let bindings = &frame.plan.parts[usize::from(part)].bindings;
        let is_bound = |field: u16| bindings.iter().any(|it| matches!(it.target, TargetPlan::Field(it) if it == field));
        let at_defaults = template.plan().search().decisive.iter().filter(|&&it| !is_bound(it)).all(|&field| {
            let entry = match *self.store[inner].get(field) {
                [] => return true,
                [entry] => entry,
                _ => return false,
            };
            if let Some(within) = receiver(frame, part, field) {
                self.inherit(inner, Some((field, 0)), None);
                // Its default can be compared only once the part that has it is found.
                return self
                    .part(frame, within.0)
                    .is_none_or(|it| self.is_default(inner, it.instance().zip(Some(within.1)), &entry));
            }
            let default = template.plan().defaults.iter().find(|it| it.field == field && it.member.is_none());
            let is_default = self.is_default(inner, None, &entry);
            if let (true, Some(SourcePlan::Constant(constant))) = (is_default, default.map(|it| &it.source)) {
                self.inherit(inner, Some((field, 0)), None);
                self.inherit_constant(entry.value, constant);
            }
            is_default
        });
        // What can be a record of its own, and says more than this part would, is better left to be one. Only an
        // identifier that both have would make the two one again.
        let (plan, stored) = (template.plan(), &self.store[inner]);
        let is_extra = |it: &Entry| !is_bound(it.field) && !plan.fields[usize::from(it.field)].has_default;
        let would_merge = || {
            stored.is_identified && stored.entries.iter().any(|it| is_bound(it.field) && feeds_id(template, it.field))
        };
        at_defaults
            && (self.purpose != Purpose::Explain
                || plan.inline_only
                || !stored.entries.iter().any(is_extra)
                || would_merge())
    }
}

/// The part and its property that a part is given to, if that has a default for this property of it.
fn receiver(frame: &Frame, part: u16, field: u16) -> Option<(u16, u16)> {
    let plan = frame.plan;
    let has_default = |edge: Edge| {
        let holder = &plan.parts[usize::from(edge.holder)];
        let (Made::Template(template), TargetPlan::Field(at)) = (holder.made, holder.bindings[edge.binding].target)
        else {
            return None;
        };
        template.plan().default_for(at, field).map(|_| (edge.holder, at))
    };
    plan.edges()
        .filter(|&edge| matches!(*plan.source(edge), SourcePlan::Part(it, _) if it == part))
        .find_map(has_default)
}
