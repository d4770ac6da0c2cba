//! One template names, takes or instantiates another.

use std::marker::PhantomData;

use super::message::fail;
use crate::runtime::definition::lookup::{MAX_DEPTH, same};
use crate::runtime::definition::tables::{Definition, Made, Type};

/// The type in scope is the template that the author named.
#[track_caller]
pub const fn link(template: &Definition, name: &str) {
    if !same(template.name, name) && !template.is_stub() {
        fail(&["unknown template `", name, "`; the one of that name in scope is `", template.name, "`"]);
    }
}

/// What a name stands for if the caller's module lacks it.
pub struct Absent;

/// A template, what its own name is in the caller's module, and what the name of another is there.
pub struct Lookup<This, Own, Other>(PhantomData<(This, Own, Other)>);

impl<This> Lookup<This, This, Absent> {
    pub const IS_ABSENT: bool = true;
}

/// Answers for every other [`Lookup`], as an inherent constant comes first.
pub trait InScope {
    const IS_ABSENT: bool = false;
}

impl<This, Own, Other> InScope for Lookup<This, Own, Other> {}

/// For a name that is known to stand for the wrong kind of thing.
#[track_caller]
pub const fn refuse(message: &str) -> ! {
    fail(&[message])
}

/// A bare string can stand for an instance of the template.
#[track_caller]
pub const fn shorthand(template: &'static Definition) {
    let (mut current, mut depth) = (template, 0);
    while depth < MAX_DEPTH {
        let Some(property) = current.shorthand else {
            if depth == 0 && !current.is_stub() {
                fail(&["a shorthand is a bare string, but `", template.name, "` has no shorthand of its own"]);
            }
            return;
        };
        let Type::Template(inner) = current.properties[property as usize].ty else { return };
        (current, depth) = (inner, depth + 1);
    }
    fail(&["the shorthand of `", template.name, "` leads from template to template without reaching a string"]);
}

/// A port declared with a template has the block of that template's first port.
#[track_caller]
pub const fn has_port(template: &'static Definition) {
    if template.is_stub() {
        return;
    }
    if template.ports.is_empty() {
        fail(&["`", template.name, "` has no port, so there is no object for this one to expose"]);
    }
    if template.is_port_circular(0) {
        fail(&["the first port of `", template.name, "` leads from template to template without reaching a block"]);
    }
}

/// A part's template does not instantiate the template that has the part.
#[track_caller]
pub const fn acyclic(part: &'static Definition, whole: &'static Definition) {
    match instantiates(part, whole.name, 0) {
        Some(false) => {}
        Some(true) => fail(&["`", part.name, "` instantiates `", whole.name, "` in turn, which would never end"]),
        None => fail(&["the private parts of `", part.name, "` nest without end, or more than 32 templates deep"]),
    }
}

/// `None` if the parts nest too deeply to tell.
const fn instantiates(template: &Definition, name: &str, depth: usize) -> Option<bool> {
    if depth == MAX_DEPTH {
        return None;
    }
    let mut parts = template.parts;
    while let [part, rest @ ..] = parts {
        if let Made::Template(inner) = part.made {
            let found = if same(inner.name, name) { Some(true) } else { instantiates(inner, name, depth + 1) };
            if !matches!(found, Some(false)) {
                return found;
            }
        }
        parts = rest;
    }
    Some(false)
}
