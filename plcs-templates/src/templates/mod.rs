//! The shipped templates, by context.

pub mod exemplar;
pub mod local;
pub mod oasis;

use crate::api::Registry;
use crate::api::jobs::Processor;

impl Processor {
    /// For the shipped templates.
    pub fn standard() -> Self {
        Self::new(Registry::standard()).expect("the shipped templates agree on their prefixes")
    }
}

impl Registry {
    /// The shipped templates.
    pub fn standard() -> Self {
        Self::empty()
            .with::<exemplar::MeasuredProperty>()
            .with::<exemplar::ReportableEvent>()
            .with::<exemplar::SerialisedAsset>()
            .with::<local::AssignedState>()
            .with::<oasis::Certification>()
            .with::<oasis::Classifier>()
            .with::<oasis::DatedEffectivity>()
            .with::<oasis::Descriptor>()
            .with::<oasis::Document>()
            .with::<oasis::Envelope>()
            .with::<oasis::Fleet>()
            .with::<oasis::FleetItem>()
            .with::<oasis::Identification>()
            .with::<oasis::IndividualCode>()
            .with::<oasis::MeasuredProperty>()
            .with::<oasis::Message>()
            .with::<oasis::Name>()
            .with::<oasis::Organization>()
            .with::<oasis::Part>()
            .with::<oasis::PartAssembly>()
            .with::<oasis::Person>()
            .with::<oasis::PersonInOrganization>()
            .with::<oasis::PropertyValueNumeric>()
            .with::<oasis::PropertyValueText>()
            .with::<oasis::RealizedPart>()
            .with::<oasis::Scheme>()
            .with::<oasis::StateAssertion>()
            .with::<oasis::StateAssessment>()
            .with::<oasis::StockItem>()
            .with::<oasis::ViewDefinitionContext>()
    }
}
