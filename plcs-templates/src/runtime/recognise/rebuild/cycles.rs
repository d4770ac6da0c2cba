//! Records that need each other, and the references that must wait for a later record so that they do not.

use plcs_psm::raw::Id;

use super::coverage::Coverage;
use crate::runtime::definition::{KNOWN, Shape};
use crate::runtime::instances::{Entry, InstanceId};

/// One record's use of another.
#[derive(Clone, Copy)]
pub(super) struct Need {
    pub unit: InstanceId,
    pub user: InstanceId,
    /// The instance in the user that refers to it, and the value that does. A directive has none.
    pub holder: InstanceId,
    pub entry: Option<Entry>,
    /// Whether it is for the key of an object in the record, and not for the record's own.
    pub is_for_object: bool,
}

/// By the unit that is needed.
pub(super) struct Needs(Vec<Need>);

impl Needs {
    pub fn new(mut needs: Vec<Need>) -> Self {
        needs.sort_by_key(|it| it.unit);
        Self(needs)
    }

    pub fn users(&self, unit: InstanceId) -> &[Need] {
        let from = &self.0[self.0.partition_point(|it| it.unit < unit)..];
        &from[..from.partition_point(|it| it.unit == unit)]
    }

    /// The units that can be put after all that they need, and the needs that lie in cycles or between two.
    pub fn in_order(&self, units: &[InstanceId], instances: usize) -> (Vec<InstanceId>, Vec<Need>) {
        let order = self.peel(units, instances);
        if order.len() == units.len() {
            return (order, Vec::new());
        }
        let backwards = Self::new(self.0.iter().map(|it| Need { unit: it.user, user: it.unit, ..*it }).collect());
        let mut is_free = vec![false; instances];
        order.iter().chain(&backwards.peel(units, instances)).for_each(|it| is_free[it.index()] = true);
        (order, self.0.iter().filter(|it| !is_free[it.unit.index()] && !is_free[it.user.index()]).copied().collect())
    }

    fn peel(&self, units: &[InstanceId], instances: usize) -> Vec<InstanceId> {
        let mut waiting = vec![0_u32; instances];
        self.0.iter().for_each(|it| waiting[it.user.index()] += 1);
        let (mut order, mut next): (Vec<InstanceId>, _) =
            (units.iter().copied().filter(|it| waiting[it.index()] == 0).collect(), 0);
        while let Some(&unit) = order.get(next) {
            for need in self.users(unit) {
                waiting[need.user.index()] -= 1;
                order.extend((waiting[need.user.index()] == 0).then_some(need.user));
            }
            next += 1;
        }
        order
    }
}

impl Coverage<'_> {
    /// Hides the references of a knot that cost least: those of block records, or else those of optional properties,
    /// or else all. If it has none, its instances give way to block records.
    pub fn cut(&mut self, knot: &[Need]) {
        let cost = |need: &Need| match self.found().store[need.holder].shape {
            Shape::Block(_) if !self.found().store[need.holder].is_variant => 0,
            shape => 1 + u8::from(need.entry.and_then(|it| shape.field_at(it.field)).is_none_or(|it| it.count.min > 0)),
        };
        let links: Vec<(u8, (Id, u8))> = knot.iter().filter_map(|it| Some((cost(it), self.link(it.entry?)?))).collect();
        let links: Vec<_> = links.into_iter().filter(|(_, link)| !self.found().bans.hidden.contains(link)).collect();
        let Some(least) = links.iter().map(|&(cost, _)| cost).min() else {
            let anchors: Vec<Id> = knot.iter().map(|it| self.found().anchor(it.user)).collect();
            return anchors.into_iter().for_each(|it| self.reserve(it));
        };
        self.next.bans.hidden.extend(links.into_iter().filter(|&(cost, _)| cost == least).map(|(_, link)| link));
        self.reserve_namesakes();
    }

    /// The member of the graph that a value was read from, if it is a reference.
    fn link(&self, entry: Entry) -> Option<(Id, u8)> {
        let (holder, target) = (entry.origin.object()?, self.found().object(entry.value)?);
        let refers = |&(member, values): &(u8, &[plcs_psm::raw::MemberValue])| {
            !self.graph.block(holder).members()[usize::from(member)].owns()
                && values.iter().any(|it| it.object() == Some(target))
        };
        let mut members = self.graph.members(holder).filter(refers).map(|(member, _)| (holder, member));
        members.find(|&(holder, member)| !self.found().bans.is_hidden(holder, member))
    }

    /// An identifier that gets its context later would be taken for any other with its text.
    fn reserve_namesakes(&mut self) {
        let (graph, [text, ..]) = (self.graph, KNOWN.identifier_key);
        let text_of = |id: Id| graph.get(id, text).first().map(|&it| crate::runtime::instances::Value::from(it));
        let mut counts = foldhash::HashMap::<_, usize>::default();
        self.found().objects(KNOWN.identifier).iter().for_each(|&id| *counts.entry(text_of(id)).or_default() += 1);
        let bans = &mut self.next.bans;
        let late = bans.hidden.iter().map(|&(id, _)| id).filter(|&id| graph.block(id) == KNOWN.identifier);
        bans.reserved.extend(late.filter(|&id| counts[&text_of(id)] > 1));
    }
}
