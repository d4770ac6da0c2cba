//! Bytes to text, in whichever encoding they were saved.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::findings::{error, warning};
use super::lines::advance;
use crate::api::jobs::{Finding, Location};

const RULE: &str = "encoding";

/// The text without its byte-order mark, and a warning if the encoding is a guess. A mark outranks `named`.
pub(crate) fn decode(
    file: &str,
    mut bytes: Vec<u8>,
    named: Option<&'static Encoding>,
) -> Result<(String, Option<Finding>), Box<Finding>> {
    let after = |before: &[u8]| {
        let (line, column) = advance(before, 0..before.len(), (1, 1));
        Location { file: file.into(), line, column, ..Location::default() }
    };
    let refuse = |before: &[u8], message: String| Box::new(error(RULE, after(before), message));
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(refuse(b"", "the file is in UTF-32; save it as UTF-8".into()));
    }

    let mut known = named.or_else(|| unmarked_utf16(&bytes));
    if let Some((encoding, length)) = Encoding::for_bom(&bytes) {
        bytes.drain(..length);
        known = Some(encoding);
    }
    if known.is_none_or(|encoding| encoding == UTF_8) {
        bytes = match String::from_utf8(bytes) {
            Ok(text) => return Ok((text, None)),
            Err(invalid) => invalid.into_bytes(),
        };
    }
    if let Some(encoding) = known {
        let message = || format!("this is not valid {}; the file is damaged or cut short", encoding.name());
        return strictly(encoding, &bytes).map(|text| (text, None)).map_err(|read| refuse(read.as_bytes(), message()));
    }

    let before = bytes.utf8_chunks().next().map_or(&[][..], |chunk| chunk.valid().as_bytes());
    let text = WINDOWS_1252.decode_without_bom_handling(&bytes).0.into_owned();
    let byte = bytes[before.len()];
    if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        let message = format!(
            "the byte 0x{byte:02X} is not UTF-8, though other parts of the file are; \
             mend it, or name the encoding with --encoding"
        );
        return Err(refuse(before, message));
    }
    // Western languages scatter their accents, while in other scripts whole words are beyond ASCII.
    let has_foreign_word = bytes.split(u8::is_ascii).any(|run| run.iter().filter(|&&byte| byte > 0xA0).count() >= 5);
    if has_foreign_word || text.chars().any(|c| c == '\0' || ('\u{80}'..='\u{9F}').contains(&c)) {
        let message =
            "the file does not look like text in UTF-8, UTF-16 or Windows-1252; name its encoding with --encoding";
        return Err(refuse(before, message.into()));
    }
    let read_as = text[before.len()..].chars().next().unwrap_or_default();
    let message = format!(
        "the file is not UTF-8, so it is read as Windows-1252, in which the byte 0x{byte:02X} is {read_as:?}; \
         --encoding names another"
    );
    Ok((text, Some(warning(RULE, after(before), message))))
}

/// Files begin with characters that are mostly ASCII, which UTF-16 pads with a zero on one side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes[..bytes.len().min(512)].as_chunks::<2>().0;
    let is_padded =
        |side: usize| units.iter().filter(|it| it[side] == 0 && it[1 - side] != 0).count() * 2 > units.len();
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| is_padded(side)).map(|(_, encoding)| encoding)
}

/// Fails with the text that comes before the first malformed byte.
fn strictly(encoding: &'static Encoding, mut bytes: &[u8]) -> Result<String, String> {
    let (mut decoder, mut text) = (encoding.new_decoder_without_bom_handling(), String::new());
    loop {
        text.reserve(bytes.len() / 2 + 16);
        match decoder.decode_to_string_without_replacement(bytes, &mut text, true) {
            (DecoderResult::InputEmpty, _) => return Ok(text),
            (DecoderResult::OutputFull, read) => bytes = &bytes[read..],
            (DecoderResult::Malformed(..), _) => return Err(text),
        }
    }
}

pub(crate) fn encoding_named(name: &str) -> Result<&'static Encoding, &'static str> {
    // "latin-1" and "cp-1252" are common, but the standard's labels lack their hyphens.
    let known = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    known(name)
        .or_else(|| known(&name.replace('-', "")))
        .ok_or("no such encoding; give a name such as utf-8, utf-16le, windows-1250, iso-8859-15 or shift_jis")
}
