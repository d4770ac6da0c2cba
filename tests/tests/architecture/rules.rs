//! The rules that the edges must obey. Each returns a message for every breach.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use crate::edges::Edge;

/// A child of some module, with its descendants. `None` is that module's own items.
type Node<'a> = Option<&'a str>;

/// One edge for each pair of nodes that has any.
type Graph<'a> = BTreeMap<Node<'a>, BTreeMap<Node<'a>, &'a Edge>>;

/// The innermost module that holds both ends, and the nodes that they are there.
fn level(edge: &Edge) -> (&[String], Node<'_>, Node<'_>) {
    let shared = edge.from.iter().zip(&edge.to).take_while(|(from, to)| from == to).count();
    (&edge.from[..shared], edge.from.get(shared).map(String::as_str), edge.to.get(shared).map(String::as_str))
}

/// Takes out the allowed edges, each a file and an item. One that does not exist is a breach.
pub fn allow(edges: &mut Vec<Edge>, allowed: &[(&str, &str)]) -> Vec<String> {
    let is_stale = |&&(file, item): &&(&str, &str)| {
        let before = edges.len();
        edges.retain(|edge| edge.file != file || edge.item != item);
        edges.len() == before
    };
    allowed
        .iter()
        .filter(is_stale)
        .map(|(file, item)| format!("{file} is allowed to use {item}, but does not"))
        .collect()
}

/// No modules import each other, directly or through others. A re-export alone imports nothing.
pub fn circles(edges: &[Edge]) -> Vec<String> {
    let mut graphs: BTreeMap<_, Graph> = BTreeMap::new();
    for edge in edges.iter().filter(|edge| !edge.is_reexport) {
        let (parent, from, to) = level(edge);
        graphs.entry(parent).or_default().entry(from).or_default().entry(to).or_insert(edge);
    }
    let mut messages = Vec::new();
    for graph in graphs.values() {
        let mut reported = BTreeSet::new();
        let circles = graph.keys().filter_map(|&start| shortest_circle(graph, start));
        messages.extend(circles.filter(|it| reported.insert(BTreeSet::from_iter(it.clone()))).map(|it| describe(&it)));
    }
    messages
}

fn shortest_circle<'a>(graph: &Graph<'a>, start: Node<'a>) -> Option<Vec<&'a Edge>> {
    let (mut routes, mut seen) = (VecDeque::from([(start, Vec::new())]), BTreeSet::new());
    while let Some((node, route)) = routes.pop_front() {
        for (&next, &edge) in graph.get(&node).into_iter().flatten() {
            let route = [&route[..], &[edge]].concat();
            if next == start {
                return Some(route);
            }
            if seen.insert(next) {
                routes.push_back((next, route));
            }
        }
    }
    None
}

fn describe(circle: &[&Edge]) -> String {
    let name = |edge: &&Edge| {
        let (parent, from, _) = level(edge);
        let path: Vec<_> = parent.iter().map(String::as_str).chain(from).collect();
        if path.is_empty() { "crate".to_owned() } else { path.join("::") }
    };
    let names: Vec<_> = circle.iter().chain(circle.first()).map(name).collect();
    circle.iter().fold(format!("a circle: {}", names.join(" -> ")), |message, edge| format!("{message}\n    {edge}"))
}

/// Each of these children of `parent` uses, and re-exports, only those before it.
pub fn against_order(edges: &[Edge], parent: &[&str], order: &[&str]) -> Vec<String> {
    let place = |node: Node| order.iter().position(|&name| Some(name) == node);
    let breach = |edge: &Edge| {
        let (holder, from, to) = level(edge);
        let (from, to) = (place(from)?, place(to)?);
        (holder == parent && from < to).then(|| format!("`{}` must not know `{}`, but {edge}", order[from], order[to]))
    };
    // A misspelt or renamed layer would otherwise be held to nothing.
    let is_known = |name: &str| {
        let is_in = |path: &[String]| path.iter().take(parent.len() + 1).eq(parent.iter().chain([&name]));
        edges.iter().any(|edge| is_in(&edge.from) || is_in(&edge.to))
    };
    let unknown =
        order.iter().filter(|name| !is_known(name)).map(|name| format!("no import leads to or from `{name}`"));
    unknown.chain(edges.iter().filter_map(breach)).collect()
}
