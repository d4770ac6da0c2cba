//! The types of OCL expressions.

use plcs_psm::model::{Block, BlockSet, Content, Member, ValueType};

use super::Checker;
use crate::errors::Place;
use crate::resolve::model::{Scalar, Type, admits};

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

    pub fn of_member(member: &Member) -> Self {
        let base = match member.content {
            Content::Objects(blocks) => Base::Objects(blocks),
            Content::Value(ValueType::Boolean) => Base::Boolean,
            Content::Value(ValueType::Integer) => Base::Integer,
            Content::Value(ValueType::Double) => Base::Real,
            Content::Value(_) => Base::Text,
        };
        Self { base, many: member.count.is_many() }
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

impl Checker<'_, '_> {
    pub(super) fn describe(&self, ty: &Ty) -> String {
        let (one, many) = match &ty.base {
            Base::Boolean => ("a Boolean", "Booleans"),
            Base::Integer => ("an integer", "integers"),
            Base::Real => ("a number", "numbers"),
            Base::Text => ("a string", "strings"),
            Base::Objects(blocks) if is_term(blocks) => ("a term", "terms"),
            Base::Objects(_) => ("an object", "objects"),
            Base::Own => ("an instance of the template", "instances"),
            Base::Any => ("of no single type", "mixed values"),
            Base::Foreign(..) | Base::Unknown => ("a value", "values"),
        };
        if ty.many { format!("a collection of {many}") } else { one.to_owned() }
    }

    /// Returns whether the type is what is needed, as far as the macro can tell.
    pub(super) fn need(&mut self, ty: &Ty, need: Need, place: Place, text: &dyn std::fmt::Display) -> bool {
        let fits = match (&ty.base, need) {
            (Base::Unknown, _) => return false,
            _ if ty.many => false,
            (Base::Foreign(..), _) => {
                self.resolver.template.ocl_checks.push(OclCheck::Is(place, ty.clone(), need, text.to_string()));
                true
            }
            (Base::Objects(blocks), Need::Term) => is_term(blocks) || admits(blocks, "Classification"),
            (_, Need::Single)
            | (Base::Boolean, Need::Boolean)
            | (Base::Integer, Need::Integer)
            | (Base::Integer | Base::Real, Need::Number | Need::Ordered)
            | (Base::Text, Need::Text | Need::Ordered) => true,
            _ => false,
        };
        if !fits {
            let hint = if ty.many { "; use `->forAll(…)` or `->exists(…)` to reach its values" } else { "" };
            self.error(place, format!("expected {}, but `{text}` is {}{hint}", need.describe(), self.describe(ty)));
        }
        fits
    }

    /// Two values that can never be equal are a mistake, not `false`.
    pub(super) fn comparable(&mut self, place: Place, sides: [(&Ty, &dyn std::fmt::Display); 2]) -> bool {
        let [(left, left_text), (right, right_text)] = sides;
        let fits = match (&left.base, &right.base) {
            (Base::Unknown, _) | (_, Base::Unknown) => return false,
            (Base::Any, _) | (_, Base::Any) => true,
            (Base::Foreign(..), _) | (_, Base::Foreign(..)) => {
                let sides = sides.map(|(ty, text)| (ty.clone(), text.to_string()));
                self.resolver.template.ocl_checks.push(OclCheck::Comparable(place, sides));
                true
            }
            _ if left.many != right.many => false,
            (Base::Integer | Base::Real, Base::Integer | Base::Real) => true,
            (Base::Objects(a), Base::Objects(b)) => !a.intersection(b).is_empty(),
            (a, b) => a == b,
        };
        if !fits {
            let hint = match (&left.base, &right.base) {
                (Base::Objects(it), Base::Text) | (Base::Text, Base::Objects(it)) if is_term(it) => {
                    "; test a term with `.isA(\"…\")`"
                }
                (Base::Objects(_), Base::Objects(_)) if left.many == right.many => " of another block",
                _ => "",
            };
            let (left, right) = (self.describe(left), self.describe(right));
            self.error(place, format!("`{left_text}` is {left}, but `{right_text}` is {right}{hint}"));
        }
        fits
    }
}

fn is_term(blocks: &BlockSet) -> bool {
    ["ExternalOwlClass", "ExternalOwlObject", "ExternalItem"].iter().any(|name| admits(blocks, name))
}

/// The type of the member with this name in any of these blocks. The error lists the members that they have.
pub fn member(blocks: &BlockSet, name: &str) -> Result<Ty, Vec<&'static str>> {
    let of = |block: Block| match block.owner_field() {
        Some(field) if field == name => Some(Ty::one(Base::Objects(*block.owners()))),
        _ => block.field(name).map(Ty::of_member),
    };
    let merged = blocks.iter().filter_map(of).reduce(|a, b| {
        let base = match (a.base, b.base) {
            (Base::Objects(a), Base::Objects(b)) => Base::Objects(a.union(&b)),
            (a, b) if a == b => a,
            _ => Base::Any,
        };
        Ty { base, many: a.many || b.many }
    });
    merged.ok_or_else(|| {
        let fields = |block: Block| block.fields().map(|member| member.field.as_str()).chain(block.owner_field());
        let mut names: Vec<_> = blocks.tops().flat_map(fields).collect();
        names.sort_unstable();
        names.dedup();
        names
    })
}
