//! What every job is run with.

use plcs_psm::ReferenceData;

use crate::api::registry::Registry;
use crate::runtime::definition::Definition;

/// What every job needs.
#[derive(Clone, Copy)]
pub(crate) struct Settings<'a> {
    pub registry: &'a Registry,
    /// With the registry's own already declared.
    pub reference_data: &'a ReferenceData,
    /// What a file that is checked or built must be as a whole.
    pub exchange: Option<&'static Definition>,
    /// Makes every warning an error.
    pub strict: bool,
    /// How many errors, and how many warnings, the report keeps.
    pub shown: usize,
}
