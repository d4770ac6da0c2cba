//! The Platform Specific Model (PSM) of PLCS: its blocks, datasets of them, their XML and the reference data.
//!
//! This crate knows no template. Most users depend on `plcs-templates`, which re-exports what they need of it.
//!
//! ```
//! # #[cfg(feature = "dataset")] {
//! use plcs_psm::{Dataset, blocks::Address};
//!
//! let xml = r#"
//!     <p:PlcsDataContainer
//!         xmlns:p="http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm">
//!       <Address><Town>Leeds</Town></Address>
//!     </p:PlcsDataContainer>"#;
//! let mut data = Dataset::read_xml(xml.as_bytes())?;
//! for address in data.objects::<Address>() {
//!     assert_eq!(address.town(&data)?, Some("Leeds"));
//! }
//! data.header_mut().name = Some("Depots".into());
//! data.write_xml(std::io::stdout())?;
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod blocks;
#[cfg(feature = "dataset")]
mod dataset;
mod declarations;
#[cfg(feature = "dataset")]
mod encoding;
#[cfg_attr(not(feature = "dataset"), allow(dead_code))]
mod lexical;
#[cfg(feature = "dataset")]
mod limits;
#[doc(hidden)]
pub mod model;
mod reference_data;
#[cfg(feature = "dataset")]
mod shown;
#[doc(hidden)]
pub mod suggest;
mod switches;
#[cfg(feature = "dataset")]
mod threads;
#[cfg(feature = "dataset")]
mod xml;

#[cfg(feature = "dataset")]
pub use dataset::{AccessError, Dataset, Handle, Header, LocalizedString, NameAndAddress, Object};
pub use reference_data::ReferenceData;
#[cfg(feature = "dataset")]
pub use reference_data::ReferenceDataError;
#[cfg(feature = "dataset")]
pub use xml::read::{Fault, ReadError};

/// What `plcs-templates` builds on. Not public API: any release may change it.
#[doc(hidden)]
pub mod raw {
    #[cfg(feature = "dataset")]
    pub use crate::dataset::graph::{Cut, Graph, Id, MemberValue, Packed, Pointer};
    #[cfg(feature = "dataset")]
    pub use crate::dataset::strings::Symbol;
    pub use crate::lexical::{forbidden_char, in_utc, is_date_time, is_standard_date};
    #[cfg(feature = "dataset")]
    pub use crate::limits::excess;
    pub use crate::reference_data::{Term, TermKind};
    pub use crate::switches::{shortcuts_allowed, threads_allowed, without_shortcuts, without_threads};
    #[cfg(feature = "dataset")]
    pub use crate::threads::threads_started;
    #[cfg(feature = "dataset")]
    pub use crate::xml::read::{Fault, Places, Reading, read};
}
