//! What the tests share.

mod command;
pub mod graph;
mod shortcuts;

use std::path::{Path, PathBuf};

pub use command::{Run, Sandbox};
pub use shortcuts::{both_ways, run_command, without_shortcuts};

/// The path of a file in `tests/samples`.
pub fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("samples").join(name)
}

/// The text of a file in `tests/samples`.
pub fn sample_text(name: &str) -> String {
    std::fs::read_to_string(sample(name)).unwrap()
}

/// The path of a file in `tests/cases`, which holds inputs as other programs have written them.
pub fn case(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("cases").join(name)
}

/// Leaves `KIND-NAME.xml` in the folder that `PLCS_KEEP_XML` names, if it names one, for a schema validator.
pub fn keep(kind: &str, name: &str, xml: &str) {
    if let Some(folder) = std::env::var_os("PLCS_KEEP_XML").map(PathBuf::from) {
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join(format!("{kind}-{name}.xml")), xml).unwrap();
    }
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/language.md")]
mod language {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/catalogue.md")]
mod catalogue {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/library.md")]
mod library {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/exchanges.md")]
mod exchanges {}

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}
