//! PLCS (ISO 10303-239) templates, checked at compile time.
//!
//! A template is a small pattern of objects in the PLCS model. [`template!`] turns its declarations into a value type
//! with a builder, which adds the objects to a [`Dataset`], and `find_in`, which reads them back.
//!
//! ```
//! use plcs_templates::{Dataset, SerialisedAsset};
//!
//! let mut data = Dataset::new();
//! SerialisedAsset::builder().supplier_code("Z0001").part_number("TF-900-A").serial_number("00417").add_to(&mut data)?;
//! let mut xml = Vec::new();
//! data.write_xml(&mut xml)?;
//!
//! let assets = SerialisedAsset::find_in(&Dataset::read_xml(&xml[..])?);
//! assert_eq!(assets[0].serial_number().id(), "00417");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The shipped templates are in [`oasis`], [`exemplar`] and [`local`]. Their wiring and some of their terms are
//! reconstructed, and this crate claims no official conformance.
//!
//! The module `jobs` does what the `plcs` command does: it checks, builds, merges, extracts and compares files.
//!
//! | Feature | Adds |
//! |---|---|
//! | `catalogue` | The other published templates, such as `oasis::work::WorkOrder` |
//! | `jobs` | Checking and comparing files, and exchanges |
//! | `json` | Building from JSON records, merging and extracting |
//! | `tables` | The same for CSV, TSV and workbooks, and maps |
//! | `jiff` | Setters take jiff's `Timestamp` as a date |
//! | `rdl` | OWL ontologies as reference data |
//! | `cli` | The `plcs` command, and all of the above |

// Parts of these three serve only a feature. A build with `cli` finds what serves none.
#[cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]
mod api;
#[cfg(feature = "cli")]
pub mod cli;
#[cfg(feature = "json")]
#[cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]
mod formats;
#[cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]
#[doc(hidden)]
mod runtime;
mod templates;

#[doc(hidden)]
pub use api::private as __private;
pub use api::{
    Added, BlockBuilder, Error, Input, IntoOptional, IntoValue, IntoValues, Reference, Registry, Template, Violation,
};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use formats::describe;
pub use plcs_psm::{
    AccessError, Dataset, Fault, Handle, Header, LocalizedString, NameAndAddress, Object, ReadError, ReferenceData,
    ReferenceDataError, blocks,
};
#[doc(hidden)]
pub use runtime::definition;
pub use templates::exemplar::{MeasuredProperty, ReportableEvent, SerialisedAsset};
pub use templates::oasis::{Certification, StateAssertion};
pub use templates::{exemplar, local, oasis};

/// What the `plcs` command does, from Rust. Start at [`Processor`](jobs::Processor).
///
/// ```
/// use plcs_templates::jobs::Processor;
///
/// let checked = Processor::standard().check("in.xml", "<PlcsDataContainer".as_bytes())?;
/// assert_eq!(checked.report.findings[0].rule, "malformed-xml");
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// It needs the feature `jobs`. `build`, `merge` and `extract` need `json`, or `tables`.
#[cfg(feature = "jobs")]
pub mod jobs {
    #[cfg(feature = "json")]
    pub use crate::api::jobs::{Built, Extracted};
    pub use crate::api::jobs::{
        Change, ChangeKind, Checked, Detail, Diff, Exchange, Finding, Location, Processor, PropertyChange, Report,
        Severity, Source,
    };
    #[cfg(feature = "json")]
    pub use crate::formats::records::{DateOrder, DecimalMark, DurationUnit, InputFormat, Options, OutputFormat};
}
