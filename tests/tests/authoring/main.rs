//! What an author uses: `plcs import`, `plcs describe`, and the manual that is made from the definitions.

mod calibration;
mod diagrams;
mod import;
mod look_up;
mod manual;
mod oddities;
mod proposals;
mod schema;
mod text;

use plcs_templates::ReferenceData;

/// The standard output of a run that must succeed.
fn output(arguments: &str) -> String {
    plcs_tests::plcs!().run(arguments).exits(0).stdout
}

/// The names that `plcs templates` lists.
fn template_names() -> Vec<String> {
    plcs_tests::plcs!().template_lines().iter().filter_map(|line| line.split(' ').next()).map(str::to_owned).collect()
}

fn terms() -> ReferenceData {
    ReferenceData::new()
}

#[track_caller]
fn assert_has(text: &str, expected: &[&str]) {
    let flat = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for piece in expected {
        assert!(flat.contains(piece), "{piece:?} is not in:\n{text}");
    }
}
