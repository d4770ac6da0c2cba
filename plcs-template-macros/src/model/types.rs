//! Types, and the terms and constants that may fill them.

use plcs_psm::model::{Block, BlockSet};
use plcs_psm::raw::TermKind;

use crate::parse::syntax::Literal;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    String,
    IdentifierString,
    LocalizedString,
    DateTimeString,
    Real,
    Integer,
    Boolean,
}

#[derive(Clone)]
pub enum Type {
    Scalar(Scalar),
    /// A block or a select.
    Blocks(String, BlockSet),
    /// An index into the links.
    Template(usize),
    /// Already reported.
    Unknown,
}

#[derive(Clone, Copy)]
pub enum Made {
    Block(Block),
    Template(usize),
    Unknown,
}

/// A known class or individual.
#[derive(Clone)]
pub struct Term {
    /// As the author wrote it.
    pub text: String,
    pub kind: TermKind,
    /// Its IRI, then those of the classes above it.
    pub lineage: Vec<String>,
    /// The most specific blocks that it is under.
    pub blocks: Vec<Block>,
    pub provisional: bool,
}

#[derive(Clone)]
pub struct Constant {
    pub literal: Literal,
    /// For a string: the term that it names, or what to say if a term was needed.
    pub term: Option<Result<Term, String>>,
}

impl Term {
    pub fn iri(&self) -> &str {
        &self.lineage[0]
    }
}

impl Made {
    pub fn to_type(self) -> Type {
        match self {
            Self::Block(block) => Type::Blocks(block.name().to_owned(), *block.family()),
            Self::Template(link) => Type::Template(link),
            Self::Unknown => Type::Unknown,
        }
    }
}

/// Whether these blocks are all classes or individuals.
pub fn are_terms(blocks: &BlockSet) -> bool {
    blocks
        .iter()
        .all(|it| matches!(it.name(), "ExternalOwlClass" | "ExternalOwlObject" | "ExternalClass" | "ExternalItem"))
}

/// Whether one of these blocks is the block with this name.
pub fn admits(blocks: &BlockSet, name: &str) -> bool {
    Block::named(name).is_some_and(|block| blocks.contains(block))
}

/// Whether a term of this kind can stand for one of these blocks.
pub fn takes_term(blocks: &BlockSet, kind: TermKind) -> bool {
    admits(blocks, if kind == TermKind::Class { "ExternalOwlClass" } else { "ExternalOwlObject" })
}
