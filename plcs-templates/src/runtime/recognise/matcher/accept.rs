//! Checks a candidate for a part against its bindings, and notes what it accounts for.

use plcs_psm::raw::{Id, Packed};

use super::frame::Frame;
use super::lapse::Cause;
use super::notes::{Fact, Gate, Note, PartPath, Tenure};
use super::recogniser::{Purpose, Recogniser};
use crate::runtime::definition::{KNOWN, Made, has_id, traits};
use crate::runtime::instances::{Entry, InstanceId, Origin, Value};
use crate::runtime::plan::{Bind, Constant, Edge, Route, SourcePlan, TargetPlan, member_bit};

/// How the notes of an inner instance become those of the match in hand.
#[derive(Clone, Copy, Default)]
pub(super) struct Inheritance {
    /// The gate that they are under, and the one that they go under.
    pub from: Gate,
    pub to: Gate,
    /// The part that the instance is. One that a literal stands for is none.
    pub part: Option<u16>,
    /// The property that is ambiguous if the inner one is.
    pub field: Option<u16>,
}

impl Recogniser<'_> {
    /// Checks all that can be checked of a candidate, and takes it.
    pub(super) fn accept(&mut self, frame: &Frame, bind: &Bind, value: Value) -> bool {
        let part = &frame.plan.parts[usize::from(bind.part)];
        let (id, tenure) = match (value, part.made) {
            (Value::Object(id), Made::Block(block)) => {
                let is_absent = |&member: &u8| self.graph.get(id, member).is_empty() || self.bans.is_hidden(id, member);
                let fits = match self.graph.block(id) == block {
                    true => bind.absent.iter().all(is_absent) && !self.is_better_as_value(frame, bind, id),
                    false => self.accept_kin(frame, bind, id),
                };
                if !fits || part.excepted.iter().any(|class| self.has_class(id, class)) {
                    return false;
                }
                (id, self.tenure(id, part.unique))
            }
            (Value::Instance(inner, _), _) if self.is_at_defaults(frame, bind.part, inner) => {
                let is_own = !self.store[inner].is_identified || self.is_inline(inner);
                (self.anchor(inner), if is_own { Tenure::Own } else { Tenure::Identified })
            }
            _ => return false,
        };
        if self.purpose == Purpose::Rebuild && self.is_banned(frame, bind, id, tenure)
            || frame.search.tentative.contains(&bind.scope) && self.is_more_than_a_fallback(frame, bind, value)
        {
            return false;
        }
        let is_own = tenure == Tenure::Own;
        if is_own && !self.stacks.claim(frame, id) || !bind.edges.iter().all(|&edge| self.check_edge(frame, bind, edge))
        {
            return false;
        }
        if !is_own && frame.plan.is_repeated(bind.part) {
            // After its loop the part is not bound, and only this says that a list which refers to it is accounted for.
            self.stacks.claim(frame, id);
        }
        match value {
            Value::Instance(inner, _) => {
                self.inherit(frame, inner, Inheritance { part: Some(bind.part), ..Inheritance::default() })
            }
            _ => {
                let fact = Fact::Part { members: bind.members, path: PartPath::of(bind.part), tenure };
                self.stacks.notes.push(Note { id, fact, gate: None });
            }
        }
        true
    }

    fn has_class(&self, id: Id, iri: &str) -> bool {
        let classes = self.graph.block(id).field("classifiedAs").map_or(&[][..], |it| self.graph.get(id, it.index));
        classes.iter().any(|&it| self.world().is_class(it.into(), iri))
    }

    /// Whether an optional part with nothing under it would leave unsaid what a property beside it can say, as an
    /// organization's plain id would its classes.
    fn is_better_as_value(&mut self, frame: &Frame, bind: &Bind, id: Id) -> bool {
        let (plan, block) = (frame.plan, self.graph.block(id));
        let Route::Forward(edge) = bind.route else { return false };
        let has_children = || self.graph.members(id).any(|(member, _)| member_bit(block, member) == 0);
        let is_leaf = || plan.search().routes.iter().flatten().all(|&it| plan.pivot(it) != Some(bind.part));
        if bind.scope == 0 || plan.binding(edge).sources.len() < 2 || !has_children() || !is_leaf() {
            return false;
        }
        let first = self.stacks.readings.len();
        for source in &plan.binding(edge).sources {
            if let Some(field) =
                plan.field_of(source).map(|it| &plan.fields[usize::from(it)]).filter(|it| it.count.is_many())
            {
                self.push_readings(plan, field, source.port(), 0, Entry::new(0, Value::Object(id), Origin::Object(id)));
            }
        }
        let mut instances = self.stacks.readings[first..].iter().filter_map(|it| it.entry.value.instance());
        let is_better = instances.any(|it| self.size(it) > 1);
        self.stacks.readings.truncate(first);
        is_better
    }

    /// Whether a candidate for a part of an `else` has values that the part lacks, and that the property in whose
    /// place it stands would give.
    fn is_more_than_a_fallback(&self, frame: &Frame, bind: &Bind, value: Value) -> bool {
        let (plan, Route::Forward(edge)) = (frame.plan, bind.route) else { return false };
        let mut beside = plan.binding(edge).sources.iter().filter_map(|it| plan.field_of(it));
        let rules_out = |field: u16| {
            plan.enclosing(bind.scope)
                .any(|it| plan.scopes[usize::from(it)].instead_of.is_some() && plan.deciders(it).any(|it| it == field))
        };
        let is_bound = |index: u16| {
            plan.parts[usize::from(bind.part)].bindings.iter().any(|it| match it.target {
                TargetPlan::Member(member) => u16::from(member.index) == index,
                TargetPlan::Field(field) => field == index,
                TargetPlan::Owner => false,
            })
        };
        beside.any(rules_out)
            && match value {
                Value::Object(id) => self.graph.members(id).any(|(member, _)| {
                    let block = self.graph.block(id);
                    (member_bit(block, member) != 0 || traits(block).ids == Some(member)) && !is_bound(member.into())
                }),
                Value::Instance(inner, _) => (self.store[inner].shape.fields().iter())
                    .any(|it| !it.has_default && !is_bound(it.index) && !self.store.get(inner, it.index).is_empty()),
                _ => false,
            }
    }

    /// How many objects an instance makes, with the inline ones in it.
    pub(super) fn size(&self, instance: InstanceId) -> usize {
        let mut size = 0;
        self.with_inline(instance, &mut |it| size += self.notes(it).iter().filter(|it| it.is_part()).count());
        size
    }

    fn tenure(&self, id: Id, key: Option<&[u8]>) -> Tenure {
        let traits = traits(self.graph.block(id));
        match key {
            Some(key) => Tenure::Keyed { by_id: traits.ids.is_some_and(|it| key.contains(&it)) },
            None if traits.is_root && has_id(self.graph, id) => Tenure::Identified,
            None => Tenure::Own,
        }
    }

    fn is_banned(&self, frame: &Frame, bind: &Bind, id: Id, tenure: Tenure) -> bool {
        let (graph, part) = (self.graph, &frame.plan.parts[usize::from(bind.part)]);
        let is_exposed =
            || frame.plan.ports.iter().any(|port| matches!(*port, SourcePlan::Part(it, _) if it == bind.part));
        // A record finds such a part by its identifiers, so they must be whole from the start.
        let has_late_id = |member: u8| {
            let is_late = |it: Id| {
                self.bans.is_reserved(it) || KNOWN.identifier_key.iter().any(|&key| self.bans.is_hidden(it, key))
            };
            self.bans.is_hidden(id, member) || graph.get(id, member).iter().filter_map(|it| it.object()).any(is_late)
        };
        let is_misplaced = || {
            graph.owner(id).is_some_and(|(owner, member)| {
                graph.block(owner).placement(graph.block(id)).is_none_or(|it| it.index != member)
            })
        };
        self.bans.is_reserved(id)
            || part.scope != 0 && self.bans.yielded.contains(&id) && !is_exposed()
            || tenure == (Tenure::Keyed { by_id: true }) && traits(graph.block(id)).ids.is_some_and(has_late_id)
            || part.bindings.iter().any(|it| matches!(it.target, TargetPlan::Owner)) && is_misplaced()
    }

    /// Whether the source of an edge is among its holder's values. An edge with an end that is not bound holds.
    fn check_edge(&mut self, frame: &Frame, bind: &Bind, edge: Edge) -> bool {
        let (target, source) = (frame.plan.binding(edge).target, frame.plan.source(edge));
        let Some(holder) = self.stacks.part(frame, edge.holder).filter(|&it| self.has_target(it, target)) else {
            return true;
        };
        let values = self.values(holder, target);
        let found = match source {
            SourcePlan::Constant(constant) => (0..values.len()).find(|&at| {
                let value = self.entry_at(values, at).value;
                let is_free = |this: &mut Self, id: Id| !this.bans.is_reserved(id) && this.stacks.claim(frame, id);
                self.is_constant(value, constant) && self.owned_anchor(value, target).is_none_or(|id| is_free(self, id))
            }),
            _ => {
                match self.first_of(frame, source).filter(|&it| source.port().is_none() || self.object(it).is_some()) {
                    Some(wanted)
                        if let TargetPlan::Member(member) = target
                            && member.owns() =>
                    {
                        let owner = self.object(wanted).and_then(|it| self.graph.owner(it));
                        let holds = values.len() > 0 && owner == self.object(holder).map(|it| (it, member.index));
                        return holds
                            || (self.place_of(wanted))
                                .is_some_and(|at| self.relax(frame, bind.scope, at, Cause::Misplaced(edge), 1));
                    }
                    Some(wanted) => self.position(values, wanted, source.port()),
                    None => return true,
                }
            }
        };
        let Some(at) = found else { return self.differ(frame, bind, edge, values) };
        if let Some((inner, field)) = values.of_instance() {
            let served = if let SourcePlan::Part(part, _) = *source { part } else { edge.holder };
            let is_ambiguous =
                self.notes_under(inner, Some((field, 0))).any(|it| matches!(it.fact, Fact::Rival { .. }));
            let field_served = is_ambiguous.then(|| frame.plan.property_served_by(served)).flatten();
            let from = Some((field, at as u32));
            self.inherit(frame, inner, Inheritance { from, to: None, part: Some(edge.holder), field: field_served });
        }
        if let SourcePlan::Constant(constant) = source {
            let path =
                if values.of_instance().is_none() { PartPath::literal_in(edge.holder) } else { PartPath::default() };
            self.inherit_constant(frame, self.entry_at(values, at).value, constant, path);
        }
        true
    }

    /// Whether a value in a target is this value of a source, which is bound with `port`.
    pub fn is_same(&self, found: Value, wanted: Value, port: Option<u16>) -> bool {
        match (found, wanted) {
            (Value::Instance(a, _), Value::Instance(b, _)) if a == b && port.is_none() => true,
            (Value::Instance(_, found_at), Value::Instance(..)) if port.is_none() => {
                self.world().equal(found, wanted.at_port(Some(found_at)))
            }
            (Value::Instance(instance, _), _)
                if let Some(exposed) = self.exposed_as(instance, wanted.at_port(port)) =>
            {
                self.is_same(found, Value::Instance(exposed, 0), None)
            }
            _ => self.world().equal(found, wanted.at_port(port)),
        }
    }

    /// The instance on the port that a value stands for, if it has the template of `like`.
    pub(super) fn exposed_as(&self, like: InstanceId, value: Value) -> Option<InstanceId> {
        self.world().instance_of(self.store[like].template()?, value).filter(|&it| Some(it) != value.instance())
    }

    pub fn is_constant(&self, value: Value, constant: &Constant) -> bool {
        match (constant, value) {
            (&Constant::Text(text), Value::Text(it) | Value::Localized(it, None)) => self.graph.text(it) == text,
            (&Constant::Real(it), _) => self.world().equal(value, Value::Real(Packed(it))),
            (&Constant::Integer(it), _) => self.world().equal(value, Value::Integer(Packed(it))),
            (&Constant::Boolean(it), _) => value == Value::Boolean(it),
            (&Constant::Term(iri, kind), Value::Term(term, found)) => {
                let is_kind = self.purpose != Purpose::Rebuild
                    || kind.or_else(|| self.terms.kind(term)).is_none_or(|it| it == found);
                is_kind && (self.terms.iri(term) == iri || self.terms.find(iri) == Some(term))
            }
            (&Constant::Classification(iri), Value::Object(id)) if self.graph.block(id) == KNOWN.classification => {
                let class = self.graph.get(id, KNOWN.class_ref).first().map(|&it| self.read(it));
                class.is_some_and(|class| self.is_constant(class, &Constant::Term(iri, None)))
            }
            (Constant::Instance(_, values), Value::Instance(inner, _)) => values.iter().all(|(field, constant)| {
                self.store.get(inner, *field).first().is_some_and(|it| self.is_constant(it.value, constant))
            }),
            _ => false,
        }
    }

    /// The object that a value takes from the part that holds it, if no other value may take the same.
    pub(super) fn owned_anchor(&self, value: Value, target: TargetPlan) -> Option<Id> {
        match (value, target) {
            (Value::Object(id), TargetPlan::Member(member)) if member.owns() => Some(id),
            (Value::Instance(inner, _), _) if self.is_inline(inner) => Some(self.anchor(inner)),
            _ => None,
        }
    }

    /// Takes over what an inner instance notes under one gate.
    pub(super) fn inherit(&mut self, frame: &Frame, inner: InstanceId, how: Inheritance) {
        let (is_identified, mut weight) = (self.store[inner].is_identified, 0_u8);
        let mut notes = std::mem::take(&mut self.stacks.notes);
        notes.extend(self.notes_under(inner, how.from).filter_map(|note| {
            let (fact, gate) = match note.fact {
                Fact::Part { members, path, tenure } => {
                    let tenure = if is_identified && tenure == Tenure::Own { Tenure::Identified } else { tenure };
                    (Fact::Part { members, path: path.within(how.part), tenure }, how.to)
                }
                // Of a list, this template may take only some values.
                Fact::Values { is_list: true, .. } => (Fact::Values { members: 0, is_list: false }, how.to),
                fact @ Fact::Values { .. } => (fact, how.to),
                Fact::Rival { is_chosen, .. } => (Fact::Rival { field: how.field?, is_chosen }, Some((how.field?, 0))),
                Fact::Lapse { weight: more, .. } => {
                    weight = weight.saturating_add(more);
                    return None;
                }
            };
            Some(Note { id: note.id, fact, gate })
        }));
        self.stacks.notes = notes;
        if weight > 0 {
            let cause = Cause::Through(self.keep(inner), how.from);
            self.note_lapse(frame, self.anchor(inner), cause, weight, how.to);
        }
    }

    pub(super) fn inherit_constant(&mut self, frame: &Frame, value: Value, constant: &Constant, path: PartPath) {
        match (constant, value) {
            (Constant::Classification(_), Value::Object(id)) => {
                let members = member_bit(KNOWN.classification, KNOWN.class_ref);
                self.stacks.notes.push(Note {
                    id,
                    fact: Fact::Part { members, path, tenure: Tenure::Own },
                    gate: None,
                });
            }
            (Constant::Instance(_, values), Value::Instance(inner, _)) => {
                self.inherit(frame, inner, Inheritance::default());
                for (field, value) in values {
                    self.inherit(frame, inner, Inheritance { from: Some((*field, 0)), ..Inheritance::default() });
                    if let Some(entry) = self.store.get(inner, *field).first() {
                        self.inherit_constant(frame, entry.value, value, PartPath::default());
                    }
                }
            }
            _ => {}
        }
    }
}
