//! The templates of the context `Local`, which are this project's own.

templates! {
    assigned_state::AssignedState,
    + domains: breakdown
}
