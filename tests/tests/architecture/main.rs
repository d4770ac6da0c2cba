//! Which module may import which, read from the source.
//!
//! Only paths count. A method call names no module, so it is not seen; nor is a path that a procedural macro makes up.

mod edges;
mod rules;
mod self_test;
mod source;

use std::path::{Path, PathBuf};

use edges::Edge;
use source::Crate;

/// The edges of `plcs-templates` that may run against its order: a file under `src/`, and an item where it is
/// defined, both as a failure prints them. A definition points at its cached plan and at its compiled constraints.
const BACK_EDGES: &[(&str, &str)] = &[
    ("runtime/definition/tables.rs", "runtime::plan::resolved::Plan"),
    ("runtime/definition/tables.rs", "runtime::rules::ocl::context::Check"),
];

/// Each uses only those before it.
const FOLDERS: [&str; 5] = ["runtime", "api", "templates", "formats", "cli"];
const RUNTIME_LAYERS: [&str; 8] =
    ["definition", "plan", "instances", "rules", "identity", "instantiate", "recognise", "editing"];

fn src(package: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(package).join("src")
}

fn edges_of(package: &str) -> Vec<Edge> {
    let src = src(package);
    let edges = edges::of(&Crate::parse(&|file| std::fs::read_to_string(src.join(file)).ok()).unwrap());
    assert!(!edges.is_empty(), "no import was found in {package}");
    edges
}

#[track_caller]
fn assert_none(failures: &[String]) {
    assert!(failures.is_empty(), "\n{}\n", failures.join("\n"));
}

#[test]
fn no_modules_of_plcs_psm_import_each_other() {
    assert_none(&rules::circles(&edges_of("plcs-psm")));
}

#[test]
fn no_modules_of_the_macro_import_each_other() {
    assert_none(&rules::circles(&edges_of("plcs-template-macros")));
}

#[test]
fn no_modules_of_plcs_templates_import_each_other() {
    let mut edges = edges_of("plcs-templates");
    let stale = rules::allow(&mut edges, BACK_EDGES);
    assert_none(&[stale, rules::circles(&edges)].concat());
}

#[test]
fn plcs_templates_keeps_its_order() {
    let mut edges = edges_of("plcs-templates");
    let stale = rules::allow(&mut edges, BACK_EDGES);
    let folders = rules::against_order(&edges, &[], &FOLDERS);
    let layers = rules::against_order(&edges, &["runtime"], &RUNTIME_LAYERS);
    assert_none(&[stale, folders, layers].concat());
}

#[test]
fn plcs_templates_holds_only_its_folders() {
    let entries = std::fs::read_dir(src("plcs-templates")).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut found: Vec<_> = names.filter(|name| !name.starts_with('.')).collect();
    let mut expected = [&FOLDERS[..], &["bin", "lib.rs"]].concat();
    found.sort_unstable();
    expected.sort_unstable();
    assert_eq!(found, expected);
}
