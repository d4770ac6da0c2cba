//! The start tags that nearly all of a file has, read in one pass. Any other is left to [`tag`](super::tag).

use super::characters::{NAME, ODD_IN_ATTRIBUTE, is};
use super::namespaces::Namespaces;
use super::tag::resolve_prefixes;
use crate::lexical::is_space;
use crate::limits;
use crate::xml::read::batch::{Attribute, Key, Span, Start, Tokens};

/// Reads a tag whose names are ASCII, whose values stand for themselves, and which declares no namespace. Returns it
/// with where it ends.
#[inline]
pub(super) fn start(text: &str, at: usize, namespaces: &Namespaces, out: &mut Tokens) -> Option<(Start, usize)> {
    let first = out.attributes.len();
    let start = read(text, at, namespaces, out);
    if start.is_none() {
        out.attributes.truncate(first);
    }
    start
}

#[inline]
fn read(text: &str, at: usize, namespaces: &Namespaces, out: &mut Tokens) -> Option<(Start, usize)> {
    let (bytes, first) = (text.as_bytes(), out.attributes.len());
    let name = at + 1..end_of_name(bytes, at + 1)?;
    let (mut next, mut has_prefixes) = (name.end, false);
    while is_space(*bytes.get(next)?) {
        next = end_of(bytes, next, is_space);
        if !matches!(bytes.get(next)?, b'>' | b'/') {
            let attribute;
            (attribute, next) = read_attribute(bytes, next)?;
            let spelt = |it: &Attribute| it.name.get(text, "");
            let earlier = &out.attributes[first..];
            let is_repeat = earlier.iter().any(|it| it.key == attribute.key && spelt(it) == spelt(&attribute));
            (!is_repeat && earlier.len() < limits::ATTRIBUTES).then_some(())?;
            has_prefixes |= attribute.key == Key::Prefixed;
            out.attributes.push(attribute);
        }
    }
    let is_empty = bytes[next] == b'/';
    let end = next + usize::from(is_empty) + 1;
    (bytes.get(end - 1) == Some(&b'>') && end - at <= limits::TEXT).then_some(())?;
    if has_prefixes {
        resolve_prefixes(text, at, first, namespaces, out).ok()?;
    }
    let (attributes, namespace) = ((out.attributes.len() - first) as u8, namespaces.unprefixed());
    Some((Start { at: at as u32, name: Span::written(name), namespace, attributes, is_empty }, end))
}

/// Also returns where it ends.
#[inline]
fn read_attribute(bytes: &[u8], at: usize) -> Option<(Attribute, usize)> {
    let mut name = at..end_of_name(bytes, at)?;
    let key = match &bytes[name.clone()] {
        b"xmlns" => return None,
        _ if bytes.get(name.end) == Some(&b':') => {
            name.end = end_of_name(bytes, name.end + 1)?;
            Key::Prefixed
        }
        b"uid" => Key::Uid,
        b"uidRef" => Key::UidRef,
        _ => Key::Plain,
    };
    let &[b'=', quote @ (b'"' | b'\'')] = bytes[name.end..].first_chunk()? else { return None };
    let value = name.end + 2..end_of(bytes, name.end + 2, |byte| !is(ODD_IN_ATTRIBUTE, byte));
    let end = (bytes.get(value.end) == Some(&quote)).then_some(value.end + 1)?;
    Some((Attribute { name: Span::written(name), value: Span::written(value), key, is_flawed: false }, end))
}

/// `None` unless a name starts here.
#[inline(always)]
fn end_of_name(bytes: &[u8], at: usize) -> Option<usize> {
    let first = *bytes.get(at)?;
    (first >= b'A' && is(NAME, first)).then(|| end_of(bytes, at + 1, |byte| is(NAME, byte)))
}

#[inline(always)]
fn end_of(bytes: &[u8], at: usize, passes: impl Fn(u8) -> bool) -> usize {
    at + bytes[at..].iter().position(|&byte| !passes(byte)).unwrap_or(bytes.len() - at)
}
