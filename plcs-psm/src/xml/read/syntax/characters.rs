//! Classes of bytes, and the decoding of references and line ends.

use crate::lexical::{find_forbidden, is_forbidden};
use crate::shown::Shown;
use crate::xml::read::batch::Flaw;

/// An ASCII byte that a name may hold, other than the colon.
pub(super) const NAME: u8 = 1;
/// A byte that may keep text from standing for itself.
pub(super) const ODD_IN_TEXT: u8 = 2;
/// The same for an attribute's value, or a quote.
pub(super) const ODD_IN_ATTRIBUTE: u8 = 4;

static CLASSES: [u8; 256] = {
    let mut classes = [0; 256];
    let mut byte = 0;
    while byte < classes.len() {
        classes[byte] = match byte as u8 {
            b'A'..=b'Z' | b'a'..=b'z' | b'0'..=b'9' | b'_' | b'-' | b'.' => NAME,
            b'\t' | b'\n' | b'<' | b'"' | b'\'' => ODD_IN_ATTRIBUTE,
            b']' => ODD_IN_TEXT,
            0..b' ' | b'&' | 0xEF => ODD_IN_TEXT | ODD_IN_ATTRIBUTE,
            _ => 0,
        };
        byte += 1;
    }
    classes
};

#[inline]
pub(super) fn is(class: u8, byte: u8) -> bool {
    CLASSES[usize::from(byte)] & class != 0
}

/// Where characters stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Context {
    Text,
    Attribute,
    CData,
}

/// Appends what `written` stands for. It begins at the offset `at`.
pub(super) fn decode(written: &str, at: usize, context: Context, out: &mut String) -> Result<(), Flaw> {
    check_characters(written, at)?;
    let mut rest = written;
    while let Some(plain) = rest.bytes().position(|byte| matches!(byte, b'&' | b'<' | b']' | b'\t' | b'\n' | b'\r')) {
        out.push_str(&rest[..plain]);
        rest = &rest[plain..];
        let here = at + written.len() - rest.len();
        let (character, length) = match (rest.as_bytes(), context) {
            ([b'&', ..], Context::Text | Context::Attribute) => {
                reference(rest).map_err(|why| Flaw::malformed(here, why))?
            }
            ([b'<', ..], Context::Attribute) => {
                return Err(Flaw::malformed(here, "`<` in an attribute must be written `&lt;`"));
            }
            ([b']', b']', b'>', ..], Context::Text) => {
                return Err(Flaw::malformed(here, "`]]>` in text must be written `]]&gt;`"));
            }
            ([b'\r', b'\n', ..], Context::Attribute) => (' ', 2),
            ([b'\t' | b'\n' | b'\r', ..], Context::Attribute) => (' ', 1),
            ([b'\r', b'\n', ..], _) => ('\n', 2),
            ([b'\r', ..], _) => ('\n', 1),
            (bytes, _) => (char::from(bytes[0]), 1),
        };
        out.push(character);
        rest = &rest[length..];
    }
    out.push_str(rest);
    Ok(())
}

pub(super) fn check_characters(written: &str, at: usize) -> Result<(), Flaw> {
    find_forbidden(written).map_or(Ok(()), |(offset, found)| Err(Flaw::malformed(at + offset, forbidden(found.into()))))
}

/// The character that the reference at the start of `text` stands for, and the reference's length.
fn reference(text: &str) -> Result<(char, usize), String> {
    let length = text[1..].bytes().take_while(|&byte| is(NAME, byte) || byte == b'#' || byte >= 0x80).count();
    if length == 0 || !text[1 + length..].starts_with(';') {
        return Err("`&` must be written `&amp;`".to_owned());
    }
    let name = &text[1..=length];
    let character = match (name, name.strip_prefix('#')) {
        ("amp", _) => '&',
        ("lt", _) => '<',
        ("gt", _) => '>',
        ("quot", _) => '"',
        ("apos", _) => '\'',
        (_, None) => return Err(format!("the entity `&{};` is not one of XML's five", Shown(name))),
        (_, Some(number)) => {
            let code = number.strip_prefix('x').map_or_else(|| number.parse(), |hex| u32::from_str_radix(hex, 16));
            let code = code.map_err(|_| format!("`&{};` is not the number of a character", Shown(name)))?;
            char::from_u32(code).filter(|&found| !is_forbidden(found)).ok_or_else(|| forbidden(code))?
        }
    };
    Ok((character, length + 2))
}

fn forbidden(code: u32) -> String {
    format!("XML forbids the character U+{code:04X}")
}
