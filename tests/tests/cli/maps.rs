//! Tables whose headers are their own, read through a map.

use plcs_tests::graph::assert_same_graph;
use plcs_tests::{Run, plcs, sample_text};
use serde_json::{Value, json};

use crate::{build_case, gives, writes};

const QUIETLY: &str = "--timezone UTC --ignore-column Signed";

/// The sample logbook with one text replaced, under the sample map.
#[track_caller]
fn logbook(old: &str, new: &str) -> Run {
    let table = sample_text("logbook.csv");
    assert!(table.contains(old));
    plcs!().write("in.csv", table.replace(old, new)).run(&format!("build in.csv --map logbook.map.json {QUIETLY}"))
}

fn mapped(table: &str, map: &Value) -> Run {
    plcs!().write("in.csv", table).write("map.json", map.to_string()).run("build in.csv --map map.json")
}

#[track_caller]
fn gives_records(run: Run, records: &Value) {
    assert_same_graph(&plcs!().pipe("build -", records.to_string()).exits(0).stdout, &run.exits(0).stdout);
}

fn column(header: &str) -> Value {
    json!({"$column": header})
}

#[test]
fn the_sample() {
    let run = gives(plcs!().run("build logbook.csv --map logbook.map.json"), "logbook.xml");
    run.shows(0, 2).says("the map leaves out \"Signed\"").says("[time-zone]");
    gives(plcs!().run(&format!("build logbook.csv --map logbook.map.json --strict {QUIETLY}")), "logbook.xml");
}

#[test]
fn the_table_keeps_its_habits() {
    let german = sample_text("logbook.csv").replace(',', ";").replace('.', ",").replace("S/N;", "s/n ;");
    let german = german.replace("2024-03-05", "05.03.2024").replace("2024-03-19", "19.03.2024");
    gives(plcs!().pipe(&format!("build - --map logbook.map.json {QUIETLY}"), german), "logbook.xml").shows(0, 0);
}

#[test]
fn a_fault_names_the_tables_own_cell_once() {
    logbook(",40,", ",forty,").exits(1).shows(1, 0).says("in.csv, row 5, column F: error: Starts");
    logbook("00418", "").exits(1).shows(1, 0).says("row 5, column C").says("`serialNumber` is missing");
    logbook("2024-03-05 14:30", "30/02/2024").exits(1).shows(1, 0).says("row 3, column D");
}

#[test]
fn a_column_that_is_lacking_or_doubled_is_one_error() {
    logbook("Hours (TSN)", "Hours").exits(1).shows(1, 0).says("\"Hours (TSN)\", which the table lacks");
    logbook("S/N", "Serial").exits(1).shows(1, 0).says("which the table lacks; it has");
    logbook("Signed", "Starts").exits(1).shows(1, 0).says("row 2, column G").says("has two");
}

#[test]
fn a_value_whose_records_are_all_skipped_is_named() {
    logbook("1526.25", "").exits(0).shows(0, 1).says("row 4, column D").says("[unused-value]");
    logbook("Z0001,TF-900-A,00418", ",,").exits(1).says("row 5").says("`associatedWith` is missing");
}

#[test]
fn keys_are_local_to_their_row_and_others_reach_other_inputs() {
    let sandbox = plcs!();
    sandbox.write("april.csv", sample_text("logbook.csv").replace("2024-03", "2024-04").replace("0041", "0051"));
    writes(sandbox.run("build logbook.csv april.csv --map logbook.map.json"), "00518").says("Built 16 records");

    let map = json!({"template": "OASIS:Certification", "ids": column("No"), "certifiedItems": {"ref": "engine"}});
    sandbox.write("in.csv", "No\nC-1").write("map.json", map.to_string());
    let engine = r#"{"template": "OASIS:Part", "key": "engine", "ids": "P"}"#;
    writes(sandbox.pipe("build in.csv - --map map.json", engine), "<CertificationAssignment");
}

#[test]
fn what_empty_cells_would_give_is_absent() {
    let id = |text: Value| json!({"id": text, "role": "plcs-rdl:NCAGE_code"});
    let map = json!({"template": "OASIS:Organization", "contextualIds": [id(column("Old")), id(column("New"))]});
    let records = json!([
        {"template": "OASIS:Organization", "contextualIds": [id("A".into()), id("B".into())]},
        {"template": "OASIS:Organization", "contextualIds": [id("C".into())]},
    ]);
    gives_records(mapped("Old,New\nA,B\n,C", &map), &records);
    mapped("Old,New\n,\u{1}", &map).exits(1).shows(1, 0).says("row 2, column B");
}

#[test]
fn a_fault_of_the_map_is_reported_once_in_the_map() {
    let refused = |old: &str, new: &str, text: &str| {
        let map = sample_text("logbook.map.json").replacen(old, new, 1);
        let run = plcs!().write("map.json", map).run("build logbook.csv --map map.json");
        run.exits(1).shows(1, 0).says("map.json:").says(text);
    };
    refused("serialNumber", "serialNumbr", "did you mean `serialNumber`");
    refused("\"CAGE\" }", "\"CAGE\", \"else\": 1 }", "stands alone");
    refused("\"Exemplar:SerialisedAsset\"", "{\"$column\": \"P/N\"}", "names its templates");
    refused("plcs-rdl:hour", "hours", "did you mean plcs-rdl:hour?");
    plcs!().run("build logbook.csv --map fleet.json").exits(1).says("names no column");
    plcs!().run("build fleet.json --map logbook.map.json").exits(2).says("--map is for tables");
    plcs!().run("build logbook.csv --map logbook.map.json -o logbook.map.json").exits(2).says("is an input");
}

#[test]
fn unknown_columns_point_to_maps() {
    for flags in ["", "--template Exemplar:MeasuredProperty"] {
        plcs!().run(&format!("build logbook.csv {flags}")).exits(1).says("--map");
    }
}

#[test]
fn a_first_map_has_what_the_headers_tell() {
    let sandbox = plcs!();
    let run = sandbox.run("map logbook.csv -t Exemplar:MeasuredProperty -o first.json").exits(0);
    run.says("no header is like propertyName").says("does not yet use \"Hours (TSN)\", \"Starts\", \"Signed\"");
    let mut map: Value = serde_json::from_str(&sandbox.read("first.json")).unwrap();
    let asset = json!({"supplierCode": column("CAGE"), "partNumber": column("P/N"), "serialNumber": column("S/N")});
    assert_eq!((&map[0]["associatedWith"], &map[0]["dateTimeRecorded"]), (&asset, &column("Date")));
    sandbox.run("build logbook.csv --map first.json").exits(1).says("the column \"?\", so it is unfinished");

    for (name, term) in [("propertyName", "Flying hours"), ("propertyUnit", "hour"), ("valueType", "Meter reading")] {
        map[0][name] = term.into();
    }
    map[0]["propertyValue"] = column("Hours (TSN)");
    writes(mapped(&sample_text("logbook.csv"), &map), ">1526.25<");
}

#[test]
fn a_ref_that_is_nearly_a_key_is_named() {
    let map = sample_text("logbook.map.json").replace(r#""ref": "engine""#, r#""ref": "engin""#);
    let run = plcs!().write("map.json", map).run(&format!("build logbook.csv --map map.json {QUIETLY}"));
    run.exits(1).says("map.json: warning: \"engin\" is no key of the map").says("did you mean \"engine\"?");
}

#[test]
fn a_mark_for_no_value_is_empty_once_it_is_named() {
    logbook("1526.25,,", "1526.25,N/A,").exits(1).shows(1, 0).says("row 4, column F").says("--empty \"N/A\"");
    logbook("2024-03-05 14:30", "-").exits(1).shows(1, 0).says("expected a date").says("--empty \"-\"");

    let table = sample_text("logbook.csv").replace("1526.25,,", "1526.25, n/a ,") + "-,-,-,-,-,-,-\n";
    let command = format!("build - --map logbook.map.json {QUIETLY} --empty N/A --empty -");
    gives(plcs!().pipe(&command, &table), "logbook.xml").shows(0, 0);
    plcs!().pipe(&command, table.replace("00418", "N/A")).exits(1).says("`serialNumber` is missing");

    for name in ["no-value.xlsx", "no-value.ods"] {
        let flags = format!("--map logbook.map.json {QUIETLY}");
        build_case(name, &flags).exits(1).says("#N/A");
        gives(build_case(name, &format!("{flags} --empty #N/A")), "logbook.xml").shows(0, 0);
    }
}
