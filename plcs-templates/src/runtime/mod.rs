//! What runs a definition. It knows no shipped template, file or terminal.
//!
//! Each layer uses only those before it: [`definition`], [`plan`], [`instances`], [`rules`], [`identity`],
//! [`instantiate`], [`recognise`] and [`editing`]. The plain files lie beneath them all. `docs/development.md`
//! has the map and the glossary.

pub mod definition;
pub(crate) mod editing;
pub(crate) mod identity;
pub(crate) mod instances;
pub(crate) mod instantiate;
pub(crate) mod large_lists;
pub(crate) mod messages;
pub(crate) mod plan;
pub(crate) mod recognise;
pub(crate) mod rules;
pub(crate) mod shortcuts;
pub(crate) mod sorting;
pub(crate) mod threads;
