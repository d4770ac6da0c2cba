//! What reads a release's `check --format json` finds all of it in today's.

use serde_json::Value;

use crate::Written;

#[test]
fn a_report_has_all_that_it_had() {
    for file in Written::by("check") {
        let old: Value = serde_json::from_str(&file.text()).unwrap();
        let is_faulty = list(&old["files"]).iter().any(|entry| entry["errors"] != 0);
        let run = file.program().run(&file.arguments).exits(is_faulty.into());
        let new: Value = serde_json::from_str(&run.stdout).unwrap();
        assert_eq!(old["version"], new["version"]);
        assert_eq!(list(&old["files"]).len(), list(&new["files"]).len());
        for (old, new) in list(&old["files"]).iter().zip(list(&new["files"])) {
            assert_entry_is_kept(old, new);
        }
    }
}

fn assert_entry_is_kept(old: &Value, new: &Value) {
    let file = &old["file"];
    for member in ["file", "objects", "errors"] {
        assert_eq!(old[member], new[member], "{member} of {file}");
    }
    for (template, count) in old["templates"].as_object().unwrap() {
        assert_eq!(*count, new["templates"][template], "{template} in {file}");
    }
    let findings = list(&new["findings"]);
    for (member, severity) in [("errors", "error"), ("warnings", "warning")] {
        assert_eq!(new[member], findings.iter().filter(|it| it["severity"] == severity).count(), "{member} of {file}");
    }
    // One pass, as their order is promised too.
    let mut rest = findings.iter();
    for finding in list(&old["findings"]) {
        assert!(rest.any(|it| is_same_finding(finding, it)), "{finding:#} is not in its place in {new:#}");
    }
}

fn is_same_finding(old: &Value, new: &Value) -> bool {
    old.as_object().unwrap().iter().all(|(member, value)| match member.as_str() {
        "message" => new[member].as_str().is_some_and(|text| !text.is_empty()),
        _ => new.get(member) == Some(value),
    })
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("{value} is not a list"))
}
