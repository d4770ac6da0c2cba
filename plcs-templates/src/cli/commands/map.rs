//! `plcs map`

use super::invocation::Invocation;
use crate::cli::arguments::MapArguments;
use crate::cli::failure::Failure;
use crate::cli::files;
use crate::cli::output::Outlet;
use crate::formats::records::table::first_map;

pub(super) fn run(arguments: &MapArguments, invocation: Invocation<'_>) -> Result<(), Failure> {
    let MapArguments { table, template, destination, file } = arguments;
    let template = invocation.template(template)?;
    let output = Outlet::new(destination, [table])?;
    let mut findings = Vec::new();
    let map = first_map(&files::name(table), files::read(table)?, template, file.options(), &mut findings);
    let map = map.map_err(|fault| findings.push(*fault)).unwrap_or_default();
    invocation.show(findings, false)?;
    output.write(|out| out.write_all(&map))
}
