//! The tables of one file, as a source of records.

use super::grids;
use super::header::Vocabulary;
use super::mapped::MappedSheet;
use super::rows;
use super::sheet::Sheet;
use crate::api::jobs::{Event, Finding, Location};
use crate::formats::records::content::Content;
use crate::formats::records::findings::{error, warning, whole};
use crate::formats::records::options::ReadOptions;

/// A record's position counts the records before it, over all the tables.
pub(crate) struct Tables<'a> {
    file: String,
    findings: Vec<Finding>,
    /// Each with the position of its first record.
    tables: Vec<(u64, Table<'a>)>,
    extent: u64,
}

enum Table<'a> {
    Plain(Sheet<'a>),
    Mapped(MappedSheet<'a>),
}

impl<'a> Tables<'a> {
    pub(in crate::formats::records) fn new(
        file: &str,
        content: Content,
        options: &'a ReadOptions<'a>,
    ) -> Result<Self, Box<Finding>> {
        let (vocabulary, mut findings) = match &options.map {
            Some(map) => {
                (Vocabulary::of_headers(map.mentions.iter().map(|mention| &*mention.header)), map.warnings.clone())
            }
            None => (Vocabulary::new(options.registry).expecting(options.template), Vec::new()),
        };
        let grids = grids::read(file, content, &vocabulary, options.file, &mut findings)?;
        let is_alone = grids.len() == 1 || !options.file.sheets.is_empty();
        let (mut tables, mut extent, mut strangers) = (Vec::new(), 0, Vec::new());
        for grid in grids {
            let location = grid.origin();
            let table = match &options.map {
                Some(map) => MappedSheet::new(grid, map, &vocabulary, is_alone, options).map(Table::Mapped),
                None => Sheet::new(grid, &vocabulary, options).map(Table::Plain),
            };
            let records = match &table {
                Some(Table::Plain(sheet)) => sheet.records.len(),
                Some(Table::Mapped(sheet)) => sheet.extent(),
                None => 0,
            };
            strangers.extend(table.is_none().then_some(location));
            tables.extend(table.map(|table| (extent, table)));
            extent += records as u64;
        }

        // Beside sheets of records, one without a header holds notes.
        let may_skip = !tables.is_empty() && options.file.sheets.is_empty();
        findings.extend(strangers.into_iter().map(|location| headerless(location, may_skip, options)));
        Ok(Self { file: file.into(), findings, tables, extent })
    }

    pub fn extent(&self) -> u64 {
        self.extent
    }

    pub fn read(&self, emit: &mut dyn FnMut(Event<'_>)) {
        self.findings.iter().for_each(|finding| emit(Event::Finding(finding.clone())));
        for (start, table) in &self.tables {
            match table {
                Table::Plain(sheet) => rows::read(sheet, *start, emit),
                Table::Mapped(sheet) => sheet.read(*start, emit),
            }
        }
    }

    pub fn locate(&self, position: u64, path: &str) -> Location {
        match self.tables.iter().rfind(|(start, _)| *start <= position) {
            Some((start, Table::Plain(sheet))) => sheet.locate((position - start) as usize, path),
            Some((start, Table::Mapped(sheet))) => sheet.locate((position - start) as usize, path),
            None => whole(&self.file),
        }
    }
}

fn headerless(location: Location, may_skip: bool, options: &ReadOptions<'_>) -> Finding {
    let (cause, remedy) = match options.map {
        Some(_) => ("no row is a header with the columns that the map names", "`map TABLE` starts a map for one"),
        None => (
            "no row is a header that names a template's properties",
            "`describe NAME --format csv` gives one, --map reads a table with headers of its own",
        ),
    };
    if may_skip {
        return warning("sheet", location, format!("skipped, as {cause}; --sheet names the sheets to read"));
    }
    let hint = if location.sheet.is_some() { "" } else { ", and --delimiter names what separates the cells" };
    error("header", location, format!("{cause}; {remedy}{hint}"))
}
