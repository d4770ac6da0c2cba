//! The jobs from Rust.

use plcs_templates::jobs::{Options, OutputFormat, Processor, Severity, Source};
use plcs_tests::graph::assert_same_graph;
use plcs_tests::{plcs, sample_text};

use crate::support::{case_text, xml};

#[test]
fn check_gives_places_and_the_account() {
    let file = case_text("partner/serial-no-context.xml");
    let checked = Processor::standard().check("in.xml", file.as_bytes()).unwrap();
    let finding = checked.report.findings.iter().find(|it| it.rule == "near-miss").unwrap();
    assert_eq!(finding.detail.as_ref().unwrap().template, "Exemplar:SerialisedAsset");
    assert!(file.lines().nth(finding.location.line as usize - 1).unwrap().contains(finding.uid.as_ref().unwrap()));
    assert_eq!(format!("{}\n", checked.report), plcs!().write("in.xml", &file).run("check in.xml").stderr);

    let strict = Processor::standard().strict(true).check("in.xml", file.as_bytes()).unwrap().report;
    assert!(strict.findings.iter().all(|it| it.severity == Severity::Error) && strict.errors > 0);
    let short = Processor::standard().max_findings(0).check("in.xml", file.as_bytes()).unwrap().report;
    assert_eq!((short.findings.len(), short.warnings), (0, checked.report.warnings));
}

#[test]
fn every_format_of_an_extract_builds_again() {
    let (processor, file) = (Processor::standard(), sample_text("fleet.xml"));
    for format in [OutputFormat::Json, OutputFormat::JsonLines, OutputFormat::Workbook] {
        let mut records = Vec::new();
        let extracted = processor.extract("fleet.xml", file.as_bytes(), None, format, &mut records).unwrap();
        let built = processor.build([Source::new("records", records)], &Options::default()).unwrap();
        assert_eq!(built.records, extracted.records);
        assert_same_graph(&xml(&built.data), &file);
    }
    for template in [None, Some("No:Such")] {
        let refusal = processor.extract("fleet.xml", file.as_bytes(), template, OutputFormat::Csv, Vec::new());
        assert_eq!(refusal.unwrap_err().kind(), std::io::ErrorKind::InvalidInput);
    }
}

#[test]
fn a_table_is_built_through_a_map() {
    let sample = |name: &str| Source::new(name, sample_text(name));
    let mut options = Options::default();
    options.map = Some(sample("logbook.map.json"));
    let built = Processor::standard().build([sample("logbook.csv")], &options).unwrap();
    assert_same_graph(&xml(&built.data), &plcs!().run("build logbook.csv --map logbook.map.json").stdout);
}

#[test]
fn a_wrong_option_is_an_error() {
    let edits: [fn(&mut Options); 3] = [
        |it| it.template = Some("Asset".into()),
        |it| it.time_zone = Some("Mars/Olympus".into()),
        |it| it.encoding = Some("morse".into()),
    ];
    for edit in edits {
        let mut options = Options::default();
        edit(&mut options);
        let report = Processor::standard().build([Source::new("in.json", "[]")], &options).unwrap_err();
        assert_eq!((report.errors, &*report.findings[0].rule), (1, "option"));
    }
}
