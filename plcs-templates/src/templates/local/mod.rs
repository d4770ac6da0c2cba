//! The templates of the context `Local`, which are this project's own.

#[cfg(all(feature = "catalogue", feature = "jobs"))]
pub mod fleet_report;

templates! {
    assigned_state::AssignedState,
    + domains: breakdown
}
