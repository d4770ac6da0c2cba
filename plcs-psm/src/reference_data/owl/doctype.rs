//! The entities of an ontology's DOCTYPE. The RDF parser knows neither single quotes nor comments there, and expands
//! without bound, so it is given a plain DOCTYPE in place of the file's.

use foldhash::{HashMap, HashSet};
use quick_xml::escape::{escape, resolve_xml_entity, unescape_with};

use crate::limits;

/// Ontologies use entities to shorten namespaces, so they must be allowed, but none needs more bytes than this.
const ENTITY: usize = 2_048;
/// How far one entity may lead to another that is declared after it.
const FORWARD: usize = 8;

/// Each entity by name, fully expanded.
#[derive(Default)]
pub(super) struct Entities<'a>(HashMap<&'a str, String>);

impl<'a> Entities<'a> {
    /// The entities that `text` declares, and what follows its DOCTYPE.
    pub fn read(text: &'a str) -> Result<(Self, &'a str), String> {
        let Some((declared, rest)) = declarations(text) else { return Ok((Self::default(), text)) };
        // Of two declarations of one name, the first holds.
        let mut seen = HashSet::default();
        let mut waiting: Vec<_> = declared.into_iter().filter(|&(name, _)| seen.insert(name)).collect();
        let mut entities = Self::default();
        for _ in 0..FORWARD {
            for (name, value) in std::mem::take(&mut waiting) {
                let expanded = entities.expand(&value[..value.floor_char_boundary(ENTITY)]);
                if value.len().max(expanded.as_ref().map_or(0, String::len)) > ENTITY {
                    return Err(format!("an entity could expand past the limit of {ENTITY} bytes"));
                }
                match expanded {
                    Some(expanded) => drop(entities.0.insert(name, expanded)),
                    None => waiting.push((name, value)),
                }
            }
        }
        let longest = entities.0.values().map(String::len).max().unwrap_or(0);
        if rest.matches('&').count().saturating_mul(longest) > text.len().saturating_mul(32) + limits::TEXT {
            return Err("its entities could expand past the limit of 32 times its size".to_owned());
        }
        Ok((entities, rest))
    }

    /// `None` if `text` uses an unknown entity.
    pub fn expand(&self, text: &str) -> Option<String> {
        let resolve = |name: &str| resolve_xml_entity(name).or_else(|| self.0.get(name).map(String::as_str));
        unescape_with(text, resolve).ok().map(Into::into)
    }

    /// A DOCTYPE of one line that declares them.
    pub fn doctype(&self) -> String {
        let declare =
            |(name, value): (_, &String)| format!("<!ENTITY {name} \"{}\">", escape(value).replace('\n', "&#10;"));
        format!("<!DOCTYPE RDF [{}]>", self.0.iter().map(declare).collect::<String>())
    }
}

/// The name and the value of each internal entity, and what follows the DOCTYPE. `None` if there is no whole one.
fn declarations(text: &str) -> Option<(Vec<(&str, &str)>, &str)> {
    let mut rest = text.trim_start();
    while let Some(after) = after_remark(rest) {
        rest = after.trim_start();
    }
    let (keyword, mut rest) = rest.split_at_checked("<!DOCTYPE".len())?;
    keyword.eq_ignore_ascii_case("<!DOCTYPE").then_some(())?;

    let (mut found, mut is_in_subset) = (Vec::new(), false);
    loop {
        rest = &rest[rest.find(['<', '>', '[', ']', '"', '\''])?..];
        found.extend(entity(rest));
        rest = match rest.as_bytes()[0] {
            b'>' if !is_in_subset => return Some((found, &rest[1..])),
            b'"' | b'\'' => quoted(rest)?.1,
            b'<' if rest.starts_with("<!--") || rest.starts_with("<?") => after_remark(rest)?,
            mark => {
                is_in_subset = mark != b']';
                &rest[1..]
            }
        };
    }
}

/// What follows the comment or the processing instruction that `text` begins with.
fn after_remark(text: &str) -> Option<&str> {
    let after = |(open, close)| Some(text.strip_prefix(open)?.split_once(close)?.1);
    [("<!--", "-->"), ("<?", "?>")].into_iter().find_map(after)
}

/// External entities and parameter entities have no quote after their first word, and so are none.
fn entity(text: &str) -> Option<(&str, &str)> {
    let rest = text.strip_prefix("<!ENTITY")?.trim_start();
    let (name, rest) = rest.split_at(rest.find(|it: char| it.is_whitespace() || "<>\"'".contains(it))?);
    Some((name, quoted(rest.trim_start())?.0)).filter(|_| !name.is_empty())
}

/// What stands in the quotes that `text` begins with, and what follows them.
fn quoted(text: &str) -> Option<(&str, &str)> {
    ['"', '\''].into_iter().find_map(|quote| text.strip_prefix(quote)?.split_once(quote))
}
