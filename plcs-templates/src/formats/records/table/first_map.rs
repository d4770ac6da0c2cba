//! A first map for a table, from its headers and a template. A person finishes it.

use std::borrow::Cow;

use super::frame::Frame;
use super::grids;
use super::header::{self, Vocabulary, fold, without_note};
use super::write::{BlankColumn, Holds, blank_columns};
use crate::api::jobs::Finding;
use crate::api::records::Raw;
use crate::formats::records::cell_type::CellType;
use crate::formats::records::content::Content;
use crate::formats::records::findings::warning;
use crate::formats::records::json::write_pretty;
use crate::formats::records::map::{COLUMN, UNKNOWN};
use crate::formats::records::options::FileOptions;
use crate::runtime::definition::Definition;
use crate::runtime::messages::quoted;

/// The map's text. What is left for the person to do is added to `findings`.
pub(crate) fn first_map(
    file: &str,
    bytes: Vec<u8>,
    template: &'static Definition,
    options: FileOptions<'_>,
    findings: &mut Vec<Finding>,
) -> Result<Vec<u8>, Box<Finding>> {
    let content = Content::new(file, bytes, options, findings)?;
    let mut grids = grids::read(file, content, &Vocabulary::of_headers([]), options, findings)?;
    for other in grids.drain(1..) {
        let message = "skipped, as the map is made from the first sheet; --sheet names another";
        findings.push(warning("sheet", other.origin(), message.into()));
    }
    let grid = grids.remove(0);
    let header = header::widest_row(&grid);
    let frame = Frame::new(grid, header);

    let properties = blank_columns(template);
    let mut unused: Vec<&str> = frame.headers.values().map(String::as_str).collect();
    let mut given = vec![None; properties.len()];
    for likeness in [Likeness::Path, Likeness::Name, Likeness::Initials, Likeness::Words, Likeness::Description] {
        unused.retain(|header| {
            let mut open =
                (0..properties.len()).filter(|&at| given[at].is_none() && likeness.holds(header, &properties[at]));
            let (Some(only), None) = (open.next(), open.next()) else { return true };
            given[only] = Some(*header);
            false
        });
    }

    let mut record = vec![("template".into(), Raw::Text(template.name.into()))];
    let mut lacking = Vec::new();
    for (property, header) in properties.iter().zip(given) {
        lacking.extend((header.is_none() && property.is_required()).then_some(&*property.header));
        if let Some(header) = header.or(property.is_required().then_some(UNKNOWN)) {
            insert(&mut record, &property.header, Raw::Map(vec![(COLUMN.into(), Raw::Text(header.into()))]));
        }
    }
    let mut remark = |rule, message| findings.push(warning(rule, frame.at_header(None), message));
    if !lacking.is_empty() {
        let lacking = lacking.join(", ");
        remark(
            "map",
            format!("no header is like {lacking}; in place of each \"{UNKNOWN}\", give a header or a fixed value"),
        );
    }
    if !unused.is_empty() {
        let unused = Vec::from_iter(unused.into_iter().map(quoted)).join(", ");
        remark("unmapped-column", format!("the map does not yet use {unused}"));
    }
    let mut text = Vec::new();
    write_pretty(&mut text, &Raw::List(vec![Raw::Map(record)]), 0);
    text.push(b'\n');
    Ok(text)
}

/// The ways in which a header may name a property, surest first.
#[derive(Clone, Copy)]
enum Likeness {
    Path,
    Name,
    /// `S/N` for `serialNumber`.
    Initials,
    /// `Serial no.` for `serialNumber`, and `Unit` for `propertyUnit`.
    Words,
    /// `CAGE` for a property whose description speaks of that.
    Description,
}

impl Likeness {
    fn holds(self, header: &str, property: &BlankColumn) -> bool {
        let header = without_note(header).map_or(header, |(stem, _)| stem);
        let name = property.path.last().map_or("", |(_, field)| field.name);
        let (typed, meant) = (words(header), words(name));
        let is_text = matches!(CellType::at(&property.path), CellType::Text) && property.holds == Holds::Value;
        match self {
            Self::Path => fold(header) == fold(&property.header),
            Self::Name => typed.concat() == meant.concat(),
            Self::Initials => {
                is_text && meant.len() > 1 && typed.concat().chars().eq(meant.iter().filter_map(|it| it.chars().next()))
            }
            Self::Description => {
                let is_abbreviation = header.len() > 2 && header.bytes().all(|byte| byte.is_ascii_uppercase());
                is_text && is_abbreviation && property.meaning().contains(header)
            }
            Self::Words => {
                let is_meant = |word: &String| meant.iter().any(|it| it == word || (word == "no" && it == "number"));
                !typed.is_empty() && typed.iter().all(is_meant)
            }
        }
    }
}

/// In lower case. A capital after a small letter starts a word.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut is_after_small) = (String::new(), false);
    for character in name.chars() {
        spaced.extend((is_after_small && character.is_uppercase()).then_some(' '));
        spaced.extend(character.to_lowercase());
        is_after_small = character.is_lowercase();
    }
    spaced.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty()).map(Into::into).collect()
}

/// Paths with a common start come one after another.
fn insert<'a>(record: &mut Vec<(Cow<'a, str>, Raw<'a>)>, path: &'a str, value: Raw<'a>) {
    let Some((first, rest)) = path.split_once('.') else { return record.push((path.into(), value)) };
    if record.last().is_none_or(|(name, _)| name != first) {
        record.push((first.into(), Raw::Map(Vec::new())));
    }
    if let Some((_, Raw::Map(inner))) = record.last_mut() {
        insert(inner, rest, value);
    }
}
