//! What a product must do, and the analyses and evidence that show that it does.

use super::notation::blocks;

blocks! {
    /// Something that a product or a process must do or be.
    Requirement: Product {
        + ContractAssignment DateTimeAssignment InformationUsageRightAssignment;
    }

    /// One revision of a requirement.
    RequirementVersion: ProductVersion {
        + ContractAssignment InformationUsageRightAssignment RequirementVersionRelationship;
    }

    /// Links revisions of requirements, as when one replaces the other.
    RequirementVersionRelationship: ProductVersionRelationship {
        id: holds Identifier [0..*];
        + ContractAssignment OrganizationOrPersonInOrganizationAssignment SecurityClassificationAssignment;
    }

    /// A revision of a requirement as one discipline sees it, with the values that state it.
    RequirementViewDefinition: ProductViewDefinition {
        definitional_representations: holds PropertyValue [0..*];
        + ContractAssignment InformationUsageRightAssignment RequirementCollectionRelationship
          RequirementViewDefinitionRelationship TracingRelationship;
    }

    /// Links two requirements, in their views.
    RequirementViewDefinitionRelationship: ViewDefinitionRelationship {}

    /// Makes one requirement a part of another.
    RequirementCollectionRelationship: RequirementViewDefinitionRelationship {
        + ContractAssignment DateTimeAssignment OrganizationOrPersonInOrganizationAssignment
          SecurityClassificationAssignment;
    }

    /// Says that one requirement was derived from another.
    TracingRelationship: RequirementViewDefinitionRelationship {
        + ContractAssignment DateTimeAssignment OrganizationOrPersonInOrganizationAssignment
          SecurityClassificationAssignment;
    }

    /// Lays a requirement on an object.
    RequirementAssignment: AssignmentObject {
        assigned_requirement: ref RequirementViewDefinition [1];
        + AnalysisAssignment ApprovalAssignment ContractAssignment DateTimeAssignment DocumentAssignment
          EffectivityAssignment InformationUsageRightAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SecurityClassificationAssignment;
    }

    /// Claims that something meets a requirement.
    RequirementSatisfiedBy: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        satisfied_by: ref Any [1];
        satisfied_requirement: ref RequirementViewDefinition [1];
        related_assignment: ref RequirementAssignment [0..1];
        + ObservationAssignment;
    }

    /// Names where a requirement came from.
    RequirementSource: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        source: ref Any [1];
        sourced_requirement: ref RequirementViewDefinition [1];
        + ApprovalAssignment CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment
          EffectivityAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment;
    }

    /// A check of the claim that a requirement is met.
    Verification: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        verifies: ref RequirementSatisfiedBy [1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ApprovalAssignment CollectionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment InformationUsageRightAssignment
          JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
          StateAssignment StateDefinitionAssignment TimeIntervalAssignment VerificationRelationship;
    }

    /// Links two such checks, as when one is a part of the other.
    VerificationRelationship: RelationshipObject {
        related: ref Verification [1];
        + AnalysisAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment TimeIntervalAssignment;
    }

    /// A check that something is right for its purpose.
    Validation: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        validates: ref Any [1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ApprovalAssignment CollectionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment InformationUsageRightAssignment
          JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          RequirementAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment
          TimeIntervalAssignment;
    }

    /// The objects that a verification or a validation rests on.
    Evidence: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        supports: ref Validation | Verification [1];
        items: refs ActivityActual | ActivityAssignment | ActivityMethod | Scheme | SchemeEntry | SchemeVersion |
            TaskElement | EndTask | ExitLoop | StartTask | StructuredTaskElement | ConcurrentElements |
            SimultaneousElements | DecisionPoint | LoopingElement | RepeatCount | RepeatUntil | RepeatWhile |
            TaskElementSequence | TaskElementLevels | TaskInvocation | TaskStep | AdvisoryTaskStep | TaskMethod |
            TaskMethodVersion | ActivityRelationship | ActivityHappening | AnalysisAssignment | ApprovalAssignment |
            CertificationAssignment | Classification | ContractAssignment | DateTimeAssignment | EffectivityAssignment |
            EnvironmentAssignment | InformationUsageRightAssignment | JustificationAssignment |
            JustificationRelationship | JustificationSupportAssignment | ObservationAssignment |
            ObservedEnvironmentAssignment | ObservedEnvironmentToDefinition | ObservedEnvironmentToDefinitionVersion |
            ObservedEnvironmentToDefinitionView | OrganizationOrPersonInOrganizationAssignment | PersonInOrganization |
            Product | Analysis | AttachmentSlot | Breakdown | FunctionalBreakdown | PhysicalBreakdown | SystemBreakdown
            | ZoneBreakdown | BreakdownElement | FunctionalElement | PhysicalElement | SystemElement | ZoneElement |
            Collection | Document | EnvironmentDefinition | InterfaceConnector | InterfaceSpecification |
            ObservedEnvironment | Part | ProductAsIndividual | Requirement | Risk | System | ProductVersion |
            AnalysisVersion | AttachmentSlotVersion | AttachmentSlotAsPlanned | AttachmentSlotAsRealized |
            AttachmentSlotDesign | BreakdownElementVersion | FunctionalElementVersion | PhysicalElementVersion |
            SystemElementVersion | ZoneElementVersion | BreakdownVersion | FunctionalBreakdownVersion |
            PhysicalBreakdownVersion | SystemBreakdownVersion | ZoneBreakdownVersion | CollectionVersion |
            DocumentVersion | EnvironmentDefinitionVersion | InterfaceConnectorVersion | InterfaceConnectorAsPlanned |
            InterfaceConnectorAsRealized | InterfaceConnectorDesign | InterfaceSpecificationVersion |
            ObservedEnvironmentVersion | PartVersion | ProductAsIndividualVersion | ProductAsPlanned | ProductAsRealized
            | RequirementVersion | RiskVersion | SystemVersion | ProductVersionRelationship |
            AnalysisVersionRelationship | AnalysisVersionSequence | CollectionVersionRelationship |
            CollectionVersionSequenceRelationship | RequirementVersionRelationship | SuppliedPartRelationship |
            SystemVersionRelationship | SystemVersionSequence | ProductViewDefinition | AnalysisDisciplineDefinition |
            AttachmentSlotDefinition | BreakdownElementDefinition | FunctionalElementDefinition |
            PhysicalElementDefinition | SystemElementDefinition | ZoneElementDefinition | CollectionViewDefinition |
            DocumentDefinition | DigitalDocumentDefinition | PhysicalDocumentDefinition | EnvironmentDefinitionView |
            InterfaceConnectorDefinition | InterfaceSpecificationDefinition | ObservedEnvironmentView |
            PartViewDefinition | ProductAsIndividualView | RequirementViewDefinition | RiskViewDefinition |
            RiskConsequence | RiskPerception | SystemViewDefinition | ProjectAssignment | PropertyDefinitionAssignment |
            PropertyValue | Probability | ProbabilityByName | ProbabilityNumeric | ProbabilityDerived |
            ProbabilityGenerator | ProbabilityDistribution | DistributionByValue | ParameterizedDistribution |
            StringValue | ValueList | ValueSet | ValueWithUnit | NumericalValue | ProbabilityDerivationParameter |
            ProbabilityDistributionParameter | ProbabilityFunctionValue | ProbabilityNumericValue | RandomVariable |
            ValueLimit | ValueRange | ValueWithTolerances | PropertyValueAssignment | Proxy | RiskImpactAssignment |
            SecurityClassificationAssignment | Validation | Verification | ViewDefinitionRelationship |
            AssemblyViewRelationship | ComponentUpperLevelIdentification | NextAssemblyViewUsage |
            PromissoryAssemblyViewUsage | CausalConsequence | EnvironmentViewDefinitionRelationship |
            ObservedEnvironmentViewDefinitionRelationship | RelatedConsequence | RequirementViewDefinitionRelationship |
            RequirementCollectionRelationship | TracingRelationship | RiskPerceptionRelationship | ViewDefinitionUsage |
            BreakdownElementUsage | FunctionalElementUsage | PhysicalElementUsage | SystemElementUsage |
            ZoneElementUsage | MakeFromRelationship | ProductInAttachmentSlot [0..*] required;
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ApprovalAssignment CertificationAssignment
          CollectionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          InformationUsageRightAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SecurityClassificationAssignment StateAssignment StateDefinitionAssignment TimeIntervalAssignment;
    }

    /// A study or a calculation, such as of stress or of reliability.
    Analysis: Product {}

    /// Says that an object is the subject of a study.
    AnalysisAssignment: AssignmentObject {
        assigned_analysis: ref AnalysisVersion [1];
        + ActivityMethodAssignment CertificationAssignment ConditionAssignment DateTimeAssignment DocumentAssignment
          EffectivityAssignment InformationUsageRightAssignment JustificationAssignment ObservationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequiredResourceAssignment ResourceItemAssignment
          TimeIntervalAssignment TypeOfPersonAssignment WorkRequestAssignment;
    }

    /// One revision of a study.
    AnalysisVersion: ProductVersion {
        + ContractAssignment AnalysisVersionRelationship AnalysisVersionSequence;
    }

    /// Links revisions of studies.
    AnalysisVersionRelationship: ProductVersionRelationship {}

    /// Says that one revision of a study follows another.
    AnalysisVersionSequence: AnalysisVersionRelationship {}

    /// A revision of a study as one discipline sees it, with the models that it uses.
    AnalysisDisciplineDefinition: ProductViewDefinition {
        definitional_representations: refs AnalysisModelObject [0..*];
    }

    /// A model that a study uses, in the file or outside it.
    AnalysisModelObject: BaseObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        context_of_items: ref AnalysisRepresentationContext [1];
    }

    /// A study's model whose content is in the dataset.
    AnalysisModel: AnalysisModelObject {
        items: ref Any [1];
        + CollectionAssignment;
    }

    /// A study's model that is kept in a separate file.
    ExternalAnalysisModel: AnalysisModelObject {
        external_file: ref DigitalFile [1];
        + CollectionAssignment;
    }

    /// The setting in which a study's models are to be read.
    AnalysisRepresentationContext: BaseRootObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
    }
}
