//! The text of a saved page, as a browser would show it.

use html5gum::{DefaultEmitter, Token, Tokenizer};

use super::landmarks::pattern;
use super::page::Hyperlink;
use crate::formats::prose::one_line;

const HIDDEN: [&[u8]; 4] = [b"script", b"style", b"title", b"noscript"];
const PARAGRAPHS: [&str; 9] = ["p", "pre", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote"];
const LINES: [&str; 17] = [
    "br",
    "div",
    "li",
    "ul",
    "ol",
    "dl",
    "dt",
    "dd",
    "tr",
    "table",
    "caption",
    "hr",
    "section",
    "center",
    "figure",
    "figcaption",
    "nav",
];

/// The text, and the links that may name classes.
pub(super) fn to_text(html: &str) -> (String, Vec<Hyperlink>) {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let (mut text, mut links) = (String::new(), Vec::new());
    let (mut is_hidden, mut is_preformatted) = (false, false);
    let mut open_link = None;
    // XHTML may close these at once, which an HTML tokenizer would take to hide the rest of the page.
    let html = pattern(r"(?i)<(?:script|title|style|iframe|textarea)\b[^<>]*/>").replace_all(html, "");
    for Ok(token) in Tokenizer::new_with_emitter(&*html, emitter) {
        let (name, opens) = match token {
            Token::String(piece) if !is_hidden => {
                let piece = String::from_utf8_lossy(&piece);
                text.extend(piece.chars().map(|it| if it.is_whitespace() && !is_preformatted { ' ' } else { it }));
                continue;
            }
            Token::StartTag(tag) => {
                if *tag.name == b"a" {
                    let target = tag.attributes.get(&b"href"[..]).map(|it| String::from_utf8_lossy(it).into_owned());
                    open_link = target.map(|target| (text.len(), target));
                }
                (tag.name, true)
            }
            Token::EndTag(tag) => (tag.name, false),
            _ => continue,
        };
        match &*String::from_utf8_lossy(&name) {
            _ if HIDDEN.contains(&&name[..]) => is_hidden = opens,
            "a" if !opens => links
                .extend(open_link.take().map(|(start, target)| Hyperlink { text: one_line(&text[start..]), target })),
            "td" | "th" => text.push(' '),
            name if PARAGRAPHS.contains(&name) => {
                is_preformatted = name == "pre" && opens;
                text.push_str("\n\n");
            }
            name if LINES.contains(&name) && !text.trim_end_matches(' ').ends_with('\n') => text.push('\n'),
            _ => {}
        }
    }
    (text, links)
}
