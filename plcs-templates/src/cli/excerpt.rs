//! The part of a source line that a finding points at.

use std::borrow::Cow;
use std::ops::Range;

use crate::api::jobs::Location;
use crate::formats::records::lines::LineIndex;

/// How many characters are shown on each side, as a whole file may be one line.
const BEFORE: usize = 40;
const AFTER: usize = 70;

/// The text of one input.
pub(super) struct FileText<'a> {
    text: Cow<'a, str>,
    lines: LineIndex,
}

pub(super) struct Excerpt {
    pub line: String,
    /// The bytes of `line` to underline.
    pub marked: Range<usize>,
}

impl<'a> FileText<'a> {
    pub fn new(text: Cow<'a, str>) -> Self {
        Self { lines: LineIndex::new(text.as_bytes()), text }
    }

    pub fn excerpt(&self, location: &Location) -> Option<Excerpt> {
        if location.line == 0 || location.in_table {
            return None;
        }
        let (before, after) = self.text.split_at(self.lines.offset(&self.text, (location.line, location.column))?);
        let in_line = |c: &char| !matches!(c, '\n' | '\r');
        let before = shortened(before.chars().rev().take_while(in_line), BEFORE);
        let after = shortened(after.chars().take_while(in_line), AFTER);
        let marked = before.len()..before.len() + token_length(&after);
        Some(Excerpt { line: before.chars().rev().chain(after.chars()).collect(), marked })
    }
}

fn shortened(mut characters: impl Iterator<Item = char>, most: usize) -> String {
    let kept: String = characters.by_ref().take(most).collect();
    if kept.chars().count() == most && characters.next().is_some() { kept + "..." } else { kept }
}

/// The length of the tag, quoted text or word that `text` begins with.
fn token_length(text: &str) -> usize {
    let through = |closer| text[1..].find(closer).map_or(text.len(), |at| at + 2);
    match text.chars().next() {
        None => 0,
        Some('<') => through('>'),
        Some('"') => through('"'),
        Some(first) => text.find(|c: char| " ,<=[]{}".contains(c)).unwrap_or(text.len()).max(first.len_utf8()),
    }
}
