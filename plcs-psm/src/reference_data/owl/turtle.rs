//! Turtle.

use oxttl::TurtleParser;

use super::parsed::Parsed;

pub(super) fn parse(text: &str, base: &str) -> Result<Parsed, String> {
    let mut parser = TurtleParser::new().with_base_iri(base).map_err(|error| error.to_string())?.for_slice(text);
    let triples = parser
        .by_ref()
        .collect::<Result<_, _>>()
        .map_err(|error| format!("line {}: not valid Turtle: {}", error.location().start.line + 1, error.message()))?;
    let mut prefixes: Vec<_> = parser.prefixes().map(|(prefix, iri)| (prefix.to_owned(), iri.to_owned())).collect();
    // They come out of a hash table, and the first of two that fit is the one that records are written with.
    prefixes.sort();
    Ok(Parsed { triples, prefixes })
}
