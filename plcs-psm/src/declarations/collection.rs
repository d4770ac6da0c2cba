//! Sets of objects that are kept in versions.

use super::notation::blocks;

blocks! {
    /// A set of objects with an identity of its own, such as a fleet or a baseline.
    Collection: Product {
        + ContractAssignment CollectionRelationship;
    }

    /// Says that a collection bears on an object.
    CollectionAssignment: AssignmentObject {
        assigned_collection: ref CollectionViewDefinition [1];
        + EffectivityAssignment LocationAssignment ObservationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment;
    }

    /// Puts an object in a collection.
    CollectionMembership: AssociationObject {
        member: ref Any [1];
        of_collection: ref CollectionViewDefinition [1];
        + EffectivityAssignment ObservationAssignment;
    }

    /// Links two collections whatever their versions.
    CollectionRelationship: ProductRelationship {}

    /// A collection at one point in its history.
    CollectionVersion: ProductVersion {
        + ContractAssignment CollectionVersionRelationship CollectionVersionSequenceRelationship;
    }

    /// Links versions of collections.
    CollectionVersionRelationship: ProductVersionRelationship {}

    /// Says that one version of a collection follows another.
    CollectionVersionSequenceRelationship: CollectionVersionRelationship {}

    /// A version of a collection as one discipline sees it. Members are put in here.
    CollectionViewDefinition: ProductViewDefinition {
        + ContractAssignment;
    }
}
