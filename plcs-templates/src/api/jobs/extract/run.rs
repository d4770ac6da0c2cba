//! A file to records.

use std::io;
use std::ops::ControlFlow;

use foldhash::HashSet;
use plcs_psm::Dataset;
use plcs_psm::raw::{Id, Reading};

use super::write::Writer;
use crate::api::jobs::findings::XmlFindings;
use crate::api::jobs::report::Report;
use crate::api::jobs::settings::Settings;
use crate::api::records::Raw;
use crate::runtime::definition::Definition;
use crate::runtime::instances::InstanceId;
use crate::runtime::recognise::{
    Arrangement, Explanation, Purpose, Recogniser, Resolver, Tally, is_used, referred_to, standalone_targets,
};
use crate::runtime::rules::Fault;
use crate::runtime::threads::{beside, discard, pipeline};

pub(crate) struct Extracted {
    pub records: usize,
    /// If it has errors, what was emitted is to be thrown away.
    pub report: Report,
}

type Emit<'a> = &'a mut dyn FnMut(&Raw<'_>) -> io::Result<()>;

/// Hands each record to `emit`. With `only`, those are all the instances of that template, with no keys and with
/// whatever they refer to inline. Fails if the input cannot be read, or if `emit` fails.
pub(crate) fn extract(
    settings: Settings<'_>,
    file: &str,
    input: &mut (dyn io::Read + Send),
    only: Option<&'static Definition>,
    emit: Emit<'_>,
) -> io::Result<Extracted> {
    let Reading { data, places, faults, .. } = plcs_psm::raw::read(input, settings.reference_data.clone())?;
    let mut findings = XmlFindings::new(settings, file, &places, faults);
    let records = match only {
        _ if findings.has_errors() => 0,
        Some(template) => extract_one(settings, &data, template, &mut findings, emit)?,
        None => extract_all(settings, &data, &mut findings, emit)?,
    };
    let (report, size) = (findings.report(), data.len());
    discard((data, places), size);
    Ok(Extracted { records, report })
}

fn resolver<'a>(settings: Settings<'_>, data: &'a Dataset, purpose: Purpose) -> Resolver<'a> {
    Resolver::new(Recogniser::new(data.graph(), data.reference_data().clone(), purpose), settings.registry.templates())
}

fn extract_all(
    settings: Settings<'_>,
    data: &Dataset,
    findings: &mut XmlFindings<'_>,
    emit: Emit<'_>,
) -> io::Result<usize> {
    let choose = |reserved: HashSet<Id>| {
        let mut resolver = resolver(settings, data, Purpose::Explain);
        resolver.recogniser.reserved = reserved;
        Explanation::choose(resolver)
    };
    let (mut explanation, is_referred_to) =
        beside(data.len(), || choose(HashSet::default()), &|| referred_to(data.graph()));
    let arrange = |explanation: &mut Explanation<'_>| {
        let (unexplained, lost) = (explanation.add_leftovers(&is_referred_to), explanation.lost_values());
        let (arrangement, lost) = beside(data.len(), || Arrangement::new(explanation), &lost);
        (arrangement, unexplained, lost)
    };
    let (mut arrangement, mut unexplained, mut lost) = arrange(&mut explanation);
    // A template may have taken, as an optional part, an object that others need to refer to. Another can have it.
    let reserved = explanation.exposable_elsewhere(&arrangement.unnamed);
    if !reserved.is_empty() {
        explanation = choose(reserved);
        (arrangement, unexplained, lost) = arrange(&mut explanation);
    }
    let warnings = [
        ("unexplained", "no template explains these objects, so they are given as block records", unexplained),
        ("left-out", "no template has a place for these values, so they are left out", lost),
        (
            "left-out",
            "these records are left out, as they need an object that no record can name",
            arrangement.left_out,
        ),
        ("key-cycle", "these records need each other, which `build` will refuse", arrangement.in_cycles),
    ];
    for (rule, message, Tally(counts)) in warnings.into_iter().filter(|(.., tally)| !tally.0.is_empty()) {
        let counts: Vec<_> = counts.iter().map(|(name, count)| format!("{count} {name}")).collect();
        findings.warn(rule, format!("{message}: {}", counts.join(", ")));
    }
    if findings.has_errors() {
        return Ok(0);
    }
    let writer =
        Writer::new(&explanation.resolver.recogniser, settings.reference_data, &arrangement.targets, &arrangement.keys);
    let count = emit_all(&writer, &arrangement.order, emit, &mut |fault| findings.add(fault))?;
    discard(explanation.resolver.recogniser.into_leavings(), data.len());
    Ok(count)
}

fn extract_one(
    settings: Settings<'_>,
    data: &Dataset,
    template: &'static Definition,
    findings: &mut XmlFindings<'_>,
    emit: Emit<'_>,
) -> io::Result<usize> {
    let mut resolver = resolver(settings, data, Purpose::Find);
    let mut records = Vec::new();
    let shared = is_used(&resolver.templates, template);
    resolver.recogniser.for_each(template, shared, &mut |found, instance| records.push(found.keep(instance)));
    let targets = standalone_targets(&mut resolver, &records);
    let keys = foldhash::HashMap::default();
    let writer = Writer::new(&resolver.recogniser, settings.reference_data, &targets, &keys);
    emit_all(&writer, &records, emit, &mut |fault| {
        findings.add(Fault { message: format!("{}; leave out --template", fault.message), ..fault });
    })
}

/// One thread puts the records together while another emits them. Returns how many it has.
fn emit_all(
    writer: &Writer<'_>,
    records: &[InstanceId],
    emit: Emit<'_>,
    refuse: &mut (dyn FnMut(Fault) + Send),
) -> io::Result<usize> {
    let mut outcome = Ok(0);
    pipeline(
        |send| {
            let mut written =
                records.iter().filter_map(|&record| writer.record(record).map_err(|fault| refuse(*fault)).ok());
            _ = written.try_for_each(send);
        },
        |record| {
            outcome = std::mem::replace(&mut outcome, Ok(0)).and_then(|count| emit(record).map(|()| count + 1));
            if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        },
    );
    outcome
}
