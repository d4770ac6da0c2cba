//! What every command has at hand, and what it makes of the arguments that commands share.

use std::path::Path;

use plcs_psm::ReferenceData;

use crate::api::Registry;
use crate::api::jobs::{Finding, Processor, Report, SHOWN, Severity};
use crate::cli::arguments::{ExchangeFlag, RuleFlags, TermFlags};
use crate::cli::console::Console;
use crate::cli::failure::Failure;
use crate::cli::files;
use crate::formats::records::table::header::template_named;
use crate::formats::records::table::load_term_table;
use crate::runtime::definition::Definition;

#[derive(Clone, Copy)]
pub(super) struct Invocation<'a> {
    pub registry: &'a Registry,
    pub console: Console,
}

impl Invocation<'_> {
    pub fn template(self, name: &str) -> Result<&'static Definition, Failure> {
        template_named(self.registry, name).ok_or_else(|| Failure::Trouble(self.registry.unknown(name)))
    }

    pub fn processor(self, terms: &TermFlags, strict: bool) -> Result<Processor, Failure> {
        let reference_data = self.reference_data(terms, strict)?;
        let mut processor =
            Processor::new(self.registry.clone()).map_err(|cause| Failure::Trouble(cause.to_string()))?;
        *processor.reference_data_mut() = reference_data;
        Ok(processor.strict(strict).max_findings(SHOWN))
    }

    /// For a job that an exchange can govern.
    pub fn processor_under(self, flag: &ExchangeFlag, rules: &RuleFlags) -> Result<Processor, Failure> {
        let processor = self.processor(&rules.terms, rules.strict)?;
        let Some(name) = &flag.exchange else { return Ok(processor) };
        processor
            .exchange(name)
            .map_err(|it| Failure::Trouble(it.violations.into_iter().map(|it| it.message).collect()))
    }

    /// The bundled terms, the templates' own and the user's.
    pub fn reference_data(self, terms: &TermFlags, strict: bool) -> Result<ReferenceData, Failure> {
        let mut data = ReferenceData::new();
        self.registry.declare_reference_data(&mut data).map_err(Failure::Trouble)?;
        let refuse = |is_io: bool, message: String| {
            if is_io {
                return Failure::Trouble(message);
            }
            self.console.error(&message);
            Failure::Faults
        };
        let mut warnings = Vec::new();
        for path in &terms.rdl {
            match data.load_owl(path) {
                Ok(found) => warnings.extend(found),
                Err(cause) if !cause.is_io() && self.load_table(path, &mut data, strict)? => {}
                Err(cause) => return Err(refuse(cause.is_io(), cause.to_string())),
            }
        }
        if let Some(path) = &terms.term_map {
            data.load_term_map(path).map_err(|cause| refuse(cause.is_io(), cause.to_string()))?;
        }
        warnings.extend(data.unresolved());
        for message in &warnings {
            if strict { self.console.error(message) } else { self.console.warning(message) }
        }
        if strict && !warnings.is_empty() { Err(Failure::Faults) } else { Ok(data) }
    }

    /// For a file that is no ontology. Returns whether it is a table of terms, by its header or by its name.
    fn load_table(self, path: &Path, data: &mut ReferenceData, strict: bool) -> Result<bool, Failure> {
        const TABLES: [&str; 6] = ["csv", "tsv", "xlsx", "xlsb", "xls", "ods"];
        // A pipe cannot be read again.
        if files::size(path).is_none() {
            return Ok(false);
        }
        let findings = match load_term_table(&files::name(path), files::read(path)?, data) {
            Ok(findings) => findings,
            Err(fault)
                if path.extension().is_some_and(|it| TABLES.iter().any(|name| it.eq_ignore_ascii_case(name))) =>
            {
                vec![*fault]
            }
            Err(_) => return Ok(false),
        };
        self.show(findings, strict).map(|()| true)
    }

    /// Shows the findings about a file that a job needs, and fails if any is an error.
    pub fn show(self, findings: Vec<Finding>, strict: bool) -> Result<(), Failure> {
        let mut report = Report::default();
        for mut finding in findings {
            finding.severity = if strict { Severity::Error } else { finding.severity };
            let count = if finding.severity == Severity::Error { &mut report.errors } else { &mut report.warnings };
            *count += 1;
            report.findings.extend((*count <= SHOWN).then_some(finding));
        }
        self.console.report(&report, |_| None);
        if report.errors > 0 { Err(Failure::Faults) } else { Ok(()) }
    }
}
