//! The library as a service uses it: the jobs, loaded datasets and edits.

mod diff;
#[path = "../engine/disguise.rs"]
mod disguise;
mod jobs;
mod merge;
#[path = "../engine/random.rs"]
mod random;
mod support;
