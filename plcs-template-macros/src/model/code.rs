//! An OCL expression that has passed its type check.

use plcs_psm::model::Block;

use super::ocl_types::Ty;
use crate::parse::syntax::Literal;

/// Each `&str` names a method of the run time's `ocl::Context`.
pub enum Code {
    This,
    Variable(usize),
    Literal(Literal),
    Null,
    Sequence(Vec<Code>),
    /// One of the template's own properties.
    Property(Box<Code>, usize),
    /// A step from a value of this type, which only rustc can tell to be an instance or an object.
    Navigate(Box<Code>, Ty, String),
    /// An operation on values.
    Apply(&'static str, Vec<Code>),
    /// An operation on a value and a constant: a name or an IRI.
    Named(&'static str, Box<Code>, String),
    /// An operation whose right side is worked out only if it matters.
    Lazy(&'static str, Box<[Code; 2]>),
    /// An operation on a collection, and a body that uses this variable.
    Iterate(&'static str, usize, Box<[Code; 2]>),
    If(Box<[Code; 3]>),
    Let(usize, Box<[Code; 2]>),
    Matches(Box<Code>, String),
    /// An operation on a value and a block or a template.
    Typed(&'static str, Box<Code>, Class),
    AllInstances(Class),
    /// It does not depend on the instance, so it is worked out once.
    Once(Box<Code>),
    /// If it is true, nothing that it has blamed on the way is at fault.
    Excused(Box<Code>),
}

#[derive(Clone, Copy)]
pub enum Class {
    Block(Block),
    /// A link, or else the template itself.
    Template(Option<usize>),
}

/// How many of some properties a constraint lets have values.
pub struct Choice {
    pub properties: Vec<usize>,
    pub at_least_one: bool,
    pub at_most_one: bool,
}

impl Code {
    fn children(&mut self) -> &mut [Self] {
        match self {
            Self::This | Self::Variable(_) | Self::Literal(_) | Self::Null | Self::AllInstances(_) => &mut [],
            Self::Sequence(all) | Self::Apply(_, all) => all,
            Self::Lazy(_, pair) | Self::Iterate(_, _, pair) | Self::Let(_, pair) => &mut **pair,
            Self::If(parts) => &mut **parts,
            Self::Property(one, _)
            | Self::Named(_, one, _)
            | Self::Matches(one, _)
            | Self::Navigate(one, ..)
            | Self::Typed(_, one, _)
            | Self::Excused(one)
            | Self::Once(one) => std::slice::from_mut(one),
        }
    }

    /// What each condition that is joined by `and` says of how many of some properties have values.
    pub fn choices(&self) -> Vec<Choice> {
        let choice = |properties: Option<Vec<usize>>, at_least_one, at_most_one| {
            Vec::from_iter(properties.map(|properties| Choice { properties, at_least_one, at_most_one }))
        };
        match self {
            Self::Lazy("and", sides) => sides.iter().flat_map(Self::choices).collect(),
            Self::Apply("xor" | "unequal", sides) => {
                let both = |test| sides.iter().map(|side| side.applied_to(test)).collect::<Option<Vec<_>>>();
                choice(both("not_empty").or_else(|| both("is_empty")), true, true)
            }
            Self::Apply(test @ ("equal" | "at_most"), sides) => match &sides[..] {
                [sum, Self::Literal(Literal::Integer(1))] => choice(sum.terms("add", "size"), *test == "equal", true),
                _ => Vec::new(),
            },
            _ => choice(self.terms("or", "not_empty"), true, false),
        }
    }

    /// The properties, if this is `a->operation() joiner b->operation() joiner …`.
    fn terms(&self, joiner: &str, operation: &str) -> Option<Vec<usize>> {
        let sides = match self {
            Self::Lazy(method, sides) if *method == joiner => &sides[..],
            Self::Apply(method, sides) if *method == joiner => sides,
            _ => return Some(vec![self.applied_to(operation)?]),
        };
        Some(sides.iter().map(|side| side.terms(joiner, operation)).collect::<Option<Vec<_>>>()?.concat())
    }

    /// The property, if this is `self.property->operation()`.
    fn applied_to(&self, operation: &str) -> Option<usize> {
        let Self::Apply(method, operands) = self else { return None };
        let [Self::Property(receiver, property)] = &operands[..] else { return None };
        (*method == operation && matches!(**receiver, Self::This)).then_some(*property)
    }

    pub fn reads_all_instances(&mut self) -> bool {
        let mut uses = Uses::default();
        self.collect(&mut uses);
        uses.all_instances
    }

    /// Marks the largest expressions that use `allInstances` but neither `self` nor a variable from outside.
    pub fn cache_closed(&mut self) {
        let mut uses = Uses::default();
        self.collect(&mut uses);
        if !uses.all_instances {
            return;
        }
        if uses.this || !uses.free.is_empty() {
            self.children().iter_mut().for_each(Self::cache_closed);
        } else {
            *self = Self::Once(Box::new(std::mem::replace(self, Self::Null)));
        }
    }

    fn collect(&mut self, uses: &mut Uses) {
        self.children().iter_mut().for_each(|child| child.collect(uses));
        match *self {
            Self::This => uses.this = true,
            Self::AllInstances(_) => uses.all_instances = true,
            Self::Variable(variable) => uses.free.push(variable),
            Self::Iterate(_, bound, _) | Self::Let(bound, _) => uses.free.retain(|&variable| variable != bound),
            _ => {}
        }
    }
}

#[derive(Default)]
struct Uses {
    this: bool,
    all_instances: bool,
    free: Vec<usize>,
}
