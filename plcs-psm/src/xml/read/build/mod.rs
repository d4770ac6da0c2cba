//! Makes a dataset of the lexer's events, and holds them to the model.
//!
//! One mistake gives one fault: what stands inside an element that is refused is passed over, a misspelt member is
//! not also missing, and a reference into what was passed over does not dangle.

mod builder;
mod common_schema;
mod element;
mod envelope;
mod objects;
mod open;
mod references;
mod values;

use super::batch::{Batch, Event, Flaw, Namespace, Start};
use super::reading::Reading;
use crate::Dataset;
use crate::lexical::trim;
pub(super) use builder::Builder;
use element::Element;
use open::Open;

impl Builder {
    pub fn take(&mut self, batch: &Batch) {
        self.cursor.enter(&batch.text);
        let mut unread = batch.tokens.attributes.as_slice();
        for &event in &batch.tokens.events {
            match event {
                Event::Start(Start { at, name, namespace, attributes: count, is_empty }) => {
                    let attributes;
                    (attributes, unread) = unread.split_at(count.into());
                    self.marks.push(self.faults.mark());
                    let open =
                        self.start(&Element { batch, at: at as usize, name: batch.get(name), namespace, attributes });
                    self.open.push(open);
                    if is_empty {
                        self.end(batch, at, Some(""));
                    }
                }
                Event::End { at, text } => self.end(batch, at, text.map(|text| batch.get(text))),
                Event::Text { at } => self.stray_text(batch, at as usize),
                Event::Flaw(index) => self.flaw(batch, &batch.tokens.flaws[index as usize]),
            }
        }
        self.cursor.advance(&batch.text, batch.text.len());
    }

    pub fn finish(mut self) -> Reading {
        self.resolve_pending();
        self.places.uids.forget_holders();
        let mut data = Dataset::with_reference_data(self.reference_data);
        *data.parts_mut().0 = self.graph;
        *data.header_mut() = self.header;
        data.arrangement = self.arrangement;
        Reading { data, places: self.places, faults: self.faults.finish(), complete: !self.is_flawed }
    }

    #[inline]
    fn start(&mut self, element: &Element) -> Open {
        let opened = match self.open.last() {
            Some(&Open::Object(object)) => self.start_member(element, object),
            Some(&Open::Wrapper(wrapper)) => self.start_item(element, wrapper),
            Some(Open::Container) => self.start_root_object(element),
            Some(&Open::Envelope(envelope)) => self.start_in_envelope(element, envelope),
            Some(Open::Value(_) | Open::Reference) => self.refuse_child(element),
            Some(Open::Skipped) => None,
            None => return self.start_root(element).unwrap_or(Open::Skipped),
        };
        match opened {
            Some(_) if element.namespace != Namespace::None => self.wrong_element_namespace(element),
            Some(_) => {}
            None => element.uid().into_iter().for_each(|uid| self.excuse(uid)),
        }
        opened.unwrap_or(Open::Skipped)
    }

    /// `text` is `None` if it has a flaw, which has been reported.
    #[inline]
    fn end(&mut self, batch: &Batch, at: u32, text: Option<&str>) {
        if text.is_some_and(|text| !trim(text).is_empty()) {
            self.stray_text(batch, at as usize);
        }
        match self.open.last() {
            Some(&Open::Object(object)) => self.end_object(object),
            Some(&Open::Wrapper(wrapper)) => self.end_wrapper(wrapper),
            Some(&Open::Value(value)) => self.end_value(value, text),
            Some(&Open::Envelope(envelope)) => self.end_in_envelope(envelope, text),
            _ => {}
        }
        self.open.pop();
        self.marks.pop();
    }

    #[inline]
    fn stray_text(&mut self, batch: &Batch, at: usize) {
        match self.open.last() {
            Some(Open::Value(_) | Open::Skipped) => {}
            Some(Open::Envelope(envelope)) if envelope.takes_text() => {}
            _ => {
                let at = self.cursor.advance(&batch.text, at);
                self.error("stray-text", at, format_args!("text stands in an element that takes none"));
            }
        }
    }

    #[cold]
    fn flaw(&mut self, batch: &Batch, flaw: &Flaw) {
        let (at, message) = (self.cursor.advance(&batch.text, flaw.at), format_args!("{}", flaw.message));
        if flaw.is_warning {
            return self.faults.warning(flaw.rule, at, None, message);
        }
        self.is_flawed = true;
        self.is_cut_short |= flaw.is_fatal;
        if let Some(&mark) = self.marks.last().filter(|_| flaw.is_mismatch) {
            self.faults.withdraw_misplacements(mark);
        }
        if flaw.is_fatal {
            self.faults.keep(
                false,
                flaw.rule,
                at,
                self.innermost().and_then(|id| self.places.uid(id)).as_deref(),
                message,
            );
        } else {
            self.error(flaw.rule, at, message);
        }
    }

    #[cold]
    fn wrong_element_namespace(&mut self, element: &Element) {
        if !std::mem::replace(&mut self.has_reported_element_namespace, true) {
            let message = format_args!(
                "<{}> is in a namespace, but the elements below the root are in none; a default one needs xmlns=\"\"",
                element.name
            );
            self.error_at(element, "wrong-namespace", message);
        }
    }
}
