//! What the type checker knows, and what it asks of a type.

use plcs_psm::model::BlockSet;

use crate::errors::Place;
use crate::model::{Base, Code, Need, OclCheck, Ty, admits};
use crate::resolve::resolver::Resolver;

pub(super) type Typed = (Code, Ty);

pub(super) const FAILED: Typed = (Code::Null, Ty::UNKNOWN);

pub(super) struct TypeChecker<'r, 'a> {
    pub resolver: &'r mut Resolver<'a>,
    pub this: Ty,
    /// Those in scope, outermost first. An iterator that the author has not named has no name.
    pub variables: Vec<(Option<String>, usize, Ty)>,
    pub declared: usize,
    pub reads: Vec<usize>,
}

impl TypeChecker<'_, '_> {
    pub(super) fn error(&self, place: Place, message: String) -> Typed {
        self.resolver.errors.add(place, message);
        FAILED
    }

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
