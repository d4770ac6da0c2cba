//! The builder's state, and how every part of it reports a fault.

use std::fmt;

use super::element::Element;
use super::open::Open;
use crate::dataset::arrangement::Arrangement;
use crate::dataset::graph::{Graph, Id};
use crate::lexical::{parse_boolean, trim};
use crate::shown::Shown;
use crate::xml::read::batch::{Attribute, Key, Namespace};
use crate::xml::read::fault::{Candidates, Faults, Suggestions};
use crate::xml::read::places::{Cursor, Places, Position};
use crate::xml::read::uids::{Holder, Uid};
use crate::{Header, ReferenceData, switches};

pub(in crate::xml::read) struct Builder {
    pub(super) graph: Graph,
    pub(super) header: Header,
    pub(super) arrangement: Arrangement,
    pub(super) reference_data: ReferenceData,
    pub(super) places: Places,
    pub(super) faults: Faults,
    pub(super) suggestions: Suggestions,
    pub(super) open: Vec<Open>,
    /// For each open element, the mark of the faults before it.
    pub(super) marks: Vec<usize>,
    pub(super) cursor: Cursor,
    pub(super) pending: Vec<Pending>,
    /// A wrong namespace declaration touches every name under it, so each of these is reported once.
    pub(super) has_reported_element_namespace: bool,
    pub(super) has_reported_type_namespace: bool,
    pub(super) is_flawed: bool,
    pub(super) is_cut_short: bool,
    pub(super) takes_shortcuts: bool,
}

/// A reference that waits for the end of the file.
#[derive(Clone, Copy)]
pub(super) struct Pending {
    pub at: Position,
    pub source: Id,
    pub uid: Uid,
    pub member: u8,
    /// For an item in a wrapper, which of the member's blocks names it.
    pub item: u8,
}

impl Builder {
    pub fn new(reference_data: ReferenceData) -> Self {
        Self {
            graph: Graph::default(),
            header: Header::default(),
            arrangement: Arrangement::default(),
            reference_data,
            places: Places::new(),
            faults: Faults::default(),
            suggestions: Suggestions::default(),
            open: Vec::new(),
            marks: Vec::new(),
            cursor: Cursor::START,
            pending: Vec::new(),
            has_reported_element_namespace: false,
            has_reported_type_namespace: false,
            is_flawed: false,
            is_cut_short: false,
            takes_shortcuts: switches::shortcuts_allowed(),
        }
    }

    #[inline]
    pub(super) fn position(&mut self, element: &Element) -> Position {
        self.cursor.advance(&element.batch.text, element.at)
    }

    /// The object that is being read.
    pub(super) fn innermost(&self) -> Option<Id> {
        self.open.iter().rev().find_map(|open| if let Open::Object(object) = open { Some(object.id) } else { None })
    }

    #[cold]
    pub(super) fn error(&mut self, rule: &'static str, at: Position, message: fmt::Arguments) {
        self.faults.error(rule, at, self.innermost().and_then(|id| self.places.uid(id)).as_deref(), message);
    }

    /// An error in a start tag, under the element's own uid if it has one.
    #[cold]
    pub(super) fn error_at(&mut self, element: &Element, rule: &'static str, message: fmt::Arguments) {
        let at = self.position(element);
        match element.uid() {
            Some(uid) => self.faults.error(rule, at, Some(uid), message),
            None => self.error(rule, at, message),
        }
    }

    /// A child of an element that takes none.
    #[cold]
    pub(super) fn refuse_child(&mut self, element: &Element) -> Option<Open> {
        let message = format_args!("<{}> stands in an element that takes no children", Shown(element.name));
        self.error_at(element, "unknown-member", message);
        *self.open.last_mut()? = Open::Skipped;
        None
    }

    /// Notes the uid of an element that is passed over, so that the references to it are no further faults.
    pub(super) fn excuse(&mut self, text: &str) {
        let uid = self.places.uids.intern(trim(text));
        if self.places.uids.holder(uid) == Holder::Nothing {
            self.places.uids.define(uid, Holder::Skipped);
        }
    }

    /// An attribute that is none of `known`, on an element whose type has the name `declared`, if any. If it is
    /// refused, returns the one that it most likely meant.
    #[cold]
    pub(super) fn other_attribute(
        &mut self,
        element: &Element,
        attribute: &Attribute,
        declared: Option<&'static str>,
        known: &[&'static str],
    ) -> Option<&'static str> {
        let value = element.value(attribute);
        match attribute.key {
            Key::SchemaLocation | Key::Type(_) if attribute.is_flawed => {}
            Key::SchemaLocation => drop(self.header.schema_location.get_or_insert_with(|| value.to_owned())),
            // No schema without a namespace has a part in a PLCS file.
            Key::NoNamespaceSchemaLocation => {}
            Key::Type(namespace) if Some(value) == declared => {
                self.check_type_namespace(element, value, namespace);
            }
            Key::Type(_) => {
                let message = format_args!("<{}> cannot be of the type `{}`", element.name, Shown(value));
                self.error_at(element, "wrong-block", message);
            }
            Key::Nil => {
                let what = if parse_boolean(trim(value)) == Some(false) { "attribute" } else { "element" };
                let message =
                    format_args!("<{}> has xsi:nil, which PLCS does not allow; leave the {what} out", element.name);
                self.error_at(element, "unknown-attribute", message);
            }
            _ => {
                let name = element.batch.get(attribute.name);
                let nearest = self.suggestions.nearest(Candidates::AttributesOf(declared), name, known.iter().copied());
                let message = format_args!("<{}> has no attribute `{}`{nearest}", element.name, Shown(name));
                self.error_at(element, "unknown-attribute", message);
                if nearest.0 == Some("uid") || attribute.key == Key::Uid {
                    self.excuse(value);
                }
                return nearest.0;
            }
        }
        None
    }

    /// An element that takes no attributes of its own.
    #[inline]
    pub(super) fn no_attributes(&mut self, element: &Element, declared: Option<&'static str>) {
        for attribute in element.attributes {
            self.other_attribute(element, attribute, declared, &[]);
        }
    }

    #[cold]
    pub(super) fn check_type_namespace(&mut self, element: &Element, name: &str, found: Namespace) {
        let (expected, whose) = match name {
            "string" | "dateTime" | "double" | "integer" | "boolean" => (Namespace::Xsd, "XML Schema"),
            "Uos" | "Header" | "NameAndAddress" | "Reference" => (Namespace::Common, "the common schema"),
            _ => (Namespace::Psm, crate::xml::PSM_NAMESPACE),
        };
        if found != expected && !std::mem::replace(&mut self.has_reported_type_namespace, true) {
            let message = format_args!("the type `{name}` needs a prefix that is declared for {whose}");
            self.error_at(element, "wrong-namespace", message);
        }
    }
}
