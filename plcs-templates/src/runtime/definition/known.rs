//! The few blocks and members that mean something to the run time itself.

use std::sync::{LazyLock, OnceLock};

use plcs_psm::model::{Block, BlockSet, Form, Member};
use plcs_psm::raw::{Graph, Id, MemberValue, TermKind};

pub(crate) struct Known {
    pub identifier: Block,
    /// The text, the context and the role, which together make an identifier.
    pub identifier_key: [u8; 3],
    pub classification: Block,
    pub class_ref: u8,
    pub class: Block,
    pub individual: Block,
    pub set_membership: Block,
    pub subset_member: Block,
    pub person: Block,
    pub person_in_organization: Block,
    /// The blocks that name, describe or classify their owner.
    pub labels: [Block; 3],
}

/// The one member of `ExternalOwlClass` and of `ExternalOwlObject`.
pub(crate) const IRI: u8 = 0;

pub(crate) static KNOWN: LazyLock<Known> = LazyLock::new(|| {
    let block = |name| Block::named(name).expect("a block of the model");
    let member = |name, field| block(name).field(field).expect("a member of the model").index;
    Known {
        identifier: block("Identifier"),
        identifier_key: ["id", "idContextRef", "idRoleRef"].map(|field| member("Identifier", field)),
        classification: block("Classification"),
        class_ref: member("Classification", "classRef"),
        class: block("ExternalOwlClass"),
        individual: block("ExternalOwlObject"),
        set_membership: block("SetMembership"),
        subset_member: block("SubsetMember"),
        person: block("Person"),
        person_in_organization: block("PersonInOrganization"),
        labels: ["Descriptor", "Classification", "Proxy"].map(block),
    }
});

impl Known {
    pub fn block_of(&self, kind: TermKind) -> Block {
        match kind {
            TermKind::Class => self.class,
            TermKind::Individual => self.individual,
        }
    }

    /// The IRI and the kind of term that an object stands for.
    pub fn term_of<'a>(&self, graph: &'a Graph, id: Id) -> Option<(&'a str, TermKind)> {
        let kind =
            [TermKind::Class, TermKind::Individual].into_iter().find(|&kind| self.block_of(kind) == graph.block(id))?;
        match graph.get(id, IRI) {
            &[MemberValue::Text(iri)] => Some((graph.text(iri), kind)),
            _ => None,
        }
    }

    /// The kinds of term that `blocks` admits.
    pub fn kinds_in(&self, blocks: &BlockSet) -> &'static [TermKind] {
        match (blocks.contains(self.class), blocks.contains(self.individual)) {
            (true, true) => &[TermKind::Class, TermKind::Individual],
            (true, false) => &[TermKind::Class],
            (false, true) => &[TermKind::Individual],
            (false, false) => &[],
        }
    }
}

/// What gives the objects of a block their identity.
pub(crate) struct Traits {
    /// The member that holds their identifiers.
    pub ids: Option<u8>,
    /// The members of the model's uniqueness rule.
    pub unique: Option<Vec<u8>>,
    pub is_root: bool,
    /// The members that they cannot do without.
    pub required: Vec<&'static Member>,
    /// The members whose order means something.
    pub sequences: Vec<u8>,
}

/// The lists of objects whose order means something. The schema does not say, so this is inferred.
const ORDERED: [(&str, &str); 9] = [
    ("CartesianTransformation2d", "multiplicationMatrix"),
    ("CartesianTransformation3d", "multiplicationMatrix"),
    ("ChainBasedGeometricItemSpecificUsage", "nodes"),
    ("ParameterizedDistribution", "hasParameters"),
    ("ProbabilityDerived", "hasParameter"),
    ("TaskElementLevels", "alternatives"),
    ("TaskElementSequence", "elements"),
    ("ValueFunction", "functionElement"),
    ("ValueList", "values"),
];

fn is_sequence(block: Block, member: &Member) -> bool {
    member.form == Form::Values || block.lineage().any(|it| ORDERED.contains(&(it.name(), &member.field)))
}

pub(crate) fn traits(block: Block) -> &'static Traits {
    static TRAITS: [OnceLock<Traits>; Block::COUNT] = [const { OnceLock::new() }; _];
    TRAITS[block.index()].get_or_init(|| Traits {
        ids: block.field("id").filter(|member| member.form == Form::Holds).map(|member| member.index),
        unique: block.unique_key().map(|key| key.members),
        is_root: block.is_root(),
        required: block.fields().filter(|member| member.count.min > 0).collect(),
        sequences: block.fields().filter(|it| is_sequence(block, it)).map(|it| it.index).collect(),
    })
}

/// Whether an object has an identifier.
pub(crate) fn has_id(graph: &Graph, id: Id) -> bool {
    traits(graph.block(id)).ids.is_some_and(|member| !graph.get(id, member).is_empty())
}

/// Whether an object is an identifier that names its owner, as against one that marks a place in an assembly, say.
pub(crate) fn is_naming(graph: &Graph, id: Id) -> bool {
    graph.block(id) == KNOWN.identifier
        && graph.owner(id).is_none_or(|(owner, member)| traits(graph.block(owner)).ids == Some(member))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_ordered_list_is_a_list_of_the_model() {
        for (block, field) in ORDERED {
            let block = Block::named(block).unwrap();
            let member = block.field(field).unwrap();
            assert!(member.count.is_many() && traits(block).sequences.contains(&member.index), "{block}.{field}");
        }
    }
}
