//! The `plcs` command, for a program of your own that adds templates to it.

mod arguments;
mod commands;
mod console;
mod draft;
mod excerpt;
mod failure;
mod files;
mod output;
mod progress;

use std::process::ExitCode;

use clap::Parser;

use crate::api::Registry;
use arguments::Arguments;
use console::Console;
use failure::Failure;

/// Runs the whole `plcs` command on the program's arguments, with the templates of `registry`.
///
/// The status is 0 for success, also with warnings, 1 for faults in the data, and 2 for a wrong call or a failure to
/// read or write. Return it from `main`: large structures are left for the end of the process to free.
///
/// ```no_run
/// use plcs_templates::{Registry, cli};
///
/// fn main() -> std::process::ExitCode {
///     cli::run(Registry::standard())
/// }
/// ```
#[must_use]
#[allow(clippy::needless_pass_by_value, reason = "callers make the registry for this one call")]
pub fn run(registry: Registry) -> ExitCode {
    let (console, outcome) = match Arguments::try_parse() {
        Ok(arguments) => {
            let console = Console::new(arguments.quiet);
            (console, commands::run(arguments.command, &registry, console))
        }
        Err(wrong_call) if wrong_call.use_stderr() => {
            // With standard error gone there is nowhere left to say so.
            let _ = wrong_call.print();
            return ExitCode::from(2);
        }
        Err(help) => (Console::new(false), help.print().map_err(|cause| Failure::writing("standard output", &cause))),
    };
    match outcome {
        Ok(()) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Err(Failure::Faults) => ExitCode::from(1),
        Err(Failure::Trouble(message)) => {
            console.error(&message);
            ExitCode::from(2)
        }
    }
}
