//! The writer, and what survives reading and writing.

use std::io::{self, ErrorKind};

use plcs_psm::model::Block;
use plcs_psm::raw::{Graph, Id, MemberValue, forbidden_char};
use plcs_psm::{Dataset, NameAndAddress};
use plcs_tests::graph::assert_same_graph;
use plcs_tests::sample_text;

use crate::support::{SAMPLES, container, file, read, town, uos, write};

fn refusal(data: &Dataset) -> String {
    let error = data.write_xml(io::sink()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidData);
    error.to_string()
}

fn made(make: impl FnOnce(&mut Graph)) -> Dataset {
    let mut data = Dataset::new();
    make(data.parts_mut().0);
    data
}

fn create(graph: &mut Graph, block: &str) -> Id {
    graph.create(Block::named(block).unwrap())
}

fn with_town(text: &str) -> Dataset {
    made(|graph| {
        let (address, text) = (create(graph, "Address"), graph.intern(text));
        graph.push(address, graph.block(address).field("town").unwrap().index, MemberValue::Text(text));
    })
}

fn nest(graph: &mut Graph, owner: Id, child: Id) {
    graph.adopt(owner, graph.block(owner).placement(graph.block(child)).unwrap().index, child);
}

#[test]
fn the_samples_come_back_byte_for_byte() {
    for xml in SAMPLES.map(sample_text) {
        assert_eq!(write(&read(&xml)), xml);
    }
}

#[test]
fn an_empty_dataset_is_a_valid_file() {
    assert!(read(write(&Dataset::new())).is_empty());
}

#[test]
fn roots_go_in_the_container_s_order_and_uids_by_first_mention() {
    let objects = r#"<Part uid="p"/><Contract uid="old"/><ActivityMethod uid="m"/><Contract uid="new"/>
        <Activity uid="a"><ChosenMethod uidRef="m"/></Activity>"#;
    let written = write(&read(file(objects)));
    let lines: Vec<_> = written.lines().skip(4).take(7).map(str::trim).collect();
    let expected = r#"<Activity uid="_1"><ChosenMethod uidRef="_2"/></Activity><ActivityMethod uid="_2"/>"#.to_owned()
        + r#"<Contract uid="_3"/><Contract uid="_4"/><Part uid="_5"/>"#;
    assert_eq!(lines.concat(), expected);
}

#[test]
fn references_in_a_wrapper_are_named_by_block_in_the_schema_s_order() {
    let objects = r#"<Part uid="p"/><Contract uid="c"/><Evidence uid="e"><Supports uidRef="v"/><Items/></Evidence>
        <Validation uid="v"><Validates uidRef="m"/></Validation><ActivityMethod uid="m"/>
        <ExchangeContextClassLibrary uid="l"><LibraryId>x</LibraryId></ExchangeContextClassLibrary>
        <Message><Contains><Product uidRef="p"/><Contract uidRef="c"/></Contains>
        <ExchangeContextClassLibrary uidRef="l"/></Message>"#;
    let written: String = write(&read(file(objects))).lines().map(str::trim).collect();
    assert!(written.contains(r#"<Contains><Contract uidRef="_2"/><Part uidRef="_7"/></Contains>"#), "{written}");
    assert!(written.contains("<Items/>"), "a required wrapper is written although it is empty");
}

#[test]
fn containers_and_the_elements_of_supertypes_are_kept() {
    let first = r#"<Activity xsi:type="plcs:ActivityActual"/><ActivityMethod xsi:type="plcs:SchemeEntry"/>"#;
    let second = r#"<Part uid="p">
        <ProductRelationship xsi:type="plcs:AlternatePartRelationship"><Related uidRef="p"/></ProductRelationship>
        <ProductRelationship><Related uidRef="p"/></ProductRelationship>
        <AlternatePartRelationship><Related uidRef="p"/></AlternatePartRelationship></Part>"#;
    let xml = uos(&format!("<Header/>{}", [second, "", first].map(container).concat()));
    let data = read(&xml);
    let written = write(&data);
    assert_same_graph(&xml, &written);
    assert_eq!(written.matches("<DataContainer").count(), 3);
    assert!(written.find("<Part") < written.find("<Activity"));
    assert!(written.find("plcs:AlternatePart") < written.find(r#"<ProductRelationship uid="_3">"#), "{written}");

    let (graph, part) = (data.graph(), Block::named("Part").unwrap());
    assert_eq!(graph.get(Id(0), part.placement(graph.block(Id(1))).unwrap().index).len(), 2, "the graph has one place");
}

#[test]
fn the_header_survives() {
    let mut data = Dataset::new();
    let mut organization = NameAndAddress::new("Example Air & Co");
    organization.address_lines = vec!["Hangar 2".into(), String::new(), " Leeds ".into()];
    let header = data.header_mut();
    header.name = Some("Fleet <2024>".into());
    header.time_stamp = Some("2024-02-29T12:00:00.5+01:00".into());
    (header.author, header.organization) = (Some(NameAndAddress::new("Records office")), Some(organization));
    header.preprocessor_version = Some("1".into());
    header.originating_system = Some("2".into());
    header.authorization = Some("3".into());
    header.documentation = Some("two\r\nlines".into());
    header.schema_location = Some("urn:a a.xsd".into());
    assert_eq!(read(write(&data)).header(), data.header());
    plcs_tests::keep("psm", "header", &write(&data));
}

#[test]
fn a_bad_header_is_refused() {
    let mut data = Dataset::new();
    data.header_mut().time_stamp = Some("2023-02-29T12:00:00Z".into());
    assert!(refusal(&data).contains("time stamp \"2023-02-29T12:00:00Z\""));
    data.header_mut().time_stamp = None;
    data.header_mut().author = Some(NameAndAddress::new("\u{1b}"));
    assert_eq!(refusal(&data), "Name in the header holds U+001B, which XML forbids");
}

#[test]
fn white_space_that_a_parser_would_change_is_written_as_references() {
    let objects = r#"<ExternalOwlClass uid="c"><Class>a&#13;&#10;b&#9;]]&gt;</Class></ExternalOwlClass>
        <Part><Id><Identifier id="a&#9;b&#13;&#10;&quot;'&lt;" idRoleRef="c"/></Id></Part>"#;
    let written = write(&read(file(objects)));
    assert!(written.contains("<Class>a&#13;\nb\t]]&gt;</Class>"));
    assert!(written.contains(r#"id="a&#9;b&#13;&#10;&quot;'&lt;""#));
}

#[test]
fn a_forbidden_character_is_never_written() {
    assert_eq!(refusal(&with_town("a\u{0}")), "Address.town holds U+0000, which XML forbids");
    assert_eq!(refusal(&with_town("\u{FFFF}")), "Address.town holds U+FFFF, which XML forbids");
    assert_same_graph(&write(&with_town("\u{FFFD}\u{7F}\u{85}𝄞")), &town("\u{FFFD}\u{7F}\u{85}𝄞"));
    for padding in 120..135 {
        assert_eq!(forbidden_char(&format!("{}\u{FFFD}\u{FFFE}\u{1}", "a".repeat(padding))), Some('\u{FFFE}'));
    }
    assert_eq!(forbidden_char("\t\r\n \u{D7FF}\u{E000}\u{10FFFF}"), None);
}

#[test]
fn an_object_that_cannot_stand_alone_is_refused() {
    assert_eq!(
        refusal(&made(|graph| _ = create(graph, "Identifier"))),
        "one Identifier has no owner, and cannot stand alone"
    );
    let circle = made(|graph| {
        let [a, b] = ["ValueList"; 2].map(|block| create(graph, block));
        nest(graph, a, b);
        nest(graph, b, a);
    });
    assert!(refusal(&circle).contains("own each other"));
}

#[test]
fn nothing_is_written_that_the_reader_would_refuse() {
    let chain = |length| {
        made(|graph| {
            let mut owner = create(graph, "Contract");
            for _ in 0..length {
                let child = create(graph, "ActivityAssignment");
                nest(graph, owner, child);
                owner = child;
            }
        })
    };
    assert!(crate::support::reading(write(&chain(997))).complete);
    assert!(refusal(&chain(998)).contains("limit of 1000"));
    assert!(refusal(&chain(100_000)).contains("limit of 1000"));
    assert!(refusal(&with_town(&"&".repeat(4 << 20))).contains("limit of 16 MiB"));
}

#[test]
fn a_failure_of_the_output_is_passed_on() {
    let error = Dataset::new().write_xml(&mut [0; 100][..]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::WriteZero);
}
