//! `plcs model` and `plcs terms`

use super::invocation::Invocation;
use crate::cli::arguments::TermsArguments;
use crate::cli::failure::Failure;
use crate::cli::output::Outlet;
use crate::formats::describe;

pub(super) fn model(name: Option<&str>, invocation: Invocation<'_>) -> Result<(), Failure> {
    Outlet::standard().write_text(&describe::model(name, invocation.registry).map_err(Failure::Trouble)?)
}

pub(super) fn terms(arguments: &TermsArguments, invocation: Invocation<'_>) -> Result<(), Failure> {
    let terms = invocation.reference_data(&arguments.terms, false)?;
    Outlet::standard().write_text(&describe::term_tree(arguments.word.as_deref(), &terms).map_err(Failure::Trouble)?)
}
