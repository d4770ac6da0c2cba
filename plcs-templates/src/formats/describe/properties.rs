//! The restrictions and defaults that reach a property, and the known terms that fit it.

use plcs_psm::ReferenceData;
use plcs_psm::raw::Term;

use crate::formats::terms::takes;
use crate::runtime::definition::{
    Constraint, Definition, Literal, Made, Property, Restriction, Source, Target, Type, Wording,
};

/// A public property, with its template.
#[derive(Clone, Copy)]
pub(super) struct PublicProperty {
    pub template: &'static Definition,
    pub index: usize,
}

/// A restriction, and what it restricts.
#[derive(Clone, Copy)]
pub(super) struct AppliedRestriction {
    /// The property of the given instance, or `None` for the value itself.
    pub member: Option<PublicProperty>,
    pub restriction: &'static Restriction,
}

/// What stands in for a value that the record leaves out.
pub(super) struct ShownDefault {
    /// The property of the given instance, or `None` for the value itself.
    pub member: Option<&'static str>,
    pub value: String,
    /// The terms in the value.
    pub iris: Vec<&'static str>,
}

impl PublicProperty {
    pub fn all(template: &'static Definition) -> impl Iterator<Item = Self> {
        (0..template.properties.len()).map(move |index| Self { template, index })
    }

    pub fn property(self) -> &'static Property {
        &self.template.properties[self.index]
    }

    /// The property of its template that a bare string stands for.
    pub fn shorthand(self) -> Option<Self> {
        let Type::Template(template) = self.property().ty else { return None };
        Some(Self { template, index: template.shorthand?.into() })
    }

    /// Itself, then the properties of private templates that its values are passed on to, nearest first.
    fn with_receivers(self) -> Vec<Self> {
        let (mut found, mut next) = (vec![self], 0);
        while let Some(&public) = found.get(next) {
            for receiver in public.receivers() {
                if !found.contains(&receiver) {
                    found.push(receiver);
                }
            }
            next += 1;
        }
        found
    }

    fn receivers(self) -> impl Iterator<Item = Self> {
        let is_passed = move |source: &Source| {
            matches!(source, Source::Property(_, None) | Source::Item(_, None))
                && self.template.property_of(*source) == Some(self.index)
        };
        self.template.parts.iter().flat_map(move |part| {
            part.bindings.iter().filter_map(move |binding| match (part.made, binding.target) {
                (Made::Template(template), Target::Property(name)) if binding.sources.iter().any(is_passed) => {
                    Some(Self { template, index: template.property(name)? })
                }
                _ => None,
            })
        })
    }

    /// For the value and for each of its properties, the restrictions of the nearest template that has any.
    pub fn restrictions(self) -> Vec<AppliedRestriction> {
        let mut restrictions: Vec<AppliedRestriction> = Vec::new();
        for public in self.with_receivers() {
            let nearer = restrictions.len();
            for restriction in public.property().restrictions {
                let member = public.restricted(restriction);
                if !restrictions[..nearer].iter().any(|applied| applied.member == member) {
                    restrictions.push(AppliedRestriction { member, restriction });
                }
            }
        }
        restrictions
    }

    fn restricted(self, restriction: &Restriction) -> Option<Self> {
        let Type::Template(template) = self.property().ty else { return None };
        Some(Self { template, index: template.restricted(restriction.member)? })
    }

    /// The OCL constraints on it.
    pub fn constraints(self) -> impl Iterator<Item = &'static Constraint> {
        self.template.constraints.iter().filter(move |it| it.subject.map(usize::from) == Some(self.index))
    }

    /// Those under `Defaults:`, then those that restrictions imply.
    pub fn defaults(self, terms: &ReferenceData) -> Vec<ShownDefault> {
        let written = self.template.defaults.iter().filter(|default| usize::from(default.property) == self.index);
        let written = written.map(|default| ShownDefault {
            member: default.member,
            value: spell(self.template, &default.source, terms),
            iris: iris_in(&default.source),
        });
        let implied = self.property().restrictions.iter().filter_map(|restriction| {
            let member = self.restricted(restriction).map(|public| public.property().name);
            let iri = restriction.default()?;
            Some(ShownDefault { member, value: compact(iri, terms), iris: vec![iri] })
        });
        let mut defaults: Vec<ShownDefault> = Vec::new();
        for default in written.chain(implied) {
            if !defaults.iter().any(|earlier| earlier.member == default.member) {
                defaults.push(default);
            }
        }
        defaults
    }

    /// The known terms that `member` of its value may be, or else the value itself. `None` if nothing restricts it.
    pub fn known_terms(self, member: Option<Self>, terms: &ReferenceData) -> Option<Vec<Term>> {
        let mut restrictions: Vec<AppliedRestriction> =
            self.restrictions().into_iter().filter(|applied| applied.member == member).collect();
        if restrictions.is_empty() {
            return None;
        }
        let mut target = member.unwrap_or(self);
        if member.is_some() {
            restrictions.extend(target.restrictions().into_iter().filter(|applied| applied.member.is_none()));
        }
        if let Some(shorthand) = target.shorthand() {
            target = shorthand;
        }
        let Type::Blocks(_, blocks) = target.property().ty else { return None };
        let fits = |&term: &Term| {
            terms.kind(term).is_some_and(|kind| takes(blocks, kind))
                && restrictions.iter().all(|applied| allows(applied.restriction, term, terms))
                && !self.excepted().any(|iri| terms.find(iri) == Some(term))
        };
        Some(terms.known().filter(fits).collect())
    }

    /// The IRIs of the classes that it cannot have, as they mark other templates.
    pub fn excepted(self) -> impl Iterator<Item = &'static str> {
        self.template.plan().exceptions.iter().filter(move |it| usize::from(it.0) == self.index).map(|it| it.1)
    }
}

impl PartialEq for PublicProperty {
    fn eq(&self, other: &Self) -> bool {
        self.template.is(other.template) && self.index == other.index
    }
}

fn allows(restriction: &Restriction, term: Term, terms: &ReferenceData) -> bool {
    let mut classes = restriction.classes.iter().filter_map(|iri| terms.find(iri));
    classes.any(|class| match restriction.wording {
        Wording::Class | Wording::OneOf => term == class,
        Wording::ClassOrSubclass | Wording::OneOfOrSubclass => terms.is_a(term, class),
        Wording::Subclasses | Wording::Members => term != class && terms.is_a(term, class),
    })
}

/// The terms that a source gives as constants.
pub(super) fn iris_in(source: &Source) -> Vec<&'static str> {
    let iri = |literal| if let Literal::Quoted(_, iri) = literal { iri } else { None };
    match *source {
        Source::Literal(literal) => Vec::from_iter(iri(literal)),
        Source::Record(values) => values.iter().filter_map(|&(_, value)| iri(value)).collect(),
        _ => Vec::new(),
    }
}

/// A source as an author writes it, but with terms unquoted.
pub(super) fn spell(template: &Definition, source: &Source, terms: &ReferenceData) -> String {
    let property = || template.property_of(*source).map_or("", |index| template.properties[index].name);
    let with_port = |name: &str, port: Option<&str>| port.map_or(name.to_owned(), |port| format!("{name}.{port}"));
    match *source {
        Source::Property(_, port) | Source::Item(_, port) => with_port(property(), port),
        Source::Part(part, port) => with_port(template.parts[usize::from(part)].name, port),
        Source::First(first) => format!("{}->first()", template.properties[usize::from(first)].name),
        Source::Literal(literal) => spell_literal(literal, terms),
        Source::Record(values) => {
            let values = values.iter().map(|&(name, value)| format!("{name}: {}", spell_literal(value, terms)));
            format!("{{ {} }}", values.collect::<Vec<_>>().join(", "))
        }
    }
}

pub(super) fn spell_literal(literal: Literal, terms: &ReferenceData) -> String {
    match literal {
        Literal::Quoted(_, Some(iri)) => compact(iri, terms),
        Literal::Quoted(text, None) => format!("{text:?}"),
        Literal::Real(value) => value.to_string(),
        Literal::Integer(value) => value.to_string(),
        Literal::Boolean(value) => value.to_string(),
    }
}

pub(super) fn compact(iri: &str, terms: &ReferenceData) -> String {
    terms.find(iri).map_or_else(|| iri.to_owned(), |term| terms.compact(term))
}
