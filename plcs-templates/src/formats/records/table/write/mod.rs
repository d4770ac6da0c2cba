//! Writes tables that `build` reads back: records, or a blank table for a template.

mod blank;
mod csv;
mod flat;
mod xlsx;

pub(super) use blank::{BlankColumn, Holds, blank_columns};
pub(crate) use csv::{blank_csv, write_csv};
pub(crate) use flat::FlatTable;
pub(crate) use xlsx::{WorkbookWriter, blank_workbook};
