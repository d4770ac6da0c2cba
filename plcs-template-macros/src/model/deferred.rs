//! The checks that need another template's tables. Each has a function of its name in the run time's `checks`.

use plcs_psm::model::Count;
use plcs_psm::raw::TermKind;

use super::types::{Constant, Term, Type};
use crate::errors::Place;
use crate::parse::syntax::Name;

/// One constant in the expansion. It stops at its first failure, so it holds checks that depend on each other.
pub type Group = Vec<(Place, Deferred)>;

pub enum Deferred {
    /// The type in scope is the template that this link names.
    Link(usize),
    /// The slot exists. The checks that follow in the group are about it.
    Slot(Slot),
    /// The sources, by name, have a number of values that the slot allows.
    Count(String, Count),
    /// A source has a type that the slot takes.
    Source { name: String, ty: Type, port: Option<Name>, must_be_present: bool },
    /// A literal suits the slot's type and restrictions.
    Constant(Constant),
    /// A term obeys the slot's restrictions.
    Term(Term),
    /// The slot's template has no required property but these. The text names what is bound.
    Required(String, Vec<String>),
    /// The slot, which an RDL constraint names, takes terms. With whether it must take classes, and individuals.
    Restrictable { classes: bool, individuals: bool },
    /// A bare string can stand for this linked template.
    Shorthand(usize),
    /// This linked template has a first port.
    HasPort(usize),
    /// This linked template's instances can stand by themselves in a file.
    Standalone(usize),
    /// This linked template does not instantiate the one that is being defined.
    Acyclic(usize),
    /// Each object of this property or part has exactly the owners that it needs.
    Owners { name: String, ty: Type, needs_owner: bool, uses: Vec<Use> },
}

/// What a source fills.
#[derive(Clone)]
pub enum Slot {
    /// A member of a block, or a port. `iri_of` is set for a string that must be the IRI of a term.
    Here { label: String, expects: String, ty: Type, count: Count, owns: bool, iri_of: Option<TermKind> },
    /// An instance of a linked template, as a whole.
    Instance(usize),
    /// One of the template's own properties.
    Own(usize),
    /// A property of the template that the other slot takes.
    Member(Box<Slot>, String),
    /// The same, as an RDL constraint names it.
    Restricted(usize, String),
}

/// A place that may own a value.
pub struct Use {
    pub slot: Slot,
    pub port: Option<Name>,
    /// How many such places there are for each value. `None` for a port or a default, which only passes it on.
    pub times: Option<Count>,
}
