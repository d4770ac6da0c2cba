//! Reads the values of public properties out of the parts that have been found.

use super::candidates::Values;
use super::recogniser::{Cover, Purpose, Recogniser, Stacks};
use super::solve::Frame;
use crate::runtime::definition::{Field, KNOWN, Made, Type};
use crate::runtime::instances::{Entry, Value, World};
use crate::runtime::plan::{BindingPlan, Fill, Plan, SourcePlan, TargetPlan, member_bit};
use crate::runtime::rules::{Cache, Verdict, broken};

/// One source that is being filled from the values of a target.
struct Request<'a> {
    bound: &'static BindingPlan,
    values: Values<'a>,
    /// Where the flags for those values start in `taken`.
    flags: usize,
    source: &'static SourcePlan,
    field: &'static Field,
    cell: u16,
    /// The worst verdict that a value may have.
    leniency: Verdict,
}

impl Stacks {
    /// The values that a property or a `for` variable has so far.
    pub(super) fn cell(&self, frame: &Frame, cell: u16) -> &[Entry] {
        let range = &self.cells[frame.cells + usize::from(cell)];
        let entries = self.entries.get(range.start as usize..range.end as usize).unwrap_or(&[]);
        if entries.first().is_some_and(|it| it.field == cell) { entries } else { &[] }
    }
}

impl Recogniser<'_> {
    pub(super) fn set_cell(&mut self, frame: &Frame, cell: u16, entries: impl IntoIterator<Item = Entry>) {
        let start = self.stacks.entries.len() as u32;
        self.stacks.entries.extend(entries.into_iter().map(|entry| Entry { field: cell, ..entry }));
        self.stacks.cells[frame.cells + usize::from(cell)] = start..self.stacks.entries.len() as u32;
    }

    pub(super) fn fill(&mut self, frame: &Frame, fill: &Fill) -> bool {
        let plan = frame.plan;
        let Some(holder) = self.part(frame, fill.part) else { return false };
        let bound = &plan.parts[usize::from(fill.part)].bindings[fill.binding];
        let (values, flags, before) =
            (self.values(holder, bound.target), self.stacks.taken.len(), self.stacks.entries.len());
        if values.len() == 0 {
            let is_optional =
                |source: &SourcePlan| plan.cell(source).is_none_or(|cell| self.stacks.cell(frame, cell).is_empty());
            return !fill.required.contains(&true) && bound.sources.iter().all(is_optional);
        }
        for at in 0..values.len() {
            let taken = self.is_accounted_for(frame, bound, values, at);
            self.stacks.taken.push(taken);
        }
        let filled = bound.sources.iter().zip(&fill.required).all(|(source, &required)| {
            let (Some(cell), Some(field)) = (plan.cell(source), plan.field_of(source)) else { return true };
            let field = &plan.fields[usize::from(field)];
            // What `build` would refuse is better left to a plainer template, unless the instance cannot do without.
            let leniency = match required {
                false if self.purpose == Purpose::Explain => Verdict::Unknown,
                false => Verdict::Broken,
                true => self.leniency(frame, fill.part),
            };
            let request = Request { bound, values, flags, source, field, cell, leniency };
            match self.stacks.cell(frame, cell).len() {
                0 => self.take(frame, &request) || !required,
                _ => self.confirm(frame, &request),
            }
        });
        let is_whole = self.stacks.taken.drain(flags..).all(|taken| taken);
        if let (true, Value::Object(id), TargetPlan::Member(member)) = (is_whole, holder, bound.target)
            && !member.owns()
        {
            let gate =
                self.stacks.entries.get(before).map(|it| (it.field, 0)).filter(|_| !fill.required.contains(&true));
            self.cover(Cover { id, members: member_bit(member.index), own: false, gate });
        }
        filled && (is_whole || !fill.exact)
    }

    /// Whether a value in a target is one of its parts or its literals.
    fn is_accounted_for(&mut self, frame: &Frame, bound: &'static BindingPlan, values: Values<'_>, at: usize) -> bool {
        if matches!(bound.sources[..], [SourcePlan::Property(..) | SourcePlan::Item(..)])
            && !matches!(bound.target, TargetPlan::Member(it) if it.owns())
        {
            return false;
        }
        let value = self.entry_at(values, at).value;
        let anchor = self.owned_anchor(value, bound.target);
        anchor.or(self.world().object(value)).is_some_and(|id| self.is_claimed(frame, id))
            || bound.sources.iter().any(|source| match source {
                SourcePlan::Part(..) => {
                    self.first_of(frame, source).is_some_and(|it| self.is_same(value, it, source.port()))
                }
                SourcePlan::Constant(constant) => anchor.is_none() && self.is_constant(value, constant),
                _ => false,
            })
    }

    /// For a property that is bound twice: whether the values that it already has are here too.
    fn confirm(&mut self, frame: &Frame, request: &Request<'_>) -> bool {
        let (count, mut next) = (request.values.len(), 0);
        (0..self.stacks.cell(frame, request.cell).len()).all(|item| {
            let wanted = self.stacks.cell(frame, request.cell)[item].value;
            // The two lists are usually in the same order.
            let is_it =
                |&at: &usize| self.is_same(self.entry_at(request.values, at).value, wanted, request.source.port());
            let Some(at) = (next..count).chain(0..next).find(is_it) else { return false };
            next = at + 1;
            self.account(frame, request, at, item);
            true
        })
    }

    /// Returns whether the property has got enough values.
    fn take(&mut self, frame: &Frame, request: &Request<'_>) -> bool {
        let Request { field, cell, values, .. } = *request;
        let is_single = !field.count.is_many() || matches!(request.source, SourcePlan::Item(..));
        let start = self.stacks.entries.len();
        let mut best: Option<(Verdict, usize, Entry)> = None;
        for at in 0..values.len() {
            if self.stacks.taken[request.flags + at] || self.stacks.entries.len() - start >= field.count.max as usize {
                continue;
            }
            let mut entry = Entry { field: cell, ..self.entry_at(values, at) };
            if matches!(request.bound.target, TargetPlan::Member(member) if member.owns()) {
                entry.is_owned = true;
            }
            let Some((verdict, entry)) = self.convert(frame.plan, field, request.source.port(), entry) else {
                continue;
            };
            if !is_single && (verdict <= request.leniency || self.purpose != Purpose::Explain) {
                self.account(frame, request, at, self.stacks.entries.len() - start);
                self.stacks.entries.push(entry);
            } else if is_single && verdict <= request.leniency && best.is_none_or(|(it, ..)| verdict < it) {
                best = Some((verdict, at, entry));
                if verdict == Verdict::Holds {
                    break;
                }
            }
        }
        if let Some((_, at, entry)) = best {
            self.account(frame, request, at, 0);
            self.stacks.entries.push(entry);
        }
        let end = self.stacks.entries.len();
        self.stacks.cells[frame.cells + usize::from(cell)] = start as u32..end as u32;
        end > start
    }

    /// Notes that the value `at` of the target is this `item` of the property.
    fn account(&mut self, frame: &Frame, request: &Request<'_>, at: usize, item: usize) {
        self.stacks.taken[request.flags + at] = true;
        if let (Values::Field(inner, ..), TargetPlan::Field(field)) = (request.values, request.bound.target) {
            let is_sure = request.field.count.min > 0 && !request.field.count.is_many();
            self.inherit(inner, Some((field, at as u32)), (!is_sure).then_some((request.cell, item as u32)));
        }
        if let Some(id) = self.owned_anchor(self.entry_at(request.values, at).value, request.bound.target) {
            self.claim(frame, id);
        }
    }

    /// A value of a target as a value of a property, with the verdict of the property's restrictions on it.
    pub(super) fn convert(
        &mut self,
        plan: &'static Plan,
        field: &Field,
        port: Option<u16>,
        entry: Entry,
    ) -> Option<(Verdict, Entry)> {
        let value = match (field.ty, entry.value) {
            (
                Type::String | Type::IdentifierString | Type::DateTimeString,
                Value::Text(text) | Value::Localized(text, None),
            ) => Value::Text(text),
            (Type::LocalizedString, Value::Text(_) | Value::Localized(..))
            | (Type::Real, Value::Real(_) | Value::Integer(_)) => entry.value.widened(field.ty),
            (Type::Integer, Value::Integer(_)) | (Type::Boolean, Value::Boolean(_)) => entry.value,
            (Type::Integer, Value::Real(value)) if value as i64 as f64 == value => Value::Integer(value as i64),
            (Type::Blocks(_, blocks), Value::Term(_, kind)) if blocks.contains(KNOWN.block_of(kind)) => entry.value,
            (Type::Blocks(_, blocks), Value::Object(id)) if blocks.contains(self.graph.block(id)) => entry.value,
            (Type::Template(template), _) => {
                let first = self.stacks.candidates.len();
                self.push_as(Made::Template(template), port, entry.value);
                let fitting = (first..self.stacks.candidates.len()).find_map(|at| {
                    let entry = Entry { value: self.stacks.candidates[at], is_owned: false, ..entry };
                    self.has_defaults(plan, field, entry.value).then(|| self.judged(plan, field, entry)).flatten()
                });
                self.stacks.candidates.truncate(first);
                return fitting;
            }
            _ => return None,
        };
        self.judged(plan, field, Entry { value, ..entry })
    }

    /// An instance that lacks what a default would have given it was not made by this template.
    fn has_defaults(&self, plan: &Plan, field: &Field, value: Value) -> bool {
        let (Some(inner), Type::Template(template)) = (value.instance(), field.ty) else { return true };
        let (inner, is_sure) = (&self.store[inner], |it: u16| {
            let source = &plan.fields[usize::from(it)];
            source.count.min > 0 || source.has_default
        });
        plan.defaults.iter().filter(|it| it.field == field.index && plan.field_of(&it.source).is_none_or(is_sure)).all(
            |it| {
                it.member
                    .is_none_or(|member| inner.has(member) || !template.plan().would_use(member, |it| inner.has(it)))
            },
        )
    }

    /// `None` if a restriction on an identifier's role rules the value out.
    fn judged(&mut self, plan: &'static Plan, field: &Field, entry: Entry) -> Option<(Verdict, Entry)> {
        let world = World { graph: self.graph, terms: &self.terms, store: &self.store };
        let mut worst = Verdict::Holds;
        for rule in plan.restrictions.iter().filter(|it| it.field == field.index && !it.restriction.at_least_one) {
            match self.judge.verdict_on(world, rule, &entry) {
                Some(Verdict::Broken) if rule.decides => return None,
                // With no role to judge, the property's constraints say what may stand in for one.
                None if rule.decides && !obeys_constraints(world, plan, field, entry.value) => return None,
                verdict => worst = worst.max(verdict.unwrap_or(Verdict::Holds)),
            }
        }
        Some((worst, entry))
    }

    /// The value of a required property that only a default reads: whatever that default filled.
    pub(super) fn recover(&mut self, frame: &Frame, field: &Field) {
        let plan = frame.plan;
        for default in plan.defaults.iter().filter(|it| plan.field_of(&it.source) == Some(field.index)) {
            let filled =
                self.stacks.cell(frame, default.field).first().and_then(|entry| match (default.member, entry.value) {
                    (Some(member), Value::Instance(inner, _)) => self.store[inner].get(member).first(),
                    _ => Some(entry),
                });
            if let Some((_, entry)) =
                filled.copied().and_then(|it| self.convert(plan, field, default.source.port(), it))
            {
                return self.set_cell(frame, field.index, [entry]);
            }
        }
    }
}

fn obeys_constraints(world: World<'_>, plan: &'static Plan, field: &Field, value: Value) -> bool {
    let mut constraints = plan.template.constraints.iter().filter(|it| it.subject == Some(field.index) && !it.warning);
    value
        .instance()
        .is_none_or(|instance| constraints.all(|it| broken(world, &Cache::default(), it, instance, value).is_none()))
}
