//! The instances of a dataset as values that stand alone.

use std::collections::BTreeSet;
use std::sync::Arc;

use foldhash::HashSet;
use plcs_psm::Dataset;
use plcs_psm::raw::Id;

use super::nearby::{Templates, around, at, inspect, named, search, spot_of};
use super::ownership::objects_of;
use super::problem::Problem;
use crate::runtime::definition::{Definition, Type};
use crate::runtime::instances::{Given, InstanceId, Placed, Record, Spot, Value};
use crate::runtime::recognise::{Exporter, Purpose, Recogniser, Resolver};

pub(crate) enum Wanted<'a> {
    /// Those with this identifier.
    Named(&'a str),
    /// Those that refer to this instance.
    Referring(&'a Placed),
}

/// Every instance of a template, with its defaults filled in and whatever it refers to inline.
pub(crate) fn find_all(data: &Dataset, templates: Templates<'_>, template: &'static Definition) -> Vec<Placed> {
    let mut terms = data.reference_data().clone();
    // Where a prefix is taken, the template's terms are still known by their full IRIs.
    for template in templates {
        template.declare_reference_data(&mut terms).ok();
    }
    let (mut found, mut all) = (Recogniser::new(data.graph(), terms, Purpose::Find), Vec::new());
    found.for_each(template, true, &mut |found, instance| all.push(found.keep(instance)));
    export(data, templates, found, &all).1
}

/// Some of them, without a scan.
#[inline]
pub(crate) fn look_up(
    data: &Dataset,
    templates: Templates<'_>,
    template: &'static Definition,
    wanted: &Wanted<'_>,
) -> Result<Vec<Placed>, Problem> {
    let mut targets = BTreeSet::new();
    if let Wanted::Referring(placed) = wanted {
        targets = inspect(data, templates, |found, links| {
            Problem::unless_of(data, placed)?;
            let instance =
                *at(found, links, &placed.spot).first().ok_or_else(|| Problem::not_found(data, &placed.spot))?;
            Ok(objects_of(found, instance).own)
        })?;
    }
    Ok(search(data, templates, Purpose::Find, |mut found, links| {
        let mut all = Vec::new();
        match wanted {
            Wanted::Named(text) => {
                for id in links.named(found.graph, text) {
                    all.extend(named(&mut found, links, template, id));
                }
                let mut seen = HashSet::default();
                all.retain(|&it| seen.insert(it));
            }
            Wanted::Referring(_) => {
                all = around(&mut found, links, template, &Vec::from_iter(targets.iter().copied()));
                all.retain(|&it| !targets.contains(&found.anchor(it)) && refers(&found, it, &targets));
            }
        }
        export(data, templates, found, &all)
    }))
}

/// A record in which each value that the instance has too is that very object, and not an equal one. What the handle's
/// value refers to may have been corrected since, and a reference that the record leaves as it was follows that.
#[inline]
pub(super) fn with_old_values(data: &Dataset, templates: Templates<'_>, handle: &Placed, new: &Record) -> Record {
    search(data, templates, Purpose::Find, |mut found, links| {
        let instances = Vec::from_iter(at(&mut found, links, &handle.spot).first().copied());
        let (found, old) = export(data, templates, found, &instances);
        let mut record = new.clone();
        old.iter().for_each(|now| follow_references(&mut record, &handle.given, &now.given));
        let entries = instances.iter().flat_map(|&it| found.store.runs(it).flatten());
        let mut old: Vec<_> =
            old.iter().flat_map(|it| &it.given.values).zip(entries).filter(|(_, it)| !it.is_owned).collect();
        for value in &mut record.values {
            let Some(at) = old.iter().position(|(it, _)| *it == value).filter(|_| value.1.record().is_some()) else {
                continue;
            };
            let handle = match old.swap_remove(at).1.value {
                Value::Object(id) => Some(Given::Object(data.object(id))),
                Value::Instance(inner, _) if !found.store[inner].is_identified && !found.is_inline(inner) => {
                    let placed = spot_of(&found, inner).zip(value.1.record());
                    placed
                        .map(|(spot, given)| Given::Placed(Arc::new(Placed::new(Arc::clone(given), data, spot, None))))
                }
                _ => None,
            };
            handle.into_iter().for_each(|it| value.1 = it);
        }
        (found, record)
    })
}

/// Where a record still refers to what the instance did `before`, and that has another identifier `now`, follows it.
#[inline]
fn follow_references(record: &mut Record, before: &Record, now: &Record) {
    let is_reference = |it: &Given| matches!(it, Given::Inline(inner, _) if !inner.shape.is_owned());
    for field in record.shape.fields().iter().map(|it| it.index) {
        if record.get(field).all(is_reference)
            && record.get(field).eq(before.get(field))
            && record.get(field).len() == now.get(field).len()
            && !identifiers(before, field).is_subset(&identifiers(now, field))
        {
            record.set(field, now.get(field).cloned());
        }
    }
}

/// The text of each identifier in the values of a field, however deep.
#[inline]
fn identifiers(record: &Record, field: u16) -> HashSet<&str> {
    let (mut texts, mut seen) = (HashSet::default(), HashSet::default());
    let mut pending: Vec<&Arc<Record>> = record.get(field).filter_map(Given::record).collect();
    while let Some(record) = pending.pop() {
        for (field, value) in &record.values {
            match (value, record.shape.field_at(*field).map(|it| it.ty)) {
                (Given::Text(text), Some(Type::IdentifierString)) => _ = texts.insert(&**text),
                _ => pending.extend(value.record().filter(|&it| seen.insert(Arc::as_ptr(it)))),
            }
        }
    }
    texts
}

#[inline]
fn refers(found: &Recogniser<'_>, instance: InstanceId, targets: &BTreeSet<Id>) -> bool {
    found.store.runs(instance).flatten().any(|entry| match entry.value {
        Value::Object(id) => targets.contains(&id),
        Value::Instance(inner, _) if found.is_inline(inner) => {
            targets.contains(&found.anchor(inner)) || refers(found, inner, targets)
        }
        Value::Instance(inner, _) => spot_of(found, inner).is_some_and(|it| targets.contains(&it.object)),
        _ => false,
    })
}

pub(super) fn export<'a>(
    data: &'a Dataset,
    templates: Templates<'_>,
    found: Recogniser<'a>,
    instances: &[InstanceId],
) -> (Recogniser<'a>, Vec<Placed>) {
    let spots: Vec<Option<Spot>> = instances.iter().map(|&it| spot_of(&found, it)).collect();
    let mut exporter = Exporter::new(Resolver::new(found, templates), data);
    let placed = instances.iter().zip(spots);
    let placed = placed.filter_map(|(&it, spot)| Some(Placed::new(exporter.export(it)?, data, spot?, None)));
    let placed = placed.collect();
    (exporter.resolver.recogniser, placed)
}
