//! `plcs import`: a PLCSlib page becomes a `template!` call.
//!
//! ```text
//! HTML ─ html ─> text ─ landmarks ─> pieces ─ parse ─> Page ─ declarations ─> code
//! Page ─ wiring ─> needs ─ candidates, proposals ─> sources ─ skeleton, loose_ends ─> code
//! ```
//!
//! Only `parse` knows the order of a page, and nothing before it knows the language or the model.

mod candidates;
mod code;
mod declarations;
mod html;
mod landmarks;
mod likeness;
mod loose_ends;
mod ocl;
mod page;
mod parse;
mod proposals;
mod restriction;
mod skeleton;
mod wiring;

use code::Imported;

/// Fails if the text is not one template's page.
pub(crate) fn import(page: &str) -> Result<Imported, String> {
    let page = page.trim_start_matches('\u{feff}').trim_start();
    let (text, links) = if page.starts_with('<') { html::to_text(page) } else { (page.to_owned(), Vec::new()) };
    let page = parse::parse(&landmarks::tidy(&text), links)?;
    Ok(declarations::write(&page))
}
