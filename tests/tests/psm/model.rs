//! The crate's tables against the published ones.

use std::collections::BTreeMap;

use plcs_psm::ReferenceData;
use plcs_psm::model::{Block, BlockSet, Content, Form, Member, ValueType, select, select_names};
use plcs_psm::raw::TermKind;

use crate::support::{file, is_a, one_fault, reading, term};

/// A member as `model.txt` spells it.
fn line(member: &Member) -> String {
    let Member { name, count, item, .. } = member;
    let content = match member.content {
        Content::Value(ValueType::String) => "string".to_owned(),
        Content::Value(ValueType::LocalizedString) => "LocalizedString".to_owned(),
        Content::Value(ValueType::DateTime) => "dateTime".to_owned(),
        Content::Value(ValueType::Double) => "double".to_owned(),
        Content::Value(ValueType::Integer) => "integer".to_owned(),
        Content::Value(ValueType::Boolean) => "boolean".to_owned(),
        Content::Objects(BlockSet::ALL) => "*".to_owned(),
        Content::Objects(_) => member.named.iter().map(|block| block.name()).collect::<Vec<_>>().join("|"),
    };
    let wrapper = if member.required_wrapper || count.min > 0 { "1" } else { "0..1" };
    match member.form {
        Form::Attribute => format!("@{name} {count} value {content}"),
        Form::AttributeRef => format!("@{name} {count} ref {content}"),
        Form::Value => format!("{name} {count} value {content}"),
        Form::Ref => format!("{name} {count} ref {content}"),
        Form::Values => format!("{name} {wrapper} values {item}:{content} {count}"),
        Form::Refs => format!("{name} {wrapper} refs {content} {count}"),
        Form::Holds => format!("{name} {wrapper} holds {item} {count}"),
        Form::Nested => format!("+ {name}"),
    }
}

fn target_rows() -> impl Iterator<Item = Vec<&'static str>> {
    include_str!("../../fixtures/targets.tsv").lines().skip(1).map(|row| row.split('\t').collect())
}

#[test]
fn each_listed_member_expects_its_targets() {
    for row in target_rows() {
        let member = Block::named(row[0]).unwrap().members().iter().find(|member| member.name == row[1]).unwrap();
        let listed = row[3].split('|').map(Block::named).collect::<Option<BlockSet>>();
        assert_eq!(
            (listed.is_none(), *member.expected()),
            (row[2] == "open", listed.unwrap_or(BlockSet::ALL)),
            "{row:?}"
        );
    }
}

#[test]
fn a_target_outside_a_short_list_only_warns_wherever_it_stands() {
    let (source, target) = ("<Observation><ObservedBy uidRef='t'/></Observation>", "<Contract uid='t'/>");
    for objects in [[source, target], [target, source]] {
        one_fault(file(&objects.concat()), "unexpected-block", "expected ProductAsRealized or Person");
        assert!(plcs_psm::Dataset::read_xml(file(&objects.concat()).as_bytes()).is_ok());
    }
}

#[test]
fn a_block_that_is_probably_abstract_only_warns() {
    let xml = file(
        "<GeometricItemSpecificUsage><Definition uidRef='e'/><UsedModel uidRef='e'/>\
         <IdentifiedItem><DetailedGeometricModelElement uid='e'/></IdentifiedItem></GeometricItemSpecificUsage>",
    );
    let faults = reading(&xml).faults;
    assert!(faults.iter().any(|it| it.to_string().contains("is probably abstract")), "{faults:?}");
    assert!(plcs_psm::Dataset::read_xml(xml.as_bytes()).is_ok());
}

#[test]
fn every_block_has_the_published_supertype_and_members() {
    let mut published = BTreeMap::<_, (_, Vec<_>)>::new();
    let mut block = "";
    let listed: BTreeMap<_, _> = target_rows().map(|row| ((row[0], row[1]), row[3])).collect();
    for line in include_str!("../../fixtures/model.txt").lines().filter(|line| !line.starts_with('#')) {
        if let Some((name, supertype)) = line.split_once(" : ") {
            block = name;
            published.insert(name, (supertype, Vec::new()));
        } else if let Some(nested) = line.trim().strip_prefix("+ ") {
            published.get_mut(block).unwrap().1.extend(nested.split(' ').map(|name| format!("+ {name}")));
        } else {
            published.get_mut(block).unwrap().1.push(match line.trim().split_once(" ref ") {
                Some((start, old))
                    if old != "*"
                        && let Some(wider) = listed.get(&(block, start.split(' ').next().unwrap())) =>
                {
                    format!("{start} ref {wider}")
                }
                _ => line.trim().to_owned(),
            });
        }
    }
    assert_eq!(Block::all().map(Block::name).collect::<Vec<_>>(), published.keys().copied().collect::<Vec<_>>());
    assert_eq!(Block::all().filter(|&block| block != Block::container()).count(), 480);
    for block in Block::all() {
        let lineage: Vec<_> = std::iter::successors(published.get(block.name()), |it| published.get(it.0)).collect();
        let members: Vec<_> = lineage.iter().rev().flat_map(|(_, members)| members).cloned().collect();
        assert_eq!(block.supertype_name(), lineage[0].0);
        // The table lists attributes last, where their place among the elements means nothing.
        let mut ours: Vec<_> = block.members().iter().map(line).collect();
        ours.sort_by_key(|line| line.starts_with('@'));
        assert_eq!(ours, members, "{block}");
        assert!(block.members().iter().zip(0..).all(|(member, index)| member.index == index));
        assert!(members.len() <= 64 || block == Block::container(), "the reader keeps a block's members in 64 bits");
    }
}

#[test]
fn every_select_of_the_published_templates_resolves() {
    let used = "ActivityAssignment ApprovalAssignment ApprovalParty BreakdownOf Breakdown CertificationAssignment Class \
                CollectionAssignment CollectionMember ContractAssignment DateOrEvent EffectivityAssignment \
                IdentificationContext JustificationAssignment JustificationSupportAssignment MessageDefiner \
                ObservedContext OrganizationOrPersonInOrganization PersonOrOrganizationOrPersonInOrganization Product \
                ProxyItem ResourceItem ResourceRealization SchemeSubjectAssignment VersionOrDefinition \
                WorkRequestAssignment AssumedItem ConditionEvaluationParameter ConditionParameter DefinedMethods \
                ObservationConsequence PropertyAssignment RequirementSource RiskImpactAssignment \
                RiskPerceptionSourceAssignment";
    let known: Vec<_> = select_names().collect();
    for name in used.split_whitespace().map(|name| format!("{name}Select")) {
        assert_eq!(known.iter().filter(|known| **known == name).count(), 1, "{name}");
        assert!(!select(&name).unwrap().is_empty(), "{name}");
    }
    assert!(known.iter().all(|name| select(name).is_some()));
    assert_eq!(select("PartSelect"), None);
}

#[test]
fn a_select_admits_what_its_member_does() {
    let tops = |name| select(name).unwrap().tops().map(Block::name).collect::<Vec<_>>();
    assert_eq!(tops("ProxyItemSelect"), ["ExternalItem", "ExternalOwlObject"]);
    assert_eq!(tops("ClassSelect"), ["ExternalClass", "ExternalOwlClass"]);
    assert_eq!(tops("IdentificationContextSelect"), ["Identifier", "Organization"]);
    assert_eq!(tops("BreakdownSelect"), ["BreakdownElementDefinition", "BreakdownElementUsage"]);
    assert_eq!(select("JustificationSupportAssignmentSelect"), Some(BlockSet::ALL));

    assert_eq!(select("RiskImpactAssignmentSelect"), Some(BlockSet::ALL));
    assert_eq!(select("PropertyAssignmentSelect"), select("PropertyValueAssignmentSelect"));
    assert_eq!(tops("ObservationConsequenceSelect"), ["Activity", "WorkOrder", "WorkRequest"]);

    let assignment = Block::named("CertificationAssignment").unwrap();
    let nesting: BlockSet =
        Block::all().filter(|block| block.members().iter().any(|it| it.item == assignment.name())).collect();
    assert_eq!(select("CertificationAssignmentSelect"), Some(nesting));
}

#[test]
fn the_published_terms_are_bundled() {
    let data = ReferenceData::new();
    let rows = include_str!("../../fixtures/reference-data.tsv").lines().skip(1);
    for row in rows.map(|row| row.split('\t').collect::<Vec<_>>()) {
        let found = term(&data, row[0]);
        assert_eq!(data.kind(found), Some(if row[1] == "class" { TermKind::Class } else { TermKind::Individual }));
        assert_eq!(data.ancestors(found)[1], term(&data, row[2]));
        assert_eq!(data.is_provisional(found), row[3] == "provisional", "{row:?}");
        assert_eq!(data.compact(found), row[0]);
    }
    assert!(is_a(&data, "exemplar:Consumption_of_life", "plcs-psm:Activity"));
    assert!(!is_a(&data, "plcs-psm:Activity", "plcs-psm:ActivityActual"));
    assert_eq!(data.compact(term(&data, "plcs-psm:Part")), "plcs-psm:Part");
    assert_eq!(data.unresolved(), [""; 0]);
}
