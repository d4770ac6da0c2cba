//! Reference data as a table with the columns `term`, `kind` and `parent`.

use plcs_psm::ReferenceData;
use plcs_psm::raw::TermKind;

use super::frame::Frame;
use super::grid::{Cell, Grid, Row};
use super::grids;
use super::header::{self, Vocabulary, fold};
use crate::api::jobs::{Finding, Severity};
use crate::formats::records::content::Content;
use crate::formats::records::findings::{error, warning};
use crate::formats::records::options::FileOptions;
use crate::formats::terms::{Names, is_bare_name};
use crate::runtime::messages::quoted;

const HEADERS: [&str; 3] = ["term", "kind", "parent"];
const RULE: &str = "term-table";

/// Declares the terms of every table in a file that has such a header, and returns the findings. If there is none, it
/// fails with why, and changes nothing.
pub(crate) fn load_term_table(
    file: &str,
    bytes: Vec<u8>,
    terms: &mut ReferenceData,
) -> Result<Vec<Finding>, Box<Finding>> {
    let (mut findings, vocabulary) = (Vec::new(), Vocabulary::of_headers(HEADERS));
    let content = Content::new(file, bytes, FileOptions::default(), &mut findings)?;
    let (mut tables, mut strangers) = (Vec::new(), Vec::new());
    for grid in grids::read(file, content, &vocabulary, FileOptions::default(), &mut findings)? {
        let location = grid.origin();
        match TermTable::new(grid, &vocabulary) {
            Some(table) => tables.push(table),
            None => strangers.push(location),
        }
    }
    let cause = "no row is a header with the columns `term`, `kind` and `parent`";
    if let ([], [first, ..]) = (&tables[..], &strangers[..]) {
        return Err(Box::new(error("header", first.clone(), cause.into())));
    }
    findings.extend(strangers.into_iter().map(|location| warning("sheet", location, format!("skipped, as {cause}"))));
    findings.extend(tables.iter().filter_map(TermTable::unread_columns));

    // Each row may use what any other declares, so each stage goes through them all.
    let mut rows: Vec<_> =
        tables.iter().flat_map(|table| table.frame.body().map(move |(_, row)| TermRow { table, row })).collect();
    let mut passes = |outcome: Result<(), Box<Finding>>| outcome.map_err(|fault| findings.push(*fault)).is_ok();
    rows.retain(|row| passes(row.declare_prefix(terms)));
    rows.retain(|row| passes(row.declare_term(terms)));
    let classes = Names::of(terms.known().filter(|&term| terms.kind(term) == Some(TermKind::Class)), terms);
    rows.retain(|row| passes(row.declare_parent(terms, &classes)));
    Ok(findings)
}

struct TermTable {
    frame: Frame,
    /// In the order of [`HEADERS`].
    columns: [u32; 3],
}

impl TermTable {
    fn new(grid: Grid, vocabulary: &Vocabulary) -> Option<Self> {
        let header = header::find(&grid, vocabulary)?.index;
        let frame = Frame::new(grid, header);
        let [term, kind, parent] =
            HEADERS.map(|name| frame.headers.iter().find(|it| fold(it.1) == name).map(|it| *it.0));
        Some(Self { columns: [term?, kind?, parent?], frame })
    }

    fn unread_columns(&self) -> Option<Finding> {
        let cells = self.frame.body().flat_map(|(_, row)| row.cells());
        let column = cells.map(|(column, _)| column).find(|column| !self.columns.contains(column))?;
        let message = "columns other than `term`, `kind` and `parent` have no effect".into();
        Some(warning(RULE, self.frame.at_header(Some(column)), message))
    }
}

#[derive(Clone, Copy)]
enum Part {
    Term,
    Kind,
    Parent,
}

struct TermRow<'a> {
    table: &'a TermTable,
    row: Row<'a>,
}

impl TermRow<'_> {
    fn declare_prefix(&self, terms: &mut ReferenceData) -> Result<(), Box<Finding>> {
        if self.kind()?.is_some() {
            return Ok(());
        }
        let (prefix, iri) = (self.text(Part::Term)?.trim_end_matches(':'), self.text(Part::Parent)?);
        if !is_prefix(prefix) {
            return Err(self.fault(Part::Term, format!("{} cannot be a prefix; give one word", quoted(prefix))));
        }
        let advice = "a prefix's `parent` is the start of its IRIs, such as https://example.com/acme#";
        let iri = terms.expand(iri).ok_or_else(|| self.fault(Part::Parent, advice.into()))?;
        let taken = |known| self.fault(Part::Term, format!("the prefix `{prefix}` already stands for {known}"));
        terms.add_prefix(prefix, &iri).map_err(taken)?;
        if iri.ends_with(char::is_alphanumeric) {
            let message = format!("`{prefix}:Name` will be {iri}Name; if that is not meant, end the IRI with # or /");
            return Err(Box::new(Finding { severity: Severity::Warning, ..*self.fault(Part::Parent, message) }));
        }
        Ok(())
    }

    fn declare_term(&self, terms: &mut ReferenceData) -> Result<(), Box<Finding>> {
        let Some(kind) = self.kind()? else { return Ok(()) };
        let term = terms.declare(&self.iri(Part::Term, self.text(Part::Term)?, terms)?, kind, None);
        let other = if kind == TermKind::Class { "an individual" } else { "a class" };
        match terms.kind(term) == Some(kind) {
            true => Ok(()),
            false => Err(self.fault(Part::Kind, format!("{} is already {other}", terms.compact(term)))),
        }
    }

    fn declare_parent(&self, terms: &mut ReferenceData, classes: &Names) -> Result<(), Box<Finding>> {
        let (Some(kind), mut parent) = (self.kind()?, self.text(Part::Parent)?) else { return Ok(()) };
        if parent.is_empty() {
            return Ok(());
        }
        if is_bare_name(parent) {
            parent = classes.resolve(parent, terms).map_err(|why| self.fault(Part::Parent, why))?;
        }
        let iri = self.iri(Part::Parent, parent, terms)?;
        if terms.find(&iri).and_then(|it| terms.kind(it)) == Some(TermKind::Individual) {
            return Err(
                self.fault(Part::Parent, format!("{parent} is an individual, and only a class can be a parent"))
            );
        }
        terms.declare(&self.iri(Part::Term, self.text(Part::Term)?, terms)?, kind, Some(&iri));
        Ok(())
    }

    /// `None` for a prefix.
    fn kind(&self) -> Result<Option<TermKind>, Box<Finding>> {
        let text = self.text(Part::Kind)?;
        match &*fold(text) {
            "class" => Ok(Some(TermKind::Class)),
            "individual" => Ok(Some(TermKind::Individual)),
            "prefix" => Ok(None),
            _ => Err(self.fault(Part::Kind, format!("expected class, individual or prefix, found {}", quoted(text)))),
        }
    }

    fn iri(&self, part: Part, text: &str, terms: &ReferenceData) -> Result<String, Box<Finding>> {
        terms.expand(text).ok_or_else(|| {
            let row = |prefix| format!("a row such as `{prefix}`, `prefix`, `https://example.com/{prefix}#`");
            let joined = Vec::from_iter(text.split_whitespace()).join("_");
            let advice = match text.split_once(':') {
                _ if terms.expand(&joined).is_some() => format!("it cannot hold spaces, so write {}", quoted(&joined)),
                Some((prefix, _)) if is_prefix(prefix) && terms.expand(&format!("{prefix}:a")).is_none() => {
                    format!("its prefix needs {}", row(prefix))
                }
                _ => format!("write a full IRI, or `acme:Oil_leak` with no spaces and add {}", row("acme")),
            };
            self.fault(part, format!("{} is not a term; {advice}", quoted(text)))
        })
    }

    fn text(&self, part: Part) -> Result<&str, Box<Finding>> {
        let cell = self.row.get(self.table.columns[part as usize]).unwrap_or(Cell::Text(""));
        cell.text().ok_or_else(|| self.fault(part, "the cell holds no text".into()))
    }

    fn fault(&self, part: Part, message: String) -> Box<Finding> {
        let location = self.table.frame.grid.location(self.row.number, Some(self.table.columns[part as usize]));
        Box::new(error(RULE, location, message))
    }
}

fn is_prefix(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|it| it.is_alphanumeric() || "_-.".contains(it))
}
