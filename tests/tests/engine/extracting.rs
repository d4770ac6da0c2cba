use plcs_tests::graph::assert_same_graph;
use plcs_tests::{plcs, sample_text};
use serde_json::{Value, json};

use crate::disguise::disguised;
use crate::support::{assert_survives_extraction, asset, build, check, count, edit, extract, reading, with};

fn of_template<'a>(records: &'a [Value], name: &str) -> Vec<&'a Value> {
    records.iter().filter(|it| it["template"] == name).collect()
}

/// With only the readable part of each key.
fn without_hashes(records: &[Value]) -> Vec<Value> {
    let text = json!(records).to_string();
    let mut pieces = text.split('~');
    let first = pieces.next().unwrap().to_owned();
    serde_json::from_str(
        &pieces.fold(first, |text, piece| text + piece.trim_start_matches(|it: char| it.is_ascii_hexdigit())),
    )
    .unwrap()
}

#[test]
fn every_sample_survives_in_any_disguise() {
    for name in ["fleet.xml", "readings.xml", "inspection.xml"] {
        let sample = sample_text(name);
        let (expected, templates) = (assert_survives_extraction(&sample), check(&sample)["templates"].take());
        for seed in 0..6 {
            let file = disguised(&sample, seed);
            let (records, _) = extract(&file);
            assert_eq!((&records, &check(&file)["templates"]), (&expected, &templates), "{name} with seed {seed}");
        }
    }
}

#[test]
fn records_are_as_a_person_would_write_them() {
    let (records, messages) = extract(&sample_text("fleet.xml"));
    assert!(!messages.contains("warning"), "{messages}");
    let records = without_hashes(&records);
    let engine = json!({
        "template": "Exemplar:SerialisedAsset", "key": "TF-900-A-00417", "supplierCode": {"ref": "Z0001"},
        "partNumber": "TF-900-A", "serialNumber": "00417", "NSN": "2840-99-555-0101", "assetRole": "exemplar:Lifed_asset",
    });
    assert!(records.contains(&engine), "{records:#?}");
    assert!(records.contains(&json!({"template": "OASIS:Document", "ids": ["TR-5521"], "versionId": "B"})));
    for inner in ["OASIS:RealizedPart", "OASIS:StockItem", "OASIS:ViewDefinitionContext"] {
        assert_eq!(of_template(&records, inner), [&Value::Null; 0]);
    }
    assert_eq!(of_template(&records, "Local:AssignedState").len(), 2);
}

#[test]
fn one_template_comes_out_self_contained() {
    let run = plcs!().run("extract readings.xml --template Exemplar:MeasuredProperty").exits(0);
    assert!(!run.stdout.contains("\"ref\""));
    assert_same_graph(&sample_text("readings.xml"), &plcs!().pipe("build -", &run.stdout).exits(0).stdout);
}

#[test]
fn extra_objects_are_counted_and_kept() {
    let sample = sample_text("fleet.xml");
    let date = r#"<DateTimeAssignment><AssignedDate>2020-01-01T00:00:00Z</AssignedDate></DateTimeAssignment>"#;
    let mut file = edit(&sample, "</DataContainer>", "<Address><Town>Leeds</Town></Address></DataContainer>");
    file = edit(&file, r#"<Unit uidRef="_76"/>"#, &format!(r#"{date}<Unit uidRef="_76"/>"#));
    file = edit(&file, r#"<Classification uid="_97""#, r#"<Classification classRef="_21"/><Classification uid="_97""#);
    file = edit(&file, r#"<Identifier uid="_35""#, r#"<Identifier id="OLD" idRoleRef="_49"/><Identifier uid="_35""#);
    let records = assert_survives_extraction(&file);
    assert_eq!(of_template(&records, "Exemplar:MeasuredProperty").len(), 2);
    assert_eq!(of_template(&records, "Exemplar:SerialisedAsset").len(), 3);
    assert_eq!(of_template(&records, "Exemplar:ReportableEvent").len(), 1);
    assert!(extract(&file).1.contains("block records: 1 Address, 1 DateTimeAssignment [unexplained]"));
    plcs!().pipe("extract - --strict", &file).exits(1);
}

#[test]
fn what_a_template_has_no_place_for_is_added_to_its_objects() {
    let sample = sample_text("fleet.xml");
    let digits =
        edit(&sample, "<ValueComponent>611.0", "<SignificantDigits>3</SignificantDigits><ValueComponent>611.0");
    let records = assert_survives_extraction(&digits);
    assert_eq!(of_template(&records, "Exemplar:MeasuredProperty").len(), 2);
    assert_eq!(records.last().unwrap()["significantDigits"], 3);

    let date = r#"<DateTimeAssignment><AssignedDate>2020-01-01T00:00:00Z</AssignedDate></DateTimeAssignment>"#;
    let records =
        assert_survives_extraction(&edit(&sample, "</ContractAssignment>", &format!("{date}</ContractAssignment>")));
    assert!(of_template(&records, "Exemplar:ReportableEvent")[0]["$parts"]["contractAssignment"]["key"].is_string());
}

#[test]
fn an_object_goes_to_the_template_that_can_say_all_of_it() {
    let certificate = json!({"template": "OASIS:Certification", "ids": "C"});
    let state = json!({"template": "Local:AssignedState", "item": certificate, "state": "plcs-rdl:Serviceable", "role": "plcs-rdl:Fault_state_assignment"});
    assert_eq!(of_template(&assert_survives_extraction(&build(&[state])), "Local:AssignedState").len(), 1);
}

#[test]
fn an_asset_is_found_whatever_else_its_design_has() {
    let maker =
        json!({"template": "OASIS:Organization", "contextlessId": "Z0001", "contextlessIdRole": "plcs-rdl:NCAGE_code"});
    let part = |more| with(json!({"template": "OASIS:Part", "ids": [{"id": "P", "context": maker}]}), more);
    let design = json!({"applicationDomain": "plcs-rdl:Product_life_cycle_support", "lifeCycleStage": "urn:x:design"});
    let records = assert_survives_extraction(&build(&[
        part(json!({"versionId": "B"})),
        part(json!({"viewDefinitionContext": design})),
        with(asset("1"), json!({"NSN": "1"})),
        with(asset("2"), json!({"NSN": "2"})),
        reading(asset("1")),
    ]));
    let counts =
        ["Exemplar:SerialisedAsset", "OASIS:Part", "OASIS:StockItem"].map(|it| of_template(&records, it).len());
    assert_eq!(counts, [2, 2, 2]);
}

#[test]
fn odd_numbers_and_terms_survive() {
    let mut file = sample_text("readings.xml");
    for (old, new) in
        [("1523.4", "-INF"), ("1526.25", "NaN"), ("2.85", "0.30000000000000004"), ("#Meter_reading", "#Meter reading")]
    {
        file = edit(&file, old, new);
    }
    assert_eq!(of_template(&assert_survives_extraction(&file), "Exemplar:MeasuredProperty").len(), 3);
}

#[test]
fn an_organization_may_be_the_context_of_its_own_id() {
    let file = edit(&sample_text("readings.xml"), r#"id="Z0001""#, r#"id="Z0001" idContextRef="own""#);
    let uid = file.split(r#"<Organization uid=""#).nth(1).unwrap().split('"').next().unwrap();
    let file = file.replace(r#""own""#, &format!("{uid:?}"));
    assert_eq!(of_template(&assert_survives_extraction(&file), "Exemplar:MeasuredProperty").len(), 3);
    let data = plcs_templates::Dataset::read_xml(file.as_bytes()).unwrap();
    assert_eq!(plcs_templates::MeasuredProperty::find_in(&data).len(), 3);
}

#[test]
fn a_long_chain_of_contexts_survives() {
    let link = |n: u32| {
        let context = n.checked_sub(1).map(|before| json!({"ref": before.to_string()}));
        json!({"template": "OASIS:Organization", "key": n.to_string(), "contextualIds": {"id": n.to_string(), "context": context}})
    };
    let file = build(&(0..5000).rev().map(link).collect::<Vec<_>>());
    assert_eq!(build(&extract(&file).0).len(), file.len());
    let data = plcs_templates::Dataset::read_xml(file.as_bytes()).unwrap();
    assert_eq!(plcs_templates::oasis::Organization::find_in(&data).len(), 5000);
}

/// Large enough for the writer and the recogniser to use two threads.
#[test]
fn a_large_file_keeps_every_reading_with_its_asset() {
    let assets = (0..300).map(|n| with(asset(&format!("{n:03}")), json!({"key": n.to_string()})));
    let value = |n: u32| with(reading(json!({"ref": (n / 70).to_string()})), json!({"propertyValue": n}));
    let file = build(&assets.chain((0..21_000).map(value)).collect::<Vec<_>>());
    let report = check(&edit(&file, "2024-03-05T14:30:00Z", "2024-03-05T14:30:00.5Z"));
    assert!(report["objects"].as_u64().unwrap() > 100_000);
    let counts = [&report["templates"]["Exemplar:MeasuredProperty"], &report["errors"], &report["warnings"]];
    assert_eq!(counts, [21_000, 1, 300]);
    let records = without_hashes(&extract(&file).0);
    let readings = of_template(&records, "Exemplar:MeasuredProperty");
    let found = readings.iter().map(|it| (it["propertyValue"].clone(), it["associatedWith"]["ref"].clone()));
    assert!(found.eq((0..21_000).map(|n| (json!(n), json!(format!("P-{:03}", n / 70))))));
}

#[test]
fn a_record_is_not_also_taken_for_a_private_part() {
    let plcs = plcs_tests::Sandbox::new(env!("CARGO_BIN_EXE_plcs-approvals"));
    let approval = |more| with(json!({"template": "Test:Approval", "item": {"ref": "order"}}), more);
    let records = [
        json!({"template": "Test:Order", "key": "order", "requests": ["R1", "R2"]}),
        approval(json!({"ids": "A"})),
        approval(json!({"planned": "2024-01-01T00:00:00Z"})),
    ];
    let file = plcs.pipe("build -", json!(records).to_string()).exits(0).stdout;
    for seed in 0..4 {
        let extracted = plcs.pipe("extract - --strict", disguised(&file, seed)).exits(0).stdout;
        assert_eq!(serde_json::from_str::<Vec<Value>>(&extracted).unwrap().len(), 3);
        assert_same_graph(&file, &plcs.pipe("build -", extracted).exits(0).stdout);
    }
}

#[test]
fn what_a_default_gave_to_a_private_part_is_not_counted_as_left_out() {
    let plcs = plcs_tests::Sandbox::new(env!("CARGO_BIN_EXE_plcs-approvals"));
    let record = json!({"template": "Test:Manual", "number": "1", "revision": "B"});
    let file = plcs.pipe("build -", record.to_string()).exits(0).stdout;
    let extracted = plcs.pipe("extract - --strict", file).exits(0).stdout;
    assert_eq!(serde_json::from_str::<Value>(&extracted).unwrap(), json!([record]));
}

#[test]
fn a_key_is_of_its_file_if_what_it_names_rests_on_an_object_of_that_file() {
    let context = json!({"applicationDomain": "urn:x:domain", "lifeCycleStage": "urn:x:stage"});
    let part = json!({"template": "OASIS:Part", "ids": "P", "viewDefinitionContext": context});
    let certificate = json!({"template": "OASIS:Certification", "ids": "C", "certifiedItems": part});
    // `build` cannot look up one of two equal domains, so the second file's part has a view of its own.
    let double = json!({"block": "ApplicationDomain", "$verbatim": true, "definition": "urn:x:domain"});
    let files = [build(std::slice::from_ref(&certificate)), build(&[certificate, double])];
    let both = build(&Vec::from_iter(files.iter().flat_map(|it| extract(it).0)));
    assert_eq!(["Part", "PartViewDefinition", "CertificationAssignment"].map(|it| count(&both, it)), [1, 2, 1]);
}

#[test]
fn one_document_in_two_contexts_has_two_keys() {
    let file = |stage: &str| {
        let context = json!({"applicationDomain": "urn:x:domain", "lifeCycleStage": stage});
        let files = json!({"block": "DigitalFile"});
        let document =
            json!({"template": "OASIS:Document", "ids": "D", "viewDefinitionContext": context, "files": files});
        build(&[
            json!({"template": "OASIS:Certification", "ids": stage, "certifiedItems": with(document, json!({"port": "version"}))}),
        ])
    };
    let both = build(&["urn:x:design", "urn:x:support"].map(|it| extract(&file(it)).0).concat());
    assert_eq!(["Document", "DigitalDocumentDefinition"].map(|it| count(&both, it)), [1, 2]);
}

#[test]
fn an_extract_given_twice_has_once_what_it_gives_a_key() {
    let base = std::fs::read_to_string(plcs_tests::case("partner/base.xml")).unwrap();
    let domain = r#"<ApplicationDomain><Definition uidRef="_12"/></ApplicationDomain></DataContainer>"#;
    let records = extract(&edit(&base, "</DataContainer>", domain)).0;
    let twice = build(&[&records[..], &records].concat());
    let counts = ["ProductAsIndividualView", "ViewDefinitionContext", "NumericalValue"].map(|it| count(&twice, it));
    assert_eq!(counts, [2, 1, 4]);
    assert_eq!(count(&build(&[records, extract(&base).0].concat()), "ProductAsIndividual"), 2);
}

#[test]
fn an_asset_has_one_key_in_every_file() {
    let key = |value: f64| {
        let records = extract(&build(&[with(reading(asset("1")), json!({"propertyValue": value}))])).0;
        records[0]["key"].as_str().unwrap().to_owned()
    };
    assert_eq!(key(1.0), key(2.0));
}
