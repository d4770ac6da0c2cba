//! The documented types and functions of the library.

use std::borrow::Cow;
use std::collections::HashSet;
use std::error::Error as StdError;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use plcs_templates::oasis::{Identification, Name, Organization, Part, PersonInOrganization};
use plcs_templates::{
    AccessError, Added, BlockBuilder, Certification, Dataset, Error, Fault, Handle, Header, Input, IntoOptional,
    IntoValue, IntoValues, LocalizedString, MeasuredProperty, NameAndAddress, Object, ReadError, Reference,
    ReferenceData, ReferenceDataError, Registry, ReportableEvent, SerialisedAsset, StateAssertion, Template, Violation,
    blocks, cli, exemplar, local, oasis,
};
use serde_json::json;

type Outcome = Result<(), Box<dyn StdError>>;

const DATE: &str = "2024-03-05T14:30:00Z";

// What a user's own generic code and threads rely on.
const _: () = {
    const fn value<T: Clone + Debug + PartialEq + Send + Sync + 'static>() {}
    const fn copied<T: Copy + Debug + Eq + Hash + Send + Sync>() {}
    const fn error<T: StdError + Send + Sync + 'static>() {}
    const fn plain<T: Clone + Debug + Eq + Send + Sync>() {}
    const fn cloned<T: Clone + Debug + Send + Sync>() {}
    const fn made<T: Default + Debug + Send + Sync>() {}
    const fn shown<T: Display>() {}
    (value::<SerialisedAsset>(), value::<Reference>());
    (copied::<Object>(), copied::<blocks::Part>(), copied::<LocalizedString>());
    (error::<Error>(), error::<AccessError>(), error::<ReadError>(), error::<ReferenceDataError>());
    (plain::<Error>(), plain::<Violation>(), plain::<Fault>(), plain::<AccessError>());
    (plain::<Header>(), plain::<NameAndAddress>());
    (cloned::<Added<Part>>(), cloned::<Input<Reference>>(), cloned::<BlockBuilder>(), cloned::<oasis::PartBuilder>());
    (cloned::<Registry>(), cloned::<ReferenceData>());
    (made::<Dataset>(), made::<Header>(), made::<NameAndAddress>(), made::<ReferenceData>());
    (shown::<Violation>(), shown::<Fault>());

    let _: fn(Registry) -> ExitCode = cli::run;
    let _: fn() -> Registry = || Registry::standard().with::<Part>();
    let _: fn(<Part as Template>::Ports) -> oasis::PartPorts = |ports| ports;
    let _: fn(MeasuredProperty, ReportableEvent) -> (exemplar::MeasuredProperty, exemplar::ReportableEvent) =
        |reading, event| (reading, event);
    let _: fn(plcs_psm::Dataset, plcs_psm::blocks::Part) -> (Dataset, blocks::Part) = |data, part| (data, part);
};

fn input(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("releases/1/inputs").join(name)
}

fn engine() -> SerialisedAsset {
    SerialisedAsset::builder().supplier_code("Z0001").part_number("TF-900-A").serial_number("00417").build()
}

fn xml(data: &Dataset) -> io::Result<String> {
    let mut xml = Vec::new();
    data.write_xml(&mut xml)?;
    Ok(String::from_utf8(xml).unwrap())
}

fn count<T: Template>(data: &Dataset) -> usize {
    T::find_in(data).len()
}

#[test]
fn setters_take_every_kind_of_value() -> Outcome {
    fn part<A, B, C>(
        id: impl IntoValue<Identification, A>,
        version: impl IntoOptional<Identification, B>,
        classes: impl IntoValues<oasis::Classifier, C>,
    ) -> Part {
        Part::builder().ids(Input::new(id)).version_id(version).classifications(classes).build()
    }
    let plain = part("P", "A", "plcs-psm:Part");
    assert_eq!(part(String::from("P"), Some("A"), ["plcs-psm:Part"]), plain);
    assert_eq!(part(Cow::from("P"), &String::from("A"), vec!["plcs-psm:Part"]), plain);
    assert_eq!(part(Identification::builder().id("P").build(), "A", std::iter::once("plcs-psm:Part")), plain);
    assert_eq!(part("P", None::<&str>, Vec::<&str>::new()).version_id(), None);

    let motor = LocalizedString { text: "Motor", lang: Some("sv") };
    assert_eq!(Name::builder().name(("Motor", "sv")).build().name(), motor);
    assert_eq!(Name::builder().name(motor).build().name(), motor);

    let mut data = Dataset::new();
    let operator = Organization::builder().contextless_id("EXAMPLE-AIR").add_to(&mut data)?;
    let added: Added<SerialisedAsset> = engine().add_to(&mut data)?;
    assert_eq!(added.value().serial_number().id(), "00417");
    let other = Part::builder().ids("FP-12").add_to(&mut data)?;
    let certificate = Certification::builder()
        .ids(Identification::builder().id("ARC-118").context(&operator).build())
        .certifying_organization(operator.clone())
        .certified_items([Input::new(&added), Input::new(added.part()), Input::new(Object::from(other.part()))])
        .add_to(&mut data)?;
    assert!(certificate.warnings().is_empty());
    assert_eq!(Certification::find_in(&data)[0].certified_items().len(), 3);
    Ok(())
}

#[test]
fn a_refusal_names_its_rules_and_changes_nothing() -> Outcome {
    let mut data = Dataset::default();
    let reading = MeasuredProperty::builder()
        .associated_with(engine())
        .property_name("exemplar:Flying_hours")
        .property_unit("plcs-rdl:hour")
        .value_type("exemplar:Cumulative_reading")
        .property_value(611);
    let error: Error = reading.clone().date_time_recorded("2023-02-29T00:00:00Z").add_to(&mut data).unwrap_err();
    let violation: &Violation = &error.violations()[0];
    assert_eq!((violation.rule(), violation.path()), ("XSDDATETIME", "dateTimeRecorded"));
    assert!(error.to_string().contains(violation.message()));
    assert!(data.is_empty());

    let added = reading.date_time_recorded(DATE).add_to(&mut data)?;
    assert!(added.warnings().iter().any(|warning| warning.rule() == "LifedAsset"));
    assert_eq!((count::<MeasuredProperty>(&data), count::<SerialisedAsset>(&data)), (1, 1));

    let part = engine().add_to(&mut data)?.part();
    assert!(Certification::builder().ids("C").certified_items(part).add_to(&mut Dataset::new()).is_err());
    Ok(())
}

#[test]
fn a_reference_is_a_term_a_handle_an_instance_or_a_block() -> Outcome {
    let mut data = Dataset::new();
    let part = engine().add_to(&mut data)?.part();
    let state = StateAssertion::builder().definition("plcs-rdl:Serviceable").build();
    assert_eq!((state.definition().term(), state.definition().type_name()), (Some("plcs-rdl:Serviceable"), None));

    let by_handle = local::AssignedState::builder().item(part).state(&state).build().item();
    assert_eq!((by_handle.object(), by_handle.handle::<blocks::Part>()), (Some(part.into()), Some(part)));
    let inline = local::AssignedState::builder().item(engine()).state(state).build().item();
    assert_eq!(inline.template::<SerialisedAsset>(), Some(engine()));
    assert_eq!(inline.type_name(), Some("Exemplar:SerialisedAsset"));

    let context = BlockBuilder::new::<blocks::NumericalContext>().set("accuracy", 0.5).build()?;
    assert_eq!(context.member("accuracy")[0].number(), Some(0.5));
    let evaluation = BlockBuilder::new::<blocks::ConditionEvaluation>().set("result", true).build()?;
    assert_eq!(evaluation.member("result")[0].boolean(), Some(true));
    let slip = BlockBuilder::new::<blocks::Address>().set("twon", "Leeds").build().unwrap_err();
    assert_eq!(slip.violations()[0].rule(), "unknown-property");

    PersonInOrganization::builder()
        .organization("EXAMPLE-AIR")
        .person(oasis::Person::builder().last_name("Smith").build())
        .classified_as("plcs-rdl:Employee")
        .address(BlockBuilder::new::<blocks::Address>().set("town", "Leeds").build()?)
        .add_to(&mut data)?;
    let address = PersonInOrganization::find_in(&data)[0].address().unwrap();
    assert_eq!((address.type_name(), address.member("town")[0].text()), (Some("Address"), Some("Leeds")));
    Ok(())
}

#[test]
fn handles_read_the_objects() -> Outcome {
    let data = Dataset::read_xml(&include_bytes!("../written/blocks.xml")[..])?;
    assert_eq!(data.len(), 15);
    assert_eq!(data.objects::<blocks::Activity>().collect::<HashSet<_>>().len(), 2);

    let address = data.objects::<blocks::Address>().next().unwrap();
    assert_eq!((address.street(&data)?, address.region(&data)?), (Some(" Kirkgate "), None));
    let person = data.objects::<blocks::Person>().next().unwrap();
    assert_eq!((person.last_name(&data)?, person.middle_names(&data)?), ("Smith", vec!["Zed", "Abe"]));
    let context = data.objects::<blocks::NumericalContext>().next().unwrap();
    assert_eq!((context.accuracy(&data)?, context.significant_digits(&data)?), (0.001_f64, Some(12_i64)));
    assert_eq!(data.objects::<blocks::ConditionEvaluation>().next().unwrap().result(&data)?, Some(false));

    let assignment = data.objects::<blocks::AddressAssignment>().next().unwrap();
    assert_eq!(assignment.assigned_address(&data)?, address);
    let owner: Object = assignment.owner(&data)?.unwrap();
    assert_eq!(owner.block_name(), <blocks::Organization as Handle>::BLOCK);
    assert_eq!(owner.nested::<blocks::AddressAssignment>(&data)?, [assignment]);
    assert_eq!(owner.downcast::<blocks::Part>(), None);
    assert_eq!(owner.downcast::<blocks::Organization>().unwrap().id(&data)?[0].id(&data)?, "EXAMPLE-AIR");

    assert_eq!(address.town(&Dataset::new()), Err(AccessError::OtherDataset));
    let missing = AccessError::Missing { member: "town" };
    assert_ne!(missing, AccessError::UnexpectedBlock { member: "town", found: owner });
    Ok(())
}

#[test]
fn the_header_is_written_and_read() -> Outcome {
    let mut data = Dataset::new();
    let mut office = NameAndAddress::new("Records office");
    office.address_lines.push(String::from("Leeds"));
    let header: &mut Header = data.header_mut();
    header.name = Some("Fleet".into());
    header.time_stamp = Some(DATE.into());
    header.author = Some(office);
    header.organization = Some(NameAndAddress::new(String::from("Example Air")));
    header.preprocessor_version = Some("1".into());
    header.originating_system = Some("MRO".into());
    header.authorization = Some("Chief engineer".into());
    header.documentation = Some("Monthly".into());
    header.schema_location = Some("urn:example plcs_psm.xsd".into());
    let read = Dataset::read_xml(xml(&data)?.as_bytes())?;
    assert_eq!(read.header(), data.header());
    assert_eq!(read.header().author.as_ref().unwrap().name, "Records office");

    data.header_mut().time_stamp = Some("yesterday".into());
    assert_eq!(xml(&data).unwrap_err().kind(), ErrorKind::InvalidData);
    Ok(())
}

#[test]
fn a_faulty_file_gives_its_faults() -> Outcome {
    let Err(ReadError::Invalid(faults)) = Dataset::read_xml(std::fs::File::open(input("broken-structure.xml"))?) else {
        panic!("the file was read");
    };
    let Fault { warning, rule, message, line, column, uid, .. } = faults[0].clone();
    let place: (u64, u64, Option<String>) = (line, column, uid);
    assert_eq!((warning, rule, place), (false, "dangling-reference", (6, 7, Some("_1".into()))));
    assert!(message.contains("_777"));

    struct Broken;
    impl io::Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(ErrorKind::BrokenPipe.into())
        }
    }
    assert!(matches!(Dataset::read_xml(Broken), Err(ReadError::Io(cause)) if cause.kind() == ErrorKind::BrokenPipe));
    Ok(())
}

#[test]
fn own_reference_data_serves_writing_and_reading() -> Outcome {
    let mut terms = ReferenceData::new();
    let warnings: Vec<String> = terms.load_owl(input("acme.ttl"))?;
    terms.load_term_map(input("terms.tsv"))?;
    assert_eq!((warnings, terms.unresolved()), (vec![], vec![]));
    let error: ReferenceDataError = terms.load_owl(input("absent.ttl")).unwrap_err();
    assert!(error.is_io() && error.path().ends_with("absent.ttl"));

    let mut data = Dataset::with_reference_data(terms);
    assert!(
        local::AssignedState::builder().item(engine()).state("acme:Oil_leak").add_to(&mut data)?.warnings().is_empty()
    );
    let written = xml(&data)?;
    assert!(written.contains("https://example.com/project-rdl#CAGE_code"));
    let read = Dataset::read_xml_with(written.as_bytes(), data.reference_data().clone())?;
    assert_eq!(StateAssertion::find_in(&read)[0].definition().term(), Some("acme:Oil_leak"));
    Ok(())
}

#[test]
fn values_are_records_to_serde() -> Outcome {
    let record = json!({ "supplierCode": "Z0001", "partNumber": "TF-900-A", "serialNumber": { "id": "00417" } });
    assert_eq!(serde_json::from_value::<SerialisedAsset>(record)?, engine());
    let written = serde_json::to_value(engine())?;
    assert_eq!(written["template"], "Exemplar:SerialisedAsset");
    assert_eq!(serde_json::from_value::<SerialisedAsset>(written)?, engine());
    Ok(())
}
