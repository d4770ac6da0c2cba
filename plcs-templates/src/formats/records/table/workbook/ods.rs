//! What calamine does not give of an ods sheet: which cells are merged, and what each shows.

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};

use super::archive::{Archive, attribute};
use super::stored::{StoredCell, StoredSheet};
use crate::formats::records::table::number_format::NumberFormat;

pub(super) fn add_layout(
    sheet: &mut StoredSheet,
    archive: &mut Archive<'_>,
    name: &str,
) -> Result<(), quick_xml::Error> {
    let Some(mut reader) = archive.xml("content.xml") else { return Ok(()) };
    let (mut buffer, mut is_in_sheet, mut is_in_note) = (Vec::new(), false, false);
    // Equal rows and equal cells are written once, with a count.
    let (mut rows, mut columns, mut shown) = (0..0_u32, 0..0_u32, String::new());
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer)? {
            Event::Start(element) => match element.local_name().as_ref() {
                "table" if !is_in_sheet => is_in_sheet = attribute(&element, "name").is_some_and(|it| it == name),
                _ if !is_in_sheet => {}
                "table-row" => {
                    (rows, columns) =
                        (rows.end..rows.end.saturating_add(count(&element, "number-rows-repeated")), 0..0);
                }
                "table-cell" | "covered-table-cell" => {
                    columns = columns.end..columns.end.saturating_add(count(&element, "number-columns-repeated"));
                    shown.clear();
                    let below = count(&element, "number-rows-spanned").saturating_sub(1);
                    let filled = sheet.cells.get(&rows.start).filter(|_| below > 0);
                    for (&column, _) in filled.into_iter().flat_map(|row| row.range(columns.clone())) {
                        let (start, end) = ((rows.start, column), (rows.start.saturating_add(below), column));
                        sheet.merges.push(Dimensions { start, end });
                    }
                }
                "annotation" => is_in_note = true,
                _ => {}
            },
            Event::Text(text) if is_in_sheet && !is_in_note => shown.push_str(&text.xml10_content()),
            Event::GeneralRef(name) if is_in_sheet && !is_in_note => {
                shown.extend(quick_xml::escape::unescape(&format!("&{};", name.xml10_content())));
            }
            Event::End(element) if is_in_sheet => match element.local_name().as_ref() {
                "table" => return Ok(()),
                "table-cell" => {
                    let filled =
                        sheet.cells.range_mut(rows.clone()).flat_map(|(_, row)| row.range_mut(columns.clone()));
                    filled.for_each(|(_, cell)| note_shown(cell, shown.trim(), &mut sheet.formats));
                }
                "annotation" => is_in_note = false,
                _ => {}
            },
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

fn count(element: &BytesStart<'_>, name: &str) -> u32 {
    attribute(element, name).and_then(|count| count.parse().ok()).unwrap_or(1)
}

fn note_shown(cell: &mut StoredCell, shown: &str, formats: &mut Vec<NumberFormat>) {
    match cell {
        StoredCell::Number(_, format) => {
            *format = formats.len();
            formats.push(NumberFormat::Shown(shown.into()));
        }
        // Midnight is stored as a day.
        StoredCell::Date(date) if !date.contains('T') && shown.contains(':') => date.push_str("T00:00:00"),
        _ => {}
    }
}
