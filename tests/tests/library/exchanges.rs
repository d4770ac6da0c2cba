//! Exchanges from Rust, and whom each form of constraint blames.

use plcs_templates::exemplar::consumption_of_life::ConsumptionOfLife;
use plcs_templates::jobs::{Options, Processor, Report, Source};
use plcs_templates::local::fleet_report::FleetReport;
use plcs_templates::{Dataset, MeasuredProperty, Registry, SerialisedAsset, template};
use plcs_tests::{both_ways, sample_text};
use serde_json::json;

/// Makes each expression a warning of one exchange. Each has its violations, as the lines of their culprits.
macro_rules! cases {
    ($($name:ident [$($ocl:tt)*] $culprits:expr;)*) => {
        const CASES: &[(&str, &[&[u64]])] = &[$((stringify!($name), &$culprits)),*];

        template! {
            Exchange: Test:Blame
            Contents:
                assets [0..*] (Template: Exemplar:SerialisedAsset)
                readings [0..*] (Template: Exemplar:MeasuredProperty)
                    Warning: OfEach
                    Specification: (OCL2.0)
                    self.propertyValue < 20
                approval [0..1] (Template: OASIS:Certification)
            Constraints:
                $(Warning: $name Specification: (OCL2.0) $($ocl)*)*
        }
    };
}

// Lines 1 to 3 are assets. Lines 4 to 6 are the readings 10, -1 and 30 of the first, and line 7 is 10 of the second.
cases! {
    Holds [readings->forAll(r | r.propertyValue < 99) and assets->includesAll(readings.associatedWith)] [];
    ForAll [readings->forAll(r | r.propertyValue = 10)] [&[5], &[6]];
    Undefined [readings->forAll(r | r.propertyValue < 20 or r.valueIncrement > 0)] [&[6]];
    NotExists [not readings->exists(r | r.propertyValue < 0)] [&[5]];
    IsEmpty [readings->select(r | r.propertyValue < 0)->isEmpty()] [&[5]];
    NoSize [readings->reject(r | r.propertyValue < 20)->size() = 0] [&[6]];
    IsUnique [readings->isUnique(r | r.propertyValue)] [&[7, 4]];
    UndefinedKey [readings->select(r | r.propertyValue < 0)->isUnique(r | r.valueIncrement + 1)] [&[5]];
    Both [readings->forAll(r | r.propertyValue > 0) and readings->forAll(r | r.propertyValue < 20)] [&[5], &[6]];
    Excused [(readings->isEmpty() or assets->notEmpty()) and readings->forAll(r | r.propertyValue > 0)] [&[5]];
    Condition [not readings->forAll(r | r.propertyValue > 0) implies readings->forAll(r | r.propertyValue < 20)] [&[6]];
    Branch [let low = 0 in if approval->isEmpty() then readings->forAll(r | r.propertyValue > low) else true endif] [&[5]];
    Values [readings.propertyValue->forAll(v | v > 0)] [&[5]];
    Collected [readings->collect(r | 2 * r.propertyValue)->forAll(v | v < 40)] [&[6]];
    Referred [readings.associatedWith->forAll(a | a.serialNumber.id <> "1")] [&[1]];
    Unread [assets->forAll(a | readings->exists(r | r.associatedWith = a))] [&[3]];
    IncludesAll [readings.associatedWith->includesAll(assets)] [&[3]];
    ExcludesAll [assets->excludesAll(readings->select(r | r.propertyValue < 0).associatedWith)] [&[1]];
    Pairs [readings->forAll(a, b | a.propertyValue - b.propertyValue < 30)] [&[5, 6]];
    Group [readings->groupBy(r | r.associatedWith)->forAll(group | group->size() < 3)] [&[6, 5, 4]];
    InGroup [readings->groupBy(r | r.associatedWith)->forAll(group | group->forAll(r | r.propertyValue > 0))] [&[5]];
    Neighbours [readings->sortedBy(r | r.dateTimeRecorded)->forAllConsecutive(a, b | b.propertyValue > 0)] [&[5, 4]];
    AllInstances [OASIS::RealizedPart::allInstances()->forAll(p | p.ids->forAll(i | i.id <> "3"))] [&[3]];
    Whole [readings->size() < assets->size()] [&[0]];
}

template! {
    Reference data:
        prefix depot = "https://example.com/depot#"
        class "depot:Hangar" of "plcs-psm:Address"

    Exchange: Depot:Sites
    Contents:
        hangars [2] (Template: Depot:Hangar)
    Constraints:
        Constraint: OneInEachTown
        Specification: (OCL2.0)
        hangars->isUnique(town)

    Template: Depot:Hangar
    Values:
        town [1] (String)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        site { town: town, classifiedAs: "depot:Hangar" }
}

// Release 1 let a context have the name of a later heading.
template! {
    Template: Exchange:Contents
    Values:
        town [1] (String)
    Constraints:
        Constraint: OneInEachTown
        Specification: (OCL2.0)
        Exchange::Contents::allInstances()->isUnique(town) and Contents::allInstances()->notEmpty()
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        site { town: town }
}

fn rules(report: &Report) -> Vec<&str> {
    report.findings.iter().map(|it| &*it.rule).collect()
}

/// Assets with the serial numbers from 1, and then a reading for each serial number and value, a minute apart.
fn records(assets: usize, readings: &[(usize, f64)]) -> Source {
    let asset = |serial: usize| {
        json!({
            "template": "Exemplar:SerialisedAsset", "supplierCode": "Z0001", "partNumber": "P",
            "serialNumber": serial.to_string(), "assetRole": "exemplar:Lifed_asset",
        })
    };
    let readings = readings.iter().enumerate().map(|(at, &(serial, value))| {
        json!({
            "template": "Exemplar:MeasuredProperty", "associatedWith": asset(serial), "propertyValue": value,
            "propertyName": "exemplar:Flying_hours", "propertyUnit": "plcs-rdl:hour", "valueType": "exemplar:Cumulative_reading",
            "dateTimeRecorded": format!("2024-03-{:02}T{:02}:{:02}:00Z", 1 + at / 1440, at / 60 % 24, at % 60),
        })
    });
    Source::new("in.jsonl", (1..=assets).map(asset).chain(readings).map(|it| format!("{it}\n")).collect::<String>())
}

/// The lines of each violation of a rule: its own, and those that it says to see.
fn culprits(report: &Report, rule: &str) -> Vec<Vec<u64>> {
    let violations = report.findings.iter().filter(|it| it.rule == rule).map(|finding| {
        let others =
            finding.message.split("in.jsonl:").skip(1).map(|it| it.split(':').next().unwrap().parse().unwrap());
        std::iter::once(finding.location.line).chain(others).collect()
    });
    violations.collect()
}

#[test]
fn a_violation_names_the_instances_at_fault() {
    let processor = Processor::new(Registry::standard().with_exchange::<Blame>()).unwrap().exchange("Blame").unwrap();
    let input = records(3, &[(1, 10.0), (1, -1.0), (1, 30.0), (2, 10.0)]);
    let report = both_ways(|| processor.build([input.clone()], &Options::default()).unwrap().report);
    for &(name, expected) in CASES {
        assert_eq!(culprits(&report, name), expected, "{name} in:\n{report}");
    }
    assert_eq!(culprits(&report, "OfEach"), [[6]]);
}

/// So many readings are matched on two threads.
#[test]
fn one_fall_among_many_is_found() {
    let mut readings: Vec<_> = (0..20_000_u32).map(|at| (1 + at as usize % 3, f64::from(at))).collect();
    readings[4000].1 = 0.0;
    let processor = Processor::standard().exchange("Local:FleetReport").unwrap();
    let report = processor.build([records(3, &readings)], &Options::default()).unwrap_err();
    assert_eq!((culprits(&report, "CumulativeNeverFalls"), report.errors), (vec![vec![4004, 4001]], 1));
}

#[test]
fn a_processor_takes_an_exchange_by_name() {
    let file = sample_text("fleet.xml");
    let check =
        |name| Processor::standard().exchange(name).unwrap().check("fleet.xml", file.as_bytes()).unwrap().report;
    assert_eq!(check("Local:FleetReport"), Report::default());
    assert_eq!(rules(&check("ConsumptionOfLife")), ["outside-exchange"; 3]);
    let error = Processor::standard().exchange("Local:FleetRepot").unwrap_err();
    assert_eq!(error.violations()[0].rule(), "unknown-exchange");
    assert!(error.to_string().contains("did you mean Local:FleetReport?"));
}

#[test]
fn a_dataset_is_checked_as_its_file_would_be() {
    let mut data = Dataset::new();
    assert_eq!(rules(&ConsumptionOfLife::check(&data)), ["multiplicity"]);
    let engine = SerialisedAsset::builder().supplier_code("Z0001").part_number("P").serial_number("1");
    let engine = engine.asset_role("exemplar:Lifed_asset").add_to(&mut data).unwrap();
    let mut add = |date: &str, value: f64| {
        let reading = MeasuredProperty::builder().associated_with(&engine).property_name("exemplar:Flying_hours");
        let reading = reading.property_unit("plcs-rdl:hour").value_type("exemplar:Cumulative_reading");
        reading.date_time_recorded(date).property_value(value).add_to(&mut data).unwrap();
        FleetReport::check(&data)
    };
    assert_eq!(add("2024-03-01T00:00:00Z", 10.0), Report::default());
    let report = add("2024-03-02T00:00:00Z", 9.0);
    assert_eq!(rules(&report), ["CumulativeNeverFalls"]);
    let xml = crate::support::xml(&data);
    let finding = &report.findings[0];
    assert!(xml.lines().nth(finding.location.line as usize - 1).unwrap().contains(finding.uid.as_ref().unwrap()));
}

#[test]
fn an_exchange_brings_its_templates_and_its_terms() {
    let mut data = Dataset::new();
    let mut add = |town| {
        Hangar::builder().town(town).add_to(&mut data).unwrap();
        Sites::check(&data)
    };
    assert_eq!(rules(&add("Leeds")), ["multiplicity"]);
    assert_eq!(add("York"), Report::default());
    assert_eq!(rules(&add("Leeds")), ["multiplicity", "OneInEachTown"]);
    assert!(Contents::builder().town("Hull").add_to(&mut data).is_ok());
    assert!(rules(&Sites::check(&data)).contains(&"near-miss"));
}

mod namesake {
    plcs_templates::template! {
        Template: OASIS:Certification
        Values:
            town [1] (String)
        Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
        Bindings:
            site { town: town }
    }
}

#[test]
fn an_exchange_keeps_its_content_when_another_template_takes_the_name() {
    let processor = Processor::new(Registry::standard().with::<namesake::Certification>()).unwrap();
    let checked = processor.exchange("FleetReport").unwrap().check("fleet.xml", sample_text("fleet.xml").as_bytes());
    assert_eq!(checked.unwrap().report, Report::default());
}
