//! Properties, their values and units, and how far a value can be trusted.

use super::notation::blocks;

blocks! {
    /// A property, such as mass or flying hours, that the reference data defines.
    ExternalPropertyDefinition: BaseRootObject {
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        definition: ref ExternalOwlObject | ExternalItem [1];
        allowed_units: refs ExternalUnit [0..*];
        + DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionRelationship;
    }

    /// Says that an object has a property, without giving its value.
    PropertyDefinitionAssignment: AssignmentObject {
        assigned_property_definition: ref ExternalPropertyDefinition [1];
        allowed_units: refs ExternalUnit [0..*];
        + AnalysisAssignment ActivityMethodAssignment ApprovalAssignment ConditionEvaluationAssignment
          ConditionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment SchemeEntryAssignment
          SchemeSubjectAssignment SchemeVersionAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment;
    }

    /// Links two properties, as when one depends on the other.
    PropertyDefinitionRelationship: RelationshipObject {
        related: ref ExternalPropertyDefinition [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment DateTimeAssignment
          DocumentAssignment JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// A unit of measure that the reference data defines.
    ExternalUnit: BaseRootObject {
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        definition: ref ExternalOwlObject | ExternalItem [1];
        + ObservationAssignment;
    }

    /// The value of one property. Abstract.
    PropertyValue: BaseObject {
        classified_as: holds Classification [0..*];
        definition: ref ExternalPropertyDefinition [1];
        qualifications: holds MeasureQualification [0..*];
        + ActivityAssignment WorkOrderAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment
          EffectivityAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment ProjectAssignment PropertyValueRelationship;
    }

    /// Gives an object values of its properties.
    PropertyValueAssignment: AssignmentObject {
        assigned_property_values: holds PropertyValue [1..*];
        value_assignment_context: ref PropertyDefinitionAssignment [0..1];
        + AnalysisAssignment ActivityMethodAssignment ApprovalAssignment ConditionEvaluationAssignment
          ConditionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment SchemeEntryAssignment
          SchemeSubjectAssignment SchemeVersionAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment;
    }

    /// Links two values, such as an increment and the reading that it leads to.
    PropertyValueRelationship: RelationshipObject {
        related: ref PropertyValue [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment DateTimeAssignment
          DocumentAssignment JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// A value that is a text.
    StringValue: PropertyValue {
        value_component: values LocalizedString [1];
    }

    /// Several values whose order matters.
    ValueList: PropertyValue {
        values: holds PropertyValue [1..*];
    }

    /// Several values in no order.
    ValueSet: PropertyValue {
        values: holds PropertyValue [1..*];
    }

    /// A value that is measured in a unit. Abstract.
    ValueWithUnit: PropertyValue {
        unit: ref ExternalUnit [1];
        significant_digits: value Integer [0..1];
    }

    /// One number and its unit.
    NumericalValue: ValueWithUnit {
        value_component: value Double [1];
        value_context: ref NumericalContext [0..1];
    }

    /// A number that is a maximum or a minimum.
    ValueLimit: NumericalValue {
        qualifier: ref PreDefinedTypeQualifier [1];
    }

    /// All the numbers between a lower and an upper one.
    ValueRange: ValueWithUnit {
        lower_limit: value Double [1];
        upper_limit: value Double [1];
    }

    /// A nominal number, and how far below and above it is acceptable.
    ValueWithTolerances: ValueWithUnit {
        toleranced_value: value Double [1];
        lower_limit: value Double [1];
        upper_limit: value Double [1];
    }

    /// The accuracy that several numbers share.
    NumericalContext: BaseRootObject {
        classified_as: holds Classification [0..*];
        description: holds Descriptor [0..*];
        accuracy: value Double [1];
        significant_digits: value Integer [0..1];
    }

    /// Says how a value is to be taken, by a list of qualifiers.
    MeasureQualification: BaseObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        qualifiers: refs ExternalTypeQualifier | PreDefinedTypeQualifier | PrecisionQualifier | UncertaintyQualifier |
            QualitativeUncertainty | StandardUncertainty | ExpandedUncertainty [0..*] required;
        + DocumentAssignment ObservationAssignment;
    }

    /// A qualifier of values that the reference data defines.
    ExternalTypeQualifier: BaseRootObject {
        same_as: holds Proxy [0..1];
    }

    /// A qualifier of values that is given by name, such as maximum or nominal.
    PreDefinedTypeQualifier: BaseRootObject {
        name: value String [1];
    }

    /// How many digits of a value are significant.
    PrecisionQualifier: BaseRootObject {
        same_as: holds Proxy [0..1];
        significant_digits: value Integer [1];
        + ObservationAssignment;
    }

    /// Says that a value is in doubt, and by which measure.
    UncertaintyQualifier: BaseRootObject {
        description: holds Descriptor [0..*];
        same_as: holds Proxy [0..1];
        measure_name: values LocalizedString [1..*];
        + DocumentAssignment ObservationAssignment;
    }

    /// Doubt about a value, put in words.
    QualitativeUncertainty: UncertaintyQualifier {
        uncertainty_value: values LocalizedString [1..*];
    }

    /// Doubt about a value, as one standard deviation.
    StandardUncertainty: UncertaintyQualifier {
        uncertainty_value: value Double [1];
    }

    /// A standard uncertainty, with the factor that widens it to an interval of confidence.
    ExpandedUncertainty: StandardUncertainty {
        coverage_factor: value Double [1];
    }
}
