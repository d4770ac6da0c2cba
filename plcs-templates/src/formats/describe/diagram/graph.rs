//! What a diagram shows, whatever draws it. An edge runs from a value to the member that it fills.

use plcs_psm::ReferenceData;

use crate::definition::{Binding, Definition, Made, Part, Scope, Source, Target};
use crate::formats::describe::rules::{spell, spell_literal};
use crate::formats::prose::one_line;

pub(super) struct Graph {
    pub title: &'static str,
    /// The properties, then the private parts, then the ports.
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Property,
    Block,
    Template,
    Port,
}

pub(super) struct Node {
    pub kind: Kind,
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

pub(super) struct Edge {
    pub from: usize,
    pub port: Option<&'static str>,
    pub to: usize,
    /// Empty where it fills a port.
    pub member: String,
    pub is_default: bool,
}

impl Kind {
    pub fn fill(self) -> &'static str {
        match self {
            Self::Property => "#e3eefa",
            Self::Block => "#f0e68c",
            Self::Template => "#b4f0b4",
            Self::Port => "#e8e8e8",
        }
    }
}

impl Node {
    fn new(kind: Kind, name: String, ty: &'static str, doc: &str) -> Self {
        let doc = one_line(doc);
        Self { kind, name, ty, doc, scopes: Vec::new(), is_repeated: false, is_shared: false, constants: Vec::new() }
    }
}

impl Graph {
    pub fn new(template: &'static Definition, terms: &ReferenceData) -> Self {
        let properties = template
            .properties
            .iter()
            .map(|it| Node::new(Kind::Property, format!("{} [{}]", it.name, it.count), it.ty.name(), it.doc));
        let parts = template.parts.iter().map(|part| part_node(template, part));
        let ports =
            template.ports.iter().map(|it| Node::new(Kind::Port, it.name.to_owned(), it.block().name(), it.doc));
        let nodes = properties.chain(parts).chain(ports).collect();
        let mut graph = Self { title: template.name, nodes, edges: Vec::new() };

        let mut connect = |source: &Source, to: usize, member: String, is_default: bool| {
            let constants = &mut graph.nodes[to].constants;
            match (origin(template, source), source) {
                (Some((from, port)), _) => graph.edges.push(Edge { from, port, to, member, is_default }),
                (None, Source::Record(values)) => constants.extend(
                    values.iter().map(|&(name, value)| format!("{member} {name} = {}", spell_literal(value, terms))),
                ),
                (None, _) => constants.push(format!("{member} = {}", spell(template, source, terms))),
            }
        };
        for default in template.defaults {
            let mut member = default.member.map_or("default".to_owned(), |member| format!("default {member}"));
            if matches!(default.source, Source::First(_)) {
                member.push_str(" (the first)");
            }
            connect(&default.source, default.property.into(), member, true);
        }
        for (to, part) in (template.properties.len()..).zip(template.parts) {
            for binding in part.bindings {
                binding.sources.iter().for_each(|source| connect(source, to, member(part, binding).to_owned(), false));
            }
        }
        for (to, port) in (template.properties.len() + template.parts.len()..).zip(template.ports) {
            connect(&port.source, to, String::new(), false);
        }
        graph
    }
}

fn part_node(template: &Definition, part: &Part) -> Node {
    let (kind, ty) = match part.made {
        Made::Block(block) => (Kind::Block, block.name()),
        Made::Template(template) => (Kind::Template, template.name),
    };
    let mut node = Node { is_shared: part.unique.is_some(), ..Node::new(kind, part.name.to_owned(), ty, "") };
    let name = |property: &u16| template.properties[usize::from(*property)].name;
    let mut scope = part.scope;
    loop {
        let (parent, text) = match template.scopes[usize::from(scope)] {
            Scope::Root => return node,
            Scope::If(parent, any) => (parent, format!("if {}", any.iter().map(name).collect::<Vec<_>>().join(" or "))),
            Scope::For(parent, property, item) => {
                node.is_repeated = true;
                (parent, format!("for {item} in {}", name(&property)))
            }
        };
        node.scopes.insert(0, text);
        scope = parent;
    }
}

/// The node that a source reads, and the port that it names.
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
