//! Work that is planned or done, and the methods that it follows.

use super::notation::blocks;

blocks! {
    /// A piece of work or an occurrence, past or planned.
    Activity: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        chosen_method: ref ActivityMethod [0..1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment ApprovalAssignment
          AssumptionAssignment CertificationAssignment CollectionAssignment ConditionEvaluationAssignment
          ConditionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          EnvironmentAssignment JustificationAssignment LocationAssignment ObservationAssignment
          ObservedEnvironmentAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequiredResourceAssignment SchemeEntryAssignment
          SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
          StateDefinitionAssignment WorkOutputAssignment WorkRequestAssignment ActivityRelationship;
    }

    /// Something that has begun or has happened, such as a flight or a repair.
    ActivityActual: Activity {
        + ResourceAsRealizedAssignment;
    }

    /// Work that a work order calls for.
    DirectedActivity: Activity {
        directive: ref WorkOrder [1];
    }

    /// Says that an object takes part in an activity, as its subject, input or output.
    ActivityAssignment: AssignmentObject {
        assigned_activity: ref Activity [1];
        + ActivityMethodAssignment ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequiredResourceAssignment ResourceAsRealizedAssignment
          SchemeEntryAssignment SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment
          StateAssignment StateDefinitionAssignment WorkOutputAssignment;
    }

    /// Links two activities, as when one precedes or contains the other.
    ActivityRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref Activity [1];
        + AnalysisAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Matches what happened with the activity that was planned.
    ActivityHappening: ActivityRelationship {}

    /// A way of doing something, apart from any occasion on which it is done.
    ActivityMethod: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        consequence: values LocalizedString [0..*];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment ApprovalAssignment
          CertificationAssignment CollectionAssignment ConditionEvaluationAssignment ConditionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment EnvironmentAssignment
          JustificationAssignment ObservationAssignment ObservedEnvironmentAssignment
          OrganizationOrPersonInOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment
          PropertyValueAssignment RequiredResourceAssignment RequirementAssignment SchemeEntryAssignment
          SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
          StateDefinitionAssignment WorkOutputAssignment WorkRequestAssignment ActivityMethodRelationship;
    }

    /// Says that a method applies to an object.
    ActivityMethodAssignment: AssignmentObject {
        assigned_activity_method: ref ActivityMethod [1];
        + ApprovalAssignment CertificationAssignment ConditionEvaluationAssignment ConditionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
          StateAssignment StateDefinitionAssignment WorkOutputAssignment;
    }

    /// Links two methods, as when one is an alternative to the other.
    ActivityMethodRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref ActivityMethod [1];
        + AnalysisAssignment ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment ContractAssignment
          DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment
          PropertyValueAssignment SecurityClassificationAssignment;
    }

    /// Names the task or the scheme that spells a method out.
    ActivityMethodRealization: AssociationObject {
        id: holds Identifier [0..*];
        activity_method: ref ActivityMethod [1];
        realized_by: ref Scheme | SchemeVersion | TaskElement | TaskMethod | TaskMethodVersion [1];
        + ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment ContractAssignment DateTimeAssignment
          DocumentAssignment JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          ProjectAssignment SecurityClassificationAssignment ActivityMethodRealizationRelationship;
    }

    /// Links two ways of spelling a method out, as when one is preferred.
    ActivityMethodRealizationRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref ActivityMethodRealization [1];
        + AnalysisAssignment ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment ContractAssignment
          DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment
          PropertyValueAssignment SecurityClassificationAssignment;
    }
}
