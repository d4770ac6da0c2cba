//! The state of the matches under way.

use std::ops::Range;

use plcs_psm::raw::{Graph, Id};

use super::notes::Note;
use crate::runtime::instances::{Entry, InstanceId, Value};
use crate::runtime::plan::{Plan, Search};
use crate::runtime::rules::Verdict;

/// How many candidates a match looks at in a list that other matches share, and how many more tries it has than its
/// own lists pay for. Without a limit, a file could have every pair of its objects tried.
pub(crate) const MAX_TRIES: usize = 256;

/// Up to this long a list is searched, and each sibling has its own copy.
pub(super) const SHORT: usize = 8;

/// One match under way, and where its share of each stack starts.
pub(super) struct Frame {
    pub plan: &'static Plan,
    pub search: &'static Search,
    pub anchor: Id,
    /// The properties that it must leave without a value.
    pub withheld: Vec<u16>,
    pub serial: u32,
    pub parts: usize,
    pub cells: usize,
    pub scope_states: usize,
    pub start: Mark,
    pub effort: Effort,
    pub probe: Option<Probe>,
    pub sharing: Option<Sharing>,
    /// The `for` loops that it is in.
    pub loops: Vec<Harvest>,
}

#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub entries: usize,
    pub notes: usize,
    pub scopes: usize,
    claims: usize,
}

/// The work of a match since it last branched.
#[derive(Clone, Copy, Default)]
pub(super) struct Effort {
    pub tries: usize,
    /// The length of each list that it has met, counted once for each step.
    earned: usize,
    visited: u128,
}

/// A dry run, to see whether a candidate fits and what it would give.
pub(super) struct Probe {
    pub start: Mark,
    /// The step at which it ends.
    pub stop: usize,
    pub found: Vec<Entry>,
}

/// What the siblings of a match had in common when they parted.
pub(super) struct Sharing {
    pub mark: Mark,
    /// The instance that holds the long lists, and the notes that are not about those.
    pub lent: Option<(InstanceId, Vec<Note>)>,
}

/// Where a loop began, and what its runs have found.
pub(super) struct Harvest {
    pub start: Mark,
    pub items: Vec<Entry>,
    /// The other properties that its runs read, which must agree.
    pub shared: Option<Vec<Entry>>,
    pub notes: Vec<Note>,
    pub claims: Vec<Id>,
    pub seen: foldhash::HashSet<Value>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct ScopeState {
    pub first_note: usize,
    /// How much its lapses may weigh.
    pub slack: u8,
}

/// One way to read a value of a target as a value of a property.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub verdict: Verdict,
    /// The value's place in the target.
    pub at: usize,
    pub entry: Entry,
}

/// The innermost match is on top of each.
#[derive(Default)]
pub(super) struct Stacks {
    /// What each part is bound to, and the worst verdict that its properties may have.
    pub parts: Vec<Option<(Value, Verdict)>>,
    /// Where each cell's values are in `entries`. A range that the search has undone is stale.
    pub cells: Vec<Range<u32>>,
    pub entries: Vec<Entry>,
    pub notes: Vec<Note>,
    /// Where the lapses are in `notes`.
    pub lapses: Vec<usize>,
    /// The scopes that have been matched.
    pub scopes: Vec<u16>,
    pub scope_states: Vec<ScopeState>,
    pub candidates: Vec<Value>,
    pub readings: Vec<Reading>,
    pub anchors: Vec<Id>,
    pub results: Vec<InstanceId>,
    pub taken: Vec<bool>,
    /// For each object, the match that has taken it for a part.
    pub claimed_by: Vec<u32>,
    claims: Vec<(Id, u32)>,
    pub matches: u32,
    pub depth: usize,
    /// Whether the list in hand may be of any length, and whether one has been cut short.
    pub is_unlimited: bool,
    pub is_cut: bool,
}

impl Effort {
    pub fn meet(&mut self, step: usize, length: usize) {
        let bit = 1 << (step % 128);
        self.earned += if self.visited & bit == 0 { length } else { 0 };
        self.visited |= bit;
    }

    pub fn is_spent(self) -> bool {
        self.tries > MAX_TRIES + 8 * self.earned
    }
}

impl Stacks {
    pub fn new(graph: &Graph) -> Self {
        Self { claimed_by: vec![0; graph.len()], ..Self::default() }
    }

    pub fn part(&self, frame: &Frame, part: u16) -> Option<Value> {
        self.parts[frame.parts + usize::from(part)].map(|(value, _)| value)
    }

    /// The values that a property or a `for` variable has so far.
    pub fn cell(&self, frame: &Frame, cell: u16) -> &[Entry] {
        let range = &self.cells[frame.cells + usize::from(cell)];
        let entries = self.entries.get(range.start as usize..range.end as usize).unwrap_or(&[]);
        if entries.first().is_some_and(|it| it.field == cell) { entries } else { &[] }
    }

    pub fn set_cell(&mut self, frame: &Frame, cell: u16, entries: impl IntoIterator<Item = Entry>) {
        let start = self.entries.len() as u32;
        self.entries.extend(entries.into_iter().map(|entry| Entry { field: cell, ..entry }));
        self.cells[frame.cells + usize::from(cell)] = start..self.entries.len() as u32;
    }

    pub fn scope_state(&mut self, frame: &Frame, scope: u16) -> &mut ScopeState {
        &mut self.scope_states[frame.scope_states + usize::from(scope)]
    }

    pub fn is_claimed(&self, frame: &Frame, id: Id) -> bool {
        self.claimed_by[id.index()] == frame.serial
    }

    /// Returns false if another part of this match has the object.
    pub fn claim(&mut self, frame: &Frame, id: Id) -> bool {
        let earlier = std::mem::replace(&mut self.claimed_by[id.index()], frame.serial);
        self.claims.push((id, earlier));
        earlier != frame.serial
    }

    pub fn claimed_since(&self, mark: Mark) -> impl Iterator<Item = Id> {
        self.claims[mark.claims..].iter().map(|&(id, _)| id)
    }

    /// How many of a list's items may be looked at.
    #[inline]
    pub fn allow(&mut self, length: usize) -> usize {
        if length <= MAX_TRIES || self.is_unlimited {
            return length;
        }
        self.is_cut = true;
        MAX_TRIES
    }

    pub fn mark(&self) -> Mark {
        Mark {
            entries: self.entries.len(),
            notes: self.notes.len(),
            scopes: self.scopes.len(),
            claims: self.claims.len(),
        }
    }

    pub fn undo(&mut self, mark: Mark) {
        self.entries.truncate(mark.entries);
        self.notes.truncate(mark.notes);
        self.scopes.truncate(mark.scopes);
        while self.lapses.pop_if(|at| *at >= mark.notes).is_some() {}
        while let Some((id, earlier)) = (self.claims.len() > mark.claims).then(|| self.claims.pop()).flatten() {
            self.claimed_by[id.index()] = earlier;
        }
    }
}
