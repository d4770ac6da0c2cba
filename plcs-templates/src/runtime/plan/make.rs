//! Makes a template's plan, on first use.

use std::sync::OnceLock;

use super::flow::feeds_role;
use super::resolved::{PartPlan, Plan, RestrictionPlan, ScopePlan};
use super::{defaults, flatten, flow, wiring};
use crate::runtime::definition::{Definition, Made, Restriction, Scope, Shape, Type, Wording};
use crate::runtime::shortcuts::Shortcut;

impl Definition {
    #[inline]
    pub(crate) fn plan(&'static self) -> &'static Plan {
        match Shortcut::Flattening.is_on() {
            true => self.plan.flattened.get_or_init(|| make(flatten::flatten(self))),
            false => self.plan.unflattened.get_or_init(|| make((self, Vec::new()))),
        }
    }
}

fn make((template, inherited): (&'static Definition, flatten::Inherited)) -> Plan {
    let (mut parts, ports) = wiring::resolve(template);
    let (anchor, fields) = (flow::anchor(template), Shape::Template(template).fields());
    let mut plan = Plan {
        template,
        fields,
        ordered: fields.iter().map(|field| flow::feeds_sequence(template, field.index)).collect(),
        inline_only: flow::is_inline_only(template),
        scopes: scopes(template, &mut parts),
        exposes: template.ports.iter().any(|port| matches!(port.ty, Made::Template(_))),
        has_inner: parts.iter().any(|part| matches!(part.made, Made::Template(_))),
        parts,
        ports,
        own_ports: (0..template.ports.len()).map(|port| flow::is_own_port(template, port, flow::MAX_DEPTH)).collect(),
        defaults: defaults::defaults(template),
        restrictions: restrictions(template, inherited),
        exceptions: exceptions(template),
        conditional: Vec::new(),
        anchor,
        subjects: flow::subjects(template, anchor),
        nested_defaults: OnceLock::new(),
        search: OnceLock::new(),
        relaxed_searches: OnceLock::new(),
    };
    plan.conditional = fields.iter().filter_map(|it| Some((it.index, plan.binding_scopes(it.index)?))).collect();
    plan
}

fn scopes(template: &Definition, parts: &mut [PartPlan]) -> Vec<ScopePlan> {
    let mut scopes: Vec<ScopePlan> = Vec::new();
    for (index, scope) in (0..).zip(template.scopes) {
        let (parent, conditions, repeats) = match *scope {
            Scope::Root => (0, Vec::new(), false),
            Scope::If(parent, conditions) => (parent, conditions.to_vec(), false),
            Scope::Else(parent, _) => (parent, Vec::new(), false),
            Scope::For(parent, property, _) => (parent, vec![property], true),
        };
        let mut own = Vec::new();
        for (at, part) in (0..).zip(&mut *parts).filter(|(_, part)| part.scope == index && !part.folded) {
            part.place = own.len() as u16;
            own.push(at);
        }
        if let Some(parent) = scopes.get_mut(usize::from(parent)) {
            parent.children.push(index);
        }
        let instead_of = if let Scope::Else(_, then) = *scope { Some(then) } else { None };
        scopes.push(ScopePlan { parent, parts: own, children: Vec::new(), conditions, repeats, instead_of });
    }
    scopes
}

fn restrictions(template: &'static Definition, inherited: flatten::Inherited) -> Vec<RestrictionPlan> {
    let own = (0..).zip(template.properties).flat_map(|(field, it)| it.restrictions.iter().map(move |it| (field, it)));
    let mut rules: Vec<RestrictionPlan> = Vec::new();
    for (field, restriction) in own.chain(inherited) {
        let (member, decides) = match template.properties[usize::from(field)].ty {
            Type::Template(inner) => {
                let member = inner.restricted(restriction.member).map(|member| member as u16);
                (member, member.is_some_and(|member| feeds_role(inner, member)))
            }
            _ => (None, feeds_role(template, field)),
        };
        let meaning = |it: &Restriction| {
            (if it.wording == Wording::Members { Wording::Subclasses } else { it.wording }, it.classes, it.at_least_one)
        };
        if !rules
            .iter()
            .any(|it| (it.field, it.member, meaning(it.restriction)) == (field, member, meaning(restriction)))
        {
            rules.push(RestrictionPlan { field, member, restriction, decides });
        }
    }
    rules
}

fn exceptions(template: &Definition) -> Vec<(u16, &'static str)> {
    let mut found = Vec::new();
    for part in template.parts.iter().filter(|it| !it.excepted.is_empty()) {
        let Made::Block(block) = part.made else { continue };
        for (field, _) in (0..).zip(template.properties).filter(|(_, it)| it.classifies == Some(block)) {
            found.extend(part.excepted.iter().map(|&class| (field, class)));
        }
    }
    found
}
