//! Texts that are too long for XML, found while their place in the input is still known.

use crate::api::records::Raw;
use crate::runtime::messages::quoted;

/// The path of each, and what to say of it.
pub(super) fn oversize_texts(value: &Raw<'_>) -> Vec<(String, String)> {
    let mut found = Vec::new();
    let mut look_in = |step: &dyn std::fmt::Display, inner| {
        for (path, message) in oversize_texts(inner) {
            found.push((format!("{step}{}{path}", if path.is_empty() { "" } else { "." }), message));
        }
    };
    match value {
        Raw::List(items) => (1..).zip(items).for_each(|(number, item): (usize, _)| look_in(&number, item)),
        Raw::Map(entries) => entries.iter().for_each(|(name, inner)| look_in(name, inner)),
        Raw::Text(text) => {
            found.extend(plcs_psm::raw::excess(text).map(|why| (String::new(), format!("{} {why}", quoted(text)))));
        }
        _ => {}
    }
    found
}
