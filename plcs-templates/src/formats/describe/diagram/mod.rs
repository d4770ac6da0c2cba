//! The parametric diagram: the bindings become symbols and arrows, which are written as dot, or drawn as SVG.

mod content;
mod dot;
mod layers;
mod markup;
mod order;
mod place;
mod svg;

pub use dot::dot;
pub use svg::svg;
