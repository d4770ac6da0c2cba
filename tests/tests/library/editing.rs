//! Looking up, replacing and removing.

use plcs_templates::local::AssignedState;
use plcs_templates::oasis::{Descriptor, Document, Identification, Organization};
use plcs_templates::{
    AccessError, Added, Certification, Dataset, MeasuredProperty, ReportableEvent, SerialisedAsset, StateAssertion,
    Template,
};
use plcs_tests::graph::assert_same_graph;
use plcs_tests::sample_text;

use crate::support::{asset, build, case_text, for_each_template, hours, load, random_records, rules, seeds, xml};

fn fleet() -> (Dataset, Added<SerialisedAsset>) {
    let data = load(&sample_text("fleet.xml"));
    let mut found = SerialisedAsset::find_by_id(&data, "00417");
    assert_eq!(found.len(), 2);
    found.retain(|it| it.value().part_number().id() == "TF-900-A");
    (data, found.remove(0))
}

fn values<T: Template>(found: &[Added<T>]) -> Vec<T> {
    found.iter().map(Added::value).collect()
}

#[test]
fn look_ups_agree_with_a_scan() {
    let (data, engine) = fleet();
    assert_eq!(engine.view().owner(&data), Ok(Some(engine.par().into())));
    assert_eq!(values(&SerialisedAsset::instances_in(&data)), SerialisedAsset::find_in(&data));
    let certificate = &Certification::find_in(&data)[0];
    assert_eq!(values(&Certification::find_by_id(&data, certificate.ids()[0].id())), std::slice::from_ref(certificate));
    assert!(
        SerialisedAsset::find_by_id(&data, "TF-900-A").is_empty() && Certification::find_by_id(&data, "?").is_empty()
    );
    for asset in SerialisedAsset::instances_in(&data) {
        let (mut readings, mut events) = (MeasuredProperty::find_in(&data), ReportableEvent::find_in(&data));
        readings.retain(|it| it.associated_with() == asset.value());
        events.retain(|it| format!("{it:?}").contains(&format!("{:?}", asset.value())));
        assert_eq!(values(&MeasuredProperty::find_referring_to(&data, &asset).unwrap()), readings);
        assert_eq!(values(&ReportableEvent::find_referring_to(&data, &asset).unwrap()), events);
    }
    assert!(!AssignedState::find_referring_to(&data, &engine).unwrap().is_empty());
}

#[test]
fn look_ups_follow_edits() {
    let (mut data, engine) = fleet();
    let count = |data: &Dataset| MeasuredProperty::find_referring_to(data, &engine).unwrap().len();
    let reading = hours(asset("00417"), 7.0).to_builder().associated_with(&engine).add_to(&mut data).unwrap();
    let spare = asset("spare").add_to(&mut data).unwrap();
    assert_eq!((count(&data), SerialisedAsset::find_by_id(&data, "spare").len()), (2, 1));
    MeasuredProperty::remove_from(&mut data, &reading).unwrap();
    SerialisedAsset::remove_from(&mut data, &spare).unwrap();
    assert_eq!((count(&data), SerialisedAsset::find_by_id(&data, "spare").len()), (1, 0));
    assert_same_graph(&xml(&data), &sample_text("fleet.xml"));
}

#[test]
fn what_is_in_use_stays_and_its_users_are_named() {
    let (mut data, engine) = fleet();
    let before = xml(&data);
    let refusal = SerialisedAsset::remove_from(&mut data, &engine).unwrap_err().to_string();
    assert!(refusal.contains("Exemplar:MeasuredProperty") && refusal.ends_with("[in-use]"), "{refusal}");
    assert_eq!(xml(&data), before);
}

#[test]
fn a_stale_or_foreign_handle_is_an_error() {
    let mut data = Dataset::new();
    let gone = asset("1").add_to(&mut data).unwrap();
    assert_eq!(rules(SerialisedAsset::remove_from(&mut data.clone(), &gone)), ["foreign-handle"]);
    SerialisedAsset::remove_from(&mut data, &gone).unwrap();
    assert!(data.is_empty());
    asset("1").add_to(&mut data).unwrap();
    assert_eq!(gone.par().owner(&data), Err(AccessError::Removed));
    assert_eq!(rules(SerialisedAsset::remove_from(&mut data, &gone)), ["stale-handle"]);
    assert_eq!(rules(asset("2").replace_in(&mut data, &gone)), ["stale-handle"]);
    assert_eq!(rules(MeasuredProperty::find_referring_to(&data, &gone)), ["stale-handle"]);
    assert_eq!(rules(Certification::builder().ids("C").certified_items(&gone).add_to(&mut data)), ["stale-handle"]);
    assert_eq!(
        rules(Certification::builder().ids("C").certified_items(gone.par()).add_to(&mut data)),
        ["stale-handle"]
    );
}

#[test]
fn what_was_added_for_itself_outlasts_its_user() {
    let mut data = Dataset::new();
    let reading = hours(asset("1"), 1.0).add_to(&mut data).unwrap();
    asset("1").add_to(&mut data).unwrap();
    MeasuredProperty::remove_from(&mut data, &reading).unwrap();
    assert_same_graph(&xml(&data), &asset("1").to_xml().unwrap());

    let mut data = load(&hours(asset("1"), 1.0).to_xml().unwrap());
    let reading = MeasuredProperty::instances_in(&data).remove(0);
    MeasuredProperty::remove_from(&mut data, &reading).unwrap();
    assert_same_graph(&xml(&data), &asset("1").to_xml().unwrap());
    assert_eq!(Organization::find_by_id(&data, "Z0001").len(), 1);
}

#[test]
fn an_inline_value_goes_whole_though_a_part_of_it_is_an_instance_too() {
    let (mut data, stocked) = (Dataset::new(), asset("1").to_builder().nsn("2840-99-000-0001").build());
    let state = AssignedState::builder().item(stocked).state("plcs-rdl:Serviceable").add_to(&mut data).unwrap();
    AssignedState::remove_from(&mut data, &state).unwrap();
    assert!(data.is_empty(), "{}", xml(&data));
}

#[test]
fn a_correction_changes_nothing_else_in_a_partners_file() {
    for name in ["base", "asset-desc", "par-version-id", "event-contract-desc"] {
        let file = case_text(&format!("partner/{name}.xml"));
        let mut data = load(&file);
        let reading = MeasuredProperty::instances_in(&data).remove(0);
        let old = format!(">{}<", reading.value().property_value());
        reading.value().to_builder().property_value(7.25).build().replace_in(&mut data, &reading).unwrap();
        assert!(file.contains(&old));
        assert_same_graph(&xml(&data), &file.replacen(&old, ">7.25<", 1));
    }
}

#[test]
fn an_instance_is_corrected_under_its_users() {
    let file = sample_text("fleet.xml");
    let mut data = load(&file);
    let old = Certification::instances_in(&data).remove(0);
    let (date, new) = (old.value().certification_end_date().unwrap().to_owned(), "2031-01-01T00:00:00Z");
    old.value().to_builder().certification_end_date(new).build().replace_in(&mut data, &old).unwrap();
    assert_same_graph(&xml(&data), &file.replace(&date, new));

    let mut data = load(&hours(asset("1"), 1.0).to_xml().unwrap());
    let old = SerialisedAsset::find_by_id(&data, "1").remove(0);
    asset("2").replace_in(&mut data, &old).unwrap();
    assert_same_graph(&xml(&data), &hours(asset("2"), 1.0).to_xml().unwrap());
}

#[test]
fn a_failed_replacement_changes_nothing() {
    let (mut data, engine) = fleet();
    let (before, reading) = (xml(&data), MeasuredProperty::find_referring_to(&data, &engine).unwrap().remove(0));
    let undated = reading.value().to_builder().date_time_recorded("soon").build();
    assert_eq!(rules(undated.replace_in(&mut data, &reading)), ["XSDDATETIME"]);
    assert_eq!(rules(asset("00418").replace_in(&mut data, &engine)).len(), 1);
    assert_eq!(xml(&data), before);
    MeasuredProperty::remove_from(&mut data, &reading).unwrap();
}

#[test]
fn an_instance_is_found_by_an_identifier_that_is_not_on_its_first_port() {
    let state = StateAssertion::builder().definition("plcs-rdl:Serviceable").ids("S-1").build();
    assert_eq!(StateAssertion::find_by_id(&load(&state.to_xml().unwrap()), "S-1").len(), 1);
}

#[test]
fn a_correction_keeps_the_values_that_have_no_identifier() {
    let certificate =
        |id: &str| Certification::builder().ids(id).certified_items(asset("1")).status("plcs-rdl:Serviceable").build();
    let mut data = load(&certificate("C-1").to_xml().unwrap());
    let old = Certification::instances_in(&data).remove(0);
    old.value().to_builder().ids("C-2").build().replace_in(&mut data, &old).unwrap();
    assert_same_graph(&xml(&data), &certificate("C-2").to_xml().unwrap());
}

#[test]
fn a_new_inline_value_takes_over_the_identified_description_of_the_old() {
    let certificate = |date: &str| {
        let note = Descriptor::builder().text("As found").id("NOTE-1").build();
        let state = StateAssertion::builder().definition("plcs-rdl:Serviceable").descriptions(note);
        Certification::builder().ids("C-1").status(state.observation_date_time(date).build()).build()
    };
    let (old, new) = (certificate("2024-03-01T10:00:00Z"), certificate("2024-03-02T10:00:00Z"));
    let mut built = Dataset::new();
    old.add_to(&mut built).unwrap();
    for mut data in [load(&xml(&built)), built] {
        let (before, found) = (xml(&data), Certification::instances_in(&data).remove(0));
        assert_eq!(rules(certificate("soon").replace_in(&mut data, &found)), ["XSDDATETIME"]);
        assert_eq!(xml(&data), before);
        new.replace_in(&mut data, &found).unwrap();
        assert_same_graph(&xml(&data), &new.to_xml().unwrap());
    }
}

#[test]
fn an_instance_that_does_not_read_back_is_not_called_stale() {
    let mut data = Dataset::new();
    let number = Identification::builder().id("TF-900-A").context(Organization::builder().contextless_id("X").build());
    let odd = asset("1").to_builder().part_number(number.build()).add_to(&mut data).unwrap();
    assert_eq!(SerialisedAsset::find_in(&data), []);
    assert_eq!(rules(SerialisedAsset::remove_from(&mut data, &odd)), ["unrecognised"]);
    assert_eq!(rules(asset("2").replace_in(&mut data, &odd)), ["unrecognised"]);
    assert_eq!(rules(MeasuredProperty::find_referring_to(&data, &odd)), ["unrecognised"]);
}

fn add_and_remove<T: Template>(value: &T, data: &mut Dataset) {
    let added = value.add_to(data).unwrap();
    let again = value.replace_in(data, &added).unwrap();
    T::remove_from(data, &again).unwrap();
}

#[test]
fn adding_and_then_removing_restores_the_graph() {
    for seed in 0..seeds(10) {
        let records = random_records(seed, 8);
        let before = build(&records[..3]);
        let mut data = load(&before);
        for record in &records[3..] {
            println!("seed {seed}: {record}");
            for_each_template!(record, |value| add_and_remove(&value, &mut data));
            assert_same_graph(&xml(&data), &before);
        }
    }
}

fn stocked(serial: &str, nsn: &str) -> SerialisedAsset {
    asset(serial).to_builder().nsn(nsn).build()
}

#[test]
fn a_stock_number_is_corrected_or_removed_with_the_only_asset_of_its_design() {
    for new in [stocked("1", "222"), asset("1")] {
        let mut data = load(&hours(stocked("1", "111"), 1.0).to_xml().unwrap());
        let old = SerialisedAsset::find_by_id(&data, "1").remove(0);
        assert!(new.replace_in(&mut data, &old).unwrap().warnings().is_empty());
        assert_same_graph(&xml(&data), &hours(new, 1.0).to_xml().unwrap());
    }
}

#[test]
fn a_stock_number_that_other_assets_have_stays_with_a_warning_and_they_are_still_found() {
    for new in [stocked("1", "222"), asset("1")] {
        let mut data = Dataset::new();
        let old = stocked("1", "111").add_to(&mut data).unwrap();
        stocked("2", "111").add_to(&mut data).unwrap();
        let new = new.replace_in(&mut data, &old).unwrap();
        assert_eq!(Vec::from_iter(new.warnings().iter().map(|it| (it.rule(), it.path()))), [("shared-value", "NSN")]);
        assert_eq!(["1", "2"].map(|serial| SerialisedAsset::find_by_id(&data, serial).len()), [1, 1]);
    }
}

#[test]
fn a_correction_follows_an_asset_that_has_been_renamed_since() {
    let mut data = load(&hours(asset("1"), 1.0).to_xml().unwrap());
    let (reading, engine) =
        (MeasuredProperty::instances_in(&data).remove(0), SerialisedAsset::instances_in(&data).remove(0));
    asset("2").replace_in(&mut data, &engine).unwrap();
    reading.value().to_builder().property_value(2.0).build().replace_in(&mut data, &reading).unwrap();
    assert_same_graph(&xml(&data), &hours(asset("2"), 2.0).to_xml().unwrap());
}

#[test]
fn the_defaults_of_a_found_value_follow_its_new_properties() {
    let found = SerialisedAsset::find_in(&load(&asset("1").to_xml().unwrap())).remove(0);
    let [from_found, from_given] = [found.clone(), asset("1")].map(|it| {
        [it.to_builder().part_number("P2").build(), it.to_builder().supplier_code("K2").build()]
            .map(|it| it.to_xml().unwrap())
    });
    from_found.iter().zip(&from_given).for_each(|(a, b)| assert_same_graph(a, b));
    assert_eq!(found.to_builder().part_number(found.part_number()).build(), found);

    let manual = |id: &str| Document::builder().ids(id).version_id("A").build();
    let found = Document::find_in(&load(&manual("D1").to_xml().unwrap())).remove(0);
    assert_same_graph(&found.to_builder().ids("D2").build().to_xml().unwrap(), &manual("D2").to_xml().unwrap());
}

#[test]
fn one_version_is_removed_and_the_other_stays() {
    let version = |id: &str| Document::builder().ids("D").names("Manual").version_id(id).build();
    let mut data = Dataset::new();
    let [first, second] = ["A", "B"].map(|id| version(id).add_to(&mut data).unwrap());
    Document::remove_from(&mut data, &first).unwrap();
    assert_same_graph(&xml(&data), &version("B").to_xml().unwrap());
    Document::remove_from(&mut data, &second).unwrap();
    assert!(data.is_empty(), "{}", xml(&data));
}

#[test]
fn a_note_on_a_link_outlasts_a_correction_that_keeps_the_link() {
    let file = |end: &str| {
        let items = ["1", "2"].map(|serial| serde_json::json!({"template": "OASIS:RealizedPart", "ids": serial}));
        build(&[
            serde_json::json!({
                "template": "OASIS:Certification", "ids": "C", "certifiedItems": items, "certificationEndDate": end,
                "$parts": {"certificationAsg.2": {"key": "link"}},
            }),
            serde_json::json!({"block": "Descriptor", "localizedString": "The hot section", "owner": {"ref": "link"}}),
        ])
    };
    let (mut data, later) = (load(&file("2030-01-01T00:00:00Z")), "2031-01-01T00:00:00Z");
    let old = Certification::instances_in(&data).remove(0);
    old.value().to_builder().certification_end_date(later).build().replace_in(&mut data, &old).unwrap();
    assert_same_graph(&xml(&data), &file(later));
}
