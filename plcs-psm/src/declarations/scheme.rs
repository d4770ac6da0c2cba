//! Plans and schedules.

use super::notation::blocks;

blocks! {
    /// A plan or a schedule, such as a maintenance programme.
    Scheme: ActivityMethod {
        versions: holds SchemeVersion [0..*];
        + SchemeRelationship;
    }

    /// Links two plans whatever their versions.
    SchemeRelationship: ActivityMethodRelationship {}

    /// Says that an object is what a plan is for.
    SchemeSubjectAssignment: AssignmentObject {
        assigned_scheme: ref Scheme [1];
        + ApprovalAssignment CertificationAssignment ConditionEvaluationAssignment ConditionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
          StateAssignment StateDefinitionAssignment WorkOutputAssignment;
    }

    /// One issue of a plan, with its entries.
    SchemeVersion: ActivityMethod {
        entries: holds SchemeEntry [0..*];
        + SchemeVersionRelationship;
    }

    /// Says that an issue of a plan bears on an object.
    SchemeVersionAssignment: AssignmentObject {
        assigned_scheme_version: ref SchemeVersion [1];
        + ApprovalAssignment CertificationAssignment ConditionEvaluationAssignment ConditionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
          StateAssignment StateDefinitionAssignment WorkOutputAssignment;
    }

    /// Links issues of plans, as when one replaces the other.
    SchemeVersionRelationship: ActivityMethodRelationship {}

    /// One line of a plan.
    SchemeEntry: ActivityMethod {
        + SchemeEntryRelationship SequencingRelationship;
    }

    /// Says that a line of a plan stands for an activity or another object.
    SchemeEntryAssignment: AssignmentObject {
        assigned_entry: ref SchemeEntry [1];
        + ApprovalAssignment CertificationAssignment ConditionEvaluationAssignment ConditionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
          StateAssignment StateDefinitionAssignment WorkOutputAssignment;
    }

    /// Links two lines of plans.
    SchemeEntryRelationship: ActivityMethodRelationship {}

    /// Orders two lines of a plan in time, perhaps with a lag between them.
    SequencingRelationship: SchemeEntryRelationship {
        time_lag: ref TimeInterval [0..1];
    }
}
