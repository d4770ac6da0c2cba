//! One edit to a file that templates made never changes its values in silence, and never costs `extract` anything.

use roxmltree::{Document, Node};
use serde_json::{Value, json};

use crate::disguise::disguised;
use crate::properties::{generator, standalone, valid};
use crate::random::Dice;
use crate::support::{build, rounds};
use plcs_tests::plcs;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Edit {
    Drop,
    Reclassify,
    Move,
    Reverse,
    Double,
    /// Gives it a description, of which its template may say nothing.
    Describe,
}

/// The file with these ranges replaced.
fn spliced(xml: &str, mut changes: Vec<(std::ops::Range<usize>, String)>) -> Option<String> {
    changes.sort_by_key(|(range, _)| std::cmp::Reverse(range.start));
    let are_apart = changes.windows(2).all(|it| it[1].0.end <= it[0].0.start);
    let mut text = xml.to_owned();
    are_apart.then(|| changes.into_iter().for_each(|(range, new)| text.replace_range(range, &new)))?;
    Some(text)
}

fn end_of(node: Node) -> Option<std::ops::Range<usize>> {
    node.last_child().map(|it| it.range().end..it.range().end)
}

fn roots(xml: &str) -> usize {
    let is_root = |it: &Node| it.is_element() && it.parent().is_some_and(|it| it.has_tag_name("DataContainer"));
    Document::parse(xml).unwrap().descendants().filter(is_root).count()
}

fn edited(xml: &str, edit: Edit, dice: &mut Dice) -> Option<String> {
    let document = Document::parse(xml).unwrap();
    let objects: Vec<Node> = document.descendants().filter(|it| it.has_attribute("uid")).collect();
    let mut pick = |test: &dyn Fn(&Node) -> bool| {
        let fitting: Vec<Node> = objects.iter().copied().filter(test).collect();
        (!fitting.is_empty()).then(|| *dice.pick(&fitting))
    };
    let text = |node: Node| xml[node.range()].to_owned();
    let is_nested = |it: &Node| it.parent().is_some_and(|it| it.has_attribute("uid"));
    let changes = match edit {
        Edit::Drop => {
            let object = pick(&|_| true)?;
            let wrapper = object
                .parent()
                .filter(|it| !it.has_attribute("uid") && it.children().filter(Node::is_element).count() == 1);
            vec![(wrapper.unwrap_or(object).range(), String::new())]
        }
        Edit::Reclassify => {
            let (object, class) =
                (pick(&|it| it.has_attribute("classRef"))?, pick(&|it| it.has_tag_name("ExternalOwlClass"))?);
            vec![(object.attribute_node("classRef")?.range_value(), class.attribute("uid")?.into())]
        }
        Edit::Move => {
            let object = pick(&is_nested)?;
            vec![(object.range(), String::new()), (end_of(pick(&|it| Some(*it) != object.parent())?)?, text(object))]
        }
        Edit::Reverse => {
            let object = pick(&|it| it.children().any(|it| it.has_tag_name("Related")))?;
            let related = object.children().find(|it| it.has_tag_name("Related"))?.attribute("uidRef")?;
            let (other, owner) =
                (pick(&|it| it.attribute("uid") == Some(related))?, object.parent()?.attribute("uid")?);
            vec![
                (object.range(), String::new()),
                (end_of(other)?, text(object).replace(&format!("\"{related}\""), &format!("\"{owner}\""))),
            ]
        }
        Edit::Double => {
            let object = pick(&|_| true)?;
            let copy = text(object)
                .replace(" uid=\"", " uid=\"copy")
                .replace("T23:59:59Z", "T11:00:00Z")
                .replace(" id=\"", " id=\"2");
            vec![(object.range().end..object.range().end, copy)]
        }
        Edit::Describe => {
            let object = pick(&|it| it.children().all(|it| !it.has_tag_name("Description")))?;
            vec![(
                end_of(object)?,
                "<Description><Descriptor><LocalizedString>x</LocalizedString></Descriptor></Description>".into(),
            )]
        }
    };
    let file = spliced(xml, changes).filter(|it| it != xml)?;
    // An element that has lost its last child is left with its indentation.
    let document = Document::parse(&file).ok()?;
    let is_blank = |it: &Node| it.is_text() && !it.has_siblings() && it.text().is_some_and(|it| it.trim().is_empty());
    spliced(&file, document.descendants().filter(is_blank).map(|it| (it.range(), String::new())).collect())
}

#[test]
fn an_edit_leaves_the_values_or_is_reported_or_says_something_else_in_full() {
    let (plcs, mut outcomes) = (plcs!(), [0; 3]);

    for (seed, template) in (0..rounds()).flat_map(|round| (500 + 100 * round..).zip(standalone())) {
        let (mut generator, name) = (generator(seed), template.definition.name);
        let original = build(&[valid(&mut generator, &template)]);
        let report = |file: &str| {
            serde_json::from_str::<Value>(&plcs.pipe("check - --format json", file).stdout).unwrap()["files"][0].take()
        };
        let values = |file: &str| plcs.pipe(&format!("extract - --template {name}"), file).exits(0).stdout;
        let remarks = |report: &Value| {
            let findings = report["findings"].as_array().unwrap().iter();
            let placed = findings.filter(|it| it["line"].is_u64() && it["rule"] != "unknown-term");
            Vec::from_iter(placed.map(|it| it["message"].to_string()))
        };
        let (expected, before) = (values(&original), report(&original));
        for edit in [Edit::Drop, Edit::Reclassify, Edit::Move, Edit::Reverse, Edit::Double, Edit::Describe] {
            let tries = (0..20).filter_map(|_| edited(&original, edit, &mut generator.dice));
            for file in tries.filter(|it| plcs_templates::Dataset::read_xml(it.as_bytes()).is_ok()).take(2) {
                let report = report(&file);
                let context = || {
                    plcs_tests::keep("edit", "before", &original);
                    plcs_tests::keep("edit", "after", &file);
                    plcs_tests::keep("edit", "disguised", &disguised(&file, seed));
                    format!("{name} with seed {seed}, after {edit:?}: {:?} {}", remarks(&report), report["unexplained"])
                };
                if !report.to_string().contains("\"uniqueness\"") {
                    let records = plcs.pipe("extract - --format jsonl", &file).exits(0).stdout;
                    let built = plcs.pipe("build -", &records);
                    assert!(
                        built.status == 0 && plcs_tests::graph::differences(&file, &built.stdout).is_empty(),
                        "{}\n{}",
                        built.stderr,
                        context()
                    );
                    assert_eq!(
                        records,
                        plcs.pipe("extract - --format jsonl", disguised(&file, seed)).stdout,
                        "{}",
                        context()
                    );
                }
                // An optional part that is dropped, or moved elsewhere, leaves a sound instance without it.
                // A root that nothing refers to takes its instance with it, and leaves no trace to report.
                let is_another_instance = report["unexplained"] == json!({})
                    || edit == Edit::Drop && roots(&file) < roots(&original)
                    || matches!(edit, Edit::Drop | Edit::Move)
                        && report["templates"][name] == before["templates"][name];
                let outcome = [
                    values(&file) == expected,
                    remarks(&report).iter().any(|it| !remarks(&before).contains(it)),
                    is_another_instance,
                ]
                .iter()
                .position(|&it| it);
                outcomes[outcome.unwrap_or_else(|| panic!("silence in {}", context()))] += 1;
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count >= 10), "{outcomes:?}");
}
