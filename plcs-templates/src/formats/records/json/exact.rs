//! Finds the numbers that serde_json has changed in reading a record. It does not keep their text.

use crate::api::records::Raw;
use crate::formats::records::precision;

pub(super) struct ChangedNumber {
    /// In the record's text.
    pub offset: usize,
    pub path: String,
    pub message: String,
}

/// `text` is what `record` was read from. It is scanned again only if a number in the record is at risk.
pub(super) fn changed_numbers(record: &Raw<'_>, text: &str) -> Vec<ChangedNumber> {
    let mut changed = Vec::new();
    if has_risk(record)
        && numbers(text).any(|(_, it)| it.parse().is_ok_and(|number| precision::loss(it, number).is_some()))
    {
        compare(record, &mut numbers(text), &mut Vec::new(), &mut changed);
    }
    changed
}

fn has_risk(value: &Raw<'_>) -> bool {
    match value {
        Raw::Real(number) => precision::is_at_risk(*number),
        Raw::List(items) => items.iter().any(has_risk),
        Raw::Map(entries) => entries.iter().any(|(_, value)| has_risk(value)),
        _ => false,
    }
}

/// A record keeps its order and its repeated names, so its numbers pair off with those of the text.
fn compare<'t>(
    value: &Raw<'_>,
    written: &mut impl Iterator<Item = (usize, &'t str)>,
    path: &mut Vec<String>,
    changed: &mut Vec<ChangedNumber>,
) {
    let mut descend = |step: String, inner| {
        path.push(step);
        compare(inner, written, path, changed);
        path.pop();
    };
    match value {
        Raw::List(items) => (1_usize..).zip(items).for_each(|(number, item)| descend(number.to_string(), item)),
        Raw::Map(entries) => entries.iter().for_each(|(name, inner)| descend(name.to_string(), inner)),
        Raw::Integer(_) | Raw::TooLarge(_) => _ = written.next(),
        Raw::Real(number) => changed.extend(written.next().and_then(|(offset, text)| {
            Some(ChangedNumber { offset, message: precision::loss(text, *number)?, path: path.join(".") })
        })),
        _ => {}
    }
}

/// The numbers in valid JSON, each with its offset.
fn numbers(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let (mut bytes, mut in_string) = (text.bytes().enumerate().peekable(), false);
    std::iter::from_fn(move || {
        loop {
            match bytes.next()? {
                (_, b'"') => in_string = !in_string,
                (_, b'\\') => _ = bytes.next(),
                (start, b'-' | b'0'..=b'9') if !in_string => {
                    let mut end = start + 1;
                    while bytes.next_if(|(_, byte)| byte.is_ascii_digit() || b"+-.eE".contains(byte)).is_some() {
                        end += 1;
                    }
                    return Some((start, &text[start..end]));
                }
                _ => {}
            }
        }
    })
}
