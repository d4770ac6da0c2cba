//! Gathers findings in whatever order they turn up, and keeps the first by place.

use std::borrow::Cow;

use plcs_psm::raw::{Id, Places};

use super::report::{Detail, Finding, Location, Report, Severity};
use super::settings::Settings;
use crate::runtime::instances::Origin;
use crate::runtime::messages::{listed, with_article};
use crate::runtime::recognise::{Remark, RemarkKind};
use crate::runtime::rules::{Breach, Fault};

/// `P` orders them. `F` is a finding whose location has not been worked out, as that is done only for those shown.
pub(super) struct Findings<P, F> {
    strict: bool,
    shown: usize,
    /// The errors and the warnings, each with how many there have been.
    kinds: [(Vec<(P, F)>, usize); 2],
    /// Whether it would have errors even if it were not strict.
    pub has_faults: bool,
}

impl<P: Ord + Copy, F> Findings<P, F> {
    pub fn new(settings: Settings<'_>) -> Self {
        let kinds = [(Vec::new(), 0), (Vec::new(), 0)];
        Self { strict: settings.strict, shown: settings.shown, kinds, has_faults: false }
    }

    pub fn add(&mut self, warning: bool, place: P, finding: F) {
        let (kept, count) = &mut self.kinds[usize::from(warning && !self.strict)];
        *count += 1;
        self.has_faults |= !warning;
        kept.push((place, finding));
        if kept.len() / 8 > self.shown {
            kept.sort_by_key(|&(place, _)| place);
            kept.truncate(self.shown);
        }
    }

    pub fn has_errors(&self) -> bool {
        self.kinds[0].1 > 0
    }

    pub fn report(self, mut finish: impl FnMut(P, F) -> Finding) -> Report {
        let (errors, warnings) = (self.kinds[0].1, self.kinds[1].1);
        let mut all = Vec::new();
        for ((mut kept, _), severity) in self.kinds.into_iter().zip([Severity::Error, Severity::Warning]) {
            kept.sort_by_key(|&(place, _)| place);
            all.extend(kept.into_iter().take(self.shown).map(|(place, finding)| (place, severity, finding)));
        }
        all.sort_by_key(|&(place, ..)| place);
        let findings = all.into_iter().map(|(place, severity, it)| Finding { severity, ..finish(place, it) }).collect();
        Report { findings, errors, warnings }
    }
}

/// The findings about one XML file.
pub(super) struct XmlFindings<'a> {
    file: &'a str,
    places: &'a Places,
    findings: Findings<(u64, u64), XmlFinding>,
}

struct XmlFinding {
    rule: Cow<'static, str>,
    message: String,
    uid: Option<String>,
    detail: Option<Box<Detail>>,
}

impl<'a> XmlFindings<'a> {
    pub fn new(settings: Settings<'_>, file: &'a str, places: &'a Places, faults: Vec<plcs_psm::Fault>) -> Self {
        let mut findings = Findings::new(settings);
        for it in faults {
            findings.add(
                it.warning,
                (it.line, it.column),
                XmlFinding { rule: it.rule.into(), message: it.message, uid: it.uid, detail: None },
            );
        }
        Self { file, places, findings }
    }

    /// A finding of the run time, whose origins are objects.
    pub fn add(&mut self, fault: Fault) {
        let Some(id) = fault.origin.object() else {
            return self.add_unplaced(fault.warning, fault.rule, fault.message);
        };
        let other = fault.other.and_then(Origin::object).filter(|&it| it != id);
        self.add_at(fault.warning, fault.rule, fault.message, id, other.as_slice());
    }

    pub fn add_breach(&mut self, Breach { warning, rule, message, objects }: Breach) {
        match objects.split_first() {
            Some((&id, others)) => self.add_at(warning, rule.into(), message, id, others),
            None => self.add_unplaced(warning, rule.into(), message),
        }
    }

    fn add_at(&mut self, warning: bool, rule: Cow<'static, str>, message: String, id: Id, others: &[Id]) {
        let others = others.iter().map(|&it| match (self.places.position(it).0, self.places.uid(it)) {
            (line, Some(uid)) => format!("{uid}, on line {line}"),
            (line, None) => format!("line {line}"),
        });
        let (message, uid) = (seeing(message, others), self.places.uid(id).map(Into::into));
        self.findings.add(warning, self.places.position(id), XmlFinding { rule, message, uid, detail: None });
    }

    /// Warns of what the account has found, with equal causes at many places together.
    pub fn add_remarks(&mut self, remarks: Vec<Remark>) {
        self.add_remarks_under(false, remarks);
    }

    /// The same, but under an exchange most are errors.
    pub fn add_remarks_under(&mut self, has_exchange: bool, remarks: Vec<Remark>) {
        for Remark { kind, at, template, property, cause, remedy, candidates, costs, repeats, .. } in
            Remark::grouped(remarks)
        {
            let places = |objects: Vec<Id>| {
                objects
                    .into_iter()
                    .map(|id| (self.places.position(id).0, self.places.uid(id).map(Into::into)))
                    .collect()
            };
            let (candidates, repeats, costs) = (places(candidates), places(repeats), costs.0.into_iter().collect());
            let detail = Detail { template: template.name, property, cause, remedy, candidates, repeats, costs };
            let (message, uid) = (worded(kind, &detail), self.places.uid(at).map(Into::into));
            self.findings.add(
                !(has_exchange && kind.breaks_exchange()),
                self.places.position(at),
                XmlFinding { rule: kind.rule().into(), message, uid, detail: Some(Box::new(detail)) },
            );
        }
    }

    fn add_unplaced(&mut self, warning: bool, rule: Cow<'static, str>, message: String) {
        self.findings.add(warning, (0, 0), XmlFinding { rule, message, uid: None, detail: None });
    }

    pub fn has_errors(&self) -> bool {
        self.findings.has_errors()
    }

    pub fn report(self) -> Report {
        self.findings.report(|(line, column), XmlFinding { rule, message, uid, detail }| {
            let location = Location { file: self.file.into(), line, column, ..Location::default() };
            Finding { severity: Severity::Error, rule, message, location, path: String::new(), uid, detail }
        })
    }
}

/// A message, with the other places that have a part in it.
pub(super) fn seeing(message: String, others: impl Iterator<Item = String>) -> String {
    let others: Vec<String> = others.collect();
    if others.is_empty() { message } else { format!("{message} (see {})", others.join("; ")) }
}

fn worded(kind: RemarkKind, Detail { template, cause, remedy, candidates, repeats, costs, .. }: &Detail) -> String {
    let lines = |places: &[(u64, Option<String>)], shown: usize| {
        let more = (places.len() > shown).then(|| format!("{} more", places.len() - shown));
        listed(places.iter().take(shown).map(|(line, _)| line.to_string()).chain(more))
    };
    let mut message = if kind == RemarkKind::NearMiss {
        format!("nearly {}: {cause}", with_article(template))
    } else {
        cause.clone()
    };
    if candidates.len() > 1 {
        message += &format!(" (see lines {})", lines(candidates, 20));
    }
    if !costs.is_empty() {
        message +=
            &format!(", so {} cannot use it", listed(costs.iter().map(|(name, count)| format!("{count} {name}"))));
    }
    if !repeats.is_empty() {
        message += &format!("; likewise on lines {}", lines(repeats, 3));
    }
    format!("{message}; {remedy}")
}
