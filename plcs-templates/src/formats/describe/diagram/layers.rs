//! The first step of the layout: each node gets a column, and each edge a lane through the columns that it skips.

use std::collections::HashMap;

use super::graph::{Graph, Kind};

/// The cells are the graph's nodes, by their own indices, and then the lanes.
pub(super) struct Layers {
    /// The cells of each column, from the top.
    pub columns: Vec<Vec<usize>>,
    pub column_of: Vec<usize>,
    pub links: Vec<Link>,
}

/// The stretch of one or more edges between two neighbouring columns.
pub(super) struct Link {
    pub from: usize,
    pub to: usize,
    /// One of its edges. They all have the same source, and share a link only on the way to a lane.
    pub edge: usize,
}

impl Layers {
    pub fn new(graph: &mut Graph) -> Self {
        let sorted = sort_breaking_cycles(graph);
        let mut column_of = columns(graph, &sorted);
        let (mut links, mut lanes) = (Vec::new(), HashMap::new());
        for (index, edge) in graph.edges.iter().enumerate().filter(|(_, edge)| !edge.is_default) {
            let mut from = edge.from;
            for column in column_of[edge.from] + 1..column_of[edge.to] {
                from = *lanes.entry((edge.from, edge.port, column)).or_insert_with(|| {
                    column_of.push(column);
                    links.push(Link { from, to: column_of.len() - 1, edge: index });
                    column_of.len() - 1
                });
            }
            links.push(Link { from, to: edge.to, edge: index });
        }
        let mut columns = vec![Vec::new(); column_of.iter().max().map_or(0, |last| last + 1)];
        column_of.iter().enumerate().for_each(|(cell, &column)| columns[column].push(cell));
        Self { columns, column_of, links }
    }
}

/// The nodes, each after its sources. An edge that closes a cycle becomes a line of text in its target.
fn sort_breaking_cycles(graph: &mut Graph) -> Vec<usize> {
    let mut waiting: Vec<usize> = (0..graph.nodes.len()).collect();
    let (mut sorted, mut is_sorted) = (Vec::new(), vec![false; waiting.len()]);
    while let Some(&first) = waiting.first() {
        let blocker = |node: usize| {
            graph.edges.iter().position(|edge| edge.to == node && !edge.is_default && !is_sorted[edge.from])
        };
        if let Some(ready) = waiting.iter().position(|&node| blocker(node).is_none()) {
            is_sorted[waiting[ready]] = true;
            sorted.push(waiting.remove(ready));
            continue;
        }
        // Every node waits for another, so walking back far enough ends on a cycle.
        let walk = std::iter::successors(blocker(first), |&edge| blocker(graph.edges[edge].from));
        if let Some(on_cycle) = walk.take(waiting.len() + 1).last() {
            let edge = graph.edges.remove(on_cycle);
            let port = edge.port.map(|port| format!(".{port}")).unwrap_or_default();
            let text = format!("{} = {}{port}", edge.member, graph.nodes[edge.from].name);
            graph.nodes[edge.to].constants.push(text);
        }
    }
    sorted
}

fn columns(graph: &Graph, sorted: &[usize]) -> Vec<usize> {
    let bindings = || graph.edges.iter().filter(|edge| !edge.is_default);
    let is_part = |node: &usize| matches!(graph.nodes[*node].kind, Kind::Block | Kind::Template);
    let mut column_of = vec![0; graph.nodes.len()];
    for node in sorted.iter().copied().filter(is_part) {
        let sources = bindings().filter(|edge| edge.to == node);
        column_of[node] = sources.map(|edge| column_of[edge.from]).max().unwrap_or(0) + 1;
    }
    let last = column_of.iter().max().unwrap_or(&0) + 1;
    for (column, node) in column_of.iter_mut().zip(&graph.nodes) {
        if node.kind == Kind::Port {
            *column = last;
        }
    }
    // A part with no source stands right before its first use.
    for node in sorted.iter().rev().copied().filter(is_part) {
        let uses = bindings().filter(|edge| edge.from == node).map(|edge| column_of[edge.to]).min();
        if let Some(first_use) = uses.filter(|_| bindings().all(|edge| edge.to != node)) {
            column_of[node] = first_use - 1;
        }
    }
    column_of
}
