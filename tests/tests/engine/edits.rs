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

const EDITS: [Edit; 6] = [Edit::Drop, Edit::Reclassify, Edit::Move, Edit::Reverse, Edit::Double, Edit::Describe];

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

/// Whether a move looks like something extra: it is off or onto a class or a description, which every file has with room
/// to spare, or to the side of another of its block.
fn looks_extra(before: &str, after: &str) -> bool {
    let [before, after] = [before, after].map(|it| Document::parse(it).unwrap());
    let link = |it: Node| Some([it.attribute("uid")?, it.parent()?.attribute("uid")?].map(str::to_owned));
    let [from, to] = [(&before, &after), (&after, &before)].map(|(this, other)| {
        let links = Vec::from_iter(other.descendants().filter_map(link));
        this.descendants().find(|&it| link(it).is_some_and(|it| !links.contains(&it))).unwrap()
    });
    let is_label = |it: Node| it.has_tag_name("Classification") || it.has_tag_name("Descriptor");
    [from, to].iter().filter_map(Node::parent).any(is_label)
        || to.parent().unwrap().children().any(|it| it != to && it.tag_name() == to.tag_name())
}

fn is_placed(message: &str) -> bool {
    message.split(':').nth(1).is_some_and(|line| line.parse::<u64>().is_ok())
}

/// Up to `count` valid files that one such edit makes of this one.
fn valid_edits(xml: &str, edit: Edit, count: usize, dice: &mut Dice) -> Vec<String> {
    let tries = (0..20).filter_map(|_| edited(xml, edit, dice));
    tries.filter(|it| plcs_templates::Dataset::read_xml(it.as_bytes()).is_ok()).take(count).collect()
}

#[test]
fn an_edit_leaves_the_values_or_is_reported_or_says_something_else_in_full() {
    let (plcs, mut outcomes) = (plcs!(), [0; 4]);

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
        for edit in EDITS {
            for file in valid_edits(&original, edit, 2, &mut generator.dice) {
                let report = report(&file);
                let context = || {
                    plcs_tests::keep("edit", "before", &original);
                    plcs_tests::keep("edit", "after", &file);
                    plcs_tests::keep("edit", "disguised", &disguised(&file, seed));
                    format!("{name} with seed {seed}, after {edit:?}: {:?} {}", remarks(&report), report["unexplained"])
                };
                let extracted = plcs.pipe("extract - --format jsonl", &file).exits(0);
                let is_rebuilt = !report.to_string().contains("\"uniqueness\"");
                if is_rebuilt {
                    let built = plcs.pipe("build -", &extracted.stdout);
                    assert!(
                        built.status == 0 && plcs_tests::graph::differences(&file, &built.stdout).is_empty(),
                        "{}\n{}",
                        built.stderr,
                        context()
                    );
                    assert_eq!(
                        extracted.stdout,
                        plcs.pipe("extract - --format jsonl", disguised(&file, seed)).stdout,
                        "{}",
                        context()
                    );
                }
                let outcome = [
                    values(&file) == expected,
                    remarks(&report).iter().any(|it| !remarks(&before).contains(it)),
                    // Other template records build just this file, as where an optional part is dropped.
                    is_rebuilt && report["unexplained"] == json!({}),
                    // `check` only counts what a drop leaves behind, and what is extra. `extract` gives its line.
                    (edit == Edit::Drop || edit == Edit::Move && looks_extra(&original, &file))
                        && extracted.stderr.lines().any(|it| is_placed(it) && it.ends_with("[unexplained]")),
                ]
                .iter()
                .position(|&it| it);
                outcomes[outcome.unwrap_or_else(|| panic!("silence in {}", context()))] += 1;
            }
        }
    }
    assert!(outcomes[..3].iter().all(|&count| count >= 10), "{outcomes:?}");
}

#[test]
fn the_extracts_of_edited_files_build_together() {
    let (plcs, mut built, mut pairs) = (plcs!(), [0; 2], 0);
    let base = std::fs::read_to_string(plcs_tests::case("partner/base.xml")).unwrap();
    // Every seventh template is enough, as keys do not depend on which it is.
    let drawn = (0..rounds()).flat_map(|round| (700 + 100 * round..).zip(standalone())).step_by(7);
    let drawn = drawn.map(|(seed, template)| build(&[valid(&mut generator(seed), &template)]));

    for (seed, original) in (0..).zip(drawn.chain(std::iter::repeat_n(base, 2 * rounds() as usize))) {
        let mut dice = Dice::new(seed);
        let files = EDITS.into_iter().flat_map(|edit| valid_edits(&original, edit, 1, &mut dice));
        let extracts = files.map(|it| plcs.pipe("extract - --format jsonl", it).exits(0));
        let extracts = Vec::from_iter(extracts.filter(|it| !it.stderr.contains("[uniqueness]")).map(|it| it.stdout));
        for (first, second) in extracts.iter().zip(extracts.iter().cycle().skip(1)) {
            plcs.write("a.jsonl", first).write("again.jsonl", first).write("b.jsonl", second);
            let runs = ["again", "b"].map(|other| plcs.run(&format!("build a.jsonl {other}.jsonl")));
            for (run, built) in runs.iter().zip(&mut built) {
                // Two files may say what cannot both hold, but their keys must never be at fault.
                let is_about_values = |it: &str| it.ends_with("[contradiction]") || it.contains("[RDL constraint");
                let mut errors = run.stderr.lines().filter(|it| it.contains("error: "));
                assert!(errors.all(is_about_values), "seed {seed}: {}\n{first}\n{second}", run.stderr);
                *built += usize::from(run.status == 0);
            }
            // Only a merge can keep once an object with no identifier that owns one with an identifier.
            if runs[0].status != 0 {
                assert!(runs[0].stderr.contains(" cannot belong to "), "seed {seed}: {}\n{first}", runs[0].stderr);
                plcs.run("merge a.jsonl again.jsonl").exits(0);
            }
            pairs += 1;
        }
    }
    assert!(built[0] * 10 > pairs * 9 && built[1] * 2 > pairs, "{built:?} of {pairs}");
}
