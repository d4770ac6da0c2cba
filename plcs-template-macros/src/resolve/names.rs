//! The pages' names as Rust names.

use proc_macro2::{Ident, Span};

use crate::errors::Error;
use crate::model::{Name, Template};

const KEYWORDS: [&str; 48] = [
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn", "else", "enum",
    "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let", "loop", "macro", "match", "mod", "move",
    "mut", "override", "priv", "pub", "ref", "return", "static", "struct", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// The keywords that `r#` does not free.
const PATH_KEYWORDS: [&str; 4] = ["crate", "self", "Self", "super"];

/// The methods that a value or a builder has anyway.
pub const VALUE_METHODS: [&str; 10] =
    ["add_to", "build", "builder", "clone", "eq", "find_in", "into", "ne", "serialize", "try_into"];

/// The methods that `Added` has, and that would hide a port.
pub const ADDED_METHODS: [&str; 6] = ["clone", "deref", "into", "try_into", "value", "warnings"];

/// `DEXVersion` is `dex_version`, and `part-number` is `part_number`.
pub fn method_ident(name: &Name, taken: &[&str]) -> Ident {
    let letters: Vec<char> = name.text.chars().collect();
    let mut snake = String::new();
    for (at, &letter) in letters.iter().enumerate() {
        let follows_word = at > 0 && letters[at - 1].is_alphanumeric();
        let ends_acronym = letters.get(at + 1).is_some_and(|next| next.is_lowercase());
        if letter.is_uppercase() && follows_word && (!letters[at - 1].is_uppercase() || ends_acronym) {
            snake.push('_');
        }
        snake.extend(if letter == '-' { '_' } else { letter }.to_lowercase());
    }
    if taken.contains(&snake.as_str()) {
        snake.push('_');
    }
    // Placed at the name for editors, but marked as generated, so that no lint blames the author for it.
    ident(&snake, Span::call_site().located_at(name.place.start))
}

/// The name itself, but `Job-card` is `JobCard`.
pub fn type_ident(name: &Name) -> Ident {
    let mut words = name.text.split('-');
    let mut joined = words.next().unwrap_or_default().to_owned();
    for mut letters in words.map(str::chars) {
        joined.extend(letters.next().into_iter().flat_map(char::to_uppercase).chain(letters));
    }
    ident(&joined, name.place.start)
}

fn ident(text: &str, span: Span) -> Ident {
    if PATH_KEYWORDS.contains(&text) {
        Ident::new(&format!("{text}_"), span)
    } else if KEYWORDS.contains(&text) {
        Ident::new_raw(text, span)
    } else {
        Ident::new(text, span)
    }
}

/// The error if two templates of one call would generate a type of the same name.
pub fn clash(earlier: &Template, later: &Template) -> Option<Error> {
    let is_conditional = |template: &Template| template.attributes.others.iter().any(|(name, _)| name.text == "cfg");
    let (first, second) = (earlier.ident.to_string(), later.ident.to_string());
    let (short, long) = if first.len() <= second.len() { (first, second) } else { (second, first) };
    let has_builder = [earlier, later].iter().any(|it| it.ident == short && !it.is_exchange);
    let suffix = long.strip_prefix(&short)?;
    if !(suffix.is_empty() || has_builder && matches!(suffix, "Builder" | "Ports"))
        || (is_conditional(earlier) && is_conditional(later))
    {
        return None;
    }
    let (earlier, path, kind) = (&earlier.path, &later.path, if later.is_exchange { "exchange" } else { "template" });
    Some(path.place().error(if earlier == path {
        format!("the {kind} `{path}` is defined twice")
    } else {
        format!("`{earlier}` and `{path}` both need the Rust type `{long}`; define them in different modules")
    }))
}
