//! Block records for all that the chosen instances do not say.
//!
//! What an object owns is written inside it. An assignment or a relationship that refers to another object gets a
//! record of its own, which keeps cycles of keys rare. So does what is added to an object that a template makes.

use foldhash::{HashMap, HashSet};
use plcs_psm::model::{BlockSet, Content, Form, Member, ValueType};
use plcs_psm::raw::{Id, MemberValue};

use super::choose::claims;
use super::coverage::{Coverage, Lookup, Maker};
use crate::runtime::definition::{KNOWN, Shape, has_id, is_naming, traits};
use crate::runtime::instances::{Entry, Instance, InstanceId, Origin, Value, is_odd_date};
use crate::runtime::plan::member_bit;
use crate::runtime::recognise::matcher::{Fact, Tenure};
use crate::runtime::recognise::resolve::MAX_BLOCK_NESTING;

/// The block records, while they are gathered.
pub(super) struct Residue<'c, 'a> {
    coverage: &'c mut Coverage<'a>,
    records: Vec<InstanceId>,
    /// Whether an inline template may make the units and definitions that it uses.
    may_make_shared: bool,
    /// The objects that are nested so deeply that what they own needs another record.
    too_deep: HashSet<Id>,
}

impl<'c, 'a> Residue<'c, 'a> {
    /// Returns the top-level records.
    pub fn of(coverage: &'c mut Coverage<'a>) -> Vec<InstanceId> {
        let graph = coverage.graph;
        let is_keyed = |id: &Id| coverage.survey.keyed_blocks.contains(graph.block(*id));
        // Units and definitions go last, as an inline template may have made them on the way.
        let (keyed, others): (Vec<Id>, Vec<Id>) =
            graph.ids().filter(|&id| graph.owner(id).is_none()).partition(is_keyed);
        let mut this = Self { coverage, records: Vec::new(), may_make_shared: true, too_deep: HashSet::default() };
        for mut pending in [others, keyed] {
            this.put_in_order(&mut pending);
            while let Some(id) = pending.pop() {
                let first = pending.len();
                this.visit(id, &mut pending);
                this.put_in_order(&mut pending[first..]);
            }
            this.may_make_shared = false;
        }
        this.records
    }

    fn put_in_order(&self, objects: &mut [Id]) {
        let found = self.coverage.found();
        if found.breaks_ties { objects.sort_by_key(|&it| found.colour(it)) } else { objects.reverse() }
    }

    /// Sees to an object whose owner has been seen to, and pushes what it owns.
    fn visit(&mut self, id: Id, owned: &mut Vec<Id>) {
        let (graph, block) = (self.coverage.graph, self.coverage.graph.block(id));
        let (maker, mut lacks_values, mut lacks_children) = (self.coverage.maker(id), false, false);
        for (member, values) in graph.members(id) {
            match member_bit(block, member) {
                0 => {
                    let first = owned.len();
                    owned.extend(values.iter().filter_map(|it| it.object()));
                    let blocks = |is_made: bool| -> BlockSet {
                        let children =
                            owned[first..].iter().filter(|&&it| self.coverage.maker(it).is_some() == is_made);
                        children.map(|&it| graph.block(it)).collect()
                    };
                    if owned[first..].iter().any(|&it| self.coverage.maker(it).is_none()) {
                        lacks_children = true;
                        // A template may have taken either of two that are alike.
                        let made = blocks(true);
                        self.coverage.next.is_thorough |= blocks(false).iter().any(|it| made.contains(it));
                    }
                }
                bit => lacks_values |= maker.is_none_or(|it| it.carried & bit == 0),
            }
        }
        match maker {
            None if self.is_said(id) => {}
            None => {
                let record = self.describe(id, true, 0);
                self.coverage.exposed_by[id.index()] = Some(record);
                self.records.push(record);
            }
            Some(_) if !self.too_deep.is_empty() && self.too_deep.contains(&id) => self.extend(id, Member::owns),
            Some(maker) if maker.lookup == Lookup::Residue => {}
            Some(maker) => {
                if self.coverage.given.contains(&id) && !self.coverage.layout.targets.contains_key(&(id, true)) {
                    self.coverage.reserve(id);
                }
                if lacks_values {
                    self.extend(id, |member| !member.owns() && maker.carried & member_bit(block, member.index) == 0);
                }
                if lacks_children {
                    self.extend(id, Member::owns);
                }
            }
        }
    }

    /// Whether an object that no record makes is in the file all the same: a term, or the identifier of a version.
    fn is_said(&self, id: Id) -> bool {
        let members = || self.coverage.graph.members(id).map(|(member, _)| member);
        self.coverage.survey.used_terms.contains(&id) && members().count() == 1
            || self.coverage.supplied.contains(&id) && members().all(|it| KNOWN.identifier_key.contains(&it))
    }

    /// A record of all that an object has, but for what other records say.
    fn describe(&mut self, id: Id, with_owner: bool, depth: usize) -> InstanceId {
        let (graph, block) = (self.coverage.graph, self.coverage.graph.block(id));
        let hidden = &self.coverage.found().bans;
        let is_late = |member: &Member| {
            if member.owns() { depth >= MAX_BLOCK_NESTING } else { hidden.is_hidden(id, member.index) }
        };
        let late: Vec<u8> =
            graph.members(id).map(|(it, _)| it).filter(|&it| is_late(&block.members()[usize::from(it)])).collect();
        let (mut entries, is_odd) = self.entries(id, |member| !late.contains(&member.index), depth);
        let count = |member: &Member| entries.iter().filter(|it| it.field == u16::from(member.index)).count();
        let key =
            if block == KNOWN.identifier { Some(&KNOWN.identifier_key[..]) } else { traits(block).unique.as_deref() };
        let is_verbatim = is_odd
            || block.is_abstract()
            || graph.owner(id).is_none() && !block.is_root()
            || block.members().iter().any(|it| it.count.min > 0 && count(it) < it.count.min as usize)
            || key.is_some_and(|key| late.iter().any(|it| key.contains(it)))
            || self.coverage.survey.duplicates.contains(&id);
        if let Some((owner, _)) = graph.owner(id).filter(|_| with_owner) {
            entries.push(Entry::new(
                block.members().len() as u16,
                self.coverage.found().read(MemberValue::Object(owner)),
                Origin::Object(id),
            ));
        }
        let record = self.keep(
            id,
            entries,
            !is_verbatim && (has_id(graph, id) || is_naming(graph, id) || key.is_some() && block != KNOWN.identifier),
        );
        self.coverage.makers[id.index()] =
            Some(Maker { instance: record, outermost: record, carried: u32::MAX, lookup: Lookup::Residue });
        if is_verbatim {
            self.coverage.aside(record, id).into_iter().for_each(|it| it.is_verbatim = true);
        }
        if late.iter().any(|&it| member_bit(block, it) != 0) {
            self.extend(id, |member| !member.owns() && late.contains(&member.index));
        }
        self.too_deep.extend((depth >= MAX_BLOCK_NESTING).then_some(id));
        record
    }

    /// A record that adds some members to an object.
    fn extend(&mut self, id: Id, is_wanted: impl Fn(&Member) -> bool) {
        let (entries, is_odd) = self.entries(id, is_wanted, 0);
        if entries.is_empty() {
            return;
        }
        let record = self.keep(id, entries, false);
        self.coverage.extensions.insert(record);
        self.records.push(record);
        self.coverage
            .aside(record, id)
            .into_iter()
            .for_each(|it| (it.same_as, it.is_verbatim) = (Some(Value::Object(id)), is_odd));
    }

    fn keep(&mut self, id: Id, entries: Vec<Entry>, is_identified: bool) -> InstanceId {
        let record = Instance::new(Shape::Block(self.coverage.graph.block(id)), Origin::Object(id));
        self.coverage.resolver.recogniser.store.kept.push(record.with_identity(is_identified), &entries, &[Some(id)])
    }

    /// The values of some members, and whether an ordinary record would refuse or change any.
    fn entries(&mut self, id: Id, is_wanted: impl Fn(&Member) -> bool, depth: usize) -> (Vec<Entry>, bool) {
        let (graph, block, mut entries, mut is_odd) =
            (self.coverage.graph, self.coverage.graph.block(id), Vec::new(), false);
        for (index, values) in graph.members(id) {
            let member = &block.members()[usize::from(index)];
            for &value in values.iter().filter(|_| is_wanted(member)) {
                is_odd |= match value {
                    MemberValue::Text(text) => {
                        matches!(member.content, Content::Value(ValueType::DateTime)) && is_odd_date(graph.text(text))
                    }
                    MemberValue::Localized(_, language) => language.is_some_and(|it| graph.text(it).is_empty()),
                    MemberValue::Object(target) => !member.accepts(graph.block(target)),
                    _ => false,
                };
                let value = match value.object().filter(|_| member.owns()) {
                    Some(child) => self.child(id, member, child, depth),
                    None => Some(self.coverage.found().read(value)),
                };
                entries.extend(value.map(|value| Entry::new(index.into(), value, Origin::Object(id))));
            }
        }
        (entries, is_odd)
    }

    /// An owned object as it is written inside its owner, unless it is written elsewhere.
    fn child(&mut self, owner: Id, member: &Member, id: Id, depth: usize) -> Option<Value> {
        let (graph, block) = (self.coverage.graph, self.coverage.graph.block(owner));
        let is_in_order = traits(block).sequences.contains(&member.index);
        let is_owner_made = self.coverage.maker(owner).is_some_and(|it| it.lookup != Lookup::Residue);
        if self.coverage.given.contains(&id) && self.coverage.maker(id).is_none() {
            let value = self.inline(id, MAX_BLOCK_NESTING / 2);
            self.coverage.layout.targets.insert((id, true), Some(value));
            return None;
        }
        // One record must give the whole of a sequence.
        match (self.coverage.maker(id).is_some(), is_owner_made) {
            (true, false) if is_in_order => self.coverage.reserve(id),
            (false, true) if is_in_order => self.coverage.reserve(owner),
            (false, _) if !self.is_said(id) => {
                let found = self.coverage.found();
                let links = graph.members(id).filter(|&(member, _)| member_bit(graph.block(id), member) != 0);
                let refers =
                    links.flat_map(|(_, values)| values).filter_map(|it| it.object()).any(|it| !found.is_term(it));
                let can_name_owner =
                    !is_in_order && block.placement(graph.block(id)).is_some_and(|it| it.index == member.index);
                let stands_alone =
                    can_name_owner && (is_owner_made || member.form == Form::Nested && member.count.min == 0 && refers);
                return (!stands_alone).then(|| self.inline(id, depth + 1));
            }
            _ => {}
        }
        None
    }

    /// As an inline template that says all of it, or else as a block.
    fn inline(&mut self, id: Id, depth: usize) -> Value {
        let Coverage { resolver, makers, survey, graph, .. } = &mut *self.coverage;
        let template = resolver.by_template(id, true, |found, instance| {
            let (mut carried, mut is_fit) = (HashMap::<Id, u32>::default(), depth < MAX_BLOCK_NESTING);
            let is_inside = |part: Id| graph.outwards(part).any(|it| it == id);
            claims(found, instance, &mut |claim| {
                let (part, maker) = (claim.note.id, makers[claim.note.id.index()]);
                is_fit &= !survey.duplicates.contains(&part)
                    && match claim.note.fact {
                        Fact::Part { tenure: Tenure::Keyed { by_id: false }, .. } if graph.owner(part).is_none() => {
                            self.may_make_shared && maker.is_none_or(|it| it.lookup == Lookup::Key)
                        }
                        Fact::Part { .. } => maker.is_none() && is_inside(part),
                        fact => matches!(fact, Fact::Values { .. }),
                    };
                if let Fact::Part { members, .. } | Fact::Values { members, .. } = claim.note.fact {
                    *carried.entry(part).or_default() |= members;
                }
            });
            found.with_inline(instance, &mut |it| {
                is_fit &=
                    found.store.entries(it).iter().all(|it| it.value.instance().is_none_or(|it| found.is_inline(it)));
            });
            let mut pending = vec![id];
            while let Some(id) = pending.pop().filter(|_| is_fit) {
                let Some(bits) = carried.get(&id) else { return false };
                for (member, values) in graph.members(id) {
                    match member_bit(graph.block(id), member) {
                        0 => pending.extend(values.iter().filter_map(|it| it.object())),
                        bit => is_fit &= bits & bit != 0,
                    }
                }
            }
            is_fit
        });
        template.and_then(Value::instance).into_iter().for_each(|it| self.coverage.take(it));
        template.unwrap_or_else(|| Value::Instance(self.describe(id, false, depth), 0))
    }
}
