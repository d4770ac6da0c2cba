//! A grid with its header found, and the faults of its layout.

use std::collections::{BTreeMap, HashSet};
use std::ops::Range;

use super::grid::{Cell, Grid, Row, trim};
use super::header::{Vocabulary, fold};
use crate::api::jobs::{Finding, Location};
use crate::formats::records::durations;
use crate::formats::records::findings::{error, warning};
use crate::formats::records::numbers::{self, Numeral};

pub(super) struct Frame {
    pub grid: Grid,
    /// The text of each column's header, ignored ones aside.
    pub headers: BTreeMap<u32, String>,
    pub ignored: HashSet<u32>,
    /// The indices of the header's rows in the grid.
    header: Range<usize>,
}

impl Frame {
    pub fn new(grid: Grid, header: usize) -> Self {
        let text = |cell| match cell {
            Cell::Text(text) | Cell::Date(text) | Cell::Unusable(text) => trim(text).to_owned(),
            Cell::Number(number, _) | Cell::Duration(number) => number.to_string(),
        };
        let headers = grid.row(header).cells().map(|(column, cell)| (column, text(cell))).collect();
        Self { grid, headers, ignored: HashSet::new(), header: header..header + 1 }
    }

    /// Reads a header of two rows, in which `associatedWith` spans `partNumber` and `serialNumber`, as one of paths.
    #[must_use]
    pub fn with_subheader(mut self, vocabulary: &Vocabulary) -> Self {
        let Some(row) = self.grid.rows().nth(self.header.end) else { return self };
        let own = || row.cells().filter(|(column, cell)| self.headers.get(column).map(String::as_str) != cell.text());
        let is_name = |cell: Cell<'_>| cell.text().is_some_and(|text| vocabulary.is_member(text));
        let is_spanned = own().any(|(column, _)| !self.headers.contains_key(&column));
        if is_spanned && row.cells().all(|(_, cell)| cell.text().is_some()) && own().all(|(_, cell)| is_name(cell)) {
            let path = |(column, cell): (u32, Cell<'_>)| {
                let group = self.headers.range(..=column).next_back().map(|(_, group)| group.as_str());
                (column, Vec::from_iter(group.into_iter().chain(cell.text())).join("."))
            };
            let paths: Vec<_> = own().map(path).collect();
            self.headers.extend(paths);
            self.header.end += 1;
        }
        self
    }

    #[must_use]
    pub fn ignoring(mut self, names: &[String]) -> Self {
        let ignored = self.headers.extract_if(.., |_, text| names.iter().any(|name| fold(name) == fold(text)));
        self.ignored = ignored.map(|(column, _)| column).collect();
        self
    }

    pub fn header(&self) -> Row<'_> {
        self.grid.row(self.header.start)
    }

    /// The place of a column's header, or of the whole header.
    pub fn at_header(&self, column: Option<u32>) -> Location {
        self.grid.location(self.header().number, column)
    }

    /// The rows under the header, with their indices. Joined files and printed reports repeat their header.
    pub fn body(&self) -> impl Iterator<Item = (usize, Row<'_>)> {
        let is_header = |row: Row<'_>| self.header.clone().any(|index| row.cells().eq(self.grid.row(index).cells()));
        self.grid.rows().enumerate().skip(self.header.end).filter(move |&(_, row)| !is_header(row))
    }

    pub fn no_records(&self) -> Finding {
        warning("empty-input", self.at_header(None), "there are no records under the header".into())
    }

    /// What stands above the header is a title, but a row as full as a record may be one that has strayed.
    pub fn check_title(&self) -> Option<Finding> {
        let header = self.header();
        let is_full = |row: &Row<'_>| row.cells().len() >= 2 && row.cells().len() * 2 > header.cells().len();
        let skipped = self.grid.rows().take(self.header.start).find(is_full)?;
        let message = format!("skipped as part of the title, since the header is in row {}", header.number);
        Some(warning("header", self.grid.location(skipped.number, None), message))
    }

    /// A delimiter too many or too few moves the cells after it into the wrong columns. Returns the findings about
    /// `rows`, and the numbers of those that are refused.
    pub fn check_widths<'a>(
        &self,
        rows: impl Iterator<Item = Row<'a>> + Clone,
        is_number: impl Fn(u32) -> bool,
    ) -> (Vec<Finding>, HashSet<u64>) {
        let (mut findings, mut refused) = (Vec::new(), HashSet::new());
        let Some(expected) = self.header().width else { return (findings, refused) };
        let fact = |row: Row<'_>| match row.width.unwrap_or(0) {
            1 => format!("the row has 1 cell, but the header has {expected}"),
            width => format!("the row has {width} cells, but the header has {expected}"),
        };
        let at = |row: Row<'_>| self.grid.location(row.number, None);
        let split = |row| split_number(row, &is_number).filter(|_| self.grid.delimiter == Some(b','));

        // Some programs end every row but the header with a delimiter. A row in which no number is split proves that.
        let is_trailing = rows.clone().zip(rows.clone().skip(1)).all(|(row, next)| row.width == next.width)
            && rows.clone().any(|row| split(row).is_none());
        let advice = "put quotes around a cell that holds the delimiter";
        for row in rows.clone().filter(|row| row.width > Some(expected)) {
            if !is_trailing || row.cells().any(|(column, _)| column >= expected) {
                let remedy = split(row).map_or(advice.into(), |number| {
                    format!(
                        "if {number} is one number, put quotes around it, and if two, end the header with a comma too"
                    )
                });
                let message = format!("{}; {remedy}", fact(row));
                findings.push(error("row-length", at(row), message));
                refused.insert(row.number);
            } else if findings.len() == refused.len() {
                findings.push(warning("row-length", at(row), format!("{}, and so do the rest; {advice}", fact(row))));
            }
        }
        let named = self.headers.last_key_value().map(|(last, _)| last + 1);
        if let Some(row) = rows.clone().find(|row| row.width < named) {
            let message = format!("{}; the last columns of such rows are taken to be empty", fact(row));
            findings.push(warning("row-length", at(row), message));
        }
        (findings, refused)
    }
}

/// The first number with its thousands set off that two of a row's cells would make, with their comma.
fn split_number(row: Row<'_>, is_number: impl Fn(u32) -> bool) -> Option<String> {
    row.cells().filter(|&(column, _)| is_number(column)).find_map(|(column, cell)| {
        let (Cell::Text(start), Cell::Text(end)) = (cell, row.get(column + 1)?) else { return None };
        let joined = format!("{},{end}", trim(start));
        let is_grouped = matches!(
            numbers::read(trim(&joined)),
            Numeral::Either(..) | Numeral::Proves(numbers::DecimalMark::Point, _)
        );
        (is_grouped || durations::seconds(trim(&joined)).is_some()).then_some(joined)
    })
}
