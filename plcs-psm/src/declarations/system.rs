//! Systems, and the environments that they work in.

use super::notation::blocks;

blocks! {
    /// Things that work together to a purpose, treated as a product in its own right.
    System: Product {}

    /// One revision of a system.
    SystemVersion: ProductVersion {
        + SystemVersionRelationship SystemVersionSequence;
    }

    /// Links versions of systems.
    SystemVersionRelationship: ProductVersionRelationship {}

    /// Says that one version of a system follows another.
    SystemVersionSequence: SystemVersionRelationship {}

    /// A version of a system as one discipline sees it.
    SystemViewDefinition: ProductViewDefinition {}

    /// Says which surroundings an object is meant or expected to be in.
    EnvironmentAssignment: AssignmentObject {
        assigned_environment: ref EnvironmentDefinitionView [1];
        + ActivityMethodAssignment ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment
          DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SecurityClassificationAssignment TimeIntervalAssignment WorkRequestAssignment;
    }

    /// Typical surroundings, such as a desert or the open sea.
    EnvironmentDefinition: Product {}

    /// One revision of what typical surroundings are taken to be.
    EnvironmentDefinitionVersion: ProductVersion {}

    /// Typical surroundings as one discipline sees them. Their properties attach here.
    EnvironmentDefinitionView: ProductViewDefinition {
        + EnvironmentAssignment ObservedEnvironmentAssignment EnvironmentViewDefinitionRelationship;
    }

    /// Links two kinds of surroundings, as when one includes the other.
    EnvironmentViewDefinitionRelationship: ViewDefinitionRelationship {
        + DateTimeAssignment OrganizationOrPersonInOrganizationAssignment SecurityClassificationAssignment
          TimeIntervalAssignment;
    }

    /// The surroundings that something was really in.
    ObservedEnvironment: Product {}

    /// Says which surroundings an object was found to be in.
    ObservedEnvironmentAssignment: AssignmentObject {
        assigned_environment: ref ObservedEnvironmentView [1];
        + ActivityMethodAssignment ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment
          DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SecurityClassificationAssignment TimeIntervalAssignment WorkRequestAssignment;
    }

    /// One record of real surroundings.
    ObservedEnvironmentVersion: ProductVersion {}

    /// A record of real surroundings as one discipline sees it. Measurements attach here.
    ObservedEnvironmentView: ProductViewDefinition {
        + ObservedEnvironmentViewDefinitionRelationship;
    }

    /// Links two records of real surroundings.
    ObservedEnvironmentViewDefinitionRelationship: ViewDefinitionRelationship {
        + DateTimeAssignment OrganizationOrPersonInOrganizationAssignment SecurityClassificationAssignment
          TimeIntervalAssignment;
    }

    /// Matches real surroundings with the typical ones that they are a case of.
    ObservedEnvironmentToDefinition: AssociationObject {
        defined_environment: ref EnvironmentDefinition [1];
        observed_environment: ref ObservedEnvironment [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment
          ConditionEvaluationAssignment ConditionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          SecurityClassificationAssignment TimeIntervalAssignment WorkRequestAssignment;
    }

    /// Matches a record of real surroundings with a revision of typical ones.
    ObservedEnvironmentToDefinitionVersion: AssociationObject {
        defined_environment_version: ref EnvironmentDefinitionVersion [1];
        observed_environment_version: ref ObservedEnvironmentVersion [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment
          ConditionEvaluationAssignment ConditionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          SecurityClassificationAssignment TimeIntervalAssignment WorkRequestAssignment;
    }

    /// Matches a view of real surroundings with a view of typical ones.
    ObservedEnvironmentToDefinitionView: AssociationObject {
        defined_environment_view: ref EnvironmentDefinitionView [1];
        observed_environment_view: ref ObservedEnvironmentView [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment
          ConditionEvaluationAssignment ConditionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          SecurityClassificationAssignment TimeIntervalAssignment WorkRequestAssignment;
    }
}
