//! What a source fills.

use super::message::{Message, Names};
use crate::runtime::definition::{Count, Definition, Restriction, Type};

/// A member of a block, a port, or a property of a template.
#[derive(Clone, Copy)]
pub struct Slot {
    /// `None` if there is no such slot.
    pub(super) ty: Option<Type>,
    pub(super) count: Count,
    pub(super) name: &'static str,
    pub(super) kind: Kind,
    pub(super) restrictions: &'static [Restriction],
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    /// A member or a port: what it takes in words, and whether it owns that.
    Here(&'static str, bool),
    /// A property of the template that is being defined.
    Own,
    /// A property of another template, and the slot's name and restrictions that lead to it.
    Member(&'static Definition, usize, &'static str, &'static [Restriction]),
    /// The template has no such property.
    Missing(&'static Definition),
    /// An error that another check reports.
    Silent,
}

/// The slot, if the other template has it.
#[track_caller]
pub const fn exists(slot: Slot) -> Slot {
    if let Kind::Missing(template) = slot.kind {
        let message = Message::new(&["`", template.name, "` has no property `", slot.name, "`"]);
        message.suggest(slot.name, template, Names::Properties).fail();
    }
    slot
}

impl Slot {
    pub const UNKNOWN: Self = Self { ty: None, count: Count::ANY, name: "", kind: Kind::Silent, restrictions: &[] };

    pub const fn here(label: &'static str, expects: &'static str, ty: Type, count: Count, owns: bool) -> Self {
        Self { ty: Some(ty), count, name: label, kind: Kind::Here(expects, owns), restrictions: &[] }
    }

    pub const fn own(name: &'static str, ty: Type, count: Count, restrictions: &'static [Restriction]) -> Self {
        Self { ty: Some(ty), count, name, kind: Kind::Own, restrictions }
    }

    pub const fn instance(template: &'static Definition) -> Self {
        Self::own("", Type::Template(template), Count::ANY, &[])
    }

    #[must_use]
    pub const fn member(&self, name: &'static str) -> Self {
        match self.template() {
            Some(template) => self.enter(template, template.property(name), name),
            None => Self::UNKNOWN,
        }
    }

    #[must_use]
    pub const fn restricted(&self, name: &'static str) -> Self {
        match self.template() {
            Some(template) => self.enter(template, template.restricted(Some(name)), name),
            None => Self::UNKNOWN,
        }
    }

    /// The property that a bare string given here stands for.
    pub(super) const fn shorthand(&self) -> Option<Self> {
        let Some(template) = self.template() else { return None };
        let Some(property) = template.shorthand else { return None };
        Some(self.enter(template, Some(property as usize), ""))
    }

    /// The template that it takes, unless that has errors.
    pub(super) const fn template(&self) -> Option<&'static Definition> {
        match self.ty {
            Some(Type::Template(template)) if !template.is_stub() => Some(template),
            _ => None,
        }
    }

    const fn enter(&self, template: &'static Definition, index: Option<usize>, name: &'static str) -> Self {
        let Some(index) = index else { return Self { name, kind: Kind::Missing(template), ..Self::UNKNOWN } };
        let property = &template.properties[index];
        Self {
            ty: Some(property.ty),
            count: property.count,
            name: property.name,
            kind: Kind::Member(template, index, self.name, self.restrictions),
            restrictions: property.restrictions,
        }
    }

    pub(super) const fn is_required(&self) -> bool {
        match self.kind {
            Kind::Member(template, index, ..) => self.count.min > 0 && !template.has_default(index),
            // Its source is its default, which counts as present.
            Kind::Own => true,
            _ => self.count.min > 0,
        }
    }

    /// Whether it is a property of the template that is being defined, or is reached through one.
    pub(super) const fn is_default(&self) -> bool {
        match self.kind {
            Kind::Member(_, _, outer, _) => !outer.is_empty(),
            kind => matches!(kind, Kind::Own),
        }
    }

    /// Adds its name to a message.
    pub(super) const fn label(&self, message: Message) -> Message {
        match self.kind {
            Kind::Here(..) => message.and(&[self.name]),
            Kind::Member(template, ..) => message.and(&["`", template.name, ".", self.name, "`"]),
            _ => message.and(&["`", self.name, "`"]),
        }
    }

    /// `` `Block.member` takes `Type` ``
    pub(super) const fn takes(&self) -> Message {
        let label = self.label(Message::new(&[]));
        match (self.kind, self.ty) {
            (Kind::Here(expects, _), _) => label.and(&[" takes ", expects]),
            (_, Some(ty)) => label.and(&[" takes `", ty.name(), "`"]),
            _ => label,
        }
    }
}
