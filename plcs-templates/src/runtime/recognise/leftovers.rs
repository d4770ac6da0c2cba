//! Block records for the objects that no template explains.
//!
//! What an object owns is written inside it, unless another record must refer to that, or it is an assignment or a
//! relationship that refers to another record. Those get records of their own, which keeps cycles of keys rare.

use plcs_psm::model::{Form, Member};
use plcs_psm::raw::{Graph, Id, MemberValue};

use super::choose::{Explanation, gather, is_term};
use super::matcher::{Cover, Recogniser};
use super::resolve::{MAX_BLOCK_NESTING, Resolver};
use super::tally::Tally;
use crate::runtime::definition::{has_id, is_naming, traits};
use crate::runtime::instances::{Entry, InstanceId, Value, World};
use crate::runtime::plan::member_bit;
use crate::runtime::rules::{Examiner, Judge};

impl Explanation<'_> {
    /// Returns how many objects of each block needed one.
    pub fn add_leftovers(&mut self, referred_to: &[bool]) -> Tally {
        let graph = self.resolver.recogniser.graph;

        let is_left = |id: &Id| {
            !(self.coverage.is_explained(*id) || referred_to[id.index()] && is_term(&self.resolver.recogniser, *id))
        };
        let mut left: Vec<Id> = graph.ids().filter(is_left).collect();
        if left.is_empty() {
            return Tally::default();
        }
        let given = self.owned_values();
        let mut is_record = self.wish_to_stand_alone(&left, referred_to);
        // The reader numbers an object before those that it owns, so each owner has been decided by now.
        let mut is_given = foldhash::HashSet::default();
        left.retain(|&id| {
            let owner = graph.owner(id).map(|(owner, _)| owner).filter(|&it| !self.coverage.is_explained(it));
            if given.contains(&id) || owner.is_some_and(|it| is_given.contains(&it)) {
                is_given.insert(id);
                return false;
            }
            is_record[id.index()] = owner.is_none_or(|owner| is_record[id.index()] && is_record[owner.index()]);
            true
        });
        let mut tally = Tally::default();
        // Units and definitions go last, as an inline template may have made them on the way.
        left.sort_by_key(|&id| traits(graph.block(id)).unique.is_some() && graph.owner(id).is_none());
        let mut seen = self.resolver.recogniser.store.kept.len();
        for &id in &left {
            for instance in (seen as u32..self.resolver.recogniser.store.kept.len() as u32).map(InstanceId) {
                self.coverage.note_shared(&self.resolver.recogniser, instance);
                seen += 1;
            }
            if self.coverage.is_explained(id) {
                continue;
            }
            tally.add(graph.block(id).name());
            if is_record[id.index()] {
                let is_inside = |_: &Member, child: Id| !self.coverage.is_explained(child) && !is_record[child.index()];
                let as_template = |resolver: &mut Resolver<'_>, child: Id| whole_template(resolver, child, &is_record);
                match self.resolver.block_record(id, true, &is_inside, &as_template, 0).and_then(Value::instance) {
                    Some(record) => {
                        self.coverage.expose(id, record);
                        self.roots.push(record);
                    }
                    None => self.unwritable.push(id),
                }
            }
        }
        tally
    }

    /// The objects that chosen instances own as the values of properties that take a block.
    fn owned_values(&self) -> foldhash::HashSet<Id> {
        let entries = self.resolver.recogniser.store.kept.iter().flat_map(|it| &it.entries);
        let owned =
            entries.filter(|it| it.is_owned && it.origin.object().is_some_and(|it| self.coverage.is_explained(it)));
        owned.filter_map(|it| if let Value::Object(id) = it.value { Some(id) } else { None }).collect()
    }

    /// For each leftover, whether it can and should be a record apart from its owner.
    fn wish_to_stand_alone(&self, left: &[Id], referred_to: &[bool]) -> Vec<bool> {
        let (found, graph) = (&self.resolver.recogniser, self.resolver.recogniser.graph);
        let mut wishes = vec![false; graph.len()];
        for &id in left.iter().rev() {
            let Some((owner, member)) = graph.owner(id) else { continue };
            let members = graph.block(id).members();
            let (mut refers, mut holds_record) = (false, false);
            for (at, values) in graph.members(id) {
                for target in values.iter().filter_map(|it| it.object()) {
                    match members[usize::from(at)].owns() {
                        true => holds_record |= self.coverage.is_explained(target) || wishes[target.index()],
                        false => refers |= !is_term(found, target),
                    }
                }
            }
            let place =
                graph.block(owner).placement(graph.block(id)).filter(|it| it.index == member && it.count.min == 0);
            let is_deep =
                std::iter::successors(Some(id), |&it| Some(graph.owner(it)?.0)).count() % (MAX_BLOCK_NESTING / 2) == 0;
            let needs_key = referred_to[id.index()] && !is_naming(graph, id);
            wishes[id.index()] =
                place.is_some_and(|it| needs_key || holds_record || is_deep || refers && it.form == Form::Nested);
        }
        wishes
    }

    /// The record by which others can refer to the object in an entry.
    pub fn name(&mut self, entry: Entry) -> Option<Value> {
        let (Value::Object(id), graph) = (entry.value, self.resolver.recogniser.graph) else {
            return Some(entry.value);
        };
        if entry.is_owned {
            let whole = whole_template(&mut self.resolver, id, &[]);
            return whole.or_else(|| self.resolver.block_record(id, false, &|_, _| true, &|_, _| None, 0));
        }
        let found = &self.resolver.recogniser;
        let chosen = self
            .coverage
            .exposing(found, id)
            .or_else(|| is_term(found, id).then(|| found.read(MemberValue::Object(id))));
        // Whatever has an identifier or a key can be said again, and will merge.
        chosen.or_else(|| self.resolver.by_template(id, false, |found, it| found.store[it].is_identified)).or_else(
            || {
                let traits = traits(graph.block(id));
                let is_key = |member: &Member, _| Some(member.index) == traits.ids || member.count.min > 0;
                let can_merge = has_id(graph, id) || is_naming(graph, id) || traits.unique.is_some();
                can_merge.then(|| self.resolver.block_record(id, !is_naming(graph, id), &is_key, &|_, _| None, 0))?
            },
        )
    }
}

pub(crate) fn referred_to(graph: &Graph) -> Vec<bool> {
    let mut referred_to = vec![false; graph.len()];
    for id in graph.ids() {
        for (member, values) in graph.members(id) {
            for target in values.iter().filter_map(|it| it.object()).filter(|&it| graph.owner(it) != Some((id, member)))
            {
                referred_to[target.index()] = true;
            }
        }
    }
    referred_to
}

/// An inline template that says all of an owned object, and that `build` would take.
fn whole_template(resolver: &mut Resolver<'_>, id: Id, is_record: &[bool]) -> Option<Value> {
    resolver.by_template(id, true, |found, instance| {
        let (mut covers, mut needed) = (Vec::new(), Vec::new());
        gather(found, instance, &mut covers, &mut needed);
        let mut carried = foldhash::HashMap::<Id, u64>::default();
        covers.iter().for_each(|it| *carried.entry(it.id).or_default() |= it.members);
        let (graph, mut pending) = (found.graph, vec![id]);
        while let Some(id) = pending.pop() {
            let Some(bits) = carried.get(&id).filter(|_| is_record.get(id.index()) != Some(&true)) else {
                return false;
            };
            for (member, values) in graph.members(id) {
                match graph.block(id).members()[usize::from(member)].owns() {
                    true => pending.extend(values.iter().filter_map(|it| it.object())),
                    false if bits & member_bit(member) == 0 => return false,
                    false => {}
                }
            }
        }
        let is_shared = |it: &Cover| {
            !it.own || std::iter::successors(Some(it.id), |&it| Some(graph.owner(it)?.0)).any(|it| it == id)
        };
        needed.is_empty() && covers.iter().all(is_shared) && is_sound(found, instance)
    })
}

fn is_sound(found: &Recogniser<'_>, instance: InstanceId) -> bool {
    let world: World<'_> = found.world();
    let (mut faults, mut judge) = (Vec::new(), Judge::default());
    judge.check_each(world, instance, &mut faults);
    judge.check_some(world, instance, &mut faults);
    Examiner::default().check(world, instance, |it| !it.warning, &mut faults);
    faults.is_empty()
        && world.store[instance].entries.iter().filter_map(|it| it.value.instance()).all(|it| is_sound(found, it))
}
