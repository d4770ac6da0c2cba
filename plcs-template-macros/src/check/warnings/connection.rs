//! An instance is found by following its bindings from one part to the next, so they must lead to every part.

use crate::model::{Holder, Made, Origin, Template, Type, Warning, are_terms};

pub(super) fn parts_are_connected(template: &Template) -> Vec<Warning> {
    let exposed = template.ports.iter().flat_map(|port| &port.source).filter_map(|it| Holder::of(&it.origin));
    let starts = exposed.chain((0..template.parts.len()).map(Holder::Part));
    let (mut reached, mut first, mut warnings) = (Vec::new(), None, Vec::new());
    for start in starts.filter(|&it| is_link(template, it)) {
        let (Holder::Part(part), false) = (start, reached.contains(&start)) else { continue };
        spread(template, start, &mut reached);
        let part = &template.parts[part];
        let Some(first) = first else {
            first = Some(&part.name);
            continue;
        };
        let message = format!(
            "nothing connects `{}` to `{first}`, so a file does not say that they belong together, and the template \
             cannot be read back",
            part.name
        );
        warnings.push(Warning::new("unconnected", part.bound.unwrap_or(part.name.place), message));
    }
    warnings
}

/// Adds all that the bindings lead to from `start`, in either direction.
fn spread(template: &Template, start: Holder, reached: &mut Vec<Holder>) {
    let mut next = reached.len();
    reached.push(start);
    while let Some(&at) = reached.get(next) {
        let edges = template.sources().filter_map(|(part, _, it)| Some((Holder::Part(part), Holder::of(&it.origin)?)));
        for (_, other) in edges.flat_map(|(a, b)| [(a, b), (b, a)]).filter(|&(from, _)| from == at) {
            if !reached.contains(&other) && is_link(template, other) {
                reached.push(other);
            }
        }
        next += 1;
    }
}

/// Whether it ties together the parts that use it. Anything may share a value, a term or a constant reference.
fn is_link(template: &Template, holder: Holder) -> bool {
    match holder {
        Holder::Property(property) => match &template.properties[property].ty {
            Type::Blocks(_, blocks) => !are_terms(blocks),
            Type::Template(_) => true,
            Type::Scalar(_) | Type::Unknown => false,
        },
        Holder::Part(part) => {
            let part = &template.parts[part];
            let mut sources = part.bindings.iter().flat_map(|binding| &binding.sources);
            let is_constant = part.is_reference && sources.all(|source| matches!(source.origin, Origin::Constant(_)));
            let is_term =
                matches!(part.made, Made::Block(it) if matches!(it.name(), "ExternalOwlClass" | "ExternalOwlObject"));
            !is_constant && !is_term
        }
    }
}
