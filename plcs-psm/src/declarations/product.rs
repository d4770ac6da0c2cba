//! What every product has: versions, views of them, and the links between these.

use super::notation::blocks;

blocks! {
    /// Anything that is kept in versions: a design, an individual, a document, a requirement.
    Product: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        versions: holds ProductVersion [0..*];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment ApprovalAssignment
          AssumptionAssignment CertificationAssignment CollectionAssignment DocumentAssignment EffectivityAssignment
          EnvironmentAssignment JustificationAssignment LocationAssignment ObservationAssignment
          ObservedEnvironmentAssignment OrganizationOrPersonInOrganizationAssignment PositionGroupAssignment
          PositionAssignment PositionTypeAssignment ProjectAssignment RequirementAssignment ResourceItemAssignment
          SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment SelectedItemAssignment
          StateAssignment StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment WorkRequestAssignment AlternateProductRelationship ProductRelationship;
    }

    /// Links two products whatever their versions.
    ProductRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref Product [1];
        + AnalysisAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SecurityClassificationAssignment;
    }

    /// Says that one product can be used in place of another.
    AlternateProductRelationship: ProductRelationship {
        criteria: values LocalizedString [0..*];
    }

    /// One revision of a product.
    ProductVersion: BaseObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        view_definitions: holds ProductViewDefinition [0..*];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment ApprovalAssignment
          AssumptionAssignment CertificationAssignment CollectionAssignment DateTimeAssignment DocumentAssignment
          EffectivityAssignment EnvironmentAssignment JustificationAssignment LocationAssignment ObservationAssignment
          ObservedEnvironmentAssignment OrganizationOrPersonInOrganizationAssignment PositionGroupAssignment
          PositionAssignment PositionTypeAssignment ProjectAssignment RequirementAssignment ResourceItemAssignment
          SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment SelectedItemAssignment
          StateAssignment StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment WorkRequestAssignment ProductVersionRelationship SuppliedPartRelationship;
    }

    /// Links two versions, as when one follows or is derived from the other.
    ProductVersionRelationship: RelationshipObject {
        related: ref ProductVersion [1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment ApprovalAssignment
          CertificationAssignment DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment;
    }

    /// A version as one discipline sees it at one stage of life. Properties and structure attach here.
    ProductViewDefinition: BaseObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        initial_context: ref ViewDefinitionContext [1];
        additional_contexts: refs ViewDefinitionContext [0..*];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment ApprovalAssignment
          CollectionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment PositionGroupAssignment
          PositionAssignment PositionTypeAssignment PropertyDefinitionAssignment PropertyValueAssignment
          RequirementAssignment ResourceItemAssignment SchemeSubjectAssignment SchemeVersionAssignment
          SecurityClassificationAssignment StateAssignment StateDefinitionAssignment TaskElementAssignment
          TaskMethodAssignment TaskMethodVersionAssignment WorkRequestAssignment AssemblyViewRelationship
          NextAssemblyViewUsage ProductInAttachmentSlot PromissoryAssemblyViewUsage ViewDefinitionRelationship
          ViewDefinitionUsage;
    }

    /// The discipline and the stage of life that a view is for.
    ViewDefinitionContext: BaseRootObject {
        application_domain: ref ApplicationDomain [1];
        description: holds Descriptor [0..*];
        life_cycle_stage: ref LifeCycleStage [1];
        + AnalysisAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment;
    }

    /// A discipline, such as mechanical design or product support.
    ApplicationDomain: BaseRootObject {
        definition: ref ExternalOwlObject | ExternalItem [1];
        same_as: refs ExternalItem | ExternalOwlObject [0..*];
    }

    /// A phase in a product's life, such as design, manufacture or support.
    LifeCycleStage: BaseRootObject {
        definition: ref ExternalOwlObject | ExternalItem [1];
        same_as: refs ExternalItem | ExternalOwlObject [0..*];
    }

    /// Links two views, usually of different products.
    ViewDefinitionRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref ProductViewDefinition [1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment ApprovalAssignment
          CertificationAssignment ConditionEvaluationAssignment ConditionAssignment DocumentAssignment
          JustificationAssignment LocationAssignment ObservationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment StateAssignment StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment WorkRequestAssignment;
    }

    /// Says that one product, in a view, is used in another.
    ViewDefinitionUsage: ViewDefinitionRelationship {}
}
