//! Runs the crates with their shortcuts switched off, which must change no result.

use std::fmt::Debug;
use std::process::ExitCode;

use plcs_templates::__private::Shortcut;
use plcs_templates::{Registry, cli};

/// Tells the commands of this package which shortcuts to do without: `all`, or the name of one of the run time's.
pub(crate) const VARIABLE: &str = "PLCS_WITHOUT";

/// Calls `run` with every shortcut of every crate off.
pub fn without_shortcuts<T>(run: impl FnOnce() -> T) -> T {
    plcs_psm::raw::without_threads(|| plcs_psm::raw::without_shortcuts(|| Shortcut::without(&Shortcut::ALL, run)))
}

/// Calls `run` with and without the shortcuts, and returns what both gave.
#[track_caller]
pub fn both_ways<T: PartialEq + Debug>(run: impl Fn() -> T) -> T {
    let outcome = run();
    assert_eq!(outcome, without_shortcuts(run), "a shortcut changed the result");
    outcome
}

/// The `main` of a command under test.
pub fn run_command(registry: Registry) -> ExitCode {
    match std::env::var(VARIABLE).as_deref() {
        Ok("all") => without_shortcuts(|| cli::run(registry)),
        Ok(name) => {
            let shortcut = Shortcut::ALL.into_iter().find(|it| format!("{it:?}") == name).unwrap();
            Shortcut::without(&[shortcut], || cli::run(registry))
        }
        Err(_) => cli::run(registry),
    }
}
