//! Turns each row into the record that JSON would have given.

use std::borrow::Cow;

use super::cells::CellReader;
use super::columns::Branch;
use super::grid::Row;
use super::header::DIRECTIVES;
use super::literal;
use super::sheet::Sheet;
use crate::api::jobs::Event;
use crate::api::records::Raw;
use crate::runtime::definition::Shape;
use crate::runtime::messages::quoted;

/// Emits the sheet's records, with positions from `start`.
pub(super) fn read(sheet: &Sheet<'_>, start: u64, emit: &mut dyn FnMut(Event<'_>)) {
    sheet.findings.iter().for_each(|finding| emit(Event::Finding(finding.clone())));
    let mut cells = CellReader::new(&sheet.frame, &sheet.habits, sheet.options);
    for (position, &(index, map)) in (start..).zip(&sheet.records) {
        let row = sheet.frame.grid.row(index);
        cells.start_row(row);
        let mut entries = RowReader { sheet, row, cells: &mut cells }.members(&sheet.maps[map].root);
        let is_named = entries.iter().any(|(name, _)| name == "template" || name == "block");
        if let Some(template) = sheet.template.filter(|_| !is_named) {
            entries.insert(0, ("template".into(), Raw::Text(template.name.into())));
        }
        cells.emit(position, Raw::Map(entries), emit);
    }
}

struct RowReader<'a, 'c> {
    sheet: &'a Sheet<'a>,
    row: Row<'a>,
    cells: &'c mut CellReader<'a>,
}

impl<'a> RowReader<'a, '_> {
    fn members(&mut self, branch: &'a Branch) -> Vec<(Cow<'a, str>, Raw<'a>)> {
        let mut members = Vec::new();
        for (name, inner) in &branch.members {
            match self.value(inner) {
                Some(Raw::Map(directives)) if *name == DIRECTIVES => members.extend(directives),
                value => members.extend(value.map(|value| (Cow::Borrowed(*name), value))),
            }
        }
        members
    }

    fn value(&mut self, branch: &'a Branch) -> Option<Raw<'a>> {
        if !branch.items.is_empty() {
            let items: Vec<_> = branch.items.values().filter_map(|item| self.value(item)).collect();
            return (!items.is_empty()).then_some(Raw::List(items));
        }
        let row = self.row;
        let mut members = self.members(branch);
        let mut filled = branch.columns.iter().filter_map(|&column| Some((column, row.get(column)?)));
        let Some((column, cell)) = filled.next() else { return (!members.is_empty()).then_some(Raw::Map(members)) };
        if let Some((repeat, _)) = filled.next() {
            self.clash(repeat, column);
        }
        if members.is_empty() && cell.text() == Some(literal::EMPTY_RECORD) && branch.shape.is_some() {
            return Some(Raw::Map(members));
        }

        let whole = self.cells.read(column, cell, &branch.cell_type)?;
        if members.is_empty() {
            return Some(whole);
        }
        // Beside other members, the whole value is the one that it is the shorthand for.
        let has = |wanted: &str| members.iter().any(|(name, _)| name == wanted);
        let has_language = has("lang") && branch.shape.is_none_or(|shape| shape.field("lang").is_none());
        let shorthand =
            if has_language { Some("text") } else { branch.shape.and_then(Shape::shorthand).map(|field| field.name) };
        match shorthand.filter(|name| !has(name) && !has("ref")) {
            Some(name) => members.insert(0, (name.into(), whole)),
            None => self.clash(branch.members.iter().find_map(|(_, inner)| inner.filled_column(row))?, column),
        }
        Some(Raw::Map(members))
    }

    fn clash(&mut self, column: u32, other: u32) {
        let other = self.sheet.frame.headers.get(&other).map_or("", |name| name);
        self.cells.refuse_once(column, "repeated-property", || {
            format!("the column {} already gives this value", quoted(other))
        });
    }
}
