//! What every template's value can do without a dataset.

use std::collections::HashSet;

use plcs_templates::oasis::Identification;
use plcs_templates::{BlockBuilder, Dataset, MeasuredProperty, Template, blocks, template};
use plcs_tests::graph::assert_same_graph;

use crate::support::{asset, hours, load, rules, xml};

#[test]
fn a_value_is_validated_by_itself() {
    assert_eq!(asset("1").validate(), Ok(Vec::new()));
    assert_eq!(hours(asset("1"), 1.0).validate().unwrap().len(), 1);
    assert_eq!(
        rules(hours(asset("1"), 1.0).to_builder().date_time_recorded("soon").build().validate()),
        ["XSDDATETIME"]
    );
    assert_eq!(Identification::builder().id("A-1").build().validate(), Ok(Vec::new()));
    assert_eq!(rules(Identification::builder().id(" ").build().validate()), ["empty-identifier"]);
    assert!(rules(Identification::builder().id("A-1").build().to_xml()).contains(&"inline-only".to_owned()));
}

#[test]
fn a_value_is_written_with_what_it_refers_to() {
    let mut data = Dataset::new();
    let engine = asset("1").add_to(&mut data).unwrap();
    let reading = hours(asset("2"), 1.0).to_builder().associated_with(&engine).build();
    reading.add_to(&mut data).unwrap();
    assert_same_graph(&reading.to_xml().unwrap(), &xml(&data));
}

#[test]
fn equal_values_are_one_in_a_set() {
    let all = [0.0, -0.0, 1.0, f64::NAN, f64::NAN].map(|value| hours(asset("1"), value));
    assert_eq!(all.into_iter().collect::<HashSet<_>>().len(), 3);
}

template! {
    #[derive(Eq, Hash)]
    Template: Acme:Site
    Values:
        town [1] (String)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        site { town: town }
}

#[test]
fn a_users_template_derives_what_a_set_needs() {
    assert_eq!(HashSet::from(["Leeds", "York", "Leeds"].map(|it| Site::builder().town(it).build())).len(), 2);
}

#[test]
fn a_date_is_given_as_a_moment() {
    let moment: jiff::Timestamp = "2024-03-05T23:30:00+09:00".parse().unwrap();
    let reading = hours(asset("1"), 1.0).to_builder().date_time_recorded(moment).build();
    assert_eq!(reading.date_time_recorded(), "2024-03-05T14:30:00Z");
    assert_eq!(reading.date_time_recorded().parse::<jiff::Timestamp>().unwrap(), moment);
}

#[test]
fn a_clone_is_edited_apart_from_its_original() {
    let data = load(&hours(asset("1"), 1.0).to_xml().unwrap());
    let mut copy = data.clone();
    assert_eq!(xml(&copy), xml(&data));
    hours(asset("1"), 2.0).add_to(&mut copy).unwrap();
    assert_eq!([&data, &copy].map(|it| MeasuredProperty::find_in(it).len()), [1, 2]);
}

#[test]
fn a_block_is_added_by_itself() {
    let mut data = Dataset::new();
    let (object, _) = BlockBuilder::new::<blocks::Address>().set("town", "Leeds").add_to(&mut data).unwrap();
    assert_eq!(object.downcast::<blocks::Address>().unwrap().town(&data), Ok(Some("Leeds")));
    assert_eq!(
        rules(BlockBuilder::new::<blocks::Address>().set("tow", "York").add_to(&mut data)),
        ["unknown-property"]
    );
}

#[test]
fn the_service_example_runs() {
    let run = plcs_tests::Sandbox::new(env!("CARGO_BIN_EXE_example-service")).run("fleet.xml");
    assert_eq!(run.exits(0).stdout, "ok\n");
}
