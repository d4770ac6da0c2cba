//! Literals, read in the light of what they fill.

use plcs_psm::raw::TermKind;

use super::flow::MAX_DEPTH;
use crate::runtime::definition::{Definition, KNOWN, Literal, Type};
use crate::runtime::sorting::LeanSort;

#[derive(Clone)]
pub(crate) enum Constant {
    Text(&'static str),
    Real(f64),
    Integer(i64),
    Boolean(bool),
    /// An IRI. Where both kinds fit, the reference data says which it is.
    Term(&'static str, Option<TermKind>),
    /// A Classification by the class with this IRI.
    Classification(&'static str),
    /// By field, ascending.
    Instance(&'static Definition, Vec<(u16, Constant)>),
}

impl Constant {
    pub(super) fn new(literal: Literal, ty: Type) -> Self {
        Self::within(literal, ty, MAX_DEPTH)
    }

    pub(super) fn record(template: &'static Definition, literals: &[(&str, Literal)]) -> Self {
        let value = |&(name, literal): &(&str, Literal)| {
            let field = template.property(name)?;
            Some((field as u16, Self::new(literal, template.properties[field].ty)))
        };
        let mut values: Vec<_> = literals.iter().filter_map(value).collect();
        values.lean_sort_by_key(|&(field, _)| field);
        Self::Instance(template, values)
    }

    fn within(literal: Literal, ty: Type, depth: usize) -> Self {
        match (literal, ty) {
            (_, Type::Template(template)) => {
                let shorthand = template.shorthand.zip(depth.checked_sub(1));
                let value =
                    |(field, depth)| (field, Self::within(literal, template.properties[usize::from(field)].ty, depth));
                Self::Instance(template, shorthand.map(value).into_iter().collect())
            }
            (Literal::Quoted(text, iri), Type::Blocks(_, blocks)) => match KNOWN.kinds_in(blocks) {
                [] => Self::Classification(iri.unwrap_or(text)),
                &[kind] => Self::Term(iri.unwrap_or(text), Some(kind)),
                _ => Self::Term(iri.unwrap_or(text), None),
            },
            (Literal::Quoted(text, _), _) => Self::Text(text),
            (Literal::Integer(value), Type::Real) if let Some(real) = exact_real(value) => Self::Real(real),
            (Literal::Integer(value), _) => Self::Integer(value),
            (Literal::Real(value), _) => Self::Real(value),
            (Literal::Boolean(value), _) => Self::Boolean(value),
        }
    }
}

/// A whole number as a real, if the real is that number or is written as it.
pub(crate) fn exact_real(value: impl Into<i128>) -> Option<f64> {
    let value = value.into();
    let real = value as f64;
    (real as i128 == value || real.to_string() == value.to_string()).then_some(real)
}
