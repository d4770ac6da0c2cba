//! Uids, and the references to them.

use super::builder::{Builder, Pending};
use super::element::Element;
use crate::dataset::graph::{Id, MemberValue};
use crate::lexical::trim;
use crate::model::{Block, Form, Member};
use crate::shown::Shown;
use crate::xml::read::batch::Key;
use crate::xml::read::places::Position;
use crate::xml::read::uids::{Holder, Uid};

impl Builder {
    /// Gives a uid, which is spelt `text`, to `holder`, unless it is taken.
    #[inline]
    pub(super) fn define(&mut self, uid: Uid, text: &str, holder: Holder, at: Position) {
        match self.places.uids.holder(uid) {
            Holder::Nothing => self.places.uids.define(uid, holder),
            first => return self.repeated(text, first, at),
        }
        if !self.places.uids.is_valid(uid, text) {
            let message = format_args!("the uid `{}` is not an XML name, such as `_1`", Shown(text));
            self.faults.error("invalid-value", at, Some(text), message);
        }
    }

    #[cold]
    fn repeated(&mut self, text: &str, first: Holder, at: Position) {
        let whose = match first {
            Holder::Object(id) => format!("the {} on line {}", self.graph.block(id), self.places.position(id).0),
            _ => "an earlier element".to_owned(),
        };
        self.faults.error("repeated-uid", at, Some(text), format_args!("{whose} has the uid `{}` too", Shown(text)));
    }

    /// An element with `uidRef`.
    #[inline]
    pub(super) fn reference_element(&mut self, element: &Element, source: Id, member: &'static Member, item: u8) {
        let mut is_given = false;
        for attribute in element.attributes {
            if attribute.key != Key::UidRef {
                is_given |= self.other_attribute(element, attribute, Some("Reference"), &["uidRef"]) == Some("uidRef");
            } else if !std::mem::replace(&mut is_given, true) && !attribute.is_flawed {
                self.refer(element, source, member, item, element.value(attribute));
            }
        }
        if !is_given {
            self.error_at(element, "multiplicity", format_args!("<{}> lacks the attribute `uidRef`", element.name));
        }
    }

    #[inline]
    pub(super) fn refer(&mut self, element: &Element, source: Id, member: &'static Member, item: u8, text: &str) {
        let uid = self.places.uids.intern(trim(text));
        // A member with many references takes them all at the end, so that they keep their order.
        if let Holder::Object(target) = self.places.uids.holder(uid)
            && self.takes_shortcuts
            && !member.count.is_many()
            && member.accepts(self.graph.block(target))
        {
            self.graph.push(source, member.index, MemberValue::Object(target));
        } else {
            let at = self.position(element);
            self.pending.push(Pending { at, source, uid, member: member.index, item });
        }
    }

    pub(super) fn resolve_pending(&mut self) {
        for Pending { at, source, uid, member, item } in std::mem::take(&mut self.pending) {
            let block = self.graph.block(source);
            let member = &block.members()[usize::from(member)];
            let what = match self.places.uids.holder(uid) {
                Holder::Object(target) => {
                    self.graph.push(source, member.index, MemberValue::Object(target));
                    self.check_target(at, source, member, item, target);
                    continue;
                }
                Holder::Skipped => continue,
                // It may well be in the part that could not be read.
                Holder::Nothing if self.is_cut_short => continue,
                Holder::Nothing => "which nothing in the file has",
                Holder::Text => "which is a LocalizedString's and not an object's",
            };
            let uid = self.places.uids.text(uid);
            let message = format_args!("{block}.{} refers to the uid `{}`, {what}", member.name, Shown(&uid));
            self.faults.error("dangling-reference", at, self.places.uid(source).as_deref(), message);
        }
    }

    #[inline]
    fn check_target(&mut self, at: Position, source: Id, member: &Member, item: u8, target: Id) {
        let expected = match member.form {
            Form::Refs => std::slice::from_ref(&member.named[usize::from(item)]),
            _ => &member.named[..],
        };
        let found = self.graph.block(target);
        if !expected.is_empty() && !expected.iter().any(|&block| found.is_a(block)) {
            let expected = expected.iter().copied().map(Block::name).collect::<Vec<_>>().join(" or ");
            let (block, uid) = (self.graph.block(source), self.places.uid(target).unwrap_or_default());
            let uid = Shown(&uid);
            let message = format_args!("{block}.{} refers to the {found} `{uid}`; expected {expected}", member.name);
            self.faults.warning("unexpected-block", at, self.places.uid(source).as_deref(), message);
        }
    }
}
