//! What is legal in records, but would surprise whoever reads the file.

use foldhash::HashMap;
use plcs_psm::model::{Block, Member};
use plcs_psm::raw::Id;

use crate::runtime::definition::Definition;
use crate::runtime::instances::{Instance, InstanceId, Value, World};
use crate::runtime::messages::with_article;
use crate::runtime::rules::Fault;

/// Two records of unrelated templates whose identifier makes them one object, such as a work request and an order.
/// Only in the catalogue do templates share a block and a role without one using the other.
pub(super) fn shared_subjects(world: World<'_>) -> Vec<Fault> {
    let subject = |id: InstanceId| {
        let it = &world.store[id];
        let template = it.template().filter(|template| it.is_identified && !template.plan().inline_only)?;
        Some((template, world.port(id, 0).filter(|_| template.plan().is_own_port(0))?))
    };
    let subjects = || world.store.kept.ids().filter_map(|it| Some((&world.store[it], subject(it)?)));
    let mut catalogued: HashMap<Id, Vec<(&Instance, &'static Definition)>> = HashMap::default();
    for (instance, (template, id)) in subjects().filter(|(_, (template, _))| template.yields()) {
        let known = catalogued.entry(id).or_default();
        known.extend(known.iter().all(|(_, it)| !it.is(template)).then_some((instance, template)));
    }
    if catalogued.is_empty() {
        return Vec::new();
    }
    let faults = subjects().filter_map(|(instance, (template, id))| {
        let is_unrelated = |it: &'static Definition| !it.is_or_uses(template) && !template.is_or_uses(it);
        let &(other, name) = catalogued.get(&id)?.iter().find(|(_, it)| is_unrelated(it))?;
        catalogued.remove(&id);
        let message = format!(
            "this {} and {} have one identifier, which makes them one {}; give one another role or context",
            template.name,
            with_article(name.name),
            world.show(Value::Object(id)),
        );
        Some(Fault::warning("shared-identifier", instance.origin, message).involving(Some(other.origin)))
    });
    faults.collect()
}

/// The references that may go to any block, and go to another than `check` expects. Each comes with its message.
pub(super) fn unexpected_targets(world: World<'_>) -> Vec<(Id, String)> {
    let (graph, mut found) = (world.graph, Vec::new());
    let is_open = |it: &&Member| it.targets().is_some_and(|targets| targets != it.expected());
    let mut open: Vec<Option<Vec<&Member>>> = vec![None; Block::COUNT];
    for (id, block) in graph.ids().map(|id| (id, graph.block(id))) {
        for member in open[block.index()].get_or_insert_with(|| block.members().iter().filter(is_open).collect()) {
            let targets = graph.get(id, member.index).iter().filter_map(|it| it.object());
            for target in targets.filter(|&it| !member.accepts(graph.block(it))) {
                let expected = member.named.iter().map(|it| it.name()).collect::<Vec<_>>().join(" or ");
                let shown = world.show(Value::Object(target));
                let advice = "a `port` beside the reference chooses another object";
                found.push((
                    id,
                    format!("{block}.{} refers to the {shown}; expected {expected}; {advice}", member.name),
                ));
            }
        }
    }
    found
}
