//! `plcs describe`

use super::invocation::Invocation;
use crate::cli::arguments::{DescribeArguments, DescribeFormat};
use crate::cli::failure::Failure;
use crate::cli::output::Outlet;
use crate::formats::describe;
use crate::formats::records::table::write::{blank_csv, blank_workbook};
use crate::runtime::definition::Definition;

pub(super) fn run(arguments: &DescribeArguments, invocation: Invocation<'_>) -> Result<(), Failure> {
    let DescribeArguments { name, format, destination, terms } = arguments;
    let (template, is_exchange) = subject(name, invocation)?;
    let output = Outlet::new(destination, terms.files())?;
    let terms = invocation.reference_data(terms, false)?;
    let format = format.or_else(|| destination.format()).unwrap_or(DescribeFormat::Text);
    if let Some(message) = destination.misnomer(&format) {
        invocation.console.warning(&message);
    }
    output.write_text(&match format {
        DescribeFormat::Text if is_exchange => describe::exchange_text(template, &terms),
        _ if is_exchange => {
            let why = "is an exchange, which is shown only as text; describe one of its contents";
            return Err(Failure::Trouble(format!("{} {why}", template.name)));
        }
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

/// A template, or else an exchange, and whether it is that.
fn subject(name: &str, invocation: Invocation<'_>) -> Result<(&'static Definition, bool), Failure> {
    let exchanges = &invocation.registry.exchanges;
    let is_nearest = |exchange| {
        let templates = invocation.registry.templates().iter().map(|it| it.name);
        plcs_psm::suggest::nearest(name, templates.chain([exchange])).is_none_or(|it| it == exchange)
    };
    match (invocation.template(name), exchanges.named(name)) {
        (Ok(template), _) => Ok((template, false)),
        (_, Ok(exchange)) => Ok((exchange, true)),
        (_, Err(message)) if exchanges.nearest(name).is_some_and(is_nearest) => Err(Failure::Trouble(message)),
        (Err(failure), _) => Err(failure),
    }
}
