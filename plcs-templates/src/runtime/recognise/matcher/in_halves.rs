//! Matches a template whose instances are kept on two threads, each of which takes half of the anchors.
//!
//! The second starts with nothing, so it matches again what both halves share, such as a supplier. Its instances are
//! then renumbered and taken over, but for those that the first has too.

use plcs_psm::raw::Id;

use super::instances::memo_key;
use super::recogniser::Recogniser;
use crate::runtime::definition::Definition;
use crate::runtime::instances::{Instance, InstanceId, Value};
use crate::runtime::threads::{MANY_OBJECTS, share};

/// For each kept instance of the second thread, the first's number for it.
type Numbers = Vec<Option<InstanceId>>;

impl Recogniser<'_> {
    /// Fills the memo ahead of time. What it leaves out is matched when it is asked for.
    pub(super) fn memoise_in_halves(&mut self, template: &'static Definition, anchors: &[Id]) {
        let mut missing = anchors.to_vec();
        missing.retain(|&it| !self.memo.ranges.contains_key(&memo_key(template, it)));
        if missing.len() < MANY_OBJECTS || template.plan().inline_only {
            return;
        }
        let memoise = |this: &mut Self, anchors: &[Id]| {
            let mut found = Vec::new();
            for &anchor in anchors {
                this.patiently(&mut found, |this| this.instances(template, anchor, true));
                found.clear();
                this.clear_pending();
            }
        };
        let (first_half, second_half) = missing.split_at(missing.len() / 2);
        let there = |mut second: Self| {
            memoise(&mut second, second_half);
            (second.stacks, second.indexes) = Default::default();
            second
        };
        if let ((), Some(second)) = share(true, self.helper(), there, |_| memoise(self, first_half))
            && let Some(numbers) = self.in_common(&second)
        {
            self.take_over(second, numbers);
        }
    }

    /// The instances that both have. `None` if any two differ, as those in a cycle may if it was entered elsewhere.
    fn in_common(&self, second: &Self) -> Option<Numbers> {
        let (mut numbers, mut pairs) = (vec![None; second.store.kept.len()], Vec::new());
        for (key, theirs) in &second.memo.ranges {
            let Some(ours) = self.memo.ranges.get(key) else { continue };
            let (ours, theirs) = (self.memo.at(ours.clone()?), second.memo.at(theirs.clone()?));
            (ours.len() == theirs.len()).then_some(())?;
            pairs.extend(ours.iter().copied().zip(theirs.iter().copied()));
        }
        while let Some((our_id, their_id)) = pairs.pop() {
            if let Some(known) = numbers[their_id.index()].replace(our_id) {
                (known == our_id).then_some(())?;
                continue;
            }
            let (ours, theirs) = (&self.store[our_id], &second.store[their_id]);
            are_alike(ours, theirs).then_some(())?;
            pairs.extend(inner(ours).zip(inner(theirs)));
            let variants = self.memo.variants(our_id, ours).zip(second.memo.variants(their_id, theirs));
            pairs.extend(variants.filter_map(|(ours, theirs)| ours.zip(theirs)));
        }
        Some(numbers)
    }

    fn take_over(&mut self, mut second: Self, common: Numbers) {
        let mut fresh = (self.store.kept.len() as u32..).map(InstanceId);
        let numbers: Vec<InstanceId> = common.iter().filter_map(|it| it.or_else(|| fresh.next())).collect();
        let ours = |theirs: InstanceId| numbers[theirs.index()];
        let (mut kept, mut notes) = (second.store.kept, second.kept_notes.into_iter());
        // They are taken from the end, so that their memory can be given back on the way.
        kept.reverse();
        for known in common {
            let (Some(mut instance), notes) = (kept.pop(), notes.next().unwrap_or_default()) else { break };
            if known.is_none() {
                instance.renumber(ours);
                self.keep_with(instance, notes);
            }
            if kept.len() % MANY_OBJECTS == 0 {
                kept.shrink_to_fit();
            }
        }
        let memo = &mut self.memo;
        memo.ranges.reserve(second.memo.ranges.len());
        for (key, range) in second.memo.ranges.iter().filter_map(|(&key, range)| Some((key, range.clone()?))) {
            memo.ranges.entry(key).or_insert_with(|| {
                let start = memo.found.len() as u32;
                memo.found.extend(second.memo.at(range).iter().copied().map(ours));
                Some(start..memo.found.len() as u32)
            });
        }
        memo.certain.extend(second.memo.certain.into_iter().map(|(it, variant)| (ours(it), ours(variant))));
        memo.versionless.extend(second.memo.versionless.into_iter().map(|(it, variant)| (ours(it), ours(variant))));
        memo.without
            .extend(second.memo.without.into_iter().map(|((it, field), other)| ((ours(it), field), ours(other))));
        self.standings.iter_mut().zip(second.standings).for_each(|(ours, theirs)| *ours = theirs.max(*ours));
        self.limits.append(&mut second.limits);
    }
}

/// Whether two instances are equal but for the numbers of those in them.
fn are_alike(a: &Instance, b: &Instance) -> bool {
    let unnumbered = |value: Value| value.instance().map_or(Some(value), |_| None);
    let values = |it: &'_ Instance| Vec::from_iter(it.entries.iter().map(|it| (it.field, unnumbered(it.value))));
    (a.shape, a.origin, &a.ports) == (b.shape, b.origin, &b.ports)
        && values(a) == values(b)
        && inner(a).count() == inner(b).count()
}

fn inner(instance: &Instance) -> impl Iterator<Item = InstanceId> {
    let values = instance.entries.iter().filter_map(|it| it.value.instance());
    values
        .chain(instance.exposed().iter().map(|it| it.1))
        .chain(instance.private_parts().iter().copied())
        .chain(instance.lender)
}
