//! Finds the objects that `build` would take for one, as records say the same of them under one owner.

use foldhash::HashMap;
use plcs_psm::raw::Id;

use super::coverage::{Coverage, Lookup};
use crate::runtime::identity::ListKind;
use crate::runtime::instances::Value;
use crate::runtime::plan::member_bit;
use crate::runtime::recognise::matcher::mix;

impl Coverage<'_> {
    /// Reserves all but one of each set of twins.
    pub fn part_twins(&mut self) {
        let (graph, mut sets) = (self.graph, HashMap::<_, Vec<Id>>::default());
        for id in graph.ids() {
            let Some(maker) = self.maker(id).filter(|it| it.lookup == Lookup::Twin) else { continue };
            let Some(list) = graph.owner(id).filter(|&(owner, member)| graph.get(owner, member).len() > 1) else {
                continue;
            };
            // A block record keeps all that it is given.
            if !self.found().is_inline(maker.outermost) || self.found().anchor(maker.outermost) != id {
                sets.entry((list, self.statement(id))).or_default().push(id);
            }
        }
        for (((owner, member), _), mut twins) in sets.into_iter().filter(|(_, it)| it.len() > 1) {
            let outermost = |id: Id| self.maker(id).map(|it| it.outermost);
            let Some(first) = outermost(twins[0]) else { continue };
            let (block, shape) = (graph.block(owner), self.found().store[first].shape);
            let is_set = ListKind::of_member(block, &block.members()[usize::from(member)], shape) == ListKind::Set;
            if is_set || twins.iter().any(|&it| outermost(it) != Some(first)) {
                twins.sort_by_key(|&it| self.found().colour(it));
                twins[1..].iter().for_each(|&it| self.reserve(it));
            }
        }
    }

    /// A hash of what templates say of an object. Two that collide only cost a block record.
    fn statement(&self, id: Id) -> u64 {
        let (block, carried) = (self.graph.block(id), self.maker(id).map_or(0, |it| it.carried));
        let mut said: Vec<(u8, u64)> = Vec::new();
        for (member, values) in self.graph.members(id) {
            if block.members()[usize::from(member)].owns() {
                let is_said = |it: &Id| {
                    self.given.contains(it)
                        || self.maker(*it).is_some_and(|it| matches!(it.lookup, Lookup::Twin | Lookup::Key))
                };
                said.extend(
                    values.iter().filter_map(|it| it.object()).filter(is_said).map(|it| (member, self.statement(it))),
                );
            } else if carried & member_bit(block, member) != 0 {
                said.extend(values.iter().map(|&it| (member, mix(Value::from(it)))));
            }
        }
        said.sort_unstable();
        said.dedup();
        mix((block.0, said))
    }
}
