//! What is read and written besides PLCS XML: records, descriptions of templates, and PLCSlib pages.
//!
//! All of it works on bytes and text. It opens no file, and knows no terminal.

#[cfg(feature = "cli")]
pub mod describe;
#[cfg(feature = "cli")]
pub(crate) mod import;
#[cfg(feature = "tables")]
mod prose;
pub(crate) mod records;
#[cfg(feature = "tables")]
mod terms;
#[cfg(feature = "cli")]
pub(crate) mod view;
