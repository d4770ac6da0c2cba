//! What a record says about one of its objects, beside the values: `$parts`, `$key`, `$extends` and `$verbatim`.

use std::sync::LazyLock;

use plcs_psm::model::{BlockSet, Count};
use plcs_psm::raw::{is_date_time, is_standard_date};

use crate::runtime::definition::{Field, KNOWN, Shape, Type};

/// What a directive's reference, and its identifiers, are read as.
pub(crate) static ANY_OBJECT: Field = Field {
    index: u16::MAX,
    name: "ref",
    count: Count { min: 1, max: 1 },
    ty: Type::Blocks(None, &BlockSet::ALL),
    has_default: false,
};
pub(crate) static PART_ID: LazyLock<Field> = LazyLock::new(|| Field {
    name: "id",
    count: Count { min: 0, max: Count::UNBOUNDED },
    ty: Type::Blocks(None, KNOWN.identifier.family()),
    ..ANY_OBJECT
});

/// `V` is a value of a record, or of an instance.
#[derive(Clone)]
pub(crate) struct Directive<V> {
    /// The private part that makes the object, such as `part.version`. Empty for the object of a block record.
    pub part: Box<str>,
    /// The key by which other records refer to it.
    pub key: Option<Box<str>>,
    /// The object that it is, which another record has made.
    pub same_as: Option<V>,
    /// Whether it is made anew, and takes its values as they are written.
    pub is_verbatim: bool,
    /// Its identifiers, beside those that the template gives it.
    pub ids: Vec<V>,
}

impl<V> Default for Directive<V> {
    fn default() -> Self {
        Self { part: Box::default(), key: None, same_as: None, is_verbatim: false, ids: Vec::new() }
    }
}

impl Field {
    /// As [`admit`](Self::admit), but a verbatim record may refer to an object of any block, as a file may.
    pub fn admit_if(&self, is_verbatim: bool, shape: Shape, port: Option<u16>) -> Result<u16, String> {
        self.admit(shape, port).or_else(|why| {
            if is_verbatim && matches!(self.ty, Type::Blocks(..)) { ANY_OBJECT.admit(shape, port) } else { Err(why) }
        })
    }
}

/// Whether a text is an `xsd:dateTime` that would lose something, or be refused, as a standard date.
pub(crate) fn is_odd_date(text: &str) -> bool {
    let year = text.split_once('-').filter(|(year, _)| year.len() == 4).and_then(|(year, _)| year.parse::<u16>().ok());
    let fraction = text.split_once('.').map_or("", |(_, rest)| rest.trim_start_matches('0'));
    let is_ordinary =
        year.is_some_and(|it| (2..9999).contains(&it)) && !fraction.starts_with(|it: char| it.is_ascii_digit());
    let is_standard = || is_standard_date(text) && !text.contains("T24");
    !is_ordinary && !is_standard() && is_date_time(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_is_odd_if_utc_seconds_cannot_say_it() {
        for text in [
            "2024-03-05T14:30:00.5Z",
            "12024-03-05T14:30:00Z",
            "-0044-03-15T12:00:00Z",
            "9999-12-31T23:00:00-05:00",
            "9999-12-31T24:00:00Z",
        ] {
            assert!(is_odd_date(text), "{text}");
        }
        for text in [
            "2024-03-05T14:30:00Z",
            "2024-03-05T14:30:00.000+01:00",
            "2024-03-05T14:30:00",
            "9999-12-31T23:59:59Z",
            "soon",
        ] {
            assert!(!is_odd_date(text), "{text}");
        }
    }
}
