//! What work needs, what is in stock, and what was used.

use super::notation::blocks;

blocks! {
    /// Something that work can draw on: a spare, a tool, a facility, a person.
    ResourceItem: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment CertificationAssignment
          CollectionAssignment ConditionEvaluationAssignment ConditionAssignment ContractAssignment DateTimeAssignment
          DocumentAssignment JustificationAssignment LocationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
          StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
          WorkRequestAssignment ResourceGroupRelationship ResourceItemRelationship;
    }

    /// Says that an object can draw on a resource.
    ResourceItemAssignment: AssignmentObject {
        assigned_resource: ref ResourceItem [1];
        + ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment DateTimeAssignment DocumentAssignment
          EffectivityAssignment JustificationAssignment LocationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          StateAssignment StateDefinitionAssignment;
    }

    /// Names a part or another thing that can serve as a resource.
    ResourceItemRealization: AssociationObject {
        id: holds Identifier [0..*];
        item: ref Any [1];
        resource_item: ref ResourceItem [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment ConditionAssignment
          DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment StateAssignment StateDefinitionAssignment;
    }

    /// Links two resources, as when one can replace the other.
    ResourceItemRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref ResourceItem [1];
        + AnalysisAssignment ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment DocumentAssignment
          JustificationAssignment ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          StateAssignment StateDefinitionAssignment;
    }

    /// Puts a quantity of one resource in another, such as a kit.
    ResourceGroupRelationship: ResourceItemRelationship {
        quantity: holds ValueWithUnit [0..1];
    }

    /// A need for a quantity of something.
    RequiredResource: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        required_quantity: holds ValueWithUnit [0..1];
        item: ref Any [1];
        + ActivityMethodAssignment ApprovalAssignment CollectionAssignment ConditionAssignment DateTimeAssignment
          DocumentAssignment JustificationAssignment LocationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          RequirementAssignment SchemeSubjectAssignment SchemeVersionAssignment TaskElementAssignment
          TaskMethodAssignment TaskMethodVersionAssignment RequiredResourceRelationship;
    }

    /// Says which work has a need.
    RequiredResourceAssignment: AssignmentObject {
        assigned_resource: ref RequiredResource [1];
        + ActivityMethodAssignment ApprovalAssignment ConditionAssignment DateTimeAssignment DocumentAssignment
          EffectivityAssignment JustificationAssignment LocationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment;
    }

    /// Links two needs, as when meeting either is enough.
    RequiredResourceRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref RequiredResource [1];
        + ApprovalAssignment ConditionAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// A stock of a resource, whose level is tracked.
    ManagedResource: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        quantity: holds ValueWithUnit [0..1];
        item: ref ResourceItem [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment
          ConditionEvaluationAssignment ConditionAssignment ContractAssignment DateTimeAssignment DocumentAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment SchemeSubjectAssignment SchemeVersionAssignment
          StateAssignment StateDefinitionAssignment WorkRequestAssignment ManagedResourceRelationship;
    }

    /// Links two stocks, as when one supplies the other.
    ManagedResourceRelationship: RelationshipObject {
        related: ref ManagedResource [1];
        + AnalysisAssignment ApprovalAssignment ConditionAssignment DateTimeAssignment DocumentAssignment
          JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Something that happens to a stock.
    ResourceEvent: BaseObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        quantity: holds ValueWithUnit [0..1];
        resource: ref ManagedResource [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment
          ConditionEvaluationAssignment ConditionAssignment ContractAssignment DateTimeAssignment DocumentAssignment
          JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment SchemeEntryAssignment StateAssignment
          StateDefinitionAssignment WorkRequestAssignment ResourceEventCorrespondenceRelationship
          ResourceEventRelationship;
    }

    /// Adds to a stock, as a delivery does.
    IncreasingResourceEvent: ResourceEvent {}

    /// Takes from a stock, as an issue or a loss does.
    DecreasingResourceEvent: ResourceEvent {}

    /// Links two movements of stock, such as the two ends of a transfer.
    ResourceEventRelationship: RelationshipObject {
        related: ref ResourceEvent [1];
        + AnalysisAssignment ConditionEvaluationAssignment ConditionAssignment DocumentAssignment ObservationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment StateAssignment StateDefinitionAssignment;
    }

    /// Names the need that a movement of stock meets.
    ResourceEventCorrespondenceRelationship: RelationshipObject {
        related: ref RequiredResource [1];
        + DocumentAssignment ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment StateAssignment
          StateDefinitionAssignment;
    }

    /// A quantity of something that was really used.
    ResourceAsRealized: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        quantity: holds ValueWithUnit [0..1];
        item: ref Any [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment
          ConditionEvaluationAssignment DateTimeAssignment DocumentAssignment JustificationAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment SchemeSubjectAssignment SchemeVersionAssignment StateAssignment
          StateDefinitionAssignment ResourceAsRealizedRelationship;
    }

    /// Says which work used a resource.
    ResourceAsRealizedAssignment: AssignmentObject {
        assigned_resource: ref ResourceAsRealized [1];
        + ApprovalAssignment ConditionEvaluationAssignment DateTimeAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          StateAssignment StateDefinitionAssignment;
    }

    /// Matches what was used with the need or the movement of stock behind it.
    ResourceAsRealizedRelationship: RelationshipObject {
        related: ref Any [1];
        + ConditionEvaluationAssignment DocumentAssignment ObservationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment StateAssignment StateDefinitionAssignment;
    }
}
