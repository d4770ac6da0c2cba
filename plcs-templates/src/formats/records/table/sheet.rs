//! One table, surveyed: its header, each row's column map, and the faults that are the table's rather than a row's.

use std::collections::{HashMap, HashSet};

use super::columns::{Branch, ColumnMap, names_shape};
use super::frame::Frame;
use super::grid::{Cell, Grid, Row};
use super::habits::TableHabits;
use super::header::{self, DIRECTIVES, Vocabulary, fold};
use crate::api::jobs::{Finding, Location};
use crate::formats::records::cell_type::CellType;
use crate::formats::records::findings::{error, warning};
use crate::formats::records::options::ReadOptions;
use crate::runtime::definition::Definition;
use crate::runtime::definition::{Field, Shape};
use crate::runtime::messages::quoted;

const MAP_HINT: &str = "--map reads a table with headers of its own";

pub(super) struct Sheet<'a> {
    pub frame: Frame,
    pub options: &'a ReadOptions<'a>,
    /// The template of rows that name none.
    pub template: Option<&'static Definition>,
    /// The index in the grid and the column map of each row that is a record.
    pub records: Vec<(usize, usize)>,
    pub maps: Vec<ColumnMap>,
    pub habits: TableHabits,
    pub findings: Vec<Finding>,
}

impl<'a> Sheet<'a> {
    /// There is none if nothing in the grid looks like a header.
    pub fn new(grid: Grid, vocabulary: &Vocabulary, options: &'a ReadOptions<'a>) -> Option<Self> {
        let namesakes = header::templates_named(options.registry, grid.name());
        let vocabulary = &vocabulary.clone().expecting(namesakes.iter().copied());
        // A sheet of notes may well be called "Project".
        let is_expected = namesakes.iter().any(|it| !it.yields()) || grid.delimiter.is_some();
        let header = match header::find(&grid, vocabulary) {
            Some(found) if found.known >= 2 || is_expected => found.index,
            // One name alone may as well be a word in a sheet of notes.
            Some(found) if options.template.is_some_and(|it| header::fit(grid.row(found.index), it) > 0) => found.index,
            Some(found) if !namesakes.is_empty() && found.known == grid.row(found.index).cells().len() => found.index,
            None if is_expected && (options.template.is_some() || !namesakes.is_empty()) => header::widest_row(&grid),
            _ => return None,
        };
        let template = options.template.or_else(|| best_fit(&namesakes, grid.row(header)));

        let frame = Frame::new(grid, header).with_subheader(vocabulary).ignoring(options.ignored_columns);
        let (records, maps, habits, findings) = Default::default();
        let mut sheet = Self { frame, options, template, records, maps, habits, findings };
        sheet.map_rows();
        sheet.learn_habits();
        let rows = sheet.records.iter().map(|&(index, _)| sheet.frame.grid.row(index));
        let is_number =
            |column| sheet.maps.iter().any(|map| map.cell_types.get(&column).is_some_and(CellType::is_number));
        let (widths, shifted) = sheet.frame.check_widths(rows, is_number);
        let columns = sheet.check_columns(vocabulary, &shifted);
        sheet.findings.extend(sheet.frame.check_title().into_iter().chain(widths).chain(columns));
        Some(sheet)
    }

    /// `record` counts the records of this sheet.
    pub fn locate(&self, record: usize, path: &str) -> Location {
        let Some(&(index, map)) = self.records.get(record) else { return self.frame.grid.origin() };
        let (row, mut branch, mut column) = (self.frame.grid.row(index), &self.maps[map].root, None);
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
        self.frame.grid.location(row.number, column)
    }

    fn map_rows(&mut self) {
        let mut headers: Vec<_> = self.frame.headers.iter().map(|(column, text)| (*column, text.clone())).collect();
        headers.sort_by_cached_key(|(_, text)| if names_shape(text) { fold(text).len() } else { usize::MAX });
        let deciding: Vec<_> = headers.iter().filter(|(_, text)| names_shape(text)).map(|(at, _)| *at).collect();

        let (mut known, mut nameless) = (HashMap::new(), Vec::new());
        for (index, row) in self.frame.body() {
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
            let is_blank =
                row.cells().all(|(column, _)| Some(column) == naming || self.frame.ignored.contains(&column));
            let needs_values = root.shape.is_some_and(|shape| shape.fields().iter().any(Field::is_required));
            let is_directives_alone =
                || row.cells().len() == 1 && root.member(DIRECTIVES).is_some_and(|it| it.filled_column(row).is_some());
            match naming {
                // A blank table has its template filled in, and people copy that further down than they need.
                _ if is_blank && (naming.is_none() || needs_values) => {}
                None if root.shape.is_none() && !is_directives_alone() => nameless.push(row.number),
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
                 after it; {MAP_HINT}"
            );
            let hint = if self.frame.grid.delimiter.is_none() { "; --sheet names the sheets to read" } else { "" };
            self.findings.push(error("missing-template", self.frame.grid.location(first, None), message + hint));
        } else if self.records.is_empty() {
            self.findings.push(self.frame.no_records());
        }
    }

    fn learn_habits(&mut self) {
        for &(index, map) in &self.records {
            let row = self.frame.grid.row(index);
            self.maps[map].cell_types.iter().for_each(|(&column, cell_type)| self.habits.learn(row, column, cell_type));
        }
    }

    /// One finding for each column whose cells have nowhere to go.
    fn check_columns(&self, vocabulary: &Vocabulary, shifted: &HashSet<u64>) -> Vec<Finding> {
        let header = self.frame.header();
        let (mut findings, mut faulty) = (Vec::new(), HashSet::new());
        for &(index, map) in &self.records {
            let (row, map) = (self.frame.grid.row(index), &self.maps[map]);
            // Such a row's fault is the name that it gives, or its length.
            if map.root.shape.is_none() || shifted.contains(&row.number) {
                continue;
            }
            for (column, _) in row.cells().filter(|(column, _)| !self.frame.ignored.contains(column)) {
                let complaint = map.unknown.get(&column);
                if (complaint.is_none() && map.cell_types.contains_key(&column)) || !faulty.insert(column) {
                    continue;
                }
                findings.push(match (self.frame.headers.get(&column), complaint) {
                    (Some(name), Some(complaint)) => {
                        // In a table of several templates the column may be right, and this row wrong to fill it.
                        let is_used = self.maps.iter().any(|other| !other.unknown.contains_key(&column));
                        let location =
                            self.frame.grid.location(if is_used { row } else { header }.number, Some(column));
                        let hint = if faulty.len() == 1 { format!(" ({MAP_HINT})") } else { String::new() };
                        error(
                            "unknown-property",
                            location,
                            format!("the column {} is unknown: {complaint}{hint}", quoted(name)),
                        )
                    }
                    _ => {
                        let message = "the cell has a value, but its column has no header".into();
                        error("header", self.frame.grid.location(row.number, Some(column)), message)
                    }
                });
            }
        }

        let shaped = || self.maps.iter().filter(|map| map.root.shape.is_some());
        for (column, name) in
            self.frame.headers.iter().filter(|(at, name)| !faulty.contains(at) && !vocabulary.knows(name))
        {
            let complaints: Option<Vec<_>> = shaped().map(|map| map.unknown.get(column)).collect();
            if let Some([complaint, ..]) = complaints.as_deref() {
                let message = format!("the empty column {} is unknown: {complaint}", quoted(name));
                findings.push(warning(
                    "unknown-property",
                    self.frame.grid.location(header.number, Some(*column)),
                    message,
                ));
            }
        }
        findings
    }
}

/// Two contexts may each have a template of the sheet's name. The header tells them apart, or else none is chosen.
fn best_fit(namesakes: &[&'static Definition], header: Row<'_>) -> Option<&'static Definition> {
    let best = namesakes.iter().map(|template| header::fit(header, template)).max()?;
    let mut fitting = namesakes.iter().copied().filter(|template| header::fit(header, template) == best);
    fitting.next().filter(|_| fitting.next().is_none())
}
