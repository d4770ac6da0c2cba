//! The cells of one sheet as its file stores them, before they become a grid.

use std::collections::BTreeMap;

use calamine::{Data, Dimensions};

use super::times::{self, Time};
use crate::api::jobs::Finding;
use crate::formats::records::findings::warning;
use crate::formats::records::table::grid::{Cell, Grid, trim};
use crate::formats::records::table::number_format::NumberFormat;

/// A row and a column, both from 0.
pub(super) type Position = (u32, u32);

pub(super) struct StoredSheet {
    /// By row and then column.
    pub cells: BTreeMap<u32, BTreeMap<u32, StoredCell>>,
    pub formats: Vec<NumberFormat>,
    pub merges: Vec<Dimensions>,
    /// Each with its rule.
    warnings: Vec<(Position, &'static str, &'static str)>,
    /// The cells that hold an error such as `#N/A`, with its code.
    errors: Vec<(Position, String)>,
    is_1904: bool,
}

#[derive(Clone)]
pub(super) enum StoredCell {
    Text(String),
    Number(f64, usize),
    Date(String),
    Duration(f64),
    Unusable(String),
}

impl StoredCell {
    /// Whether it has a value that is not the one which its merged range shows.
    fn is_hidden_by(&self, shown: &Self) -> bool {
        match (self, shown) {
            (Self::Text(text), _) if trim(text).is_empty() => false,
            (Self::Text(own), Self::Text(shown)) | (Self::Date(own), Self::Date(shown)) => trim(own) != trim(shown),
            (Self::Number(own, _), Self::Number(shown, _)) | (Self::Duration(own), Self::Duration(shown)) => {
                own != shown
            }
            (_, Self::Unusable(_)) => false,
            _ => true,
        }
    }
}

impl StoredSheet {
    pub fn new(formats: Vec<NumberFormat>, is_1904: bool, merges: Vec<Dimensions>) -> Self {
        Self { cells: BTreeMap::new(), formats, merges, warnings: Vec::new(), errors: Vec::new(), is_1904 }
    }

    /// `format` is an index into the sheet's formats.
    pub fn set(&mut self, position: Position, value: Data, format: usize) {
        let cell = match value {
            Data::Empty => return,
            Data::Int(value) => StoredCell::Number(value as f64, format),
            Data::Float(value) => StoredCell::Number(value, format),
            Data::String(text) => StoredCell::Text(text),
            Data::Bool(value) => StoredCell::Text(if value { "TRUE" } else { "FALSE" }.into()),
            Data::DateTime(serial) => {
                let format = self.formats.get(format).unwrap_or(&NumberFormat::General);
                self.time(position, times::from_serial(&serial, self.is_1904, format))
            }
            Data::DateTimeIso(text) => self.time(position, Ok(times::from_iso_date(text))),
            Data::DurationIso(text) => self.time(position, times::from_iso_duration(&text)),
            Data::Error(code) => return self.put_error(position, code.to_string()),
        };
        self.put(position, cell);
    }

    pub fn put(&mut self, (row, column): Position, cell: StoredCell) {
        self.cells.entry(row).or_default().insert(column, cell);
    }

    fn put_error(&mut self, position: Position, code: String) {
        self.put(position, StoredCell::Unusable(format!("the cell holds the error {code}")));
        self.errors.push((position, code));
    }

    pub fn clear_errors(&mut self, is_cleared: impl Fn(&str) -> bool) {
        for ((row, column), _) in self.errors.iter().filter(|(_, code)| is_cleared(code)) {
            self.cells.entry(*row).or_default().remove(column);
        }
    }

    pub fn warn(&mut self, position: Position, rule: &'static str, message: &'static str) {
        self.warnings.push((position, rule, message));
    }

    fn time(&mut self, position: Position, time: Result<Time, String>) -> StoredCell {
        match time {
            Ok(Time::Date { text, is_rounded }) => {
                if is_rounded && self.warnings.iter().all(|&(_, rule, _)| rule != times::ROUNDED) {
                    self.warn(position, times::ROUNDED, "times are rounded to the second, as their cells show them");
                }
                StoredCell::Date(text)
            }
            Ok(Time::Duration { seconds }) => StoredCell::Duration(seconds),
            Err(why) => StoredCell::Unusable(why),
        }
    }

    /// Returns the warnings.
    pub fn fill(mut self, grid: &mut Grid) -> Vec<Finding> {
        self.spread_merges();
        grid.formats = self.formats;
        for (number, row) in self.cells {
            let row = row.iter().map(|(&column, content)| match content {
                StoredCell::Text(text) => (column, Cell::Text(text)),
                StoredCell::Number(number, format) => (column, Cell::Number(*number, *format)),
                StoredCell::Date(text) => (column, Cell::Date(text)),
                StoredCell::Duration(seconds) => (column, Cell::Duration(*seconds)),
                StoredCell::Unusable(why) => (column, Cell::Unusable(why)),
            });
            grid.push_row(u64::from(number) + 1, None, row);
        }
        let finding = |((row, column), rule, message): (Position, _, &str)| {
            warning(rule, grid.location(u64::from(row) + 1, Some(column)), message.into())
        };
        self.warnings.into_iter().map(finding).collect()
    }

    /// A cell that is merged down over several rows says its value for each of them.
    fn spread_merges(&mut self) {
        for merged in self.merges.iter().filter(|it| it.start.0 < it.end.0) {
            let (top, column) = merged.start;
            let Some(content) = self.cells.get(&top).and_then(|row| row.get(&column)).cloned() else { continue };
            for (_, row) in self.cells.range_mut(top..=merged.end.0) {
                let cell = row.entry(column).or_insert_with(|| content.clone());
                *cell = if cell.is_hidden_by(&content) {
                    let why = "the cell is merged with the one above, but hides another value; unmerge it to see both";
                    StoredCell::Unusable(why.into())
                } else {
                    content.clone()
                };
            }
        }
    }
}
