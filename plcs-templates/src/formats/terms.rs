//! Where a record can give a term in place of an object.

use crate::definition::{Block, BlockSet, TermKind};

/// Whether a term of this kind can stand for one of the blocks.
pub(super) fn takes(blocks: &BlockSet, kind: TermKind) -> bool {
    block_of(kind).is_some_and(|block| blocks.contains(block))
}

/// Whether a term can stand for each of the blocks.
pub(super) fn takes_only_terms(blocks: &BlockSet) -> bool {
    blocks.tops().all(|top| [TermKind::Class, TermKind::Individual].map(block_of).contains(&Some(top)))
}

fn block_of(kind: TermKind) -> Option<Block> {
    Block::named(if kind == TermKind::Class { "ExternalOwlClass" } else { "ExternalOwlObject" })
}
