//! The files that `build` reads: what each one is, and its records.

use std::path::Path;

use super::dates::Dates;
use super::findings::{error, whole};
use super::json::JsonRecords;
use super::options::{InputFormat, ReadOptions};
use super::table::Tables;
use super::text;
use crate::api::jobs::{Event, RecordSource, RepairedDate};
use crate::api::jobs::{Finding, Location};

/// One input, of any format.
pub(crate) struct RecordFile<'a> {
    file: String,
    dates: &'a Dates,
    /// What was found on opening it.
    findings: Vec<Finding>,
    content: Opened<'a>,
}

enum Opened<'a> {
    Json(JsonRecords),
    Tables(Tables<'a>),
    Unreadable,
}

impl<'a> RecordFile<'a> {
    /// A file that cannot be understood is an input too, whose only event is that fault.
    pub fn new(file: String, bytes: Vec<u8>, options: &'a ReadOptions<'a>) -> Self {
        let mut findings = Vec::new();
        let content = open(&file, bytes, options, &mut findings).unwrap_or_else(|fault| {
            findings.push(*fault);
            Opened::Unreadable
        });
        Self { file, dates: &options.dates, findings, content }
    }

    /// More than the position of any of its records.
    pub fn extent(&self) -> u64 {
        match &self.content {
            Opened::Json(json) => json.extent(),
            Opened::Tables(tables) => tables.extent(),
            Opened::Unreadable => 0,
        }
    }

    /// The text that its lines and columns count in. Tables have none.
    pub fn text(&self) -> Option<&str> {
        if let Opened::Json(json) = &self.content { Some(json.text()) } else { None }
    }
}

impl RecordSource for RecordFile<'_> {
    fn read(&self, emit: &mut dyn FnMut(Event<'_>)) {
        self.findings.iter().for_each(|finding| emit(Event::Finding(finding.clone())));
        match &self.content {
            Opened::Json(json) => json.read(emit),
            Opened::Tables(tables) => tables.read(emit),
            Opened::Unreadable => {}
        }
    }

    fn locate(&self, position: u64, path: &str) -> Location {
        match &self.content {
            Opened::Json(json) => json.locate(position, path),
            Opened::Tables(tables) => tables.locate(position, path),
            Opened::Unreadable => whole(&self.file),
        }
    }

    fn repair_date(&self, text: &str) -> Result<RepairedDate, String> {
        self.dates.repair(text)
    }
}

fn open<'a>(
    file: &str,
    bytes: Vec<u8>,
    options: &'a ReadOptions<'a>,
    findings: &mut Vec<Finding>,
) -> Result<Opened<'a>, Box<Finding>> {
    let refuse = |rule, message: &str| Err(Box::new(error(rule, whole(file), message.into())));
    let is_zip = bytes.starts_with(b"PK\x03\x04");
    if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return refuse("format", "this is an .xls workbook, or one with a password; save it as a plain .xlsx");
    }
    if bytes.starts_with(b"\x1F\x8B") {
        return refuse("format", "this file is compressed with gzip; unpack it first");
    }
    if options.format.map_or(is_zip, |format| format == InputFormat::Xlsx) {
        return Tables::from_workbook(file, &bytes, options).map(Opened::Tables);
    }

    let (text, guess) = text::decode(file, bytes, options.encoding)?;
    findings.extend(guess);
    let format = match (options.format.or_else(|| format_by_name(file)), text.trim_start().bytes().next()) {
        (_, None) => return refuse("empty-input", "the input is empty"),
        (None, Some(b'<')) => {
            return refuse("format", "this is XML, not records; `check` and `extract` are the commands that read it");
        }
        (Some(format), _) => format,
        (None, Some(b'[' | b'{')) => InputFormat::Json,
        (None, _) => InputFormat::Csv,
    };
    match format {
        InputFormat::Json => Ok(Opened::Json(JsonRecords::new(file, text, options.template))),
        _ => Tables::from_text(file, &text, format, options).map(Opened::Tables),
    }
}

fn format_by_name(file: &str) -> Option<InputFormat> {
    match &*Path::new(file).extension()?.to_str()?.to_ascii_lowercase() {
        "json" | "jsonl" | "ndjson" => Some(InputFormat::Json),
        "csv" => Some(InputFormat::Csv),
        _ => None,
    }
}
