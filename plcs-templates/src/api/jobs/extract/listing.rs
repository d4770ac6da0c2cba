//! All the records of a file in memory, with their places: what `merge` and `diff` work from.

use foldhash::HashSet;
use plcs_psm::Header;
use plcs_psm::raw::{Id, Reading};

use super::write::Writer;
use crate::api::jobs::check::repeated_keys;
use crate::api::jobs::findings::XmlFindings;
use crate::api::jobs::report::{Finding, Report};
use crate::api::jobs::settings::Settings;
use crate::api::jobs::source::Source;
use crate::api::records::Raw;
use crate::runtime::definition::Shape;
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::recognise::{Purpose, Rebuilt, Recogniser, rebuild};
use crate::runtime::rules::Fault;

#[derive(Default)]
pub(crate) struct Listing {
    pub header: Header,
    /// None if the report has errors.
    pub records: Vec<Listed>,
    /// The label of every object with its values, if that was asked for.
    pub labels: HashSet<u64>,
    pub report: Report,
}

pub(crate) struct Listed {
    pub raw: Raw<'static>,
    pub shape: Shape,
    /// The identifiers by which a person would know it, or else what it is about.
    pub names: Vec<String>,
    /// If it has identifiers, a number that they give in any file.
    pub identity: Option<u64>,
    /// The labels of the objects that it makes, if it has identifiers and the listing has labels.
    pub labels: Vec<u64>,
    /// Its line and column, and those of each property's first value.
    pub place: (u64, u64),
    pub places: Vec<(&'static str, (u64, u64))>,
}

impl Listing {
    pub fn of(settings: Settings<'_>, source: &Source) -> Self {
        Self::read(settings, source, false)
    }

    pub fn with_labels(settings: Settings<'_>, source: &Source) -> Self {
        Self::read(settings, source, true)
    }

    fn read(settings: Settings<'_>, source: &Source, has_labels: bool) -> Self {
        let Reading { data, places, faults, .. } =
            match plcs_psm::raw::read(&source.bytes[..], settings.reference_data.clone()) {
                Ok(reading) => reading,
                Err(cause) => {
                    let report = Report::of([Finding::of_file("unreadable", &source.name, cause.to_string())]);
                    return Self { report, ..Self::default() };
                }
            };
        let (mut findings, mut records) = (XmlFindings::new(settings, &source.name, &places, faults), Vec::new());
        let mut labels = HashSet::default();
        if !findings.has_errors() {
            let mut census = Recogniser::new(data.graph(), data.reference_data().clone(), Purpose::Find);
            census.keeps_notes = has_labels;
            repeated_keys(&census).into_iter().for_each(|fault| findings.add(Fault { warning: true, ..fault }));
            let Rebuilt { found, layout, .. } = rebuild(&census, settings.registry.templates());
            let writer = Writer::new(&found, settings.reference_data, &layout);
            for &record in &layout.records {
                match writer.record(record) {
                    Ok(raw) => {
                        let listed = Listed::new(&found, record, raw.into_owned(), |id| places.position(id));
                        let is_labelled = has_labels && listed.identity.is_some();
                        records.push(Listed {
                            labels: if is_labelled { labels_of(&found, record) } else { Vec::new() },
                            ..listed
                        });
                    }
                    Err(fault) => findings.add(*fault),
                }
            }
            labels.extend(data.graph().ids().filter(|_| has_labels).map(|id| found.label_with_values(id)));
        }
        if findings.has_errors() {
            records.clear();
        }
        Self { header: data.header().clone(), records, labels, report: findings.report() }
    }
}

impl Listed {
    fn new(found: &Recogniser<'_>, record: InstanceId, raw: Raw<'static>, place: impl Fn(Id) -> (u64, u64)) -> Self {
        let (stored, world) = (&found.store[record], found.world());
        let is_own = |&(port, _): &(u16, _)| stored.template().is_none_or(|it| it.plan().is_own_port(port));
        let objects =
            (0..).zip(found.store.ports(record)).filter(is_own).filter_map(|(_, id)| *id).chain([found.anchor(record)]);
        let identity =
            stored.is_identified.then(|| objects.fold(0, |all: u64, id| all.rotate_left(7) ^ found.label(id).hash));
        let values = found.store.entries(record).iter().filter_map(|it| it.value.instance()).map(|it| world.names(it));
        let names = std::iter::once(world.names(record)).chain(values).find(|it| !it.is_empty()).unwrap_or_default();
        let places = found
            .store
            .runs(record)
            .filter_map(|run| Some((stored.shape.field_at(run[0].field)?.name, place(run[0].origin.object()?))));
        Self {
            raw,
            shape: stored.shape,
            names: names.into_iter().map(|it| found.graph.text(it).into()).collect(),
            identity,
            labels: Vec::new(),
            place: place(found.anchor(record)),
            places: places.collect(),
        }
    }
}

fn labels_of(found: &Recogniser<'_>, record: InstanceId) -> Vec<u64> {
    let mut parts = Vec::new();
    found.with_inline(record, &mut |it| {
        parts.extend(found.notes(it).iter().filter(|it| it.is_part()).map(|it| it.id));
        // A block that a property owns is said whole.
        for entry in found.store.entries(it).iter().filter(|it| it.is_owned) {
            if let Value::Object(id) = entry.value {
                parts.extend(found.graph.tree(id));
            }
        }
    });
    parts.into_iter().map(|it| found.label_with_values(it)).collect()
}
