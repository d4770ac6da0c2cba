//! The faults of a file, as against those of a record in it.

use crate::api::jobs::{Finding, Location, Severity};

pub(super) fn whole(file: &str) -> Location {
    Location { file: file.into(), ..Location::default() }
}

pub(super) fn error(rule: &'static str, location: Location, message: String) -> Finding {
    Finding {
        severity: Severity::Error,
        rule: rule.into(),
        message,
        location,
        path: String::new(),
        uid: None,
        detail: None,
    }
}

pub(super) fn warning(rule: &'static str, location: Location, message: String) -> Finding {
    Finding { severity: Severity::Warning, ..error(rule, location, message) }
}
