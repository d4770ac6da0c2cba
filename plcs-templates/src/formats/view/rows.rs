//! Tables and their rows as JSON. Rows are most of a page, so they are arrays, and are written directly.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::api::jobs::{Item, Row};
use crate::runtime::definition::{Field, KNOWN, Shape, Type};

pub(super) fn table(&shape: &Shape) -> Value {
    let template = shape.template();
    let field = |it: &Field| {
        let doc = template.map_or("", |template| template.properties[usize::from(it.index)].doc);
        json!({ "name": it.name, "doc": doc, "kind": kind(shape, it), "required": it.is_required() })
    };
    let ports = template.into_iter().flat_map(|template| {
        template.ports.iter().enumerate().map(|(at, port)| {
            // An instance is the object on its first port, so another that stands for that object is the same thing.
            let kind = if at == 0 && template.plan().is_own_port(0) { "self" } else { "port" };
            json!({ "name": port.name, "doc": port.doc, "kind": kind, "required": false })
        })
    });
    json!({
        "name": shape.name(),
        "doc": template.map_or("", |it| it.doc),
        "shorthand": shape.shorthand().map(|it| it.index),
        "columns": shape.fields().iter().map(field).chain(ports).collect::<Value>(),
    })
}

fn kind(shape: Shape, field: &Field) -> &'static str {
    match field.ty {
        _ if shape == Shape::Block(KNOWN.identifier) && field.index == u16::from(KNOWN.identifier_key[0]) => {
            "identifier"
        }
        Type::IdentifierString => "identifier",
        Type::String | Type::LocalizedString | Type::Boolean => "text",
        Type::DateTimeString => "date",
        Type::Real | Type::Integer => "number",
        Type::Template(_) => "template",
        Type::Blocks(..) => "object",
    }
}

pub(super) fn write_rows(out: &mut Vec<u8>, rows: &[Row]) -> io::Result<()> {
    write_list(out, rows, |out, row| {
        let flags = u8::from(row.is_inline) | u8::from(row.is_identified) << 1;
        write!(out, "\n[{},{},{flags}", row.table, row.line)?;
        let mut written = 0;
        for cell in row.items.chunk_by(|a, b| a.0 == b.0) {
            (written..cell[0].0).for_each(|_| out.extend_from_slice(b",null"));
            written = cell[0].0 + 1;
            out.push(b',');
            match cell {
                [(_, only)] => write_item(out, only)?,
                _ => write_list(out, cell, |out, (_, item)| write_item(out, item))?,
            }
        }
        out.write_all(b"]")
    })
}

fn write_list<T>(out: &mut Vec<u8>, items: &[T], write: impl Fn(&mut Vec<u8>, &T) -> io::Result<()>) -> io::Result<()> {
    out.push(b'[');
    for (at, item) in items.iter().enumerate() {
        out.extend((at > 0).then_some(b','));
        write(out, item)?;
    }
    out.write_all(b"]")
}

/// A number is a string, as JSON has no NaN and JavaScript would round a long integer.
fn write_item(out: &mut Vec<u8>, item: &Item) -> io::Result<()> {
    match item {
        Item::Text(text) => Ok(serde_json::to_writer(out, text)?),
        Item::Localized(it) => Ok(serde_json::to_writer(out, &json!({ "text": it.0, "language": it.1 }))?),
        Item::Real(value, measure) if value.fract() == 0.0 && value.abs() < 1e16 => {
            write!(out, r#"{{"n":"{value}","m":{measure}}}"#)
        }
        Item::Real(value, measure) => write!(out, r#"{{"n":"{value:?}","m":{measure}}}"#),
        Item::Integer(value, measure) => write!(out, r#"{{"n":"{value}","m":{measure}}}"#),
        Item::Boolean(value) => write!(out, r#""{value}""#),
        Item::Term(term) => write!(out, r#"{{"t":{term}}}"#),
        Item::Link(row) => write!(out, "{row}"),
        Item::SameAs(row) => write!(out, r#"{{"sameAs":{row}}}"#),
    }
}
