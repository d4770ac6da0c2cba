//! Every value reaches the file, or is refused.

use plcs_templates::{BlockBuilder, Dataset, Error, blocks, template};
use plcs_tests::both_ways;
use serde_json::{Value, json};

use crate::support::{asset, build, count, reading, try_build, with, xml};

template! {
    #[allow(deprecated)]
    Template: Test:Nested
    Values:
        town [0..1] (String)
        street [0..1] (String)
        rooms [0..*] (String)
    Private Part Property:address [0..1] (Block: Ap239Ap233Psm:Address)
    Private Part Property:room [0..*] (Block: Ap239Ap233Psm:Address)
    Bindings:
        if town { if street { address { town: town, street: street } } }
        for name in rooms { if street { room { internalLocation: name } } }

    Template: Test:Passed
    Values:
        place [1] (String)
    Private Part Property:inner [1] (Template: Test:Nested)
    Bindings:
        inner { town: place }

    Template: Test:Spare
    Values:
        town [0..1] (String)
        usualTown [1] (String)
    Private Part Property:address [1] (Block: Ap239Ap233Psm:Address)
    Defaults:
        town = usualTown
    Bindings:
        address { town: town }

    Template: Test:Counts
    Parts:
        id [0..1] (Template: OASIS:Identification)
    Values:
        counts [1..*] (Integer)
    Constraints:
        Warning: Small
        Specification: (OCL2.0)
        self.counts->sum() < 22
    Private Part Property:contract [1] (Block: Ap239Ap233Psm:Contract)
    Private Part Property:value [1..*] (Template: OASIS:PropertyValueNumeric)
    Private Part Property:assignment [1] (Block: Ap239Ap233Psm:PropertyValueAssignment)
    Bindings:
        contract { id: id }
        for n in counts { value { property: "exemplar:Engine_starts", unit: "plcs-rdl:count", value: n } }
        assignment { assignedTo: contract, assignedPropertyValues: value }

    Template: Test:Visits
    References:
        visitors [1..*] (Template: OASIS:Organization)
    Parts:
        id [1] (Template: OASIS:Identification)
    Values:
        dates [1..*] (Block: Ap239Ap233Psm:DateTimeString)
    Private Part Property:contract [1] (Block: Ap239Ap233Psm:Contract)
    Private Part Property:visit [1..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:day [1..*] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Bindings:
        contract { id: id }
        for visitor in visitors {
            visit { assignedTo: contract, assignedEntity: visitor }
            for date in dates { day { assignedTo: visit, assignedDate: date } }
        }
}

#[track_caller]
fn refusal<T: std::fmt::Debug>(add: impl Fn(&mut Dataset) -> Result<T, Error>) -> String {
    both_ways(|| {
        let mut data = Dataset::new();
        let error = add(&mut data).unwrap_err();
        assert!(data.is_empty());
        error.to_string()
    })
}

/// The texts of the elements with a name, in the file's order.
fn texts(xml: &str, name: &str) -> String {
    let document = roxmltree::Document::parse(xml).unwrap();
    let found = document.descendants().filter(|it| it.has_tag_name(name)).filter_map(|it| it.text());
    found.collect::<Vec<_>>().join(" ")
}

fn identified(block: &str, more: Value) -> Value {
    with(json!({"block": block, "id": {"id": "1", "idRoleRef": "plcs-psm:Identifier"}}), more)
}

fn value_list(values: &[u32]) -> Value {
    let definition = json!({"block": "ExternalPropertyDefinition", "definition": "exemplar:Flying_hours"});
    let number = |value| json!({"template": "OASIS:PropertyValueNumeric", "property": "exemplar:Flying_hours", "unit": "plcs-rdl:hour", "value": value});
    let list =
        json!({"block": "ValueList", "definition": definition, "values": Vec::from_iter(values.iter().map(number))});
    identified("Activity", json!({"propertyValueAssignment": {"assignedPropertyValues": list}}))
}

#[test]
fn a_value_that_no_object_gets_is_refused_whatever_keeps_it_out() {
    let lost = refusal(|data| Nested::builder().town("Leeds").add_to(data));
    assert_eq!(lost, "town: `town` would be lost without `street` [unused-value]");
    let lost = refusal(|data| Nested::builder().rooms(["1"]).add_to(data));
    assert_eq!(lost, "rooms.1: `rooms` would be lost without `street` [unused-value]");
    let lost = refusal(|data| Passed::builder().place("Leeds").add_to(data));
    assert_eq!(lost, "place: `place` would be lost without `street` [unused-value]");
    let lost = refusal(|data| Spare::builder().town("York").usual_town("Leeds").add_to(data));
    assert!(lost.starts_with("usualTown: `usualTown` would be lost"), "{lost}");

    let mut data = Dataset::new();
    Nested::builder().town("Leeds").street("Briggate").add_to(&mut data).unwrap();
    Spare::builder().usual_town("York").add_to(&mut data).unwrap();
    assert_eq!(texts(&xml(&data), "Town"), "Leeds York");
}

#[test]
fn an_integer_that_a_real_would_round_is_refused() {
    let rounded = refusal(|data| Counts::builder().counts([1, 9_007_199_254_740_993_i64]).add_to(data));
    assert!(rounded.starts_with("counts.2: 9007199254740993 ") && rounded.ends_with("[precision]"), "{rounded}");
    let space = BlockBuilder::new::<blocks::Direction>().set("coordinates", [0, i64::MAX]).build().unwrap();
    assert_eq!(format!("{:?}", space.member("coordinates")), format!("[0.0, {}]", i64::MAX));

    // The second of these would be stamped from the first.
    let of = |value: u64| with(reading(json!({"ref": "a"})), json!({"propertyValue": value}));
    let records = [with(asset("1"), json!({"key": "a"})), of(1 << 53), of((1 << 53) + 1), of(u64::MAX)];
    try_build(&records).exits(1).shows(2, 1).says("in.jsonl:3:").says("in.jsonl:4:").says("[precision]");
    assert_eq!(texts(&build(&records[..2]), "ValueComponent"), "9007199254740992.0");

    let error = serde_json::from_value::<plcs_templates::MeasuredProperty>(with(
        reading(asset("1")),
        json!({"propertyValue": u64::MAX}),
    ));
    assert!(error.unwrap_err().to_string().contains("[precision]"));
}

#[test]
fn a_loop_runs_for_each_repeat_and_a_repeated_record_adds_none() {
    let (file, warnings) = both_ways(|| {
        let mut data = Dataset::new();
        let mut add =
            |counts: &[i64]| Counts::builder().id("C").counts(counts).add_to(&mut data).unwrap().warnings().len();
        let warnings = [add(&[5, 5, 7]), add(&[7, 5]), add(&[5, 5, 5])];
        (xml(&data), warnings)
    });
    assert_eq!((texts(&file, "ValueComponent").as_str(), warnings), ("5.0 5.0 7.0 5.0", [0, 0, 1]));
}

#[test]
fn directions_that_are_permutations_stay_apart() {
    let items = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 1]].map(|it| json!({"block": "Direction", "coordinates": it}));
    let model = identified(
        "GeometricModel",
        json!({"contextOfItems": {"block": "GeometricCoordinateSpace", "dimensionCount": 3}, "items": items}),
    );
    let xml = build(&[model.clone(), model]);
    assert_eq!(texts(&xml, "coordinates").replace(".0", ""), "1 0 0 0 1 0 0 0 1 0 0 1");
}

#[test]
fn a_value_list_keeps_its_order_and_its_repeats() {
    let xml = build(&[value_list(&[5, 5, 7, 5]), value_list(&[5, 5, 7, 5]), value_list(&[5, 7, 5, 5])]);
    assert_eq!(texts(&xml, "ValueComponent").replace(".0", ""), "5 5 7 5 5 7 5 5");
    assert_eq!(count(&xml, "ValueList"), 2);
}

#[test]
fn two_orders_of_one_list_contradict_each_other() {
    let person = |names: &[&str]| identified("Person", json!({"lastName": "Ng", "middleNames": names}));
    let run = try_build(&[person(&["Ann", "Bo"]), person(&["Bo", "Ann"])]).exits(1).shows(1, 0);
    run.says("as item 1 has \"Ann\" where this has \"Bo\"").says("see in.jsonl:1").says("[contradiction]");
    for records in [[person(&["Ann"]), person(&["Ann", "Ann"])], [person(&["Ann", "Ann"]), person(&["Ann"])]] {
        assert_eq!(texts(&build(&records), "STRING"), "Ann Ann");
    }
}

#[test]
fn texts_that_another_record_adds_to_a_list_go_last_with_a_warning() {
    let person = |titles: &[&str]| identified("Person", json!({"lastName": "Ng", "suffixTitles": titles}));
    let run = try_build(&[person(&["PhD"]), person(&["OBE"]), person(&["OBE"])]).exits(0);
    assert_eq!(texts(&run.says("[list-order]").stdout, "STRING"), "PhD OBE");
}

#[test]
fn a_repeated_item_of_an_outer_loop_does_not_multiply_the_inner_one() {
    let file = both_ways(|| {
        let mut data = Dataset::new();
        let dates = ["2024-01-01T00:00:00Z", "2024-01-02T00:00:00Z"];
        Visits::builder().id("C").visitors(["Z", "Z"]).dates(dates).add_to(&mut data).unwrap();
        count(&xml(&data), "DateTimeAssignment")
    });
    assert_eq!(file, 2);
}

#[test]
fn equal_items_of_a_bag_count_however_each_is_written() {
    let (short, long) =
        (json!({"template": "OASIS:Descriptor", "text": "x"}), json!({"block": "Descriptor", "localizedString": "x"}));
    let activity = |items: Value| identified("Activity", json!({"description": items}));
    let (one, two) = (activity(json!([long])), activity(json!([short, long])));
    for records in [[one.clone(), two.clone()], [two, one]] {
        assert_eq!(count(&build(&records), "Descriptor"), 2);
    }
}

#[test]
fn a_block_with_no_identifier_is_never_taken_for_a_templates_part() {
    let part = json!({"template": "OASIS:Part", "ids": "P"});
    let first = with(part.clone(), json!({"key": "p", "versionId": "A"}));
    let version = json!({"block": "PartVersion", "versionOf": {"ref": "p"}});
    for records in [[first.clone(), version.clone(), part.clone()], [first, part, version]] {
        assert_eq!(count(&build(&records), "PartVersion"), 3);
    }
}
