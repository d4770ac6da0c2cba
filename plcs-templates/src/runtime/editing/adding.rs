//! Adds one record to a dataset that may have instances which no record has given.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use plcs_psm::Dataset;
use plcs_psm::raw::Id;

use super::nearby::{Templates, at, search};
use super::problem::Problem;
use super::values::export;
use crate::runtime::definition::{Definition, Made, Part};
use crate::runtime::instances::{InstanceId, Record, Spot, Value};
use crate::runtime::instantiate::{Errand, Instantiator};
use crate::runtime::recognise::{Links, Purpose, Recogniser};
use crate::runtime::sorting::LeanSort;

pub(crate) struct Outcome {
    /// `None` if the record is refused.
    pub added: Option<(InstanceId, Vec<Option<Id>>, Id)>,
    /// The warnings, or else why it is refused.
    pub problems: Vec<Problem>,
}

/// Leaves the dataset as it was if the record is refused.
pub(crate) fn add(data: &mut Dataset, templates: Templates<'_>, record: &Record, errand: &Errand) -> Outcome {
    let (counted, mut unknown) = (needed_in_full(record), Vec::new());
    if counted.iter().any(|it| !Instantiator::new(data, None).knows_all(it)) {
        // They are all made known afresh, so that none is known twice.
        Instantiator::new(data, None).forget(&counted);
        for template in counted {
            make_known(data, templates, &mut unknown, |found, _| {
                let mut all = Vec::new();
                found.for_each(template, true, &mut |found, it| {
                    all.extend((!found.is_repeat(it)).then(|| found.keep(it)))
                });
                all
            });
        }
    }
    let mut may_ask = true;
    loop {
        let mut instantiator = Instantiator::new(data, None);
        match instantiator.add_alone(record, errand, may_ask) {
            Ok(added) => {
                let faults = instantiator.take_faults().into_iter();
                let problems =
                    faults.map(|it| Problem { path: instantiator.path(it.origin), rule: it.rule, message: it.message });
                let unchecked = unknown.iter().filter(|_| added.is_some()).map(|name| {
                    let message =
                        format!("the dataset has a {name} that cannot be read back, so this is not checked against it");
                    Problem::new("unrecognised", message)
                });
                let problems = problems.chain(unchecked).collect();
                return Outcome { added, problems };
            }
            Err(strangers) => {
                for spot in &strangers {
                    let known = make_known(data, templates, &mut unknown, |found, links| at(found, links, spot));
                    known.into_iter().for_each(|it| Instantiator::new(data, None).know_as(spot, it));
                }
                may_ask = false;
            }
        }
    }
}

/// The templates whose instances a constraint on this record may all ask for.
fn needed_in_full(record: &Record) -> Vec<&'static Definition> {
    let counting = record.with_inline().filter_map(|it| it.shape.template()).filter(|it| it.counts_instances());
    let mut all: Vec<_> = counting.flat_map(Definition::with_those_used).filter(|it| !it.plan().inline_only).collect();
    all.lean_sort_by_key(|it| it.name);
    all.dedup_by_key(|it| it.name);
    all
}

impl Definition {
    fn counts_instances(&'static self) -> bool {
        let is_counting = |it: &Self| it.constraints.iter().any(|it| it.reads_all_instances);
        let part = |it: &Part| matches!(it.made, Made::Template(inner) if inner.counts_instances());
        is_counting(self) || self.parts.iter().any(part)
    }
}

/// Adds instances of the graph as if records gave them, with the objects that they already have. Returns the first,
/// and adds the templates of those that are refused to `unknown`.
fn make_known(
    data: &mut Dataset,
    templates: Templates<'_>,
    unknown: &mut Vec<&'static str>,
    select: impl FnOnce(&mut Recogniser<'_>, &Links) -> Vec<InstanceId>,
) -> Option<InstanceId> {
    let known: Vec<(Arc<Record>, Spot, Vec<Id>)> = search(data, templates, Purpose::Diagnose, |mut found, links| {
        let instances = select(&mut found, links);
        let (found, placed) = export(data, templates, found, &instances);
        let mut exposing: HashMap<Id, Vec<InstanceId>> = HashMap::default();
        for instance in found.store.kept.ids() {
            found.store.ports(instance).iter().flatten().for_each(|&id| exposing.entry(id).or_default().push(instance));
        }
        let objects: Vec<_> = instances.iter().map(|&it| objects_within(&found, it, &exposing)).collect();
        (found, placed.into_iter().zip(objects).map(|(it, objects)| (it.given, it.spot, objects)).collect())
    });
    let mut instantiator = Instantiator::new(data, None);
    let known = known.into_iter().map(|(record, spot, objects)| {
        let instance = instantiator.replay(&record, &spot, &objects);
        unknown.extend(Some(spot.template.name).filter(|it| instance.is_none() && !unknown.contains(it)));
        instance
    });
    known.fold(None, Option::or)
}

/// The objects of an instance and of its values. `exposing` has what a bare object is read as.
fn objects_within(found: &Recogniser<'_>, instance: InstanceId, exposing: &HashMap<Id, Vec<InstanceId>>) -> Vec<Id> {
    let (mut objects, mut pending, mut seen) = (Vec::new(), vec![instance], HashSet::default());
    while let Some(instance) = pending.pop() {
        objects.extend(found.store.ports(instance).iter().flatten());
        objects.extend(found.notes(instance).iter().filter(|it| it.is_part()).map(|it| it.id));
        for entry in found.store.runs(instance).flatten() {
            match entry.value {
                Value::Instance(inner, _) => pending.extend(seen.insert(inner).then_some(inner)),
                Value::Object(id) => {
                    objects.extend(if entry.is_owned { found.graph.tree(id) } else { vec![id] });
                    pending.extend(exposing.get(&id).into_iter().flatten().filter(|&&it| seen.insert(it)));
                }
                _ => {}
            }
        }
    }
    objects
}
