//! The subcommands.

mod build;
mod check;
mod describe;
mod diff;
mod extract;
mod import;
mod invocation;
mod look_up;
mod map;
mod view;
mod xml_file;

use std::path::Path;

use clap::CommandFactory;

use super::arguments::{Arguments, Command};
use super::console::Console;
use super::failure::Failure;
use super::output::Outlet;
use crate::api::Registry;
use crate::formats::describe::list;
use invocation::Invocation;

pub(super) fn run(command: Command, registry: &Registry, console: Console) -> Result<(), Failure> {
    let invocation = Invocation { registry, console };
    match command {
        Command::Build(arguments) => build::run(&arguments, false, invocation),
        Command::Merge(arguments) => build::run(&arguments, true, invocation),
        Command::Diff(arguments) => diff::run(&arguments, invocation),
        Command::Map(arguments) => map::run(&arguments, invocation),
        Command::Check(arguments) => check::run(&arguments, invocation),
        Command::Extract(arguments) => extract::run(&arguments, invocation),
        Command::View(arguments) => view::run(&arguments, invocation),
        Command::Templates => Outlet::standard().write_text(&list(registry)),
        Command::Describe(arguments) => describe::run(&arguments, invocation),
        Command::Model { name } => look_up::model(name.as_deref(), invocation),
        Command::Terms(arguments) => look_up::terms(&arguments, invocation),
        Command::Import(arguments) => import::run(&arguments, console),
        Command::Completions { shell } => completions(shell),
    }
}

fn completions(shell: clap_complete::Shell) -> Result<(), Failure> {
    // A user's own program has another name.
    let program = std::env::args_os().next().unwrap_or_default();
    let name = Path::new(&program).file_stem().and_then(|name| name.to_str()).unwrap_or("plcs");
    // clap_complete panics if it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), name, &mut script);
    Outlet::standard().write(|out| out.write_all(&script))
}
