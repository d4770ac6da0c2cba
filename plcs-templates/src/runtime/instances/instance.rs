//! What a store knows of an instance, apart from its entries and its ports.

use std::ops::Range;

use super::entry::Entry;
use super::origin::Origin;
use super::value::InstanceId;
use crate::runtime::definition::{Definition, Shape};

/// One template or block record, in a dataset. A large file keeps several for each asset, so it is kept small.
#[derive(Clone)]
pub(crate) struct Instance {
    pub shape: Shape,
    pub origin: Origin,
    /// Whether it has an identifier of its own.
    pub is_identified: bool,
    /// Whether it was found only as another way to see an instance, and so is not counted.
    pub is_variant: bool,
    /// Once it is kept, where the store has its entries and its ports.
    pub(super) entries: Range<u32>,
    pub(super) first_port: u32,
    pub(super) port_count: u16,
    pub(super) rare: Option<Box<Rare>>,
}

/// What few instances have.
#[derive(Clone, Default)]
pub(super) struct Rare {
    exposed: Box<[(u16, InstanceId)]>,
    private_parts: Box<[InstanceId]>,
    lender: Option<InstanceId>,
    /// Its entries, if they have changed since it was kept.
    pub changed: Option<Vec<Entry>>,
}

impl Instance {
    pub fn new(shape: Shape, origin: Origin) -> Self {
        let (is_identified, is_variant) = (false, false);
        Self { shape, origin, is_identified, is_variant, entries: 0..0, first_port: 0, port_count: 0, rare: None }
    }

    pub fn with_identity(self, is_identified: bool) -> Self {
        Self { is_identified, ..self }
    }

    pub fn template(&self) -> Option<&'static Definition> {
        self.shape.template()
    }

    /// The instance on each port that is declared with a template.
    pub fn exposed(&self) -> &[(u16, InstanceId)] {
        self.rare.as_ref().map_or(&[], |it| &it.exposed)
    }

    pub fn set_exposed(&mut self, exposed: Box<[(u16, InstanceId)]>) {
        if !exposed.is_empty() || self.rare.is_some() {
            self.rare.get_or_insert_default().exposed = exposed;
        }
    }

    /// For an instance that is found in order to be checked: its private parts that have checks of their own.
    pub fn private_parts(&self) -> &[InstanceId] {
        self.rare.as_ref().map_or(&[], |it| &it.private_parts)
    }

    pub fn set_private_parts(&mut self, parts: Box<[InstanceId]>) {
        if !parts.is_empty() || self.rare.is_some() {
            self.rare.get_or_insert_default().private_parts = parts;
        }
    }

    /// For one of several that are found at one anchor: the instance that holds the long lists which they share.
    #[inline]
    pub fn lender(&self) -> Option<InstanceId> {
        self.rare.as_ref()?.lender
    }

    pub fn set_lender(&mut self, lender: Option<InstanceId>) {
        if lender.is_some() || self.rare.is_some() {
            self.rare.get_or_insert_default().lender = lender;
        }
    }

    /// The instances that it has beside its values.
    pub fn others(&self) -> impl Iterator<Item = InstanceId> {
        self.exposed().iter().map(|it| it.1).chain(self.private_parts().iter().copied()).chain(self.lender())
    }

    /// Gives those other numbers.
    pub fn renumber(&mut self, mut new: impl FnMut(InstanceId) -> InstanceId) {
        if let Some(Rare { exposed, private_parts, lender, .. }) = self.rare.as_deref_mut() {
            exposed.iter_mut().map(|(_, it)| it).chain(private_parts).chain(lender).for_each(|it| *it = new(*it));
        }
    }
}
