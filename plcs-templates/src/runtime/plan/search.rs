//! The order in which to look for a template's parts, worked out from its bindings.
//!
//! Each binding is an edge that can be followed either way. The search starts at the anchor and always takes the
//! cheapest edge to a part that it has not found yet.

use super::constant::Constant;
use super::flow::feeds_key;
use super::resolved::{BindingPlan, PartPlan, Plan, ScopePlan, SourcePlan, TargetPlan};
use super::steps::{Bind, Edge, Fill, Route, Search, Step, member_bit};
use crate::runtime::definition::{Field, KNOWN, Made, traits};
use crate::runtime::sorting::LeanSort;

impl Plan {
    pub fn search(&'static self) -> &'static Search {
        self.search.get_or_init(|| self.search_from(self.anchor, false))
    }

    /// The searches for near misses: from the anchor, and then from each other object that stands by itself on a port.
    pub fn relaxed_searches(&'static self) -> &'static [Search] {
        self.relaxed_searches.get_or_init(|| {
            let stands_alone = |&at: &u16| {
                let PartPlan { made, unique, scope, .. } = self.parts[usize::from(at)];
                Some(at) != self.anchor
                    && scope == 0
                    && unique.is_none()
                    && matches!(made, Made::Block(it) if it.is_root())
            };
            let exposed =
                self.ports.iter().filter_map(|it| if let SourcePlan::Part(at, _) = *it { Some(at) } else { None });
            let starts = std::iter::once(self.anchor).chain(exposed.filter(stands_alone).map(Some));
            starts.map(|start| self.search_from(start, true)).collect()
        })
    }

    fn search_from(&'static self, start: Option<u16>, is_relaxed: bool) -> Search {
        let mut planner = Planner {
            plan: self,
            start,
            is_relaxed,
            steps: Vec::new(),
            routes: vec![None; self.parts.len()],
            seen: vec![false; self.parts.len()],
            visible: Vec::new(),
            values: Vec::new(),
            own: 0,
            scope: 0,
            filled: Vec::new(),
        };
        let is_decisive = |it: &&Field| it.has_default || feeds_key(self.template, it.index);
        let steps = if planner.scope(0, &[]) { planner.steps } else { Vec::new() };
        let (varying_parts, varying_fields) = self.varying(&steps);
        let varies = |source: &SourcePlan| match *source {
            SourcePlan::Part(part, _) => varying_parts.contains(&part),
            _ => self.field_of(source).is_some_and(|it| varying_fields.contains(&it)),
        };
        Search {
            start: start.unwrap_or_default(),
            branches: !varying_parts.is_empty(),
            varying_ports: (0..).zip(&self.ports).filter(|(_, it)| varies(it)).map(|(at, _)| at).collect(),
            version_ids: varying_fields
                .iter()
                .copied()
                .filter(|&it| self.uses(it).any(|(part, binding, _)| is_id_of(part, binding)))
                .collect(),
            varying_fields,
            tentative: if self.has_else() { self.tentative(&steps) } else { Vec::new() },
            steps,
            routes: planner.routes,
            decisive: self.fields.iter().filter(is_decisive).map(|it| it.index).collect(),
        }
    }

    fn tentative(&self, steps: &[Step]) -> Vec<u16> {
        let is_late = |field: u16, scope: u16, close: usize| {
            let reads = |fill: &Fill| {
                let sources = &self.parts[usize::from(fill.part)].bindings[fill.binding].sources;
                sources.iter().any(|it| self.field_of(it) == Some(field))
            };
            let is_around = |fill: &Fill| self.enclosing(scope).any(|it| it == fill.scope);
            !steps[..close].iter().any(|it| matches!(it, Step::Fill(it) if reads(it)))
                && steps[close..].iter().any(|it| matches!(it, Step::Fill(it) if reads(it) && is_around(it)))
        };
        let scopes = steps.iter().filter_map(|step| match *step {
            Step::Open(scope, close) => self.deciders(scope).any(|it| is_late(it, scope, close)).then_some(scope),
            _ => None,
        });
        scopes.collect()
    }

    /// The parts that one anchor can have several of, with those that are reached from them, and what they fill.
    fn varying(&'static self, steps: &[Step]) -> (Vec<u16>, Vec<u16>) {
        let (mut parts, mut fields) = (Vec::new(), Vec::new());
        for step in steps {
            match step {
                Step::Bind(bind) => {
                    let is_reached = self.pivot(bind.route).is_some_and(|it| parts.contains(&it));
                    parts.extend((is_reached || self.has_siblings_at(bind)).then_some(bind.part));
                }
                Step::Fill(fill) if parts.contains(&fill.part) => {
                    let sources = &self.parts[usize::from(fill.part)].bindings[fill.binding].sources;
                    fields.extend(sources.iter().filter_map(|it| self.field_of(it)));
                }
                _ => {}
            }
        }
        (parts, fields)
    }

    /// Whether each candidate for a part gives another instance.
    pub fn has_siblings_at(&self, bind: &Bind) -> bool {
        bind.branches && !self.is_repeated(bind.part)
    }

    /// The part that a route starts from.
    pub fn pivot(&'static self, route: Route) -> Option<u16> {
        match route {
            Route::Forward(edge) => Some(edge.holder),
            Route::Backward(edge) if let SourcePlan::Part(part, _) = *self.source(edge) => Some(part),
            _ => None,
        }
    }

    pub fn binding(&'static self, edge: Edge) -> &'static BindingPlan {
        &self.parts[usize::from(edge.holder)].bindings[edge.binding]
    }

    /// The property that a part is there for: that of its scope, or else the one that the nearest part reads.
    pub fn property_served_by(&'static self, part: u16) -> Option<u16> {
        if self.scopes[usize::from(self.parts[usize::from(part)].scope)].instead_of.is_some() {
            return None;
        }
        let (mut near, mut next) = (vec![part], 0);
        while let Some(&at) = near.get(next) {
            let it = &self.parts[usize::from(at)];
            let read = it.bindings.iter().flat_map(|it| &it.sources).find_map(|it| self.field_of(it));
            let condition = self.scopes[usize::from(it.scope)].conditions.first().copied();
            // Under an `and`, a part may be there for any of its sides.
            let sides = || self.enclosing(it.scope).flat_map(|it| &self.scopes[usize::from(it)].conditions);
            let side = read.filter(|read| self.is_compound(it.scope) && sides().any(|it| it == read));
            if let Some(field) = side.or(condition).or(read) {
                return Some(field);
            }
            for edge in self.edges() {
                let SourcePlan::Part(source, _) = *self.source(edge) else { continue };
                let other = if source == at {
                    edge.holder
                } else if edge.holder == at {
                    source
                } else {
                    continue;
                };
                // Everything is next to the anchor.
                let is_near = Some(other) != self.anchor && self.parts[usize::from(other)].scope == 0;
                near.extend((is_near && !near.contains(&other)).then_some(other));
            }
            next += 1;
        }
        None
    }

    pub fn is_classification(&self, part: u16) -> bool {
        matches!(self.parts[usize::from(part)].made, Made::Block(block) if block == KNOWN.classification)
    }

    /// The class that a part always has.
    pub fn fixed_class(&'static self, part: u16) -> Option<&'static Constant> {
        self.edges().filter(|it| it.holder == part).find_map(|edge| match *self.source(edge) {
            SourcePlan::Part(inner, _) if self.is_classification(inner) && inner != part => {
                self.edges().filter(|it| it.holder == inner).find_map(|it| self.class_in(it))
            }
            _ => self.class_in(edge),
        })
    }

    pub fn class_in(&'static self, edge: Edge) -> Option<&'static Constant> {
        match self.source(edge) {
            SourcePlan::Constant(it @ Constant::Term(..)) if self.is_classification(edge.holder) => Some(it),
            SourcePlan::Constant(it @ Constant::Classification(_)) => Some(it),
            _ => None,
        }
    }

    pub fn source(&'static self, edge: Edge) -> &'static SourcePlan {
        &self.binding(edge).sources[edge.source]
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
    start: Option<u16>,
    is_relaxed: bool,
    steps: Vec<Step>,
    routes: Vec<Option<Route>>,
    /// The parts that have been looked for.
    seen: Vec<bool>,
    /// The parts and the cells that are sure to have a value at this point.
    visible: Vec<u16>,
    values: Vec<u16>,
    /// Where the parts of the scope in hand start in `visible`.
    own: usize,
    scope: u16,
    filled: Vec<(u16, usize)>,
}

impl Planner {
    /// Returns whether every part of the scope can be reached. `guests` are scopes beside it to look for within it.
    fn scope(&mut self, scope: u16, guests: &[u16]) -> bool {
        let plan = self.plan;
        let (start, visible, values) = (self.steps.len(), self.visible.len(), self.values.len());
        let (own, outer) = (&plan.scopes[usize::from(scope)], std::mem::replace(&mut self.own, visible));
        let around = std::mem::replace(&mut self.scope, scope);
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
        if let Some(anchor) = self.start.filter(|_| scope == 0) {
            wanted.retain(|&it| it != anchor);
            self.bind(anchor, Route::Anchor, false);
        }
        while let Some((_, part, route)) = wanted.iter().flat_map(|&it| self.routes_to(it)).min_by_key(|it| it.0) {
            wanted.retain(|&it| it != part);
            self.bind(part, route, own.repeats && self.steps.len() == start);
        }
        let complete =
            wanted.iter().all(|&it| is_constant(&plan.parts[usize::from(it)])) && (scope > 0 || self.start.is_some());
        let required = self.steps.len();
        // A scope whose parts hang only on those of an `if` beside it, which runs whenever it does, is looked for there.
        let children = own.children.iter().chain(guests).copied();
        let (mut hosts, mut homeless): (Vec<u16>, Vec<u16>) = children.partition(|&it| self.clone().group(it, &[]));
        // What siblings share is found once, before they part.
        let branches = |host: &mut u16| {
            let mut trial = self.clone();
            trial.group(*host, &[]);
            trial.steps[self.steps.len()..].iter().any(|it| matches!(it, Step::Bind(it) if plan.has_siblings_at(it)))
        };
        let branching: Vec<u16> = hosts.extract_if(.., branches).collect();
        hosts.extend(branching);
        // Whether an `else` runs is known only when the others have been looked for.
        hosts.lean_sort_by_key(|&host| plan.scopes[usize::from(host)].instead_of.is_some());
        for host in hosts {
            let ScopePlan { conditions, repeats, .. } = &plan.scopes[usize::from(host)];
            let fits = |guest: &mut u16| {
                !repeats
                    && plan.scopes[usize::from(*guest)].instead_of.is_none()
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
        (self.own, self.scope) = (outer, around);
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
                    // A list that the search came up through may hold any number of other instances' parts. Only a
                    // relaxed search looks there first, as another binding may be the one that is broken.
                    let is_crowded = matches!(self.routes[usize::from(edge.holder)], Some(Route::Backward(up)) if up.binding == edge.binding);
                    (
                        if is_crowded && !self.is_relaxed {
                            7
                        } else if owns {
                            0
                        } else {
                            3
                        },
                        Route::Forward(edge),
                    )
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
            TargetPlan::Member(member)
                if let Made::Block(block) = part.made
                    && !member.count.is_many() =>
            {
                member_bit(block, member.index)
            }
            _ => 0,
        });
        let mut fields = part.bindings.iter().flat_map(|it| &it.sources).filter_map(|it| plan.field_of(it));
        self.steps.push(Step::Bind(Bind {
            part: index,
            scope: self.scope,
            route,
            branches: starts_loop
                || match part.made {
                    Made::Block(block) => part.unique.is_some() && !block.is_root(),
                    Made::Template(_) => matches!(route, Route::Anchor),
                },
            decided_at: 0,
            ranked: fields.any(|field| plan.restrictions.iter().any(|rule| rule.field == field)),
            edges: plan.edges().filter(touches).filter(|it| !is_proved(it)).collect(),
            absent: strict_key_of(part).filter(|&member| !bound(member)).collect(),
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
                let (is_key, is_list) = match bound.target {
                    TargetPlan::Member(it) => {
                        (strict_key_of(part).any(|key| key == it.index), it.count.is_many() && !it.owns())
                    }
                    _ => (false, false),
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
                self.steps.push(Step::Fill(Fill { part: index, scope: self.scope, binding, exact: is_key, required }));
            }
        }
    }
}

fn is_id_of(part: &PartPlan, binding: &BindingPlan) -> bool {
    matches!((part.made, binding.target), (Made::Block(block), TargetPlan::Member(it)) if traits(block).ids == Some(it.index))
}

/// The members of a part's key that must be just as it binds them.
fn strict_key_of(part: &PartPlan) -> impl Iterator<Item = u8> {
    let (key, ids) = match part.made {
        Made::Block(block) if block == KNOWN.identifier => (&KNOWN.identifier_key[..], None),
        Made::Block(block) => (part.unique.unwrap_or(&[]), traits(block).ids),
        Made::Template(_) => (&[][..], None),
    };
    key.iter().copied().filter(move |&member| Some(member) != ids)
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
