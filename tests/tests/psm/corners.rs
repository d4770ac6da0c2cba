//! The corners of XML 1.0, its namespaces and its encodings.

use plcs_psm::blocks::ExternalOwlClass;

use crate::support::{file, one_fault, read, reading, town, write};

fn case(name: &str) -> Vec<u8> {
    std::fs::read(plcs_tests::case(&format!("xml/{name}"))).unwrap()
}

#[test]
fn an_iri_on_a_line_of_its_own_is_trimmed() {
    let data = read(case("wrapped-iris.xml"));
    let iris: Vec<_> = data.objects::<ExternalOwlClass>().map(|it| it.class(&data).unwrap()).collect();
    assert!(iris.contains(&"http://www.plcs.org/Exemplar/Exemplar-rdl#Cumulative_reading"), "{iris:?}");
    assert!(write(&read(town(" Leeds "))).contains("> Leeds <"));
}

#[test]
fn utf_8_under_another_name_is_not_garbled_in_silence() {
    one_fault(case("ascii-high.xml"), "malformed-xml", "0xC3 is not US-ASCII");
    let declared = |label: &str, name: &str| format!("<?xml version='1.0' encoding='{label}'?>{}", town(name));
    assert!(write(&read(declared("US-ASCII", "M&#252;nster"))).contains("Münster"));
    for label in ["ISO-8859-1", "windows-1252"] {
        assert!(one_fault(declared(label, "Münster"), "encoding", "looks like UTF-8").faults[0].warning);
    }
}

#[test]
fn the_reserved_namespaces_cannot_be_bound_anew() {
    one_fault(case("xml-prefix-rebound.xml"), "malformed-xml", "the prefix `xml`");
    let declaring = |attribute: &str| file(&format!("<Address {attribute}/>"));
    one_fault(declaring("xmlns:a='http://www.w3.org/XML/1998/namespace'"), "malformed-xml", "the prefix `xml`");
    one_fault(declaring("xmlns:a='http://www.w3.org/2000/xmlns/'"), "malformed-xml", "cannot be declared");
    one_fault(file("<?a:b?>"), "malformed-xml", "colon");
    assert_eq!(read(declaring("xmlns:xml='http://www.w3.org/XML/1998/namespace'")).len(), 1);
}

#[test]
fn any_version_1_is_read() {
    assert_eq!(reading(case("version-1.2.xml")).faults, []);
    for version in ["2.0", "1.", "1.x"] {
        one_fault(format!("<?xml version='{version}'?>{}", file("")), "malformed-xml", "declaration");
    }
}

#[test]
fn nil_is_one_fault_with_its_remedy() {
    let nil = |xml: String, remedy| one_fault(xml, "unknown-attribute", remedy);
    nil(file("").replace("<Header/>", "<Header><Name xsi:nil='true'/></Header>"), "leave the element out");
    nil(file("<Address xsi:nil='true'/>"), "leave the element out");
    nil(town("").replace("<Town>", "<Town xsi:nil='1'>"), "leave the element out");
    nil(town("Leeds").replace("<Town>", "<Town xsi:nil='false'>"), "leave the attribute out");
}
