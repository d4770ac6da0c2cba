//! `plcs describe --format json-schema`, under a real validator and beside `plcs build`.

use jsonschema::Validator;
use plcs_templates::{Registry, Template, describe};
use plcs_tests::{plcs, sample_text};
use serde_json::{Value, json};

use crate::oddities::Oddities;
use crate::{output, template_names, terms};

fn schema(template: &str) -> Value {
    serde_json::from_str(&output(&format!("describe {template} --format json-schema"))).unwrap()
}

fn validator(schema: &Value) -> Validator {
    jsonschema::draft7::new(schema).unwrap()
}

/// Asserts that the schema and `build` give these verdicts on a record with one property changed.
fn assert_verdicts(record: &Value, good: Value, bad: Value) {
    let validator = validator(&schema(record["template"].as_str().unwrap()));
    let sandbox = plcs!();
    for (changes, expected) in [(good, true), (bad, false)] {
        for change in changes.as_array().unwrap() {
            let mut record = record.clone();
            record.as_object_mut().unwrap().extend(change.as_object().unwrap().clone());
            assert_eq!(validator.is_valid(&record), expected, "the schema, on {change}");
            let run = sandbox.write("record.json", record.to_string()).run("build fleet.json record.json");
            assert_eq!(run.status, i32::from(!expected), "build, on {change}:\n{}", run.stderr);
        }
    }
}

#[test]
fn schemas_have_no_dangling_reference() {
    // The schema of a template that takes any block holds those of all others.
    for name in template_names().into_iter().step_by(12) {
        let text = output(&format!("describe {name} --format json-schema"));
        let schema: Value = serde_json::from_str(&text).unwrap();
        for rest in text.split("\"#/definitions/").skip(1) {
            let target = &rest[..rest.find('"').unwrap()];
            assert!(schema["definitions"].get(target).is_some(), "{target} in {name}");
        }
    }
}

#[test]
fn the_sample_records_are_valid_alone_and_as_a_file() {
    let fleet: Vec<Value> = serde_json::from_str(&sample_text("fleet.json")).unwrap();
    let names: std::collections::BTreeSet<_> = fleet.iter().map(|it| it["template"].as_str().unwrap()).collect();
    assert_eq!(names.len(), 6);
    for name in names {
        let validator = validator(&schema(name));
        let (own, others): (Vec<_>, Vec<_>) = fleet.iter().partition(|record| record["template"] == name);
        own.iter().for_each(|record| validator.validate(record).unwrap());
        validator.validate(&json!(own)).unwrap();
        assert!(!validator.is_valid(&json!([own[0], others[0]])));
    }
}

#[test]
fn values_and_counts_agree_with_build() {
    let reading = json!({
        "template": "Exemplar:MeasuredProperty",
        "associatedWith": { "ref": "left-engine" },
        "propertyName": "exemplar:Flying_hours",
        "propertyUnit": "plcs-rdl:hour",
        "valueType": "exemplar:Cumulative_reading",
        "dateTimeRecorded": "2024-03-05T14:30:00Z",
        "propertyValue": 1.5,
    });
    let good = json!([
        { "$schema": "reading.schema.json", "key": "reading" },
        { "propertyValue": [2] }, { "valueIncrement": null }, { "valueIncrement": [] }, { "valueIncrement": [null] },
        { "dateTimeRecorded": "2024-03-05" }, { "dateTimeRecorded": "2024-03-05T14:30:00.25+01:00" },
        { "propertyUnit": "https://example.com/rdl#furlong" }, { "propertyUnit": "plcs-rdl:furlong" },
        { "associatedWith": { "supplierCode": "Z9", "partNumber": "P", "serialNumber": { "id": "1" } } },
    ]);
    let bad = json!([
        { "propertyValue": null }, { "propertyValue": [] }, { "propertyValue": [null] }, { "propertyValue": [1, 2] },
        { "propertyValue": "high" }, { "propertyValue": [[1]] }, { "propertyVaule": 1 }, { "port": "propertyValue" },
        { "key": 7 }, { "template": null },
        { "dateTimeRecorded": "yesterday" }, { "dateTimeRecorded": "2024-13-01" }, { "propertyUnit": "hour" },
        { "associatedWith": "left-engine" }, { "associatedWith": { "ref": "left-engine", "NSN": "1" } },
        { "associatedWith": { "supplierCode": "Z9", "partNumber": "P" } },
        { "associatedWith": { "supplierCode": "Z9", "partNumber": "P", "serialNumber": 417 } },
        { "associatedWith": { "supplierCode": "Z9", "partNumber": "P", "serialNumber": "1", "key": "inline" } },
        { "associatedWith": { "supplierCode": "Z9", "partNumber": "P", "serialNumber": "1", "port": "par" } },
    ]);
    assert_verdicts(&reading, good, bad);
}

#[test]
fn inline_records_and_blocks_agree_with_build() {
    let asset = |port: &str| {
        json!({
            "template": "Exemplar:SerialisedAsset", "supplierCode": "Z9", "partNumber": "P", "serialNumber": "1",
            "port": port,
        })
    };
    let good = json!([
        { "names": { "text": "Release", "lang": "en" } }, { "names": [{ "name": { "text": "Release" } }, "Other"] },
        { "descriptions": [{ "text": "a", "lang": "en" }, { "text": { "text": "b", "lang": "en" } }, { "text": "c" }] },
        { "status": "plcs-rdl:Serviceable" },
        { "certifiedItems": [asset("part"), { "ref": "left-engine", "port": "part" }] },
        { "certifiedItems": { "template": "OASIS:Part", "ids": "P-2" } },
        { "documents": { "ids": "D-1", "files": { "block": "DigitalFile" } } },
        { "documents": { "ids": "D-1", "hardcopies": {} } },
        { "documents": { "ids": "D-1", "files": { "id": { "template": "OASIS:Identification", "id": "F-1" } } } },
    ]);
    let bad = json!([
        { "ids": [] }, { "ids": { "role": "plcs-rdl:Certification_identification_code" } },
        { "names": { "lang": "en" } }, { "names": { "text": "Release", "language": "en" } },
        { "certifiedItems": asset("wheel") }, { "certifiedItems": { "ids": "P-2" } },
        { "certifiedItems": { "template": "OASIS:Prat", "ids": "P-2" } },
        { "certifiedItems": { "template": "OASIS:Part" } }, { "certifiedItems": "left-engine" },
        { "certifyingOrganization": { "template": "OASIS:Part", "ids": "P-2" } },
        { "documents": { "ids": "D-1", "files": { "block": "Address" } } },
        { "documents": { "ids": "D-1", "files": { "block": "DigitalFile", "colour": "red" } } },
    ]);
    assert_verdicts(&json!({ "template": "OASIS:Certification", "ids": "C-1" }), good, bad);
}

#[test]
fn known_terms_are_offered() {
    let asset = &schema("Exemplar:SerialisedAsset")["definitions"]["Exemplar:SerialisedAsset"]["properties"];
    let role = &asset["assetRole"]["else"]["else"];
    assert_eq!(role["examples"], json!(["exemplar:Lifed_asset"]));
    assert_eq!(role["properties"]["class"]["examples"], json!(["exemplar:Lifed_asset"]));
}

#[test]
fn a_users_template_may_refer_to_itself() {
    let schema = describe::json_schema(Oddities::definition(), &Registry::standard().with::<Oddities>(), &terms());
    let schema = serde_json::from_str(&schema).unwrap();
    jsonschema::draft7::meta::validate(&schema).unwrap();
    let validator = validator(&schema);
    let after = |previous| json!({ "template": "Test:Oddities", "pair": ["a", "b"], "previous": previous });
    validator.validate(&after(json!({ "pair": ["a", "b", "c"], "größe": 3 }))).unwrap();
    for previous in [
        json!({ "pair": "a" }),
        json!({ "pair": ["a"] }),
        json!({ "pair": ["a", "b", "c", "d"] }),
        json!({ "pair": ["a", "b"], "größe": 0.5 }),
    ] {
        assert!(!validator.is_valid(&after(previous.clone())), "{previous}");
    }
}
