//! A table that is read through a map: each row gives each of the map's records.

use std::borrow::Cow;
use std::collections::BTreeSet;

use plcs_psm::suggest::nearest;

use super::cells::CellReader;
use super::frame::Frame;
use super::grid::{Cell, Grid, Row};
use super::habits::TableHabits;
use super::header::{self, Vocabulary, fold};
use crate::api::jobs::{Event, Finding, Location, Severity};
use crate::api::records::Raw;
use crate::formats::records::cell_type::CellType;
use crate::formats::records::findings::{error, warning};
use crate::formats::records::map::{Pattern, RecordMap, UNKNOWN};
use crate::formats::records::options::ReadOptions;
use crate::runtime::messages::quoted;

pub(super) struct MappedSheet<'a> {
    frame: Frame,
    map: &'a RecordMap,
    options: &'a ReadOptions<'a>,
    /// The column of each of the map's mentions.
    columns: Vec<u32>,
    /// For each of the map's records, the columns that it uses, and those of them that no other does.
    uses: Vec<(BTreeSet<u32>, Vec<u32>)>,
    /// The indices in the grid of the rows that give records.
    rows: Vec<usize>,
    habits: TableHabits,
    findings: Vec<Finding>,
}

impl<'a> MappedSheet<'a> {
    /// There is none if the grid seems not to be meant, which cannot be so if it `is_alone`.
    pub fn new(
        grid: Grid,
        map: &'a RecordMap,
        vocabulary: &Vocabulary,
        is_alone: bool,
        options: &'a ReadOptions<'a>,
    ) -> Option<Self> {
        let header = match header::find(&grid, vocabulary) {
            // One name alone may as well be a word in a sheet of notes.
            Some(found) if is_alone || found.known >= vocabulary.len().min(2) => found.index,
            None if is_alone => header::widest_row(&grid),
            _ => return None,
        };
        let frame = Frame::new(grid, header).ignoring(options.ignored_columns);
        let (columns, uses, rows, habits, findings) = Default::default();
        let mut sheet = Self { frame, map, options, columns, uses, rows, habits, findings };
        sheet.find_columns();
        if sheet.findings.iter().all(|finding| finding.severity == Severity::Warning) {
            sheet.survey_rows();
        }
        Some(sheet)
    }

    pub fn extent(&self) -> usize {
        self.rows.len() * self.map.records.len()
    }

    /// Emits the records, with positions from `start`.
    pub fn read(&self, start: u64, emit: &mut dyn FnMut(Event<'_>)) {
        self.findings.iter().for_each(|finding| emit(Event::Finding(finding.clone())));
        let mut cells = CellReader::new(&self.frame, &self.habits, self.options);
        let origin = self.frame.grid.origin().to_string();
        for (first, &index) in (start..).step_by(self.map.records.len()).zip(&self.rows) {
            let view = self.view(index);
            cells.start_row(view.row);
            for (position, (record, pattern)) in (first..).zip(self.map.records.iter().enumerate()) {
                if view.gives(record) {
                    let raw = view.fill(pattern, &origin, &mut cells).unwrap_or(Raw::Null);
                    cells.emit(position, raw, emit);
                }
            }
            for (column, _) in view.row.cells().filter(|&(column, _)| view.strands(column)) {
                cells.warn_once(column, "unused-value", || {
                    "the value is left out, as each record that takes it has its own columns empty in this row".into()
                });
            }
            cells.flush(emit);
        }
    }

    /// `position` counts the records of this sheet, with those that were skipped.
    pub fn locate(&self, position: usize, path: &str) -> Location {
        let (row, record) = (position / self.map.records.len(), position % self.map.records.len());
        let Some(&index) = self.rows.get(row) else { return self.frame.grid.origin() };
        let (view, mut pattern, mut column) = (self.view(index), &self.map.records[record], None);
        for step in path.split('.').filter(|step| !step.is_empty()) {
            // Empty items are left out of a record, so the numbers in a path skip them.
            let item = |number: usize| match pattern {
                Pattern::List(items) => items.iter().filter(|it| view.presence(it) != Presence::Absent).nth(number),
                single => (number == 0).then_some(single),
            };
            let inner = match step.parse::<usize>() {
                Ok(number) => number.checked_sub(1).and_then(item),
                Err(_) => item(0).and_then(|first| first.member(step)),
            };
            let Some(inner) = inner else { break };
            (pattern, column) = (inner, self.first_column(inner));
        }
        self.frame.grid.location(view.row.number, column)
    }

    fn first_column(&self, pattern: &Pattern) -> Option<u32> {
        match pattern {
            Pattern::Fixed(_) => None,
            Pattern::Cell(mention) => Some(self.columns[*mention]),
            Pattern::List(items) => items.iter().find_map(|item| self.first_column(item)),
            Pattern::Record { members, .. } => members.iter().find_map(|(_, inner)| self.first_column(inner)),
        }
    }

    fn view(&self, index: usize) -> MappedRow<'_> {
        MappedRow { sheet: self, row: self.frame.grid.row(index) }
    }

    fn find_columns(&mut self) {
        let mut reported = BTreeSet::new();
        for mention in &self.map.mentions {
            match self.column_named(&mention.header) {
                Ok(column) => self.columns.push(column),
                Err(fault) if reported.insert(&mention.header) => self.findings.push(*fault),
                Err(_) => {}
            }
        }
    }

    /// The header that is spelt so, or else the one that differs only as headers may.
    fn column_named(&self, name: &str) -> Result<u32, Box<Finding>> {
        let headers = &self.frame.headers;
        let all = |fits: &dyn Fn(&str) -> bool| Vec::from_iter(headers.iter().filter(|it| fits(it.1)).map(|it| *it.0));
        let is_used = |header: &str| self.map.mentions.iter().any(|it| fold(&it.header) == fold(header));
        let exact = all(&|header| header == name);
        let (column, message) = match if exact.is_empty() { all(&|it| fold(it) == fold(name)) } else { exact }[..] {
            [only] => return Ok(only),
            [_, second, ..] => (Some(second), "but the table has two; rename one of them".into()),
            [] if name == UNKNOWN => {
                (None, "so it is unfinished; in place of each, give a header or a fixed value".into())
            }
            [] => match nearest(name, headers.values().map(String::as_str).filter(|it| !is_used(it))) {
                Some(meant) => (None, format!("which the table lacks; did you mean {}?", quoted(meant))),
                None => {
                    (None, format!("which the table lacks; it has {}", listed(headers.values().map(|it| quoted(it)))))
                }
            },
        };
        let message = format!("the map names the column {}, {message}", quoted(name));
        Err(Box::new(error("map", self.frame.at_header(column), message)))
    }

    fn survey_rows(&mut self) {
        let mentions = || self.map.mentions.iter().zip(self.columns.iter().copied());
        for record in 0..self.map.records.len() {
            let all: BTreeSet<_> =
                mentions().filter(|(mention, _)| mention.record == record).map(|(_, column)| column).collect();
            let is_own = |&column: &u32| mentions().all(|(mention, used)| used != column || mention.record == record);
            self.uses.push((all.clone(), all.into_iter().filter(is_own).collect()));
        }

        let mut left_out = BTreeSet::from_iter(self.frame.headers.keys().copied());
        for (index, row) in self.frame.body() {
            left_out.extend(row.cells().map(|(column, _)| column));
            self.rows.extend(self.columns.iter().any(|&column| row.get(column).is_some()).then_some(index));
            mentions().for_each(|(mention, column)| self.habits.learn(row, column, &mention.cell_type));
        }
        left_out.retain(|column| !self.columns.contains(column) && !self.frame.ignored.contains(column));

        let rows = self.rows.iter().map(|&index| self.frame.grid.row(index));
        // A number that is split in a column which is left out still moves the cells after it.
        let is_number = |column| mentions().all(|(mention, used)| used != column || mention.cell_type.is_number());
        self.findings.extend(self.frame.check_title());
        self.findings.extend(self.frame.check_widths(rows, is_number).0);
        self.findings.extend(self.rows.is_empty().then(|| self.frame.no_records()));
        if let Some(&first) = left_out.first() {
            let name = |column: &u32| {
                self.frame
                    .headers
                    .get(column)
                    .map_or_else(|| format!("column {} (no header)", column + 1), |it| quoted(it))
            };
            let message = format!(
                "the map leaves out {}; --ignore-column says that this is meant",
                listed(left_out.iter().map(name))
            );
            self.findings.push(warning("unmapped-column", self.frame.at_header(Some(first)), message));
        }
    }
}

fn listed(names: impl Iterator<Item = String>) -> String {
    names.collect::<Vec<_>>().join(", ")
}

/// What a row makes of a pattern. Of several together, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Presence {
    /// It is the same in every row.
    Fixed,
    /// Its cells are empty, or it refers to a record that is skipped.
    Absent,
    Filled,
}

#[derive(Clone, Copy)]
struct MappedRow<'a> {
    sheet: &'a MappedSheet<'a>,
    row: Row<'a>,
}

impl<'a> MappedRow<'a> {
    fn gives(self, record: usize) -> bool {
        let (_, own) = &self.sheet.uses[record];
        own.is_empty() || own.iter().any(|&column| self.row.get(column).is_some())
    }

    /// Whether the map uses a column, but only in records that this row skips.
    fn strands(self, column: u32) -> bool {
        let mut users = self.sheet.uses.iter().enumerate().filter(|(_, (all, _))| all.contains(&column)).peekable();
        users.peek().is_some() && users.all(|(record, _)| !self.gives(record))
    }

    fn key(self, pattern: &'a Pattern) -> Option<Cell<'a>> {
        match pattern {
            Pattern::Fixed(Raw::Text(key)) => Some(Cell::Text(key)),
            Pattern::Cell(mention) => {
                self.row.get(self.sheet.columns[*mention]).map(|it| it.text().map_or(it, Cell::Text))
            }
            _ => None,
        }
    }

    /// The record of the map that has this key. A key that none has is of another input.
    fn holder_of(self, key: &'a Pattern) -> Option<usize> {
        let key = self.key(key)?;
        self.sheet.map.records.iter().position(|it| it.member("key").and_then(|own| self.key(own)) == Some(key))
    }

    fn presence(self, pattern: &'a Pattern) -> Presence {
        match pattern {
            Pattern::Fixed(_) => Presence::Fixed,
            Pattern::Cell(mention) if self.row.get(self.sheet.columns[*mention]).is_some() => Presence::Filled,
            Pattern::Cell(_) => Presence::Absent,
            Pattern::List(items) => {
                let present = items.iter().map(|item| self.presence(item)).filter(|&it| it != Presence::Absent);
                present.max().unwrap_or(if items.is_empty() { Presence::Fixed } else { Presence::Absent })
            }
            Pattern::Record { .. } if let Some(key) = pattern.member("ref") => match self.holder_of(key) {
                Some(record) if !self.gives(record) => Presence::Absent,
                _ => self.presence(key),
            },
            Pattern::Record { members, is_optional } => {
                let presence = members.iter().map(|(_, inner)| self.presence(inner)).max().unwrap_or(Presence::Fixed);
                if presence == Presence::Absent && !is_optional { Presence::Fixed } else { presence }
            }
        }
    }

    /// `origin` names the sheet, to make the row's keys its own.
    fn fill(self, pattern: &'a Pattern, origin: &str, cells: &mut CellReader<'a>) -> Option<Raw<'a>> {
        let mut present =
            |inner| (self.presence(inner) != Presence::Absent).then(|| self.fill(inner, origin, cells)).flatten();
        Some(match pattern {
            Pattern::Fixed(Raw::Text(text)) => Raw::Text(Cow::Borrowed(text)),
            Pattern::Fixed(value) => value.clone(),
            Pattern::Cell(mention) => {
                let (column, cell_type): (_, &CellType) =
                    (self.sheet.columns[*mention], &self.sheet.map.mentions[*mention].cell_type);
                return cells.read(column, self.row.get(column)?, cell_type);
            }
            Pattern::List(items) => Raw::List(items.iter().filter_map(present).collect()),
            Pattern::Record { members, .. } => {
                let member = |(name, inner): &'a (String, Pattern)| {
                    let is_local = matches!(&**name, "key" | "ref") && self.holder_of(inner).is_some();
                    let value = match present(inner)? {
                        Raw::Text(key) if is_local => {
                            Raw::Text(format!("{key} of {origin}, row {}", self.row.number).into())
                        }
                        value => value,
                    };
                    Some((Cow::Borrowed(name.as_str()), value))
                };
                Raw::Map(members.iter().filter_map(member).collect())
            }
        })
    }
}
