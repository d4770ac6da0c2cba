use plcs_templates::local::AssignedState;
use plcs_templates::oasis::{
    Classifier, Document, Identification, IndividualCode, Name, Organization, Part, Person, PropertyValueNumeric,
};
use plcs_templates::{
    Certification, Dataset, Error, Input, MeasuredProperty, ReportableEvent, SerialisedAsset, StateAssertion,
};
use plcs_tests::graph::assert_same_graph;
use plcs_tests::sample_text;

use crate::support::{count, xml};

fn fleet() -> Result<Dataset, Error> {
    let mut data = Dataset::new();
    let maker = Organization::builder()
        .contextless_id("Z0001")
        .contextless_id_role("plcs-rdl:NCAGE_code")
        .names("Example Aero Engines & Söhne")
        .add_to(&mut data)?;
    let operator = Organization::builder()
        .contextless_id("EXAMPLE-AIR")
        .names(Name::builder().name(("Example Air", "en")).build())
        .add_to(&mut data)?;
    let engine = |serial| {
        SerialisedAsset::builder()
            .supplier_code(&maker)
            .part_number("TF-900-A")
            .serial_number(serial)
            .nsn("2840-99-555-0101")
            .asset_role("exemplar:Lifed_asset")
    };
    let (left, right) = (engine("00417").add_to(&mut data)?, engine("00418").add_to(&mut data)?);
    let pump = SerialisedAsset::builder()
        .supplier_code("Z0001")
        .part_number("FP-12")
        .serial_number("00417")
        .add_to(&mut data)?;
    let reading = MeasuredProperty::builder().date_time_recorded("2024-03-05T14:30:00Z");
    reading
        .clone()
        .associated_with(&left)
        .property_name("exemplar:Flying_hours")
        .property_unit("plcs-rdl:hour")
        .value_type("exemplar:Cumulative_reading")
        .property_value(1523.4)
        .value_increment(2.6)
        .add_to(&mut data)?;
    reading
        .associated_with(&right)
        .property_name("exemplar:Engine_starts")
        .property_unit("plcs-rdl:count")
        .value_type("exemplar:Meter_reading")
        .property_value(611)
        .add_to(&mut data)?;
    let of_operator = |id| Identification::builder().id(id).context(&operator).build();
    ReportableEvent::builder()
        .event_type("exemplar:Consumption_of_life")
        .affected_item([&left, &right])
        .contract(of_operator("SUP-2024-007"))
        .date_time_of_extract("2024-03-06T08:00:00Z")
        .add_to(&mut data)?;
    let checked = StateAssertion::builder()
        .definition("plcs-rdl:Serviceable")
        .observed_by(&operator)
        .names("After-flight check")
        .descriptions("Oil loss < 0.1 l/h")
        .observation_date_time("2024-03-05T15:00:00Z")
        .assertion_date_time("2024-03-05T16:10:00Z");
    AssignedState::builder().item(&left).state(checked.build()).add_to(&mut data)?;
    let fault = IndividualCode::builder()
        .code("FM0009")
        .code_context(&maker)
        .code_source(Document::builder().ids("FCB-1").names("Fault code reference book").build())
        .member_of("plcs-rdl:Fault_state");
    AssignedState::builder()
        .item(&pump)
        .role("plcs-rdl:Fault_state_assignment")
        .state(StateAssertion::builder().definition(fault.build()).ids("OBS-0042").build())
        .add_to(&mut data)?;
    Certification::builder()
        .ids(of_operator("ARC-2024-118"))
        .names("Engine release")
        .classification("plcs-rdl:Airworthiness_certification")
        .certifying_organization(&operator)
        .certified_items([Input::new(&left), Input::new(right.part())])
        .documents(Document::builder().ids("TR-5521").version_id("B").build())
        .status("plcs-rdl:Serviceable")
        .certification_start_date("2024-01-01T00:00:00Z")
        .certification_end_date("2024-12-31T23:59:59Z")
        .add_to(&mut data)?;
    Ok(data)
}

fn asset(serial: &str) -> SerialisedAsset {
    SerialisedAsset::builder().supplier_code("Z0001").part_number("P").serial_number(serial).build()
}

fn rules(error: &Error) -> Vec<(&str, &str)> {
    error.violations().iter().map(|it| (it.path(), it.rule())).collect()
}

#[test]
fn the_builders_make_the_sample_fleet() {
    assert_same_graph(&sample_text("fleet.xml"), &xml(&fleet().unwrap()));
}

#[test]
fn the_five_are_found_with_typed_values() {
    let data = Dataset::read_xml(sample_text("fleet.xml").as_bytes()).unwrap();
    let readings = MeasuredProperty::find_in(&data);
    let values: Vec<_> = readings.iter().map(|it| (it.property_value(), it.value_increment())).collect();
    assert_eq!(values, [(1523.4, Some(2.6)), (611.0, None)]);
    let engine = readings[0].associated_with();
    assert_eq!(engine.serial_number().id(), "00417");
    assert_eq!(engine.supplier_code().contextless_id(), Some("Z0001"));
    assert_eq!(readings[0].property_unit().term(), Some("plcs-rdl:hour"));
    assert_eq!(SerialisedAsset::find_in(&data).len(), 3);
    assert_eq!(ReportableEvent::find_in(&data)[0].affected_item().len(), 2);
    let codes =
        StateAssertion::find_in(&data).into_iter().filter_map(|it| it.definition().template::<IndividualCode>());
    assert_eq!(codes.map(|it| it.code().to_owned()).collect::<Vec<_>>(), ["FM0009"]);
    let certificate = &Certification::find_in(&data)[0];
    assert_eq!(certificate.documents()[0].version_id().unwrap().id(), "B");
    let kinds: Vec<_> = certificate.certified_items().iter().map(|it| it.type_name().unwrap()).collect();
    assert_eq!(kinds, ["OASIS:Part", "Exemplar:SerialisedAsset"]);
}

#[test]
fn found_values_rebuild_their_graph_in_another_dataset() {
    let sample = sample_text("readings.xml");
    let mut copy = Dataset::new();
    for reading in MeasuredProperty::find_in(&Dataset::read_xml(sample.as_bytes()).unwrap()) {
        reading.add_to(&mut copy).unwrap();
    }
    assert_same_graph(&sample, &xml(&copy));
}

#[test]
fn a_dataset_that_was_read_merges_what_is_added() {
    let sample = sample_text("fleet.xml");
    let mut data = Dataset::read_xml(sample.as_bytes()).unwrap();
    for asset in SerialisedAsset::find_in(&data) {
        asset.add_to(&mut data).unwrap();
    }
    assert_same_graph(&sample, &xml(&data));
}

#[test]
fn a_failed_addition_reports_every_violation_and_changes_nothing() {
    let mut data = fleet().unwrap();
    let before = xml(&data);
    let error = ReportableEvent::builder()
        .event_type("exemplar:Lifed_asset")
        .affected_item(Vec::<SerialisedAsset>::new())
        .contract("\u{1}")
        .date_time_of_extract("2024-02-30T00:00:00Z")
        .add_to(&mut data)
        .unwrap_err();
    let expected = [
        ("contract", "xml-character"),
        ("dateTimeOfExtract", "XSDDATETIME"),
        ("affectedItem", "missing-property"),
        ("eventType", "RDL constraint 1"),
    ];
    assert_eq!(rules(&error), expected);

    // These fail only after objects have been made and merged.
    let other_nsn = SerialisedAsset::builder().supplier_code("Z0001").part_number("TF-900-A").serial_number("00417");
    assert_eq!(rules(&other_nsn.nsn("1").add_to(&mut data).unwrap_err()), [("NSN", "contradiction")]);
    let nameless = Organization::builder().names("Nobody").add_to(&mut data).unwrap_err();
    assert_eq!(rules(&nameless), [("", "HasId")]);
    let late = Certification::builder().ids("NEW").certified_items(asset("new")).classification("exemplar:Lifed_asset");
    assert_eq!(rules(&late.add_to(&mut data).unwrap_err()), [("classification.1", "RDL constraint 1")]);
    assert_eq!(xml(&data), before);

    let mut untroubled = fleet().unwrap();
    for data in [&mut data, &mut untroubled] {
        Certification::builder().ids("NEW").certified_items(asset("new")).add_to(data).unwrap();
    }
    assert_eq!(xml(&data), xml(&untroubled));
}

#[test]
fn a_handle_of_another_dataset_is_refused() {
    let (mut first, mut second) = (Dataset::new(), Dataset::new());
    let engine = asset("1").add_to(&mut first).unwrap();
    asset("2").add_to(&mut second).unwrap();
    let certificate =
        Certification::builder().ids("C").certified_items([Input::new(&engine), Input::new(engine.par())]);
    let expected = [("certifiedItems.1", "foreign-handle"), ("certifiedItems.2", "foreign-handle")];
    assert_eq!(rules(&certificate.add_to(&mut second).unwrap_err()), expected);
}

#[test]
fn a_warning_about_one_object_is_given_once() {
    let mut data = Dataset::new();
    let mut warnings = |serial, name| {
        let reading = MeasuredProperty::builder()
            .associated_with(asset(serial))
            .property_name(name)
            .property_unit("plcs-rdl:hour")
            .value_type("exemplar:Meter_reading")
            .date_time_recorded("2024-03-05T14:30:00Z")
            .property_value(1);
        reading.add_to(&mut data).unwrap().warnings().iter().map(|it| it.rule().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(warnings("1", "exemplar:Flying_hour"), ["unknown-term", "LifedAsset"]);
    assert_eq!(warnings("1", "exemplar:Flying_hour"), [""; 0]);
    assert_eq!(warnings("2", "exemplar:Flying_hours"), ["LifedAsset"]);
}

#[test]
fn an_inline_template_cannot_stand_alone() {
    let mut data = Dataset::new();
    let value = PropertyValueNumeric::builder().property("exemplar:Flying_hours").unit("plcs-rdl:hour").value(1);
    assert_eq!(rules(&value.add_to(&mut data).unwrap_err()), [("", "inline-only")]);
    assert_eq!(
        rules(&Classifier::builder().class("plcs-rdl:Name").add_to(&mut data).unwrap_err()),
        [("", "inline-only")]
    );
    assert!(data.is_empty());
}

#[test]
fn a_person_cannot_observe() {
    let state = StateAssertion::builder().definition("plcs-rdl:Serviceable");
    let error =
        state.observed_by(Person::builder().last_name("Observer").build()).add_to(&mut Dataset::new()).unwrap_err();
    assert!(error.to_string().contains("give an OASIS:PersonInOrganization"), "{error}");
}

#[test]
fn a_builder_cannot_join_two_objects_that_have_handles() {
    let mut data = Dataset::new();
    Part::builder().ids("A").add_to(&mut data).unwrap();
    Part::builder().ids("B").add_to(&mut data).unwrap();
    let error = Part::builder().ids(["A", "B"]).add_to(&mut data).unwrap_err();
    assert!(error.to_string().contains("add it before them"), "{error}");
    assert_eq!(count(&xml(&data), "Part"), 2);
}

#[test]
fn values_survive_serde() {
    let data = fleet().unwrap();
    for certificate in Certification::find_in(&data) {
        let text = serde_json::to_string(&certificate).unwrap();
        assert_eq!(serde_json::from_str::<Certification>(&text).unwrap(), certificate);
    }
    let text = r#"{"template":"Exemplar:SerialisedAsset","supplierCode":"Z0001","partNumber":"P","serialNumber":"1"}"#;
    assert_eq!(serde_json::to_string(&asset("1")).unwrap(), text);
    assert_eq!(serde_json::from_str::<SerialisedAsset>(text).unwrap(), asset("1"));
    let error =
        serde_json::from_str::<SerialisedAsset>(r#"{"supplierCode":"Z","partNumbr":"P"}"#).unwrap_err().to_string();
    assert!(error.contains("did you mean `partNumber`") && error.contains("`serialNumber` is missing"), "{error}");
}
