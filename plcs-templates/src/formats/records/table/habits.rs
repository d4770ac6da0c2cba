//! How a column writes its dates and numbers, learnt from the cells that can be read in only one way.

use std::collections::BTreeMap;

use super::grid::{Cell, Row};
use crate::formats::records::cell_type::CellType;
use crate::formats::records::dates::{DateOrder, WrittenDate};
use crate::formats::records::numbers::{self, DecimalMark, Numeral};

#[derive(Default)]
pub(super) struct TableHabits(BTreeMap<u32, Habits>);

impl TableHabits {
    pub fn learn(&mut self, row: Row<'_>, column: u32, cell_type: &CellType) {
        if let Some(text) = row.get(column).and_then(Cell::text) {
            self.0.entry(column).or_default().learn(cell_type, text, row.number);
        }
    }

    pub fn of(&self, column: u32) -> Habits {
        self.0.get(&column).copied().unwrap_or_default()
    }

    /// The decimal marks of all columns together.
    pub fn together(&self) -> Habits {
        self.0.values().copied().fold(Habits::default(), Habits::with_marks_of)
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Habits {
    /// The first row that proves each.
    pub day_first: Option<u64>,
    pub month_first: Option<u64>,
    has_point: bool,
    has_comma: bool,
}

impl Habits {
    fn learn(&mut self, cell_type: &CellType, text: &str, row: u64) {
        match cell_type {
            CellType::Date if !is_year_first(text) => {
                match WrittenDate::parse(text).and_then(|date| date.proven_order()) {
                    Some(DateOrder::Dmy) => _ = self.day_first.get_or_insert(row),
                    Some(DateOrder::Mdy) => _ = self.month_first.get_or_insert(row),
                    _ => {}
                }
            }
            CellType::Real | CellType::Integer => match numbers::read(text) {
                Numeral::Proves(DecimalMark::Point, _) => self.has_point = true,
                Numeral::Proves(DecimalMark::Comma, _) => self.has_comma = true,
                _ => {}
            },
            _ => {}
        }
    }

    fn with_marks_of(self, other: Self) -> Self {
        Self { has_point: self.has_point || other.has_point, has_comma: self.has_comma || other.has_comma, ..self }
    }

    /// The column's own mark, or if it shows none the `table`'s, or if that shows none the `usual` one.
    pub fn decimal_mark(self, table: Self, usual: Option<DecimalMark>) -> Option<DecimalMark> {
        match [self, table].map(|habits| (habits.has_point, habits.has_comma)) {
            [(true, false), _] | [(false, false), (true, false)] => Some(DecimalMark::Point),
            [(false, true), _] | [(false, false), (false, true)] => Some(DecimalMark::Comma),
            [_, (false, false)] => usual,
            _ => None,
        }
    }
}

/// A quick way past the dates that have only one order.
pub(super) fn is_year_first(text: &str) -> bool {
    text.bytes().take_while(u8::is_ascii_digit).count() >= 4
}
