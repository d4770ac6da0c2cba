//! Asks for the instances of a template. Those that others can refer to are matched once, and kept.

use std::ops::Range;
use std::sync::Arc;

use plcs_psm::model::Block;
use plcs_psm::raw::Id;

use super::recogniser::{MAX_STEPS, Purpose, Recogniser};
use crate::runtime::definition::{Definition, Made};
use crate::runtime::instances::InstanceId;
use crate::runtime::shortcuts::Shortcut;
use crate::runtime::threads::MANY_OBJECTS;

/// How many steps may be under way before a further instance is put off and matched on a fresh stack.
const POSTPONE_DEPTH: usize = 120;

impl Recogniser<'_> {
    /// Calls `each` with every instance of a template, in the order of the file. Unless they are `shared` with the
    /// instances that refer to them, each is pending, and gone after the call.
    pub fn for_each(
        &mut self,
        template: &'static Definition,
        shared: bool,
        each: &mut dyn FnMut(&mut Self, InstanceId),
    ) {
        let Some(block) = anchor_block(template) else { return };
        let (census, mut found) = (Arc::clone(&self.census), Vec::new());
        let anchors = &census.by_block[block.index()];
        if anchors.len() >= MANY_OBJECTS && !shared && self.purpose != Purpose::Find && Shortcut::Threads.is_on() {
            return self.for_each_in_turns(template, anchors, each);
        }
        for &anchor in anchors {
            self.patiently(&mut found, |this| this.instances(template, anchor, shared));
            found.drain(..).for_each(|instance| each(self, instance));
            self.clear_pending();
        }
    }

    /// The instances of a template that have an object on a port, plainest first. Inline ones are pending.
    pub fn exposing(&mut self, template: &'static Definition, port: u16, id: Id) -> Vec<InstanceId> {
        let mut found = Vec::new();
        self.patiently(&mut found, |this| this.instances_at(template, port, id));
        found
    }

    /// Runs a search that pushes on `results`. What it puts off is matched first, so that a chain of any length needs
    /// only so much stack.
    pub(super) fn patiently(&mut self, found: &mut Vec<InstanceId>, search: impl Fn(&mut Self)) {
        let mut waiting: Vec<(&'static Definition, Id)> = Vec::new();
        loop {
            match waiting.last() {
                Some(&(template, anchor)) => {
                    self.memo.remove(&memo_key(template, anchor));
                    self.instances(template, anchor, true);
                }
                None => search(self),
            }
            match (self.postponed.take(), waiting.last()) {
                (None, None) => return found.append(&mut self.stacks.results),
                (None, Some(_)) => drop(waiting.pop()),
                (Some(next), current) => {
                    // It stays under way, so that a long cycle ends here.
                    self.memo.extend(current.map(|&(template, anchor)| (memo_key(template, anchor), None)));
                    waiting.push(next);
                }
            }
            self.stacks.results.clear();
        }
    }

    /// Pushes on `results` the instances whose anchor is this object.
    pub(super) fn instances(&mut self, template: &'static Definition, anchor: Id, shared: bool) {
        let plan = template.plan();
        if plan.inline_only || !shared {
            if self.stacks.depth < MAX_STEPS {
                self.solve_at(plan, anchor);
            }
            return;
        }
        let key = memo_key(template, anchor);
        let range = match self.memo.get(&key) {
            Some(range) => range.clone(),
            None if self.postponed.is_some() => None,
            None if self.stacks.depth > POSTPONE_DEPTH => {
                self.postponed = Some((template, anchor));
                None
            }
            None => self.memoise(template, anchor),
        };
        self.stacks.results.extend(range.map_or(&[][..], |it| &self.memoised[it.start as usize..it.end as usize]));
    }

    fn memoise(&mut self, template: &'static Definition, anchor: Id) -> Option<Range<u32>> {
        let (key, first) = (memo_key(template, anchor), self.stacks.results.len());
        self.memo.insert(key, None);
        self.solve_at(template.plan(), anchor);
        let mut found = self.stacks.results.split_off(first);
        if self.postponed.is_some() {
            self.memo.remove(&key);
            return None;
        }
        found.sort_by_key(|&it| self.store[it].entries.len());
        let start = self.memoised.len() as u32;
        for instance in found {
            let kept = self.keep(instance);
            self.memoised.push(kept);
        }
        let range = Some(start..self.memoised.len() as u32);
        self.memo.insert(key, range.clone());
        range
    }
}

fn memo_key(template: &'static Definition, anchor: Id) -> (usize, Id) {
    (std::ptr::from_ref(template.plan).addr(), anchor)
}

/// The block of the object that recognition starts from.
fn anchor_block(template: &'static Definition) -> Option<Block> {
    let anchor = |it: &'static Definition| Some(it.parts[usize::from(it.plan().anchor?)].made);
    let inner = |made: &Made| if let Made::Template(inner) = *made { anchor(inner) } else { None };
    std::iter::successors(anchor(template), inner).take(16).find_map(|made| match made {
        Made::Block(block) => Some(block),
        Made::Template(_) => None,
    })
}
