//! From instances and objects to their properties, members and kinds.

use std::sync::LazyLock;

use plcs_psm::model::Block;
use plcs_psm::raw::TermKind;

use super::context::Context;
use super::value::{CollectionKind, Ocl};
use crate::runtime::definition::{Made, is_ocl_name, member_type, traits};
use crate::runtime::instances::Value;

/// The blocks of a class and of an individual.
static TERM_BLOCKS: LazyLock<[Option<Block>; 2]> =
    LazyLock::new(|| ["ExternalOwlClass", "ExternalOwlObject"].map(Block::named));

impl Context<'_> {
    /// One of the template's own properties.
    pub fn property(&self, receiver: Ocl, property: u16) -> Ocl {
        self.each(&receiver, &|entity| {
            let Value::Instance(instance, _) = entity else { return None };
            let declared = self.world.template(instance)?.properties.get(usize::from(property))?;
            let single =
                || self.world.values(instance, property).next().map_or(Ocl::Null, |it| Ocl::typed(it, declared.ty));
            Some(if declared.count.is_many() { Ocl::Values(instance, property) } else { single() })
        })
    }

    /// A property of another template or, where that template takes a block, a member.
    pub fn navigate(&self, receiver: Ocl, name: &'static str, is_block: bool) -> Ocl {
        if is_block {
            return self.member(receiver, name);
        }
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

    pub fn is_type_of(&self, value: Ocl, kind: Made) -> Ocl {
        match (&value, kind) {
            (&Ocl::Entity(entity), Made::Block(block)) => Ocl::Boolean(self.block(entity) == Some(block)),
            _ => self.is_kind_of(value, kind),
        }
    }

    pub fn as_type(&self, value: Ocl, kind: Made) -> Ocl {
        if self.is_kind_of(value.clone(), kind).truth() == Some(true) { value } else { Ocl::Invalid }
    }

    pub fn all_instances(&self, kind: Made) -> Ocl {
        let graph = self.world.graph;
        let items = match kind {
            Made::Block(block) => {
                graph.ids().filter(|&id| graph.block(id).is_a(block)).map(|id| Ocl::Entity(Value::Object(id))).collect()
            }
            Made::Template(template) => {
                self.world.instances_of(template).into_iter().map(|it| Ocl::Entity(Value::Instance(it, 0))).collect()
            }
        };
        Ocl::Collection(CollectionKind::Set, items)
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
            self.collect(receiver.clone(), &|item| from(&item).unwrap_or(Ocl::Invalid))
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
        let mut values =
            graph.get(object, member.index).iter().map(|&value| Ocl::typed(value.into(), member_type(member)));
        Some(match member.count.is_many() {
            true if traits(block).sequences.contains(&member.index) => {
                Ocl::Collection(CollectionKind::Sequence, values.collect())
            }
            true => Ocl::Collection(CollectionKind::Bag, values.collect()),
            false => values.next().unwrap_or(Ocl::Null),
        })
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
