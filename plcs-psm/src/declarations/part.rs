//! Designs of parts, and the assemblies that they form.

use super::notation::blocks;

blocks! {
    /// A design from which physical items are made, usually known by a part number.
    Part: Product {
        + ContractAssignment DateTimeAssignment InformationUsageRightAssignment AlternatePartRelationship;
    }

    /// One issue of a part's design.
    PartVersion: ProductVersion {
        + ContractAssignment InformationUsageRightAssignment;
    }

    /// An issue of a part's design as one discipline sees it.
    PartViewDefinition: ProductViewDefinition {
        + InformationUsageRightAssignment MakeFromRelationship;
    }

    /// Says that one part can be fitted in place of another, wherever that is used.
    AlternatePartRelationship: AlternateProductRelationship {
        + InformationUsageRightAssignment RequirementAssignment StateAssignment StateDefinitionAssignment;
    }

    /// Matches a version of a part with the supplier's version of the same thing.
    SuppliedPartRelationship: ProductVersionRelationship {
        + InformationUsageRightAssignment;
    }

    /// Says that an assembly contains a component, with how many and where.
    AssemblyViewRelationship: ViewDefinitionRelationship {
        location_indicator: holds Identifier [0..*];
        quantity: holds ValueWithUnit [0..1];
        + DateTimeAssignment InformationUsageRightAssignment OrganizationOrPersonInOrganizationAssignment
          RequirementAssignment SecurityClassificationAssignment AssemblyRelationshipSubstitution
          ComponentUpperLevelIdentification;
    }

    /// A component that is directly in an assembly: one line of a bill of materials.
    NextAssemblyViewUsage: AssemblyViewRelationship {}

    /// A component that is somewhere in an assembly, by a path that is not given.
    PromissoryAssemblyViewUsage: AssemblyViewRelationship {}

    /// Picks out one occurrence of a component from an assembly several levels above it.
    ComponentUpperLevelIdentification: AssemblyViewRelationship {
        sub_assembly_relationship: ref NextAssemblyViewUsage [1];
    }

    /// Lets one component stand in for another in one assembly only.
    AssemblyRelationshipSubstitution: RelationshipObject {
        substitute_relationship: ref AssemblyViewRelationship [1];
        + AnalysisAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment InformationUsageRightAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment RequirementAssignment
          SecurityClassificationAssignment StateAssignment StateDefinitionAssignment;
    }

    /// Names the stock or the blank that a part is made from.
    MakeFromRelationship: ViewDefinitionUsage {
        quantity: holds ValueWithUnit [0..1];
        priority: value Integer [0..1];
    }
}
