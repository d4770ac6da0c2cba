//! The names of OCL's operations and primitive types.

use crate::errors::{list, suggest};
use crate::model::{Base, Need, Path};

/// Each with how many arguments it takes.
const ON_VALUES: [(&str, usize); 12] = [
    ("size", 0),
    ("concat", 1),
    ("substring", 2),
    ("matches", 1),
    ("abs", 0),
    ("min", 1),
    ("max", 1),
    ("isA", 1),
    ("oclIsUndefined", 0),
    ("oclIsKindOf", 1),
    ("oclIsTypeOf", 1),
    ("oclAsType", 1),
];

const ON_COLLECTIONS: [(&str, usize); 10] = [
    ("size", 0),
    ("isEmpty", 0),
    ("notEmpty", 0),
    ("sum", 0),
    ("min", 0),
    ("max", 0),
    ("first", 0),
    ("last", 0),
    ("at", 1),
    ("asSet", 0),
];

/// Those that compare a collection's items with others: each with its method in the run time, and with whether it
/// takes one value, as against a collection.
pub const COMBINING: [(&str, &str, bool); 8] = [
    ("includes", "includes", true),
    ("excludes", "excludes", true),
    ("count", "count", true),
    ("including", "including", true),
    ("includesAll", "includes_all", false),
    ("excludesAll", "excludes_all", false),
    ("union", "union", false),
    ("intersection", "intersection", false),
];

/// Each with its method in the run time.
pub const ITERATORS: [(&str, &str); 11] = [
    ("forAll", "for_all"),
    ("exists", "exists"),
    ("one", "one"),
    ("any", "any"),
    ("select", "select"),
    ("reject", "reject"),
    ("collect", "collect"),
    ("isUnique", "is_unique"),
    ("sortedBy", "sorted_by"),
    ("groupBy", "group_by"),
    ("forAllConsecutive", "consecutive"),
];

pub fn primitive(path: &Path) -> Option<(Need, Base)> {
    match path.bare()? {
        "Boolean" => Some((Need::Boolean, Base::Boolean)),
        "Integer" => Some((Need::Integer, Base::Integer)),
        "Real" => Some((Need::Number, Base::Real)),
        "String" => Some((Need::Text, Base::Text)),
        _ => None,
    }
}

pub fn all() -> impl Iterator<Item = &'static str> {
    let counted = ON_VALUES.iter().chain(&ON_COLLECTIONS).map(|it| it.0);
    counted.chain(COMBINING.iter().map(|it| it.0)).chain(ITERATORS.iter().map(|it| it.0)).chain(["allInstances"])
}

pub fn is_on_values(name: &str) -> bool {
    ON_VALUES.iter().any(|(known, _)| *known == name)
}

/// What to say of an operation that is unknown, has the wrong arguments, or needs the other of `.` and `->`.
pub fn misuse(name: &str, is_after_arrow: bool) -> String {
    let unary = COMBINING.iter().map(|it| it.0).chain(ITERATORS.iter().map(|it| it.0)).map(|name| (name, 1));
    let on_collections: Vec<_> = ON_COLLECTIONS.into_iter().chain(unary).collect();
    let (own, others, elsewhere) = match is_after_arrow {
        true => (&on_collections[..], &ON_VALUES[..], "one value; write `."),
        false => (&ON_VALUES[..], &on_collections[..], "a collection; write `->"),
    };
    let arguments = |table: &[(&str, usize)]| table.iter().find(|(known, _)| *known == name).map(|&(_, count)| count);
    match (arguments(own), arguments(others)) {
        (Some(count), _) => format!("`{name}` takes {}", ["no argument", "one argument", "two arguments"][count]),
        (_, Some(_)) => format!("`{name}` works on {elsewhere}{name}`"),
        _ => {
            let names = || own.iter().map(|&(name, _)| name);
            let hint = Some(suggest(name, names())).filter(|hint| !hint.is_empty());
            let hint = hint.unwrap_or_else(|| format!("; expected {}", list(names(), "or")));
            format!("the operation `{name}` is not supported{hint}")
        }
    }
}
