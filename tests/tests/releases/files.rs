//! Records and XML that a release took or wrote open whole.

use std::collections::BTreeSet;

use plcs_templates::Dataset;
use plcs_tests::graph::assert_same_graph;

use crate::{Written, kept_text, names_in};

/// As text, since the reader under test must not judge itself. The comparison of graphs leaves it out.
fn header(xml: &str) -> Vec<(String, String)> {
    let document = roxmltree::Document::parse(xml).unwrap();
    let header = document.descendants().find(|node| node.has_tag_name("Header")).unwrap();
    let elements = header.descendants().filter(roxmltree::Node::is_element);
    elements.map(|it| (it.tag_name().name().into(), it.text().unwrap_or_default().trim().into())).collect()
}

fn without_document_version(xml: &str) -> String {
    let document = roxmltree::Document::parse(xml).unwrap();
    let is_versions =
        |it: &roxmltree::Node| it.has_tag_name("Versions") && it.parent().unwrap().has_tag_name("Document");
    let is_role = |it: &roxmltree::Node| {
        it.has_tag_name("ExternalOwlClass") && xml[it.range()].contains("#Version_identification_code")
    };
    let dropped = document.descendants().filter(|it| is_versions(it) || is_role(it));
    dropped.fold(xml.to_owned(), |text, node| text.replace(&xml[node.range()], ""))
}

#[track_caller]
fn assert_same_file(old: &str, new: &str) {
    assert_same_graph(old, new);
    assert_eq!(header(old), header(new));
}

#[test]
fn every_written_file_has_its_call() {
    assert_eq!(BTreeSet::from_iter(names_in("written")), Written::all().map(|it| it.name).collect());
}

#[test]
fn the_samples_give_the_same_bytes() {
    for sample in ["fleet.json", "readings.csv", "inspection.json"] {
        let arguments = format!("build inputs/{sample}");
        let file = Written::all().find(|it| it.arguments == arguments).unwrap();
        let (old, new) = (file.text(), file.program().run(&arguments).exits(0).stdout);
        for (line, (old, new)) in (1..).zip(old.split_inclusive('\n').zip(new.split_inclusive('\n'))) {
            assert_eq!(old, new, "on line {line} of {}", file.name);
        }
        assert_eq!(old.len(), new.len(), "the length of {}", file.name);
    }
}

#[test]
fn records_build_to_the_same_file() {
    for file in Written::by("build") {
        assert_same_file(&file.text(), &file.program().run(&file.arguments).exits(0).stdout);
    }
}

#[test]
fn xml_comes_back_whole_through_the_library() {
    for file in Written::by("build") {
        let (old, mut new) = (file.text(), Vec::new());
        Dataset::read_xml(old.as_bytes()).unwrap().write_xml(&mut new).unwrap();
        assert_same_file(&old, &String::from_utf8(new).unwrap());
    }
}

#[test]
fn xml_passes_the_check_and_comes_back_whole_through_records() {
    for file in Written::by("build") {
        let (program, terms, old) = (file.program(), file.terms(), file.text());
        program.pipe(&format!("check - {terms}"), &old).exits(0);
        let records = program.pipe(&format!("extract - {terms}"), &old).exits(0).stdout;
        assert_same_graph(&old, &program.pipe(&format!("build - {terms}"), records).exits(0).stdout);
    }
}

#[test]
fn old_and_new_extracts_build_to_the_same_graph() {
    for file in Written::by("extract") {
        let build = format!("build written/{}", file.name);
        let source = file.arguments.split(' ').nth(1).unwrap();
        // An extract of one template is not all of its source, so what it built is kept.
        let expected =
            Written::all().find(|it| it.arguments == build).map_or_else(|| kept_text(source), |it| it.text());
        let (program, build) = (file.program(), format!("{build} {}", file.terms()));
        assert_same_graph(&expected, &program.run(&build).exits(0).stdout);

        // Release 1 gave the certificate's document a version, which the file does not link.
        let has_certificate = matches!(&*file.name, "certificates.csv" | "states.json");
        let expected = if has_certificate { without_document_version(&expected) } else { expected };
        program.write(&format!("written/{}", file.name), program.run(&file.arguments).exits(0).stdout);
        assert_same_graph(&expected, &program.run(&build).exits(0).stdout);
    }
}
