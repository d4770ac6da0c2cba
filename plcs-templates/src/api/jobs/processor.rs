//! The public face of the jobs.

use std::io;

use plcs_psm::ReferenceData;

use super::check::{Checked, check};
use super::diff::{Diff, diff};
use super::report::Report;
use super::settings::Settings;
use super::source::Source;
use crate::api::error::Error;
use crate::api::registry::Registry;

/// Does what the `plcs` command does, with a set of templates and their reference data.
///
/// `Processor::standard()` has the shipped templates.
#[derive(Clone, Debug)]
pub struct Processor {
    registry: Registry,
    reference_data: ReferenceData,
    /// The full name of one of the registry's.
    exchange: Option<&'static str>,
    strict: bool,
    shown: usize,
}

impl Processor {
    /// For these templates, with the bundled reference data and the templates' own.
    ///
    /// # Errors
    ///
    /// Fails if two templates give one prefix different meanings.
    pub fn new(registry: Registry) -> Result<Self, Error> {
        let mut reference_data = ReferenceData::new();
        registry.declare_reference_data(&mut reference_data).map_err(|message| Error::of("prefix", message))?;
        Ok(Self { registry, reference_data, exchange: None, strict: false, shown: usize::MAX })
    }

    /// Holds what is checked, built or merged to one of the registry's exchanges. Its context may be left out if no
    /// other has that name.
    ///
    /// # Errors
    ///
    /// The rule `unknown-exchange` gives the nearest name.
    pub fn exchange(self, name: &str) -> Result<Self, Error> {
        let exchange = self.registry.exchanges.named(name).map_err(|message| Error::of("unknown-exchange", message))?;
        Ok(Self { exchange: Some(exchange.name), ..self })
    }

    /// Makes every warning an error.
    #[must_use]
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// A report then keeps only so many errors, and so many warnings. It still counts them all.
    #[must_use]
    pub fn max_findings(self, shown: usize) -> Self {
        Self { shown, ..self }
    }

    /// The reference data, to load your own into.
    pub fn reference_data_mut(&mut self) -> &mut ReferenceData {
        &mut self.reference_data
    }

    /// Checks PLCS XML against the model, the reference data and the templates. Findings call the file `name`.
    ///
    /// # Errors
    ///
    /// Fails only if `xml` cannot be read. What is wrong with it is in the report.
    pub fn check(&self, name: &str, mut xml: impl io::Read + Send) -> io::Result<Checked> {
        check(self.settings(), name, &mut xml)
    }

    /// What has been added, removed and changed between two PLCS files. Uids, order and the header do not count.
    ///
    /// # Errors
    ///
    /// Fails if the structure of either has errors.
    pub fn diff(&self, old: &Source, new: &Source) -> Result<Diff, Report> {
        diff(self.settings(), [old, new])
    }

    pub(crate) fn settings(&self) -> Settings<'_> {
        let Self { registry, reference_data, exchange, strict, shown } = self;
        let exchange = exchange.and_then(|name| registry.exchanges.named(name).ok());
        Settings { registry, reference_data, exchange, strict: *strict, shown: *shown }
    }
}
