//! Tags, indentation and escaping.

use std::{fmt, io};

use crate::lexical::forbidden_char;
use crate::{limits, switches};

/// Why a text cannot be written.
pub(super) enum Unwritable {
    Character(char),
    TooLong,
}

impl fmt::Display for Unwritable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Character(found) => write!(f, "holds U+{:04X}, which XML forbids", u32::from(found)),
            Self::TooLong => write!(f, "is longer than the limit of {} MiB", limits::TEXT >> 20),
        }
    }
}

#[cold]
pub(super) fn invalid(message: String) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, message)
}

/// XML that has not been sent on yet.
pub(super) struct Markup {
    pub bytes: Vec<u8>,
    pub takes_shortcuts: bool,
}

impl Markup {
    pub fn new() -> Self {
        Self { bytes: Vec::new(), takes_shortcuts: switches::shortcuts_allowed() }
    }

    #[inline(always)]
    pub fn raw(&mut self, text: &str) {
        self.bytes.extend_from_slice(text.as_bytes());
    }

    /// Begins a start tag on a new line.
    #[inline(always)]
    pub fn open(&mut self, depth: usize, name: &str) {
        self.new_line(depth);
        self.raw("<");
        self.raw(name);
    }

    /// An end tag on a new line.
    #[inline(always)]
    pub fn close(&mut self, depth: usize, name: &str) {
        self.new_line(depth);
        self.end_tag(name);
    }

    #[inline(always)]
    pub fn end_tag(&mut self, name: &str) {
        self.raw("</");
        self.raw(name);
        self.raw(">");
    }

    #[inline(always)]
    fn new_line(&mut self, depth: usize) {
        const LINE: &[u8; 32] = b"\n                               ";
        // Copying a fixed length and cutting it back is much quicker than copying a varying one.
        let end = self.bytes.len() + 1 + 2 * depth;
        self.bytes.extend_from_slice(LINE);
        if end <= self.bytes.len() { self.bytes.truncate(end) } else { self.bytes.resize(end, b' ') }
    }

    #[inline]
    pub fn integer(&mut self, number: impl itoa::Integer) {
        self.raw(itoa::Buffer::new().format(number));
    }

    /// The shortest spelling that reads back as the same number.
    #[inline]
    pub fn double(&mut self, number: f64) {
        match number {
            f64::INFINITY => self.raw("INF"),
            f64::NEG_INFINITY => self.raw("-INF"),
            _ if number.is_nan() => self.raw("NaN"),
            _ => self.raw(zmij::Buffer::new().format_finite(number)),
        }
    }

    pub fn attribute(&mut self, name: &str, value: &str) -> Result<(), Unwritable> {
        self.raw(" ");
        self.raw(name);
        self.raw("=\"");
        self.escaped(value, true)?;
        self.raw("\"");
        Ok(())
    }

    #[inline]
    pub fn text(&mut self, text: &str) -> Result<(), Unwritable> {
        self.escaped(text, false)
    }

    #[inline]
    fn escaped(&mut self, text: &str, in_attribute: bool) -> Result<(), Unwritable> {
        if text.len() > limits::TEXT {
            return Err(Unwritable::TooLong);
        }
        let is_special = |byte: u8| (byte < b' ') | matches!(byte, b'"' | b'&' | b'<' | b'>' | 0xEF);
        if self.takes_shortcuts && !text.bytes().fold(false, |any, byte| any | is_special(byte)) {
            self.raw(text);
            return Ok(());
        }
        if let Some(found) = forbidden_char(text) {
            return Err(Unwritable::Character(found));
        }
        let start = self.bytes.len();
        for byte in text.bytes() {
            match byte {
                b'&' => self.raw("&amp;"),
                b'<' => self.raw("&lt;"),
                b'>' => self.raw("&gt;"),
                b'\r' => self.raw("&#13;"),
                b'"' if in_attribute => self.raw("&quot;"),
                b'\t' if in_attribute => self.raw("&#9;"),
                b'\n' if in_attribute => self.raw("&#10;"),
                _ => self.bytes.push(byte),
            }
        }
        if self.bytes.len() - start > limits::TEXT { Err(Unwritable::TooLong) } else { Ok(()) }
    }
}
