//! What was noticed, the conditions that are tested, and the grounds for decisions.

use super::notation::blocks;

blocks! {
    /// A record of something that was noticed, with by whom and in what setting.
    Observation: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        in_context: refs Activity | ActivityActual | DirectedActivity | ActivityAssignment | ActivityMethod | Scheme |
            SchemeEntry | SchemeVersion | TaskElement | EndTask | ExitLoop | StartTask | StructuredTaskElement |
            ConcurrentElements | SimultaneousElements | DecisionPoint | LoopingElement | RepeatCount | RepeatUntil |
            RepeatWhile | TaskElementSequence | TaskElementLevels | TaskInvocation | TaskStep | AdvisoryTaskStep |
            TaskMethod | TaskMethodVersion | AnalysisAssignment | InterfaceConnectorOccurrence | Product | Analysis |
            AttachmentSlot | Breakdown | FunctionalBreakdown | PhysicalBreakdown | SystemBreakdown | ZoneBreakdown |
            BreakdownElement | FunctionalElement | PhysicalElement | SystemElement | ZoneElement | Collection | Document
            | EnvironmentDefinition | InterfaceConnector | InterfaceSpecification | ObservedEnvironment | Part |
            ProductAsIndividual | Requirement | Risk | System | ProductGroup | ProductVersion | AnalysisVersion |
            AttachmentSlotVersion | AttachmentSlotAsPlanned | AttachmentSlotAsRealized | AttachmentSlotDesign |
            BreakdownElementVersion | FunctionalElementVersion | PhysicalElementVersion | SystemElementVersion |
            ZoneElementVersion | BreakdownVersion | FunctionalBreakdownVersion | PhysicalBreakdownVersion |
            SystemBreakdownVersion | ZoneBreakdownVersion | CollectionVersion | DocumentVersion |
            EnvironmentDefinitionVersion | InterfaceConnectorVersion | InterfaceConnectorAsPlanned |
            InterfaceConnectorAsRealized | InterfaceConnectorDesign | InterfaceSpecificationVersion |
            ObservedEnvironmentVersion | PartVersion | ProductAsIndividualVersion | ProductAsPlanned | ProductAsRealized
            | RequirementVersion | RiskVersion | SystemVersion | ProductViewDefinition | AnalysisDisciplineDefinition |
            AttachmentSlotDefinition | BreakdownElementDefinition | FunctionalElementDefinition |
            PhysicalElementDefinition | SystemElementDefinition | ZoneElementDefinition | CollectionViewDefinition |
            DocumentDefinition | DigitalDocumentDefinition | PhysicalDocumentDefinition | EnvironmentDefinitionView |
            InterfaceConnectorDefinition | InterfaceSpecificationDefinition | ObservedEnvironmentView |
            PartViewDefinition | ProductAsIndividualView | RequirementViewDefinition | RiskViewDefinition |
            RiskConsequence | RiskPerception | SystemViewDefinition | RequiredResource | ResourceAsRealized |
            ResourceItem | ViewDefinitionRelationship | AssemblyViewRelationship | ComponentUpperLevelIdentification |
            NextAssemblyViewUsage | PromissoryAssemblyViewUsage | CausalConsequence |
            EnvironmentViewDefinitionRelationship | ObservedEnvironmentViewDefinitionRelationship | RelatedConsequence |
            RequirementViewDefinitionRelationship | RequirementCollectionRelationship | TracingRelationship |
            RiskPerceptionRelationship | ViewDefinitionUsage | BreakdownElementUsage | FunctionalElementUsage |
            PhysicalElementUsage | SystemElementUsage | ZoneElementUsage | MakeFromRelationship |
            ProductInAttachmentSlot | WorkOrder | WorkOutput | WorkRequest [0..*];
        observed_by: ref Any [0..*];
        observed_during: ref ActivityActual [0..1];
        + AnalysisAssignment ApprovalAssignment CollectionAssignment DateTimeAssignment DocumentAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment SecurityClassificationAssignment ObservationRelationship;
    }

    /// Says that an observation is about an object.
    ObservationAssignment: AssignmentObject {
        assigned_observation: ref Observation [1];
        + ActivityMethodAssignment ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment
          DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SecurityClassificationAssignment TimeIntervalAssignment WorkRequestAssignment;
    }

    /// Names a request for work that an observation led to.
    ObservationConsequence: AssociationObject {
        id: holds Identifier [0..*];
        inferred_from: ref Observation [1];
        requests: ref WorkRequest [1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment DocumentAssignment
          ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment TaskElementAssignment
          TaskMethodAssignment TaskMethodVersionAssignment;
    }

    /// Links two observations, as when one confirms the other.
    ObservationRelationship: RelationshipObject {
        related: ref Observation [1];
        + AnalysisAssignment ObservationAssignment;
    }

    /// A test that can come out true or false, such as whether a life limit is reached.
    Condition: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        parameters: holds ConditionParameter [0..*];
        + AnalysisAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          ConditionRelationship;
    }

    /// Makes an object depend on a test.
    ConditionAssignment: AssignmentObject {
        assigned_condition: ref Condition [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment;
    }

    /// An input that a test needs.
    ConditionParameter: BaseObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        parameter: ref Any [0..1];
        + DocumentAssignment ObservationAssignment;
    }

    /// Links two tests, as when one is a part of the other.
    ConditionRelationship: RelationshipObject {
        related: ref Condition [1];
        + AnalysisAssignment DocumentAssignment ObservationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment;
    }

    /// One running of a test, and its result.
    ConditionEvaluation: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        result: value Boolean [0..1];
        condition: ref Condition [1];
        parameters: holds ConditionEvaluationParameter [0..*];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Says that the result of a test bears on an object.
    ConditionEvaluationAssignment: AssignmentObject {
        assigned_condition_evaluation: ref ConditionEvaluation [1];
        + ApprovalAssignment DateTimeAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment;
    }

    /// An input that a test was given when it was run.
    ConditionEvaluationParameter: BaseObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        evaluation_parameter: ref Any [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// Matches an input that was given with the one that the test needs.
    RelatedConditionParameter: BaseRootObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        conditon_evaluation_parameter: ref ConditionEvaluationParameter [1];
        condition_parameter: ref ConditionParameter [1];
        + CollectionAssignment DocumentAssignment ObservationAssignment;
    }

    /// Something that is taken as true without proof.
    Assumption: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + ApprovalAssignment CollectionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment StateAssignment
          StateDefinitionAssignment TimeIntervalAssignment AssumptionRelationship;
    }

    /// Says that an object rests on an assumption.
    AssumptionAssignment: AssignmentObject {
        assigned_assumption: ref Assumption [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment TimeIntervalAssignment;
    }

    /// Links two assumptions, as when one follows from the other.
    AssumptionRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref Assumption [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment TimeIntervalAssignment;
    }

    /// Names the object that an assumption takes for granted.
    ItemAssumed: BaseRootObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        assumption: ref Assumption [1];
        item: ref Any [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment TimeIntervalAssignment;
    }

    /// The reasons for a decision or a value.
    Justification: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        context_description: values LocalizedString [0..*];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment DateTimeAssignment
          DocumentAssignment EffectivityAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          JustificationSupportAssignment JustificationRelationship;
    }

    /// Gives the reasons for an object.
    JustificationAssignment: AssignmentObject {
        assigned_justification: ref Justification [1];
        + ApprovalAssignment ConditionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment;
    }

    /// Links two sets of reasons, as when one builds on the other.
    JustificationRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref Justification [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment;
    }

    /// Names something that backs a justification up.
    JustificationSupportAssignment: AssignmentObject {
        assigned_support_item: ref Any [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment;
    }
}
