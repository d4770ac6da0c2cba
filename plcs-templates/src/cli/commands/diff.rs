//! `plcs diff`

use super::invocation::Invocation;
use crate::cli::arguments::{CheckFormat, DiffArguments};
use crate::cli::console::counted;
use crate::cli::failure::Failure;
use crate::cli::output::Outlet;
use crate::cli::{files, progress};
use crate::jobs::{ChangeKind, Diff};

pub(super) fn run(arguments: &DiffArguments, invocation: Invocation<'_>) -> Result<(), Failure> {
    let (DiffArguments { old, new, format, terms }, console) = (arguments, invocation.console);
    // The status 1 says that the files differ, so no fault may have it.
    let unread = || Failure::Trouble("nothing was compared".into());
    if files::is_standard_stream(old) && files::is_standard_stream(new) {
        return Err(Failure::Trouble("<stdin> is given twice".into()));
    }
    let processor =
        invocation.processor(terms, false).map_err(|it| if matches!(it, Failure::Faults) { unread() } else { it })?;
    let (old, new) = (files::source(old)?, files::source(new)?);
    let outcome = progress::during(console.shows_progress(), "Comparing", None, |_| processor.diff(&old, &new));
    console.report(outcome.as_ref().map_or_else(|report| report, |diff| &diff.report), |_| None);
    let diff = outcome.map_err(|_| unread())?;
    Outlet::standard().write_verdict(|out| match format {
        CheckFormat::Text => write!(out, "{diff}"),
        CheckFormat::Json => {
            serde_json::to_writer_pretty(&mut *out, &diff).map_err(Into::into).and_then(|()| writeln!(out))
        }
    })?;
    console.done(summary(&diff), &diff.report);
    if diff.changes.is_empty() { Ok(()) } else { Err(Failure::Faults) }
}

fn summary(diff: &Diff) -> String {
    if diff.changes.is_empty() {
        return "The files say the same".into();
    }
    let counts = [ChangeKind::Added, ChangeKind::Removed, ChangeKind::Changed]
        .map(|kind| format!("{} {kind}", diff.changes.iter().filter(|it| it.kind == kind).count()));
    format!("{}: {}", counted(diff.changes.len(), "difference"), counts.join(", "))
}
