//! The zip file that most workbooks are, for the parts of it that calamine does not give.

use std::io::{BufRead, BufReader, Cursor, Read};

use quick_xml::events::BytesStart;
use zip::ZipArchive;

/// Empty if the file is no zip file.
pub(super) struct Archive<'a>(Option<ZipArchive<Cursor<&'a [u8]>>>);

impl<'a> Archive<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self(bytes.starts_with(b"PK").then(|| ZipArchive::new(Cursor::new(bytes)).ok()).flatten())
    }

    pub fn has(&self, part: &str) -> bool {
        self.0.as_ref().is_some_and(|zip| zip.index_for_name(part).is_some())
    }

    pub fn names(&self) -> Vec<String> {
        self.0.iter().flat_map(|zip| zip.file_names().flatten()).map(Into::into).collect()
    }

    pub fn bytes(&mut self, part: &str) -> Option<Vec<u8>> {
        let mut bytes = Vec::new();
        self.0.as_mut()?.by_name(part).ok()?.read_to_end(&mut bytes).ok()?;
        Some(bytes)
    }

    pub fn xml(&mut self, part: &str) -> Option<quick_xml::Reader<impl BufRead>> {
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(self.0.as_mut()?.by_name(part).ok()?));
        reader.config_mut().expand_empty_elements = true;
        Some(reader)
    }
}

/// By its name without a prefix.
pub(super) fn attribute(element: &BytesStart<'_>, name: &str) -> Option<String> {
    let found = element.attributes().flatten().find(|it| it.key.local_name().as_ref() == name)?;
    quick_xml::escape::unescape(&found.value).ok().map(Into::into)
}

/// A zip file has each part's time twice. Some programs read the clock for each, and the zip crate refuses a part whose
/// times differ.
pub(super) fn align_times(bytes: &mut [u8]) {
    const IN_OWN_HEADER: usize = 10;
    const IN_DIRECTORY: usize = 12;
    const LENGTH: usize = 4;
    let Some(directory) = Archive::new(bytes).0.map(|zip| zip.metadata()) else { return };
    for entry in (0..directory.len()).filter_map(|index| directory.entry(index).ok()) {
        let place = |start: u64, offset: usize| {
            usize::try_from(start).ok()?.checked_add(offset).filter(|at| at.saturating_add(LENGTH) <= bytes.len())
        };
        if let (Some(from), Some(to)) =
            (place(entry.central_header_start(), IN_DIRECTORY), place(entry.header_start(), IN_OWN_HEADER))
        {
            bytes.copy_within(from..from + LENGTH, to);
        }
    }
}
