use plcs_templates::jobs::{Options, Processor, Source};
use plcs_templates::{Dataset, Error, MeasuredProperty, SerialisedAsset, Template, exemplar, local, oasis};
use serde_json::Value;

use crate::random::Generator;

/// How many seeds a property test runs. `PLCS_ROUNDS` multiplies it.
pub fn seeds(count: u64) -> u64 {
    count * std::env::var("PLCS_ROUNDS").map_or(1, |it| it.parse().unwrap())
}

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
    // An asset whose supplier is not its part number's context cannot be read back.
    let is_valid = |record: &Value| {
        let built = processor.build([as_json(std::slice::from_ref(record))], &Options::default());
        built.is_ok_and(|it| it.report.findings.iter().all(|it| it.rule != "SupplierIsContext"))
    };
    records.filter(is_valid).take(count).collect()
}

/// Runs an expression with a record of [`random_records`] as the value of its template.
macro_rules! for_each_template {
    ($record:expr, |$value:ident| $body:expr) => {
        for_each_template!(
            $record, $value, $body, exemplar::MeasuredProperty exemplar::ReportableEvent exemplar::SerialisedAsset
            local::AssignedState oasis::Certification oasis::Document oasis::FleetItem oasis::Organization oasis::Part
            oasis::PartAssembly oasis::Person oasis::StateAssertion
        )
    };
    ($record:expr, $value:ident, $body:expr, $($module:ident::$name:ident)*) => {
        $(if $record["template"] == <plcs_templates::$module::$name as Template>::definition().name {
            let $value: plcs_templates::$module::$name = serde_json::from_value($record.clone()).unwrap();
            $body
        } else)* {
            unreachable!()
        }
    };
}
pub(crate) use for_each_template;

pub fn load(xml: &str) -> Dataset {
    Dataset::read_xml(xml.as_bytes()).unwrap()
}

/// The rules that a call breaks, which must fail.
#[track_caller]
pub fn rules<T>(outcome: Result<T, Error>) -> Vec<String> {
    outcome.err().expect("a refusal").violations().iter().map(|it| it.rule().to_owned()).collect()
}

pub fn asset(serial: &str) -> SerialisedAsset {
    SerialisedAsset::builder().supplier_code("Z0001").part_number("TF-900-A").serial_number(serial).build()
}

pub fn hours(asset: SerialisedAsset, value: f64) -> MeasuredProperty {
    let reading = MeasuredProperty::builder().associated_with(asset).property_name("exemplar:Flying_hours");
    let reading = reading.property_unit("plcs-rdl:hour").value_type("exemplar:Cumulative_reading");
    reading.date_time_recorded("2024-03-01T10:00:00Z").property_value(value).build()
}

pub fn with_other_uids(file: &str) -> String {
    file.replace("=\"_", "=\"other")
}
