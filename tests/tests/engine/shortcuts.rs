//! Each shortcut by itself, on input that is large and varied enough to take them all.

use plcs_templates::__private::Shortcut;
use serde_json::{Value, json};

use crate::support::{asset, count, lines, reading, with};

#[test]
fn no_shortcut_changes_a_result() {
    let plcs = Shortcut::ALL.iter().fold(plcs_tests::plcs!(), |plcs, it| plcs.also_without(&format!("{it:?}")));
    let engine = |n: usize| json!({"ref": (n % 30).to_string()});
    let assets = (0..30).map(|n| with(asset(&n.to_string()), json!({"key": n.to_string()})));
    let readings = (0..600).map(|n| {
        with(reading(engine(n)), json!({"propertyValue": n % 7, "valueIncrement": (n % 3 == 0).then_some(1)}))
    });
    let certificates = (0..60).map(|n| json!({"template": "OASIS:Certification", "ids": "C", "certifiedItems": engine(n), "names": (n % 20).to_string()}));
    let records: Vec<Value> = assets.chain(readings).chain(certificates).collect();
    let xml = plcs.write("in.jsonl", lines(&records)).run("build in.jsonl").exits(0).shows(0, 30).stdout;
    assert_eq!(["NumericalValue", "CertificationAssignment", "Descriptor"].map(|it| count(&xml, it)), [800, 30, 20]);
    assert!(plcs.pipe("check -", &xml).exits(0).stdout.contains("600 Exemplar:MeasuredProperty"));
    plcs.pipe("extract -", &xml).exits(0).says("631 records");
}

#[test]
fn a_design_that_is_said_again_still_takes_what_a_later_record_adds() {
    let plcs = plcs_tests::plcs!().also_without("Memos");
    let part_number = |more: Value| json!({"partNumber": with(json!({"id": "P"}), more)});
    let variations = [
        part_number(json!({})),
        with(part_number(json!({})), json!({"NSN": "1"})),
        with(part_number(json!({})), json!({"supplierCode": "OTHER"})),
        part_number(json!({"classifiedAs": "plcs-rdl:Part_identification_code"})),
    ];
    // Each comes often enough to be recalled.
    let records: Vec<Value> = (0..20).map(|n| with(asset(&n.to_string()), variations[n / 5].clone())).collect();
    let xml = plcs.pipe("build - --input-format jsonl", lines(&records)).exits(0).stdout;
    let counts = ["Part", "ResourceItem", "Organization", "ProductAsIndividual", "ProductDesignToIndividual"];
    assert_eq!(counts.map(|it| count(&xml, it)), [2, 1, 2, 20, 20]);
    assert_eq!(count(&xml, "Classification"), 1);
}

#[test]
fn two_threads_find_what_one_does() {
    let plcs = plcs_tests::plcs!().also_without("Threads");
    let readings = (0..20_100).map(|n| with(reading(json!({"ref": "a"})), json!({"propertyValue": n})));
    let records: Vec<Value> = std::iter::once(with(asset("1"), json!({"key": "a"}))).chain(readings).collect();
    let xml = plcs.pipe("build - --input-format jsonl", lines(&records)).exits(0).stdout;
    plcs.pipe("extract - --format jsonl", &xml).exits(0).says("20101 records");
}

#[test]
fn two_threads_find_the_assets_that_one_does() {
    let plcs = plcs_tests::plcs!().also_without("Threads");
    // Both halves have the supplier and each design, and two stock numbers make one design ambiguous.
    let stocked =
        |n: usize| json!({"partNumber": (n % 7).to_string(), "NSN": (n % 7 + usize::from(n == 7) * 9).to_string()});
    let records: Vec<Value> = (0..20_100).map(|n| with(asset(&n.to_string()), stocked(n))).collect();
    let xml = plcs_tests::plcs!().pipe("build - --input-format jsonl", lines(&records)).exits(0).stdout;
    let checked = plcs.pipe("check -", &xml).exits(0).says("[ambiguous]").stdout;
    assert!(checked.contains("20100 Exemplar:SerialisedAsset") && checked.contains(" 7 OASIS:Part"), "{checked}");
    plcs.pipe("extract - --format jsonl", &xml).exits(0);
}
