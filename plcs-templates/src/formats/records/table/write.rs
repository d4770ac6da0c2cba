//! Writes CSV that `build` reads back: records of one template, or a blank table for it.

use std::borrow::Cow;
use std::io::{self, Write};

use super::literal;
use crate::api::records::Raw;
use crate::formats::records::numbers;
use crate::formats::terms::is_given_as_term;
use crate::runtime::definition::{Definition, Type};
use crate::runtime::definition::{Field, Shape};

/// Gathers the rows, as the header depends on all of them.
pub(crate) struct TableWriter {
    template: &'static Definition,
    /// Every path that a record has used. The first is the record itself.
    paths: Vec<UsedPath>,
    /// The cells of each row, by path.
    rows: Vec<Vec<(usize, Box<str>)>>,
}

#[derive(Default)]
struct UsedPath {
    is_column: bool,
    members: Vec<(String, usize)>,
    items: Vec<usize>,
}

impl TableWriter {
    pub fn new(template: &'static Definition) -> Self {
        Self { template, paths: vec![UsedPath::default()], rows: Vec::new() }
    }

    pub fn add(&mut self, record: &Raw<'_>) {
        let mut row = Vec::new();
        self.flatten(record, 0, &mut row);
        self.rows.push(row);
    }

    pub fn finish(self, out: &mut dyn Write) -> io::Result<()> {
        if self.rows.is_empty() {
            return blank_table(self.template, out);
        }
        let (mut header, mut places) = (Vec::new(), vec![0; self.paths.len()]);
        self.name_columns(0, "", &mut header, &mut places);
        let texts = self.rows.iter().flatten().map(|(_, cell)| &**cell);
        let mut writer = start(out, &header, texts)?;
        for row in &self.rows {
            let mut cells = vec![""; header.len()];
            row.iter().for_each(|(path, cell)| cells[places[*path]] = cell);
            writer.write_record(cells).map_err(into_io)?;
        }
        writer.flush()
    }

    fn flatten(&mut self, value: &Raw<'_>, path: usize, row: &mut Vec<(usize, Box<str>)>) {
        let cell = match value {
            Raw::Null => return,
            Raw::Boolean(value) => value.to_string(),
            Raw::Integer(value) => value.to_string(),
            Raw::TooLarge(value) => value.to_string(),
            Raw::Real(value) => numbers::spell(*value),
            Raw::Text(text) => literal::escape(text).into_owned(),
            Raw::Map(entries) if entries.is_empty() => literal::EMPTY_RECORD.into(),
            Raw::Map(entries) => return self.flatten_members(entries, path, row),
            Raw::List(items) => {
                for (index, item) in items.iter().enumerate() {
                    if index == self.paths[path].items.len() {
                        let new = self.new_path();
                        self.paths[path].items.push(new);
                    }
                    self.flatten(item, self.paths[path].items[index], row);
                }
                return;
            }
        };
        self.paths[path].is_column = true;
        row.push((path, cell.into()));
    }

    fn flatten_members(&mut self, entries: &[(Cow<'_, str>, Raw<'_>)], path: usize, row: &mut Vec<(usize, Box<str>)>) {
        // A new member goes after the one before it, which keeps the template's order.
        let mut next = 0;
        for (name, value) in entries {
            let index = self.paths[path].members.iter().position(|(known, _)| known == name).unwrap_or_else(|| {
                let new = self.new_path();
                self.paths[path].members.insert(next, (name.to_string(), new));
                next
            });
            next = index + 1;
            self.flatten(value, self.paths[path].members[index].1, row);
        }
    }

    fn new_path(&mut self) -> usize {
        self.paths.push(UsedPath::default());
        self.paths.len() - 1
    }

    fn name_columns(&self, path: usize, name: &str, header: &mut Vec<String>, places: &mut [usize]) {
        let UsedPath { is_column, members, items } = &self.paths[path];
        if *is_column {
            places[path] = header.len();
            header.push(name.into());
        }
        for (member, inner) in members {
            self.name_columns(*inner, &joined(name, member), header, places);
        }
        let is_numbered = items.len() > 1 || *is_column || !members.is_empty();
        for (number, item) in (1..).zip(items) {
            let name = if is_numbered { format!("{name}.{number}") } else { name.into() };
            self.name_columns(*item, &name, header, places);
        }
    }
}

/// A header with a column for each property, and one row that names the template.
pub(crate) fn blank_table(template: &'static Definition, out: &mut dyn Write) -> io::Result<()> {
    let mut header = vec!["template".to_owned(), "key".to_owned()];
    for field in Shape::Template(template).fields() {
        blank_columns(field, "", &mut vec![template], &mut header);
    }
    let mut writer = start(out, &header, [template.name].into_iter())?;
    let row = [template.name].into_iter().chain(std::iter::repeat(""));
    writer.write_record(row.take(header.len())).map_err(into_io)?;
    writer.flush()
}

/// The fewest columns that can give a property: its shorthand, what its template requires, or else a key.
fn blank_columns(field: &Field, outer: &str, within: &mut Vec<&'static Definition>, header: &mut Vec<String>) {
    let name = joined(outer, field.name);
    match field.ty {
        Type::Template(template) if template.shorthand.is_none() => {
            let before = header.len();
            if !within.iter().any(|outer| outer.is(template)) {
                within.push(template);
                let required = Shape::Template(template).fields().iter().filter(|inner| inner.is_required());
                required.for_each(|inner| blank_columns(inner, &name, within, header));
                within.pop();
            }
            if header.len() == before {
                header.push(joined(&name, "ref"));
            }
        }
        // Only reference data can be given as a term.
        Type::Blocks(_, blocks) if !is_given_as_term(blocks) => {
            header.push(joined(&name, "ref"));
        }
        _ => header.push(name),
    }
}

/// Writes the header, after a byte-order mark if Excel would misread some text without one.
fn start<'a, 'o>(
    out: &'o mut dyn Write,
    header: &[String],
    mut texts: impl Iterator<Item = &'a str>,
) -> io::Result<csv::Writer<&'o mut dyn Write>> {
    if !header.iter().all(|name| name.is_ascii()) || !texts.all(str::is_ascii) {
        out.write_all("\u{FEFF}".as_bytes())?;
    }
    let mut writer = csv::Writer::from_writer(out);
    writer.write_record(header).map_err(into_io)?;
    Ok(writer)
}

fn joined(outer: &str, name: &str) -> String {
    if outer.is_empty() { name.into() } else { format!("{outer}.{name}") }
}

fn into_io(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(cause) => cause,
        other => io::Error::other(format!("{other:?}")),
    }
}
