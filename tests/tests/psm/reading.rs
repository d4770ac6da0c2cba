//! The many ways in which a valid file may be written.

use std::io::{self, Read};

use plcs_psm::blocks::{Address, Identifier, NumericalContext, Observation};
use plcs_psm::raw::{Id, is_date_time};
use plcs_psm::{Dataset, Object, ReadError};
use plcs_tests::graph::assert_same_graph;
use plcs_tests::sample_text;

use crate::support::{COMMON, PSM, XSI, file, read, reading, town, uos, utf16, write};

fn town_of(xml: impl AsRef<[u8]>) -> String {
    let data = read(xml);
    let address = data.objects::<Address>().next().unwrap();
    address.town(&data).unwrap().unwrap().to_owned()
}

#[test]
fn text_references_and_cdata_are_joined() {
    assert_eq!(
        town_of(town("A&amp;B &#233;&#xE9; <![CDATA[<&amp;]]]]><![CDATA[>]]> C<!-- x --> <?pi?>D")),
        "A&B éé <&amp;]]> C D"
    );
    assert_eq!(town_of(town("&lt;&gt;&quot;&apos;")), "<>\"'");
    assert_eq!(town_of(town("a\r\nb\rc<![CDATA[\r\n]]>&#13;")), "a\nb\nc\n\r");
}

#[test]
fn spaces_are_kept_in_text_and_trimmed_elsewhere() {
    for text in ["", " ", " \n Leeds\t"] {
        assert_eq!(town_of(town(text)), text);
    }
    let objects = "<ActivityMethod uid=' m\n'/><Activity ><ChosenMethod uidRef = ' m ' /></Activity\n>
        <Approval><PlannedDate> 2024-01-01T00:00:00Z\n</PlannedDate></Approval>
        <NumericalContext><Accuracy>\n1.5 </Accuracy><SignificantDigits> +03 </SignificantDigits></NumericalContext>";
    let written = write(&read(file(objects)));
    for expected in [">2024-01-01T00:00:00Z<", ">1.5<", ">3<", r#"<ChosenMethod uidRef="_2"/>"#] {
        assert!(written.contains(expected), "{expected}");
    }
}

#[test]
fn white_space_in_an_attribute_is_normalised_unless_it_is_a_reference() {
    let objects = "<ExternalOwlClass uid='c'><Class/></ExternalOwlClass>
        <Part><Id><Identifier id=' a\tb\r\nc&#10;\">' idRoleRef='c'/></Id></Part>";
    let data = read(file(objects));
    assert_eq!(data.objects::<Identifier>().next().unwrap().id(&data), Ok(" a b c\n\">"));
}

#[test]
fn other_encodings_are_decoded() {
    let declared = |encoding: &str, text: &str| format!("<?xml version='1.0' encoding='{encoding}'?>{}", town(text));
    let bytes = |text: String| text.chars().map(|character| character as u8).collect::<Vec<_>>();
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_eq!(town_of(utf16(&format!("\u{FEFF}{}", town("Kö𝄞")), to_bytes)), "Kö𝄞");
        assert_eq!(town_of(utf16(&declared("UTF-16", "Kö𝄞"), to_bytes)), "Kö𝄞");
    }
    assert_eq!(town_of(format!("\u{FEFF}{}", declared("utf-8", "Köln"))), "Köln");
    assert_eq!(town_of(bytes(declared("ISO-8859-1", "Köln\u{80}"))), "Köln\u{80}");
    assert_eq!(town_of(bytes(declared("windows-1252", "Köln\u{80}"))), "Köln€");
}

#[test]
fn names_are_resolved_whatever_their_prefixes() {
    let expected = file(r#"<Part><Versions><ProductVersion xsi:type="plcs:PartVersion"/></Versions></Part>"#);
    let part = format!(
        r#"<Versions><ProductVersion é:type=" xsi:PartVersion " xmlns:xsi="{PSM}" xmlns:é="{XSI}"/></Versions>"#
    );
    let spellings = [
        expected.replace("plcs:", "a:").replace(":plcs=", ":a=").replace("xsi:", "plcs:").replace(":xsi=", ":plcs="),
        format!(
            r#"<Uos xmlns="{COMMON}"><Header xmlns=""/>
            <DataContainer xmlns="" xmlns:i="{XSI}" xmlns:p="{PSM}" i:type="p:PlcsDataContainer"><Part>{part}</Part></DataContainer></Uos>"#
        ),
        format!(r#"<PlcsDataContainer xmlns="{PSM}"><Part xmlns="">{part}</Part></PlcsDataContainer>"#),
        format!(r#"<p:PlcsDataContainer xmlns:p="{PSM}"><Part>{part}</Part></p:PlcsDataContainer>"#),
    ];
    for xml in spellings {
        assert_same_graph(&write(&read(xml)), &expected);
    }
}

#[test]
fn an_element_may_repeat_its_own_type() {
    let objects = r#"<Address uid="a" xsi:type="plcs:Address">
        <Town xmlns:s="http://www.w3.org/2001/XMLSchema" xsi:type="s:string">Leeds</Town></Address>
        <AddressBasedLocationRepresentation><PostalAddress xsi:type="cmn:Reference" uidRef="a"/></AddressBasedLocationRepresentation>"#;
    assert_eq!(town_of(file(objects)), "Leeds");
}

#[test]
fn members_and_the_header_may_come_in_any_order() {
    let objects = "<Address><Town>Leeds</Town><Name>Depot</Name></Address>";
    let xml = uos(&format!(
        "{}<Header><Documentation>d</Documentation><Name>n</Name></Header>",
        crate::support::container(objects)
    ));
    let written = write(&read(&xml));
    assert_same_graph(&xml, &written);
    assert!(written.find("Depot") < written.find("Leeds") && written.contains("<Name>n</Name>\n    <Documentation>d<"));
}

#[test]
fn references_keep_their_order_whether_they_point_back_or_forwards() {
    let objects = r#"<Person uid="b"><LastName>B</LastName></Person>
        <Observation><ObservedBy uidRef="c"/><ObservedBy uidRef="b"/><ObservedBy uidRef="a"/></Observation>
        <Person uid="a"><LastName>A</LastName></Person><Person uid="c"><LastName>C</LastName></Person>"#;
    let data = read(file(objects));
    let people: Vec<_> = data.objects::<plcs_psm::blocks::Person>().collect();
    let observers = data.objects::<Observation>().next().unwrap().observed_by(&data).unwrap();
    assert_eq!(observers, [2, 0, 1].map(|at| Object::from(people[at])));
}

#[test]
fn uids_that_look_alike_are_told_apart() {
    let uids = ["x", "_1", "_01", "_0", "_", "__1", "_999999999", "_4294967297", "_2000000", "é1", "a1"];
    let methods = uids.map(|uid| format!("<ActivityMethod uid='{uid}'/>")).concat();
    let users = uids.map(|uid| format!("<Activity><ChosenMethod uidRef='{uid}'/></Activity>")).concat();
    for xml in [file(&format!("{methods}{users}")), file(&format!("{users}{methods}"))] {
        assert_same_graph(&write(&read(&xml)), &xml);
    }
}

#[test]
fn doubles_are_read_as_xml_schema_spells_them_and_come_back_exact() {
    let cases = [
        ("INF", f64::INFINITY),
        ("-INF", f64::NEG_INFINITY),
        ("NaN", f64::NAN),
        ("1E3", 1000.0),
        ("+1", 1.0),
        ("1.", 1.0),
        ("-.5e-1", -0.05),
        ("-0", -0.0),
        ("0.30000000000000004", 0.1 + 0.2),
        ("4.9E-324", 5e-324),
        ("1.7976931348623157E308", f64::MAX),
    ];
    for (text, number) in cases {
        let data =
            read(write(&read(file(&format!("<NumericalContext><Accuracy>{text}</Accuracy></NumericalContext>")))));
        let found = data.objects::<NumericalContext>().next().unwrap().accuracy(&data).unwrap();
        assert_eq!(found.to_bits(), number.to_bits(), "{text}");
    }
}

#[test]
fn dates_obey_the_calendar() {
    let valid = "2024-02-29T00:00:00 2000-02-29T23:59:59Z 2024-12-31T24:00:00.0Z 0001-01-01T00:00:00.123456789012-14:00 \
                 -0044-03-15T12:00:00+13:59 12024-04-30T00:00:00Z";
    let invalid = "2023-02-29T00:00:00Z 1900-02-29T00:00:00Z 2024-04-31T00:00:00Z 2024-13-01T00:00:00Z 2024-00-01T00:00:00Z \
                   2024-01-00T00:00:00Z 2024-01-01T24:00:01Z 2024-01-01T24:00:00.1Z 2024-01-01T00:60:00Z 2024-01-01T00:00:60Z \
                   2024-01-01 2024-01-01T00:00Z 2024-01-01T00:00:00. 2024-01-01T00:00:00z 2024-01-01T00:00:00+14:01 \
                   2024-01-01T00:00:00+0100 0000-01-01T00:00:00Z 02024-01-01T00:00:00Z 24-01-01T00:00:00Z \
                   +2024-01-01T00:00:00Z 2024-01-01T00:00:00ZZ ２024-01-01T00:00:00Z";
    assert_eq!(valid.split_whitespace().find(|text| !is_date_time(text)), None);
    assert_eq!(invalid.split_whitespace().chain([""]).find(|text| is_date_time(text)), None);
}

#[test]
fn each_object_has_its_place_and_uid() {
    let places =
        reading(file("<Address uid='é'><Town>Köln</Town></Address><Part/>\r\n\n  <Part\n uid='_7'/> <Part/>")).places;
    let found: Vec<_> = (0..4).map(|id| (places.position(Id(id)), places.uid(Id(id)))).collect();
    assert_eq!(found, [((2, 1), Some("é".into())), ((2, 45), None), ((4, 3), Some("_7".into())), ((5, 13), None)]);
}

/// The reader takes 128 KiB at a time, so this moves each byte of the probe across the end of the first read.
#[test]
fn a_piece_may_be_split_between_two_reads() {
    let probe = "<Address uid='a&#98;'><Town>\u{FEFF}é&amp;\r\n<![CDATA[x]]><!--c--><?p?>𝄞</Town ></Address><Part/>";
    let start = file("@").find('@').unwrap();
    for shift in 0..=probe.len() {
        let padding = (128 << 10) - start - shift;
        let reading = reading(file(&format!("{}{probe}", " ".repeat(padding))));
        assert!(reading.faults.is_empty(), "{shift}: {:?}", reading.faults);
        let address = reading.data.objects::<Address>().next().unwrap();
        assert_eq!(address.town(&reading.data), Ok(Some("\u{FEFF}é&\nx𝄞")), "{shift}");
        assert_eq!(reading.places.position(Id(0)), (2, padding as u64 + 1));
        assert_eq!(reading.places.position(Id(1)), (3, 46));
    }
}

/// Gives a few bytes at a time, then fails.
struct Failing<'a>(&'a [u8]);

impl Read for Failing<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let room = buffer.len().min(97);
        if self.0.is_empty() { Err(io::Error::other("unplugged")) } else { self.0.read(&mut buffer[..room]) }
    }
}

#[test]
fn a_failure_of_the_input_is_not_a_fault_of_the_file() {
    for xml in [sample_text("fleet.xml"), file(&"<Part/>\n".repeat(100_000))] {
        let error = Dataset::read_xml(Failing(xml.as_bytes())).unwrap_err();
        assert!(matches!(error, ReadError::Io(cause) if cause.to_string() == "unplugged"));
    }
}
