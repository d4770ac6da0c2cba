//! The lexer. quick-xml delimits the markup in each stretch of the file, and [`Document`] checks what it does not.

mod characters;
mod document;
mod namespaces;
mod plain_tag;
mod tag;

use std::io::{self, Read};

use quick_xml::errors::{Error, SyntaxError};
use quick_xml::events::Event;
use quick_xml::parser::{ElementParser, Parser};

use super::batch::{Batch, Flaw, Tokens};
use crate::encoding::{Decoder, Next};
use crate::lexical::is_space;
use crate::limits;
use document::{Document, Gap};

/// How many bytes are read at a time.
const STRETCH: usize = 128 << 10;

pub(super) struct Lexer<'a> {
    decoder: Decoder<'a>,
    /// What followed the last whole piece of markup in the stretch before.
    unfinished: String,
    document: Document,
}

impl<'a> Lexer<'a> {
    pub fn new(input: &'a mut dyn Read) -> Self {
        Self { decoder: Decoder::new(input), unfinished: String::new(), document: Document::new() }
    }

    /// Replaces `batch` by the next.
    pub fn fill(&mut self, batch: &mut Batch) -> io::Result<()> {
        batch.tokens.clear();
        batch.text.clone_from(&self.unfinished);
        // Doubling what is read keeps the time linear when one piece is very long.
        let next = self.decoder.append(&mut batch.text, STRETCH.max(self.unfinished.len()))?;
        batch.is_last = !matches!(next, Next::More);
        if let Some(doubt) = self.decoder.doubt.take() {
            batch.tokens.flaw(Flaw { rule: "encoding", is_warning: true, ..Flaw::malformed(0, doubt) });
        }
        let text = batch.text.as_str();
        let outcome = self.scan(text, &mut batch.tokens).and_then(|(used, unclosed)| match (next, unclosed) {
            // It is a text and the piece of markup after it, and each may be as long as the limit.
            (Next::More, unclosed) if text.len() - used > 2 * limits::TEXT + STRETCH => Err(match unclosed {
                Some(flaw) if flaw.at - used <= limits::TEXT => Flaw::too_long(flaw.at, "markup that is not closed"),
                _ => Flaw::too_long(used, "a text"),
            }),
            (Next::More, _) => Ok(used),
            (Next::Undecodable(why), _) => Err(Flaw::malformed(text.len(), why)),
            (Next::End, Some(flaw)) => Err(flaw),
            (Next::End, None) => self.document.finish(text, used, &mut batch.tokens).map(|()| text.len()),
        });
        match outcome {
            Ok(used) => {
                self.unfinished.clear();
                self.unfinished.push_str(&text[used..]);
                batch.text.truncate(used);
            }
            Err(flaw) => {
                batch.tokens.flaw(Flaw { is_fatal: true, ..flaw });
                batch.is_last = true;
            }
        }
        Ok(())
    }

    /// Returns where the last whole piece of markup ends, and what is wrong if the file ends in the middle of the next.
    fn scan(&mut self, text: &str, out: &mut Tokens) -> Result<(usize, Option<Flaw>), Flaw> {
        let (bytes, mut used) = (text.as_bytes(), 0);
        loop {
            let next = skip_spaces(bytes, used);
            let is_blank = bytes.get(next) == Some(&b'<');
            let length = if is_blank { Some(0) } else { memchr::memchr(b'<', &bytes[next..]) };
            let Some(at) = length.map(|length| next + length) else { return Ok((used, None)) };
            let (gap, rest) = (Gap { range: used..at, is_blank }, &bytes[at..]);
            // Nearly all of a file is these two, and quick-xml's events would scan and validate each once more.
            used = if let Some(length) = self.document.due_end_tag(rest) {
                self.document.close(text, gap, out)?;
                at + length
            } else if let Some(end) = self.document.plain_start(text, &gap, out)? {
                end
            } else if let Some(length) = start_tag_length(rest) {
                let is_empty = rest[length - 2] == b'/';
                self.document.start(&text[..at + length - 1 - usize::from(is_empty)], gap, is_empty, out)?;
                at + length
            } else {
                match self.other_markup(text, gap, out)? {
                    Ok(end) => end,
                    Err(unclosed) => return Ok((used, Some(unclosed))),
                }
            };
            self.document.has_begun = true;
        }
    }

    /// Returns where the markup after `gap` ends, or the flaw that it has if the file ends before it does.
    fn other_markup(&mut self, text: &str, gap: Gap, out: &mut Tokens) -> Result<Result<usize, Flaw>, Flaw> {
        let at = gap.range.end;
        if text.as_bytes()[at..].first_chunk::<9>().is_some_and(|start| start.eq_ignore_ascii_case(b"<!DOCTYPE")) {
            return Err(doctype(at));
        }
        let mut reader = quick_xml::Reader::from_str(&text[at..]);
        let config = reader.config_mut();
        (config.allow_unmatched_ends, config.check_comments) = (true, true);
        let event = reader.read_event();
        let end = at + reader.buffer_position() as usize;
        match event {
            Ok(Event::End(name)) => self.document.end(text, gap, &name, out)?,
            Ok(Event::CData(_)) => self.document.cdata(&text[..end], gap, out)?,
            Ok(Event::Comment(_)) => self.document.comment(&text[..end], gap, out)?,
            Ok(Event::PI(_)) => self.document.instruction(&text[..end], gap, out)?,
            Ok(Event::Decl(_)) => self.document.declaration(&text[..end], at)?,
            Ok(_) => return Err(Flaw::malformed(at, "this markup is not XML")),
            Err(error) => {
                let may_go_on = matches!(error, Error::Syntax(_)) && (end >= text.len() || text.len() - at < 3);
                let flaw = Flaw::malformed(at, explain(&error));
                return if may_go_on { Ok(Err(flaw)) } else { Err(flaw) };
            }
        }
        Ok(Ok(end))
    }
}

/// The length of the start tag that `markup` begins with, if it is one and is whole.
#[inline]
fn start_tag_length(markup: &[u8]) -> Option<usize> {
    if matches!(markup.get(1)?, b'/' | b'!' | b'?') { None } else { Some(ElementParser::Outside.feed(markup)? + 1) }
}

/// The offset of the first byte from `at` on that is not white space.
#[inline]
fn skip_spaces(bytes: &[u8], mut at: usize) -> usize {
    while bytes.get(at).is_some_and(|&byte| is_space(byte)) {
        at += 1;
        while let Some(word) = bytes[at..].first_chunk() {
            let spaces = (u64::from_le_bytes(*word) ^ u64::from_le_bytes([b' '; 8])).trailing_zeros() as usize / 8;
            at += spaces;
            if spaces < 8 {
                break;
            }
        }
    }
    at
}

fn explain(error: &Error) -> String {
    match error {
        Error::Syntax(SyntaxError::InvalidBangMarkup | SyntaxError::UnclosedDoctype) => {
            "`<!` begins neither a comment nor a CDATA section".to_owned()
        }
        Error::Syntax(error) => error.to_string(),
        Error::IllFormed(error) => error.to_string(),
        other => other.to_string(),
    }
}

fn doctype(at: usize) -> Flaw {
    let message = "a DOCTYPE is refused: PLCS has no use for one, and its entities could expand or fetch anything";
    Flaw { rule: "doctype", ..Flaw::malformed(at, message) }
}
