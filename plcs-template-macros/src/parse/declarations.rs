//! `name [multiplicity] (Type)`, and the attributes before it.

use plcs_psm::model::Count;
use proc_macro2::TokenTree;

use super::cursor::{Cursor, Result};
use super::syntax::{Attributes, Declaration, Literal, Type};
use crate::errors::{Errors, Place, suggest};

pub fn attributes(cursor: &mut Cursor) -> Result<Attributes> {
    let (mut lines, mut others) = (Vec::new(), Vec::new());
    while cursor.eat("#") {
        let group = cursor.eat_raw_group("[").ok_or_else(|| cursor.expected("`///` or `#[…]`"))?;
        let mut inner = Cursor::new(group.stream(), group.span());
        let name = inner.word("an attribute")?;
        if name.text == "doc" && inner.eat("=") {
            let line = inner.string("the documentation as a string")?.text;
            lines.push(line.strip_prefix(' ').unwrap_or(&line).to_owned());
        } else {
            // Rust would report a malformed one for each generated item.
            if inner.eat("=") {
                inner.string("a string")?;
            } else if name.text == "derive" {
                inner.eat_group("(").ok_or_else(|| inner.expected("`(Eq, Hash)`"))?.separated(derivable)?;
            } else {
                inner.eat_group("(");
            }
            inner.finish("`]`")?;
            others.push((name, TokenTree::Group(group).into()));
        }
    }
    Ok(Attributes { doc: lines.join("\n"), others })
}

fn derivable(cursor: &mut Cursor) -> Result<()> {
    let name = cursor.word("`Eq` or `Hash`")?;
    match name.text.as_str() {
        "Eq" | "Hash" => Ok(()),
        "Clone" | "Debug" | "PartialEq" | "Serialize" | "Deserialize" => {
            Err(name.place.error(format!("every template's value is `{name}` already")))
        }
        _ => Err(name.place.error(format!("a template cannot derive `{name}`, but only `Eq` and `Hash`"))),
    }
}

pub fn begin(cursor: &mut Cursor, doc: String) -> Result<Declaration> {
    let length = cursor.name_length();
    let is_prose = (length..length + 2).all(|ahead| cursor.is_word(ahead) && cursor.peek(ahead + 1) != ":");
    if length > 0 && is_prose && !matches!(cursor.peek(length), "Private" | "RDL" | "Output") {
        return Err(cursor.place().error("expected a declaration; prose goes in a `///` comment before its subject"));
    }
    let name = cursor.name("a name or a heading")?;
    let (restrictions, constraints, excepted) = Default::default();
    Ok(Declaration { name, doc, count: None, ty: None, restrictions, constraints, excepted })
}

/// Fills in as much as can be read.
pub fn finish(cursor: &mut Cursor, declaration: &mut Declaration, counted: bool, errors: &Errors) -> Result<()> {
    let place = cursor.place();
    match cursor.eat_group("[") {
        Some(_) if !counted => {
            return Err(place.error("a port has no multiplicity: it is optional when its source is"));
        }
        Some(mut inner) => match inner.eat_todo() {
            Some(todo) => errors.push(todo),
            None => declaration.count = Some((count(inner, place)?, place)),
        },
        None if counted => return Err(cursor.missing("a multiplicity such as `[1]` or `[0..*]`")),
        None => {}
    }
    if let Some(todo) = cursor.eat_todo() {
        errors.push(todo);
        return Ok(());
    }
    let inner = cursor.eat_group("(");
    let inner = inner.ok_or_else(|| cursor.missing("a type such as `(Real)`, `(Block: …)` or `(Template: …)`"))?;
    declaration.ty = ty(inner, errors)?;
    Ok(())
}

fn count(mut cursor: Cursor, place: Place) -> Result<Count> {
    let malformed = || place.error("expected a multiplicity such as `[1]`, `[0..1]`, `[1..*]` or `[2..4]`");
    let bound = |cursor: &mut Cursor| match cursor.literal() {
        Ok(Some(Literal::Integer(bound))) => u32::try_from(bound).ok().filter(|&bound| bound != Count::UNBOUNDED),
        Ok(None) if cursor.eat("*") => Some(Count::UNBOUNDED),
        _ => None,
    };
    let min = bound(&mut cursor).ok_or_else(malformed)?;
    let count = match (min, cursor.eat_pair("..")) {
        (Count::UNBOUNDED, true) => return Err(malformed()),
        (Count::UNBOUNDED, false) => Count::ANY,
        (_, true) => Count { min, max: bound(&mut cursor).ok_or_else(malformed)? },
        (_, false) => Count { min, max: min },
    };
    if cursor.is_empty() { Ok(count) } else { Err(malformed()) }
}

fn ty(mut cursor: Cursor, errors: &Errors) -> Result<Option<Type>> {
    const KINDS: [&str; 3] = ["Block", "Template", "ValueType"];
    let start = cursor.position();
    while !cursor.is_empty() {
        if let Some(todo) = cursor.eat_todo() {
            errors.push(todo);
            return Ok(None);
        }
        cursor.advance();
    }
    cursor.rewind(start);
    let ty = if cursor.eat_phrase("Constraint Block :") {
        Type::ConstraintBlock(cursor.path("a constraint block's name")?)
    } else {
        let first = cursor.name("a type such as `Real`, `Block: …` or `Template: …`")?;
        match (first.text.as_str(), cursor.eat(":")) {
            (_, false) => Type::Bare(first),
            ("Block" | "ValueType", true) => Type::Block(cursor.path("a block's name")?),
            ("Template", true) => Type::Template(cursor.path("a template's name")?),
            (other, true) => {
                return Err(first.place.error(format!("unknown kind of type `{other}`{}", suggest(other, KINDS))));
            }
        }
    };
    cursor.finish("`)`")?;
    Ok(Some(ty))
}

/// Reads the classes after `Except:`, for the private part that they follow.
pub fn exceptions(cursor: &mut Cursor, part: &mut Declaration) -> Result<()> {
    loop {
        part.excepted.push(cursor.string("").map_err(|_| cursor.missing("a class in double quotes"))?);
        if !cursor.eat(",") {
            return Ok(());
        }
    }
}
