//! A call of the macro, as the author wrote it.

use plcs_psm::model::Count;
use plcs_psm::raw::TermKind;
use proc_macro2::TokenStream;

use crate::errors::Place;

/// A name, a hyphenated name or the value of a string.
#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub place: Place,
}

/// `Context:Name`, or longer.
#[derive(Clone, Debug)]
pub struct Path {
    /// Everything before the last colon.
    pub context: Option<Name>,
    pub name: Name,
}

#[derive(Default)]
pub struct Call {
    pub prefixes: Vec<(Name, Name)>,
    pub terms: Vec<TermDeclaration>,
    pub templates: Vec<Template>,
    /// Whether the reference data could not all be read.
    pub damaged: bool,
}

pub struct TermDeclaration {
    pub kind: TermKind,
    pub term: Name,
    pub parent: Name,
}

#[derive(Clone, Default)]
pub struct Attributes {
    pub doc: String,
    /// Each with its name, and with its brackets but not its `#`.
    pub others: Vec<(Name, TokenStream)>,
}

/// A template, or an exchange, whose properties are its contents.
pub struct Template {
    pub path: Path,
    pub is_exchange: bool,
    pub attributes: Attributes,
    pub properties: Vec<(Section, Declaration)>,
    pub ports: Vec<Declaration>,
    /// Each with whether it is a reference.
    pub parts: Vec<(bool, Declaration)>,
    pub constraints: Vec<Constraint>,
    pub defaults: Vec<DefaultValue>,
    pub shorthand: Option<Name>,
    pub bindings: Vec<Statement>,
    /// Whether it has a syntax error or a `todo!`, after which any other complaint might be a consequence.
    pub damaged: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    References,
    Parts,
    Values,
}

/// A property, a port or a private part.
pub struct Declaration {
    pub name: Name,
    pub doc: String,
    pub count: Option<(Count, Place)>,
    pub ty: Option<Type>,
    pub restrictions: Vec<Restriction>,
    pub constraints: Vec<Constraint>,
    /// The classes after `Except:`.
    pub excepted: Vec<Name>,
}

pub enum Type {
    /// `(Real)`
    Bare(Name),
    /// `(Block: …)` or `(ValueType: …)`
    Block(Path),
    Template(Path),
    ConstraintBlock(Path),
}

pub struct Restriction {
    pub number: u16,
    /// `RDL constraint N`
    pub place: Place,
    pub at_least_one: bool,
    /// `Type.member`, for each step between arrows.
    pub steps: Vec<(Path, Name)>,
    pub wording: Wording,
    pub wording_place: Place,
    pub classes: Vec<Name>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wording {
    Class,
    ClassOrSubclass,
    OneOf,
    OneOfOrSubclass,
    Subclasses,
    Members,
    Individuals,
}

pub struct Constraint {
    pub name: Name,
    pub warning: bool,
    pub body: Expr,
}

pub struct DefaultValue {
    pub property: Name,
    pub member: Option<Name>,
    pub source: Source,
}

pub enum Statement {
    /// `part { member: source, … }`
    Part(Name, Vec<(Name, Vec<Source>)>),
    /// `port = source`
    Port(Name, Source),
    /// `(a or b) and c` is `[[a, b], [c]]`. Last comes the `else`, with the place of that word.
    If(Vec<Vec<Name>>, Vec<Statement>, Option<(Place, Vec<Statement>)>),
    /// The variable, the property and the body.
    For(Name, Name, Vec<Statement>),
}

pub struct Source {
    pub place: Place,
    pub kind: SourceKind,
}

pub enum SourceKind {
    /// A name and its port.
    Named(Name, Option<Name>),
    Literal(Literal),
    /// `property->first()`
    First(Name),
    /// `{ property: literal, … }`
    Record(Vec<(Name, Literal, Place)>),
    Todo,
}

#[derive(Clone, Debug)]
pub enum Literal {
    Text(String),
    Integer(i64),
    Real(f64),
    Boolean(bool),
}

/// An OCL expression.
pub struct Expr {
    pub place: Place,
    pub kind: ExprKind,
}

pub enum ExprKind {
    Literal(Literal),
    Null,
    /// `self`, a variable, a property or a type.
    Path(Path),
    Parenthesised(Box<Expr>),
    Sequence(Vec<Expr>),
    Set(Vec<Expr>),
    /// `first..last`, among the items of a collection.
    Range(Box<[Expr; 2]>),
    AllInstances(Path),
    /// `receiver.name`
    Navigate(Box<Expr>, Name),
    /// `receiver.name(arguments)`
    Call(Box<Expr>, Name, Vec<Expr>),
    /// `receiver->name(variables | arguments)`
    Arrow(Box<Expr>, Name, Vec<Variable>, Vec<Expr>),
    Unary(Name, Box<Expr>),
    Binary(Box<Expr>, Name, Box<Expr>),
    If(Box<[Expr; 3]>),
    Let(Variable, Box<[Expr; 2]>),
}

pub struct Variable {
    pub name: Name,
    pub ty: Option<Path>,
}

/// The same names, wherever they stand.
impl PartialEq for Path {
    fn eq(&self, other: &Self) -> bool {
        (self.context_text(), &self.name.text) == (other.context_text(), &other.name.text)
    }
}

impl Expr {
    /// Whether it is this name and nothing else.
    pub fn is_name(&self, name: &str) -> bool {
        matches!(&self.kind, ExprKind::Path(path) if path.bare() == Some(name))
    }
}

impl Path {
    /// Its name, if it has no context.
    pub fn bare(&self) -> Option<&str> {
        self.context.is_none().then_some(&self.name.text)
    }

    pub fn is(&self, context: &str, name: &str) -> bool {
        self.context_text() == Some(context) && self.name.text == name
    }

    fn context_text(&self) -> Option<&str> {
        self.context.as_ref().map(|context| context.text.as_str())
    }

    pub fn place(&self) -> Place {
        self.context.as_ref().map_or(self.name.place, |context| context.place.to(self.name.place))
    }
}

impl Wording {
    /// What follows `is restricted to`. Of two that begin alike, the longer comes first.
    pub const ALL: [(Self, &str); 7] = [
        (Self::ClassOrSubclass, "the following class or a subclass"),
        (Self::Class, "the following class"),
        (Self::OneOfOrSubclass, "one of the following classes or a subclass"),
        (Self::OneOf, "one of the following classes"),
        (Self::Subclasses, "classes that are subclasses of the following class"),
        (Self::Members, "individuals that are members of the following class"),
        (Self::Individuals, "one of the following individuals"),
    ];

    pub fn gives_default(self) -> bool {
        matches!(self, Self::Class | Self::ClassOrSubclass)
    }
}

impl std::fmt::Display for Name {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.text)
    }
}

impl std::fmt::Display for Path {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.context.iter().try_for_each(|context| write!(f, "{context}:"))?;
        self.name.fmt(f)
    }
}

impl std::fmt::Display for Literal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Text(text) => write!(f, "{text:?}"),
            Self::Integer(value) => write!(f, "{value}"),
            Self::Real(value) => write!(f, "{value:?}"),
            Self::Boolean(value) => write!(f, "{value}"),
        }
    }
}
