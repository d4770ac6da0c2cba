//! What the parsers of both syntaxes give.

use oxrdf::Triple;

/// What a file says, in either syntax.
pub(super) struct Parsed {
    pub triples: Vec<Triple>,
    pub prefixes: Vec<(String, String)>,
}
