use plcs_templates::jobs::{Options, Processor, Source};
use plcs_templates::{Dataset, Template, exemplar, local, oasis};
use serde_json::Value;

use crate::random::Generator;

pub fn xml(data: &Dataset) -> String {
    let mut xml = Vec::new();
    data.write_xml(&mut xml).unwrap();
    String::from_utf8(xml).unwrap()
}

pub fn case_text(name: &str) -> String {
    std::fs::read_to_string(plcs_tests::case(name)).unwrap()
}

pub fn partner_files() -> Vec<(String, String)> {
    let names = std::fs::read_dir(plcs_tests::case("partner")).unwrap();
    let mut names: Vec<_> = names.map(|it| it.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names.into_iter().map(|name| (name.clone(), case_text(&format!("partner/{name}")))).collect()
}

pub fn as_json(records: &[Value]) -> Source {
    Source::new("records.json", serde_json::to_string(records).unwrap())
}

#[track_caller]
pub fn build(records: &[Value]) -> String {
    xml(&Processor::standard().build([as_json(records)], &Options::default()).unwrap().data)
}

/// Random records that can be built together.
pub fn random_records(seed: u64, count: usize) -> Vec<Value> {
    let templates = vec![
        exemplar::MeasuredProperty::definition(),
        exemplar::ReportableEvent::definition(),
        exemplar::SerialisedAsset::definition(),
        local::AssignedState::definition(),
        oasis::Certification::definition(),
        oasis::Document::definition(),
        oasis::FleetItem::definition(),
        oasis::Organization::definition(),
        oasis::Part::definition(),
        oasis::PartAssembly::definition(),
        oasis::Person::definition(),
        <oasis::StateAssertion as Template>::definition(),
    ];
    let mut generator = Generator::new(seed, templates.clone(), oasis::PropertyValueNumeric::definition());
    let processor = Processor::standard();
    let records = std::iter::repeat_with(|| {
        let template = *generator.dice.pick(&templates);
        generator.record(template)
    });
    let is_valid =
        |record: &Value| processor.build([as_json(std::slice::from_ref(record))], &Options::default()).is_ok();
    records.filter(is_valid).take(count).collect()
}
