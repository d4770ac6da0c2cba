//! Reads one value of a target as a value of a property.

use plcs_psm::raw::Packed;

use super::frame::{Frame, Reading};
use super::lapse::{Cause, MAY_DIAGNOSE};
use super::recogniser::{Purpose, Recogniser};
use crate::runtime::definition::{Field, KNOWN, Made, Type};
use crate::runtime::instances::{Entry, InstanceId, Value, World, is_odd_date};
use crate::runtime::plan::{Plan, RestrictionPlan, SourcePlan};
use crate::runtime::rules::{Cache, Verdict, broken};

impl Recogniser<'_> {
    /// Pushes on `readings` each way to read the value at a place, with the verdict of the property's restrictions.
    pub(super) fn push_readings(
        &mut self,
        plan: &'static Plan,
        field: &Field,
        port: Option<u16>,
        at: usize,
        entry: Entry,
    ) {
        let Type::Template(template) = field.ty else {
            let entry = self.plain(field, entry.value).map(|value| Entry { value, ..entry });
            let verdict = entry.and_then(|it| self.judged(plan, field, it));
            return self.stacks.readings.extend(verdict.zip(entry).map(|(verdict, entry)| Reading {
                verdict,
                at,
                entry,
            }));
        };
        let (first, was_cut) = (self.stacks.candidates.len(), self.stacks.is_cut);
        self.push_as(Made::Template(template), port, entry.value);
        let (end, mut taken) = (self.stacks.candidates.len(), None);
        let are_siblings = end > first + 1
            && self.place_of(self.stacks.candidates[first]) == self.place_of(self.stacks.candidates[end - 1]);
        for index in first..end {
            let Value::Instance(instance, port) = self.stacks.candidates[index] else { continue };
            // Siblings come plainest first.
            if taken == Some(self.anchor(instance)) || self.weight(instance) > 0 {
                continue;
            }
            let entry = Entry { value: self.as_value(plan, field, instance, port), is_owned: false, ..entry };
            if self.lacking_default(plan, field, entry.value).is_none()
                && let Some((verdict, entry)) =
                    self.judged(plan, field, entry).map(|it| (it, entry)).or_else(|| self.otherwise(plan, field, entry))
            {
                self.stacks.readings.push(Reading { verdict, at, entry });
                taken = Some(self.anchor(instance));
                if are_siblings {
                    self.stacks.is_cut = was_cut;
                    break;
                }
            }
        }
        self.stacks.candidates.truncate(first);
    }

    /// An organization whose plain id has the wrong role may have the right one among its other ids. So an instance
    /// is tried without an optional role, where a constraint then says what may stand in for that.
    fn otherwise(&mut self, plan: &'static Plan, field: &Field, entry: Entry) -> Option<(Verdict, Entry)> {
        let (Value::Instance(instance, port), role) = (entry.value, plan.optional_role(field.index)?) else {
            return None;
        };
        let entry = Entry { value: Value::Instance(self.without(instance, role)?, port), ..entry };
        Some((self.judged(plan, field, entry)?, entry))
    }

    /// An instance that would do for a property but for one fault, with that fault and its weight.
    pub(super) fn faulty_reading(
        &mut self,
        plan: &'static Plan,
        field: &Field,
        port: Option<u16>,
        value: Value,
    ) -> Option<(Value, Cause, u8)> {
        let first = self.stacks.candidates.len();
        self.push_as(Made::Template(field.ty.template()?), port, value);
        let value = self.stacks.candidates.drain(first..).next()?;
        let value = self.outlasting(value);
        let instance = value.instance()?;
        let origin = self.store[instance].origin;
        Some(match (self.weight(instance), self.lacking_default(plan, field, value)) {
            // What has another role was not meant for the property, whatever else it lacks.
            (0, Some(member)) if self.judged(plan, field, Entry::new(field.index, value, origin)).is_some() => {
                (value, Cause::NoDefault { field: field.index, member }, 1)
            }
            (0, _) => (value, Cause::Role(field.index, value), 1),
            (weight, _) => (value, Cause::Through(instance, None), weight),
        })
    }

    fn plain(&self, field: &Field, value: Value) -> Option<Value> {
        let text = |symbol| self.graph.text(symbol);
        let would_change = || match (field.ty, value) {
            (Type::DateTimeString, Value::Text(it) | Value::Localized(it, _)) => {
                is_odd_date(text(it)) || !plcs_psm::raw::is_date_time(text(it))
            }
            (Type::IdentifierString, Value::Text(it) | Value::Localized(it, _)) => text(it).trim().is_empty(),
            (_, Value::Localized(_, Some(language))) => text(language).is_empty(),
            (Type::Integer, Value::Real(Packed(it))) => it == 0.0 && it.is_sign_negative(),
            _ => false,
        };
        Some(match (field.ty, value) {
            _ if self.purpose == Purpose::Rebuild && would_change() => return None,
            (
                Type::String | Type::IdentifierString | Type::DateTimeString,
                Value::Text(it) | Value::Localized(it, None),
            ) => Value::Text(it),
            (Type::LocalizedString, Value::Text(_) | Value::Localized(..))
            | (Type::Real, Value::Real(_) | Value::Integer(_)) => value.widened(field.ty),
            (Type::Integer, Value::Integer(_)) | (Type::Boolean, Value::Boolean(_)) => value,
            (Type::Integer, Value::Real(it)) if it.0 as i64 as f64 == { it.0 } => Value::Integer(Packed(it.0 as i64)),
            (Type::Blocks(_, blocks), Value::Term(_, kind)) if blocks.contains(KNOWN.block_of(kind)) => value,
            (Type::Blocks(_, blocks), Value::Object(id)) if blocks.contains(self.graph.block(id)) => value,
            _ => return None,
        })
    }

    /// An instance as the value of a property: with nothing that is ambiguous, and with no version unless the
    /// template uses one.
    fn as_value(&mut self, plan: &'static Plan, field: &Field, instance: InstanceId, port: u16) -> Value {
        let versionless = self.versionless(instance, port).filter(|_| {
            let varying = self.store[instance].template().map_or(&[][..], |it| &it.plan().search().varying_ports);
            let is_read = |source: &&SourcePlan| plan.field_of(source) == Some(field.index);
            let mut uses = plan.uses(field.index).map(|(.., source)| source).chain(plan.ports.iter().filter(is_read));
            uses.all(|source| source.port().is_none_or(|port| !varying.contains(&port)))
        });
        Value::Instance(versionless.unwrap_or_else(|| self.certain(instance)), port)
    }

    /// An instance that lacks what a default would have given it was not made by this template.
    fn lacking_default(&self, plan: &'static Plan, field: &Field, value: Value) -> Option<u16> {
        let (inner, template) = (value.instance()?, field.ty.template()?);
        let is_sure = |it: u16| plan.fields[usize::from(it)].count.min > 0 || plan.fields[usize::from(it)].has_default;
        let has = |member: u16| !self.store.get(inner, member).is_empty();
        let defaults =
            plan.defaults.iter().filter(|it| it.field == field.index && plan.field_of(&it.source).is_none_or(is_sure));
        let is_needed = |member: u16| {
            // A version's id is that version's whatever its context. Only a record could not say that it has none.
            self.purpose == Purpose::Rebuild
                || !plan.search().version_ids.contains(&field.index)
                || template.properties[usize::from(member)].count.min > 0
        };
        defaults
            .filter_map(|it| it.member)
            .find(|&member| !has(member) && template.plan().would_use(member, has) && is_needed(member))
    }

    /// `None` if a restriction on an identifier's role rules the value out.
    fn judged(&mut self, plan: &'static Plan, field: &Field, entry: Entry) -> Option<Verdict> {
        let world = World { graph: self.graph, terms: &self.terms, store: &self.store };
        let mut worst = Verdict::Holds;
        for rule in plan.restrictions.iter().filter(|it| it.field == field.index && !it.restriction.at_least_one) {
            match self.judge.verdict_on(world, rule, &entry) {
                _ if rule.decides && self.diagnosis.is_some() && lacks_role(world, rule, entry.value) => return None,
                Some(Verdict::Broken) if rule.decides => return None,
                // With no role to judge, the property's constraints say what may stand in for one.
                None if rule.decides && !obeys_constraints(world, plan, field, entry.value) => return None,
                verdict => worst = worst.max(verdict.unwrap_or(Verdict::Holds)),
            }
        }
        Some(worst)
    }

    /// The value that a default would have taken from a property, by what that default has filled.
    pub(super) fn implied(&self, frame: &Frame, field: u16) -> impl Iterator<Item = (Entry, Option<u16>)> {
        let defaults = frame.plan.defaults.iter().filter(move |it| frame.plan.field_of(&it.source) == Some(field));
        defaults.filter_map(|default| {
            let entry = self.stacks.cell(frame, default.field).first()?;
            let filled = match (default.member, entry.value) {
                (Some(member), Value::Instance(inner, _)) => self.store.get(inner, member).first()?,
                _ => entry,
            };
            Some((*filled, default.source.port()))
        })
    }

    /// Finds the value of a required property that only a default reads.
    pub(super) fn recover(&mut self, frame: &Frame, field: &Field) {
        for index in 0.. {
            let Some((entry, port)) = self.implied(frame, field.index).nth(index) else { break };
            let first = self.stacks.readings.len();
            self.push_readings(frame.plan, field, port, 0, entry);
            let is_fit = |it: &Reading| self.purpose != Purpose::Rebuild || it.verdict != Verdict::Broken;
            let reading = self.stacks.readings[first..].iter().copied().find(is_fit);
            self.stacks.readings.truncate(first);
            if let Some(reading) = reading {
                return self.stacks.set_cell(frame, field.index, [reading.entry]);
            }
        }
        // In a search for near misses, a faulty value says more than none.
        let implied = self.implied(frame, field.index).next().filter(|_| self.diagnosis.is_some());
        if MAY_DIAGNOSE
            && let Some((entry, port)) = implied
            && let Some((value, cause, weight)) = self.faulty_reading(frame.plan, field, port, entry.value)
            && self.place_of(value).is_some_and(|at| self.relax(frame, 0, at, cause, weight))
        {
            self.stacks.set_cell(frame, field.index, [Entry { value, ..entry }]);
        }
    }
}

/// Whether an identifier stands in for its own role, as it does in a search for near misses if it has none.
fn lacks_role(world: World<'_>, rule: &RestrictionPlan, value: Value) -> bool {
    let role = value.instance().zip(rule.member).and_then(|(it, member)| world.values(it, member).next());
    matches!(role, Some(Value::Object(id)) if world.graph.block(id) == KNOWN.identifier)
}

fn obeys_constraints(world: World<'_>, plan: &'static Plan, field: &Field, value: Value) -> bool {
    let mut constraints = plan.template.constraints.iter().filter(|it| it.subject == Some(field.index) && !it.warning);
    value
        .instance()
        .is_none_or(|instance| constraints.all(|it| broken(world, &Cache::default(), it, instance, value).is_none()))
}
