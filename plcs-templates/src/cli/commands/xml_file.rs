//! A PLCS file that `check` or `extract` reads.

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
    /// What a pipe held, where a terminal will want to show lines of it.
    kept: Option<Vec<u8>>,
}

impl<'a> XmlFile<'a> {
    pub fn new(path: &'a Path, console: Console) -> Result<Self, Failure> {
        let kept = (console.is_terminal && files::size(path).is_none()).then(|| files::read(path)).transpose()?;
        Ok(Self { path, name: files::name(path), console, kept })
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
            text::decode(&self.name, bytes, declared).ok().map(|(text, _)| text.into())
        });
    }
}

/// The encoding in the XML declaration, where that is readable as ASCII.
fn declared_encoding(bytes: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let start = String::from_utf8_lossy(bytes[..bytes.len().min(200)].strip_prefix(b"<?xml")?);
    let label = start.split_once("?>")?.0.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    encoding_rs::Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible())
}
