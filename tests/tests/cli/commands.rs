//! Each command's flags, results and exit status.

use plcs_tests::{plcs, sample_text};
use serde_json::Value;

use crate::{gives, writes};

/// The sample fleet, with this many references that lead nowhere.
pub fn dangling(count: usize) -> String {
    let domain =
        |number| format!("<ApplicationDomain uid=\"d{number}\"><Definition uidRef=\"gone\"/></ApplicationDomain>\n");
    let domains: String = (0..count).map(domain).collect();
    sample_text("fleet.xml").replace("</DataContainer>", &(domains + "</DataContainer>"))
}

#[test]
fn help_has_examples_and_a_wrong_call_exits_with_2() {
    let sandbox = plcs!();
    for command in ["", "build", "map", "check", "extract", "templates", "describe", "import", "completions"] {
        writes(sandbox.run(&format!("{command} --help")), "Example");
    }
    writes(sandbox.run("--version"), concat!("plcs ", env!("CARGO_PKG_VERSION")));
    for call in ["", "bild", "build", "build --stirct fleet.json", "extract fleet.xml --format yaml"] {
        assert_eq!(sandbox.run(call).exits(2).stdout, "");
    }
    sandbox.run("build missing.json").exits(2).says("cannot read missing.json");
    sandbox.run("check .").exits(2).says("cannot read .");
    sandbox.run("build fleet.json ./fleet.json").exits(2).says("given twice");
    sandbox.run("build fleet.json --rdl missing.ttl").exits(2).says("missing.ttl");
    sandbox.run("describe OASIS:Prat").exits(2).says("did you mean OASIS:Part?");
    sandbox.run("describe MeasuredProperty").exits(2).says("Exemplar:MeasuredProperty or OASIS:MeasuredProperty");
}

#[test]
fn completions_are_for_the_program_that_prints_them() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        writes(writes(plcs!().run(&format!("completions {shell}")), "date-order"), "plcs-standard");
    }
}

#[test]
fn build_has_a_summary_of_one_line_unless_it_is_quiet() {
    let sandbox = plcs!();
    let run = sandbox.run("build fleet.json -o out.xml").exits(0).says("Built 11 records into out.xml");
    assert_eq!((run.stderr.lines().count(), &*run.stdout), (1, ""));
    assert_eq!(sandbox.run("build fleet.json").stdout, sandbox.read("out.xml"));
    assert_eq!(sandbox.pipe("build --quiet -", "[]").exits(0).stderr, "");
    sandbox.pipe("-q build -", "[").exits(1).shows(1, 0);
}

#[test]
fn the_header_holds_only_what_is_asked_for() {
    let sandbox = plcs!();
    writes(sandbox.run("build readings.csv"), "<Header/>");
    let flags = "--name N --time-stamp 2024-05-02T09:00+02:00 --author A&B --organization O --system S";
    let xml = sandbox.run(&format!("build readings.csv {flags}")).exits(0).stdout.replace([' ', '\n'], "");
    let header = "<Header><Name>N</Name><TimeStamp>2024-05-02T07:00:00Z</TimeStamp>\
                  <Author><Name>A&amp;B</Name></Author>\
                  <Organization><Name>O</Name></Organization><OriginatingSystem>S</OriginatingSystem></Header>";
    assert!(xml.contains(header), "{xml}");
    writes(sandbox.run("build readings.csv --time-stamp now"), "Z</TimeStamp>");
    sandbox.run("build readings.csv --time-stamp soon").exits(2);
    sandbox.run("build readings.csv --name a\u{1}").exits(2).says("--name");
}

#[test]
fn check_ends_with_the_templates_found() {
    let sandbox = plcs!();
    writes(sandbox.run("check readings.xml"), " 3 Exemplar:MeasuredProperty\n").shows(0, 2);
    assert_eq!(sandbox.run("check -q readings.xml").exits(0).stdout, "");

    sandbox.write("bad.xml", dangling(60));
    let run = sandbox.run("check bad.xml fleet.xml").exits(1).shows(50, 0).says("uid d0").says("and 10 more errors");
    assert!(run.stdout.contains("60 errors") && run.stdout.contains("fleet.xml: "), "{}", run.stdout);
    let run = sandbox.run("check missing.xml fleet.xml").exits(2).says("missing.xml");
    assert!(run.stdout.starts_with("fleet.xml: "));
}

#[test]
fn check_as_json_has_every_finding() {
    let xml = dangling(60);
    let run = plcs!().pipe("check --format json -", &xml).exits(1);
    assert_eq!(run.stderr, "");
    let report: Value = serde_json::from_str(&run.stdout).unwrap();
    let file = &report["files"][0];
    assert_eq!((&report["version"], &file["file"], &file["errors"]), (&1.into(), &"<stdin>".into(), &60.into()));
    assert_eq!(file["templates"]["Exemplar:ReportableEvent"], 1);
    assert_eq!(file["findings"].as_array().unwrap().len(), 60);

    let last = &file["findings"][59];
    let mut members: Vec<_> = last.as_object().unwrap().keys().collect();
    members.sort();
    assert_eq!(members, ["column", "file", "line", "message", "path", "rule", "severity", "uid"]);
    assert_eq!((&last["severity"], &last["uid"]), (&"error".into(), &"d59".into()));
    assert_eq!(last["line"], xml.lines().position(|line| line.contains("\"d59\"")).unwrap() + 1);
}

#[test]
fn extract_gives_nothing_from_a_broken_file() {
    let xml = sample_text("fleet.xml");
    assert_eq!(plcs!().pipe("extract -", &xml[..xml.len() - 30]).exits(1).stdout, "");
}

#[test]
fn reference_data_serves_build_check_and_extract() {
    let sandbox = plcs!();
    let ontology = "<https://example.com/rdl#Lease_reading> <http://www.w3.org/2000/01/rdf-schema#subClassOf> \
                    <http://www.plcs.org/Exemplar/Exemplar-rdl#Meter_reading> .";
    sandbox.write("own.ttl", ontology);
    sandbox.write(
        "in.json",
        sample_text("fleet.json").replace("exemplar:Meter_reading", "https://example.com/rdl#Lease_reading"),
    );
    sandbox.run("build --strict in.json").exits(1);
    sandbox.run("build --strict --rdl own.ttl in.json -o out.xml").exits(0);
    sandbox.run("check --strict out.xml").exits(1);
    sandbox.run("check --strict --rdl own.ttl out.xml").exits(0);
    writes(sandbox.run("extract --strict --rdl own.ttl out.xml"), "Lease_reading");
    sandbox.write("own.ttl", "<cut").run("check --rdl own.ttl out.xml").exits(1).says("own.ttl");
}

#[test]
fn describe_takes_its_format_from_the_output() {
    let sandbox = plcs!();
    writes(sandbox.run("describe serialised-asset"), "serialNumber");
    for (file, mark) in [("a.svg", "<svg"), ("a.dot", "digraph"), ("a.json", "\"$schema\""), ("a.csv", "template,")] {
        sandbox.run(&format!("describe SerialisedAsset -o {file}")).exits(0);
        assert!(sandbox.read(file).contains(mark), "{file}");
    }
}

#[test]
fn import_decodes_its_page() {
    let page = "\u{FEFF}Template: Acme:Wiegung\n\nValues:\nGewicht [1] (Real)\nDas Gewicht der Prüfung.\n";
    let run = plcs!().pipe("import -", crate::utf16(page, u16::to_le_bytes));
    writes(writes(run, "Gewicht [1] (Real)"), "Prüfung").says("Imported <stdin>");
    plcs!().pipe("import -", "nothing of a page").exits(1);
}

#[test]
fn a_program_of_ones_own_reads_tables_of_its_own_template() {
    let sandbox = plcs_tests::Sandbox::new(env!("CARGO_BIN_EXE_plcs-inspection"));
    gives(sandbox.run("build inspection.json"), "inspection.xml");
    let blank = sandbox.run("describe Inspection --format csv").exits(0).stdout;
    assert!(blank.contains("inspectedItems.serialNumber"), "{blank}");
    let table = "inspectionType;inspectedItems.supplierCode;inspectedItems.partNumber;inspectedItems.serialNumber;\
                 ids;startDate;wear\nacme:Borescope_inspection;Z1;P1;007;J1;2024-03-05;0,25\n";
    writes(sandbox.write("Inspection.csv", table).run("build Inspection.csv"), ">0.25<");
}
