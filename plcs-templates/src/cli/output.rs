//! Where a result goes. A file is replaced in one step, and only by a complete result.

use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::arguments::Destination;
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

    pub fn failure(&self, cause: &io::Error) -> Failure {
        Failure::writing(&self.name, cause)
    }

    pub fn write_text(&self, text: &str) -> Result<(), Failure> {
        self.write(|out| out.write_all(text.as_bytes()))
    }

    /// For a result that is known to be good.
    pub fn write(&self, write: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>) -> Result<(), Failure> {
        let outcome = match &self.medium {
            Medium::Standard => standard_output().and_then(|out| buffered(out, write)),
            Medium::Stream(path) => File::options().append(true).open(path).and_then(|out| buffered(out, write)),
            Medium::File(path) => sibling(path).and_then(|draft| {
                buffered(draft.as_file(), write)?;
                replace(path, draft)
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
            let draft = sibling(path).map_err(|cause| self.failure(&cause))?;
            let value = write(&mut draft.as_file())?;
            return replace(path, draft).map(|()| value).map_err(|cause| self.failure(&cause));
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

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A new file in the same folder, as a rename is atomic only within one file system.
fn sibling(path: &Path) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".plcs-").suffix(".tmp");
    let Ok(existing) = fs::metadata(path) else {
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        return builder.tempfile_in(folder_of(path));
    };
    let draft = builder.tempfile_in(folder_of(path))?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only some users may give a file away, so each is kept where that is allowed.
        let _ = fchown(draft.as_file(), None, Some(existing.gid()));
        let _ = fchown(draft.as_file(), Some(existing.uid()), None);
    }
    draft.as_file().set_permissions(existing.permissions())?;
    Ok(draft)
}

fn replace(path: &Path, draft: NamedTempFile) -> io::Result<()> {
    // Some file systems report a full disk only now.
    draft.as_file().sync_data()?;
    draft.persist(path).map(drop).map_err(|failed| failed.error)
}
