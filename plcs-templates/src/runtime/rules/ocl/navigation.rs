//! From instances and objects to their properties, members and kinds.

use std::sync::LazyLock;

use plcs_psm::model::Block;
use plcs_psm::raw::TermKind;

use super::context::Context;
use super::value::Ocl;
use crate::runtime::definition::{Made, is_ocl_name};
use crate::runtime::instances::Value;

/// The blocks of a class and of an individual.
static TERM_BLOCKS: LazyLock<[Option<Block>; 2]> =
    LazyLock::new(|| ["ExternalOwlClass", "ExternalOwlObject"].map(Block::named));

impl Context<'_> {
    /// One of the template's own properties.
    pub fn property(&self, receiver: Ocl, property: u16) -> Ocl {
        self.each(&receiver, &|entity| {
            let Value::Instance(instance, _) = entity else { return None };
            let is_many = self.world.template(instance)?.properties.get(usize::from(property))?.count.is_many();
            let single = || self.world.values(instance, property).next().map_or(Ocl::Null, Ocl::from);
            Some(if is_many { Ocl::Values(instance, property) } else { single() })
        })
    }

    /// A property of another template, or the IRI of a term that such a property holds.
    pub fn navigate(&self, receiver: Ocl, name: &'static str) -> Ocl {
        let value = self.each(&receiver, &|entity| {
            let template = if let Value::Instance(instance, _) = entity { self.world.template(instance) } else { None };
            match template.and_then(|it| it.properties.iter().position(|it| is_ocl_name(it.name, name))) {
                Some(property) => Some(self.property(Ocl::Entity(entity), property as u16)),
                None => self.read(entity, name),
            }
        });
        self.traced(&receiver, name, value)
    }

    /// A member of a block.
    pub fn member(&self, receiver: Ocl, name: &'static str) -> Ocl {
        self.traced(&receiver, name, self.each(&receiver, &|entity| self.read(entity, name)))
    }

    pub fn is_a(&self, value: Ocl, iri: &str) -> Ocl {
        if let Ocl::Entity(entity) = value { Ocl::Boolean(self.world.is_a(entity, iri)) } else { Ocl::Invalid }
    }

    pub fn is_kind_of(&self, value: Ocl, kind: Made) -> Ocl {
        Ocl::Boolean(match (value, kind) {
            (Ocl::Null | Ocl::Invalid, _) => return Ocl::Invalid,
            (Ocl::Entity(entity), Made::Block(block)) => self.block(entity).is_some_and(|it| it.is_a(block)),
            (Ocl::Entity(Value::Instance(instance, _)), Made::Template(template)) => {
                self.world.template(instance).is_some_and(|it| it.is(template))
            }
            _ => false,
        })
    }

    pub fn all_instances(&self, kind: Made) -> Ocl {
        let graph = self.world.graph;
        Ocl::Sequence(match kind {
            Made::Block(block) => {
                graph.ids().filter(|&id| graph.block(id).is_a(block)).map(|id| Ocl::Entity(Value::Object(id))).collect()
            }
            Made::Template(template) => {
                self.world.instances_of(template).into_iter().map(|it| Ocl::Entity(Value::Instance(it, 0))).collect()
            }
        })
    }

    /// The IRI of a class or an individual, whether it is held as a term or as an object.
    pub(super) fn iri(&self, entity: Value) -> Option<Ocl> {
        let kind = TERM_BLOCKS.iter().position(|&block| block.is_some() && block == self.block(entity))?;
        self.read(entity, ["class", "individual"][kind])
    }

    /// Takes one step from a value, or from each item of a collection.
    fn each(&self, receiver: &Ocl, step: &dyn Fn(Value) -> Option<Ocl>) -> Ocl {
        let from = |value: &Ocl| if let Ocl::Entity(entity) = *value { step(entity) } else { None };
        if receiver.is_collection() {
            self.flatten(self.items(receiver).map(|item| from(&item).unwrap_or(Ocl::Invalid)))
        } else {
            from(receiver).unwrap_or(Ocl::Invalid)
        }
    }

    fn block(&self, entity: Value) -> Option<Block> {
        match entity {
            Value::Term(_, kind) => TERM_BLOCKS[usize::from(kind == TermKind::Individual)],
            _ => Some(self.world.graph.block(self.world.object(entity)?)),
        }
    }

    fn read(&self, entity: Value, name: &str) -> Option<Ocl> {
        let (block, graph) = (self.block(entity)?, self.world.graph);
        if let Value::Term(term, _) = entity {
            return block.field(name).map(|_| Ocl::Iri(term));
        }
        let object = self.world.object(entity)?;
        let Some(member) = block.field(name) else {
            let owner = graph.owner(object).map_or(Ocl::Null, |(owner, _)| Ocl::Entity(Value::Object(owner)));
            return (block.owner_field() == Some(name)).then_some(owner);
        };
        let mut values = graph.get(object, member.index).iter().map(|&value| Ocl::from(Value::from(value)));
        Some(if member.count.is_many() { Ocl::Sequence(values.collect()) } else { values.next().unwrap_or(Ocl::Null) })
    }

    fn traced(&self, receiver: &Ocl, name: &'static str, value: Ocl) -> Ocl {
        if let Some(trace) = &self.trace
            && matches!(*receiver, Ocl::Entity(entity) if entity == self.this)
            && trace.borrow().iter().all(|(known, _)| *known != name)
        {
            trace.borrow_mut().push((name, value.clone()));
        }
        value
    }
}
