//! The instances that others can refer to, by template and anchor.

use std::ops::Range;

use foldhash::HashMap;
use plcs_psm::raw::Id;

use crate::runtime::definition::Definition;
use crate::runtime::instances::InstanceId;

/// How many neighbouring objects share a page. A search goes through them in order, and so seldom leaves the cache.
const PAGE: usize = 64;

/// The address of a template's plan, and an anchor.
#[derive(Clone, Copy)]
pub(super) struct MemoKey(usize, Id);

/// What is known at an anchor.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct State(u32);

#[derive(Clone, Default)]
pub(super) struct Memo {
    pages: HashMap<(usize, usize), Box<[State; PAGE]>>,
    /// The instances at each anchor in turn, and where those of each end.
    found: Vec<InstanceId>,
    ends: Vec<u32>,
    /// For one with an optional property that is ambiguous: the same without that.
    pub certain: HashMap<InstanceId, InstanceId>,
    /// For one that names a version: the same without that.
    pub versionless: HashMap<InstanceId, InstanceId>,
    pub without: HashMap<(InstanceId, u16), InstanceId>,
}

impl MemoKey {
    pub fn new(template: &'static Definition, anchor: Id) -> Self {
        Self(std::ptr::from_ref(template.plan).addr(), anchor)
    }
}

/// Any other is a place in `ends`.
impl State {
    pub const UNKNOWN: Self = Self(u32::MAX);
    pub const UNDER_WAY: Self = Self(u32::MAX - 1);
}

impl Memo {
    #[inline]
    pub fn state(&self, MemoKey(template, anchor): MemoKey) -> State {
        self.pages.get(&(template, anchor.index() / PAGE)).map_or(State::UNKNOWN, |it| it[anchor.index() % PAGE])
    }

    pub fn set_state(&mut self, MemoKey(template, anchor): MemoKey, state: State) {
        let page = self.pages.entry((template, anchor.index() / PAGE));
        page.or_insert_with(|| Box::new([State::UNKNOWN; PAGE]))[anchor.index() % PAGE] = state;
    }

    pub fn settle(&mut self, key: MemoKey, instances: impl IntoIterator<Item = InstanceId>) -> State {
        let state = State(self.ends.len() as u32);
        self.found.extend(instances);
        self.ends.push(self.found.len() as u32);
        self.set_state(key, state);
        state
    }

    /// Empty unless the anchor is settled.
    #[inline]
    pub fn instances(&self, State(at): State) -> &[InstanceId] {
        let range = |at: usize| Some(Range { end: *self.ends.get(at)? as usize, start: self.start(at) });
        range(at as usize).map_or(&[], |it| &self.found[it])
    }

    fn start(&self, at: usize) -> usize {
        at.checked_sub(1).map_or(0, |before| self.ends[before] as usize)
    }
}

#[cfg(feature = "jobs")]
impl Memo {
    /// Each anchor that has been asked about.
    pub fn states(&self) -> impl Iterator<Item = (MemoKey, State)> {
        let all = self.pages.iter().flat_map(|(&(template, page), states)| {
            (page * PAGE..).zip(**states).map(move |(anchor, state)| (MemoKey(template, Id(anchor as u32)), state))
        });
        all.filter(|&(_, state)| state != State::UNKNOWN)
    }

    /// Each way to see a kept instance with so many fields, if that has been worked out.
    pub fn variants(&self, id: InstanceId, fields: usize) -> impl Iterator<Item = Option<InstanceId>> {
        let without = (0..fields as u16).map(move |field| self.without.get(&(id, field)));
        [self.certain.get(&id), self.versionless.get(&id)].into_iter().chain(without).map(|it| it.copied())
    }

    /// Adds what another has settled, under `ours` for its numbers.
    pub fn take_over(&mut self, other: Self, ours: impl Fn(InstanceId) -> InstanceId) {
        for (key, state) in other.states() {
            if state != State::UNDER_WAY && self.state(key) == State::UNKNOWN {
                self.settle(key, other.instances(state).iter().map(|&it| ours(it)));
            }
        }
        self.certain.extend(other.certain.into_iter().map(|(it, variant)| (ours(it), ours(variant))));
        self.versionless.extend(other.versionless.into_iter().map(|(it, variant)| (ours(it), ours(variant))));
        self.without.extend(other.without.into_iter().map(|((it, field), variant)| ((ours(it), field), ours(variant))));
    }
}
