//! Turtle.

use std::borrow::Cow;

use oxttl::TurtleParser;

use super::parsed::{Parsed, Rigour};

pub(super) fn parse(text: &str, base: &str, rigour: Rigour) -> Result<Parsed, String> {
    let parser = TurtleParser::new().with_base_iri(base).map_err(|error| error.to_string())?;
    let (parser, text) = match rigour {
        Rigour::Strict => (parser, Cow::Borrowed(text)),
        Rigour::Lenient => (parser.lenient(), with_hyphens_in_tags(text).into()),
    };
    let mut parser = parser.for_slice(&*text);
    let triples = parser
        .by_ref()
        .collect::<Result<_, _>>()
        .map_err(|error| format!("line {}: not valid Turtle: {}", error.location().start.line + 1, error.message()))?;
    let mut prefixes: Vec<_> = parser.prefixes().map(|(prefix, iri)| (prefix.to_owned(), iri.to_owned())).collect();
    // They come out of a hash table, and the first of two that fit is the one that records are written with.
    prefixes.sort();
    Ok(Parsed { triples, prefixes })
}

/// `"colour"@en_GB` stops even the lenient parser. No IRI can hold the quote, so none is changed.
fn with_hyphens_in_tags(text: &str) -> String {
    let mut pieces = text.split("\"@");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |mended, piece| {
        let (tag, rest) =
            piece.split_at(piece.bytes().take_while(|it| it.is_ascii_alphabetic() || *it == b'_').count());
        mended + "\"@" + &tag.replace('_', "-") + rest
    })
}
