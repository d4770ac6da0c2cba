//! What columns mean, and what is said when they are wrong.

use plcs_tests::graph::assert_same_graph;
use plcs_tests::plcs;

use crate::{build, gives, readings, writes};

#[test]
fn a_table_gives_what_its_json_gives() {
    let table = "\
template,block,key,contextlessId,names,names.lang,names.2.name.text,names.2.name.lang,town,organization.ref,\
person.lastName,address.ref,classifiedAs,item.template,item.ids,item.ref,item.port,state,ids.1,ids.3.id
OASIS:Organization,,maker,Z1,Maker,,Hersteller,de,,,,,,,,,,,,
,Address,works,,,,,,Leeds,,,,,,,,,,,
OASIS:Part,,bolt,,,,,,,,,,,,,,,,B-1,007
Local:AssignedState,,,,,,,,,,,,,OASIS:Part,N-1,,,plcs-rdl:Serviceable,,
Local:AssignedState,,,,,,,,,,,,,,,bolt,part,plcs-rdl:Serviceable,,
";
    let json = r#"[
{"template": "OASIS:Organization", "contextlessId": "Z1",
 "names": ["Maker", {"name": {"text": "Hersteller", "lang": "de"}}]},
{"block": "Address", "town": "Leeds"},
{"template": "OASIS:Part", "key": "bolt", "ids": ["B-1", "007"]},
{"template": "Local:AssignedState", "item": {"template": "OASIS:Part", "ids": "N-1"}, "state": "plcs-rdl:Serviceable"},
{"template": "Local:AssignedState", "item": {"ref": "bolt", "port": "part"}, "state": "plcs-rdl:Serviceable"}]"#;
    let from_table = build("in.csv", table, "").exits(0).shows(0, 0);
    assert_same_graph(&build("in.json", json, "").exits(0).stdout, &from_table.stdout);
}

#[test]
fn a_shorthand_may_have_other_members_beside_it() {
    let table = "contextlessId,names.name,names.name.lang\nZ1,Hersteller,de\n";
    writes(build("in.csv", table, "-t Organization"), "lang=\"de\"");
    let table = "contextlessId,names,names.lang,descriptions,descriptions.lang\nZ1,Hersteller,de,Moteurs,fr\n";
    writes(writes(build("in.csv", table, "-t Organization"), "lang=\"de\""), "lang=\"fr\"");
    let table = "ids,ids.context.template,ids.context.contextlessId\nB-1,OASIS:Organization,Z1\n";
    writes(build("in.csv", table, "-t Part"), "id=\"Z1\"");
}

#[test]
fn keys_reach_across_files_and_formats() {
    let sandbox = plcs!();
    sandbox.write("in.csv", "template,item.ref,state\nAssignedState,fuel-pump,plcs-rdl:Serviceable\n");
    sandbox.run("build in.csv fleet.json").exits(0).says("12 records");
    sandbox.run("build in.csv").exits(1).says("in.csv, row 2, column B").says("fuel-pump");
}

#[test]
fn an_unknown_column_is_one_fault() {
    build("in.csv", readings(&[("propertyValue", "propertyValeu")]), "")
        .exits(1)
        .shows(1, 0)
        .says("in.csv, row 1, column I")
        .says("did you mean propertyValue?");
    build("in.csv", readings(&[("With.partNumber", "Wiht.partNumber")]), "").exits(1).shows(1, 0);

    let noted = readings(&[("\n", ",seen\n"), ("Increment,seen", "Increment,Remarks")]);
    build("in.csv", &noted, "").exits(1).shows(1, 0).says("--ignore-column");
    gives(build("in.csv", &noted, "--ignore-column remarks"), "readings.xml").shows(0, 0);
    gives(build("in.csv", noted.replace("seen", ""), ""), "readings.xml").shows(0, 1).says("the empty column");
}

#[test]
fn a_value_is_never_dropped() {
    let part = |table: &str| build("in.csv", table, "-t Part").exits(1).shows(1, 0);
    part("ids,,key\nA,lost,a\nB,lost,b\n").says("row 2, column B").says("no header");
    part("ids,IDS\nA,B\nC,D\n").says("row 2, column B").says("already gives this value");
    part("ids,versionId,versionId.id\nA,1,2\n").says("already gives this value");
    part("ids,versionId.2\nA,1\n").says("takes only one value");
    part("ids.0,ids.1\nA,B\n").says("numbered from 1");
    part(&format!("ids,{}id\nA,B\n", "ids.context.".repeat(5000)));
    build("in.csv", "item.ids,state\nA,plcs-rdl:Serviceable\n", "-t AssignedState").exits(1).says("item.template");
}

#[test]
fn a_fault_names_its_row_and_column() {
    let table = format!("sep=,\rTitle\r\r{}", readings(&[("\n", "\r"), ("1526.25", "lots")]));
    build("in.csv", table, "")
        .exits(1)
        .shows(1, 0)
        .says("in.csv, row 6, column I: error: propertyValue: ")
        .says("lots");
    build("in.csv", readings(&[("1523.4", "")]), "").exits(1).says("row 2, column I");
    // The second item of the record is the third of the table.
    let table = "ids.1,ids.2,ids.3,ids.3.role\nA,,C,plcs-rdl:hour\n";
    build("in.csv", table, "-t Part").exits(1).says("row 2, column D");
}

#[test]
fn broken_quoting_is_refused() {
    build("in.csv", readings(&[("00418", "\"00418")]), "").exits(1).says("row 4").says("never closes");
    build("in.csv", readings(&[("00418", "\"004\"18")]), "").exits(1).says("row 4").says("after its closing quote");
    writes(build("in.csv", "ids,key\n5\" bolt,a\n", "-t Part"), "5&quot; bolt");
}

#[test]
fn rows_of_another_length_are_remarked_on() {
    gives(build("in.csv", readings(&[("1523.4,", "1523.4")]), ""), "readings.xml").shows(0, 1).says("9 cells");
    let trailing = readings(&[("\n", ",\n"), ("Increment,", "Increment")]);
    gives(build("in.csv", trailing, ""), "readings.xml").shows(0, 1);
}

#[test]
fn a_delimiter_at_the_end_of_every_row_hides_no_value() {
    let part = |table: &str| build("in.csv", table, "-t Part").exits(1).shows(1, 1);
    part("ids,key\nA,a,\nB,b,lost\n").says("row 3: error: the row has 3 cells");
    part("ids,key,serialNumber\nA,a,lost,\nB,b,lost,\n").says("the column \"serialNumber\" is unknown");
    part("ids,,key\nA,lost,a,\nB,lost,b,\n").says("row 2, column B").says("no header");
}

#[test]
fn what_a_spreadsheet_has_spoilt_is_refused() {
    build("in.csv", readings(&[("00418", "2.84099E+12")]), "").exits(1).shows(1, 0).says("has rounded");
    build("in.csv", readings(&[("00418", "#REF!")]), "").exits(1).shows(1, 0).says("row 4, column D");
    writes(build("in.csv", readings(&[("00418", "'2.84099E+12")]), ""), "id=\"2.84099E+12\"");
    writes(build("in.csv", readings(&[("00418", "'tis")]), ""), "tis\"");
}

#[test]
fn a_table_with_no_records_says_so() {
    build("in.csv", "template,ids\n", "").exits(0).shows(0, 1).says("no records");
    build("in.csv", "just,some\nother,table\n", "").exits(1).says("no row is a header");
}

#[test]
fn a_column_holds_the_members_that_begin_with_a_dollar() {
    let person = |json: &str| build("Person.tsv", format!("lastName\t$\nA\t{json}"), "");
    person(r#"{"$schema": "person.json"}"#).exits(0).shows(0, 0);
    person(r#"{"$none": 1}"#).exits(1).shows(1, 0).says("has no property \"$none\"");
    person("none").exits(1).shows(1, 0).says("row 2, column B").says("expected a JSON object");
    build("in.tsv", "$\tkey\n{\"$none\": 1}\t", "").exits(1).says("row 2").says("the record needs a `template`");
}
