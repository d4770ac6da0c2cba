//! `plcs view`, as far as it can be seen without a browser. `tests/browser` has the rest.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use plcs_tests::{Sandbox, plcs};
use serde_json::{Value, json};

/// The JSON in a page.
fn data_of(page: &str) -> Value {
    let (_, rest) = page.split_once(r#"<script type="application/json" id="data">"#).unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

fn viewed(plcs: &Sandbox, xml: impl AsRef<[u8]>, status: i32) -> Value {
    plcs.write("in.xml", xml).run("view in.xml -o page.html").exits(status);
    data_of(&plcs.read("page.html"))
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn index(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

fn places(data: &Value) -> impl Iterator<Item = &Value> {
    list(&data["causes"]).iter().flat_map(|cause| list(&cause["places"]))
}

fn template_of(data: &Value, row: usize) -> &str {
    data["summary"]["tables"][index(&data["rows"][row][0])]["name"].as_str().unwrap()
}

/// The line of its excerpt that a place points at.
fn marked_line(place: &Value) -> &str {
    place[4][1][index(&place[0]) - index(&place[4][0])].as_str().unwrap()
}

fn partner_files() -> Vec<String> {
    let folder = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("cases/partner")).unwrap();
    let files: Vec<_> = folder.map(|it| fs::read_to_string(it.unwrap().path()).unwrap()).collect();
    assert!(!files.is_empty());
    files
}

/// The sample fleet, with a reference to nothing.
fn faulty(plcs: &Sandbox) -> String {
    plcs.read("fleet.xml").replace(r#"<AssignedContract uidRef="_7"/>"#, r#"<AssignedContract uidRef="nöne"/>"#)
}

#[test]
fn it_says_what_check_says() {
    let plcs = plcs!();
    for xml in partner_files().into_iter().chain([faulty(&plcs)]) {
        for flags in ["", "--strict"] {
            let check = plcs.write("in.xml", &xml).run(&format!("check in.xml {flags}"));
            let view = plcs.run(&format!("view in.xml {flags}")).exits(check.status).says(&check.stderr);
            let checked: Value =
                serde_json::from_str(&plcs.run(&format!("check in.xml -f json {flags}")).stdout).unwrap();
            let (checked, data) = (&checked["files"][0], data_of(&view.stdout));

            let mut counts = BTreeMap::<_, usize>::new();
            (0..index(&data["summary"]["counted"]))
                .for_each(|row| *counts.entry(template_of(&data, row)).or_default() += 1);
            assert_eq!(json!(counts), checked["templates"]);
            for count in ["objects", "errors", "warnings"] {
                assert_eq!(data["summary"][count], checked[count]);
            }
            for finding in list(&checked["findings"]) {
                let place = places(&data).find(|it| it[0] == finding["line"] && it[3] == finding["message"]).unwrap();
                assert_eq!(marked_line(place), xml.lines().nth(index(&place[0]) - 1).unwrap());
            }
        }
    }
}

#[test]
fn an_object_of_a_near_miss_is_not_explained() {
    let plcs = plcs!();
    let whole = viewed(&plcs, plcs.read("fleet.xml"), 0);
    assert_eq!(whole["summary"]["explained"], whole["summary"]["objects"]);
    let short = viewed(&plcs, plcs.read("fleet.xml").replace("Date_actual_observation", "Date_other"), 0);
    assert!(index(&short["summary"]["explained"]) < index(&short["summary"]["objects"]));
    assert_eq!(short["summary"]["unexplained"], json!([]));
}

#[test]
fn a_fault_inside_an_instance_leads_to_it() {
    let plcs = plcs!();
    let data = viewed(&plcs, plcs.read("fleet.xml").replace("2024-12-31T23:59:59Z", "soon"), 1);
    let place = &data["causes"][0]["places"][0];
    assert!(marked_line(place).contains("soon"));
    assert_eq!(template_of(&data, index(&place[2])), "OASIS:Certification");
}

#[test]
fn lines_are_shown_from_a_pipe_and_in_any_encoding() {
    let plcs = plcs!();
    let xml = faulty(&plcs);
    let latin: Vec<u8> = xml.replace("UTF-8", "ISO-8859-1").chars().map(|it| u8::try_from(it).unwrap()).collect();
    let wide = format!("\u{feff}{}", xml.replace("UTF-8", "UTF-16"));
    let wide = wide.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [xml.replace('\n', "\r\n").into_bytes(), latin, wide] {
        let data = data_of(&plcs.pipe("view -", bytes).exits(1).stdout);
        assert_eq!(marked_line(&data["causes"][0]["places"][0]).trim(), r#"<AssignedContract uidRef="nöne"/>"#);
    }
}

#[test]
fn a_long_line_is_cut_around_the_fault_and_marked_as_cut() {
    let plcs = plcs!();
    for line_end in ["", "\r"] {
        let data = viewed(&plcs, faulty(&plcs).replace('\n', line_end), 1);
        let place = &data["causes"][0]["places"][0];
        let line = marked_line(place);
        assert!(line.starts_with('…') && line.ends_with('…') && line.len() < 1_500, "{line}");
        let from_place: String = line.chars().skip(index(&place[4][2])).collect();
        assert!(from_place.starts_with(r#"<AssignedContract uidRef="nöne"/>"#), "{from_place}");
    }
}

#[test]
fn what_is_no_plcs_still_gives_a_page() {
    let plcs = plcs!();
    let fleet = plcs.read("fleet.xml");
    for bytes in [&b""[..], b"\xff\xfe\x00", b"a,b\n\xe9", &fleet.as_bytes()[..2_000]] {
        let data = viewed(&plcs, bytes, 1);
        assert_eq!(data["summary"]["explained"], Value::Null);
        assert_eq!(data["causes"][0]["severity"], "error");
    }
}

#[test]
fn the_page_has_every_finding_and_the_terminal_counts_the_rest() {
    let plcs = plcs!();
    let strays = "<Stray/>\n".repeat(60) + "</DataContainer>";
    plcs.write("in.xml", plcs.read("fleet.xml").replace("</DataContainer>", &strays));
    let data = data_of(&plcs.run("view in.xml").exits(1).shows(50, 0).says("and 10 more errors").stdout);
    assert_eq!((list(&data["causes"]).len(), places(&data).count()), (1, 60));
}

#[test]
fn no_text_of_a_file_can_end_the_data() {
    let plcs = plcs!();
    let text = "</script><!--<script>";
    let record = json!({ "template": "OASIS:Organization", "contextlessId": text });
    let xml = plcs.pipe("build -", record.to_string()).exits(0).stdout;
    let page = plcs.pipe("view -", xml).exits(0).stdout;
    assert!(list(&data_of(&page)["rows"][0]).contains(&json!(text)));
    assert_eq!((page.matches("<script").count(), page.matches("</script").count()), (2, 2));
    assert!(!page.contains("<!--"));
}

#[test]
fn the_page_does_not_name_the_folder_of_its_file() {
    let plcs = plcs!();
    fs::create_dir(plcs.path("private-folder")).unwrap();
    let page = plcs.write("private-folder/in.xml", faulty(&plcs)).run("view private-folder/in.xml").exits(1).stdout;
    assert_eq!(data_of(&page)["summary"]["file"], "in.xml");
    assert!(!page.contains("private-folder"));
}

#[test]
fn a_reading_takes_less_than_250_bytes() {
    let plcs = plcs!();
    let size = |readings: usize| {
        let reading = |at: usize| {
            json!({
                "template": "Exemplar:MeasuredProperty",
                "associatedWith": { "supplierCode": "Z0001", "partNumber": "P", "serialNumber": (at / 16).to_string() },
                "propertyName": "exemplar:Flying_hours",
                "propertyUnit": "plcs-rdl:hour",
                "valueType": "exemplar:Cumulative_reading",
                "dateTimeRecorded": "2024-03-05T14:30:00Z",
                "propertyValue": 1000.5 + at as f64,
                "valueIncrement": 2.5,
            })
        };
        let mut records: Vec<Value> = (0..readings).map(reading).collect();
        records.iter_mut().for_each(|it| it["associatedWith"]["assetRole"] = json!("exemplar:Lifed_asset"));
        let xml = plcs.pipe("build -", Value::Array(records).to_string()).exits(0).stdout;
        plcs.pipe("view -", xml).exits(0).stdout.len()
    };
    assert!(size(1_016) - size(16) < 250 * 1_000);
}

#[test]
fn a_wrong_call_writes_nothing() {
    let plcs = plcs!();
    let before = plcs.read("fleet.xml");
    plcs.run("view fleet.xml -o fleet.xml").exits(2);
    assert_eq!(plcs.read("fleet.xml"), before);
    plcs.run("view absent.xml -o page.html").exits(2).says("absent.xml");
    assert!(!plcs.path("page.html").exists());
}
