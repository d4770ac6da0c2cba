//! Follows one binding, forwards or backwards, to what a part might be.

use plcs_psm::model::{Block, Member};
use plcs_psm::raw::{Id, MemberValue};

use super::frame::{Frame, MAX_TRIES, SHORT};
use super::memo::State;
use super::recogniser::{MAX_STEPS, Recogniser};
use crate::runtime::definition::{Definition, Made};
use crate::runtime::instances::{ByField, Entry, InstanceId, Origin, Value};
use crate::runtime::plan::{Bind, Edge, Plan, Route, SourcePlan, TargetPlan};
use crate::runtime::shortcuts::Shortcut;

/// The values in one target of a part.
#[derive(Clone, Copy)]
pub(super) enum Values<'a> {
    Member(Id, u8, &'a [MemberValue]),
    Owner(Id, Id),
    None,
    /// The entries of a field of an instance: the first and how many.
    Field(InstanceId, u16, usize, usize),
}

impl Values<'_> {
    pub fn len(self) -> usize {
        match self {
            Self::Member(_, _, values) => values.len(),
            Self::Owner(..) => 1,
            Self::None => 0,
            Self::Field(.., count) => count,
        }
    }

    pub fn of_instance(self) -> Option<(InstanceId, u16)> {
        if let Self::Field(instance, field, ..) = self { Some((instance, field)) } else { None }
    }
}

impl<'a> Recogniser<'a> {
    #[inline]
    pub(super) fn values(&self, holder: Value, target: TargetPlan) -> Values<'a> {
        match (holder, target) {
            (Value::Object(id), TargetPlan::Member(member))
                if !self.bans.is_hidden(id, member.index) && self.has_target(holder, target) =>
            {
                Values::Member(id, member.index, self.graph.get(id, member.index))
            }
            (Value::Object(id), TargetPlan::Owner) => {
                self.graph.owner(id).map_or(Values::None, |(owner, _)| Values::Owner(id, owner))
            }
            (Value::Instance(instance, _), TargetPlan::Field(field)) => {
                let instance = self.store.holder(instance, field);
                let range = self.store.entries(instance).range(field);
                Values::Field(instance, field, range.start, range.len())
            }
            _ => Values::None,
        }
    }

    #[inline]
    pub(super) fn entry_at(&self, values: Values<'_>, at: usize) -> Entry {
        let (id, value) = match values {
            Values::Member(id, _, values) => (id, self.read(values[at])),
            Values::Owner(id, owner) => (id, Value::Object(owner)),
            Values::None => unreachable!("there is no value to ask for"),
            Values::Field(instance, _, first, _) => return self.store.entries(instance)[first + at],
        };
        Entry::new(0, value, Origin::Object(id))
    }

    /// Where a value of a source, which is bound with `port`, is among these.
    pub(super) fn position(&mut self, values: Values<'_>, wanted: Value, port: Option<u16>) -> Option<usize> {
        let list = match values {
            _ if values.len() <= SHORT || !Shortcut::LongLists.is_on() => None,
            Values::Member(id, member, _) => Some((Value::Object(id), u16::from(member))),
            Values::Field(instance, field, ..) if !instance.is_pending() => Some((Value::Instance(instance, 0), field)),
            _ => None,
        };
        if let Some((list, id)) = list.zip(self.object(wanted.at_port(port))) {
            if !self.indexes.positions.contains_key(&list) {
                let objects =
                    (0..values.len()).rev().filter_map(|at| Some((self.object(self.entry_at(values, at).value)?, at)));
                self.indexes.positions.insert(list, objects.collect());
            }
            let found = self.indexes.positions[&list].get(&id).copied();
            // Only an instance can be the same at another port.
            if found.is_some() || wanted.instance().is_none() || port.is_some() {
                return found;
            }
        }
        (0..values.len()).find(|&at| self.is_same(self.entry_at(values, at).value, wanted, port))
    }

    /// Whether other matches of the template may come to a part too, and so each must spend little on its lists.
    pub(super) fn is_shared(&self, frame: &Frame, part: Value) -> bool {
        let is_under_anchor = |id: Id| self.graph.outwards(id).any(|it| it == frame.anchor);
        self.place_of(part).is_none_or(|id| match self.diagnosis {
            // A relaxed search also looks down the list that it came up through.
            Some(_) => !is_under_anchor(id),
            None => !self.stacks.is_claimed(frame, id) && !is_under_anchor(id),
        })
    }

    /// Pushes on `candidates` what a part might be.
    pub(super) fn push_candidates(&mut self, frame: &Frame, bind: &Bind) {
        let plan = frame.plan;
        let (edge, pivot) = match (bind.route, plan.parts[usize::from(bind.part)].made) {
            (Route::Anchor, Made::Template(inner)) => {
                return self.push_found(0, |this| this.instances(inner, frame.anchor, true));
            }
            (Route::Anchor, made) => return self.push_as(made, None, Value::Object(frame.anchor)),
            (Route::Forward(edge), _) => (edge, self.stacks.part(frame, edge.holder)),
            (Route::Backward(edge), _) => (edge, self.first_of(frame, plan.source(edge))),
        };
        let Some(pivot) = pivot else { return };
        let (first, was_cut) = (self.stacks.candidates.len(), std::mem::take(&mut self.stacks.is_cut));
        let push = |this: &mut Self| match bind.route {
            Route::Forward(_) => this.forward(plan, edge, pivot),
            _ => this.backward(plan, edge, pivot),
        };
        push(self);
        if self.stacks.is_cut && (bind.branches || !self.is_shared(frame, pivot)) {
            self.stacks.candidates.truncate(first);
            (self.stacks.is_cut, self.stacks.is_unlimited) = (false, true);
            push(self);
            self.stacks.is_unlimited = false;
        }
        self.stacks.is_cut |= was_cut;
    }

    /// Pushes on `candidates` what the source of an edge might be, given its holder.
    pub(super) fn forward(&mut self, plan: &'static Plan, edge: Edge, holder: Value) {
        let &SourcePlan::Part(part, port) = plan.source(edge) else { return };
        let values = self.values(holder, plan.parts[usize::from(edge.holder)].bindings[edge.binding].target);
        for at in 0..self.stacks.allow(values.len()) {
            let value = self.entry_at(values, at).value;
            self.push_as(plan.parts[usize::from(part)].made, port, value);
        }
    }

    /// Pushes on `candidates` each way in which a value is what a part makes.
    pub(super) fn push_as(&mut self, made: Made, port: Option<u16>, value: Value) {
        match (made, value) {
            (Made::Block(block), _) => {
                let id = self.object(value).filter(|&id| self.may_be(id, block));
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
            (Made::Template(template), Value::Instance(instance, _))
                if let Some(port) = port
                    && let Made::Template(exposed) = template.ports[usize::from(port)].ty
                    && self.store[instance].template().is_some_and(|it| it.is(exposed)) =>
            {
                let (first, Some(id)) = (self.stacks.candidates.len(), self.world().port(instance, 0)) else { return };
                self.push_found(port, |this| this.instances_at(template, port, id));
                let found = self.stacks.candidates.split_off(first);
                let exposing: Vec<Value> =
                    found.into_iter().filter(|&it| self.is_same(value, it, Some(port))).collect();
                self.stacks.candidates.extend(exposing);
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
                for child in children[..self.stacks.allow(children.len())].iter().filter_map(|it| it.object()) {
                    self.stacks.candidates.extend(self.may_be(child, block).then_some(Value::Object(child)));
                }
            }
            (Made::Block(block), TargetPlan::Member(member), Some(id)) if member.owns() => {
                let owner = graph.owner(id).filter(|&(owner, at)| {
                    at == member.index && graph.block(owner) == block && !self.bans.is_hidden(owner, at)
                });
                self.stacks.candidates.extend(owner.map(|(owner, _)| Value::Object(owner)));
            }
            (Made::Block(block), TargetPlan::Member(member), Some(id)) => self.push_referrers(block, member, id),
            (Made::Template(template), TargetPlan::Field(field), _) => self.deeper(|this| {
                let inner = template.plan();
                let exposed =
                    inner.fields[usize::from(field)].ty.template().and_then(|it| this.world().instance_of(it, source));
                let source = exposed.map_or(source, |it| Value::Instance(it, 0));
                let Some(edge) = inner.edges().find(|&it| inner.field_of(inner.source(it)) == Some(field)) else {
                    return;
                };
                let first = this.stacks.anchors.len();
                this.climb_all(inner, edge.holder, |this| this.backward(inner, edge, source));
                this.push_found(0, |this| this.instances_from(template, first, None));
            }),
            _ => {}
        }
    }

    fn push_referrers(&mut self, block: Block, member: &Member, target: Id) {
        let (graph, bans, sources) = (self.graph, &self.bans, &self.census.by_block[block.index()]);
        let pairs = self.indexes.referrers.entry((block, member.index)).or_insert_with(|| {
            let pairs = |&source: &Id| {
                graph.get(source, member.index).iter().filter_map(move |it| Some((it.object()?, source)))
            };
            let mut pairs: Vec<_> =
                sources.iter().filter(|&&it| !bans.is_hidden(it, member.index)).flat_map(pairs).collect();
            pairs.sort_unstable();
            pairs.dedup();
            pairs
        });
        let from = &pairs[pairs.partition_point(|&(it, _)| it < target)..];
        let count = from.partition_point(|it| it.0 == target);
        let count = self.stacks.allow(count);
        self.stacks.candidates.extend(from[..count].iter().map(|&(_, source)| Value::Object(source)));
    }

    /// Pushes on `results` the instances that have this object on a port.
    pub(super) fn instances_at(&mut self, template: &'static Definition, port: u16, id: Id) {
        let anchors = self.stacks.anchors.len();
        self.locate(template.plan(), port, id);
        self.instances_from(template, anchors, Some((port, id)));
    }

    /// Turns the anchors from `first` on into results: all, or those with an object on a port.
    fn instances_from(&mut self, template: &'static Definition, first: usize, wanted: Option<(u16, Id)>) {
        for at in first..self.stacks.anchors.len() {
            let (anchor, start) = (self.stacks.anchors[at], self.stacks.results.len());
            if at > first && self.stacks.anchors[at - 1] == anchor {
                continue;
            } else if template.plan().inline_only {
                self.instances(template, anchor, true);
            } else {
                let state = self.shared_instances(template, anchor);
                self.push_siblings(state, wanted);
            }
            let (store, results) = (&self.store, &mut self.stacks.results);
            let is_other =
                |it: &mut InstanceId| wanted.is_some_and(|(port, id)| store.ports(*it)[usize::from(port)] != Some(id));
            results.extract_if(start.., is_other).for_each(drop);
        }
        self.stacks.anchors.truncate(first);
    }

    /// Pushes on `results` as many of the kept instances at one anchor as may be looked at.
    fn push_siblings(&mut self, state: State, wanted: Option<(u16, Id)>) {
        let (store, mut siblings) = (&self.store, self.memo.instances(state));
        if let Some((port, id)) = wanted.filter(|_| siblings.len() > SHORT) {
            let by_object = self.indexes.siblings.entry((siblings[0], port)).or_insert_with(|| {
                let mut by_object = foldhash::HashMap::<Id, Vec<InstanceId>>::default();
                for &it in siblings {
                    store.ports(it)[usize::from(port)]
                        .into_iter()
                        .for_each(|id| by_object.entry(id).or_default().push(it));
                }
                by_object
            });
            siblings = by_object.get(&id).map_or(&[], Vec::as_slice);
        }
        self.stacks.is_cut |= siblings.len() > MAX_TRIES;
        self.stacks.results.extend(siblings.iter().take(MAX_TRIES));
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
