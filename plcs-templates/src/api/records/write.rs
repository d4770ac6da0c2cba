//! Template values as records.

use std::borrow::Cow;

use serde::ser::{Error, Serialize, Serializer};

use super::raw::Raw;
use crate::runtime::definition::{Field, Shape, Type};
use crate::runtime::instances::{Given, MAX_NESTING, Record};

impl Record {
    /// Writes it as one record, with whatever it refers to inline.
    pub(crate) fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut record = vec![self.shape.tag()];
        self.write(&mut record, 1).map_err(S::Error::custom)?;
        Raw::Map(record).serialize(serializer)
    }

    fn write<'a>(&'a self, record: &mut Vec<(Cow<'a, str>, Raw<'a>)>, depth: usize) -> Result<(), String> {
        if depth + 2 > MAX_NESTING {
            return Err(format!("{} is nested more deeply than a record can be", self.shape.name()));
        }
        for field in self.shape.fields() {
            let depth = depth + 1 + usize::from(field.count.is_many());
            let values = self.get(field.index).map(|value| written(field, value, depth)).collect::<Result<_, _>>()?;
            record.extend(field.entry(values));
        }
        Ok(())
    }
}

fn written<'a>(field: &Field, value: &'a Given, depth: usize) -> Result<Raw<'a>, String> {
    let (instance, port) = match value {
        Given::Text(text) => return Ok(Raw::Text((**text).into())),
        Given::Localized(text) => return Ok(Raw::localized(&text.0, &text.1)),
        &Given::Real(value) if value.is_finite() => return Ok(Raw::Real(value)),
        &Given::Real(value) => return Ok(Raw::Text(value.to_string().replace("inf", "INF").into())),
        &Given::Integer(value) => return Ok(Raw::Integer(value)),
        &Given::Boolean(value) => return Ok(Raw::Boolean(value)),
        Given::Inline(instance, port) => (instance, *port),
        Given::Placed(placed) => (&placed.given, None),
        Given::Key(key, port) => return Ok(Raw::reference((**key).into(), port.as_deref())),
        Given::Object(_) => {
            return Err(format!("`{}` is a handle, which has a meaning only in its dataset", field.name));
        }
    };
    let mut entries = Vec::new();
    instance.write(&mut entries, depth)?;
    Ok(field.inline(instance.shape, port.and_then(|port| field.port_to_name(instance.shape, port)), entries))
}

impl Shape {
    /// The entry that says what a record is.
    pub(crate) fn tag<'a>(self) -> (Cow<'a, str>, Raw<'a>) {
        let name = if matches!(self, Self::Template(_)) { "template" } else { "block" };
        (name.into(), Raw::Text(self.name().into()))
    }
}

impl Field {
    /// The entry for its values, if it has any.
    pub fn entry<'a>(&self, mut values: Vec<Raw<'a>>) -> Option<(Cow<'a, str>, Raw<'a>)> {
        let value = if self.count.is_many() && !values.is_empty() || values.len() > 1 {
            Raw::List(values)
        } else {
            values.pop()?
        };
        Some((self.name.into(), value))
    }

    /// An inline record in its shortest form.
    pub fn inline<'a>(
        &self,
        shape: Shape,
        port: Option<&'static str>,
        mut entries: Vec<(Cow<'a, str>, Raw<'a>)>,
    ) -> Raw<'a> {
        if !matches!(self.ty, Type::Template(_)) {
            entries
                .splice(..0, std::iter::once(shape.tag()).chain(port.map(|it| ("port".into(), Raw::Text(it.into())))));
        } else if let ([(name, value)], Some(short)) = (&mut entries[..], shape.shorthand())
            && name == short.name
        {
            let value = match value {
                Raw::List(items) if items.len() == 1 => &mut items[0],
                value => value,
            };
            if matches!(value, Raw::Text(_)) {
                return std::mem::replace(value, Raw::Null);
            }
        }
        Raw::Map(entries)
    }
}

impl<'a> Raw<'a> {
    pub fn localized(text: &'a str, language: &'a str) -> Self {
        Self::Map(vec![("text".into(), Self::Text(text.into())), ("lang".into(), Self::Text(language.into()))])
    }

    pub fn reference(key: Cow<'a, str>, port: Option<&'a str>) -> Self {
        let port = port.map(|port| ("port".into(), Self::Text(port.into())));
        Self::Map(std::iter::once(("ref".into(), Self::Text(key))).chain(port).collect())
    }
}
