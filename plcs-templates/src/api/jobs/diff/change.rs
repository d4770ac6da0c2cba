//! The outcome of a comparison, as values, as text and as JSON.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::api::jobs::report::Report;
use crate::api::records::Raw;

/// What differs between two files. It displays as `plcs diff` prints it, and serialises as its JSON.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diff {
    /// The instances of templates, and then any other objects. There are none just when the files say the same.
    pub changes: Vec<Change>,
    /// The warnings from reading the two files.
    pub report: Report,
}

/// One instance, or one object that no template explains.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Change {
    /// What has become of it.
    pub kind: ChangeKind,
    /// Its template, or its block.
    pub type_name: &'static str,
    /// Whether `type_name` is that of a template.
    pub is_instance: bool,
    /// Its first identifiers, or else those of what it is about.
    pub names: Vec<String>,
    /// Where the old file has it.
    pub old_line: Option<u64>,
    /// Where the new file has it.
    pub new_line: Option<u64>,
    /// The properties that differ. For what is added or removed, that is all of them.
    pub properties: Vec<PropertyChange>,
}

/// What has become of an instance or an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ChangeKind {
    /// Only the new file has it.
    Added,
    /// Only the old file has it.
    Removed,
    /// Both have it, with different values.
    Changed,
}

/// The two values of one property. One that is the template's default counts as absent.
#[derive(Clone, Debug, PartialEq)]
pub struct PropertyChange {
    pub(super) name: String,
    pub(super) values: [Option<Raw<'static>>; 2],
}

impl PropertyChange {
    /// Its name in records.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its value in the old file, as a record has it.
    pub fn old_value(&self) -> Option<String> {
        self.values[0].as_ref().map(Raw::to_string)
    }

    /// Its value in the new file, as a record has it.
    pub fn new_value(&self) -> Option<String> {
        self.values[1].as_ref().map(Raw::to_string)
    }
}

impl fmt::Display for ChangeKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Added => "added",
            Self::Removed => "removed",
            Self::Changed => "changed",
        })
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.kind, self.type_name)?;
        self.names.iter().try_for_each(|name| write!(f, " {name:?}"))?;
        let lines: Vec<_> = self.old_line.iter().chain(&self.new_line).map(u64::to_string).collect();
        write!(f, " (line {})", lines.join(" -> "))?;
        for PropertyChange { name, values } in &self.properties {
            let shown = values.iter().filter(|it| it.is_some() || self.kind == ChangeKind::Changed);
            let shown: Vec<_> = shown.map(|it| it.as_ref().map_or_else(|| "none".into(), Raw::to_string)).collect();
            write!(f, "\n  {name}: {}", shown.join(" -> "))?;
        }
        Ok(())
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.changes.iter().try_for_each(|change| writeln!(f, "{change}"))
    }
}

// docs/command-line.md promises this form. Members may be added, but none may change.
impl Serialize for Diff {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let changes = Raw::List(self.changes.iter().map(Change::to_raw).collect());
        Raw::map([("version", Raw::Integer(1)), ("changes", changes)]).serialize(serializer)
    }
}

impl Change {
    fn to_raw(&self) -> Raw<'_> {
        let line = |line: Option<u64>| line.map_or(Raw::Null, |it| Raw::Integer(it.cast_signed()));
        let properties = self.properties.iter().map(|PropertyChange { name, values }| {
            let [old, new] = values.clone().map(|it| it.unwrap_or(Raw::Null));
            Raw::map([("name", Raw::Text(name.into())), ("old", old), ("new", new)])
        });
        Raw::map([
            ("kind", Raw::Text(self.kind.to_string().into())),
            (if self.is_instance { "template" } else { "block" }, Raw::Text(self.type_name.into())),
            ("names", Raw::List(self.names.iter().map(|it| Raw::Text(it.into())).collect())),
            ("oldLine", line(self.old_line)),
            ("newLine", line(self.new_line)),
            ("properties", Raw::List(properties.collect())),
        ])
    }
}
