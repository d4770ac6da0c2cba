//! Text that a table cannot hold as it is. An apostrophe before it makes it literal, as it does in a spreadsheet.

use std::borrow::Cow;

use super::grid::{is_blank, trim};
use crate::runtime::messages::quoted;

/// The cell for an inline record that has no properties.
pub(super) const EMPTY_RECORD: &str = "{}";

const ERRORS: [&str; 9] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"];

/// The cell that [`read`] turns back into `text`, and that a spreadsheet does not take for a formula.
pub(super) fn escape(text: &str) -> Cow<'_, str> {
    if needs_escape(text) { format!("'{text}").into() } else { text.into() }
}

/// The same for a workbook's text cell, which is no formula whatever it holds.
pub(super) fn escape_in_workbook(text: &str) -> Cow<'_, str> {
    let is_read_back = !text.is_empty() && text != EMPTY_RECORD && read(text).is_ok_and(|read| read == text);
    if is_read_back { text.into() } else { escape(text) }
}

/// The text that a cell stands for. Fails, saying why, if a spreadsheet has put something in its place.
pub(super) fn read(cell: &str) -> Result<Cow<'_, str>, String> {
    // An apostrophe that guards nothing, as in 'tis, is part of the text.
    if let Some(rest) = cell.trim_start_matches(is_blank).strip_prefix('\'')
        && (needs_escape(rest) || rest.bytes().all(|byte| byte.is_ascii_digit()))
    {
        return Ok(rest.into());
    }
    let text = trim(cell);
    if is_error(text) {
        return Err(format!("the cell holds the error {text}"));
    }
    if is_rounded(text) {
        return Err(format!(
            "{} looks like a long number that a spreadsheet has rounded; enter it again as text, or put \
             an apostrophe before it if it is right",
            quoted(text)
        ));
    }
    // Exports write ="00417" to keep the zeros.
    if let Some(inner) = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'))
        && !inner.contains('"')
    {
        return Ok(inner.into());
    }
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() })
}

fn needs_escape(text: &str) -> bool {
    text.is_empty()
        || text.starts_with(['=', '+', '-', '@', '\''])
        || trim(text).len() < text.len()
        || text.contains(['\r', '\x1A'])
        || text == EMPTY_RECORD
        || is_error(text)
        || is_rounded(text)
}

fn is_error(text: &str) -> bool {
    text.starts_with('#') && ERRORS.contains(&text)
}

/// Such as 2.841E+12.
fn is_rounded(text: &str) -> bool {
    let [b'1'..=b'9', decimals @ .., b'E', b'+', b'1'..=b'9', b'0'..=b'9'] = text.as_bytes() else { return false };
    matches!(decimals, [] | [b'.' | b',', ..]) && decimals.iter().skip(1).all(u8::is_ascii_digit)
}
