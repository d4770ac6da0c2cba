//! OWL files as reference data.

use plcs_psm::ReferenceData;
use plcs_psm::raw::TermKind;

use crate::support::{folder, is_a, term, utf16};

pub const PREFIXES: &str = "@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix rdl: <http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#> .
@prefix acme: <https://example.com/acme#> .
";

const RDF_XML: &str = r#"<?xml version="1.0"?>
<!DOCTYPE rdf:RDF [
  <!ENTITY site "https://example.com/">
  <!ENTITY acme "&site;acme#">
]>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="http://www.w3.org/2002/07/owl#"
    xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns:acme="&acme;" xml:base="https://example.com/acme">
  <owl:Class rdf:ID="Lëak">
    <rdfs:subClassOf rdf:resource="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl#Fault_state"/>
  </owl:Class>
  <owl:NamedIndividual rdf:about="&acme;Oil_leak"><rdf:type rdf:resource="&acme;Lëak"/></owl:NamedIndividual>
</rdf:RDF>
"#;

/// Loads the first file.
fn load(files: &[(&str, &str)]) -> (ReferenceData, Vec<String>) {
    let (mut data, folder) = (ReferenceData::new(), folder(files));
    let warnings = data.load_owl(folder.path().join(files[0].0)).unwrap();
    (data, warnings)
}

fn turtle(statements: &str) -> ReferenceData {
    let (data, warnings) = load(&[("a.ttl", &format!("{PREFIXES}{statements}"))]);
    assert_eq!(warnings, [""; 0]);
    data
}

fn refusal(text: &str) -> String {
    let error = ReferenceData::new().load_owl(folder(&[("a.owl", text)]).path().join("a.owl")).unwrap_err();
    assert!(!error.is_io());
    error.to_string()
}

#[test]
fn both_syntaxes_give_classes_individuals_and_prefixes_in_any_encoding() {
    let turtle = format!("{PREFIXES} acme:Lëak rdfs:subClassOf rdl:Fault_state . acme:Oil_leak a acme:Lëak .");
    let latin = RDF_XML.replace("?>", " encoding='ISO-8859-1'?>").chars().map(|character| character as u8).collect();
    let marked = |text: &str| format!("\u{FEFF}{text}");
    let files = [
        RDF_XML.into(),
        marked(RDF_XML).into(),
        utf16(&marked(RDF_XML), u16::to_le_bytes),
        latin,
        marked(&turtle).into(),
        turtle.into(),
    ];
    for bytes in files {
        let (mut data, file) = (ReferenceData::new(), tempfile::NamedTempFile::new().unwrap());
        std::fs::write(&file, bytes).unwrap();
        assert_eq!(data.load_owl(&file).unwrap(), [""; 0]);
        assert_eq!(data.kind(term(&data, "acme:Lëak")), Some(TermKind::Class));
        assert_eq!(data.kind(term(&data, "acme:Oil_leak")), Some(TermKind::Individual));
        assert_eq!(data.compact(term(&data, "https://example.com/acme#Oil_leak")), "acme:Oil_leak");
        assert!(is_a(&data, "acme:Oil_leak", "plcs-psm:StateDefinition"));
    }
}

#[test]
fn equivalents_intersections_and_cycles_are_followed() {
    let data = turtle(
        "acme:Defect owl:equivalentClass rdl:Fault_state .
         acme:A rdfs:subClassOf acme:B . acme:B rdfs:subClassOf acme:A, owl:Thing, [ a owl:Restriction ] .
         acme:Both owl:equivalentClass [ owl:intersectionOf (acme:A [ a owl:Restriction ] acme:Defect) ] .
         acme:Either owl:equivalentClass [ owl:unionOf (acme:A acme:Defect) ] .
         acme:hr owl:sameAs rdl:hour .
         acme:part a owl:ObjectProperty .",
    );
    assert!(is_a(&data, "acme:Defect", "plcs-rdl:Fault_state") && is_a(&data, "plcs-rdl:Fault_state", "acme:Defect"));
    assert!(is_a(&data, "acme:B", "acme:A") && !is_a(&data, "acme:A", "acme:Defect"));
    assert!(is_a(&data, "acme:Both", "acme:B") && is_a(&data, "acme:Both", "plcs-psm:StateDefinition"));
    assert!(!is_a(&data, "acme:Either", "acme:A"));
    assert!(is_a(&data, "acme:hr", "plcs-psm:ExternalUnit"));
    assert_eq!(data.find("https://example.com/acme#part"), None);
    assert_eq!(data.unresolved(), [""; 0]);
}

#[test]
fn a_slip_in_a_bundled_name_does_not_make_a_new_term() {
    let data = turtle("acme:Leak rdfs:subClassOf rdl:Fault_stat .");
    let expected = "acme:Leak is under plcs-rdl:Fault_stat, which is not known; did you mean plcs-rdl:Fault_state?";
    assert_eq!(data.unresolved(), [expected]);
}

#[test]
fn local_imports_are_read_once_and_nothing_is_fetched() {
    let main = format!(
        "{PREFIXES} <https://example.com/main> a owl:Ontology ; owl:imports <more/b%20c.ttl>, <https://example.com/acme>,
            <https://example.com/far>, <gone.ttl>,
            <http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/contexts/OASIS/refdata/plcs-rdl> ."
    );
    let other = format!(
        "{PREFIXES} <> owl:imports <../main.ttl>, <https://example.com/main> . acme:Drip rdfs:subClassOf acme:Lëak ."
    );
    let (data, warnings) = load(&[("main.ttl", &main), ("more/b c.ttl", &other), ("acme.owl", RDF_XML)]);
    assert!(is_a(&data, "acme:Drip", "plcs-rdl:Fault_state"));
    assert_eq!(warnings.len(), 2, "{warnings:?}");
    assert!(warnings[0].ends_with("the import https://example.com/far is not a file at hand, and nothing is fetched"));
    assert!(warnings[1].contains("gone.ttl"));
}

#[test]
fn what_cannot_be_taken_in_is_warned_of() {
    let text = format!("{PREFIXES} @prefix exemplar: <urn:x:> . exemplar:A a owl:Class . rdl:hour a owl:Class .");
    let (data, warnings) = load(&[("a.ttl", &text)]);
    assert!(warnings[0].contains("the prefix `exemplar` stays http://www.plcs.org/"), "{warnings:?}");
    assert!(warnings[1].ends_with("plcs-rdl:hour is already an individual, and stays one"));
    assert_eq!(data.kind(term(&data, "urn:x:A")), Some(TermKind::Class));
    assert!(load(&[("a.ttl", "")]).1[0].ends_with("it declares no class and no individual"));
}

#[test]
fn a_broken_file_is_refused() {
    assert!(refusal(RDF_XML.split("</rdf:RDF>").next().unwrap()).contains("cut short"));
    for length in (1..RDF_XML.trim_end().len()).step_by(11).filter(|&length| RDF_XML.is_char_boundary(length)) {
        refusal(&RDF_XML[..length]);
    }
    assert!(refusal(&format!("{RDF_XML}<a b=''/>")).contains("second root"));
    assert!(refusal(&RDF_XML.replace("&acme;Oil", "&other;Oil")).contains("line 11: not valid RDF/XML"));
    assert!(refusal(&format!("{PREFIXES}acme:A a nope:B .")).contains("a.owl: line 5: not valid Turtle"));
    assert!(refusal(r#"<Ontology xmlns="http://www.w3.org/2002/07/owl#"/>"#).contains("OWL/XML"));
}

#[test]
fn entities_and_nesting_are_bounded() {
    let levels: String =
        (1..12).map(|n| format!("<!ENTITY e{n} \"{}\">", format!("&e{};", n - 1).repeat(10))).collect();
    assert!(refusal(&RDF_XML.replace("]>", &format!("<!ENTITY e0 \"ha\">{levels}]>"))).contains("limit of 2048 bytes"));
    let wide = RDF_XML.replace("]>", &format!("<!ENTITY e \"{}\">]>", "a".repeat(2_000)));
    assert!(refusal(&wide.replace("Oil_leak", &"&e;".repeat(20_000))).contains("32 times its size"));
    assert!(refusal(&"<a b=''>".repeat(2_000)).contains("limit of 1000"));
    let deep =
        format!("acme:A rdfs:subClassOf {}acme:B{} .", "[ owl:intersectionOf (".repeat(5_000), ")]".repeat(5_000));
    assert!(is_a(&turtle(&deep), "acme:A", "acme:B"));
}

#[test]
fn a_failure_changes_nothing() {
    let main = format!("{PREFIXES} <> owl:imports <bad.ttl> . acme:A a owl:Class .");
    let (mut data, folder) = (ReferenceData::new(), folder(&[("a.ttl", &main), ("bad.ttl", "nonsense")]));
    assert!(data.load_owl(folder.path().join("a.ttl")).unwrap_err().path().ends_with("bad.ttl"));
    assert_eq!(data.find("https://example.com/acme#A"), None);
    assert!(data.load_owl(folder.path().join("absent.ttl")).unwrap_err().is_io());
}

fn load_case(name: &str) -> (ReferenceData, Vec<String>) {
    let mut data = ReferenceData::new();
    let warnings = data.load_owl(plcs_tests::case(&format!("ontologies/{name}"))).unwrap();
    (data, warnings)
}

#[test]
fn a_doctype_is_read_as_xml_says() {
    let (data, warnings) = load_case("entity-single-quotes.owl");
    assert!(is_a(&data, "acme:Oil_leak", "plcs-rdl:Fault_state") && warnings.is_empty());
    let (data, warnings) = load_case("entity-in-comment.owl");
    assert!(is_a(&data, "https://example.com/a#X", "plcs-psm:Certification") && warnings.is_empty());

    let site = r#"<!ENTITY site "https://example.com/">"#;
    let later =
        format!("<!-- it's ]> --><!ENTITY % p 'x'><!ENTITY logo SYSTEM 'a>b'>{site}<!ENTITY site 'urn:old:'>]>");
    let (data, warnings) = load(&[("a.owl", &RDF_XML.replace(site, "").replace("]>", &later))]);
    assert!(is_a(&data, "https://example.com/acme#Oil_leak", "plcs-rdl:Fault_state") && warnings.is_empty());
    assert!(refusal(&RDF_XML.replace("]>", "]><!DOCTYPE b []>")).contains("line 5: not valid RDF/XML: this DOCTYPE"));
}

#[test]
fn a_slip_in_an_annotation_only_warns() {
    let (data, warnings) = load_case("bad-lang.owl");
    assert!(is_a(&data, "acme:Oil_leak", "plcs-rdl:Fault_state"));
    assert!(matches!(&warnings[..], [only] if only.contains("line 5") && only.contains("passed over")), "{warnings:?}");

    let see_also = "acme:Leak rdfs:subClassOf rdl:Fault_state; rdfs:seeAlso <http://example.com/100%> .";
    let (data, warnings) = load(&[("a.ttl", &format!("{PREFIXES}{see_also}"))]);
    assert!(is_a(&data, "acme:Leak", "plcs-rdl:Fault_state") && warnings.len() == 1);
    assert!(refusal(&RDF_XML.replace("Oil_leak", "Oil leak")).contains("not valid RDF/XML"));
}

#[test]
fn a_class_that_is_an_intersection_is_under_its_parts() {
    let (data, warnings) = load_case("named-intersection.owl");
    assert!(is_a(&data, "https://example.com/a#X", "plcs-psm:Certification") && warnings.is_empty());
}

#[test]
fn a_syntax_that_is_not_read_is_named() {
    let functional = std::fs::read_to_string(plcs_tests::case("ontologies/functional.ofn")).unwrap();
    for (text, name) in [
        (&*functional, "functional syntax"),
        ("# Ours\nPrefix: : <https://example.com/acme#>\nClass: Leak", "Manchester syntax"),
        ("format-version: 1.2\n", "OBO"),
        ("[ {\"@id\": \"a\"} ]", "JSON-LD"),
        ("<!DOCTYPE html>\n<html><br></html>", "a web page"),
        ("PREFIX : <https://example.com/acme#>\n:a :b", "not valid Turtle"),
    ] {
        assert!(refusal(text).contains(name), "{}", refusal(text));
    }
}

#[test]
fn an_intersection_may_stand_on_either_side() {
    let data = turtle("[ owl:intersectionOf (rdl:Fault_state acme:Wet) ] owl:equivalentClass acme:Leak .");
    assert!(is_a(&data, "acme:Leak", "plcs-rdl:Fault_state") && is_a(&data, "acme:Leak", "acme:Wet"));
}

#[test]
fn a_language_may_be_empty_and_a_locale_only_warns() {
    let labelled = RDF_XML.replace("</owl:Class>", r#"<rdfs:label xml:lang="">Leak</rdfs:label></owl:Class>"#);
    let (data, warnings) = load(&[("a.owl", &labelled)]);
    assert!(is_a(&data, "acme:Oil_leak", "plcs-rdl:Fault_state") && warnings.is_empty(), "{warnings:?}");

    let locale = r#"acme:Oil_leak rdfs:label "Leak"@en_GB; rdfs:subClassOf rdl:Fault_state ."#;
    let (data, warnings) = load(&[("a.ttl", &format!("{PREFIXES}{locale}"))]);
    assert!(is_a(&data, "acme:Oil_leak", "plcs-rdl:Fault_state") && warnings.len() == 1);
}
