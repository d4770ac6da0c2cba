//! Puts a value in the place of an instance, under the same users.

use std::collections::BTreeSet;

use plcs_psm::Dataset;
use plcs_psm::raw::{Graph, Id};

use super::adding::{Outcome, add};
use super::nearby::{Templates, at, inspect};
use super::problem::Problem;
use super::removal::{Aim, plan, tidy};
use super::sweep::{Leftovers, unneeded};
use super::values::with_old_values;
use crate::runtime::definition::{KNOWN, has_id, traits};
use crate::runtime::instances::{Given, Placed, Record, Spot};
use crate::runtime::instantiate::{Errand, Instantiator};
use crate::runtime::recognise::Fact;

#[inline]
pub(crate) fn replace(data: &mut Dataset, templates: Templates<'_>, old: &Placed, new: &Record) -> Outcome {
    let removal = match Problem::unless_of(data, old).and_then(|()| plan(data, templates, &old.spot, Aim::Replace)) {
        Ok(removal) => removal,
        Err(problem) => return Outcome { added: None, problems: vec![problem] },
    };
    let new = &with_old_values(data, templates, old, new);
    let cut = Instantiator::new(data, None).cut(&removal.objects, &removal.emptied);
    // The old inline values go first, as the new ones may need what those own, such as a description with an identifier.
    let (handles, shared) = (handles_in(new), removal.leftovers.shared.clone());
    let must_stay = |graph: &Graph, id: Id| handles.contains(&id) || shared.contains(&id) || is_found_again(graph, id);
    let orphans = orphans(data, templates, &removal.leftovers);
    let (cuts, mut leftovers) = tidy(data, templates, vec![removal.leftovers], &must_stay);
    let users = removal.users.unwrap_or_else(|| "values that the template does not speak of".into());
    let mut outcome = add(data, templates, new, &Errand::Replace { survivors: removal.survivors, users });
    let Some((_, ports, object)) = &outcome.added else {
        cuts.into_iter().rev().chain([cut]).for_each(|it| Instantiator::new(data, None).restore(it));
        return outcome;
    };
    let spot = Spot::new(old.spot.template, ports.clone(), *object);
    // The new value's own objects would seem to be a reason for the old one's to stay.
    let given: BTreeSet<Id> = Instantiator::new(data, None).objects_given().collect();
    leftovers.iter_mut().for_each(|it| it.needed.extend(orphans.difference(&given)));
    tidy(data, templates, leftovers, &|_, id| given.contains(&id));
    outcome.problems.extend(unchanged(data, templates, &spot, &old.given, new));
    outcome
}

/// The shared objects that nothing needs now that an instance has been cut out, such as the stock item of its design.
#[inline]
fn orphans(data: &mut Dataset, templates: Templates<'_>, leftovers: &Leftovers) -> BTreeSet<Id> {
    let wishes = Instantiator::new(data, None).take_wishes();
    let objects = inspect(data, templates, |found, links| {
        let is_shared = |id: &Id| leftovers.shared.contains(id);
        unneeded(found.graph, links, leftovers, &wishes, &|_, _| false).into_iter().filter(is_shared).collect()
    });
    Instantiator::new(data, None).return_wishes(wishes);
    objects
}

/// Warns of each optional property that does not read back as a replacement gave it, as others share the old value.
#[inline]
fn unchanged(data: &Dataset, templates: Templates<'_>, spot: &Spot, old: &Record, new: &Record) -> Vec<Problem> {
    let changed =
        new.shape.fields().iter().filter(|it| it.count.min == 0 && !it.has_default && old.get(it.index).len() > 0);
    let changed: Vec<_> = changed.filter(|it| !old.get(it.index).eq(new.get(it.index))).collect();
    if changed.is_empty() {
        return Vec::new();
    }
    inspect(data, templates, |found, links| {
        let Some(&instance) = at(found, links, spot).first() else { return Vec::new() };
        let is_ambiguous = |index: u16| {
            found.notes(instance).iter().any(|it| matches!(it.fact, Fact::Rival { field, .. } if field == index))
        };
        let is_stuck =
            |index: u16| is_ambiguous(index) || found.store.get(instance, index).len() > new.get(index).len();
        let problems = changed.into_iter().filter(|it| is_stuck(it.index)).map(|field| {
            let message = "the old value stays too, as others share its object; replace or remove the instance that \
                           stands for that object";
            Problem { path: field.name.into(), ..Problem::new("shared-value", message.into()) }
        });
        problems.collect()
    })
}

/// The objects that a record refers to by handles.
#[inline]
fn handles_in(record: &Record) -> BTreeSet<Id> {
    let objects = record.with_inline().flat_map(|it| &it.values).filter_map(|(_, value)| match value {
        Given::Object(object) => Some(object.id),
        Given::Placed(placed) => Some(placed.spot.object),
        _ => None,
    });
    objects.collect()
}

/// Whether a record that gives an object again gets that very object, so that it is never in the way.
#[inline]
fn is_found_again(graph: &Graph, id: Id) -> bool {
    graph.owner(id).is_none()
        && (has_id(graph, id) || KNOWN.term_of(graph, id).is_some() || traits(graph.block(id)).unique.is_some())
}
