//! The conditions that things are in, and the definitions that they are judged by.

use super::notation::blocks;

blocks! {
    /// A condition that one thing is, was or will be in.
    State: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment CollectionAssignment DateTimeAssignment
          DocumentAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment WorkRequestAssignment
          CompositionOfState SequenceOfState StateCauseEffect StateRelationship StateTransition;
    }

    /// A condition that something was found in.
    StateObserved: State {
        + StatePredictedToObserved;
    }

    /// A condition that something is expected to be in.
    StatePredicted: State {}

    /// Says that an object is in a state.
    StateAssignment: AssignmentObject {
        assigned_state: ref State [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          RequirementAssignment;
    }

    /// Declares that a state meets a definition.
    StateAssertion: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        asserted_state: ref State [1];
        conformance_state: ref StateDefinition [1];
        + ActivityAssignment WorkOrderAssignment ConditionEvaluationAssignment DateTimeAssignment DocumentAssignment
          JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Compares a state with a definition, without declaring that it meets it.
    StateAssessment: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        assessed_state: ref State [1];
        comparable_state: ref StateDefinition [1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ApprovalAssignment ConditionEvaluationAssignment
          DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          DefinedStateRelationship;
    }

    /// Links an assessment with the assertion that it supports.
    DefinedStateRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        definitive_state: ref StateAssertion [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// Links two particular states.
    StateRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref State [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment DateTimeAssignment
          DocumentAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment;
    }

    /// Makes one state a part of another.
    CompositionOfState: StateRelationship {}

    /// Says that one state came after another.
    SequenceOfState: StateRelationship {}

    /// Says that one state brought another about.
    StateCauseEffect: StateRelationship {}

    /// Matches a prediction with what was found.
    StatePredictedToObserved: StateRelationship {}

    /// A change from one state to another that took place or is foreseen.
    StateTransition: StateRelationship {}

    /// A kind of condition, such as serviceable or a particular fault.
    StateDefinition: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        definition: ref ExternalOwlObject | ExternalItem [1];
        + AnalysisAssignment ApprovalAssignment CollectionAssignment ConditionAssignment DateTimeAssignment
          DocumentAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment WorkRequestAssignment
          AndStateCauseEffectDefinition CompositionOfStateDefinition OrStateCauseEffectDefinition
          SequenceOfStateDefinition StateCauseEffectDefinition StateComplementDefinition StateDefinitionRelationship
          StateProperSubsetDefinition StateSubsetDefinition StateSymptomDefinition StateTransitionDefinition
          XorStateCauseEffectDefinition;
    }

    /// Says that an object can be in a kind of state.
    StateDefinitionAssignment: AssignmentObject {
        assigned_state_definition: ref StateDefinition [1];
        + ApprovalAssignment DateTimeAssignment EffectivityAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          RequirementAssignment;
    }

    /// Links two kinds of state.
    StateDefinitionRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref StateDefinition [1];
        + ApprovalAssignment ConditionAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Makes one kind of state a part of another.
    CompositionOfStateDefinition: StateDefinitionRelationship {}

    /// Says that one kind of state comes after another.
    SequenceOfStateDefinition: StateDefinitionRelationship {}

    /// Says that one kind of state can bring another about.
    StateCauseEffectDefinition: StateDefinitionRelationship {}

    /// A cause that has its effect only together with all the others.
    AndStateCauseEffectDefinition: StateCauseEffectDefinition {}

    /// One of several causes, any of which has the effect.
    OrStateCauseEffectDefinition: StateCauseEffectDefinition {}

    /// One of several causes, which have the effect only when exactly one is present.
    XorStateCauseEffectDefinition: StateCauseEffectDefinition {}

    /// Defines a kind of state as what is left of one when others are taken away.
    StateComplementDefinition: StateDefinitionRelationship {
        set2: refs StateDefinition [1..*];
    }

    /// Says that every case of one kind of state is a case of another.
    StateSubsetDefinition: StateDefinitionRelationship {}

    /// Says that one kind of state is strictly narrower than another.
    StateProperSubsetDefinition: StateDefinitionRelationship {}

    /// Says that one kind of state is a sign of another.
    StateSymptomDefinition: StateDefinitionRelationship {}

    /// A change that is allowed from one kind of state to another.
    StateTransitionDefinition: StateDefinitionRelationship {}
}
