//! Counts by name.

use std::collections::BTreeMap;

/// How many there are of each kind.
#[derive(Default)]
pub(crate) struct Tally(pub BTreeMap<String, usize>);

impl Tally {
    pub fn add(&mut self, name: &str) {
        match self.0.get_mut(name) {
            Some(count) => *count += 1,
            None => drop(self.0.insert(name.into(), 1)),
        }
    }
}
