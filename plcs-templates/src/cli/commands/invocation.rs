//! What every command has at hand, and what it makes of the arguments that commands share.

use plcs_psm::ReferenceData;

use crate::api::Registry;
use crate::api::jobs::SHOWN;
use crate::api::jobs::Settings;
use crate::cli::arguments::{RuleFlags, TermFlags};
use crate::cli::console::Console;
use crate::cli::failure::Failure;
use crate::formats::records::table::header::template_named;
use crate::runtime::definition::Definition;

#[derive(Clone, Copy)]
pub(super) struct Invocation<'a> {
    pub registry: &'a Registry,
    pub console: Console,
}

impl<'a> Invocation<'a> {
    pub fn template(self, name: &str) -> Result<&'static Definition, Failure> {
        template_named(self.registry, name).ok_or_else(|| Failure::Trouble(self.registry.unknown(name)))
    }

    pub fn settings(self, rules: &RuleFlags, reference_data: &'a ReferenceData) -> Settings<'a> {
        Settings { registry: self.registry, reference_data, strict: rules.strict, shown: SHOWN }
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
            warnings.extend(data.load_owl(path).map_err(|cause| refuse(cause.is_io(), cause.to_string()))?);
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
}
