//! What a page has to wire: its properties and private parts, and the members and ports that take a source.

use plcs_psm::model::{Block, BlockSet, Count, select};

use super::ocl::unique_key;
use super::page::{COMBINE, Page, PageDeclaration, PageRule, Private, declarations, is_name};
use crate::api::Registry;
use crate::formats::prose::one_line;
use crate::runtime::definition::{Definition, Field, Shape, Type};

pub(super) const ONE: Count = Count { min: 1, max: 1 };

pub(super) struct Wiring<'a> {
    /// The properties, and then the private parts.
    pub holders: Vec<Holder<'a>>,
    pub needs: Vec<Need<'a>>,
}

/// A property or a private part.
pub(super) struct Holder<'a> {
    pub name: &'a str,
    pub private: Option<Private>,
    pub count: Count,
    pub content: Content,
}

#[derive(Clone, Copy)]
pub(super) enum Content {
    Value(Type),
    Block(Block),
    Select(BlockSet),
    Template(&'static Definition),
    /// The constraint block.
    Lists,
    Unknown,
}

/// A member of a private part, or a port.
pub(super) struct Need<'a> {
    /// `None` for a port.
    pub part: Option<usize>,
    pub name: &'a str,
    /// `None` if it is not known.
    pub ty: Option<Type>,
    pub count: Count,
    pub role: Role,
    /// Whether it is a gap unless it gets a source.
    pub is_needed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Its source owns the part.
    Owner,
    /// The part owns its source.
    Holds,
    Other,
}

impl<'a> Wiring<'a> {
    pub fn of(page: &'a Page, shipped: &Registry) -> Self {
        let mut wiring = Self { holders: Vec::new(), needs: Vec::new() };
        for declaration in page.properties().chain(declarations(&page.private.items)).filter(|it| is_name(&it.name)) {
            let Some((min, max)) = declaration.bounds() else { continue };
            let (private, content) = (declaration.private, content(declaration, shipped));
            if private.is_some() {
                wiring.needs.extend(members(wiring.holders.len(), declaration, content, shipped));
            }
            let min = min.max((has_default(declaration) && !matches!(content, Content::Template(_))).into());
            let count = Count { min, max: max.unwrap_or(Count::UNBOUNDED) };
            wiring.holders.push(Holder { name: &declaration.name, private, count, content });
        }
        for port in declarations(&page.ports.items).filter(|port| is_name(&port.name)) {
            let ty = match content(port, shipped) {
                Content::Block(block) => Some(Type::Blocks(None, block.family())),
                Content::Template(template) => Some(Type::Template(template)),
                _ => None,
            };
            let count = Count { min: 0, max: 1 };
            wiring.needs.push(Need { part: None, name: &port.name, ty, count, role: Role::Other, is_needed: true });
        }
        wiring
    }

    /// `part.member`, or `the port name`.
    pub fn label(&self, need: &Need<'_>) -> String {
        need.part.map_or_else(
            || format!("the port {}", need.name),
            |part| format!("{}.{}", self.holders[part].name, need.name),
        )
    }

    /// The properties that an `if` or a `for` could go by, to make a part as often as it is declared.
    pub fn drivers(&self, part: usize) -> impl Iterator<Item = usize> {
        let made = self.holders[part].count;
        let fits = move |count: Count| {
            (count.min == 0, count.is_many()) == (made.min == 0, made.is_many())
                && made.min <= count.min
                && count.max <= made.max
        };
        let properties = self.holders.iter().enumerate().filter(|(_, it)| it.private.is_none());
        properties.filter(move |(_, it)| made != ONE && fits(it.count)).map(|(at, _)| at)
    }
}

impl Holder<'_> {
    pub fn is_reference(&self) -> bool {
        self.private == Some(Private::Reference)
    }

    /// Whether its objects are written inside others.
    pub fn needs_owner(&self) -> bool {
        match self.content {
            Content::Block(block) => !block.is_root(),
            Content::Template(template) => template.plan().inline_only,
            _ => false,
        }
    }

    /// Whether it is a part that belongs inside an `if` or a `for`. A reference is made on first use instead.
    pub fn needs_scope(&self) -> bool {
        self.private == Some(Private::Part) && self.count != ONE && !matches!(self.content, Content::Lists)
    }
}

fn has_default(property: &PageDeclaration) -> bool {
    let gives_one = |rule: &PageRule| matches!(rule, PageRule::Restriction { text, .. } if one_line(text).contains("restricted to the following class"));
    property.rules.iter().any(gives_one)
}

fn content(declaration: &PageDeclaration, shipped: &Registry) -> Content {
    use Type::{Boolean, DateTimeString, IdentifierString, Integer, LocalizedString, Real, String};
    let (kind, path) = declaration.ty.split_once(':').unwrap_or(("", &declaration.ty));
    let name = path.rsplit(':').next().unwrap_or(path);
    let values = [String, IdentifierString, LocalizedString, DateTimeString, Real, Integer, Boolean];
    let found = match kind {
        "Template" => shipped.get(path).map(Content::Template),
        _ if path == COMBINE => Some(Content::Lists),
        _ => (values.into_iter().find(|it| it.name() == name).map(Content::Value))
            .or_else(|| Block::named(name).map(Content::Block))
            .or_else(|| select(name).map(Content::Select)),
    };
    found.unwrap_or(Content::Unknown)
}

/// With the owner first.
fn members<'a>(part: usize, declaration: &PageDeclaration, content: Content, shipped: &Registry) -> Vec<Need<'a>> {
    let shape = match content {
        Content::Block(block) => Shape::Block(block),
        Content::Template(template) => Shape::Template(template),
        Content::Lists => {
            let list = |(name, template)| {
                let ty = shipped.get(template).map(Type::Template);
                Need { part: Some(part), name, ty, count: Count::ANY, role: Role::Holds, is_needed: true }
            };
            return [("names", "OASIS:Name"), ("descriptions", "OASIS:Descriptor")].map(list).into();
        }
        _ => return Vec::new(),
    };
    let constraints = declaration.rules.iter().filter_map(|rule| match rule {
        PageRule::Constraint { text, .. } => Some(text),
        PageRule::Restriction { .. } => None,
    });
    let key: Vec<&str> = constraints.flat_map(|text| unique_key(text)).collect();
    let role = |field: &Field| match shape {
        Shape::Block(block) if block.owner_field() == Some(field.name) => Some(Role::Owner),
        // Records can also name what is nested in a block, which bindings cannot.
        Shape::Block(block) => Some(if block.field(field.name)?.owns() { Role::Holds } else { Role::Other }),
        Shape::Template(template) => {
            let is_held = field.ty.template().is_some_and(|it| it.plan().inline_only);
            Some(if is_held || template.properties[usize::from(field.index)].owned { Role::Holds } else { Role::Other })
        }
    };
    let mut fields: Vec<_> = shape.fields().iter().filter_map(|field| Some((field, role(field)?))).collect();
    fields.sort_by_key(|(_, role)| *role != Role::Owner);
    // An object says nothing without its only member, even where the model lets it go.
    let is_only = fields.len() == 1;
    let need = |(field, role): (&'static Field, Role)| Need {
        part: Some(part),
        name: field.name,
        ty: Some(field.ty),
        count: match role {
            Role::Owner => ONE,
            _ if field.has_default => Count { min: 0, ..field.count },
            _ => field.count,
        },
        role,
        is_needed: is_only || field.is_required() || role == Role::Owner || key.contains(&field.name),
    };
    fields.into_iter().map(need).collect()
}
