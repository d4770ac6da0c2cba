//! The sources that could fill a member or a port, likeliest first.

use std::cmp::Reverse;

use plcs_psm::ReferenceData;
use plcs_psm::raw::{Term, TermKind};

use super::likeness::{likeness, words};
use super::wiring::{Content, Holder, Need, ONE, Role, Wiring};
use crate::runtime::definition::{KNOWN, Type, checks};

#[derive(Clone)]
pub(super) struct Candidate {
    /// `None` for a term.
    pub holder: Option<usize>,
    /// What follows the holder's name, or else the term in quotes.
    pub text: String,
    pub fit: Fit,
    pub likeness: usize,
}

/// How a source of the right type comes to have the right number of values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fit {
    Always,
    /// Inside an `if` or a `for` on it.
    AsDriver,
    /// Its type is not known, or it would do only beside another source, so it is never proposed.
    Perhaps,
    /// Only if the page has a multiplicity wrong, or a term is meant that it does not name.
    Hardly,
}

pub(super) fn candidates(wiring: &Wiring<'_>, need: &Need<'_>, terms: &ReferenceData) -> Vec<Candidate> {
    let Some(takes) = need.ty else { return Vec::new() };
    let part = need.part.map(|part| &wiring.holders[part]);
    let mut found = part.map_or_else(Vec::new, |part| term_candidates(part, need, terms));
    let is_term = part.is_some_and(|part| term_kind(part).is_some());
    for (at, source) in wiring.holders.iter().enumerate().filter(|&(at, _)| Some(at) != need.part && !is_term) {
        let fit = fit(wiring, need, at);
        // A part that is optional has a reason to be.
        let likeness = match likeness(source.name, part.map_or("", |part| part.name), need.name) {
            0 => 0,
            words => 2 * words + usize::from(fit == Fit::AsDriver),
        };
        let ports = spellings(source.content, takes, need.count.min == 0);
        found.extend(ports.into_iter().map(|text| Candidate { holder: Some(at), text, fit, likeness }));
    }
    found.sort_by_key(|it| {
        // An assignment is mostly made to what the template is about, and seldom to a label or another assignment.
        let standing = it.holder.filter(|_| need.role == Role::Owner).map(|at| &wiring.holders[at]);
        let standing = standing.map(|holder| (holder.needs_owner(), it.fit == Fit::Hardly, holder.private.is_none()));
        (standing, it.fit == Fit::Hardly, Reverse(it.likeness), it.fit == Fit::Perhaps)
    });
    found
}

/// What must follow a source's name for it to be of this type: nothing, or each of several ports.
fn spellings(source: Content, takes: Type, may_be_absent: bool) -> Vec<String> {
    let fits = match (source, takes) {
        (Content::Value(given), _) => checks::is_assignable(takes, given),
        (Content::Block(block), Type::Blocks(_, blocks)) => block.family().is_subset(blocks),
        (Content::Select(given), Type::Blocks(_, blocks)) => given.is_subset(blocks),
        (Content::Template(given), Type::Template(template)) => given.is(template),
        (Content::Template(given), Type::Blocks(_, blocks)) => {
            let ports: Vec<_> = given.ports.iter().enumerate().filter(|(_, it)| blocks.contains(it.block())).collect();
            let usable = ports.iter().filter(|(at, _)| may_be_absent || !given.is_port_optional(*at));
            return usable
                .map(|(_, it)| if ports.len() == 1 { String::new() } else { format!(".{}", it.name) })
                .collect();
        }
        (Content::Unknown, _) => !takes.is_value(),
        _ => false,
    };
    Vec::from_iter(fits.then(String::new))
}

fn fit(wiring: &Wiring<'_>, need: &Need<'_>, at: usize) -> Fit {
    let source = &wiring.holders[at];
    let is_beside =
        need.part.is_some_and(|part| source.private.is_some() && wiring.holders[part].count == source.count);
    let count = if is_beside || source.is_reference() { ONE } else { source.count };
    let is_driver = need.count.min <= 1 && need.part.is_some_and(|part| wiring.drivers(part).any(|it| it == at));
    match source.content {
        Content::Unknown => Fit::Perhaps,
        _ if is_driver => Fit::AsDriver,
        _ if need.count.min <= count.min && count.max <= need.count.max => Fit::Always,
        _ if need.count.is_many() && count.max <= need.count.max => Fit::Perhaps,
        _ => Fit::Hardly,
    }
}

/// The kind of term that a private part is.
pub(super) fn term_kind(part: &Holder<'_>) -> Option<TermKind> {
    let Content::Block(block) = part.content else { return None };
    [TermKind::Class, TermKind::Individual]
        .into_iter()
        .find(|&kind| part.private.is_some() && KNOWN.block_of(kind) == block)
}

/// For a part that is a term, those that resemble its name. For a restricted property, those that it admits.
fn term_candidates(part: &Holder<'_>, need: &Need<'_>, terms: &ReferenceData) -> Vec<Candidate> {
    let classes = match part.content {
        Content::Template(template) if need.is_needed && matches!(need.ty, Some(Type::Blocks(..))) => {
            template.property(need.name).map_or(&[][..], |at| template.properties[at].restrictions)
        }
        _ => &[],
    };
    let classes: Vec<Term> = classes.iter().flat_map(|it| it.classes).filter_map(|iri| terms.find(iri)).collect();
    let kind = term_kind(part).or((!classes.is_empty()).then_some(TermKind::Individual));
    let candidate = |term: Term| {
        let text = terms.compact(term);
        let name = text.rsplit(':').next().unwrap_or(&text);
        let (likeness, spelt) = (likeness(name, part.name, need.name), words(name));
        let is_named = classes.is_empty() && spelt.len() > 1 && words(part.name).ends_with(&spelt);
        let is_offered = if classes.is_empty() { likeness > 0 } else { classes.iter().any(|&it| terms.is_a(term, it)) };
        let fit = if is_named { Fit::Always } else { Fit::Hardly };
        is_offered.then(|| Candidate { holder: None, text: format!("{text:?}"), fit, likeness })
    };
    let known =
        terms.known().filter(|&it| kind.is_some() && terms.kind(it) == kind && ReferenceData::block_of(it).is_none());
    known.filter_map(candidate).collect()
}
