//! Reads a file, and runs every check on it.

use std::collections::BTreeMap;
use std::io;

use plcs_psm::Dataset;
use plcs_psm::raw::{Places, Reading};

use super::instances::Inspector;
use super::objects::check_objects;
use crate::api::jobs::doubtful;
use crate::api::jobs::findings::XmlFindings;
use crate::api::jobs::report::Report;
use crate::api::jobs::settings::Settings;
use crate::runtime::instances::InstanceId;
use crate::runtime::recognise::{Account, Delivery, Purpose, Recogniser, Tally};
use crate::runtime::threads::{beside, discard};

/// What `check` has found in a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// How many objects it has.
    pub objects: usize,
    /// Each template that was found, and how often.
    pub templates: BTreeMap<&'static str, usize>,
    /// By block, the objects that are like nothing that a template makes.
    pub unexplained: BTreeMap<&'static str, usize>,
    /// What is wrong or doubtful.
    pub report: Report,
}

/// Goes on from a check. If the whole file was read, it gets the recogniser and every instance that was counted.
type Sequel<'a> = &'a mut dyn FnMut(&Dataset, &Places, &Report, Option<(Recogniser<'_>, Vec<InstanceId>)>);

/// Fails only if the input cannot be read.
pub(crate) fn check(settings: Settings<'_>, file: &str, input: &mut (dyn io::Read + Send)) -> io::Result<Checked> {
    check_and(settings, file, input, None)
}

pub(crate) fn check_and(
    settings: Settings<'_>,
    file: &str,
    input: &mut (dyn io::Read + Send),
    sequel: Option<Sequel<'_>>,
) -> io::Result<Checked> {
    let Reading { data, places, faults, complete } = plcs_psm::raw::read(input, settings.reference_data.clone())?;
    let mut findings = XmlFindings::new(settings, file, &places, faults);
    let (mut templates, mut unexplained, mut found) = (Tally::default(), Tally::default(), None);
    // What is missing from a part of a file would only give false findings.
    if complete {
        let mut recogniser = Recogniser::new(data.graph(), data.reference_data().clone(), Purpose::Account);
        let world = recogniser.world();
        let ((), doubts) =
            beside(data.len(), || check_objects(&recogniser, &mut findings), &|| doubtful::in_file(world));
        doubts.into_iter().for_each(|fault| findings.add(fault));
        let (account, kept) =
            check_templates(&mut recogniser, settings, sequel.is_some(), &mut templates, &mut findings);
        findings.add_remarks_under(settings.exchange.is_some(), account.remarks);
        unexplained = account.unexplained;
        found = Some((recogniser, kept));
    }
    let (objects, report) = (data.len(), findings.report());
    match sequel {
        Some(sequel) => sequel(&data, &places, &report, found),
        None => discard(found.map(|(recogniser, _)| recogniser.into_leavings()), objects),
    }
    discard((data, places), objects);
    Ok(Checked { objects, templates: templates.0, unexplained: unexplained.0, report })
}

fn check_templates(
    found: &mut Recogniser<'_>,
    settings: Settings<'_>,
    keeps_all: bool,
    counts: &mut Tally,
    findings: &mut XmlFindings<'_>,
) -> (Account, Vec<InstanceId>) {
    // An instance is checked and forgotten at once, unless a constraint needs to see them all.
    let (needs_all, mut kept, mut inspector) =
        (settings.registry.needs_all_instances(), Vec::new(), Inspector::new(settings.exchange.is_some()));
    let (registered, mut delivery) =
        (settings.registry.templates(), settings.exchange.map(|it| Delivery::new(it, found)));
    let templates = &delivery.as_ref().map_or_else(|| registered.to_vec(), |it| it.widened(registered));
    let account = Account::take(found, templates, &mut |found, instance| {
        counts.add(found.store[instance].shape.name(), 1);
        if !needs_all {
            inspector.inspect(found, instance, findings);
        }
        let instance = delivery.as_mut().map_or(instance, |it| it.gather(found, instance));
        kept.extend((needs_all || keeps_all).then(|| found.keep(instance)));
    });
    kept.iter().filter(|_| needs_all).for_each(|&instance| inspector.inspect(found, instance, findings));
    delivery.into_iter().flat_map(|it| it.judge(found, templates, &account)).for_each(|it| findings.add_breach(it));
    (account, kept)
}
