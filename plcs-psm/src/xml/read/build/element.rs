//! A start tag with its names looked up in the batch.

use crate::lexical::trim;
use crate::xml::read::batch::{Attribute, Batch, Key, Namespace};

/// A start tag.
pub(super) struct Element<'a> {
    pub batch: &'a Batch,
    pub at: usize,
    pub name: &'a str,
    pub namespace: Namespace,
    pub attributes: &'a [Attribute],
}

impl<'a> Element<'a> {
    #[inline]
    pub(super) fn value(&self, attribute: &Attribute) -> &'a str {
        self.batch.get(attribute.value)
    }

    #[inline]
    pub(super) fn uid(&self) -> Option<&'a str> {
        self.attributes.iter().find(|attribute| attribute.key == Key::Uid).map(|uid| trim(self.value(uid)))
    }
}
