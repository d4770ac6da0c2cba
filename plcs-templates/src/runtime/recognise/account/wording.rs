//! Says what a lapse is, in the words of the template.

use plcs_psm::raw::Id;

use super::remark::{Remark, RemarkKind};
use crate::runtime::definition::{KNOWN, Made, Type};
use crate::runtime::instances::Value;
use crate::runtime::messages::{quoted, with_article};
use crate::runtime::plan::{Constant, Edge, Plan, Route, SourcePlan, TargetPlan};
use crate::runtime::recognise::matcher::{Cause, Lapse, MAX_TRIES, Recogniser};

const ADD: &str = "add it, or give the partner's wiring a template of your own";
const CORRECT: &str = "correct it, or give the partner's wiring a template of your own";
const MOVE: &str = "move it there, or give the partner's wiring a template of your own";
const JOIN: &str = "keep one, and refer to that throughout";
const FOLLOWS: &str = "correct the error that is reported for that";
const MAP: &str = "if both mean the same, see --term-map";

struct Wording<'r, 'a> {
    found: &'r Recogniser<'a>,
    plan: &'static Plan,
    at: Id,
}

/// What a property needs, what the file has instead, and what to do.
struct Complaint {
    field: Option<u16>,
    needs: String,
    has: String,
    remedy: &'static str,
}

pub(super) fn remark(found: &Recogniser<'_>, Lapse { plan, at, cause, .. }: Lapse) -> Remark {
    let mut wording = Wording { found, plan, at };
    let Complaint { field, needs, has, remedy } = wording.complaint(cause);
    let candidates = if let Cause::Doubled(second) = cause { vec![at, second] } else { Vec::new() };
    let subject = field.map_or_else(|| "it".into(), |it| format!("`{}`", plan.fields[usize::from(it)].name));
    let cause =
        if needs.is_empty() { format!("{subject} {has}") } else { format!("{subject} needs {needs}, and {has}") };
    let remark = Remark::new(RemarkKind::NearMiss, wording.at, plan.template, field, [cause, remedy.into()]);
    Remark { candidates, ..remark }
}

impl Wording<'_, '_> {
    fn complaint(&mut self, cause: Cause) -> Complaint {
        let (plan, here) = (self.plan, self.found.graph.block(self.at));
        let of_part = |part: u16, needs: String, has: String, remedy| Complaint {
            field: plan.property_served_by(part),
            needs,
            has,
            remedy,
        };
        let of_field =
            |field: u16, needs: String, has: String, remedy| Complaint { field: Some(field), needs, has, remedy };
        match cause {
            Cause::Missing(part, Route::Forward(edge))
                if self.plan.is_classification(part) && self.class_of(part).is_some() =>
            {
                of_part(edge.holder, self.part(edge.holder), "this one has no class".into(), ADD)
            }
            Cause::Missing(part, Route::Forward(_)) if let Some(values) = self.fixed_values(part) => Complaint {
                field: None,
                needs: format!("{} {values}", self.part(part)),
                has: format!("this {here} has none such"),
                remedy: CORRECT,
            },
            Cause::Missing(part, Route::Forward(edge)) => {
                let (needs, has, remedy) = self.missing_within(edge).unwrap_or_else(|| {
                    let (has, remedy) = self.lacking(edge);
                    (self.part(part), has, remedy)
                });
                of_part(part, needs, has, remedy)
            }
            Cause::Missing(part, _) => {
                let (needs, has, remedy) = self.missing(part);
                of_part(part, needs, has, remedy)
            }
            Cause::Reversed(part) => {
                of_part(part, self.part(part), "this one has its two ends the other way round".into(), CORRECT)
            }
            Cause::OtherBlock(part) => {
                of_part(part, self.part(part), format!("this is {}", with_article(here.name())), CORRECT)
            }
            Cause::Differs(edge, found) => self.differs(edge, found),
            Cause::Misplaced(edge) => self.misplaced(edge),
            Cause::Doubled(_) => Complaint {
                field: None,
                needs: format!("its parts to share one {here}"),
                has: "they have two that are equal".into(),
                remedy: JOIN,
            },
            Cause::Lacks(edge, found) => {
                let field = plan.field_of(plan.source(edge)).unwrap_or_default();
                let needs = self.ty(plan.fields[usize::from(field)].ty);
                match found {
                    Some(value @ Value::Term(..)) if needs == "a term" => of_field(
                        field,
                        "another kind of term".into(),
                        format!("this {here} gives it {}", self.kind(value)),
                        CORRECT,
                    ),
                    Some(value) => of_field(
                        field,
                        needs,
                        format!("this {here} gives it {}, which is not one", self.kind(value)),
                        CORRECT,
                    ),
                    None if let Some((has, remedy)) = self.unreadable(edge) => of_field(field, needs, has, remedy),
                    None => {
                        let (needs, has, remedy) =
                            self.missing_within(edge).unwrap_or_else(|| (needs, format!("this {here} has none"), ADD));
                        of_field(field, needs, has, remedy)
                    }
                }
            }
            Cause::NoDefault { field, member } => {
                let member = plan.fields[usize::from(field)]
                    .ty
                    .template()
                    .map_or("", |it| it.properties[usize::from(member)].name);
                of_field(field, String::new(), format!("has no {member}"), ADD)
            }
            Cause::Role(field, value) => {
                let rule = plan.restrictions.iter().find(|it| it.field == field && it.decides);
                let classes = rule.map_or(&[][..], |it| it.restriction.classes).iter().map(|it| self.iri(it));
                let role = value
                    .instance()
                    .zip(rule.and_then(|it| it.member))
                    .map_or(Some(value), |(it, member)| self.found.world().values(it, member).next())
                    .filter(|it| !matches!(*it, Value::Object(id) if self.found.graph.block(id) == KNOWN.identifier));
                let id = format!("an Identifier in the role {}", classes.collect::<Vec<_>>().join(" or "));
                let (needs, this) = match here == KNOWN.identifier {
                    true => (id, "this one"),
                    false => (format!("{} with {id}", with_article(here.name())), "this one's"),
                };
                let has = role
                    .map_or_else(|| "this one has no such role".into(), |it| format!("{this} is {}", self.value(it)));
                of_field(field, needs, has, self.remedy_for(role))
            }
            Cause::Empty(field) => self.empty(field),
            Cause::Through(..) => unreachable!("such a lapse is followed to its cause"),
        }
    }

    fn differs(&mut self, edge: Edge, found: Option<Value>) -> Complaint {
        let (plan, graph, mut part) = (self.plan, self.found.graph, edge.holder);
        let complaint =
            |part: u16, needs, has, remedy| Complaint { field: plan.property_served_by(part), needs, has, remedy };
        let constant = match plan.source(edge) {
            SourcePlan::Constant(constant) => constant,
            &SourcePlan::Part(source, _) => {
                let needs = format!("{} whose {} is its {}", self.part(part), self.target(edge), self.block(source));
                return complaint(
                    part,
                    needs,
                    if found.is_some() { "this one's is another" } else { "this one has none" }.into(),
                    CORRECT,
                );
            }
            _ => unreachable!("only a part or a literal is checked as an edge"),
        };
        if self.plan.is_classification(part) {
            // A class is spoken of as that of what it classifies.
            let is_this = |edge: &Edge| matches!(*plan.source(*edge), SourcePlan::Part(it, _) if it == part);
            let scope = |part: u16| plan.parts[usize::from(part)].scope;
            let holding = plan.edges().find(is_this).filter(|it| scope(it.holder) == scope(part));
            if let (Some(edge), Some((owner, _))) = (holding, graph.owner(self.at)) {
                (part, self.at) = (edge.holder, owner);
            }
        }
        match (part != edge.holder || plan.class_in(edge).is_some(), found.map(|it| self.value(it))) {
            (true, Some(class)) => {
                complaint(part, self.part(part), format!("this one is {class}"), self.remedy_for(found))
            }
            (true, None) => complaint(part, self.part(part), "this one has no class".into(), ADD),
            (false, value) => {
                let needs = format!(
                    "{} whose {} is {}",
                    with_article(self.block(part)),
                    self.target(edge),
                    self.constant(constant)
                );
                let remedy = self.remedy_for(found);
                complaint(
                    part,
                    needs,
                    value.map_or_else(|| "this one has none".into(), |it| format!("this one's is {it}")),
                    remedy,
                )
            }
        }
    }

    /// The edge is from an owner to what it holds, or from a part to its owner.
    fn misplaced(&self, edge: Edge) -> Complaint {
        let (plan, graph) = (self.plan, self.found.graph);
        let (part, at, owner) = match (plan.binding(edge).target, plan.source(edge)) {
            (TargetPlan::Member(_), &SourcePlan::Part(part, _)) => (part, "in", self.block(edge.holder)),
            (_, owner) => (edge.holder, "on", self.block_of(owner)),
        };
        let has = match graph.owner(self.at).map(|(it, _)| graph.block(it).name()) {
            Some(other) if other == owner => format!("this one is {at} another"),
            Some(other) => format!("this one is {at} {}", with_article(other)),
            None => "this one has no owner".into(),
        };
        let needs = format!("{} {at} its {owner}", self.part(part));
        Complaint { field: plan.property_served_by(part), needs, has, remedy: MOVE }
    }

    /// What the object of a source is.
    fn block_of(&self, source: &SourcePlan) -> &'static str {
        let (template, name) = match (source, self.plan.field_of(source)) {
            (_, Some(field)) => {
                let ty = self.plan.fields[usize::from(field)].ty;
                (ty.template(), ty.name())
            }
            (&SourcePlan::Part(part, _), _) => match self.plan.parts[usize::from(part)].made {
                Made::Template(inner) => (Some(inner), inner.name),
                Made::Block(block) => (None, block.name()),
            },
            _ => (None, "owner"),
        };
        template.zip(source.port()).map_or(name, |(it, port)| it.ports[usize::from(port)].block().name())
    }

    /// A term map helps only where the file has a term of the partner's own.
    fn remedy_for(&self, found: Option<Value>) -> &'static str {
        match found.map(|it| self.class_or_itself(it)) {
            Some(Value::Term(term, _)) if !self.found.terms.is_bundled(term) => MAP,
            _ => CORRECT,
        }
    }

    fn class_or_itself(&self, value: Value) -> Value {
        match value {
            Value::Object(id) if self.found.graph.block(id) == KNOWN.classification => {
                self.found.graph.get(id, KNOWN.class_ref).first().map_or(value, |&class| self.found.read(class))
            }
            _ => value,
        }
    }

    fn empty(&self, field: u16) -> Complaint {
        let (plan, here) = (self.plan, self.found.graph.block(self.at));
        let in_loop =
            plan.scopes.iter().find(|it| it.repeats && it.conditions == [field]).and_then(|it| it.parts.first());
        let default = plan.defaults.iter().find(|it| plan.field_of(&it.source) == Some(field));
        let filled = default.and_then(|it| {
            let outer = &plan.fields[usize::from(it.field)];
            Some((outer.name, outer.ty.template()?.properties[usize::from(it.member?)].name))
        });
        let ty = self.ty(plan.fields[usize::from(field)].ty);
        let (needs, has) = match (in_loop, filled) {
            (Some(&part), _) => (self.part(part), format!("this {here} has none")),
            (None, Some((outer, member))) => {
                (format!("{ty} as the {member} of `{outer}`"), "what is there cannot be read as this one".into())
            }
            (None, None) => (ty, format!("this {here} has too few")),
        };
        Complaint { field: Some(field), needs, has, remedy: ADD }
    }

    /// Such as `a DateTimeAssignment of the class plcs-rdl:Date_actual_end`.
    fn part(&self, part: u16) -> String {
        let class = self.class_of(part).map_or_else(String::new, |it| format!(" of the class {it}"));
        with_article(self.block(part)) + &class
    }

    fn block(&self, part: u16) -> &'static str {
        match self.plan.parts[usize::from(part)].made {
            Made::Block(block) => block.name(),
            Made::Template(template) => template.name,
        }
    }

    /// What is needed, what is there, and the remedy, for a part that was not found.
    fn missing(&self, part: u16) -> (String, String, &'static str) {
        let here = self.found.graph.block(self.at);
        match self.class_of(part).is_none() && self.is_near(part) {
            true => (self.part(part), format!("none that this {here} has fits"), CORRECT),
            false => (self.part(part), format!("this {here} has none"), ADD),
        }
    }

    /// The same for an edge into another template: of the object by which that holds the value, unless it is its anchor.
    fn missing_within(&self, edge: Edge) -> Option<(String, String, &'static str)> {
        let (Made::Template(inner), TargetPlan::Field(field)) =
            (self.plan.parts[usize::from(edge.holder)].made, self.plan.binding(edge).target)
        else {
            return None;
        };
        let plan = inner.plan();
        let holder = plan.edges().find(|&it| plan.field_of(plan.source(it)) == Some(field))?.holder;
        (Some(holder) != plan.anchor).then(|| Wording { plan, ..*self }.missing(holder))
    }

    /// Whether an object of a part's block is in the place of the lapse, or in what that owns.
    fn is_near(&self, part: u16) -> bool {
        let graph = self.found.graph;
        let Made::Block(block) = self.plan.parts[usize::from(part)].made else { return false };
        let is_inside = |id: Id| graph.outwards(id).any(|it| it == self.at);
        let refers = |id: Id| graph.members(id).any(|(_, values)| values.iter().any(|it| it.object() == Some(self.at)));
        self.found.objects(block).iter().take(MAX_TRIES).any(|&it| is_inside(it) || refers(it))
    }

    fn lacking(&self, edge: Edge) -> (String, &'static str) {
        let (graph, here) = (self.found.graph, self.found.graph.block(self.at));
        match self.plan.binding(edge).target {
            _ if let Some(unreadable) = self.unreadable(edge) => unreadable,
            TargetPlan::Member(member) if member.owns() => (format!("this {here} has none"), ADD),
            TargetPlan::Member(member) if graph.members(self.at).any(|(it, _)| it == member.index) => {
                (format!("this {here} has another as its {}", member.name), CORRECT)
            }
            _ => (format!("this {here} has none as its {}", self.target(edge)), ADD),
        }
    }

    fn target(&self, edge: Edge) -> String {
        match (self.plan.parts[usize::from(edge.holder)].made, self.plan.binding(edge).target) {
            (_, TargetPlan::Member(member)) => member.name.clone(),
            (Made::Template(inner), TargetPlan::Field(field)) => {
                format!("`{}`", inner.properties[usize::from(field)].name)
            }
            _ => "owner".into(),
        }
    }

    fn class_of(&self, part: u16) -> Option<String> {
        self.plan.fixed_class(part).map(|it| self.constant(it))
    }

    /// Such as ``whose `lifeCycleStage` is plcs-rdl:Support_stage``, for a part that is the same in every instance.
    fn fixed_values(&self, part: u16) -> Option<String> {
        let value = |edge: Edge| match self.plan.source(edge) {
            SourcePlan::Constant(it) => Some(format!("whose {} is {}", self.target(edge), self.constant(it))),
            _ => None,
        };
        let values: Vec<String> = self.plan.edges().filter(|it| it.holder == part).map(value).collect::<Option<_>>()?;
        (!values.is_empty() && self.class_of(part).is_none()).then(|| values.join(" and "))
    }

    /// For a member that the model requires. The reader has reported it, and has dropped whatever was there.
    fn unreadable(&self, edge: Edge) -> Option<(String, &'static str)> {
        let (graph, here) = (self.found.graph, self.found.graph.block(self.at));
        let TargetPlan::Member(member) = self.plan.binding(edge).target else { return None };
        let is_required = here.members().iter().any(|it| it.name == member.name && it.count.min > 0);
        (is_required && graph.members(self.at).all(|(it, _)| it != member.index))
            .then(|| (format!("this {here} has no valid {}", member.name), FOLLOWS))
    }

    fn ty(&self, ty: Type) -> String {
        match ty {
            Type::Blocks(_, blocks) if !KNOWN.kinds_in(blocks).is_empty() => "a term".into(),
            _ => with_article(ty.name()),
        }
    }

    fn kind(&self, value: Value) -> String {
        match value {
            Value::Object(id) => with_article(self.found.graph.block(id).name()),
            Value::Instance(instance, _) => with_article(self.found.store[instance].shape.name()),
            _ => self.value(value),
        }
    }

    fn value(&self, value: Value) -> String {
        match self.class_or_itself(value) {
            Value::Term(term, _) => self.found.terms.compact(term),
            value => self.found.world().show(value),
        }
    }

    fn constant(&self, constant: &Constant) -> String {
        match constant {
            Constant::Text(text) => quoted(text),
            Constant::Real(value) => format!("{value:?}"),
            Constant::Integer(value) => value.to_string(),
            Constant::Boolean(value) => value.to_string(),
            Constant::Term(iri, _) | Constant::Classification(iri) => self.iri(iri),
            Constant::Instance(_, values) => {
                values.iter().map(|(_, it)| self.constant(it)).collect::<Vec<_>>().join(" with ")
            }
        }
    }

    fn iri(&self, iri: &str) -> String {
        self.found.terms.find(iri).map_or_else(|| iri.into(), |term| self.found.terms.compact(term))
    }
}
