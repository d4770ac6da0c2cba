//! The cells of one table, whatever file they came from. Empty cells and empty rows are not kept.

use std::ops::Range;

use super::number_format::NumberFormat;
use crate::api::jobs::Location;

pub(super) struct Grid {
    /// The file and the sheet.
    origin: Location,
    /// What separated the cells, if the file was text.
    pub delimiter: Option<u8>,
    /// The number formats that cells refer to.
    pub formats: Vec<NumberFormat>,
    text: String,
    cells: Vec<(u32, PackedCell)>,
    rows: Vec<PackedRow>,
}

struct PackedRow {
    number: u64,
    cells: Range<usize>,
    width: Option<u32>,
}

enum PackedCell {
    Text(Range<usize>),
    Number(f64, usize),
    Date(Range<usize>),
    Duration(f64),
    Unusable(Range<usize>),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cell<'a> {
    /// With any spaces around it.
    Text(&'a str),
    /// A number cell, and the index of its format.
    Number(f64, usize),
    /// A date cell, in ISO 8601.
    Date(&'a str),
    /// A length of time, or a time with no date, in seconds.
    Duration(f64),
    /// A cell that no property can take, and why.
    Unusable(&'a str),
}

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    /// The line or the row in the file, from 1.
    pub number: u64,
    /// How many cells a line of text had, empty ones included.
    pub width: Option<u32>,
    cells: &'a [(u32, PackedCell)],
    text: &'a str,
}

impl Grid {
    pub fn new(file: &str, sheet: Option<&str>, delimiter: Option<u8>) -> Self {
        let origin = Location { file: file.into(), sheet: sheet.map(Into::into), in_table: true, line: 0, column: 0 };
        Self { origin, delimiter, formats: Vec::new(), text: String::new(), cells: Vec::new(), rows: Vec::new() }
    }

    /// The cells come in order of column, counted from 0.
    pub fn push_row<'a>(&mut self, number: u64, width: Option<u32>, cells: impl Iterator<Item = (u32, Cell<'a>)>) {
        let first = self.cells.len();
        for (column, cell) in cells {
            let mut keep = |text: &str| {
                self.text.push_str(text);
                self.text.len() - text.len()..self.text.len()
            };
            let stored = match cell {
                Cell::Text(text) if trim(text).is_empty() => continue,
                Cell::Text(text) => PackedCell::Text(keep(text)),
                Cell::Number(number, format) => PackedCell::Number(number, format),
                Cell::Date(text) => PackedCell::Date(keep(text)),
                Cell::Duration(seconds) => PackedCell::Duration(seconds),
                Cell::Unusable(why) => PackedCell::Unusable(keep(why)),
            };
            self.cells.push((column, stored));
        }
        if self.cells.len() > first {
            self.rows.push(PackedRow { number, cells: first..self.cells.len(), width });
        }
    }

    /// Empties the text cells that `is_cleared` holds for.
    pub fn clear_texts(&mut self, is_cleared: impl Fn(&str) -> bool) {
        let is_kept = |(_, cell): &(u32, PackedCell)| match cell {
            PackedCell::Text(range) => !is_cleared(trim(&self.text[range.clone()])),
            _ => true,
        };
        let mut cells = std::mem::take(&mut self.cells).into_iter();
        self.rows.retain_mut(|row| {
            let first = self.cells.len();
            self.cells.extend(cells.by_ref().take(row.cells.len()).filter(is_kept));
            row.cells = first..self.cells.len();
            !row.cells.is_empty()
        });
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let PackedRow { number, ref cells, width } = self.rows[index];
        Row { number, width, cells: &self.cells[cells.clone()], text: &self.text }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        (0..self.len()).map(|index| self.row(index))
    }

    /// The sheet's name, or else the file's.
    pub fn name(&self) -> &str {
        let stem = || std::path::Path::new(&self.origin.file).file_stem()?.to_str();
        self.origin.sheet.as_deref().or_else(stem).unwrap_or_default()
    }

    /// The table as a whole.
    pub fn origin(&self) -> Location {
        self.origin.clone()
    }

    pub fn location(&self, row: u64, column: Option<u32>) -> Location {
        Location { line: row, column: column.map_or(0, |column| u64::from(column) + 1), ..self.origin.clone() }
    }
}

impl<'a> Row<'a> {
    pub fn get(self, column: u32) -> Option<Cell<'a>> {
        let index = self.cells.binary_search_by_key(&column, |(at, _)| *at).ok()?;
        Some(self.cell(&self.cells[index].1))
    }

    pub fn cells(self) -> impl ExactSizeIterator<Item = (u32, Cell<'a>)> {
        self.cells.iter().map(move |(column, stored)| (*column, self.cell(stored)))
    }

    fn cell(self, stored: &PackedCell) -> Cell<'a> {
        match stored {
            PackedCell::Text(range) => Cell::Text(&self.text[range.clone()]),
            PackedCell::Number(number, format) => Cell::Number(*number, *format),
            PackedCell::Date(range) => Cell::Date(&self.text[range.clone()]),
            PackedCell::Duration(seconds) => Cell::Duration(*seconds),
            PackedCell::Unusable(range) => Cell::Unusable(&self.text[range.clone()]),
        }
    }
}

impl<'a> Cell<'a> {
    /// Without the spaces around it, if it is a text cell.
    pub fn text(self) -> Option<&'a str> {
        if let Self::Text(text) = self { Some(trim(text)) } else { None }
    }
}

/// White space, and the invisible characters that pasting and joining files leave behind.
pub(super) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{FEFF}' | '\u{200B}' | '\u{200E}' | '\u{200F}')
}

pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(is_blank)
}
