//! Checks a file, and keeps what the check has found.

use std::io;

use plcs_psm::Header;

use super::inventory::Inventory;
use super::pins::{Pin, pins};
use super::stocktaker::Stocktaker;
use crate::api::jobs::check::{Checked, check_and};
use crate::api::jobs::settings::Settings;
use crate::runtime::recognise::{Account, Recogniser, Resolver, Standing};
use crate::runtime::threads::discard;

pub(crate) struct Viewed {
    /// With every finding.
    pub checked: Checked,
    pub header: Header,
    /// How many objects are explained. `None` if the file could not be read to its end, and so has no account.
    pub explained: Option<usize>,
    pub inventory: Inventory,
    /// For each finding.
    pub pins: Vec<Vec<Pin>>,
    /// What the file was held to.
    pub exchange: Option<&'static str>,
    pub is_strict: bool,
}

/// Fails only if the input cannot be read.
pub(crate) fn view(settings: Settings<'_>, file: &str, input: &mut (dyn io::Read + Send)) -> io::Result<Viewed> {
    let (mut header, mut explained, mut inventory, mut located) = Default::default();
    let checked = check_and(
        Settings { shown: usize::MAX, ..settings },
        file,
        input,
        Some(&mut |data, places, report, found| {
            header = data.header().clone();
            let mut stocktaker = found.map(|(recogniser, instances)| {
                explained = Some(count_explained(&recogniser));
                Stocktaker::new(Resolver::new(recogniser, settings.registry.templates()), places, &instances)
            });
            inventory = stocktaker.as_mut().map(Stocktaker::take).unwrap_or_default();
            located = pins(&report.findings, data.graph(), places, |id| stocktaker.as_ref()?.row_around(id));
            discard(stocktaker.map(|it| it.resolver.recogniser.into_leavings()), data.len());
        }),
    )?;
    let (exchange, is_strict) = (settings.exchange.map(|it| it.name), settings.strict);
    Ok(Viewed { checked, header, explained, inventory, pins: located, exchange, is_strict })
}

fn count_explained(found: &Recogniser<'_>) -> usize {
    let standings = Account::standings(found);
    found.graph.ids().filter(|&id| standings[id.index()] > Standing::Rival || found.is_term(id)).count()
}
