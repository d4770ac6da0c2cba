//! `plcs import`

use crate::cli::arguments::ImportArguments;
use crate::cli::console::{Console, counted};
use crate::cli::failure::Failure;
use crate::cli::files;
use crate::cli::output::Outlet;
use crate::formats::import::import;
use crate::formats::records::text;

pub(super) fn run(arguments: &ImportArguments, console: Console) -> Result<(), Failure> {
    let output = Outlet::new(&arguments.destination, [&arguments.page])?;
    let name = files::name(&arguments.page);
    let refuse = |message: String| {
        console.error(&message);
        Failure::Faults
    };
    let (page, guess) = text::decode(&name, files::read(&arguments.page)?, arguments.encoding)
        .map_err(|fault| refuse(format!("{}: {}", fault.location, fault.message)))?;
    if let Some(guess) = guess {
        console.warning(&format!("{}: {}", guess.location, guess.message));
    }
    let imported = import(&page).map_err(|message| refuse(format!("{name}: {message}")))?;
    output.write_text(&imported.code)?;
    imported.gaps.iter().for_each(|gap| console.warning(&format!("to fill in at {gap}")));
    console.summary(&format!(
        "Imported {name} into {}: {} to fill in",
        output.name,
        counted(imported.gaps.len(), "gap")
    ));
    Ok(())
}
