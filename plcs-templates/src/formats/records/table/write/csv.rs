//! Tables as CSV.

use std::borrow::Cow;
use std::io::{self, Write};

use super::blank::blank_header;
use super::flat::{FlatCell, FlatTable};
use crate::formats::records::numbers;
use crate::formats::records::table::literal;
use crate::runtime::definition::Definition;

/// With no rows, the header is that of the template's blank table.
pub(crate) fn write_csv(table: &FlatTable, template: &'static Definition, out: &mut dyn Write) -> io::Result<()> {
    let (header, places) = if table.rows.is_empty() { (blank_header(template), Vec::new()) } else { table.columns() };
    let is_ascii = table.rows.iter().flatten().all(|(_, cell)| !matches!(cell, FlatCell::Text(it) if !it.is_ascii()));
    let mut writer = start(out, &header, is_ascii)?;
    for row in &table.rows {
        let mut cells = vec![Cow::Borrowed(""); header.len()];
        row.iter().for_each(|(path, cell)| cells[places[*path]] = spell(cell));
        writer.write_record(cells.iter().map(|cell| cell.as_bytes())).map_err(into_io)?;
    }
    writer.flush()
}

/// A header with a column for each property, and one row that names the template.
pub(crate) fn blank_csv(template: &'static Definition, out: &mut dyn Write) -> io::Result<()> {
    let header = blank_header(template);
    let mut writer = start(out, &header, template.name.is_ascii())?;
    let row = [template.name].into_iter().chain(std::iter::repeat(""));
    writer.write_record(row.take(header.len())).map_err(into_io)?;
    writer.flush()
}

fn spell(cell: &FlatCell) -> Cow<'_, str> {
    match cell {
        FlatCell::Text(text) => literal::escape(text),
        FlatCell::Real(value) => numbers::spell(*value).into(),
        FlatCell::Integer(value) => value.to_string().into(),
        FlatCell::Boolean(value) => value.to_string().into(),
        FlatCell::EmptyRecord => literal::EMPTY_RECORD.into(),
    }
}

/// Writes the header, after a byte-order mark if Excel would misread some text without one.
fn start<'a>(out: &'a mut dyn Write, header: &[String], is_ascii: bool) -> io::Result<csv::Writer<&'a mut dyn Write>> {
    if !is_ascii || !header.iter().all(|name| name.is_ascii()) {
        out.write_all("\u{FEFF}".as_bytes())?;
    }
    let mut writer = csv::Writer::from_writer(out);
    writer.write_record(header).map_err(into_io)?;
    Ok(writer)
}

fn into_io(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(cause) => cause,
        other => io::Error::other(format!("{other:?}")),
    }
}
