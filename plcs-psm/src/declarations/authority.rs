//! Approvals, certificates, contracts, and rights over information.

use super::notation::blocks;

blocks! {
    /// A decision on whether something is acceptable, with when it was due and when it was made.
    Approval: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        planned_date: value DateTime [0..1];
        actual_date: value DateTime [0..1];
        + AssumptionAssignment CollectionAssignment ConditionEvaluationAssignment ConditionAssignment DateTimeAssignment
          DocumentAssignment JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment StateAssignment StateDefinitionAssignment
          TimeIntervalAssignment ApprovalRelationship;
    }

    /// Says what a decision is about.
    ApprovalAssignment: AssignmentObject {
        assigned_approval: ref Approval [1];
        + ConditionEvaluationAssignment ConditionAssignment DocumentAssignment EffectivityAssignment
          JustificationAssignment ObservationAssignment;
    }

    /// Links two decisions, as when one must come before the other.
    ApprovalRelationship: RelationshipObject {
        related: ref Approval [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// Says who made a decision, and when.
    ApprovingPersonOrganization: BaseRootObject {
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        person_organization: ref Organization | PersonInOrganization [1];
        approval_date: value DateTime [0..1];
        authorized_approval: ref Approval [1];
        + CollectionAssignment DateTimeAssignment DocumentAssignment JustificationAssignment ObservationAssignment
          PositionGroupAssignment PositionAssignment PositionTypeAssignment TimeIntervalAssignment;
    }

    /// A formal statement that something meets a standard.
    Certification: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + ApprovalAssignment CollectionAssignment DateTimeAssignment DocumentAssignment InformationUsageRightAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment StateAssignment
          StateDefinitionAssignment;
    }

    /// Says that a certificate covers an object.
    CertificationAssignment: AssignmentObject {
        assigned_certification: ref Certification [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment InformationUsageRightAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment TimeIntervalAssignment;
    }

    /// A binding agreement between parties.
    Contract: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment AssumptionAssignment
          CollectionAssignment DateTimeAssignment DocumentAssignment LocationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          ResourceItemAssignment SchemeSubjectAssignment SchemeVersionAssignment StateAssignment
          StateDefinitionAssignment WorkRequestAssignment ContractRelationship;
    }

    /// Says that an object falls under a contract.
    ContractAssignment: AssignmentObject {
        assigned_contract: ref Contract [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment LocationAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment TimeIntervalAssignment;
    }

    /// Links two contracts, such as a prime contract and a subcontract.
    ContractRelationship: RelationshipObject {
        related: ref Contract [1];
        + DocumentAssignment LocationAssignment ObservationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment;
    }

    /// One thing that may be done with information, such as copying it, with any limits.
    InformationRight: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        restriction: values LocalizedString [0..*];
        + DocumentAssignment ObservationAssignment;
    }

    /// A grant of rights over information, such as a licence.
    InformationUsageRight: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        comment: values LocalizedString [0..*];
        grants_right: refs InformationRight [1..*];
        + ApprovalAssignment ContractAssignment DateTimeAssignment DocumentAssignment LocationAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment InformationUsageRightRelationship;
    }

    /// Says that a grant of rights covers an object.
    InformationUsageRightAssignment: AssignmentObject {
        assigned_information_usage_right: ref InformationUsageRight [1];
        + ApprovalAssignment DateTimeAssignment EffectivityAssignment InformationUsageRightAssignment
          ObservationAssignment;
    }

    /// Links two grants, as when one supersedes the other.
    InformationUsageRightRelationship: RelationshipObject {
        related: ref InformationUsageRight [1];
        + ObservationAssignment;
    }

    /// A level of confidentiality.
    SecurityClassification: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        same_as: holds Proxy [0..*];
        definition: ref ExternalOwlObject | ExternalItem [1];
        + ApprovalAssignment ContractAssignment DateTimeAssignment DocumentAssignment InformationUsageRightAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment StateAssignment StateDefinitionAssignment
          TimeIntervalAssignment;
    }

    /// Marks an object with a level of confidentiality.
    SecurityClassificationAssignment: AssignmentObject {
        assigned_security_classification: ref SecurityClassification [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment InformationUsageRightAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment;
    }
}
