//! What has no identifier, and is in more than one input.
//!
//! The nth such record of one input is the nth equal one of every other. A merge gives both one footing, so the second
//! finds the objects of the first. Anything else makes them again, and is warned of. Records that others refer
//! to get their numbers from [`pairing`](super::pairing).

use foldhash::HashMap;

use super::pairing::Survey;
use crate::runtime::identity::{Index, Key, Recipe};
use crate::runtime::instances::Origin;

/// Only record files have directives and overlap. Where there can be none, the code for those is not compiled.
pub(super) const HAS_FILES: bool = cfg!(feature = "jobs");

/// Which of several inputs a record is from.
#[derive(Clone, Copy)]
pub(crate) struct Provenance {
    pub number: usize,
    /// Whether what another input has too is kept once.
    pub is_merged: bool,
    /// If it has a key, the first record with that.
    pub key: Option<u32>,
    /// Its number among equal records, if that is not to be counted.
    pub pairing: Option<u32>,
}

#[derive(Default)]
pub(super) struct Overlap {
    /// Of the record in hand.
    pub source: Option<Provenance>,
    pub survey: Survey,
    counts: HashMap<(usize, Key), u32>,
    /// Where each was first seen, and whether as a whole record.
    firsts: HashMap<Key, (Origin, bool)>,
}

impl Overlap {
    pub fn is_merging(&self) -> bool {
        self.source.is_some_and(|it| it.is_merged)
    }

    /// The key for the next thing of this input that has `content`.
    pub fn next(&mut self, index: &mut Index, content: Key) -> Key {
        let input = self.source.map_or(0, |it| it.number);
        let earlier = *self.counts.entry((input, content)).and_modify(|it| *it += 1).or_default();
        index.key(Recipe::Repeat(content, earlier))
    }

    /// Where another input has the instance. Two that are both inline belong to their users, and do not count.
    pub fn earlier(&mut self, index: &mut Index, content: Key, origin: Origin, is_whole: bool) -> Option<Origin> {
        let key = self.next(index, content);
        let (first, was_whole) = *self.firsts.entry(key).or_insert((origin, is_whole));
        (first != origin && (is_whole || was_whole)).then_some(first)
    }
}
