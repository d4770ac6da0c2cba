//! The ambiguities of a graph, without matching the templates that cannot have any in it.
//!
//! An ambiguity needs a fork: a list with two items on the way of a search, or two references to one object.

use foldhash::{HashMap, HashSet};
use plcs_psm::ReferenceData;
use plcs_psm::model::Block;
use plcs_psm::raw::Graph;

use super::ambiguity::Ambiguities;
use super::remark::Remark;
use crate::runtime::definition::{Definition, Made};
use crate::runtime::plan::{Edge, Plan, Route, SourcePlan, Step, TargetPlan};
use crate::runtime::recognise::matcher::{Purpose, Recogniser};
use crate::runtime::recognise::resolve::{is_used, outermost_first};
use crate::runtime::shortcuts::Shortcut;

/// A template may use itself. This deep, a fork is assumed.
const DEPTH: u8 = 8;

pub(crate) fn ambiguities(graph: &Graph, terms: &ReferenceData, templates: &[&'static Definition]) -> Vec<Remark> {
    let (mut found, mut ambiguities) = (Recogniser::new(graph, terms.clone(), Purpose::Find), Ambiguities::default());
    let templates: Vec<_> = outermost_first(templates).into_iter().filter(|it| found.may_have(it)).collect();
    let mut forks = Forks { found: &found, known: HashMap::default() };
    let may_fork = |it: &&'static Definition| !Shortcut::Forks.is_on() || forks.in_search(it.plan(), false, DEPTH);
    let doubtful: Vec<_> = templates.iter().copied().filter(|it| !it.plan().inline_only).filter(may_fork).collect();
    for template in doubtful {
        found.for_each(template, is_used(&templates, template), &mut |found, instance| {
            ambiguities.gather(found, instance)
        });
    }
    ambiguities.remarks
}

struct Forks<'r, 'a> {
    found: &'r Recogniser<'a>,
    /// By block, member and whether it is followed backwards.
    known: HashMap<(Block, u8, bool), bool>,
}

impl Forks<'_, '_> {
    /// An outer template may take one value of a part's list, so there every list counts.
    fn in_search(&mut self, plan: &'static Plan, is_part: bool, depth: u8) -> bool {
        let Some(depth) = depth.checked_sub(1) else { return true };
        plan.search().steps.iter().any(|step| match step {
            Step::Bind(bind) => {
                let inner = if let Made::Template(inner) = plan.parts[usize::from(bind.part)].made {
                    Some(inner)
                } else {
                    None
                };
                (is_part || !bind.branches) && self.on_route(plan, bind.route, depth)
                    || inner.is_some_and(|it| self.in_search(it.plan(), true, depth))
            }
            Step::Fill(fill) => {
                let sources = 0..plan.parts[usize::from(fill.part)].bindings[fill.binding].sources.len();
                sources.map(|source| Edge { holder: fill.part, binding: fill.binding, source }).any(|edge| {
                    let Some(field) = plan.field_of(plan.source(edge)).map(|it| &plan.fields[usize::from(it)]) else {
                        return false;
                    };
                    let is_bounded = field.count.max != plcs_psm::model::Count::UNBOUNDED
                        || matches!(plan.source(edge), SourcePlan::Item(..));
                    let inner = field.ty.template().map(Definition::plan);
                    (is_part || is_bounded) && self.forwards(plan, edge)
                        || inner.is_some_and(|it| {
                            it.inline_only && self.in_search(it, false, depth)
                                || self.behind_port(it, plan.source(edge).port(), depth)
                        })
                })
            }
            _ => false,
        })
    }

    fn on_route(&mut self, plan: &'static Plan, route: Route, depth: u8) -> bool {
        match route {
            Route::Anchor => false,
            Route::Forward(edge) => self.towards_source(plan, edge, depth),
            Route::Backward(edge) => self.backwards(plan, edge, depth),
        }
    }

    /// From the holder of an edge to the instance that is its source.
    fn towards_source(&mut self, plan: &'static Plan, edge: Edge, depth: u8) -> bool {
        self.forwards(plan, edge)
            || matches!(*plan.source(edge), SourcePlan::Part(part, port)
                if matches!(plan.parts[usize::from(part)].made, Made::Template(inner) if self.behind_port(inner.plan(), port, depth)))
    }

    /// From the object on a port to the anchors that have it.
    fn behind_port(&mut self, plan: &'static Plan, port: Option<u16>, depth: u8) -> bool {
        match (port.map(|it| &plan.ports[usize::from(it)]), depth.checked_sub(1)) {
            (None, _) => false,
            (Some(&SourcePlan::Part(part, port)), Some(depth)) => {
                matches!(plan.parts[usize::from(part)].made, Made::Template(inner) if self.behind_port(inner.plan(), port, depth))
                    || self.towards_anchor(plan, part, depth)
            }
            _ => true,
        }
    }

    fn towards_anchor(&mut self, plan: &'static Plan, part: u16, depth: u8) -> bool {
        let Some(route) = plan.search().routes[usize::from(part)] else { return false };
        let forks = match route {
            Route::Anchor => return false,
            Route::Forward(edge) => self.backwards(plan, edge, depth),
            Route::Backward(edge) => self.towards_source(plan, edge, depth),
        };
        forks || plan.pivot(route).is_some_and(|it| self.towards_anchor(plan, it, depth))
    }

    fn forwards(&mut self, plan: &'static Plan, edge: Edge) -> bool {
        match (plan.parts[usize::from(edge.holder)].made, plan.binding(edge).target) {
            (Made::Block(block), TargetPlan::Member(member)) => {
                member.count.is_many() && self.has_fork(block, member.index, false)
            }
            _ => false,
        }
    }

    fn backwards(&mut self, plan: &'static Plan, edge: Edge, depth: u8) -> bool {
        match (plan.parts[usize::from(edge.holder)].made, plan.binding(edge).target, depth.checked_sub(1)) {
            (Made::Block(block), TargetPlan::Member(member), _) => {
                !member.owns() && self.has_fork(block, member.index, true)
            }
            (Made::Block(block), _, _) => {
                let pivot = plan.pivot(Route::Backward(edge)).map(|it| plan.parts[usize::from(it)].made);
                let owners =
                    if let Some(Made::Block(owner)) = pivot { vec![owner] } else { block.owners().iter().collect() };
                let found = self.found;
                let mut owners =
                    owners.into_iter().filter(|&it| !found.objects(it).is_empty() && found.objects(block).len() > 1);
                owners
                    .any(|owner| owner.placement(block).is_some_and(|member| self.has_fork(owner, member.index, false)))
            }
            (Made::Template(inner), TargetPlan::Field(field), Some(depth)) => {
                let inner = inner.plan();
                let edge = inner.edges().find(|&it| inner.field_of(inner.source(it)) == Some(field));
                edge.is_some_and(|edge| {
                    self.backwards(inner, edge, depth) || self.towards_anchor(inner, edge.holder, depth)
                })
            }
            _ => true,
        }
    }

    fn has_fork(&mut self, block: Block, member: u8, is_backwards: bool) -> bool {
        let found = self.found;
        *self.known.entry((block, member, is_backwards)).or_insert_with(|| {
            let (mut lists, mut targets) =
                (found.objects(block).iter().map(|&id| found.graph.get(id, member)), HashSet::default());
            if is_backwards {
                !lists.flatten().all(|it| targets.insert(it.object()))
            } else {
                lists.any(|it| it.len() > 1)
            }
        })
    }
}
