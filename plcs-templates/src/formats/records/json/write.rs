//! Writes records as JSON: tight for programs, or laid out as a person would.

use crate::api::records::Raw;
use crate::formats::records::numbers::spell;

/// A nested value stays on one line if that ends by this column.
const WIDTH: usize = 110;

/// On one line, with no spaces.
pub(crate) fn write_compact(out: &mut Vec<u8>, value: &Raw<'_>) {
    write_line(out, value, false);
}

/// One property a line, at this depth of indentation.
pub(crate) fn write_pretty(out: &mut Vec<u8>, value: &Raw<'_>, depth: usize) {
    let children: Vec<_> = match value {
        Raw::List(items) => items.iter().map(|item| (None, item)).collect(),
        Raw::Map(entries) => entries.iter().map(|(name, value)| (Some(name), value)).collect(),
        _ => Vec::new(),
    };
    if children.is_empty() {
        return write_line(out, value, true);
    }
    let [open, close] = if matches!(value, Raw::Map(_)) { *b"{}" } else { *b"[]" };
    for (index, (name, child)) in children.into_iter().enumerate() {
        out.push(if index == 0 { open } else { b',' });
        let line_start = out.len();
        new_line(out, depth + 1);
        if let Some(name) = name {
            write_scalar(out, name);
            out.extend_from_slice(b": ");
        }
        let start = out.len();
        write_line(out, child, true);
        if out.len() - line_start > WIDTH {
            out.truncate(start);
            write_pretty(out, child, depth + 1);
        }
    }
    new_line(out, depth);
    out.push(close);
}

pub(crate) fn new_line(out: &mut Vec<u8>, depth: usize) {
    out.push(b'\n');
    out.resize(out.len() + 2 * depth, b' ');
}

fn write_line(out: &mut Vec<u8>, value: &Raw<'_>, spaced: bool) {
    let space = |out: &mut Vec<u8>| out.extend(spaced.then_some(b' '));
    match value {
        Raw::List(items) => {
            out.push(b'[');
            for (index, item) in items.iter().enumerate() {
                if index > 0 {
                    out.push(b',');
                    space(out);
                }
                write_line(out, item, spaced);
            }
            out.push(b']');
        }
        Raw::Map(entries) if !entries.is_empty() => {
            for (index, (name, value)) in entries.iter().enumerate() {
                out.push(if index == 0 { b'{' } else { b',' });
                space(out);
                write_scalar(out, name);
                out.push(b':');
                space(out);
                write_line(out, value, spaced);
            }
            space(out);
            out.push(b'}');
        }
        // JSON has no such numbers, and serde_json would write `null`.
        Raw::Real(number) if !number.is_finite() => write_scalar(out, &spell(*number)),
        Raw::Real(number) => {
            write_scalar(out, number);
            if out.ends_with(b".0") && !out.ends_with(b"-0.0") {
                out.truncate(out.len() - 2);
            }
        }
        _ => write_scalar(out, value),
    }
}

fn write_scalar(out: &mut Vec<u8>, value: &impl serde::Serialize) {
    serde_json::to_writer(out, value).expect("a text or a number can always be written to memory");
}
