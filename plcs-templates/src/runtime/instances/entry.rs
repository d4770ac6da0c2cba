//! One value of an instance, and the lists of them.

use std::ops::Range;

use super::origin::Origin;
use super::value::Value;

/// Up to this long a list is searched from its start.
const SHORT: usize = 16;

/// One value of a field.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    pub field: u16,
    pub value: Value,
    pub origin: Origin,
    /// While a record is added: which of its values this is. What a template supplies has none.
    pub ticket: Option<Ticket>,
    /// For an object that was found: whether it belongs to the instance.
    pub is_owned: bool,
}

/// The number of one of the values that a record gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ticket(pub std::num::NonZeroU32);

impl Ticket {
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

impl Entry {
    pub fn new(field: u16, value: Value, origin: Origin) -> Self {
        Self { field, value, origin, ticket: None, is_owned: false }
    }
}

/// For entries in the order of their fields.
pub(crate) trait ByField {
    /// Where the values of a field are, or would go.
    fn range(&self, field: u16) -> Range<usize>;

    fn of(&self, field: u16) -> &[Entry];

    fn has(&self, field: u16) -> bool;

    /// The values of each field that has any. A long list is passed over without a look at each of its values.
    fn runs(&self) -> impl Iterator<Item = &[Entry]> + Clone;
}

impl ByField for [Entry] {
    #[inline]
    fn range(&self, field: u16) -> Range<usize> {
        if self.len() > SHORT {
            return self.partition_point(|it| it.field < field)..self.partition_point(|it| it.field <= field);
        }
        let start = self.iter().position(|it| it.field >= field).unwrap_or(self.len());
        start..start + self[start..].iter().take_while(|it| it.field == field).count()
    }

    #[inline]
    fn of(&self, field: u16) -> &[Entry] {
        &self[self.range(field)]
    }

    #[inline]
    fn has(&self, field: u16) -> bool {
        match self.len() {
            ..=SHORT => self.iter().any(|it| it.field == field),
            _ => !self.range(field).is_empty(),
        }
    }

    fn runs(&self) -> impl Iterator<Item = &[Entry]> + Clone {
        let mut rest = self;
        std::iter::from_fn(move || {
            let field = rest.first()?.field;
            let is_single = rest.get(1).is_none_or(|next| next.field != field);
            rest.split_off(..if is_single { 1 } else { rest.partition_point(|it| it.field == field) })
        })
    }
}
