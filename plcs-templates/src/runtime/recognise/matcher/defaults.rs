//! Which of the values that were found are just what a default would have given.

use super::accept::Inheritance;
use super::frame::Frame;
use super::notes::PartPath;
use super::recogniser::{Purpose, Recogniser};
use crate::runtime::definition::{Field, Made, Type};
use crate::runtime::instances::{Entry, InstanceId, Value};
use crate::runtime::plan::{Constant, Edge, SourcePlan, TargetPlan, feeds_id};

/// The instance and the property that an inline instance is given to.
pub(crate) type Within = Option<(InstanceId, u16)>;

impl Recogniser<'_> {
    /// The values that a record must state, a run for each field. A default that `must_show` is among them.
    pub fn stated(
        &self,
        instance: InstanceId,
        within: Within,
        must_show: impl Fn(Value) -> bool,
    ) -> impl Iterator<Item = &[Entry]> {
        let is_implied = move |it: &Entry| !must_show(it.value) && self.is_default(instance, within, it);
        self.store.runs(instance).filter(move |run| !matches!(run, [only] if is_implied(only)))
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
                    entry.value.instance().is_some_and(|it| world.store.entries(it).len() > values.len())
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
            let entry = match *self.store.get(inner, field) {
                [] => return true,
                [entry] => entry,
                _ => return false,
            };
            let how = Inheritance { from: Some((field, 0)), part: Some(part), ..Inheritance::default() };
            if let Some(within) = receiver(frame, part, field) {
                self.inherit(frame, inner, how);
                // Its default can be compared only once the part that has it is found.
                return self
                    .stacks
                    .part(frame, within.0)
                    .is_none_or(|it| self.is_default(inner, it.instance().zip(Some(within.1)), &entry));
            }
            let default = template.plan().defaults.iter().find(|it| it.field == field && it.member.is_none());
            let is_default = self.is_default(inner, None, &entry);
            if let (true, Some(SourcePlan::Constant(constant))) = (is_default, default.map(|it| &it.source)) {
                self.inherit(frame, inner, how);
                self.inherit_constant(frame, entry.value, constant, PartPath::default());
            }
            is_default
        });
        // What can be a record of its own, and says more than this part would, is better left to be one. Only an
        // identifier that both have would make the two one again.
        let (plan, has) = (template.plan(), |field: u16| !self.store.get(inner, field).is_empty());
        let has_more = || plan.fields.iter().any(|it| !is_bound(it.index) && !it.has_default && has(it.index));
        let would_merge = || {
            let names_it = |it: &Field| is_bound(it.index) && has(it.index) && feeds_id(template, it.index);
            self.store[inner].is_identified && plan.fields.iter().any(names_it)
        };
        at_defaults && (self.purpose != Purpose::Rebuild || plan.inline_only || !has_more() || would_merge())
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
