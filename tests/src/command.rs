//! Runs the command as a user would, in a folder of its own.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use tempfile::TempDir;

/// A [`Sandbox`] for the command with the shipped templates.
#[macro_export]
macro_rules! plcs {
    () => {
        $crate::Sandbox::new(env!("CARGO_BIN_EXE_plcs-standard"))
    };
}

/// A program, and a temporary folder to run it in that starts with a copy of the samples.
pub struct Sandbox {
    program: PathBuf,
    folder: TempDir,
    /// The shortcuts that each run is repeated without.
    without: Vec<String>,
}

/// What a run gave.
#[derive(Debug)]
pub struct Run {
    /// The exit status.
    pub status: i32,
    /// Standard output.
    pub stdout: String,
    /// Standard error.
    pub stderr: String,
}

impl Sandbox {
    /// `program` is the path of a binary, such as `env!("CARGO_BIN_EXE_plcs-inspection")`.
    pub fn new(program: impl Into<PathBuf>) -> Self {
        let folder = TempDir::new().unwrap();
        for sample in fs::read_dir(crate::sample("")).unwrap().map(Result::unwrap).filter(|it| it.path().is_file()) {
            fs::write(folder.path().join(sample.file_name()), fs::read(sample.path()).unwrap()).unwrap();
        }
        Self { program: program.into(), folder, without: Vec::new() }
    }

    /// From now on each run is repeated without this shortcut, or without `all`, and must give the same.
    #[must_use]
    pub fn also_without(mut self, shortcut: &str) -> Self {
        self.without.push(shortcut.into());
        self
    }

    /// The path of a file in the folder.
    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Puts a file in the folder.
    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::write(self.path(name), content).unwrap();
        self
    }

    /// The text of a file in the folder.
    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The program with these arguments, which white space separates, not yet started.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(&self.program);
        command.args(arguments.split_whitespace()).current_dir(&self.folder).stdin(Stdio::null());
        command.env_remove("CLICOLOR_FORCE").env_remove("CLICOLOR").env_remove("NO_COLOR");
        command
    }

    /// Runs it to its end.
    pub fn run(&self, arguments: &str) -> Run {
        self.compared(arguments, |mut command| command.output().unwrap().into())
    }

    /// The lines of `plcs templates`, without the exchanges.
    pub fn template_lines(&self) -> Vec<String> {
        let list = self.run("templates").exits(0).stdout;
        list.lines().filter(|line| !line.contains("(exchange)")).map(str::to_owned).collect()
    }

    fn compared(&self, arguments: &str, run: impl Fn(Command) -> Run) -> Run {
        let first = run(self.command(arguments));
        for shortcut in &self.without {
            let mut command = self.command(arguments);
            command.env(crate::shortcuts::VARIABLE, shortcut);
            let again = run(command);
            assert!(
                first.status == again.status
                    && first.stderr == again.stderr
                    && says_the_same(&first.stdout, &again.stdout),
                "`{arguments}` differs without {shortcut}:\n{:.3000}\n{:.3000}",
                format!("{first:?}"),
                format!("{again:?}")
            );
        }
        first
    }

    /// Runs it with `input` on standard input.
    pub fn pipe(&self, arguments: &str, input: impl AsRef<[u8]>) -> Run {
        self.compared(arguments, |mut command| {
            let mut child =
                command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
            let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
            std::thread::scope(|scope| {
                // The program may refuse its arguments before it has read anything.
                scope.spawn(move || stdin.write_all(input));
                child.wait_with_output().unwrap().into()
            })
        })
    }
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let stderr = String::from_utf8(output.stderr).unwrap();
        let status = output.status.code().unwrap_or_else(|| panic!("{}:\n{stderr}", output.status));
        Self { status, stdout: String::from_utf8(output.stdout).unwrap(), stderr }
    }
}

impl Run {
    /// Asserts the exit status.
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "standard error:\n{}", self.stderr);
        self
    }

    /// Asserts that standard error holds this text.
    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.stderr.contains(text), "{text:?} is not in:\n{}", self.stderr);
        self
    }

    /// Asserts how many errors and warnings are shown.
    #[track_caller]
    pub fn shows(self, errors: usize, warnings: usize) -> Self {
        let count = |label| self.stderr.lines().filter(|line| line.contains(label)).count();
        assert_eq!((count("error: "), count("warning: ")), (errors, warnings), "in:\n{}", self.stderr);
        self
    }
}

/// Flattening makes objects in another order, which means nothing in XML.
fn says_the_same(a: &str, b: &str) -> bool {
    a == b || a.starts_with("<?xml") && crate::graph::differences(a, b).is_empty()
}
