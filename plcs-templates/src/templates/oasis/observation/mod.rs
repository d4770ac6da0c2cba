//! What is noticed and reported, and the environments in which it happens.

templates! {
    environment_definition::EnvironmentDefinition,
    environment_observed::EnvironmentObserved,
    event_report::EventReport,
    event_report_item::EventReportItem,
    observation::Observation,
}
