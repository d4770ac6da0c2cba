//! The library as a service uses it: the jobs, loaded datasets and edits.

mod diff;
#[path = "../engine/disguise.rs"]
mod disguise;
mod editing;
mod exchanges;
mod jobs;
mod loaded;
mod merge;
#[path = "../engine/random.rs"]
mod random;
mod support;
mod values;
