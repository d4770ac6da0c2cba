//! Work that is requested, ordered, directed and done.

templates! {
    directed_activity::DirectedActivity,
    work_done::WorkDone,
    work_order::WorkOrder,
    work_request::WorkRequest,
}
