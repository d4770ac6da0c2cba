//! Matches a template that has many anchors on two threads, which take them in turns.
//!
//! Each thread has a recogniser. Everything that the template uses is matched before the second is made, so the two
//! agree on every kept instance that either will meet, and a turn's results are only pending instances.

use std::sync::mpsc;

use plcs_psm::raw::Id;

use super::notebook::Notebook;
use super::recogniser::Recogniser;
use crate::runtime::definition::Definition;
use crate::runtime::instances::{InstanceId, PendingInstances};
use crate::runtime::threads::share;

const TURN: usize = 256;

/// The results of a turn.
#[derive(Default)]
struct Turn {
    instances: PendingInstances,
    notes: Notebook,
    limits: Vec<(&'static Definition, Id)>,
    found: Vec<InstanceId>,
}

impl Recogniser<'_> {
    pub(super) fn for_each_in_turns(
        &mut self,
        template: &'static Definition,
        anchors: &[Id],
        each: &mut dyn FnMut(&mut Self, InstanceId),
    ) {
        for used in template.with_those_used().into_iter().skip(1).filter(|it| !it.plan().inline_only) {
            self.for_each(used, true, &mut |_, _| {});
        }
        let mut second = self.fork();
        let next = std::sync::atomic::AtomicUsize::new(0);
        // Whichever thread is free takes the next turn, and the results are used in the order of the turns.
        let next = &next;
        let take = |this: &mut Self, mut turn: Turn| {
            let number = next.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
            this.exchange(&mut turn);
            this.clear_pending();
            for &anchor in anchors.chunks(TURN).nth(number)? {
                this.patiently(&mut turn.found, |this| this.instances(template, anchor, false));
            }
            this.exchange(&mut turn);
            Some((number, turn))
        };
        let ((sender, theirs), (give_back, spent)) = (mpsc::sync_channel(4), mpsc::channel());
        let work = move |sender: mpsc::SyncSender<_>| {
            while take(&mut second, spent.try_recv().unwrap_or_default()).is_some_and(|it| sender.send(it).is_ok()) {}
        };
        share(true, sender, work, move |unused| {
            // If there is no second thread, this one takes every turn.
            drop(unused);
            let (mut ready, mut spare, mut own) = (Vec::new(), Vec::new(), None);
            for due in 0..anchors.len().div_ceil(TURN) {
                let at = loop {
                    ready.extend(theirs.try_iter().take(4_usize.saturating_sub(ready.len())));
                    if let Some(at) = ready.iter().position(|&(number, _)| number == due) {
                        break at;
                    }
                    // One turn of its own is enough to be ahead by.
                    let mine = own.is_none().then(|| take(self, spare.pop().unwrap_or_default())).flatten();
                    own = own.or(mine.as_ref().map(|&(number, _)| number));
                    let Some(turn) = mine.or_else(|| theirs.recv().ok()) else { return };
                    ready.push(turn);
                };
                let (_, mut turn) = ready.swap_remove(at);
                self.exchange(&mut turn);
                self.list(&mut turn.found, each);
                self.exchange(&mut turn);
                self.limits.append(&mut turn.limits);
                match own.take_if(|number| *number == due) {
                    Some(_) => spare.push(turn),
                    None => drop(give_back.send(turn)),
                }
            }
        });
    }

    fn exchange(&mut self, turn: &mut Turn) {
        std::mem::swap(&mut self.store.pending, &mut turn.instances);
        std::mem::swap(&mut self.pending_notes, &mut turn.notes);
        std::mem::swap(&mut self.limits, &mut turn.limits);
    }

    fn fork(&self) -> Self {
        let mut fork = self.helper();
        (fork.store.kept, fork.kept_notes) = (self.store.kept.clone(), self.kept_notes.clone());
        fork.memo = self.memo.clone();
        fork
    }
}
