//! Records to a dataset. One thread reads and types the records while another adds them.

use std::borrow::Cow;
use std::ops::ControlFlow;

use plcs_psm::Dataset;

use super::keys::{Numbered, RecordKeys};
use crate::api::jobs::findings::Findings;
use crate::api::jobs::report::{Finding, Report, Severity};
use crate::api::jobs::settings::Settings;
use crate::api::jobs::source::{Event, RecordSource};
use crate::api::records::{Flaw, Reader};
use crate::runtime::identity::Aliases;
use crate::runtime::instances::Record;
use crate::runtime::instantiate::{Instantiator, Submission};
use crate::runtime::messages::quoted;
use crate::runtime::rules::Fault;
use crate::runtime::threads::pipeline;

pub(crate) struct Built {
    /// Fit to write only if the report has no errors.
    pub data: Dataset,
    pub records: usize,
    pub report: Report,
}

enum Incoming {
    Record { source: usize, position: u64, key: Option<Box<str>>, instance: Option<Record>, flaws: Vec<Flaw> },
    Finding(Box<Finding>),
}

enum Noted {
    Located(Box<Finding>),
    InRecord { rule: Cow<'static, str>, message: String, path: String, other: Option<(u32, String)> },
}

struct Pass<'a> {
    instantiator: Instantiator<'a>,
    keys: RecordKeys,
    /// Each record's source and its position there.
    places: Vec<(usize, u64)>,
    /// By record, after the faults that the source met before it.
    findings: Findings<(u32, bool), Noted>,
    warned: Vec<&'static str>,
    needs_all: bool,
}

pub(crate) fn build(settings: Settings<'_>, sources: &[&dyn RecordSource]) -> Built {
    let mut aliases = Aliases::default();
    loop {
        let mut data = Dataset::with_reference_data(settings.reference_data.clone());
        let instantiator = Instantiator::new(&mut data, Some(&mut aliases));
        let mut pass = Pass {
            instantiator,
            keys: RecordKeys::default(),
            places: Vec::new(),
            findings: Findings::new(settings),
            warned: Vec::new(),
            needs_all: settings.registry.needs_all_instances(),
        };
        pass.run(settings, sources);
        let Pass { places, findings, .. } = pass;
        if !aliases.next_pass() {
            let report = findings.report(|(record, _), noted| locate(noted, record, &places, sources));
            return Built { data, records: places.len(), report };
        }
    }
}

fn locate(noted: Noted, record: u32, places: &[(usize, u64)], sources: &[&dyn RecordSource]) -> Finding {
    let locate = |record: u32, path: &str| {
        let (source, position) = places[record as usize];
        sources[source].locate(position, path)
    };
    match noted {
        Noted::Located(finding) => *finding,
        Noted::InRecord { rule, mut message, path, other } => {
            if let Some((record, path)) = other {
                message = format!("{message} (see {})", locate(record, &path));
            }
            Finding { severity: Severity::Error, rule, message, location: locate(record, &path), path, uid: None }
        }
    }
}

fn read(settings: Settings<'_>, sources: &[&dyn RecordSource], send: &mut dyn FnMut(Incoming) -> ControlFlow<()>) {
    for (index, source) in sources.iter().enumerate() {
        let repair = |text: &str| source.repair_date(text).map(|it| (it.text, it.warnings));
        let mut reader = Reader::new(settings.registry, Some(&repair));
        source.read(&mut |event| {
            _ = send(match event {
                Event::Finding(finding) => Incoming::Finding(Box::new(finding)),
                Event::Record(position, raw) => {
                    let (key, instance) = reader.record(&raw, None);
                    Incoming::Record {
                        source: index,
                        position,
                        key,
                        instance,
                        flaws: std::mem::take(&mut reader.flaws),
                    }
                }
            });
        });
    }
}

impl Pass<'_> {
    fn run(&mut self, settings: Settings<'_>, sources: &[&dyn RecordSource]) {
        pipeline(
            |send| read(settings, sources, send),
            |item| {
                self.take(item);
                ControlFlow::Continue(())
            },
        );
        for record in self.keys.give_up() {
            self.add(&record);
        }
        self.instantiator.finish();
        self.note_faults();
        self.note(crate::api::jobs::doubtful::in_records(self.instantiator.world()));
    }

    fn take(&mut self, item: &mut Incoming) {
        let number = self.places.len() as u32;
        let (source, position, key, instance, flaws) = match item {
            Incoming::Record { source, position, key, instance, flaws } => (*source, *position, key, instance, flaws),
            Incoming::Finding(it) => {
                return self.findings.add(
                    it.severity == Severity::Warning,
                    (number, false),
                    Noted::Located(it.clone()),
                );
            }
        };
        self.places.push((source, position));
        let sound = flaws.iter().all(|flaw| flaw.warning);
        for Flaw { path, rule, message, warning } in flaws.drain(..) {
            if !(warning && self.warned.contains(&rule)) {
                self.warned.extend(warning.then_some(rule));
                self.findings.add(
                    warning,
                    (number, true),
                    Noted::InRecord { rule: rule.into(), message, path, other: None },
                );
            }
        }
        let mut record = Numbered { number, key: key.take(), instance: instance.take(), sound };
        if let Some(Err(earlier)) = record.key.as_deref().map(|key| self.keys.declare(key, number)) {
            let message =
                format!("the key {} is already another record's", quoted(&record.key.take().unwrap_or_default()));
            let other = Some((earlier, "key".into()));
            self.findings.add(
                false,
                (number, true),
                Noted::InRecord { rule: "repeated-key".into(), message, path: "key".into(), other },
            );
        }
        if let Some(record) = self.keys.unless_waiting(record) {
            self.add(&record);
            *instance = record.instance;
            while let Some(record) = self.keys.next_ready() {
                self.add(&record);
            }
        }
    }

    fn add(&mut self, record: &Numbered) {
        let added = record.instance.as_ref().and_then(|instance| {
            let submission = Submission {
                number: record.number,
                keys: &|key| self.keys.get(key, record.number),
                is_counted: true,
                is_sound: record.sound && self.keys.are_usable(instance),
                is_needed: record.key.is_some() || self.needs_all,
            };
            self.instantiator.add_record(instance, &submission)
        });
        if let Some(key) = &record.key {
            self.keys.settle(key, added);
        }
        self.note_faults();
    }

    fn note_faults(&mut self) {
        let faults = self.instantiator.take_faults();
        self.note(faults);
    }

    fn note(&mut self, faults: Vec<Fault>) {
        for fault in faults {
            let other = fault.other.and_then(|it| Some((it.record()?, self.instantiator.path(it))));
            let noted = Noted::InRecord {
                rule: fault.rule,
                message: fault.message,
                path: self.instantiator.path(fault.origin),
                other,
            };
            self.findings.add(fault.warning, (fault.origin.record().unwrap_or_default(), true), noted);
        }
    }
}
