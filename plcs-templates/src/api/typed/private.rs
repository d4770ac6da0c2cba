//! Everything that generated code names. Not public API: any release may change it.

pub use std::fmt::{Debug, Formatter, Result as FmtResult};
pub use std::option::Option::{self, None, Some};
pub use std::primitive::{bool, f64, i64, str};
pub use std::result::Result;
pub use std::string::String;
pub use std::sync::OnceLock;
pub use std::vec::Vec;

pub use plcs_psm::{Dataset, LocalizedString, Object, blocks};
pub use plcs_template_macros::template;
pub use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub use super::added::OptionIf;
pub use super::builder::PartialRecord;
pub use super::input::{IntoOptional, IntoValue, IntoValues, Shorthand};
pub use super::reference::Reference;
pub use super::state::{Complete, Get, Here, IsSet, Left, Marker, Right, Set, State, Unset, With};
pub use super::template::{Added, Ports, Template, TypedRecord};
pub use crate::__with_jobs as with_jobs;
#[cfg(feature = "jobs")]
pub use crate::api::jobs::{Exchange, Report};
pub use crate::api::{Error, Registry};
pub use crate::runtime::definition::*;
pub use crate::runtime::rules::{Ocl, Pattern, Site};
pub use crate::runtime::shortcuts::Shortcut;
