//! One sheet of an xlsx workbook, with its formats, its formulas and its tables.

use std::io::Cursor;

use calamine::{DataRef, Xlsx, XlsxError};
use quick_xml::events::Event;

use super::archive::{Archive, attribute};
use super::stored::{Position, StoredCell, StoredSheet};
use crate::formats::records::table::number_format::NumberFormat;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Cell by cell, as calamine's ranges allocate the whole rectangle up to the furthest stray cell.
pub(super) fn load(
    workbook: &mut Workbook<'_>,
    archive: &mut Archive<'_>,
    name: &str,
) -> Result<StoredSheet, XlsxError> {
    let (is_1904, merges) = (workbook.has_1904_epoch(), workbook.merge_cells_by_sheet_name(name)?);
    let mut reader = workbook.worksheet_cells_reader(name)?;
    let formats = reader.styles().iter().map(|style| style.number_format.as_ref());
    let formats = formats.map(|format| format.map_or(NumberFormat::General, |it| NumberFormat::new(&it.format_code)));
    let mut sheet = StoredSheet::new(formats.collect(), is_1904, merges);
    while let Some((cell, style)) = reader.next_cell_with_style_id()? {
        sheet.set(cell.get_position(), cell.get_value().clone().into(), style);
    }
    drop(reader);

    let totals = totals_rows(workbook, archive, name)?;
    check_formulas(&mut sheet, workbook, name, &totals)?;
    for total in totals {
        sheet.cells.entry(total.row).or_default().retain(|&column, _| !total.holds((total.row, column)));
        sheet.warn((total.row, total.first), "totals-row", "skipped, as it is marked as the totals row of a table");
    }
    Ok(sheet)
}

/// A program that writes a formula may leave out its value, or put 0 for it. Marks the cells of the first kind, and
/// warns if all may be of the second.
fn check_formulas(
    sheet: &mut StoredSheet,
    workbook: &mut Workbook<'_>,
    name: &str,
    totals: &[TotalsRow],
) -> Result<(), XlsxError> {
    let mut reader = workbook.worksheet_cells_reader(name)?;
    let (mut first_zero, mut has_result) = (None, false);
    while let Some(cell) = reader.next_cell_with_formula_metadata()? {
        match cell.value {
            _ if cell.formula.is_none() || totals.iter().any(|total| total.holds(cell.pos)) => {}
            DataRef::Empty => {
                let why =
                    "the cell's formula has never been calculated; open the workbook in a spreadsheet and save it";
                sheet.put(cell.pos, StoredCell::Unusable(why.into()));
            }
            DataRef::Float(0.0) | DataRef::Int(0) => _ = first_zero.get_or_insert(cell.pos),
            _ => has_result = true,
        }
    }
    if let Some(position) = first_zero.filter(|_| !has_result) {
        let message = "every formula in the sheet has the value 0, which programs write for one that was never \
                       calculated; if so, recalculate the workbook in a spreadsheet and save it";
        sheet.warn(position, "formula", message);
    }
    Ok(())
}

/// The last row of a table, from its first column to its last.
struct TotalsRow {
    row: u32,
    first: u32,
    last: u32,
}

impl TotalsRow {
    fn holds(&self, (row, column): Position) -> bool {
        row == self.row && (self.first..=self.last).contains(&column)
    }
}

/// calamine knows which sheet a table is on, but does not say whether it has totals.
fn totals_rows(
    workbook: &mut Workbook<'_>,
    archive: &mut Archive<'_>,
    sheet: &str,
) -> Result<Vec<TotalsRow>, XlsxError> {
    let parts = archive.names().into_iter().filter(|part| part.contains("tables/") && part.ends_with(".xml"));
    let mut found: Vec<_> = parts.filter_map(|part| totals_row(archive, &part)).collect();
    if !found.is_empty() {
        workbook.load_tables()?;
        found.retain(|(table, _)| workbook.table_names_in_sheet(sheet).contains(&table));
    }
    Ok(found.into_iter().map(|(_, row)| row).collect())
}

/// With the name of its table.
fn totals_row(archive: &mut Archive<'_>, part: &str) -> Option<(String, TotalsRow)> {
    let (mut reader, mut buffer) = (archive.xml(part)?, Vec::new());
    let table = loop {
        match reader.read_event_into(&mut buffer).ok()? {
            Event::Start(root) => break root,
            Event::Eof => return None,
            _ => {}
        }
    };
    attribute(&table, "totalsRowCount").filter(|count| count != "0")?;
    let range = attribute(&table, "ref")?;
    let (start, end) = range.split_once(':')?;
    let ((_, first), (row, last)) = (position(start)?, position(end)?);
    Some((attribute(&table, "displayName")?, TotalsRow { row, first, last }))
}

/// Of a cell's name, such as `K4`.
fn position(name: &str) -> Option<Position> {
    let (letters, digits) = name.split_at(name.bytes().take_while(u8::is_ascii_uppercase).count().min(3));
    let column = letters.bytes().fold(0, |column, letter| column * 26 + u32::from(letter - b'A') + 1);
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
