//! Follows one binding, forwards or backwards, to what a part might be.

use plcs_psm::model::{Block, Member};
use plcs_psm::raw::{Id, MemberValue};

use super::recogniser::{MAX_STEPS, Recogniser};
use crate::runtime::definition::{Definition, Made};
use crate::runtime::instances::{Entry, InstanceId, Origin, Value};
use crate::runtime::plan::{Edge, Plan, Route, SourcePlan, TargetPlan};

/// The values in one target of a part.
#[derive(Clone, Copy)]
pub(super) enum Values<'a> {
    Member(Id, &'a [MemberValue]),
    Owner(Id, Id),
    None,
    /// The entries of an instance: the first and how many.
    Field(InstanceId, usize, usize),
}

impl Values<'_> {
    pub fn len(self) -> usize {
        match self {
            Self::Member(_, values) => values.len(),
            Self::Owner(..) => 1,
            Self::None => 0,
            Self::Field(_, _, count) => count,
        }
    }
}

impl<'a> Recogniser<'a> {
    #[inline]
    pub(super) fn values(&self, holder: Value, target: TargetPlan) -> Values<'a> {
        match (holder, target) {
            (Value::Object(id), TargetPlan::Member(member)) => Values::Member(id, self.graph.get(id, member.index)),
            (Value::Object(id), TargetPlan::Owner) => {
                self.graph.owner(id).map_or(Values::None, |(owner, _)| Values::Owner(id, owner))
            }
            (Value::Instance(instance, _), TargetPlan::Field(field)) => {
                let range = self.store[instance].range(field);
                Values::Field(instance, range.start, range.len())
            }
            _ => Values::None,
        }
    }

    #[inline]
    pub(super) fn entry_at(&self, values: Values<'_>, at: usize) -> Entry {
        let (id, value) = match values {
            Values::Member(id, values) => (id, self.read(values[at])),
            Values::Owner(id, owner) => (id, Value::Object(owner)),
            Values::None => unreachable!("there is no value to ask for"),
            Values::Field(instance, first, _) => return self.store[instance].entries[first + at],
        };
        Entry::new(0, value, Origin::Object(id))
    }

    /// Pushes on `candidates` what the source of an edge might be, given its holder.
    pub(super) fn forward(&mut self, plan: &'static Plan, edge: Edge, holder: Value) {
        let &SourcePlan::Part(part, port) = plan.source(edge) else { return };
        let values = self.values(holder, plan.parts[usize::from(edge.holder)].bindings[edge.binding].target);
        for at in 0..values.len() {
            let value = self.entry_at(values, at).value;
            self.push_as(plan.parts[usize::from(part)].made, port, value);
        }
    }

    /// Pushes on `candidates` each way in which a value is what a part makes.
    pub(super) fn push_as(&mut self, made: Made, port: Option<u16>, value: Value) {
        match (made, value) {
            (Made::Block(block), _) => {
                let id = self.object(value).filter(|&id| self.graph.block(id) == block);
                self.stacks.candidates.extend(id.map(Value::Object));
            }
            (Made::Template(template), Value::Instance(instance, found_at)) if port.is_none() => {
                let plan = template.plan();
                // The inner template took the first instance with that object on the port. This one may need another.
                match self.object(value).filter(|_| !plan.inline_only && plan.search().branches) {
                    _ if !self.store[instance].template().is_some_and(|it| it.is(template)) => {}
                    Some(id) => self.push_found(found_at, |this| this.instances_at(template, found_at, id)),
                    None => self.stacks.candidates.push(value),
                }
            }
            (Made::Template(template), _) => {
                if let Some((id, port)) = self.object(value).zip(port) {
                    self.push_found(port, |this| this.instances_at(template, port, id));
                }
            }
        }
    }

    /// Moves what `search` pushes on `results` to `candidates`.
    pub(super) fn push_found(&mut self, port: u16, search: impl FnOnce(&mut Self)) {
        let first = self.stacks.results.len();
        search(self);
        self.stacks.candidates.extend(self.stacks.results.drain(first..).map(|it| Value::Instance(it, port)));
    }

    /// Pushes on `candidates` what the holder of an edge might be, given its source.
    pub(super) fn backward(&mut self, plan: &'static Plan, edge: Edge, source: Value) {
        let holder = &plan.parts[usize::from(edge.holder)];
        let source = source.at_port(plan.source(edge).port());
        let graph = self.graph;
        match (holder.made, holder.bindings[edge.binding].target, self.object(source)) {
            (Made::Block(block), TargetPlan::Owner, Some(id)) => {
                let children = graph.block(id).placement(block).map_or(&[][..], |member| graph.get(id, member.index));
                let fitting = children.iter().filter_map(|it| it.object()).filter(|&it| graph.block(it) == block);
                self.stacks.candidates.extend(fitting.map(Value::Object));
            }
            (Made::Block(block), TargetPlan::Member(member), Some(id)) if member.owns() => {
                let owner = graph.owner(id).filter(|&(owner, at)| at == member.index && graph.block(owner) == block);
                self.stacks.candidates.extend(owner.map(|(owner, _)| Value::Object(owner)));
            }
            (Made::Block(block), TargetPlan::Member(member), Some(id)) => self.push_referrers(block, member, id),
            (Made::Template(template), TargetPlan::Field(field), _) => self.deeper(|this| {
                let inner = template.plan();
                let Some(edge) = inner.edges().find(|&it| inner.field_of(inner.source(it)) == Some(field)) else {
                    return;
                };
                let first = this.stacks.anchors.len();
                this.climb_all(inner, edge.holder, |this| this.backward(inner, edge, source));
                this.push_found(0, |this| this.instances_from(template, first));
            }),
            _ => {}
        }
    }

    fn push_referrers(&mut self, block: Block, member: &Member, target: Id) {
        let (graph, sources) = (self.graph, &self.census.by_block[block.index()]);
        let pairs = self.referrers.entry((block, member.index)).or_insert_with(|| {
            let pairs = |&source: &Id| {
                graph.get(source, member.index).iter().filter_map(move |it| Some((it.object()?, source)))
            };
            let mut pairs: Vec<_> = sources.iter().flat_map(pairs).collect();
            pairs.sort_unstable();
            pairs
        });
        let from = pairs[pairs.partition_point(|&(it, _)| it < target)..].iter().take_while(|&&(it, _)| it == target);
        self.stacks.candidates.extend(from.map(|&(_, source)| Value::Object(source)));
    }

    /// Pushes on `results` the instances that have this object on a port.
    pub(super) fn instances_at(&mut self, template: &'static Definition, port: u16, id: Id) {
        let (anchors, first) = (self.stacks.anchors.len(), self.stacks.results.len());
        self.locate(template.plan(), port, id);
        self.instances_from(template, anchors);
        let mut kept = first;
        for at in first..self.stacks.results.len() {
            if self.world().port(self.stacks.results[at], port) == Some(id) {
                self.stacks.results.swap(kept, at);
                kept += 1;
            }
        }
        self.stacks.results.truncate(kept);
    }

    /// Turns the anchors from `first` on into results.
    fn instances_from(&mut self, template: &'static Definition, first: usize) {
        for at in first..self.stacks.anchors.len() {
            let anchor = self.stacks.anchors[at];
            if at == first || self.stacks.anchors[at - 1] != anchor {
                self.instances(template, anchor, true);
            }
        }
        self.stacks.anchors.truncate(first);
    }

    /// Pushes on `anchors` those of the instances that might have this object on a port.
    fn locate(&mut self, plan: &'static Plan, port: u16, id: Id) {
        match plan.ports[usize::from(port)] {
            SourcePlan::Part(part, inner_port) => match plan.parts[usize::from(part)].made {
                Made::Block(block) if self.graph.block(id) == block => self.climb(plan, part, Value::Object(id)),
                Made::Block(_) => {}
                Made::Template(inner)
                    if plan.anchor == Some(part)
                        && let Some(inner_port) = inner_port =>
                {
                    self.deeper(|this| this.locate(inner.plan(), inner_port, id));
                }
                made => self.climb_all(plan, part, |this| {
                    this.deeper(|this| this.push_as(made, inner_port, Value::Object(id)))
                }),
            },
            // A port that hands on a property is found through a part that takes the property as the same object.
            SourcePlan::Property(field, port) => {
                let is_same =
                    |it: &SourcePlan| matches!(*it, SourcePlan::Property(at, to) if (at, to) == (field, port));
                if let Some(edge) = plan.edges().find(|&edge| is_same(plan.source(edge))) {
                    self.climb_all(plan, edge.holder, |this| this.backward(plan, edge, Value::Object(id)));
                }
            }
            _ => {}
        }
    }

    /// Pushes on `anchors` those that a part with this value might have been reached from.
    fn climb(&mut self, plan: &'static Plan, part: u16, value: Value) {
        match (plan.search().routes[usize::from(part)], value) {
            (Some(Route::Anchor), Value::Object(id)) => self.stacks.anchors.push(id),
            (Some(Route::Anchor), Value::Instance(inner, _)) => self.stacks.anchors.push(self.anchor(inner)),
            (Some(Route::Forward(edge)), _) => {
                self.climb_all(plan, edge.holder, |this| this.backward(plan, edge, value))
            }
            (Some(Route::Backward(edge)), _) => {
                if let &SourcePlan::Part(source, _) = plan.source(edge) {
                    self.climb_all(plan, source, |this| this.forward(plan, edge, value));
                }
            }
            _ => {}
        }
    }

    /// Climbs from each of the candidates for a part that `search` pushes.
    fn climb_all(&mut self, plan: &'static Plan, part: u16, search: impl FnOnce(&mut Self)) {
        let first = self.stacks.candidates.len();
        search(self);
        for at in first..self.stacks.candidates.len() {
            self.climb(plan, part, self.stacks.candidates[at]);
        }
        self.stacks.candidates.truncate(first);
    }

    /// A template may instantiate itself, and then these searches would never end.
    fn deeper(&mut self, search: impl FnOnce(&mut Self)) {
        if self.stacks.depth < MAX_STEPS {
            self.stacks.depth += 4;
            search(self);
            self.stacks.depth -= 4;
        }
    }
}
