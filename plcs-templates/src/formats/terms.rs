//! Where a record can give a term in place of an object.

use crate::runtime::definition::{Block, BlockSet, TermKind};

/// The blocks that stand for something in a library outside the file.
const REFERENCE_DATA: [&str; 7] = [
    "ExternalClass",
    "ExternalItem",
    "ExternalOwlClass",
    "ExternalOwlObject",
    "ExternalPropertyDefinition",
    "ExternalTypeQualifier",
    "ExternalUnit",
];

/// Whether a term of this kind can stand for one of the blocks.
pub(super) fn takes(blocks: &BlockSet, kind: TermKind) -> bool {
    block_of(kind).is_some_and(|block| blocks.contains(block))
}

/// Whether the blocks are all reference data, and a term can stand for one of them.
pub(super) fn is_given_as_term(blocks: &BlockSet) -> bool {
    blocks.tops().all(|top| REFERENCE_DATA.contains(&top.name()))
        && (takes(blocks, TermKind::Class) || takes(blocks, TermKind::Individual))
}

fn block_of(kind: TermKind) -> Option<Block> {
    Block::named(if kind == TermKind::Class { "ExternalOwlClass" } else { "ExternalOwlObject" })
}
