//! The keys of records, and the records that wait for a key that is yet to come.

use std::cell::Cell;
use std::collections::VecDeque;

use foldhash::HashMap;
use plcs_psm::suggest::nearest;

use crate::runtime::instances::Record;
use crate::runtime::instantiate::{Accepted, Objection};
use crate::runtime::messages::{quoted, suggesting};

/// A record of the input, with its place among them all.
pub(super) struct Numbered {
    pub number: u32,
    pub key: Option<Box<str>>,
    pub instance: Option<Record>,
    /// The keys that it gives to objects inside it.
    pub object_keys: Vec<Box<str>>,
    pub sound: bool,
}

#[derive(Default)]
pub(super) struct RecordKeys {
    states: HashMap<Box<str>, State>,
    /// Each with how many of its uses of keys are still unsettled.
    parked: Vec<(Option<Numbered>, usize)>,
    ready: VecDeque<usize>,
    /// For one record of each cycle: the key by which it closes, and the whole of it in words.
    cycles: HashMap<u32, (Box<str>, String)>,
    /// The records that have the key of an earlier one, which is right if both are about the same thing.
    repeats: Vec<(Box<str>, u32, Accepted)>,
    pub any_given_twice: bool,
    any_unusable: bool,
    suggestions: Cell<usize>,
}

#[derive(Default)]
struct State {
    /// The record that has the key.
    record: Option<u32>,
    /// `Some(None)` if that record has faults.
    outcome: Option<Option<Accepted>>,
    waiting: Vec<usize>,
}

impl RecordKeys {
    pub fn declare(&mut self, key: &str, record: u32) {
        let first = *self.states.entry(key.into()).or_default().record.get_or_insert(record);
        self.any_given_twice |= first != record;
    }

    /// The first record that has a key.
    pub fn first_with(&self, key: &str) -> Option<u32> {
        self.states.get(key)?.record
    }

    /// Returns the record, or keeps it until every key that it uses is settled.
    pub fn unless_waiting(&mut self, record: Numbered) -> Option<Numbered> {
        let mut unsettled = 0;
        for key in record.instance.iter().flat_map(Record::keys) {
            if self.states.get(key).is_none_or(|state| state.outcome.is_none()) {
                self.states.entry(key.into()).or_default().waiting.push(self.parked.len());
                unsettled += 1;
            }
        }
        if unsettled == 0 {
            return Some(record);
        }
        self.parked.push((Some(record), unsettled));
        None
    }

    /// Each key that names two things, with a record that gave it to the second and the one that gave it to the first.
    pub fn clashes(&self, are_one: impl Fn(&Accepted, &Accepted) -> bool) -> impl Iterator<Item = (&str, u32, u32)> {
        self.repeats.iter().filter_map(move |(key, record, second)| {
            let first = self.states[key].outcome.as_ref()?.as_ref().filter(|first| !are_one(first, second))?;
            let earlier = first.origin.record()?;
            Some((&**key, *record.max(&earlier), *record.min(&earlier)))
        })
    }

    pub fn settle(&mut self, key: &str, record: u32, outcome: Option<Accepted>) {
        let Some(state) = self.states.get_mut(key) else { return };
        if state.outcome.is_some() {
            return self.repeats.extend(outcome.map(|it| (key.into(), record, it)));
        }
        self.any_unusable |= outcome.is_none();
        state.outcome = Some(outcome);
        for index in std::mem::take(&mut state.waiting) {
            self.parked[index].1 -= 1;
            self.ready.extend((self.parked[index].1 == 0).then_some(index));
        }
    }

    pub fn next_ready(&mut self) -> Option<Numbered> {
        self.parked[self.ready.pop_front()?].0.take()
    }

    pub fn are_usable(&self, instance: &Record) -> bool {
        !self.any_unusable
            || instance.keys().all(|key| matches!(self.states.get(key), Some(State { outcome: Some(Some(_)), .. })))
    }

    pub fn get(&self, key: &str, user: u32) -> Result<&Accepted, Option<Objection>> {
        match self.states.get(key) {
            Some(State { outcome: Some(Some(keyed)), .. }) => Ok(keyed),
            Some(State { record: Some(_), .. }) => {
                let cycle = self.cycles.get(&user).filter(|(closing, _)| **closing == *key);
                Err(cycle.map(|(_, words)| ("key-cycle", format!("these records need each other: {words}"))))
            }
            _ => Err(Some(("unknown-key", self.unknown(key)))),
        }
    }

    /// The records that still wait when the input ends, none of which can be built.
    pub fn give_up(&mut self) -> Vec<Numbered> {
        let records: Vec<Numbered> = self.parked.iter_mut().filter_map(|(record, _)| record.take()).collect();
        self.any_unusable = true;
        let by_key: HashMap<&str, usize> = records
            .iter()
            .enumerate()
            .flat_map(|(at, it)| it.key.iter().chain(&it.object_keys).map(move |key| (&**key, at)))
            .collect();
        let next =
            |at: usize| records[at].instance.iter().flat_map(Record::keys).find_map(|key| by_key.get(key).copied());
        let awaited = |at: usize| {
            records[at].instance.iter().flat_map(Record::keys).find(|key| by_key.contains_key(key)).unwrap_or_default()
        };
        // Each record waits on the next, so a walk ends at a missing key, at an earlier walk, or in a cycle.
        let mut walked_from = vec![usize::MAX; records.len()];
        for start in 0..records.len() {
            let mut at = Some(start);
            while let Some(here) = at.filter(|&here| walked_from[here] == usize::MAX) {
                walked_from[here] = start;
                at = next(here);
            }
            if let Some(first) = at.filter(|&it| walked_from[it] == start) {
                let members = || std::iter::successors(Some(first), |&it| next(it).filter(|&it| it != first));
                let words = members().last().into_iter().chain(members()).enumerate().take(9);
                let words: Vec<_> =
                    words.map(|(count, at)| if count < 8 { quoted(awaited(at)) } else { "…".into() }).collect();
                self.cycles.insert(records[first].number, (awaited(first).into(), words.join(" -> ")));
            }
        }
        records
    }

    fn unknown(&self, key: &str) -> String {
        let message = format!("no record has the key {}", quoted(key));
        // Each suggestion searches every key.
        self.suggestions.set(self.suggestions.get() + self.states.len());
        if self.suggestions.get() > 200_000 {
            return message;
        }
        let mut known: Vec<&str> =
            self.states.iter().filter(|(_, it)| it.record.is_some()).map(|(key, _)| &**key).collect();
        known.sort_unstable();
        suggesting(message, nearest(key, known))
    }
}
