//! The command as its users meet it: files in, files out, and messages.

mod commands;
mod damage;
mod dates;
mod exchanges;
#[cfg(target_os = "linux")]
mod habits;
mod identifiers;
mod json;
mod maps;
mod other_workbooks;
mod precision;
mod round_trip;
mod saved_forms;
mod slips;
mod tables;
mod terms;
mod workbooks;
mod written_workbooks;

use plcs_tests::graph::assert_same_graph;
use plcs_tests::{Run, plcs, sample_text};

/// Builds one file with these flags.
fn build(name: &str, content: impl AsRef<[u8]>, flags: &str) -> Run {
    without_lifed_asset(plcs!().write(name, content).run(&format!("build {name} {flags}")))
}

/// Builds one file of `tests/cases/tables`.
fn build_case(name: &str, flags: &str) -> Run {
    build(name, std::fs::read(plcs_tests::case(&format!("tables/{name}"))).unwrap(), flags)
}

/// The sample table does not call its engines lifed assets. Those warnings say nothing of how it was read.
fn without_lifed_asset(run: Run) -> Run {
    Run { stderr: run.stderr.split_inclusive('\n').filter(|line| !line.ends_with("[LifedAsset]\n")).collect(), ..run }
}

/// Asserts that a run gave the graph of a sample.
#[track_caller]
fn gives(run: Run, sample: &str) -> Run {
    let run = run.exits(0);
    assert_same_graph(&sample_text(sample), &run.stdout);
    without_lifed_asset(run)
}

/// Asserts that a run succeeded, and that its output holds this text.
#[track_caller]
fn writes(run: Run, text: &str) -> Run {
    let run = run.exits(0);
    assert!(run.stdout.contains(text), "{text:?} is not in:\n{}", run.stdout);
    run
}

/// The sample table, with each text in it replaced.
#[track_caller]
fn readings(replacements: &[(&str, &str)]) -> String {
    replacements.iter().fold(sample_text("readings.csv"), |text, (old, new)| {
        assert!(text.contains(old), "{old:?} is not in:\n{text}");
        text.replace(old, new)
    })
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// Right only for characters up to U+00FF.
fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| u8::try_from(character).unwrap()).collect()
}
