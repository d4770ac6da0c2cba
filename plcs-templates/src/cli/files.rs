//! The files that a command reads.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::failure::Failure;
use crate::jobs::Source;

pub(super) fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call it.
pub(super) fn name(path: &Path) -> String {
    if is_standard_stream(path) { "<stdin>".into() } else { path.display().to_string() }
}

pub(super) fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let outcome = if is_standard_stream(path) {
        io::stdin().read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|mut file| file.read_to_end(&mut bytes))
    };
    outcome.map(|_| bytes).map_err(|cause| Failure::reading(&name(path), &cause))
}

pub(super) fn source(path: &Path) -> Result<Source, Failure> {
    Ok(Source::new(name(path), read(path)?))
}

pub(super) fn open(path: &Path) -> Result<Box<dyn Read + Send>, Failure> {
    if is_standard_stream(path) {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|cause| Failure::reading(&name(path), &cause))?))
}

/// Its size, if it is an ordinary file, which can be read again.
pub(super) fn size(path: &Path) -> Option<u64> {
    fs::metadata(path).ok().filter(|file| file.is_file() && !is_standard_stream(path)).map(|file| file.len())
}

/// Standard input has nothing left the second time, and a file's readings would all be there twice.
pub(super) fn refuse_repeats(paths: &[PathBuf]) -> Result<(), Failure> {
    let mut seen = std::collections::HashSet::new();
    match paths.iter().find(|path| !seen.insert(fs::canonicalize(path).unwrap_or_else(|_| (*path).clone()))) {
        Some(path) => Err(Failure::Trouble(format!("{} is given twice", name(path)))),
        None => Ok(()),
    }
}

/// Whether `input` is the ordinary file at `path`, under whatever name.
#[cfg(unix)]
pub(super) fn is_same_file(input: &Path, path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let identity = |path: &Path| fs::metadata(path).ok().filter(fs::Metadata::is_file).map(|it| (it.dev(), it.ino()));
    let input = if is_standard_stream(input) { Path::new("/dev/stdin") } else { input };
    identity(path).is_some_and(|file| identity(input) == Some(file))
}

#[cfg(not(unix))]
pub(super) fn is_same_file(input: &Path, path: &Path) -> bool {
    path.is_file() && fs::canonicalize(path).is_ok_and(|path| fs::canonicalize(input).is_ok_and(|input| input == path))
}
