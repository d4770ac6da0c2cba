//! The names of a record that begin with `$`, and the keys of extracts.

use plcs_tests::graph::assert_same_graph;
use plcs_tests::sample_text;
use serde_json::{Value, json};

use crate::support::{
    assert_survives_extraction, asset, build, count, edit, extract, lines, plcs, reading, try_build, with,
};

#[test]
fn the_header_comes_back_and_flags_come_before_it() {
    let party = json!({"name": "Depot", "addressLines": ["1 High St", ""]});
    let header = json!({"$header": {
        "name": "March", "timeStamp": "2024-04-01T07:00:00.5+02:00", "preprocessorVersion": "1", "originatingSystem": "s",
        "authorization": "", "documentation": "a & b", "schemaLocation": "urn:a a.xsd", "author": {"name": "A"}, "organization": party,
    }});
    assert_eq!(extract(&build(&[header.clone(), asset("1")])).0[0], header);
    let run = plcs().write("in.jsonl", lines(&[header.clone(), header.clone()])).run("build in.jsonl --name April");
    assert_eq!(
        extract(&run.exits(0).shows(0, 0).stdout).0[0]["$header"],
        with(header["$header"].clone(), json!({"name": "April"}))
    );
    try_build(&[header, json!({"$header": {"name": "Other"}})]).exits(0).says("[header]");
    try_build(&[json!({"$header": {"nam": "x", "timeStamp": "soon", "author": 1}, "template": "T"})])
        .exits(1)
        .shows(4, 0);
}

#[test]
fn two_extracts_build_together() {
    let of = |supplier: &str, value: f64| {
        let asset = with(asset("1"), json!({"supplierCode": supplier, "assetRole": "exemplar:Lifed_asset"}));
        let state = json!({"template": "OASIS:StateAssertion", "key": format!("s{value}"), "definition": "plcs-rdl:Serviceable"});
        let assigned = json!({"template": "Local:AssignedState", "item": asset, "state": {"ref": format!("s{value}")}});
        vec![with(reading(asset), json!({"propertyValue": value})), state, assigned.clone(), assigned]
    };
    let deliveries = [of("Z1", 1.0), of("Z1", 2.0), of("Z2", 3.0)];
    let extracts: Vec<Value> = deliveries.iter().flat_map(|it| extract(&build(it)).0).collect();
    assert_same_graph(&build(&deliveries.concat()), &build(&extracts));
    let keyed = |serial| with(asset(serial), json!({"key": "a"}));
    try_build(&[keyed("1"), keyed("2")]).exits(1).shows(1, 0).says("[repeated-key]");
}

#[test]
fn a_part_in_a_loop_is_named_by_its_item() {
    let certificate = json!({
        "template": "OASIS:Certification", "ids": "C", "certifiedItems": [asset("2"), asset("1")],
        "$parts": {"certificationAsg.1": {"key": "second"}},
    });
    let note = json!({"block": "Descriptor", "localizedString": "Only the hot section", "owner": {"ref": "second"}});
    let records = assert_survives_extraction(&build(&[note, certificate]));
    let certificate = records.iter().find(|it| it["template"] == "OASIS:Certification").unwrap();
    assert!(certificate["$parts"]["certificationAsg.2"]["key"].is_string(), "{certificate}");
}

#[test]
fn a_directive_that_does_not_fit_is_refused() {
    let parts = |parts: Value| {
        try_build(&[with(asset("1"), json!({"$parts": parts})), json!({"block": "Address", "key": "a"})]).exits(1)
    };
    parts(json!({"part.versoin": {"key": "v"}})).says("did you mean `part.version`? [unknown-part]");
    parts(json!({"part.version": {"sameAs": {"ref": "a"}}}))
        .says("this makes a PartVersion, but the key is that of a Address");
    parts(json!({"part.version": {"sameAs": "a", "kee": 1, "verbatim": 1}})).shows(3, 0);
    parts(json!({"part.version": {"key": "v"}, "part.view": {"sameAs": {"ref": "v"}}})).says("[key-cycle]");
    parts(json!([])).says("[type]");
    try_build(&[with(asset("1"), json!({"$verbatim": true})), json!({"block": "Address", "$key": "a", "$parts": {}})])
        .exits(1)
        .shows(3, 0);
    try_build(&[json!({"block": "Person", "$verbatim": true})]).exits(1).says("[multiplicity]");
    assert!(
        serde_json::from_value::<plcs_templates::SerialisedAsset>(with(
            asset("1"),
            json!({"$parts": {"part.view": {}}})
        ))
        .is_err()
    );
}

#[test]
fn what_build_would_make_one_stays_two() {
    let name = json!({"block": "Descriptor", "localizedString": "Acme", "classifiedAs": {"classRef": "plcs-rdl:Name"}});
    let id = json!({"id": "A", "idRoleRef": "plcs-rdl:Organization_identification_code"});
    let records =
        assert_survives_extraction(&build(&[json!({"block": "Organization", "id": id, "description": [name, name]})]));
    assert_eq!(records[0]["names"], json!(["Acme"]));

    // Each asset has a context of its own.
    let anew = json!({"$parts": {"viewDefinitionContext.context": {"verbatim": true}}});
    let file = build(&[with(with(asset("1"), json!({"partNumber": "Q"})), anew), asset("2"), reading(asset("2"))]);
    assert_eq!(count(&file, "ViewDefinitionContext"), 2);
    assert_eq!(assert_survives_extraction(&file).iter().filter(|it| it.get("block").is_some()).count(), 0);
}

#[test]
fn dates_come_back_in_utc_unless_that_would_lose_something() {
    let sample = sample_text("readings.xml");
    let (records, _) = extract(&edit(&sample, "2024-03-05T14:30:00Z", "2024-03-05T15:30:00.0+01:00"));
    assert_same_graph(&sample, &build(&records));
    let exact = edit(&sample, "2024-03-05T14:30:00Z", "2024-03-05T14:30:00.25Z");
    assert_survives_extraction(&exact);
    assert!(extract(&exact).1.contains("[block-record]"));
}

#[test]
fn a_workbook_holds_all_of_it() {
    let file = std::fs::read_to_string(plcs_tests::case("partner/two-readings-one-assignment.xml")).unwrap();
    let file = edit(&file, "<Header />", "<Header><Name>March</Name></Header>");
    let file = edit(&file, "<ValueComponent>2.6", "<SignificantDigits>3</SignificantDigits><ValueComponent>2.6");
    let plcs = plcs_tests::plcs!();
    plcs.write("in.xml", &file).run("extract in.xml -o out.xlsx").exits(0);
    let built = plcs.run("build out.xlsx").exits(0).stdout;
    assert_same_graph(&file, &built);
    assert!(built.contains("<Name>March</Name>"));
}
