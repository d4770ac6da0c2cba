//! The order in which to look for a template's parts, worked out from its bindings.
//!
//! Each binding is an edge that can be followed either way. The search starts at the anchor and always takes the
//! cheapest edge to a part that it has not found yet.

use super::flow::feeds_key;
use super::resolved::{BindingPlan, PartPlan, Plan, ScopePlan, SourcePlan, TargetPlan};
use super::steps::{Bind, Edge, Fill, Route, Search, Step, member_bit};
use crate::runtime::definition::{Field, KNOWN, Made};

impl Plan {
    pub fn search(&'static self) -> &'static Search {
        self.search.get_or_init(|| {
            let mut planner = Planner {
                plan: self,
                steps: Vec::new(),
                routes: vec![None; self.parts.len()],
                seen: vec![false; self.parts.len()],
                visible: Vec::new(),
                values: Vec::new(),
                own: 0,
                filled: Vec::new(),
            };
            let is_decisive = |it: &&Field| it.has_default || feeds_key(self.template, it.index);
            let steps = if planner.scope(0, &[]) { planner.steps } else { Vec::new() };
            let branches = |step: &Step| matches!(step, Step::Bind(it) if it.branches && !self.is_repeated(it.part));
            Search {
                branches: steps.iter().any(branches),
                steps,
                routes: planner.routes,
                decisive: self.fields.iter().filter(is_decisive).map(|it| it.index).collect(),
            }
        })
    }

    pub fn source(&'static self, edge: Edge) -> &'static SourcePlan {
        &self.parts[usize::from(edge.holder)].bindings[edge.binding].sources[edge.source]
    }

    /// Where the value of a source is kept during a match: under its property, or for a `for` variable after them all.
    pub fn cell(&self, source: &SourcePlan) -> Option<u16> {
        match *source {
            SourcePlan::Property(field, _) => Some(field),
            SourcePlan::Item(scope, _) => Some(self.fields.len() as u16 + scope),
            _ => None,
        }
    }

    pub fn is_repeated(&self, part: u16) -> bool {
        self.enclosing(self.parts[usize::from(part)].scope).any(|scope| self.scopes[usize::from(scope)].repeats)
    }

    pub fn edges(&self) -> impl Iterator<Item = Edge> {
        (0..).zip(&self.parts).filter(|(_, part)| !part.folded).flat_map(|(holder, part)| {
            let sources = part.bindings.iter().enumerate();
            sources.flat_map(move |(binding, it)| {
                (0..it.sources.len()).map(move |source| Edge { holder, binding, source })
            })
        })
    }
}

#[derive(Clone)]
struct Planner {
    plan: &'static Plan,
    steps: Vec<Step>,
    routes: Vec<Option<Route>>,
    /// The parts that have been looked for.
    seen: Vec<bool>,
    /// The parts and the cells that are sure to have a value at this point.
    visible: Vec<u16>,
    values: Vec<u16>,
    /// Where the parts of the scope in hand start in `visible`.
    own: usize,
    filled: Vec<(u16, usize)>,
}

impl Planner {
    /// Returns whether every part of the scope can be reached. `guests` are scopes beside it to look for within it.
    fn scope(&mut self, scope: u16, guests: &[u16]) -> bool {
        let plan = self.plan;
        let (start, visible, values) = (self.steps.len(), self.visible.len(), self.values.len());
        let (own, outer) = (&plan.scopes[usize::from(scope)], std::mem::replace(&mut self.own, visible));
        // A reference that only an inner scope uses exists only with that scope, and is looked for there.
        let is_exposed = |part: u16| {
            own.parts.contains(&part)
                && plan.ports.iter().any(|it| matches!(*it, SourcePlan::Part(it, _) if it == part))
        };
        let due = |&part: &u16| !plan.parts[usize::from(part)].lazy || is_exposed(part) || self.is_used_in(part, scope);
        let mut wanted: Vec<u16> =
            plan.enclosing(scope).flat_map(|it| &plan.scopes[usize::from(it)].parts).copied().collect();
        wanted.retain(|it| !self.visible.contains(it) && (own.parts.contains(it) || plan.parts[usize::from(*it)].lazy));
        wanted.retain(due);
        if let Some(anchor) = plan.anchor.filter(|_| scope == 0) {
            wanted.retain(|&it| it != anchor);
            self.bind(anchor, Route::Anchor, false);
        }
        while let Some((_, part, route)) = wanted.iter().flat_map(|&it| self.routes_to(it)).min_by_key(|it| it.0) {
            wanted.retain(|&it| it != part);
            self.bind(part, route, own.repeats && self.steps.len() == start);
        }
        let complete =
            wanted.iter().all(|&it| is_constant(&plan.parts[usize::from(it)])) && (scope > 0 || plan.anchor.is_some());
        let required = self.steps.len();
        // A scope whose parts hang only on those of an `if` beside it, which runs whenever it does, is looked for there.
        let children = own.children.iter().chain(guests).copied();
        let (hosts, mut homeless): (Vec<u16>, Vec<u16>) = children.partition(|&it| self.clone().group(it, &[]));
        for host in hosts {
            let ScopePlan { conditions, repeats, .. } = &plan.scopes[usize::from(host)];
            let fits = |guest: &mut u16| {
                !repeats
                    && plan.scopes[usize::from(*guest)].conditions.iter().all(|it| conditions.contains(it))
                    && self.clone().group(host, &[*guest])
            };
            let guests: Vec<u16> = homeless.extract_if(.., fits).collect();
            self.group(host, &guests);
        }
        let complete = complete && homeless.is_empty();
        self.fill(true);
        self.steps.push(if scope == 0 { Step::Finish } else { Step::Close(scope) });
        let end = self.steps.len() - 1;
        for step in &mut self.steps[start..required] {
            if let Step::Bind(bind) = step {
                bind.decided_at = end;
            }
        }
        self.visible.truncate(visible);
        self.values.truncate(values);
        self.own = outer;
        complete
    }

    fn group(&mut self, scope: u16, guests: &[u16]) -> bool {
        let start = self.steps.len();
        self.steps.push(Step::Open(scope, start));
        let (complete, close) = (self.scope(scope, guests), self.steps.len() - 1);
        let repeats = self.plan.scopes[usize::from(scope)].repeats;
        self.steps[start] = if repeats { Step::Each(scope, close) } else { Step::Open(scope, close) };
        for &part in &self.plan.scopes[usize::from(scope)].parts {
            self.seen[usize::from(part)] = true;
        }
        self.fill(false);
        complete
    }

    fn is_used_in(&self, part: u16, scope: u16) -> bool {
        let mut users =
            self.plan.edges().filter(|&edge| matches!(*self.plan.source(edge), SourcePlan::Part(it, _) if it == part));
        users.any(|edge| {
            self.plan
                .enclosing(self.plan.parts[usize::from(edge.holder)].scope)
                .all(|it| self.plan.enclosing(scope).any(|around| around == it))
        })
    }

    /// Each way to a part from what is known, with its cost.
    fn routes_to(&self, part: u16) -> Vec<(u8, u16, Route)> {
        let plan = self.plan;
        let route = |edge: Edge| {
            let target = plan.parts[usize::from(edge.holder)].bindings[edge.binding].target;
            let owns = matches!(target, TargetPlan::Member(member) if member.owns());
            // What a part owns says most about whether it is the right one, so that is looked at first.
            let (cost, route) = match *plan.source(edge) {
                SourcePlan::Part(it, _) if it == part && self.visible.contains(&edge.holder) => {
                    (if owns { 0 } else { 3 }, Route::Forward(edge))
                }
                _ if edge.holder != part => return None,
                SourcePlan::Part(it, _) if self.visible.contains(&it) => match target {
                    TargetPlan::Owner => (1, Route::Backward(edge)),
                    _ if owns => (2, Route::Backward(edge)),
                    // Everything points at a shared object.
                    _ => (4 + u8::from(plan.parts[usize::from(it)].unique.is_some()), Route::Backward(edge)),
                },
                ref source => {
                    plan.cell(source).filter(|it| self.values.contains(it)).map(|_| (6, Route::Backward(edge)))?
                }
            };
            Some((cost, part, route))
        };
        plan.edges().filter_map(route).collect()
    }

    fn bind(&mut self, index: u16, route: Route, starts_loop: bool) {
        let plan = self.plan;
        let part = &plan.parts[usize::from(index)];
        self.seen[usize::from(index)] = true;
        self.visible.push(index);
        self.filled.retain(|&(holder, _)| holder != index);
        self.routes[usize::from(index)].get_or_insert(route);
        let touches = |edge: &Edge| match *plan.source(*edge) {
            SourcePlan::Part(it, _) => it == index || edge.holder == index,
            SourcePlan::Constant(_) => edge.holder == index,
            _ => false,
        };
        // Following an edge between two objects proves it. An instance may have been found for another of its values.
        let is_proved = |edge: &Edge| {
            let is_block = matches!(plan.parts[usize::from(edge.holder)].made, Made::Block(_));
            is_block && matches!(route, Route::Forward(it) | Route::Backward(it) if it == *edge)
        };
        let bound = |member: u8| {
            part.bindings.iter().any(|it| matches!(it.target, TargetPlan::Member(it) if it.index == member))
        };
        let is_sure = |it: &&BindingPlan| it.sources.iter().all(|it| plan.cell(it).is_none());
        let members = part.bindings.iter().filter(is_sure).map(|it| match it.target {
            TargetPlan::Member(member) if !member.count.is_many() => member_bit(member.index),
            _ => 0,
        });
        let mut fields = part.bindings.iter().flat_map(|it| &it.sources).filter_map(|it| plan.field_of(it));
        self.steps.push(Step::Bind(Bind {
            part: index,
            route,
            branches: starts_loop
                || match part.made {
                    Made::Block(block) => part.unique.is_some() && !block.is_root(),
                    Made::Template(_) => matches!(route, Route::Anchor),
                },
            decided_at: 0,
            ranked: fields.any(|field| plan.restrictions.iter().any(|rule| rule.field == field)),
            edges: plan.edges().filter(touches).filter(|it| !is_proved(it)).collect(),
            absent: key_of(part).iter().copied().filter(|&member| !bound(member)).collect(),
            members: members.fold(0, |all, bit| all | bit),
        }));
        self.fill(false);
    }

    /// Adds a step for each binding of this scope that is ready for one.
    fn fill(&mut self, last_chance: bool) {
        let plan = self.plan;
        for &index in &self.visible[self.own..] {
            let part = &plan.parts[usize::from(index)];
            for (binding, bound) in part.bindings.iter().enumerate() {
                let (is_key, is_list, is_text) = match bound.target {
                    TargetPlan::Member(it) => {
                        (key_of(part).contains(&it.index), it.count.is_many() && !it.owns(), it.targets().is_none())
                    }
                    _ => (false, false, false),
                };
                let is_ready =
                    |source: &SourcePlan| !matches!(*source, SourcePlan::Part(it, _) if !self.seen[usize::from(it)]);
                let is_needed = is_key || is_list || bound.sources.iter().any(|it| plan.cell(it).is_some());
                if !is_needed
                    || self.filled.contains(&(index, binding))
                    || !(last_chance || bound.sources.iter().all(is_ready))
                {
                    continue;
                }
                let required: Vec<bool> = bound.sources.iter().map(|source| is_required(plan, part, source)).collect();
                let is_object =
                    |it: &SourcePlan| plan.field_of(it).is_some_and(|it| !plan.fields[usize::from(it)].ty.is_value());
                let sure = bound.sources.iter().zip(&required).filter(|(it, required)| **required && is_object(it));
                self.values.extend(sure.filter_map(|(source, _)| plan.cell(source)));
                self.filled.push((index, binding));
                self.steps.push(Step::Fill(Fill {
                    part: index,
                    binding,
                    exact: is_key || is_list && is_text,
                    required,
                }));
            }
        }
    }
}

fn key_of(part: &PartPlan) -> &'static [u8] {
    match part.made {
        Made::Block(block) if block == KNOWN.identifier => &KNOWN.identifier_key,
        _ => part.unique.unwrap_or(&[]),
    }
}

/// Whether it is a shared object that says nothing about the instance.
fn is_constant(part: &PartPlan) -> bool {
    part.unique.is_some()
        && part.bindings.iter().flat_map(|it| &it.sources).all(|it| matches!(it, SourcePlan::Constant(_)))
}

fn is_required(plan: &Plan, part: &PartPlan, source: &SourcePlan) -> bool {
    match *source {
        SourcePlan::Property(index, _) => {
            let field = &plan.fields[usize::from(index)];
            let is_gate = plan.enclosing(part.scope).any(|scope| plan.scopes[usize::from(scope)].conditions == [index]);
            field.count.min > 0 || field.has_default || is_gate
        }
        _ => matches!(source, SourcePlan::Item(..)),
    }
}
