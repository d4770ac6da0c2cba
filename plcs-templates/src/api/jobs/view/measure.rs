//! What a number measures, and in which unit. The model says so, whichever template the number is read through.

use plcs_psm::raw::Id;

use crate::runtime::instances::{Value, World};

/// Both are terms in their short form, or identifiers.
pub(crate) struct Measure {
    pub property: Option<String>,
    pub unit: Option<String>,
}

/// The property definition and the unit of the object that holds a number.
pub(super) type MeasureKey = [Option<Id>; 2];

pub(super) fn key_of(world: World<'_>, holder: Option<Id>) -> MeasureKey {
    ["definition", "unit"].map(|field| follow(world, holder?, field))
}

impl Measure {
    pub(super) fn new(world: World<'_>, key: MeasureKey) -> Self {
        let [property, unit] = key.map(|id| name(world, id?));
        Self { property, unit }
    }
}

fn name(world: World<'_>, id: Id) -> Option<String> {
    [follow(world, id, "definition"), Some(id)].into_iter().flatten().find_map(|id| {
        let term = world.term(Value::Object(id)).map(|term| world.terms.compact(term));
        term.or_else(|| Some(world.graph.text(world.name_of(id)?).to_owned()))
    })
}

fn follow(world: World<'_>, id: Id, field: &str) -> Option<Id> {
    world.graph.get(id, world.graph.block(id).field(field)?.index).first()?.object()
}
