//! What a match notes about objects, beside the values that it reads out of them.

use plcs_psm::raw::Id;

use crate::runtime::definition::Made;
use crate::runtime::plan::Plan;

/// The field and the item without which an instance would not have a note.
pub(crate) type Gate = Option<(u16, u32)>;

#[derive(Clone, Copy)]
pub(crate) struct Note {
    pub id: Id,
    pub fact: Fact,
    pub gate: Gate,
}

#[derive(Clone, Copy)]
pub(crate) enum Fact {
    /// The instance makes the object, with the values of the members that have these bits.
    Part { members: u32, path: PartPath, tenure: Tenure },
    /// It also gives the object these, which may be a list of several.
    Values { members: u32, is_list: bool },
    /// The object is one of several that fit a property which takes fewer.
    Rival { field: u16, is_chosen: bool },
    /// A binding was relaxed here. The index is into the diagnosis.
    Lapse { index: u32, weight: u8 },
}

/// How building an instance comes by the object of a part.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tenure {
    /// It makes one for itself.
    Own,
    /// By its identifier, or that of an instance around it.
    Identified,
    /// By the key of a private reference, which may be its identifiers.
    Keyed { by_id: bool },
}

/// The way from a template to one of its parts, or to a part of a template that is its part.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct PartPath {
    /// Innermost first. There are none if the part has no name, or lies too deep.
    parts: [u8; 4],
    depth: u8,
    /// Whether it is what a literal in that part's bindings stands for.
    pub is_literal: bool,
}

impl Note {
    pub fn is_part(&self) -> bool {
        matches!(self.fact, Fact::Part { .. })
    }

    /// One note that says what this and the next do, if there is one.
    pub fn joined(self, next: Self) -> Option<Self> {
        let (Fact::Part { members, path, tenure }, Fact::Values { members: more, is_list: false }) =
            (self.fact, next.fact)
        else {
            return None;
        };
        let fact = Fact::Part { members: members | more, path, tenure };
        ((self.id, self.gate) == (next.id, next.gate)).then_some(Self { fact, ..self })
    }

    pub fn lapse_weight(&self) -> u8 {
        if let Fact::Lapse { weight, .. } = self.fact { weight } else { 0 }
    }
}

impl PartPath {
    pub fn of(part: u16) -> Self {
        u8::try_from(part)
            .map_or_else(|_| Self::default(), |part| Self { parts: [part, 0, 0, 0], depth: 1, is_literal: false })
    }

    pub fn literal_in(part: u16) -> Self {
        Self { is_literal: true, ..Self::of(part) }
    }

    /// As the template that has this one's as a part sees it.
    pub fn within(mut self, part: Option<u16>) -> Self {
        match (part.and_then(|it| u8::try_from(it).ok()), self.parts.get_mut(usize::from(self.depth))) {
            (Some(part), Some(free)) if self.depth > 0 => (*free, self.depth) = (part, self.depth + 1),
            _ => return Self::default(),
        }
        self
    }

    /// The template's own part that it starts with.
    pub fn outermost(self) -> Option<u16> {
        Some(self.parts[usize::from(self.depth.checked_sub(1)?)].into())
    }

    /// The parts' names, such as `part.version`.
    pub fn names(self, mut plan: &'static Plan) -> Vec<&'static str> {
        let name = |&part: &u8| {
            let part = &plan.template.parts[usize::from(part)];
            if let Made::Template(inner) = part.made {
                plan = inner.plan();
            }
            part.name
        };
        self.parts[..usize::from(self.depth)].iter().rev().map(name).collect()
    }
}
