//! Two properties are wired alike if nothing in a file says which of them a value belongs to.
//!
//! Properties and parts are the nodes of a graph. Each starts with a colour for what it is, and is recoloured by its
//! neighbours until no colour splits. Two properties that still share a colour are alike.

use std::collections::BTreeMap;

use plcs_psm::model::Content;

use crate::errors::list;
use crate::model::{Binding, Holder, Made, ONE, Origin, Source, Target, Template, Type, Warning};

pub(super) fn properties_can_be_told_apart(template: &Template) -> Vec<Warning> {
    let colours = &colours(template)[..template.properties.len()];
    let warning = |index: usize| {
        let alike: Vec<usize> = (0..colours.len()).filter(|&other| colours[other] == colours[index]).collect();
        alike.get(1).filter(|&&second| second == index)?;
        let (.., source) = template.sources().find(|(.., source)| source.origin.property() == Some(index))?;
        let names = list(alike.iter().map(|&at| &template.properties[at].name), "and");
        let message = format!(
            "{names} are wired alike, so a file does not say which is which; give each a class or a member of its own"
        );
        Some(Warning::new("wired_alike", source.name.place, message))
    };
    (0..colours.len()).filter_map(warning).collect()
}

/// Of the properties, and then of the parts.
fn colours(template: &Template) -> Vec<usize> {
    let node = |holder| match holder {
        Holder::Property(property) => property,
        Holder::Part(part) => template.properties.len() + part,
    };
    let mut facts = natures(template);
    let mut edges: Vec<(usize, String, usize)> = Vec::new();
    for (part, it) in template.parts.iter().enumerate() {
        let from = node(Holder::Part(part));
        for binding in &it.bindings {
            for (at, source) in binding.sources.iter().enumerate() {
                let port = source.port.as_ref().map_or("", |port| &port.text);
                let label = format!("{} {} {port}", binding.name, position(template, binding, at, it.scope));
                match (constant(template, source), Holder::of(&source.origin)) {
                    (None, Some(holder)) => edges.push((from, label, node(holder))),
                    (value, _) => facts[from].push(format!("{label} = {value:?}")),
                }
            }
        }
    }
    for default in &template.defaults {
        let label = format!("default {}", default.member.as_ref().map_or("", |member| &member.text));
        edges.extend(default.source.origin.property().map(|source| (default.property, label, source)));
    }
    facts.iter_mut().for_each(|facts| facts.sort_unstable());
    let mut colours = numbered(facts);
    loop {
        let mut seen: Vec<_> = colours.iter().map(|&colour| (colour, Vec::new())).collect();
        for (from, label, to) in &edges {
            seen[*from].1.push((true, label, colours[*to]));
            seen[*to].1.push((false, label, colours[*from]));
        }
        seen.iter_mut().for_each(|(_, neighbours)| neighbours.sort_unstable());
        let finer = numbered(seen);
        if finer == colours {
            return colours;
        }
        colours = finer;
    }
}

/// What each node is, whatever it is wired to.
fn natures(template: &Template) -> Vec<Vec<String>> {
    let properties = template.properties.iter().map(|property| {
        let restrictions =
            property.restrictions.iter().flat_map(|it| &it.classes).map(|(class, _)| class.iri().to_owned());
        // A file has a value in the type of its member.
        let ty = (!matches!(property.ty, Type::Scalar(_))).then(|| template.type_name(&property.ty));
        restrictions.chain(ty).collect()
    });
    let parts = template.parts.iter().map(|part| {
        let kind = if let Made::Block(_) = part.made { "block" } else { "instance" };
        vec![format!("{kind} {}", template.type_name(&part.made.to_type()))]
    });
    properties.chain(parts).collect()
}

/// In a list of values, each source before this one that has exactly one value moves it along by one.
fn position(template: &Template, binding: &Binding, at: usize, scope: usize) -> usize {
    let is_list = matches!(binding.target, Target::Member(member) if matches!(member.content, Content::Value(_)));
    binding.sources[..at].iter().filter(|it| is_list && template.count_of(&it.origin, scope) == Some(ONE)).count()
}

/// A class is the same constant whether it is a literal, or comes through private parts.
fn constant(template: &Template, source: &Source) -> Option<String> {
    let [only] = template.class_sources(source)[..] else { return None };
    let term = only.origin.term().or_else(|| template.fixed_term(&only.origin)).map(|term| term.iri().to_owned());
    term.or_else(|| matches!(only.origin, Origin::Constant(_)).then(|| only.name.text.clone()))
}

/// The same number for equal values, in order of first appearance.
fn numbered<T: Ord>(values: Vec<T>) -> Vec<usize> {
    let mut numbers = BTreeMap::new();
    let number = |value| {
        let next = numbers.len();
        *numbers.entry(value).or_insert(next)
    };
    values.into_iter().map(number).collect()
}
