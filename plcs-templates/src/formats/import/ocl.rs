//! A page's OCL constraints, mended so that Rust's lexer takes them.

use super::code::Code;
use super::landmarks::pattern;
use super::page::is_name;
use crate::formats::prose::one_line;

/// `text` is all that follows `Constraint:`.
pub(super) fn write(code: &mut Code, depth: usize, label: Option<&str>, text: &str) {
    let Some(MendedConstraint { name, prose, lines }) = read(text) else {
        return code.todo_line(depth, &format!("write this constraint in OCL: {}", one_line(text)));
    };
    code.comment(depth, &prose);
    if let Some(unknown) = unsupported(&lines) {
        return code.todo_line(depth, &format!("reword this constraint without {unknown}: {}", one_line(text)));
    }
    if let Some(label) = label.filter(|label| label.split('.').all(is_name)) {
        code.line(depth, label);
    }
    code.line(depth, &format!("Constraint: {name}"));
    code.line(depth, "Specification: (OCL2.0)");
    lines.iter().enumerate().for_each(|(index, line)| code.line(depth + index.min(1), line));
}

/// The members that a uniqueness constraint names.
pub(super) fn unique_key(text: &str) -> Vec<&str> {
    let key = text.split_once("isUnique(").and_then(|(_, rest)| rest.split_once(')')).map_or("", |(key, _)| key);
    key.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty() && *word != "Sequence").collect()
}

/// The first operation or kind of collection that the language lacks.
fn unsupported(lines: &[String]) -> Option<String> {
    const OPERATIONS: &[&str] = &plcs_template_macros::ocl_operations!();
    let ocl = pattern(r#""(?:\\.|[^"\\])*"|//.*"#).replace_all(&lines.join("\n"), " ").into_owned();
    let operations = pattern(r"(?:->|\.|::)\s*(\w+)\s*\(|(\w+)\s*\{");
    let mut names = operations.captures_iter(&ocl).filter_map(|it| Some(it.get(1).or(it.get(2))?.as_str()));
    names.find(|name| !OPERATIONS.contains(name) && !["Sequence", "Set"].contains(name)).map(|name| format!("`{name}`"))
}

struct MendedConstraint<'a> {
    name: &'a str,
    prose: String,
    lines: Vec<String>,
}

fn read(text: &str) -> Option<MendedConstraint<'_>> {
    let (head, rest) = text.split_once("Specification:")?;
    let (name, before) = head.trim().split_once('\n').unwrap_or((head.trim(), ""));
    let (language, body) = rest.trim_start().strip_prefix('(')?.split_once(')')?;
    let body = body.trim();
    let prose_starts = body.match_indices("\n\n").map(|(at, _)| at).find(|&at| is_sentence(&body[at..]));
    let (ocl, after) = body.split_at(prose_starts.unwrap_or(body.len()));
    let lines: Vec<String> = mend(ocl)?.lines().filter(|line| !line.is_empty()).map(str::to_owned).collect();
    (is_name(name) && language.trim().starts_with("OCL") && !lines.is_empty()).then(|| MendedConstraint {
        name,
        prose: format!("{before}{after}"),
        lines,
    })
}

/// No OCL begins with a capitalised word and two more.
fn is_sentence(text: &str) -> bool {
    let mut words = text.split_whitespace().take(3);
    text.trim_start().starts_with(char::is_uppercase)
        && words.all(|word| word.trim_end_matches(['.', ',']).chars().all(char::is_alphabetic))
}

/// With Rust's quotes and comments. `None` if it would not be a sequence of Rust tokens.
fn mend(ocl: &str) -> Option<String> {
    let (mut mended, mut open) = (String::new(), Vec::new());
    let mut rest = ocl.chars();
    while let Some(character) = rest.next() {
        match character {
            '\'' | '‘' | '’' | '"' | '“' | '”' => {
                // Rust reads a word before a quote as the string's prefix.
                if mended.ends_with(|last: char| last.is_alphanumeric() || "_\"".contains(last)) {
                    mended.push(' ');
                }
                mended += &format!("{:?}", string(character, &mut rest)?);
                if rest.as_str().starts_with(|next: char| next.is_alphanumeric() || next == '_') {
                    mended.push(' ');
                }
            }
            '-' if rest.as_str().starts_with('-') => {
                let comment: String = rest.by_ref().skip(1).take_while(|&it| it != '\n').collect();
                mended += &format!("// {}\n", comment.trim());
            }
            '/' if rest.as_str().starts_with(['/', '*']) => return None,
            '(' | '[' | '{' => {
                open.push(character);
                mended.push(character);
            }
            ')' | ']' | '}' if matches!((open.pop()?, character), ('(', ')') | ('[', ']') | ('{', '}')) => {
                mended.push(character);
            }
            _ if character.is_alphabetic() || character.is_ascii_digit() || " \n_.,:;|<>=+-*/".contains(character) => {
                mended.push(character);
            }
            _ => return None,
        }
    }
    open.is_empty().then_some(mended)
}

/// The text of a string, up to its closing quote. A backslash is kept unless it escapes a quote or another.
fn string(opening: char, rest: &mut std::str::Chars) -> Option<String> {
    let closing: &[char] = match opening {
        '\'' => &['\''],
        '"' => &['"'],
        '‘' | '’' => &['’', '\''],
        _ => &['”', '"'],
    };
    let mut text = String::new();
    loop {
        match rest.next()? {
            '\\' if rest.as_str().starts_with(['\\', '\'']) => text.push(rest.next()?),
            // Whether the page wrapped it at a space cannot be told.
            '\n' => return None,
            character if closing.contains(&character) => return Some(text),
            character => text.push(character),
        }
    }
}
