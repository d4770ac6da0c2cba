//! What `template!` compiles a template to: constant tables, from which the run time builds, checks and recognises.
//!
//! The macro has checked these tables, so their indices are in range and their bindings fit.

use std::sync::OnceLock;

use crate::runtime::plan::Plan;
use crate::runtime::rules::Check;

pub use plcs_psm::model::{Block, BlockSet, Count};
pub use plcs_psm::raw::TermKind;

/// One template. An exchange has one too, with only constraints and a property for each of its contents.
pub struct Definition {
    /// With its context: `Exemplar:SerialisedAsset`.
    pub name: &'static str,
    pub doc: &'static str,
    /// The Rust module that defines it.
    pub module: &'static str,
    pub properties: &'static [Property],
    pub ports: &'static [Port],
    /// Without constraint blocks, which the macro replaces by the lists that they join.
    pub parts: &'static [Part],
    /// The first is [`Scope::Root`], and each comes after its parent.
    pub scopes: &'static [Scope],
    /// Those under `Defaults:`. The ones that restrictions imply are not repeated here.
    pub defaults: &'static [DefaultValue],
    pub constraints: &'static [Constraint],
    /// The property that a bare string stands for.
    pub shorthand: Option<u16>,
    /// The author's own, for the whole call.
    pub reference_data: &'static [Declaration],
    pub plan: &'static PlanCell,
}

/// Where the run time keeps what it works out about a template.
#[derive(Default)]
pub struct PlanCell {
    pub(crate) fields: OnceLock<Vec<Field>>,
    /// How many parts it has, with the templates that it uses.
    pub(crate) size: OnceLock<usize>,
    pub(crate) yields: OnceLock<bool>,
    pub(crate) flattened: OnceLock<Plan>,
    pub(crate) unflattened: OnceLock<Plan>,
}

/// A public property of a template, or a member of a block: what a record gives values to.
#[derive(Clone, Copy)]
pub(crate) struct Field {
    /// The index of the property or the member. A block's owner comes after all its members.
    pub index: u16,
    pub name: &'static str,
    pub count: Count,
    pub ty: Type,
    pub has_default: bool,
}

/// A public property.
pub struct Property {
    /// As the page spells it.
    pub name: &'static str,
    pub doc: &'static str,
    pub section: Section,
    pub count: Count,
    pub ty: Type,
    pub restrictions: &'static [Restriction],
    /// Whether a member of one of the template's own blocks owns its values.
    pub owned: bool,
    /// The first of the template's own blocks that its values classify.
    pub classifies: Option<Block>,
}

/// The heading that a property stands under.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section {
    References,
    Parts,
    Values,
}

/// What a property takes.
#[derive(Clone, Copy)]
pub enum Type {
    String,
    IdentifierString,
    LocalizedString,
    DateTimeString,
    Real,
    Integer,
    Boolean,
    /// A block or a select, and every block that it admits. What a member of a block takes has no name.
    Blocks(Option<&'static str>, &'static BlockSet),
    Template(&'static Definition),
}

/// An RDL constraint.
pub struct Restriction {
    /// The `N` of `RDL constraint N:`.
    pub number: u16,
    /// On a property that takes a template: the property of that template which is restricted, as the author wrote
    /// it. [`Definition::restricted`] finds it.
    pub member: Option<&'static str>,
    pub wording: Wording,
    /// Full IRIs.
    pub classes: &'static [&'static str],
    /// `For at least one:`, as against every value.
    pub at_least_one: bool,
}

/// How a restriction relates a term to its classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wording {
    /// `the following class`, which is also the default.
    Class,
    /// `the following class or a subclass`. The class is also the default.
    ClassOrSubclass,
    /// `one of the following classes`, and `one of the following individuals`
    OneOf,
    /// `one of the following classes or a subclass`
    OneOfOrSubclass,
    /// `classes that are subclasses of the following class`. For an individual it means `Members`.
    Subclasses,
    /// `individuals that are members of the following class`
    Members,
}

/// An output port.
pub struct Port {
    pub name: &'static str,
    pub doc: &'static str,
    /// Where an object is wanted, a port declared with a template has the block of that template's first port.
    pub ty: Made,
    pub source: Source,
    /// The declared block and its subtypes. Empty for a port declared with a template.
    pub blocks: &'static BlockSet,
    /// Whether this template's own bindings may leave it empty. [`Definition::is_port_optional`] has the whole answer.
    pub optional: bool,
    /// The name of `ty`, which a constant cannot look up.
    pub type_name: &'static str,
    pub owner: Owner,
}

/// Who owns the object on a port, as far as the template's own blocks tell.
#[derive(Clone, Copy)]
pub enum Owner {
    Inside,
    Caller,
    /// It needs no owner.
    Nobody,
    /// As for the port of another template that this one passes on.
    Inherited,
}

/// What a private part makes.
#[derive(Clone, Copy)]
pub enum Made {
    Block(Block),
    Template(&'static Definition),
}

/// A private part or a private reference.
pub struct Part {
    pub name: &'static str,
    pub made: Made,
    /// The key of a private reference: member indices, ascending. An owned reference is looked up within its
    /// owner, which the key does not list.
    pub unique: Option<&'static [u8]>,
    /// The IRIs of the classes that mark an object of its block as another template's.
    pub excepted: &'static [&'static str],
    /// Where it is bound. A reference that is bound only to literals, and that another binding uses, is in the root.
    pub scope: u16,
    pub bindings: &'static [Binding],
}

/// `member: source`, or `member: [source, …]`.
pub struct Binding {
    pub target: Target,
    pub sources: &'static [Source],
}

/// What a binding fills.
#[derive(Clone, Copy)]
pub enum Target {
    /// A member of the part's block, by index.
    Member(u8),
    /// `assignedTo`, `relating`, `versionOf` or `viewDefinitionOf`.
    Owner,
    /// A property of the part's template, as that template spells it.
    Property(&'static str),
}

/// Where a value comes from. The name is that of a port, where the author gave one.
#[derive(Clone, Copy)]
pub enum Source {
    Property(u16, Option<&'static str>),
    Part(u16, Option<&'static str>),
    /// The variable of this `for` scope.
    Item(u16, Option<&'static str>),
    Literal(Literal),
    /// `property->first()`. Only in defaults.
    First(u16),
    /// `{ property: literal, … }`: an instance of the template that is expected. Only in defaults.
    Record(&'static [(&'static str, Literal)]),
}

/// A constant. Where a template is expected it stands for that template's shorthand.
#[derive(Clone, Copy)]
pub enum Literal {
    /// The text, and its full IRI if it is a known term. What it fills decides which of the two is meant.
    Quoted(&'static str, Option<&'static str>),
    Real(f64),
    Integer(i64),
    Boolean(bool),
}

/// A region of the bindings. The first field is the enclosing scope.
#[derive(Clone, Copy)]
pub enum Scope {
    Root,
    /// Runs once if any of these properties has a value.
    If(u16, &'static [u16]),
    /// Runs once if this scope does not. That is an `If` beside it, or the innermost of several that `and` nests.
    Else(u16, u16),
    /// Runs for each value of this property, under this name.
    For(u16, u16, &'static str),
}

/// `property = source`, or `property.member = source` for each instance given to the property.
pub struct DefaultValue {
    pub property: u16,
    pub member: Option<&'static str>,
    /// Never a private part or a loop variable.
    pub source: Source,
}

/// An OCL constraint. XSDDATETIME on a date and the model's own uniqueness rules are not listed, as the run time
/// enforces them for every template.
pub struct Constraint {
    pub name: &'static str,
    /// Its OCL, on one line.
    pub text: &'static str,
    pub warning: bool,
    /// The property whose every value is `self` in turn. Without one, `self` is the instance.
    pub subject: Option<u16>,
    /// The properties that it reads.
    pub reads: &'static [u16],
    /// Whether it asks for `allInstances()`.
    pub reads_all_instances: bool,
    /// Whether it only says how many of the properties that it reads may have values.
    pub is_choice: bool,
    pub check: Check,
}

/// A line under `Reference data:`, with full IRIs.
pub enum Declaration {
    Prefix(&'static str, &'static str),
    /// The term, its kind and its parent.
    Term(&'static str, TermKind, &'static str),
}

impl PlanCell {
    pub const fn new() -> Self {
        Self {
            fields: OnceLock::new(),
            size: OnceLock::new(),
            yields: OnceLock::new(),
            flattened: OnceLock::new(),
            unflattened: OnceLock::new(),
        }
    }
}

impl Port {
    pub const fn block(&self) -> Block {
        match self.ty {
            Made::Block(block) => block,
            Made::Template(template) => template.ports[0].block(),
        }
    }
}

impl Restriction {
    /// The IRI of the class that stands in when the caller gives none.
    pub const fn default(&self) -> Option<&'static str> {
        match (self.wording, self.classes) {
            (Wording::Class | Wording::ClassOrSubclass, &[class]) => Some(class),
            _ => None,
        }
    }
}

impl Type {
    /// Whether it is a text, a date, a number or a Boolean.
    pub(crate) fn is_value(&self) -> bool {
        !matches!(self, Self::Blocks(..) | Self::Template(_))
    }

    /// The template that it takes.
    pub(crate) fn template(&self) -> Option<&'static Definition> {
        if let Self::Template(template) = *self { Some(template) } else { None }
    }

    /// The name that a page gives it.
    pub const fn name(&self) -> &'static str {
        match self {
            Self::String => "String",
            Self::IdentifierString => "IdentifierString",
            Self::LocalizedString => "LocalizedString",
            Self::DateTimeString => "DateTimeString",
            Self::Real => "Real",
            Self::Integer => "Integer",
            Self::Boolean => "Boolean",
            Self::Blocks(Some(name), _) => name,
            Self::Blocks(None, _) => "object",
            Self::Template(template) => template.name,
        }
    }
}
