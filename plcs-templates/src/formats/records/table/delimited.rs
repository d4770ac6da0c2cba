//! CSV and TSV.

use std::borrow::Cow;

use super::grid::{Cell, Grid};
use super::header::{self, Vocabulary};
use crate::api::jobs::Finding;
use crate::formats::records::findings::error;
use crate::formats::records::lines::advance;

const DELIMITERS: [u8; 4] = *b",;\t|";

/// The delimiter is the one that is `named`, or on a `sep=` line, or else the one that gives the best header.
pub(super) fn read(file: &str, text: &str, named: Option<u8>, vocabulary: &Vocabulary) -> Result<Grid, Box<Finding>> {
    // Old DOS programs end a file with Ctrl-Z.
    let (declared, text) = without_sep_line(text.strip_suffix('\x1A').unwrap_or(text));
    let delimiter = named.or(declared).unwrap_or_else(|| {
        let merit = |delimiter: &u8| {
            let start = parse(file, text, *delimiter, header::SEARCHED_ROWS);
            let widest = start.rows().map(|row| row.cells().len()).max();
            header::find(&start, vocabulary).map_or((0, widest), |found| (found.known, None))
        };
        // Of equals this takes the last.
        DELIMITERS.into_iter().rev().max_by_key(merit).unwrap_or(b',')
    });
    let text = tidy_quotes(text, delimiter).map_err(|(offset, message)| {
        let (line, _) = advance(text.as_bytes(), 0..offset, (1, 1));
        error("csv-syntax", Grid::new(file, None, None).location(line, None), message.into())
    })?;
    Ok(parse(file, &text, delimiter, usize::MAX))
}

/// The line's end stays, so that the others keep their numbers.
fn without_sep_line(text: &str) -> (Option<u8>, &str) {
    let (line, rest) = text.split_at(text.find(['\r', '\n']).unwrap_or(text.len()));
    match line.trim_start_matches('"').as_bytes().split_at_checked(4) {
        Some((word, [delimiter, padding @ ..]))
            if word.eq_ignore_ascii_case(b"sep=")
                && delimiter.is_ascii()
                && padding.iter().all(|byte| byte == delimiter || b"\" ".contains(byte)) =>
        {
            (Some(*delimiter), rest)
        }
        _ => (None, text),
    }
}

fn parse(file: &str, text: &str, delimiter: u8, most_rows: usize) -> Grid {
    let mut grid = Grid::new(file, None, Some(delimiter));
    let bytes = text.as_bytes();
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(bytes);
    let (mut record, mut counted, mut place) = (csv::StringRecord::new(), 0, (1, 1));
    // Text in memory, cut at ASCII characters into rows of any width, leaves the reader nothing to fail on.
    while grid.len() < most_rows && reader.read_record(&mut record).unwrap_or(false) {
        // The reader's own count of lines misses lone CRs, and the empty lines before a row.
        let after_last = record.position().map_or(counted, |position| position.byte() as usize);
        let start = after_last + bytes[after_last..].iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count();
        (place, counted) = (advance(bytes, counted..start, place), start);
        grid.push_row(place.0, u32::try_from(record.len()).ok(), (0..).zip(record.iter().map(Cell::Text)));
    }
    grid
}

/// Removes the spaces around quoted cells, and refuses broken quoting. The csv crate would take the first for part
/// of the text, and make what it could of the second.
fn tidy_quotes(text: &str, delimiter: u8) -> Result<Cow<'_, str>, (usize, &'static str)> {
    let bytes = text.as_bytes();
    let is_padding = |byte: &&u8| matches!(byte, b' ' | b'\t') && **byte != delimiter;
    let is_edge = |byte: Option<&u8>| byte.is_none_or(|&byte| byte == delimiter || matches!(byte, b'\r' | b'\n'));
    let next_quote = |from: usize| memchr::memchr(b'"', &bytes[from..]).map(|at| from + at);

    let (mut tidied, mut copied, mut at) = (String::new(), 0, 0);
    while let Some(open) = next_quote(at) {
        let start = open - bytes[..open].iter().rev().take_while(is_padding).count();
        at = open + 1;
        if !is_edge(bytes[..start].last()) {
            continue;
        }
        loop {
            let unclosed = "a quote opens a cell here and never closes; the file may be truncated";
            at = next_quote(at).ok_or((open, unclosed))? + 1;
            if bytes.get(at) != Some(&b'"') {
                break;
            }
            at += 1;
        }
        let end = at + bytes[at..].iter().take_while(is_padding).count();
        if !is_edge(bytes.get(end)) {
            // Many programs never quote what they separate by tabs, so there such quotes are part of the text.
            let cell_end = memchr::memchr3(b'\t', b'\r', b'\n', &bytes[open..]).map_or(bytes.len(), |it| open + it);
            if delimiter == b'\t' && cell_end > end {
                tidied.extend([&text[copied..start], "\"", &text[open..cell_end].replace('"', "\"\""), "\""]);
                (copied, at) = (cell_end, cell_end);
                continue;
            }
            return Err((open, "a quoted cell goes on after its closing quote; write a quote inside one as \"\""));
        }
        if start < open || at < end {
            tidied.extend([&text[copied..start], &text[open..at]]);
            copied = end;
        }
    }
    Ok(if copied == 0 { text.into() } else { (tidied + &text[copied..]).into() })
}
