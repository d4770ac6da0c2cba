//! Found instances as template values, with their dates in UTC.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use plcs_psm::Dataset;
use plcs_psm::raw::{Packed, in_utc};

use super::resolve::Resolver;
use crate::runtime::definition::{Field, Type};
use crate::runtime::instances::{Entry, Given, InstanceId, Record, Value};

/// An instance, and whether the objects that it refers to stay handles, which is how a cycle is cut.
type Job = (InstanceId, bool);

pub(crate) struct Exporter<'a> {
    pub resolver: Resolver<'a>,
    data: &'a Dataset,
    done: HashMap<Job, Arc<Record>>,
    under_way: HashSet<Job>,
}

impl<'a> Exporter<'a> {
    pub fn new(resolver: Resolver<'a>, data: &'a Dataset) -> Self {
        Self { resolver, data, done: HashMap::default(), under_way: HashSet::default() }
    }

    /// It keeps a stack of its own, as a chain of references can be of any length.
    pub fn export(&mut self, root: InstanceId) -> Option<Arc<Record>> {
        let start = |this: &Self, job: Job| {
            let entries: Vec<Entry> = this.resolver.recogniser.store.runs(job.0).flatten().copied().collect();
            (job, entries, Record::new(this.resolver.recogniser.store[job.0].shape))
        };
        let mut stack = vec![start(self, (root, false))];
        self.under_way.insert((root, false));
        while let Some((job, entries, instance)) = stack.last_mut() {
            let (job, next) = (*job, instance.values.len());
            let Some(&entry) = entries.get(next) else {
                self.under_way.remove(&job);
                self.done.extend(stack.pop().map(|(job, _, instance)| (job, Arc::new(instance))));
                continue;
            };
            match self.value(instance.shape.field_at(entry.field)?, entry, job.1) {
                Ok(value) => instance.values.push((entry.field, value)),
                Err(first) => {
                    self.under_way.insert(first);
                    stack.push(start(self, first));
                }
            }
        }
        self.done.get(&(root, false)).cloned()
    }

    /// The value, or the job that must be done before it.
    fn value(&mut self, field: &Field, entry: Entry, cut: bool) -> Result<Given, Job> {
        let value = if cut { entry.value } else { self.resolver.standalone(entry).unwrap_or(entry.value) };
        let world = self.resolver.recogniser.world();
        Ok(match value {
            Value::Text(text)
                if matches!(field.ty, Type::DateTimeString)
                    && let Some(date) = in_utc(world.graph.text(text)) =>
            {
                Given::Text(date.into())
            }
            Value::Text(text) | Value::Localized(text, None) => Given::Text(world.graph.text(text).into()),
            Value::Localized(text, Some(language)) => {
                Given::Localized(Box::new((world.graph.text(text).into(), world.graph.text(language).into())))
            }
            Value::Real(Packed(value)) => Given::Real(value),
            Value::Integer(Packed(value)) => Given::Integer(value),
            Value::Boolean(value) => Given::Boolean(value),
            Value::Term(term, _) => Given::Text(world.terms.compact(term).into()),
            Value::Object(id) => Given::Object(self.data.object(id)),
            Value::Draft(_) => unreachable!("only a record that is being built has drafts"),
            Value::Instance(inner, port) => {
                let is_cycle = self.under_way.contains(&(inner, false));
                if let (true, Value::Object(id)) = (is_cycle, entry.value) {
                    return Ok(Given::Object(self.data.object(id)));
                }
                let job = (inner, cut || is_cycle);
                let named = field.port_to_name(world.store[inner].shape, port).map(|_| port);
                Given::Inline(self.done.get(&job).ok_or(job)?.clone(), named)
            }
        })
    }
}
