//! How a command ends when it does not succeed.

use std::io;

/// Why a command did not finish its work.
pub(super) enum Failure {
    /// The data has faults, which have been shown.
    Faults,
    /// A wrong call, or a failure to read or write.
    Trouble(String),
    /// The reader of the output has all that it wants.
    ClosedPipe,
}

impl Failure {
    pub fn reading(file: &str, cause: &io::Error) -> Self {
        Self::Trouble(format!("cannot read {file}: {}", in_words(cause)))
    }

    pub fn writing(file: &str, cause: &io::Error) -> Self {
        match cause.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Trouble(format!("cannot write {file}: {}", in_words(cause))),
        }
    }
}

/// Without the system's number for the error, or the name of a temporary file after it.
fn in_words(cause: &io::Error) -> String {
    let text = cause.to_string();
    text.split(" (os error ").next().unwrap_or(&text).into()
}
