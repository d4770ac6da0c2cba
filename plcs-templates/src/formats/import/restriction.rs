//! A page's RDL constraints.

use plcs_psm::ReferenceData;
use plcs_psm::model::{Block, BlockSet, select};

use super::landmarks::pattern;
use super::page::{Hyperlink, Page, PageDeclaration, is_name};
use crate::api::Registry;
use crate::formats::prose::one_line;
use crate::runtime::definition::{KNOWN, Type};

/// Each with what it lists.
const WORDINGS: [(&str, &str); 7] = [
    ("the following class", "class"),
    ("the following class or a subclass", "class"),
    ("one of the following classes", "classes"),
    ("one of the following classes or a subclass", "classes"),
    ("classes that are subclasses of the following class", "class"),
    ("individuals that are members of the following class", "class"),
    ("one of the following individuals", "individuals"),
];

const CLASS: &str = "ExternalOwlClass.class";
const INDIVIDUAL: &str = "ExternalOwlObject.individual";

pub(super) struct PageRestriction {
    /// The author's words about it.
    pub note: String,
    pub path: String,
    pub wording: &'static str,
    /// What the wording lists.
    pub noun: &'static str,
    /// Those that the page identifies, each as a record would name it.
    pub classes: Vec<String>,
    /// What else stands in the list of classes.
    pub unidentified: Vec<String>,
}

impl PageRestriction {
    /// `text` is all that follows `RDL constraint N:`. `None` if the language has no such path or wording.
    pub fn read(text: &str, property: &PageDeclaration, page: &Page, terms: &ReferenceData) -> Option<Self> {
        let flat = text.replace('\n', " ");
        let start = find(&flat, "The reference data for:").unwrap_or(0..0);
        let verb = find(&flat[start.end..], "is restricted to")?;
        let path = one_line(&flat[start.end..][..verb.start].replace('→', "->").replace("->", " -> "));
        let mut path = path.replace(": ", ":").replace(". ", ".").replace(" .", ".");
        let (wording, list) = text[start.end + verb.end..].split_once(':')?;
        let mut wording = one_line(wording);
        // A set has no path, and is of whatever the property takes.
        if wording == "the following set" {
            let of_classes = property.ty.contains("Class");
            wording = format!("one of the following {}", if of_classes { "classes" } else { "individuals" });
            if !path.contains('.') {
                path = if of_classes { CLASS } else { INDIVIDUAL }.to_owned();
            }
        }
        // A page may start the path at the property itself.
        let own = format!("{}.{} -> ", page.name.as_deref().unwrap_or_default(), property.name);
        if let Some((_, rest)) = path.split_once(&own) {
            path = rest.to_owned();
        }
        let (wording, noun) =
            WORDINGS.into_iter().find(|&(known, _)| known == wording.trim_end_matches(" of one of them"))?;
        if !path.split(" -> ").flat_map(|step| step.split([':', '.'])).all(is_name) {
            return None;
        }
        let note = text[..start.start].trim().to_owned();
        let mut restriction = Self { note, path, wording, noun, classes: Vec::new(), unidentified: Vec::new() };
        restriction.read_classes(list, &page.links, terms);
        Some(restriction)
    }

    /// Whether the path leads from the property to terms of the kind that the wording speaks of.
    pub fn suits(&self, property: &PageDeclaration, shipped: &Registry) -> bool {
        let is_end =
            |step: &str| [CLASS, INDIVIDUAL, "ClassifiedByOwlClass.class"].iter().any(|end| step.ends_with(end));
        let steps: Vec<&str> = self.path.split(" -> ").collect();
        let (kind, ty) = property.ty.split_once(':').unwrap_or_default();
        let name = ty.rsplit(':').next().unwrap_or(ty);
        let blocks = match (kind, &steps[..]) {
            ("Template", [first, rest @ ..]) if rest.len() <= 1 && rest.iter().all(|it| is_end(it)) => {
                let Some((named, member)) = first.rsplit_once('.') else { return false };
                let is_whole = named == ty || rest.is_empty() && is_end(first);
                let Some(template) = shipped.get(ty).filter(|_| is_whole) else { return is_whole };
                match template.restricted(Some(member)).map(|at| template.properties[at].ty) {
                    Some(Type::Blocks(_, blocks)) => *blocks,
                    ty => return matches!(ty, Some(Type::Template(_))),
                }
            }
            ("Block" | "ValueType", [only]) if is_end(only) => {
                // An unknown type is a gap already.
                Block::named(name).map(|it| *it.family()).or_else(|| select(name)).unwrap_or(BlockSet::ALL)
            }
            _ => return property.ty.is_empty(),
        };
        let (classes, individuals) = (blocks.contains(KNOWN.class), blocks.contains(KNOWN.individual));
        match self.wording {
            wording if wording.starts_with("the following class") => classes,
            wording if wording.contains("individuals") => individuals,
            _ => classes || individuals,
        }
    }

    fn read_classes(&mut self, list: &str, links: &[Hyperlink], terms: &ReferenceData) {
        for line in list.lines().map(|line| line.trim_start_matches(['-', '*', '•', ' '])) {
            let linked = |text: &str| {
                let mut targets = links.iter().filter(|link| link.text == text).map(|link| &link.target);
                let first = targets.next().filter(|target| is_term(target))?;
                targets.all(|other| other == first).then(|| terms.expand(first))?
            };
            if let Some(iri) = linked(line).filter(|_| terms.expand(line).is_none()) {
                self.add(&iri, terms);
                continue;
            }
            let words = line.split([' ', ',']).map(|word| word.trim_matches(|it| "()<>[]\"'.;".contains(it)));
            let mut others = Vec::new();
            for word in words.filter(|word| !["", "or", "and"].contains(word)) {
                match terms.expand(word).or_else(|| linked(word)) {
                    Some(iri) => self.add(&iri, terms),
                    None => others.push(word),
                }
            }
            self.unidentified.extend((!others.is_empty()).then(|| others.join(" ")));
        }
        // A page may give a class's label beside its IRI.
        let is_label = |text: &str| {
            self.classes.iter().any(|class| class.rsplit(['#', '/', ':']).next() == Some(&text.replace(' ', "_")))
        };
        self.unidentified.retain(|text| !is_label(text));
    }

    fn add(&mut self, iri: &str, terms: &ReferenceData) {
        let class = terms.find(iri).map_or_else(|| iri.to_owned(), |term| terms.compact(term));
        if !self.classes.contains(&class) {
            self.classes.push(class);
        }
    }
}

/// Whether a link points at a term itself, as against a page about it.
fn is_term(target: &str) -> bool {
    let document = target.split('#').next().unwrap_or(target);
    ![".html", ".htm", ".xhtml", ".xml", ".php"].iter().any(|ending| document.ends_with(ending))
}

/// Where a phrase stands, however many spaces part its words.
fn find(text: &str, phrase: &str) -> Option<std::ops::Range<usize>> {
    pattern(phrase).find(text).map(|found| found.range())
}
