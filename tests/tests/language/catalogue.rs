//! The catalogue, and how it yields to programs and files that are older than it.

use plcs_templates::jobs::{Options, OutputFormat, Processor, Source};
use plcs_templates::oasis::authority::{Contract, Warranty};
use plcs_templates::{Dataset, Registry, template};
use plcs_tests::{plcs, sample_text};
use rust_xlsxwriter::Workbook;
use serde_json::{Value, json};

mod own {
    plcs_templates::template! {
        Template: OASIS:WorkOrder
        Parts:
            number [1] (Template: OASIS:Identification)
        Output ports:
            order (Block: Ap239Ap233Psm:WorkOrder)
        Private Part Property:order [1] (Block: Ap239Ap233Psm:WorkOrder)
        Shorthand: number
        Bindings:
            order { id: number }
            order = order

        Template: Acme:Project
        Parts:
            title [1] (Template: OASIS:Identification)
        Private Part Property:project [1] (Block: Ap239Ap233Psm:Project)
        Defaults:
            title.role = "plcs-rdl:Project_identification_code"
        Bindings:
            project { id: title }
    }
}

use own::WorkOrder;

template! {
    Template: Acme:Job
    References:
        order [1] (Template: OASIS:WorkOrder)
        contract [0..1] (Template: OASIS:Contract)
    Private Part Property:job [1] (Block: Ap239Ap233Psm:DirectedActivity)
    Private Part Property:contractAsg [0..1] (Block: Ap239Ap233Psm:ContractAssignment)
    Bindings:
        job { directive: order }
        if contract {
            contractAsg { assignedTo: job, assignedContract: contract }
        }
}

/// The templates of the records that come back from a file of these.
fn come_back(registry: Registry, name: &str, records: &str) -> Vec<String> {
    let processor = Processor::new(registry).unwrap();
    let built = processor.build([Source::new(name, records.as_bytes().to_vec())], &Options::default());
    let (mut xml, mut extract) = (Vec::new(), Vec::new());
    built.unwrap_or_else(|report| panic!("{report}")).data.write_xml(&mut xml).unwrap();
    processor.extract("in.xml", &xml[..], None, OutputFormat::Json, &mut extract).unwrap();
    let extract: Vec<Value> = serde_json::from_slice(&extract).unwrap();
    let mut names = Vec::from_iter(extract.iter().map(|it| it["template"].as_str().unwrap_or("block").to_owned()));
    names.sort();
    names
}

#[test]
fn a_template_that_a_registered_one_uses_takes_its_name_from_the_catalogue() {
    let records = json!([
        {"template": "OASIS:WorkOrder", "key": "order", "number": "WO-1"},
        {"template": "Acme:Job", "order": {"ref": "order"}, "contract": "C-1"},
    ]);
    let registry = Registry::standard().with::<Job>();
    assert!(!format!("{registry:?}").contains("OASIS:DirectedActivity"));
    assert_eq!(come_back(registry, "in.json", &records.to_string()), ["Acme:Job", "OASIS:Contract", "OASIS:WorkOrder"]);
}

#[test]
fn a_users_template_keeps_its_short_name_and_its_objects() {
    let registry = Registry::standard().with::<own::Project>();
    assert_eq!(come_back(registry, "Project.csv", "title\nRefit\n"), ["Acme:Project"]);
    assert_eq!(come_back(Registry::standard(), "Project.csv", "ids\nRefit\n"), ["OASIS:Project"]);
    assert!(plcs!().run("describe Message").exits(0).stdout.starts_with("OASIS:Message\n"));
}

#[test]
fn a_sheet_of_notes_is_not_taken_for_records_of_the_catalogue() {
    let mut book = Workbook::new();
    let sheets = [
        ("Project", [["Location", "Leeds", ""], ["Customer", "Example Air", ""]]),
        ("Notes", [["Location", "Customer", "Order"], ["Leeds", "Example Air", "7"]]),
        ("ResourceOrder", [["ids", "customer", "supplier"], ["PO-1", "AIR", "DEPOT"]]),
    ];
    for (name, rows) in sheets {
        book.add_worksheet().set_name(name).unwrap().write_row_matrix(0, 0, rows).unwrap();
    }
    let run = plcs!().write("in.xlsx", book.save_to_buffer().unwrap()).run("build in.xlsx").exits(0).shows(0, 2);
    assert_eq!((run.stderr.matches("skipped").count(), run.stdout.matches("<WorkRequest ").count()), (2, 1));
}

#[test]
fn a_file_that_breaks_a_rule_of_the_catalogue_is_warned_of_and_a_record_is_refused() {
    let id = json!({"template": "OASIS:Identification", "id": "C-1", "role": "plcs-rdl:Contract_identification_code"});
    let class = json!({"template": "OASIS:Classifier", "class": "plcs-psm:Contract"});
    let blocks = json!({"block": "Contract", "id": id, "classifiedAs": class});
    let xml = plcs!().pipe("build -", blocks.to_string()).exits(0).stdout;
    plcs!().pipe("check -", &xml).exits(0).shows(0, 1).says("[RDL constraint 1]");
    plcs!().pipe("check --strict -", &xml).exits(1);
    plcs!()
        .pipe("check --exchange FleetReport -", &xml)
        .exits(1)
        .says(r#"error: uid _1: "plcs-psm:Contract" is not allowed"#);
    let record = json!({"template": "OASIS:Contract", "ids": "C-1", "classifications": class});
    plcs!().pipe("build -", record.to_string()).exits(1).says("[RDL constraint 1]");
}

#[test]
fn a_plain_template_is_neither_found_nor_built_with_an_excepted_class() {
    let mut data = Dataset::new();
    Warranty::builder().ids("W-1").classifications("urn:x:Parts_only").add_to(&mut data).unwrap();
    Contract::builder().ids("C-1").add_to(&mut data).unwrap();
    assert_eq!(Vec::from_iter(Contract::find_in(&data).iter().map(|it| it.ids()[0].id().to_owned())), ["C-1"]);
    assert_eq!(Warranty::find_in(&data).len(), 1);
    let refused = Contract::builder().ids("C-2").classifications("plcs-psm:Warranty").add_to(&mut data).unwrap_err();
    assert_eq!(refused.violations()[0].rule(), "excepted-class");
}

#[test]
fn the_overhaul_is_wholly_explained_and_comes_back_as_its_templates() {
    let records = sample_text("overhaul.json");
    let xml = plcs!().pipe("build --strict -", &records).exits(0).stdout;
    let report: Value =
        serde_json::from_str(&plcs!().pipe("check --strict --format json -", xml).exits(0).stdout).unwrap();
    assert_eq!(report["files"][0]["unexplained"], json!({}));

    let (given, found): (Vec<Value>, _) =
        (serde_json::from_str(&records).unwrap(), come_back(Registry::standard(), "in.json", &records));
    for template in given.iter().map(|it| it["template"].as_str().unwrap()) {
        let count = given.iter().filter(|it| it["template"] == template).count();
        assert_eq!(found.iter().filter(|it| *it == template).count(), count, "{template}");
    }
    assert!(!found.contains(&"block".to_owned()));
}
