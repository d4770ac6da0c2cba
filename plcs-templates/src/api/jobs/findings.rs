//! Gathers findings in whatever order they turn up, and keeps the first by place.

use std::borrow::Cow;

use plcs_psm::raw::Places;

use super::report::{Finding, Location, Report, Severity};
use super::settings::Settings;
use crate::runtime::instances::Origin;
use crate::runtime::rules::Fault;

/// `P` orders them. `F` is a finding whose location has not been worked out, as that is done only for those shown.
pub(super) struct Findings<P, F> {
    strict: bool,
    shown: usize,
    /// The errors and the warnings, each with how many there have been.
    kinds: [(Vec<(P, F)>, usize); 2],
}

impl<P: Ord + Copy, F> Findings<P, F> {
    pub fn new(settings: Settings<'_>) -> Self {
        Self { strict: settings.strict, shown: settings.shown, kinds: [(Vec::new(), 0), (Vec::new(), 0)] }
    }

    pub fn add(&mut self, warning: bool, place: P, finding: F) {
        let (kept, count) = &mut self.kinds[usize::from(warning && !self.strict)];
        *count += 1;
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
}

impl<'a> XmlFindings<'a> {
    pub fn new(settings: Settings<'_>, file: &'a str, places: &'a Places, faults: Vec<plcs_psm::Fault>) -> Self {
        let mut findings = Findings::new(settings);
        for it in faults {
            findings.add(
                it.warning,
                (it.line, it.column),
                XmlFinding { rule: it.rule.into(), message: it.message, uid: it.uid },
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
        let message = match other.map(|it| (self.places.position(it).0, self.places.uid(it))) {
            Some((line, Some(uid))) => format!("{} (see {uid}, on line {line})", fault.message),
            Some((line, None)) => format!("{} (see line {line})", fault.message),
            None => fault.message,
        };
        let finding = XmlFinding { rule: fault.rule, message, uid: self.places.uid(id).map(Into::into) };
        self.findings.add(fault.warning, self.places.position(id), finding);
    }

    /// A warning about the file as a whole.
    pub fn warn(&mut self, rule: &'static str, message: String) {
        self.add_unplaced(true, rule.into(), message);
    }

    fn add_unplaced(&mut self, warning: bool, rule: Cow<'static, str>, message: String) {
        self.findings.add(warning, (0, 0), XmlFinding { rule, message, uid: None });
    }

    pub fn has_errors(&self) -> bool {
        self.findings.has_errors()
    }

    pub fn report(self) -> Report {
        self.findings.report(|(line, column), XmlFinding { rule, message, uid }| {
            let location = Location { file: self.file.into(), line, column, ..Location::default() };
            Finding { severity: Severity::Error, rule, message, location, path: String::new(), uid }
        })
    }
}
