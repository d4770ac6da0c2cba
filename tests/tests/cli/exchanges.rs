//! `--exchange`, with the shipped exchanges and with the sample's own.

use plcs_tests::{Run, Sandbox, case, plcs};
use serde_json::{Value, json};

fn asset(serial: &str) -> Value {
    json!({ "supplierCode": "Z0001", "partNumber": "TF-900-A", "serialNumber": serial, "assetRole": "exemplar:Lifed_asset" })
}

/// `record` with these members.
fn with(mut record: Value, members: Value) -> Value {
    record.as_object_mut().unwrap().extend(members.as_object().unwrap().clone());
    record
}

/// Cumulative flying hours, on a day of March.
fn hours(serial: &str, day: u32, value: f64) -> Value {
    json!({
        "template": "Exemplar:MeasuredProperty", "associatedWith": asset(serial), "propertyName": "exemplar:Flying_hours",
        "propertyUnit": "plcs-rdl:hour", "valueType": "exemplar:Cumulative_reading",
        "dateTimeRecorded": format!("2024-03-{day:02}T12:00:00Z"), "propertyValue": value,
    })
}

fn certificate(id: &str) -> Value {
    json!({ "template": "OASIS:Certification", "ids": id, "certifiedItems": with(asset("1"), json!({ "template": "Exemplar:SerialisedAsset" })) })
}

fn message(contract: &str) -> Value {
    json!({
        "template": "Exemplar:Message", "securityClassification": "plcs-local:Unclassified", "assets": asset("1"),
        "exchangeContext": { "block": "ExchangeContextClassLibrary", "libraryId": "urn:example:rdl" },
        "events": {
            "eventType": "exemplar:Consumption_of_life", "affectedItem": asset("1"), "contract": contract,
            "dateTimeOfExtract": "2024-03-06T08:00:00Z",
        },
    })
}

fn depot() -> Sandbox {
    Sandbox::new(env!("CARGO_BIN_EXE_plcs-monthly-report"))
}

/// Leaves the records in `in.jsonl`, a line each, and their file in `in.xml`.
fn delivery(sandbox: Sandbox, records: &[Value]) -> Sandbox {
    sandbox.write("in.jsonl", records.iter().map(|it| format!("{it}\n")).collect::<String>());
    sandbox.run("build in.jsonl -o in.xml").exits(0);
    sandbox
}

/// The line and the rule of each finding. Line 0 is the whole file.
fn findings(run: &Run) -> Vec<(usize, &str)> {
    let lines = run.stderr.lines().filter_map(|line| line.strip_suffix(']')?.rsplit_once('['));
    lines.map(|(start, rule)| (start.split(':').nth(1).unwrap().parse().unwrap_or(0), rule)).collect()
}

/// Asserts what `build` finds, by record, and that `check` finds the same rules broken. Returns both runs.
#[track_caller]
fn refuses(sandbox: &Sandbox, exchange: &str, expected: &[(usize, &str)]) -> [Run; 2] {
    let built = sandbox.run(&format!("build --exchange {exchange} in.jsonl -o out.xml")).exits(1);
    assert_eq!(findings(&built), expected, "{}", built.stderr);
    assert!(!sandbox.path("out.xml").exists());
    let checked = sandbox.run(&format!("check --exchange {exchange} in.xml")).exits(1);
    let rules = [&built, &checked].map(|run| {
        let mut rules: Vec<_> = findings(run).into_iter().map(|(_, rule)| rule).collect();
        rules.sort_unstable();
        rules
    });
    assert_eq!(rules[0], rules[1], "{}", checked.stderr);
    [built, checked]
}

#[track_caller]
fn accepts(sandbox: &Sandbox, exchange: &str) {
    let built = sandbox.run(&format!("build --strict --exchange {exchange} in.jsonl")).exits(0).shows(0, 0);
    assert_eq!(built.stdout, sandbox.read("in.xml"));
    sandbox.run(&format!("check --strict --exchange {exchange} in.xml")).exits(0).shows(0, 0);
}

#[test]
fn the_sample_fleet_is_a_fleet_report() {
    let sandbox = plcs!().also_without("all");
    sandbox.run("build --strict --exchange Local:FleetReport fleet.json").exits(0).shows(0, 0);
    let checked = sandbox.run("check --strict --exchange fleetreport fleet.xml").exits(0).shows(0, 0);
    assert_eq!(checked.stdout, sandbox.run("check fleet.xml").stdout);
}

#[test]
fn each_record_outside_the_exchange_is_one_error() {
    let sandbox = plcs!().also_without("all");
    let run = sandbox.run("build --exchange ConsumptionOfLife fleet.json").exits(1);
    let text = sandbox.read("fleet.json");
    let templates: Vec<_> =
        findings(&run).into_iter().map(|(line, rule)| (text.lines().nth(line).unwrap().trim(), rule)).collect();
    let [state, certificate] =
        ["Local:AssignedState", "OASIS:Certification"].map(|it| format!(r#""template": "{it}","#));
    assert_eq!(templates, [&state, &state, &certificate].map(|it| (it.as_str(), "outside-exchange")));
    assert_eq!(run.stdout, "");
    sandbox
        .run("check --exchange ConsumptionOfLife fleet.xml")
        .exits(1)
        .shows(3, 0)
        .says("OASIS:Certification \"ARC-2024-118\"");
}

#[test]
fn what_the_contents_do_not_refer_to_is_outside() {
    let document = |id: &str| json!({ "template": "OASIS:Document", "ids": id, "versionId": "B", "names": "Report" });
    let mut records = vec![with(certificate("C-1"), json!({ "documents": document("TR-1") }))];
    accepts(&delivery(plcs!(), &records), "FleetReport");
    records.extend([
        document("TR-2"),
        json!({ "template": "OASIS:Organization", "contextlessId": "Z0002" }),
        json!({ "block": "Address", "town": "Leeds" }),
    ]);
    let expected = [2, 3, 4].map(|line| (line, "outside-exchange"));
    let [built, _] = refuses(&delivery(plcs!(), &records), "FleetReport", &expected);
    built.says("OASIS:Document \"TR-2\"").says("explains this Address");
}

#[test]
fn a_partners_doubtful_wiring_is_an_error() {
    for (name, rule) in [
        ("serial-no-context", "near-miss"),
        ("cert-end-unclassified", "near-miss"),
        ("reading-two-dates", "ambiguous"),
        ("asset-desc", "outside-exchange"),
    ] {
        let sandbox = plcs!();
        sandbox.write("in.xml", std::fs::read(case(&format!("partner/{name}.xml"))).unwrap());
        sandbox.run("check in.xml").exits(0);
        for command in ["check", "merge", "view -o page.html"] {
            let run = sandbox.run(&format!("{command} --exchange FleetReport in.xml")).exits(1).shows(1, 0);
            assert!(matches!(findings(&run)[..], [(1.., found)] if found == rule), "{name}: {}", run.stderr);
        }
        assert!(sandbox.read("page.html").contains(rule));
    }
}

#[test]
fn every_fall_names_its_two_readings() {
    let records = [
        hours("1", 3, 90.0),
        hours("2", 2, 5.0),
        hours("1", 1, 100.0),
        hours("2", 1, 5.0),
        hours("1", 2, 110.0),
        hours("2", 4, 4.5),
        hours("1", 4, 95.0),
    ];
    let sandbox = delivery(plcs!().also_without("all"), &records);
    for exchange in ["ConsumptionOfLife", "FleetReport"] {
        let [built, checked] = refuses(&sandbox, exchange, &[(1, "CumulativeNeverFalls"), (6, "CumulativeNeverFalls")]);
        let built = built.says("(see in.jsonl:5:1)").says("(see in.jsonl:2:1)");
        let first = built.stderr.lines().next().unwrap();
        assert!(first.contains("= 90.0") && first.contains("= 110.0") && !first.contains("100.0"), "{first}");
        let xml = sandbox.read("in.xml");
        let value_at = |(line, _): (usize, &str)| {
            let mut after = xml.lines().skip(line).filter_map(|it| it.trim().strip_prefix("<ValueComponent>"));
            after.next().unwrap().split('<').next().unwrap().parse::<f64>().unwrap()
        };
        assert_eq!(findings(&checked).into_iter().map(value_at).collect::<Vec<_>>(), [90.0, 4.5]);
    }
}

#[test]
fn only_a_total_of_one_asset_and_property_must_not_fall() {
    let meter = |day, value| with(hours("1", day, value), json!({ "valueType": "exemplar:Meter_reading" }));
    let starts = json!({ "propertyName": "exemplar:Engine_starts", "propertyUnit": "plcs-rdl:count" });
    let records =
        [hours("1", 1, 100.0), hours("2", 2, 7.0), with(hours("1", 2, 3.0), starts), meter(1, 9.0), meter(2, 1.0)];
    accepts(&delivery(plcs!(), &records), "ConsumptionOfLife");
}

#[test]
fn a_second_value_at_one_moment_is_one_fault() {
    let sandbox = delivery(plcs!(), &[hours("1", 1, 100.0), hours("2", 1, 100.0), hours("1", 1, 99.0)]);
    for exchange in ["ConsumptionOfLife", "FleetReport"] {
        let [built, _] = refuses(&sandbox, exchange, &[(3, "OneValuePerMoment")]);
        built.says("(see in.jsonl:1:1)");
    }
}

#[test]
fn merge_holds_the_result_to_the_exchange() {
    let sandbox = delivery(plcs!(), &[hours("1", 1, 100.0)]);
    sandbox.write("up.jsonl", hours("1", 2, 101.0).to_string()).write("down.jsonl", hours("1", 2, 99.0).to_string());
    sandbox.run("merge --exchange ConsumptionOfLife in.xml in.xml up.jsonl").exits(0).shows(0, 0);
    let run = sandbox.run("merge --exchange ConsumptionOfLife in.xml down.jsonl").exits(1).shows(1, 0);
    run.says("down.jsonl:1:1: error").says("(see in.xml:");
}

#[test]
fn a_report_has_at_most_one_message() {
    let mut records = vec![hours("1", 1, 100.0), message("SUP-1")];
    let sandbox = delivery(plcs!(), &records);
    accepts(&sandbox, "ConsumptionOfLife");
    let counts = sandbox.run("check in.xml").stdout;
    assert!(counts.contains("1 Exemplar:Message") && !counts.contains("OASIS:Message"), "{counts}");
    assert!(sandbox.run("extract --strict in.xml").exits(0).stdout.contains(r#""template": "Exemplar:Message""#));
    assert!(sandbox.run("describe Message").stdout.starts_with("OASIS:Message\n"));

    records.push(message("SUP-2"));
    let [built, _] = refuses(&delivery(plcs!(), &records), "ConsumptionOfLife", &[(3, "multiplicity")]);
    built.says("(see in.jsonl:2:1)");
}

#[test]
fn the_sample_exchange_gives_every_fault() {
    let mut records = vec![hours("1", 1, 100.0), certificate("C-1"), hours("1", 2, -1.0)];
    let sandbox = delivery(depot(), &records);
    let run = sandbox.run("build --exchange Acme:MonthlyReport in.jsonl").exits(0).shows(0, 1);
    assert_eq!(findings(&run), [(3, "NothingNegative")]);
    sandbox.run("check --strict --exchange MonthlyReport in.xml").exits(1).shows(1, 0).says("propertyValue = -1.0");

    records.extend([certificate("C-2"), hours("1", 1, 100.0), hours("2", 1, -2.0), message("SUP-1")]);
    let expected = [
        (3, "NothingNegative"),
        (4, "multiplicity"),
        (5, "OneValuePerMoment"),
        (6, "NothingNegative"),
        (7, "outside-exchange"),
    ];
    refuses(&delivery(depot(), &records), "MonthlyReport", &expected);
}

#[test]
fn a_warning_made_strict_hides_no_breach() {
    let plain = json!({ "associatedWith": { "supplierCode": "Z0001", "partNumber": "P", "serialNumber": "1" } });
    let sandbox = delivery(plcs!(), &[with(hours("1", 1, 2.0), plain.clone()), with(hours("1", 2, 1.0), plain)]);
    let run = sandbox.run("build --strict --exchange FleetReport in.jsonl").exits(1);
    assert_eq!(findings(&run), [(1, "LifedAsset"), (2, "CumulativeNeverFalls")]);
}

#[test]
fn an_ambiguity_is_refused_at_its_records() {
    let stocked = |number| with(asset("1"), json!({ "template": "Exemplar:SerialisedAsset", "NSN": number }));
    let records = [stocked("2840-99-555-0101"), with(stocked("2840-99-555-0102"), json!({ "serialNumber": "2" }))];
    let [built, _] = refuses(&delivery(plcs!(), &records), "FleetReport", &[(2, "ambiguous")]);
    built.says("(see in.jsonl:1:1)");
}

#[test]
fn too_few_is_a_fault_of_the_file() {
    let records = [json!({ "template": "OASIS:Certification", "ids": "C-1" })];
    let [built, checked] = refuses(&delivery(depot(), &records), "MonthlyReport", &[(0, "multiplicity")]);
    built.says("in.jsonl: error: `assets` of Acme:MonthlyReport takes [1..*]");
    checked.says("in.xml: error: `assets`");
}

#[test]
fn an_unknown_exchange_is_a_wrong_call() {
    for command in ["build fleet.json", "merge fleet.xml", "check fleet.xml", "view fleet.xml -o page.html"] {
        let run = depot().run(&format!("{command} --exchange Acme:MontlyReport")).exits(2);
        assert_eq!(run.says("did you mean Acme:MonthlyReport?").stdout, "");
    }
    plcs!()
        .run("check fleet.xml --exchange OASIS:Part")
        .exits(2)
        .says("Exemplar:ConsumptionOfLife or Local:FleetReport");
    plcs!().run("extract fleet.xml --exchange FleetReport").exits(2);
}

#[test]
fn exchanges_are_listed_and_described() {
    let list = depot().run("templates").exits(0).stdout;
    let exchanges = list.lines().filter(|it| it.contains("(exchange)")).filter_map(|it| it.split(' ').next());
    assert!(exchanges.eq(["Acme:MonthlyReport", "Exemplar:ConsumptionOfLife", "Local:FleetReport"]), "{list}");
    let text = depot().run("describe MonthlyReport").exits(0).stdout;
    for piece in
        ["Contents:\n  assets [1..*] (Exemplar:SerialisedAsset)\n      The assets that", "Warning NothingNegative"]
    {
        assert!(text.contains(piece), "{piece:?} is not in:\n{text}");
    }
    depot().run("describe MontlyReport").exits(2).says("did you mean Acme:MonthlyReport?");
    depot().run("describe MonthlyReport --format csv").exits(2).says("is an exchange");

    let rules = |name| plcs!().run(&format!("describe {name}")).stdout.split_once("Constraints:").unwrap().1.to_owned();
    assert_eq!(rules("ConsumptionOfLife"), rules("FleetReport"));
}

#[test]
fn a_status_does_not_admit_what_it_is_of() {
    let approval = json!({ "template": "OASIS:Approval", "ids": "A-1", "status": "plcs-local:Approved" });
    let sandbox = delivery(plcs!(), &[hours("1", 1, 1.0), approval]);
    sandbox.run("check in.xml --exchange FleetReport").exits(1).shows(1, 0).says("OASIS:Approval \"A-1\" is not among");
    sandbox.run("extract in.xml --template FleetReport").exits(2).says("that is an exchange");
}
