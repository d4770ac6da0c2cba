//! Matches a template whose instances are kept on two threads, each of which takes about half of the anchors.
//!
//! The second starts with nothing, so it matches again what both halves share, such as a supplier. Its instances are
//! then renumbered and taken over, but for those that the first has too.

use plcs_psm::raw::Id;

use super::memo::{MemoKey, State};
use super::recogniser::Recogniser;
use crate::runtime::definition::Definition;
use crate::runtime::instances::{InstanceId, Store, Value};
use crate::runtime::threads::{MANY_OBJECTS, share};

/// The calling thread's share is the smaller, as it also hands its instances over.
const FIRST_PERCENT: usize = 45;

/// For each kept instance of the second thread, the first's number for it.
type Numbers = Vec<Option<InstanceId>>;

impl Recogniser<'_> {
    pub(super) fn for_each_in_halves(
        &mut self,
        template: &'static Definition,
        anchors: &[Id],
        each: &mut dyn FnMut(&mut Self, InstanceId),
    ) {
        let (first_half, second_half) = anchors.split_at(anchors.len() * FIRST_PERCENT / 100);
        let mut missing = second_half.to_vec();
        missing.retain(|&it| self.memo.state(MemoKey::new(template, it)) == State::UNKNOWN);
        if missing.len() < MANY_OBJECTS / 2 || template.plan().inline_only {
            return self.for_each_here(template, anchors, true, each);
        }
        let there = |mut second: Self| {
            let mut found = Vec::new();
            for &anchor in &missing {
                second.patiently(&mut found, |this| this.instances(template, anchor, true));
                found.clear();
                second.clear_pending();
            }
            (second.stacks, second.indexes) = Default::default();
            second
        };
        if let ((), Some(second)) =
            share(true, self.helper(), there, |_| self.for_each_here(template, first_half, true, each))
            && let Some(numbers) = self.in_common(&second)
        {
            self.take_over(second, numbers);
        }
        // Whatever has not been taken over is matched now.
        self.for_each_here(template, second_half, true, each);
    }

    /// The instances that both have. `None` if any two differ, as those in a cycle may if it was entered elsewhere.
    fn in_common(&self, second: &Self) -> Option<Numbers> {
        let (mut numbers, mut pairs) = (vec![None; second.store.kept.len()], Vec::new());
        for (key, theirs) in second.memo.states() {
            let ours = self.memo.state(key);
            if ours == State::UNKNOWN {
                continue;
            }
            (![ours, theirs].contains(&State::UNDER_WAY)).then_some(())?;
            let (ours, theirs) = (self.memo.instances(ours), second.memo.instances(theirs));
            (ours.len() == theirs.len()).then_some(())?;
            pairs.extend(ours.iter().copied().zip(theirs.iter().copied()));
        }
        while let Some((our_id, their_id)) = pairs.pop() {
            if let Some(known) = numbers[their_id.index()].replace(our_id) {
                (known == our_id).then_some(())?;
                continue;
            }
            let (ours, theirs) = ((&self.store, our_id), (&second.store, their_id));
            are_alike(ours, theirs).then_some(())?;
            pairs.extend(inner(ours).zip(inner(theirs)));
            let fields = self.store[our_id].shape.fields().len();
            let variants = self.memo.variants(our_id, fields).zip(second.memo.variants(their_id, fields));
            pairs.extend(variants.filter_map(|(ours, theirs)| ours.zip(theirs)));
        }
        Some(numbers)
    }

    fn take_over(&mut self, mut second: Self, common: Numbers) {
        let mut fresh = (self.store.kept.len()..).map(InstanceId::kept);
        let numbers: Vec<InstanceId> = common.iter().filter_map(|it| it.or_else(|| fresh.next())).collect();
        self.store.kept.take_over(second.store.kept, &numbers);
        let new = common.iter().zip(&numbers).map(|(known, number)| known.is_none().then_some(number.index()));
        self.kept_notes.take_over(second.kept_notes, new);
        self.memo.take_over(second.memo, |theirs| numbers[theirs.index()]);
        self.standings.iter_mut().zip(second.standings).for_each(|(ours, theirs)| *ours = theirs.max(*ours));
        self.limits.append(&mut second.limits);
    }
}

/// Whether two instances are equal but for the numbers of those in them.
fn are_alike(a: (&Store, InstanceId), b: (&Store, InstanceId)) -> bool {
    let unnumbered = |value: Value| value.instance().map_or(Some(value), |_| None);
    let summary = |(store, id): (&Store, InstanceId)| {
        let values = Vec::from_iter(store.entries(id).iter().map(|it| (it.field, unnumbered(it.value))));
        (store[id].shape, store[id].origin, store.ports(id).to_vec(), values, inner((store, id)).count())
    };
    summary(a) == summary(b)
}

fn inner((store, id): (&Store, InstanceId)) -> impl Iterator<Item = InstanceId> {
    store.entries(id).iter().filter_map(|it| it.value.instance()).chain(store[id].others())
}
