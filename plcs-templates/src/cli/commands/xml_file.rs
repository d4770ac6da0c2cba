//! A PLCS file that `check`, `extract` or `view` reads.

use std::io::{self, Read};
use std::path::Path;

use crate::api::jobs::Report;
use crate::cli::console::Console;
use crate::cli::failure::Failure;
use crate::cli::files;
use crate::cli::progress::{self, CountedReader};
use crate::formats::records::text;

pub(super) struct XmlFile<'a> {
    path: &'a Path,
    pub name: String,
    console: Console,
    /// What a pipe held, where lines of it will be shown.
    kept: Option<Vec<u8>>,
}

impl<'a> XmlFile<'a> {
    pub fn new(path: &'a Path, console: Console) -> Result<Self, Failure> {
        let kept = (console.is_terminal && files::size(path).is_none()).then(|| files::read(path)).transpose()?;
        Ok(Self { path, name: files::name(path), console, kept })
    }

    /// For a command that wants its text afterwards, even from a pipe.
    pub fn rereadable(path: &'a Path, console: Console) -> Result<Self, Failure> {
        let kept = files::size(path).is_none().then(|| files::read(path)).transpose()?;
        Ok(Self { path, name: files::name(path), console, kept })
    }

    /// With a replacement character for each byte that its encoding does not allow.
    pub fn lossy_text(&self) -> Result<String, Failure> {
        let bytes = self.kept.clone().map_or_else(|| files::read(self.path), Ok)?;
        let encoding = match bytes[..] {
            [b'<', 0, ..] => encoding_rs::UTF_16LE,
            [0, b'<', ..] => encoding_rs::UTF_16BE,
            _ => declared_encoding(&bytes).unwrap_or(encoding_rs::UTF_8),
        };
        Ok(as_counted(encoding.decode(&bytes).0.into_owned()))
    }

    /// Runs a job on its bytes, under a progress bar.
    pub fn read<T>(
        &self,
        label: &str,
        job: impl FnOnce(&mut (dyn Read + Send)) -> io::Result<T>,
    ) -> Result<T, Failure> {
        let (reader, size): (Box<dyn Read + Send>, _) = match &self.kept {
            Some(bytes) => (Box::new(&bytes[..]), Some(bytes.len() as u64)),
            None => (files::open(self.path)?, files::size(self.path)),
        };
        progress::during(self.console.shows_progress(), label, size, |it| job(&mut CountedReader(reader, it)))
            .map_err(|cause| Failure::reading(&self.name, &cause))
    }

    pub fn show(&self, report: &Report) {
        self.console.report(report, |_| {
            let bytes = self.kept.clone().or_else(|| files::read(self.path).ok())?;
            let declared = declared_encoding(&bytes);
            text::decode(&self.name, bytes, declared).ok().map(|(text, _)| as_counted(text).into())
        });
    }
}

/// With the lines that findings count. To the XML reader a lone CR is a character like any other.
fn as_counted(text: String) -> String {
    let has_lone = memchr::memchr_iter(b'\r', text.as_bytes()).any(|at| text.as_bytes().get(at + 1) != Some(&b'\n'));
    if has_lone { text.replace('\r', " ") } else { text }
}

/// The encoding in the XML declaration, where that is readable as ASCII.
fn declared_encoding(bytes: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let start = String::from_utf8_lossy(bytes[..bytes.len().min(200)].strip_prefix(b"<?xml")?);
    let label = start.split_once("?>")?.0.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    encoding_rs::Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible())
}
