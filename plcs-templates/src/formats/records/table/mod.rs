//! Records in tables, where a row is a record and a column is a property path.
//!
//! `grids` has `delimited` or `workbook` turn a file into cells, and a `frame` is a grid with its `header` found. A
//! `sheet` works out where its `columns` go, and `rows` makes its records; under a map, `mapped` does both. Either reads
//! its `cells` by the `habits` of each column.

mod cells;
mod columns;
mod delimited;
mod first_map;
mod frame;
mod grid;
mod grids;
mod habits;
pub(crate) mod header;
mod literal;
mod mapped;
mod number_format;
mod rows;
mod sheet;
mod tables;
mod term_table;
mod workbook;
pub(crate) mod write;

pub(crate) use first_map::first_map;
pub(super) use tables::Tables;
pub(crate) use term_table::load_term_table;
