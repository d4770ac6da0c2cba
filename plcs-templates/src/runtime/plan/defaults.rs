//! Defaults: those that are written down or that a restriction implies, and those of nested templates.

use super::flow::MAX_DEPTH;
use super::resolved::{DefaultPlan, Plan, SourcePlan, TargetPlan};
use super::wiring::source_plan;
use crate::runtime::definition::{Definition, Field, Literal, Made, Shape, Source, Type};
use crate::runtime::sorting::LeanSort;

pub(super) fn defaults(template: &'static Definition) -> Vec<DefaultPlan> {
    let default = |field: u16, member: Option<usize>, source: Source| {
        let ty = match (template.properties[usize::from(field)].ty, member) {
            (Type::Template(inner), Some(member)) => inner.properties[member].ty,
            (ty, _) => ty,
        };
        DefaultPlan { field, member: member.map(|member| member as u16), source: source_plan(template, source, ty) }
    };
    let inner = |field: u16| template.properties[usize::from(field)].ty.template();
    let written = template
        .defaults
        .iter()
        .map(|it| default(it.property, it.member.and_then(|name| inner(it.property)?.property(name)), it.source));
    let restrictions =
        (0..).zip(template.properties).flat_map(|(at, it)| it.restrictions.iter().map(move |it| (at, it)));
    let implied = restrictions.filter_map(|(field, restriction)| {
        let class = restriction.default()?;
        let member = inner(field).and_then(|inner| inner.restricted(restriction.member));
        Some(default(field, member, Source::Literal(Literal::Quoted(class, Some(class)))))
    });
    let mut defaults: Vec<DefaultPlan> = Vec::new();
    for default in written.chain(implied) {
        if !defaults.iter().any(|it| (it.field, it.member) == (default.field, default.member)) {
            defaults.push(default);
        }
    }
    // A default may read a property that has a default itself.
    defaults.lean_sort_by_key(|it| match it.member {
        None => (0, chain(template, it.field)),
        // The least value is chosen when the values are complete.
        Some(_) => (1, usize::from(matches!(it.source, SourcePlan::First(..)))),
    });
    defaults
}

/// How many defaults lie behind the default of a property.
fn chain(template: &Definition, field: u16) -> usize {
    let source = |&field: &u16| {
        template.defaults.iter().find(|it| it.property == field && it.member.is_none()).and_then(|it| match it.source {
            Source::Property(from, _) | Source::First(from) => Some(from),
            _ => None,
        })
    };
    std::iter::successors(source(&field), source).take(template.properties.len()).count()
}

impl Plan {
    /// The default that this template, or one that it passes the value on to, has for a property of the instances
    /// in `field`. The flag says whether it is this template's.
    pub fn default_for(&'static self, field: u16, member: u16) -> Option<(&'static DefaultPlan, bool)> {
        let nested = self.nested_defaults.get_or_init(|| {
            let places = self.fields.iter().flat_map(|field| {
                let members = if let Type::Template(inner) = field.ty { inner.properties.len() as u16 } else { 0 };
                (0..members).map(|member| (field.index, member))
            });
            places
                .filter_map(|(field, member)| Some(((field, member), self.default_within(field, member, MAX_DEPTH)?)))
                .collect()
        });
        nested.iter().find(|(place, _)| *place == (field, member)).map(|&(_, default)| default)
    }

    fn default_within(&self, field: u16, member: u16, depth: usize) -> Option<(&DefaultPlan, bool)> {
        let own = self.defaults.iter().find(|it| it.field == field && it.member == Some(member));
        own.map(|default| (default, true)).or_else(|| {
            self.uses(field).find_map(|(part, binding, _)| match (part.made, binding.target) {
                (Made::Template(inner), TargetPlan::Field(at)) => {
                    Some((inner.plan().default_within(at, member, depth.checked_sub(1)?)?.0, false))
                }
                _ => None,
            })
        })
    }
}

impl Shape {
    /// Whether it has a default for `member` of the instances that are given to its `field`.
    pub(crate) fn supplies(self, field: &Field, member: &Field) -> bool {
        let outer = self.template().filter(|_| field.ty.template().is_some());
        outer.is_some_and(|it| it.plan().default_for(field.index, member.index).is_some())
    }
}
