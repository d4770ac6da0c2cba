//! Checks a file, and keeps what the check has found.

use std::io;

use plcs_psm::Header;

use super::catalogue::Catalogue;
use super::cataloguer::Cataloguer;
use super::pins::{Pin, pins};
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
    pub catalogue: Catalogue,
    /// For each finding.
    pub pins: Vec<Vec<Pin>>,
}

/// Fails only if the input cannot be read.
pub(crate) fn view(settings: Settings<'_>, file: &str, input: &mut (dyn io::Read + Send)) -> io::Result<Viewed> {
    let (mut header, mut explained, mut catalogue, mut located) = Default::default();
    let checked = check_and(
        Settings { shown: usize::MAX, ..settings },
        file,
        input,
        Some(&mut |data, places, report, found| {
            header = data.header().clone();
            let mut cataloguer = found.map(|(recogniser, instances)| {
                explained = Some(count_explained(&recogniser));
                Cataloguer::new(Resolver::new(recogniser, settings.registry.templates()), places, &instances)
            });
            catalogue = cataloguer.as_mut().map(Cataloguer::catalogue).unwrap_or_default();
            located = pins(&report.findings, data.graph(), places, |id| cataloguer.as_ref()?.row_around(id));
            discard(cataloguer.map(|it| it.resolver.recogniser.into_leavings()), data.len());
        }),
    )?;
    Ok(Viewed { checked, header, explained, catalogue, pins: located })
}

fn count_explained(found: &Recogniser<'_>) -> usize {
    let standings = Account::standings(found);
    found.graph.ids().filter(|&id| standings[id.index()] > Standing::Rival || found.is_term(id)).count()
}
