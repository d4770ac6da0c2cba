//! Records in tables, where a row is a record and a column is a property path.
//!
//! `delimited` and `workbook` turn a file into grids of cells. A `sheet` finds its `header` in one, works out where
//! its `columns` go for each kind of row, and learns the `habits` of each. `rows` then makes the records.

mod columns;
mod delimited;
mod grid;
mod habits;
pub(crate) mod header;
mod literal;
mod number_format;
mod rows;
mod sheet;
mod workbook;
pub(crate) mod write;

use super::findings::{error, warning, whole};
use super::options::{InputFormat, ReadOptions};
use crate::api::jobs::Event;
use crate::api::jobs::{Finding, Location};
use grid::Grid;
use header::Vocabulary;
use sheet::Sheet;

/// The tables of one file. A record's position counts the rows before it, over all of them.
pub(super) struct Tables<'a> {
    file: String,
    findings: Vec<Finding>,
    /// Each with the position of its first row.
    sheets: Vec<(u64, Sheet<'a>)>,
    extent: u64,
}

impl<'a> Tables<'a> {
    pub fn from_text(
        file: &str,
        text: &str,
        format: InputFormat,
        options: &'a ReadOptions<'a>,
    ) -> Result<Self, Box<Finding>> {
        let vocabulary = Vocabulary::new(options.registry);
        let named = options.delimiter.or((format == InputFormat::Tsv).then_some(b'\t'));
        let grid = delimited::read(file, text, named, &vocabulary)?;
        Ok(Self::new(file, vec![grid], Vec::new(), &vocabulary, options))
    }

    pub fn from_workbook(file: &str, bytes: &[u8], options: &'a ReadOptions<'a>) -> Result<Self, Box<Finding>> {
        let (grids, findings) = workbook::read(file, bytes, options.sheets)?;
        Ok(Self::new(file, grids, findings, &Vocabulary::new(options.registry), options))
    }

    fn new(
        file: &str,
        grids: Vec<Grid>,
        findings: Vec<Finding>,
        vocabulary: &Vocabulary,
        options: &'a ReadOptions<'a>,
    ) -> Self {
        let mut tables = Self { file: file.into(), findings, sheets: Vec::new(), extent: 0 };
        let mut strangers = Vec::new();
        for grid in grids.into_iter().filter(|grid| grid.len() > 0) {
            let location = grid.origin();
            match Sheet::new(grid, vocabulary, options) {
                Some(sheet) => {
                    let rows = sheet.grid.len() as u64;
                    tables.sheets.push((tables.extent, sheet));
                    tables.extent += rows;
                }
                None => strangers.push(location),
            }
        }

        if tables.sheets.is_empty() && strangers.is_empty() {
            tables.findings.push(error("empty-input", whole(file), "the input has no cells to read".into()));
        }
        // Beside sheets of records, one without a header holds notes.
        let may_skip = !tables.sheets.is_empty() && options.sheets.is_empty();
        tables.findings.extend(strangers.into_iter().map(|location| {
            let cause = "no row is a header that names a template's properties";
            if may_skip {
                return warning("sheet", location, format!("skipped, as {cause}; --sheet names the sheets to read"));
            }
            let hint = if location.sheet.is_some() { "" } else { ", and --delimiter names what separates the cells" };
            error("header", location, format!("{cause}; `describe NAME --format csv` gives one{hint}"))
        }));
        tables
    }

    pub fn extent(&self) -> u64 {
        self.extent
    }

    pub fn read(&self, emit: &mut dyn FnMut(Event<'_>)) {
        self.findings.iter().for_each(|finding| emit(Event::Finding(finding.clone())));
        for (start, sheet) in &self.sheets {
            rows::read(sheet, *start, emit);
        }
    }

    pub fn locate(&self, position: u64, path: &str) -> Location {
        let sheet = self.sheets.iter().rfind(|(start, _)| *start <= position);
        sheet.map_or_else(|| whole(&self.file), |(start, sheet)| sheet.locate((position - start) as usize, path))
    }
}
