//! What is read and written besides PLCS XML: records, descriptions of templates, and PLCSlib pages.
//!
//! All of it works on bytes and text. It opens no file, and knows no terminal.

pub mod describe;
pub(crate) mod import;
mod prose;
pub(crate) mod records;
mod terms;
