//! Objects to values. The [`matcher`] finds instances by running bindings backwards. The [`account`] says what that
//! leaves unexplained, and [`rebuild`] finds the records that give a whole file back.
//!
//! It never changes a graph, and knows no record format.

#[cfg(feature = "jobs")]
mod account;
mod export;
#[cfg(feature = "jobs")]
mod layout;
mod matcher;
#[cfg(feature = "jobs")]
mod rebuild;
mod resolve;
#[cfg(feature = "jobs")]
mod tally;

#[cfg(feature = "jobs")]
pub(crate) use account::{Account, Delivery, Remark, RemarkKind, Shortfall, ambiguities};
pub(crate) use export::Exporter;
#[cfg(feature = "jobs")]
pub(crate) use layout::{Aside, Layout};
pub(crate) use matcher::{Atlas, Fact, Links, Purpose, Recogniser, Standing, Tenure, Within, anchor_block};
#[cfg(feature = "jobs")]
pub(crate) use rebuild::{Rebuilt, rebuild};
pub(crate) use resolve::{Resolver, outermost_first};
#[cfg(feature = "jobs")]
pub(crate) use tally::Tally;
