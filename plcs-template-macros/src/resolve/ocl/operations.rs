//! The names of OCL's operations and primitive types.

use crate::model::{Need, Path};

pub const ON_VALUES: [&str; 6] = ["size", "concat", "matches", "isA", "oclIsUndefined", "oclIsKindOf"];

pub const ON_COLLECTIONS: [&str; 7] = ["size", "isEmpty", "notEmpty", "includes", "excludes", "sum", "first"];

/// Each with its method in the run time.
pub const ITERATORS: [(&str, &str); 7] = [
    ("forAll", "for_all"),
    ("exists", "exists"),
    ("one", "one"),
    ("select", "select"),
    ("reject", "reject"),
    ("collect", "collect"),
    ("isUnique", "is_unique"),
];

pub fn primitive(path: &Path) -> Option<Need> {
    match path.bare()? {
        "Boolean" => Some(Need::Boolean),
        "Integer" => Some(Need::Integer),
        "Real" => Some(Need::Number),
        "String" => Some(Need::Text),
        _ => None,
    }
}

pub fn collection_operations() -> impl Iterator<Item = &'static str> {
    ON_COLLECTIONS.into_iter().chain(ITERATORS.map(|(name, _)| name))
}
