//! Dates, periods and locations.

use super::notation::blocks;

blocks! {
    /// Gives an object a date and time. Its classification says which, such as the start.
    DateTimeAssignment: AssignmentObject {
        assigned_date: value DateTime [1];
        + ApprovalAssignment ConditionAssignment DateTimeAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment TimeIntervalAssignment;
    }

    /// A period that is known by name, such as a financial year.
    TimeInterval: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        same_as: holds Proxy [0..*];
        + DocumentAssignment ObservationAssignment TimeIntervalRelationship;
    }

    /// A period between dates or events, or of a given length from one.
    TimeIntervalWithBounds: TimeInterval {
        primary_bound_activity: ref Activity [0..1];
        primary_bound: value DateTime [0..1];
        secondary_bound_activity: ref Activity [0..1];
        secondary_bound: value DateTime [0..1];
        duration_from_primary_bound: holds NumericalValue [0..1];
    }

    /// Says that a period applies to an object.
    TimeIntervalAssignment: AssignmentObject {
        assigned_time_interval: ref TimeInterval [1];
        + ObservationAssignment;
    }

    /// Links two periods, as when one lies within the other.
    TimeIntervalRelationship: RelationshipObject {
        related: ref TimeInterval [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// A place, which may be described in several ways.
    Location: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        alternative_location_representations: refs LocationRepresentation [0..*];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment AssumptionAssignment CollectionAssignment
          DocumentAssignment ObservationAssignment ResourceItemAssignment SchemeSubjectAssignment
          SchemeVersionAssignment StateAssignment StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment WorkRequestAssignment LocationRelationship;
    }

    /// Says where an object is, was or should be.
    LocationAssignment: AssignmentObject {
        assigned_location: ref Location [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment;
    }

    /// Links two places, as when one is inside the other.
    LocationRelationship: RelationshipObject {
        related: ref Location [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// One way of saying where a place is.
    LocationRepresentation: BaseObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + ActivityAssignment WorkOrderAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          WorkRequestAssignment;
    }

    /// A place by its postal address.
    AddressBasedLocationRepresentation: LocationRepresentation {
        postal_address: ref Address [1];
    }

    /// A place by latitude, longitude and perhaps altitude.
    GlobalLocationRepresentation: LocationRepresentation {
        altitude: holds ValueWithUnit [0..1];
        geographical_area: values LocalizedString [0..*];
        latitude: holds ValueWithUnit [1];
        longitude: holds ValueWithUnit [1];
    }

    /// A place by an organization's own names for it.
    OrganizationBasedLocationRepresentation: LocationRepresentation {
        location_identifications: refs OrganizationalLocationIdentification [0..*];
        organization_for_location: ref Organization [1];
    }

    /// One of those names, such as a building or a room number.
    OrganizationalLocationIdentification: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        identification_type: value String [1];
        location_value: value String [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// A place on or in a product, such as a ship's compartment.
    ProductBasedLocationIdentification: LocationRepresentation {
        location_identification: values LocalizedString [1..*];
        location_name: values LocalizedString [0..*];
        referenced_product: ref Any [1];
        + ActivityMethodAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment;
    }

    /// A place on a map grid.
    RegionalGridLocationRepresentation: LocationRepresentation {}

    /// One coordinate of a place on a map grid.
    RegionalCoordinate: BaseRootObject {
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        coordinate_value: holds ValueWithUnit [1];
        grid_system: ref RegionalGridLocationRepresentation [1];
        + ObservationAssignment;
    }
}
