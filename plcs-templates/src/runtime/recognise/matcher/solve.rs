//! Runs the steps of a search, going back where a candidate leads nowhere.

use plcs_psm::raw::Id;

use super::recogniser::{Cover, Purpose, Recogniser};
use crate::runtime::definition::{KNOWN, Made, has_id, traits};
use crate::runtime::instances::{Entry, InstanceId, Value};
use crate::runtime::plan::{Bind, Constant, Edge, Plan, Route, SourcePlan, Step, TargetPlan};
use crate::runtime::rules::Verdict;

/// How often one match may go back over a later part. An honest file needs a few; without a limit, a crafted one
/// could have every pair of its objects tried.
const RETRIES: usize = 256;

/// One match under way, and where its share of each stack starts.
pub(super) struct Frame {
    pub plan: &'static Plan,
    steps: &'static [Step],
    pub anchor: Id,
    serial: u32,
    parts: usize,
    pub cells: usize,
    first_covers: usize,
    pub start: Mark,
    retries: usize,
    /// The `for` loops that it is in: where each began, and what its runs have found.
    loops: Vec<Harvest>,
}

#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub entries: usize,
    pub covers: usize,
    pub scopes: usize,
    claims: usize,
}

struct Harvest {
    start: Mark,
    items: Vec<Entry>,
    /// The other properties that its runs read, which must agree.
    shared: Option<Vec<Entry>>,
    covers: Vec<Cover>,
    claims: Vec<Id>,
}

impl Recogniser<'_> {
    /// Pushes on `results` a pending instance for each way in which the template matches.
    pub(super) fn solve_at(&mut self, plan: &'static Plan, anchor: Id) {
        let steps = &plan.search().steps;
        if steps.is_empty() {
            return;
        }
        self.stacks.matches += 1;
        let (parts, cells, start) = (self.stacks.parts.len(), self.stacks.cells.len(), self.mark());
        let mut frame = Frame {
            plan,
            steps,
            anchor,
            serial: self.stacks.matches,
            parts,
            cells,
            first_covers: self.stacks.first_covers.len(),
            start,
            retries: 0,
            loops: Vec::new(),
        };
        self.stacks.parts.resize(parts + plan.parts.len(), None);
        self.stacks.cells.resize(cells + plan.fields.len() + plan.scopes.len(), 0..0);
        self.stacks.first_covers.resize(frame.first_covers + plan.scopes.len(), 0);
        self.solve(&mut frame, 0);
        self.stacks.first_covers.truncate(frame.first_covers);
        self.undo(start);
        self.stacks.parts.truncate(parts);
        self.stacks.cells.truncate(cells);
    }

    /// Runs the steps from `at` on, and returns the first that it could not get past. The caller undoes them.
    fn solve(&mut self, frame: &mut Frame, mut at: usize) -> usize {
        self.stacks.depth += 1;
        let reached = loop {
            let passed = match &frame.steps[at] {
                _ if self.postponed.is_some() => break usize::MAX,
                Step::Bind(bind) => break self.try_candidates(frame, bind, at),
                Step::Fill(fill) => self.fill(frame, fill),
                &Step::Open(scope, close) => {
                    let mark = self.mark();
                    self.stacks.first_covers[frame.first_covers + usize::from(scope)] = mark.covers;
                    let reached = self.solve(frame, at + 1);
                    if reached > close {
                        break reached;
                    }
                    self.undo(mark);
                    at = close;
                    true
                }
                &Step::Each(scope, close) => {
                    self.run_loop(frame, scope, at + 1);
                    at = close;
                    true
                }
                &Step::Close(scope) if frame.plan.scopes[usize::from(scope)].repeats => {
                    self.reap(frame, scope);
                    break at + 1;
                }
                &Step::Close(scope) => self.close(frame, scope),
                Step::Finish => break at + usize::from(self.finish(frame)),
            };
            if !passed {
                break at;
            }
            at += 1;
        };
        self.stacks.depth -= 1;
        reached
    }

    fn try_candidates(&mut self, frame: &mut Frame, bind: &'static Bind, at: usize) -> usize {
        let first = self.stacks.candidates.len();
        self.push_candidates(frame, bind);
        let end = self.stacks.candidates.len();
        let levels: &[Verdict] = match bind.ranked && !bind.branches && end - first > 1 {
            true => &[Verdict::Holds, Verdict::Unknown, Verdict::Broken],
            false => &[Verdict::Broken],
        };
        let mut furthest = at;
        'levels: for &level in levels {
            for index in first..end {
                let (value, mark) = (self.stacks.candidates[index], self.mark());
                self.stacks.parts[frame.parts + usize::from(bind.part)] = Some((value, level));
                let reached = if self.accept(frame, bind, value) { self.solve(frame, at + 1) } else { at };
                self.undo(mark);
                furthest = furthest.max(reached);
                let went_on = || frame.steps[at + 1..reached].iter().any(|step| matches!(step, Step::Bind(_)));
                if reached > bind.decided_at {
                    if !bind.branches || reached == usize::MAX {
                        break 'levels;
                    }
                } else if !bind.branches && index + 1 < end && reached > at && went_on() {
                    frame.retries += 1;
                    if frame.retries > RETRIES {
                        break 'levels;
                    }
                }
            }
        }
        self.stacks.parts[frame.parts + usize::from(bind.part)] = None;
        self.stacks.candidates.truncate(first);
        furthest
    }

    fn push_candidates(&mut self, frame: &Frame, bind: &Bind) {
        let plan = frame.plan;
        match (bind.route, plan.parts[usize::from(bind.part)].made) {
            (Route::Anchor, Made::Template(inner)) => {
                self.push_found(0, |this| this.instances(inner, frame.anchor, true))
            }
            (Route::Anchor, made) => self.push_as(made, None, Value::Object(frame.anchor)),
            (Route::Forward(edge), _) => {
                if let Some(holder) = self.part(frame, edge.holder) {
                    self.forward(plan, edge, holder);
                }
            }
            (Route::Backward(edge), _) => {
                if let Some(source) = self.first_of(frame, plan.source(edge)) {
                    self.backward(plan, edge, source);
                }
            }
        }
    }

    pub(super) fn part(&self, frame: &Frame, part: u16) -> Option<Value> {
        self.stacks.parts[frame.parts + usize::from(part)].map(|(value, _)| value)
    }

    pub(super) fn leniency(&self, frame: &Frame, part: u16) -> Verdict {
        self.stacks.parts[frame.parts + usize::from(part)].map_or(Verdict::Broken, |(_, level)| level)
    }

    /// The value that a source has so far, at its port.
    pub(super) fn first_of(&self, frame: &Frame, source: &SourcePlan) -> Option<Value> {
        let value = match *source {
            SourcePlan::Part(part, _) => self.part(frame, part)?,
            _ => self.stacks.cell(frame, frame.plan.cell(source)?).first()?.value,
        };
        Some(value.at_port(source.port()))
    }

    /// Checks all that can be checked of a candidate, and takes it.
    fn accept(&mut self, frame: &Frame, bind: &Bind, value: Value) -> bool {
        let part = &frame.plan.parts[usize::from(bind.part)];
        let (id, is_own) = match value {
            Value::Object(id) if bind.absent.iter().all(|&member| self.graph.get(id, member).is_empty()) => {
                (id, part.unique.is_none() && !(has_id(self.graph, id) && traits(self.graph.block(id)).is_root))
            }
            Value::Instance(inner, _) if self.is_at_defaults(frame, bind.part, inner) => {
                let stored = &self.store[inner];
                (self.anchor(inner), !stored.is_identified || stored.template().is_some_and(|it| it.plan().inline_only))
            }
            _ => return false,
        };
        let is_exposed =
            || frame.plan.ports.iter().any(|port| matches!(*port, SourcePlan::Part(it, _) if it == bind.part));
        if part.scope != 0 && !self.reserved.is_empty() && self.reserved.contains(&id) && !is_exposed() {
            return false;
        }
        if is_own && !self.claim(frame, id) || !bind.edges.iter().all(|&edge| self.check_edge(frame, edge)) {
            return false;
        }
        if !is_own && frame.plan.is_repeated(bind.part) {
            // After its loop the part is not bound, and only this says that a list which refers to it is accounted for.
            self.claim(frame, id);
        }
        match value {
            Value::Instance(inner, _) => self.inherit(inner, None, None),
            _ => self.cover(Cover { id, members: bind.members, own: is_own, gate: None }),
        }
        true
    }

    /// Whether the source of an edge is among its holder's values. An edge with an end that is not bound holds.
    fn check_edge(&mut self, frame: &Frame, edge: Edge) -> bool {
        let Some(holder) = self.part(frame, edge.holder) else { return true };
        let target = frame.plan.parts[usize::from(edge.holder)].bindings[edge.binding].target;
        let (values, source) = (self.values(holder, target), frame.plan.source(edge));
        let wanted = self.first_of(frame, source).filter(|&it| source.port().is_none() || self.object(it).is_some());
        let found = (0..values.len()).find(|&at| {
            let value = self.entry_at(values, at).value;
            match (source, wanted) {
                (SourcePlan::Constant(constant), _) => {
                    self.is_constant(value, constant)
                        && self.owned_anchor(value, target).is_none_or(|id| self.claim(frame, id))
                }
                (_, wanted) => wanted.is_some_and(|wanted| self.is_same(value, wanted, source.port())),
            }
        });
        let Some(at) = found else { return wanted.is_none() && !matches!(source, SourcePlan::Constant(_)) };
        if let (Value::Instance(inner, _), TargetPlan::Field(field)) = (holder, target) {
            self.inherit(inner, Some((field, at as u32)), None);
        }
        if let SourcePlan::Constant(constant) = source {
            self.inherit_constant(self.entry_at(values, at).value, constant);
        }
        true
    }

    /// Whether a value in a target is this value of a source, which is bound with `port`.
    pub fn is_same(&self, found: Value, wanted: Value, port: Option<u16>) -> bool {
        match (found, wanted) {
            (Value::Instance(a, _), Value::Instance(b, _)) if a == b && port.is_none() => true,
            (Value::Instance(_, found_at), Value::Instance(..)) if port.is_none() => {
                self.world().equal(found, wanted.at_port(Some(found_at)))
            }
            _ => self.world().equal(found, wanted.at_port(port)),
        }
    }

    pub fn is_constant(&self, value: Value, constant: &Constant) -> bool {
        match (constant, value) {
            (&Constant::Text(text), Value::Text(it) | Value::Localized(it, None)) => self.graph.text(it) == text,
            (&Constant::Real(it), _) => self.world().equal(value, Value::Real(it)),
            (&Constant::Integer(it), _) => self.world().equal(value, Value::Integer(it)),
            (&Constant::Boolean(it), _) => value == Value::Boolean(it),
            (&Constant::Term(iri, _), Value::Term(term, _)) => {
                self.terms.iri(term) == iri || self.terms.find(iri) == Some(term)
            }
            (&Constant::Classification(iri), Value::Object(id)) if self.graph.block(id) == KNOWN.classification => {
                let class = self.graph.get(id, KNOWN.class_ref).first().map(|&it| self.read(it));
                class.is_some_and(|class| self.is_constant(class, &Constant::Term(iri, None)))
            }
            (Constant::Instance(_, values), Value::Instance(inner, _)) => values.iter().all(|(field, constant)| {
                self.store[inner]
                    .get(*field)
                    .first()
                    .map(|it| it.value)
                    .is_some_and(|value| self.is_constant(value, constant))
            }),
            _ => false,
        }
    }

    /// The object that a value takes from the part that holds it, if no other value may take the same.
    pub(super) fn owned_anchor(&self, value: Value, target: TargetPlan) -> Option<Id> {
        match (value, target) {
            (Value::Object(id), TargetPlan::Member(member)) if member.owns() => Some(id),
            (Value::Instance(inner, _), _) if self.store[inner].template()?.plan().inline_only => {
                Some(self.anchor(inner))
            }
            _ => None,
        }
    }

    pub(super) fn is_claimed(&self, frame: &Frame, id: Id) -> bool {
        self.stacks.claimed_by[id.index()] == frame.serial
    }

    /// Returns false if another part of this match has the object.
    pub(super) fn claim(&mut self, frame: &Frame, id: Id) -> bool {
        let earlier = std::mem::replace(&mut self.stacks.claimed_by[id.index()], frame.serial);
        self.stacks.claims.push((id, earlier));
        earlier != frame.serial
    }

    pub(super) fn cover(&mut self, cover: Cover) {
        if self.purpose == Purpose::Explain {
            self.stacks.covers.push(cover);
        }
    }

    /// Takes over what an inner instance accounts for under one gate, and puts it under one of this match.
    pub(super) fn inherit(&mut self, inner: InstanceId, from: Option<(u16, u32)>, gate: Option<(u16, u32)>) {
        if self.purpose == Purpose::Explain {
            let is_new = !self.store[inner].is_identified;
            let mut covers = std::mem::take(&mut self.stacks.covers);
            let inherited = self.covers(inner).iter().filter(|it| it.gate == from);
            covers.extend(inherited.map(|it| Cover { own: it.own && is_new, gate, ..*it }));
            self.stacks.covers = covers;
        }
    }

    pub(super) fn inherit_constant(&mut self, value: Value, constant: &Constant) {
        match (constant, value) {
            (Constant::Classification(_), Value::Object(id)) => {
                self.cover(Cover { id, members: u64::MAX, own: true, gate: None })
            }
            (Constant::Instance(_, values), Value::Instance(inner, _)) => {
                self.inherit(inner, None, None);
                for (field, value) in values {
                    self.inherit(inner, Some((*field, 0)), None);
                    if let Some(entry) = self.store[inner].get(*field).first() {
                        self.inherit_constant(entry.value, value);
                    }
                }
            }
            _ => {}
        }
    }

    /// An `if` matches only if it has found a value that would have made it run.
    fn close(&mut self, frame: &Frame, scope: u16) -> bool {
        let own = &frame.plan.scopes[usize::from(scope)];
        let Some(&gate) = own.conditions.iter().find(|&&gate| !self.stacks.cell(frame, gate).is_empty()) else {
            return false;
        };
        let first = self.stacks.first_covers[frame.first_covers + usize::from(scope)];
        self.stacks.covers[first..].iter_mut().for_each(|cover| cover.gate = cover.gate.or(Some((gate, 0))));
        self.stacks.scopes.push(scope);
        true
    }

    fn run_loop(&mut self, frame: &mut Frame, scope: u16, body: usize) {
        let start = self.mark();
        frame.loops.push(Harvest { start, items: Vec::new(), shared: None, covers: Vec::new(), claims: Vec::new() });
        self.solve(frame, body);
        self.undo(start);
        let Some(harvest) = frame.loops.pop() else { return };
        let field = frame.plan.scopes[usize::from(scope)].conditions[0];
        if self.stacks.cell(frame, field).is_empty() {
            self.set_cell(frame, field, harvest.items);
        }
        for run in harvest.shared.unwrap_or_default().chunk_by(|a, b| a.field == b.field) {
            self.set_cell(frame, run[0].field, run.iter().copied());
        }
        self.stacks.covers.extend(harvest.covers);
        for id in harvest.claims {
            self.claim(frame, id);
        }
    }

    /// Keeps what one run of a `for` has found, which the search is about to undo.
    fn reap(&mut self, frame: &mut Frame, scope: u16) {
        let plan = frame.plan;
        let (field, cell) = (
            &plan.fields[usize::from(plan.scopes[usize::from(scope)].conditions[0])],
            plan.fields.len() as u16 + scope,
        );
        let Some(&item) = self.stacks.cell(frame, cell).first() else { return };
        let Some(harvest) = frame.loops.last_mut() else { return };
        let others = self.stacks.entries[harvest.start.entries..].iter().filter(|it| it.field != cell).copied();
        let shared = harvest.shared.get_or_insert_with(|| others.clone().collect());
        let world = self.world();
        let agrees = shared.len() == others.clone().count()
            && shared.iter().zip(others).all(|(a, b)| a.field == b.field && world.equal(a.value, b.value));
        if agrees && harvest.items.len() < field.count.max as usize {
            let gate = Some((field.index, harvest.items.len() as u32));
            harvest.covers.extend(self.stacks.covers[harvest.start.covers..].iter().map(|it| Cover { gate, ..*it }));
            harvest.claims.extend(self.stacks.claims[harvest.start.claims..].iter().map(|&(id, _)| id));
            harvest.items.push(item);
        }
    }

    pub(super) fn mark(&self) -> Mark {
        let it = &self.stacks;
        Mark { entries: it.entries.len(), covers: it.covers.len(), scopes: it.scopes.len(), claims: it.claims.len() }
    }

    pub(super) fn undo(&mut self, mark: Mark) {
        let it = &mut self.stacks;
        it.entries.truncate(mark.entries);
        it.covers.truncate(mark.covers);
        it.scopes.truncate(mark.scopes);
        while let Some((id, earlier)) = (it.claims.len() > mark.claims).then(|| it.claims.pop()).flatten() {
            it.claimed_by[id.index()] = earlier;
        }
    }
}
