//! Writes a page's declarations in the language, and marks what it leaves out.

use std::collections::BTreeSet;

use plcs_psm::model::{Block, select, select_names};
use plcs_psm::{ReferenceData, suggest};

use super::code::{Code, Imported, WIDTH};
use super::page::{
    COMBINE, Heading, Page, PageDeclaration, PageItem, PageRule, PageSection, Private, declarations, is_name,
};
use super::restriction::PageRestriction;
use super::{ocl, skeleton};
use crate::api::Registry;
use crate::formats::prose::one_line;

const VALUE_BLOCKS: [&str; 3] = ["DateTimeString", "IdentifierString", "LocalizedString"];

/// The names that records use for themselves.
const RESERVED: [&str; 4] = ["template", "key", "ref", "block"];

struct DeclarationWriter<'a> {
    page: &'a Page,
    code: Code,
    terms: ReferenceData,
    shipped: Registry,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Declared {
    Property,
    Port,
    Constraint,
    Private,
}

pub(super) fn write(page: &Page) -> Imported {
    let mut out =
        DeclarationWriter { page, code: Code::default(), terms: ReferenceData::new(), shipped: Registry::standard() };
    out.imports();
    out.code.line(0, "plcs_templates::template! {");
    out.reference_data();
    out.title();
    for (heading, items) in [("References:", &page.references), ("Parts:", &page.parts), ("Values:", &page.values)] {
        if has_content(items) {
            out.code.line(1, heading);
        }
        out.items(2, items, Declared::Property);
    }
    out.section(Some("Output ports:"), "output ports", &page.ports, Declared::Port);
    out.section(Some("Constraints:"), "constraints", &page.constraints, Declared::Constraint);
    out.section(None, "private parts", &page.private, Declared::Private);
    out.code.blank();
    page.unread.iter().for_each(|text| out.code.todo_line(1, text));
    out.code.blank();
    skeleton::write(&mut out.code, page, &out.shipped, &out.terms);
    out.code.line(0, "}");
    out.code.finish()
}

fn has_content(items: &[PageItem]) -> bool {
    items.iter().any(|item| !matches!(item, PageItem::Prose(_)))
}

impl DeclarationWriter<'_> {
    /// For the templates of the catalogue that the page names, unless it is the page of one of that name.
    fn imports(&mut self) {
        let (page, shipped) = (self.page, &self.shipped);
        let all = page.properties().chain(declarations(&page.ports.items)).chain(declarations(&page.private.items));
        let used = all.filter_map(|it| shipped.get(it.ty.strip_prefix("Template:")?));
        let others = used.filter(|it| it.name.rsplit(':').next() != page.name.as_deref());
        for path in BTreeSet::from_iter(others.filter_map(|it| it.import_path())) {
            self.code.line(0, &format!("use {path};"));
        }
        self.code.blank();
    }

    fn restrictions(&self, declaration: &PageDeclaration) -> Vec<PageRestriction> {
        let read = |rule: &PageRule| match rule {
            PageRule::Restriction { text, .. } => PageRestriction::read(text, declaration, self.page, &self.terms),
            PageRule::Constraint { .. } => None,
        };
        declaration.rules.iter().filter_map(read).collect()
    }

    /// The classes that the page names and the bundled reference data lacks. It never gives their parents.
    fn reference_data(&mut self) {
        let restrictions = self.page.properties().flat_map(|property| self.restrictions(property));
        let is_known = |class: &str| self.terms.expand(class).and_then(|iri| self.terms.find(&iri)).is_some();
        let terms = restrictions.flat_map(|it| it.classes.into_iter().map(move |term| (term, it.noun)));
        let mut unknown: Vec<_> = terms.filter(|(term, _)| !is_known(term)).collect();
        unknown.sort_unstable();
        unknown.dedup_by(|a, b| a.0 == b.0);
        if !unknown.is_empty() {
            self.code.line(1, "Reference data:");
        }
        for (term, noun) in unknown {
            let kind = if noun == "individuals" { "individual" } else { "class" };
            let parent = self.code.todo(&format!("the parent of {term}"));
            self.code.line(2, &format!("{kind} {term:?} of {parent}"));
        }
        self.code.blank();
    }

    fn title(&mut self) {
        let description = self.page.description.trim();
        self.code.doc(1, description.strip_prefix("Description\n").unwrap_or(description));
        let [context, name] = [&self.page.context, &self.page.name].map(|it| it.as_deref().filter(|it| is_name(it)));
        let title = match (context, name) {
            (Some(context), Some(name)) => format!("{context}:{name}"),
            (None, Some(name)) => format!("{}:{name}", self.code.todo("the context, as the page has no title")),
            (_, None) => self.code.todo("the template's context and name"),
        };
        self.code.line(1, &format!("Template: {title}"));
        self.code.blank();
    }

    fn section(&mut self, heading: Option<&str>, what: &str, section: &PageSection, declared: Declared) {
        if section.heading == Heading::Empty && !has_content(&section.items) {
            return;
        }
        self.code.blank();
        heading.into_iter().for_each(|heading| self.code.line(1, heading));
        let depth = if heading.is_some() { 2 } else { 1 };
        self.items(depth, &section.items, declared);
        match section.heading {
            _ if has_content(&section.items) => {}
            Heading::Missing => {
                self.code.todo_line(depth, &format!("the {what}, if any: the page has no such section"))
            }
            _ => self.code.todo_line(depth, &format!("the {what}: the page announces them, but lists none")),
        }
    }

    fn items(&mut self, depth: usize, items: &[PageItem], declared: Declared) {
        for item in items {
            match item {
                PageItem::Declaration(declaration) => self.declaration(depth, declaration, declared),
                PageItem::Prose(prose) => self.code.comment(depth, prose),
                PageItem::Rule(PageRule::Constraint { label, text }) if declared == Declared::Constraint => {
                    ocl::write(&mut self.code, depth, label.as_deref(), text);
                }
                PageItem::Rule(rule) => self.unplaced(depth, rule),
            }
        }
    }

    fn unplaced(&mut self, depth: usize, rule: &PageRule) {
        let (PageRule::Restriction { text, .. } | PageRule::Constraint { text, .. }) = rule;
        self.code.todo_line(depth, &format!("the declaration that this constraint is on: {}", one_line(text)));
    }

    fn declaration(&mut self, depth: usize, declaration: &PageDeclaration, declared: Declared) {
        let PageDeclaration { name, ty, .. } = declaration;
        let count = match (declared, declaration.bounds()) {
            (Declared::Port, _) => Some(String::new()),
            (_, Some((min, Some(max)))) if min == max => Some(format!(" [{min}]")),
            (_, Some((min, max))) => Some(format!(" [{min}..{}]", max.map_or("*".to_owned(), |max| max.to_string()))),
            (_, None) => None,
        };
        let notes = self.restrictions(declaration).into_iter().map(|restriction| restriction.note);
        let prose = [declaration.prose.clone()].into_iter().chain(notes).collect::<Vec<_>>().join("\n\n");
        let is_usable = is_name(name) && !(declared == Declared::Property && RESERVED.contains(&name.as_str()));
        let Some(count) = count.filter(|_| is_usable) else {
            self.code.comment(depth, &prose);
            let given = declaration.count.as_ref().map(|count| format!(" [{count}]")).unwrap_or_default();
            let lacking = if is_usable { "a multiplicity" } else { "a name that Rust and records take" };
            self.code.todo_line(depth, &format!("{lacking} for: {name}{given} ({ty})"));
            return declaration.rules.iter().for_each(|rule| self.unplaced(depth, rule));
        };
        if declared == Declared::Private {
            self.code.comment(depth, &prose);
        } else {
            self.code.doc(depth, &prose);
        }
        if let Some(count) = declaration.count.as_ref().filter(|_| declared == Declared::Port) {
            self.code.comment(depth, &format!("The page says [{count}]. A port is optional when its source is."));
        }
        let ty = self.ty(depth, declaration, declared);
        let private = match declaration.private {
            Some(Private::Part) => "Private Part Property:",
            Some(Private::Reference) => "Private Reference Property:",
            None => "",
        };
        self.code.line(depth, &format!("{private}{name}{count} ({ty})"));
        let has_key =
            Block::named(ty.rsplit([':', ' ']).next().unwrap_or(&ty)).is_some_and(|it| it.unique_key().is_some());
        if declaration.private == Some(Private::Reference) && declaration.rules.is_empty() && !has_key {
            self.code
                .todo_line(depth + 1, &format!("the key by which {name} is looked up, as an `isUnique` constraint"));
        }
        for rule in &declaration.rules {
            match rule {
                PageRule::Constraint { label, text } => ocl::write(&mut self.code, depth + 1, label.as_deref(), text),
                PageRule::Restriction { number, text } => self.restriction(depth + 1, declaration, number, text),
            }
        }
    }

    /// What stands in the declaration's round brackets.
    fn ty(&mut self, depth: usize, PageDeclaration { name, ty, .. }: &PageDeclaration, declared: Declared) -> String {
        let (kind, path) = ty.split_once(':').unwrap_or(("", ty));
        let last = path.rsplit(':').next().unwrap_or(path);
        let is_path = path.split(':').all(is_name);
        let block = Block::named(last);
        let problem = match kind {
            "Block" | "ValueType" if declared == Declared::Private && block.is_some_and(Block::is_abstract) => {
                format!("{last} is abstract; see `plcs model {last}` for its subtypes")
            }
            "Block" | "ValueType" if declared != Declared::Property && block.is_none() && is_in_model(last) => {
                format!("it must be one block or a template, which {last} is not")
            }
            "" if ["Real", "Integer", "Boolean", "String"].contains(&path) => return ty.clone(),
            _ if last.is_empty() => "the page gives none".to_owned(),
            "Block" | "ValueType" if is_path && is_in_model(last) => return format!("{kind}: {path}"),
            "Block" | "ValueType" => {
                let selects: Vec<String> = select_names().collect();
                let names =
                    Block::all().map(|it| it.name()).chain(VALUE_BLOCKS).chain(selects.iter().map(String::as_str));
                let hint = suggest::nearest(last, names).map(|near| format!("; the nearest is {near}"));
                format!("the PSM has no {last}{}", hint.unwrap_or_default())
            }
            "Template" if is_path && path.split(':').count() == 2 => {
                let is_own = path.split_once(':') == self.page.context.as_deref().zip(self.page.name.as_deref());
                if !is_own && self.shipped.get(path).is_none() {
                    let missing = format!("{path} is not shipped: import its page too, and bring it into scope");
                    self.code.comment(depth, &format!("{missing}."));
                    self.code.report(&missing);
                }
                return format!("{kind}: {path}");
            }
            "Constraint Block" if path == COMBINE => return format!("{kind}: {path}"),
            _ => format!("the language has no `{ty}`"),
        };
        self.code.todo(&format!("the type of {name}: {problem}"))
    }

    fn restriction(&mut self, depth: usize, declaration: &PageDeclaration, number: &str, text: &str) {
        let name = &declaration.name;
        let Some(restriction) = PageRestriction::read(text, declaration, self.page, &self.terms) else {
            let missing = format!("reword RDL constraint {number} of {name}: {}", one_line(text));
            return self.code.todo_line(depth, &missing);
        };
        self.code.line(depth, &format!("RDL constraint {number}:"));
        let path = match restriction.suits(declaration, &self.shipped) {
            true => restriction.path.clone(),
            false => {
                self.code.todo(&format!("a path and a wording that suit {name}; the page says: {}", restriction.path))
            }
        };
        self.code.line(depth, &path);
        let wording = format!("is restricted to {}:", restriction.wording);
        let missing = self.missing_classes(name, &restriction);
        let known = restriction.classes.iter().map(|class| format!("{class:?}")).collect::<Vec<_>>().join(", ");
        let is_long = 4 * depth + wording.len() + missing.as_ref().map_or(known.len(), |it| it.len() + 9) >= WIDTH;
        if is_long {
            self.code.line(depth, &wording);
        }
        let list = missing.map_or(known, |missing| self.code.todo(&missing));
        if is_long {
            self.code.line(depth + 1, &list);
        } else {
            self.code.line(depth, &format!("{wording} {list}"));
        }
        let is_many = declaration.bounds().is_some_and(|(_, max)| max != Some(1));
        if is_many && one_line(&restriction.note).to_lowercase().contains("at least one") {
            let missing =
                format!("if one of {name} is enough, add `For at least one:` after `RDL constraint {number}:`");
            self.code.todo_line(depth, &missing);
        }
    }

    fn missing_classes(&self, name: &str, restriction: &PageRestriction) -> Option<String> {
        let PageRestriction { classes, unidentified, noun, .. } = restriction;
        if unidentified.is_empty() {
            return classes.is_empty().then(|| format!("the {noun} for {name}"));
        }
        let hinted = |text: &String| match self.terms.nearest(text) {
            Some(near) => format!("{text} (perhaps {near})"),
            None => text.clone(),
        };
        let said: Vec<String> = classes.iter().cloned().chain(unidentified.iter().map(hinted)).collect();
        Some(format!("the {noun} for {name}; the page says: {}", said.join(", ")))
    }
}

fn is_in_model(name: &str) -> bool {
    VALUE_BLOCKS.contains(&name) || Block::named(name).is_some() || select(name).is_some()
}
