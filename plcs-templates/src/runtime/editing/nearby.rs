//! Finds the instances at an object, or around some.

use std::sync::PoisonError;

use foldhash::HashSet;
use plcs_psm::Dataset;
use plcs_psm::model::{Block, Form};
use plcs_psm::raw::{Graph, Id};

use crate::runtime::definition::{Definition, KNOWN, Made, Shape, has_id};
use crate::runtime::instances::{InstanceId, Spot};
use crate::runtime::recognise::{Atlas, Links, Purpose, Recogniser, anchor_block};
use crate::runtime::sorting::LeanSort;

pub(super) type Templates<'a> = &'a [&'static Definition];

/// Runs a search with the dataset's atlas, which is made when it is first needed.
pub(super) fn search<'a, T>(
    data: &'a Dataset,
    templates: Templates<'_>,
    purpose: Purpose,
    search: impl FnOnce(Recogniser<'a>, &Links) -> (Recogniser<'a>, T),
) -> T {
    let mut slot = data.atlas().lock().unwrap_or_else(PoisonError::into_inner);
    let atlas = slot.take().and_then(|it| it.downcast::<Atlas>().ok());
    let atlas = atlas.map_or_else(|| Atlas::new(data.graph(), data.reference_data().clone()), |it| *it);
    let (atlas, outcome) = atlas.search(data.graph(), templates, purpose, search);
    *slot = Some(Box::new(atlas));
    outcome
}

/// A search whose instances keep the notes of their parts.
pub(super) fn inspect<T>(
    data: &Dataset,
    templates: Templates<'_>,
    inspect: impl FnOnce(&mut Recogniser<'_>, &Links) -> T,
) -> T {
    search(data, templates, Purpose::Diagnose, |mut found, links| {
        let outcome = inspect(&mut found, links);
        (found, outcome)
    })
}

/// Where a found instance is.
pub(super) fn spot_of(found: &Recogniser<'_>, instance: InstanceId) -> Option<Spot> {
    let stored = &found.store[instance];
    Some(Spot::new(stored.template()?, found.store.ports(instance).to_vec(), found.anchor(instance)))
}

/// The instances that a spot may be of. There are several only if it leaves ports open.
pub(super) fn at(found: &mut Recogniser<'_>, links: &Links, spot: &Spot) -> Vec<InstanceId> {
    let (graph, template) = (found.graph, spot.template);
    if graph.is_removed(spot.object) {
        return Vec::new();
    }
    let mut all = match spot.port {
        Some(port) => exposing(found, template, port, spot.object),
        None => around(found, links, template, &[spot.object]),
    };
    all.retain(|&it| {
        let has_object = spot.port.is_some() || found.anchor(it) == spot.object || has_part(found, it, spot.object);
        let mut ports = (0..).zip(&spot.ports).zip(found.store.ports(it));
        has_object
            && ports.all(|((port, wanted), actual)| match (wanted, actual) {
                (Some(wanted), Some(actual)) if template.plan().is_own_port(port) => wanted == actual,
                _ => true,
            })
    });
    all
}

pub(super) fn has_part(found: &Recogniser<'_>, instance: InstanceId, id: Id) -> bool {
    let mut has = false;
    found.with_inline(instance, &mut |it| has |= found.notes(it).iter().any(|note| note.id == id && note.is_part()));
    has
}

fn exposing(found: &mut Recogniser<'_>, template: &'static Definition, port: u16, id: Id) -> Vec<InstanceId> {
    let all = found.exposing(template, port, id);
    let mut all: Vec<_> = all.into_iter().map(|it| found.keep(it)).collect();
    found.clear_pending();
    all.retain(|&it| !found.is_repeat(it));
    all
}

/// The instances whose own identifier is one of an object's.
#[inline]
pub(super) fn named(
    found: &mut Recogniser<'_>,
    links: &Links,
    template: &'static Definition,
    id: Id,
) -> Vec<InstanceId> {
    let graph = found.graph;
    let ports = (0..).zip(template.ports).filter(|&(port, _)| template.plan().is_own_port(port));
    let mut all = Vec::new();
    if let Some((port, declared)) = ports.take(1).next() {
        // The port may be a version or a view of what has the identifier.
        let mut family = vec![id];
        while let Some(next) = family.pop() {
            if graph.block(next).is_a(declared.block()) {
                all.extend(exposing(found, template, port, next));
            } else {
                let held = graph
                    .members(next)
                    .filter(|&(it, _)| graph.block(next).members()[usize::from(it)].form == Form::Holds);
                family.extend(held.flat_map(|(_, values)| values).filter_map(|it| it.object()));
            }
        }
    }
    if all.is_empty() && blocks_of(template).iter().any(|&(block, _)| block == graph.block(id)) {
        // It may be on a later port, or on none, if the first has no identifier.
        all = around(found, links, template, &[id]);
        all.retain(|&it| {
            let first = spot_of(found, it).filter(|it| it.port.is_some()).map(|it| it.object);
            let mut around = first.into_iter().flat_map(|it| graph.outwards(it));
            (found.anchor(it) == id || found.store.ports(it).contains(&Some(id))) && !around.any(|it| has_id(graph, it))
        });
    }
    all.lean_sort_by_key(|&it| found.anchor(it));
    all.retain(|&it| found.store[it].is_identified);
    all
}

/// Every instance that has one of these objects as a part or a value, and maybe others near them.
///
/// The parts of an instance are connected, so its anchor is reached through objects of their blocks alone.
pub(super) fn around(
    found: &mut Recogniser<'_>,
    links: &Links,
    template: &'static Definition,
    starts: &[Id],
) -> Vec<InstanceId> {
    let (graph, blocks) = (found.graph, blocks_of(template));
    let (mut seen, mut pending): (HashSet<Id>, _) = (starts.iter().copied().collect(), starts.to_vec());
    let first: HashSet<Id> = seen.clone();
    while let Some(id) = pending.pop() {
        let block = graph.block(id);
        // What many instances share leads only to its owner.
        let is_hub = block == KNOWN.identifier || graph.owner(id).is_none() && blocks.contains(&(block, true));
        let mut next = Vec::from_iter(graph.owner(id).map(|(owner, _)| owner));
        if !is_hub || first.contains(&id) {
            next.extend(neighbours(graph, id));
            next.extend(blocks.iter().flat_map(|&(block, _)| links.referrers_of_block(id, block)));
        }
        next.retain(|&it| blocks.iter().any(|&(block, _)| block == graph.block(it)) && seen.insert(it));
        pending.append(&mut next);
    }
    let anchor = anchor_block(template);
    let mut anchors: Vec<Id> = seen.into_iter().filter(|&it| Some(graph.block(it)) == anchor).collect();
    anchors.lean_sort();
    let mut all = Vec::new();
    found.for_each_at(template, &anchors, true, &mut |found, it| {
        all.extend((!found.is_repeat(it)).then(|| found.keep(it)));
    });
    all
}

/// The objects that an object owns or refers to.
pub(super) fn neighbours(graph: &Graph, id: Id) -> impl Iterator<Item = Id> {
    graph.members(id).flat_map(|(_, values)| values).filter_map(|it| it.object())
}

/// The blocks of a template's parts and inline values, each with whether it is looked up by a key.
fn blocks_of(template: &'static Definition) -> Vec<(Block, bool)> {
    let (mut blocks, mut templates, mut next) = (Vec::new(), vec![template], 0);
    while let Some(&template) = templates.get(next) {
        let mut inner: Vec<_> = Shape::Template(template).fields().iter().filter_map(|it| it.ty.template()).collect();
        inner.retain(|it| it.plan().inline_only);
        for part in template.parts {
            match part.made {
                Made::Block(block) => blocks.push((block, part.unique.is_some())),
                Made::Template(made) => inner.push(made),
            }
        }
        for it in inner {
            templates.extend((!templates.iter().any(|known| known.is(it))).then_some(it));
        }
        next += 1;
    }
    blocks.lean_sort();
    // A block that is also an ordinary part must be followed.
    blocks.dedup_by_key(|it| it.0);
    blocks
}
