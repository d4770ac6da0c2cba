//! What a cell is read as, by the property that it gives.

use std::sync::Arc;

use crate::formats::terms::{Step, TermNames, through_shorthands};
use crate::runtime::definition::{KNOWN, Shape, Type};

#[derive(Clone, Default)]
pub(super) enum CellType {
    #[default]
    Text,
    Real,
    Integer,
    Boolean,
    Date,
    Term(Arc<TermNames>),
    /// The name of a template or a block, and its proper spelling if it is known.
    Name(Option<&'static str>),
    /// Members of a record, as a JSON object.
    Members,
}

impl CellType {
    /// Of the value that these properties lead to.
    pub fn at(path: &[Step]) -> Self {
        let path = through_shorthands(path);
        match path.last().map(|(_, field)| field.ty) {
            Some(Type::Real) => Self::Real,
            Some(Type::Integer) => Self::Integer,
            Some(Type::Boolean) => Self::Boolean,
            Some(Type::DateTimeString) => Self::Date,
            Some(Type::Blocks(_, blocks)) if !KNOWN.kinds_in(blocks).is_empty() => {
                Self::Term(Arc::new(TermNames::new(path)))
            }
            _ => Self::Text,
        }
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Real | Self::Integer)
    }
}

/// What an inline record is if it does not say.
pub(super) fn usual_shape(ty: Type) -> Option<Shape> {
    match ty {
        Type::Template(template) => Some(Shape::Template(template)),
        Type::Blocks(_, blocks) => {
            let mut tops = blocks.tops();
            tops.next().filter(|only| tops.next().is_none() && !only.is_abstract()).map(Shape::Block)
        }
        _ => None,
    }
}
