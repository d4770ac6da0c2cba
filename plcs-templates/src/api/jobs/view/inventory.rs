//! The instances of a file, standing apart from its graph.

use super::measure::Measure;
use crate::runtime::definition::Shape;

/// The place of a row in [`Inventory::rows`].
pub(crate) type RowIndex = u32;

#[derive(Default)]
pub(crate) struct Inventory {
    /// The columns of each are its fields, and then its ports.
    pub tables: Vec<Shape>,
    /// First the instances that `check` counts, and then whatever else they hold or refer to.
    pub rows: Vec<Row>,
    pub counted: usize,
    /// Each in its short form.
    pub terms: Vec<String>,
    pub measures: Vec<Measure>,
}

pub(crate) struct Row {
    pub table: usize,
    pub line: u64,
    /// Whether it belongs to the row that has it as a value.
    pub is_inline: bool,
    pub is_identified: bool,
    /// Each with its column, ascending.
    pub items: Vec<(usize, Item)>,
}

/// One value in a row.
pub(crate) enum Item {
    Text(Box<str>),
    /// A text and its language.
    Localized(Box<(String, String)>),
    /// With its place in [`Inventory::measures`].
    Real(f64, usize),
    Integer(i64, usize),
    Boolean(bool),
    /// A place in [`Inventory::terms`].
    Term(usize),
    Link(RowIndex),
    /// All the values that another row has in this column. Many versions of a document may share one long list.
    SameAs(RowIndex),
}
