//! Reading a dataset through a handle, which the accessors of typed handles do too.

use super::graph::{Id, MemberValue, Packed};
use super::{Dataset, Handle, Object};
use crate::model::Form;

/// A text and its language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LocalizedString<'a> {
    /// The text.
    pub text: &'a str,
    /// Its language, such as `en`, if one is given.
    pub lang: Option<&'a str>,
}

/// Why a handle could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AccessError {
    /// The handle came from another dataset.
    OtherDataset,
    /// A required member has no value.
    Missing {
        /// The name of the accessor.
        member: &'static str,
    },
    /// A member refers to a block that the model does not expect there, as a file from another system may.
    UnexpectedBlock {
        /// The name of the accessor.
        member: &'static str,
        /// What it refers to.
        found: Object,
    },
    /// The object has been removed from the dataset.
    Removed,
}

impl std::fmt::Display for AccessError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::OtherDataset => f.write_str("the handle belongs to another dataset"),
            Self::Removed => f.write_str("the object has been removed from the dataset"),
            Self::Missing { member } => write!(f, "the required member `{member}` has no value"),
            Self::UnexpectedBlock { member, found } => {
                write!(f, "`{member}` refers to the block {}, which the model does not expect there", found.block)
            }
        }
    }
}

impl std::error::Error for AccessError {}

impl Object {
    /// The object that it is written inside: what an assignment is assigned to, the relating object of a
    /// relationship, the product of a version. `None` for an object at the top of the file.
    pub fn owner(&self, data: &Dataset) -> Result<Option<Self>, AccessError> {
        Ok(data.graph.owner(self.id_in(data)?).map(|(owner, _)| data.object(owner)))
    }

    /// The assignments or relationships of the block `B`, or of a subtype, that are nested in it.
    pub fn nested<B: Handle>(&self, data: &Dataset) -> Result<Vec<B>, AccessError> {
        let members = self.block.members();
        let filled = data.graph.members(self.id_in(data)?);
        let nested = filled.filter(|&(index, _)| members[usize::from(index)].form == Form::Nested);
        Ok(nested.flat_map(|(_, values)| values).filter_map(|value| data.object(value.object()?).downcast()).collect())
    }

    /// Its place in `data`, if it came from there.
    #[doc(hidden)]
    pub fn id_in(&self, data: &Dataset) -> Result<Id, AccessError> {
        match self.dataset == data.identity {
            true if data.graph.is_removed(self.id) => Err(AccessError::Removed),
            true => Ok(self.id),
            false => Err(AccessError::OtherDataset),
        }
    }
}

/// A type that an accessor returns.
pub(crate) trait FromValue<'a>: Sized {
    fn from_value(value: MemberValue, data: &'a Dataset) -> Option<Self>;
}

impl<B: Handle> FromValue<'_> for B {
    fn from_value(value: MemberValue, data: &Dataset) -> Option<Self> {
        data.object(value.object()?).downcast()
    }
}

macro_rules! from_value {
    ($life:lifetime, $data:ident; $($type:ty : $pattern:pat => $result:expr;)*) => {$(
        impl<$life> FromValue<$life> for $type {
            fn from_value(value: MemberValue, #[allow(unused_variables)] $data: &$life Dataset) -> Option<Self> {
                if let $pattern = value { Some($result) } else { None }
            }
        }
    )*};
}

from_value! {
    'a, data;
    Object: MemberValue::Object(id) => data.object(id);
    &'a str: MemberValue::Text(text) => data.graph.text(text);
    f64: MemberValue::Real(Packed(number)) => number;
    i64: MemberValue::Integer(Packed(number)) => number;
    bool: MemberValue::Boolean(truth) => truth;
}

impl<'a> FromValue<'a> for LocalizedString<'a> {
    fn from_value(value: MemberValue, data: &'a Dataset) -> Option<Self> {
        let (text, lang) = match value {
            MemberValue::Localized(text, lang) => (text, lang),
            MemberValue::Text(text) => (text, None),
            _ => return None,
        };
        Some(Self { text: data.graph.text(text), lang: lang.map(|lang| data.graph.text(lang)) })
    }
}

pub(crate) fn one<'a, T: FromValue<'a>>(
    object: &Object,
    data: &'a Dataset,
    member: &'static str,
) -> Result<T, AccessError> {
    optional(object, data, member)?.ok_or(AccessError::Missing { member })
}

pub(crate) fn optional<'a, T: FromValue<'a>>(
    object: &Object,
    data: &'a Dataset,
    member: &'static str,
) -> Result<Option<T>, AccessError> {
    values(object, data, member)?.first().map(|&value| convert(value, data, member)).transpose()
}

pub(crate) fn many<'a, T: FromValue<'a>>(
    object: &Object,
    data: &'a Dataset,
    member: &'static str,
) -> Result<Vec<T>, AccessError> {
    values(object, data, member)?.iter().map(|&value| convert(value, data, member)).collect()
}

fn values<'a>(object: &Object, data: &'a Dataset, accessor: &str) -> Result<&'a [MemberValue], AccessError> {
    let id = object.id_in(data)?;
    let member = object.block.members().iter().find(|member| member.accessor == Some(accessor));
    Ok(member.map_or(&[], |member| data.graph.get(id, member.index)))
}

fn convert<'a, T: FromValue<'a>>(
    value: MemberValue,
    data: &'a Dataset,
    member: &'static str,
) -> Result<T, AccessError> {
    T::from_value(value, data).ok_or_else(|| match value.object() {
        Some(id) => AccessError::UnexpectedBlock { member, found: data.object(id) },
        None => AccessError::Missing { member },
    })
}
