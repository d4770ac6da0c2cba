//! Selects: the named choices of blocks.

use super::{Block, BlockSet, Form};

enum Choice {
    Of(&'static [&'static str]),
    /// Whatever this member of this block takes.
    Fills(&'static str, &'static str),
    /// Whatever this block may be nested in.
    Owns(&'static str),
}

const SELECTS: [(&str, Choice); 29] = [
    ("ApprovalPartySelect", Choice::Fills("ApprovingPersonOrganization", "personOrganization")),
    ("AssumedItemSelect", Choice::Fills("ItemAssumed", "item")),
    ("BreakdownOfSelect", Choice::Fills("BreakdownOf", "ofView")),
    ("BreakdownSelect", Choice::Fills("BreakdownElementRealization", "breakdown")),
    ("ClassSelect", Choice::Of(&["ExternalOwlClass", "ExternalClass"])),
    ("CollectionMemberSelect", Choice::Fills("CollectionMembership", "member")),
    ("ConditionEvaluationParameterSelect", Choice::Fills("ConditionEvaluationParameter", "evaluationParameter")),
    ("ConditionParameterSelect", Choice::Fills("ConditionParameter", "parameter")),
    ("DateOrEventSelect", Choice::Fills("Project", "plannedStartActivity")),
    ("DefinedMethodsSelect", Choice::Fills("ExperienceType", "consistsOf")),
    ("DocumentSelect", Choice::Fills("DocumentAssignment", "assignedDocument")),
    ("IdentificationContextSelect", Choice::Of(&["Organization", "Identifier"])),
    // This assignment is nested in the Justification, and the pages use its select for the supporting item.
    ("JustificationSupportAssignmentSelect", Choice::Fills("JustificationSupportAssignment", "assignedSupportItem")),
    ("MessageContentSelect", Choice::Fills("Message", "contains")),
    ("MessageDefinerSelect", Choice::Fills("Message", "definedBy")),
    ("ObservationConsequenceSelect", Choice::Fills("ObservationConsequence", "requests")),
    ("ObservedContextSelect", Choice::Fills("Observation", "inContext")),
    ("OrganizationOrPersonInOrganizationSelect", Choice::Of(&["Organization", "PersonInOrganization"])),
    // Despite its name it fills `AssignedEntity`, which cannot point at a Person.
    ("PersonOrOrganizationOrPersonInOrganizationSelect", Choice::Of(&["Organization", "PersonInOrganization"])),
    ("ProductGroupMemberSelect", Choice::Fills("ProductGroupMembership", "member")),
    ("ProductSelect", Choice::Fills("BreakdownElementRealization", "product")),
    ("PropertyAssignmentSelect", Choice::Owns("PropertyValueAssignment")),
    ("ProxyItemSelect", Choice::Of(&["ExternalOwlObject", "ExternalItem"])),
    ("RequirementSourceSelect", Choice::Fills("RequirementSource", "source")),
    ("ResourceItemSelect", Choice::Fills("RequiredResource", "item")),
    ("ResourceRealizationSelect", Choice::Fills("ResourceItemRealization", "item")),
    ("RiskImpactAssignmentSelect", Choice::Fills("RiskImpactAssignment", "assignedRiskImpact")),
    ("RiskPerceptionSourceAssignmentSelect", Choice::Fills("RiskPerceptionSourceAssignment", "assignedRiskSource")),
    ("VersionOrDefinitionSelect", Choice::Fills("ItemDesignAssociation", "design")),
];

/// The blocks that a select admits. `XAssignmentSelect` admits those in which an `XAssignment` may be nested.
pub fn select(name: &str) -> Option<BlockSet> {
    match SELECTS.iter().find(|(known, _)| *known == name) {
        Some((_, Choice::Of(blocks))) => blocks.iter().map(|name| Block::named(name)).collect(),
        Some((_, Choice::Fills(block, field))) => {
            let member = Block::named(block)?.field(field).filter(|member| member.form != Form::Holds)?;
            member.targets().copied()
        }
        Some((_, Choice::Owns(block))) => Some(*Block::named(block)?.owners()),
        None => assignment_owners(name),
    }
}

/// What release 1 took a select to admit, if that differs. It read these two as it does other assignments' selects.
pub fn former_select(name: &str) -> Option<BlockSet> {
    assignment_owners(name)
        .filter(|_| ["RiskImpactAssignmentSelect", "RiskPerceptionSourceAssignmentSelect"].contains(&name))
}

fn assignment_owners(select: &str) -> Option<BlockSet> {
    Some(*Block::named(select.strip_suffix("Select")?).filter(is_assignment)?.owners())
}

/// The name of every select.
pub fn select_names() -> impl Iterator<Item = String> {
    let assignments = Block::all().filter(is_assignment).map(|block| format!("{block}Select"));
    let assignments = assignments.filter(|name| SELECTS.iter().all(|(listed, _)| listed != name));
    SELECTS.iter().map(|&(name, _)| name.to_owned()).chain(assignments)
}

fn is_assignment(block: &Block) -> bool {
    block.name().ends_with("Assignment")
}
