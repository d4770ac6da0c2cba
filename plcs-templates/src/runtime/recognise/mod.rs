//! Objects to values. The [`matcher`] finds instances by running bindings backwards. The [`account`] says what that
//! leaves unexplained, and [`rebuild`] finds the records that give a whole file back.
//!
//! It never changes a graph, and knows no record format.

mod account;
mod export;
mod layout;
mod matcher;
mod rebuild;
mod resolve;
mod tally;

pub(crate) use account::{Account, Delivery, Remark, RemarkKind, ambiguities};
pub(crate) use export::Exporter;
pub(crate) use layout::{Aside, Layout};
pub(crate) use matcher::{Atlas, Fact, Links, Purpose, Recogniser, Standing, Tenure, Within, anchor_block};
pub(crate) use rebuild::{Rebuilt, rebuild};
pub(crate) use resolve::{Resolver, outermost_first};
pub(crate) use tally::Tally;
