//! Programs and scripts that were written against a release keep working.

use std::fs;

use plcs_tests::{Sandbox, plcs, sample_text};

use crate::{kept, kept_text, lines_of, with_kept_files};

#[rustfmt::skip]
#[path = "../../releases/1/programs"]
#[allow(warnings, clippy::all, reason = "a later release may warn about these, and they cannot be changed")]
mod release_1 {
    mod language;
    mod library;
    mod shipped;
    mod traits;
}

#[test]
fn the_service_runs() {
    let service = with_kept_files(Sandbox::new(env!("CARGO_BIN_EXE_release-1-service")));
    assert_eq!(service.run("written/fleet.xml").exits(0).stdout, "ok\n");
}

/// That saves linking one program twice.
#[test]
fn the_sample_program_can_stand_for_the_kept_one() {
    let is_same = sample_text("inspection.rs").lines().eq(kept_text("programs/inspection.rs").lines());
    assert!(is_same, "the sample has changed, so give the kept inspection.rs a binary of its own");
}

#[test]
fn each_call_has_its_status_and_its_result() {
    for line in lines_of("programs/calls.txt") {
        println!("{line}");
        let [status, call, text] = line.split('|').map(str::trim).collect::<Vec<_>>()[..] else { panic!("not a call") };
        let program = with_kept_files(plcs!());
        let run = match call.split_once(" < ") {
            Some((arguments, input)) => program.pipe(arguments, fs::read(kept(input)).unwrap()),
            None => program.run(call),
        };
        let stdout = run.exits(status.parse().unwrap()).stdout;
        let result = match call.split(' ').find(|word| word.starts_with("out.")) {
            Some(file) => fs::read_to_string(program.path(file)).ok(),
            None => Some(stdout).filter(|it| !it.is_empty()),
        };
        match result {
            Some(result) => assert!(!text.is_empty() && result.contains(text), "it wrote:\n{result}"),
            None => assert_eq!(text, "", "it wrote nothing"),
        }
    }
}
