//! The types of OCL expressions.

use plcs_psm::model::{Block, BlockSet, Content, ValueType};

use super::types::{Scalar, Type};
use crate::errors::Place;

#[derive(Clone, PartialEq)]
pub struct Ty {
    pub base: Base,
    /// For [`Base::Foreign`], false means that it is a collection only if its path is.
    pub many: bool,
}

#[derive(Clone, PartialEq)]
pub enum Base {
    Boolean,
    Integer,
    Real,
    Text,
    Objects(BlockSet),
    /// An instance of the template that is being defined.
    Own,
    /// Reached from an instance of this linked template, so only rustc can tell what it is.
    Foreign(usize, Vec<Step>),
    /// `null`, or the items of a mixed `Sequence{…}`.
    Any,
    /// Already reported.
    Unknown,
}

#[derive(Clone, PartialEq)]
pub enum Step {
    Property(String),
    /// One value, where the steps so far may give several.
    Item,
}

/// What an operation needs of an operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    Boolean,
    Number,
    Integer,
    Text,
    /// A number or a text.
    Ordered,
    /// A class, an individual or a Classifier.
    Term,
    /// Anything but a collection.
    Single,
}

/// A check of a type that comes from another template. The text is the expression that has it.
pub enum OclCheck {
    Has(Place, Ty, String),
    Is(Place, Ty, Need, String),
    Comparable(Place, [(Ty, String); 2]),
}

impl Ty {
    pub const UNKNOWN: Self = Self::one(Base::Unknown);
    pub const BOOLEAN: Self = Self::one(Base::Boolean);

    pub const fn one(base: Base) -> Self {
        Self { base, many: false }
    }

    pub fn of_property(ty: &Type, many: bool) -> Self {
        let base = match ty {
            Type::Scalar(Scalar::Boolean) => Base::Boolean,
            Type::Scalar(Scalar::Integer) => Base::Integer,
            Type::Scalar(Scalar::Real) => Base::Real,
            Type::Scalar(_) => Base::Text,
            Type::Blocks(_, blocks) => Base::Objects(*blocks),
            Type::Template(link) => Base::Foreign(*link, Vec::new()),
            Type::Unknown => Base::Unknown,
        };
        Self { base, many }
    }

    /// `None` if the block has no member of this name, nor calls its owner so.
    pub fn of_member(block: Block, name: &str) -> Option<Self> {
        if block.owner_field() == Some(name) {
            return Some(Self::one(Base::Objects(*block.owners())));
        }
        let member = block.field(name)?;
        let base = match member.content {
            Content::Objects(blocks) => Base::Objects(blocks),
            Content::Value(ValueType::Boolean) => Base::Boolean,
            Content::Value(ValueType::Integer) => Base::Integer,
            Content::Value(ValueType::Double) => Base::Real,
            Content::Value(_) => Base::Text,
        };
        Some(Self { base, many: member.count.is_many() })
    }

    /// The type of each value.
    pub fn item(&self) -> Self {
        let mut base = self.base.clone();
        if let Base::Foreign(_, steps) = &mut base
            && matches!(steps.last(), Some(Step::Property(_)))
        {
            steps.push(Step::Item);
        }
        Self::one(base)
    }

    pub fn collection(self) -> Self {
        Self { many: true, ..self }
    }
}

impl Need {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Boolean => "a Boolean",
            Self::Number => "a number",
            Self::Integer => "an integer",
            Self::Text => "a string",
            Self::Ordered => "a number, a string or a date",
            Self::Term => "a class, an individual or a Classifier",
            Self::Single => "a single value",
        }
    }
}
