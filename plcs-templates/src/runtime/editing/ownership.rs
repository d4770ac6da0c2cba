//! Which of the objects of a found instance are its own, and which it may share with others.

use std::collections::BTreeSet;

use plcs_psm::raw::{Graph, Id};

use super::nearby::spot_of;
use crate::runtime::definition::{has_id, traits};
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::recognise::{Fact, Recogniser, Tenure};

pub(super) struct Objects {
    pub own: BTreeSet<Id>,
    /// Such as an asset's design, or a reading's unit.
    pub shared: BTreeSet<Id>,
}

#[inline]
pub(super) fn objects_of(found: &Recogniser<'_>, instance: InstanceId) -> Objects {
    let (graph, mut all, mut keyed) = (found.graph, BTreeSet::new(), BTreeSet::new());
    found.with_inline(instance, &mut |it| {
        for note in found.notes(it) {
            let Fact::Part { tenure, .. } = note.fact else { continue };
            all.insert(note.id);
            keyed.extend(matches!(tenure, Tenure::Keyed { .. }).then_some(note.id));
        }
        for entry in found.store.runs(it).flatten().filter(|it| it.is_owned) {
            if let Value::Object(id) = entry.value {
                all.extend(graph.tree(id));
            }
        }
    });
    let subjects = [spot_of(found, instance).map(|it| graph.root(it.object)), subject_of(found, instance)];
    let is_shared = |id: &Id| {
        let top = graph.root(*id);
        let is_looked_up = || keyed.contains(&top) || has_id(graph, top) || traits(graph.block(top)).unique.is_some();
        !subjects.contains(&Some(top)) && all.contains(&top) && is_looked_up()
    };
    let (mut shared, mut own): (BTreeSet<Id>, BTreeSet<Id>) = all.iter().copied().partition(is_shared);
    // A link to the instance is its own, wherever that is written.
    let is_link = |id: &Id| !has_id(graph, *id) && graph.pointers(*id).any(|it| own.contains(&it.target));
    for id in shared.iter().copied().filter(is_link).flat_map(|it| graph.tree(it)).collect::<Vec<_>>() {
        own.extend(shared.take(&id));
    }
    Objects { own, shared }
}

/// Takes from the objects of one version those that another version has too, such as the document itself.
#[inline]
pub(super) fn leave_to_siblings(found: &mut Recogniser<'_>, instance: InstanceId, own: &mut BTreeSet<Id>) {
    let (Some(template), anchor) = (found.store[instance].template(), found.anchor(instance)) else { return };
    let mut rest = own.clone();
    found.for_each_at(template, &[anchor], true, &mut |found, sibling| {
        if !found.is_repeat(sibling) && found.store.ports(sibling) != found.store.ports(instance) {
            objects_of(found, sibling).own.iter().for_each(|it| _ = rest.remove(it));
        }
    });
    if !rest.is_empty() {
        *own = rest;
    }
}

/// The object whose identifier is the instance's own.
#[inline]
fn subject_of(found: &Recogniser<'_>, instance: InstanceId) -> Option<Id> {
    found.store[instance].template()?.plan().subjects.iter().find_map(|&part| {
        let notes = found.notes(instance).iter().filter(|it| has_id(found.graph, it.id));
        let mut notes = notes.filter(|it| matches!(it.fact, Fact::Part { path, .. } if path.outermost() == Some(part)));
        notes.next().map(|it| found.graph.root(it.id))
    })
}

pub(super) fn owners(graph: &Graph, id: Id) -> impl Iterator<Item = Id> {
    graph.outwards(id).skip(1)
}
