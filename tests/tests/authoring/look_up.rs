//! `plcs model` and `plcs terms`.

use plcs_tests::plcs;

use crate::{assert_has, output};

#[test]
fn a_block_shows_what_a_binding_needs() {
    let text = output("model Ap239Ap233Psm:DateTimeAssignment");
    assert!(text.starts_with("DateTimeAssignment : AssignmentObject\nIt is written inside an owner."), "{text}");
    assert_has(&text, &["assignedTo [1] its owner", "assignedDate [1] DateTimeString", "holds Classification"]);
    assert_has(&text, &["Owners: Activity,", "Templates that use it: Exemplar:ReportableEvent"]);
    assert_has(&output("model PartVersion"), &["versionOf [1]", "Product.versions", "What nests in it:"]);
    assert_has(&output("model ExternalOwlClass"), &["It needs no owner.", "Unique by: class"]);
    assert_has(&output("model PropertyValue"), &["Abstract", "Subtypes:"]);
    assert_has(&output("model File"), &["Probably abstract"]);
    assert_has(&output("model Observation"), &["ProductAsRealized, or with a warning to any block"]);
}

#[test]
fn a_select_shows_its_blocks() {
    assert_has(&output("model ProxyItemSelect"), &["ExternalItem, ExternalOwlObject", "OASIS:StateAssertion"]);
    assert_has(&output("model CollectionMemberSelect"), &["it admits any"]);
}

#[test]
fn a_word_finds_blocks_selects_and_members() {
    assert_has(&output("model date_time"), &["Blocks: DateTimeAssignment", "Selects: DateTimeAssignmentSelect"]);
    assert_has(&output("model town"), &["Members: Address.town"]);
    assert_has(&output("model part"), &["Part : Product", "Other blocks with that in their name:", "PartVersion"]);
    assert_has(&output("model"), &["Blocks: Activity,", "WorkOrder", "Selects:"]);
    plcs!().run("model Adress").exits(2).says("did you mean Address?");
}

#[test]
fn terms_stand_under_their_classes() {
    let all = output("terms");
    assert_has(&all, &["plcs-rdl:hour", "(individual)", "* Provisional"]);
    assert!(!all.contains("plcs-psm:AxisPlacement"), "{all}");
    let some = output("terms lifed");
    assert_has(&some, &["exemplar:Serialised_asset", "exemplar:Lifed_asset"]);
    assert!(some.starts_with("plcs-psm:") && !some.contains("hour"), "{some}");
    plcs!().run("terms Lifed_aset").exits(2).says("did you mean exemplar:Lifed_asset?");
}

#[test]
fn an_ontology_with_a_circle_is_shown_once() {
    let ontology = "@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix acme: <https://example.com/a#> .
        @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
        acme:Rinse a owl:Class ; owl:equivalentClass acme:Wash . acme:Wash a owl:Class .
        acme:Hot a owl:Class ; rdfs:subClassOf acme:Wash .";
    let text = plcs!().write("a.ttl", ontology).run("terms acme --rdl a.ttl").exits(0).stdout;
    assert_eq!(text, "acme:Rinse\n  acme:Wash\n    acme:Hot\n    acme:Rinse (see above)\n");
}
