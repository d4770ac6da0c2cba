use plcs_tests::{Sandbox, plcs, sample_text};
use serde_json::{Value, json};

use crate::support::{asset, edit, lines, reading, try_build, with};

fn lifed() -> Value {
    with(asset("1"), json!({"assetRole": "exemplar:Lifed_asset"}))
}

#[test]
fn each_mistake_in_a_record_is_one_fault_with_its_path_its_value_and_its_rule() {
    let of_reading = |more| with(reading(lifed()), more);
    let of_asset = |more| with(asset("2"), more);
    let certificate = |more| with(json!({"template": "OASIS:Certification", "ids": "C"}), more);
    let code = |class| json!({"template": "OASIS:IndividualCode", "code": "1", "codeContext": "Z", "memberOf": class});
    let cases = [
        (of_asset(json!({"serialNumber": null})), "serialNumber: the required", "missing-property"),
        (
            of_asset(json!({"serialNumber": null, "serialNo": "1", "serial_number": "1"})),
            "did you mean `serialNumber`",
            "",
        ),
        (of_asset(json!({"serialNumber": 417})), "serialNumber: expected a text, found the number 417", "type"),
        (of_asset(json!({"serialNumber": ["1", "2"]})), "has 2 values, but takes [1]", "multiplicity"),
        (of_asset(json!({"serialNumber": " "})), "serialNumber: \" \" is blank", "empty-identifier"),
        (
            of_asset(json!({"partNumber": "a\u{8}"})),
            "partNumber: \"a\\u{8}\" has the character U+0008",
            "xml-character",
        ),
        (of_asset(json!({"template": "SerialisedAsset"})), "did you mean Exemplar:SerialisedAsset", "unknown-template"),
        (of_asset(json!({"assetRole": "exemplar:Serialised_asset"})), "must be a subclass of", "RDL constraint 1"),
        (
            of_asset(json!({"NSN": {"id": "1", "role": "plcs-rdl:NCAGE_code"}})),
            "NSN.role: \"plcs-rdl:NCAGE_code\"",
            "RDL constraint 1",
        ),
        (of_asset(json!({"supplierCode": {"contextualIds": "X"}})), "supplierCode: ", "HasNcageCode"),
        (of_asset(json!({"supplierCode": {"names": "Nameless"}})), "[HasId]", ""),
        (of_asset(json!({"supplierCode": {"ref": "nobody"}})), "no record has the key \"nobody\"", "unknown-key"),
        (of_reading(json!({"dateTimeRecorded": "2023-02-29T00:00:00Z"})), "dateTimeRecorded: ", "XSDDATETIME"),
        (of_reading(json!({"propertyValue": "1.5"})), "propertyValue: expected a number", "type"),
        (
            of_reading(json!({"propertyUnit": "exemplar:Flying_hours"})),
            "propertyUnit: \"exemplar:Flying_hours\"",
            "RDL constraint 1",
        ),
        (of_reading(json!({"propertyUnit": "hour"})), "did you mean `plcs-rdl:hour`", "term"),
        (of_reading(json!({"propertyUnit": "plcs-rdl:Name"})), "is a class, but an individual", "term-kind"),
        (of_reading(json!({"propertyUnit": code("plcs-rdl:Fault_state")})), "propertyUnit: ", "RDL constraint 1"),
        (certificate(json!({"ids": ["C", {"id": "D", "rol": "x"}]})), "ids.2.rol: ", "unknown-property"),
        (
            certificate(json!({"certifiedItems": [with(asset("1"), json!({"port": "stockItem"}))]})),
            "certifiedItems.1",
            "",
        ),
        (
            certificate(json!({"certifiedItems": [with(asset("1"), json!({"port": "prt"}))]})),
            "it has `par`, `view`",
            "unknown-port",
        ),
        (
            certificate(json!({"ids": {"id": "C", "context": {"template": "OASIS:Identification", "id": "X"}}})),
            "no object has",
            "unowned",
        ),
        (
            json!({"template": "OASIS:Document", "ids": {"id": "D", "role": "plcs-rdl:NSN_code"}}),
            "at least one `ids.role`",
            "RDL constraint 1",
        ),
        (
            json!({"template": "OASIS:Organization", "contextualIds": "A", "contextlessIdRole": "plcs-rdl:NCAGE_code"}),
            "would be lost without `contextlessId`",
            "unused-value",
        ),
        (json!({"template": "OASIS:Identification", "id": "X"}), "can only be given inline", "inline-only"),
        (json!({"block": "Adress"}), "did you mean `Address`", "unknown-block"),
        (json!({"block": "Classification"}), "belongs to another object", "unowned"),
        (json!({"block": "Person"}), "`lastName` is missing", "missing-property"),
        (json!({"ids": "X"}), "needs a `template`", "missing-property"),
    ];
    for (record, words, rule) in cases {
        let run = try_build(&[lifed(), record]).exits(1).says("in.jsonl:2:").says(words);
        assert_eq!(run.stdout, "");
        if !rule.is_empty() {
            run.shows(1, 0).says(&format!("[{rule}]"));
        }
    }
}

#[test]
fn a_repeated_property_is_refused() {
    let record = r#"{"template": "OASIS:Part", "ids": "A", "ids": "B"}"#;
    plcs!().pipe("build -", record).exits(1).shows(1, 0).says("`ids` is given twice");
}

#[test]
fn the_faults_of_one_record_come_together() {
    let more =
        json!({"extra": 1, "propertyValue": true, "valueType": "exemplar:Lifed_asset", "associatedWith": {"ref": "x"}});
    let run = try_build(&[with(reading(lifed()), more)]);
    run.exits(1).shows(4, 0).says("[unknown-property]").says("[type]").says("[RDL constraint 1]").says("[unknown-key]");
}

#[test]
fn the_first_fifty_are_shown_and_the_output_is_untouched() {
    let plcs = plcs!();
    plcs.write("in.jsonl", lines(&vec![with(asset("1"), json!({"extra": 1})); 900])).write("out.xml", "earlier");
    let run = plcs.run("build in.jsonl -o out.xml").exits(1).says("in.jsonl:50:").says("900 errors");
    assert!(!run.stderr.contains("in.jsonl:51:"));
    assert_eq!(plcs.read("out.xml"), "earlier");
}

#[test]
fn keys_must_be_unique_fitting_and_free_of_cycles() {
    let keyed = |key, more| with(with(lifed(), json!({"key": key})), more);
    try_build(&[keyed("a", json!({})), keyed("a", json!({"serialNumber": "other"}))])
        .exits(1)
        .shows(1, 0)
        .says("[repeated-key]")
        .says("see in.jsonl:1");
    try_build(&[keyed("engine", json!({})), reading(json!({"ref": "engin"}))]).exits(1).says("did you mean `engine`");
    let maker = json!({"template": "OASIS:Organization", "key": "maker", "contextlessId": "Z"});
    try_build(&[reading(json!({"ref": "maker"})), maker.clone()])
        .exits(1)
        .shows(1, 0)
        .says("expected Exemplar:SerialisedAsset");
    let supplied = with(asset("1"), json!({"supplierCode": {"ref": "maker"}}));
    try_build(&[supplied, maker]).exits(1).shows(1, 0).says("in.jsonl:1:").says("NCAGE_code").says("see in.jsonl:2");

    let within = |key, outer| json!({"template": "OASIS:Organization", "key": key, "contextualIds": {"id": key, "context": {"ref": outer}}});
    let run = try_build(&[within("x", "a"), within("a", "b"), within("b", "a")]);
    run.exits(1).shows(1, 0).says(r#""a" -> "b" -> "a" [key-cycle]"#);
    try_build(&[within("a", "a")]).exits(1).shows(1, 0).says("[key-cycle]");
}

#[test]
fn a_faulty_record_is_not_blamed_on_those_that_use_it() {
    let faulty = with(asset("1"), json!({"key": "a", "partNumber": 5}));
    try_build(&[reading(json!({"ref": "a"})), faulty, reading(json!({"ref": "a"}))]).exits(1).shows(1, 0);
}

#[test]
fn an_unknown_term_warns_once_and_fails_when_strict() {
    let records = vec![with(reading(lifed()), json!({"propertyName": "exemplar:Flying_hour"})); 2];
    try_build(&records).exits(0).shows(0, 1).says("did you mean `exemplar:Flying_hours`");
    plcs!().pipe("build - --strict", lines(&records)).exits(1).shows(1, 0);
}

#[test]
fn a_certificate_that_ends_before_it_starts_warns() {
    let certificate = |id| json!({"template": "OASIS:Certification", "ids": id, "certificationStartDate": "2024-02-01T00:00:00Z", "certificationEndDate": "2024-01-01T00:00:00Z"});
    try_build(&[certificate("A"), certificate("B"), certificate("A")]).exits(0).shows(0, 2).says("[EndsAfterStart]");
}

#[test]
fn a_supplier_that_the_file_would_not_name_warns() {
    let other = json!({"id": "P", "context": {"template": "OASIS:Organization", "contextlessId": "OTHER"}});
    try_build(&[with(asset("1"), json!({"partNumber": other}))]).exits(0).shows(0, 1).says("[SupplierIsContext]");
}

#[test]
fn a_serial_number_under_another_design_warns() {
    let context =
        json!({"template": "OASIS:Organization", "contextlessId": "Z0001", "contextlessIdRole": "plcs-rdl:NCAGE_code"});
    let under = |context| with(asset("2"), json!({"partNumber": "Q", "serialNumber": {"id": "2", "context": context}}));
    let number = json!({"template": "OASIS:Identification", "id": "P", "role": "plcs-rdl:Part_identification_code", "context": context});
    let built = try_build(&[asset("1"), under(number)]).exits(0).shows(0, 1).says("[SerialIsOfDesign]");
    assert_eq!(crate::support::findings(&built.stdout), ["warning SerialIsOfDesign"]);
    try_build(&[under(context)]).exits(0).shows(0, 0);
}

#[test]
fn two_kinds_of_record_that_an_identifier_makes_one_object_warn() {
    let overhaul: Vec<serde_json::Value> = serde_json::from_str(&plcs_tests::sample_text("overhaul.json")).unwrap();
    let order = overhaul.iter().find(|it| it["template"] == "OASIS:ResourceOrder").unwrap();
    let namesake = json!({"template": "OASIS:WorkRequest", "ids": order["ids"], "description": "Oil leak"});
    try_build(&[&overhaul[..], &[namesake]].concat()).exits(0).says("[shared-identifier]");
}

#[test]
fn build_warns_of_a_reference_that_check_would_not_expect() {
    let link = |port: &str| {
        let element = json!({"template": "OASIS:BreakdownElement", "ids": "E", "port": "definition"});
        let product = json!({"template": "OASIS:Part", "ids": "P", "port": port});
        try_build(&[json!({"template": "OASIS:BreakdownElementRealization", "breakdown": element, "product": product})])
    };
    link("part").exits(0).shows(0, 1).says("[unexpected-block]");
    link("view").exits(0).shows(0, 0);
}

#[test]
fn a_users_template_builds_its_sample_and_enforces_its_constraints() {
    let (plcs, records) = (Sandbox::new(env!("CARGO_BIN_EXE_plcs-inspection")), sample_text("inspection.json"));
    plcs_tests::graph::assert_same_graph(
        &sample_text("inspection.xml"),
        &plcs.run("build inspection.json --strict").exits(0).stdout,
    );
    plcs.pipe("build -", edit(&records, "0.35", "-0.35")).exits(1).shows(1, 0).says("[NotNegative]").says("-0.35");
    plcs.pipe("build -", edit(&records, "T11:30", "T06:30")).exits(1).shows(1, 0).says("[EndsAfterStart]");
    let extracted = plcs.run("extract inspection.xml --strict").exits(0).stdout;
    plcs_tests::graph::assert_same_graph(
        &sample_text("inspection.xml"),
        &plcs.pipe("build -", extracted).exits(0).stdout,
    );
}
