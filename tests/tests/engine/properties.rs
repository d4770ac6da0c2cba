//! Seeded property tests over every shipped template.

use std::panic::{AssertUnwindSafe, catch_unwind};

use plcs_templates::definition::Definition;
use plcs_templates::exemplar::consumption_of_life;
use plcs_templates::local::breakdown as own_breakdown;
use plcs_templates::oasis::{activity, authority, breakdown, catalog, codes, configuration, observation, supply, work};
use plcs_templates::{Dataset, Error, Template, Violation, exemplar, local, oasis};
use plcs_tests::graph::assert_same_graph;
use plcs_tests::{both_ways, keep, plcs, sample_text, without_shortcuts};
use serde_json::{Value, json};

use crate::random::{Dice, Generator};
use crate::support::{assert_survives_extraction, build, check, extract, lines, rounds, try_build, xml};

/// A template, with its typed operations.
pub struct Shipped {
    pub definition: &'static Definition,
    /// Returns the warnings.
    add: fn(&Value) -> Result<Vec<Violation>, Error>,
    find: fn(&Dataset) -> Vec<Value>,
}

macro_rules! shipped {
    ($($context:ident: $($name:ident)+;)+) => {
        [$($(Shipped {
            definition: <$context::$name as Template>::definition(),
            add: |record| {
                let value: $context::$name = serde_json::from_value(record.clone()).unwrap();
                let add = || {
                    let mut data = Dataset::new();
                    (value.add_to(&mut data).map(|it| it.warnings().to_vec()), xml(&data))
                };
                let ((outcome, file), (plain_outcome, plain_file)) = (add(), without_shortcuts(add));
                assert_eq!(outcome, plain_outcome);
                assert_same_graph(&file, &plain_file);
                outcome
            },
            find: |data| {
                both_ways(|| $context::$name::find_in(data).iter().map(|it| serde_json::to_value(it).unwrap()).collect())
            },
        },)+)+]
    };
}

pub fn standalone() -> [Shipped; 77] {
    shipped! {
        exemplar: MeasuredProperty ReportableEvent SerialisedAsset;
        local: AssignedState;
        oasis: Certification DatedEffectivity Document Envelope Fleet FleetItem IndividualCode Message Organization Part
            PartAssembly Person PersonInOrganization RealizedPart Scheme StateAssertion StateAssessment StockItem
            ViewDefinitionContext;
        activity: ActualActivity ActualMission ActualMissionItem ActualProductUsage PlannedActivity Project;
        authority: Approval Contract Justification Requirement Warranty;
        breakdown: Breakdown BreakdownElement BreakdownElementRealization BreakdownStructure FunctionalBreakdown
            FunctionalBreakdownStructure FunctionalElement PhysicalBreakdown PhysicalBreakdownStructure PhysicalElement
            SystemBreakdown SystemBreakdownStructure;
        own_breakdown: SystemElement;
        catalog: Catalog CatalogItem CatalogItemRealization CatalogItemStructure;
        codes: ClassCode;
        configuration: Applicability Baseline Collection EffectivityAssertion ProductConfiguration
            ProductConfigurationOptionRelationship ProductConfigurationStructure RealizedPartAssembly;
        observation: EnvironmentDefinition EnvironmentObserved EventReport EventReportItem Observation;
        supply: ResourceOrder ResourceOrderAcknowledgment ResourceOrderDelivery ResourceOrderDeliveryReceipt
            ResourceOrderLineItem ResourcePool ResourcePoolItem;
        work: DirectedActivity WorkDone WorkOrder WorkRequest;
        consumption_of_life: Message;
    }
}

pub fn generator(seed: u64) -> Generator {
    let templates = standalone().map(|it| it.definition).to_vec();
    Generator::new(seed, templates, <oasis::PropertyValueNumeric as Template>::definition())
}

/// Draws until a record obeys the constraints that the generator knows nothing of. Nothing else may refuse it.
pub fn valid(generator: &mut Generator, template: &Shipped) -> Value {
    let may_meet = generator.identifiers.is_some();
    let mut records = std::iter::repeat_with(|| generator.record(template.definition)).take(500);
    let is_valid = |record: &Value| {
        let error = match (template.add)(record) {
            // Such an asset is valid, but its supplier cannot be read back.
            Ok(warnings) => return warnings.iter().all(|it| it.rule() != "SupplierIsContext"),
            Err(error) => error,
        };
        let expected = ["HasId", "HasIdOrName", "HasBound", "HasNcageCode", "unused-value"];
        assert!(may_meet || error.violations().iter().all(|it| expected.contains(&it.rule())), "{error}\n{record}");
        false
    };
    records.find(is_valid).unwrap()
}

#[test]
fn these_are_all_the_templates() {
    assert_eq!(plcs!().template_lines().len(), standalone().len() + inline().len());
}

/// Runs a test for each template that can be a record, and names all that fail it.
pub fn for_each_standalone(test: impl Fn(u64, &Shipped)) {
    let fails = |seed, it: &Shipped| catch_unwind(AssertUnwindSafe(|| test(seed, it))).is_err();
    let failed = (0..).zip(standalone()).filter(|(seed, it)| fails(*seed, it));
    assert_eq!(Vec::from_iter(failed.map(|(_, it)| it.definition.name)), [""; 0]);
}

#[test]
fn random_records_obey_the_model_and_come_back_as_their_template() {
    for_each_standalone(|seed, template| {
        let (mut generator, name) = (generator(seed), template.definition.name);
        let records: Vec<Value> = (0..5 * rounds()).map(|_| valid(&mut generator, template)).collect();
        let file = build(&records);
        keep("template", &name.replace(':', "-"), &file);
        let report = check(&file);
        assert_eq!((&report["errors"], &report["unexplained"]), (&json!(0), &json!({})), "{name}: {report:#}");
        assert!(!report.to_string().contains("near-miss"), "{name}: {report:#}");
        let data = Dataset::read_xml(file.as_bytes()).unwrap();
        // Only shared contexts are alike enough to merge.
        let least = if name == "OASIS:ViewDefinitionContext" { 1 } else { records.len() };
        assert!((template.find)(&data).len() >= least, "{name}");
        let (extracted, messages) = extract(&file);
        assert_same_graph(&file, &build(&extracted));
        assert!(extracted.iter().filter(|it| it["template"] == name).count() >= least, "{name}: {}", lines(&extracted));
        let has_blocks = records.iter().any(|it| it.to_string().contains("\"block\""));
        assert!(has_blocks || !messages.contains("unexplained"), "{name}: {}", lines(&extracted));
    });
}

/// Each with the member of a block record that can own it.
fn inline() -> Vec<(Shipped, &'static str)> {
    let templates = shipped! {
        oasis: Classifier Identification Descriptor Name PropertyValueNumeric PropertyValueText MeasuredProperty;
        codes: ProxyItem;
    };
    templates.into_iter().zip(["classifiedAs", "id", "description", "description", "", "", "", "sameAs"]).collect()
}

#[test]
fn random_inline_templates_obey_the_model_inside_an_owner_and_are_found() {
    for (seed, (template, member)) in (100..).zip(inline()) {
        let (mut generator, name) = (generator(seed), template.definition.name);
        let owned = |value: Value| match member {
            "" => json!({"block": "Activity", "propertyValueAssignment": {"assignedPropertyValues": value}}),
            _ => json!({"block": "Activity", member: value}),
        };
        let candidates = std::iter::repeat_with(|| owned(generator.record(template.definition))).take(60);
        let records: Vec<Value> =
            candidates.filter(|it| try_build(std::slice::from_ref(it)).status == 0).take(10).collect();
        assert_eq!(records.len(), 10, "{name}");
        let file = build(&records);
        keep("template", &name.replace(':', "-"), &file);
        assert_eq!(check(&file)["errors"], 0, "{name}");
        assert!((template.find)(&Dataset::read_xml(file.as_bytes()).unwrap()).len() >= 10, "{name}");
        assert_survives_extraction(&file);
    }
}

#[test]
fn the_order_of_records_that_meet_never_matters() {
    let (templates, mut merged) = (standalone(), 0);
    for seed in 0..40 {
        let mut generator = generator(1000 + seed);
        generator.identifiers = Some(3);
        let template = &templates[[2, 4, 6, 12, 13, 17, 18, 21][seed as usize % 8]];
        let mut records: Vec<Value> = (0..3).map(|_| valid(&mut generator, template)).collect();
        records.push(records[0].clone());
        let first = try_build(&records);
        for _ in 0..2 {
            generator.dice.shuffle(&mut records);
            let again = try_build(&records);
            assert_eq!(first.status, again.status, "seed {seed}:\n{}\n{}", first.stderr, again.stderr);
            if first.status == 0 {
                assert_same_graph(&first.stdout, &again.stdout);
                merged += 1;
            }
        }
    }
    assert!(merged >= 20, "only {merged} sets were free of contradictions");
}

#[test]
fn files_with_references_crossed_at_random_come_back_whole() {
    let sample = sample_text("fleet.xml");
    for seed in 0..60 {
        let mut dice = Dice::new(seed);
        let mut pieces: Vec<String> = sample.split("Ref=\"_").map(str::to_owned).collect();
        for _ in 0..=dice.below(12) {
            let at = 1 + dice.below(pieces.len() - 1);
            pieces[at] =
                format!("{}{}", 1 + dice.below(153), pieces[at].trim_start_matches(|it: char| it.is_ascii_digit()));
        }
        let file = pieces.join("Ref=\"_");
        let report = check(&file);
        assert_eq!(report["objects"], 153);
        match report.to_string().contains("uniqueness") {
            true => assert!(extract(&file).1.contains("[uniqueness]")),
            false => drop(assert_survives_extraction(&file)),
        }
        let data = Dataset::read_xml(file.as_bytes()).unwrap();
        assert!(
            plcs_templates::Certification::find_in(&data).len()
                + plcs_templates::MeasuredProperty::find_in(&data).len()
                <= 3
        );
    }
}
