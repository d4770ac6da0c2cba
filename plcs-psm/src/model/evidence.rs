//! What the AP239 ARM and the official schema's annotations add to the declarations. The ARM is a lower bound, so
//! nothing is refused on this evidence: it only widens what a member takes, or warns.

/// A block, its member, and the blocks that the member is expected to refer to.
const TARGETS: &[(&str, &str, &str)] = &[
    ("ExperienceInstance", "ConsistsOf", "ActivityActual ResourceAsRealized"),
    ("ExperienceType", "ConsistsOf", "Activity ActivityMethod RequiredResource"),
    ("GeometricItemSpecificUsage", "Definition", "ShapeElement ShapeElementRelationship"),
    ("GeometricItemSpecificUsage", "UsedModel", "GeometricModel"),
    ("GeometricOperatorTransformation", "Target", "CartesianTransformation2d CartesianTransformation3d"),
    ("GeometricPlacementOperation", "TemplateDefinition", "GeometricModel"),
    (
        "GeometricRelationshipWithOperatorTransformation",
        "Transformation",
        "CartesianTransformation2d CartesianTransformation3d",
    ),
    ("GeometricRelationshipWithPlacementTransformation", "Transformation", "AxisPlacementMapping"),
    (
        "InZone",
        "LocatedItem",
        "ActivityMethod ActivityMethodAssignment InterfaceConnection InterfaceConnectorOccurrence \
         InterfaceDefinitionConnection ProductViewDefinition",
    ),
    (
        "InterfaceConnection",
        "Connected",
        "InterfaceConnectorOccurrence ProductViewDefinition ViewDefinitionRelationship",
    ),
    (
        "InterfaceConnection",
        "Connecting",
        "InterfaceConnectorOccurrence ProductViewDefinition ViewDefinitionRelationship",
    ),
    ("InterfaceConnectorOccurrence", "ConnectorOn", "ProductViewDefinition ViewDefinitionRelationship"),
    ("InterfaceDefinitionConnection", "Connected", "ProductViewDefinition"),
    ("InterfaceDefinitionConnection", "Connecting", "ProductViewDefinition"),
    ("InterfaceDefinitionFor", "InterfaceComponent", "InterfaceConnectorOccurrence ProductViewDefinition"),
    ("ItemShape", "DescribedElement", "ProductViewDefinition ViewDefinitionUsage"),
    ("ItemUsageEffectivity", "ItemUsageRelationship", "BreakdownElementRealization ViewDefinitionRelationship"),
    ("Observation", "ObservedBy", "ProductAsRealized Person PersonInOrganization"),
    ("ObservationConsequence", "Requests", "Activity WorkOrder WorkRequest"),
    (
        "ProductBasedLocationIdentification",
        "ReferencedProduct",
        "InterfaceConnection InterfaceConnectorOccurrence InterfaceDefinitionConnection Product ProductVersion",
    ),
    (
        "ProductDefinitionElementRelationship",
        "Product",
        "AssemblyViewRelationship InterfaceConnectorOccurrence ProductGroup ProductViewDefinition ResourceItem \
         ViewDefinitionUsage ViewDefinitionRelationship",
    ),
    ("ProductGroupMembership", "Member", "Product ProductConcept ProductGroup ProductVersion"),
    (
        "RequiredResource",
        "Item",
        "File Location Organization OrganizationType Person PersonInOrganization Position PositionType Product \
         ProductGroup ProductVersion ProductViewDefinition ResourceItem TypeOfPerson",
    ),
    (
        "ResourceAsRealized",
        "Item",
        "File Location Organization OrganizationType Person PersonInOrganization Position PositionType Product \
         ProductGroup ProductVersion ProductViewDefinition ResourceItem TypeOfPerson",
    ),
    ("ResourceAsRealizedRelationship", "Related", "RequiredResource ResourceEvent"),
    (
        "ResourceItemRealization",
        "Item",
        "File Location Organization OrganizationType Person PersonInOrganization Position PositionType Product \
         ProductGroup ProductVersion ProductViewDefinition TypeOfPerson",
    ),
    ("ShapeDependentPropertyRepresentation", "DescribedElement", "ItemShape ShapeElement"),
    ("ShapeDescriptionAssociation", "Representation", "GeometricModel"),
    ("ShapeDescriptionAssociation", "RepresentedCharacteristic", "ItemShape ShapeElement ShapeElementRelationship"),
    ("TaskElementStateRelationship", "State", "State StateAssignment StateDefinition StateDefinitionAssignment"),
    ("TaskMethodStateRelationship", "State", "State StateAssignment StateDefinition StateDefinitionAssignment"),
    ("TaskObjectiveStateRelationship", "State", "State StateAssignment StateDefinition StateDefinitionAssignment"),
    (
        "Validation",
        "Validates",
        "ActivityMethod OrganizationOrPersonInOrganizationAssignment ProductVersion StateDefinition",
    ),
    (
        "WorkOutput",
        "OutputItem",
        "Contract Envelope File Location ManagedResource Message Organization OrganizationType Person \
         PersonInOrganization Position PositionType Product ProductGroup ProductVersion ProductViewDefinition \
         ResourceAsRealized ResourceItem TypeOfPerson",
    ),
];

/// The blocks that are probably abstract.
pub(super) const PRESUMED_ABSTRACT: [&str; 7] = [
    "DetailedGeometricModelElement",
    "File",
    "GeometricModelRelationshipWithTransformation",
    "ItemShapeObject",
    "LocationRepresentation",
    "ResourceEvent",
    "RiskViewDefinition",
];

/// Names, separated by white space. `member` is as XML spells it.
pub(super) fn expected_targets(block: &str, member: &str) -> Option<&'static str> {
    TARGETS.iter().find(|it| (it.0, it.1) == (block, member)).map(|it| it.2)
}
