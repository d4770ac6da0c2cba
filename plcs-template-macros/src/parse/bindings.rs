//! The entries of `Bindings:` and `Defaults:`.

use super::cursor::{Cursor, Result};
use super::declarations;
use super::headings::at_heading;
use super::syntax::{DefaultValue, Name, Source, SourceKind, Statement};
use crate::errors::Errors;

const MAX_DEPTH: usize = 32;

pub fn default(cursor: &mut Cursor, errors: &Errors) -> Result<DefaultValue> {
    let property = cursor.name("a property's name")?;
    let member = if cursor.eat(".") { Some(cursor.name("a property's name")?) } else { None };
    if !cursor.eat("=") {
        return Err(cursor.missing("`=` and a value"));
    }
    Ok(DefaultValue { property, member, source: line_source(cursor, errors)? })
}

/// `None` for a `todo!`.
pub fn statement(cursor: &mut Cursor, errors: &Errors, depth: usize) -> Result<Option<Statement>> {
    if let Some(todo) = cursor.eat_todo() {
        errors.push(todo);
        return Ok(None);
    }
    // A part or a port may be called `if` or `for`.
    let is_keyword = !matches!(cursor.peek(1), "{" | "=" | "-");
    if is_keyword && cursor.eat("if") {
        let conditions = conditions(cursor, errors)?;
        let then = body(cursor, errors, depth + conditions.len() - 1, "`and`, `or` or `{`")?;
        let place = cursor.place();
        let otherwise = match cursor.eat("else") {
            false => None,
            true if cursor.peek(0) == "if" && depth < MAX_DEPTH => {
                Some(Vec::from_iter(statement(cursor, errors, depth + 1)?))
            }
            true => Some(body(cursor, errors, depth, "`if` or `{`")?),
        };
        return Ok(Some(Statement::If(conditions, then, otherwise.map(|body| (place, body)))));
    }
    if is_keyword && cursor.eat("for") {
        let variable = cursor.name("a name for each value")?;
        cursor.expect("in")?;
        let (property, body) = (property(cursor, errors)?, body(cursor, errors, depth, "`{`")?);
        return Ok(property.map(|property| Statement::For(variable, property, body)));
    }
    let name = cursor.name("a private part, a port, `if` or `for`")?;
    if cursor.eat("=") {
        return Ok(Some(Statement::Port(name, line_source(cursor, errors)?)));
    }
    let members = cursor.eat_group("{").ok_or_else(|| cursor.missing("`{ member: source }` or `= source`"))?;
    let members = members.separated(|cursor| member(cursor, errors))?;
    Ok(Some(Statement::Part(name, members.into_iter().flatten().collect())))
}

/// `a or b`, or `a and b`, where each side of `and` may be an `or` in brackets.
fn conditions(cursor: &mut Cursor, errors: &Errors) -> Result<Vec<Vec<Name>>> {
    let any_of = |cursor: &mut Cursor| {
        let mut names = Vec::from_iter(property(cursor, errors)?);
        while cursor.eat("or") {
            names.extend(property(cursor, errors)?);
        }
        Ok(names)
    };
    let mut all = Vec::new();
    while all.is_empty() || cursor.eat("and") {
        let start = cursor.place();
        let (names, is_mixed) = match cursor.eat_group("(") {
            Some(mut inner) => (any_of(&mut inner)?, !inner.is_empty() || cursor.peek(0) == "or"),
            None => any_of(cursor).map(|names| {
                let is_mixed = names.len() > 1 && (!all.is_empty() || cursor.peek(0) == "and");
                (names, is_mixed)
            })?,
        };
        if is_mixed {
            let message = "with both `and` and `or`, put each `or` in brackets, as in `(a or b) and c`";
            return Err(start.to(cursor.previous()).error(message));
        }
        all.push(names);
    }
    Ok(all)
}

fn property(cursor: &mut Cursor, errors: &Errors) -> Result<Option<Name>> {
    match cursor.eat_todo() {
        Some(todo) => errors.push(todo),
        None => return cursor.name("a public property").map(Some),
    }
    Ok(None)
}

fn body(cursor: &mut Cursor, errors: &Errors, depth: usize, expected: &str) -> Result<Vec<Statement>> {
    if depth >= MAX_DEPTH {
        return Err(cursor.place().error(format!("`if` and `for` nest at most {MAX_DEPTH} deep")));
    }
    let mut inner = cursor.eat_group("{").ok_or_else(|| cursor.expected(expected))?;
    let mut statements = Vec::new();
    while !inner.is_empty() {
        comments(&mut inner)?;
        statements.extend(statement(&mut inner, errors, depth + 1)?);
    }
    Ok(statements)
}

/// Bindings are private, so a doc comment on one is only a comment.
fn comments(cursor: &mut Cursor) -> Result<()> {
    match declarations::attributes(cursor)?.others.first() {
        Some((name, _)) => Err(name.place.error(format!("`#[{name}]` can only stand on a whole template"))),
        None => Ok(()),
    }
}

fn member(cursor: &mut Cursor, errors: &Errors) -> Result<Option<(Name, Vec<Source>)>> {
    comments(cursor)?;
    if let Some(todo) = cursor.eat_todo() {
        errors.push(todo);
        return Ok(None);
    }
    let name = cursor.name("a member's name")?;
    if !cursor.eat(":") {
        return Err(cursor.missing("`:` and a source"));
    }
    let place = cursor.place();
    let sources = match cursor.eat_group("[") {
        Some(list) => list.separated(|cursor| source(cursor, errors))?,
        None => vec![source(cursor, errors)?],
    };
    if sources.is_empty() {
        return Err(place.error(format!("an empty list binds nothing; leave `{name}` out")));
    }
    Ok(Some((name, sources)))
}

/// The source after `=`. Nothing ends such a line, so a missing source must not take the start of the next.
fn line_source(cursor: &mut Cursor, errors: &Errors) -> Result<Source> {
    let begins_line = cursor.is_word(0) && matches!(cursor.peek(cursor.name_length()), "=" | "{");
    if begins_line || at_heading(cursor) {
        return Err(cursor.missing("a source"));
    }
    if cursor.peek(0) == "[" {
        return Err(cursor.place().error("expected one source; only a member of a part takes a list"));
    }
    source(cursor, errors)
}

fn source(cursor: &mut Cursor, errors: &Errors) -> Result<Source> {
    let start = cursor.place();
    let kind = if let Some(todo) = cursor.eat_todo() {
        errors.push(todo);
        SourceKind::Todo
    } else if let Some(literal) = cursor.literal()? {
        SourceKind::Literal(literal)
    } else if let Some(record) = cursor.eat_group("{") {
        SourceKind::Record(record.separated(|cursor| {
            let name = cursor.name("a property's name")?;
            cursor.expect(":")?;
            let start = cursor.place();
            let literal = cursor.literal()?.ok_or_else(|| cursor.expected("a string, a number or a Boolean"))?;
            Ok((name, literal, start.to(cursor.previous())))
        })?)
    } else {
        let name = cursor.name("a property, a private part or a literal")?;
        if cursor.eat_pair("->") {
            if !cursor.eat("first") || !cursor.eat_group("(").is_some_and(|arguments| arguments.is_empty()) {
                return Err(start
                    .to(cursor.previous())
                    .error("outside a constraint, only `->first()` may follow a name"));
            }
            SourceKind::First(name)
        } else {
            SourceKind::Named(name, if cursor.eat(".") { Some(cursor.name("a port's name")?) } else { None })
        }
    };
    Ok(Source { place: start.to(cursor.previous()), kind })
}
