//! A typed handle for each block of the model.
//!
//! A handle is small and `Copy`. Its methods read its block's own members from the dataset that it came from. It
//! dereferences to its supertype, for the inherited members, and in the end to `Object`, for its owner and the
//! assignments nested in it.
//!
//! The names, members and multiplicities are the model's. The descriptions are this project's reading of them.

#[cfg(feature = "dataset")]
mod handles;
#[cfg(feature = "dataset")]
#[rustfmt::skip]
mod pages;

#[cfg(feature = "dataset")]
pub use handles::*;
