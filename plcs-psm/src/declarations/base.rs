//! The supertypes of assignments, associations and relationships, and the container of a file's objects.

use super::notation::blocks;

blocks! {
    /// Attaches something, such as a date or an approval, to the object that it is nested in. Abstract.
    AssignmentObject: BaseObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        + ActivityAssignment WorkOrderAssignment AssignmentObjectRelationship;
    }

    /// Links two assignments, as when one replaces the other.
    AssignmentObjectRelationship: RelationshipObject {
        related: ref AssignmentObject [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment DateTimeAssignment
          DocumentAssignment JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// A link that stands by itself and refers to both of its ends. Abstract.
    AssociationObject: BaseObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
    }

    /// A link from the object that it is nested in to a related one. Abstract.
    RelationshipObject: BaseObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        + EffectivityAssignment;
    }

    /// The part of a file that lists the objects which nothing else owns. A dataset has no object of it.
    PlcsDataContainer: DataContainer {
        + Activity ActivityActual ActivityMethod ActivityMethodRealization Address AddressBasedLocationRepresentation
          AdvisoryNote Analysis AnalysisModel AnalysisRepresentationContext ApplicationDomain Approval
          ApprovingPersonOrganization Assumption AttachmentSlot AttachmentSlotDesignToPlanned
          AttachmentSlotDesignToRealized AttachmentSlotOnProduct AttachmentSlotPlannedToRealized AxisPlacementMapping
          Breakdown BreakdownContext BreakdownElement BreakdownElementRealization Certification
          ChainBasedGeometricItemSpecificUsage Collection CollectionMembership Condition ConditionalEffectivity
          ConditionEvaluation ContextualItemShape ContextualShapeRepresentation Contract DatedEffectivity
          DecreasingResourceEvent DigitalFile DirectedActivity Document Effectivity Envelope EnvironmentDefinition
          Evidence ExchangeContextClassLibrary ExpandedUncertainty ExperienceGained ExperienceInstance ExperienceType
          ExternalAnalysisModel ExternalClass ExternalGeometricModel ExternalItem ExternalOwlClass ExternalOwlObject
          ExternalPropertyDefinition ExternalTypeQualifier ExternalUnit FunctionalBreakdown FunctionalBreakdownContext
          FunctionalElement FunctionValuePair GeometricCompositionWithOperatorTransformation
          GeometricCompositionWithPlacementTransformation GeometricItemSpecificUsage GeometricModel
          GeometricModelRelationship GeometricPlacementModel GeometricRelationshipWithOperatorTransformation
          GeometricRelationshipWithPlacementTransformation GlobalLocationRepresentation Hardcopy
          HierarchicalInterfaceConnection IncreasingResourceEvent InformationRight InformationUsageRight
          InterfaceConnection InterfaceConnector InterfaceConnectorDesignToPlanned InterfaceConnectorDesignToRealized
          InterfaceConnectorOccurrence InterfaceConnectorPlannedToRealized InterfaceDefinitionConnection
          InterfaceDefinitionFor InterfaceSpecification InZone ItemAssumed ItemDesignAssociation ItemShape
          ItemUsageEffectivity Justification LifeCycleStage Location LotEffectivity ManagedResource Market Message
          NumericalContext Observation ObservationConsequence ObservedEnvironment ObservedEnvironmentToDefinition
          ObservedEnvironmentToDefinitionVersion ObservedEnvironmentToDefinitionView Organization
          OrganizationalLocationIdentification OrganizationBasedLocationRepresentation OrganizationType Part Person
          PersonInOrganization PersonOrOrganizationOrPersonInOrganizationInPosition PhysicalBreakdown
          PhysicalBreakdownContext PhysicalElement Position PositionGroup PositionType PrecisionQualifier
          PreDefinedTypeQualifier ProbabilityNamedValue Product ProductAsIndividual ProductAsIndividualEffectivity
          ProductBasedLocationIdentification ProductConcept ProductConfiguration ProductDefinitionElementRelationship
          ProductDesignToIndividual ProductDesignVersionToIndividual ProductDesignViewToIndividual ProductGroup
          ProductGroupMembership ProductPlannedToRealized Project QualificationType QualitativeUncertainty
          RegionalCoordinate RegionalGridLocationRepresentation RelatedConditionParameter RequiredResource Requirement
          RequirementSatisfiedBy RequirementSource ResourceAsRealized ResourceItem ResourceItemRealization Risk Scheme
          SecurityClassification SerialEffectivity SetMembership ShapeDependentPropertyRepresentation
          ShapeDescriptionAssociation ShapeElement ShapePlacementAssociation StandardUncertainty State StateAssertion
          StateAssessment StateDefinition StateObserved StatePredicted SubsetMember System SystemBreakdown
          SystemBreakdownContext SystemElement TaskMethod TaskObjective TimeInterval TimeIntervalEffectivity
          TimeIntervalWithBounds TypeOfPerson TypeOfPersonDefinition UncertaintyQualifier Validation ValueFunction
          Verification ViewDefinitionContext WorkOrder WorkOutput WorkRequest ZoneBreakdown ZoneBreakdownContext
          ZoneElement;
    }
}
