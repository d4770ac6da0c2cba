//! Where products attach and connect to one another.

use super::notation::blocks;

blocks! {
    /// A place on a product where another can be fitted, such as a wing's pylon.
    AttachmentSlot: Product {
        + DateTimeAssignment;
    }

    /// A slot at one stage: designed, planned or built.
    AttachmentSlotVersion: ProductVersion {
        + InformationUsageRightAssignment;
    }

    /// A slot as the design has it.
    AttachmentSlotDesign: AttachmentSlotVersion {}

    /// A slot on an item that is yet to be built.
    AttachmentSlotAsPlanned: AttachmentSlotVersion {}

    /// A slot on an item that exists.
    AttachmentSlotAsRealized: AttachmentSlotVersion {}

    /// A version of a slot as one discipline sees it.
    AttachmentSlotDefinition: ProductViewDefinition {
        + InformationUsageRightAssignment;
    }

    /// Says which design a planned slot follows.
    AttachmentSlotDesignToPlanned: AssociationObject {
        design: ref AttachmentSlotDesign [1];
        planned: ref AttachmentSlotAsPlanned [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment InformationUsageRightAssignment
          ObservationAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment;
    }

    /// Says which design an existing slot was made to.
    AttachmentSlotDesignToRealized: AssociationObject {
        design: ref AttachmentSlotDesign [1];
        realized: ref AttachmentSlotAsRealized [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment InformationUsageRightAssignment
          ObservationAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment;
    }

    /// Matches an existing slot with the plan for it.
    AttachmentSlotPlannedToRealized: AssociationObject {
        planned: ref AttachmentSlotAsPlanned [1];
        realized: ref AttachmentSlotAsRealized [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment ObservationAssignment
          SecurityClassificationAssignment StateAssignment StateDefinitionAssignment;
    }

    /// Says which product a slot is on.
    AttachmentSlotOnProduct: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        product: ref ProductViewDefinition [1];
        attachment_slot: ref AttachmentSlotDefinition [1];
        + ApprovalAssignment DocumentAssignment EffectivityAssignment InformationUsageRightAssignment
          ObservationAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment;
    }

    /// Says what is, or may be, fitted in a slot.
    ProductInAttachmentSlot: ViewDefinitionUsage {
        + DateTimeAssignment RequirementAssignment;
    }

    /// The part of a product through which it meets another, such as a plug or a flange.
    InterfaceConnector: Product {
        + InformationUsageRightAssignment;
    }

    /// A connector at one stage: designed, planned or built.
    InterfaceConnectorVersion: ProductVersion {
        + ContractAssignment InformationUsageRightAssignment;
    }

    /// A connector as the design has it.
    InterfaceConnectorDesign: InterfaceConnectorVersion {}

    /// A connector on an item that is yet to be built.
    InterfaceConnectorAsPlanned: InterfaceConnectorVersion {}

    /// A connector on an item that exists.
    InterfaceConnectorAsRealized: InterfaceConnectorVersion {}

    /// A version of a connector as one discipline sees it, with the product that it is on.
    InterfaceConnectorDefinition: ProductViewDefinition {
        connector_on: ref ProductViewDefinition [1];
        + InformationUsageRightAssignment SelectedItemAssignment;
    }

    /// Says which design a planned connector follows.
    InterfaceConnectorDesignToPlanned: AssociationObject {
        design: ref InterfaceConnectorDesign [1];
        planned: ref InterfaceConnectorAsPlanned [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment ObservationAssignment;
    }

    /// Says which design an existing connector was made to.
    InterfaceConnectorDesignToRealized: AssociationObject {
        design: ref InterfaceConnectorDesign [1];
        realized: ref InterfaceConnectorAsRealized [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment ObservationAssignment;
    }

    /// Matches an existing connector with the plan for it.
    InterfaceConnectorPlannedToRealized: AssociationObject {
        planned: ref InterfaceConnectorAsPlanned [1];
        realized: ref InterfaceConnectorAsRealized [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment ObservationAssignment;
    }

    /// A connector on one particular use of its product.
    InterfaceConnectorOccurrence: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        occurrence_of: ref InterfaceConnectorDefinition [1];
        connector_on: ref Any [1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment ApprovalAssignment
          DateTimeAssignment DocumentAssignment EffectivityAssignment InformationUsageRightAssignment
          JustificationAssignment LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
          SelectedItemAssignment StateAssignment StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment WorkRequestAssignment;
    }

    /// Joins two things where they are used, usually by their connectors.
    InterfaceConnection: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        connecting: ref Any [1];
        connected: ref Any [1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment ApprovalAssignment
          CertificationAssignment ConditionEvaluationAssignment ConditionAssignment DateTimeAssignment
          DocumentAssignment EffectivityAssignment InformationUsageRightAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment SelectedItemAssignment
          StateAssignment StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment WorkRequestAssignment;
    }

    /// Joins an assembly's connector to that of a component inside it.
    HierarchicalInterfaceConnection: InterfaceConnection {}

    /// Says that two kinds of connector or product join, wherever they are used.
    InterfaceDefinitionConnection: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        connecting: ref Any [1];
        connected: ref Any [1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment CertificationAssignment
          ConditionEvaluationAssignment ConditionAssignment DateTimeAssignment DocumentAssignment
          InformationUsageRightAssignment JustificationAssignment LocationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SecurityClassificationAssignment SelectedItemAssignment StateAssignment StateDefinitionAssignment
          TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment WorkRequestAssignment;
    }

    /// Names the specification that a connector or a connection meets.
    InterfaceDefinitionFor: AssociationObject {
        interface: ref InterfaceSpecificationDefinition [1];
        interface_component: ref Any [1];
        + AnalysisAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          InformationUsageRightAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          SecurityClassificationAssignment;
    }

    /// What two things must agree on in order to join.
    InterfaceSpecification: Product {
        + InformationUsageRightAssignment;
    }

    /// One issue of the specification of an interface.
    InterfaceSpecificationVersion: ProductVersion {
        + ContractAssignment InformationUsageRightAssignment;
    }

    /// An issue of an interface's specification as one discipline sees it.
    InterfaceSpecificationDefinition: ProductViewDefinition {
        + InformationUsageRightAssignment;
    }
}
