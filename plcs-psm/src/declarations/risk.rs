//! What could go wrong, how likely it is and what would follow.

use super::notation::blocks;

blocks! {
    /// Something uncertain that would matter if it happened.
    Risk: Product {
        + DateTimeAssignment RiskRelationship;
    }

    /// Links two risks whatever their versions.
    RiskRelationship: ProductRelationship {}

    /// A risk as it was understood at one time.
    RiskVersion: ProductVersion {}

    /// A version of a risk from one point of view.
    RiskViewDefinition: ProductViewDefinition {}

    /// How serious a risk is judged to be, from one point of view.
    RiskPerception: RiskViewDefinition {
        risk_level_representations: holds PropertyValue [0..*];
        + RiskEvent RelatedConsequence RiskPerceptionRelationship;
    }

    /// Links two judgements of risk.
    RiskPerceptionRelationship: ViewDefinitionRelationship {
        + DateTimeAssignment;
    }

    /// Names what gives rise to a risk.
    RiskPerceptionSourceAssignment: AssignmentObject {
        assigned_risk_source: ref Any [1];
        + ActivityMethodAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// The kind of occurrence by which a risk comes true, and how likely it is.
    RiskEvent: AssignmentObject {
        assigned_activity_method: ref ActivityMethod [1];
        probability_representations: holds Probability [0..*];
        + ApprovalAssignment CertificationAssignment ConditionEvaluationAssignment ConditionAssignment
          ContractAssignment DateTimeAssignment DocumentAssignment EffectivityAssignment JustificationAssignment
          LocationAssignment ObservationAssignment OrganizationOrPersonInOrganizationAssignment ProjectAssignment
          PropertyDefinitionAssignment PropertyValueAssignment RequirementAssignment SecurityClassificationAssignment
          StateAssignment StateDefinitionAssignment;
    }

    /// What would follow if a risk came true.
    RiskConsequence: RiskViewDefinition {
        + CausalConsequence;
    }

    /// Names what a consequence would affect.
    RiskImpactAssignment: AssignmentObject {
        assigned_risk_impact: ref Any [1];
        + ActivityMethodAssignment ApprovalAssignment DateTimeAssignment DocumentAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Says that one consequence leads to another.
    CausalConsequence: ViewDefinitionRelationship {}

    /// Links a consequence with the judgement of risk that it belongs to.
    RelatedConsequence: ViewDefinitionRelationship {}
}
