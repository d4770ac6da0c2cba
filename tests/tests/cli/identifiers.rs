//! Identifiers that are legal, but seldom what was meant.

use plcs_tests::{Run, plcs};
use serde_json::{Value, json};

use crate::{build, build_case};

/// Builds the records, and asserts that `check` has as many warnings about the result.
#[track_caller]
fn built(records: Value) -> Run {
    let run = build("in.json", records.to_string(), "").exits(0);
    plcs!().pipe("check -", &run.stdout).exits(0).shows(0, run.stderr.matches("warning: ").count());
    run
}

fn asset(part: &str, serial: &str) -> Value {
    json!({"template": "Exemplar:SerialisedAsset", "supplierCode": "Z1", "partNumber": part, "serialNumber": serial})
}

#[test]
fn placeholders() {
    build_case("placeholder-serial.csv", "").exits(0).shows(0, 1).says("row 2, column D").says("[placeholder]");
    for text in ["n/a", "N.A.", "-", "\u{2014}", "???", "Unknown", "TBD", "not known", "XXXX", "(blank)", "NSN"] {
        built(json!([asset(text, "1")])).shows(0, 1).says("partNumber").says("[placeholder]");
    }
    built(json!([{"template": "OASIS:Part", "ids": "P", "versionId": "-"}])).shows(0, 0);
    built(Value::from_iter(["NA-1", "X", "0", "Nancy", "甲"].map(|text| asset("P", text)))).shows(0, 0);
}

#[test]
fn several_in_one() {
    build_case("multi-serial.csv", "").exits(0).shows(0, 1).says("row 2, column D").says("[several-identifiers]");
    built(json!([asset("P", "00417, 00418")])).shows(0, 1);
    built(json!([asset("Pump, fuel", "1,5")])).shows(0, 0);
}

#[test]
fn look_alikes() {
    let run = build_case("lookalike-case.csv", "").exits(0).shows(0, 2);
    run.says("row 3, column D").says("(see lookalike-case.csv, row 2, column D) [look-alike]").says("row 4, column B");
    for (one, other) in [("A 1", "A\u{A0}1"), ("A-1", "A\u{2013}1"), ("A1", "A1 "), ("A1", "a\u{200B}1"), ("É1", "é1")]
    {
        built(json!([asset("P", one), asset("P", other)])).shows(0, 1).says("[look-alike]");
    }
}

#[test]
fn one_that_lacks_a_context_or_a_role_looks_like_the_other() {
    let organization = json!({"template": "OASIS:Organization", "contextlessId": "Z1"});
    built(json!([asset("P", "1"), organization])).shows(0, 1).says("plcs-rdl:NCAGE_code").says("[look-alike]");
    built(json!([{"template": "OASIS:Part", "ids": "P"}, asset("P", "1")])).shows(0, 1).says("no context");
}

#[test]
fn what_differs_on_purpose_is_no_look_alike() {
    let organization = json!({"template": "OASIS:Organization", "contextlessId": "p"});
    let both = json!({"template": "OASIS:Document", "ids": ["D", "d"]});
    built(json!([asset("P", "1"), asset("Q", "1"), asset("P", "A-1"), asset("P", "A1"), organization, both]))
        .shows(0, 0);
}
