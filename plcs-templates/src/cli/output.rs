//! Where a result goes. A file is replaced in one step, and only by a complete result.

use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use super::arguments::Destination;
use super::draft::{Draft, folder_of};
use super::failure::Failure;
use super::files;

/// How much of a result that may yet be withdrawn is held in memory, before a temporary file takes over.
const HELD_IN_MEMORY: usize = 8 << 20;

pub(super) struct Outlet {
    /// What messages call it.
    pub name: String,
    medium: Medium,
}

enum Medium {
    Standard,
    /// A device or a pipe, which cannot be replaced.
    Stream(PathBuf),
    /// With every link resolved, so that links stay links.
    File(PathBuf),
}

impl Outlet {
    pub fn standard() -> Self {
        Self { name: "standard output".into(), medium: Medium::Standard }
    }

    /// Refuses what is sure to fail or to destroy an input, before any work is done. Writes nothing yet.
    pub fn new<'a>(destination: &Destination, inputs: impl IntoIterator<Item = &'a PathBuf>) -> Result<Self, Failure> {
        let Some(path) = destination.output.as_deref().filter(|path| !files::is_standard_stream(path)) else {
            return Ok(Self::standard());
        };
        let name = path.display().to_string();
        if inputs.into_iter().any(|input| files::is_same_file(input, path)) {
            return Err(Failure::Trouble(format!("{name} is an input, so it will not be overwritten")));
        }
        let medium = medium(path).map_err(|cause| Failure::writing(&name, &cause))?;
        Ok(Self { name, medium })
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self.medium, Medium::Standard) && io::IsTerminal::is_terminal(&io::stdout())
    }

    pub fn refuse_terminal(&self) -> Result<(), Failure> {
        match self.is_terminal() {
            true => Err(Failure::Trouble("a terminal cannot show a workbook; name a file with -o".into())),
            false => Ok(()),
        }
    }

    pub fn failure(&self, cause: &io::Error) -> Failure {
        Failure::writing(&self.name, cause)
    }

    /// A closed pipe does not change a verdict.
    pub fn write_verdict(&self, write: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>) -> Result<(), Failure> {
        match self.write(write) {
            Err(Failure::ClosedPipe) => Ok(()),
            outcome => outcome,
        }
    }

    pub fn write_text(&self, text: &str) -> Result<(), Failure> {
        self.write(|out| out.write_all(text.as_bytes()))
    }

    /// For a result that is known to be good.
    pub fn write(&self, write: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>) -> Result<(), Failure> {
        let outcome = match &self.medium {
            Medium::Standard => standard_output().and_then(|out| buffered(out, write)),
            Medium::Stream(path) => File::options().append(true).open(path).and_then(|out| buffered(out, write)),
            Medium::File(path) => Draft::new(path).and_then(|draft| {
                buffered(&draft.file, write)?;
                draft.put_in_place()
            }),
        };
        outcome.map_err(|cause| self.failure(&cause))
    }

    /// For a result that may turn out bad while it is written. None of it arrives unless `write` succeeds.
    pub fn write_unless_failed<T>(
        &self,
        write: impl FnOnce(&mut (dyn Write + Send)) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        if let Medium::File(path) = &self.medium {
            let draft = Draft::new(path).map_err(|cause| self.failure(&cause))?;
            let value = write(&mut &draft.file)?;
            return draft.put_in_place().map(|()| value).map_err(|cause| self.failure(&cause));
        }
        let mut held = tempfile::spooled_tempfile(HELD_IN_MEMORY);
        let value = write(&mut held)?;
        self.write(|out| held.rewind().and_then(|()| io::copy(&mut held, out)).map(drop))?;
        Ok(value)
    }
}

fn buffered(out: impl Write + Send, write: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(64 << 10, out);
    write(&mut out)?;
    out.flush()
}

/// Without the standard library's search for line ends, which is slow on a large result.
#[cfg(unix)]
fn standard_output() -> io::Result<File> {
    std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned().map(File::from)
}

#[cfg(not(unix))]
fn standard_output() -> io::Result<io::Stdout> {
    Ok(io::stdout())
}

fn medium(path: &Path) -> io::Result<Medium> {
    match fs::metadata(path) {
        Ok(existing) if existing.is_dir() => return Err(io::Error::other("it is a folder")),
        Ok(existing) if !existing.is_file() => return Ok(Medium::Stream(path.into())),
        // Renaming would get round a file's protection against writing.
        Ok(_) => drop(File::options().append(true).open(path)?),
        Err(cause) if cause.kind() != io::ErrorKind::NotFound => return Err(cause),
        Err(_) => {}
    }
    // This ends, as `metadata` has refused a loop of links.
    let mut resolved = path.to_owned();
    loop {
        let folder = fs::canonicalize(folder_of(&resolved))?;
        // `/dev/stdout` and its like stand for a file that the shell has opened, perhaps to append to.
        if folder.starts_with("/dev/fd") || (folder.starts_with("/proc") && folder.ends_with("fd")) {
            return Ok(Medium::Stream(path.into()));
        }
        match fs::read_link(&resolved) {
            Ok(link) => resolved = folder.join(link),
            Err(_) => return Ok(Medium::File(resolved)),
        }
    }
}
