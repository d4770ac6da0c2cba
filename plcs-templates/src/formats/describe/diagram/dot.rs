//! The diagram in Graphviz's language.

use plcs_psm::ReferenceData;

use super::content::{Diagram, Symbol, SymbolKind};
use super::markup::escape;
use crate::runtime::definition::Definition;

/// The parametric diagram, for Graphviz to lay out.
pub fn dot(template: &'static Definition, terms: &ReferenceData) -> String {
    let diagram = Diagram::new(template, terms);
    let mut lines = vec![
        format!("graph [label=<{}>, labelloc=t, rankdir=LR, bgcolor=white, fontname=Helvetica]", html(diagram.title)),
        "node [shape=box, fontname=Helvetica, fontsize=11]".to_owned(),
        "edge [fontname=Helvetica, fontsize=10]".to_owned(),
    ];
    lines
        .extend(diagram.symbols.iter().enumerate().map(|(index, symbol)| format!("n{index} [{}]", attributes(symbol))));
    for (kind, rank) in [(SymbolKind::Property, "source"), (SymbolKind::Port, "sink")] {
        let symbols = diagram.symbols.iter().enumerate().filter(|(_, symbol)| symbol.kind == kind);
        lines.push(format!("{{ rank={rank};{} }}", symbols.map(|(index, _)| format!(" n{index}")).collect::<String>()));
    }
    for arrow in &diagram.arrows {
        let label = match (arrow.port, &arrow.member) {
            (Some(port), Some(member)) => Some(format!(".{port} → {member}")),
            (Some(port), None) => Some(format!(".{port}")),
            (None, member) => member.clone(),
        };
        let label = label.map(|label| format!("label=<{}>", html(&label)));
        let attributes: Vec<_> = label.into_iter().chain(arrow.is_default.then(|| "style=dashed".to_owned())).collect();
        lines.push(format!("n{} -> n{} [{}]", arrow.from, arrow.to, attributes.join(", ")));
    }
    format!("digraph {{\n{}}}\n", lines.iter().map(|line| format!("    {line}\n")).collect::<String>())
}

fn attributes(symbol: &Symbol) -> String {
    let scopes = symbol.scopes.iter().map(|scope| format!("<i>{}</i>", html(scope)));
    let head = [format!("<b>{}</b>", html(&symbol.name)), html(symbol.ty)];
    let lines: Vec<_> = scopes.chain(head).chain(symbol.constants.iter().map(|constant| html(constant))).collect();
    let style = match symbol.kind {
        SymbolKind::Property | SymbolKind::Port => "filled,rounded",
        _ if symbol.is_shared => "filled,dashed",
        _ => "filled",
    };
    let borders = if symbol.is_repeated { ", peripheries=2" } else { "" };
    format!("label=<{}>, style=\"{style}\", fillcolor=\"{}\"{borders}", lines.join("<br/>"), symbol.kind.fill())
}

/// Graphviz reads `\N` and its like in HTML labels too.
fn html(text: &str) -> String {
    escape(text).replace('\\', "\\\\")
}
