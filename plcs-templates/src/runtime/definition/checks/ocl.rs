//! The types of OCL expressions that navigate into another template.

use super::fit::has_common;
use super::message::{Message, Names, fail};
use super::terms::term_kinds;
use crate::runtime::definition::{Type, is_ocl_name, same};

/// The type of an expression.
#[derive(Clone, Copy)]
pub struct OclType {
    /// `None` after an error that another check reports.
    ty: Option<Type>,
    many: bool,
}

/// What an operation needs of an operand.
#[derive(Clone, Copy)]
pub enum Need {
    Boolean,
    Number,
    Integer,
    Text,
    Ordered,
    Term,
    Single,
}

impl OclType {
    pub const UNKNOWN: Self = Self { ty: None, many: false };

    pub const fn of(ty: Type) -> Self {
        if matches!(ty, Type::Template(template) if template.is_stub()) {
            Self::UNKNOWN
        } else {
            Self { ty: Some(ty), many: false }
        }
    }

    #[must_use]
    pub const fn item(self) -> Self {
        Self { many: false, ..self }
    }

    #[must_use]
    pub const fn collection(self) -> Self {
        Self { many: true, ..self }
    }

    #[must_use]
    pub const fn property(self, name: &str) -> Self {
        match self.find(name) {
            Some((ty, many)) => Self { many: self.many || many, ..Self::of(ty) },
            None => Self::UNKNOWN,
        }
    }

    const fn find(self, name: &str) -> Option<(Type, bool)> {
        let Some(ty) = self.ty else { return None };
        let (classes, individuals) = term_kinds(ty);
        if (classes && same(name, "class")) || (individuals && same(name, "individual")) {
            return Some((Type::String, false));
        }
        let Type::Template(template) = ty else { return None };
        let mut properties = template.properties;
        while let [property, rest @ ..] = properties {
            if is_ocl_name(property.name, name) {
                return Some((property.ty, property.count.is_many()));
            }
            properties = rest;
        }
        None
    }

    const fn describe(self, message: Message, text: &str) -> Message {
        let Some(ty) = self.ty else { return message };
        message.and(&["`", text, if self.many { "` is a collection of `" } else { "` is of type `" }, ty.name(), "`"])
    }
}

const fn is_text(ty: Type) -> bool {
    matches!(ty, Type::String | Type::IdentifierString | Type::LocalizedString | Type::DateTimeString)
}

const fn is_number(ty: Type) -> bool {
    matches!(ty, Type::Real | Type::Integer)
}

#[track_caller]
pub const fn ocl_has(receiver: OclType, name: &str) {
    match (receiver.ty, receiver.find(name)) {
        (None, _) | (_, Some(_)) => {}
        (Some(Type::Template(template)), _) => {
            let message = Message::new(&["`", template.name, "` has no property `", name, "`"]);
            message.suggest(name, template, Names::Properties).fail();
        }
        (Some(ty @ Type::Blocks(..)), _) => {
            fail(&[
                "through another template, OCL cannot read the members of `",
                ty.name(),
                "`, except a term's `class` or `individual`",
            ]);
        }
        (Some(ty), _) => fail(&["`", ty.name(), "` is a value, so it has no property `", name, "`"]),
    }
}

#[track_caller]
pub const fn ocl_is(given: OclType, text: &str, need: Need, expected: &str) {
    let Some(ty) = given.ty else { return };
    let fits = match need {
        Need::Boolean => matches!(ty, Type::Boolean),
        Need::Number => is_number(ty),
        Need::Integer => matches!(ty, Type::Integer),
        Need::Text => is_text(ty),
        Need::Ordered => is_number(ty) || is_text(ty),
        Need::Term => is_term(ty),
        Need::Single => true,
    };
    if given.many || !fits {
        let hint = if given.many { "; use `->forAll(…)` or `->exists(…)` to reach its values" } else { "" };
        given.describe(Message::new(&["expected ", expected, ", but "]), text).and(&[hint]).fail();
    }
}

/// A class, an individual, a Classifier or a code.
const fn is_term(ty: Type) -> bool {
    match ty {
        Type::Template(template) => {
            same(template.name, "OASIS:Classifier") || same(template.name, "OASIS:IndividualCode")
        }
        _ => !matches!(term_kinds(ty), (false, false)),
    }
}

#[track_caller]
pub const fn ocl_comparable(left: OclType, left_text: &str, right: OclType, right_text: &str) {
    let (Some(a), Some(b)) = (left.ty, right.ty) else { return };
    let fits = match (a, b) {
        (Type::Boolean, Type::Boolean) => true,
        (Type::Blocks(_, a), Type::Blocks(_, b)) => has_common(a, b, 0),
        (Type::Template(a), Type::Template(b)) => same(a.name, b.name),
        (Type::Template(template), Type::Blocks(_, blocks)) | (Type::Blocks(_, blocks), Type::Template(template)) => {
            matches!(template.first_sound_port_in(blocks), Some(0))
        }
        _ => (is_number(a) && is_number(b)) || (is_text(a) && is_text(b)),
    };
    if !fits || left.many != right.many {
        let hint = if (is_term(a) && is_text(b)) || (is_term(b) && is_text(a)) {
            "; test a term with `.isA(\"…\")`"
        } else {
            ""
        };
        let message = left.describe(Message::new(&[]), left_text).and(&[", but "]);
        right.describe(message, right_text).and(&[hint]).fail();
    }
}
