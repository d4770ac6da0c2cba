//! Maps: record files in which `{"$column": "S/N"}` stands for a cell of a table.

use std::borrow::Cow;
use std::collections::BTreeSet;

use plcs_psm::ReferenceData;
use plcs_psm::model::Block;
use plcs_psm::suggest::nearest;

use super::cell_type::{CellType, usual_shape};
use super::dates::Dates;
use super::findings::{error, warning, whole};
use super::json::JsonRecords;
use super::text;
use crate::api::Registry;
use crate::api::jobs::{Event, Finding, Severity};
use crate::api::records::{Raw, Reader};
use crate::formats::terms::{Step, is_bare_name};
use crate::runtime::definition::{Definition, Shape};
use crate::runtime::messages::quoted;

pub(super) const COLUMN: &str = "$column";
/// What a first map has for the header of a required property that no column seems to give.
pub(super) const UNKNOWN: &str = "?";
const RULE: &str = "map";

/// The records that each row of a table gives.
pub(crate) struct RecordMap {
    pub(super) records: Vec<Pattern>,
    pub(super) mentions: Vec<Mention>,
    pub(super) warnings: Vec<Finding>,
}

/// One use of a column.
pub(super) struct Mention {
    pub header: String,
    pub cell_type: CellType,
    /// The index of the map's record that it is in.
    pub record: usize,
}

/// A value of a map.
pub(super) enum Pattern {
    Fixed(Raw<'static>),
    /// The index of a mention.
    Cell(usize),
    List(Vec<Pattern>),
    Record {
        members: Vec<(String, Pattern)>,
        /// Whether what holds it is still whole without it.
        is_optional: bool,
    },
}

/// What a map is read with.
#[derive(Clone, Copy)]
pub(crate) struct MapContext<'a> {
    pub registry: &'a Registry,
    pub terms: &'a ReferenceData,
    /// For records that name none.
    pub template: Option<&'static Definition>,
    pub dates: &'a Dates,
}

impl RecordMap {
    /// Fails with the faults that every row would repeat, at their places in the map.
    pub fn new(file: &str, bytes: Vec<u8>, context: MapContext<'_>) -> Result<Self, Vec<Finding>> {
        let (text, guess) = text::decode(file, bytes, None).map_err(|fault| vec![*fault])?;
        let json = JsonRecords::new(file, text, context.template);
        let (mut findings, mut records, mut mentions) = (Vec::from_iter(guess), Vec::new(), Vec::new());
        json.read(&mut |event| match event {
            Event::Finding(finding) => findings.push(finding),
            Event::Record(position, raw) => {
                let mut compiler =
                    Compiler { context, record: records.len(), mentions: &mut mentions, faults: Vec::new() };
                records.push(compiler.whole_record(&raw));
                for (path, rule, message) in compiler.faults {
                    let fault = error(rule, json.locate(position, &path), message);
                    findings.push(Finding { path, ..fault });
                }
            }
        });
        findings.extend(mistyped_keys(&records).into_iter().map(|message| warning(RULE, whole(file), message)));
        let is_faulty = findings.iter().any(|finding| finding.severity == Severity::Error);
        if !is_faulty && mentions.is_empty() {
            let message = format!("the map names no column; write {{\"{COLUMN}\": \"S/N\"}} where a cell belongs");
            findings.push(error(RULE, whole(file), message));
        }
        if is_faulty || mentions.is_empty() {
            Err(findings)
        } else {
            Ok(Self { records, mentions, warnings: findings })
        }
    }
}

/// A `ref` that is no key of the map is to another input. One that is nearly such a key is more likely a slip.
fn mistyped_keys(records: &[Pattern]) -> Vec<String> {
    let keys: Vec<_> = records.iter().filter_map(|record| record.fixed_text("key")).collect();
    let (mut pending, mut refs) = (Vec::from_iter(records), BTreeSet::new());
    while let Some(pattern) = pending.pop() {
        refs.extend(pattern.fixed_text("ref").filter(|key| !keys.contains(key)));
        match pattern {
            Pattern::List(items) => pending.extend(items),
            Pattern::Record { members, .. } => pending.extend(members.iter().map(|(_, inner)| inner)),
            Pattern::Fixed(_) | Pattern::Cell(_) => {}
        }
    }
    let doubt = |key: &str| {
        let meant = nearest(key, keys.iter().copied().filter(|it| it.len().abs_diff(key.len()) <= 1))?;
        let (key, meant) = (quoted(key), quoted(meant));
        Some(format!("{key} is no key of the map, so it refers to another input; did you mean {meant}?"))
    };
    refs.into_iter().filter_map(doubt).collect()
}

impl Pattern {
    fn fixed_text(&self, name: &str) -> Option<&str> {
        if let Self::Fixed(Raw::Text(text)) = self.member(name)? { Some(text) } else { None }
    }

    pub fn member(&self, name: &str) -> Option<&Self> {
        let Self::Record { members, .. } = self else { return None };
        members.iter().find(|(known, _)| known == name).map(|(_, pattern)| pattern)
    }

    /// A row's worth of it, with a value of the right type for each cell.
    fn specimen<'a>(&'a self, mentions: &'a [Mention]) -> Raw<'a> {
        match self {
            Self::Fixed(value) => value.clone(),
            Self::Cell(mention) => match mentions[*mention].cell_type {
                CellType::Real | CellType::Integer => Raw::Integer(0),
                CellType::Boolean => Raw::Boolean(true),
                CellType::Date => Raw::Text("2000-01-01T00:00:00Z".into()),
                _ => Raw::Text(mentions[*mention].header.as_str().into()),
            },
            Self::List(items) => Raw::List(items.iter().map(|item| item.specimen(mentions)).collect()),
            Self::Record { members, .. } => {
                Raw::Map(members.iter().map(|(name, inner)| (name.into(), inner.specimen(mentions))).collect())
            }
        }
    }
}

/// Makes the pattern of one record.
struct Compiler<'a> {
    context: MapContext<'a>,
    record: usize,
    mentions: &'a mut Vec<Mention>,
    /// Each with its path and its rule.
    faults: Vec<(String, &'static str, String)>,
}

/// Where a value is in its record.
#[derive(Clone, Default)]
struct Place {
    path: String,
    /// Empty if the value is not that of a property, as a key is not.
    steps: Vec<Step>,
    is_optional: bool,
}

impl Place {
    fn path_to(&self, step: &str) -> String {
        if self.path.is_empty() { step.into() } else { format!("{}.{step}", self.path) }
    }
}

impl Compiler<'_> {
    fn whole_record(&mut self, raw: &Raw<'_>) -> Pattern {
        let pattern = self.pattern(raw, &Place::default());
        if self.faults.is_empty() {
            let repair = |text: &str| self.context.dates.repair(text).map(|it| (it.text, it.warnings));
            let mut reader = Reader::new(self.context.registry, Some(&repair));
            reader.record(&pattern.specimen(self.mentions), None);
            let errors = reader.flaws.into_iter().filter(|flaw| !flaw.warning);
            self.faults.extend(errors.map(|flaw| (flaw.path, flaw.rule, flaw.message)));
        }
        pattern
    }

    fn pattern(&mut self, raw: &Raw<'_>, place: &Place) -> Pattern {
        Pattern::Fixed(match raw {
            Raw::Map(entries) if entries.iter().any(|(name, _)| name == COLUMN) => return self.cell(entries, place),
            Raw::Map(entries) => return self.members(entries, place),
            Raw::List(items) => {
                let item = |(number, item): (usize, _)| {
                    self.pattern(
                        item,
                        &Place { path: place.path_to(&number.to_string()), is_optional: true, ..place.clone() },
                    )
                };
                return Pattern::List((1..).zip(items).map(item).collect());
            }
            Raw::Text(text) => Raw::Text(self.text(text, place).into()),
            Raw::Null => Raw::Null,
            &Raw::Boolean(value) => Raw::Boolean(value),
            &Raw::Integer(value) => Raw::Integer(value),
            &Raw::TooLarge(value) => Raw::TooLarge(value),
            &Raw::Real(value) => Raw::Real(value),
        })
    }

    fn cell(&mut self, entries: &[(Cow<'_, str>, Raw<'_>)], place: &Place) -> Pattern {
        let why = match entries {
            _ if place.steps.is_empty() && matches!(place.path.rsplit('.').next(), Some("template" | "block")) => {
                "a map names its templates and blocks itself; give it a record for each".into()
            }
            [(_, Raw::Text(header))] if !header.trim().is_empty() => {
                let (header, cell_type) = (header.trim().into(), CellType::at(&place.steps));
                self.mentions.push(Mention { header, cell_type, record: self.record });
                return Pattern::Cell(self.mentions.len() - 1);
            }
            _ => format!("`{COLUMN}` stands alone, and takes a column's header: {{\"{COLUMN}\": \"S/N\"}}"),
        };
        self.faults.push((place.path.clone(), RULE, why));
        Pattern::Fixed(Raw::Null)
    }

    fn members(&mut self, entries: &[(Cow<'_, str>, Raw<'_>)], place: &Place) -> Pattern {
        let named = entries.iter().find_map(|(name, value)| match (&**name, value) {
            ("template", Raw::Text(name)) => self.context.registry.get(name).map(Shape::Template),
            ("block", Raw::Text(name)) => Block::named(name).map(Shape::Block),
            _ => None,
        });
        let shape = named.or_else(|| usual_shape(place.steps.last()?.1.ty));
        let member = |(name, value): &(Cow<'_, str>, Raw<'_>)| {
            let step = shape.and_then(|shape| Some((shape, shape.field(name)?)));
            let steps = step.map_or_else(Vec::new, |step| [&place.steps[..], &[step]].concat());
            let is_optional = step.is_none_or(|(_, field)| !field.is_required());
            (name.to_string(), self.pattern(value, &Place { path: place.path_to(name), steps, is_optional }))
        };
        Pattern::Record { members: entries.iter().map(member).collect(), is_optional: place.is_optional }
    }

    /// A map may give a term by its name, as a cell may.
    fn text(&mut self, text: &str, place: &Place) -> String {
        if let CellType::Term(names) = CellType::at(&place.steps)
            && is_bare_name(text)
        {
            match names.resolve(text, self.context.terms) {
                Ok(term) => return term.into(),
                Err(why) => self.faults.push((place.path.clone(), "term", why)),
            }
        }
        text.into()
    }
}
