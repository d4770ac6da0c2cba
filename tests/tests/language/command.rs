//! `and`, `else`, one of two sources and listed individuals, as the command checks, extracts and draws them.

use plcs_tests::Sandbox;

const PLANNED: &str = r#""part": {"ids": "P-1"}, "start": "2024-01-01T00:00:00Z", "note": "On time""#;
const UNPLANNED: &str = r#""item": {"ids": "N-1"}"#;

fn command() -> Sandbox {
    Sandbox::new(env!("CARGO_BIN_EXE_plcs-choices"))
}

fn built(values: &str) -> String {
    let record = format!(r#"{{"template": "Test:Job", "unit": "plcs-rdl:hour", {values}}}"#);
    command().write("job.json", record).run("build job.json").exits(0).stdout
}

#[test]
fn each_branch_is_checked_and_extracted() {
    for xml in [PLANNED, UNPLANNED].map(built) {
        command().pipe("check --strict -", &xml).exits(0);
        let records = command().pipe("extract --strict -", &xml).exits(0).stdout;
        assert_eq!(records.matches("Test:Job").count(), 1, "{records}");
        assert_eq!(
            command().write("again.json", records).run("build again.json").stdout.matches(" uid=").count(),
            xml.matches(" uid=").count()
        );
    }
}

#[test]
fn a_fault_in_either_branch_is_a_near_miss() {
    for (values, old, new) in
        [(PLANNED, "Date_actual_start", "Date_actual_end"), (UNPLANNED, "Maintenance_event", "Consumption_of_life")]
    {
        let run = command().pipe("check -", built(values).replace(old, new)).exits(0);
        let said = run.stdout + &run.stderr;
        assert!(said.contains("nearly a Test:Job") && said.contains(old), "{said}");
    }
}

#[test]
fn an_individual_that_is_not_listed_is_reported() {
    let run = command().pipe("check -", built(UNPLANNED).replace("#hour", "#count")).exits(1);
    assert!((run.stdout + &run.stderr).contains("must be plcs-rdl:hour"));
}

#[test]
fn the_diagram_shows_the_conditions() {
    let svg = command().run("describe Test:Job --format svg").exits(0).stdout;
    for text in [">if start<", ">if note<", ">unless start and note<"] {
        assert!(svg.contains(text), "{text} is not in:\n{svg}");
    }
}

#[test]
fn a_source_that_is_neither_is_a_near_miss() {
    let xml = built(UNPLANNED).replace("ResourceItem", "Organization");
    let run = command().pipe("check -", xml);
    let said = run.stdout + &run.stderr;
    assert!(run.status == 0 && said.contains("nearly a Test:Job"), "{said}");
}
