//! Evaluates the OCL constraints of instances.

use foldhash::HashSet;

use super::fault::{Fault, Topic};
use super::ocl::{Cache, broken};
use crate::runtime::definition::Constraint;
use crate::runtime::instances::{ByField, InstanceId, Value, World};
use crate::runtime::shortcuts::Shortcut;

/// Evaluates constraints on a world that does not change meanwhile.
#[derive(Default)]
pub(crate) struct Examiner {
    cache: Cache,
    /// What has been warned of, and what is known to hold.
    settled: HashSet<Topic>,
}

impl Examiner {
    /// Evaluates the constraints of an instance that pass `filter`.
    pub fn check(
        &mut self,
        world: World<'_>,
        id: InstanceId,
        filter: impl Fn(&Constraint) -> bool,
        faults: &mut Vec<Fault>,
    ) {
        let instance = &world.store[id];
        let Some(template) = instance.template() else { return };
        for constraint in template.constraints.iter().filter(|it| filter(it)) {
            let mut evaluate = |subject, origin| {
                let Some((values, once)) = self.evaluate(world, constraint, id, subject) else { return };
                let values = if values.is_empty() { values } else { format!(", with {values}") };
                let message = format!("`{}` of {} does not hold{values}", constraint.text, template.name);
                faults.push(Fault {
                    warning: constraint.warning,
                    once,
                    ..Fault::error(constraint.name, origin, message)
                });
            };
            match constraint.subject {
                Some(field) => {
                    // As `Ocl::typed` has it.
                    let port = template.properties[usize::from(field)].ty.template().map(|_| 0);
                    world.store.entries(id).of(field).iter().for_each(|it| evaluate(it.value.at_port(port), it.origin));
                }
                None => evaluate(Value::Instance(id, 0), instance.origin),
            }
        }
    }

    /// The values involved and the topic, if the constraint is broken and that is news.
    fn evaluate(
        &mut self,
        world: World<'_>,
        constraint: &'static Constraint,
        id: InstanceId,
        subject: Value,
    ) -> Option<(String, Option<Topic>)> {
        let topic = topic(world, constraint, id, subject);
        if topic.as_ref().is_some_and(|it| self.settled.contains(it)) {
            return None;
        }
        let values = broken(world, &self.cache, constraint, id, subject);
        let settles =
            if values.is_some() { constraint.warning } else { constraint.subject.is_some() && Shortcut::Memos.is_on() };
        self.settled.extend(topic.clone().filter(|_| settles));
        Some((values?, topic))
    }
}

/// What a constraint is about, if other instances can be about the same.
fn topic(world: World<'_>, constraint: &'static Constraint, id: InstanceId, subject: Value) -> Option<Topic> {
    let is_shared =
        |value: Value| matches!(value, Value::Object(_)) || value.instance().is_some_and(|it| !it.is_pending());
    if constraint.subject.is_none() {
        let mut values = constraint.reads.iter().flat_map(|&field| world.values(id, field));
        if !constraint.warning {
            return None;
        } else if values.clone().all(is_shared)
            && let Some(first) = values.next()
        {
            return Some(Topic::new(constraint, first, values.collect()));
        }
    }
    is_shared(subject).then(|| Topic::new(constraint, subject, Vec::new()))
}
