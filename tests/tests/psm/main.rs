//! `plcs-psm`: the model, handles, XML and reference data.

mod comparison;
mod corners;
mod every_way;
mod faults;
mod handles;
mod limits;
mod model;
mod ontologies;
mod pages;
mod properties;
mod random;
mod reading;
mod support;
mod term_maps;
mod writing;
