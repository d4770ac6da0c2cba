//! Public properties, ports and private parts.

use plcs_psm::model::Count;
use proc_macro2::Ident;

use super::names::{ADDED_METHODS, VALUE_METHODS, method_ident};
use super::resolver::Resolver;
use super::types::type_place;
use crate::errors::list;
use crate::model::{Made, Name, ONE, Part, Port, Property};
use crate::parse::syntax::{Declaration, Template, Type};

/// The names that have a meaning of their own in a record.
const RESERVED: [&str; 4] = ["template", "key", "ref", "block"];

const JOIN: &str = "CombineNamesAndDescriptors";
const JOIN_CONTEXT: &str = "OASIS:Name";

impl Resolver<'_> {
    /// Returns the declaration of each property that is kept.
    pub(super) fn properties<'s>(&mut self, source: &'s Template) -> Vec<&'s Declaration> {
        let mut kept = Vec::new();
        for (section, declaration) in &source.properties {
            let (name, method) = (&declaration.name, method_ident(&declaration.name, &VALUE_METHODS));
            let earlier = self.template.properties.iter().map(|it| (&it.name, &it.method));
            if self.is_repeated(if source.is_exchange { "content" } else { "property" }, name, &method, earlier) {
                self.template.has_holes = true;
                continue;
            }
            if RESERVED.contains(&name.text.as_str()) && !source.is_exchange {
                let message = format!("a property cannot be called `{name}`, as records use that name for themselves");
                self.errors.add(name.place, message);
            }
            let (count, ty) = (self.count(declaration), self.ty(declaration.ty.as_ref()));
            let restrictions = self.restrictions(declaration, &ty);
            let is_direct = !matches!(ty, crate::model::Type::Template(_));
            self.template.properties.push(Property {
                name: name.clone(),
                method,
                doc: declaration.doc.clone(),
                section: *section,
                count: count.unwrap_or(ONE),
                has_default: is_direct && declaration.restrictions.iter().any(|it| it.wording.gives_default()),
                ty: if count.is_some() { ty } else { crate::model::Type::Unknown },
                restrictions,
            });
            kept.push(declaration);
        }
        kept
    }

    pub(super) fn ports(&mut self, source: &Template) {
        for declaration in &source.ports {
            let (name, method) = (&declaration.name, method_ident(&declaration.name, &ADDED_METHODS));
            if !self.is_repeated("port", name, &method, self.template.ports.iter().map(|it| (&it.name, &it.method))) {
                let (ty, doc) = (self.made(declaration, "a port"), declaration.doc.clone());
                self.template.ports.push(Port { name: name.clone(), method, doc, ty, source: None });
            }
        }
    }

    /// Returns the names of the constraint blocks, which are not parts of the result.
    pub(super) fn parts(&mut self, source: &Template) -> Vec<Name> {
        let mut joins: Vec<Name> = Vec::new();
        for &(is_reference, ref declaration) in &source.parts {
            let name = &declaration.name;
            if self.template.parts.iter().map(|part| &part.name).chain(&joins).any(|it| it.text == name.text) {
                self.errors.add(name.place, format!("the private part `{name}` is declared twice"));
                continue;
            }
            if self.template.property(&name.text).is_some() {
                let message = format!("`{name}` is already a public property, so a binding could mean either");
                self.errors.add(name.place, message);
                self.template.has_holes = true;
            }
            if let Some(restriction) = declaration.restrictions.first() {
                self.errors.add(restriction.place, "only a public property takes an RDL constraint");
            }
            let count = self.count(declaration).zip(declaration.count.map(|(_, place)| place));
            let made = match &declaration.ty {
                Some(Type::ConstraintBlock(path)) if path.is(JOIN_CONTEXT, JOIN) && !is_reference => {
                    self.key(declaration, Made::Unknown, false);
                    self.exceptions(declaration, false);
                    joins.push(name.clone());
                    continue;
                }
                Some(Type::ConstraintBlock(path)) if !is_reference => {
                    self.errors.add(
                        path.place(),
                        format!("unknown constraint block; the only one is `{JOIN_CONTEXT}:{JOIN}`"),
                    );
                    Made::Unknown
                }
                _ => self.part_type(declaration, is_reference),
            };
            self.template.parts.push(Part {
                name: name.clone(),
                count,
                made,
                is_reference,
                key: self.key(declaration, made, is_reference),
                excepted: self.exceptions(
                    declaration,
                    match made {
                        Made::Block(block) => block.field("classifiedAs").is_some(),
                        Made::Template(_) => false,
                        Made::Unknown => true,
                    },
                ),
                scope: 0,
                bound: None,
                bindings: Vec::new(),
                has_holes: false,
            });
        }
        joins
    }

    fn part_type(&mut self, declaration: &Declaration, is_reference: bool) -> Made {
        let message = match self.made(declaration, "a private part") {
            Made::Block(block) if block.is_abstract() => {
                let examples = list(block.family().iter().filter(|it| !it.is_abstract()).take(3), "or");
                format!("`{block}` is abstract, so a part must be one of its subtypes, such as {examples}")
            }
            Made::Template(_) if is_reference => {
                "a private reference must be a block; a template is a `Private Part Property:`".to_owned()
            }
            made => return made,
        };
        self.errors.add(type_place(declaration), message);
        Made::Unknown
    }

    fn count(&self, declaration: &Declaration) -> Option<Count> {
        let (count, place) = declaration.count?;
        let message = match count {
            Count { min, max } if min > max => format!("the lower bound {min} is above the upper bound {max}"),
            Count { max: 0, .. } => "this multiplicity allows no value at all".to_owned(),
            _ => return Some(count),
        };
        self.errors.add(place, message);
        None
    }

    fn is_repeated<'n>(
        &self,
        what: &str,
        name: &Name,
        method: &Ident,
        mut earlier: impl Iterator<Item = (&'n Name, &'n Ident)>,
    ) -> bool {
        let spelling = method.to_string();
        let Some((first, _)) = earlier.find(|(_, other)| **other == spelling) else { return false };
        if first.text == name.text {
            self.errors.add(name.place, format!("the {what} `{name}` is declared twice"));
        } else {
            self.errors.add(name.place, format!("`{first}` and `{name}` are both `{method}` in Rust; rename one"));
        }
        true
    }
}
