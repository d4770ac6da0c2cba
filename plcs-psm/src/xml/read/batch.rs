//! What passes from the lexer to the builder: a stretch of the file, and the events in it.

use std::ops::Range;

use super::fault::MALFORMED;
use crate::limits;

#[derive(Default)]
pub(super) struct Batch {
    pub text: String,
    pub tokens: Tokens,
    pub is_last: bool,
}

#[derive(Default)]
pub(super) struct Tokens {
    pub events: Vec<Event>,
    /// Those of every start tag, in order.
    pub attributes: Vec<Attribute>,
    /// The values that differ from how they are written.
    pub decoded: String,
    pub flaws: Vec<Flaw>,
}

/// `at` is an offset in the batch's text.
#[derive(Clone, Copy)]
pub(super) enum Event {
    Start(Start),
    /// `text` is all that an element with no children holds, or `None` if that has a flaw.
    End {
        at: u32,
        text: Option<Span>,
    },
    /// Text that is more than white space, beside a child element.
    Text {
        at: u32,
    },
    /// An index into the flaws.
    Flaw(u32),
}

#[derive(Clone, Copy)]
pub(super) struct Start {
    pub at: u32,
    /// Without its prefix.
    pub name: Span,
    pub namespace: Namespace,
    pub attributes: u8,
    /// Whether it ends in `/>`, so that no `End` follows.
    pub is_empty: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Attribute {
    /// With its prefix.
    pub name: Span,
    /// For `xsi:type`, the local name.
    pub value: Span,
    pub key: Key,
    pub is_flawed: bool,
}

/// What an attribute is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Key {
    Uid,
    UidRef,
    /// `xsi:type`, and the namespace of the type.
    Type(Namespace),
    SchemaLocation,
    NoNamespaceSchemaLocation,
    /// `xsi:nil`
    Nil,
    /// Any other without a prefix.
    Plain,
    /// Any other with one.
    Prefixed,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Namespace {
    None,
    Psm,
    Common,
    Xsi,
    Xsd,
    Other,
}

/// Malformed XML, a limit that was passed, or a doubt about the encoding.
pub(super) struct Flaw {
    pub at: usize,
    pub rule: &'static str,
    pub message: String,
    /// Whether nothing after it can be read.
    pub is_fatal: bool,
    /// Whether it shows that a tag is missing or extra somewhere in the innermost open element.
    pub is_mismatch: bool,
    pub is_warning: bool,
}

impl Flaw {
    #[cold]
    pub fn malformed(at: usize, message: impl Into<String>) -> Self {
        Self { at, rule: MALFORMED, message: message.into(), is_fatal: false, is_mismatch: false, is_warning: false }
    }

    #[cold]
    pub fn limit(at: usize, message: String) -> Self {
        Self { rule: "limit", ..Self::malformed(at, message) }
    }

    #[cold]
    pub fn too_long(at: usize, what: &str) -> Self {
        Self::limit(at, format!("{what} is longer than the limit of {} MiB", limits::TEXT >> 20))
    }
}

/// A part of a batch's text or of its decoded values. The limit on texts keeps both far below 2 GiB.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    const DECODED: u32 = 1 << 31;

    #[inline]
    pub fn written(range: Range<usize>) -> Self {
        Self { start: range.start as u32, end: range.end as u32 }
    }

    #[inline]
    pub fn get<'a>(self, text: &'a str, decoded: &'a str) -> &'a str {
        let source = if self.start & Self::DECODED == 0 { text } else { decoded };
        &source[(self.start & !Self::DECODED) as usize..self.end as usize]
    }

    /// The part of it in `range`.
    pub fn part(self, range: Range<usize>) -> Self {
        Self { start: self.start + range.start as u32, end: (self.start & !Self::DECODED) + range.end as u32 }
    }
}

impl Batch {
    #[inline]
    pub fn get(&self, span: Span) -> &str {
        span.get(&self.text, &self.tokens.decoded)
    }
}

impl Tokens {
    pub fn clear(&mut self) {
        self.events.clear();
        self.attributes.clear();
        self.decoded.clear();
        self.flaws.clear();
    }

    pub fn keep(&mut self, value: &str) -> Span {
        let start = self.decoded.len() as u32;
        self.decoded.push_str(value);
        Span { start: start | Span::DECODED, end: self.decoded.len() as u32 }
    }

    #[cold]
    pub fn flaw(&mut self, flaw: Flaw) {
        self.events.push(Event::Flaw(self.flaws.len() as u32));
        self.flaws.push(flaw);
    }
}
