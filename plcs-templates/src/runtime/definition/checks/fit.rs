//! Whether a source fits a slot: in type, and in number.

use super::message::{Message, Names, fail};
use super::slot::Slot;
use crate::runtime::definition::{Block, BlockSet, Count, Definition, Made, Type, same};

/// The sources have a number of values that the slot allows.
#[track_caller]
pub const fn count(slot: &Slot, name: &str, has: Count) {
    let takes = slot.count;
    if has.max > takes.max && takes.max == 1 {
        let message = slot.label(Message::new(&["`", name, "` can have several values, but "]));
        message.and(&[" takes one; use `for` in a binding, or `->first()` in a default"]).fail();
    } else if has.min == 0 && slot.is_required() {
        let message = slot.label(Message::new(&["`", name, "` may be absent, but "]));
        message.and(&[" is required; put this inside an `if`, or give a default"]).fail();
    } else if has.max > takes.max || (has.min < takes.min && (has.min > 0 || takes.min > 1)) {
        let message = Message::new(&["`", name, "` has "]).count(has).and(&[" values, but "]);
        slot.label(message).and(&[" takes "]).count(takes).fail();
    }
}

/// A source has a type that the slot takes. `must_be_present` says that no other source is sure to have a value.
#[track_caller]
pub const fn source(slot: &Slot, name: &str, given: Type, port: Option<&str>, must_be_present: bool) {
    let Some(takes) = slot.ty else { return };
    let template = match given {
        Type::Template(template) if template.is_stub() => return,
        Type::Template(template) => template,
        _ if is_assignable(takes, given) => return,
        _ => misfit(slot, name, given.name()),
    };
    let index = match (port, takes) {
        (Some(port), _) => match template.port(port) {
            Some(index) => index,
            None => {
                let message = Message::new(&["`", template.name, "` has no port `", port, "`"]);
                message.suggest(port, template, Names::Ports).fail()
            }
        },
        (None, Type::Blocks(_, blocks)) => match template.first_sound_port_in(blocks) {
            Some(index) => index,
            None => no_port_fits(slot, name, template),
        },
        (None, _) if is_assignable(takes, given) => return,
        (None, _) => misfit(slot, name, template.name),
    };
    let Some((block, block_name)) = template.port_block(index) else { return };
    let port = template.ports[index].name;
    if let (Type::Template(wanted), Made::Template(exposed)) = (takes, template.ports[index].ty) {
        if !same(wanted.name, exposed.name) {
            slot.takes().and(&[", but the port `", port, "` of `", name, "` is of type `", exposed.name, "`"]).fail();
        } else if slot.is_default() || same(exposed.name, template.name) {
            let place = if slot.is_default() { "in a default" } else { "as it has its own template's type" };
            fail(&["the port `", port, "` of `", name, "` stands only for an object here, ", place]);
        }
    } else if !matches!(takes, Type::Blocks(_, blocks) if blocks.contains(block)) {
        slot.takes().and(&[", but the port `", port, "` of `", name, "` is of type `", block_name, "`"]).fail();
    }
    if must_be_present && slot.is_required() && template.is_port_optional(index) {
        let message = Message::new(&["the port `", port, "` of `", template.name, "` is optional, but "]);
        slot.label(message).and(&[" is required"]).fail();
    }
}

#[track_caller]
const fn misfit(slot: &Slot, name: &str, ty: &str) -> ! {
    slot.takes().and(&[", but `", name, "` is of type `", ty, "`", person_hint(slot, ty)]).fail()
}

#[track_caller]
const fn no_port_fits(slot: &Slot, name: &str, template: &Definition) -> ! {
    let mut message =
        slot.takes().and(&[", but `", name, "` is of type `", template.name, "`, which has no such port"]);
    let mut index = 0;
    while index < template.ports.len() {
        let port = &template.ports[index];
        message = message.and(&[if index == 0 { ", only `" } else { ", `" }, port.name, " (", port.type_name, ")`"]);
        index += 1;
    }
    message.and(&[if let [port] = template.ports { person_hint(slot, port.type_name) } else { "" }]).fail()
}

const fn person_hint(slot: &Slot, given: &str) -> &'static str {
    let member = Block(plcs_template_macros::block_number!(PersonInOrganization));
    match slot.ty {
        Some(Type::Blocks(_, blocks)) if same(given, "Person") && blocks.contains(member) => {
            "; use `OASIS:PersonInOrganization`"
        }
        _ => "",
    }
}

pub(crate) const fn is_assignable(takes: Type, given: Type) -> bool {
    match (takes, given) {
        (Type::String | Type::IdentifierString | Type::LocalizedString, Type::String | Type::IdentifierString)
        | (Type::LocalizedString, Type::LocalizedString)
        | (Type::DateTimeString, Type::DateTimeString)
        | (Type::Real, Type::Real | Type::Integer)
        | (Type::Integer, Type::Integer)
        | (Type::Boolean, Type::Boolean) => true,
        (Type::Blocks(_, takes), Type::Blocks(_, given)) => !has_common(given, takes, u8::MAX),
        (Type::Template(takes), Type::Template(given)) => same(takes.name, given.name),
        _ => false,
    }
}

/// Whether `a` has a block that `b` has too or, if `invert` is all ones, that `b` lacks.
pub(super) const fn has_common(a: &BlockSet, b: &BlockSet, invert: u8) -> bool {
    let mut index = 0;
    while index < a.0.len() && a.0[index] & (b.0[index] ^ invert) == 0 {
        index += 1;
    }
    index < a.0.len()
}

/// The slot's template has no required property but those that are given.
#[track_caller]
pub const fn required(slot: &Slot, what: &str, given: &[&str]) {
    let Some(template) = slot.template() else {
        if let Some(ty) = slot.ty
            && !matches!(ty, Type::Template(_))
        {
            slot.takes().and(&[", but `{ … }` makes an instance of a template"]).fail();
        }
        return;
    };
    let (mut missing, mut index): (Option<Message>, _) = (None, 0);
    while index < template.properties.len() {
        let name = template.properties[index].name;
        if template.properties[index].count.min > 0 && !template.has_default(index) {
            match (gives(template, given, index), missing) {
                (None, _) => return,
                (Some(true), unchanged) => missing = unchanged,
                (Some(false), None) => missing = Some(Message::new(&[what, " lacks `", name, "`"])),
                (Some(false), Some(message)) => missing = Some(message.and(&[" and `", name, "`"])),
            }
        }
        index += 1;
    }
    if let Some(message) = missing {
        message.and(&[", which `", template.name, "` requires"]).fail();
    }
}

/// `None` if one of the names is unknown, and so may have meant this property.
const fn gives(template: &Definition, given: &[&str], property: usize) -> Option<bool> {
    let mut names = given;
    while let [name, rest @ ..] = names {
        if same(name, template.properties[property].name) {
            return Some(true);
        }
        names = rest;
    }
    names = given;
    while let [name, rest @ ..] = names {
        match template.restricted(Some(name)) {
            Some(index) if index == property => return Some(true),
            Some(_) => names = rest,
            None => return None,
        }
    }
    Some(false)
}
