//! The number formats of xls and xlsb, which calamine does not give.

use std::collections::HashMap;

use quick_xml::events::Event;

use super::archive::{Archive, attribute};
use super::compound::{self, u16_at, u32_at};
use super::stored::Position;
use crate::formats::records::table::number_format::NumberFormat;

/// Empty where the file is too old or too damaged to tell.
#[derive(Default)]
pub(super) struct BinaryFormats {
    /// The workbook's own formats, by their ids.
    codes: HashMap<u16, String>,
    /// The id of each style's format.
    styles: Vec<u16>,
    /// The style of each number cell, by the name of its sheet.
    sheets: HashMap<String, HashMap<Position, usize>>,
}

impl BinaryFormats {
    /// One for each style, and then one for cells whose style is unknown.
    pub fn formats(&self) -> Vec<NumberFormat> {
        let code = |id: &u16| self.codes.get(id).map(String::as_str).or_else(|| built_in(*id));
        let known = self.styles.iter().map(|id| code(id).map_or(NumberFormat::Unknown, NumberFormat::new));
        known.chain([NumberFormat::Unknown]).collect()
    }

    /// An index into [`Self::formats`].
    pub fn of(&self, sheet: &str, position: Position) -> usize {
        let style = self.sheets.get(sheet).and_then(|cells| cells.get(&position));
        style.map_or(self.styles.len(), |&style| style.min(self.styles.len()))
    }

    pub fn is_known(&self, sheet: &str) -> bool {
        !self.styles.is_empty() && self.sheets.contains_key(sheet)
    }

    pub fn of_xls(file: &[u8]) -> Option<Self> {
        const FORMAT: u16 = 0x41E;
        const STYLE: u16 = 0xE0;
        const SHEET: u16 = 0x85;
        const EXCEL_97: u16 = 0x600;
        let stream = compound::stream(file, "Workbook").filter(|it| u16_at(it, 4) == Some(EXCEL_97))?;
        let mut found = Self::default();
        for (kind, body) in xls_records(&stream) {
            match kind {
                FORMAT => _ = found.codes.insert(u16_at(body, 0)?, xls_text(body.get(4..)?, u16_at(body, 2)?)?),
                STYLE => found.styles.push(u16_at(body, 2)?),
                SHEET => {
                    let name = xls_text(body.get(7..)?, (*body.get(6)?).into())?;
                    found.sheets.insert(name, xls_cells(stream.get(u32_at(body, 0)? as usize..)?)?);
                }
                _ => {}
            }
        }
        Some(found)
    }

    pub fn of_xlsb(archive: &mut Archive<'_>) -> Option<Self> {
        const FORMAT: usize = 44;
        const STYLE: usize = 47;
        const CELL_STYLES: usize = 617;
        const SHEET: usize = 156;
        let (mut found, mut is_for_cells) = (Self::default(), false);
        for (kind, body) in xlsb_records(&archive.bytes("xl/styles.bin")?) {
            match kind {
                FORMAT => _ = found.codes.insert(u16_at(body, 0)?, xlsb_text(body.get(2..)?)?.0),
                CELL_STYLES => is_for_cells = true,
                STYLE if is_for_cells => found.styles.push(u16_at(body, 2)?),
                _ => {}
            }
        }
        let parts = xlsb_parts(archive)?;
        for (_, body) in xlsb_records(&archive.bytes("xl/workbook.bin")?).filter(|&(kind, _)| kind == SHEET) {
            let Some((relation, rest)) = xlsb_text(body.get(8..)?) else { continue };
            found.sheets.insert(xlsb_text(rest)?.0, xlsb_cells(&archive.bytes(parts.get(&relation)?)?)?);
        }
        Some(found)
    }
}

/// The formats that a file may use without spelling them out. Those that depend on the locale are left out.
fn built_in(id: u16) -> Option<&'static str> {
    Some(match id {
        0 | 49 => "General",
        1 => "0",
        2 => "0.00",
        3 => "#,##0",
        4 => "#,##0.00",
        9 => "0%",
        10 => "0.00%",
        14..=17 => "d-mmm-yy",
        18..=21 | 45 | 46 => "h:mm:ss",
        22 => "d-mmm-yy h:mm",
        47 => "mm:ss.0",
        _ => return None,
    })
}

/// The kind and the body of each record of the substream that starts here, without those of the charts in it.
fn xls_records(mut rest: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    const BEGIN: u16 = 0x809;
    const END: u16 = 0xA;
    let mut depth = 0;
    std::iter::from_fn(move || {
        loop {
            let (kind, body);
            (kind, (body, rest)) = (u16_at(rest, 0)?, rest.get(4..)?.split_at_checked(u16_at(rest, 2)?.into())?);
            match kind {
                BEGIN => depth += 1,
                END if depth <= 1 => return None,
                END => depth -= 1,
                _ if depth == 1 => return Some((kind, body)),
                _ => {}
            }
        }
    })
}

fn xls_cells(sheet: &[u8]) -> Option<HashMap<Position, usize>> {
    const FORMULA: u16 = 0x6;
    const NUMBER: u16 = 0x203;
    const SHORT_NUMBER: u16 = 0x27E;
    const SHORT_NUMBERS: u16 = 0xBD;
    let mut cells = HashMap::new();
    for (kind, body) in xls_records(sheet) {
        let count = match kind {
            FORMULA | NUMBER | SHORT_NUMBER => 1,
            SHORT_NUMBERS => body.len().saturating_sub(6) / 6,
            _ => continue,
        };
        let (row, first) = (u32::from(u16_at(body, 0)?), u32::from(u16_at(body, 2)?));
        for (column, index) in (first..).zip(0..count) {
            cells.insert((row, column), u16_at(body, 4 + 6 * index)?.into());
        }
    }
    Some(cells)
}

/// Its first byte says whether a character takes one byte or two.
fn xls_text(bytes: &[u8], length: u16) -> Option<String> {
    let ((flags, text), length) = (bytes.split_first()?, usize::from(length));
    match flags & 1 {
        0 => Some(text.get(..length)?.iter().copied().map(char::from).collect()),
        _ => text.get(..length * 2).map(utf16),
    }
}

/// The kind and the body of each record. A kind and a length are in groups of seven bits.
fn xlsb_records(mut rest: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    fn grouped(bytes: &[u8]) -> Option<(usize, &[u8])> {
        let (groups, rest) = bytes.split_at(bytes.iter().take(4).position(|byte| byte & 0x80 == 0)? + 1);
        Some((groups.iter().rfold(0, |number, group| number << 7 | usize::from(group & 0x7F)), rest))
    }
    std::iter::from_fn(move || {
        let (kind, after) = grouped(rest)?;
        let (length, after) = grouped(after)?;
        let body;
        (body, rest) = after.split_at_checked(length)?;
        Some((kind, body))
    })
}

fn xlsb_cells(sheet: &[u8]) -> Option<HashMap<Position, usize>> {
    const ROW: usize = 0;
    const SHORT_NUMBER: usize = 2;
    const NUMBER: usize = 5;
    const FORMULA: usize = 9;
    let (mut cells, mut row) = (HashMap::new(), 0);
    for (kind, body) in xlsb_records(sheet) {
        match kind {
            ROW => row = u32_at(body, 0)?,
            SHORT_NUMBER | NUMBER | FORMULA => {
                cells.insert((row, u32_at(body, 0)?), (u32_at(body, 4)? & 0xFF_FFFF) as usize);
            }
            _ => {}
        }
    }
    Some(cells)
}

/// With the bytes that follow it.
fn xlsb_text(bytes: &[u8]) -> Option<(String, &[u8])> {
    let (text, rest) = bytes.get(4..)?.split_at_checked((u32_at(bytes, 0)? as usize).checked_mul(2)?)?;
    Some((utf16(text), rest))
}

/// The part that each of the workbook's relations leads to.
fn xlsb_parts(archive: &mut Archive<'_>) -> Option<HashMap<String, String>> {
    let (mut reader, mut buffer, mut parts) = (archive.xml("xl/_rels/workbook.bin.rels")?, Vec::new(), HashMap::new());
    let part = |target: String| target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), Into::into);
    loop {
        match reader.read_event_into(&mut buffer).ok()? {
            Event::Start(it) => parts.extend(attribute(&it, "Id").zip(attribute(&it, "Target").map(part))),
            Event::Eof => return Some(parts),
            _ => {}
        }
    }
}

fn utf16(bytes: &[u8]) -> String {
    String::from_utf16_lossy(&Vec::from_iter(bytes.chunks_exact(2).filter_map(|unit| u16_at(unit, 0))))
}
