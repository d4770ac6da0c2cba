//! The second step of the layout: the order within each column that crosses the fewest arrows.

use super::content::Diagram;
use super::layers::Layers;

const STARTS: u64 = 40;
const SWEEPS: usize = 8;

/// Tries several starting orders and keeps the best. The first is the author's own, and wins a tie.
pub(super) fn untangle(layers: &mut Layers) {
    let mut neighbours = vec![[Vec::new(), Vec::new()]; layers.column_of.len()];
    for stretch in &layers.stretches {
        neighbours[stretch.to][0].push(stretch.from);
        neighbours[stretch.from][1].push(stretch.to);
    }
    let mut order = Order { columns: layers.columns.clone(), rank: vec![0; neighbours.len()], neighbours };
    let mut fewest = usize::MAX;
    // Fewer starts for a huge template, as each costs the square of its size.
    for start in 0..STARTS.min(1 + 4000 / (order.rank.len() as u64 + 1)) {
        for column in 0..order.columns.len() {
            if start > 0 {
                order.columns[column].sort_by_key(|&tile| scramble(start << 32 | tile as u64));
            }
            order.number(column);
        }
        for sweep in 0..SWEEPS {
            order.sweep(sweep % 2);
            let crossings = order.crossings();
            if crossings < fewest {
                fewest = crossings;
                layers.columns.clone_from(&order.columns);
            }
        }
    }
}

/// Brings together the properties that belong together, where that crosses no more arrows.
pub(super) fn group_properties(layers: &mut Layers, diagram: &Diagram) {
    let Layers { columns, stretches, .. } = layers;
    let Some(properties) = columns.first_mut() else { return };
    let stretches_from = |tile: usize| stretches.iter().filter(move |stretch| stretch.from == tile);
    let only_stretch = |tile: usize| stretches_from(tile).next().filter(|_| stretches_from(tile).count() == 1);
    let target = |tile: &usize| only_stretch(*tile).map(|stretch| stretch.to);
    // Those that fill one box go in the order of its bindings, which keeps the sources of one member adjacent.
    for run in properties.chunk_by_mut(|a, b| target(a).is_some() && target(a) == target(b)) {
        run.sort_by_key(|&tile| only_stretch(tile).map(|stretch| stretch.arrow));
    }
    // One that only gives a default goes right above the property that takes it.
    for arrow in diagram.arrows.iter().filter(|arrow| arrow.is_default && arrow.from != arrow.to) {
        if stretches_from(arrow.from).next().is_none() {
            properties.retain(|&tile| tile != arrow.from);
            properties.insert(properties.iter().position(|&tile| tile == arrow.to).unwrap_or(0), arrow.from);
        }
    }
}

/// SplitMix64's mixing step: a shuffle that is the same on every run.
fn scramble(seed: u64) -> u64 {
    let mixed = (seed ^ seed >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ mixed >> 31
}

struct Order {
    columns: Vec<Vec<usize>>,
    /// The place of each tile in its column.
    rank: Vec<usize>,
    /// To the left, and to the right.
    neighbours: Vec<[Vec<usize>; 2]>,
}

impl Order {
    fn number(&mut self, column: usize) {
        self.columns[column].iter().enumerate().for_each(|(rank, &tile)| self.rank[tile] = rank);
    }

    /// Sorts each column by the mean rank of its neighbours on one side, then swaps tiles while that helps.
    fn sweep(&mut self, side: usize) {
        let count = self.columns.len();
        for column in (0..count).map(|step| if side == 0 { step } else { count - 1 - step }) {
            let is_linked = |tile: &usize| !self.neighbours[*tile][side].is_empty();
            let mean = |tile: usize| {
                let neighbours = &self.neighbours[tile][side];
                neighbours.iter().map(|&other| self.rank[other]).sum::<usize>() as f64 / neighbours.len() as f64
            };
            let mut linked: Vec<usize> = self.columns[column].iter().copied().filter(is_linked).collect();
            linked.sort_by(|&a, &b| mean(a).total_cmp(&mean(b)));
            let places = self.columns[column].iter_mut().filter(|tile| is_linked(tile));
            places.zip(linked).for_each(|(place, tile)| *place = tile);
            self.number(column);
        }
        while (0..count).filter(|&column| self.swap_neighbours(column)).count() > 0 {}
    }

    fn swap_neighbours(&mut self, column: usize) -> bool {
        let mut swapped = false;
        for lower in 1..self.columns[column].len() {
            let (a, b) = (self.columns[column][lower - 1], self.columns[column][lower]);
            if self.between(b, a) < self.between(a, b) {
                self.columns[column].swap(lower - 1, lower);
                self.rank.swap(a, b);
                swapped = true;
            }
        }
        swapped
    }

    /// How often the stretches of two tiles cross, with `upper` above `lower`.
    fn between(&self, upper: usize, lower: usize) -> usize {
        let on = |side: usize| {
            let above =
                |&a: &usize| self.neighbours[lower][side].iter().filter(|&&b| self.rank[b] < self.rank[a]).count();
            self.neighbours[upper][side].iter().map(above).sum::<usize>()
        };
        on(0) + on(1)
    }

    fn crossings(&self) -> usize {
        let within = |tiles: &Vec<usize>| {
            let below = |(at, &upper)| tiles.iter().skip(at + 1).map(|&it| self.between(upper, it)).sum::<usize>();
            tiles.iter().enumerate().map(below).sum::<usize>()
        };
        self.columns.iter().map(within).sum()
    }
}
