//! The templates of the context `Exemplar`.

templates! {
    measured_property::MeasuredProperty,
    reportable_event::ReportableEvent,
    serialised_asset::SerialisedAsset,
    + domains: consumption_of_life
}
