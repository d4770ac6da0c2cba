use plcs_tests::sample_text;
use serde_json::json;

use crate::support::{check, edit, findings};

fn fleet_with(old: &str, new: &str) -> String {
    edit(&sample_text("fleet.xml"), old, new)
}

fn fleet_plus(objects: &str) -> String {
    fleet_with("</DataContainer>", &format!("{objects}</DataContainer>"))
}

#[test]
fn the_sample_is_clean_and_its_templates_are_counted() {
    let report = check(&sample_text("fleet.xml"));
    assert_eq!(report["findings"], json!([]));
    let five = [
        "Exemplar:SerialisedAsset",
        "Exemplar:MeasuredProperty",
        "Exemplar:ReportableEvent",
        "OASIS:StateAssertion",
        "OASIS:Certification",
    ];
    assert_eq!(five.map(|name| report["templates"][name].as_u64().unwrap()), [3, 2, 1, 3, 1]);
    assert_eq!(findings(&sample_text("readings.xml")), ["warning LifedAsset"; 2]);
}

#[test]
fn each_uniqueness_rule_is_checked() {
    let repeats = [
        r#"<ExternalOwlClass uid="x"><Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Lifed_asset</Class></ExternalOwlClass>"#,
        r#"<ExternalOwlObject uid="x"><Individual>http://www.plcs.org/Exemplar/Exemplar-rdl#Flying_hours</Individual></ExternalOwlObject>"#,
        r#"<Contract><Id><Identifier uid="x" id="SUP-2024-007" idContextRef="_15" idRoleRef="_36"/></Id></Contract>"#,
        r#"<StateDefinition uid="x"><Definition uidRef="_72"/></StateDefinition>"#,
        r#"<ExternalUnit uid="x"><Definition uidRef="_68"/></ExternalUnit>"#,
    ];
    let view = r#"<ProductViewDefinition uid="x" xsi:type="plcs:PartViewDefinition"><InitialContext uidRef="_89"/></ProductViewDefinition>"#;
    for file in repeats
        .map(fleet_plus)
        .into_iter()
        .chain([fleet_with("</ViewDefinitions>", &format!("{view}</ViewDefinitions>"))])
    {
        assert_eq!(findings(&file), ["error uniqueness"]);
        assert_eq!(check(&file)["findings"][0]["uid"], "x");
    }
    let in_another_context = r#"<Contract><Id><Identifier id="SUP-2024-007" idRoleRef="_36"/></Id></Contract>"#;
    assert_eq!(findings(&fleet_plus(in_another_context)), ["warning look-alike"]);
}

#[test]
fn the_restrictions_and_the_ocl_of_each_template_are_checked() {
    let cases: [(&str, &str, &[&str]); 6] = [
        (
            r#"uid="_2" classRef="_3""#,
            r#"uid="_2" classRef="_53""#,
            &["warning misplaced-class", "error RDL constraint 1"],
        ),
        (
            r#"uid="_102" classRef="_55""#,
            r#"uid="_102" classRef="_21""#,
            &["warning misplaced-class", "error RDL constraint 1"],
        ),
        (r#"<Definition uidRef="_68"/>"#, r#"<Definition uidRef="_66"/>"#, &["error RDL constraint 1"]),
        (r#"<OfSet uidRef="_63"/>"#, r#"<OfSet uidRef="_53"/>"#, &["error RDL constraint 1"]),
        ("2024-12-31T23:59:59Z", "2023-12-31T23:59:59Z", &["warning EndsAfterStart"]),
        ("2024-03-05T14:30:00Z", "2024-03-05T14:30:00+01:00", &["error XSDDATETIME"]),
    ];
    for (old, new, expected) in cases {
        let (mut found, mut expected) = (findings(&fleet_with(old, new)), expected.to_vec());
        found.sort();
        expected.sort_unstable();
        assert_eq!(found, expected, "{new}");
    }
}

#[test]
fn terms_are_checked() {
    let file = fleet_with("#Meter_reading", "#Meter_readings");
    assert_eq!(findings(&file), ["warning unknown-term"]);
    assert!(
        check(&file)["findings"][0]["message"].as_str().unwrap().ends_with("did you mean `exemplar:Meter_reading`?")
    );
    let class =
        "<ExternalOwlClass><Class>http://www.plcs.org/Exemplar/Exemplar-rdl#Flying_hours</Class></ExternalOwlClass>";
    assert_eq!(findings(&fleet_plus(class)), ["error term-kind"]);
}

#[test]
fn the_role_of_an_identifier_decides_what_is_an_instance() {
    let report = check(&fleet_with(
        r#"id="FP-12" idContextRef="_48" idRoleRef="_51""#,
        r#"id="FP-12" idContextRef="_48" idRoleRef="_49""#,
    ));
    assert_eq!(report["errors"], 0);
    assert_eq!(
        (&report["templates"]["Exemplar:SerialisedAsset"], &report["templates"]["OASIS:RealizedPart"]),
        (&json!(2), &json!(3))
    );
}

#[test]
fn an_extra_classification_does_not_hide_the_right_one() {
    let mut file = fleet_plus(
        r#"<ExternalOwlClass uid="x"><Class>http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/refdata/plcs-psm#Activity</Class></ExternalOwlClass>"#,
    );
    file = edit(&file, r#"<Classification uid="_2""#, r#"<Classification classRef="x"/><Classification uid="_2""#);
    assert_eq!(findings(&file), [""; 0]);
    assert_eq!(check(&file)["templates"]["Exemplar:ReportableEvent"], 1);
}
