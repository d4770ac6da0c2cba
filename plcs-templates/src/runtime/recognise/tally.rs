//! Counts by name.

use std::collections::BTreeMap;

/// How many there are of each kind.
#[derive(Clone, Default)]
pub(crate) struct Tally(pub BTreeMap<&'static str, usize>);

impl Tally {
    pub fn add(&mut self, name: &'static str, count: usize) {
        *self.0.entry(name).or_default() += count;
    }

    /// Such as `2 Address, 1 Part`.
    pub fn listed(&self) -> String {
        self.0.iter().map(|(name, count)| format!("{count} {name}")).collect::<Vec<_>>().join(", ")
    }
}
