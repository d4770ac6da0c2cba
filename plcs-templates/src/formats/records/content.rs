//! What kind of file an input is.

use std::path::Path;

use super::findings::{error, whole};
use super::options::{FileOptions, InputFormat};
use super::text;
use crate::api::jobs::Finding;

pub(super) enum Content {
    Json(String),
    /// With the delimiter, if the user has named it.
    Delimited(String, Option<u8>),
    Workbook(Vec<u8>),
}

impl Content {
    /// Adds to `findings` if the encoding is a guess.
    pub fn new(
        file: &str,
        bytes: Vec<u8>,
        options: FileOptions<'_>,
        findings: &mut Vec<Finding>,
    ) -> Result<Self, Box<Finding>> {
        let refuse = |rule, message: &str| Err(Box::new(error(rule, whole(file), message.into())));
        if bytes.starts_with(b"\x1F\x8B") {
            return refuse("format", "this file is compressed with gzip; unpack it first");
        }
        let is_archive = bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0");
        if options.format.map_or(is_archive, |format| format == InputFormat::Workbook) {
            return Ok(Self::Workbook(bytes));
        }

        let (text, guess) = text::decode(file, bytes, options.encoding)?;
        findings.extend(guess);
        if let Some(kind) = sheet_in_disguise(&text) {
            return refuse("format", &format!("this is {kind}; open it in a spreadsheet, and save it as .xlsx"));
        }
        match (options.format.or_else(|| format_by_name(file)), text.trim_start().bytes().next()) {
            (_, None) => refuse("empty-input", "the input is empty"),
            (None, Some(b'<')) => refuse(
                "format",
                "this is XML, not records; `check`, `extract` and `merge` are the commands that read it",
            ),
            (Some(InputFormat::Json), _) | (None, Some(b'[' | b'{')) => Ok(Self::Json(text)),
            (Some(InputFormat::Tsv), _) => Ok(Self::Delimited(text, options.delimiter.or(Some(b'\t')))),
            _ => Ok(Self::Delimited(text, options.delimiter)),
        }
    }
}

fn format_by_name(file: &str) -> Option<InputFormat> {
    match &*Path::new(file).extension()?.to_str()?.to_ascii_lowercase() {
        "json" | "jsonl" | "ndjson" => Some(InputFormat::Json),
        "csv" => Some(InputFormat::Csv),
        _ => None,
    }
}

/// What many programs write under the name of a workbook, since spreadsheets open it all the same.
fn sheet_in_disguise(text: &str) -> Option<&'static str> {
    const SIGNS: [(&str, &str); 5] = [
        ("<html", "a web page (HTML), whatever its name"),
        ("<!doctype html", "a web page (HTML), whatever its name"),
        ("<table", "a web page (HTML), whatever its name"),
        ("urn:schemas-microsoft-com:office:spreadsheet", "an Excel 2003 XML sheet"),
        ("urn:oasis:names:tc:opendocument", "a flat OpenDocument file"),
    ];
    let text = text.trim_start();
    let start = text[..text.floor_char_boundary(4096)].to_ascii_lowercase();
    let is_markup = start.starts_with('<') || start.starts_with("mime-version:");
    SIGNS.iter().find(|(sign, _)| is_markup && start.contains(sign)).map(|&(_, kind)| kind)
}
