//! Why a file of reference data could not be loaded.

use std::path::{Path, PathBuf};
use std::{fmt, io};

/// Why an ontology or a term map could not be loaded. The reference data is left as it was.
#[derive(Debug)]
pub struct ReferenceDataError {
    path: PathBuf,
    cause: Cause,
}

#[derive(Debug)]
enum Cause {
    Io(io::Error),
    Content(String),
}

impl ReferenceDataError {
    /// Whether the file could not be read at all, rather than being wrong.
    pub fn is_io(&self) -> bool {
        matches!(self.cause, Cause::Io(_))
    }

    /// The file, which may be one that the given ontology imports.
    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn content(path: &Path, message: String) -> Self {
        Self { path: path.to_owned(), cause: Cause::Content(message) }
    }
}

/// The text of a file, in whichever encoding its byte-order mark or XML declaration gives.
pub(super) fn read_text(path: &Path) -> Result<String, ReferenceDataError> {
    let bytes =
        std::fs::read(path).map_err(|error| ReferenceDataError { path: path.to_owned(), cause: Cause::Io(error) })?;
    crate::encoding::decode_all(&bytes).map_err(|why| ReferenceDataError::content(path, why))
}

impl fmt::Display for ReferenceDataError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.cause {
            Cause::Io(error) => write!(f, "cannot read {}: {error}", self.path.display()),
            Cause::Content(message) => write!(f, "{}: {message}", self.path.display()),
        }
    }
}

impl std::error::Error for ReferenceDataError {}
