//! `and` and `else` on an identified instance: records that disagree, and damaged files.

use plcs_tests::Sandbox;

const START: &str = r#", "start": "2024-01-01T00:00:00Z""#;
const END: &str = r#", "end": "2024-02-02T00:00:00Z""#;
const FAILED: &str = r#", "failed": "2024-03-03T00:00:00Z""#;

fn command(template: &str, records: &[&str]) -> Sandbox {
    let lines: Vec<_> =
        records.iter().map(|it| format!(r#"{{"template": "Test:{template}", "id": "1"{it}}}"#)).collect();
    let sandbox = Sandbox::new(env!("CARGO_BIN_EXE_plcs-choices"));
    sandbox.write("in.json", format!("[{}]", lines.join(",\n")));
    sandbox
}

/// What `check` says of a record's file after some damage.
fn checked(template: &str, values: &str, damage: impl Fn(&str) -> String) -> String {
    let sandbox = command(template, &[values]);
    let xml = sandbox.run("build in.json").exits(0).stdout;
    sandbox.pipe("check --strict -", &xml).exits(0);
    let run = sandbox.pipe("check -", damage(&xml)).exits(0);
    run.stdout + &run.stderr
}

fn without(xml: &str, element: &str, nth: usize) -> String {
    let (start, close) = (xml.match_indices(&format!("<{element}")).nth(nth).unwrap().0, format!("</{element}>"));
    format!("{}{}", &xml[..start], xml[start..].split_once(&close).unwrap().1)
}

#[track_caller]
fn assert_near_miss(said: &str, template: &str, cause: &str) {
    assert!(said.contains(&format!("nearly a Test:{template}: {cause}")), "{said}");
    assert_eq!(said.matches("[near-miss]").count(), 1, "{said}");
}

#[test]
fn records_of_one_instance_may_not_take_two_branches() {
    let both = format!("{START}{END}");
    for (template, a, b) in [("Span", "", &*both), ("Outcome", "", END), ("Outcome", FAILED, END), ("Closure", "", END)]
    {
        for records in [[a, b], [b, a]] {
            let said = command(template, &records).run("build in.json").exits(1).stderr;
            assert!(said.contains("[contradiction]") && said.contains("an `else`"), "{said}");
            assert!(said.contains("in.json:1") && said.contains("in.json:2"), "{said}");
        }
        command(template, &[a, a]).run("build in.json").exits(0);
        command(template, &[b, b]).run("build in.json").exits(0);
    }
}

#[test]
fn a_lone_half_of_an_and_is_a_near_miss() {
    for (nth, class) in ["start", "end"].into_iter().enumerate() {
        let said = checked("Span", &format!("{START}{END}"), |xml| without(xml, "DateTimeAssignment", nth));
        assert_near_miss(
            &said,
            "Span",
            &format!("`{class}` needs a DateTimeAssignment of the class plcs-rdl:Date_actual_{class}"),
        );
    }
}

#[test]
fn a_missing_part_of_an_else_is_a_near_miss() {
    assert_near_miss(&checked("Span", "", |xml| without(xml, "Description", 0)), "Span", "it needs a Descriptor");
}

#[test]
fn the_nearest_branch_is_the_one_that_is_missed() {
    let said = checked("Outcome", END, |xml| without(xml, "DateTimeAssignment", 0));
    assert_near_miss(&said, "Outcome", "`end` needs a DateTimeAssignment");
    let said = checked("Outcome", END, |xml| xml.replace("#Closed", "#Open"));
    assert_near_miss(&said, "Outcome", "`end` needs a Classification of the class test:Closed");
}

#[test]
fn a_fault_behind_a_typed_port_is_a_near_miss() {
    let damage = |xml: &str| xml.replace("#Part_identification_code", "#Document_identification_code");
    let said = checked("Made", r#", "design": {"id": "P"}"#, damage);
    assert!(said.contains("nearly an OASIS:Part: `ids` needs") && said.contains("Test:Design cannot use it"), "{said}");
}
