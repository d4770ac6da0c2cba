//! Physical items, planned or built, and the designs that they come from.

use super::notation::blocks;

blocks! {
    /// One physical item, usually known by a serial number, whether or not it has been built.
    ProductAsIndividual: Product {
        + ContractAssignment InformationUsageRightAssignment;
    }

    /// A physical item in one configuration.
    ProductAsIndividualVersion: ProductVersion {}

    /// A physical item's configuration as one discipline sees it. Readings attach here.
    ProductAsIndividualView: ProductViewDefinition {
        + InformationUsageRightAssignment;
    }

    /// A physical item as it is meant to be built or modified.
    ProductAsPlanned: ProductAsIndividualVersion {
        + ContractAssignment InformationUsageRightAssignment;
    }

    /// A physical item as it was built or is maintained.
    ProductAsRealized: ProductAsIndividualVersion {
        + ContractAssignment InformationUsageRightAssignment;
    }

    /// Says which design a physical item was made to.
    ProductDesignToIndividual: AssociationObject {
        product_design: ref Product [1];
        individual_product: ref ProductAsIndividual [1];
        + AnalysisAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          ObservationAssignment SecurityClassificationAssignment;
    }

    /// Says which issue of a design an item's configuration follows.
    ProductDesignVersionToIndividual: AssociationObject {
        product_design_version: ref ProductVersion | ProductConfiguration [1];
        individual_product: ref ProductAsIndividualVersion [1];
        + AnalysisAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          ObservationAssignment SecurityClassificationAssignment;
    }

    /// Matches a view of a physical item with a view of its design.
    ProductDesignViewToIndividual: AssociationObject {
        product_as_individual_view: ref ProductAsIndividualView [1];
        product_view_definition: ref ProductViewDefinition | ProductConfiguration [1];
        + ObservationAssignment;
    }

    /// Matches an item as it was built with the plan for it.
    ProductPlannedToRealized: AssociationObject {
        planned_product: ref ProductAsPlanned [1];
        realized_product: ref ProductAsRealized [1];
        + AnalysisAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          ObservationAssignment;
    }
}
