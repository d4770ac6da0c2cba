//! Asking for work, ordering it and organising it.

use super::notation::blocks;

blocks! {
    /// A call for something to be done, such as a defect report or a change proposal.
    WorkRequest: BaseRootObject {
        id: holds Identifier [1..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        version_id: holds Identifier [0..*];
        + ActivityMethodAssignment ApprovalAssignment AssumptionAssignment CollectionAssignment ContractAssignment
          DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          RequirementAssignment StateAssignment StateDefinitionAssignment WorkRequestRelationship;
    }

    /// Says that an object is the subject of a request.
    WorkRequestAssignment: AssignmentObject {
        assigned_work_request: ref WorkRequest [1];
        + ApprovalAssignment;
    }

    /// Links two requests, as when one duplicates the other.
    WorkRequestRelationship: RelationshipObject {
        related: ref WorkRequest [1];
        + PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// The authority to do work, perhaps in answer to requests.
    WorkOrder: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        in_response_to: refs WorkRequest [0..*];
        + ApprovalAssignment AssumptionAssignment CollectionAssignment ContractAssignment DateTimeAssignment
          DocumentAssignment EffectivityAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          StateAssignment StateDefinitionAssignment;
    }

    /// Says that an object is the subject of an order.
    WorkOrderAssignment: AssignmentObject {
        assigned_work_order: ref WorkOrder [1];
    }

    /// What a piece of work yields or should yield, and how much.
    WorkOutput: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        quantity: holds ValueWithUnit [0..1];
        output_item: ref Any [0..1];
        + ActivityMethodAssignment ApprovalAssignment CertificationAssignment CollectionAssignment DateTimeAssignment
          DocumentAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment SecurityClassificationAssignment TaskElementAssignment
          TaskMethodAssignment TaskMethodVersionAssignment WorkOutputRelationship;
    }

    /// Says which work yields an output.
    WorkOutputAssignment: AssignmentObject {
        assigned_output: ref WorkOutput [1];
        + AnalysisAssignment ActivityMethodAssignment EffectivityAssignment ObservationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment;
    }

    /// Links two outputs, such as the planned and the actual.
    WorkOutputRelationship: RelationshipObject {
        related: ref WorkOutput [1];
        + AnalysisAssignment DocumentAssignment ObservationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment;
    }

    /// An undertaking with a start, an end and organizations that answer for it.
    Project: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        responsible_organizations: refs Organization [0..*];
        planned_start_activity: ref Activity [0..1];
        planned_start_date: value DateTime [0..1];
        planned_end_activity: ref Activity [0..1];
        planned_end_date: value DateTime [0..1];
        actual_start_date: value DateTime [0..1];
        actual_end_date: value DateTime [0..1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment
          CertificationAssignment CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment ResourceItemAssignment
          SchemeSubjectAssignment SchemeVersionAssignment StateAssignment StateDefinitionAssignment
          WorkRequestAssignment ProjectRelationship;
    }

    /// Says that an object belongs to a project.
    ProjectAssignment: AssignmentObject {
        assigned_project: ref Project [1];
        + ApprovalAssignment DateTimeAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Links two projects, as when one is part of the other.
    ProjectRelationship: RelationshipObject {
        related: ref Project [1];
        + AnalysisAssignment DocumentAssignment ObservationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment;
    }
}
