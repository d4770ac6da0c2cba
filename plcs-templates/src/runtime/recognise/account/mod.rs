//! The account of a file: the standing of every object, and what is nearly right or ambiguous.

mod ambiguity;
mod delivery;
mod forks;
mod misplaced;
mod near_misses;
mod outside;
mod reach;
mod remark;
mod shortfall;
mod standings;
mod unread;
mod wording;

pub(crate) use delivery::Delivery;
pub(crate) use forks::ambiguities;
pub(crate) use remark::{Remark, RemarkKind};
pub(crate) use shortfall::Shortfall;
pub(crate) use standings::Account;
