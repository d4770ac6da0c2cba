//! A file to records.

use std::io;
use std::ops::ControlFlow;

use plcs_psm::Dataset;
use plcs_psm::raw::Reading;

use super::write::Writer;
use crate::api::jobs::check::repeated_keys;
use crate::api::jobs::findings::XmlFindings;
use crate::api::jobs::report::Report;
use crate::api::jobs::settings::Settings;
use crate::api::records::{Raw, header_record};
use crate::runtime::definition::{Definition, Shape};
use crate::runtime::instances::{InstanceId, Origin};
use crate::runtime::recognise::{
    Account, Layout, Purpose, Rebuilt, Recogniser, Resolver, Shortfall, Standing, Tally, rebuild,
};
use crate::runtime::rules::Fault;
use crate::runtime::threads::{discard, pipeline};

/// What `extract` has written.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Extracted {
    /// How many records.
    pub records: usize,
    /// If it has errors, what was written is to be thrown away.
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

fn extract_all(
    settings: Settings<'_>,
    data: &Dataset,
    findings: &mut XmlFindings<'_>,
    emit: Emit<'_>,
) -> io::Result<usize> {
    let templates = settings.registry.templates();
    let mut accountant = Recogniser::new(data.graph(), data.reference_data().clone(), Purpose::Account);
    // Its indexes are freed before the instances take their memory.
    let repeated = repeated_keys(&accountant);
    let Rebuilt { found, layout, blocks, is_plain } = rebuild(&accountant, templates);
    for fault in repeated {
        findings.add(Fault {
            warning: true,
            message: format!("{}, and `build` will make one of the two", fault.message),
            ..fault
        });
    }
    // Where template records say everything, the account would have nothing to add.
    if !is_plain {
        let account = Account::take(&mut accountant, templates, &mut |_, _| {});
        findings.add_remarks(account.remarks);
        if let Some(first) = account.first_unexplained {
            let message = format!(
                "no template explains these objects, of which this is the first, so they are given as block records: {}",
                account.unexplained.listed()
            );
            findings.add(Fault::warning("unexplained", Origin::Object(first), message));
        }
        let mut demoted =
            blocks.iter().copied().filter(|id| accountant.standings[id.index()] == Standing::Made).peekable();
        if let Some(&first) = demoted.peek() {
            let mut counts = Tally::default();
            demoted.for_each(|id| counts.add(data.graph().block(id).name(), 1));
            let message = format!(
                "`build` would refuse or change the template records of these objects, of which this is the first, so they \
                 are given as block records: {}",
                counts.listed()
            );
            findings.add(Fault::warning("block-record", Origin::Object(first), message));
        }
    }
    if findings.has_errors() {
        return Ok(0);
    }
    header_record(data.header().clone()).as_ref().map(&mut *emit).transpose()?;
    let count =
        emit_all(&Writer::new(&found, settings.reference_data, &layout), &layout.records, emit, &mut |fault| {
            findings.add(fault)
        })?;
    discard((found.into_leavings(), accountant.into_leavings()), data.len());
    Ok(count)
}

fn extract_one(
    settings: Settings<'_>,
    data: &Dataset,
    template: &'static Definition,
    findings: &mut XmlFindings<'_>,
    emit: Emit<'_>,
) -> io::Result<usize> {
    let (templates, mut records) = (settings.registry.templates(), Vec::new());
    let mut found = Recogniser::new(data.graph(), data.reference_data().clone(), Purpose::Account);
    let mut keep = |found: &mut Recogniser<'_>, instance: InstanceId| {
        records.extend((found.store[instance].shape == Shape::Template(template)).then(|| found.keep(instance)));
    };
    let Account { remarks, .. } = Account::take(&mut found, templates, &mut keep);
    if template.plan().inline_only {
        found.for_each(template, false, &mut keep);
    }
    let mut resolver = Resolver::new(found, templates);
    let (layout, anchors) = Layout::standalone(&mut resolver, records);
    let Shortfall { remarks, strays } = Shortfall::of(&resolver.recogniser, templates, template, &anchors, remarks);
    strays.into_iter().for_each(|it| findings.add(it));
    findings.add_remarks(remarks);
    emit_all(
        &Writer::new(&resolver.recogniser, settings.reference_data, &layout),
        &layout.records,
        emit,
        &mut |fault| {
            findings.add(Fault { message: format!("{}; leave out --template", fault.message), ..fault });
        },
    )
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
