//! The inside of a start tag. quick-xml's own attributes take too much on trust: missing spaces, `<`, and any name.

use std::ops::Range;

use super::characters::{Context, NAME, decode, is};
use super::namespaces::Namespaces;
use crate::lexical::{is_name, is_space, trim};
use crate::limits;
use crate::shown::Shown;
use crate::xml::read::batch::{Attribute, Flaw, Key, Namespace, Span, Start, Tokens};

/// A name as it is written.
pub(super) struct Name {
    pub range: Range<usize>,
    /// Where its local part begins.
    local: usize,
}

impl Name {
    fn prefix<'a>(&self, text: &'a str) -> Option<&'a str> {
        (self.local > self.range.start).then(|| &text[self.range.start..self.local - 1])
    }
}

/// An attribute as it is written.
pub(super) struct Written {
    pub name: Name,
    pub value: Range<usize>,
}

/// Moves through a tag.
pub(super) struct Scanner<'a> {
    /// The batch's text, up to the tag's `>` or `/>`.
    pub text: &'a str,
    pub at: usize,
}

impl Scanner<'_> {
    fn skip(&mut self, passes: impl Fn(u8) -> bool) -> Option<u8> {
        let rest = &self.text.as_bytes()[self.at..];
        let length = rest.iter().position(|&byte| !passes(byte)).unwrap_or(rest.len());
        self.at += length;
        rest.get(length).copied()
    }

    pub fn name(&mut self) -> Result<Name, Flaw> {
        let start = self.at;
        let next = self.skip(|byte| is(NAME, byte));
        let begins_well = self.at > start && self.text.as_bytes()[start] >= b'A';
        if begins_well && next.is_none_or(|byte| byte == b'=' || is_space(byte)) {
            return Ok(Name { range: start..self.at, local: start });
        }
        let name = Scanner { text: self.text, at: self.at }.unusual_name(start)?;
        self.at = name.range.end;
        Ok(name)
    }

    /// A name with a prefix or with more than ASCII, or no name at all.
    fn unusual_name(mut self, start: usize) -> Result<Name, Flaw> {
        let colon = self.skip(|byte| !matches!(byte, b':' | b'=') && !is_space(byte)).filter(|&byte| byte == b':');
        let local = colon.map_or(start, |_| self.at + 1);
        self.skip(|byte| byte != b'=' && !is_space(byte));
        let name = Name { range: start..self.at, local };
        if is_name(&self.text[local..self.at]) && name.prefix(self.text).is_none_or(is_name) {
            return Ok(name);
        }
        Err(match &self.text[start..self.at] {
            "" => Flaw::malformed(start, "a name is missing here; `<` in text must be written `&lt;`"),
            written => Flaw::malformed(start, format!("`{}` is not an XML name", Shown(written))),
        })
    }

    pub fn attribute(&mut self) -> Result<Option<Written>, Flaw> {
        let before = self.at;
        if self.skip(is_space).is_none() {
            return Ok(None);
        }
        if self.at == before {
            return Err(Flaw::malformed(before, "a space or the end of the tag is missing here"));
        }
        let name = self.name()?;
        let has_equals = self.skip(is_space) == Some(b'=');
        self.at += usize::from(has_equals);
        let (true, Some(quote @ (b'"' | b'\''))) = (has_equals, self.skip(is_space)) else {
            return Err(no_value(self.text, name.range));
        };
        self.at += 1;
        let start = self.at;
        if self.skip(|byte| byte != quote).is_none() {
            return Err(no_value(self.text, name.range));
        }
        self.at += 1;
        Ok(Some(Written { name, value: start..self.at - 1 }))
    }
}

#[cold]
fn no_value(text: &str, name: Range<usize>) -> Flaw {
    Flaw::malformed(name.start, format!("the attribute `{}` needs `=` and a value in quotes", Shown(&text[name])))
}

/// Reads a start tag, from its `<` at `at` to the end of `text`. Returns it with its name as written.
pub(super) fn start<'a>(
    text: &'a str,
    at: usize,
    depth: usize,
    namespaces: &mut Namespaces,
    out: &mut Tokens,
) -> Result<(Start, &'a str), Flaw> {
    let mut scanner = Scanner { text, at: at + 1 };
    let name = scanner.name()?;
    let first = out.attributes.len();
    let (mut count, mut has_prefixes) = (0, false);
    while let Some(written) = scanner.attribute()? {
        count += 1;
        if count > limits::ATTRIBUTES {
            let most = limits::ATTRIBUTES;
            return Err(Flaw::limit(at, format!("the element has more attributes than the limit of {most}")));
        }
        if written.value.len() > limits::TEXT {
            return Err(Flaw::too_long(at, "an attribute"));
        }
        let (value, is_flawed) = value(text, written.value.clone(), at, out);
        let spelt = &text[written.name.range.clone()];
        let key = match (spelt, written.name.prefix(text)) {
            ("uid", _) => Key::Uid,
            ("uidRef", _) => Key::UidRef,
            ("xmlns", _) | (_, Some("xmlns")) => {
                namespaces.declare(
                    spelt.get("xmlns:".len()..).unwrap_or(""),
                    value.get(text, &out.decoded),
                    depth,
                    at,
                )?;
                continue;
            }
            (_, None) => Key::Plain,
            (_, Some(_)) => Key::Prefixed,
        };
        has_prefixes |= key == Key::Prefixed;
        if out.attributes[first..].iter().any(|other| other.key == key && other.name.get(text, "") == spelt) {
            out.flaw(repeated(spelt, at));
        } else {
            out.attributes.push(Attribute { name: Span::written(written.name.range), value, key, is_flawed });
        }
    }
    if has_prefixes {
        resolve_prefixes(text, at, first, namespaces, out)?;
    }
    let namespace = name.prefix(text).map_or(Ok(namespaces.unprefixed()), |prefix| namespaces.require(prefix, at))?;
    let attributes = (out.attributes.len() - first) as u8;
    let local = Span::written(name.local..name.range.end);
    Ok((Start { at: at as u32, name: local, namespace, attributes, is_empty: false }, &text[name.range]))
}

/// A decoded value, and whether it has a flaw.
fn value(text: &str, written: Range<usize>, at: usize, out: &mut Tokens) -> (Span, bool) {
    let mut decoded = String::new();
    match decode(&text[written.clone()], written.start, Context::Attribute, &mut decoded) {
        Ok(()) => (out.keep(&decoded), false),
        Err(flaw) => {
            // Positions only move forwards, and the tag's own is still to come.
            out.flaw(Flaw { at, ..flaw });
            (Span::written(written), true)
        }
    }
}

/// A prefix may be declared after its use in the same tag, so this is a second pass.
pub(super) fn resolve_prefixes(
    text: &str,
    at: usize,
    first: usize,
    names: &Namespaces,
    out: &mut Tokens,
) -> Result<(), Flaw> {
    let mut has_type = false;
    for attribute in out.attributes[first..].iter_mut().filter(|attribute| attribute.key == Key::Prefixed) {
        let spelt = attribute.name.get(text, "");
        let (prefix, local) = split_prefix(spelt).unwrap_or_default();
        attribute.key = match (names.require(prefix, at)?, local) {
            (Namespace::Xsi, "type") if std::mem::replace(&mut has_type, true) => return Err(repeated(spelt, at)),
            (Namespace::Xsi, "type") => {
                let padded = attribute.value.get(text, &out.decoded);
                let (namespace, local) = match split_prefix(trim(padded)) {
                    Some((prefix, local)) => (names.find(prefix).unwrap_or(Namespace::Other), local),
                    None => (names.unprefixed(), trim(padded)),
                };
                let end = padded.trim_ascii_end().len();
                attribute.value = attribute.value.part(end - local.len()..end);
                Key::Type(namespace)
            }
            (Namespace::Xsi, "schemaLocation") => Key::SchemaLocation,
            (Namespace::Xsi, "noNamespaceSchemaLocation") => Key::NoNamespaceSchemaLocation,
            (Namespace::Xsi, "nil") => Key::Nil,
            _ => Key::Prefixed,
        };
    }
    Ok(())
}

/// Quicker than `split_once` for a prefix's few bytes.
fn split_prefix(name: &str) -> Option<(&str, &str)> {
    name.bytes().position(|byte| byte == b':').map(|colon| (&name[..colon], &name[colon + 1..]))
}

#[cold]
fn repeated(name: &str, at: usize) -> Flaw {
    Flaw::malformed(at, format!("the attribute `{}` is repeated", Shown(name)))
}
