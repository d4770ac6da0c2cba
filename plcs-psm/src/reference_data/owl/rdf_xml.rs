//! RDF/XML. Its parser takes a truncated file and expands entities without bound, so the XML is surveyed first.

use oxrdfxml::RdfXmlParser;
use quick_xml::events::{BytesStart, Event};

use super::doctype::Entities;
use super::parsed::{Parsed, Rigour};
use crate::limits;

/// On one element. The root of an ontology may declare many namespaces.
const ATTRIBUTES: usize = 1_000;

/// Turtle may begin with `<` too, but an IRI holds no white space, and an RDF root needs some for its namespace.
pub(super) fn is_xml(text: &str) -> bool {
    let first = text.trim_start().strip_prefix('<').and_then(|rest| rest.split('>').next());
    first.is_some_and(|tag| tag.starts_with(['?', '!']) || tag.contains(char::is_whitespace))
}

pub(super) fn parse(text: &str, base: &str, rigour: Rigour) -> Result<Parsed, String> {
    // The text has been decoded, so the encoding in its declaration no longer holds.
    let declaration = text.starts_with("<?xml ").then(|| text.split_once("?>")).flatten();
    let (entities, rest) = Entities::read(declaration.map_or(text, |(_, rest)| rest))?;
    let lines_before = text[..text.len() - rest.len()].matches('\n').count();
    // An empty language means none, but the parser takes it for a bad tag.
    let body = entities.doctype() + &rest.replace(r#"xml:lang="""#, "").replace("xml:lang=''", "");
    let refuse = |at: u64, why: String| {
        let line = lines_before + body.bytes().take(at as usize).filter(|&byte| byte == b'\n').count() + 1;
        format!("line {line}: not valid RDF/XML: {why}")
    };
    let mut reader = quick_xml::Reader::from_str(&body);
    let prefixes = survey(&mut reader, &entities).map_err(|why| refuse(reader.buffer_position(), why))?;
    let parser = RdfXmlParser::new().with_base_iri(base).map_err(|error| error.to_string())?;
    let mut parser = if rigour == Rigour::Lenient { parser.lenient() } else { parser }.for_slice(&body);
    let triples = parser.by_ref().collect::<Result<_, _>>();
    Ok(Parsed { triples: triples.map_err(|error| refuse(parser.buffer_position(), error.to_string()))?, prefixes })
}

/// Checks that there is one whole root, and returns the prefixes that it declares.
fn survey(reader: &mut quick_xml::Reader<&[u8]>, entities: &Entities<'_>) -> Result<Vec<(String, String)>, String> {
    reader.config_mut().expand_empty_elements = true;
    let (mut prefixes, mut depth, mut has_doctype) = (None, 0, false);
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
            Event::DocType(_) if std::mem::replace(&mut has_doctype, true) => {
                return Err("this DOCTYPE is broken, or out of place".to_owned());
            }
            Event::End(_) => depth -= 1,
            Event::Eof => return prefixes.filter(|_| depth == 0).ok_or_else(|| "the file is cut short".to_owned()),
            _ => {}
        }
    }
}

fn root_prefixes(root: &BytesStart, entities: &Entities<'_>) -> Result<Vec<(String, String)>, String> {
    if root.name().as_ref() == "Ontology" {
        return Err("this is OWL/XML; save the ontology as RDF/XML or Turtle".to_owned());
    }
    let declared = root.attributes().flatten().filter_map(|attribute| {
        Some((attribute.key.as_ref().strip_prefix("xmlns:")?.to_owned(), entities.expand(&attribute.value)?))
    });
    Ok(declared.collect())
}
