//! Literals and terms, against a slot's type and its RDL constraints.

use super::fit::is_assignable;
use super::message::{Message, fail};
use super::slot::Kind;
use super::slot::Slot;
use crate::runtime::definition::lookup::MAX_DEPTH;
use crate::runtime::definition::{Block, Restriction, TermKind, Type, Wording, same};

/// Blocks by number, as a constant cannot look them up by name.
const EXTERNAL_OWL_CLASS: Block = Block(plcs_template_macros::block_number!(ExternalOwlClass));
const EXTERNAL_OWL_OBJECT: Block = Block(plcs_template_macros::block_number!(ExternalOwlObject));

/// A known class or individual.
#[derive(Clone, Copy)]
pub struct Term {
    pub text: &'static str,
    pub kind: TermKind,
    /// Its IRI, then those of the classes above it.
    pub lineage: &'static [&'static str],
}

/// What the macro has found out about a literal, not knowing what it fills.
#[derive(Clone, Copy)]
pub enum Constant {
    Text { meaning: Meaning, is_date: bool, is_xml: bool },
    Other(Type),
}

#[derive(Clone, Copy)]
pub enum Meaning {
    Term(Term),
    /// What to say if a term is needed.
    NoTerm(&'static str),
    /// A term whose declaration has an error.
    Reported,
}

/// Whether a type takes classes, and whether it takes individuals.
pub(super) const fn term_kinds(ty: Type) -> (bool, bool) {
    match ty {
        Type::Blocks(_, blocks) => (blocks.contains(EXTERNAL_OWL_CLASS), blocks.contains(EXTERNAL_OWL_OBJECT)),
        _ => (false, false),
    }
}

/// The slot that a bare string ends up in, through any shorthands.
const fn innermost(slot: &Slot) -> Slot {
    let (mut slot, mut depth) = (*slot, 0);
    while let Some(inner) = slot.shorthand() {
        (slot, depth) = (if depth < MAX_DEPTH { inner } else { Slot::UNKNOWN }, depth + 1);
    }
    slot
}

/// A literal suits the slot's type and restrictions.
#[track_caller]
pub const fn constant(slot: &Slot, text: &str, constant: Constant) {
    let inner = innermost(slot);
    let (Some(takes), Some(inner_takes)) = (slot.ty, inner.ty) else { return };
    let (classes, individuals) = term_kinds(inner_takes);
    match (constant, inner_takes) {
        (Constant::Other(given), _) if is_assignable(takes, given) => {}
        (Constant::Text { is_date: true, .. }, Type::DateTimeString) => {}
        (Constant::Text { .. }, Type::DateTimeString) => {
            fail(&[text, " is not a date and time such as \"2024-02-29T08:30:00Z\""]);
        }
        (Constant::Text { is_xml, .. }, Type::String | Type::IdentifierString | Type::LocalizedString) => {
            if !is_xml {
                fail(&["XML cannot hold a control character of ", text]);
            }
        }
        (Constant::Text { .. }, Type::Template(template)) if template.is_stub() => {}
        (Constant::Text { .. }, Type::Template(_)) => {
            slot.takes().and(&[", which has no shorthand for a string to stand for"]).fail()
        }
        (Constant::Text { meaning, .. }, _) if classes || individuals => match meaning {
            Meaning::Term(known) if matches!(known.kind, TermKind::Class) && !classes => {
                inner.label(Message::new(&[])).and(&[" takes an individual, but ", text, " is a class"]).fail();
            }
            Meaning::Term(known) if matches!(known.kind, TermKind::Individual) && !individuals => {
                inner.label(Message::new(&[])).and(&[" takes a class, but ", text, " is an individual"]).fail();
            }
            Meaning::Term(known) => term(slot, known),
            Meaning::NoTerm(problem) => fail(&[problem]),
            Meaning::Reported => {}
        },
        _ => slot.takes().and(&[", not the literal ", text]).fail(),
    }
}

/// A term obeys the restrictions on the slot, and those on the way to where it ends up.
#[track_caller]
pub const fn term(slot: &Slot, term: Term) {
    let (mut slot, mut depth) = (*slot, 0);
    while depth < MAX_DEPTH {
        let mut restrictions = slot.restrictions;
        while let [restriction, rest @ ..] = restrictions {
            if restriction.member.is_none() && !admits(restriction, term, slot.count.is_many()) {
                explain(slot.label(breaks(restriction, term)), restriction);
            }
            restrictions = rest;
        }
        if let Kind::Member(template, index, outer, mut restrictions) = slot.kind {
            while let [restriction, rest @ ..] = restrictions {
                let applies = matches!(template.restricted(restriction.member), Some(found) if found == index);
                if applies && !admits(restriction, term, true) {
                    explain(breaks(restriction, term).and(&["`", outer, "`"]), restriction);
                }
                restrictions = rest;
            }
        }
        let Some(inner) = slot.shorthand() else { return };
        (slot, depth) = (inner, depth + 1);
    }
}

/// `has_siblings` says that another value could satisfy `For at least one:`.
const fn admits(restriction: &Restriction, term: Term, has_siblings: bool) -> bool {
    let is_class = matches!(term.kind, TermKind::Class);
    // Which of the term's lineage may be the class: the term itself, those above it, or both.
    let (mut index, end) = match restriction.wording {
        _ if restriction.at_least_one && has_siblings => return true,
        Wording::Members if is_class => return false,
        Wording::Class | Wording::OneOf if is_class => (0, 1),
        Wording::Subclasses => (1, term.lineage.len()),
        _ => (0, term.lineage.len()),
    };
    while index < end {
        let mut classes = restriction.classes;
        while let [class, rest @ ..] = classes {
            if same(class, term.lineage[index]) {
                return true;
            }
            classes = rest;
        }
        index += 1;
    }
    false
}

const fn breaks(restriction: &Restriction, term: Term) -> Message {
    Message::new(&["\"", term.text, "\" breaks RDL constraint "]).number(restriction.number as u32).and(&[" of "])
}

#[track_caller]
const fn explain(mut message: Message, restriction: &Restriction) -> ! {
    let (before, after) = match restriction.wording {
        Wording::Class | Wording::OneOf => ("", ""),
        Wording::ClassOrSubclass | Wording::OneOfOrSubclass => ("", " or a subclass"),
        Wording::Subclasses => ("a term under ", ""),
        Wording::Members => ("a member of ", ""),
    };
    message = message.and(&[", which asks for ", before]);
    let mut classes = restriction.classes;
    while let [class, rest @ ..] = classes {
        message = message.and(&["`", local_name(class), if rest.is_empty() { "`" } else { "` or " }]);
        classes = rest;
    }
    message.and(&[after]).fail()
}

const fn local_name(iri: &str) -> &str {
    let mut start = iri.len();
    while start > 0 && !matches!(iri.as_bytes()[start - 1], b'#' | b'/') {
        start -= 1;
    }
    iri.split_at(start).1
}

/// The slot that an RDL constraint names takes terms, and of the kinds that its wording speaks of.
#[track_caller]
pub const fn restrictable(slot: &Slot, classes: bool, individuals: bool) {
    let Some(takes) = innermost(slot).ty else { return };
    let problem = match term_kinds(takes) {
        _ if matches!(takes, Type::Template(template) if template.is_stub()) => return,
        (false, false) => ", so there is no term to restrict",
        (false, _) if classes => ", not classes; write `individuals that are members of the following class`",
        (_, false) if individuals => ", not individuals; write `classes that are subclasses of the following class`",
        _ => return,
    };
    slot.takes().and(&[problem]).fail();
}
