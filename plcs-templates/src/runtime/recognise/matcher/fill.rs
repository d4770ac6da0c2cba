//! Reads the values of public properties out of the parts that have been found.

use std::ops::Range;

use plcs_psm::model::Form;

use super::accept::Inheritance;
use super::candidates::Values;
use super::frame::{Frame, Reading, SHORT};
use super::lapse::{Cause, MAY_DIAGNOSE};
use super::notes::{Fact, Note};
use super::recogniser::{Purpose, Recogniser};
use crate::runtime::definition::{Field, traits};
use crate::runtime::instances::{Entry, Origin, Value};
use crate::runtime::plan::{BindingPlan, Edge, Fill, SourcePlan, TargetPlan, member_bit};
use crate::runtime::rules::Verdict;
use crate::runtime::sorting::LeanSort;

/// The target of a binding, while its sources are filled.
struct Target<'a> {
    fill: &'static Fill,
    bound: &'static BindingPlan,
    values: Values<'a>,
    /// The values that are looked at, and where their flags start in `taken`.
    window: Range<usize>,
    flags: usize,
}

/// One source that reads a property.
#[derive(Clone, Copy)]
struct Request {
    index: usize,
    source: &'static SourcePlan,
    field: &'static Field,
    cell: u16,
    is_required: bool,
}

impl Target<'_> {
    fn flag(&self, at: usize) -> usize {
        self.flags + at - self.window.start
    }

    fn owns(&self) -> bool {
        matches!(self.bound.target, TargetPlan::Member(member) if member.owns())
    }

    fn requests(&self, frame: &Frame) -> impl Iterator<Item = Request> + Clone + use<> {
        let (plan, fill) = (frame.plan, self.fill);
        self.bound.sources.iter().enumerate().filter_map(move |(index, source)| {
            let field = &plan.fields[usize::from(plan.field_of(source)?)];
            Some(Request { index, source, field, cell: plan.cell(source)?, is_required: fill.required[index] })
        })
    }
}

impl Request {
    /// How many values it takes.
    fn room(self) -> usize {
        if matches!(self.source, SourcePlan::Item(..)) { 1 } else { self.field.count.max as usize }
    }
}

impl<'a> Recogniser<'a> {
    pub(super) fn fill(&mut self, frame: &mut Frame, fill: &'static Fill, step: usize) -> bool {
        let bound = &frame.plan.parts[usize::from(fill.part)].bindings[fill.binding];
        if self.is_excused(frame, fill.part, Some(bound.target)) {
            return true;
        }
        let Some(holder) = self.stacks.part(frame, fill.part) else { return false };
        let (values, before) = (self.values(holder, bound.target), self.stacks.entries.len());
        let mut target = Target { fill, bound, values, window: 0..values.len(), flags: self.stacks.taken.len() };
        if values.len() == 0 && self.diagnosis.is_none() {
            return !fill.required.contains(&true)
                && target.requests(frame).all(|it| self.stacks.cell(frame, it.cell).is_empty());
        } else if values.len() > SHORT {
            target.window = self.narrowed(frame, holder, &target);
            frame.effort.meet(step, target.window.len());
            frame.effort.tries += if frame.probe.is_some() { target.window.len() } else { 0 };
        }
        for at in target.window.clone() {
            let taken = self.is_accounted_for(frame, &target, at);
            self.stacks.taken.push(taken);
        }
        let filled = target.requests(frame).all(|request| match self.stacks.cell(frame, request.cell).len() {
            0 => self.take(frame, &target, request) || !request.is_required || self.diagnosis.is_some(),
            _ => self.confirm(frame, &target, request),
        });
        let filled = filled
            && (!MAY_DIAGNOSE
                || self.diagnosis.is_none()
                || target.requests(frame).all(|it| self.mend(frame, &target, it)));
        let filled = filled && self.is_one_of_its_sources(frame, &target, holder);
        let taken = &self.stacks.taken[target.flags..];
        let is_whole = target.window.len() == values.len() && taken.iter().all(|&it| it);
        // A later record can only continue a sequence.
        let has_gap =
            self.purpose == Purpose::Rebuild && self.is_sequence(&target) && !taken.is_sorted_by(|a, b| a >= b);
        self.stacks.taken.truncate(target.flags);
        if let (true, Value::Object(id), TargetPlan::Member(member)) = (is_whole, holder, bound.target)
            && self.purpose == Purpose::Rebuild
            && !member.owns()
            && !self.has_repeated_reference(&target)
        {
            let gate =
                self.stacks.entries.get(before).map(|it| (it.field, 0)).filter(|_| !fill.required.contains(&true));
            self.stacks.notes.push(Note {
                id,
                fact: Fact::Values {
                    members: member_bit(self.graph.block(id), member.index),
                    is_list: values.len() > 1,
                },
                gate,
            });
        }
        filled && !has_gap && (is_whole || !fill.exact)
    }

    /// Where one of several sources fills a target that takes one value, that value must come from one of them.
    fn is_one_of_its_sources(&mut self, frame: &Frame, target: &Target<'_>, holder: Value) -> bool {
        let is_single = match target.bound.target {
            TargetPlan::Owner => true,
            TargetPlan::Member(member) => !member.count.is_many(),
            TargetPlan::Field(_) => false,
        };
        let is_choice = is_single && target.bound.sources.len() > 1 && self.stacks.taken[target.flags..] == [false];
        let Some(request) = is_choice.then(|| target.requests(frame).next()).flatten() else { return true };
        let edge = Edge { holder: target.fill.part, binding: target.fill.binding, source: request.index };
        let cause = Cause::Lacks(edge, Some(self.entry_at(target.values, 0).value));
        self.place_of(holder).is_some_and(|at| self.relax(frame, target.fill.scope, at, cause, 1))
    }

    /// The part of a long list that a property which takes one value needs to see.
    fn narrowed(&mut self, frame: &Frame, holder: Value, target: &Target<'a>) -> Range<usize> {
        let request = target.requests(frame).next().filter(|it| it.room() == 1 && target.bound.sources.len() == 1);
        let Some(request) = request else { return target.window.clone() };
        let known = self.stacks.cell(frame, request.cell).first().map(|it| it.value);
        let wanted = known.or_else(|| Some(self.implied(frame, request.field.index).next()?.0.value));
        match wanted.and_then(|it| self.position(target.values, it, known.and(request.source.port()))) {
            Some(at) => at..at + 1,
            None if self.is_shared(frame, holder) => 0..self.stacks.allow(target.values.len()),
            None => target.window.clone(),
        }
    }

    fn is_sequence(&self, target: &Target<'_>) -> bool {
        matches!(target.values, Values::Member(id, member, values) if values.len() > 1 && traits(self.graph.block(id)).sequences.contains(&member))
    }

    /// A template gives each reference once.
    fn has_repeated_reference(&self, target: &Target<'_>) -> bool {
        let (Values::Member(_, _, values @ [_, _, ..]), TargetPlan::Member(member)) =
            (target.values, target.bound.target)
        else {
            return false;
        };
        let mut seen = foldhash::HashSet::default();
        member.form == Form::Refs && !self.is_sequence(target) && !values.iter().all(|it| seen.insert(it.object()))
    }

    /// Whether a value in a target is one of its parts or its literals.
    fn is_accounted_for(&mut self, frame: &Frame, target: &Target<'_>, at: usize) -> bool {
        let bound = target.bound;
        if matches!(bound.sources[..], [SourcePlan::Property(..) | SourcePlan::Item(..)]) && !target.owns() {
            return false;
        }
        let value = self.entry_at(target.values, at).value;
        let anchor = self.owned_anchor(value, bound.target);
        anchor.or(self.world().object(value)).is_some_and(|id| self.stacks.is_claimed(frame, id))
            || bound.sources.iter().any(|source| match source {
                SourcePlan::Part(..) => {
                    self.first_of(frame, source).is_some_and(|it| self.is_same(value, it, source.port()))
                }
                SourcePlan::Constant(constant) => anchor.is_none() && self.is_constant(value, constant),
                _ => false,
            })
    }

    /// For a property that is bound twice: whether the values that it already has are here too.
    fn confirm(&mut self, frame: &Frame, target: &Target<'_>, request: Request) -> bool {
        let (window, mut next) = (&target.window, target.window.start);
        (0..self.stacks.cell(frame, request.cell).len()).all(|item| {
            let wanted = self.stacks.cell(frame, request.cell)[item].value;
            // The two lists are usually in the same order.
            let is_it =
                |&at: &usize| self.is_same(self.entry_at(target.values, at).value, wanted, request.source.port());
            let Some(at) = (next..window.end).chain(window.start..next).find(is_it) else { return false };
            next = at + 1;
            self.account(frame, target, request, at, item);
            true
        })
    }

    /// Returns whether the property has got any value.
    fn take(&mut self, frame: &Frame, target: &Target<'_>, request: Request) -> bool {
        if frame.withheld.contains(&request.cell) {
            return false;
        }
        let leniency = match self.stacks.parts[frame.parts + usize::from(target.fill.part)] {
            Some((_, level)) if request.is_required && request.room() == 1 => level,
            _ => Verdict::Broken,
        };
        // What `build` would refuse is left to a plainer template.
        let leniency = if self.purpose == Purpose::Rebuild { leniency.min(Verdict::Unknown) } else { leniency };
        let first = self.stacks.readings.len();
        for at in target.window.clone() {
            if self.stacks.taken[target.flag(at)] {
                continue;
            }
            let own = self.stacks.readings.len();
            self.push_readings_at(frame, target, request, at);
            let mut kept = own;
            for index in own..self.stacks.readings.len() {
                let reading = self.stacks.readings[index];
                if reading.verdict <= leniency && !self.is_better_read_later(frame, target, request, reading) {
                    self.stacks.readings[kept] = reading;
                    kept += 1;
                }
            }
            self.stacks.readings.truncate(kept);
            if request.room() > 1 && kept > own + 1 {
                self.settle(frame, target, request, own, 1);
            }
        }
        if self.stacks.readings.len() - first > request.room() {
            self.settle(frame, target, request, first, request.room());
        }
        let start = self.stacks.entries.len();
        for index in first..self.stacks.readings.len() {
            let Reading { at, entry, .. } = self.stacks.readings[index];
            self.account(frame, target, request, at, index - first);
            self.stacks.entries.push(entry);
        }
        self.stacks.readings.truncate(first);
        let end = self.stacks.entries.len();
        self.stacks.cells[frame.cells + usize::from(request.cell)] = start as u32..end as u32;
        end > start
    }

    fn push_readings_at(&mut self, frame: &Frame, target: &Target<'_>, request: Request, at: usize) {
        let entry = self.entry_at(target.values, at);
        let entry = Entry { field: request.cell, is_owned: entry.is_owned || target.owns(), ..entry };
        self.push_readings(frame.plan, request.field, request.source.port(), at, entry);
    }

    /// Whether a later property of the same binding would account for more of an owned object, as a Descriptor does
    /// for a Name that has a date.
    fn is_better_read_later(&mut self, frame: &Frame, target: &Target<'_>, request: Request, reading: Reading) -> bool {
        let Some(own) = reading.entry.value.instance().filter(|it| it.is_pending() && target.bound.sources.len() > 1)
        else {
            return false;
        };
        target.requests(frame).filter(|it| it.index > request.index && !frame.withheld.contains(&it.cell)).any(
            |later| {
                let first = self.stacks.readings.len();
                self.push_readings_at(frame, target, later, reading.at);
                let mut others = self.stacks.readings[first..].iter().filter(|it| it.verdict != Verdict::Broken);
                let is_better =
                    others.any(|it| it.entry.value.instance().is_some_and(|it| self.size(it) > self.size(own)));
                self.stacks.readings.truncate(first);
                is_better
            },
        )
    }

    /// Cuts the readings from `first` on down to the best that there is room for, and notes their rivals.
    #[cold]
    fn settle(&mut self, frame: &Frame, target: &Target<'_>, request: Request, first: usize, room: usize) {
        let mut readings = self.stacks.readings.split_off(first);
        // Where a default has taken this property's value, that says which it is.
        let implied = self.implied(frame, request.field.index).next().and_then(|(it, _)| self.object(it.value));
        let rank = |it: &Reading| (implied.is_none() || self.object(it.entry.value) != implied, it.verdict);
        let position = |it: &Reading| if self.is_sequence(target) { it.at } else { 0 };
        readings.lean_sort_by(|a, b| {
            let order = (position(a), rank(a)).cmp(&(position(b), rank(b)));
            let [a, b] = [a, b].map(|it| it.entry.value);
            order.then_with(|| self.order(a, b)).then_with(|| self.order_left_over(a, b))
        });
        let (last, others) = (readings[room - 1], &readings[room..]);
        let place =
            |it: &Reading| self.place_of(it.entry.value).filter(|&id| !self.is_term(id)).or(it.entry.origin.object());
        let is_rival = |it: &&Reading| rank(it) == rank(&last) && !self.is_same_value(it.entry.value, last.entry.value);
        let rivals: Vec<_> = others.iter().filter(is_rival).filter_map(place).collect();
        // What an owning member has left over is seen to when the match ends.
        let has_heir = !target.owns() && target.requests(frame).any(|it| it.index > request.index);
        if let Some(chosen) = place(&last).filter(|_| !rivals.is_empty() && !has_heir) {
            let swaps = target.requests(frame).filter(|it| it.index > request.index && it.room() == 1);
            let swaps = swaps.filter(|it| frame.plan.can_swap(it.field.index));
            for cell in std::iter::once(request.cell).chain(swaps.map(|it| it.cell)) {
                self.note_rivals(frame.plan, cell, chosen, rivals.iter().copied());
            }
        }
        self.stacks.readings.extend(&readings[..room]);
    }

    /// In a search for near misses, lets a property with no value have a faulty one, or none.
    fn mend(&mut self, frame: &Frame, target: &Target<'_>, request: Request) -> bool {
        if !self.stacks.cell(frame, request.cell).is_empty() {
            return true;
        }
        let free: Vec<usize> =
            target.window.clone().filter(|&at| !self.stacks.taken[target.flag(at)]).take(SHORT).collect();
        for &at in &free {
            let entry = self.entry_at(target.values, at);
            let reading = self.faulty_reading(frame.plan, request.field, request.source.port(), entry.value);
            let Some((value, cause, weight, place)) =
                reading.and_then(|(it, cause, weight)| Some((it, cause, weight, self.place_of(it)?)))
            else {
                continue;
            };
            if !request.is_required && self.is_unexplained(place) {
                self.note_lapse(frame, place, cause, weight, Some((request.cell, 0)));
            } else if !request.is_required || !self.relax(frame, target.fill.scope, place, cause, weight) {
                continue;
            }
            self.account(frame, target, request, at, 0);
            self.stacks.set_cell(frame, request.cell, [Entry { value, ..entry }]);
            return true;
        }
        let Some(holder) =
            self.stacks.part(frame, target.fill.part).and_then(|it| self.place_of(it)).filter(|_| request.is_required)
        else {
            return !request.is_required;
        };
        let found = free.first().map(|&at| self.entry_at(target.values, at).value).map(|it| self.outlasting(it));
        free.first().into_iter().for_each(|&at| self.stacks.taken[target.flag(at)] = true);
        let edge = Edge { holder: target.fill.part, binding: target.fill.binding, source: request.index };
        // Its holder stands in for the value, so that nothing else misses it.
        self.stacks.set_cell(frame, request.cell, [Entry::new(0, Value::Object(holder), Origin::Object(holder))]);
        self.relax(frame, target.fill.scope, holder, Cause::Lacks(edge, found), 1)
    }

    /// Notes that the value `at` of the target is this `item` of the property.
    fn account(&mut self, frame: &Frame, target: &Target<'_>, request: Request, at: usize, item: usize) {
        self.stacks.taken[target.flag(at)] = true;
        if let Some((inner, field)) = target.values.of_instance() {
            let is_sure = request.field.count.min > 0 && !request.field.count.is_many();
            let (from, to) = (Some((field, at as u32)), (!is_sure).then_some((request.cell, item as u32)));
            self.inherit(
                frame,
                inner,
                Inheritance { from, to, part: Some(target.fill.part), field: Some(request.field.index) },
            );
        }
        // A member that owns nothing has no anchor to claim.
        if (target.owns() || target.values.of_instance().is_some())
            && let Some(id) = self.owned_anchor(self.entry_at(target.values, at).value, target.bound.target)
        {
            self.stacks.claim(frame, id);
        }
    }
}
