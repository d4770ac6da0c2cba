//! Every accessor, setter and port of the 30 shipped templates, with its type.

use plcs_templates::{Dataset, LocalizedString, Reference, blocks, exemplar, local, oasis};

/// Copies each instance in a file through its accessors and setters.
macro_rules! shipped {
    ($($test:ident: $template:ty, $builder:ty { $($property:ident: $type:ty,)* }
       $ports:ty { $($port:ident: $handle:ty,)* })*) => {$(
        #[test]
        fn $test() {
            $(let _: fn(&$ports) -> $handle = <$ports>::$port;)*
            let data = Dataset::read_xml(&include_bytes!("../written/templates.xml")[..]).unwrap();
            let found = <$template>::find_in(&data);
            assert!(!found.is_empty());
            for value in found {
                let builder: $builder = <$template>::builder();
                $(let $property: $type = value.$property();)*
                assert_eq!(builder$(.$property($property))*.build(), value);
            }
        }
    )*};
}

shipped! {
    exemplar_measured_property: exemplar::MeasuredProperty, exemplar::MeasuredPropertyBuilder {
        property_name: Reference, property_unit: Reference, value_type: Reference,
        associated_with: exemplar::SerialisedAsset, date_time_recorded: &str, property_value: f64,
        value_increment: Option<f64>,
    } exemplar::MeasuredPropertyPorts {
        property_value: blocks::PropertyValue, property_value_assignment: blocks::PropertyValueAssignment,
    }
    exemplar_reportable_event: exemplar::ReportableEvent, exemplar::ReportableEventBuilder {
        event_type: Reference, affected_item: Vec<exemplar::SerialisedAsset>, contract: oasis::Identification,
        date_time_of_extract: &str,
    } exemplar::ReportableEventPorts {
        activity_actual: blocks::ActivityActual,
    }
    exemplar_serialised_asset: exemplar::SerialisedAsset, exemplar::SerialisedAssetBuilder {
        supplier_code: oasis::Organization, part_number: oasis::Identification, serial_number: oasis::Identification,
        nsn: Option<oasis::Identification>, asset_role: Option<oasis::Classifier>,
    } exemplar::SerialisedAssetPorts {
        par: blocks::ProductAsRealized, view: blocks::ProductAsIndividualView,
        stock_item: Option<blocks::ResourceItem>, part: blocks::Part,
    }
    local_assigned_state: local::AssignedState, local::AssignedStateBuilder {
        item: Reference, state: oasis::StateAssertion, role: Option<oasis::Classifier>,
    } local::AssignedStatePorts {
        assignment: blocks::StateAssignment,
    }
    oasis_certification: oasis::Certification, oasis::CertificationBuilder {
        certifying_organization: Option<oasis::Organization>, documents: Vec<oasis::Document>,
        certified_items: Vec<Reference>, status: Option<oasis::StateAssertion>,
        classification: Vec<oasis::Classifier>, descriptions: Vec<oasis::Descriptor>,
        ids: Vec<oasis::Identification>, names: Vec<oasis::Name>, certification_start_date: Option<&str>,
        certification_end_date: Option<&str>,
    } oasis::CertificationPorts {
        certification: blocks::Certification,
    }
    oasis_classifier: oasis::Classifier, oasis::ClassifierBuilder {
        class: Reference, classified_by: Option<Reference>, start_date: Option<&str>, end_date: Option<&str>,
    } oasis::ClassifierPorts {
        classification: blocks::Classification,
    }
    oasis_dated_effectivity: oasis::DatedEffectivity, oasis::DatedEffectivityBuilder {
        assigned_to: Reference, effectivity_role: Option<oasis::Classifier>, start_effectivity_date: Option<&str>,
        end_effectivity_date: Option<&str>,
    } oasis::DatedEffectivityPorts {
        effectivity: blocks::DatedEffectivity, assignment: blocks::EffectivityAssignment,
    }
    oasis_descriptor: oasis::Descriptor, oasis::DescriptorBuilder {
        context: Option<Reference>, described_by: Option<Reference>, text: LocalizedString,
        id: Option<oasis::Identification>, classified_as: Vec<oasis::Classifier>, start_date: Option<&str>,
        end_date: Option<&str>,
    } oasis::DescriptorPorts {
        descriptor: blocks::Descriptor,
    }
    oasis_document: oasis::Document, oasis::DocumentBuilder {
        view_definition_context: Option<oasis::ViewDefinitionContext>, files: Vec<Reference>,
        hardcopies: Vec<Reference>, ids: Vec<oasis::Identification>, descriptions: Vec<oasis::Descriptor>,
        version_id: Option<oasis::Identification>, names: Vec<oasis::Name>,
    } oasis::DocumentPorts {
        document: blocks::Document, version: Option<blocks::DocumentVersion>,
    }
    oasis_envelope: oasis::Envelope, oasis::EnvelopeBuilder {
        sender: Reference, recipient: Reference, contents: oasis::Message,
        security_classification: Option<Reference>, ids: Vec<oasis::Identification>, date_sent: &str,
    } oasis::EnvelopePorts {
        envelope: blocks::Envelope,
    }
    oasis_fleet: oasis::Fleet, oasis::FleetBuilder {
        ids: Vec<oasis::Identification>,
    } oasis::FleetPorts {
        fleet: blocks::Collection, view: blocks::CollectionViewDefinition,
    }
    oasis_fleet_item: oasis::FleetItem, oasis::FleetItemBuilder {
        item: Reference, fleet: oasis::Fleet, effectivity_role: Option<oasis::Classifier>,
        start_effectivity_date: Option<&str>, end_effectivity_date: Option<&str>,
    } oasis::FleetItemPorts {
        membership: blocks::CollectionMembership,
    }
    oasis_identification: oasis::Identification, oasis::IdentificationBuilder {
        role: Option<Reference>, context: Option<Reference>, classified_as: Vec<oasis::Classifier>, id: &str,
    } oasis::IdentificationPorts {
        identifier: blocks::Identifier,
    }
    oasis_individual_code: oasis::IndividualCode, oasis::IndividualCodeBuilder {
        code_context: oasis::Organization, member_of: Reference, code_source: Option<oasis::Document>, code: &str,
    } oasis::IndividualCodePorts {
        item: blocks::ExternalItem,
    }
    oasis_measured_property: oasis::MeasuredProperty, oasis::MeasuredPropertyBuilder {
        name: Reference, unit: Reference, measuring_activity: Option<Reference>, measured_during: Option<Reference>,
        measured_by_pers_org: Vec<Reference>, value_type: Option<oasis::Classifier>, date_measured: Option<&str>,
        value: f64,
    } oasis::MeasuredPropertyPorts {
        property_value: blocks::NumericalValue,
    }
    oasis_message: oasis::Message, oasis::MessageBuilder {
        dex_version: Reference, exchange_context: Reference, created_by: Reference, content: Vec<Reference>,
        classifications: Vec<Reference>,
    } oasis::MessagePorts {
        message: blocks::Message,
    }
    oasis_name: oasis::Name, oasis::NameBuilder {
        context: Option<Reference>, name: LocalizedString,
    } oasis::NamePorts {
        descriptor: blocks::Descriptor,
    }
    oasis_organization: oasis::Organization, oasis::OrganizationBuilder {
        contextless_id_role: Option<Reference>, classifications: Vec<oasis::Classifier>,
        descriptions: Vec<oasis::Descriptor>, contextual_ids: Vec<oasis::Identification>, names: Vec<oasis::Name>,
        contextless_id: Option<&str>,
    } oasis::OrganizationPorts {
        organization: blocks::Organization,
    }
    oasis_part: oasis::Part, oasis::PartBuilder {
        view_definition_context: Option<oasis::ViewDefinitionContext>,
        configuration_status: Option<oasis::StateAssertion>, ids: Vec<oasis::Identification>,
        version_id: Option<oasis::Identification>, classifications: Vec<oasis::Classifier>,
    } oasis::PartPorts {
        part: blocks::Part, version: blocks::PartVersion, view: blocks::PartViewDefinition,
    }
    oasis_part_assembly: oasis::PartAssembly, oasis::PartAssemblyBuilder {
        parent: oasis::Part, child: oasis::Part, assembly_type: Option<Reference>,
        effectivity_role: Option<oasis::Classifier>, location_indicators: Vec<oasis::Identification>,
        quantity: Option<Reference>, start_effectivity_date: Option<&str>, end_effectivity_date: Option<&str>,
    } oasis::PartAssemblyPorts {
        usage: blocks::NextAssemblyViewUsage,
    }
    oasis_person: oasis::Person, oasis::PersonBuilder {
        first_name: Option<&str>, middle_name: Option<&str>, last_name: &str, prefix_titles: Option<&str>,
        suffix_titles: Option<&str>, date_of_birth: Option<&str>,
    } oasis::PersonPorts {
        person: blocks::Person,
    }
    oasis_person_in_organization: oasis::PersonInOrganization, oasis::PersonInOrganizationBuilder {
        organization: oasis::Organization, person: oasis::Person, address: Option<Reference>,
        classified_as: Vec<oasis::Classifier>, id: Option<oasis::Identification>, start_date: Option<&str>,
        end_date: Option<&str>,
    } oasis::PersonInOrganizationPorts {
        person_in_organization: blocks::PersonInOrganization,
    }
    oasis_property_value_numeric: oasis::PropertyValueNumeric, oasis::PropertyValueNumericBuilder {
        property: Reference, unit: Reference, context: Option<Reference>, classifier: Vec<oasis::Classifier>,
        value: f64, date_measured: Option<&str>,
    } oasis::PropertyValueNumericPorts {
        property_value: blocks::NumericalValue,
    }
    oasis_property_value_text: oasis::PropertyValueText, oasis::PropertyValueTextBuilder {
        property: Reference, value: LocalizedString, classifier: Vec<oasis::Classifier>, date_created: Option<&str>,
    } oasis::PropertyValueTextPorts {
        property_value: blocks::StringValue,
    }
    oasis_realized_part: oasis::RealizedPart, oasis::RealizedPartBuilder {
        part: Option<oasis::Part>, view_definition_context: Option<oasis::ViewDefinitionContext>,
        ids: Vec<oasis::Identification>, version_id: Option<oasis::Identification>,
        classifications: Vec<oasis::Classifier>,
    } oasis::RealizedPartPorts {
        par: blocks::ProductAsRealized, view: blocks::ProductAsIndividualView,
        individual: blocks::ProductAsIndividual,
    }
    oasis_scheme: oasis::Scheme, oasis::SchemeBuilder {
        subjects: Vec<Reference>, ids: Vec<oasis::Identification>, version_id: Option<oasis::Identification>,
        descriptions: Vec<oasis::Descriptor>, version_descriptions: Vec<oasis::Descriptor>,
        classifications: Vec<oasis::Classifier>,
    } oasis::SchemePorts {
        scheme: blocks::Scheme, version: Option<blocks::SchemeVersion>,
    }
    oasis_state_assertion: oasis::StateAssertion, oasis::StateAssertionBuilder {
        definition: Reference, observed_by: Vec<Reference>, ids: Vec<oasis::Identification>,
        descriptions: Vec<oasis::Descriptor>, names: Vec<oasis::Name>, assertion_date_time: Option<&str>,
        observation_date_time: Option<&str>,
    } oasis::StateAssertionPorts {
        state_dfn: blocks::StateDefinition, state_assert: blocks::StateAssertion, state_obs: blocks::StateObserved,
    }
    oasis_state_assessment: oasis::StateAssessment, oasis::StateAssessmentBuilder {
        observed_by: Vec<Reference>, definition: Reference, id: Option<oasis::Identification>,
        description: Option<oasis::Descriptor>, name: Option<oasis::Name>, assessment_date_time: Option<&str>,
        observation_date_time: Option<&str>,
    } oasis::StateAssessmentPorts {
        state_dfn: blocks::StateDefinition, state_assess: blocks::StateAssessment, state_obs: blocks::StateObserved,
    }
    oasis_stock_item: oasis::StockItem, oasis::StockItemBuilder {
        resource_item_select: Vec<Reference>, ids: Vec<oasis::Identification>, names: Vec<oasis::Name>,
        descriptions: Vec<oasis::Descriptor>, classifications: Vec<oasis::Classifier>,
    } oasis::StockItemPorts {
        stock_item: blocks::ResourceItem,
    }
    oasis_view_definition_context: oasis::ViewDefinitionContext, oasis::ViewDefinitionContextBuilder {
        application_domain: Reference, life_cycle_stage: Reference,
    } oasis::ViewDefinitionContextPorts {
        context: blocks::ViewDefinitionContext,
    }
}
