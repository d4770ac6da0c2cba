//! A template in words, before they are laid out as text or as a page of the manual.

use plcs_psm::ReferenceData;
use plcs_psm::raw::Term;

use super::properties::{AppliedRestriction, PublicProperty, compact, iris_in};
use crate::formats::prose::one_line;
use crate::formats::terms::takes;
use crate::runtime::definition::{Block, Constraint, Definition, Source, TermKind, Type, Wording};

/// How many known terms are listed for one restriction.
const TERMS_LISTED: usize = 40;

/// All that a person needs to write a template's records.
pub struct Outline {
    /// The author's description.
    pub doc: String,
    /// How its records differ from most.
    pub remarks: Vec<String>,
    /// In the page's order.
    pub properties: Vec<OutlineEntry>,
    /// In the page's order.
    pub ports: Vec<OutlineEntry>,
    /// Those over the whole template.
    pub constraints: Vec<String>,
    /// The terms in all the above whose names are this project's.
    pub provisional: Vec<String>,
}

/// A property or a port.
pub struct OutlineEntry {
    /// As the page spells it.
    pub name: &'static str,
    /// Its multiplicity.
    pub count: String,
    /// The name of its type.
    pub ty: &'static str,
    /// The author's description, on one line.
    pub doc: String,
    /// Restrictions, defaults and constraints, a sentence each. Names and terms stand in backticks.
    pub notes: Vec<String>,
}

impl Outline {
    /// Describes a template. `terms` must hold the template's own reference data.
    pub fn new(template: &'static Definition, terms: &ReferenceData) -> Self {
        let properties: Vec<OutlineEntry> =
            PublicProperty::all(template).map(|public| property(public, terms)).collect();
        let ports = template.ports.iter().enumerate().map(|(index, port)| OutlineEntry {
            name: port.name,
            count: if template.is_port_optional(index) { "0..1" } else { "1" }.to_owned(),
            ty: port.block().name(),
            doc: one_line(port.doc),
            notes: Vec::new(),
        });
        let mut remarks = Vec::new();
        if template.plan().inline_only {
            remarks.push("Inline only: it stands inside another record, which owns what it makes.".to_owned());
        }
        if let Some(index) = template.shorthand {
            remarks
                .push(format!("Shorthand: a bare string is its `{}`.", template.properties[usize::from(index)].name));
        }
        remarks.extend(template.import_path().map(|path| format!("In Rust it is `{path}`.")));
        let constraints = template.constraints.iter().filter(|it| it.subject.is_none()).map(constraint).collect();
        let provisional = provisional_terms(template, terms);
        let doc = template.doc.lines().map(str::trim).collect::<Vec<_>>().join("\n").trim().to_owned();
        Self { doc, remarks, properties, ports: ports.collect(), constraints, provisional }
    }

    /// Describes an exchange, whose contents stand as its properties.
    pub(super) fn of_exchange(exchange: &'static Definition, terms: &ReferenceData) -> Self {
        let mut outline = Self::new(exchange, terms);
        outline.remarks = vec!["An exchange: `--exchange` holds a whole file to it.".to_owned()];
        // No record gives a content its values, so only its constraints are of use.
        for (entry, content) in outline.properties.iter_mut().zip(PublicProperty::all(exchange)) {
            entry.notes = content.constraints().map(constraint).collect();
        }
        let named = exchange.constraints.iter().flat_map(|it| terms_in(it, terms));
        outline.provisional = provisional_names(named, terms);
        outline
    }
}

pub(super) fn property(public: PublicProperty, terms: &ReferenceData) -> OutlineEntry {
    let property = public.property();
    let mut notes: Vec<String> = accepted(public).into_iter().collect();
    let restrictions = public.restrictions();
    for (index, applied) in restrictions.iter().enumerate() {
        notes.push(restriction(public, applied, terms));
        if restrictions[index + 1..].iter().all(|later| later.member != applied.member) {
            notes.extend(known_terms(public, applied.member, terms));
        }
    }
    let excepted: Vec<_> = public.excepted().map(|iri| format!("`{}`", compact(iri, terms))).collect();
    notes.extend((!excepted.is_empty()).then(|| format!("Cannot be {}.", excepted.join(" or "))));
    notes.extend(public.defaults(terms).into_iter().map(|default| match default.member {
        Some(member) => format!("Default `{member}`: `{}`.", default.value),
        None => format!("Default: `{}`.", default.value),
    }));
    notes.extend(public.constraints().map(constraint));
    OutlineEntry {
        name: property.name,
        count: property.count.to_string(),
        ty: property.ty.name(),
        doc: one_line(property.doc),
        notes,
    }
}

/// What the name of the type leaves unsaid.
fn accepted(public: PublicProperty) -> Option<String> {
    if let Some(shorthand) = public.shorthand() {
        return Some(format!("A bare string is its `{}`.", shorthand.property().name));
    }
    let Type::Blocks(name, blocks) = public.property().ty else { return None };
    let tops: Vec<String> = blocks.tops().map(|block| format!("`{block}`")).collect();
    match (takes(blocks, TermKind::Class), takes(blocks, TermKind::Individual)) {
        _ if tops.len() > 6 => Some(format!("Takes a record that makes any of {} blocks.", blocks.iter().count())),
        (false, false) if blocks.tops().map(Block::name).eq(name) => None,
        (false, false) => Some(format!("Takes a record that makes {}.", tops.join(" or "))),
        _ if !public.restrictions().is_empty() => None,
        (true, false) => Some("Takes a class.".to_owned()),
        (false, true) => Some("Takes an individual.".to_owned()),
        (true, true) => Some("Takes a class or an individual.".to_owned()),
    }
}

fn restriction(public: PublicProperty, applied: &AppliedRestriction, terms: &ReferenceData) -> String {
    let classes: Vec<_> = applied.restriction.classes.iter().map(|iri| format!("`{}`", compact(iri, terms))).collect();
    let classes = classes.join(" or ");
    let is_individual = matches!(applied.member.unwrap_or(public).property().ty,
        Type::Blocks(_, blocks) if !takes(blocks, TermKind::Class));
    let allowed = match applied.restriction.wording {
        Wording::Class | Wording::OneOf => classes,
        Wording::ClassOrSubclass | Wording::OneOfOrSubclass => format!("{classes} or a subclass"),
        Wording::Subclasses if !is_individual => format!("a subclass of {classes}"),
        Wording::Subclasses | Wording::Members => format!("a member of {classes}"),
    };
    match (applied.member.map(|member| member.property().name), applied.restriction.at_least_one) {
        (None, false) => format!("Must be {allowed}."),
        (None, true) => format!("At least one must be {allowed}."),
        (Some(member), false) => format!("Its `{member}` must be {allowed}."),
        (Some(member), true) => format!("The `{member}` of at least one must be {allowed}."),
    }
}

/// Nothing if the restriction has named them all.
fn known_terms(public: PublicProperty, member: Option<PublicProperty>, terms: &ReferenceData) -> Option<String> {
    let known = public.known_terms(member, terms)?;
    let restrictions = public.restrictions();
    let classes = || {
        restrictions.iter().filter(|applied| applied.member == member).flat_map(|applied| applied.restriction.classes)
    };
    if known.is_empty() {
        return Some("No known term fits: use one from your own reference data.".to_owned());
    }
    if known.iter().all(|&term| classes().any(|iri| terms.find(iri) == Some(term))) {
        return None;
    }
    let mut names: Vec<String> = listed(&known, terms).into_iter().map(|term| ticked(term, terms)).collect();
    if known.len() > names.len() {
        names.push(format!("and {} more", known.len() - names.len()));
    }
    Some(format!("Known terms: {}.", names.join(", ")))
}

/// Those that a note has room for, in its order.
fn listed(known: &[Term], terms: &ReferenceData) -> Vec<Term> {
    let mut listed = known.to_vec();
    listed.sort_by_cached_key(|&term| ticked(term, terms));
    listed.truncate(TERMS_LISTED);
    listed
}

fn ticked(term: Term, terms: &ReferenceData) -> String {
    format!("`{}`", terms.compact(term))
}

fn constraint(constraint: &Constraint) -> String {
    let kind = if constraint.warning { "Warning" } else { "Constraint" };
    format!("{kind} {}: `{}`", constraint.name, constraint.text)
}

/// Those that the notes name, and those that the bindings write.
fn provisional_terms(template: &'static Definition, terms: &ReferenceData) -> Vec<String> {
    let sources = template.parts.iter().flat_map(|part| part.bindings).flat_map(|binding| binding.sources);
    let fixed = sources.filter(|source| matches!(source, Source::Literal(_))).flat_map(iris_in);
    let noted = PublicProperty::all(template).flat_map(|public| noted_terms(public, terms));
    provisional_names(noted.chain(fixed.filter_map(|iri| terms.find(iri))), terms)
}

fn provisional_names(named: impl Iterator<Item = Term>, terms: &ReferenceData) -> Vec<String> {
    let mut names: Vec<_> = named.filter(|&term| terms.is_provisional(term)).map(|term| terms.compact(term)).collect();
    names.sort_unstable();
    names.dedup();
    names
}

/// The terms in a property's restrictions, defaults and constraints.
fn noted_terms(public: PublicProperty, terms: &ReferenceData) -> Vec<Term> {
    let mut noted = Vec::new();
    for applied in public.restrictions() {
        noted.extend(applied.restriction.classes.iter().filter_map(|iri| terms.find(iri)));
        noted.extend(listed(&public.known_terms(applied.member, terms).unwrap_or_default(), terms));
    }
    noted.extend(public.excepted().filter_map(|iri| terms.find(iri)));
    noted.extend(public.defaults(terms).into_iter().flat_map(|it| it.iris).filter_map(|iri| terms.find(iri)));
    noted.extend(public.constraints().flat_map(|it| terms_in(it, terms)));
    noted
}

/// A constraint is kept as its author's text, and as code that cannot be asked for its terms.
fn terms_in(constraint: &Constraint, terms: &ReferenceData) -> impl Iterator<Item = Term> {
    constraint.text.split('"').filter_map(|text| terms.find(&terms.expand(text)?))
}

/// The first sentence of a description.
pub(super) fn summary(doc: &str) -> String {
    let paragraph: Vec<&str> = doc.trim().lines().take_while(|line| !line.trim().is_empty()).collect();
    let mut text = one_line(&paragraph.join(" ")).replace('`', "");
    let mut ends = text.match_indices(". ").map(|(at, _)| at + 1);
    if let Some(end) = ends.find(|&end| text[end + 1..].starts_with(char::is_uppercase)) {
        text.truncate(end);
    }
    text
}
