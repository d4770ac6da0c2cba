//! Posts, and the experience and qualifications that they call for.

use super::notation::blocks;

blocks! {
    /// A post in an organization or a project, apart from whoever holds it.
    Position: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        address: ref Address [0..1];
        position_context: ref Organization | PositionGroup | Project [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment
          DocumentAssignment LocationAssignment ObservationAssignment RequiredResourceAssignment TaskElementAssignment
          TaskMethodAssignment TaskMethodVersionAssignment TypeOfPersonAssignment WorkRequestAssignment
          PositionPositionTypeAssignment PositionRelationship;
    }

    /// Says which post is responsible for an object or takes part in it.
    PositionAssignment: AssignmentObject {
        assigned_position: ref Position [1];
        + ApprovalAssignment DateTimeAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Several posts taken together, such as a crew.
    PositionGroup: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment CollectionAssignment DocumentAssignment
          ObservationAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
          TypeOfPersonAssignment WorkRequestAssignment PositionGroupRelationship;
    }

    /// Says which group of posts is responsible for an object or takes part in it.
    PositionGroupAssignment: AssignmentObject {
        assigned_position_group: ref PositionGroup [1];
        + ApprovalAssignment DateTimeAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Puts a post in a group.
    PositionGroupRelationship: RelationshipObject {
        position: ref Position [1];
        + ObservationAssignment;
    }

    /// Says what kind of post a particular one is.
    PositionPositionTypeAssignment: AssignmentObject {
        assigned_position_type: ref PositionType [1];
        + ApprovalAssignment DateTimeAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Links two posts, as when one reports to the other.
    PositionRelationship: RelationshipObject {
        related: ref Position [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// A kind of post, defined by the kind of person who can fill it.
    PositionType: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        same_as: holds Proxy [0..*];
        defined_by: ref TypeOfPerson [1];
        + ActivityMethodAssignment ApprovalAssignment CollectionAssignment DocumentAssignment LocationAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment RequiredResourceAssignment
          TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment TypeOfPersonAssignment;
    }

    /// Says which kind of post an object calls for.
    PositionTypeAssignment: AssignmentObject {
        assigned_position_type: ref PositionType [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Says who holds a post.
    PersonOrOrganizationOrPersonInOrganizationInPosition: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        person_or_organization: ref Person | Organization | PersonInOrganization [1];
        position: ref Position [1];
        + ApprovalAssignment CollectionAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          PersonOrOrganizationOrPersonInOrganizationInPositionRelationship;
    }

    /// Links two tenures, as when one holder succeeds another.
    PersonOrOrganizationOrPersonInOrganizationInPositionRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref PersonOrOrganizationOrPersonInOrganizationInPosition [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment ObservationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment;
    }

    /// Credits a person or an organization with a spell of experience.
    ExperienceGained: BaseRootObject {
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        experience_of: ref ExperienceInstance [1];
        gained_by: ref Person | Organization | PersonInOrganization [1];
        + ApprovalAssignment CollectionAssignment ObservationAssignment;
    }

    /// One spell of practice, such as a posting or a number of hours flown.
    ExperienceInstance: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        is_defined_by: ref ExperienceType [1];
        consists_of: ref Any [0..1];
        + CollectionAssignment DateTimeAssignment DocumentAssignment ObservationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment;
    }

    /// A kind of practice that someone can have had, such as engine overhaul.
    ExperienceType: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        same_as: holds Proxy [0..*];
        consists_of: ref Any [0..1];
        + ApprovalAssignment CollectionAssignment DocumentAssignment ObservationAssignment ExperienceTypeRelationship;
    }

    /// Makes one kind of experience a part of another.
    ExperienceTypeRelationship: RelationshipObject {
        component_experience: ref ExperienceType [1];
        + ObservationAssignment;
    }

    /// Says that someone holds a qualification.
    QualificationAssignment: AssignmentObject {
        assigned_qualification_type: ref QualificationType [1];
        + ApprovalAssignment CertificationAssignment DateTimeAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// A licence, a degree or another recognised proof of ability.
    QualificationType: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        same_as: holds Proxy [0..*];
        + ApprovalAssignment CollectionAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment QualificationTypeRelationship;
    }

    /// Links two qualifications, as when one is needed for the other.
    QualificationTypeRelationship: RelationshipObject {
        related: ref QualificationType [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// A trade or a grade, such as avionics technician, for when no particular person is meant.
    TypeOfPerson: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        same_as: holds Proxy [0..*];
        has: refs TypeOfPersonDefinition [0..*];
        + ActivityMethodAssignment ApprovalAssignment CollectionAssignment DocumentAssignment LocationAssignment
          ObservationAssignment ObservedEnvironmentAssignment RequiredResourceAssignment SchemeSubjectAssignment
          SchemeVersionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment;
    }

    /// Says which trade or grade someone has, or an object calls for.
    TypeOfPersonAssignment: AssignmentObject {
        assigned_type_of_person: ref TypeOfPerson [1];
        + ApprovalAssignment DateTimeAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// One set of conditions under which someone counts as of a trade or a grade.
    TypeOfPersonDefinition: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + ActivityMethodAssignment CollectionAssignment DocumentAssignment ObservationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment TypeOfPersonDefinitionRelationship
          TypeOfPersonDefinitionRequiredAttributesRelationship;
    }

    /// Links two such sets of conditions, as when either will do.
    TypeOfPersonDefinitionRelationship: RelationshipObject {
        related: ref TypeOfPersonDefinition [1];
        + DocumentAssignment ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// The experience and the qualifications that a definition demands.
    TypeOfPersonDefinitionRequiredAttributesRelationship: RelationshipObject {
        required_attributes: refs ExperienceType | QualificationType [0..*];
        + ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }
}
