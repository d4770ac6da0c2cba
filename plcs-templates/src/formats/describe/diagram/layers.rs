//! The first step of the layout: each symbol gets a column, and each arrow a lane through the columns that it skips.

use std::collections::HashMap;

use super::content::{Diagram, SymbolKind};

/// The tiles are the diagram's symbols, by their own indices, and then the lanes.
pub(super) struct Layers {
    /// The tiles of each column, from the top.
    pub columns: Vec<Vec<usize>>,
    pub column_of: Vec<usize>,
    pub stretches: Vec<Stretch>,
}

/// The stretch of one or more arrows between two neighbouring columns.
pub(super) struct Stretch {
    pub from: usize,
    pub to: usize,
    /// One of its arrows. They all have the same source, and share a stretch only on the way to a lane.
    pub arrow: usize,
}

impl Layers {
    pub fn new(diagram: &mut Diagram) -> Self {
        let sorted = sort_breaking_cycles(diagram);
        let mut column_of = columns(diagram, &sorted);
        let (mut stretches, mut lanes) = (Vec::new(), HashMap::new());
        for (index, arrow) in diagram.arrows.iter().enumerate().filter(|(_, arrow)| !arrow.is_default) {
            let mut from = arrow.from;
            for column in column_of[arrow.from] + 1..column_of[arrow.to] {
                from = *lanes.entry((arrow.from, arrow.port, column)).or_insert_with(|| {
                    column_of.push(column);
                    stretches.push(Stretch { from, to: column_of.len() - 1, arrow: index });
                    column_of.len() - 1
                });
            }
            stretches.push(Stretch { from, to: arrow.to, arrow: index });
        }
        let mut columns = vec![Vec::new(); column_of.iter().max().map_or(0, |last| last + 1)];
        column_of.iter().enumerate().for_each(|(tile, &column)| columns[column].push(tile));
        Self { columns, column_of, stretches }
    }
}

/// The symbols, each after its sources. An arrow that closes a cycle becomes a line of text in its target.
fn sort_breaking_cycles(diagram: &mut Diagram) -> Vec<usize> {
    let mut waiting: Vec<usize> = (0..diagram.symbols.len()).collect();
    let (mut sorted, mut is_sorted) = (Vec::new(), vec![false; waiting.len()]);
    while let Some(&first) = waiting.first() {
        let blocker = |symbol: usize| {
            diagram.arrows.iter().position(|arrow| arrow.to == symbol && !arrow.is_default && !is_sorted[arrow.from])
        };
        if let Some(ready) = waiting.iter().position(|&symbol| blocker(symbol).is_none()) {
            is_sorted[waiting[ready]] = true;
            sorted.push(waiting.remove(ready));
            continue;
        }
        // Every symbol waits for another, so walking back far enough ends on a cycle.
        let walk = std::iter::successors(blocker(first), |&arrow| blocker(diagram.arrows[arrow].from));
        if let Some(on_cycle) = walk.take(waiting.len() + 1).last() {
            let arrow = diagram.arrows.remove(on_cycle);
            let port = arrow.port.map(|port| format!(".{port}")).unwrap_or_default();
            let text = arrow.member.map(|member| format!("{member} = {}{port}", diagram.symbols[arrow.from].name));
            diagram.symbols[arrow.to].constants.extend(text);
        }
    }
    sorted
}

fn columns(diagram: &Diagram, sorted: &[usize]) -> Vec<usize> {
    let bindings = || diagram.arrows.iter().filter(|arrow| !arrow.is_default);
    let is_part = |symbol: &usize| matches!(diagram.symbols[*symbol].kind, SymbolKind::Block | SymbolKind::Template);
    let mut column_of = vec![0; diagram.symbols.len()];
    for symbol in sorted.iter().copied().filter(is_part) {
        let sources = bindings().filter(|arrow| arrow.to == symbol);
        column_of[symbol] = sources.map(|arrow| column_of[arrow.from]).max().unwrap_or(0) + 1;
    }
    let last = column_of.iter().max().unwrap_or(&0) + 1;
    for (column, symbol) in column_of.iter_mut().zip(&diagram.symbols) {
        if symbol.kind == SymbolKind::Port {
            *column = last;
        }
    }
    // A part with no source stands right before its first use.
    for symbol in sorted.iter().rev().copied().filter(is_part) {
        let uses = bindings().filter(|arrow| arrow.from == symbol).map(|arrow| column_of[arrow.to]).min();
        if let Some(first_use) = uses.filter(|_| bindings().all(|arrow| arrow.to != symbol)) {
            column_of[symbol] = first_use - 1;
        }
    }
    column_of
}
