//! Records to a dataset. One thread reads and types the records while another adds them.

use std::borrow::Cow;
use std::ops::ControlFlow;

use plcs_psm::raw::Id;
use plcs_psm::{Dataset, Header};

use super::echoes::Echoes;
use super::exchange::breaches;
use super::keys::{Numbered, RecordKeys};
use super::surprises::{shared_subjects, unexpected_targets};
use crate::api::jobs::doubtful;
use crate::api::jobs::findings::{Findings, seeing};
use crate::api::jobs::report::{Finding, Report, Severity};
use crate::api::jobs::settings::Settings;
use crate::api::jobs::source::{Event, RecordSource};
use crate::api::records::{Flaw, Reader, is_header};
use crate::runtime::definition::Definition;
use crate::runtime::identity::Aliases;
use crate::runtime::instances::Record;
use crate::runtime::instantiate::{Instantiator, Pairing, Provenance, Submission};
use crate::runtime::messages::quoted;
use crate::runtime::recognise::{Remark, ambiguities};
use crate::runtime::rules::{Breach, Fault};
use crate::runtime::threads::{beside, pipeline};

/// What `build` or `merge` has made.
#[derive(Debug)]
#[non_exhaustive]
pub struct Built {
    /// The dataset, with the header that the inputs give.
    pub data: Dataset,
    /// How many records the inputs have.
    pub records: usize,
    /// The warnings.
    pub report: Report,
}

enum Incoming {
    Record {
        source: usize,
        position: u64,
        key: Option<Box<str>>,
        object_keys: Vec<Box<str>>,
        instance: Option<Record>,
        flaws: Vec<Flaw>,
    },
    Header {
        source: usize,
        position: u64,
        header: Box<Header>,
        flaws: Vec<Flaw>,
    },
    Finding(Box<Finding>),
}

enum Noted {
    Located(Box<Finding>),
    /// About the result as a whole.
    Unplaced {
        rule: &'static str,
        message: String,
    },
    /// About several whole records, besides its own.
    InRecords {
        rule: &'static str,
        message: String,
        others: Vec<u32>,
    },
    InRecord {
        rule: Cow<'static, str>,
        message: String,
        path: String,
        other: Option<(u32, String)>,
    },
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
    /// Whether the inputs are merged, if there are several.
    is_merge: Option<bool>,
    /// `None` while this pass is the survey of a merge.
    pairing: Option<&'a Pairing>,
    /// The first header, and the number of its record.
    header: Option<(Header, u32)>,
    records: usize,
    /// For each record as it is added: the first object that it could make, and its number.
    first_objects: Vec<(u32, u32)>,
}

/// The dataset is fit for use only if the report has no errors. Findings about it as a whole call it `name`.
pub(crate) fn build(settings: Settings<'_>, name: &str, sources: &[&dyn RecordSource], is_merge: bool) -> Built {
    let (mut aliases, mut pairing, mut drops_echoes) = (Aliases::default(), None, false);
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
            is_merge: (sources.len() > 1).then_some(is_merge),
            pairing: pairing.as_ref(),
            header: None,
            records: 0,
            first_objects: Vec::new(),
        };
        pass.run(settings, sources, drops_echoes);
        let surveyed = Some(pass.instantiator.pairing()).filter(|it| pairing.is_none() && !it.is_empty());
        let Pass { places, findings, header, records, keys, .. } = pass;
        if aliases.next_pass() {
            continue;
        } else if surveyed.is_some() {
            // What the survey took for one may have made aliases of its own.
            (aliases, pairing) = (Aliases::default(), surveyed);
        } else if !drops_echoes && keys.any_given_twice && findings.has_errors() {
            // To know an echo takes a copy of each record with a key, and one that does no harm needs no knowing.
            (aliases, pairing, drops_echoes) = (Aliases::default(), None, true);
        } else {
            let report = findings.report(|(record, _), noted| locate(noted, record, name, &places, sources));
            *data.header_mut() = header.map(|(it, _)| it).unwrap_or_default();
            return Built { data, records, report };
        }
    }
}

fn locate(noted: Noted, record: u32, name: &str, places: &[(usize, u64)], sources: &[&dyn RecordSource]) -> Finding {
    let locate = |record: u32, path: &str| {
        let (source, position) = places[record as usize];
        sources[source].locate(position, path)
    };
    match noted {
        Noted::Located(finding) => *finding,
        Noted::Unplaced { rule, message } => Finding::of_file(rule, name, message),
        Noted::InRecords { rule, message, others } => {
            let message = seeing(message, others.into_iter().map(|it| locate(it, "").to_string()));
            Finding { location: locate(record, ""), ..Finding::of_file(rule, name, message) }
        }
        Noted::InRecord { rule, mut message, path, other } => {
            if let Some((record, path)) = other {
                message = format!("{message} (see {})", locate(record, &path));
            }
            Finding {
                severity: Severity::Error,
                rule,
                message,
                location: locate(record, &path),
                path,
                uid: None,
                detail: None,
            }
        }
    }
}

fn read(
    settings: Settings<'_>,
    sources: &[&dyn RecordSource],
    mut echoes: Option<Echoes>,
    send: &mut dyn FnMut(Incoming) -> ControlFlow<()>,
) {
    for (index, source) in sources.iter().enumerate() {
        let repair = |text: &str| source.repair_date(text).map(|it| (it.text, it.warnings));
        let mut reader = Reader::new(settings.registry, Some(&repair));
        source.read(&mut |event| {
            _ = send(match event {
                Event::Finding(finding) => Incoming::Finding(Box::new(finding)),
                Event::Record(position, raw) if is_header(&raw) => {
                    let header = Box::new(reader.header(&raw));
                    Incoming::Header { source: index, position, header, flaws: std::mem::take(&mut reader.flaws) }
                }
                Event::Record(position, raw) => {
                    let (mut key, mut instance) = reader.record(&raw, None);
                    let gives_key = key.is_some() || !reader.object_keys.is_empty();
                    if gives_key && echoes.as_mut().is_some_and(|it| it.is_echo(&raw)) {
                        (key, instance) = (None, None);
                        reader.object_keys.clear();
                    }
                    Incoming::Record {
                        source: index,
                        position,
                        key,
                        object_keys: std::mem::take(&mut reader.object_keys),
                        instance,
                        flaws: std::mem::take(&mut reader.flaws),
                    }
                }
            });
        });
    }
}

impl Pass<'_> {
    fn run(&mut self, settings: Settings<'_>, sources: &[&dyn RecordSource], drops_echoes: bool) {
        pipeline(
            |send| read(settings, sources, drops_echoes.then(Echoes::default), send),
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
        // What is missing for want of a refused record would only give false findings.
        let (world, is_sound) = (self.instantiator.world(), settings.exchange.is_none() && !self.findings.has_errors());
        let ambiguous =
            || if is_sound { ambiguities(world.graph, world.terms, settings.registry.templates()) } else { Vec::new() };
        let (remarks, doubts) = beside(world.graph.len(), ambiguous, &|| doubtful::in_records(world));
        self.note(doubts);
        self.note_surprises();
        self.note_clashing_keys();
        match settings.exchange {
            Some(exchange) if !self.findings.has_faults => self.note_breaches(settings, exchange),
            None if !self.findings.has_errors() => self.note_ambiguities(remarks),
            _ => {}
        }
        self.instantiator.hand_over();
    }

    fn take(&mut self, item: &mut Incoming) {
        let number = self.places.len() as u32;
        match item {
            Incoming::Finding(it) => {
                self.findings.add(it.severity == Severity::Warning, (number, false), Noted::Located(it.clone()))
            }
            Incoming::Header { source, position, header, flaws } => {
                self.places.push((*source, *position));
                self.note_flaws(number, flaws);
                let (first, record) = self.header.get_or_insert_with(|| ((**header).clone(), number));
                if *first != **header {
                    let (message, other) = (
                        "a file has one header, so this one is dropped for the first".into(),
                        Some((*record, String::new())),
                    );
                    self.findings.add(
                        true,
                        (number, true),
                        Noted::InRecord { rule: "header".into(), message, path: String::new(), other },
                    );
                }
            }
            Incoming::Record { source, position, key, object_keys, instance, flaws } => {
                self.places.push((*source, *position));
                self.records += 1;
                let sound = flaws.iter().all(|flaw| flaw.warning);
                self.note_flaws(number, flaws);
                let object_keys = std::mem::take(object_keys);
                let record = Numbered { number, key: key.take(), instance: instance.take(), object_keys, sound };
                record.key.iter().chain(&record.object_keys).for_each(|key| self.keys.declare(key, number));
                if let Some(record) = self.keys.unless_waiting(record) {
                    self.add(&record);
                    // The thread that made it frees it.
                    *instance = record.instance;
                    while let Some(record) = self.keys.next_ready() {
                        self.add(&record);
                    }
                }
            }
        }
    }

    fn note_flaws(&mut self, number: u32, flaws: &mut Vec<Flaw>) {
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
    }

    fn note_surprises(&mut self) {
        self.note(shared_subjects(self.instantiator.world()));
        for (id, message) in unexpected_targets(self.instantiator.world()) {
            let noted = Noted::InRecords { rule: "unexpected-block", message, others: Vec::new() };
            self.findings.add(true, (self.maker(id).unwrap_or_default(), true), noted);
        }
    }

    fn note_clashing_keys(&mut self) {
        for (key, record, earlier) in self.keys.clashes(|a, b| self.instantiator.are_one(a, b)) {
            let message = format!("the key {} is already that of something else", quoted(key));
            let noted = Noted::InRecord {
                rule: "repeated-key".into(),
                message,
                path: "key".into(),
                other: Some((earlier, "key".into())),
            };
            self.findings.add(false, (record, true), noted);
        }
    }

    /// Warns of what could not be read back, at the last record that has a part in it.
    fn note_ambiguities(&mut self, remarks: Vec<Remark>) {
        for remark in Remark::grouped(remarks) {
            let records = || remark.candidates.iter().filter_map(|&it| self.maker(it));
            let (first, last) = (records().min().unwrap_or_default(), records().max().unwrap_or_default());
            let elsewhere = if remark.repeats.is_empty() {
                String::new()
            } else {
                format!(", here and at {} more places", remark.repeats.len())
            };
            let message = format!("the file will be ambiguous to its reader{elsewhere}: {}", remark.cause);
            let other = (first != last).then(|| (first, String::new()));
            self.findings.add(
                true,
                (last, true),
                Noted::InRecord { rule: remark.kind.rule().into(), message, path: String::new(), other },
            );
        }
    }

    fn note_breaches(&mut self, settings: Settings<'_>, exchange: &'static Definition) {
        let found = breaches(self.instantiator.world(), settings.registry.templates(), exchange);
        for Breach { warning, rule, message, objects } in found {
            let mut records: Vec<u32> = objects.into_iter().filter_map(|it| self.maker(it)).collect();
            records.dedup();
            let Some((&record, others)) = records.split_first() else {
                self.findings.add(warning, (0, false), Noted::Unplaced { rule, message });
                continue;
            };
            self.findings.add(warning, (record, true), Noted::InRecords { rule, message, others: others.to_vec() });
        }
    }

    /// The record that made an object.
    fn maker(&self, id: Id) -> Option<u32> {
        let at = self.first_objects.partition_point(|&(first, _)| first <= id.0).saturating_sub(1);
        self.first_objects.get(at).map(|&(_, record)| record)
    }

    fn add(&mut self, record: &Numbered) {
        self.first_objects.push((self.instantiator.world().graph.len() as u32, record.number));
        let key = record.key.as_ref().filter(|_| self.is_merge == Some(true)).and_then(|it| self.keys.first_with(it));
        let pairing = self.pairing.map_or(key.map(|_| 0), |it| it.get(&record.number).copied());
        let added = record.instance.as_ref().and_then(|instance| {
            let submission = Submission {
                number: record.number,
                keys: &|key| self.keys.get(key, record.number),
                is_counted: true,
                is_sound: record.sound && self.keys.are_usable(instance),
                is_needed: record.key.is_some() || !record.object_keys.is_empty() || self.needs_all,
                provenance: self.is_merge.map(|is_merged| Provenance {
                    number: self.places[record.number as usize].0,
                    is_merged,
                    key,
                    pairing,
                }),
            };
            self.instantiator.add_record(instance, &submission)
        });
        match (&added, &record.object_keys[..]) {
            (_, []) => {}
            (Some(_), _) => self
                .instantiator
                .keyed_objects()
                .into_iter()
                .for_each(|(key, it)| self.keys.settle(&key, record.number, Some(it))),
            (None, keys) => keys.iter().for_each(|key| self.keys.settle(key, record.number, None)),
        }
        if let Some(key) = &record.key {
            self.keys.settle(key, record.number, added);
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
