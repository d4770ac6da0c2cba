//! What is offered to a market, groups of products, and when things apply.

use super::notation::blocks;

blocks! {
    /// A family of products as customers know it, such as an aircraft type.
    ProductConcept: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        target_market: ref Market [0..1];
        + ActivityAssignment WorkOrderAssignment AnalysisAssignment ActivityMethodAssignment ApprovalAssignment
          AssumptionAssignment CollectionAssignment DateTimeAssignment DocumentAssignment EnvironmentAssignment
          ObservationAssignment ObservedEnvironmentAssignment ProjectAssignment PropertyDefinitionAssignment
          PropertyValueAssignment StateAssignment StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment;
    }

    /// One variant of a concept, whose make-up is under control.
    ProductConfiguration: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        item_context: ref ProductConcept [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment CertificationAssignment
          CollectionAssignment ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          InformationUsageRightAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          ProjectAssignment PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment
          SecurityClassificationAssignment StateAssignment StateDefinitionAssignment TaskElementAssignment
          TaskMethodAssignment TaskMethodVersionAssignment WorkRequestAssignment
          ProductConfigurationHierarchicalRelationship ProductConfigurationRelationship
          ProductConfigurationRevisionSequence;
    }

    /// Links two variants.
    ProductConfigurationRelationship: RelationshipObject {
        related: ref ProductConfiguration [1];
        + ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Makes one variant a part of another.
    ProductConfigurationHierarchicalRelationship: ProductConfigurationRelationship {}

    /// Says that one variant succeeds another.
    ProductConfigurationRevisionSequence: ProductConfigurationRelationship {}

    /// Names the design that provides a variant.
    ItemDesignAssociation: AssociationObject {
        configuration: ref ProductConfiguration [1];
        design: ref ProductVersion | ProductViewDefinition [1];
        + EffectivityAssignment ObservationAssignment;
    }

    /// Says when a component is used in an assembly, for one variant.
    ItemUsageEffectivity: BaseRootObject {
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        effectivity_domain: ref Effectivity [1];
        item_usage_relationship: ref ViewDefinitionRelationship [1];
        resolved_configuration: ref ItemDesignAssociation [1];
        + ObservationAssignment;
    }

    /// The customers that a concept is aimed at.
    Market: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        market_segment_type: values LocalizedString [0..*];
        + CollectionAssignment DocumentAssignment ObservationAssignment;
    }

    /// Products that are treated alike for some purpose, by a rule or by a list.
    ProductGroup: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        membership_rule: values LocalizedString [0..*];
        product_group_context: values LocalizedString [0..*];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment CertificationAssignment
          CollectionAssignment ConditionEvaluationAssignment ConditionAssignment ContractAssignment DateTimeAssignment
          DocumentAssignment EffectivityAssignment EnvironmentAssignment LocationAssignment ObservationAssignment
          ObservedEnvironmentAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment ResourceItemAssignment
          SchemeSubjectAssignment SchemeVersionAssignment SecurityClassificationAssignment StateAssignment
          StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
          WorkRequestAssignment ProductGroupRelationship;
    }

    /// Puts a product in a group.
    ProductGroupMembership: AssociationObject {
        id: holds Identifier [0..*];
        member: ref Any [1];
        of_group: ref ProductGroup [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment
          ConditionEvaluationAssignment ConditionAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
          WorkRequestAssignment;
    }

    /// Links two groups, as when one contains the other.
    ProductGroupRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref ProductGroup [1];
        + AnalysisAssignment ApprovalAssignment CertificationAssignment ConditionEvaluationAssignment
          ConditionAssignment ContractAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment ProjectAssignment PropertyDefinitionAssignment
          PropertyValueAssignment SecurityClassificationAssignment;
    }

    /// Marks an object for special control within a contract, a project or a product.
    SelectedItemAssignment: AssignmentObject {
        assigned_selected_item: holds Classification [1];
        item_context: refs Breakdown | FunctionalBreakdown | PhysicalBreakdown | SystemBreakdown | ZoneBreakdown |
            Contract | Part | PartVersion | ProductAsIndividual | ProductAsIndividualVersion | ProductAsPlanned |
            ProductAsRealized | ProductConcept | ProductConfiguration | Project [0..*] required;
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment;
    }

    /// The range over which something applies, in time, in serial numbers or otherwise.
    Effectivity: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        + ActivityAssignment WorkOrderAssignment ApprovalAssignment ConditionAssignment DateTimeAssignment
          DocumentAssignment JustificationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment
          EffectivityRelationship;
    }

    /// Limits an object to a range.
    EffectivityAssignment: AssignmentObject {
        assigned_effectivity: ref Effectivity [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment;
    }

    /// Links two ranges, as when one narrows the other.
    EffectivityRelationship: RelationshipObject {
        related: ref Effectivity [1];
        + DocumentAssignment ObservationAssignment;
    }

    /// Applies while a condition holds.
    ConditionalEffectivity: Effectivity {
        condition: ref Condition [1];
    }

    /// Applies between two dates or events, either of which may be left open.
    DatedEffectivity: Effectivity {
        start_bound_activity: ref Activity [0..1];
        start_bound: value DateTime [0..1];
        end_bound_activity: ref Activity [0..1];
        end_bound: value DateTime [0..1];
    }

    /// Applies to one batch of production.
    LotEffectivity: Effectivity {
        lot_id: holds Identifier [1..*];
        lot_size: holds ValueWithUnit [1];
    }

    /// Applies to the physical items that it lists.
    ProductAsIndividualEffectivity: Effectivity {
        items: refs ProductAsIndividual [1..*];
    }

    /// Applies from one serial number on, or up to another.
    SerialEffectivity: Effectivity {
        start_id: holds Identifier [1..*];
        end_id: holds Identifier [0..*];
    }

    /// Applies during a named period.
    TimeIntervalEffectivity: Effectivity {
        effectivity_period: ref TimeInterval [1];
    }
}
