//! The templates of the context `OASIS`.
//!
//! Those of the catalogue are in a module for each domain, and need the feature `catalogue`.

templates! {
    certification::Certification,
    classifier::Classifier,
    dated_effectivity::DatedEffectivity,
    descriptor::Descriptor,
    document::Document,
    envelope::Envelope,
    fleet::Fleet,
    fleet_item::FleetItem,
    identification::Identification,
    individual_code::IndividualCode,
    measured_property::MeasuredProperty,
    message::Message,
    name::Name,
    organization::Organization,
    part::Part,
    part_assembly::PartAssembly,
    person::Person,
    person_in_organization::PersonInOrganization,
    property_value_numeric::PropertyValueNumeric,
    property_value_text::PropertyValueText,
    realized_part::RealizedPart,
    scheme::Scheme,
    state_assertion::StateAssertion,
    state_assessment::StateAssessment,
    stock_item::StockItem,
    view_definition_context::ViewDefinitionContext,
    + domains: activity, authority, breakdown, catalog, codes, configuration, observation, supply, work
}
