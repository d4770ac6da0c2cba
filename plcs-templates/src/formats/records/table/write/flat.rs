//! Records as rows. They are gathered first, as the header depends on all of them.

use std::borrow::Cow;

use crate::api::records::Raw;
use crate::formats::records::json::write_compact;
use crate::formats::records::table::header::DIRECTIVES;

pub(crate) struct FlatTable {
    /// Every path that a record has used. The first is the record itself.
    paths: Vec<UsedPath>,
    /// The cells of each row, by path.
    pub(super) rows: Vec<Vec<(usize, FlatCell)>>,
}

pub(super) enum FlatCell {
    Text(Box<str>),
    Real(f64),
    Integer(i128),
    Boolean(bool),
    /// An inline record that has no properties.
    EmptyRecord,
}

#[derive(Default)]
struct UsedPath {
    is_column: bool,
    members: Vec<(String, usize)>,
    items: Vec<usize>,
}

impl FlatTable {
    pub fn new() -> Self {
        Self { paths: vec![UsedPath::default()], rows: Vec::new() }
    }

    pub fn add(&mut self, record: &Raw<'_>) {
        let mut row = Vec::new();
        self.flatten(record, 0, &mut row);
        self.rows.push(row);
    }

    /// The header, and the column of each path.
    pub(super) fn columns(&self) -> (Vec<String>, Vec<usize>) {
        let (mut header, mut places) = (Vec::new(), vec![0; self.paths.len()]);
        self.name_columns(0, "", &mut header, &mut places);
        (header, places)
    }

    fn flatten(&mut self, value: &Raw<'_>, path: usize, row: &mut Vec<(usize, FlatCell)>) {
        let cell = match value {
            Raw::Null => return,
            &Raw::Boolean(value) => FlatCell::Boolean(value),
            &Raw::Integer(value) => FlatCell::Integer(value.into()),
            &Raw::TooLarge(value) => FlatCell::Integer(value.into()),
            &Raw::Real(value) => FlatCell::Real(value),
            Raw::Text(text) => FlatCell::Text((**text).into()),
            Raw::Map(entries) if entries.is_empty() => FlatCell::EmptyRecord,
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
        row.push((path, cell));
    }

    fn flatten_members(&mut self, entries: &[(Cow<'_, str>, Raw<'_>)], path: usize, row: &mut Vec<(usize, FlatCell)>) {
        let is_directive = |entry: &&(Cow<'_, str>, Raw<'_>)| entry.0.starts_with(DIRECTIVES);
        let directives = entries.iter().any(|it| is_directive(&it)).then(|| {
            let mut json = Vec::new();
            write_compact(&mut json, &Raw::Map(entries.iter().filter(is_directive).cloned().collect()));
            (DIRECTIVES.into(), Raw::Text(String::from_utf8_lossy(&json).into_owned().into()))
        });
        // A new member goes after the one before it, which keeps the template's order.
        let mut next = 0;
        for (name, value) in entries.iter().filter(|it| !is_directive(it)).chain(&directives) {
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
            let name = if name.is_empty() { member.clone() } else { format!("{name}.{member}") };
            self.name_columns(*inner, &name, header, places);
        }
        let is_numbered = items.len() > 1 || *is_column || !members.is_empty();
        for (number, item) in (1..).zip(items) {
            let name = if is_numbered { format!("{name}.{number}") } else { name.into() };
            self.name_columns(*item, &name, header, places);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_directives_of_each_record_share_one_cell() {
        let mut table = FlatTable::new();
        table.add(&serde_json::from_str(r#"{"$a": [1], "item": {"id": "x", "$b": true}, "$c": "d"}"#).unwrap());
        assert_eq!(table.columns().0, ["item.id", "item.$", "$"]);
        assert!(matches!(&table.rows[0][2].1, FlatCell::Text(json) if &**json == r#"{"$a":[1],"$c":"d"}"#));
    }
}
