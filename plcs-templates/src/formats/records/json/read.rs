//! Reads records in JSON: an array of them, one alone, or JSON Lines. A record's position is its byte offset.

use std::sync::OnceLock;

use serde::de::IgnoredAny;

use super::exact::{ChangedNumber, changed_numbers};
use super::locate::Offsets;
use super::syntax::first_value;
use crate::api::jobs::Event;
use crate::api::jobs::{Finding, Location};
use crate::api::records::Raw;
use crate::formats::records::findings::{error, warning, whole};
use crate::formats::records::lines::LineIndex;
use crate::formats::records::precision;
use crate::runtime::definition::Definition;

type EmitEvent<'e> = &'e mut dyn FnMut(Event<'_>);

const RULE: &str = "json-syntax";

pub(crate) struct JsonRecords {
    file: String,
    text: String,
    /// For records that name none.
    template: Option<&'static Definition>,
    lines: OnceLock<LineIndex>,
    offsets: Offsets,
}

impl JsonRecords {
    pub fn new(file: &str, text: String, template: Option<&'static Definition>) -> Self {
        Self { file: file.into(), text, template, lines: OnceLock::new(), offsets: Offsets::default() }
    }

    pub fn extent(&self) -> u64 {
        self.text.len() as u64
    }

    pub fn read(&self, emit: EmitEvent<'_>) {
        let start = self.skip_space(0);
        if self.byte(start) == Some(b'[') {
            self.read_array(start, emit);
        } else if self.is_lines(start) {
            self.read_lines(start, emit);
        } else {
            self.read_series(start, self.text.len(), emit);
        }
    }

    pub fn locate(&self, position: u64, path: &str) -> Location {
        self.location(self.offsets.find(&self.text, position as usize, path))
    }

    /// Whether the first record fits on its line. If it is broken, whether the next line starts another.
    fn is_lines(&self, start: usize) -> bool {
        let line_end = self.line_end(start);
        match first_value::<IgnoredAny>(&self.text[start..]) {
            Ok((_, length)) => start + length <= line_end,
            Err(_) => self.text[line_end..].trim_start_matches(['\r', '\n']).starts_with('{'),
        }
    }

    fn read_array(&self, open: usize, emit: EmitEvent<'_>) {
        let mut at = self.skip_space(open + 1);
        if self.byte(at) == Some(b']') {
            emit(Event::Finding(warning("empty-input", whole(&self.file), "the array holds no records".into())));
        }
        while self.byte(at) != Some(b']') {
            let Some(end) = self.read_record(at, self.text.len(), emit) else { return };
            at = self.skip_space(end);
            match self.byte(at) {
                Some(b']') => {}
                Some(b',') => {
                    let comma = at;
                    at = self.skip_space(comma + 1);
                    if self.byte(at) == Some(b']') {
                        self.fault(comma, "JSON allows no comma after the last record".into(), emit);
                    }
                }
                Some(b'{') => self.fault(end, "a comma is missing after this record".into(), emit),
                Some(_) => return self.fault(at, format!("expected `,` or `]`, found {}", self.found(at)), emit),
                None => return self.fault(end, "the file is truncated: its array has no closing `]`".into(), emit),
            }
        }
        let rest = self.skip_space(at + 1);
        if rest < self.text.len() {
            self.fault(rest, format!("found {} after the end of the array", self.found(rest)), emit);
        }
    }

    fn read_lines(&self, mut at: usize, emit: EmitEvent<'_>) {
        while at < self.text.len() {
            let end = self.line_end(at);
            self.read_series(at, end, emit);
            at = self.skip_space(end);
        }
    }

    /// Reads records that only white space separates.
    fn read_series(&self, mut at: usize, limit: usize, emit: EmitEvent<'_>) {
        while at < limit {
            let Some(end) = self.read_record(at, limit, emit) else { return };
            at = self.skip_space(end);
            if at < limit && self.byte(at) != Some(b'{') {
                return self.fault(at, format!("found {} after the end of the record", self.found(at)), emit);
            }
        }
    }

    /// Emits the record at `start` or its fault, and returns its end if that can be told.
    fn read_record(&self, start: usize, limit: usize, emit: EmitEvent<'_>) -> Option<usize> {
        let text = &self.text[start..limit];
        match first_value::<Raw<'_>>(text) {
            Ok((mut record, length)) => {
                for ChangedNumber { offset, path, message } in changed_numbers(&record, &text[..length]) {
                    emit(Event::Finding(Finding {
                        path,
                        ..error(precision::RULE, self.location(start + offset), message)
                    }));
                }
                if let (Some(template), Raw::Map(entries)) = (self.template, &mut record)
                    && !entries.iter().any(|(name, _)| name == "template" || name == "block")
                {
                    entries.insert(0, ("template".into(), Raw::Text(template.name.into())));
                }
                emit(Event::Record(start as u64, record));
                Some(start + length)
            }
            Err(cause) => {
                self.syntax_fault(start, limit, &cause, emit);
                first_value::<IgnoredAny>(text).ok().map(|(_, length)| start + length)
            }
        }
    }

    fn syntax_fault(&self, start: usize, limit: usize, cause: &serde_json::Error, emit: EmitEvent<'_>) {
        let text = &self.text[start..limit];
        if cause.is_eof() {
            let what = if limit == self.text.len() { "file" } else { "line" };
            let message = format!("the {what} is truncated: it ends before the record is complete");
            return self.fault(self.text[..limit].trim_end().len(), message, emit);
        }
        // serde_json counts lines and bytes from the start of the record.
        let line: usize = text.split_inclusive('\n').take(cause.line().saturating_sub(1)).map(str::len).sum();
        let at = self.text.floor_char_boundary(start + (line + cause.column()).saturating_sub(1));
        let full = cause.to_string();
        let what = full.rsplit_once(" at line ").map_or(&*full, |(what, _)| what);
        let is_unexpected = what.starts_with("expected") || what.starts_with("key must");
        self.fault(at, if is_unexpected { format!("{what}, found {}", self.found(at)) } else { what.into() }, emit);
    }

    fn fault(&self, offset: usize, message: String, emit: EmitEvent<'_>) {
        emit(Event::Finding(error(RULE, self.location(offset), message)));
    }

    fn location(&self, offset: usize) -> Location {
        let bytes = self.text.as_bytes();
        let (line, column) = self.lines.get_or_init(|| LineIndex::new(bytes)).place(bytes, offset);
        Location { line, column, ..whole(&self.file) }
    }

    fn found(&self, offset: usize) -> String {
        format!("{:?}", self.text[offset..].chars().next().unwrap_or_default())
    }

    fn byte(&self, offset: usize) -> Option<u8> {
        self.text.as_bytes().get(offset).copied()
    }

    /// Also passes the byte-order marks that joining files leaves between records.
    fn skip_space(&self, offset: usize) -> usize {
        self.text.len() - self.text[offset..].trim_start_matches([' ', '\n', '\r', '\t', '\u{FEFF}']).len()
    }

    fn line_end(&self, offset: usize) -> usize {
        memchr::memchr2(b'\n', b'\r', &self.text.as_bytes()[offset..]).map_or(self.text.len(), |end| offset + end)
    }
}
