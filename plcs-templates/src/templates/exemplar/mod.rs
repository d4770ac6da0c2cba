//! The templates of the context `Exemplar`.

pub mod consumption_of_life;

templates! {
    measured_property::MeasuredProperty,
    reportable_event::ReportableEvent,
    serialised_asset::SerialisedAsset,
}
