//! Templates, with their properties, ports, parts and bindings.

use plcs_psm::model::{Block, Count, Member};
use plcs_psm::raw::TermKind;
use proc_macro2::Ident;

use super::code::{Choice, Code};
use super::deferred::Group;
use super::ocl_types::OclCheck;
use super::types::{Constant, Made, Term, Type};
use super::warning::Warning;
use crate::errors::Place;
use crate::parse::syntax::{Attributes, Name, Path, Section, Wording};

pub struct Call {
    pub prefixes: Vec<(String, String)>,
    /// The author's terms: the IRI, the kind and the parent's IRI.
    pub terms: Vec<(String, TermKind, String)>,
    pub templates: Vec<Template>,
}

/// A template, or an exchange, which has only constraints and the properties that are its contents.
pub struct Template {
    pub path: Path,
    pub is_exchange: bool,
    pub ident: Ident,
    pub attributes: Attributes,
    pub properties: Vec<Property>,
    pub ports: Vec<Port>,
    pub parts: Vec<Part>,
    /// The first is the root.
    pub scopes: Vec<Scope>,
    pub defaults: Vec<DefaultValue>,
    pub constraints: Vec<Constraint>,
    pub choices: Vec<Choice>,
    pub shorthand: Option<(usize, Place)>,
    /// The other templates that it names.
    pub links: Vec<Link>,
    pub ocl_checks: Vec<OclCheck>,
    /// Filled in by the check stage.
    pub deferred: Vec<Group>,
    pub warnings: Vec<Warning>,
    pub health: Health,
    /// Whether a binding or a default was dropped, so that what seems unused or unowned may not be.
    pub has_holes: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Health {
    Sound,
    /// It has errors, but the rest of it is still worth checking.
    Faulty,
    /// It could not all be read.
    Damaged,
}

/// A template that another names.
pub struct Link {
    /// Its first mention.
    pub path: Path,
    pub ident: Ident,
    pub home: Home,
}

pub enum Home {
    ThisCall,
    /// The module of the run time.
    Shipped(&'static str),
    /// With the module and the name of the shipped template that may have been meant.
    InScope(Option<(&'static str, &'static str)>),
}

pub struct Property {
    pub name: Name,
    pub method: Ident,
    pub doc: String,
    pub section: Section,
    pub count: Count,
    pub ty: Type,
    pub restrictions: Vec<Restriction>,
    /// From `Defaults:` or from a restriction.
    pub has_default: bool,
}

pub struct Restriction {
    pub number: u16,
    /// The property of another template that it restricts.
    pub member: Option<Name>,
    pub wording: Wording,
    pub wording_place: Place,
    pub classes: Vec<(Term, Place)>,
    pub at_least_one: bool,
}

pub struct Port {
    pub name: Name,
    pub method: Ident,
    pub doc: String,
    pub ty: Made,
    pub source: Option<Source>,
}

pub struct Part {
    pub name: Name,
    pub count: Option<(Count, Place)>,
    pub made: Made,
    pub is_reference: bool,
    pub key: Vec<u8>,
    /// The classes that its object cannot have.
    pub excepted: Vec<(Term, Place)>,
    pub scope: usize,
    /// Its name where it is bound.
    pub bound: Option<Place>,
    pub bindings: Vec<Binding>,
    /// Whether a member that it was given is unknown, and so may be one that it seems to lack.
    pub has_holes: bool,
}

pub struct Binding {
    pub name: Name,
    pub target: Target,
    pub sources: Vec<Source>,
}

#[derive(Clone, Copy)]
pub enum Target {
    Member(&'static Member),
    Owner(Block),
    /// A property of this linked template.
    Property(usize),
}

#[derive(Clone)]
pub struct Source {
    /// As the author wrote it.
    pub name: Name,
    pub origin: Origin,
    pub port: Option<Name>,
}

#[derive(Clone)]
pub enum Origin {
    Property(usize),
    Part(usize),
    /// The variable of this scope, which runs over this property.
    Item(usize, usize),
    Constant(Constant),
    First(usize),
    Record(Vec<(Name, Constant, Place)>),
    /// Already reported.
    Unknown,
}

pub struct Scope {
    pub parent: usize,
    pub kind: ScopeKind,
}

pub enum ScopeKind {
    Root,
    If(Vec<usize>),
    /// It runs if this scope, the innermost of an `if` beside it, does not.
    Else(usize, Place),
    For(usize, Name),
    /// Its property is unknown.
    Unknown,
}

pub struct DefaultValue {
    pub property: usize,
    pub member: Option<Name>,
    pub place: Place,
    pub source: Source,
}

pub struct Constraint {
    pub name: String,
    pub text: String,
    pub warning: bool,
    pub subject: Option<usize>,
    pub reads: Vec<usize>,
    pub reads_all_instances: bool,
    pub is_choice: bool,
    /// `None` if the run time enforces it for every template.
    pub code: Option<Code>,
}

pub const ONE: Count = Count { min: 1, max: 1 };

/// A public property or a private part.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holder {
    Property(usize),
    Part(usize),
}

impl Template {
    pub fn property(&self, name: &str) -> Option<usize> {
        self.properties.iter().position(|property| property.name.text == name)
    }

    pub fn property_names(&self) -> impl Iterator<Item = &str> {
        self.properties.iter().map(|property| property.name.text.as_str())
    }

    /// A scope and those around it, innermost first, without the root.
    pub fn enclosing(&self, scope: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(scope), |&scope| Some(self.scopes[scope].parent)).take_while(|&scope| scope != 0)
    }

    /// The scope of each `if` that has an `else`, and the scope of that.
    pub fn alternatives(&self) -> impl Iterator<Item = [usize; 2]> {
        let pair = |(at, scope): (usize, &Scope)| {
            if let ScopeKind::Else(then, _) = scope.kind { Some([then, at]) } else { None }
        };
        self.scopes.iter().enumerate().filter_map(pair)
    }

    /// Every source of every binding, with the index of its part.
    pub fn sources(&self) -> impl Iterator<Item = (usize, &Binding, &Source)> {
        let bindings =
            self.parts.iter().enumerate().flat_map(|(at, part)| part.bindings.iter().map(move |it| (at, it)));
        bindings.flat_map(|(at, binding)| binding.sources.iter().map(move |source| (at, binding, source)))
    }

    pub fn type_of(&self, origin: &Origin) -> Type {
        match Holder::of(origin) {
            Some(Holder::Part(part)) => self.parts[part].made.to_type(),
            Some(Holder::Property(property)) => self.properties[property].ty.clone(),
            None => Type::Unknown,
        }
    }

    /// The term of a private part that is a class or an individual, bound to a literal.
    pub fn fixed_term(&self, origin: &Origin) -> Option<&Term> {
        let Origin::Part(part) = *origin else { return None };
        let (Made::Block(block), [binding]) = (self.parts[part].made, &self.parts[part].bindings[..]) else {
            return None;
        };
        let kind = match block.name() {
            "ExternalOwlClass" => TermKind::Class,
            "ExternalOwlObject" => TermKind::Individual,
            _ => return None,
        };
        binding.sources.first()?.origin.term().filter(|term| term.kind == kind)
    }

    /// Where the classes of a source come from, through any Classification, Classifier and class that is a private part.
    pub fn class_sources<'s>(&'s self, source: &'s Source) -> Vec<&'s Source> {
        let inward = |source: &'s Source| {
            let Origin::Part(part) = source.origin else { return std::slice::from_ref(source) };
            let member = match self.parts[part].made {
                Made::Block(block) if block.name() == "Classification" => "classRef",
                Made::Block(block) if block.name() == "ExternalOwlClass" => "class",
                Made::Template(link) if self.is_classifier(link) => "class",
                _ => return std::slice::from_ref(source),
            };
            self.parts[part].bindings.iter().find(|it| it.name.text == member).map_or(&[][..], |it| &it.sources)
        };
        inward(source).iter().flat_map(inward).collect()
    }

    pub fn is_classifier(&self, link: usize) -> bool {
        self.links[link].path.is("OASIS", "Classifier")
    }

    /// The block that a binding classifies.
    pub fn classified_by(&self, part: usize, binding: &Binding) -> Option<Block> {
        let Made::Block(block) = self.parts[part].made else { return None };
        (binding.name.text == "classifiedAs").then_some(block)
    }

    pub fn type_name(&self, ty: &Type) -> String {
        match ty {
            Type::Scalar(scalar) => format!("{scalar:?}"),
            Type::Blocks(name, _) => name.clone(),
            Type::Template(link) => self.links[*link].path.to_string(),
            Type::Unknown => "?".to_owned(),
        }
    }
}

impl Property {
    /// Whether the caller must give it.
    pub fn is_required(&self) -> bool {
        self.count.min > 0 && !self.has_default
    }
}

impl Origin {
    /// The term that it names, if it is a literal.
    pub fn term(&self) -> Option<&Term> {
        let Self::Constant(constant) = self else { return None };
        constant.term.as_ref()?.as_ref().ok()
    }

    /// The public property whose values it stands for.
    pub fn property(&self) -> Option<usize> {
        match *self {
            Self::Property(property) | Self::Item(_, property) | Self::First(property) => Some(property),
            _ => None,
        }
    }
}

impl Holder {
    pub fn of(origin: &Origin) -> Option<Self> {
        if let Origin::Part(part) = *origin { Some(Self::Part(part)) } else { origin.property().map(Self::Property) }
    }
}
