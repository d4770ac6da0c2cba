//! Where things stand in a file.

use std::borrow::Cow;

use super::uids::{Uid, Uids};
use crate::dataset::graph::Id;

/// A line and a column in characters, both from 1. They stop counting at `u32::MAX`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Position {
    pub line: u32,
    pub column: u32,
}

impl Position {
    pub const START: Self = Self { line: 1, column: 1 };
}

/// Turns offsets in a batch into positions in the file. It only moves forwards.
pub(super) struct Cursor {
    offset: usize,
    position: Position,
    is_ascii: bool,
}

impl Cursor {
    pub const START: Self = Self { offset: 0, position: Position::START, is_ascii: true };

    /// Starts on the text that follows what it has passed.
    pub fn enter(&mut self, text: &str) {
        (self.offset, self.is_ascii) = (0, text.is_ascii());
    }

    #[inline]
    pub fn advance(&mut self, text: &str, offset: usize) -> Position {
        let Some(mut passed) = text.as_bytes().get(self.offset..offset) else { return self.position };
        if let Some(last) = memchr::memrchr(b'\n', passed) {
            let lines = count_lines(passed);
            self.position = Position { line: self.position.line.saturating_add(lines), column: 1 };
            passed = &passed[last + 1..];
        }
        let begins_character = |byte: &&u8| **byte & 0xC0 != 0x80;
        let columns = if self.is_ascii { passed.len() } else { passed.iter().filter(begins_character).count() };
        self.position.column = self.position.column.saturating_add(columns as u32);
        self.offset = offset;
        self.position
    }
}

/// For the few lines between two objects, this beats `memchr`, which takes both ends of a slice a byte at a time.
#[inline]
fn count_lines(bytes: &[u8]) -> u32 {
    const RUN: usize = 16;
    let Some(last) = bytes.last_chunk::<RUN>() else { return memchr::memchr_iter(b'\n', bytes).count() as u32 };
    let (runs, tail) = bytes.as_chunks::<RUN>();
    // The last run overlaps the one before it, so only its new lanes count.
    let is_new = &[[0; RUN], [1; RUN]].as_flattened()[tail.len()..][..RUN];
    let mut lanes: [u8; RUN] = std::array::from_fn(|lane| u8::from(last[lane] == b'\n') & is_new[lane]);
    let mut total = 0;
    for group in runs.chunks(usize::from(u8::MAX - 1)) {
        for run in group {
            lanes = std::array::from_fn(|lane| lanes[lane] + u8::from(run[lane] == b'\n'));
        }
        total += std::mem::take(&mut lanes).into_iter().map(u32::from).sum::<u32>();
    }
    total
}

/// The position and the uid of each object that was read.
#[doc(hidden)]
#[derive(Default)]
pub struct Places {
    objects: Vec<(Position, Uid)>,
    pub(super) uids: Uids,
}

impl Places {
    pub(super) fn new() -> Self {
        Self { objects: Vec::new(), uids: Uids::new() }
    }

    /// The line and column of its start tag, or zeros if it did not come from the file.
    pub fn position(&self, id: Id) -> (u64, u64) {
        self.objects.get(id.index()).map_or((0, 0), |(at, _)| (at.line.into(), at.column.into()))
    }

    pub fn uid(&self, id: Id) -> Option<Cow<'_, str>> {
        let &(_, uid) = self.objects.get(id.index())?;
        (uid != Uid::NONE).then(|| self.uids.text(uid))
    }

    pub(super) fn start_of(&self, id: Id) -> Position {
        self.objects[id.index()].0
    }

    /// Adds the next object.
    #[inline]
    pub(super) fn push(&mut self, at: Position, uid: Uid) {
        self.objects.push((at, uid));
    }
}
