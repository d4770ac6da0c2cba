//! `plcs describe`

use super::invocation::Invocation;
use crate::cli::arguments::{DescribeArguments, DescribeFormat};
use crate::cli::failure::Failure;
use crate::cli::output::Outlet;
use crate::formats::describe;
use crate::formats::records::table::write::{blank_csv, blank_workbook};

pub(super) fn run(arguments: &DescribeArguments, invocation: Invocation<'_>) -> Result<(), Failure> {
    let DescribeArguments { name, format, destination, terms } = arguments;
    let template = invocation.template(name)?;
    let output = Outlet::new(destination, terms.files())?;
    let terms = invocation.reference_data(terms, false)?;
    let format = format.or_else(|| destination.format()).unwrap_or(DescribeFormat::Text);
    if let Some(message) = destination.misnomer(&format) {
        invocation.console.warning(&message);
    }
    output.write_text(&match format {
        DescribeFormat::Text => describe::text(template, &terms),
        DescribeFormat::JsonSchema => describe::json_schema(template, invocation.registry, &terms),
        DescribeFormat::Svg => describe::svg(template, &terms),
        DescribeFormat::Dot => describe::dot(template, &terms),
        DescribeFormat::Rust => describe::rust(template).map_err(Failure::Trouble)?,
        DescribeFormat::Csv => return output.write(|out| blank_csv(template, out)),
        DescribeFormat::Xlsx => {
            output.refuse_terminal()?;
            return output.write(|out| blank_workbook(template, &terms, out));
        }
    })
}
