//! A dataset that was read from a file behaves as the one that wrote it.

use plcs_templates::jobs::Processor;
use plcs_templates::local::AssignedState;
use plcs_templates::oasis::{Identification, Organization};
use plcs_templates::{Added, Certification, Dataset, MeasuredProperty, SerialisedAsset, Template, template};
use plcs_tests::graph::assert_same_graph;
use plcs_tests::sample_text;

use crate::support::{asset, for_each_template, hours, load, random_records, rules, seeds, xml};

fn until(date: &str) -> Certification {
    Certification::builder().ids("C-1").certification_end_date(date).build()
}

#[test]
fn a_second_value_is_a_contradiction() {
    let file = until("2024-12-31T00:00:00Z").to_xml().unwrap();
    for file in [file.replace("2024-12-31T00:00:00Z", "2024-12-30T19:00:00-05:00"), file] {
        let mut data = load(&file);
        assert_eq!(rules(until("2025-06-30T00:00:00Z").add_to(&mut data)), ["contradiction"]);
        until("2024-12-31T00:00:00Z").add_to(&mut data).unwrap();
        assert_eq!(xml(&data), xml(&load(&file)));
    }
}

fn is_checked<T: Template>(added: &Added<T>) -> bool {
    added.warnings().iter().all(|it| it.rule() != "unrecognised")
}

#[test]
fn an_instance_that_breaks_a_rule_is_known_and_can_be_corrected() {
    let (end, class) = ("2024-12-31T00:00:00Z", "Airworthiness_certification");
    let right = until(end).to_builder().classification(format!("plcs-rdl:{class}")).status("plcs-rdl:Serviceable");
    let right = right.certifying_organization(Organization::builder().contextless_id("CAA").build()).build();
    let file = right.to_xml().unwrap();
    for (fault, old, new) in [
        ("a class that is not allowed", class, "NCAGE_code"),
        ("an individual that is not allowed", "Serviceable", "hour"),
        ("an individual for a class", class, "Serviceable"),
        ("a class for an individual", "Serviceable", "NCAGE_code"),
        ("no IRI", class, "two words"),
        ("a blank identifier", "\"CAA\"", "\" \""),
    ] {
        println!("{fault}");
        assert!(file.contains(old));
        let mut data = load(&file.replace(old, new));
        let (before, found) = (xml(&data), Certification::find_by_id(&data, "C-1").remove(0));
        assert_eq!(rules(until("2025-06-30T00:00:00Z").add_to(&mut data)), ["contradiction"]);
        assert_eq!(until(end).add_to(&mut data).unwrap().warnings(), []);
        assert_eq!(xml(&data), before);

        let user = AssignedState::builder().item(&found).state("plcs-rdl:Unserviceable").add_to(&mut data).unwrap();
        AssignedState::remove_from(&mut data, &user).unwrap();
        let corrected = right.replace_in(&mut data, &found).unwrap();
        assert_eq!(Certification::find_in(&data), Certification::find_in(&load(&file)));
        Certification::remove_from(&mut data, &corrected).unwrap();

        let mut data = load(&before);
        let found = Certification::find_by_id(&data, "C-1").remove(0);
        Certification::remove_from(&mut data, &found).unwrap();
        assert_eq!(Certification::find_in(&data), []);
    }
}

#[test]
fn an_instance_that_cannot_be_made_known_is_warned_of() {
    let mut data = Dataset::new();
    let mut last = Organization::builder().contextless_id("0").add_to(&mut data).unwrap();
    // It is read with all that it refers to inline, which is then nested too deeply.
    for number in 1..60 {
        let id = Identification::builder().id("unit").context(&last).build();
        last = Organization::builder().contextless_id(number.to_string()).contextual_ids(id).add_to(&mut data).unwrap();
    }
    let again = Organization::builder().contextless_id("59").build();
    assert!(!is_checked(&again.add_to(&mut load(&xml(&data))).unwrap()));
    assert!(is_checked(&again.add_to(&mut data).unwrap()));
}

#[test]
fn a_constraint_sees_what_the_file_says() {
    let mut data = load(&sample_text("fleet.xml"));
    assert_eq!(hours(asset("00417"), 1.0).add_to(&mut data).unwrap().warnings(), []);
    assert_eq!(hours(asset("new"), 1.0).add_to(&mut data).unwrap().warnings().len(), 1);
}

#[test]
fn adding_what_was_found_adds_nothing() {
    let file = sample_text("fleet.xml");
    let mut data = load(&file);
    let states = AssignedState::find_in(&data).len();
    Certification::find_in(&data)[0].add_to(&mut data).unwrap();
    SerialisedAsset::find_in(&data).iter().for_each(|it| drop(it.add_to(&mut data).unwrap()));
    assert_eq!(AssignedState::find_in(&data).len(), states);
    assert_same_graph(&xml(&data), &file);
}

#[test]
fn a_date_with_an_offset_is_found_in_utc() {
    for (written, utc) in [
        ("2024-03-05T23:30:00+09:00", "2024-03-05T14:30:00Z"),
        ("2024-03-01T00:15:00.000+00:30", "2024-02-29T23:45:00Z"),
        ("2023-12-31T22:00:00-02:00", "2024-01-01T00:00:00Z"),
        ("2023-12-31T24:00:00+00:00", "2024-01-01T00:00:00Z"),
    ] {
        let data = load(&hours(asset("1"), 1.0).to_xml().unwrap().replace("2024-03-01T10:00:00Z", written));
        let reading = &MeasuredProperty::find_in(&data)[0];
        assert_eq!(reading.date_time_recorded(), utc);
        reading.add_to(&mut Dataset::new()).unwrap();
    }
}

template! {
    Template: Acme:Depot
    Values:
        town [1] (String)
    Output ports:
        address (Block: Ap239Ap233Psm:Address)
    Constraints:
        Constraint: OnePerTown
        Specification: (OCL2.0)
        Depot::allInstances()->isUnique(town)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        site { town: town }
        address = site
}

#[test]
fn a_constraint_on_all_instances_sees_those_of_the_file_and_not_those_removed() {
    let depot = |town: &str| Depot::builder().town(town).build();
    let mut data = load(&depot("Leeds").to_xml().unwrap());
    assert_eq!(rules(depot("Leeds").add_to(&mut data)), ["OnePerTown"]);
    let york = depot("York").add_to(&mut data).unwrap();
    Depot::remove_from(&mut data, &york).unwrap();
    depot("York").add_to(&mut data).unwrap();
    assert_eq!(rules(depot("York").add_to(&mut data)), ["OnePerTown"]);
}

#[test]
fn random_records_give_a_loaded_dataset_the_graph_of_a_built_one() {
    let mut compared = 0;
    for seed in 0..seeds(8) {
        let (records, mut built) = (random_records(seed, 5), Dataset::new());
        let add = |data: &mut Dataset| {
            let outcomes = records
                .iter()
                .map(|record| for_each_template!(record, |value| value.add_to(data).map(|it| is_checked(&it)).ok()));
            outcomes.collect::<Vec<_>>()
        };
        add(&mut built);
        let file = xml(&built);
        let mut loaded = load(&file);
        // Such a file no longer says all that was built.
        let findings = Processor::standard().check("built.xml", file.as_bytes()).unwrap().report.findings;
        if findings.iter().any(|it| it.rule == "ambiguous") {
            continue;
        }
        compared += 1;
        println!("seed {seed}");
        assert_eq!(add(&mut loaded), add(&mut built));
        assert_same_graph(&xml(&loaded), &xml(&built));
    }
    assert!(2 * compared > seeds(8));
}
