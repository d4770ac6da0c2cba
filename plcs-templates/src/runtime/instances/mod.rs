//! The values of templates. A [`Record`] stands alone; an [`Instance`] lives in a [`Store`], beside a graph.
//!
//! It knows no rule, and nothing of how instances are made or found.

mod directive;
mod entry;
mod instance;
mod kept;
mod origin;
mod record;
mod show;
mod spot;
mod store;
mod value;
mod world;

pub(crate) use directive::{ANY_OBJECT, Directive, PART_ID, is_odd_date};
pub(crate) use entry::{ByField, Entry, Ticket};
pub(crate) use instance::Instance;
pub(crate) use kept::Extent;
pub(crate) use origin::{Origin, Path, Paths};
pub(crate) use record::{Given, MAX_NESTING, Placed, Record};
pub(crate) use spot::Spot;
#[cfg(feature = "jobs")]
pub(crate) use store::PendingInstances;
pub(crate) use store::Store;
pub(crate) use value::{DraftId, InstanceId, Value};
pub(crate) use world::World;
