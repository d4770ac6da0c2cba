//! Elements that hold a value.

use std::num::IntErrorKind;

use super::builder::Builder;
use super::element::Element;
use super::open::{Open, OpenValue};
use crate::dataset::graph::{Id, MemberValue, Packed};
use crate::lexical::{is_date_time, parse_boolean, parse_double, trim};
use crate::model::{Block, Content, Member, ValueType};
use crate::shown::Shown;
use crate::xml::read::batch::Key;
use crate::xml::read::uids::Holder;

pub(super) const DATE_TIME: &str = "a date and time of the calendar, such as 2024-05-02T07:00:00Z";

fn value_type(member: &Member) -> ValueType {
    if let Content::Value(value_type) = member.content { value_type } else { ValueType::String }
}

/// Whether its one value is an IRI. That has no white space, so any around it is only layout.
fn holds_iri(block: Block) -> bool {
    matches!(block.name(), "ExternalOwlClass" | "ExternalOwlObject")
}

impl Builder {
    #[inline]
    pub(super) fn start_value(&mut self, element: &Element, id: Id, member: &'static Member) -> Open {
        let mut value = OpenValue { id, member, lang: None, at: self.position(element) };
        match value_type(member) {
            ValueType::LocalizedString => self.localize(element, &mut value),
            ValueType::String => self.no_attributes(element, Some("string")),
            ValueType::DateTime => self.no_attributes(element, Some("dateTime")),
            ValueType::Double => self.no_attributes(element, Some("double")),
            ValueType::Integer => self.no_attributes(element, Some("integer")),
            ValueType::Boolean => self.no_attributes(element, Some("boolean")),
        }
        // That it has no value would be the same fault again.
        if element.attributes.iter().any(|it| it.key == Key::Nil) { Open::Skipped } else { Open::Value(value) }
    }

    fn localize(&mut self, element: &Element, value: &mut OpenValue) {
        for attribute in element.attributes.iter().filter(|attribute| !attribute.is_flawed) {
            if attribute.key == Key::Uid {
                let text = trim(element.value(attribute));
                let uid = self.places.uids.intern(text);
                self.define(uid, text, Holder::Text, value.at);
            } else if element.batch.get(attribute.name) == "lang" {
                value.lang = Some(self.graph.intern(element.value(attribute)));
            } else {
                self.other_attribute(element, attribute, Some("LocalizedString"), &["lang", "uid"]);
            }
        }
    }

    #[inline]
    pub(super) fn end_value(&mut self, OpenValue { id, member, lang, at }: OpenValue, text: Option<&str>) {
        let Some(text) = text else { return };
        let token = trim(text);
        let parsed = match value_type(member) {
            ValueType::String if token.len() < text.len() && token.contains(':') && holds_iri(self.graph.block(id)) => {
                Ok(MemberValue::Text(self.graph.intern(token)))
            }
            ValueType::String => Ok(MemberValue::Text(self.graph.intern(text))),
            ValueType::LocalizedString => Ok(MemberValue::Localized(self.graph.intern(text), lang)),
            ValueType::DateTime if is_date_time(token) => Ok(MemberValue::Text(self.graph.intern(token))),
            ValueType::DateTime => Err(DATE_TIME),
            ValueType::Double => {
                parse_double(token).map(|it| MemberValue::Real(Packed(it))).ok_or("a number, such as 0.35, 1E3 or INF")
            }
            ValueType::Boolean => parse_boolean(token).map(MemberValue::Boolean).ok_or("true, false, 1 or 0"),
            ValueType::Integer => {
                token.parse().map(|it| MemberValue::Integer(Packed(it))).map_err(|error| match error.kind() {
                    IntErrorKind::PosOverflow | IntErrorKind::NegOverflow => "an integer within the limit of 64 bits",
                    _ => "an integer",
                })
            }
        };
        match parsed {
            Ok(value) => self.graph.push(id, member.index, value),
            Err(expected) => {
                let block = self.graph.block(id);
                let message = format_args!("{block}.{} is `{}`; expected {expected}", member.name, Shown(token));
                self.error("invalid-value", at, message);
            }
        }
    }
}
