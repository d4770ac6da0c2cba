//! What the parsers of both syntaxes give.

use oxrdf::Triple;

/// What a file says, in either syntax.
pub(super) struct Parsed {
    pub triples: Vec<Triple>,
    pub prefixes: Vec<(String, String)>,
}

/// Whether IRIs and language tags must be valid.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rigour {
    Strict,
    Lenient,
}
