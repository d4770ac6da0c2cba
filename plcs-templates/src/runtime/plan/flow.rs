//! Where values go: which part owns which, and which properties end up in identifiers and keys.

use crate::runtime::definition::{Definition, KNOWN, Made, Part, Scope, Source, Target, traits};

/// How far these questions follow a template into the templates that it instantiates, which may include itself.
pub(super) const MAX_DEPTH: usize = 16;

/// Whether a property becomes the role of an identifier.
pub(crate) fn feeds_role(template: &Definition, field: u16) -> bool {
    let is_role = |part: &Part, member| is_identifier(part) && member == KNOWN.identifier_key[2];
    reaches(template, field, &is_role, MAX_DEPTH)
}

/// Whether a property becomes an identifier, or a part of one.
pub(crate) fn feeds_id(template: &Definition, field: u16) -> bool {
    let is_id = |part: &Part, member| {
        is_identifier(part) || matches!(part.made, Made::Block(it) if traits(it).ids == Some(member))
    };
    reaches(template, field, &is_id, MAX_DEPTH)
}

/// Whether a property helps to decide which objects every instance shares, other than by identifying a version.
pub(crate) fn feeds_key(template: &Definition, field: u16) -> bool {
    let is_key = |part: &Part, member| {
        let key = if is_identifier(part) { Some(&KNOWN.identifier_key[..]) } else { part.unique };
        let is_id = matches!(part.made, Made::Block(it) if traits(it).ids == Some(member));
        part.scope == 0 && !is_id && key.is_some_and(|key| key.contains(&member))
    };
    reaches(template, field, &is_key, MAX_DEPTH)
}

/// Whether a property's values, or the parts that a loop makes for them, end up in a list whose order counts.
pub(super) fn feeds_sequence(template: &Definition, field: u16) -> bool {
    let is_sequence =
        |part: &Part, member| matches!(part.made, Made::Block(it) if traits(it).sequences.contains(&member));
    let is_in_loop = |mut scope: u16| loop {
        scope = match template.scopes[usize::from(scope)] {
            Scope::Root => break false,
            Scope::For(_, property, _) if property == field => break true,
            Scope::For(outer, ..) | Scope::If(outer, _) | Scope::Else(outer, _) => outer,
        };
    };
    let is_repeated = |source: &Source| matches!(*source, Source::Part(at, _) if is_in_loop(part(template, at).scope));
    reaches(template, field, &is_sequence, MAX_DEPTH)
        || template.parts.iter().any(|it| takes(it, &is_repeated, &is_sequence, MAX_DEPTH))
}

pub(super) fn is_inline_only(template: &Definition) -> bool {
    inline_within(template, MAX_DEPTH)
}

/// The part that stands for the whole: the first on a port that each instance makes for itself.
pub(super) fn anchor(template: &Definition) -> Option<u16> {
    // Without ports, a part that is only a value of another is the worst choice.
    let is_value = |at: &u16| {
        let values =
            template.parts.iter().flat_map(|it| it.bindings).filter(|it| matches!(it.target, Target::Property(_)));
        let is_instance = matches!(part(template, *at).made, Made::Template(_));
        is_instance && values.flat_map(|it| it.sources).any(|it| matches!(*it, Source::Part(it, _) if it == *at))
    };
    let parts = 0..template.parts.len() as u16;
    let in_order = || exposed(template).chain(parts.clone().filter(|at| !is_value(at))).chain(parts.clone());
    let all = || in_order().filter(|&at| part(template, at).scope == 0);
    all().find(|&at| part(template, at).unique.is_none()).or_else(|| all().next())
}

/// The anchor, the parts that own it, and then the part that gets a property called `id` or `ids`.
pub(super) fn subjects(template: &Definition, anchor: Option<u16>) -> Vec<u16> {
    let owners = std::iter::successors(anchor, |&at| owner(template, at)).take(template.parts.len());
    let is_id = |source: &Source| matches!(*source, Source::Property(at, None) if matches!(template.properties[usize::from(at)].name, "id" | "ids"));
    let takes_id = |part: &Part| {
        part.bindings.iter().filter(|it| it.sources.iter().any(is_id)).any(|binding| {
            match (part.made, binding.target) {
                (Made::Block(block), Target::Member(member)) => traits(block).ids == Some(member),
                (_, target) => matches!(target, Target::Property("id" | "ids")),
            }
        })
    };
    let named = (0..).zip(template.parts).filter(|(_, part)| takes_id(part)).map(|(at, _)| at);
    owners.chain(named).filter(|&at| part(template, at).scope == 0).collect()
}

pub(super) fn is_own_port(template: &Definition, port: usize, depth: usize) -> bool {
    let Source::Part(at, _) = template.ports[port].source else { return false };
    let (part, is_subject) = (part(template, at), subjects(template, anchor(template)).contains(&at));
    match (part.made, template.port_behind(port)) {
        (Made::Block(block), _) => is_subject || !block.is_root() || !is_shared(part, depth),
        (Made::Template(_), Some((inner, port))) if depth > 0 => {
            (is_subject || is_inline_only(inner) || !is_shared(part, depth)) && is_own_port(inner, port, depth - 1)
        }
        (Made::Template(_), _) => false,
    }
}

/// Whether other instances can come to the same object, by its identifier or its key.
fn is_shared(it: &Part, depth: usize) -> bool {
    match it.made {
        Made::Block(block) => {
            let is_id = |target| matches!(target, Target::Member(member) if Some(member) == traits(block).ids);
            it.unique.is_some() || it.bindings.iter().any(|it| is_id(it.target))
        }
        Made::Template(inner) => {
            depth > 0 && subjects(inner, anchor(inner)).into_iter().any(|at| is_shared(part(inner, at), depth - 1))
        }
    }
}

fn part(template: &Definition, index: u16) -> &'static Part {
    &template.parts[usize::from(index)]
}

fn is_identifier(part: &Part) -> bool {
    matches!(part.made, Made::Block(block) if block == KNOWN.identifier)
}

fn exposed(template: &Definition) -> impl Iterator<Item = u16> {
    template.ports.iter().filter_map(|port| if let Source::Part(at, _) = port.source { Some(at) } else { None })
}

fn inline_within(template: &Definition, depth: usize) -> bool {
    exposed(template).any(|at| {
        let it = part(template, at);
        let needs_owner = match it.made {
            Made::Block(block) => !block.is_root() && !it.bindings.iter().any(|it| matches!(it.target, Target::Owner)),
            Made::Template(inner) => depth > 0 && inline_within(inner, depth - 1),
        };
        needs_owner && owner(template, at).is_none()
    })
}

/// The part that owns a part.
fn owner(template: &Definition, index: u16) -> Option<u16> {
    let named = part(template, index).bindings.iter().find_map(|binding| match (binding.target, binding.sources) {
        (Target::Owner, &[Source::Part(owner, _)]) => Some(owner),
        _ => None,
    });
    let is_this = |source: &Source| matches!(*source, Source::Part(at, _) if at == index);
    let owns =
        |part: &Part, member: u8| matches!(part.made, Made::Block(it) if it.members()[usize::from(member)].owns());
    named.or_else(|| template.parts.iter().position(|it| takes(it, &is_this, &owns, MAX_DEPTH)).map(|at| at as u16))
}

/// Whether a property fills a member that passes `test`, here or in a template that it is passed to.
fn reaches(template: &Definition, field: u16, test: &dyn Fn(&Part, u8) -> bool, depth: usize) -> bool {
    let is_this = |source: &Source| match *source {
        Source::Property(at, _) => at == field,
        Source::Item(scope, _) => matches!(template.scopes[usize::from(scope)], Scope::For(_, at, _) if at == field),
        _ => false,
    };
    template.parts.iter().any(|part| takes(part, &is_this, test, depth))
}

fn takes(part: &Part, is_this: &dyn Fn(&Source) -> bool, test: &dyn Fn(&Part, u8) -> bool, depth: usize) -> bool {
    part.bindings.iter().filter(|it| it.sources.iter().any(is_this)).any(|binding| match (part.made, binding.target) {
        (_, Target::Member(member)) => test(part, member),
        (Made::Template(inner), Target::Property(name)) => {
            depth > 0 && inner.property(name).is_some_and(|field| reaches(inner, field as u16, test, depth - 1))
        }
        _ => false,
    })
}
