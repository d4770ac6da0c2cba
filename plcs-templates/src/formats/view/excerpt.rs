//! The lines of XML around a place.

use crate::formats::records::lines::LineIndex;

const LINES_BEFORE: usize = 2;
const LINES_AFTER: usize = 5;
/// A whole file may be one line, so an excerpt also ends after this many bytes on each side.
const BYTES_BEFORE: usize = 400;
const BYTES_AFTER: usize = 900;

pub(super) struct Source<'a> {
    text: &'a str,
    index: LineIndex,
}

pub(super) struct Excerpt {
    pub first_line: u64,
    /// One that is cut short has an ellipsis there.
    pub lines: Vec<String>,
    /// How many UTF-16 units of its line are before the place.
    pub offset: usize,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, index: LineIndex::new(text.as_bytes()) }
    }

    /// `None` for a line that the text does not have.
    pub fn excerpt(&self, line: u64, column: u64) -> Option<Excerpt> {
        let (text, at) = (self.text, self.index.offset(self.text, (line, column))?);
        let start = text.ceil_char_boundary(at.saturating_sub(BYTES_BEFORE));
        let end = text.floor_char_boundary(at + BYTES_AFTER);
        let ellipsis = |is_cut: bool| if is_cut { "…" } else { "" };
        let before = with_line_feeds(&[ellipsis(start > 0), &text[start..at]].concat());
        let after = with_line_feeds(&[&text[at..end], ellipsis(end < text.len())].concat());

        let mut lines: Vec<String> = before.rsplit('\n').take(LINES_BEFORE + 1).map(Into::into).collect();
        lines.reverse();
        let first_line = (line + 1).saturating_sub(lines.len() as u64);
        let offset = lines.last()?.encode_utf16().count();
        let mut later = after.split('\n').take(LINES_AFTER + 1);
        lines.last_mut()?.push_str(later.next()?);
        lines.extend(later.map(Into::into));
        Some(Excerpt { first_line, lines, offset })
    }
}

fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
