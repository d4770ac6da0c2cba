//! Pairs the records of two files.

use std::collections::VecDeque;

use foldhash::{HashMap, HashSet};

use super::change::{Change, ChangeKind, Diff, PropertyChange};
use super::neutral::without_keys;
use crate::api::jobs::extract::{Listed, Listing};
use crate::api::jobs::report::Report;
use crate::api::jobs::settings::Settings;
use crate::api::jobs::source::Source;
use crate::api::records::Raw;
use crate::runtime::definition::Type;

/// A record, and the form in which it is compared.
type Side<'a> = (&'a Listed, &'a Raw<'static>);

pub(in crate::api::jobs) fn diff(settings: Settings<'_>, sources: [&Source; 2]) -> Result<Diff, Report> {
    let [old, new] = sources.map(|source| Listing::with_labels(settings, source));
    let report = old.report.joined(new.report);
    if report.errors > 0 {
        return Err(report);
    }
    let files = [&old.records, &new.records];
    let neutral = files.map(|records| without_keys(records));
    let sides = [0, 1].map(|it| files[it].iter().zip(&neutral[it]).collect());
    let mut changes = compare(sides, [&old.labels, &new.labels]);
    if changes.is_empty() {
        // Only the keys tell which of several equal objects a record refers to.
        let sides = files.map(|records| records.iter().map(|it| (it, &it.raw)).collect());
        changes = compare(sides, [&HashSet::default(); 2]);
    }
    Ok(Diff { changes, report })
}

/// `labels` are those of the objects of each file.
fn compare([old, new]: [Vec<Side<'_>>; 2], labels: [&HashSet<u64>; 2]) -> Vec<Change> {
    let (_, rest) = pair([old, new], |(_, raw)| raw.to_string(), false);
    let (changed, [mut removed, mut added]) = pair(rest, subject, true);
    // A supplier or a design is a record of its own in one file, and may be just a value of an asset in the other.
    let is_in = |record: &Listed, file: &HashSet<u64>| {
        !record.labels.is_empty() && record.labels.iter().all(|it| file.contains(it))
    };
    removed.retain(|(it, _)| !is_in(it, labels[1]));
    added.retain(|(it, _)| !is_in(it, labels[0]));
    let changed = changed.into_iter().map(|sides| change(ChangeKind::Changed, sides.map(Some)));
    let removed = removed.into_iter().map(|it| change(ChangeKind::Removed, [Some(it), None]));
    let added = added.into_iter().map(|it| change(ChangeKind::Added, [None, Some(it)]));
    let mut changes: Vec<_> = added.chain(removed).chain(changed).flatten().collect();
    changes.sort_by_key(|it| !it.is_instance);
    changes
}

/// The pairs that have one key, and what is left of each side. If they must be `unique`, rivals are left too.
fn pair<'a>(
    [old, new]: [Vec<Side<'a>>; 2],
    key: impl Fn(Side<'_>) -> String,
    unique: bool,
) -> (Vec<[Side<'a>; 2]>, [Vec<Side<'a>>; 2]) {
    let mut groups: HashMap<String, [VecDeque<usize>; 2]> = HashMap::default();
    for (side, records) in [&old, &new].into_iter().enumerate() {
        records.iter().enumerate().for_each(|(at, &it)| groups.entry(key(it)).or_default()[side].push_back(at));
    }
    let groups = groups.into_values().filter(|sides| !unique || sides.iter().all(|it| it.len() == 1));
    let mut pairs: Vec<(usize, usize)> = groups.flat_map(|[old, new]| old.into_iter().zip(new)).collect();
    pairs.sort_unstable();
    let [mut old, mut new] = [old, new].map(|side| side.into_iter().map(Some).collect::<Vec<_>>());
    let pairs = pairs.into_iter().filter_map(|(a, b)| Some([old[a].take()?, new[b].take()?])).collect();
    (pairs, [old, new].map(|side| side.into_iter().flatten().collect()))
}

/// What a record is about: its identifiers, or else all but its numbers and texts. So a reading with another value is
/// changed, and one at another time is another.
fn subject((record, raw): Side<'_>) -> String {
    let is_subject = |name: &str| {
        let ty = record.shape.field(name).map(|field| field.ty);
        ty.is_none_or(|it| matches!(it, Type::Template(_) | Type::Blocks(..) | Type::DateTimeString))
    };
    match record.identity {
        Some(identity) => format!("{} {identity}", record.shape.name()),
        None => Raw::Map(entries(raw).iter().filter(|(name, _)| is_subject(name)).cloned().collect()).to_string(),
    }
}

fn change(kind: ChangeKind, sides: [Option<Side<'_>>; 2]) -> Option<Change> {
    let (record, _) = sides[1].or(sides[0])?;
    let [old, new] = sides.map(|side| side.map_or(&[][..], |(_, raw)| entries(raw)));
    let only_new = new.iter().filter(|(name, _)| old.iter().all(|(it, _)| it != name));
    let names = old.iter().chain(only_new).map(|(name, _)| name).filter(|&name| *name != record.shape.tag().0);
    let properties = names.map(|name| PropertyChange {
        name: name.to_string(),
        values: [old, new].map(|side| side.iter().find(|(it, _)| it == name).map(|(_, value)| value.clone())),
    });
    let [old_line, new_line] = sides.map(|side| side.map(|(record, _)| record.place.0));
    Some(Change {
        kind,
        type_name: record.shape.name(),
        is_instance: record.shape.template().is_some(),
        names: record.names.clone(),
        old_line,
        new_line,
        properties: properties.filter(|it| it.old_value() != it.new_value()).collect(),
    })
}

fn entries<'a>(raw: &'a Raw<'static>) -> &'a [(std::borrow::Cow<'static, str>, Raw<'static>)] {
    if let Raw::Map(entries) = raw { entries } else { &[] }
}
