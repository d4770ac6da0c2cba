//! The workbooks that `describe` and `extract` write.

use std::fs::{self, File};
use std::io;

use plcs_tests::graph::assert_same_graph;
use plcs_tests::{Sandbox, plcs};
use serde_json::{Value, json};
use zip::ZipArchive;

use crate::gives;

fn part(sandbox: &Sandbox, name: &str) -> String {
    let mut zip = ZipArchive::new(File::open(sandbox.path("out.xlsx")).unwrap()).unwrap();
    io::read_to_string(zip.by_name(name).unwrap()).unwrap()
}

/// Builds the records, and leaves what is extracted from that in out.xlsx.
#[track_caller]
fn comes_back(records: &str) -> Sandbox {
    let sandbox = plcs!();
    sandbox.pipe("build - -o first.xml", records).exits(0);
    sandbox.run("extract first.xml -o out.xlsx").exits(0);
    assert_same_graph(&sandbox.read("first.xml"), &sandbox.run("build out.xlsx").exits(0).stdout);
    sandbox
}

#[test]
fn a_file_comes_back_whole_from_a_sheet_for_each_template() {
    let sandbox = plcs!();
    sandbox.run("extract fleet.xml -o out.xlsx").exits(0).shows(0, 0);
    gives(sandbox.run("build out.xlsx"), "fleet.xml").shows(0, 0);
    assert!(part(&sandbox, "xl/workbook.xml").contains("name=\"Exemplar_MeasuredProperty\""));
    sandbox.run("extract fleet.xml -o again.xlsx").exits(0);
    assert!(fs::read(sandbox.path("out.xlsx")).unwrap() == fs::read(sandbox.path("again.xlsx")).unwrap());

    comes_back(include_str!("../../releases/1/inputs/templates.jsonl"));
    comes_back(include_str!("../../releases/1/inputs/blocks.json"));
    comes_back(r#"[{"block": "Address"}, {"block": "Address"}]"#);
}

#[test]
fn text_never_becomes_a_formula() {
    let texts = ["=1+1", "@a", "'", "'007", " a ", "", "a\r\nb", "=\"007\"", "#N/A", "1.5E+12", "{}", "007", "_x000D_"];
    let person = |text: &&str| json!({"template": "OASIS:Person", "lastName": "N", "firstName": text});
    let sandbox = comes_back(&Value::from_iter(texts.iter().map(person)).to_string());
    assert!(!part(&sandbox, "xl/worksheets/sheet1.xml").contains("<f"));
    assert!(part(&sandbox, "xl/sharedStrings.xml").contains(">=1+1<"));
}

#[test]
fn a_number_that_a_spreadsheet_would_round_is_text() {
    let rows = ["1.234", "0.30000000000000004", "1e300", "5e-324", "-0.0", "INF"].map(|number| {
        format!("Exemplar:MeasuredProperty,Z,P,1,Flying hours,hour,Meter reading,2024-03-05T14:30:00Z,{number},\n")
    });
    let sandbox = comes_back(&format!("{}\n{}", crate::readings(&[]).lines().next().unwrap(), rows.concat()));
    let texts = part(&sandbox, "xl/sharedStrings.xml");
    assert!(texts.contains(">0.30000000000000004<") && !texts.contains(">1.234<"), "{texts}");
}

#[test]
fn past_a_limit_of_excel_nothing_is_written() {
    let sandbox = plcs!();
    for (name, value, text) in [
        ("firstName", json!("a".repeat(32_768)), "32768 characters"),
        ("middleNames", json!(vec!["a"; 16_384]), "columns"),
    ] {
        let person = json!({"block": "Person", "lastName": "N", name: value});
        sandbox.pipe("build - -o in.xml", person.to_string()).exits(0);
        sandbox.run("extract in.xml -o out.xlsx").exits(2).says(text).says("but Excel allows");
        assert!(!sandbox.path("out.xlsx").exists());
    }
}

#[test]
fn a_blank_workbook_guides_whoever_fills_it_in() {
    let sandbox = plcs!();
    sandbox.run("describe Exemplar:MeasuredProperty --rdl terms.csv -o out.xlsx").exits(0);
    sandbox.run("build out.xlsx").exits(0).shows(0, 1).says("no records under the header");

    let (sheet, styles) = (part(&sandbox, "xl/worksheets/sheet1.xml"), part(&sandbox, "xl/styles.xml"));
    // Seven bundled measures and the landings, and two units.
    assert!(sheet.contains("'plcs guide'!$C$4:$C$11") && sheet.contains("'plcs guide'!$D$4:$D$5"), "{sheet}");
    assert!(part(&sandbox, "xl/sharedStrings.xml").contains(">acme:Landings<"));
    assert!(
        part(&sandbox, "xl/comments1.xml").contains("Required. The asset that was measured. The number of this one")
    );

    let [sheet, styles] = [&sheet, &styles].map(|xml| roxmltree::Document::parse(xml).unwrap());
    let number = |node: roxmltree::Node, name| node.attribute(name).unwrap().parse::<usize>().unwrap();
    let is_serial =
        |it: &roxmltree::Node| it.has_tag_name("col") && (number(*it, "min")..=number(*it, "max")).contains(&8);
    let style = number(sheet.descendants().find(is_serial).unwrap(), "style");
    let format = styles.descendants().find(|it| it.has_tag_name("cellXfs")).unwrap().children().nth(style).unwrap();
    // The built-in format `@`.
    assert_eq!(number(format, "numFmtId"), 49);
}

#[test]
fn a_blank_table_under_another_formats_name_warns() {
    plcs!().run("describe SerialisedAsset -o blank.xls").exits(0).says("ends in .xls, but it is written as text");
    plcs!().run("describe SerialisedAsset -f csv -o blank.xlsx").exits(0).says("it is written as csv");
    plcs!().run("describe SerialisedAsset -o blank.xlsx").exits(0).shows(0, 0);
}
