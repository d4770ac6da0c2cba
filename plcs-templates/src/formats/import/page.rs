//! What a page says, in its own words. Nothing here has been checked.

/// The one constraint block that the language has.
pub(super) const COMBINE: &str = "OASIS:Name:CombineNamesAndDescriptors";

#[derive(Default)]
pub(super) struct Page {
    pub context: Option<String>,
    pub name: Option<String>,
    pub description: String,
    pub references: Vec<PageItem>,
    pub parts: Vec<PageItem>,
    pub values: Vec<PageItem>,
    pub ports: PageSection,
    pub constraints: PageSection,
    pub private: PageSection,
    /// What it says of its default instances, which are the only hint at the constants in its diagram.
    pub instances: String,
    /// What it gives and the language has no place for.
    pub unread: Vec<String>,
    pub links: Vec<Hyperlink>,
}

pub(super) struct Hyperlink {
    pub text: String,
    pub target: String,
}

#[derive(Default)]
pub(super) struct PageSection {
    pub heading: Heading,
    pub items: Vec<PageItem>,
}

/// What a page says of a section, before it lists anything.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Heading {
    #[default]
    Missing,
    /// "There are no …"
    Empty,
    /// "The following …"
    Announced,
}

pub(super) enum PageItem {
    Declaration(PageDeclaration),
    Rule(PageRule),
    /// Prose that belongs to no declaration.
    Prose(String),
}

/// A property, a port or a private part.
#[derive(Default)]
pub(super) struct PageDeclaration {
    pub private: Option<Private>,
    pub name: String,
    pub count: Option<String>,
    /// What stands in its round brackets.
    pub ty: String,
    pub prose: String,
    pub rules: Vec<PageRule>,
}

/// What a private declaration declares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Private {
    Part,
    Reference,
}

pub(super) enum PageRule {
    /// `text` runs from `RDL constraint N:` to the last class.
    Restriction { number: String, text: String },
    /// `text` runs from `Constraint:` to the end of the OCL.
    Constraint { label: Option<String>, text: String },
}

impl Page {
    pub fn properties(&self) -> impl Iterator<Item = &PageDeclaration> {
        [&self.references, &self.parts, &self.values].into_iter().flat_map(|items| declarations(items))
    }
}

pub(super) fn declarations(items: &[PageItem]) -> impl Iterator<Item = &PageDeclaration> {
    items.iter().filter_map(|item| if let PageItem::Declaration(declaration) = item { Some(declaration) } else { None })
}

impl PageDeclaration {
    /// Its multiplicity, if that is one. The upper bound is `None` for `*`.
    pub fn bounds(&self) -> Option<(u32, Option<u32>)> {
        let count: String = self.count.as_ref()?.split_whitespace().collect();
        let (min, max) = count.split_once("..").unwrap_or(if count == "*" { ("0", "*") } else { (&count, &count) });
        Some((min.parse().ok()?, if max == "*" { None } else { Some(max.parse().ok()?) }))
    }
}

/// Whether the language takes this as the name of a property, a part or a template.
pub(super) fn is_name(name: &str) -> bool {
    let is_word = |word: &str| {
        word.starts_with(|first: char| first.is_alphabetic() || first == '_')
            && word.chars().all(|it| it.is_alphabetic() || it.is_ascii_digit() || it == '_')
    };
    let is_number = |word: &str| !word.is_empty() && word.bytes().all(|it| it.is_ascii_digit());
    name.split('-').enumerate().all(|(index, word)| is_word(word) || index > 0 && is_number(word))
}
