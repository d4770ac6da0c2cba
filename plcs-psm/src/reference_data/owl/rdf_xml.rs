//! RDF/XML. Its parser takes a truncated file and expands entities without bound, so the XML is surveyed first.

use foldhash::HashMap;
use oxrdfxml::RdfXmlParser;
use quick_xml::escape::{resolve_xml_entity, unescape_with};
use quick_xml::events::{BytesStart, Event};

use super::parsed::Parsed;
use crate::limits;

/// Ontologies use entities to shorten namespaces, so they must be allowed, but none needs more bytes than this.
const ENTITY: usize = 2_048;
/// On one element. The root of an ontology may declare many namespaces.
const ATTRIBUTES: usize = 1_000;

/// Turtle may begin with `<` too, but an IRI holds no white space, and an RDF root needs some for its namespace.
pub(super) fn is_xml(text: &str) -> bool {
    let first = text.trim_start().strip_prefix('<').and_then(|rest| rest.split('>').next());
    first.is_some_and(|tag| tag.starts_with(['?', '!']) || tag.contains(char::is_whitespace))
}

pub(super) fn parse(text: &str, base: &str) -> Result<Parsed, String> {
    // The text has been decoded, so the encoding in its declaration no longer holds.
    let declaration = text.starts_with("<?xml ").then(|| text.find("?>")).flatten();
    let start = declaration.map_or(0, |end| end + "?>".len());
    let body = &text[start..];
    let refuse = |at: u64, why: String| {
        let line = text.bytes().take(start + at as usize).filter(|&byte| byte == b'\n').count() + 1;
        format!("line {line}: not valid RDF/XML: {why}")
    };
    let entities = entities(body)?;
    let mut reader = quick_xml::Reader::from_str(body);
    let prefixes = survey(&mut reader, &entities).map_err(|why| refuse(reader.buffer_position(), why))?;
    let mut parser = RdfXmlParser::new().with_base_iri(base).map_err(|error| error.to_string())?.for_slice(body);
    let triples = parser.by_ref().collect::<Result<_, _>>();
    Ok(Parsed { triples: triples.map_err(|error| refuse(parser.buffer_position(), error.to_string()))?, prefixes })
}

/// The entities that `text` declares, unless they could expand out of all proportion.
fn entities(text: &str) -> Result<HashMap<&str, String>, String> {
    let mut entities = HashMap::default();
    let mut longest = 0;
    for declaration in text.split('<').filter_map(|markup| markup.strip_prefix("!ENTITY")) {
        longest = longest.max(declaration.len() + declaration.matches('&').count() * longest);
        if longest > ENTITY {
            return Err(format!("an entity could expand past the limit of {ENTITY} bytes"));
        }
        if let (Some(name), Some(value)) = (declaration.split_whitespace().next(), declaration.split('"').nth(1)) {
            entities.insert(name, expand(value, &entities).unwrap_or_default());
        }
    }
    if text.matches('&').count().saturating_mul(longest) > text.len().saturating_mul(32) + limits::TEXT {
        return Err("its entities could expand past the limit of 32 times its size".to_owned());
    }
    Ok(entities)
}

fn expand(text: &str, entities: &HashMap<&str, String>) -> Option<String> {
    let resolve = |name: &str| resolve_xml_entity(name).or_else(|| entities.get(name).map(String::as_str));
    unescape_with(text, resolve).ok().map(Into::into)
}

/// Checks that there is one whole root, and returns the prefixes that it declares.
fn survey(
    reader: &mut quick_xml::Reader<&[u8]>,
    entities: &HashMap<&str, String>,
) -> Result<Vec<(String, String)>, String> {
    reader.config_mut().expand_empty_elements = true;
    let (mut prefixes, mut depth) = (None, 0);
    loop {
        match reader.read_event().map_err(|error| error.to_string())? {
            Event::Start(_) if depth == limits::DEPTH => {
                return Err(format!("elements are nested deeper than the limit of {depth}"));
            }
            Event::Start(tag) if tag.attributes().with_checks(false).nth(ATTRIBUTES).is_some() => {
                return Err(format!("an element has more attributes than the limit of {ATTRIBUTES}"));
            }
            Event::Start(tag) => {
                if depth == 0 && prefixes.replace(root_prefixes(&tag, entities)?).is_some() {
                    return Err("the file has a second root".to_owned());
                }
                depth += 1;
            }
            Event::End(_) => depth -= 1,
            Event::Eof => return prefixes.filter(|_| depth == 0).ok_or_else(|| "the file is cut short".to_owned()),
            _ => {}
        }
    }
}

fn root_prefixes(root: &BytesStart, entities: &HashMap<&str, String>) -> Result<Vec<(String, String)>, String> {
    if root.name().as_ref() == "Ontology" {
        return Err("this is OWL/XML; save the ontology as RDF/XML or Turtle".to_owned());
    }
    let declared = root.attributes().flatten().filter_map(|attribute| {
        Some((attribute.key.as_ref().strip_prefix("xmlns:")?.to_owned(), expand(&attribute.value, entities)?))
    });
    Ok(declared.collect())
}
