//! What `check` and `extract` say of a file that is nearly right.

use plcs_tests::graph::assert_same_graph;
use plcs_tests::{Sandbox, case};
use serde_json::{Value, json};

use crate::disguise::disguised;
use crate::support::{
    assert_survives_extraction, asset, build, check, edit, extract, findings, plcs, reading, try_build, with,
};

fn partner(name: &str) -> String {
    std::fs::read_to_string(case(&format!("partner/{name}.xml"))).unwrap()
}

fn records(name: &str) -> Vec<Value> {
    serde_json::from_str(&std::fs::read_to_string(case(&format!("records/{name}.json"))).unwrap()).unwrap()
}

fn of_rule(xml: &str, rule: &str) -> Vec<Value> {
    check(xml)["findings"].as_array().unwrap().iter().filter(|it| it["rule"] == rule).cloned().collect()
}

fn rows(xml: &str, template: &str) -> Vec<Value> {
    serde_json::from_str(&plcs().pipe(&format!("extract - --template {template}"), xml).exits(0).stdout).unwrap()
}

#[test]
fn each_flaw_is_one_near_miss_at_its_cause() {
    let (reading, event, asset) = ("Exemplar:MeasuredProperty", "Exemplar:ReportableEvent", "Exemplar:SerialisedAsset");
    for (name, template, property, uid, words) in [
        (
            "reading-no-date",
            reading,
            "dateTimeRecorded",
            "_55",
            "of the class plcs-rdl:Date_actual_observation, and this NumericalValue has none",
        ),
        (
            "reading-date-other-class",
            reading,
            "dateTimeRecorded",
            "_57",
            "this one is plcs-rdl:Date_actual_occurrence; correct it, or give the partner's wiring a template",
        ),
        (
            "iri-observation",
            reading,
            "dateTimeRecorded",
            "_57",
            "rdl#Date_observed; if both mean the same, see --term-map",
        ),
        ("reading-string", reading, "propertyValue", "_55", "needs a NumericalValue, and this is a StringValue"),
        ("increment-reversed", reading, "valueIncrement", "_60", "the other way round"),
        ("event-no-contract", event, "contract", "_1", "needs a ContractAssignment"),
        ("event-item-unclassified", event, "affectedItem", "_71", "this one has no class"),
        ("cert-end-unclassified", "OASIS:Certification", "certificationEndDate", "_19", "this one has no class"),
        ("cert-no-id", "OASIS:Certification", "ids", "_13", "this Certification has none"),
        (
            "serial-no-context",
            asset,
            "serialNumber",
            "_50",
            "has no context, so 1 Exemplar:MeasuredProperty and 1 Exemplar:ReportableEvent cannot use it",
        ),
        ("no-design-link", asset, "partNumber", "_49", "needs a ProductDesignToIndividual"),
    ] {
        let file = partner(name);
        let [found] = &of_rule(&file, "near-miss")[..] else { panic!("{name}: {:#}", check(&file)) };
        assert_eq!([&found["template"], &found["property"], &found["uid"]], [template, property, uid], "{name}");
        let line = file.lines().nth(found["line"].as_u64().unwrap() as usize - 1).unwrap();
        assert!(
            line.contains(&format!("uid=\"{uid}\"")) && found["message"].as_str().unwrap().contains(words),
            "{found:#}"
        );
        plcs().pipe(&format!("extract - --strict --template {template}"), &file).exits(1).says("[near-miss]");
    }
}

#[test]
fn a_table_is_warned_only_of_what_touches_its_rows() {
    let strict =
        |name: &str, template: &str| plcs().pipe(&format!("extract - --strict -t {template}"), partner(name)).status;
    assert_eq!(strict("cert-no-id", "Exemplar:MeasuredProperty"), 0);
    assert_eq!(strict("reading-no-date", "Exemplar:SerialisedAsset"), 0);
    assert_eq!(strict("serial-no-context", "Exemplar:MeasuredProperty"), 1);
    assert_eq!(strict("asset-two-serials", "Exemplar:MeasuredProperty"), 1);
    assert_eq!(strict("part-no-version", "Exemplar:SerialisedAsset"), 1);
    assert_eq!(strict("supplier-id-other-class", "Exemplar:ReportableEvent"), 1);
    assert_eq!(strict("assembly-child-no-id", "OASIS:PartAssembly"), 1);
    assert_eq!(strict("fleet-no-class", "OASIS:FleetItem"), 1);
}

#[test]
fn an_ambiguity_names_each_candidate_and_the_order_of_the_file_does_not_settle_it() {
    for (name, property, uids) in
        [("reading-two-dates", "dateTimeRecorded", ["_57", "n1"]), ("asset-two-serials", "serialNumber", ["_50", "n1"])]
    {
        let file = partner(name);
        let [found] = &of_rule(&file, "ambiguous")[..] else { panic!("{name}") };
        let mut candidates: Vec<_> =
            found["candidates"].as_array().unwrap().iter().map(|it| it["uid"].as_str().unwrap()).collect();
        candidates.sort_unstable();
        assert_eq!((&found["property"], &candidates[..]), (&json!(property), &uids[..]));
        let expected = rows(&file, "Exemplar:MeasuredProperty");
        (0..6).for_each(|seed| assert_eq!(rows(&disguised(&file, seed), "Exemplar:MeasuredProperty"), expected));
    }
}

#[test]
fn what_a_template_does_not_speak_of_stops_nothing() {
    let base = partner("base");
    for name in ["part-version-id-ctx-part", "par-version-id", "asset-desc", "event-contract-desc"] {
        let file = partner(name);
        assert_eq!((findings(&file), &check(&file)["templates"]), (vec![], &check(&base)["templates"]), "{name}");
        for template in ["Exemplar:MeasuredProperty", "Exemplar:ReportableEvent", "Exemplar:SerialisedAsset"] {
            assert_eq!(rows(&file, template), rows(&base, template), "{name}");
            let count = |xml: &str| extract(xml).0.iter().filter(|it| it["template"] == template).count();
            assert_eq!(count(&file), count(&base), "{name}");
        }
    }
    assert_eq!(check(&partner("asset-desc"))["unexplained"], json!({"Descriptor": 1}));
}

#[test]
fn every_partner_file_comes_back_whole_and_the_same_in_any_order() {
    for entry in std::fs::read_dir(case("partner")).unwrap() {
        let file = std::fs::read_to_string(entry.unwrap().path()).unwrap();
        assert_eq!(assert_survives_extraction(&file), extract(&disguised(&file, 1)).0);
    }
}

#[test]
fn two_readings_may_share_an_assignment() {
    let file = partner("two-readings-one-assignment");
    assert_eq!((findings(&file).len(), rows(&file, "Exemplar:MeasuredProperty").len()), (0, 2));
    assert_eq!(extract(&file).0.iter().filter(|it| it["template"] == "Exemplar:MeasuredProperty").count(), 2);
}

#[test]
fn odd_numbers_and_terms_outside_a_closed_list_warn() {
    assert_eq!(findings(&partner("reading-nan")), ["warning not-finite"]);
    assert_eq!(findings(&partner("event-wrong-type")), ["warning RDL constraint 1", "warning unknown-term"]);
}

#[test]
fn a_search_goes_through_an_objects_own_list_and_says_where_it_gives_up_on_a_shared_one() {
    let report = check(&partner("many-contracts"));
    assert_eq!((&report["templates"]["Exemplar:ReportableEvent"], &report["warnings"]), (&json!(1), &json!(1)));
    // Only the contract with no id is remarked on. The event is not nearly another kind of activity for having it.
    assert_eq!(report["findings"][0]["template"], "OASIS:Contract");

    let file = build(&Vec::from_iter((0..300).map(|n| with(asset(&n.to_string()), json!({"NSN": n.to_string()})))));
    let [limit] = &of_rule(&file, "limit")[..] else { panic!("{:#}", check(&file)) };
    assert_eq!(limit["repeats"].as_array().unwrap().len(), 299);
    assert_survives_extraction(&file);
}

#[test]
fn equal_causes_at_many_places_are_one_finding() {
    let readings = (0..9).map(|n| with(reading(asset("1")), json!({"propertyValue": n})));
    let file = build(&Vec::from_iter(readings)).replace("#Date_actual_observation", "#Date_actual_occurrence");
    let [found] = &of_rule(&file, "near-miss")[..] else { panic!() };
    assert_eq!(found["repeats"].as_array().unwrap().len(), 8);
    assert!(found["message"].as_str().unwrap().contains(" and 5 more; "), "{found}");
}

#[test]
fn an_extra_date_and_a_plain_individual_are_no_near_miss() {
    let date = r#"<DateTimeAssignment><AssignedDate>2020-01-01T00:00:00Z</AssignedDate></DateTimeAssignment>"#;
    let report = check(&edit(&partner("base"), "</Certification>", &format!("{date}</Certification>")));
    assert_eq!((&report["warnings"], &report["unexplained"]), (&json!(0), &json!({"DateTimeAssignment": 1})));
    assert_eq!(
        findings(&build(&[
            json!({"template": "OASIS:RealizedPart", "ids": {"id": "1", "role": "plcs-rdl:Serial_identification_code"}})
        ])),
        [""; 0]
    );
}

#[test]
fn a_link_to_a_whole_names_no_version() {
    let file = build(&records("cert-doc-version"));
    assert_eq!(rows(&file, "OASIS:Certification")[0]["documents"], json!([{"ids": ["D"]}]));
    let extracted = assert_survives_extraction(&file);
    let key = &extracted.iter().find(|it| it["template"] == "OASIS:Certification").unwrap()["documents"][0]["ref"];
    assert_eq!(extracted.iter().find(|it| it["key"] == *key).unwrap().get("versionId"), None);

    let part = |version: &str| json!({"template": "OASIS:Part", "ids": "P", "versionId": version});
    let file = build(&[part("A"), json!({"template": "OASIS:RealizedPart", "ids": "1", "part": part("B")})]);
    assert_eq!(rows(&file, "OASIS:RealizedPart")[0]["part"], json!({"ids": ["P"]}));
    assert_survives_extraction(&file);
}

#[test]
fn build_warns_of_what_will_be_ambiguous_and_no_candidate_is_passed_off_as_the_value() {
    for (name, template, property) in [
        ("nsn-two-on-design", "Exemplar:SerialisedAsset", "NSN"),
        ("cert-status-moved", "OASIS:Certification", "status"),
    ] {
        let file = try_build(&records(name)).exits(0).says("[ambiguous]").says("(see in.jsonl:").stdout;
        assert_eq!(of_rule(&file, "ambiguous")[0]["property"], property);
        assert!(
            rows(&file, template).iter().chain(&assert_survives_extraction(&file)).all(|it| it.get(property).is_none())
        );
    }
}

#[test]
fn the_part_number_is_the_one_that_the_serial_number_is_under() {
    let file = try_build(&records("asset-part-2suppliers")).exits(0).shows(0, 0).stdout;
    let assets = rows(&file, "Exemplar:SerialisedAsset");
    let names = assets
        .iter()
        .map(|it| ["supplierCode", "partNumber", "serialNumber"].map(|name| it[name].as_str().unwrap()).join("/"));
    assert_eq!(Vec::from_iter(names), ["Z1/P/1", "Z2/ALT/2"]);
    assert_survives_extraction(&file);
}

#[test]
fn our_own_output_is_extracted_with_no_warning() {
    for name in ["assembly-quantity", "desc-named"] {
        let file = build(&records(name));
        let extracted = plcs().pipe("extract - --strict", &file).exits(0).stdout;
        assert_same_graph(&file, &plcs().pipe("build -", &extracted).exits(0).stdout);
        assert!(!extracted.contains("\"block\""), "{extracted}");
    }
}

#[test]
fn a_template_of_ones_own_has_near_misses_and_is_not_said_twice() {
    let plcs = Sandbox::new(env!("CARGO_BIN_EXE_plcs-approvals")).also_without("all");
    let records = json!([
        {"template": "OASIS:Part", "key": "p", "ids": ["P-1"]},
        {"template": "OASIS:Certification", "ids": ["C"], "certifiedItems": [{"ref": "p"}, {"ref": "p", "port": "version"}]},
    ]);
    let file = plcs.pipe("build -", records.to_string()).exits(0).stdout;
    let extracted = plcs.pipe("extract - --strict --format jsonl", &file).exits(0).stdout;
    assert_eq!(extracted.lines().count(), 2, "{extracted}");
    assert_same_graph(&file, &plcs.pipe("build -", extracted).exits(0).stdout);

    let plcs = Sandbox::new(env!("CARGO_BIN_EXE_plcs-inspection"));
    let file = plcs.read("inspection.xml").replace("#Date_actual_", "#Date_planned_");
    plcs.pipe("check -", file).says("nearly an Acme:Inspection");
}

#[test]
fn a_supplier_may_have_other_ids_beside_its_code() {
    for other in ["A", "ZZ"] {
        let ids = [json!({"id": "Z0001", "role": "plcs-rdl:NCAGE_code"}), json!(other)];
        let file = build(&[json!({"template": "OASIS:Organization", "contextualIds": ids}), reading(asset("1"))]);
        assert_eq!(
            (findings(&file), rows(&file, "Exemplar:MeasuredProperty").len()),
            (vec!["warning LifedAsset".to_owned()], 1)
        );
        assert_eq!(assert_survives_extraction(&file).len(), 3);
    }
}

/// The partner's sound file with some texts replaced.
fn base_with(changes: &[(&str, &str)]) -> String {
    changes.iter().fold(partner("base"), |file, (old, new)| edit(&file, old, new))
}

/// A file without the element that has a uid, and that element.
fn cut(xml: &str, uid: &str) -> (String, String) {
    let document = roxmltree::Document::parse(xml).unwrap();
    let range = document.descendants().find(|it| it.attribute("uid") == Some(uid)).unwrap().range();
    ([&xml[..range.start], &xml[range.end..]].concat(), xml[range].into())
}

#[track_caller]
fn assert_one_near_miss(xml: &str, uid: &str, words: &str) {
    let [found] = &of_rule(xml, "near-miss")[..] else { panic!("{:#}", check(xml)) };
    assert!(found["uid"] == uid && found["message"].as_str().unwrap().contains(words), "{found:#}");
}

#[test]
fn an_optional_part_on_the_wrong_object_is_a_near_miss_if_an_instance_lacks_it() {
    let (without, end_date) = cut(&partner("base"), "_19");
    let moved = edit(&without, "</ActivityAssignment>", &format!("{end_date}</ActivityAssignment>"));
    let words = "`certificationEndDate` needs a DateTimeAssignment of the class plcs-rdl:Date_actual_end on its \
                 Certification, and this one is on an ActivityAssignment; move it there";
    assert_one_near_miss(&moved, "_19", words);
    assert_eq!(check(&moved)["unexplained"], json!({}));
    plcs().pipe("extract - --strict -t OASIS:Certification", &moved).exits(1).says(words);
    plcs().pipe("extract - --strict -t Exemplar:SerialisedAsset", &moved).exits(0);
    plcs().pipe("extract - --strict -t OASIS:Contract", &moved).exits(1);

    // The object has a date already, or nothing lacks an end date.
    let certificate =
        json!({"template": "OASIS:Certification", "ids": "C", "certificationEndDate": "2024-12-31T00:00:00Z"});
    let individual = json!({"template": "OASIS:RealizedPart", "key": "a", "ids": "A"});
    let date = json!({
        "block": "DateTimeAssignment", "assignedTo": {"ref": "a"},
        "assignedDate": "2024-12-31T00:00:00Z", "classifiedAs": {"classRef": "plcs-rdl:Date_actual_end"},
    });
    let beside = edit(&without, "</ActivityActual>", &format!("{end_date}</ActivityActual>"));
    for file in [beside, build(&[certificate, individual, date])] {
        let report = check(&file);
        assert_eq!((&report["warnings"], &report["unexplained"]["DateTimeAssignment"]), (&json!(0), &json!(1)));
    }
}

#[test]
fn the_tables_of_our_own_output_have_no_warning() {
    let plcs = plcs_tests::plcs!();
    plcs.run("build overhaul.json -o overhaul.xml").exits(0);
    for template in
        ["Exemplar:MeasuredProperty", "OASIS:ActualMissionItem", "OASIS:DirectedActivity", "OASIS:PartAssembly"]
    {
        plcs.run(&format!("extract overhaul.xml --strict -t {template}")).exits(0);
    }
}

#[test]
fn a_table_names_a_plainer_instance_that_is_nearly_a_row() {
    let table = |xml: &str| plcs().pipe("extract - --strict -t Exemplar:SerialisedAsset", xml);
    let unused = cut(&partner("base"), "_71").0;
    let no_context = edit(&unused, r#"id="00418" idContextRef="_45""#, r#"id="00418""#);
    for (file, words) in [
        (&no_context, "uid _68: nearly an Exemplar:SerialisedAsset: `serialNumber` has no context"),
        (&cut(&unused, "_74").0, "uid _67: nearly an Exemplar:SerialisedAsset: `partNumber` needs a ProductDesignTo"),
    ] {
        assert_eq!(findings(file), [""; 0]);
        table(file).exits(1).shows(1, 0).says(words);
    }
    // An individual with no serial number is another kind of thing.
    let other = json!({"template": "OASIS:RealizedPart", "ids": "batch", "part": {"ids": "Q"}});
    table(&build(&[asset("1"), other])).exits(0);
    // A member of a baseline is not nearly one of a fleet.
    let baseline = json!({"block": "Classification", "classRef": "plcs-rdl:Baseline"});
    let collection = json!({"template": "OASIS:Collection", "key": "c", "ids": "C", "members": asset("1")});
    let classed = json!({"block": "Collection", "$extends": {"ref": "c"}, "classifiedAs": baseline});
    plcs().pipe("extract - --strict -t OASIS:FleetItem", build(&[collection, classed])).exits(0);
    // A cause that costs a reading is still said once.
    table(&partner("serial-no-context")).exits(1).shows(1, 0);
}

#[test]
fn a_description_that_is_classed_as_a_name_is_not_passed_off_as_the_name() {
    for [name, description] in [["A", "B"], ["B", "A"]] {
        let description = json!({"text": description, "classifiedAs": "plcs-rdl:Name"});
        let state = json!({"template": "OASIS:StateAssessment", "definition": "plcs-rdl:Serviceable"});
        let record = with(state.clone(), json!({"name": name, "description": description}));
        let file = try_build(&[record]).exits(0).says("[ambiguous]").stdout;
        let [found] = &of_rule(&file, "ambiguous")[..] else { panic!("{:#}", check(&file)) };
        assert_eq!((&found["property"], found["candidates"].as_array().unwrap().len()), (&json!("name"), 2));
        assert_eq!(rows(&file, "OASIS:StateAssessment"), [state]);
        assert_survives_extraction(&file);
    }
}

#[test]
fn a_near_miss_gives_the_cause_and_not_what_follows_from_it() {
    let ncage = "`supplierCode` needs an Organization with an Identifier in the role plcs-rdl:NCAGE_code, and this one";
    let own_assignment = "</AssignedPropertyValues></PropertyValueAssignment><PropertyValueAssignment>\
                          <AssignedPropertyValues><PropertyValue uid=\"_59\"";
    let context = |stage: &str| {
        format!(
            r#"<ViewDefinitionContext uid="n1"><ApplicationDomain uidRef="_11"/><LifeCycleStage uidRef="{stage}"/>
            </ViewDefinitionContext></DataContainer>"#
        )
    };
    let stage = r#"<LifeCycleStage uid="n2"><Definition uidRef="n3"/></LifeCycleStage>
        <ExternalOwlObject uid="n3"><Individual>urn:x:design</Individual></ExternalOwlObject>"#;
    let view = "<InitialContext uidRef=\"_48\"/>\n              <Prop";
    let in_other_context = (view, r#"<InitialContext uidRef="n1"/><Prop"#);
    for (changes, uid, words) in [
        (
            &[("#NCAGE_code", "#Organization_identification_code")][..],
            "_42",
            &*format!("{ncage}'s is plcs-rdl:Organization_identification_code, so 1 Exemplar:MeasuredProperty"),
        ),
        (&[(r#"idRoleRef="_26""#, r#"idRoleRef="_23""#)], "_42", &format!("{ncage} has no such role")),
        (
            &[(r#"<PropertyValue uid="_59""#, own_assignment)],
            "_59",
            "`valueIncrement` needs a NumericalValue in its PropertyValueAssignment, and this one is in another; move",
        ),
        (
            &[("</DataContainer>", &context("_41")), in_other_context],
            "_48",
            "to share one ViewDefinitionContext, and they have two that are equal (see lines 244 and 248)",
        ),
        (
            &[("</DataContainer>", &(stage.to_owned() + &context("n2"))), in_other_context],
            "_49",
            "whose `lifeCycleStage` is plcs-rdl:Support_stage, and this ProductAsIndividual has none such",
        ),
        (
            &[("2024-03-05T14:30:00Z", "2024-13-05T14:30:00Z")],
            "_57",
            "this DateTimeAssignment has no valid AssignedDate; correct the error",
        ),
        (&[(r#"<Unit uidRef="_40"/>"#, r#"<Unit uidRef="_400"/>"#)], "_55", "this NumericalValue has no valid Unit"),
    ] {
        assert_one_near_miss(&base_with(changes), uid, words);
    }
    let misses = of_rule(&base_with(&[(r#" idRoleRef="_26""#, "")]), "near-miss");
    assert!(misses.iter().all(|it| it["uid"] == "_42" || it["uid"] == "_43"), "{misses:#?}");
    assert!(misses.iter().any(|it| it["property"] == "supplierCode"), "{misses:#?}");
}

#[test]
fn a_wrong_role_is_named_though_something_refers_to_its_object() {
    let id = json!({"block": "Identifier", "id": "C", "idRoleRef": "plcs-rdl:Identification_code"});
    let link =
        json!({"block": "CertificationAssignment", "assignedTo": asset("1"), "assignedCertification": {"ref": "c"}});
    let state = json!({"template": "Local:AssignedState", "item": {"ref": "c"}, "state": "plcs-rdl:Serviceable"});
    let misses = of_rule(&build(&[json!({"block": "Certification", "key": "c", "id": id}), link, state]), "near-miss");
    assert_eq!(Vec::from_iter(misses.iter().map(|it| &it["template"])), ["OASIS:Certification"]);
    assert!(misses[0]["cause"].as_str().unwrap().contains("is plcs-rdl:Identification_code"), "{}", misses[0]);
}

#[test]
fn an_event_of_a_related_block_is_nearly_an_event() {
    let xml = partner("base").replace("ActivityActual", "Activity");
    assert_eq!(of_rule(&xml, "near-miss")[0]["template"], "Exemplar:ReportableEvent");
    plcs().pipe("extract - --strict --template Exemplar:ReportableEvent", &xml).exits(1);
}

#[test]
fn a_table_says_when_an_empty_property_has_its_value_close_by() {
    let engine = with(asset("1"), json!({"key": "a"}));
    let nsn = json!({"block": "Identifier", "id": "2840", "idRoleRef": "plcs-rdl:NSN_code", "owner": {"ref": "a", "port": "part"}});
    let id = json!({"id": "2840", "role": "plcs-rdl:NSN_code"});
    let stock = json!({"template": "OASIS:StockItem", "ids": id, "resourceItemSelect": {"ref": "a", "port": "par"}});
    let class =
        json!({"block": "Classification", "classRef": "exemplar:Lifed_asset", "owner": {"ref": "a", "port": "par"}});
    for (other, property) in [(nsn, "NSN"), (stock, "NSN"), (class, "assetRole")] {
        let run =
            plcs().pipe("extract - --strict --template Exemplar:SerialisedAsset", build(&[engine.clone(), other]));
        run.exits(1).says(&format!("`{property}` has no value, though"));
    }
    let elsewhere = with(asset("2"), json!({"partNumber": "Q", "NSN": "2840", "assetRole": "exemplar:Lifed_asset"}));
    plcs().pipe("extract - --strict --template Exemplar:SerialisedAsset", build(&[engine, elsewhere])).exits(0);
}
