//! A plan, and the questions that it answers.

use std::sync::OnceLock;

use plcs_psm::model::Member;

use super::constant::Constant;
use super::steps::Search;
use crate::runtime::definition::{Definition, Field, Made, Restriction, Type};
use crate::runtime::sorting::LeanSort;

pub(crate) struct Plan {
    /// With its plain inline parts flattened.
    pub template: &'static Definition,
    pub fields: &'static [Field],
    /// For each property, whether its order and its repeats end up in a sequence.
    pub ordered: Vec<bool>,
    /// Whether a port exposes a part that the caller must own, so that it cannot be a record of its own.
    pub inline_only: bool,
    pub parts: Vec<PartPlan>,
    /// Whether any of its parts is a template.
    pub has_inner: bool,
    /// Whether any of its ports is declared with a template.
    pub exposes: bool,
    pub scopes: Vec<ScopePlan>,
    pub ports: Vec<SourcePlan>,
    pub(super) own_ports: Vec<bool>,
    /// In the order in which they are applied.
    pub defaults: Vec<DefaultPlan>,
    pub restrictions: Vec<RestrictionPlan>,
    /// Each property that classifies a part, with a class that the part cannot have.
    pub exceptions: Vec<(u16, &'static str)>,
    /// The properties that are bound only under a condition on other properties, each with the scopes that bind it.
    pub conditional: Vec<(u16, Vec<u16>)>,
    /// The part that recognition starts from.
    pub anchor: Option<u16>,
    /// The parts whose identifier, if they have one, is the instance's own. The first counts.
    pub subjects: Vec<u16>,
    pub(super) nested_defaults: OnceLock<Vec<NestedDefault>>,
    pub(super) search: OnceLock<Search>,
    pub(super) relaxed_searches: OnceLock<Vec<Search>>,
}

/// The arguments and the result of [`Plan::default_for`].
pub(super) type NestedDefault = ((u16, u16), (&'static DefaultPlan, bool));

pub(crate) struct ScopePlan {
    pub parent: u16,
    pub parts: Vec<u16>,
    pub children: Vec<u16>,
    /// The properties that it depends on.
    pub conditions: Vec<u16>,
    pub repeats: bool,
    /// For an `else`, which has no conditions of its own: the scope that it runs in place of.
    pub instead_of: Option<u16>,
}

pub(crate) struct PartPlan {
    pub made: Made,
    pub unique: Option<&'static [u8]>,
    pub excepted: &'static [&'static str],
    pub scope: u16,
    /// Whether it is made only when something that is made uses it.
    pub lazy: bool,
    /// Whether it is only a name for a term, which has taken its place in the bindings.
    pub folded: bool,
    /// Whether it is an instance that another part takes whole.
    pub is_given: bool,
    pub bindings: Vec<BindingPlan>,
    /// Its place among the parts of its scope.
    pub place: u16,
}

pub(crate) struct BindingPlan {
    pub target: TargetPlan,
    pub ty: Type,
    pub sources: Vec<SourcePlan>,
}

#[derive(Clone, Copy)]
pub(crate) enum TargetPlan {
    Member(&'static Member),
    Owner,
    /// A property of the part's template.
    Field(u16),
}

/// A source. The second field is the port that an instance stands for. Without one, a value is passed on as it is.
#[derive(Clone)]
pub(crate) enum SourcePlan {
    Property(u16, Option<u16>),
    Part(u16, Option<u16>),
    Item(u16, Option<u16>),
    First(u16, Option<u16>),
    Constant(Constant),
}

/// A default, whether it is written down or a restriction implies it.
pub(crate) struct DefaultPlan {
    pub field: u16,
    /// The property of the instances in `field` that it fills. Without one it fills `field` itself.
    pub member: Option<u16>,
    pub source: SourcePlan,
}

impl SourcePlan {
    pub fn port(&self) -> Option<u16> {
        match *self {
            Self::Property(_, port) | Self::Part(_, port) | Self::Item(_, port) | Self::First(_, port) => port,
            Self::Constant(_) => None,
        }
    }
}

/// A restriction, with its place.
pub(crate) struct RestrictionPlan {
    pub field: u16,
    /// The restricted property of the template that `field` takes.
    pub member: Option<u16>,
    pub restriction: &'static Restriction,
    /// Whether it restricts an identifier's role, and so decides what is an instance.
    pub decides: bool,
}

impl Plan {
    /// Whether the object on a port is what the instance is about, and not one that it only shares with others.
    pub fn is_own_port(&self, port: u16) -> bool {
        self.own_ports[usize::from(port)]
    }

    /// For a property that takes a record of its own: the optional role of that which a restriction decides by, if a
    /// constraint covers its absence.
    pub fn optional_role(&self, field: u16) -> Option<u16> {
        let inner = self.fields[usize::from(field)].ty.template().filter(|it| !it.plan().inline_only)?;
        let is_covered = self.template.constraints.iter().any(|it| it.subject == Some(field) && !it.warning);
        let mut roles =
            self.restrictions.iter().filter(|it| it.field == field && it.decides).filter_map(|it| it.member);
        roles.find(|&it| is_covered && inner.properties[usize::from(it)].count.min == 0)
    }

    /// A scope, then those around it.
    pub fn enclosing(&self, scope: u16) -> impl Iterator<Item = u16> {
        std::iter::successors(Some(scope), |&scope| (scope != 0).then(|| self.scopes[usize::from(scope)].parent))
    }

    /// Whether a scope runs when the one around it does, given which properties have values.
    pub fn runs(&self, scope: u16, has: impl Fn(u16) -> bool) -> bool {
        let own = &self.scopes[usize::from(scope)];
        let holds = |scope: u16| self.scopes[usize::from(scope)].conditions.iter().any(|&it| has(it));
        match own.instead_of {
            Some(then) => !self.enclosing(then).take_while(|&it| it != own.parent).all(holds),
            None => holds(scope),
        }
    }

    pub fn has_else(&self) -> bool {
        self.scopes.iter().any(|it| it.instead_of.is_some())
    }

    /// Whether a scope and all those around it run, given which properties have values.
    pub fn is_reached(&self, scope: u16, has: impl Fn(u16) -> bool) -> bool {
        self.enclosing(scope).all(|it| it == 0 || self.runs(it, &has))
    }

    /// For an `else`, the `if` that it runs in place of: a scope for each side of its `and`.
    pub fn replaced_by(&self, scope: u16) -> impl Iterator<Item = u16> {
        let own = &self.scopes[usize::from(scope)];
        own.instead_of.into_iter().flat_map(|then| self.enclosing(then).take_while(|&it| it != own.parent))
    }

    /// The properties that decide whether a scope runs when the one around it does.
    pub fn deciders(&self, scope: u16) -> impl Iterator<Item = u16> {
        self.replaced_by(scope).chain([scope]).flat_map(|it| &self.scopes[usize::from(it)].conditions).copied()
    }

    /// Whether a scope is a branch of an `if` and an `else` that make something whatever the values are.
    pub fn is_branch(&self, scope: u16) -> bool {
        let is_around = |other: u16| other == scope || self.replaced_by(other).any(|it| it == scope);
        (0..self.scopes.len() as u16).any(|it| self.is_last_resort(it) && is_around(it))
    }

    fn is_last_resort(&self, scope: u16) -> bool {
        let ScopePlan { instead_of, parts, children, .. } = &self.scopes[usize::from(scope)];
        instead_of.is_some() && (!parts.is_empty() || children.iter().any(|&it| self.is_last_resort(it)))
    }

    /// Whether an `if` has an `and` or an `else`, so that its parts depend on more than one of its own values.
    pub fn is_compound(&self, scope: u16) -> bool {
        let own = &self.scopes[usize::from(scope)];
        let outer = &self.scopes[usize::from(own.parent)];
        !own.repeats
            && own.instead_of.is_none()
            && (own.parent != 0 && !outer.repeats && outer.parts.is_empty()
                || self.scopes.iter().any(|it| it.instead_of == Some(scope)))
    }

    /// The property that a source reads.
    pub fn field_of(&self, source: &SourcePlan) -> Option<u16> {
        match *source {
            SourcePlan::Property(field, _) | SourcePlan::First(field, _) => Some(field),
            SourcePlan::Item(scope, _) => self.scopes[usize::from(scope)].conditions.first().copied(),
            SourcePlan::Part(..) | SourcePlan::Constant(_) => None,
        }
    }

    /// Each binding that reads a property, with its part and the source that does.
    pub fn uses(&self, field: u16) -> impl Iterator<Item = (&PartPlan, &BindingPlan, &SourcePlan)> {
        let bindings = self.parts.iter().flat_map(|part| part.bindings.iter().map(move |binding| (part, binding)));
        let sources =
            bindings.flat_map(|(part, binding)| binding.sources.iter().map(move |source| (part, binding, source)));
        sources.filter(move |(_, _, source)| self.field_of(source) == Some(field))
    }

    /// Whether a property shares a list with one that takes another template, as a name does with a description. What
    /// fits both then means something else in each.
    pub fn can_swap(&self, field: u16) -> bool {
        let template = |field: u16| self.fields[usize::from(field)].ty.template();
        let beside = self.uses(field).flat_map(|(_, binding, _)| &binding.sources);
        let mut others = beside.filter_map(|it| template(self.field_of(it)?));
        template(field).is_some_and(|own| others.any(|it| !it.is(own)))
    }

    /// Whether a value of this property would reach a part, given which properties have values.
    pub fn would_use(&self, field: u16, has: impl Fn(u16) -> bool) -> bool {
        let runs = |scope: u16| {
            let mut around = self.enclosing(scope).filter(|&scope| scope != 0);
            around.all(|scope| self.runs(scope, |it| it == field || has(it)))
        };
        let conditional = self.conditional.iter().find(|(it, _)| *it == field);
        conditional.is_none_or(|(_, scopes)| scopes.iter().any(|&scope| runs(scope)))
    }

    /// The properties without values that keep the bindings of this one from running.
    pub fn lacking_for(&self, field: u16, has: impl Fn(u16) -> bool) -> Vec<u16> {
        let around = self.uses(field).flat_map(|(part, ..)| self.made_in(part)).flat_map(|it| self.enclosing(it));
        let conditions = around.map(|scope| &self.scopes[usize::from(scope)].conditions);
        let mut lacking: Vec<u16> =
            conditions.filter(|all| !all.iter().any(|&it| has(it))).flatten().copied().collect();
        lacking.lean_sort();
        lacking.dedup();
        lacking
    }

    /// The scopes whose running makes a part. For a reference that is made on use, those of its users.
    fn made_in(&self, part: &PartPlan) -> Vec<u16> {
        let is_this = |source: &SourcePlan| matches!(*source, SourcePlan::Part(at, _) if std::ptr::eq(&self.parts[usize::from(at)], part));
        if !part.lazy || self.ports.iter().any(is_this) {
            return vec![part.scope];
        }
        let users = self.parts.iter().filter(|user| user.bindings.iter().flat_map(|it| &it.sources).any(is_this));
        users
            .map(|user| if self.enclosing(user.scope).any(|it| it == part.scope) { user.scope } else { part.scope })
            .collect()
    }

    /// The scopes that bind a property, unless one of them runs whenever it has a value.
    pub(super) fn binding_scopes(&self, field: u16) -> Option<Vec<u16>> {
        let is_own = |scope: u16| scope == 0 || self.scopes[usize::from(scope)].conditions.contains(&field);

        let scopes: Vec<u16> = self.uses(field).flat_map(|(part, ..)| self.made_in(part)).collect();
        let elsewhere = self.ports.iter().chain(self.defaults.iter().map(|it| &it.source));
        let always = scopes.is_empty()
            || scopes.iter().any(|&scope| self.enclosing(scope).all(is_own))
            || elsewhere.into_iter().any(|source| self.field_of(source) == Some(field));
        (!always).then_some(scopes)
    }
}
