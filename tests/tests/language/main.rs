//! The template language and the types that it generates, at run time.

mod branches;
mod builders;
mod catalogue;
mod choices;
mod command;
mod hygiene;
mod model;
mod ocl;
mod ports;
mod versions;
mod wiring;
mod wordings;
