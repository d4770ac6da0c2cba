//! What is remembered of an element between its start tag and its end tag.

use super::common_schema::Part;
use crate::dataset::graph::Id;
use crate::dataset::strings::Symbol;
use crate::model::Member;
use crate::xml::layout::{Layout, Mask};
use crate::xml::read::places::Position;

/// An element that has begun and not yet ended.
#[derive(Clone, Copy)]
pub(super) enum Open {
    /// The root, the header or a part of it.
    Envelope(Envelope),
    Container,
    Object(OpenObject),
    Wrapper(OpenWrapper),
    Value(OpenValue),
    Reference,
    Skipped,
}

#[derive(Clone, Copy)]
pub(super) struct Envelope {
    pub part: &'static Part,
    /// A bit for each child that it has shown, and for each that an unknown name most likely meant.
    pub seen: u8,
    pub misspelt: u8,
    pub at: Position,
}

impl Envelope {
    pub fn takes_text(&self) -> bool {
        self.part.children.is_empty()
    }
}

#[derive(Clone, Copy)]
pub(super) struct OpenObject {
    pub id: Id,
    pub layout: &'static Layout,
    /// The members that it has shown.
    pub seen: Mask,
    /// Those that an unknown name most likely meant.
    pub misspelt: Mask,
}

#[derive(Clone, Copy)]
pub(super) struct OpenWrapper {
    pub id: Id,
    pub member: &'static Member,
    pub items: u32,
    /// Only worked out if it can have too few items.
    pub at: Option<Position>,
}

#[derive(Clone, Copy)]
pub(super) struct OpenValue {
    pub id: Id,
    pub member: &'static Member,
    pub lang: Option<Symbol>,
    pub at: Position,
}
