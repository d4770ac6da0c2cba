//! Takes an instance out of a dataset, with what only it needed.

use std::collections::BTreeSet;

use plcs_psm::Dataset;
use plcs_psm::raw::{Cut, Id};

use super::nearby::{Templates, around, at, has_part, inspect, spot_of};
use super::ownership::{Objects, leave_to_siblings, objects_of, owners};
use super::problem::Problem;
use super::sweep::{Leftovers, MustStay, unneeded};
use crate::runtime::definition::{Definition, KNOWN, Made, Port, Shape, Target};
use crate::runtime::instances::{InstanceId, Placed, Spot, Value};
use crate::runtime::instantiate::{Instantiator, Survivor};
use crate::runtime::messages::listed;
use crate::runtime::recognise::{Fact, Links, Recogniser, outermost_first};
use crate::runtime::sorting::LeanSort;

/// How many users a message names.
const NAMED: usize = 5;

/// What taking one instance out comes to.
#[derive(Default)]
pub(super) struct Removal {
    pub objects: Vec<Id>,
    /// For a replacement: the objects that others need, and those of their members that the instance has filled.
    pub survivors: Vec<Survivor>,
    pub emptied: Vec<(Id, u8)>,
    /// What needs its objects, in words.
    pub users: Option<String>,
    pub leftovers: Leftovers,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Aim {
    Remove,
    Replace,
    /// It was only given in passing, and goes unless something still needs it.
    Tidy,
}

#[inline]
pub(crate) fn remove(data: &mut Dataset, templates: Templates<'_>, placed: &Placed) -> Result<(), Problem> {
    Problem::unless_of(data, placed)?;
    let removal = plan(data, templates, &placed.spot, Aim::Remove)?;
    if let Some(users) = removal.users {
        return Err(Problem::new("in-use", format!("this {} is still needed by {users}", placed.spot.template.name)));
    }
    Instantiator::new(data, None).cut(&removal.objects, &[]);
    tidy(data, templates, vec![removal.leftovers], &|_, _| false);
    Ok(())
}

/// Takes out what only the objects that have gone needed, and then what only that needed. Returns the cuts, and all
/// that may be left over once nothing `must_stay`.
#[inline]
pub(super) fn tidy(
    data: &mut Dataset,
    templates: Templates<'_>,
    mut pending: Vec<Leftovers>,
    must_stay: MustStay<'_>,
) -> (Vec<Cut>, Vec<Leftovers>) {
    let (mut cuts, mut left) = (Vec::new(), Vec::new());
    while let Some(mut leftovers) = pending.pop() {
        let wishes = Instantiator::new(data, None).take_wishes();
        let objects = inspect(data, templates, |found, links| {
            for &id in leftovers.needed.iter().filter(|&&it| wishes.is_passing(it, false)) {
                let value = value_at(found, templates, id).map(|it| (it, false));
                leftovers.values.extend(value.filter(|it| !leftovers.values.contains(it)));
            }
            unneeded(found.graph, links, &leftovers, &wishes, must_stay)
        });
        let is_passing = |(spot, is_inline): &&(Spot, bool)| wishes.is_passing(spot.object, *is_inline);
        let mut values: Vec<Spot> = leftovers.values.iter().filter(is_passing).map(|(spot, _)| spot.clone()).collect();
        // One may be a part of another, which could not be found once that had gone.
        let order = outermost_first(&Vec::from_iter(values.iter().map(|it| it.template)));
        values.lean_sort_by_key(|spot| order.iter().position(|it| it.is(spot.template)));
        let mut instantiator = Instantiator::new(data, None);
        instantiator.return_wishes(wishes);
        if !objects.is_empty() {
            let mut next = Leftovers::after(instantiator.world().graph, &objects);
            cuts.push(instantiator.cut(&objects, &[]));
            // What those objects held on to may be free now.
            (next.values, next.shared) = (leftovers.values, leftovers.shared);
            next.needed.extend(leftovers.needed);
            pending.push(next);
            continue;
        }
        let free = values.iter().find_map(|spot| {
            let removal = plan(data, templates, spot, Aim::Tidy).ok().filter(|it| it.users.is_none())?;
            // What was added for itself may also be read as a part of this, as a state is of a certificate.
            let is_wanted = Instantiator::new(data, None).is_any_wanted(&removal.objects);
            (!is_wanted && removal.objects.iter().all(|&it| !must_stay(data.graph(), it))).then_some(removal)
        });
        match free {
            Some(removal) => {
                cuts.push(Instantiator::new(data, None).cut(&removal.objects, &[]));
                pending.extend([leftovers, removal.leftovers]);
            }
            None => left.push(leftovers),
        }
    }
    (cuts, left)
}

#[inline]
pub(super) fn plan(data: &Dataset, templates: Templates<'_>, spot: &Spot, aim: Aim) -> Result<Removal, Problem> {
    inspect(data, templates, |found, links| {
        let (graph, instance) =
            (found.graph, *at(found, links, spot).first().ok_or_else(|| Problem::not_found(data, spot))?);
        let Objects { mut own, shared } = objects_of(found, instance);
        if aim == Aim::Remove {
            leave_to_siblings(found, instance, &mut own);
            // What only describes an object means nothing without it.
            let is_label = |id: &Id| graph.block(*id) == KNOWN.identifier || KNOWN.labels.contains(&graph.block(*id));
            let labels = own.iter().flat_map(|&it| graph.children(it)).filter(is_label).flat_map(|it| graph.tree(it));
            own.extend(labels.collect::<Vec<_>>());
        }
        let users_of = |id: Id| graph.children(id).chain(links.referrers(id)).filter(|it| !own.contains(it));
        let mut needed: BTreeSet<Id> = own.iter().copied().filter(|&it| users_of(it).next().is_some()).collect();
        let users: Vec<Id> = needed.iter().flat_map(|&it| users_of(it).take(4 * NAMED)).take(4 * NAMED + 1).collect();
        let mut removal = Removal::default();
        if !users.is_empty() {
            removal.users =
                Some(if aim == Aim::Tidy { String::new() } else { in_words(found, links, templates, &users) });
        }
        if aim == Aim::Replace {
            needed.extend(own.iter().filter(|&&it| has_other_values(found, instance, it)));
            let mut pending: Vec<Id> = needed.iter().copied().collect();
            while let Some(id) = pending.pop() {
                // One that keeps its values needs what it refers to.
                let targets =
                    graph.pointers(id).map(|it| it.target).filter(|_| !Survivor::of(found, instance, id).is_emptied);
                pending.extend(owners(graph, id).chain(targets).filter(|&it| own.contains(&it) && needed.insert(it)));
            }
            needed.iter().for_each(|&id| removal.spare(found, instance, id));
            own.retain(|it| !needed.contains(it));
        }
        removal.objects = own.into_iter().collect();
        removal.leftovers = Leftovers::after(graph, &removal.objects);
        let emptied = removal.emptied.iter().flat_map(|&(id, member)| graph.get(id, member));
        removal.leftovers.needed.extend(emptied.filter_map(|it| it.object()));
        (removal.leftovers.shared, removal.leftovers.values) = (shared, values_of(found, instance));
        Ok(removal)
    })
}

impl Survivor {
    /// A part that the template always makes is emptied, for the replacement to fill. Any other must be given again.
    #[inline]
    fn of(found: &Recogniser<'_>, instance: InstanceId, id: Id) -> Self {
        let part = found.notes(instance).iter().find_map(|note| match note.fact {
            Fact::Part { path, .. } if note.id == id => Some((path.outermost()?, note.gate.is_none())),
            _ => None,
        });
        let part = part.filter(|_| found.graph.block(id) != KNOWN.identifier);
        Self { id, part: part.map(|(it, _)| it), is_emptied: part.is_some_and(|(_, is_always_made)| is_always_made) }
    }
}

impl Removal {
    #[inline]
    fn spare(&mut self, found: &Recogniser<'_>, instance: InstanceId, id: Id) {
        let survivor = *self.survivors.push_mut(Survivor::of(found, instance, id));
        let given = filled(found, instance, id).filter(|&(_, is_bound)| is_bound && survivor.is_emptied);
        self.emptied.extend(given.map(|(member, _)| (id, member)));
    }
}

/// Each member of a part that holds values or references, with whether the template binds it.
#[inline]
fn filled(found: &Recogniser<'_>, instance: InstanceId, id: Id) -> impl Iterator<Item = (u8, bool)> {
    let (block, templates) = (found.graph.block(id), found.store[instance].template().map(Definition::with_those_used));
    let parts = templates.into_iter().flatten().flat_map(|it| it.parts);
    let bindings: Vec<_> =
        parts.filter(|it| matches!(it.made, Made::Block(made) if made == block)).flat_map(|it| it.bindings).collect();
    let members = found.graph.members(id).map(|(it, _)| it).filter(move |&it| !block.members()[usize::from(it)].owns());
    // What a literal stands for has no bindings.
    members.map(move |it| {
        (
            it,
            bindings.is_empty()
                || bindings.iter().any(|binding| matches!(binding.target, Target::Member(member) if member == it)),
        )
    })
}

/// Whether a part has values that the template does not speak of, which a replacement must not lose.
#[inline]
fn has_other_values(found: &Recogniser<'_>, instance: InstanceId, id: Id) -> bool {
    has_part(found, instance, id) && filled(found, instance, id).any(|(_, is_bound)| !is_bound)
}

/// The instances of templates that an instance takes, each with whether it has no meaning but as a value.
#[inline]
fn values_of(found: &Recogniser<'_>, instance: InstanceId) -> Vec<(Spot, bool)> {
    let mut values = Vec::new();
    found.with_inline(instance, &mut |it| {
        values.extend(found.store.runs(it).flatten().filter_map(|it| it.value.instance()))
    });
    values.retain(|&it| !found.is_inline(it));
    values.into_iter().filter_map(|it| Some((spot_of(found, it)?, !found.store[it].is_identified))).collect()
}

/// The outermost instance that a reference to an object stands for.
#[inline]
fn value_at(found: &mut Recogniser<'_>, templates: Templates<'_>, id: Id) -> Option<Spot> {
    let graph = found.graph;
    if graph.is_removed(id) || found.is_term(id) {
        return None;
    }
    // An identifier, as a context, stands for what it names.
    let id = graph.owner(id).filter(|_| graph.block(id) == KNOWN.identifier).map_or(id, |(owner, _)| owner);
    let mut instances = Vec::new();
    for &template in templates.iter().filter(|it| !it.plan().inline_only) {
        let fits = |&(port, it): &(u16, &Port)| graph.block(id).is_a(it.block()) && template.plan().is_own_port(port);
        for (port, _) in (0..).zip(template.ports).filter(fits) {
            instances.extend(found.exposing(template, port, id).first().copied());
        }
    }
    let order = outermost_first(&Vec::from_iter(instances.iter().filter_map(|&it| found.store[it].template())));
    let outermost = Shape::Template(order.first()?);
    spot_of(found, instances.into_iter().find(|&it| found.store[it].shape == outermost)?)
}

/// Each of these objects by the instance that it is a part of, or else by itself.
#[inline]
fn in_words(found: &mut Recogniser<'_>, links: &Links, templates: Templates<'_>, users: &[Id]) -> String {
    let (templates, mut named) = (outermost_first(templates), Vec::<(Value, String)>::new());
    for &id in users {
        if named.len() > NAMED {
            break;
        }
        let instance = templates.iter().filter(|it| !it.plan().inline_only).find_map(|&template| {
            around(found, links, template, &[id]).into_iter().find(|&it| has_part(found, it, id))
        });
        let user = instance.map_or(Value::Object(id), |it| Value::Instance(it, 0));
        let shown = found.world().show(user);
        named.extend(named.iter().all(|(it, _)| *it != user).then_some((user, shown)));
    }
    let more = (named.len() > NAMED || users.len() > 4 * NAMED).then(|| "others".to_owned());
    listed(named.into_iter().take(NAMED).map(|(_, shown)| shown).chain(more))
}
