//! Reads each cell by its property's type.

use std::borrow::Cow;
use std::collections::HashSet;

use super::frame::Frame;
use super::grid::{Cell, Row, trim};
use super::habits::{Habits, TableHabits, is_year_first};
use super::literal;
use super::number_format::NumberFormat;
use crate::api::jobs::{Event, Finding, Location};
use crate::api::records::Raw;
use crate::formats::records::cell_type::CellType;
use crate::formats::records::dates::{self, DateOrder, WrittenDate};
use crate::formats::records::findings::{error, warning};
use crate::formats::records::numbers::{self, DecimalMark, Numeral};
use crate::formats::records::options::ReadOptions;
use crate::formats::records::{durations, precision};
use crate::formats::terms::is_bare_name;
use crate::runtime::messages::quoted;

/// A spreadsheet keeps 15 digits of a number, and turns the rest into zeros.
const EXACT_BELOW: f64 = 1e15;

pub(super) struct CellReader<'a> {
    frame: &'a Frame,
    habits: &'a TableHabits,
    /// The habits of all columns together.
    table: Habits,
    options: &'a ReadOptions<'a>,
    /// The rules that have been reported once for a whole column.
    said: HashSet<(u32, &'static str)>,
    /// The number of the row in hand, and its cells that could not be read.
    row: u64,
    lost: Vec<u32>,
    /// Of the record in hand.
    findings: Vec<Finding>,
    has_lost_cell: bool,
}

impl<'a> CellReader<'a> {
    pub fn new(frame: &'a Frame, habits: &'a TableHabits, options: &'a ReadOptions<'a>) -> Self {
        let (said, row, lost, findings, has_lost_cell) = Default::default();
        Self { frame, habits, table: habits.together(), options, said, row, lost, findings, has_lost_cell }
    }

    pub fn start_row(&mut self, row: Row<'_>) {
        self.row = row.number;
        self.lost.clear();
    }

    /// Emits the faults of the cells that a record was read from, and then the record.
    pub fn emit(&mut self, position: u64, record: Raw<'_>, emit: &mut dyn FnMut(Event<'_>)) {
        self.flush(emit);
        // Without its cell the record would only be called incomplete as well, but others may need its key.
        let has_key = || matches!(&record, Raw::Map(entries) if entries.iter().any(|(name, _)| name == "key"));
        if !std::mem::take(&mut self.has_lost_cell) || has_key() {
            emit(Event::Record(position, record));
        }
    }

    pub fn flush(&mut self, emit: &mut dyn FnMut(Event<'_>)) {
        self.findings.drain(..).for_each(|finding| emit(Event::Finding(finding)));
    }

    pub fn read(&mut self, column: u32, cell: Cell<'a>, cell_type: &'a CellType) -> Option<Raw<'a>> {
        let format = |index: usize| self.frame.grid.formats.get(index).unwrap_or(&NumberFormat::General);
        match (cell, cell_type) {
            (Cell::Unusable(why), _) => self.lose(column, "cell", why.into()),
            (_, CellType::Name(Some(name))) => Some(Raw::Text((*name).into())),
            (Cell::Date(text), CellType::Date) => Some(Raw::Text(text.into())),
            (Cell::Date(text), _) => {
                let message = format!(
                    "the cell holds the date {text}, but this property takes none; if the spreadsheet made a date of \
                     what was typed, change the cell's format and enter it again"
                );
                self.lose(column, "cell", message)
            }
            (Cell::Duration(seconds), CellType::Real | CellType::Integer) => self.duration(column, seconds, cell_type),
            (Cell::Duration(seconds), _) => {
                let message = format!(
                    "the cell holds a time of {} hours with no date; give a date with its time, or change the cell's \
                     format and enter it again",
                    rounded_hours(seconds)
                );
                self.lose(column, "cell", message)
            }
            (Cell::Number(number, index), _) => self.number_cell(column, number, format(index), cell_type),
            (Cell::Text(text), CellType::Real | CellType::Integer | CellType::Date) if is_mere_word(trim(text)) => {
                let (rule, wanted) = if cell_type.is_number() { ("type", "number") } else { ("XSDDATETIME", "date") };
                let text = quoted(trim(text));
                let advice = format!("if it stands for no value, --empty {text} reads such cells as empty");
                self.lose(column, rule, format!("expected a {wanted}, found the text {text}; {advice}"))
            }
            (Cell::Text(text), CellType::Real | CellType::Integer) => self.number(column, trim(text), cell_type),
            (Cell::Text(text), CellType::Date) => self.date(column, trim(text)),
            (Cell::Text(text), CellType::Boolean) => Some(boolean(trim(text))),
            (Cell::Text(text), CellType::Members) => match serde_json::from_str(trim(text)) {
                Ok(members @ Raw::Map(_)) => Some(members),
                _ => self.lose(column, "json-syntax", format!("expected a JSON object, found {}", quoted(text))),
            },
            (Cell::Text(text), CellType::Term(names)) if is_bare_name(text) => {
                match names.resolve(trim(text), self.options.terms) {
                    Ok(term) => Some(Raw::Text(term.into())),
                    Err(why) => self.lose(column, "term", why),
                }
            }
            (Cell::Text(text), CellType::Text | CellType::Term(_) | CellType::Name(None)) => {
                literal::read(text).map_or_else(|why| self.lose(column, "cell", why), |text| Some(Raw::Text(text)))
            }
        }
    }

    fn number_cell(
        &mut self,
        column: u32,
        number: f64,
        format: &NumberFormat,
        cell_type: &CellType,
    ) -> Option<Raw<'a>> {
        if !matches!(cell_type, CellType::Real) && number.abs() >= EXACT_BELOW {
            let message = format!(
                "the cell holds the number {number}, of which a spreadsheet keeps only 15 digits; format the cell as \
                 text and enter it again"
            );
            return self.lose(column, "cell", message);
        }
        match cell_type {
            CellType::Real | CellType::Integer => {
                if format.splits_digits() {
                    if let Some(seconds) = format.shown(number).as_deref().and_then(durations::seconds) {
                        return self.duration(column, seconds, cell_type);
                    }
                    self.warn_once(column, "number-format", || {
                        format!("the cell's format puts a mark between its digits, but it is read as the {number} that it holds")
                    });
                }
                if format.is_percentage() {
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
            _ => Some(Raw::Text(Cow::Owned(format.shown(number).unwrap_or_else(|| {
                self.warn_once(column, "number-as-text", || {
                    format!("a number cell is read as the text \"{number}\"; if it shows more, format it as text")
                });
                number.to_string()
            })))),
        }
    }

    fn duration(&mut self, column: u32, seconds: f64, cell_type: &CellType) -> Option<Raw<'a>> {
        if self.options.duration.is_none() {
            self.refuse_once(column, "duration", || {
                let hours = rounded_hours(seconds);
                format!("the cell holds a time, not a number; --duration hours reads it as {hours} hours, if that is the unit")
            });
        }
        // After a refusal any number serves to find the record's other faults.
        Some(typed(self.options.duration.map_or(0.0, |unit| unit.of(seconds)), cell_type))
    }

    /// What is no number goes on as text, to be refused as it is in JSON.
    fn number(&mut self, column: u32, text: &'a str, cell_type: &CellType) -> Option<Raw<'a>> {
        let named = self.options.decimal_mark;
        let plain = match numbers::read(text) {
            Numeral::NotANumber if let Some(seconds) = durations::seconds(text) => {
                return self.duration(column, seconds, cell_type);
            }
            Numeral::NotANumber => return Some(Raw::Text(text.into())),
            Numeral::Proves(mark, _) if named.is_some_and(|named| named != mark) => {
                return self.lose(
                    column,
                    "decimal-mark",
                    format!("{} is no number with that --decimal-mark", quoted(text)),
                );
            }
            Numeral::Plain(plain) | Numeral::Proves(_, plain) => plain,
            Numeral::Either(point, comma) => {
                // Where commas are decimal marks they do not separate cells, nor do points set off thousands.
                let usual =
                    (self.frame.grid.delimiter == Some(b',') && text.contains('.')).then_some(DecimalMark::Point);
                let mark = named.or_else(|| self.habits.of(column).decimal_mark(self.table, usual));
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
            _ => self.lose(column, "cell", format!("{} is too large a number", quoted(text))),
        }
    }

    /// Settles the order of day and month. The rest is done as it is for JSON.
    fn date(&mut self, column: u32, text: &'a str) -> Option<Raw<'a>> {
        let is_settled = self.options.dates.order.is_some() || is_year_first(text);
        let written = if is_settled { None } else { WrittenDate::parse(text).filter(WrittenDate::is_unordered) };
        let Some(written) = written else { return Some(Raw::Text(text.into())) };

        let Habits { day_first, month_first, .. } = self.habits.of(column);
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
                for (rule, message) in written.doubts(text, civil).filter(|_| order.is_some()) {
                    self.warn_once(column, rule, || message);
                }
                Some(Raw::Text(written.to_iso(civil).into()))
            }
            Err(cause) => self.lose(column, "XSDDATETIME", dates::impossible(text, &cause)),
        }
    }

    fn lose(&mut self, column: u32, rule: &'static str, message: String) -> Option<Raw<'a>> {
        self.has_lost_cell = true;
        // Under a map, several records may read one cell.
        if !self.lost.contains(&column) {
            self.lost.push(column);
            self.note(column, error(rule, self.at(column), message));
        }
        None
    }

    pub fn refuse_once(&mut self, column: u32, rule: &'static str, message: impl FnOnce() -> String) {
        if self.said.insert((column, rule)) {
            self.note(column, error(rule, self.at(column), message()));
        }
    }

    pub fn warn_once(&mut self, column: u32, rule: &'static str, message: impl FnOnce() -> String) {
        if self.said.insert((column, rule)) {
            self.note(column, warning(rule, self.at(column), message()));
        }
    }

    fn at(&self, column: u32) -> Location {
        self.frame.grid.location(self.row, Some(column))
    }

    fn note(&mut self, column: u32, finding: Finding) {
        self.findings.push(Finding { path: self.frame.headers.get(&column).cloned().unwrap_or_default(), ..finding });
    }
}

/// Whether a short text has nothing of a number or a date, as `N/A` and `-` have not. `INF` and `NaN` are numbers.
fn is_mere_word(text: &str) -> bool {
    text.len() <= 20 && !text.chars().any(char::is_numeric) && text.parse::<f64>().is_err()
}

fn rounded_hours(seconds: f64) -> f64 {
    (seconds / 3600.0 * 1e6).round() / 1e6
}

/// Whether a number cell has more places than a spreadsheet keeps, and uses all that it does keep.
fn may_be_cut(number: f64) -> bool {
    number.abs() >= EXACT_BELOW && number.abs().to_string().trim_end_matches('0').len() >= 15
}

fn typed(number: f64, cell_type: &CellType) -> Raw<'static> {
    let is_integer = matches!(cell_type, CellType::Integer) && number.fract() == 0.0 && number.abs() < EXACT_BELOW;
    if is_integer { Raw::Integer(number as i64) } else { Raw::Real(number) }
}

fn boolean(text: &str) -> Raw<'_> {
    match &*text.to_ascii_lowercase() {
        "true" | "yes" | "1" => Raw::Boolean(true),
        "false" | "no" | "0" => Raw::Boolean(false),
        _ => Raw::Text(text.into()),
    }
}
