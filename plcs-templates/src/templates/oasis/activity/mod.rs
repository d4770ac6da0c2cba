//! What products and people do and plan, apart from work orders.

templates! {
    actual_activity::ActualActivity,
    actual_mission::ActualMission,
    actual_mission_item::ActualMissionItem,
    actual_product_usage::ActualProductUsage,
    planned_activity::PlannedActivity,
    project::Project,
}
