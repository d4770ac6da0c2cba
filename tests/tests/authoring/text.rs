//! `plcs templates`, and `plcs describe` as text.

use crate::{assert_has, output};

#[test]
fn the_list_has_a_line_for_each_template() {
    let list = plcs_tests::plcs!().template_lines().join("\n");
    assert_eq!(list.lines().count(), 85);
    let line = |name: &str| list.lines().find(|line| line.starts_with(&format!("{name} "))).unwrap();
    assert!(line("OASIS:Classifier").contains("(inline only)"));
    assert!(!line("OASIS:Part").contains("(inline only)"));
    assert_has(line("Exemplar:MeasuredProperty"), &["One reading taken on a serialised asset"]);
}

#[test]
fn defaults_are_shown_whether_written_or_implied() {
    assert_has(
        &output("describe Exemplar:SerialisedAsset"),
        &[
            "partNumber [1] (OASIS:Identification) The number of its design. - A bare string is its id.",
            "Its role must be plcs-rdl:Part_identification_code or a subclass.",
            "Default context: supplierCode. - Default role: plcs-rdl:Part_identification_code.",
            "Default contextlessIdRole: plcs-rdl:NCAGE_code*.",
            "Constraint HasNcageCode: self.contextlessId",
            "Output ports: par [1] (ProductAsRealized)",
            "stockItem [0..1] (ResourceItem)",
        ],
    );
}

#[test]
fn only_terms_that_fit_are_listed_and_provisional_ones_are_starred() {
    let text = output("describe Exemplar:MeasuredProperty");
    assert_has(
        &text,
        &[
            "Must be a member of plcs-psm:ExternalUnit. - Known terms: plcs-rdl:count*, plcs-rdl:hour*.",
            "exemplar:Flying_hours*, exemplar:Value_increment,",
            "Known terms: exemplar:Cumulative_reading*, exemplar:Journal_event*, exemplar:Meter_reading*, \
             exemplar:Post_sortie*.",
            "Warning LifedAsset:",
            "* Provisional terms",
        ],
    );
}

#[test]
fn a_private_templates_restriction_shows_on_the_property_that_it_takes() {
    assert_has(&output("describe OASIS:MeasuredProperty"), &["Must be a member of plcs-psm:ExternalUnit."]);
}

#[test]
fn a_users_own_terms_are_listed() {
    let sandbox = plcs_tests::plcs!();
    let ontology = "<https://example.com/rdl#litre> a <http://www.w3.org/2002/07/owl#NamedIndividual>,
        <http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/refdata/plcs-psm#ExternalUnit> .";
    let run = sandbox.write("units.ttl", ontology).run("describe Exemplar:MeasuredProperty --rdl units.ttl").exits(0);
    assert_has(&run.stdout, &["https://example.com/rdl#litre, plcs-rdl:count*"]);
}

#[test]
fn shorthands_and_whole_template_constraints_are_shown() {
    assert_has(&output("describe OASIS:Classifier"), &["Inline only", "Shorthand: a bare string is its class."]);
    assert_has(&output("describe OASIS:Part"), &["The role of at least one must be", "Default context: ids->first()."]);
    assert_has(&output("describe OASIS:Certification"), &["Constraints: Warning EndsAfterStart:"]);
}

#[test]
fn each_shipped_template_prints_as_rust_that_replaces_it() {
    for name in crate::template_names() {
        let code = output(&format!("describe {name} --format rust"));
        let replacement = format!(".with::<{}>()", name.split(':').nth(1).unwrap());
        assert_has(&code, &[&format!("Template: {name} "), "Bindings:", &replacement]);
        syn::parse_file(&code).unwrap();
    }
    let code = output("describe Exemplar:SerialisedAsset --format rust");
    assert_has(&code, &["Template: Exemplar:ReportableEvent ", ".with::<MeasuredProperty>()"]);
}
