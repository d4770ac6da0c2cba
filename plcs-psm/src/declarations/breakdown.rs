//! Ways of dividing a product up: by function, physically, by system and by zone.

use super::notation::blocks;

blocks! {
    /// A division of a product into a hierarchy of elements, apart from its bill of materials.
    Breakdown: Product {
        + ContractAssignment DateTimeAssignment InformationUsageRightAssignment;
    }

    /// One revision of a breakdown, with the products that it divides.
    BreakdownVersion: ProductVersion {
        breakdown_of: holds BreakdownOf [0..*];
        + ContractAssignment InformationUsageRightAssignment;
    }

    /// Names a view of the product that a breakdown divides.
    BreakdownOf: BaseObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        of_view: ref ProductViewDefinition [1];
        + DocumentAssignment EffectivityAssignment ObservationAssignment;
    }

    /// Puts an element in a version of a breakdown.
    BreakdownContext: BaseRootObject {
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        breakdown: ref BreakdownVersion [1];
        breakdown_element: ref BreakdownElementDefinition [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// One node of a breakdown. Several breakdowns may share it.
    BreakdownElement: Product {
        + ContractAssignment DateTimeAssignment InformationUsageRightAssignment;
    }

    /// One revision of a node.
    BreakdownElementVersion: ProductVersion {}

    /// A revision of a node as one discipline sees it. The hierarchy attaches here.
    BreakdownElementDefinition: ProductViewDefinition {
        + BreakdownElementUsage;
    }

    /// Makes one node the child of another.
    BreakdownElementUsage: ViewDefinitionUsage {
        + DateTimeAssignment InformationUsageRightAssignment OrganizationOrPersonInOrganizationAssignment
          RequirementAssignment SecurityClassificationAssignment;
    }

    /// Names the part or the item that fulfils a node.
    BreakdownElementRealization: ProductDefinitionElementRelationship {
        id: holds Identifier [0..*];
        + DateTimeAssignment InformationUsageRightAssignment OrganizationOrPersonInOrganizationAssignment
          RequirementAssignment SecurityClassificationAssignment StateAssignment StateDefinitionAssignment;
    }

    /// Links a node, or one use of it, with a product.
    ProductDefinitionElementRelationship: RelationshipObject {
        breakdown: ref BreakdownElementDefinition | BreakdownElementUsage [1];
        product: ref Any [1];
        + ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment DocumentAssignment ObservationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// A division of a product by what it does.
    FunctionalBreakdown: Breakdown {}

    /// Puts a function in a version of a functional breakdown.
    FunctionalBreakdownContext: BreakdownContext {}

    /// One revision of a division by function.
    FunctionalBreakdownVersion: BreakdownVersion {}

    /// One thing that a product does, such as supplying fuel.
    FunctionalElement: BreakdownElement {}

    /// A revision of a function as one discipline sees it.
    FunctionalElementDefinition: BreakdownElementDefinition {
        + FunctionalElementUsage;
    }

    /// Makes one function a sub-function of another.
    FunctionalElementUsage: BreakdownElementUsage {}

    /// One revision of a function.
    FunctionalElementVersion: BreakdownElementVersion {}

    /// A division of a product by its hardware.
    PhysicalBreakdown: Breakdown {}

    /// Puts a piece of hardware in a version of a physical breakdown.
    PhysicalBreakdownContext: BreakdownContext {}

    /// One revision of a division by hardware.
    PhysicalBreakdownVersion: BreakdownVersion {}

    /// A piece of hardware by its role, such as the left pump, whichever part fills it.
    PhysicalElement: BreakdownElement {}

    /// A revision of a piece of hardware as one discipline sees it.
    PhysicalElementDefinition: BreakdownElementDefinition {
        + PhysicalElementUsage;
    }

    /// Makes one piece of hardware a part of another.
    PhysicalElementUsage: BreakdownElementUsage {}

    /// One revision of a piece of hardware in a breakdown.
    PhysicalElementVersion: BreakdownElementVersion {}

    /// A division of a product into systems and subsystems.
    SystemBreakdown: Breakdown {}

    /// Puts a system in a version of a system breakdown.
    SystemBreakdownContext: BreakdownContext {}

    /// One revision of a division into systems.
    SystemBreakdownVersion: BreakdownVersion {}

    /// A system as a node of a breakdown, such as hydraulics.
    SystemElement: BreakdownElement {}

    /// A revision of a system's node as one discipline sees it.
    SystemElementDefinition: BreakdownElementDefinition {
        + SystemElementUsage;
    }

    /// Makes one system a subsystem of another.
    SystemElementUsage: BreakdownElementUsage {}

    /// One revision of a system's node.
    SystemElementVersion: BreakdownElementVersion {}

    /// A division of a product into regions of space.
    ZoneBreakdown: Breakdown {}

    /// Puts a zone in a version of a zone breakdown.
    ZoneBreakdownContext: BreakdownContext {}

    /// One revision of a division into regions.
    ZoneBreakdownVersion: BreakdownVersion {}

    /// One region of a product, such as a bay or a compartment.
    ZoneElement: BreakdownElement {}

    /// A revision of a region as one discipline sees it.
    ZoneElementDefinition: BreakdownElementDefinition {
        + ZoneElementUsage;
    }

    /// Puts one region inside another.
    ZoneElementUsage: BreakdownElementUsage {}

    /// One revision of a region.
    ZoneElementVersion: BreakdownElementVersion {}

    /// Says which region an item lies in.
    InZone: AssociationObject {
        located_item: ref Any [1];
        zone: ref ZoneElementDefinition [1];
        + ApprovalAssignment DocumentAssignment EffectivityAssignment ObservationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment;
    }
}
