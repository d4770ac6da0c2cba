//! What stands around the objects: the root, the header and the containers.

use super::builder::Builder;
use super::common_schema::{CONTAINER, Part, UOS};
use super::element::Element;
use super::open::{Envelope, Open};
use super::values::DATE_TIME;
use crate::NameAndAddress;
use crate::dataset::graph::Id;
use crate::lexical::{is_date_time, trim};
use crate::shown::Shown;
use crate::xml::read::batch::{Key, Namespace};
use crate::xml::read::fault::Candidates;
use crate::xml::{COMMON_NAMESPACE, PSM_NAMESPACE};

impl Builder {
    #[cold]
    pub(super) fn start_root(&mut self, element: &Element) -> Option<Open> {
        let (namespace, iri) = match element.name {
            "Uos" => (Namespace::Common, COMMON_NAMESPACE),
            CONTAINER => (Namespace::Psm, PSM_NAMESPACE),
            other => {
                let message = format_args!("the root is <{}>; a PLCS file's is Uos or {CONTAINER}", Shown(other));
                self.error_at(element, "wrong-root", message);
                return None;
            }
        };
        if element.namespace != namespace {
            self.error_at(
                element,
                "wrong-namespace",
                format_args!("<{}> must be in the namespace {iri}", element.name),
            );
        }
        if element.name == CONTAINER {
            self.no_attributes(element, Some(CONTAINER));
            return Some(Open::Container);
        }
        Some(self.open_part(element, &UOS))
    }

    #[cold]
    pub(super) fn start_in_envelope(&mut self, element: &Element, envelope: Envelope) -> Option<Open> {
        let Part { name: parent, children, .. } = *envelope.part;
        if envelope.takes_text() {
            return self.refuse_child(element);
        }
        let index_of = |name: &str| children.iter().position(|child| child.name == name);
        let Some(index) = index_of(element.name) else {
            let nearest = self.suggestions.nearest(
                Candidates::ChildrenOf(parent),
                element.name,
                children.iter().map(|it| it.name),
            );
            let message = format_args!("{parent} has no member <{}>{nearest}", Shown(element.name));
            self.error_at(element, "unknown-member", message);
            self.open_envelope()?.misspelt |= 1 << index_of(nearest.0?)?;
            return None;
        };
        let (part, is_repeated) = (&children[index], envelope.seen & (1 << index) != 0);
        if is_repeated && !part.may_repeat {
            self.error_at(element, "multiplicity", format_args!("<{}> stands more than once in <{parent}>", part.name));
            return None;
        }
        self.open_envelope()?.seen |= 1 << index;
        match (parent, part.name) {
            (_, "DataContainer") => return Some(self.start_container(element, is_repeated)),
            ("Header", "Author") => self.header.author = Some(NameAndAddress::default()),
            ("Header", "Organization") => self.header.organization = Some(NameAndAddress::default()),
            _ => {}
        }
        Some(self.open_part(element, part))
    }

    fn start_container(&mut self, element: &Element, is_repeated: bool) -> Open {
        let faults = self.faults.errors();
        self.no_attributes(element, Some(CONTAINER));
        let has_type = element.attributes.iter().any(|attribute| matches!(attribute.key, Key::Type(_)));
        if !has_type && self.faults.errors() == faults {
            let message = format_args!("DataContainer is abstract; it needs xsi:type=\"plcs:{CONTAINER}\"");
            self.error_at(element, "abstract-block", message);
        }
        if is_repeated {
            self.arrangement.container_starts.push(Id(self.graph.len() as u32));
        }
        Open::Container
    }

    fn open_part(&mut self, element: &Element, part: &'static Part) -> Open {
        self.no_attributes(element, part.declared);
        Open::Envelope(Envelope { part, seen: 0, misspelt: 0, at: self.position(element) })
    }

    fn open_envelope(&mut self) -> Option<&mut Envelope> {
        if let Open::Envelope(envelope) = self.open.last_mut()? { Some(envelope) } else { None }
    }

    #[cold]
    pub(super) fn end_in_envelope(&mut self, envelope: Envelope, text: Option<&str>) {
        let Envelope { part, seen, misspelt, at } = envelope;
        for (index, child) in part.children.iter().enumerate() {
            if child.is_required && (seen | misspelt) & (1 << index) == 0 {
                self.error(
                    "multiplicity",
                    at,
                    format_args!("<{}> lacks <{}>, which is required", part.name, child.name),
                );
            }
        }
        match text.filter(|_| envelope.takes_text()) {
            Some(text) if part.name != "TimeStamp" => self.fill_header(part.name, text.to_owned()),
            Some(text) if is_date_time(trim(text)) => self.header.time_stamp = Some(trim(text).to_owned()),
            Some(text) => {
                let message = format_args!("Header.TimeStamp is `{}`; expected {DATE_TIME}", Shown(trim(text)));
                self.error("invalid-value", at, message);
            }
            None => {}
        }
    }

    fn fill_header(&mut self, name: &str, text: String) {
        let is_in = |name| self.open.iter().any(|open| matches!(open, Open::Envelope(it) if it.part.name == name));
        let header = &mut self.header;
        let party = header.author.as_mut().filter(|_| is_in("Author"));
        let party = party.or(header.organization.as_mut().filter(|_| is_in("Organization")));
        match (party, name) {
            (Some(party), "Name") => party.name = text,
            (Some(party), _) => party.address_lines.push(text),
            (None, "Name") => header.name = Some(text),
            (None, "PreprocessorVersion") => header.preprocessor_version = Some(text),
            (None, "OriginatingSystem") => header.originating_system = Some(text),
            (None, "Authorization") => header.authorization = Some(text),
            (None, _) => header.documentation = Some(text),
        }
    }
}
