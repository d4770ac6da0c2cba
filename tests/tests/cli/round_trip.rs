//! What `extract` and `describe` write, `build` reads.

use plcs_tests::graph::assert_same_graph;
use plcs_tests::{plcs, sample_text};
use serde_json::{Value, json};

use crate::gives;

#[test]
fn json_and_json_lines() {
    let sandbox = plcs!();
    let pretty = sandbox.run("extract fleet.xml").exits(0).stdout;
    assert!(pretty.starts_with("[\n  {\n    \"template\": "), "{pretty}");
    assert!(pretty.contains("{ \"ref\": "), "{pretty}");
    gives(sandbox.pipe("build -", &pretty), "fleet.xml");

    sandbox.run("extract fleet.xml -o out.jsonl").exits(0);
    let lines: Vec<Value> = sandbox.read("out.jsonl").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(Value::from(lines), serde_json::from_str::<Value>(&pretty).unwrap());
}

#[test]
fn the_sample_table() {
    let sandbox = plcs!();
    let table = sandbox.run("extract readings.xml --template Exemplar:MeasuredProperty --format csv").exits(0).stdout;
    assert!(table.starts_with("template,") && !table.contains(".ref"), "{table}");
    gives(sandbox.pipe("build -", table), "readings.xml").shows(0, 0);
    sandbox.run("extract readings.xml --format csv").exits(2).says("--template");
}

#[test]
fn each_template_of_the_fleet_gives_as_a_table_what_it_gives_as_json() {
    let sandbox = plcs!();
    for template in ["Organization", "SerialisedAsset", "ReportableEvent", "AssignedState", "Certification"] {
        let [table, json] = ["csv", "json"].map(|format| {
            let records = sandbox.run(&format!("extract fleet.xml -t {template} -f {format}")).exits(0).stdout;
            // One state is also the status of the certificate that is inline in it, and so is said twice.
            sandbox.pipe("build -", records).exits(0).shows(0, (template == "AssignedState").into()).stdout
        });
        assert_same_graph(&json, &table);
    }
}

#[test]
fn awkward_text_comes_back_unchanged() {
    let texts = [
        "=1+1",
        "+44 113",
        "-5",
        "@home",
        "'",
        "''",
        "'tis",
        "'007",
        " padded ",
        "\ttab",
        "\u{A0}",
        "",
        "a,b;c",
        "say \"so\"",
        "\"",
        "two\nlines",
        "dos\r\nend\r",
        "=\"007\"",
        "#N/A",
        "1.5E+12",
        "{}",
        "007",
        "Söhne",
        "sep=;",
    ];
    let person = |text: &&str| json!({"template": "OASIS:Person", "lastName": "N", "firstName": text});
    let sandbox = plcs!();
    sandbox.pipe("build - -o first.xml", Value::from_iter(texts.iter().map(person)).to_string()).exits(0);
    sandbox.run("extract first.xml -t Person -o people.csv").exits(0);
    let table = sandbox.read("people.csv");
    assert!(table.contains(",'=1+1") && !table.contains(",=") && !table.contains(",@"), "{table}");
    assert_same_graph(&sandbox.read("first.xml"), &sandbox.run("build people.csv").exits(0).shows(0, 0).stdout);
}

#[test]
fn numbers_come_back_exactly() {
    let sandbox = plcs!();
    for number in ["1.234", "-0.1", "1e300", "5e-324", "0.30000000000000004", "123456789012345680000", "INF"] {
        let xml = sample_text("readings.xml").replace(">1523.4<", &format!(">{number}<"));
        for format in ["csv", "jsonl"] {
            let records = sandbox.pipe(&format!("extract - -t Exemplar:MeasuredProperty -f {format}"), &xml).exits(0);
            assert_same_graph(&xml, &sandbox.pipe("build -", records.stdout).exits(0).stdout);
        }
    }
}

#[test]
fn a_blank_table_can_be_filled_in() {
    let blank = plcs!().run("describe Exemplar:MeasuredProperty --format csv").exits(0).stdout;
    let sample = sample_text("readings.csv");
    let mut rows = sample.lines().map(|line| line.split(',').collect::<Vec<_>>());
    let (names, header) = (rows.next().unwrap(), blank.lines().next().unwrap());
    let filled = rows.map(|row| {
        let cell = |column| names.iter().position(|name| *name == column).map_or("", |index| row[index]);
        header.split(',').map(cell).collect::<Vec<_>>().join(",") + "\n"
    });
    gives(plcs!().pipe("build -", blank.clone() + &filled.collect::<String>()), "readings.xml").shows(0, 0);
}

#[test]
fn build_knows_every_column_of_every_blank_table() {
    let sandbox = plcs!();
    let list = sandbox.template_lines().join("\n");
    let is_name = |word: &&str| ["OASIS:", "Exemplar:", "Local:"].iter().any(|context| word.starts_with(context));
    let names: Vec<_> = list.lines().filter_map(|line| line.split_whitespace().next()).filter(is_name).collect();
    assert_eq!(names.len(), 85);
    for name in names {
        let blank = sandbox.run(&format!("describe {name} --format csv")).exits(0).stdout;
        let header = blank.lines().next().unwrap();
        let run = sandbox.pipe("build -", format!("{header}\n{name}{}\n", ",1".repeat(header.matches(',').count())));
        assert!(run.status < 2 && !run.stderr.contains("is unknown"), "{name}: {}", run.stderr);
    }
}

#[test]
fn a_blank_table_asks_for_no_key_of_what_its_record_owns() {
    let blank = plcs!().run("describe RealizedPartAssembly --format csv").exits(0).stdout;
    assert!(blank.contains(",child.ref,") && blank.contains(",quantity.template,"), "{blank}");
}
