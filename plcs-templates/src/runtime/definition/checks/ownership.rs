//! An object is written inside its owner, so it has at most one, and most blocks need one.

use super::message::fail;
use super::slot::Kind;
use super::slot::Slot;
use crate::runtime::definition::lookup::MAX_DEPTH;
use crate::runtime::definition::{Count, Definition, Made, Owner, Source, Target, Type, same};

/// A place that a property or a part is bound to, and that may own it.
pub struct Use {
    pub slot: Slot,
    pub port: Option<&'static str>,
    /// How many such places there are for each value. `None` for a port or a default, which only passes it on.
    pub times: Option<Count>,
}

/// Each object of a property or a part has exactly the owners that it needs. `needs_owner` is for a block.
#[track_caller]
pub const fn owners(name: &str, ty: Type, needs_owner: bool, uses: &[Use]) {
    let Type::Template(template) = ty else {
        return object(name, ty.name(), if needs_owner { Owner::Caller } else { Owner::Nobody }, None, uses);
    };
    let mut port = 0;
    while port < template.ports.len() {
        let owner = port_owner(template, port, 0);
        if matches!(owner, Owner::Caller) || !uses.is_empty() {
            object(name, template.ports[port].type_name, owner, Some((template, port)), uses);
        }
        port += 1;
    }
}

/// An instance leaves no object for its caller to own, so an exchange can hold it.
#[track_caller]
pub const fn standalone(template: &Definition) {
    let mut port = 0;
    while port < template.ports.len() {
        if matches!(port_owner(template, port, 0), Owner::Caller) {
            fail(&["`", template.name, "` can only be given inline, so an exchange holds it within another template"]);
        }
        port += 1;
    }
}

#[track_caller]
const fn object(name: &str, block: &str, owner: Owner, port: Option<(&Definition, usize)>, mut uses: &[Use]) {
    let (mut most, mut is_always_owned, mut is_passed_on) = (0_u32, false, false);
    while let [it, rest @ ..] = uses {
        uses = rest;
        let owns = match (it.slot.ty, port) {
            (Some(Type::Template(_)), Some((template, port)))
                if let Some(name) = it.port
                    && !same(name, template.ports[port].name) =>
            {
                continue;
            }
            // The other template sees to whatever in an instance needs an owner.
            (Some(Type::Template(_)), Some(_)) if matches!(owner, Owner::Caller) => true,
            (Some(Type::Template(_)), Some(_)) => continue,
            (Some(Type::Blocks(_, blocks)), Some((template, port))) => {
                let found =
                    if let Some(name) = it.port { template.port(name) } else { template.first_sound_port_in(blocks) };
                let Some(found) = found else { return };
                if !matches!(template.port_block(found), Some((block, _)) if blocks.contains(block)) {
                    return;
                }
                if !is_same_object(template, found, port) {
                    continue;
                }
                slot_owns(&it.slot)
            }
            (Some(Type::Blocks(..)), None) => slot_owns(&it.slot),
            _ => return,
        };
        match it.times {
            Some(times) if owns => {
                (most, is_always_owned) = (most.saturating_add(times.max), is_always_owned || times.min > 0)
            }
            Some(_) => {}
            None => is_passed_on |= owns || !matches!(it.slot.kind, Kind::Member(..)),
        }
    }
    match owner {
        Owner::Inside if most > 0 => {
            fail(&["the `", block, "` of `", name, "` already has an owner in its own template"])
        }
        _ if most > 1 => fail(&[
            "the `",
            block,
            "` of `",
            name,
            "` would have several owners; an object is written inside one, so make one for each",
        ]),
        Owner::Caller if most == 1 && !is_always_owned => {
            fail(&["the `", block, "` of `", name, "` has an owner only at times; bind both inside the same `if`"]);
        }
        Owner::Caller if most == 0 && !is_passed_on => {
            fail(&[
                "the `",
                block,
                "` of `",
                name,
                "` has no owner; bind it to a member that holds it, or expose it as a port for the caller to own",
            ]);
        }
        _ => {}
    }
}

const fn is_same_object(template: &Definition, a: usize, b: usize) -> bool {
    match (template.ports[a].source, template.ports[b].source) {
        (Source::Part(first, None), Source::Part(second, None)) if first == second => {
            a == b || matches!(template.parts[first as usize].made, Made::Block(_))
        }
        _ => a == b,
    }
}

const fn slot_owns(slot: &Slot) -> bool {
    match slot.kind {
        Kind::Here(_, owns) => owns,
        Kind::Member(template, property, ..) => property_owns(template, property, 0),
        _ => false,
    }
}

/// Never `Owner::Inherited`.
const fn port_owner(template: &Definition, port: usize, depth: usize) -> Owner {
    let owner = match template.ports[port].owner {
        Owner::Inherited => match template.port_behind(port) {
            Some((inner, port)) if depth < MAX_DEPTH => port_owner(inner, port, depth + 1),
            _ => Owner::Nobody,
        },
        known => known,
    };
    if matches!(owner, Owner::Caller) && is_given_to_owner(template, template.ports[port].source, depth) {
        Owner::Inside
    } else {
        owner
    }
}

const fn property_owns(template: &Definition, property: usize, depth: usize) -> bool {
    template.properties[property].owned
        || depth >= MAX_DEPTH
        || is_given_to_owner(template, Source::Property(property as u16, None), depth)
}

/// Whether a binding gives this property or part to a template that owns it.
const fn is_given_to_owner(template: &Definition, holder: Source, depth: usize) -> bool {
    let mut parts = template.parts;
    while let [part, rest @ ..] = parts {
        parts = rest;
        let Made::Template(inner) = part.made else { continue };
        let mut bindings = part.bindings;
        while let [binding, rest @ ..] = bindings {
            bindings = rest;
            if let Target::Property(name) = binding.target
                && has_holder(template, binding.sources, holder)
                && let Some(property) = inner.property(name)
                && (matches!(inner.properties[property].ty, Type::Template(_))
                    || property_owns(inner, property, depth + 1))
            {
                return true;
            }
        }
    }
    false
}

pub(super) const fn has_holder(template: &Definition, mut sources: &[Source], holder: Source) -> bool {
    while let [source, rest @ ..] = sources {
        let is_same_part = matches!((*source, holder), (Source::Part(a, _), Source::Part(b, _)) if a == b);
        if is_same_part
            || matches!((template.property_of(*source), template.property_of(holder)), (Some(a), Some(b)) if a == b)
        {
            return true;
        }
        sources = rest;
    }
    false
}
