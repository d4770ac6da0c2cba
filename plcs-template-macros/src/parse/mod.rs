//! Tokens to a syntax tree. This file reads the headings, and hands each line to the section that it stands in.

mod bindings;
mod cursor;
mod declarations;
mod headings;
mod ocl;
mod restrictions;
pub mod syntax;

use plcs_psm::raw::TermKind;
use proc_macro2::{Span, TokenTree};

use crate::errors::{Error, Errors};
use cursor::{Cursor, Result};
use headings::{Heading, at_heading, eat_heading, peek_heading, unknown_heading};
use syntax::{Attributes, Call, Declaration, Path, Section, Template, TermDeclaration};

/// The pages' sentences that declare nothing.
const BOILERPLATE: [&str; 7] = [
    "The following SysML Part , Reference , and Value properties are defined for this template :",
    "The following constraint , normally a uniqueness constraint , is applicable when instantiating the * :",
    "The following blocks are instantiated by this template * section :",
    "The reference data used in * is restricted as follows :",
    "There are no constraints defined for this template .",
    "There are no constraint blocks defined in this template .",
    "There are no instances that have been instantiated in this template .",
];

struct Parser<'a> {
    cursor: Cursor,
    errors: &'a Errors,
    call: Call,
    heading: Option<Heading>,
    /// Whether a declaration stands under this heading, for restrictions and constraints to follow.
    declared: bool,
    /// Whether this section has had a syntax error. It is read on for its names, but yields no second error.
    recovering: bool,
}

pub fn call(tokens: impl Iterator<Item = TokenTree>, errors: &Errors) -> Call {
    let cursor = Cursor::new(tokens, Span::call_site());
    let mut parser =
        Parser { cursor, errors, call: Call::default(), heading: None, declared: false, recovering: false };
    while !parser.cursor.is_empty() {
        let (start, before) = (parser.cursor.position(), errors.count());
        if let Err(error) = parser.line() {
            parser.recover(error, start);
        }
        if errors.count() > before {
            match parser.call.templates.last_mut() {
                Some(template) if parser.heading != Some(Heading::ReferenceData) => template.damaged = true,
                _ => parser.call.damaged = true,
            }
        }
    }
    if parser.call.templates.is_empty() && errors.count() == 0 {
        errors.push(parser.cursor.missing("`Template: Context:Name`"));
    }
    parser.call
}

impl Parser<'_> {
    fn line(&mut self) -> Result<()> {
        let attributes = declarations::attributes(&mut self.cursor)?;
        if self.cursor.is_empty() {
            return Err(self.cursor.previous().error("a doc comment or an attribute goes before what it describes"));
        }
        let start = self.cursor.place();
        let heading = eat_heading(&mut self.cursor);
        if let Some(heading) = heading {
            if let Some(message) = self.misplacement(heading) {
                return Err(start.error(message));
            }
            (self.heading, self.declared, self.recovering) = (Some(heading), false, false);
        }
        if let Some(heading) = heading.filter(|it| it.starts_declaration()) {
            return self.title(attributes, heading == Heading::Exchange);
        }
        if let Some((name, _)) = attributes.others.first() {
            self.errors.add(name.place, format!("`#[{name}]` can only stand on a whole template"));
        }
        match heading {
            Some(Heading::Private { .. } | Heading::Shorthand) => self.entry(attributes.doc),
            Some(_) => Ok(()),
            None if self.eat_boilerplate() => Ok(()),
            None => self.entry(attributes.doc),
        }
    }

    /// What is wrong with a section here.
    fn misplacement(&self, heading: Heading) -> Option<&'static str> {
        match self.call.templates.last().map(|it| it.is_exchange) {
            _ if heading.starts_declaration() || heading == Heading::ReferenceData => None,
            Some(is_exchange) if heading.is_section_of(is_exchange) => None,
            Some(true) => Some("an exchange makes no objects, so it has only `Contents:` and `Constraints:`"),
            Some(false) => {
                Some("only an exchange has `Contents:`; a template has `References:`, `Parts:` and `Values:`")
            }
            None if heading == Heading::Contents => Some("expected `Exchange: Context:Name` before this section"),
            None => Some("expected `Template: Context:Name` before this section"),
        }
    }

    fn eat_boilerplate(&mut self) -> bool {
        let cursor = &mut self.cursor;
        if self.heading != Some(Heading::Defaults) && cursor.eat_phrase("rule .") {
            while cursor.name("").is_ok() && cursor.eat(".") {}
            return true;
        }
        cursor.peek(0).starts_with("The") && BOILERPLATE.iter().any(|phrase| cursor.eat_phrase(phrase))
    }

    fn title(&mut self, attributes: Attributes, is_exchange: bool) -> Result<()> {
        let what = match is_exchange {
            true => "the exchange's context and name, as in `Exchange: Acme:MonthlyReport`",
            false => "the template's context and name, as in `Template: Acme:Inspection`",
        };
        let cursor = &mut self.cursor;
        cursor.eat("-");
        let name = |cursor: &mut Cursor| {
            if let Some(todo) = cursor.eat_todo() {
                return Err(todo);
            }
            let is_missing = is_exchange && peek_heading(cursor) == Some(Heading::Contents);
            if is_missing || at_heading(cursor) { Err(cursor.missing(what)) } else { cursor.name(what) }
        };
        let first = name(cursor);
        let second = if first.is_ok() && cursor.eat(":") { Some(name(cursor)) } else { None };
        let (path, outcome) = match (first, second) {
            (Ok(context), Some(Ok(name))) => (Path { context: Some(context), name }, Ok(())),
            (Ok(name), None) => {
                (Path { context: None, name: name.clone() }, Err(name.place.error(format!("expected {what}"))))
            }
            // The sections that follow still need a template to belong to. One without a name generates nothing.
            (Err(error), _) | (_, Some(Err(error))) => {
                (Path { context: None, name: syntax::Name { text: String::new(), place: cursor.place() } }, Err(error))
            }
        };
        self.call.templates.push(Template {
            path,
            is_exchange,
            attributes,
            properties: Vec::new(),
            ports: Vec::new(),
            parts: Vec::new(),
            constraints: Vec::new(),
            defaults: Vec::new(),
            shorthand: None,
            bindings: Vec::new(),
            damaged: false,
        });
        outcome
    }

    /// One entry of the current section.
    fn entry(&mut self, doc: String) -> Result<()> {
        let (cursor, errors) = (&mut self.cursor, self.errors);
        if let Some(todo) = cursor.eat_todo() {
            errors.push(todo);
            // It may stand for a name alone, or for a declaration whose constraints follow.
            self.recovering = true;
            return Ok(());
        }
        if self.heading == Some(Heading::ReferenceData) {
            return self.reference_data();
        }
        let (Some(heading), Some(template)) = (self.heading, self.call.templates.last_mut()) else {
            return Err(unknown_heading(cursor, false).unwrap_or_else(|| cursor.expected("`Template: Context:Name`")));
        };
        let is_restriction = cursor.peek(0) == "RDL" && cursor.peek(1) == "constraint";
        let is_constraint = matches!(cursor.peek(0), "Constraint" | "Warning") && cursor.peek(1) == ":";
        if is_constraint && heading == Heading::Constraints {
            template.constraints.extend(ocl::constraint(cursor, errors)?);
            return Ok(());
        }
        if is_restriction && template.is_exchange {
            return Err(cursor.place().error("an exchange takes no RDL constraint; write OCL with `.isA(\"…\")`"));
        }
        if is_restriction || is_constraint {
            let Some(subject) = last_declaration(template, heading).filter(|_| self.declared) else {
                return Err(cursor.place().error(if is_restriction {
                    "an RDL constraint must follow the property that it restricts"
                } else {
                    "a constraint must follow a property, or stand under `Constraints:`"
                }));
            };
            if !doc.is_empty() {
                subject.doc = format!("{}\n\n{doc}", subject.doc);
            }
            if is_restriction {
                return restrictions::restriction(cursor, subject, errors);
            }
            subject.constraints.extend(ocl::constraint(cursor, errors)?);
            return Ok(());
        }
        let place = cursor.place();
        if cursor.eat_phrase("Except :") {
            let is_part = self.declared && matches!(heading, Heading::Private { .. });
            return match last_declaration(template, heading).filter(|_| is_part) {
                Some(part) => declarations::exceptions(cursor, part),
                None => Err(place.error("`Except:` must follow the private part that cannot have these classes")),
            };
        }
        if let Some(error) = unknown_heading(cursor, template.is_exchange) {
            return Err(error);
        }
        match heading {
            Heading::Defaults => template.defaults.push(bindings::default(cursor, errors)?),
            Heading::Bindings => template.bindings.extend(bindings::statement(cursor, errors, 0)?),
            Heading::Constraints => return Err(cursor.expected("an OCL operator, `Constraint:` or `Warning:`")),
            Heading::Shorthand if template.shorthand.is_some() => {
                return Err(cursor.place().error("a template has only one shorthand"));
            }
            Heading::Shorthand if at_heading(cursor) => return Err(cursor.missing("a property's name")),
            Heading::Shorthand => template.shorthand = Some(cursor.name("a property's name")?),
            Heading::Private { .. } if self.declared => {
                return Err(cursor.expected("a heading such as `Private Part Property:`, which each part repeats"));
            }
            _ => {
                let mut declaration = declarations::begin(cursor, doc)?;
                let outcome = declarations::finish(cursor, &mut declaration, heading != Heading::Ports, errors);
                match heading {
                    Heading::Private { reference } => template.parts.push((reference, declaration)),
                    Heading::Ports => template.ports.push(declaration),
                    Heading::Properties(section) => template.properties.push((section, declaration)),
                    Heading::Contents => template.properties.push((Section::References, declaration)),
                    Heading::Exchange => return Err(declaration.name.place.error("expected `Contents:` before this")),
                    // Kept all the same, so that its setter exists.
                    _ => {
                        let place = declaration.name.place;
                        template.properties.push((Section::Values, declaration));
                        return Err(place.error("expected `References:`, `Parts:` or `Values:` before this"));
                    }
                }
                self.declared = true;
                return outcome;
            }
        }
        Ok(())
    }

    fn reference_data(&mut self) -> Result<()> {
        let cursor = &mut self.cursor;
        if cursor.eat("prefix") {
            let prefix = cursor.name("a prefix")?;
            cursor.expect("=")?;
            self.call.prefixes.push((prefix, cursor.string("the prefix's IRI in double quotes")?));
            return Ok(());
        }
        let kind = match cursor.peek(0) {
            "class" => TermKind::Class,
            "individual" => TermKind::Individual,
            _ => {
                let expected = || cursor.expected("`prefix`, `class`, `individual` or `Template:`");
                return Err(unknown_heading(cursor, false).unwrap_or_else(expected));
            }
        };
        cursor.advance();
        let term = cursor.string("a term in double quotes")?;
        if !cursor.eat("of") {
            return Err(cursor.missing("`of` and its class"));
        }
        if let Some(todo) = cursor.eat_todo() {
            self.errors.push(todo);
            return Ok(());
        }
        self.call.terms.push(TermDeclaration { kind, term, parent: cursor.string("a class in double quotes")? });
        Ok(())
    }

    /// Reports the error, and skips to the next heading or declaration.
    fn recover(&mut self, error: Error, start: usize) {
        if !std::mem::replace(&mut self.recovering, true) {
            self.errors.push(error);
        }
        let cursor = &mut self.cursor;
        if cursor.position() == start {
            cursor.advance();
        }
        let follows_name = if self.heading == Some(Heading::Ports) { "(" } else { "[" };
        while !cursor.is_empty() && peek_heading(cursor).is_none() {
            if cursor.peek(0) == "#" || (cursor.is_word(0) && cursor.peek(cursor.name_length()) == follows_name) {
                break;
            }
            cursor.advance();
        }
    }
}

fn last_declaration(template: &mut Template, heading: Heading) -> Option<&mut Declaration> {
    match heading {
        Heading::Properties(_) | Heading::Contents => {
            template.properties.last_mut().map(|(_, declaration)| declaration)
        }
        Heading::Private { .. } => template.parts.last_mut().map(|(_, declaration)| declaration),
        _ => None,
    }
}
