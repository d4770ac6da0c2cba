//! The last step of the layout: the size and the position of each box.
//!
//! A box lists the members that edges fill, and an edge ends at its member's row. So no label floats between boxes,
//! where it could hide a line or be read as another's.

use super::graph::{Graph, Kind, Node};
use super::layers::{Layers, Link};
use super::order::{group_properties, untangle};

pub(super) const LINE: f64 = 16.0;
pub(super) const PADDING: f64 = 8.0;
const ROUNDS: usize = 60;

pub(super) struct Layout {
    pub layers: Layers,
    pub cells: Vec<Cell>,
    /// The left edge and the width of each column.
    pub spans: Vec<(f64, f64)>,
}

/// A box or a lane.
#[derive(Default)]
pub(super) struct Cell {
    pub top: f64,
    pub height: f64,
    /// How far below the top its name ends, and its rows begin.
    pub head: f64,
    /// The members that edges fill.
    pub inputs: Vec<String>,
    /// The ports that edges name. They stand below the inputs and the constants.
    pub outputs: Vec<&'static str>,
}

impl Layout {
    pub fn new(graph: &mut Graph) -> Self {
        let mut layers = Layers::new(graph);
        untangle(&mut layers);
        group_properties(&mut layers, graph);
        let cells = (0..layers.column_of.len()).map(|cell| measure(graph, cell)).collect();
        let mut layout = Self { layers, cells, spans: Vec::new() };
        for round in 0..ROUNDS {
            let count = layout.layers.columns.len();
            for step in 0..count {
                layout.align(graph, if round % 2 == 0 { step } else { count - 1 - step }, round > ROUNDS / 3);
            }
            layout.sort_rows(graph);
        }
        let highest = layout.cells.iter().map(|cell| cell.top).fold(f64::INFINITY, f64::min);
        layout.cells.iter_mut().for_each(|cell| cell.top = (cell.top - highest).round());
        layout.spread(graph);
        layout
    }

    pub fn width(&self) -> f64 {
        self.spans.last().map_or(0.0, |(left, width)| left + width)
    }

    pub fn height(&self) -> f64 {
        self.cells.iter().map(|cell| cell.top + cell.height).fold(0.0, f64::max)
    }

    /// The heights at which a link starts and ends.
    pub fn ends(&self, graph: &Graph, link: &Link) -> (f64, f64) {
        let edge = &graph.edges[link.edge];
        (self.cells[link.from].output(edge.port), self.cells[link.to].input(&edge.member))
    }

    /// Moves a column's cells as near as their order allows to where their links would be level.
    fn align(&mut self, graph: &Graph, column: usize, straighten: bool) {
        let mut pulls = vec![(0.0, 0.0); self.cells.len()];
        for link in &self.layers.links {
            let (start, end) = self.ends(graph, link);
            let lanes = [link.from, link.to].iter().filter(|&&cell| cell >= graph.nodes.len()).count();
            // Weighting by nearness makes a link that is almost level exactly so.
            let nearness = if straighten { 1.0 / (end - start).abs().max(0.2) } else { 1.0 };
            let weight = [1.0, 1.0, 3.0][lanes] * nearness;
            for (cell, shift) in [(link.from, end - start), (link.to, start - end)] {
                pulls[cell] = (pulls[cell].0 + weight, pulls[cell].1 + weight * shift);
            }
        }
        // Pool adjacent violators: cells that would overlap move as one run, to the mean of what each wants.
        let cells = &self.layers.columns[column];
        let (mut runs, mut offsets, mut offset) = (Vec::<(usize, f64, f64)>::new(), Vec::new(), 0.0);
        for (at, &cell) in cells.iter().enumerate() {
            let weight = f64::max(pulls[cell].0, 1e-6);
            let mut run = (at, weight, self.cells[cell].top + pulls[cell].1 / weight - offset);
            while let Some((first, weight, top)) = runs.pop_if(|above| above.2 > run.2) {
                run = (first, weight + run.1, (top * weight + run.2 * run.1) / (weight + run.1));
            }
            runs.push(run);
            offsets.push(offset);
            let is_lane = |cell: &usize| *cell >= graph.nodes.len();
            let gap = if is_lane(&cell) && cells.get(at + 1).is_some_and(is_lane) { 10.0 } else { 16.0 };
            offset += self.cells[cell].height + gap;
        }
        for (at, &cell) in cells.iter().enumerate() {
            self.cells[cell].top = runs[runs.partition_point(|run| run.0 <= at) - 1].2 + offsets[at];
        }
    }

    /// Puts each box's rows in the order of the cells that they are linked to.
    fn sort_rows(&mut self, graph: &Graph) {
        let ends: Vec<_> = self.layers.links.iter().map(|link| (link, self.ends(graph, link))).collect();
        let mean = |heights: Vec<f64>| (heights.iter().sum::<f64>() / heights.len().max(1) as f64) as i64;
        for (index, cell) in self.cells.iter_mut().enumerate().take(graph.nodes.len()) {
            cell.inputs.sort_by_cached_key(|member| {
                let links = ends.iter().filter(|(it, _)| it.to == index && graph.edges[it.edge].member == *member);
                mean(links.map(|(_, (start, _))| *start).collect())
            });
            cell.outputs.sort_by_cached_key(|&port| {
                let links = ends.iter().filter(|(it, _)| it.from == index && graph.edges[it.edge].port == Some(port));
                mean(links.map(|(_, (_, end))| *end).collect())
            });
        }
    }

    /// Sets the columns side by side, further apart where links climb steeply.
    fn spread(&mut self, graph: &Graph) {
        let mut left = 0.0;
        for (column, cells) in self.layers.columns.iter().enumerate() {
            let widths = cells.iter().filter_map(|&cell| Some(width(graph.nodes.get(cell)?, &self.cells[cell])));
            let width = widths.fold(0.0, f64::max).ceil();
            let links = self.layers.links.iter().filter(|link| self.layers.column_of[link.from] == column);
            let climb = links.map(|link| self.ends(graph, link)).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
            self.spans.push((left, width));
            left += width + (36.0 + climb / 6.0).min(110.0).round();
        }
    }
}

impl Cell {
    /// The height at which an edge to this member ends.
    pub fn input(&self, member: &str) -> f64 {
        let row = self.inputs.iter().position(|input| input == member);
        row.map_or_else(|| self.middle_of_name(), |row| self.top + self.head + (row as f64 + 0.5) * LINE + 2.0)
    }

    /// The height at which an edge from this port starts.
    pub fn output(&self, port: Option<&str>) -> f64 {
        let row = self.outputs.iter().rev().position(|&output| Some(output) == port);
        row.map_or_else(|| self.middle_of_name(), |row| self.top + self.height - (row as f64 + 0.5) * LINE - 2.0)
    }

    fn middle_of_name(&self) -> f64 {
        self.top + (self.head - LINE - 3.0).max(0.0)
    }
}

fn measure(graph: &Graph, index: usize) -> Cell {
    let mut cell = Cell::default();
    let Some(node) = graph.nodes.get(index) else { return cell };
    for edge in &graph.edges {
        if edge.to == index && node.kind != Kind::Port && !cell.inputs.contains(&edge.member) {
            cell.inputs.push(edge.member.clone());
        }
        cell.outputs.extend(edge.port.filter(|port| edge.from == index && !cell.outputs.contains(port)));
    }
    let rows = cell.inputs.len() + node.constants.len() + cell.outputs.len();
    cell.head = (node.scopes.len() + 2) as f64 * LINE + 6.0;
    cell.height = cell.head + if rows == 0 { 0.0 } else { rows as f64 * LINE + 4.0 };
    cell
}

fn width(node: &Node, cell: &Cell) -> f64 {
    let rows = node.scopes.iter().chain(&node.constants).chain(&cell.inputs).map(String::as_str);
    let rows = rows.chain(cell.outputs.iter().copied()).chain([node.ty]);
    rows.map(text_width).fold(text_width(&node.name) * 1.25, f64::max) + 2.0 * PADDING
}

/// At 11 pixels in Verdana or DejaVu Sans, the widest of the fonts that a viewer is likely to pick.
pub(super) fn text_width(text: &str) -> f64 {
    let advance = |character| match character {
        'i' | 'l' | 'j' | 'I' | '.' | ',' | ':' | ' ' => 3.6,
        'f' | 't' | 'r' | '-' | '[' | ']' | '(' | ')' => 4.6,
        'm' | 'w' | 'M' | 'W' | '=' | '<' | '>' | '&' | '%' | '@' => 10.4,
        'A'..='Z' => 7.9,
        ..'\u{2000}' => 6.9,
        _ => 11.5,
    };
    text.chars().map(advance).sum()
}
