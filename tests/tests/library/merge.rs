//! `plcs merge`, and the warning of `build` that points to it.

use plcs_templates::jobs::{Options, Processor, Source};
use plcs_tests::graph::assert_same_graph;
use plcs_tests::{Sandbox, plcs, sample_text};
use serde_json::{Value, json};

use crate::disguise::disguised;
use crate::support::{
    as_json, asset, build, case_text, hours, load, partner_files, random_records, seeds, with_other_uids, xml,
};

fn months() -> Sandbox {
    let plcs = plcs!();
    for month in ["march", "april"] {
        plcs.write(&format!("{month}.csv"), case_text(&format!("records/{month}.csv")));
        plcs.run(&format!("build {month}.csv --name {month} -o {month}.xml")).exits(0);
    }
    plcs
}

#[track_caller]
fn merge(files: &[&str]) -> String {
    let sources = files.iter().map(|it| Source::new("in.xml", *it));
    xml(&Processor::standard().merge(sources, &Options::default()).unwrap().data)
}

fn readings(xml: &str) -> usize {
    Processor::standard().check("out.xml", xml.as_bytes()).unwrap().templates["Exemplar:MeasuredProperty"]
}

#[test]
fn build_warns_of_a_record_that_another_input_has() {
    let run = months().also_without("all").run("build march.csv april.csv").exits(0).shows(0, 1);
    let run = run.says("april.csv, row 2").says("march.csv, row 3").says("`plcs merge`").says("[repeated-record]");
    assert_eq!(readings(&run.stdout), 4);
}

#[test]
fn a_shared_reading_is_kept_once_whatever_the_formats() {
    let plcs = months().also_without("all");
    for inputs in ["march.csv april.csv", "march.xml april.csv", "april.csv march.xml", "march.csv april.xml"] {
        assert_eq!(readings(&plcs.run(&format!("merge {inputs}")).exits(0).shows(0, 0).stdout), 3, "{inputs}");
    }
}

#[test]
fn repeats_within_one_input_are_kept() {
    let (plcs, march) = (months(), case_text("records/march.csv"));
    plcs.write("twice.csv", format!("{march}{}\n", march.lines().last().unwrap()));
    assert_eq!(readings(&plcs.run("merge april.csv twice.csv").exits(0).shows(0, 0).stdout), 4);
}

#[test]
fn the_header_is_the_first_one_but_for_the_flags() {
    let plcs = months();
    let run = plcs.run("merge march.xml april.xml --author Depot").exits(0).shows(0, 1).says("april.xml: warning");
    assert!(run.stdout.contains(">march<") && run.stdout.contains(">Depot<") && !run.stdout.contains(">april<"));
    plcs.run("build march.csv -o bare.xml").exits(0);
    assert!(!plcs.run("merge bare.xml april.xml").exits(0).says("[header]").stdout.contains(">april<"));
}

#[test]
fn a_contradiction_names_the_lines_of_both_files() {
    let plcs = plcs!();
    let line = |name: &str, date: &str| {
        let file = build(&[json!({"template": "OASIS:Certification", "ids": "C-1", "certificationEndDate": date})]);
        plcs.write(name, &file);
        file.lines().position(|it| it.contains("<DateTimeAssignment")).unwrap() + 1
    };
    let (a, b) = (line("a.xml", "2024-12-31T00:00:00Z"), line("b.xml", "2025-06-30T00:00:00Z"));
    plcs.run("merge a.xml b.xml")
        .exits(1)
        .says(&format!("b.xml:{b}:"))
        .says(&format!("(see a.xml:{a}:"))
        .says("[contra");
}

#[test]
fn a_broken_file_is_reported_at_its_line() {
    plcs!().write("cut.xml", &sample_text("fleet.xml")[..900]).run("merge fleet.xml cut.xml").exits(1).says("cut.xml:");
}

#[test]
fn records_and_maps_merge_with_the_file_that_they_make() {
    let plcs = plcs!();
    for (records, file) in [("fleet.json", "fleet.xml"), ("logbook.csv --map logbook.map.json", "logbook.xml")] {
        plcs.run(&format!("build {records} -o {file}")).exits(0);
        assert_same_graph(&plcs.run(&format!("merge {file} {records}")).exits(0).stdout, &plcs.read(file));
        assert_same_graph(&plcs.run(&format!("merge {records} {file}")).exits(0).stdout, &plcs.read(file));
    }
}

#[test]
fn a_partner_file_merged_with_itself_stays_the_same() {
    for (name, file) in partner_files() {
        println!("{name}");
        assert_same_graph(&merge(&[&file, &with_other_uids(&file)]), &xml(&load(&file)));
    }
}

/// Both ways round, as files and as records.
#[track_caller]
fn assert_merges_to(inputs: [&[Value]; 2], expected: &[Value]) {
    for [a, b] in [inputs, [inputs[1], inputs[0]]] {
        assert_same_graph(&merge(&[&build(a), &build(b)]), &build(expected));
        let merged = Processor::standard().merge([as_json(a), as_json(b)], &Options::default()).unwrap();
        assert_same_graph(&xml(&merged.data), &build(expected));
    }
}

#[test]
fn equal_objects_with_no_identifier_are_told_apart_by_their_users() {
    let copy = |key: &str| json!({"block": "Hardcopy", "key": key});
    let document = |id: &str, key: &str| json!({"template": "OASIS:Document", "ids": id, "hardcopies": {"ref": key}});
    let [one, two, three] = ["1", "2", "3"].map(|it| vec![copy(it), document(it, it)]);
    let join = |parts: &[&Vec<Value>]| parts.iter().copied().flatten().cloned().collect::<Vec<_>>();
    assert_merges_to([&one, &two], &join(&[&one, &two]));
    assert_merges_to([&join(&[&one, &two]), &join(&[&two, &three])], &join(&[&one, &two, &three]));
    // One user in common is enough, and one that nothing refers to may be any.
    let shared = join(&[&two, &vec![document("4", "2")]]);
    assert_merges_to([&join(&[&one, &two]), &shared], &join(&[&one, &shared]));
    assert_merges_to([&[copy("spare")], &one], &one);
}

#[test]
fn a_reading_is_kept_once_though_each_input_says_something_else_of_it() {
    let mut reading = serde_json::to_value(hours(asset("1"), 1.0)).unwrap();
    reading["key"] = "reading".into();
    let [a, b] =
        ["A", "B"].map(|text| json!({"block": "Descriptor", "localizedString": text, "owner": {"ref": "reading"}}));
    assert_merges_to([&[reading.clone(), a.clone()], &[reading.clone(), b.clone()]], &[reading, a, b]);
}

#[test]
fn a_record_with_no_identifier_keeps_its_own_repeats() {
    let state =
        [json!({"template": "OASIS:StateAssertion", "definition": "plcs-rdl:Serviceable", "names": ["Fit", "Fit"]})];
    assert_eq!(build(&state).matches(">Fit<").count(), 2);
    assert_merges_to([&state, &state], &state);
}

#[test]
fn merging_is_commutative_and_idempotent_and_gives_the_union() {
    for seed in 0..seeds(11) {
        println!("seed {seed}");
        let records = random_records(seed, 9);
        let (a, b, union) = (build(&records[..6]), build(&records[3..]), build(&records));
        assert_same_graph(&merge(&[&a, &b]), &union);
        assert_same_graph(&merge(&[&b, &a]), &union);
        assert_same_graph(&merge(&[&union, &a, &disguised(&union, seed)]), &union);
        let inputs = [as_json(&records[3..]), as_json(&records[..6])];
        assert_same_graph(&xml(&Processor::standard().merge(inputs, &Options::default()).unwrap().data), &union);
    }
}
