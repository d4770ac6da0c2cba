//! Identifiers, names and classification, and the reference data that they point at.

use super::notation::blocks;

blocks! {
    /// A code that picks an object out, with the kind of code it is and who issued it.
    Identifier: BaseObject {
        classified_as: holds Classification [0..*];
        id: attribute String [1];
        id_context_ref: attribute_ref Organization | Identifier [0..1];
        id_role_ref: attribute_ref ExternalOwlClass | ExternalClass [1];
        + ApprovalAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          InformationUsageRightAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          SecurityClassificationAssignment TimeIntervalAssignment IdentifierRelationship;
    }

    /// Links two identifiers, as when one is an alias of the other or supersedes it.
    IdentifierRelationship: RelationshipObject {
        related: ref Identifier [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment InformationUsageRightAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment SecurityClassificationAssignment TimeIntervalAssignment;
    }

    /// A name or a description, in one or more languages.
    Descriptor: BaseObject {
        id: holds Identifier [0..*];
        localized_string: value LocalizedString [1..*];
        classified_as: holds Classification [0..*];
        description_context: refs Identifier | Organization [0..*];
        + ApprovalAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          InformationUsageRightAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment SecurityClassificationAssignment TimeIntervalAssignment
          DescriptorRelationship;
    }

    /// Links two names or descriptions, as when one abbreviates the other.
    DescriptorRelationship: RelationshipObject {
        related: ref Descriptor [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment InformationUsageRightAssignment
          OrganizationOrPersonInOrganizationAssignment SecurityClassificationAssignment TimeIntervalAssignment;
    }

    /// Says that its owner is a member of a class of the reference data.
    Classification: BaseObject {
        class_ref: attribute_ref ExternalOwlClass | ExternalClass [0..1];
        + ApprovalAssignment EffectivityAssignment ObservationAssignment ContractAssignment DateTimeAssignment
          DocumentAssignment InformationUsageRightAssignment JustificationAssignment
          OrganizationOrPersonInOrganizationAssignment SecurityClassificationAssignment TimeIntervalAssignment
          ClassificationRelationship;
    }

    /// Links two classifications, as when one was derived from the other.
    ClassificationRelationship: RelationshipObject {
        related: ref Classification [1];
    }

    /// Says that its owner is the same thing as an individual defined outside the file.
    Proxy: BaseObject {
        same_as_ref: attribute_ref ExternalOwlObject | ExternalItem [0..1];
        + ApprovalAssignment ContractAssignment DateTimeAssignment DocumentAssignment InformationUsageRightAssignment
          JustificationAssignment OrganizationOrPersonInOrganizationAssignment EffectivityAssignment
          ObservationAssignment SecurityClassificationAssignment TimeIntervalAssignment ProxyRelationship;
    }

    /// Links two claims of sameness, as when one corrects the other.
    ProxyRelationship: RelationshipObject {
        related: ref Proxy [1];
    }

    /// A class defined in a source other than an ontology, such as a code list in a document.
    ExternalClass: BaseRootObject {
        description: holds Descriptor [0..*];
        id: holds Identifier [1];
        source: ref Document | DocumentVersion | DocumentDefinition | File [0..1];
    }

    /// A thing defined in a source other than an ontology, such as a fault code in a reference book.
    ExternalItem: BaseRootObject {
        description: holds Descriptor [0..*];
        id: holds Identifier [1];
        source: ref Document | DocumentVersion | DocumentDefinition | File [0..1];
        + DocumentAssignment;
    }

    /// A class of an OWL ontology, given by its IRI.
    ExternalOwlClass: BaseRootObject {
        class: value String [1];
    }

    /// An individual of an OWL ontology, given by its IRI.
    ExternalOwlObject: BaseRootObject {
        individual: value String [1];
    }

    /// Says that an external individual belongs to an external class.
    SetMembership: BaseRootObject {
        member: ref ExternalOwlObject | ExternalItem [1];
        of_set: ref ExternalOwlClass | ExternalClass [1];
    }

    /// Says that one external class lies wholly within another.
    SubsetMember: BaseRootObject {
        subset: ref ExternalOwlClass | ExternalClass [1];
        superset: ref ExternalOwlClass | ExternalClass [1];
    }

    /// The library of reference data that the parties to an exchange have agreed on.
    ExchangeContextClassLibrary: BaseRootObject {
        library_id: value String [1];
        + ContractAssignment;
    }
}
