//! Where a value came from, in few enough bytes that every value can say.

use std::num::NonZeroU32;

use foldhash::HashMap;
use plcs_psm::raw::Id;

use crate::runtime::definition::Field;
use crate::runtime::messages::join_path;

/// A place in a record, or an object of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Origin {
    /// The record's number, and the way to the value.
    Record(u32, Path),
    Object(Id),
}

/// A property path such as `ids.2.role`, in one [`Paths`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Path(NonZeroU32);

#[derive(Default)]
pub(crate) struct Paths {
    /// For each path after [`Path::WHOLE`]: the path before its last step, that step's name, and its item.
    steps: Vec<(Path, &'static str, usize)>,
    known: HashMap<(Path, usize, usize), Path>,
}

impl Origin {
    pub fn object(self) -> Option<Id> {
        if let Self::Object(id) = self { Some(id) } else { None }
    }

    pub fn record(self) -> Option<u32> {
        if let Self::Record(number, _) = self { Some(number) } else { None }
    }

    /// Whether both are in one record, or are one object.
    pub fn is_beside(self, other: Self) -> bool {
        matches!((self, other), (Self::Record(a, _), Self::Record(b, _)) if a == b) || self == other
    }
}

impl Path {
    /// The record itself.
    pub const WHOLE: Self = Self(NonZeroU32::MIN);
}

impl Paths {
    /// The origin of a value, from that of its instance. `item` counts from 1, and is 0 for the field as a whole.
    pub fn within(&mut self, outer: Origin, field: &'static Field, item: usize) -> Origin {
        let Origin::Record(record, outer) = outer else { return outer };
        let item = if field.count.is_many() { item } else { 0 };
        let path = *self.known.entry((outer, std::ptr::from_ref(field).addr(), item)).or_insert_with(|| {
            self.steps.push((outer, field.name, item));
            Path(Path::WHOLE.0.saturating_add(self.steps.len() as u32))
        });
        Origin::Record(record, path)
    }

    /// The path of an origin, in words. An object has none.
    pub fn text(&self, origin: Origin) -> String {
        let Origin::Record(_, path) = origin else { return String::new() };
        let step = |path: Path| self.steps.get((path.0.get() as usize).checked_sub(2)?);
        let steps: Vec<_> = std::iter::successors(step(path), |&&(outer, ..)| step(outer)).collect();
        join_path(steps.into_iter().rev().map(|&(_, name, item)| (name, item)))
    }
}
