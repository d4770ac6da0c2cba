//! A record as a file holds it, before its template gives it a meaning.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::runtime::instances::MAX_NESTING;
use crate::runtime::plan::exact_real;

/// JSON's data model. A map keeps its order, and its repeated names.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Raw<'a> {
    Null,
    Boolean(bool),
    Integer(i64),
    /// A whole number that neither an integer nor a real can hold.
    TooLarge(u64),
    Real(f64),
    Text(Cow<'a, str>),
    List(Vec<Raw<'a>>),
    Map(Vec<(Cow<'a, str>, Raw<'a>)>),
}

impl<'a> Raw<'a> {
    pub fn map(entries: impl IntoIterator<Item = (&'static str, Self)>) -> Self {
        Self::Map(entries.into_iter().map(|(name, value)| (name.into(), value)).collect())
    }

    pub fn into_owned(self) -> Raw<'static> {
        let owned = |text: Cow<'_, str>| Cow::Owned(text.into_owned());
        match self {
            Self::Null => Raw::Null,
            Self::Boolean(value) => Raw::Boolean(value),
            Self::Integer(value) => Raw::Integer(value),
            Self::TooLarge(value) => Raw::TooLarge(value),
            Self::Real(value) => Raw::Real(value),
            Self::Text(text) => Raw::Text(owned(text)),
            Self::List(items) => Raw::List(items.into_iter().map(Self::into_owned).collect()),
            Self::Map(entries) => {
                Raw::Map(entries.into_iter().map(|(name, it)| (owned(name), it.into_owned())).collect())
            }
        }
    }

    /// Calls `each` with every key that a record gives or uses.
    pub fn for_each_key(&mut self, each: &mut dyn FnMut(&mut Cow<'a, str>)) {
        match self {
            Self::List(items) => items.iter_mut().for_each(|it| it.for_each_key(each)),
            Self::Map(entries) => entries.iter_mut().for_each(|(name, value)| match value {
                Self::Text(key) if matches!(&**name, "key" | "$key" | "ref") => each(key),
                _ => value.for_each_key(each),
            }),
            _ => {}
        }
    }
}

/// On one line, much as JSON. Two are equal just when this is.
impl fmt::Display for Raw<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let comma = |at: usize| if at > 0 { ", " } else { "" };
        match self {
            Self::Null => f.write_str("null"),
            Self::Boolean(value) => write!(f, "{value}"),
            Self::Integer(value) => write!(f, "{value}"),
            Self::TooLarge(value) => write!(f, "{value}"),
            Self::Real(value) => write!(f, "{value:?}"),
            Self::Text(text) => write!(f, "{text:?}"),
            Self::List(items) => {
                f.write_str("[")?;
                items.iter().enumerate().try_for_each(|(at, item)| write!(f, "{}{item}", comma(at)))?;
                f.write_str("]")
            }
            Self::Map(entries) => {
                f.write_str("{")?;
                entries.iter().enumerate().try_for_each(|(at, (name, it))| write!(f, "{}{name:?}: {it}", comma(at)))?;
                f.write_str("}")
            }
        }
    }
}

impl Serialize for Raw<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_none(),
            Self::Boolean(value) => serializer.serialize_bool(*value),
            Self::Integer(value) => serializer.serialize_i64(*value),
            Self::TooLarge(value) => serializer.serialize_u64(*value),
            Self::Real(value) => serializer.serialize_f64(*value),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
            Self::Map(entries) => serializer.collect_map(entries.iter().map(|(name, value)| (name, value))),
        }
    }
}

impl<'de> Deserialize<'de> for Raw<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        AtDepth(0).deserialize(deserializer)
    }
}

#[derive(Clone, Copy)]
struct AtDepth(usize);

impl AtDepth {
    fn deeper<E: Error>(self) -> Result<Self, E> {
        if self.0 < MAX_NESTING {
            Ok(Self(self.0 + 1))
        } else {
            Err(E::custom(format_args!("the record is nested more than {MAX_NESTING} deep")))
        }
    }
}

impl<'de> DeserializeSeed<'de> for AtDepth {
    type Value = Raw<'de>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Raw<'de>, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for AtDepth {
    type Value = Raw<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a record, a list, a text, a number or a Boolean")
    }

    fn visit_unit<E>(self) -> Result<Raw<'de>, E> {
        Ok(Raw::Null)
    }

    fn visit_none<E>(self) -> Result<Raw<'de>, E> {
        Ok(Raw::Null)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Raw<'de>, D::Error> {
        self.deserialize(deserializer)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Raw<'de>, E> {
        Ok(Raw::Boolean(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Raw<'de>, E> {
        Ok(Raw::Integer(value))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Raw<'de>, E> {
        Ok(i64::try_from(value)
            .map_or_else(|_| exact_real(value).map_or(Raw::TooLarge(value), Raw::Real), Raw::Integer))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Raw<'de>, E> {
        Ok(Raw::Real(value))
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Raw<'de>, E> {
        Ok(Raw::Text(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Raw<'de>, E> {
        Ok(Raw::Text(text.to_owned().into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<Raw<'de>, A::Error> {
        let (inner, mut items) = (self.deeper()?, Vec::new());
        while let Some(item) = seq.next_element_seed(inner)? {
            items.push(item);
        }
        Ok(Raw::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Raw<'de>, A::Error> {
        let (inner, mut entries) = (self.deeper()?, Vec::with_capacity(if self.0 == 0 { 8 } else { 2 }));
        while let Some(name) = map.next_key_seed(inner)? {
            let Raw::Text(name) = name else { return Err(A::Error::custom("a property's name must be a text")) };
            entries.push((name, map.next_value_seed(inner)?));
        }
        Ok(Raw::Map(entries))
    }
}
