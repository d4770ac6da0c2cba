//! Any valid file comes back from `extract` and `build` as the same graph.

use serde_json::{Value, json};

use crate::disguise::disguised;
use crate::support::{assert_survives_extraction, asset, build, check, extract, reading, with, xml};

#[path = "../psm/random.rs"]
mod every_block;

/// With a number in front of each text that must be unique.
fn numbered(file: &str) -> String {
    [" id=\"", "<Class>", "<Individual>", "<LibraryId>"].into_iter().fold(file.to_owned(), |file, mark| {
        file.split(mark)
            .enumerate()
            .map(|(at, piece)| if at == 0 { piece.into() } else { format!("{mark}{at}.{piece}") })
            .collect()
    })
}

/// With a new object for the key of each view, unit and definition.
fn with_keys_of_their_own(file: &str) -> String {
    let document = roxmltree::Document::parse(file).unwrap();
    let link = |name: &str| {
        document
            .descendants()
            .find(|it| it.has_tag_name(name) && it.has_attribute("uidRef"))
            .map(|it| &file[it.range()])
            .unwrap()
    };
    let context = [link("ApplicationDomain"), link("LifeCycleStage")].concat();
    let (mut edited, mut more) = (file.to_owned(), String::new());
    for (at, node) in document
        .descendants()
        .enumerate()
        .filter(|(_, it)| it.has_attribute("uidRef"))
        .collect::<Vec<_>>()
        .into_iter()
        .rev()
    {
        more += &match (node.parent().unwrap().tag_name().name(), node.tag_name().name()) {
            (_, "InitialContext") => format!("<ViewDefinitionContext uid=\"k{at}\">{context}</ViewDefinitionContext>"),
            ("ExternalPropertyDefinition" | "ExternalUnit" | "StateDefinition", "Definition") => {
                format!("<ExternalOwlObject uid=\"k{at}\"><Individual>urn:x:{at}</Individual></ExternalOwlObject>")
            }
            _ => continue,
        };
        edited.replace_range(node.attribute_node("uidRef").unwrap().range_value(), &format!("k{at}"));
    }
    edited.replace("</DataContainer>", &(more + "</DataContainer>"))
}

#[test]
fn random_files_over_all_blocks_lose_nothing() {
    // The comparison knows no time zones.
    let in_utc = |file: String| file.replace(":59-05:30<", ":59Z<").replace(":59<", ":59Z<");
    for seed in 0..crate::support::rounds() * 2 {
        let file = with_keys_of_their_own(&numbered(&in_utc(xml(&every_block::dataset(seed)))));
        plcs_tests::keep("all", "blocks", &file);
        assert!(!check(&file).to_string().contains("\"uniqueness\""));
        assert_eq!(assert_survives_extraction(&file), extract(&disguised(&file, 0)).0);
    }
}

#[test]
fn objects_nested_deeper_than_a_record_can_be_lose_nothing() {
    let link = |n: u32| json!({"block": "Descriptor", "key": n.to_string(), "localizedString": "x", "owner": {"ref": format!("d{}", n - 1)}});
    let date = |n: u32| json!({"block": "DateTimeAssignment", "key": format!("d{n}"), "assignedDate": "2024-01-01T00:00:00Z", "assignedTo": {"ref": n.to_string()}});
    let chain = (1..40).flat_map(|n| [link(n), date(n)]);
    assert_survives_extraction(&build(&Vec::from_iter(chain.chain([json!({"block": "Activity", "key": "d0"})]))));
}

#[test]
fn a_long_list_that_versions_share_is_said_once() {
    let version = |n: u32| json!({"template": "OASIS:Document", "ids": [format!("D{n}"), "D"], "versionId": {"id": n.to_string(), "context": null}, "descriptions": n.to_string()});
    let certificate = json!({"template": "OASIS:Certification", "ids": "C", "documents": {"ids": "D"}});
    let file = build(&Vec::from_iter((0..30).map(version).chain([certificate])));
    let records = assert_survives_extraction(&file);
    let descriptions = |it: &Value| it.get("descriptions").map_or(0, |it| it.as_array().unwrap().len());
    assert!(records.iter().map(descriptions).sum::<usize>() <= 60, "{records:#?}");
    assert_eq!(records, extract(&disguised(&file, 0)).0);
    let data = plcs_templates::Dataset::read_xml(file.as_bytes()).unwrap();
    assert!(plcs_templates::oasis::Document::find_in(&data).iter().map(|it| it.descriptions().len()).eq([30; 30]));
}

#[test]
fn readings_stay_with_the_version_that_they_are_on() {
    let id = |text: &str| json!({"id": text, "idRoleRef": "plcs-rdl:Version_identification_code"});
    let on = |text: &str| with(asset("1"), json!({"$parts": {"realizedPart.version": {"id": id(text)}}}));
    let file = build(&[reading(on("A")), with(reading(on("B")), json!({"propertyValue": 2}))]);
    let templates = check(&file)["templates"].take();
    assert_eq!([&templates["Exemplar:SerialisedAsset"], &templates["Exemplar:MeasuredProperty"]], [1, 2]);
    assert!(assert_survives_extraction(&file).iter().all(|it| it.get("block").is_none()));
}
