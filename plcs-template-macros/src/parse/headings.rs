//! The headings of sections, at which whatever is being read ends.

use plcs_psm::suggest::nearest;

use super::cursor::Cursor;
use super::syntax::Section;
use crate::errors::{Error, suggest};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Heading {
    ReferenceData,
    Template,
    Properties(Section),
    Ports,
    Constraints,
    Private { reference: bool },
    Defaults,
    Shorthand,
    Bindings,
    Exchange,
    Contents,
}

const HEADINGS: [(&str, Heading); 15] = [
    ("Reference data :", Heading::ReferenceData),
    ("Template :", Heading::Template),
    ("References :", Heading::Properties(Section::References)),
    ("Parts :", Heading::Properties(Section::Parts)),
    ("Values :", Heading::Properties(Section::Values)),
    ("Output ports :", Heading::Ports),
    ("Constraints :", Heading::Constraints),
    ("Private Part Property :", Heading::Private { reference: false }),
    ("Private Reference Property :", Heading::Private { reference: true }),
    ("Defaults :", Heading::Defaults),
    ("Shorthand :", Heading::Shorthand),
    ("Bindings :", Heading::Bindings),
    ("Exchange :", Heading::Exchange),
    ("Contents :", Heading::Contents),
    ("The following output ports are defined for this template :", Heading::Ports),
];

impl Heading {
    /// Whether it may follow `Exchange:`, or else `Template:`, as a section of that.
    pub(super) fn is_section_of(self, is_exchange: bool) -> bool {
        match self {
            Self::ReferenceData | Self::Template | Self::Exchange => false,
            Self::Constraints => true,
            _ => is_exchange == (self == Self::Contents),
        }
    }

    pub(super) fn starts_declaration(self) -> bool {
        matches!(self, Self::Template | Self::Exchange)
    }
}

pub(super) fn eat_heading(cursor: &mut Cursor) -> Option<Heading> {
    if !cursor.peek(0).starts_with(|first: char| first.is_ascii_uppercase()) {
        return None;
    }
    HEADINGS.iter().find(|(phrase, _)| cursor.eat_phrase(phrase)).map(|&(_, heading)| heading)
}

pub(super) fn peek_heading(cursor: &mut Cursor) -> Option<Heading> {
    let start = cursor.position();
    let found = eat_heading(cursor);
    cursor.rewind(start);
    found
}

/// Whether a heading stands where a name is due. Released programs may have a context `Exchange` or `Contents`.
pub(super) fn at_heading(cursor: &mut Cursor) -> bool {
    peek_heading(cursor).is_some_and(|it| !matches!(it, Heading::Exchange | Heading::Contents))
}

/// The error for a few words and a colon that are no heading.
pub(super) fn unknown_heading(cursor: &Cursor, is_exchange: bool) -> Option<Error> {
    let words = (0..3).take_while(|&ahead| cursor.is_word(ahead)).count();
    let typed = (0..words).map(|ahead| cursor.peek(ahead)).collect::<Vec<_>>().join(" ") + ":";
    if words == 0 || cursor.peek(words) != ":" || !typed.starts_with(char::is_uppercase) {
        return None;
    }
    let known: Vec<_> =
        HEADINGS[..HEADINGS.len() - 1].iter().map(|&(text, it)| (text.replace(" :", ":"), it)).collect();
    let is_misspelt = nearest(&typed, known.iter().map(|(text, _)| text.as_str())).is_some();
    let offered = known.iter().filter(|(_, it)| is_misspelt || it.is_section_of(is_exchange));
    let hint = suggest(&typed, offered.map(|(text, _)| text.as_str()));
    let is_known = known.iter().any(|(text, _)| *text == typed);
    (!is_known).then(|| cursor.place().error(format!("unknown heading `{typed}`{hint}")))
}
