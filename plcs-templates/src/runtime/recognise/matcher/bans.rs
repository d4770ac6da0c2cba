//! What a search for records must leave alone, as an earlier try has found that they could not be built.

use foldhash::HashSet;
use plcs_psm::raw::Id;

#[derive(Clone, Default)]
pub(crate) struct Bans {
    /// Objects that no template may make.
    pub reserved: HashSet<Id>,
    /// Objects that a template may take for an optional part only if it has that part on a port.
    pub yielded: HashSet<Id>,
    /// Members that count as empty, as their values come in a record of their own.
    pub hidden: HashSet<(Id, u8)>,
}

impl Bans {
    #[inline]
    pub fn is_reserved(&self, id: Id) -> bool {
        !self.reserved.is_empty() && self.reserved.contains(&id)
    }

    #[inline]
    pub fn is_hidden(&self, id: Id, member: u8) -> bool {
        !self.hidden.is_empty() && self.hidden.contains(&(id, member))
    }
}
