//! The steps by which the recogniser looks for a template's parts.

use plcs_psm::model::Block;

pub(crate) struct Search {
    /// The part that it starts from.
    pub start: u16,
    /// Empty if the template cannot be recognised, as its parts are not connected.
    pub steps: Vec<Step>,
    /// How each part is reached.
    pub routes: Vec<Option<Route>>,
    /// The properties that an enclosing template must bind or else find at their defaults.
    pub decisive: Vec<u16>,
    /// Whether one anchor can have several instances, as a part has for its versions.
    pub branches: bool,
    /// The properties and the ports in which those instances can differ.
    pub varying_fields: Vec<u16>,
    pub varying_ports: Vec<u16>,
    /// Those of the properties that identify a version.
    pub version_ids: Vec<u16>,
    /// The scopes that are looked for before a property that decides them is read, as it shares a list with a part of
    /// an `else`.
    pub tentative: Vec<u16>,
}

#[derive(Clone)]
pub(crate) enum Step {
    Bind(Bind),
    /// Reads the properties out of a binding whose parts have all been looked for.
    Fill(Fill),
    /// An `if`, with its scope and the index of its `Close`.
    Open(u16, usize),
    /// A `for`, likewise.
    Each(u16, usize),
    Close(u16),
    Finish,
}

#[derive(Clone)]
pub(crate) struct Bind {
    pub part: u16,
    /// The scope that it is looked for in.
    pub scope: u16,
    pub route: Route,
    /// Whether every candidate that fits counts, and not only the first.
    pub branches: bool,
    /// A candidate fits if the search gets past this step.
    pub decided_at: usize,
    /// Whether restrictions can tell better candidates from worse.
    pub ranked: bool,
    /// The edges to check once it is bound.
    pub edges: Vec<Edge>,
    /// The members of its key that it does not bind, which must be empty. Identifiers are tolerated.
    pub absent: Vec<u8>,
    /// The bits of the members that are accounted for by the part's being there at all.
    pub members: u32,
}

#[derive(Clone)]
pub(crate) struct Fill {
    pub part: u16,
    pub scope: u16,
    pub binding: usize,
    /// Whether a value that nothing accounts for means that this is not the part.
    pub exact: bool,
    /// For each source, whether it must get a value.
    pub required: Vec<bool>,
}

/// One source of one binding of a part.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Edge {
    pub holder: u16,
    pub binding: usize,
    pub source: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Route {
    Anchor,
    /// The holder is known, and this part is the source.
    Forward(Edge),
    /// The source is known, and this part is the holder.
    Backward(Edge),
}

/// A bit for each member of a block that holds values or references. One that owns objects has none.
pub(crate) fn member_bit(block: Block, member: u8) -> u32 {
    static BITS: [std::sync::OnceLock<Vec<u32>>; Block::COUNT] = [const { std::sync::OnceLock::new() }; _];
    let bits = BITS[block.index()].get_or_init(|| {
        let mut free = (0..u32::BITS).map(|at| 1 << at);
        block.members().iter().map(|it| if it.owns() { 0 } else { free.next().unwrap_or(0) }).collect()
    });
    bits.get(usize::from(member)).copied().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_member_that_owns_nothing_has_a_bit() {
        for block in Block::all() {
            assert!(block.members().iter().all(|it| it.owns() == (member_bit(block, it.index) == 0)), "{block}");
        }
    }
}
