//! What a record may hold. Templates and blocks are described alike, so that readers and writers treat them alike.

use plcs_psm::model::{Block, BlockSet, Content, Count, Member, ValueType};

use super::known::KNOWN;
use super::tables::{Definition, Field, Property, Type};
use crate::runtime::messages::quoted;

/// What a record is an instance of.
#[derive(Clone, Copy)]
pub enum Shape {
    /// `"template": "OASIS:Part"`
    Template(&'static Definition),
    /// `"block": "Address"`
    Block(Block),
}

impl Shape {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Template(template) => template.name,
            Self::Block(block) => block.name(),
        }
    }

    /// In order of index.
    pub(crate) fn fields(self) -> &'static [Field] {
        static BLOCKS: [std::sync::OnceLock<Vec<Field>>; Block::COUNT] = [const { std::sync::OnceLock::new() }; _];
        match self {
            Self::Template(template) => template.plan.fields.get_or_init(|| properties_of(template)),
            Self::Block(block) => BLOCKS[block.index()].get_or_init(|| members_of(block)),
        }
    }

    pub(crate) fn field(self, name: &str) -> Option<&'static Field> {
        self.fields().iter().find(|field| field.name == name)
    }

    pub(crate) fn field_at(self, index: u16) -> Option<&'static Field> {
        let fields = self.fields();
        let direct = fields.get(usize::from(index)).filter(|field| field.index == index);
        direct.or_else(|| fields.iter().find(|field| field.index == index))
    }

    pub(crate) fn port(self, name: &str) -> Result<u16, String> {
        let ports = if let Self::Template(template) = self { template.ports } else { &[] };
        ports.iter().position(|port| port.name == name).map(|port| port as u16).ok_or_else(|| {
            let names: Vec<_> = ports.iter().map(|port| format!("`{}`", port.name)).collect();
            let known = if names.is_empty() { "none".into() } else { names.join(", ") };
            format!("{} has no port {}; it has {known}", self.name(), quoted(name))
        })
    }

    pub(crate) fn template(self) -> Option<&'static Definition> {
        if let Self::Template(template) = self { Some(template) } else { None }
    }

    /// The block of the object that an instance first stands for.
    pub(crate) fn first_block(self) -> Option<Block> {
        match self {
            Self::Template(template) => Some(template.ports.first()?.block()),
            Self::Block(block) => Some(block),
        }
    }

    /// The field that a bare string stands for.
    pub(crate) fn shorthand(self) -> Option<&'static Field> {
        match self {
            Self::Template(template) => self.field_at(template.shorthand?),
            Self::Block(_) => None,
        }
    }
}

impl PartialEq for Shape {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Template(a), Self::Template(b)) => a.is(b),
            (Self::Block(a), Self::Block(b)) => a == b,
            _ => false,
        }
    }
}

impl Field {
    /// Whether a record must give it.
    pub fn is_required(&self) -> bool {
        self.count.min > 0 && !self.has_default
    }

    /// What is wrong with giving it this many values, as a rule and a message.
    pub fn miscount(&self, count: usize) -> Option<(&'static str, String)> {
        let (name, allowed) = (self.name, self.count);
        match count {
            0 if self.is_required() => Some(("missing-property", format!("the required property `{name}` is missing"))),
            1.. if !allowed.allows(count) => {
                let values = if count == 1 { "1 value".to_owned() } else { format!("{count} values") };
                Some(("multiplicity", format!("`{name}` has {values}, but takes [{allowed}]")))
            }
            _ => None,
        }
    }

    /// The port that an instance of `shape` stands for here: the one named, or else the first that fits.
    pub fn admit(&self, shape: Shape, port: Option<u16>) -> Result<u16, String> {
        let found = match (self.ty, shape, port) {
            (Type::Template(expected), Shape::Template(found), None) if expected.is(found) => return Ok(0),
            (Type::Blocks(_, blocks), Shape::Block(block), _) if blocks.contains(block) => return Ok(0),
            (Type::Blocks(_, blocks), Shape::Template(found), None) => match found.first_port_in(blocks) {
                Some(port) => return Ok(port as u16),
                None => found.name.to_owned(),
            },
            (_, Shape::Template(found), Some(index)) => match (self.ty, found.ports.get(usize::from(index))) {
                (Type::Blocks(_, blocks), Some(port)) if blocks.contains(port.block()) => return Ok(index),
                (_, Some(port)) => format!("the port `{}` of {}, which is a {}", port.name, found.name, port.block()),
                (_, None) => found.name.to_owned(),
            },
            _ => shape.name().to_owned(),
        };
        let takes_member = matches!(self.ty, Type::Blocks(_, blocks) if blocks.contains(KNOWN.person_in_organization));
        let advice = match takes_member && shape.first_block() == Some(KNOWN.person) {
            true => "; the PSM cannot point at a Person here, so give an OASIS:PersonInOrganization",
            false => "",
        };
        Err(self.mismatch(&found) + advice)
    }

    /// The name of a port, unless an instance would stand for it here anyway.
    pub fn port_to_name(&self, shape: Shape, port: u16) -> Option<&'static str> {
        match (self.ty, shape) {
            (Type::Blocks(_, blocks), Shape::Template(it)) if it.first_port_in(blocks) != Some(port.into()) => {
                Some(it.ports.get(usize::from(port))?.name)
            }
            _ => None,
        }
    }

    /// What to say of a value that it does not take.
    pub fn mismatch(&self, found: &str) -> String {
        format!("expected {}, found {found}", self.expected())
    }

    fn expected(&self) -> String {
        match self.ty {
            Type::String | Type::IdentifierString | Type::LocalizedString => "a text".into(),
            Type::DateTimeString => "a date and time such as \"2024-03-05T14:30:00Z\"".into(),
            Type::Real => "a number".into(),
            Type::Integer => "a whole number".into(),
            Type::Boolean => "true or false".into(),
            Type::Template(template) => template.name.into(),
            Type::Blocks(_, blocks) if *blocks == BlockSet::ALL => "an object".into(),
            Type::Blocks(name, blocks) => {
                let names: Vec<_> = blocks.tops().map(Block::name).collect();
                match (names.len(), name) {
                    (..=4, _) => names.join(" or "),
                    (_, None) => format!("{} or a like block", names[..4].join(", ")),
                    (_, Some(name)) => format!("a block of {name}"),
                }
            }
        }
    }
}

/// What a member of a block takes, in the terms of a property.
pub(crate) fn member_type(member: &'static Member) -> Type {
    match &member.content {
        Content::Objects(blocks) => Type::Blocks(None, blocks),
        Content::Value(ValueType::String) => Type::String,
        Content::Value(ValueType::LocalizedString) => Type::LocalizedString,
        Content::Value(ValueType::DateTime) => Type::DateTimeString,
        Content::Value(ValueType::Double) => Type::Real,
        Content::Value(ValueType::Integer) => Type::Integer,
        Content::Value(ValueType::Boolean) => Type::Boolean,
    }
}

fn members_of(block: Block) -> Vec<Field> {
    let members = block.members().iter().map(|member| Field {
        index: member.index.into(),
        name: &member.field,
        count: member.count,
        ty: member_type(member),
        has_default: false,
    });
    let owner = (!block.owners().is_empty()).then(|| Field {
        index: block.members().len() as u16,
        name: block.owner_field().unwrap_or("owner"),
        count: Count { min: 0, max: 1 },
        ty: Type::Blocks(None, block.owners()),
        has_default: false,
    });
    members.chain(owner).collect()
}

fn properties_of(template: &'static Definition) -> Vec<Field> {
    let field = |(index, it): (u16, &'static Property)| Field {
        index,
        name: it.name,
        count: it.count,
        ty: it.ty,
        has_default: template.has_default(index.into()),
    };
    (0..).zip(template.properties).map(field).collect()
}
