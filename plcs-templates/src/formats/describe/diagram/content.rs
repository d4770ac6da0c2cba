//! What a diagram shows, whatever draws it. An arrow runs from a value to the member that it fills.

use plcs_psm::ReferenceData;

use crate::formats::describe::properties::{spell, spell_literal};
use crate::formats::prose::one_line;
use crate::runtime::definition::{Binding, Definition, Made, Part, Scope, Source, Target};

pub(super) struct Diagram {
    pub title: &'static str,
    /// The properties, then the private parts, then the ports.
    pub symbols: Vec<Symbol>,
    pub arrows: Vec<Arrow>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum SymbolKind {
    Property,
    Block,
    Template,
    Port,
}

/// The box of a property, a private part or a port.
pub(super) struct Symbol {
    pub kind: SymbolKind,
    pub name: String,
    pub ty: &'static str,
    pub doc: String,
    /// The `if` and `for` around it, outermost first.
    pub scopes: Vec<String>,
    pub is_repeated: bool,
    /// Whether it is a private reference.
    pub is_shared: bool,
    /// The members that are bound to constants, each with its value.
    pub constants: Vec<String>,
}

pub(super) struct Arrow {
    pub from: usize,
    pub port: Option<&'static str>,
    pub to: usize,
    /// `None` where it fills a port.
    pub member: Option<String>,
    pub is_default: bool,
}

impl SymbolKind {
    pub fn fill(self) -> &'static str {
        match self {
            Self::Property => "#e3eefa",
            Self::Block => "#f0e68c",
            Self::Template => "#b4f0b4",
            Self::Port => "#e8e8e8",
        }
    }
}

impl Symbol {
    fn new(kind: SymbolKind, name: String, ty: &'static str, doc: &str) -> Self {
        let doc = one_line(doc);
        Self { kind, name, ty, doc, scopes: Vec::new(), is_repeated: false, is_shared: false, constants: Vec::new() }
    }
}

impl Diagram {
    pub fn new(template: &'static Definition, terms: &ReferenceData) -> Self {
        let properties = template
            .properties
            .iter()
            .map(|it| Symbol::new(SymbolKind::Property, format!("{} [{}]", it.name, it.count), it.ty.name(), it.doc));
        let parts = template.parts.iter().map(|part| part_symbol(template, part));
        let ports = template
            .ports
            .iter()
            .map(|it| Symbol::new(SymbolKind::Port, it.name.to_owned(), it.block().name(), it.doc));
        let symbols = properties.chain(parts).chain(ports).collect();
        let mut diagram = Self { title: template.name, symbols, arrows: Vec::new() };

        let mut connect = |source: &Source, to: usize, member: Option<String>, is_default: bool| {
            let constants = &mut diagram.symbols[to].constants;
            match (origin(template, source), source, member) {
                (Some((from, port)), _, member) => diagram.arrows.push(Arrow { from, port, to, member, is_default }),
                // A port is never a constant.
                (None, _, None) => {}
                (None, Source::Record(values), Some(member)) => constants.extend(
                    values.iter().map(|&(name, value)| format!("{member} {name} = {}", spell_literal(value, terms))),
                ),
                (None, _, Some(member)) => constants.push(format!("{member} = {}", spell(template, source, terms))),
            }
        };
        for default in template.defaults {
            let mut member = default.member.map_or("default".to_owned(), |member| format!("default {member}"));
            if matches!(default.source, Source::First(_)) {
                member.push_str(" (the first)");
            }
            connect(&default.source, default.property.into(), Some(member), true);
        }
        for (to, part) in (template.properties.len()..).zip(template.parts) {
            for binding in part.bindings {
                binding
                    .sources
                    .iter()
                    .for_each(|source| connect(source, to, Some(member(part, binding).to_owned()), false));
            }
        }
        for (to, port) in (template.properties.len() + template.parts.len()..).zip(template.ports) {
            connect(&port.source, to, None, false);
        }
        diagram
    }
}

fn part_symbol(template: &Definition, part: &Part) -> Symbol {
    let (kind, ty) = match part.made {
        Made::Block(block) => (SymbolKind::Block, block.name()),
        Made::Template(template) => (SymbolKind::Template, template.name),
    };
    let mut symbol = Symbol { is_shared: part.unique.is_some(), ..Symbol::new(kind, part.name.to_owned(), ty, "") };
    let name = |property: &u16| template.properties[usize::from(*property)].name;
    let mut scope = part.scope;
    loop {
        let (parent, text) = match template.scopes[usize::from(scope)] {
            Scope::Root => return symbol,
            Scope::If(parent, any) => (parent, format!("if {}", any.iter().map(name).collect::<Vec<_>>().join(" or "))),
            Scope::Else(parent, mut then) => {
                let mut conditions = Vec::new();
                while let (Scope::If(outer, any), true) = (template.scopes[usize::from(then)], then != parent) {
                    conditions.insert(0, any.iter().map(name).collect::<Vec<_>>().join(" or "));
                    then = outer;
                }
                let bracketed =
                    |it: &String| if conditions.len() > 1 && it.contains(' ') { format!("({it})") } else { it.clone() };
                (parent, format!("unless {}", conditions.iter().map(bracketed).collect::<Vec<_>>().join(" and ")))
            }
            Scope::For(parent, property, item) => {
                symbol.is_repeated = true;
                (parent, format!("for {item} in {}", name(&property)))
            }
        };
        symbol.scopes.insert(0, text);
        scope = parent;
    }
}

/// The symbol that a source reads, and the port that it names.
fn origin(template: &Definition, source: &Source) -> Option<(usize, Option<&'static str>)> {
    match *source {
        Source::Part(part, port) => Some((template.properties.len() + usize::from(part), port)),
        Source::Property(_, port) | Source::Item(_, port) => Some((template.property_of(*source)?, port)),
        Source::First(property) => Some((property.into(), None)),
        Source::Literal(_) | Source::Record(_) => None,
    }
}

fn member(part: &Part, binding: &Binding) -> &'static str {
    match (binding.target, part.made) {
        (Target::Property(name), _) => name,
        (Target::Member(index), Made::Block(block)) => &block.members()[usize::from(index)].field,
        (_, Made::Block(block)) => block.owner_field().unwrap_or("owner"),
        (_, Made::Template(_)) => "owner",
    }
}
