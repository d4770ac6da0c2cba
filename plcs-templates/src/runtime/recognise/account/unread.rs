//! Finds the values that a row lacks although the file has them close by, such as a stock number on the design itself.
//!
//! Another template may explain such an object, so it is no near miss of the file. Its role or its class gives it away.

use foldhash::{HashMap, HashSet};
use plcs_psm::model::BlockSet;
use plcs_psm::raw::Id;

use super::remark::{Remark, RemarkKind};
use crate::runtime::definition::{Definition, KNOWN};
use crate::runtime::instances::Value;
use crate::runtime::messages::with_article;
use crate::runtime::plan::{Plan, RestrictionPlan};
use crate::runtime::recognise::matcher::{Fact, Recogniser};

const REMEDY: &str = "a full `extract` gives it; or give the partner's wiring a template of your own";

/// `held` are the anchors of the rows of a template, and of all in them.
pub(super) fn unread(found: &Recogniser<'_>, template: &'static Definition, held: &HashSet<Id>) -> Vec<Remark> {
    let mut remarks = Vec::new();
    for plan in template.with_those_used().into_iter().map(Definition::plan).filter(|it| !it.inline_only) {
        for rule in &plan.restrictions {
            let labels: Vec<Id> = labels_for(found, plan, rule).filter(|it| !held.contains(it)).collect();
            if labels.is_empty() {
                continue;
            }
            let near = around_those_lacking(found, plan, rule.field, held);
            let placed = labels.into_iter().filter_map(|it| Some((it, *near.get(&found.graph.root(it))?)));
            remarks.extend(placed.map(|(label, anchor)| remark(found, plan, rule.field, label, anchor)));
        }
    }
    remarks
}

/// If a rule is about an optional identifier or class: the objects that have the role or the class that it asks for.
fn labels_for<'r>(found: &'r Recogniser<'_>, plan: &Plan, rule: &'r RestrictionPlan) -> impl Iterator<Item = Id> + 'r {
    let (field, world) = (&plan.fields[usize::from(rule.field)], found.world());
    let is_optional = field.count.min == 0 && !field.count.is_many() && !field.has_default;
    let made = field.ty.template().filter(|_| is_optional).and_then(|it| Some(it.ports.first()?.block()));
    let (objects, member) = match made {
        Some(block) if block == KNOWN.identifier => (found.objects(block), KNOWN.identifier_key[2]),
        Some(block) if block == KNOWN.classification => (found.objects(block), KNOWN.class_ref),
        _ => (&[][..], 0),
    };
    let is_asked = move |value: Value| rule.restriction.classes.iter().any(|class| world.is_a(value, class));
    let mut verdicts = HashMap::<Value, bool>::default();
    objects.iter().copied().filter(move |&id| {
        let mut values = found.graph.get(id, member).iter().map(|&it| Value::from(it));
        values.any(|it| *verdicts.entry(it).or_insert_with(|| is_asked(it)))
    })
}

/// The top-level objects of the held instances that have no value for a property, and those that a bare link joins
/// to them. Each comes with the anchor of one such instance.
fn around_those_lacking(found: &Recogniser<'_>, plan: &Plan, field: u16, held: &HashSet<Id>) -> HashMap<Id, Id> {
    let (graph, mut own) = (found.graph, HashMap::default());
    for instance in found.store.kept.ids() {
        let stored = &found.store[instance];
        // An ambiguity has a remark of its own.
        let is_ambiguous = || found.notes(instance).iter().any(|it| matches!(it.fact, Fact::Rival { .. }));
        if stored.template().is_some_and(|it| it.is(plan.template))
            && !stored.is_variant
            && held.contains(&found.anchor(instance))
            && found.store.get(instance, field).is_empty()
            && !is_ambiguous()
        {
            own.extend(
                found.store.ports(instance).iter().flatten().map(|&it| (graph.root(it), found.anchor(instance))),
            );
        }
    }
    // Another of their kind, such as a second asset of the design, has values of its own.
    let (mut near, kinds): (_, BlockSet) = (own.clone(), own.keys().map(|&it| graph.block(it)).collect());
    for link in graph.ids().filter(|&it| graph.owner(it).is_none() && found.world().name_of(it).is_none()) {
        let ends = || graph.pointers(link).map(|it| graph.root(it.target));
        if let Some(&anchor) = ends().find_map(|it| own.get(&it)) {
            ends().filter(|&it| !kinds.contains(graph.block(it))).for_each(|it| _ = near.entry(it).or_insert(anchor));
        }
    }
    near
}

fn remark(found: &Recogniser<'_>, plan: &'static Plan, field: u16, label: Id, anchor: Id) -> Remark {
    let graph = found.graph;
    let owner = with_article(graph.block(graph.owner(label).map_or(label, |(it, _)| it)).name());
    let cause = format!(
        "`{}` has no value, though this {} of {owner} close by would fit it",
        plan.fields[usize::from(field)].name,
        graph.block(label),
    );
    let mut remark = Remark::new(RemarkKind::NearMiss, label, plan.template, Some(field), [cause, REMEDY.into()]);
    remark.bears_on(plan.template, anchor);
    remark
}
