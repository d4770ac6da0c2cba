//! What the run time works out about a template, once: its tables with every name resolved, and the order in which
//! to look for its parts.
//!
//! It knows no dataset. Making a plan reads other templates' definitions but never their plans, as templates may
//! refer to each other.

mod constant;
mod defaults;
mod flatten;
mod flow;
mod make;
mod resolved;
mod search;
mod steps;
mod wiring;

pub(crate) use constant::{Constant, exact_real};
pub(crate) use flow::feeds_id;
pub(crate) use resolved::{BindingPlan, PartPlan, Plan, RestrictionPlan, ScopePlan, SourcePlan, TargetPlan};
pub(crate) use steps::{Bind, Edge, Fill, Route, Search, Step, member_bit};
