//! The counts and the constraints of an exchange, on the instances that a file has.

use foldhash::HashSet;
use plcs_psm::raw::Id;

use super::ocl::{Cache, Culprits, blamed};
use crate::runtime::definition::{Constraint, Definition, is_ocl_name};
use crate::runtime::instances::{InstanceId, Value, World};
use crate::runtime::messages::listed;

/// How many instances one message names, and how many values of a property.
const MOST: usize = 5;

/// A way in which a file breaks its exchange.
pub(crate) struct Breach {
    pub warning: bool,
    pub rule: &'static str,
    pub message: String,
    /// The object that it is reported at, and then the others that it names. None for the file as a whole.
    pub objects: Vec<Id>,
}

/// `delivery` is an instance of the exchange, whose values are the instances of its contents.
pub(crate) fn breaches(world: World<'_>, delivery: InstanceId) -> Vec<Breach> {
    let Some(exchange) = world.template(delivery) else { return Vec::new() };
    let (mut breaches, cache) = (miscounts(world, exchange, delivery), Cache::default());
    for constraint in exchange.constraints {
        let subjects = match constraint.subject {
            Some(content) => world.values(delivery, content).collect(),
            None => vec![Value::Instance(delivery, 0)],
        };
        let mut seen = HashSet::default();
        let violations = subjects.into_iter().flat_map(|it| blamed(world, &cache, constraint, it));
        let violations = violations.filter(|it| seen.insert(it.clone()));
        breaches.extend(violations.map(|it| violation(world, exchange, constraint, &it)));
    }
    breaches
}

/// Too few are a fault of the file, and each one too many is a fault by itself.
fn miscounts(world: World<'_>, exchange: &Definition, delivery: InstanceId) -> Vec<Breach> {
    let mut breaches = Vec::new();
    for (index, content) in (0..).zip(exchange.properties) {
        let (values, count) = (world.values(delivery, index), content.count);
        let (name, found, template) = (content.name, values.len(), content.ty.name());
        let rule = format!("`{name}` of {} takes [{count}] of {template}, but the file has {found}", exchange.name);
        let mut add =
            |message, objects| breaches.push(Breach { warning: false, rule: "multiplicity", message, objects });
        if found < count.min as usize {
            add(rule.clone(), Vec::new());
        }
        for surplus in values.clone().skip(count.max as usize) {
            let objects = values.clone().take(MOST.min(count.max as usize));
            let objects = std::iter::once(surplus).chain(objects).filter_map(|it| place(world, it));
            add(format!("{} is one too many: {rule}", world.show(surplus)), objects.collect());
        }
    }
    breaches
}

fn violation(world: World<'_>, exchange: &Definition, constraint: &'static Constraint, culprits: &Culprits) -> Breach {
    let Culprits { placed, values } = culprits;
    let words: Vec<&str> = constraint.text.split(|it: char| !it.is_alphanumeric() && it != '_').collect();
    let first = placed.first().map(|&it| facts(world, it, &words)).unwrap_or_default();
    let described = placed.iter().take(MOST).enumerate().map(|(at, &culprit)| {
        let mut facts = facts(world, culprit, &words);
        // What the first has said is not repeated.
        let is_like_first = at > 0 && !facts.is_empty() && facts == first;
        facts.retain(|it| at == 0 || !first.contains(it));
        match facts.is_empty() {
            true if is_like_first => format!("{} (the same)", world.show(culprit)),
            true => world.show(culprit),
            false => format!("{} ({})", world.show(culprit), facts.join(", ")),
        }
    });
    let more = placed.len().saturating_sub(MOST) + values.len().saturating_sub(MOST);
    let named = values.iter().take(MOST).cloned().chain(described).chain((more > 0).then(|| format!("{more} more")));
    let (named, rule) = (listed(named), format!("`{}` of {} does not hold", constraint.text, exchange.name));
    Breach {
        warning: constraint.warning,
        rule: constraint.name,
        message: if named.is_empty() { rule } else { format!("for {named}, {rule}") },
        objects: placed.iter().take(MOST).filter_map(|&it| place(world, it)).collect(),
    }
}

/// `name = value`, for each property of an instance that is among the words of a constraint.
fn facts(world: World<'_>, culprit: Value, words: &[&str]) -> Vec<String> {
    let Some(instance) = culprit.instance() else { return Vec::new() };
    let fields = world.store[instance].shape.fields().iter();
    let named = fields.filter(|field| words.iter().any(|word| is_ocl_name(field.name, word)));
    let fact = named.map(|field| {
        let values = world.values(instance, field.index);
        let more = (values.len() > MOST).then(|| "…".to_owned());
        let shown = values.take(MOST).map(|it| world.show(it)).chain(more).collect::<Vec<_>>().join(", ");
        match field.count.is_many() {
            true => format!("{} = [{shown}]", field.name),
            false => format!("{} = {}", field.name, if shown.is_empty() { "null" } else { &shown }),
        }
    });
    fact.collect()
}

fn place(world: World<'_>, value: Value) -> Option<Id> {
    value.instance().map_or_else(|| world.object(value), |it| world.store[it].origin.object())
}
