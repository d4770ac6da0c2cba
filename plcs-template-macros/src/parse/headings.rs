//! The headings of sections, at which whatever is being read ends.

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
}

const HEADINGS: [(&str, Heading); 13] = [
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
    ("The following output ports are defined for this template :", Heading::Ports),
];

pub(super) fn eat_heading(cursor: &mut Cursor) -> Option<Heading> {
    if !cursor.peek(0).starts_with(|first: char| first.is_ascii_uppercase()) {
        return None;
    }
    HEADINGS.iter().find(|(phrase, _)| cursor.eat_phrase(phrase)).map(|&(_, heading)| heading)
}

pub(super) fn at_heading(cursor: &mut Cursor) -> bool {
    let start = cursor.position();
    let found = eat_heading(cursor).is_some();
    cursor.rewind(start);
    found
}

/// The error for a few words and a colon that are no heading.
pub(super) fn unknown_heading(cursor: &Cursor) -> Option<Error> {
    let words = (0..3).take_while(|&ahead| cursor.is_word(ahead)).count();
    let typed = (0..words).map(|ahead| cursor.peek(ahead)).collect::<Vec<_>>().join(" ") + ":";
    if words == 0 || cursor.peek(words) != ":" || !typed.starts_with(char::is_uppercase) {
        return None;
    }
    let known: Vec<String> = HEADINGS[..HEADINGS.len() - 1].iter().map(|(it, _)| it.replace(" :", ":")).collect();
    let nearest = suggest(&typed, known.iter().map(String::as_str));
    (!known.contains(&typed)).then(|| cursor.place().error(format!("unknown heading `{typed}`{nearest}")))
}
