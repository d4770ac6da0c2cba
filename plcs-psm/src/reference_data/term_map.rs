//! Reads term maps, which give terms the IRIs that a project's files must carry.

use std::path::Path;

use super::error::{ReferenceDataError, read_text};
use super::{Mapping, ReferenceData};

impl ReferenceData {
    /// Replaces the IRIs of terms by a project's official ones.
    ///
    /// Each line has a term and then its official IRI, separated by white space or a comma. Either may be
    /// `prefix:name` or a full IRI. Blank lines, and lines that begin with `#`, are passed over.
    ///
    /// Both names then mean one term. Files are written with the official IRI and read with either, and records and
    /// messages keep the first name. Ontologies may be loaded before or after. See [`unresolved`](Self::unresolved)
    /// for lines that came to nothing.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, a line does not have two terms, or the map is not one to one.
    pub fn load_term_map(&mut self, path: impl AsRef<Path>) -> Result<(), ReferenceDataError> {
        let path = path.as_ref();
        let mut mapped = self.clone();
        for (number, line) in (1..).zip(read_text(path)?.lines().map(str::trim)) {
            if !line.is_empty() && !line.starts_with('#') {
                let outcome = mapped.add_mapping(format!("{}: line {number}", path.display()), line);
                outcome.map_err(|why| ReferenceDataError::content(path, format!("line {number}: {why}")))?;
            }
        }
        *self = mapped;
        Ok(())
    }

    fn add_mapping(&mut self, source: String, line: &str) -> Result<(), String> {
        let mut cells: Vec<_> = line.split(',').map(str::trim).collect();
        if cells.len() != 2 || cells.iter().any(|cell| cell.contains(char::is_whitespace)) {
            cells = line.split_whitespace().collect();
        }
        let [ours, official] = cells[..] else {
            return Err("expected two columns: a term, then its official IRI".into());
        };
        // With a scheme in front, only the spelling is judged and not the prefix.
        let is_term = |cell: &str| cell.contains(':') && self.expand(&format!("urn:{cell}")).is_some();
        if let Some(cell) = [ours, official].into_iter().find(|cell| !is_term(cell)) {
            return Err(format!("`{}` is neither `prefix:name` nor an IRI", cell.escape_debug()));
        }
        let outcome = self.apply(ours, official).transpose()?.map(Ok);
        self.mappings.push(Mapping { source, ours: ours.to_owned(), official: official.to_owned(), outcome });
        Ok(())
    }
}
