//! A binding that does not hold, in a match that is otherwise sound.

use plcs_psm::model::Block;
use plcs_psm::raw::Id;

use super::notes::Gate;
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::plan::{Edge, Plan, Route};

/// Only the jobs look for near misses. Without them, the code for that is not compiled.
pub(super) const MAY_DIAGNOSE: bool = cfg!(feature = "jobs");

/// What a search for near misses has beside the graph.
pub(crate) struct Diagnosis {
    pub is_unexplained: Vec<bool>,
    pub lapses: Vec<Lapse>,
}

#[derive(Clone, Copy)]
pub(crate) struct Lapse {
    pub plan: &'static Plan,
    /// The anchor of its match.
    pub anchor: Id,
    /// The object at fault.
    pub at: Id,
    pub cause: Cause,
}

#[derive(Clone, Copy)]
pub(crate) enum Cause {
    /// Nothing is at the end of the route to this part.
    Missing(u16, Route),
    /// This part is a relationship, and has its ends the other way round.
    Reversed(u16),
    /// This part is of another block.
    OtherBlock(u16),
    /// The source of an edge is not among its holder's values, of which this is the first.
    Differs(Edge, Option<Value>),
    /// The object at fault would do for the part that an edge gives an owner, but has another owner.
    Misplaced(Edge),
    /// An edge needs one object, and has an equal one in its place. This is the second of the two.
    Doubled(Id),
    /// The property that an edge reads gets no value, or one that does not fit.
    Lacks(Edge, Option<Value>),
    /// A value of a property lacks one that the template's default would have given it.
    NoDefault { field: u16, member: u16 },
    /// An identifier's role is not one that the property takes.
    Role(u16, Value),
    /// A required property has no value anywhere.
    Empty(u16),
    /// A part or a value is itself a near miss, by its lapses under this gate.
    Through(InstanceId, Gate),
}

/// Whether a partner might have written the one block for the other: they have a supertype that has members.
pub(crate) fn is_kin(a: Block, b: Block) -> bool {
    a.is_a(b) || b.is_a(a) || a.lineage().skip(1).any(|it| b.is_a(it) && it.fields().next().is_some())
}
