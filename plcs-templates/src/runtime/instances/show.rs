//! Values as messages show them.

use plcs_psm::raw::{Id, MemberValue, Packed, Symbol};

use super::value::{InstanceId, Value};
use super::world::World;
use crate::runtime::definition::{Field, KNOWN, Shape, Type, traits};
use crate::runtime::messages::quoted;

impl World<'_> {
    /// A value as a message shows it.
    pub fn show(self, value: Value) -> String {
        match value {
            Value::Text(text) | Value::Localized(text, None) => quoted(self.graph.text(text)),
            Value::Localized(text, Some(language)) => {
                format!("{} in {}", quoted(self.graph.text(text)), quoted(self.graph.text(language)))
            }
            Value::Real(Packed(value)) => format!("{value:?}"),
            Value::Integer(Packed(value)) => value.to_string(),
            Value::Boolean(value) => value.to_string(),
            Value::Term(term, _) => quoted(&self.terms.compact(term)),
            Value::Object(id) => self.show_object(id),
            Value::Instance(instance, _) => {
                let shape = self.store[instance].shape;
                let short = shape.shorthand().and_then(|field| self.values(instance, field.index).next());
                let names = self.names(instance).into_iter().map(|name| quoted(self.graph.text(name)));
                let label = match short {
                    Some(value) if value.instance().is_none() => vec![self.show(value)],
                    _ => names.collect(),
                };
                std::iter::once(shape.name().to_owned()).chain(label).collect::<Vec<_>>().join(" ")
            }
            Value::Draft(_) => "an object".into(),
        }
    }

    /// The first few identifiers by which a person would know an instance.
    pub fn names(self, instance: InstanceId) -> Vec<Symbol> {
        let it = &self.store[instance];
        let name =
            |field: &Field| match (self.values(instance, field.index).min_by(|&a, &b| self.compare(a, b))?, field.ty) {
                (Value::Text(text), Type::IdentifierString) => Some(text),
                (Value::Instance(inner, _), _)
                    if field.ty.template().is_some()
                        && self.store[inner].shape.first_block() == Some(KNOWN.identifier) =>
                {
                    self.names(inner).pop()
                }
                _ => None,
            };
        let fields = it.shape.shorthand().into_iter().chain(it.shape.fields());
        let mut names: Vec<Symbol> =
            fields.filter_map(name).take(if it.shape.shorthand().is_some() { 1 } else { 2 }).collect();
        if let (Shape::Block(_), [], Some(object)) = (it.shape, &names[..], self.port(instance, 0)) {
            names.extend(self.name_of(object));
        }
        names
    }

    fn show_object(self, id: Id) -> String {
        let name =
            KNOWN.term_of(self.graph, id).map(|(iri, _)| iri).or_else(|| Some(self.graph.text(self.name_of(id)?)));
        match (self.term(Value::Object(id)), name) {
            (Some(term), _) => quoted(&self.terms.compact(term)),
            (None, Some(name)) => format!("{} {}", self.graph.block(id), quoted(name)),
            (None, None) => self.graph.block(id).to_string(),
        }
    }

    /// The text of an identifier, or the least of those of an object's identifiers.
    pub fn name_of(self, id: Id) -> Option<Symbol> {
        let text = |identifier: Id| match self.graph.get(identifier, KNOWN.identifier_key[0]) {
            &[MemberValue::Text(text)] if self.graph.block(identifier) == KNOWN.identifier => Some(text),
            _ => None,
        };
        let Some(ids) = traits(self.graph.block(id)).ids else { return text(id) };
        self.graph.get(id, ids).iter().filter_map(|it| text(it.object()?)).min_by_key(|&it| self.graph.text(it))
    }
}
