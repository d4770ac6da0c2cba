//! `plcs diff`

use plcs_templates::jobs::{ChangeKind, Diff, Processor, Source};
use plcs_tests::graph::differences;
use plcs_tests::{plcs, sample_text};
use serde_json::{Value, json};

use crate::disguise::disguised;
use crate::random::Dice;
use crate::support::{build, case_text, partner_files, random_records, with_other_uids};

fn diff(old: &str, new: &str) -> Diff {
    Processor::standard().diff(&Source::new("old.xml", old), &Source::new("new.xml", new)).unwrap()
}

#[test]
fn readings_are_added_removed_and_changed() {
    let plcs = plcs!();
    for name in ["march", "april", "correction"] {
        plcs.pipe(&format!("build - --name {name} -o {name}.xml"), case_text(&format!("records/{name}.csv"))).exits(0);
    }
    let run = plcs.run("diff march.xml april.xml").exits(1).says("1 added, 1 removed, 0 changed");
    assert!(run.stdout.starts_with("added Exemplar:MeasuredProperty \""), "{}", run.stdout);
    let text = plcs.run("diff april.xml correction.xml").exits(1).stdout;
    assert!(text.contains("\n  propertyValue: 1510.0 -> 1501.0\n"), "{text}");

    let report: Value =
        serde_json::from_str(&plcs.run("diff april.xml correction.xml -f json").exits(1).stdout).unwrap();
    let change = &report["changes"][1];
    assert_eq!((&change["kind"], &change["template"]), (&json!("changed"), &json!("Exemplar:MeasuredProperty")));
    assert!(
        change["properties"].as_array().unwrap().contains(&json!({"name": "valueIncrement", "old": 10.0, "new": 1.0}))
    );
}

#[test]
fn the_status_is_0_for_equal_and_2_for_a_failure() {
    let (plcs, fleet) = (plcs!(), sample_text("fleet.xml"));
    plcs.run("build fleet.json --name Other -o other.xml").exits(0);
    assert_eq!(plcs.run("diff fleet.xml other.xml").exits(0).stdout, "");
    plcs.write("cut.xml", &fleet[..900]).run("diff fleet.xml cut.xml").exits(2).says("malformed-xml");
    plcs.run("diff fleet.xml absent.xml").exits(2).says("cannot read");
    plcs.run("diff fleet.xml fleet.xml --rdl fleet.json").exits(2);
}

#[test]
fn a_change_to_an_asset_is_not_one_to_what_refers_to_it_and_blocks_come_last() {
    let mut records: Vec<Value> = serde_json::from_str(&sample_text("fleet.json")).unwrap();
    let old = build(&records);
    let asset = records.iter_mut().find(|it| it.get("assetRole").is_some() && it.get("key").is_some()).unwrap();
    asset.as_object_mut().unwrap().remove("assetRole");
    records.insert(0, json!({"block": "Address", "town": "Leeds"}));
    let changes = diff(&old, &build(&records)).changes;
    let found: Vec<_> = changes.iter().map(|it| (it.kind, it.type_name, it.properties[0].name())).collect();
    assert_eq!(
        found,
        [(ChangeKind::Changed, "Exemplar:SerialisedAsset", "assetRole"), (ChangeKind::Added, "Address", "town")]
    );
    assert_eq!(changes[1].properties[0].new_value().as_deref(), Some("\"Leeds\""));
}

#[test]
fn it_agrees_with_the_graph_comparison_on_partner_files() {
    let base = case_text("partner/base.xml");
    for (name, file) in partner_files() {
        assert_eq!(diff(&base, &file).changes.is_empty(), differences(&base, &file).is_empty(), "{name}");
        assert_eq!(diff(&file, &with_other_uids(&file)).to_string(), "", "{name}");
    }
}

#[test]
fn it_agrees_with_the_graph_comparison_on_random_files() {
    for seed in 0..5 {
        let (mut records, mut dice) = (random_records(seed, 6), Dice::new(seed));
        let old = build(&records);
        dice.shuffle(&mut records);
        let longer = [&records[..], &[json!({"block": "Address", "town": "Leeds"})]].concat();
        for new in [build(&records), build(&records[1..]), build(&longer), old.replacen("plain", "other", 1)] {
            let new = disguised(&new, seed);
            assert_eq!(diff(&old, &new).changes.is_empty(), differences(&old, &new).is_empty(), "seed {seed}");
        }
    }
}

#[test]
fn what_both_files_have_is_no_change_though_only_one_refers_to_it() {
    let supplier =
        json!({"template": "OASIS:Organization", "contextlessId": "K2", "contextlessIdRole": "plcs-rdl:NCAGE_code"});
    let asset = json!({"template": "Exemplar:SerialisedAsset", "key": "a", "supplierCode": "K2", "partNumber": "P", "serialNumber": "1"});
    let certificate = json!({"template": "OASIS:Certification", "ids": "C", "certifiedItems": {"ref": "a", "port": "part"}, "certifyingOrganization": supplier});
    let (with, without) = (build(&[asset.clone(), certificate]), build(&[asset]));
    for (changes, kind) in [(diff(&with, &without), ChangeKind::Removed), (diff(&without, &with), ChangeKind::Added)] {
        assert_eq!(
            Vec::from_iter(changes.changes.iter().map(|it| (it.kind, it.type_name))),
            [(kind, "OASIS:Certification")]
        );
    }
}

#[test]
fn records_that_cannot_be_paired_are_listed_though_both_files_have_their_identifiers() {
    let file = |year: u32, more: &[Value]| {
        let certificate = |(id, day)| json!({"template": "OASIS:Certification", "ids": id, "certificationEndDate": format!("{year}-01-0{day}T00:00:00Z")});
        build(&[&[("A", 1), ("B", 2)].map(certificate), more].concat()).replace("id=\"B\"", "id=\"A\"")
    };
    let changes = diff(&file(2020, &[]), &file(2021, &[json!({"block": "Address", "town": "Leeds"})])).changes;
    let count = |kind| changes.iter().filter(|it| (it.kind, it.type_name) == (kind, "OASIS:Certification")).count();
    assert_eq!([ChangeKind::Added, ChangeKind::Removed].map(count), [2, 2]);
}

#[test]
fn the_sign_of_a_zero_is_a_change() {
    let file = |value: f64| {
        let asset = json!({"supplierCode": "K2", "partNumber": "P", "serialNumber": "1"});
        build(&[json!({
            "template": "Exemplar:MeasuredProperty", "associatedWith": asset, "propertyName": "exemplar:Flying_hours",
            "propertyUnit": "plcs-rdl:hour", "valueType": "exemplar:Meter_reading",
            "dateTimeRecorded": "2024-03-05T14:30:00Z", "propertyValue": value,
        })])
    };
    assert!(diff(&file(0.0), &file(-0.0)).to_string().contains("propertyValue: 0.0 -> -0.0"));
}
