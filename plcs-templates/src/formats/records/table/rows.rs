//! Turns each row into the record that JSON would have given, reading each cell by its property's type.

use std::borrow::Cow;
use std::collections::HashSet;

use super::columns::{Branch, CellType};
use super::grid::{Cell, Row, trim};
use super::habits::{Habits, is_year_first};
use super::sheet::Sheet;
use super::{literal, number_format};
use crate::api::jobs::Event;
use crate::api::jobs::Finding;
use crate::api::records::Raw;
use crate::formats::records::dates::{self, DateOrder, WrittenDate};
use crate::formats::records::findings::{error, warning};
use crate::formats::records::numbers::{self, DecimalMark, Numeral};
use crate::formats::records::precision;
use crate::runtime::definition::Shape;

/// A spreadsheet keeps 15 digits of a number, and turns the rest into zeros.
const EXACT_BELOW: f64 = 1e15;

/// Emits the sheet's records, with positions from `start`.
pub(super) fn read(sheet: &Sheet<'_>, start: u64, emit: &mut dyn FnMut(Event<'_>)) {
    sheet.findings.iter().for_each(|finding| emit(Event::Finding(finding.clone())));
    let table = sheet.habits.values().copied().fold(Habits::default(), Habits::with_marks_of);
    let mut said = HashSet::new();
    for (position, &(index, map)) in (start..).zip(&sheet.records) {
        let (row, root) = (sheet.grid.row(index), &sheet.maps[map].root);
        let mut reader = RowReader { sheet, row, table, said: &mut said, findings: Vec::new(), has_lost_cell: false };
        let mut entries = reader.members(root);
        let has = |entries: &[(Cow<'_, str>, Raw<'_>)], wanted: &str| entries.iter().any(|(name, _)| name == wanted);
        if let Some(template) = sheet.template.filter(|_| !has(&entries, "template") && !has(&entries, "block")) {
            entries.insert(0, ("template".into(), Raw::Text(template.name.into())));
        }
        // Without its cell the record would only be called incomplete as well, but others may need its key.
        let is_wanted = !reader.has_lost_cell || has(&entries, "key");
        reader.findings.into_iter().for_each(|finding| emit(Event::Finding(finding)));
        if is_wanted {
            emit(Event::Record(position, Raw::Map(entries)));
        }
    }
}

struct RowReader<'a, 's> {
    sheet: &'a Sheet<'a>,
    row: Row<'a>,
    /// The habits of all columns together.
    table: Habits,
    /// The rules that have been reported once for a whole column.
    said: &'s mut HashSet<(u32, &'static str)>,
    findings: Vec<Finding>,
    has_lost_cell: bool,
}

impl<'a> RowReader<'a, '_> {
    fn members(&mut self, branch: &Branch) -> Vec<(Cow<'a, str>, Raw<'a>)> {
        branch.members.iter().filter_map(|(name, inner)| Some((Cow::Borrowed(*name), self.value(inner)?))).collect()
    }

    fn value(&mut self, branch: &Branch) -> Option<Raw<'a>> {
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

        let whole = self.cell(column, cell, branch.cell_type)?;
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

    fn cell(&mut self, column: u32, cell: Cell<'a>, cell_type: CellType) -> Option<Raw<'a>> {
        let format = |index: usize| self.sheet.grid.formats.get(index).map_or(number_format::GENERAL, |format| format);
        match (cell, cell_type) {
            (Cell::Unusable(why), _) => self.lose(column, "cell", why.into()),
            (_, CellType::Name(Some(name))) => Some(Raw::Text(name.into())),
            (Cell::Date(text), CellType::Date) => Some(Raw::Text(text.into())),
            (Cell::Date(text), _) => {
                let message = format!(
                    "the cell holds the date {text}, but this property takes none; if the spreadsheet made a date of \
                     what was typed, change the cell's format and enter it again"
                );
                self.lose(column, "cell", message)
            }
            (Cell::Number(number, index), _) => self.number_cell(column, number, format(index), cell_type),
            (Cell::Text(text), CellType::Real | CellType::Integer) => self.number(column, trim(text), cell_type),
            (Cell::Text(text), CellType::Date) => self.date(column, trim(text)),
            (Cell::Text(text), CellType::Boolean) => Some(boolean(trim(text))),
            (Cell::Text(text), CellType::Text | CellType::Name(None)) => {
                literal::read(text).map_or_else(|why| self.lose(column, "cell", why), |text| Some(Raw::Text(text)))
            }
        }
    }

    fn number_cell(&mut self, column: u32, number: f64, format: &str, cell_type: CellType) -> Option<Raw<'a>> {
        if cell_type != CellType::Real && number.abs() >= EXACT_BELOW {
            let message = format!(
                "the cell holds the number {number}, of which a spreadsheet keeps only 15 digits; format the cell as \
                 text and enter it again"
            );
            return self.lose(column, "cell", message);
        }
        match cell_type {
            CellType::Real | CellType::Integer => {
                if number_format::is_percentage(format) {
                    self.warn_once(column, "percentage", || format!("a percentage is read as its fraction, {number}"));
                }
                if may_be_cut(number) {
                    self.warn_once(column, precision::RULE, || {
                        format!(
                            "a spreadsheet keeps only 15 digits of a number, so {number:e} may not be what was typed"
                        )
                    });
                }
                Some(typed(number, cell_type))
            }
            CellType::Boolean if number == 0.0 || number == 1.0 => Some(Raw::Boolean(number == 1.0)),
            CellType::Date if number < 1e7 => {
                self.lose(column, "cell", format!("the cell holds the number {number}; format it as a date"))
            }
            _ => Some(Raw::Text(Cow::Owned(number_format::shown(number, format).unwrap_or_else(|| {
                self.warn_once(column, "number-as-text", || {
                    format!("a number cell is read as the text \"{number}\"; if it shows more, format it as text")
                });
                number.to_string()
            })))),
        }
    }

    /// What is no number goes on as text, to be refused as it is in JSON.
    fn number(&mut self, column: u32, text: &'a str, cell_type: CellType) -> Option<Raw<'a>> {
        let named = self.sheet.options.decimal_mark;
        let plain = match numbers::read(text) {
            Numeral::NotANumber => return Some(Raw::Text(text.into())),
            Numeral::Proves(mark, _) if named.is_some_and(|named| named != mark) => {
                return self.lose(column, "decimal-mark", format!("{text:?} is no number with that --decimal-mark"));
            }
            Numeral::Plain(plain) | Numeral::Proves(_, plain) => plain,
            Numeral::Either(point, comma) => {
                // Where commas are decimal marks they do not separate cells, nor do points set off thousands.
                let usual =
                    (self.sheet.grid.delimiter == Some(b',') && text.contains('.')).then_some(DecimalMark::Point);
                let mark = named.or_else(|| self.habits(column).decimal_mark(self.table, usual));
                if mark.is_none() {
                    self.refuse_once(column, "decimal-mark", || {
                        format!(
                            "{text:?} could be {point} or {comma}; settle it with --decimal-mark point or \
                             --decimal-mark comma"
                        )
                    });
                }
                if mark == Some(DecimalMark::Comma) { comma } else { point }
            }
        };
        if let (CellType::Integer, Ok(integer)) = (cell_type, plain.parse()) {
            return Some(Raw::Integer(integer));
        }
        match plain.parse::<f64>() {
            Ok(number) if number.is_finite() => match precision::loss(&plain, number) {
                Some(message) => self.lose(column, precision::RULE, message),
                // A whole number goes on with all its digits, to be refused as it is in JSON.
                None => Some(precision::rounded_integer(&plain, number).map_or(typed(number, cell_type), Raw::Integer)),
            },
            _ => self.lose(column, "cell", format!("{text:?} is too large a number")),
        }
    }

    /// Settles the order of day and month. The rest is done as it is for JSON.
    fn date(&mut self, column: u32, text: &'a str) -> Option<Raw<'a>> {
        let is_settled = self.sheet.options.dates.order.is_some() || is_year_first(text);
        let written = if is_settled { None } else { WrittenDate::parse(text).filter(WrittenDate::is_unordered) };
        let Some(written) = written else { return Some(Raw::Text(text.into())) };

        let Habits { day_first, month_first, .. } = self.habits(column);
        let order = match (day_first, month_first) {
            (Some(_), None) => Some(DateOrder::Dmy),
            (None, Some(_)) => Some(DateOrder::Mdy),
            (None, None) => written.only_order(),
            (Some(day), Some(month)) => {
                self.refuse_once(column, "date-order", || {
                    format!(
                        "the column has the day first in row {day}, but the month first in row {month}; \
                         --date-order dmy or --date-order mdy shows which cells to mend"
                    )
                });
                written.only_order()
            }
        };
        if order.is_none() {
            self.refuse_once(column, "date-order", || dates::ambiguous(text));
        }
        // After a refusal either order serves to find the record's other faults.
        let either = || written.to_civil(DateOrder::Dmy).or_else(|_| written.to_civil(DateOrder::Mdy));
        match order.map_or_else(either, |order| written.to_civil(order)) {
            Ok(civil) => {
                if let Some((rule, message)) = written.century_warning(text, civil).filter(|_| order.is_some()) {
                    self.warn_once(column, rule, || message);
                }
                Some(Raw::Text(written.to_iso(civil).into()))
            }
            Err(cause) => self.lose(column, "XSDDATETIME", dates::impossible(text, &cause)),
        }
    }

    fn habits(&self, column: u32) -> Habits {
        self.sheet.habits.get(&column).copied().unwrap_or_default()
    }

    fn clash(&mut self, column: u32, other: u32) {
        let other = self.sheet.headers.get(&other).map_or("", |name| name);
        self.refuse_once(column, "repeated-property", || format!("the column {other:?} already gives this value"));
    }

    fn lose(&mut self, column: u32, rule: &'static str, message: String) -> Option<Raw<'a>> {
        self.has_lost_cell = true;
        self.note(column, error(rule, self.sheet.grid.location(self.row.number, Some(column)), message));
        None
    }

    fn refuse_once(&mut self, column: u32, rule: &'static str, message: impl FnOnce() -> String) {
        if self.said.insert((column, rule)) {
            self.note(column, error(rule, self.sheet.grid.location(self.row.number, Some(column)), message()));
        }
    }

    fn warn_once(&mut self, column: u32, rule: &'static str, message: impl FnOnce() -> String) {
        if self.said.insert((column, rule)) {
            self.note(column, warning(rule, self.sheet.grid.location(self.row.number, Some(column)), message()));
        }
    }

    fn note(&mut self, column: u32, finding: Finding) {
        self.findings.push(Finding { path: self.sheet.headers.get(&column).cloned().unwrap_or_default(), ..finding });
    }
}

/// Whether a number cell has more places than a spreadsheet keeps, and uses all that it does keep.
fn may_be_cut(number: f64) -> bool {
    number.abs() >= EXACT_BELOW && number.abs().to_string().trim_end_matches('0').len() >= 15
}

fn typed(number: f64, cell_type: CellType) -> Raw<'static> {
    let is_integer = cell_type == CellType::Integer && number.fract() == 0.0 && number.abs() < EXACT_BELOW;
    if is_integer { Raw::Integer(number as i64) } else { Raw::Real(number) }
}

fn boolean(text: &str) -> Raw<'_> {
    match &*text.to_ascii_lowercase() {
        "true" | "yes" | "1" => Raw::Boolean(true),
        "false" | "no" | "0" => Raw::Boolean(false),
        _ => Raw::Text(text.into()),
    }
}
