//! Phrases that messages share.

use std::fmt::{Display, Write};

/// What to say of a date that is not standard.
pub(crate) fn bad_date(text: &str) -> String {
    let pattern = "0000-00-00T00:00:00Z".bytes();
    let has_form =
        text.len() == 20 && text.bytes().zip(pattern).all(|(it, to)| it == to || to == b'0' && it.is_ascii_digit());
    let why = if has_form { "is not in the calendar" } else { "is not of the form \"2024-03-05T14:30:00Z\"" };
    let advice = if text.as_bytes().get(19) == Some(&b'.') { ", which has whole seconds" } else { "" };
    format!("{} {why}{advice}", quoted(text))
}

/// A user's text in a message: in quotes, with control characters escaped, and cut short if it is long.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(160) {
        Some((end, _)) => format!("{:?}…", &text[..end]),
        None => format!("{text:?}"),
    }
}

/// Such as `a, b and c`.
pub(crate) fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}

/// Such as `an Address`.
pub(crate) fn with_article(name: &str) -> String {
    let is_vowel = name.starts_with(['A', 'E', 'I', 'O', 'a', 'e', 'i', 'o']) || name.starts_with("Unc");
    format!("{} {name}", if is_vowel { "an" } else { "a" })
}

pub(crate) fn suggesting(message: String, meant: Option<impl Display>) -> String {
    match meant {
        Some(meant) => format!("{message}; did you mean `{meant}`?"),
        None => message,
    }
}

/// A path such as `ids.2.role`, from names and item numbers. Empty names and the number 0 are left out.
pub(crate) fn join_path<'a>(steps: impl IntoIterator<Item = (&'a str, usize)>) -> String {
    let mut path = String::new();
    for (name, item) in steps.into_iter().filter(|(name, _)| !name.is_empty()) {
        path += if path.is_empty() { "" } else { "." };
        path += name;
        if item > 0 {
            // Writing to a string cannot fail.
            let _ = write!(path, ".{item}");
        }
    }
    path
}
