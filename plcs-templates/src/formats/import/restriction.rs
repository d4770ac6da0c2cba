//! A page's RDL constraints.

use plcs_psm::ReferenceData;

use super::landmarks::pattern;
use super::page::{Hyperlink, is_name};
use crate::formats::prose::one_line;

/// Each with whether it takes several classes.
const WORDINGS: [(&str, bool); 6] = [
    ("the following class", false),
    ("the following class or a subclass", false),
    ("one of the following classes", true),
    ("one of the following classes or a subclass", true),
    ("classes that are subclasses of the following class", false),
    ("individuals that are members of the following class", false),
];

pub(super) struct PageRestriction {
    /// The author's words about it.
    pub note: String,
    pub path: String,
    pub wording: &'static str,
    pub takes_several: bool,
    /// Those that the page identifies, each as a record would name it.
    pub classes: Vec<String>,
    /// What else stands in the list of classes.
    pub unidentified: Vec<String>,
}

impl PageRestriction {
    /// `text` is all that follows `RDL constraint N:`. `None` if the language has no such path or wording.
    pub fn read(text: &str, links: &[Hyperlink], terms: &ReferenceData) -> Option<Self> {
        let flat = text.replace('\n', " ");
        let start = find(&flat, "The reference data for:").unwrap_or(0..0);
        let verb = find(&flat[start.end..], "is restricted to")?;
        let path = one_line(&flat[start.end..][..verb.start].replace('→', "->").replace("->", " -> "));
        let path = path.replace(": ", ":").replace(". ", ".").replace(" .", ".");
        let (wording, list) = text[start.end + verb.end..].split_once(':')?;
        let wording = one_line(wording);
        let (wording, takes_several) =
            WORDINGS.into_iter().find(|&(known, _)| known == wording.trim_end_matches(" of one of them"))?;
        if !path.split(" -> ").flat_map(|step| step.split([':', '.'])).all(is_name) {
            return None;
        }
        let note = text[..start.start].trim().to_owned();
        let mut restriction =
            Self { note, path, wording, takes_several, classes: Vec::new(), unidentified: Vec::new() };
        restriction.read_classes(list, links, terms);
        Some(restriction)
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
