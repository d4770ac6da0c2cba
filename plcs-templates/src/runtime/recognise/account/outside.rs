//! Words the objects that lie outside an exchange as few faults: one for each thing that its sender would remove.

use plcs_psm::raw::Id;

use super::reach::Reach;
use crate::runtime::definition::Definition;
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::recognise::matcher::{Recogniser, anchor_block};
use crate::runtime::rules::Breach;

/// `outside` has, in order, the objects that are beyond `reach`. `templates` are outermost first.
pub(super) fn outside_faults(
    found: &mut Recogniser<'_>,
    templates: &[&'static Definition],
    mut reach: Reach,
    outside: &[Id],
    exchange: &str,
) -> Vec<Breach> {
    let mut faults = Vec::new();
    let mut add =
        |id, message| faults.push(Breach { warning: false, rule: "outside-exchange", message, objects: vec![id] });
    for stray in strays(found, templates, outside) {
        if !reach.has(found.anchor(stray)) {
            let shown = found.world().show(Value::Instance(stray, 0));
            add(found.anchor(stray), format!("{shown} is not among the contents of {exchange}, and none refers to it"));
        }
        reach.enter(found, stray);
        reach.follow(found, templates);
    }
    reach.spread(found.graph);
    let show = |id| found.world().show(Value::Object(id));
    let is_left = |id: Id| !reach.has(id) && !found.is_term(id);
    for &id in outside.iter().filter(|&&id| is_left(id)) {
        let within = match found.graph.owner(id) {
            // An object stands for all that is written inside it.
            Some((owner, _)) if is_left(owner) => continue,
            Some((owner, _)) => format!(", in the {}", show(owner)),
            None => String::new(),
        };
        add(id, format!("none of the contents of {exchange} explains this {}{within}", show(id)));
    }
    faults
}

/// The instances that are anchored outside, each before those that it has or refers to.
fn strays(found: &mut Recogniser<'_>, templates: &[&'static Definition], outside: &[Id]) -> Vec<InstanceId> {
    let (mut strays, mut referred) = (Vec::new(), Reach::new(found));
    for &template in templates.iter().filter(|it| !it.plan().inline_only) {
        let block = anchor_block(template);
        let anchors: Vec<Id> = outside.iter().copied().filter(|&id| Some(found.graph.block(id)) == block).collect();
        found.for_each_at(template, &anchors, true, &mut |_, instance| strays.push(instance));
    }
    // The order of the templates does not show what a property that takes a block is given.
    for entry in strays.iter().flat_map(|&it| found.store.entries(it)) {
        if let Value::Object(id) = entry.value {
            referred.refer_to(id);
        }
    }
    referred.follow(found, templates);
    strays.sort_by_key(|&it| referred.has(found.anchor(it)));
    strays
}
