//! The parametric diagram: the bindings become a graph, which is written as dot, or laid out and drawn as SVG.

mod dot;
mod graph;
mod layers;
mod markup;
mod order;
mod place;
mod svg;

pub use dot::dot;
pub use svg::svg;
