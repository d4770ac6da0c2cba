//! The records that give a key and say just what an earlier one does, as when one extract is given twice.

use foldhash::HashSet;

use crate::api::records::Raw;

/// An echo is about the same thing as its original, even if that has no identifier to show it by.
#[derive(Default)]
pub(super) struct Echoes {
    /// As texts, in which a NaN equals itself.
    heard: HashSet<String>,
}

impl Echoes {
    pub fn is_echo(&mut self, record: &Raw<'_>) -> bool {
        !self.heard.insert(format!("{record:?}"))
    }
}
