//! Asks for the instances of a template. Those that others can refer to are matched once, and kept.

use std::sync::Arc;

use plcs_psm::model::Block;
use plcs_psm::raw::Id;

use super::memo::{MemoKey, State};
use super::recogniser::{MAX_STEPS, Purpose, Recogniser};
use crate::runtime::definition::{Definition, Made};
use crate::runtime::instances::InstanceId;
use crate::runtime::plan::{Plan, Search};
use crate::runtime::shortcuts::Shortcut;
use crate::runtime::threads::MANY_OBJECTS;

/// How many steps may be under way before a further instance is put off and matched on a fresh stack.
const POSTPONE_DEPTH: usize = 120;

/// How far a question follows a template into those that it instantiates, which may include itself.
const MAX_NESTING: usize = 16;

impl Recogniser<'_> {
    /// Whether the graph has every block that a template always makes. Asking needs no plan.
    pub fn may_have(&self, template: &Definition) -> bool {
        !Shortcut::Absence.is_on() || self.has_blocks_of(template, MAX_NESTING)
    }

    fn has_blocks_of(&self, template: &Definition, depth: usize) -> bool {
        // A reference is made only if something uses it.
        template.parts.iter().filter(|it| it.scope == 0 && it.unique.is_none()).all(|part| match part.made {
            Made::Block(block) => !self.objects(block).is_empty() || self.census.term_blocks.contains(&block),
            Made::Template(inner) => depth == 0 || self.has_blocks_of(inner, depth - 1),
        })
    }

    /// Calls `each` with every instance of a template, in the order of the file. Unless they are `shared` with the
    /// instances that refer to them, each may be pending, and gone after the call.
    pub fn for_each(
        &mut self,
        template: &'static Definition,
        shared: bool,
        each: &mut dyn FnMut(&mut Self, InstanceId),
    ) {
        if !self.may_have(template) {
            return;
        }
        let census = Arc::clone(&self.census);
        self.for_each_at(template, anchor_block(template).map_or(&[], |it| &census.by_block[it.index()]), shared, each);
    }

    /// The same, for those at these anchors.
    pub fn for_each_at(
        &mut self,
        template: &'static Definition,
        anchors: &[Id],
        shared: bool,
        each: &mut dyn FnMut(&mut Self, InstanceId),
    ) {
        // Such a search keeps instances as it goes, which threads that take turns cannot.
        let keeps = |plan: &'static Plan| {
            plan.search().branches || plan.fields.iter().any(|it| plan.optional_role(it.index).is_some())
        };
        let shared = shared || !anchors.is_empty() && keeps(template.plan());
        #[cfg(feature = "jobs")]
        if anchors.len() >= MANY_OBJECTS
            && matches!(self.purpose, Purpose::Account | Purpose::Rebuild)
            && Shortcut::Threads.is_on()
        {
            return match shared {
                true => self.for_each_in_halves(template, anchors, each),
                false => self.for_each_in_turns(template, anchors, each),
            };
        }
        self.for_each_here(template, anchors, shared, each);
    }

    /// The same, on this thread.
    pub(super) fn for_each_here(
        &mut self,
        template: &'static Definition,
        anchors: &[Id],
        shared: bool,
        each: &mut dyn FnMut(&mut Self, InstanceId),
    ) {
        let mut found = Vec::new();
        for &anchor in anchors {
            self.patiently(&mut found, |this| this.instances(template, anchor, shared));
            self.list(&mut found, each);
            self.clear_pending();
        }
    }

    /// Hands over the instances that have been found, as a user should see them.
    pub(super) fn list(&mut self, found: &mut Vec<InstanceId>, each: &mut dyn FnMut(&mut Self, InstanceId)) {
        for instance in found.drain(..) {
            self.enter_in_account(instance);
            if !self.store[instance].is_variant || matches!(self.purpose, Purpose::Rebuild | Purpose::Diagnose) {
                let instance = self.certain(instance);
                each(self, instance);
            }
        }
    }

    /// The pending instances that a search finds from another part than the anchor.
    pub fn starting_at(&mut self, plan: &'static Plan, search: &'static Search, start: Id) -> Vec<InstanceId> {
        let mut found = Vec::new();
        self.patiently(&mut found, |this| this.solve_from(plan, search, start, Vec::new()));
        found
    }

    /// The instances of a template that have an object on a port, plainest first. Inline ones are pending.
    pub fn exposing(&mut self, template: &'static Definition, port: u16, id: Id) -> Vec<InstanceId> {
        let mut found = Vec::new();
        self.patiently(&mut found, |this| this.instances_at(template, port, id));
        self.stacks.is_cut = false;
        found.into_iter().map(|it| self.certain(it)).collect()
    }

    /// Runs a search that pushes on `results`. What it puts off is matched first, so that a chain of any length needs
    /// only so much stack.
    pub(super) fn patiently(&mut self, found: &mut Vec<InstanceId>, search: impl Fn(&mut Self)) {
        let mut waiting: Vec<(&'static Definition, Id)> = Vec::new();
        loop {
            match waiting.last() {
                Some(&(template, anchor)) => {
                    self.memo.set_state(MemoKey::new(template, anchor), State::UNKNOWN);
                    self.instances(template, anchor, true);
                }
                None => search(self),
            }
            match (self.postponed.take(), waiting.last()) {
                (None, None) => return found.append(&mut self.stacks.results),
                (None, Some(_)) => drop(waiting.pop()),
                (Some(next), current) => {
                    // It stays under way, so that a long cycle ends here.
                    if let Some(&(template, anchor)) = current {
                        self.memo.set_state(MemoKey::new(template, anchor), State::UNDER_WAY);
                    }
                    waiting.push(next);
                }
            }
            self.stacks.results.clear();
        }
    }

    /// Pushes on `results` the instances whose anchor is this object.
    pub(super) fn instances(&mut self, template: &'static Definition, anchor: Id, shared: bool) {
        let plan = template.plan();
        if !plan.inline_only && shared {
            let state = self.shared_instances(template, anchor);
            self.stacks.results.extend(self.memo.instances(state));
        } else if self.stacks.depth < MAX_STEPS {
            self.solve_at(plan, anchor, Vec::new());
        } else {
            self.stacks.is_cut = true;
        }
    }

    /// Finds the kept instances at an anchor, unless that has to wait.
    pub(super) fn shared_instances(&mut self, template: &'static Definition, anchor: Id) -> State {
        let state = self.memo.state(MemoKey::new(template, anchor));
        if state != State::UNKNOWN || self.postponed.is_some() {
            state
        } else if self.stacks.depth > POSTPONE_DEPTH {
            self.postponed = Some((template, anchor));
            state
        } else {
            self.memoise(template, anchor)
        }
    }

    fn memoise(&mut self, template: &'static Definition, anchor: Id) -> State {
        let (plan, key, first) = (template.plan(), MemoKey::new(template, anchor), self.stacks.results.len());
        self.memo.set_state(key, State::UNDER_WAY);
        self.solve_at(plan, anchor, Vec::new());
        let mut found = self.stacks.results.split_off(first);
        if self.postponed.is_some() {
            self.memo.set_state(key, State::UNKNOWN);
            return State::UNKNOWN;
        }
        self.sort_siblings(&mut found);
        for at in 0..found.len() {
            self.enter_in_account(found[at]);
            found[at] = self.keep(found[at]);
            // Two versions are one instance to a template that says nothing of versions.
            let is_repeat = at > 0 && self.order_by(found[at - 1], found[at], plan.fields).is_eq();
            self.store[found[at]].is_variant = is_repeat;
        }
        self.keep_variants(plan, &found);
        self.memo.settle(key, found)
    }
}

/// The block of the object that recognition starts from.
pub(crate) fn anchor_block(template: &'static Definition) -> Option<Block> {
    let anchor = |it: &'static Definition| Some(it.parts[usize::from(it.plan().anchor?)].made);
    let inner = |made: &Made| if let Made::Template(inner) = *made { anchor(inner) } else { None };
    std::iter::successors(anchor(template), inner).take(MAX_NESTING).find_map(|made| match made {
        Made::Block(block) => Some(block),
        Made::Template(_) => None,
    })
}
