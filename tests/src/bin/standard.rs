//! The command with the shipped templates. Cargo tells tests only where their own package's binaries are.

use plcs_templates::Registry;

fn main() -> std::process::ExitCode {
    plcs_tests::run_command(Registry::standard())
}
