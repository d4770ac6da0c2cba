//! Seeded tests over random datasets and random damage. Each reads and writes in every way, and compares.

use std::collections::{BTreeSet, HashMap};

use plcs_psm::Dataset;
use plcs_psm::model::{Block, Form};
use plcs_psm::raw::{Graph, Id, MemberValue};
use plcs_tests::graph::assert_same_graph;
use plcs_tests::sample_text;
use roxmltree::{Document, Node};

use crate::every_way::{padded, read, reading, threaded, write};
use crate::random::{Dice, dataset, routes};
use crate::support::{self, SAMPLES, file, utf16};

/// Each object with all its values, numbered in the order in which a file has them.
fn contents(data: &Dataset) -> Vec<String> {
    let graph = data.graph();
    let mut pending: Vec<Id> = graph.ids().filter(|&id| graph.owner(id).is_none()).collect();
    pending.sort_by_cached_key(|&id| Block::container().placement(graph.block(id)).unwrap().index);
    pending.reverse();
    let mut order = Vec::new();
    while let Some(id) = pending.pop() {
        order.push(id);
        let owned = graph.members(id).filter(|&(index, _)| graph.block(id).members()[usize::from(index)].owns());
        let children: Vec<_> = owned.flat_map(|(_, values)| values).filter_map(|value| value.object()).collect();
        pending.extend(children.iter().rev());
    }
    let numbers = order.iter().copied().zip(0..).collect();
    order.iter().map(|&id| describe(graph, id, &numbers)).collect()
}

fn describe(graph: &Graph, id: Id, numbers: &HashMap<Id, usize>) -> String {
    let show = |value: &MemberValue| match *value {
        MemberValue::Text(text) => format!("{:?}", graph.text(text)),
        MemberValue::Localized(text, lang) => format!("{:?}@{:?}", graph.text(text), lang.map(|lang| graph.text(lang))),
        MemberValue::Object(id) => format!("#{}", numbers[&id]),
        other => format!("{other:?}"),
    };
    let members = graph.members(id).map(|(index, values)| {
        let member = &graph.block(id).members()[usize::from(index)];
        let mut values: Vec<_> = values.iter().map(show).collect();
        // The schema groups a choice of references by block.
        if member.form == Form::Refs && member.named.len() > 1 {
            values.sort();
        }
        format!(" {}={values:?}", member.name)
    });
    std::iter::once(graph.block(id).to_string()).chain(members).collect()
}

#[test]
fn every_block_can_occur_but_these() {
    let routes = routes();
    let absent: Vec<_> = Block::all()
        .filter(|it| routes[it.index()].is_none() && !it.is_abstract() && !it.is_presumed_abstract())
        .map(Block::name)
        .collect();
    // Only the subtypes of the first are listed anywhere, and the model nests the last two in nothing.
    assert_eq!(absent, ["AnalysisModelObject", "RiskImpactAssignment", "RiskPerceptionSourceAssignment"]);
}

#[test]
fn random_datasets_survive_writing_and_reading() {
    for seed in 0..6 {
        let data = dataset(seed);
        let blocks: BTreeSet<_> = data.graph().ids().map(|id| data.graph().block(id)).collect();
        assert_eq!(blocks.len(), routes().iter().flatten().count());
        let xml = write(&data);
        plcs_tests::keep("psm", &format!("random-{seed}"), &xml);
        let bytes = if seed % 2 == 0 { xml.clone().into_bytes() } else { utf16(&xml, u16::to_be_bytes) };
        let again = threaded(|| read(bytes));
        assert_eq!(again.len(), data.len());
        for (before, after) in contents(&data).iter().zip(contents(&again)) {
            assert_eq!(*before, after, "seed {seed}");
        }
        assert!(write(&again) == xml, "seed {seed}");
    }
}

#[test]
fn a_random_dataset_is_written_alike_by_one_thread_and_by_two() {
    let mut data = dataset(7);
    let (graph, address) = (data.parts_mut().0, Block::named("Address").unwrap());
    // The writer starts its second thread at this size.
    while graph.len() < 100_000 {
        graph.create(address);
    }
    let xml = threaded(|| write(&data));
    assert!(contents(&support::read(xml)) == contents(&data));
}

/// The element's children in a random order, and theirs too, but for those whose order has a meaning.
fn shuffled_children(element: Node, xml: &str, dice: &mut Dice) -> String {
    let mut children: Vec<_> = element.children().filter(Node::is_element).collect();
    let ordered = [
        "Alternatives",
        "Elements",
        "FunctionElement",
        "HasParameter",
        "HasParameters",
        "MultiplicationMatrix",
        "Nodes",
        "Values",
    ];
    if !ordered.contains(&element.tag_name().name())
        && children.iter().all(|child| !["STRING", "coordinates", "LocalizedString"].contains(&child.tag_name().name()))
    {
        children.sort_by_cached_key(|_| dice.roll());
    }
    let shuffled = |child: Node| match (child.first_element_child(), child.last_element_child()) {
        (Some(first), Some(last)) => {
            let (start, end) =
                (&xml[child.range().start..first.range().start], &xml[last.range().end..child.range().end]);
            format!("{start}{}{end}", shuffled_children(child, xml, dice))
        }
        _ => xml[child.range()].to_owned(),
    };
    children.into_iter().map(shuffled).collect()
}

#[test]
fn a_shuffled_file_is_the_same_graph() {
    for (seed, xml) in (0..).zip(SAMPLES.map(sample_text).into_iter().chain([write(&dataset(9))])) {
        let document = Document::parse(&xml).unwrap();
        let container = document.root_element().last_element_child().unwrap();
        let shuffled = file(&shuffled_children(container, &xml, &mut Dice(seed))).replace("=\"_", "=\"id-0");
        let data = threaded(|| read(padded(shuffled.as_bytes(), 0)));
        assert_same_graph(&write(&data), &xml);
    }
}

fn damage(bytes: &mut Vec<u8>, dice: &mut Dice) {
    let pieces = [
        "<",
        ">",
        "/",
        "&",
        "\"",
        "'",
        "=",
        ":",
        " ",
        "\0",
        "\r",
        "é",
        "\u{FEFF}",
        "<!--",
        "-->",
        "<![CDATA[",
        "]]>",
        "<?",
        "?>",
        "<?>",
        "<!",
        "<!D",
        "<!DOCTYPE a [<",
        "</>",
        "<>",
        "&#",
        "&#x110000;",
        " xmlns=''",
        " xmlns:plcs='a'",
        " uid='_1'",
        " xsi:type=':'",
        " xsi:type='&#32;plcs:Part '",
        "<Id/>",
        "<Header/>",
        "<?xml version='1.0'?>",
    ];
    let at = dice.below(bytes.len() + 1);
    let end = (at + dice.below(40)).min(bytes.len());
    match dice.below(5) {
        0 => drop(bytes.drain(at..end)),
        1 => drop(bytes.splice(at..at, bytes[at..end].to_vec())),
        2 => drop(bytes.splice(at..end.min(at + 1), [dice.roll() as u8])),
        _ => drop(bytes.splice(at..at, dice.pick(&pieces).bytes())),
    }
}

/// `PLCS_DAMAGE` sets how many files are tried.
#[test]
fn damaged_files_never_panic_and_are_judged_as_another_parser_judges_them() {
    let xml =
        sample_text("inspection.xml").replace("<Header/>", "<Header><Author><Name>é&amp;</Name></Author></Header>");
    let (mut valid, cases) = (0, std::env::var("PLCS_DAMAGE").map_or(1_500, |cases| cases.parse().unwrap()));
    let (declaration, mut long) = (xml.lines().next().unwrap(), 0);
    for seed in 0..cases {
        let (mut dice, mut bytes) = (Dice(seed), xml.clone().into_bytes());
        (0..=dice.below(3)).for_each(|_| damage(&mut bytes, &mut dice));
        // Some are made long enough for two threads, if the reader is sure to get past the declaration.
        let reading = if seed % 10 == 0 && bytes.starts_with(declaration.as_bytes()) {
            long += 1;
            threaded(|| reading(padded(&bytes, declaration.len())))
        } else {
            reading(&bytes)
        };
        // roxmltree reads only UTF-8 and does not look into the declaration.
        let text = str::from_utf8(&bytes).ok().filter(|text| text.lines().next() == xml.lines().next());
        if reading.complete {
            assert!(
                text.is_none_or(|text| Document::parse(text).is_ok()),
                "seed {seed}: malformed XML was let through"
            );
        }
        if let (Some(text), true) = (text, reading.faults.is_empty()) {
            valid += 1;
            assert_same_graph(&write(&reading.data), &text.replace("<Id/>", ""));
        }
    }
    assert!(0 < valid && valid < cases / 4, "{valid}");
    assert!(long > cases / 20, "{long}");
}
