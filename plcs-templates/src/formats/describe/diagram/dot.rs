//! The diagram in Graphviz's language.

use plcs_psm::ReferenceData;

use super::graph::{Graph, Kind, Node};
use super::markup::escape;
use crate::definition::Definition;

/// The parametric diagram, for Graphviz to lay out.
pub fn dot(template: &'static Definition, terms: &ReferenceData) -> String {
    let graph = Graph::new(template, terms);
    let mut lines = vec![
        format!("graph [label=<{}>, labelloc=t, rankdir=LR, bgcolor=white, fontname=Helvetica]", html(graph.title)),
        "node [shape=box, fontname=Helvetica, fontsize=11]".to_owned(),
        "edge [fontname=Helvetica, fontsize=10]".to_owned(),
    ];
    lines.extend(graph.nodes.iter().enumerate().map(|(index, node)| format!("n{index} [{}]", attributes(node))));
    for (kind, rank) in [(Kind::Property, "source"), (Kind::Port, "sink")] {
        let nodes = graph.nodes.iter().enumerate().filter(|(_, node)| node.kind == kind);
        lines.push(format!("{{ rank={rank};{} }}", nodes.map(|(index, _)| format!(" n{index}")).collect::<String>()));
    }
    for edge in &graph.edges {
        let label = match edge.port {
            Some(port) if edge.member.is_empty() => format!(".{port}"),
            Some(port) => format!(".{port} → {}", edge.member),
            None => edge.member.clone(),
        };
        let label = (!label.is_empty()).then(|| format!("label=<{}>", html(&label)));
        let attributes: Vec<_> = label.into_iter().chain(edge.is_default.then(|| "style=dashed".to_owned())).collect();
        lines.push(format!("n{} -> n{} [{}]", edge.from, edge.to, attributes.join(", ")));
    }
    format!("digraph {{\n{}}}\n", lines.iter().map(|line| format!("    {line}\n")).collect::<String>())
}

fn attributes(node: &Node) -> String {
    let scopes = node.scopes.iter().map(|scope| format!("<i>{}</i>", html(scope)));
    let head = [format!("<b>{}</b>", html(&node.name)), html(node.ty)];
    let lines: Vec<_> = scopes.chain(head).chain(node.constants.iter().map(|constant| html(constant))).collect();
    let style = match node.kind {
        Kind::Property | Kind::Port => "filled,rounded",
        _ if node.is_shared => "filled,dashed",
        _ => "filled",
    };
    let borders = if node.is_repeated { ", peripheries=2" } else { "" };
    format!("label=<{}>, style=\"{style}\", fillcolor=\"{}\"{borders}", lines.join("<br/>"), node.kind.fill())
}

/// Graphviz reads `\N` and its like in HTML labels too.
fn html(text: &str) -> String {
    escape(text).replace('\\', "\\\\")
}
