//! The last step of the layout: the size and the position of each box.
//!
//! A box lists the members that arrows fill, and an arrow ends at its member's row. So no label floats between boxes,
//! where it could hide a line or be read as another's.

use super::content::{Diagram, Symbol};
use super::layers::{Layers, Stretch};
use super::order::{group_properties, untangle};

pub(super) const LINE: f64 = 16.0;
pub(super) const PADDING: f64 = 8.0;
const ROUNDS: usize = 60;

pub(super) struct Placement {
    pub layers: Layers,
    pub tiles: Vec<Tile>,
    /// The left arrow and the width of each column.
    pub spans: Vec<(f64, f64)>,
}

/// A box or a lane.
#[derive(Default)]
pub(super) struct Tile {
    pub top: f64,
    pub height: f64,
    /// How far below the top its name ends, and its rows begin.
    pub head: f64,
    /// The members that arrows fill.
    pub inputs: Vec<String>,
    /// The ports that arrows name. They stand below the inputs and the constants.
    pub outputs: Vec<&'static str>,
}

impl Placement {
    pub fn new(diagram: &mut Diagram) -> Self {
        let mut layers = Layers::new(diagram);
        untangle(&mut layers);
        group_properties(&mut layers, diagram);
        let tiles = (0..layers.column_of.len()).map(|tile| measure(diagram, tile)).collect();
        let mut placement = Self { layers, tiles, spans: Vec::new() };
        for round in 0..ROUNDS {
            let count = placement.layers.columns.len();
            for step in 0..count {
                placement.align(diagram, if round % 2 == 0 { step } else { count - 1 - step }, round > ROUNDS / 3);
            }
            placement.sort_rows(diagram);
        }
        let highest = placement.tiles.iter().map(|tile| tile.top).fold(f64::INFINITY, f64::min);
        placement.tiles.iter_mut().for_each(|tile| tile.top = (tile.top - highest).round());
        placement.spread(diagram);
        placement
    }

    pub fn width(&self) -> f64 {
        self.spans.last().map_or(0.0, |(left, width)| left + width)
    }

    pub fn height(&self) -> f64 {
        self.tiles.iter().map(|tile| tile.top + tile.height).fold(0.0, f64::max)
    }

    /// The heights at which a stretch starts and ends.
    pub fn ends(&self, diagram: &Diagram, stretch: &Stretch) -> (f64, f64) {
        let arrow = &diagram.arrows[stretch.arrow];
        (self.tiles[stretch.from].output(arrow.port), self.tiles[stretch.to].input(arrow.member.as_deref()))
    }

    /// Moves a column's tiles as near as their order allows to where their stretches would be level.
    fn align(&mut self, diagram: &Diagram, column: usize, straighten: bool) {
        let mut pulls = vec![(0.0, 0.0); self.tiles.len()];
        for stretch in &self.layers.stretches {
            let (start, end) = self.ends(diagram, stretch);
            let lanes = [stretch.from, stretch.to].iter().filter(|&&tile| tile >= diagram.symbols.len()).count();
            // Weighting by nearness makes a stretch that is almost level exactly so.
            let nearness = if straighten { 1.0 / (end - start).abs().max(0.2) } else { 1.0 };
            let weight = [1.0, 1.0, 3.0][lanes] * nearness;
            for (tile, shift) in [(stretch.from, end - start), (stretch.to, start - end)] {
                pulls[tile] = (pulls[tile].0 + weight, pulls[tile].1 + weight * shift);
            }
        }
        // Pool adjacent violators: tiles that would overlap move as one run, to the mean of what each wants.
        let tiles = &self.layers.columns[column];
        let (mut runs, mut offsets, mut offset) = (Vec::<(usize, f64, f64)>::new(), Vec::new(), 0.0);
        for (at, &tile) in tiles.iter().enumerate() {
            let weight = f64::max(pulls[tile].0, 1e-6);
            let mut run = (at, weight, self.tiles[tile].top + pulls[tile].1 / weight - offset);
            while let Some((first, weight, top)) = runs.pop_if(|above| above.2 > run.2) {
                run = (first, weight + run.1, (top * weight + run.2 * run.1) / (weight + run.1));
            }
            runs.push(run);
            offsets.push(offset);
            let is_lane = |tile: &usize| *tile >= diagram.symbols.len();
            let gap = if is_lane(&tile) && tiles.get(at + 1).is_some_and(is_lane) { 10.0 } else { 16.0 };
            offset += self.tiles[tile].height + gap;
        }
        for (at, &tile) in tiles.iter().enumerate() {
            self.tiles[tile].top = runs[runs.partition_point(|run| run.0 <= at) - 1].2 + offsets[at];
        }
    }

    /// Puts each box's rows in the order of the tiles that they are linked to.
    fn sort_rows(&mut self, diagram: &Diagram) {
        let ends: Vec<_> = self.layers.stretches.iter().map(|stretch| (stretch, self.ends(diagram, stretch))).collect();
        let mean = |heights: Vec<f64>| (heights.iter().sum::<f64>() / heights.len().max(1) as f64) as i64;
        for (index, tile) in self.tiles.iter_mut().enumerate().take(diagram.symbols.len()) {
            tile.inputs.sort_by_cached_key(|member| {
                let stretches = ends
                    .iter()
                    .filter(|(it, _)| it.to == index && diagram.arrows[it.arrow].member.as_ref() == Some(member));
                mean(stretches.map(|(_, (start, _))| *start).collect())
            });
            tile.outputs.sort_by_cached_key(|&port| {
                let stretches =
                    ends.iter().filter(|(it, _)| it.from == index && diagram.arrows[it.arrow].port == Some(port));
                mean(stretches.map(|(_, (_, end))| *end).collect())
            });
        }
    }

    /// Sets the columns side by side, further apart where stretches climb steeply.
    fn spread(&mut self, diagram: &Diagram) {
        let mut left = 0.0;
        for (column, tiles) in self.layers.columns.iter().enumerate() {
            let widths = tiles.iter().filter_map(|&tile| Some(width(diagram.symbols.get(tile)?, &self.tiles[tile])));
            let width = widths.fold(0.0, f64::max).ceil();
            let stretches =
                self.layers.stretches.iter().filter(|stretch| self.layers.column_of[stretch.from] == column);
            let climb =
                stretches.map(|stretch| self.ends(diagram, stretch)).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
            self.spans.push((left, width));
            left += width + (36.0 + climb / 6.0).min(110.0).round();
        }
    }
}

impl Tile {
    /// The height at which an arrow to this member ends.
    pub fn input(&self, member: Option<&str>) -> f64 {
        let row = self.inputs.iter().position(|input| Some(input.as_str()) == member);
        row.map_or_else(|| self.middle_of_name(), |row| self.top + self.head + (row as f64 + 0.5) * LINE + 2.0)
    }

    /// The height at which an arrow from this port starts.
    pub fn output(&self, port: Option<&str>) -> f64 {
        let row = self.outputs.iter().rev().position(|&output| Some(output) == port);
        row.map_or_else(|| self.middle_of_name(), |row| self.top + self.height - (row as f64 + 0.5) * LINE - 2.0)
    }

    fn middle_of_name(&self) -> f64 {
        self.top + (self.head - LINE - 3.0).max(0.0)
    }
}

fn measure(diagram: &Diagram, index: usize) -> Tile {
    let mut tile = Tile::default();
    let Some(symbol) = diagram.symbols.get(index) else { return tile };
    for arrow in &diagram.arrows {
        tile.inputs.extend(arrow.member.as_ref().filter(|it| arrow.to == index && !tile.inputs.contains(it)).cloned());
        tile.outputs.extend(arrow.port.filter(|port| arrow.from == index && !tile.outputs.contains(port)));
    }
    let rows = tile.inputs.len() + symbol.constants.len() + tile.outputs.len();
    tile.head = (symbol.scopes.len() + 2) as f64 * LINE + 6.0;
    tile.height = tile.head + if rows == 0 { 0.0 } else { rows as f64 * LINE + 4.0 };
    tile
}

fn width(symbol: &Symbol, tile: &Tile) -> f64 {
    let rows = symbol.scopes.iter().chain(&symbol.constants).chain(&tile.inputs).map(String::as_str);
    let rows = rows.chain(tile.outputs.iter().copied()).chain([symbol.ty]);
    rows.map(text_width).fold(text_width(&symbol.name) * 1.25, f64::max) + 2.0 * PADDING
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
