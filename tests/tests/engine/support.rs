use plcs_templates::Dataset;
use plcs_tests::graph::assert_same_graph;
use plcs_tests::{Run, Sandbox};
use serde_json::{Value, json};

/// The command, with every run repeated without the shortcuts.
pub fn plcs() -> Sandbox {
    plcs_tests::plcs!().also_without("all")
}

/// How many times over the slower property tests run. `PLCS_ROUNDS` asks for more than one.
pub fn rounds() -> u64 {
    std::env::var("PLCS_ROUNDS").map_or(1, |it| it.parse().unwrap())
}

pub fn lines(records: &[Value]) -> String {
    records.iter().map(|record| format!("{record}\n")).collect()
}

pub fn try_build(records: &[Value]) -> Run {
    plcs().write("in.jsonl", lines(records)).run("build in.jsonl")
}

#[track_caller]
pub fn build(records: &[Value]) -> String {
    let run = try_build(records);
    assert_eq!(run.status, 0, "{}\n{}", run.stderr, lines(records));
    run.stdout
}

/// The records of a file, and the messages about them.
#[track_caller]
pub fn extract(xml: &str) -> (Vec<Value>, String) {
    let run = plcs().pipe("extract - --format jsonl", xml);
    assert_eq!(run.status, 0, "{}", run.stderr);
    (run.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect(), run.stderr)
}

#[track_caller]
pub fn assert_survives_extraction(xml: &str) -> Vec<Value> {
    let (records, _) = extract(xml);
    assert_same_graph(xml, &build(&records));
    records
}

/// The report of `check` on a file.
pub fn check(xml: &str) -> Value {
    let run = plcs().pipe("check - --format json", xml);
    let report = serde_json::from_str::<Value>(&run.stdout).unwrap()["files"][0].take();
    assert_eq!(run.status, i32::from(report["errors"] != 0));
    report
}

/// Each finding as `severity rule`.
pub fn findings(xml: &str) -> Vec<String> {
    let report = check(xml);
    let words = |it: &Value| format!("{} {}", it["severity"].as_str().unwrap(), it["rule"].as_str().unwrap());
    report["findings"].as_array().unwrap().iter().map(words).collect()
}

pub fn xml(data: &Dataset) -> String {
    let mut bytes = Vec::new();
    data.write_xml(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

/// How many objects of a block a file has.
pub fn count(xml: &str, block: &str) -> usize {
    let is_it = |node: &roxmltree::Node| {
        let typed = node.attributes().find(|it| it.name() == "type").and_then(|it| it.value().split(':').next_back());
        node.has_attribute("uid") && typed.unwrap_or(node.tag_name().name()) == block
    };
    roxmltree::Document::parse(xml).unwrap().descendants().filter(is_it).count()
}

pub fn fleet() -> Vec<Value> {
    serde_json::from_str(&plcs_tests::sample_text("fleet.json")).unwrap()
}

/// `base` with the properties of `more`.
pub fn with(mut base: Value, more: Value) -> Value {
    base.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    base
}

pub fn asset(serial: &str) -> Value {
    json!({"template": "Exemplar:SerialisedAsset", "supplierCode": "Z0001", "partNumber": "P", "serialNumber": serial})
}

pub fn reading(asset: Value) -> Value {
    json!({
        "template": "Exemplar:MeasuredProperty", "associatedWith": asset, "propertyName": "exemplar:Flying_hours",
        "propertyUnit": "plcs-rdl:hour", "valueType": "exemplar:Meter_reading",
        "dateTimeRecorded": "2024-03-05T14:30:00Z", "propertyValue": 1.5,
    })
}

/// Replaces the first `old`, which must be there.
#[track_caller]
pub fn edit(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{old} is not in the text");
    text.replacen(old, new, 1)
}
