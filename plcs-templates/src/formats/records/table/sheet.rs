//! One table, surveyed: its header, each row's column map, and the faults that are the table's rather than a row's.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::columns::{Branch, ColumnMap, names_shape};
use super::grid::{Cell, Grid, Row, trim};
use super::habits::Habits;
use super::header::{self, Vocabulary, fold};
use crate::api::jobs::{Finding, Location};
use crate::formats::records::findings::{error, warning};
use crate::formats::records::options::ReadOptions;
use crate::runtime::definition::Definition;
use crate::runtime::definition::{Field, Shape};

pub(super) struct Sheet<'a> {
    pub grid: Grid,
    pub options: &'a ReadOptions<'a>,
    /// The template of rows that name none.
    pub template: Option<&'static Definition>,
    /// The text of each column's header, ignored ones aside.
    pub headers: BTreeMap<u32, String>,
    /// The index in the grid and the column map of each row that is a record.
    pub records: Vec<(usize, usize)>,
    pub maps: Vec<ColumnMap>,
    pub habits: BTreeMap<u32, Habits>,
    pub findings: Vec<Finding>,
    /// The index of the header in the grid.
    header: usize,
    ignored: HashSet<u32>,
}

impl<'a> Sheet<'a> {
    /// There is none if nothing in the grid looks like a header.
    pub fn new(grid: Grid, vocabulary: &Vocabulary, options: &'a ReadOptions<'a>) -> Option<Self> {
        let namesakes = header::templates_named(options.registry, grid.name());
        let is_expected = !namesakes.is_empty() || grid.delimiter.is_some();
        let header = match header::find(&grid, vocabulary) {
            Some(found) if found.known >= 2 || is_expected => found.index,
            // One name alone may as well be a word in a sheet of notes.
            Some(found) if options.template.is_some_and(|it| header::fit(grid.row(found.index), it) > 0) => found.index,
            None if is_expected && (options.template.is_some() || !namesakes.is_empty()) => widest_row(&grid),
            _ => return None,
        };
        let template = options.template.or_else(|| best_fit(&namesakes, grid.row(header)));

        let (mut headers, mut ignored) = (BTreeMap::new(), HashSet::new());
        for (column, cell) in grid.row(header).cells() {
            let text = match cell {
                Cell::Text(text) | Cell::Date(text) | Cell::Unusable(text) => trim(text).to_owned(),
                Cell::Number(number, _) => number.to_string(),
            };
            if options.ignored_columns.iter().any(|name| fold(name) == fold(&text)) {
                ignored.insert(column);
            } else {
                headers.insert(column, text);
            }
        }
        let (records, maps, habits, findings) = Default::default();
        let mut sheet = Self { grid, options, template, headers, records, maps, habits, findings, header, ignored };
        sheet.map_rows();
        sheet.learn_habits();
        let found = [sheet.check_title(), sheet.check_widths(), sheet.check_columns(vocabulary)];
        sheet.findings.extend(found.into_iter().flatten());
        Some(sheet)
    }

    /// `record` counts the records of this sheet.
    pub fn locate(&self, record: usize, path: &str) -> Location {
        let Some(&(index, map)) = self.records.get(record) else { return self.grid.origin() };
        let (row, mut branch, mut column) = (self.grid.row(index), &self.maps[map].root, None);
        for step in path.split('.').filter(|step| !step.is_empty()) {
            // Empty items are left out of a record, so the numbers in a path skip them.
            let item = |number: usize| branch.items.values().filter(|it| it.filled_column(row).is_some()).nth(number);
            let inner: Option<&Branch> = match step.parse::<usize>() {
                Ok(1) if branch.items.is_empty() => Some(branch),
                Ok(number) => number.checked_sub(1).and_then(item),
                Err(_) => item(0).unwrap_or(branch).member(step),
            };
            let Some(inner) = inner else { break };
            let empty = || inner.items.values().next().unwrap_or(inner).columns.first().copied();
            (branch, column) = (inner, inner.filled_column(row).or_else(empty).or(column));
        }
        self.grid.location(row.number, column)
    }

    fn map_rows(&mut self) {
        let mut headers: Vec<_> = self.headers.iter().map(|(column, text)| (*column, text.clone())).collect();
        headers.sort_by_cached_key(|(_, text)| if names_shape(text) { fold(text).len() } else { usize::MAX });
        let deciding: Vec<_> = headers.iter().filter(|(_, text)| names_shape(text)).map(|(at, _)| *at).collect();

        let (header, mut known, mut nameless) = (self.grid.row(self.header), HashMap::new(), Vec::new());
        for (index, row) in self.grid.rows().enumerate().skip(self.header + 1) {
            // Joined files and printed reports repeat their header.
            if row.cells().eq(header.cells()) {
                continue;
            }
            let names: Vec<_> = deciding.iter().map(|&column| row.get(column).map(Cell::text)).collect();
            let map = *known.entry(names).or_insert_with(|| {
                self.maps.push(ColumnMap::new(
                    &headers,
                    row,
                    self.template.map(Shape::Template),
                    self.options.registry,
                ));
                self.maps.len() - 1
            });
            let root = &self.maps[map].root;
            let naming = ["template", "block"].into_iter().find_map(|name| root.member(name)?.filled_column(row));
            let is_blank = row.cells().all(|(column, _)| Some(column) == naming || self.ignored.contains(&column));
            let needs_values = root.shape.is_some_and(|shape| shape.fields().iter().any(Field::is_required));
            match naming {
                // A blank table has its template filled in, and people copy that further down than they need.
                _ if is_blank && (naming.is_none() || needs_values) => {}
                None if root.shape.is_none() => nameless.push(row.number),
                _ => self.records.push((index, map)),
            }
        }

        if let Some(&first) = nameless.first() {
            let rows = if nameless.len() > 1 {
                format!("this row and {} more", nameless.len() - 1)
            } else {
                "this row".into()
            };
            let message = format!(
                "nothing names the template of {rows}; fill a `template` column, pass --template, or name the sheet \
                 after it"
            );
            let hint = if self.grid.delimiter.is_none() { "; --sheet names the sheets to read" } else { "" };
            self.findings.push(error("missing-template", self.grid.location(first, None), message + hint));
        } else if self.records.is_empty() {
            let message = "there are no records under the header".into();
            self.findings.push(warning("empty-input", self.grid.location(header.number, None), message));
        }
    }

    fn learn_habits(&mut self) {
        for &(index, map) in &self.records {
            let row = self.grid.row(index);
            for (column, cell) in row.cells() {
                if let (Some(&cell_type), Some(text)) = (self.maps[map].cell_types.get(&column), cell.text()) {
                    self.habits.entry(column).or_default().learn(cell_type, text, row.number);
                }
            }
        }
    }

    /// What stands above the header is a title, but a row as full as a record may be one that has strayed.
    fn check_title(&self) -> Vec<Finding> {
        let header = self.grid.row(self.header);
        let is_full = |row: &Row<'_>| row.cells().len() >= 2 && row.cells().len() * 2 > header.cells().len();
        let skipped = self.grid.rows().take(self.header).find(is_full);
        let message = format!("skipped as part of the title, since the header is in row {}", header.number);
        Vec::from_iter(skipped.map(|row| warning("header", self.grid.location(row.number, None), message)))
    }

    /// A delimiter too many or too few moves the cells after it into the wrong columns.
    fn check_widths(&self) -> Vec<Finding> {
        let Some(expected) = self.grid.row(self.header).width else { return Vec::new() };
        let rows = || self.records.iter().map(|&(index, _)| self.grid.row(index));
        let fact =
            |row: Row<'_>| format!("the row has {} cells, but the header has {expected}", row.width.unwrap_or(0));
        let at = |row: Row<'_>| self.grid.location(row.number, None);
        let mut findings = Vec::new();

        let advice = "put quotes around a cell that holds the delimiter";
        let (is_shifted, mut has_warned) = (self.shifted_rows(), false);
        for row in rows().filter(|row| row.width > Some(expected)) {
            if is_shifted(row) {
                findings.push(error("row-length", at(row), format!("{}; {advice}", fact(row))));
            } else if !std::mem::replace(&mut has_warned, true) {
                findings.push(warning("row-length", at(row), format!("{}, and so do the rest; {advice}", fact(row))));
            }
        }
        let named = self.headers.last_key_value().map(|(last, _)| last + 1);
        if let Some(row) = rows().find(|row| row.width < named) {
            let message = format!("{}; the last columns of such rows are taken to be empty", fact(row));
            findings.push(warning("row-length", at(row), message));
        }
        findings
    }

    /// Tells the rows that are too long from those of programs that end every row but the header with a delimiter.
    fn shifted_rows(&self) -> impl Fn(Row<'_>) -> bool {
        let expected = self.grid.row(self.header).width;
        let widths = || self.records.iter().map(|&(index, _)| self.grid.row(index).width);
        let is_even = widths().zip(widths().skip(1)).all(|(width, next)| width == next);
        move |row| row.width > expected && (!is_even || row.cells().any(|(column, _)| Some(column) >= expected))
    }

    /// One finding for each column whose cells have nowhere to go.
    fn check_columns(&self, vocabulary: &Vocabulary) -> Vec<Finding> {
        let header = self.grid.row(self.header);
        let (mut findings, mut faulty, is_shifted) = (Vec::new(), HashSet::new(), self.shifted_rows());
        for &(index, map) in &self.records {
            let (row, map) = (self.grid.row(index), &self.maps[map]);
            // Such a row's fault is the name that it gives, or its length.
            if map.root.shape.is_none() || is_shifted(row) {
                continue;
            }
            for (column, _) in row.cells().filter(|(column, _)| !self.ignored.contains(column)) {
                let complaint = map.unknown.get(&column);
                if (complaint.is_none() && map.cell_types.contains_key(&column)) || !faulty.insert(column) {
                    continue;
                }
                findings.push(match (self.headers.get(&column), complaint) {
                    (Some(name), Some(complaint)) => {
                        // In a table of several templates the column may be right, and this row wrong to fill it.
                        let is_used = self.maps.iter().any(|other| !other.unknown.contains_key(&column));
                        let location = self.grid.location(if is_used { row } else { header }.number, Some(column));
                        error("unknown-property", location, format!("the column {name:?} is unknown: {complaint}"))
                    }
                    _ => {
                        let message = "the cell has a value, but its column has no header".into();
                        error("header", self.grid.location(row.number, Some(column)), message)
                    }
                });
            }
        }

        let shaped = || self.maps.iter().filter(|map| map.root.shape.is_some());
        for (column, name) in self.headers.iter().filter(|(at, name)| !faulty.contains(at) && !vocabulary.knows(name)) {
            let complaints: Option<Vec<_>> = shaped().map(|map| map.unknown.get(column)).collect();
            if let Some([complaint, ..]) = complaints.as_deref() {
                let message = format!("the empty column {name:?} is unknown: {complaint}");
                findings.push(warning("unknown-property", self.grid.location(header.number, Some(*column)), message));
            }
        }
        findings
    }
}

fn widest_row(grid: &Grid) -> usize {
    let widths = grid.rows().take(header::SEARCHED_ROWS).map(|row| std::cmp::Reverse(row.cells().len()));
    widths.enumerate().min_by_key(|&(_, width)| width).map_or(0, |(index, _)| index)
}

/// Two contexts may each have a template of the sheet's name. The header tells them apart, or else none is chosen.
fn best_fit(namesakes: &[&'static Definition], header: Row<'_>) -> Option<&'static Definition> {
    let best = namesakes.iter().map(|template| header::fit(header, template)).max()?;
    let mut fitting = namesakes.iter().copied().filter(|template| header::fit(header, template) == best);
    fitting.next().filter(|_| fitting.next().is_none())
}
