//! The columns of a blank table.

use crate::formats::prose::one_line;
use crate::formats::terms::{Step, is_given_as_term};
use crate::runtime::definition::{Definition, Shape, Type};
use crate::runtime::plan::TargetPlan;

/// The columns that every table begins with.
pub(super) const OWN_HEADERS: [&str; 2] = ["template", "key"];

/// A column that gives a property.
pub(in crate::formats::records::table) struct BlankColumn {
    pub header: String,
    pub path: Vec<Step>,
    pub holds: Holds,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::formats::records::table) enum Holds {
    Value,
    /// That of another record.
    Key,
    /// The name of the template of an inline record, whose properties need further columns.
    Template,
}

impl BlankColumn {
    /// The descriptions of the properties on its path.
    pub fn meaning(&self) -> String {
        let doc = |(shape, field): &Step| Some(shape.template()?.properties.get(usize::from(field.index))?.doc);
        one_line(&Vec::from_iter(self.path.iter().filter_map(doc)).join(" ")).replace('`', "")
    }

    pub fn is_required(&self) -> bool {
        self.path.iter().all(|(_, field)| field.is_required())
    }
}

pub(in crate::formats::records::table) fn blank_columns(template: &'static Definition) -> Vec<BlankColumn> {
    let (shape, mut columns) = (Shape::Template(template), Vec::new());
    shape.fields().iter().for_each(|field| add_columns(vec![(shape, field)], &mut columns));
    columns
}

pub(super) fn blank_header(template: &'static Definition) -> Vec<String> {
    OWN_HEADERS.map(String::from).into_iter().chain(blank_columns(template).into_iter().map(|it| it.header)).collect()
}

/// The fewest columns that can give a property: its shorthand, what its template requires, or else a key. What
/// the record will own cannot have a key.
fn add_columns(path: Vec<Step>, columns: &mut Vec<BlankColumn>) {
    let holds = match path.last().map(|(_, field)| field.ty) {
        Some(Type::Template(template)) if template.shorthand.is_none() => {
            let (shape, before) = (Shape::Template(template), columns.len());
            if path.iter().all(|(outer, _)| *outer != shape) {
                let required = shape.fields().iter().filter(|inner| inner.is_required());
                required.for_each(|inner| add_columns([&path[..], &[(shape, inner)]].concat(), columns));
            }
            if columns.len() > before {
                return;
            }
            Holds::Key
        }
        // Only reference data can be given as a term.
        Some(Type::Blocks(_, blocks)) if is_given_as_term(blocks) => Holds::Value,
        Some(Type::Blocks(..)) if path.last().is_some_and(is_owned) => Holds::Template,
        Some(Type::Blocks(..)) => Holds::Key,
        _ => Holds::Value,
    };
    let last = match holds {
        Holds::Value => None,
        Holds::Key => Some("ref"),
        Holds::Template => Some("template"),
    };
    let names = path.iter().map(|(_, field)| field.name).chain(last);
    columns.push(BlankColumn { header: Vec::from_iter(names).join("."), path, holds });
}

fn is_owned((shape, field): &Step) -> bool {
    let mut uses = shape.template().into_iter().flat_map(|it| it.plan().uses(field.index));
    uses.any(|(_, binding, _)| matches!(binding.target, TargetPlan::Member(member) if member.owns()))
}
