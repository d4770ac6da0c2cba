//! Finds the value that a property path names.

use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

use serde_json::value::RawValue;

use super::syntax::first_value;

/// The children of each list and map that was asked about, by offset. Keeping them makes many look-ups in one huge
/// record linear.
#[derive(Default)]
pub(super) struct Offsets(Mutex<HashMap<usize, Children>>);

/// Offsets, by name or by number from 1. Of a repeated name the last is kept, as that is the one at fault.
type Children = HashMap<String, usize>;

impl Offsets {
    /// The offset of the value at `path` in the record at `offset`, or of the nearest one around it.
    pub fn find(&self, text: &str, mut offset: usize, path: &str) -> usize {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut child = |parent: usize, step: &str| {
            known.entry(parent).or_insert_with(|| children(text, parent).unwrap_or_default()).get(step).copied()
        };
        for step in path.split('.').filter(|step| !step.is_empty()) {
            let found = child(offset, step)
                .or_else(|| (step == "1").then_some(offset))
                .or_else(|| child(offset, "1").and_then(|first| child(first, step)));
            let Some(found) = found else { break };
            offset = found;
        }
        offset
    }
}

fn children(text: &str, parent: usize) -> Option<Children> {
    let rest = text.get(parent..)?;
    let offset = |value: &RawValue| value.get().as_ptr().addr() - text.as_ptr().addr();
    Some(if rest.starts_with('[') {
        let (items, _) = first_value::<Vec<&RawValue>>(rest).ok()?;
        (1..).zip(items).map(|(number, item): (usize, _)| (number.to_string(), offset(item))).collect()
    } else {
        let (entries, _) = first_value::<HashMap<String, &RawValue>>(rest).ok()?;
        entries.into_iter().map(|(name, value)| (name, offset(value))).collect()
    })
}
