//! A small fleet service: `cargo run --example service --features tables tests/samples/fleet.xml`.

use std::sync::RwLock;

use plcs_templates::jobs::{Options, Processor, Source};
use plcs_templates::local::AssignedState;
use plcs_templates::oasis::IndividualCode;
use plcs_templates::{Added, Certification, Dataset, MeasuredProperty, SerialisedAsset, Template};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;
type Asset = Added<SerialisedAsset>;

const RECORD: &str =
    r#"{"template": "Exemplar:SerialisedAsset", "supplierCode": "Z0001", "partNumber": "FP-12", "serialNumber": "9"}"#;
const TABLE: &str = "template,associatedWith.supplierCode,associatedWith.partNumber,associatedWith.serialNumber,\
    propertyName,propertyUnit,valueType,dateTimeRecorded,propertyValue\nExemplar:MeasuredProperty,Z0001,TF-900-A,00417,\
    exemplar:Flying_hours,plcs-rdl:hour,exemplar:Cumulative_reading,2024-03-19T09:05:00Z,1526.25";

fn findings(xml: &[u8]) -> Result<Vec<String>> {
    Ok(Processor::standard().check("fleet", xml)?.report.findings.into_iter().map(|it| it.rule.into()).collect())
}

/// A serial number alone is ambiguous: the pump has the engine's.
fn asset(data: &Dataset, part: &str) -> Result<Asset> {
    let mut found = SerialisedAsset::find_by_id(data, "00417").into_iter();
    Ok(found.find(|it| it.value().part_number().id() == part).ok_or("no such asset")?)
}

fn values(data: &Dataset) -> Result<Vec<f64>> {
    let mut readings = MeasuredProperty::find_referring_to(data, &asset(data, "TF-900-A")?)?;
    readings.sort_by_key(|it| it.value().date_time_recorded().to_owned());
    Ok(readings.iter().map(|it| it.value().property_value()).collect())
}

fn current_state(data: &Dataset, asset: &Asset) -> Option<String> {
    let states = AssignedState::find_referring_to(data, asset).ok()?.into_iter().map(|it| it.value().state());
    let last = states.max_by_key(|it| it.observation_date_time().map(str::to_owned))?.definition();
    last.term().map(str::to_owned).or_else(|| Some(last.template::<IndividualCode>()?.code().to_owned()))
}

fn hours(asset: &Asset, when: &str, value: f64) -> MeasuredProperty {
    let reading = MeasuredProperty::builder().associated_with(asset.value()).property_name("exemplar:Flying_hours");
    let reading = reading.property_unit("plcs-rdl:hour").value_type("exemplar:Cumulative_reading");
    reading.date_time_recorded(when).property_value(value).build()
}

fn main() -> Result<()> {
    let xml = std::fs::read_to_string(std::env::args().nth(1).ok_or("usage: service FLEET_XML")?)?;

    // Check and load.
    assert_eq!(findings(xml.as_bytes())?, [""; 0]);
    assert_eq!(findings(&xml.as_bytes()[..xml.len() / 2])?, ["malformed-xml"]);
    let wrong_unit = xml.replace("plcs-rdl#hour", "plcs-rdl#Support_stage");
    assert_eq!(findings(wrong_unit.as_bytes())?, ["uniqueness", "RDL constraint 1"]);
    let mut data = Dataset::read_xml(xml.as_bytes())?;

    // Find, and add to what was found.
    let (engine, pump) = (asset(&data, "TF-900-A")?, asset(&data, "FP-12")?);
    assert_eq!(current_state(&data, &engine).as_deref(), Some("plcs-rdl:Serviceable"));
    assert_eq!(current_state(&data, &pump).as_deref(), Some("FM0009"));
    let slip = hours(&engine, "2024-03-01T10:00:00Z", 15208.0).add_to(&mut data)?;
    assert!(slip.warnings().is_empty());
    Certification::builder().ids("ARC-2025-001").certified_items(engine.par()).add_to(&mut data)?;
    assert_eq!((values(&data)?, Certification::find_in(&data).len()), (vec![15208.0, 1523.4], 2));

    // Correct the reading, and remove it.
    let corrected = slip.value().to_builder().property_value(1520.8).build().replace_in(&mut data, &slip)?;
    assert_eq!(values(&data)?, [1520.8, 1523.4]);
    MeasuredProperty::remove_from(&mut data, &corrected)?;
    assert_eq!(values(&data)?, [1523.4]);

    // Merge a second file, a JSON record and a table.
    let mut second = Dataset::new();
    hours(&engine, "2024-04-01T08:00:00Z", 1540.0).add_to(&mut second)?;
    engine.value().to_builder().serial_number("00419").add_to(&mut second)?;
    let files = [Source::of_dataset("fleet", &data)?, Source::of_dataset("second", &second)?];
    let inputs = files.into_iter().chain([Source::new("pump.json", RECORD), Source::new("hours.csv", TABLE)]);
    let data = Processor::standard().merge(inputs, &Options::default())?.data;
    assert_eq!((values(&data)?, SerialisedAsset::find_in(&data).len()), (vec![1523.4, 1526.25, 1540.0], 5));

    // Serde.
    for value in Certification::find_in(&data) {
        assert_eq!(serde_json::from_str::<Certification>(&serde_json::to_string(&value)?)?, value);
    }

    // Threads: four readers and a writer.
    let shared = RwLock::new(data);
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert!(values(&shared.read().unwrap()).is_ok_and(|it| it.len() >= 3)));
        }
        hours(&engine, "2024-05-01T08:00:00Z", 1555.0).add_to(&mut shared.write().unwrap())
    })?;

    // Write, and read back.
    let mut written = Vec::new();
    shared.read().unwrap().write_xml(&mut written)?;
    assert_eq!(findings(&written)?, [""; 0]);
    assert_eq!(values(&Dataset::read_xml(&written[..])?)?, [1523.4, 1526.25, 1540.0, 1555.0]);
    println!("ok");
    Ok(())
}
