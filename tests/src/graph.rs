//! Compares two PLCS files as graphs of objects, whatever their uids, prefixes, order and header.
//!
//! It knows nothing of the model and shares no code with the reader under test. Every element is a node, labelled by
//! its name, type and values. The labels are refined by those of the neighbours until the files differ or they settle.

use std::collections::{BTreeMap, HashMap};
use std::hash::Hash;

use roxmltree::{Document, Node as Element};

const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";
/// The elements that hold an `xsd:double`, which are compared as numbers.
const DOUBLES: [&str; 11] = [
    "Accuracy",
    "CoverageFactor",
    "LowerLimit",
    "Mean",
    "ModelExtent",
    "TolerancedValue",
    "UncertaintyValue",
    "UpperLimit",
    "ValueComponent",
    "Variance",
    "coordinates",
];

/// The wrappers of objects whose order counts, each with the blocks that have it, if others have one of that name.
const ORDERED: [(&str, Option<&str>); 8] = [
    ("Alternatives", None),
    ("Elements", Some("TaskElementSequence")),
    ("FunctionElement", None),
    ("HasParameter", None),
    ("HasParameters", None),
    ("MultiplicationMatrix", None),
    ("Nodes", None),
    ("Values", Some("ValueList")),
];

/// What one file has and the other lacks. Empty if they say the same.
///
/// # Panics
///
/// If either is not well-formed XML.
pub fn differences(xml_a: &str, xml_b: &str) -> Vec<String> {
    let mut graph = Graph::default();
    graph.add(xml_a, 'A');
    graph.add(xml_b, 'B');
    if !graph.faults.is_empty() {
        return graph.faults;
    }
    let (mut labels, mut distinct) = number(graph.nodes.iter().map(|node| &node.label));
    loop {
        let surplus = graph.surplus(&labels);
        if !surplus.is_empty() {
            return surplus;
        }
        let refined = number(graph.nodes.iter().zip(&labels).map(|(node, label)| {
            let mut neighbours: Vec<_> = node.edges.iter().map(|&(kind, other)| (kind, labels[other])).collect();
            neighbours.sort_unstable();
            (label, neighbours)
        }));
        if refined.1 == distinct {
            return Vec::new();
        }
        (labels, distinct) = refined;
    }
}

/// Panics with the first differences, unless the files say the same.
#[track_caller]
pub fn assert_same_graph(xml_a: &str, xml_b: &str) {
    let found = differences(xml_a, xml_b);
    assert!(found.is_empty(), "{} differences:\n{}", found.len(), found[..found.len().min(20)].join("\n"));
}

/// Gives equal keys equal numbers, and counts the distinct ones.
fn number<K: Hash + Eq>(keys: impl Iterator<Item = K>) -> (Vec<usize>, usize) {
    let mut numbers = HashMap::new();
    let mut number = |key| {
        let next = numbers.len();
        *numbers.entry(key).or_insert(next)
    };
    (keys.map(&mut number).collect(), numbers.len())
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Edge {
    Parent,
    Child,
    Target,
    Source,
}

struct Node {
    file: char,
    label: String,
    edges: Vec<(Edge, usize)>,
}

#[derive(Default)]
struct Graph {
    nodes: Vec<Node>,
    faults: Vec<String>,
}

impl Graph {
    fn add(&mut self, xml: &str, file: char) {
        let document = Document::parse(xml).unwrap_or_else(|error| panic!("{file} is not well-formed: {error}"));
        let root = document.root_element();
        let containers = match root.tag_name().name() {
            "Uos" => root.children().filter(|child| child.has_tag_name("DataContainer")).collect(),
            _ => vec![root],
        };
        let objects = containers.iter().flat_map(Element::children).filter(Element::is_element);
        let mut pending: Vec<_> = objects.map(|element| (element, None)).collect();
        let (mut uids, mut references) = (HashMap::new(), Vec::new());
        while let Some((element, parent)) = pending.pop() {
            let node = self.node(file, label(element), parent);
            for attribute in element.attributes() {
                let uid = attribute.value().trim();
                if attribute.name().ends_with("Ref") {
                    references.push((self.node(file, format!("@{}", attribute.name()), Some(node)), uid));
                } else if attribute.name() == "uid" && uids.insert(uid, node).is_some() {
                    self.faults.push(format!("{file} uses the uid {uid} twice"));
                }
            }
            pending.extend(element.children().filter(Element::is_element).map(|child| (child, Some(node))));
        }
        for (source, uid) in references {
            match uids.get(uid) {
                Some(&target) => self.join(source, Edge::Target, target, Edge::Source),
                None => self.faults.push(format!("in {file}, {} points at the missing uid {uid}", self.path(source))),
            }
        }
    }

    fn node(&mut self, file: char, label: String, parent: Option<usize>) -> usize {
        let node = self.nodes.len();
        self.nodes.push(Node { file, label, edges: Vec::new() });
        if let Some(parent) = parent {
            self.join(node, Edge::Parent, parent, Edge::Child);
        }
        node
    }

    fn join(&mut self, from: usize, there: Edge, to: usize, back: Edge) {
        self.nodes[from].edges.push((there, to));
        self.nodes[to].edges.push((back, from));
    }

    /// A line for each label that one file has more often than the other.
    fn surplus(&self, labels: &[usize]) -> Vec<String> {
        let mut counts = BTreeMap::new();
        for (index, (node, label)) in self.nodes.iter().zip(labels).enumerate() {
            counts.entry(label).or_insert((0_i64, index)).0 += if node.file == 'A' { 1 } else { -1 };
        }
        let line = |(count, example): (i64, usize)| {
            format!("{} more in {}: {}", count.abs(), if count > 0 { 'A' } else { 'B' }, self.describe(example))
        };
        counts.into_values().filter(|&(count, _)| count != 0).map(line).collect()
    }

    fn describe(&self, node: usize) -> String {
        let onward = self.nodes[node].edges.iter().filter(|(kind, _)| matches!(kind, Edge::Child | Edge::Target));
        let near: Vec<_> = onward.take(5).map(|&(_, other)| self.nodes[other].label.as_str()).collect();
        format!("{} ({})", self.path(node), near.join(", "))
    }

    fn path(&self, node: usize) -> String {
        let parent =
            |&node: &usize| self.nodes[node].edges.first().filter(|edge| edge.0 == Edge::Parent).map(|it| it.1);
        let upwards: Vec<_> = std::iter::successors(Some(node), parent).collect();
        upwards.iter().rev().map(|&node| self.nodes[node].label.as_str()).collect::<Vec<_>>().join("/")
    }
}

/// Whether the order of an element's children counts. A Descriptor's texts stand in no wrapper, and have none.
pub fn keeps_order(wrapper: Element) -> bool {
    let (block, first) = (wrapper.parent_element().map(block_name), wrapper.first_element_child());
    let has_values =
        first.is_some_and(|it| matches!(it.tag_name().name(), "STRING" | "coordinates" | "LocalizedString"));
    has_values && !wrapper.has_tag_name("Descriptor")
        || ORDERED.iter().any(|&(name, only)| wrapper.has_tag_name(name) && only.is_none_or(|_| only == block))
}

fn block_name<'a>(element: Element<'a, '_>) -> &'a str {
    let typed = element.attribute((XSI, "type")).and_then(|name| name.trim().rsplit(':').next());
    typed.unwrap_or(element.tag_name().name())
}

fn label(element: Element) -> String {
    let name = element.tag_name().name();
    let block = block_name(element);
    let mut label = if block == name { name.to_owned() } else { format!("{name}:{block}") };
    let is_value = |name: &str| name != "uid" && !name.ends_with("Ref");
    let values = element.attributes().filter(|it| it.namespace().is_none() && is_value(it.name()));
    for (name, value) in values.map(|it| (it.name(), it.value())).collect::<BTreeMap<_, _>>() {
        label += &format!("[{name}={value:?}]");
    }
    let text: String = element.children().filter(Element::is_text).filter_map(|it| it.text()).collect();
    if !text.is_empty() && !element.children().any(|child| child.is_element()) {
        match text.trim().parse::<f64>().ok().filter(|_| DOUBLES.contains(&name)) {
            Some(number) => label += &format!("={number:?}"),
            None => label += &format!("={text:?}"),
        }
    }
    if element.parent_element().is_some_and(keeps_order) {
        label += &format!("#{}", element.prev_siblings().filter(Element::is_element).count());
    }
    label
}
