//! The types of OCL expressions that navigate into another template.

use super::fit::has_common;
use super::message::{Message, Names, fail};
use super::terms::term_kinds;
use crate::runtime::definition::{Block, BlockSet, Type, is_ocl_name, same};

/// The type of an expression.
#[derive(Clone, Copy)]
pub struct OclType {
    /// `None` after an error that another check reports, and where only the run time can tell.
    ty: Option<Type>,
    many: bool,
}

/// The members that have one name and one type. A constant cannot look them up, so the macro lists them.
pub struct Namesake {
    /// The blocks that have one.
    pub of: &'static BlockSet,
    pub ty: Type,
    pub many: bool,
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
    pub const fn property(self, name: &str, members: &[Namesake]) -> Self {
        match self.find(name, members) {
            Some(found) => Self { many: self.many || found.many, ..found },
            None => Self::UNKNOWN,
        }
    }

    pub const fn is_block(self) -> bool {
        matches!(self.ty, Some(Type::Blocks(..)))
    }

    const fn find(self, name: &str, members: &[Namesake]) -> Option<Self> {
        let Some(ty) = self.ty else { return None };
        let (classes, individuals) = term_kinds(ty);
        if (classes && same(name, "class")) || (individuals && same(name, "individual")) {
            return Some(Self::of(Type::String));
        }
        if let Type::Blocks(_, blocks) = ty {
            return Self::member(blocks, members);
        }
        let Type::Template(template) = ty else { return None };
        let mut properties = template.properties;
        while let [property, rest @ ..] = properties {
            if is_ocl_name(property.name, name) {
                return Some(Self { many: property.count.is_many(), ..Self::of(property.ty) });
            }
            properties = rest;
        }
        None
    }

    /// Where the blocks disagree about a member, it has what their types have in common.
    const fn member(blocks: &BlockSet, mut members: &[Namesake]) -> Option<Self> {
        let mut found: Option<Self> = None;
        while let [member, rest @ ..] = members {
            members = rest;
            if has_common(member.of, blocks, 0) {
                let ty = match (found, member.ty) {
                    (None, ty) => Some(ty),
                    (Some(earlier), Type::Blocks(..)) if earlier.is_block() => Some(Type::Blocks(None, &BlockSet::ALL)),
                    (Some(Self { ty: Some(earlier), .. }), ty) if same(earlier.name(), ty.name()) => Some(ty),
                    _ => None,
                };
                found = Some(Self { ty, many: member.many || matches!(found, Some(Self { many: true, .. })) });
            }
        }
        found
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
pub const fn ocl_has(receiver: OclType, name: &str, members: &[Namesake]) {
    match (receiver.ty, receiver.find(name, members)) {
        (None, _) | (_, Some(_)) => {}
        (Some(Type::Template(template)), _) => {
            let message = Message::new(&["`", template.name, "` has no property `", name, "`"]);
            message.suggest(name, template, Names::Properties).fail();
        }
        (Some(Type::Blocks(Some(ty), _)), _) => {
            fail(&["`", ty, "` has no member `", name, "`; see `plcs model ", ty, "`"]);
        }
        (Some(Type::Blocks(None, _)), _) => fail(&["no block that this can be has a member `", name, "`"]),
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
        Type::Blocks(_, blocks) if blocks.contains(Block(plcs_template_macros::block_number!(Classification))) => true,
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
