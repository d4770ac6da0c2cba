//! xlsx workbooks.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use jiff::SignedDuration;
use jiff::civil::date;

use super::grid::{Cell, Grid, trim};
use super::header::fold;
use super::number_format::{self, GENERAL};
use crate::api::jobs::Finding;
use crate::formats::records::findings::{error, warning, whole};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// By row and then column, both from 0.
type Cells = BTreeMap<u32, BTreeMap<u32, OwnedCell>>;

#[derive(Clone)]
enum OwnedCell {
    Text(String),
    Number(f64, usize),
    Date(String),
    Unusable(String),
}

impl OwnedCell {
    /// Whether it has a value that is not the one which its merged range shows.
    fn is_hidden_by(&self, shown: &Self) -> bool {
        match (self, shown) {
            (Self::Text(text), _) if trim(text).is_empty() => false,
            (Self::Text(own), Self::Text(shown)) | (Self::Date(own), Self::Date(shown)) => trim(own) != trim(shown),
            (Self::Number(own, _), Self::Number(shown, _)) => own != shown,
            (_, Self::Unusable(_)) => false,
            _ => true,
        }
    }
}

/// A grid for each sheet that is `chosen`, or for each visible one if none is.
pub(super) fn read(file: &str, bytes: &[u8], chosen: &[String]) -> Result<(Vec<Grid>, Vec<Finding>), Box<Finding>> {
    let unreadable = |cause: XlsxError| {
        let message = format!("this is not an xlsx workbook, or it is damaged ({cause}); save it again as .xlsx");
        Box::new(error("format", whole(file), message))
    };
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    if sheets.is_empty() {
        return Err(unreadable(XlsxError::Unexpected("it has no worksheets")));
    }
    if let Some(missing) = chosen.iter().find(|name| !sheets.iter().any(|sheet| fold(&sheet.name) == fold(name))) {
        let names: Vec<_> = sheets.iter().map(|sheet| format!("{:?}", sheet.name)).collect();
        let message = format!("there is no sheet {missing:?}, only {}", names.join(", "));
        return Err(Box::new(error("sheet", whole(file), message)));
    }

    let (mut grids, mut findings) = (Vec::new(), Vec::new());
    for sheet in sheets {
        let mut grid = Grid::new(file, Some(&sheet.name), None);
        if chosen.is_empty() && sheet.visible != SheetVisible::Visible {
            let message = "skipped, as it is hidden; --sheet names the sheets to read";
            findings.push(warning("sheet", grid.origin(), message.into()));
        } else if chosen.is_empty() || chosen.iter().any(|name| fold(name) == fold(&sheet.name)) {
            findings.extend(fill(&mut grid, &mut workbook, &sheet.name).map_err(unreadable)?);
            grids.push(grid);
        }
    }
    Ok((grids, findings))
}

fn fill(grid: &mut Grid, workbook: &mut Workbook<'_>, sheet: &str) -> Result<Option<Finding>, XlsxError> {
    let mut cells = values(workbook, sheet, &mut grid.formats)?;
    let doubt = check_formulas(&mut cells, workbook, sheet)?.map(|(row, column)| {
        let message = "every formula in the sheet has the value 0, which programs write for one that was never \
                       calculated; if so, recalculate the workbook in a spreadsheet and save it";
        warning("formula", grid.location(u64::from(row) + 1, Some(column)), message.into())
    });
    // A cell that is merged down over several rows says its value for each of them.
    for merged in workbook.merge_cells_by_sheet_name(sheet)?.into_iter().filter(|it| it.start.0 < it.end.0) {
        let (top, column) = merged.start;
        if let Some(content) = cells.get(&top).and_then(|row| row.get(&column)).cloned() {
            for (_, row) in cells.range_mut(top..=merged.end.0) {
                let cell = row.entry(column).or_insert_with(|| content.clone());
                *cell = if cell.is_hidden_by(&content) {
                    let why = "the cell is merged with the one above, but hides another value; unmerge it to see both";
                    OwnedCell::Unusable(why.into())
                } else {
                    content.clone()
                };
            }
        }
    }
    for (number, row) in cells {
        let row = row.iter().map(|(&column, content)| match content {
            OwnedCell::Text(text) => (column, Cell::Text(text)),
            OwnedCell::Number(number, format) => (column, Cell::Number(*number, *format)),
            OwnedCell::Date(text) => (column, Cell::Date(text)),
            OwnedCell::Unusable(why) => (column, Cell::Unusable(why)),
        });
        grid.push_row(u64::from(number) + 1, None, row);
    }
    Ok(doubt)
}

/// Cell by cell, as calamine's ranges allocate the whole rectangle up to the furthest stray cell.
fn values(workbook: &mut Workbook<'_>, sheet: &str, formats: &mut Vec<String>) -> Result<Cells, XlsxError> {
    let is_1904 = workbook.has_1904_epoch();
    let mut reader = workbook.worksheet_cells_reader(sheet)?;
    let styles = reader.styles().iter().map(|style| style.number_format.as_ref());
    formats.extend(styles.map(|format| format.map_or(GENERAL, |it| &it.format_code).to_owned()));

    let mut cells = Cells::new();
    while let Some((cell, style)) = reader.next_cell_with_style_id()? {
        let number = |value| OwnedCell::Number(value, style);
        let content = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::Int(value) => number(*value as f64),
            DataRef::Float(value) => number(*value),
            DataRef::String(text) | DataRef::DurationIso(text) => OwnedCell::Text(text.clone()),
            DataRef::SharedString(text) => OwnedCell::Text((*text).into()),
            DataRef::Bool(value) => OwnedCell::Text(if *value { "TRUE" } else { "FALSE" }.into()),
            DataRef::DateTimeIso(text) => OwnedCell::Date(text.clone()),
            DataRef::DateTime(serial) => date_cell(serial, is_1904, formats.get(style).map_or(GENERAL, |it| it)),
            DataRef::Error(code) => OwnedCell::Unusable(format!("the cell holds the error {code}")),
        };
        let (row, column) = cell.get_position();
        cells.entry(row).or_default().insert(column, content);
    }
    Ok(cells)
}

/// A program that writes a formula may leave out its value, or put 0 for it. Marks the cells of the first kind, and
/// returns the first formula's place if all may be of the second.
fn check_formulas(
    cells: &mut Cells,
    workbook: &mut Workbook<'_>,
    sheet: &str,
) -> Result<Option<(u32, u32)>, XlsxError> {
    let mut reader = workbook.worksheet_cells_reader(sheet)?;
    let (mut first_zero, mut has_result) = (None, false);
    while let Some(cell) = reader.next_cell_with_formula_metadata()? {
        match cell.value {
            _ if cell.formula.is_none() => {}
            DataRef::Empty => {
                let why =
                    "the cell's formula has never been calculated; open the workbook in a spreadsheet and save it";
                cells.entry(cell.pos.0).or_default().insert(cell.pos.1, OwnedCell::Unusable(why.into()));
            }
            DataRef::Float(0.0) | DataRef::Int(0) => _ = first_zero.get_or_insert(cell.pos),
            _ => has_result = true,
        }
    }
    Ok(first_zero.filter(|_| !has_result))
}

fn date_cell(cell: &ExcelDateTime, is_1904: bool, format: &str) -> OwnedCell {
    let serial = cell.as_f64();
    if cell.is_duration() || ((0.0..1.0).contains(&serial) && number_format::shows_time(format)) {
        let hours = (serial * 24.0 * 1e6).round() / 1e6;
        return OwnedCell::Unusable(format!(
            "the cell holds a time of {hours} hours with no date; give a plain number, or a date with its time"
        ));
    }
    // The 1900 system counts a 29 February in 1900, which had none.
    let epoch = match serial {
        0.0.. if is_1904 => Some(date(1904, 1, 1)),
        1.0..60.0 => Some(date(1899, 12, 31)),
        61.0.. => Some(date(1899, 12, 30)),
        _ => None,
    };
    // Spreadsheets keep milliseconds. Anything finer is the noise of a binary fraction.
    let elapsed = SignedDuration::from_millis((serial * 86_400_000.0).round() as i64);
    match epoch.and_then(|epoch| epoch.at(0, 0, 0, 0).checked_add(elapsed).ok()) {
        Some(moment) if serial.fract() == 0.0 && !number_format::shows_time(format) => {
            OwnedCell::Date(moment.date().to_string())
        }
        Some(moment) => OwnedCell::Date(moment.to_string()),
        None => OwnedCell::Unusable(format!("the cell is formatted as a date, but no day has the number {serial}")),
    }
}
