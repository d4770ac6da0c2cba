//! Turtle.

use oxttl::TurtleParser;

use super::parsed::{Parsed, Rigour};

pub(super) fn parse(text: &str, base: &str, rigour: Rigour) -> Result<Parsed, String> {
    let parser = TurtleParser::new().with_base_iri(base).map_err(|error| error.to_string())?;
    let mut parser = if rigour == Rigour::Lenient { parser.lenient() } else { parser }.for_slice(text);
    let triples = parser
        .by_ref()
        .collect::<Result<_, _>>()
        .map_err(|error| format!("line {}: not valid Turtle: {}", error.location().start.line + 1, error.message()))?;
    let mut prefixes: Vec<_> = parser.prefixes().map(|(prefix, iri)| (prefix.to_owned(), iri.to_owned())).collect();
    // They come out of a hash table, and the first of two that fit is the one that records are written with.
    prefixes.sort();
    Ok(Parsed { triples, prefixes })
}
