//! Makes `docs/templates.md` and `docs/diagrams/` from the definitions, and fails if the files differ.

use std::fs;
use std::path::{Path, PathBuf};

use plcs_templates::definition::Definition;
use plcs_templates::describe::{self, Outline, OutlineEntry};
use plcs_templates::{Template, exemplar, oasis};
use plcs_tests::plcs;

use crate::terms;

const REFRESH: &str = "UPDATE_DOCS=1 cargo test -p plcs-tests --test authoring manual";

const INTRODUCTION: &str = "\
# Templates

`plcs templates` lists the shipped templates, and `plcs describe NAME` prints any one of them as the five below are
shown. Their declarations are those of the OASIS PLCSlib pages. Their wiring, which the diagrams show, is
[reconstructed](conformance.md). [Authoring](authoring.md#diagrams) says how to read a diagram.
";

/// The templates that are shown in full, each with an example record.
fn featured() -> [(&'static Definition, &'static str); 5] {
    [
        (exemplar::SerialisedAsset::definition(), include_str!("records/asset.json")),
        (exemplar::MeasuredProperty::definition(), include_str!("records/reading.json")),
        (exemplar::ReportableEvent::definition(), include_str!("records/event.json")),
        (<oasis::StateAssertion as Template>::definition(), include_str!("records/state.json")),
        (oasis::Certification::definition(), include_str!("records/certification.json")),
    ]
}

fn diagram_path(template: &Definition) -> String {
    format!("diagrams/{}.svg", template.name.replace(':', "-"))
}

fn reference() -> String {
    let mut page = format!("<!-- Made from the definitions by: {REFRESH} -->\n\n{INTRODUCTION}\n");
    for (template, _) in featured() {
        page += &format!("- [{}](#{})\n", template.name, template.name.replace(':', "").to_lowercase());
    }
    page += "- [The other templates](#the-other-templates)\n";
    page.extend(featured().map(|(template, record)| section(template, record)));
    page += "\n## The other templates\n\n";
    page += "An inline-only template stands inside another record, which owns what it makes.\n\n";
    page += "| Template | What it is |\n|---|---|\n";
    for (name, summary) in plcs!().template_lines().iter().filter_map(|line| line.split_once(' ')) {
        if featured().iter().all(|(template, _)| template.name != name) {
            page += &row(&[&format!("`{name}`"), summary.trim()]);
        }
    }
    page
}

fn section(template: &'static Definition, record: &str) -> String {
    let outline = Outline::new(template, &terms());
    let mut page = format!("\n## {}\n\n{}\n", template.name, outline.doc);
    page.extend(outline.remarks.iter().map(|remark| format!("\n{remark}\n")));
    page += "\n| Property | Count | Type | Meaning and rules |\n|---|---|---|---|\n";
    for OutlineEntry { name, count, ty, doc, notes } in &outline.properties {
        let lines: Vec<&str> = [doc].into_iter().chain(notes).map(String::as_str).collect();
        page += &row(&[&format!("`{name}`"), count, ty, &lines.join("<br>")]);
    }
    page += "\n| Port | Count | Block | Meaning |\n|---|---|---|---|\n";
    page.extend(outline.ports.iter().map(|port| row(&[&format!("`{}`", port.name), &port.count, port.ty, &port.doc])));
    page.extend(outline.constraints.iter().map(|constraint| format!("\n{constraint}\n")));
    page +=
        &format!("\n```json\n{record}```\n\n![Parametric diagram of {}]({})\n", template.name, diagram_path(template));
    if !outline.provisional.is_empty() {
        page += &format!("\nProvisional terms, named by this project: `{}`.\n", outline.provisional.join("`, `"));
    }
    page
}

fn row(cells: &[&str]) -> String {
    format!("| {} |\n", cells.iter().map(|cell| cell.replace('|', "\\|")).collect::<Vec<_>>().join(" | "))
}

fn docs() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs")
}

#[test]
fn the_reference_and_its_diagrams_are_current() {
    let diagrams = featured().map(|(template, _)| (diagram_path(template), describe::svg(template, &terms())));
    for (name, expected) in diagrams.into_iter().chain([("templates.md".to_owned(), reference())]) {
        let path = docs().join(&name);
        if std::env::var_os("UPDATE_DOCS").is_some() {
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(&path, &expected).unwrap();
        }
        let found = fs::read_to_string(&path).unwrap_or_default();
        assert!(found.lines().eq(expected.lines()), "docs/{name} is stale; refresh it with\n    {REFRESH}");
    }
}

#[test]
fn the_example_records_build_without_a_warning() {
    for (template, record) in featured() {
        assert!(record.contains(&format!(r#""template": "{}""#, template.name)));
        let sandbox = plcs!();
        sandbox.write("record.json", record).run("build --strict record.json -o out.xml").exits(0);
        sandbox.run("check --strict out.xml").exits(0);
    }
}
