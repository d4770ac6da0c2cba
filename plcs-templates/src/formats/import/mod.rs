//! `plcs import`: a PLCSlib page becomes a `template!` call.
//!
//! ```text
//! HTML ─ html ─> text ─ landmarks ─> pieces ─ parse ─> Page ─ declarations, skeleton ─> code
//! ```
//!
//! Only `parse` knows the order of a page, and only the last two know the language and the model.

mod code;
mod declarations;
mod html;
mod landmarks;
mod ocl;
mod page;
mod parse;
mod restriction;
mod skeleton;

use code::Imported;

/// Fails if the text is not one template's page.
pub(crate) fn import(page: &str) -> Result<Imported, String> {
    let page = page.trim_start_matches('\u{feff}').trim_start();
    let (text, links) = if page.starts_with('<') { html::to_text(page) } else { (page.to_owned(), Vec::new()) };
    let page = parse::parse(&landmarks::tidy(&text), links)?;
    Ok(declarations::write(&page))
}
