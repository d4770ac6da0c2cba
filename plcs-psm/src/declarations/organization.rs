//! People and organizations, and where to reach them.

use super::notation::blocks;

blocks! {
    /// Where post, calls or e-mail reach someone.
    Address: BaseRootObject {
        id: holds Identifier [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        name: value String [0..1];
        street_number: value String [0..1];
        street: value String [0..1];
        postal_box: value String [0..1];
        town: value String [0..1];
        region: value String [0..1];
        postal_code: value String [0..1];
        country: value String [0..1];
        internal_location: value String [0..1];
        facsimile_number: value String [0..1];
        telephone_number: value String [0..1];
        electronic_mail_address: value String [0..1];
        telex_number: value String [0..1];
        url: value String [0..1];
        + ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Gives a person or an organization an address.
    AddressAssignment: AssignmentObject {
        assigned_address: ref Address [1];
        + ApprovalAssignment DateTimeAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment TimeIntervalAssignment;
    }

    /// A company, an agency, a unit or any other body that can act or issue identifiers.
    Organization: BaseRootObject {
        id: holds Identifier [1..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment CollectionAssignment
          DocumentAssignment EnvironmentAssignment LocationAssignment ObservationAssignment
          ObservedEnvironmentAssignment OrganizationOrPersonInOrganizationAssignment AddressAssignment
          QualificationAssignment SchemeSubjectAssignment SchemeVersionAssignment StateAssignment
          StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
          WorkRequestAssignment OrganizationOrganizationTypeRelationship OrganizationRelationship;
    }

    /// Links two organizations, such as a parent and its subsidiary.
    OrganizationRelationship: RelationshipObject {
        related: ref Organization [1];
        + AnalysisAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment TimeIntervalAssignment;
    }

    /// A kind of body, such as a repair shop, for when no particular one is meant.
    OrganizationType: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        same_as: holds Proxy [0..*];
        + ActivityMethodAssignment CollectionAssignment DocumentAssignment EnvironmentAssignment LocationAssignment
          ObservationAssignment ObservedEnvironmentAssignment SchemeSubjectAssignment SchemeVersionAssignment
          TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment;
    }

    /// Says what kind of body an organization is.
    OrganizationOrganizationTypeRelationship: RelationshipObject {
        organization_type: ref OrganizationType [1];
        + ApprovalAssignment DateTimeAssignment ObservationAssignment;
    }

    /// Says who plays a role for an object, such as its owner or its inspector.
    OrganizationOrPersonInOrganizationAssignment: AssignmentObject {
        assigned_entity: ref Organization | PersonInOrganization [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PositionGroupAssignment PositionAssignment PositionTypeAssignment
          PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// One human being, by name.
    Person: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        last_name: value String [1];
        first_name: value String [0..1];
        middle_names: values String [0..*], as STRING;
        prefix_titles: values String [0..*], as STRING;
        suffix_titles: values String [0..*], as STRING;
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment CollectionAssignment DateTimeAssignment
          DocumentAssignment LocationAssignment ObservationAssignment ObservedEnvironmentAssignment
          PropertyDefinitionAssignment PropertyValueAssignment QualificationAssignment SchemeSubjectAssignment
          SchemeVersionAssignment TimeIntervalAssignment TypeOfPersonAssignment WorkRequestAssignment;
    }

    /// A person as a member of one organization.
    PersonInOrganization: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        concerned_person: ref Person [1];
        containing_organization: ref Organization [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment CollectionAssignment
          DateTimeAssignment DocumentAssignment EffectivityAssignment LocationAssignment ObservationAssignment
          ObservedEnvironmentAssignment OrganizationOrPersonInOrganizationAssignment AddressAssignment
          PropertyDefinitionAssignment PropertyValueAssignment QualificationAssignment SchemeSubjectAssignment
          SchemeVersionAssignment StateAssignment StateDefinitionAssignment TimeIntervalAssignment
          TypeOfPersonAssignment WorkRequestAssignment;
    }
}
