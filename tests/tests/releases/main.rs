//! What was written against a release keeps working, and what it wrote still opens. See `tests/releases/README.md`.

mod files;
mod programs;
mod reports;

use std::fs;
use std::path::{Path, PathBuf};

use plcs_tests::{Sandbox, plcs};

fn kept(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("releases/1").join(path)
}

fn kept_text(path: &str) -> String {
    fs::read_to_string(kept(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn names_in(folder: &str) -> Vec<String> {
    fs::read_dir(kept(folder)).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

/// The lines of a list, but for comments and blank ones.
fn lines_of(list: &str) -> Vec<String> {
    let text = kept_text(list);
    let lines: Vec<_> = text.lines().filter(|it| !it.is_empty() && !it.starts_with('#')).map(str::to_owned).collect();
    assert!(!lines.is_empty(), "{list} is empty");
    lines
}

/// A file of `written/`, and the call that wrote it.
struct Written {
    name: String,
    arguments: String,
}

impl Written {
    fn all() -> impl Iterator<Item = Self> {
        lines_of("written.txt").into_iter().map(|line| {
            let (name, arguments) = line.split_once(' ').unwrap();
            Self { name: name.into(), arguments: arguments.trim().into() }
        })
    }

    /// Those that one command wrote. Each is named as it comes, so that a failure says which it was.
    fn by(command: &str) -> impl Iterator<Item = Self> {
        let chosen: Vec<_> = Self::all().filter(|it| it.arguments.starts_with(command)).collect();
        assert!(!chosen.is_empty(), "nothing is from {command}");
        chosen.into_iter().inspect(|it| println!("{}: {}", it.name, it.arguments))
    }

    fn text(&self) -> String {
        kept_text(&format!("written/{}", self.name))
    }

    /// Today's build of the program that wrote it.
    fn program(&self) -> Sandbox {
        let is_inspection = self.name.starts_with("inspection");
        with_kept_files(if is_inspection { Sandbox::new(env!("CARGO_BIN_EXE_plcs-inspection")) } else { plcs!() })
    }

    /// The call's flags for reference data, which every other call on the file needs too.
    fn terms(&self) -> String {
        let words: Vec<_> = self.arguments.split(' ').collect();
        let flags = words.windows(2).filter(|pair| matches!(pair[0], "--rdl" | "--term-map"));
        flags.collect::<Vec<_>>().concat().join(" ")
    }
}

fn with_kept_files(sandbox: Sandbox) -> Sandbox {
    for folder in ["inputs", "written"] {
        fs::create_dir(sandbox.path(folder)).unwrap();
        for path in names_in(folder).iter().map(|name| format!("{folder}/{name}")) {
            sandbox.write(&path, fs::read(kept(&path)).unwrap());
        }
    }
    sandbox
}
