//! A JSON Schema for a template's records.
//!
//! It is draft 7, which editors know best. It checks shape alone: keys, restrictions and OCL need the whole input
//! and the user's reference data. Of the spellings of a date that `build` reads, it takes only ISO 8601's usual ones.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use plcs_psm::ReferenceData;
use serde_json::{Map, Value as Json, json};

use super::outline;
use super::properties::PublicProperty;
use crate::api::Registry;
use crate::formats::prose::one_line;
use crate::formats::terms::takes;
use crate::runtime::definition::{Block, BlockSet, Count, Definition, TermKind, Type};
use crate::runtime::definition::{Field, Shape};

const DATE: &str = "^\\s*[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])\
    ([Tt ][0-9]{2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)? ?([Zz]|[+-][0-9]{2}(:?[0-9]{2})?)?)?\\s*$";
const TERM: &str = "^\\s*[^\\s:]+:\\S+\\s*$";
/// Where a property admits more blocks than this, only the name of the block is checked.
const FEW: usize = 16;

/// The schema of one record of `template`, or of a list of them.
pub fn json_schema(template: &'static Definition, registry: &Registry, terms: &ReferenceData) -> String {
    let mut schema = Schema {
        registry,
        terms,
        definitions: basics(),
        pending: Vec::new(),
        choices: HashMap::new(),
        seen: [].into(),
    };
    let shape = Shape::Template(template);
    let mut record = json!({
        "allOf": [schema.body(shape), required(shape, &[])],
        "required": ["template"],
        "properties": { "template": { "const": template.name } },
    });
    if shape.field("port").is_none() {
        record["properties"]["port"] = json!(false);
    }
    schema.definitions.insert("record".to_owned(), record);
    // Not by recursion, as templates may refer to each other in long chains.
    while let Some(shape) = schema.pending.pop() {
        let body = schema.properties(shape);
        schema.definitions.insert(body_name(shape), body);
    }

    let head = [
        ("$schema", json!("http://json-schema.org/draft-07/schema#")),
        ("title", json!(template.name)),
        ("description", json!(outline::summary(template.doc))),
        ("if", json!({ "type": "array" })),
        ("then", json!({ "items": reference("record") })),
        ("else", reference("record")),
    ];
    let head: String = head.iter().map(|(name, value)| format!("  \"{name}\": {value},\n")).collect();
    // A line for each definition, as indenting would treble the file.
    let lines: Vec<_> = schema.definitions.iter().map(|(name, it)| format!("    {}: {it}", json!(name))).collect();
    format!("{{\n{head}  \"definitions\": {{\n{}\n  }}\n}}\n", lines.join(",\n"))
}

fn basics() -> BTreeMap<String, Json> {
    let name = json!({ "type": ["string", "null"] });
    let localized = json!({
        "type": ["string", "object"],
        "properties": { "text": { "type": "string" }, "lang": name },
        "required": ["text"],
        "additionalProperties": false,
    });
    let key = json!({
        "properties": { "ref": { "type": "string", "description": "The key of another record." }, "port": name },
        "additionalProperties": false,
    });
    let date = json!({ "type": "string", "pattern": DATE, "examples": ["2024-03-05T14:30:00Z"] });
    let basics = [
        ("absent", json!({ "type": "null" })),
        ("given", json!({ "not": reference("absent"), "contains": { "not": reference("absent") } })),
        ("inline", json!({ "properties": { "key": false, "$schema": false } })),
        ("key", key),
        ("term", json!({ "type": "string", "pattern": TERM })),
        ("String", json!({ "type": "string" })),
        ("IdentifierString", json!({ "type": "string" })),
        ("LocalizedString", localized),
        ("DateTimeString", date),
        ("Real", json!({ "type": "number" })),
        ("Integer", json!({ "type": "integer" })),
        ("Boolean", json!({ "type": "boolean" })),
    ];
    basics.into_iter().map(|(name, schema)| (name.to_owned(), schema)).collect()
}

struct Schema<'a> {
    registry: &'a Registry,
    terms: &'a ReferenceData,
    definitions: BTreeMap<String, Json>,
    /// Shapes that are referred to, and not yet defined.
    pending: Vec<Shape>,
    seen: BTreeSet<String>,
    /// The name of the definition for each set of blocks.
    choices: HashMap<BlockSet, String>,
}

impl Schema<'_> {
    /// The properties that a record may have. Which it must have depends on where it stands.
    fn body(&mut self, shape: Shape) -> Json {
        let name = body_name(shape);
        if self.seen.insert(name.clone()) {
            self.pending.push(shape);
        }
        reference(&name)
    }

    fn properties(&mut self, shape: Shape) -> Json {
        let mut properties = Map::new();
        match shape {
            Shape::Template(template) => {
                let ports: Vec<_> = template.ports.iter().map(|port| Some(port.name)).chain([None]).collect();
                properties.insert("template".to_owned(), json!({ "enum": [template.name, null] }));
                properties.insert("key".to_owned(), json!({ "type": ["string", "null"] }));
                properties.insert("$schema".to_owned(), json!({ "type": "string" }));
                properties.insert("port".to_owned(), json!({ "enum": ports }));
                for public in PublicProperty::all(template) {
                    properties.insert(public.property().name.to_owned(), self.property(public));
                }
            }
            Shape::Block(block) => {
                properties.insert("block".to_owned(), json!({ "const": block.name() }));
                for field in shape.fields() {
                    properties.insert(field.name.to_owned(), self.member(field));
                }
            }
        }
        json!({ "type": "object", "properties": properties, "additionalProperties": false })
    }

    /// Following the members that take objects would bring in the whole model, and with it over a megabyte.
    fn member(&mut self, field: &Field) -> Json {
        if matches!(field.ty, Type::Blocks(..)) {
            return json!({ "type": ["object", "array", "string", "null"] });
        }
        let value = self.value(field.ty, &[]);
        let name = format!("{}.{}", value, field.count).replace('*', "n");
        self.definitions.entry(name.clone()).or_insert_with(|| values(&reference(&value), field.count));
        reference(&name)
    }

    fn property(&mut self, public: PublicProperty) -> Json {
        let property = public.property();
        let supplied: Vec<_> = public.defaults(self.terms).iter().filter_map(|default| default.member).collect();
        let mut value = json!({ "allOf": [reference(&self.value(property.ty, &supplied))] });
        let examples = |member| {
            let known = public.known_terms(member, self.terms)?;
            Some(json!(known.iter().map(|&term| self.terms.compact(term)).collect::<Vec<_>>()))
        };
        if let Some(known) = examples(public.shorthand()) {
            value["examples"] = known;
        }
        for member in public.restrictions().iter().filter_map(|applied| applied.member) {
            if let Some(known) = examples(Some(member)) {
                value["properties"][member.property().name] = json!({ "examples": known });
            }
        }
        let entry = outline::property(public, self.terms);
        let notes = entry.notes.iter().map(|note| one_line(note));
        let lines: Vec<_> = [entry.doc].into_iter().chain(notes).filter(|line| !line.is_empty()).collect();
        let mut schema = values(&value, property.count);
        schema["description"] = json!(lines.join("\n").replace('`', ""));
        schema
    }

    /// Defines one value of a type, and names the definition. `supplied` are the defaults of the enclosing template.
    fn value(&mut self, ty: Type, supplied: &[&str]) -> String {
        match ty {
            Type::Blocks(_, blocks) => self.choice(blocks),
            Type::Template(template) => self.instance(template, supplied),
            _ => ty.name().to_owned(),
        }
    }

    /// An instance of one template: by key, as its shorthand or inline.
    fn instance(&mut self, template: &'static Definition, supplied: &[&str]) -> String {
        let shape = Shape::Template(template);
        let excused = shape.fields().iter().filter(|field| field.is_required() && supplied.contains(&field.name));
        let excused: String = excused.map(|field| format!(".{}", field.name)).collect();
        let name = format!("one.{}{excused}", body_name(shape));
        if !self.seen.insert(name.clone()) {
            return name;
        }
        let mut inline = self.inline(shape, supplied);
        // The property takes the instance itself, not one of its objects.
        if shape.field("port").is_none() {
            inline["properties"]["port"] = reference("absent");
        }
        let mut bare = json!({ "type": "object" });
        // A shorthand serves only where nothing else is required.
        let is_enough = |shorthand: &&Field| needed(shape, supplied).all(|field| field.index == shorthand.index);
        if let Some(shorthand) = shape.shorthand().filter(is_enough) {
            let value = reference(&self.value(shorthand.ty, &[]));
            if matches!(shorthand.ty, Type::LocalizedString) {
                let is_text = json!({ "required": ["text"], "propertyNames": { "enum": ["text", "lang"] } });
                inline = json!({ "if": is_text, "then": { "anyOf": [value, inline] }, "else": inline });
            }
            bare = value;
        }
        self.definitions.insert(name.clone(), by_form(&inline, &bare));
        name
    }

    /// Anything that can stand for one of these blocks.
    fn choice(&mut self, blocks: &BlockSet) -> String {
        if let Some(name) = self.choices.get(blocks) {
            return name.clone();
        }
        let first = blocks.tops().next().map_or("nothing", Block::name);
        let name = format!("any.{first}.{}", self.choices.len());
        self.choices.insert(*blocks, name.clone());

        let templates = self.registry.templates().iter().filter(|it| it.first_port_in(blocks).is_some());
        let templates: Vec<Shape> = templates.map(|template| Shape::Template(template)).collect();
        let concrete: Vec<Shape> = blocks.iter().filter(|block| !block.is_abstract()).map(Shape::Block).collect();
        let mut block = self.dispatch("block", &concrete);
        if let [only] = blocks.tops().collect::<Vec<_>>()[..]
            && !only.is_abstract()
        {
            block =
                json!({ "if": { "required": ["block"] }, "then": block, "else": self.inline(Shape::Block(only), &[]) });
        }
        let is_template = json!({ "required": ["template"] });
        let inline = json!({ "if": is_template, "then": self.dispatch("template", &templates), "else": block });
        let is_term = takes(blocks, TermKind::Class) || takes(blocks, TermKind::Individual);
        let bare = if is_term { reference("term") } else { json!({ "type": "object" }) };
        self.definitions.insert(name.clone(), by_form(&inline, &bare));
        name
    }

    /// A record of one of `shapes`, which names its own in `tag`.
    fn dispatch(&mut self, tag: &str, shapes: &[Shape]) -> Json {
        if shapes.is_empty() {
            return json!(false);
        }
        let names: Vec<_> = shapes.iter().map(|shape| shape.name()).collect();
        let mut schema = json!({ "required": [tag], "properties": { tag: { "enum": names } } });
        if tag == "template" || shapes.len() <= FEW {
            schema["allOf"] = shapes.iter().map(|&shape| self.case(tag, shape)).collect();
        }
        schema
    }

    /// What must hold of an inline record if its `tag` names this shape.
    fn case(&mut self, tag: &str, shape: Shape) -> Json {
        let name = format!("if.{}", body_name(shape));
        if !self.definitions.contains_key(&name) {
            let is_named = json!({ "properties": { tag: { "const": shape.name() } }, "required": [tag] });
            let case = json!({ "if": is_named, "then": self.inline(shape, &[]) });
            self.definitions.insert(name.clone(), case);
        }
        reference(&name)
    }

    fn inline(&mut self, shape: Shape, supplied: &[&str]) -> Json {
        let mut schema = required(shape, supplied);
        schema["allOf"] = match shape {
            Shape::Template(_) => json!([self.body(shape), reference("inline")]),
            Shape::Block(_) => json!([self.body(shape)]),
        };
        schema
    }
}

fn needed(shape: Shape, supplied: &[&str]) -> impl Iterator<Item = &'static Field> {
    shape.fields().iter().filter(|field| field.is_required() && !supplied.contains(&field.name))
}

fn required(shape: Shape, supplied: &[&str]) -> Json {
    let given: Map<_, _> = needed(shape, supplied).map(|field| (field.name.to_owned(), reference("given"))).collect();
    json!({ "required": given.keys().collect::<Vec<_>>(), "properties": given })
}

/// Tells a key, an inline record and a bare value apart first, so that an editor reports the fault in the one meant.
fn by_form(inline: &Json, bare: &Json) -> Json {
    let offered = json!({ "ref": { "description": "The key of another record." } });
    let object =
        json!({ "properties": offered, "if": { "required": ["ref"] }, "then": reference("key"), "else": inline });
    json!({ "if": { "type": "object" }, "then": object, "else": bare })
}

/// Nothing, one value or a list of them.
fn values(value: &Json, count: Count) -> Json {
    let mut single = json!({ "if": { "type": "null" }, "else": value });
    let mut list = json!({ "items": single });
    if count.max != Count::UNBOUNDED {
        list["maxItems"] = json!(count.max);
    }
    if count.min > 1 {
        list["anyOf"] = json!([{ "minItems": count.min }, { "maxItems": 0 }]);
        single = reference("absent");
    }
    json!({ "if": { "type": "array" }, "then": list, "else": single })
}

fn body_name(shape: Shape) -> String {
    match shape {
        Shape::Template(template) => template.name.to_owned(),
        Shape::Block(block) => format!("block:{block}"),
    }
}

fn reference(name: &str) -> Json {
    let escaped = name.bytes().map(|byte| match byte {
        b'.' | b':' | b'_' | b'-' | b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    });
    json!({ "$ref": format!("#/definitions/{}", escaped.collect::<String>()) })
}
