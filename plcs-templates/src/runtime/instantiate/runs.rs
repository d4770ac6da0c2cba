//! Which scopes of a template's bindings run for an instance, and the parts that each run makes.

use std::ops::Range;

use super::drafts::{Item, Seat};
use super::workspace::Workspace;
use crate::runtime::definition::{Made, Shape};
use crate::runtime::identity::Via;
use crate::runtime::instances::{ByField, InstanceId, Value};
use crate::runtime::plan::{PartPlan, Plan};

/// The runs of one instance's scopes. The first is the root's, and those inside a run follow it.
pub(super) struct Runs {
    pub plan: &'static Plan,
    pub instance: InstanceId,
    runs: Vec<Run>,
    /// Each part of each run, with its draft or its pending instance.
    pub parts: Vec<(usize, &'static PartPlan, Value)>,
}

struct Run {
    scope: u16,
    /// The root is its own parent.
    parent: usize,
    /// The end of the runs inside it.
    end: usize,
    item: Option<usize>,
    first_part: usize,
}

impl Runs {
    pub const ROOT: usize = 0;

    /// Makes the parts of every scope that runs, with nothing bound yet. `spare` lends its allocations.
    pub fn open(work: &mut Workspace<'_>, plan: &'static Plan, instance: InstanceId, spare: Option<Self>) -> Self {
        let (mut runs, mut parts) = spare.map(|it| (it.runs, it.parts)).unwrap_or_default();
        runs.clear();
        parts.clear();
        let mut this = Self { plan, instance, runs, parts };
        this.open_scope(work, 0, Self::ROOT, None);
        this
    }

    fn open_scope(&mut self, work: &mut Workspace<'_>, scope: u16, parent: usize, item: Option<usize>) {
        let (plan, instance, run) = (self.plan, self.instance, self.runs.len());
        self.runs.push(Run { scope, parent, end: run, item, first_part: self.parts.len() });
        for &index in &plan.scopes[usize::from(scope)].parts {
            let (part, seat) =
                (&plan.parts[usize::from(index)], Seat { parent: instance, via: Via::Part(index), item });
            let value = match part.made {
                Made::Block(block) => {
                    let draft = work.drafts.add(block, seat);
                    (work.drafts[draft].unique, work.drafts[draft].is_lazy) = (part.unique, part.lazy);
                    Value::Draft(draft)
                }
                Made::Template(it) => Value::Instance(
                    work.start_instance(Shape::Template(it), work.store[instance].origin, Some(seat)),
                    0,
                ),
            };
            self.parts.push((run, part, value));
        }
        for &scope in &plan.scopes[usize::from(scope)].children {
            let inner = &plan.scopes[usize::from(scope)];
            if inner.repeats {
                for (number, at) in (1..).zip(work.store.entries(instance).range(inner.conditions[0])) {
                    work.drafts.items.push(Item {
                        instance,
                        scope,
                        entry: work.store.entries(instance)[at],
                        number,
                        outer: item,
                        key: None,
                    });
                    self.open_scope(work, scope, run, Some(work.drafts.items.len() - 1));
                }
            } else if plan.runs(scope, |it| work.store.entries(instance).has(it)) {
                self.open_scope(work, scope, run, item);
            }
        }
        self.runs[run].end = self.runs.len();
    }

    /// What a part is, as a binding in a run sees it: once, or once for each run of a scope further in.
    pub fn values_of(&self, part: u16, from: usize) -> impl Iterator<Item = Value> {
        let part = &self.plan.parts[usize::from(part)];
        let runs = self.runs[self.seen(part.scope, from)].iter().filter(|run| run.scope == part.scope);
        runs.map(|run| self.parts[run.first_part + usize::from(part.place)].2)
    }

    /// The innermost loop item of a run.
    pub fn item(&self, run: usize) -> Option<usize> {
        self.runs[run].item
    }

    /// The item of a loop around a run.
    pub fn item_of(&self, scope: u16, from: usize) -> Option<usize> {
        self.item(self.seen(scope, from).start)
    }

    /// The runs among which are those of a scope that a run sees: the one around it, or else all that are inside the
    /// nearest run that can have any.
    fn seen(&self, scope: u16, mut at: usize) -> Range<usize> {
        while self.runs[at].scope != scope {
            // A scope comes after those around it.
            if self.runs[at].scope < scope && self.plan.enclosing(scope).any(|it| it == self.runs[at].scope) {
                return at + 1..self.runs[at].end;
            }
            at = self.runs[at].parent;
        }
        at..at + 1
    }
}
