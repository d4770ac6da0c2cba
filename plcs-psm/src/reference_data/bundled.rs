//! The terms that every dataset knows.

use std::sync::OnceLock;

use super::term::TermKind;
use crate::model::Block;

const PLCS_PSM: &str = "http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/refdata/plcs-psm#";

pub(super) const PREFIXES: [(&str, &str); 4] = [
    ("plcs-rdl", "http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#"),
    ("plcs-psm", PLCS_PSM),
    ("exemplar", "http://www.plcs.org/Exemplar/Exemplar-rdl#"),
    // For new provisional terms. Under another prefix, one could clash with a term that a user already has.
    ("plcs-local", "urn:x-plcs-templates:local-rdl#"),
];

/// A header, then the term, its kind, its parent and the evidence for its name.
const TERMS: &str = include_str!("bundled.tsv");

pub(super) struct Bundled {
    pub iri: String,
    pub kind: TermKind,
    pub parent: String,
    pub provisional: bool,
}

/// Every bundled term but the blocks' classes.
pub(super) fn terms() -> impl Iterator<Item = Bundled> {
    let expand = |term: &str| {
        PREFIXES.iter().find_map(|(prefix, iri)| Some([iri, term.strip_prefix(prefix)?.strip_prefix(':')?].concat()))
    };
    TERMS.lines().skip(1).filter_map(move |line| {
        let mut cells = line.split('\t');
        let [term, kind, parent, evidence] = std::array::from_fn(|_| cells.next());
        let kind = if kind? == "class" { TermKind::Class } else { TermKind::Individual };
        Some(Bundled { iri: expand(term?)?, kind, parent: expand(parent?)?, provisional: evidence? == "provisional" })
    })
}

/// Whether `iri` is, or lies in, one of the ontologies that terms are bundled from.
#[cfg(feature = "rdl")]
pub(super) fn covers(iri: &str) -> bool {
    let ontology = iri.split('#').next().unwrap_or(iri);
    PREFIXES.iter().any(|(_, namespace)| namespace.strip_suffix('#') == Some(ontology))
}

pub(super) fn block_named_by(iri: &str) -> Option<Block> {
    Block::named(iri.strip_prefix(PLCS_PSM)?)
}

pub(super) fn iri_of(block: Block) -> &'static str {
    static IRIS: [OnceLock<String>; Block::COUNT] = [const { OnceLock::new() }; Block::COUNT];
    IRIS[block.index()].get_or_init(|| [PLCS_PSM, block.name()].concat())
}
