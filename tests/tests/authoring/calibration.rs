//! From a page to a valid file. `pages/calibration.finished` is the page's import with a class and bindings added.

use plcs_templates::jobs::{Processor, Report};
use plcs_templates::{Dataset, Registry};
use plcs_tests::plcs;
use serde_json::{from_value, json};

use crate::import::{CLASS, CLASS_GAP, PAGE, import};

include!("pages/calibration.finished");

#[test]
fn the_finished_template_adds_only_a_class_and_bindings() {
    let declarations = |code: &str| code[..code.find("Bindings:").unwrap()].to_owned();
    let imported = declarations(&import(PAGE)).replace(CLASS_GAP, CLASS);
    assert_eq!(imported, declarations(include_str!("pages/calibration.finished")));
}

fn wrench(serial: &str) -> serde_json::Value {
    json!({ "supplierCode": "Z0001", "partNumber": "TW-40", "serialNumber": serial })
}

#[test]
fn it_builds_a_valid_file_and_is_found_there() {
    let record = json!({
        "instruments": [wrench("1"), wrench("2")],
        "laboratory": "LAB-1",
        "ids": "CAL-7",
        "calibratedOn": "2024-05-01T09:00:00Z",
    });
    let (mut data, mut xml) = (Dataset::new(), Vec::new());
    from_value::<Calibration>(record).unwrap().add_to(&mut data).unwrap();
    data.write_xml(&mut xml).unwrap();

    let processor = Processor::new(Registry::standard().with::<Calibration>()).unwrap();
    assert_eq!(processor.check("in.xml", &xml[..]).unwrap().report, Report::default());
    // To a command that lacks the template the work is nearly an activity, and its links are like nothing.
    let stranger = plcs!().pipe("check -", &xml).exits(0).shows(0, 2);
    assert_eq!(stranger.stderr.matches("nearly an OASIS:ActualActivity").count(), 2);
    let found = Calibration::find_in(&Dataset::read_xml(&xml[..]).unwrap());
    assert_eq!(found.len(), 1);
    let found = serde_json::to_value(&found[0]).unwrap();
    assert_eq!(found["calibratedOn"], "2024-05-01T09:00:00Z");
    assert_eq!(found["instruments"].as_array().unwrap().len(), 2);
}

#[test]
fn the_pages_rules_are_enforced() {
    let record = json!({
        "instruments": [wrench("1"), wrench("2")],
        "ids": { "id": "CAL-7", "role": "plcs-rdl:NSN_code" },
        "calibratedOn": "2024-05-01T09:00:00Z",
    });
    let refusal =
        |record| from_value::<Calibration>(record).unwrap().add_to(&mut Dataset::new()).unwrap_err().to_string();
    assert!(refusal(record.clone()).contains("Activity_identification_code"));
    let mut record = record;
    record["ids"] = json!("CAL-7");
    assert!(refusal(record).contains("LaboratoryForBatches"));
}
