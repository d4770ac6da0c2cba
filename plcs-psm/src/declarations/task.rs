//! Instructions for work, as steps and the flow of control between them.

use super::notation::blocks;

blocks! {
    /// The instructions for a job, such as changing a filter.
    TaskMethod: ActivityMethod {
        objective: refs TaskObjective [0..*];
        versions: holds TaskMethodVersion [0..*];
        + InformationUsageRightAssignment LocationAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment TaskMethodRelationship;
    }

    /// Says that instructions apply to an object, whatever their issue.
    TaskMethodAssignment: AssignmentObject {
        assigned_task_method: ref TaskMethod [1];
        + ApprovalAssignment CertificationAssignment ConditionEvaluationAssignment ConditionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequiredResourceAssignment RequirementAssignment
          SecurityClassificationAssignment StateAssignment StateDefinitionAssignment WorkOutputAssignment;
    }

    /// Links the instructions for two jobs.
    TaskMethodRelationship: ActivityMethodRelationship {}

    /// Names a state that a job starts from or brings about.
    TaskMethodStateRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        state: ref Any [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// One issue of a job's instructions, with their content.
    TaskMethodVersion: ActivityMethod {
        content: holds TaskElement [0..1];
        + InformationUsageRightAssignment LocationAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment TaskMethodStateRelationship TaskMethodVersionRelationship;
    }

    /// Says that one issue of instructions applies to an object.
    TaskMethodVersionAssignment: AssignmentObject {
        assigned_task_method: ref TaskMethodVersion [1];
        + ApprovalAssignment CertificationAssignment ConditionEvaluationAssignment ConditionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequiredResourceAssignment RequirementAssignment
          SecurityClassificationAssignment StateAssignment StateDefinitionAssignment WorkOutputAssignment;
    }

    /// Links issues of instructions, as when one replaces the other.
    TaskMethodVersionRelationship: ActivityMethodRelationship {}

    /// What a job is meant to achieve.
    TaskObjective: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + ApprovalAssignment CertificationAssignment CollectionAssignment ContractAssignment DateTimeAssignment
          DocumentAssignment InformationUsageRightAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment
          PropertyValueAssignment SecurityClassificationAssignment TaskObjectiveStateRelationship;
    }

    /// Names the state in which an objective is met.
    TaskObjectiveStateRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        state: ref Any [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SecurityClassificationAssignment;
    }

    /// A step of a job, or a structure of steps.
    TaskElement: ActivityMethod {
        + InformationUsageRightAssignment LocationAssignment ElementConstraint TaskElementRelationship
          TaskElementStateRelationship;
    }

    /// Says that a step applies to an object.
    TaskElementAssignment: AssignmentObject {
        assigned_task_element: ref TaskElement [1];
        + ApprovalAssignment CertificationAssignment ConditionEvaluationAssignment ConditionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
          StateAssignment StateDefinitionAssignment WorkOutputAssignment;
    }

    /// Links two steps.
    TaskElementRelationship: ActivityMethodRelationship {}

    /// Names a state that a step starts from or brings about.
    TaskElementStateRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        state: ref Any [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SecurityClassificationAssignment;
    }

    /// Restricts how one step may be done with respect to another.
    ElementConstraint: TaskElementRelationship {
        applies_in: ref TaskElement | TaskMethodVersion [0..1];
    }

    /// An instruction that is not divided further, with its text.
    TaskStep: TaskElement {
        step_text: values LocalizedString [1..*];
    }

    /// A warning, a caution or a note, which asks for no action.
    AdvisoryTaskStep: TaskStep {}

    /// Attaches a warning, a caution or a note to a step.
    AdvisoryNote: BaseRootObject {
        advisory: holds AdvisoryTaskStep [1];
        applies_to: ref TaskElement [1];
        + ObservationAssignment;
    }

    /// The point at which a job begins.
    StartTask: TaskElement {}

    /// A point at which a job stops.
    EndTask: TaskElement {}

    /// A point at which the enclosing repetition is left.
    ExitLoop: TaskElement {}

    /// A step that consists of doing another job.
    TaskInvocation: TaskElement {
        task_method: ref TaskMethod | TaskMethodVersion [1];
    }

    /// The same step at several levels of detail, such as for a novice and an expert.
    TaskElementLevels: TaskElement {
        alternatives: holds TaskElement [2..*];
    }

    /// A step that is made of others.
    StructuredTaskElement: TaskElement {}

    /// Steps to be done one after another.
    TaskElementSequence: StructuredTaskElement {
        elements: holds TaskElement [2..*];
    }

    /// Steps that may be done in any order, or at once.
    ConcurrentElements: StructuredTaskElement {
        elements: holds TaskElement [2..*];
    }

    /// Steps that must be done at the same time.
    SimultaneousElements: ConcurrentElements {}

    /// A choice of step, by whether a condition is true, false or unknown.
    DecisionPoint: StructuredTaskElement {
        condition: ref Condition [1];
        true_case_element: holds TaskElement [0..1];
        false_case_element: holds TaskElement [0..1];
        unknown_case_element: holds TaskElement [0..1];
    }

    /// A step that is done over and over.
    LoopingElement: StructuredTaskElement {
        repeated_element: holds TaskElement [1];
    }

    /// Does a step a given number of times.
    RepeatCount: LoopingElement {
        count: value Integer [1];
    }

    /// Does a step, and again until a condition holds.
    RepeatUntil: LoopingElement {
        condition: ref Condition [1];
    }

    /// Does a step for as long as a condition holds.
    RepeatWhile: LoopingElement {
        condition: ref Condition [1];
    }
}
