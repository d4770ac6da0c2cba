//! Finds the optional parts that hang on the wrong object. No search from an anchor comes to those.

use foldhash::HashMap;
use plcs_psm::model::Block;
use plcs_psm::raw::Id;

use super::near_misses::put_down;
use super::remark::Remark;
use super::wording::remark;
use crate::runtime::definition::{Definition, KNOWN, Made};
use crate::runtime::instances::Value;
use crate::runtime::plan::{Constant, Edge, Plan, TargetPlan};
use crate::runtime::recognise::matcher::{Cause, Lapse, Purpose, Recogniser};
use crate::runtime::shortcuts::Shortcut;

/// A part that is assigned to an object only if a property has a value.
struct OptionalPart {
    template: &'static Definition,
    plan: &'static Plan,
    /// Its binding to its owner.
    edge: Edge,
    block: Block,
    class: Option<&'static Constant>,
    field: u16,
}

/// An unexplained object is nearly a part if it has that part's block and class, and some instance has room for it.
/// `templates` are outermost first. The objects of the remarks cease to count as unexplained.
pub(super) fn misplaced(
    exact: &Recogniser<'_>,
    templates: &[&'static Definition],
    is_unexplained: &mut [bool],
) -> Vec<Remark> {
    let strays = strays(exact, is_unexplained);
    if strays.is_empty() {
        return Vec::new();
    }
    Shortcut::Flattening.insist(|| {
        let (mut found, mut remarks) = (exact.afresh(Purpose::Find), HashMap::<Id, Remark>::default());
        let present = templates.iter().copied().filter(|it| exact.may_have(it));
        // Nearly every file has a class or a name with room for a date, so room in an inline template means nothing.
        for part in present.filter(|it| !it.plan().inline_only).flat_map(optional_parts) {
            let Some(strays) = strays.get(&part.block) else { continue };
            let alike: Vec<Id> = strays.iter().copied().filter(|&id| part.has_class_of(exact, id)).collect();
            let anchors = if alike.is_empty() { Vec::new() } else { part.anchors_with_room(&mut found) };
            let Some(&anchor) = anchors.first() else { continue };
            // One remark speaks of each object, but it bears on every instance that might have had it.
            let mut anchors = anchors.into_iter();
            for at in alike {
                let lapse = Lapse { plan: part.plan, anchor, at, cause: Cause::Misplaced(part.edge) };
                let remark = remarks.entry(at).or_insert_with(|| remark(&found, lapse));
                anchors.by_ref().chain([anchor]).for_each(|it| remark.bears_on(part.template, it));
            }
        }
        put_down(exact.graph, remarks.keys().copied().collect(), is_unexplained);
        remarks.into_values().collect()
    })
}

/// By block, the unexplained objects that hang on an explained one. One beside an explained one of its block is merely
/// extra.
fn strays(found: &Recogniser<'_>, is_unexplained: &[bool]) -> HashMap<Block, Vec<Id>> {
    let (graph, mut strays, mut is_filled) = (found.graph, HashMap::<Block, Vec<Id>>::default(), HashMap::default());
    for id in graph.ids().filter(|id| is_unexplained[id.index()]) {
        let owner = graph.owner(id).filter(|(owner, _)| !is_unexplained[owner.index()]);
        let (block, Some((owner, member))) = (graph.block(id), owner) else { continue };
        let mut beside = graph.get(owner, member).iter().filter_map(|it| it.object());
        let is_explained = |it: Id| !is_unexplained[it.index()] && graph.block(it) == block;
        if !*is_filled.entry((owner, member, block)).or_insert_with(|| beside.any(is_explained)) {
            strays.entry(block).or_default().push(id);
        }
    }
    strays
}

fn optional_parts(template: &'static Definition) -> impl Iterator<Item = OptionalPart> {
    let plan = template.plan();
    plan.edges().filter(move |&it| matches!(plan.binding(it).target, TargetPlan::Owner)).filter_map(move |edge| {
        let part = &plan.parts[usize::from(edge.holder)];
        let Made::Block(block) = part.made else { return None };
        // A version or a description may be on any object, whether or not its template speaks of one.
        let is_assigned = part.scope != 0 && part.unique.is_none() && !KNOWN.labels.contains(&block);
        let field = plan.property_served_by(edge.holder).filter(|_| is_assigned)?;
        Some(OptionalPart { template, plan, edge, block, class: plan.fixed_class(edge.holder), field })
    })
}

impl OptionalPart {
    /// A part with no fixed class is like only an object with no class.
    fn has_class_of(&self, found: &Recogniser<'_>, id: Id) -> bool {
        let graph = found.graph;
        let member = graph.block(id).field("classifiedAs");
        let classifications = member.map_or(&[][..], |it| graph.get(id, it.index)).iter().filter_map(|it| it.object());
        let is_it = |class: &Constant, it: Id| {
            found.is_constant(Value::Object(it), class)
                || graph.get(it, KNOWN.class_ref).iter().any(|&it| found.is_constant(found.read(it), class))
        };
        match self.class {
            Some(class) => classifications.into_iter().any(|it| is_it(class, it)),
            None => classifications.count() == 0,
        }
    }

    fn anchors_with_room(&self, found: &mut Recogniser<'_>) -> Vec<Id> {
        let (most, mut anchors) = (self.plan.fields[usize::from(self.field)].count.max as usize, Vec::new());
        found.for_each(self.template, false, &mut |found, instance| {
            anchors.extend((found.store.get(instance, self.field).len() < most).then(|| found.anchor(instance)));
        });
        anchors
    }
}
