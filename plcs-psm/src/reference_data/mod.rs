//! Reference data: the classes and individuals that give objects their meaning.

mod bundled;
#[cfg(feature = "dataset")]
mod error;
#[cfg(feature = "rdl")]
mod owl;
mod term;
#[cfg(feature = "dataset")]
mod term_map;

use foldhash::{HashMap, HashMapExt, HashSet};

#[cfg(feature = "dataset")]
pub use error::ReferenceDataError;
pub use term::{Term, TermKind};

use crate::model::Block;

#[derive(Clone, Debug, Default)]
struct Entry {
    /// The IRI that files carry. `None` for a block's class until a term map replaces it, so that starting is quick.
    iri: Option<String>,
    /// The IRI that it was declared with, where a term map has replaced it.
    declared: Option<String>,
    /// `None` if the term has been seen but never declared.
    kind: Option<TermKind>,
    /// Superclasses, or the classes of an individual. Equivalent classes are each other's parents.
    /// A block's supertype is not listed.
    parents: Vec<Term>,
    provisional: bool,
}

/// One line of a term map.
#[derive(Clone, Debug)]
struct Mapping {
    /// The file and the line.
    source: String,
    ours: String,
    official: String,
    /// `None` while it waits for a prefix that a template or an ontology may yet declare.
    outcome: Option<Result<Term, String>>,
}

/// The known terms and their hierarchy.
#[derive(Clone, Debug)]
pub struct ReferenceData {
    prefixes: Vec<(String, String)>,
    entries: Vec<Entry>,
    by_iri: HashMap<String, Term>,
    /// How many of the entries are bundled.
    bundled: usize,
    /// The lines of term maps.
    mappings: Vec<Mapping>,
    /// The IRIs of the ontologies that have been loaded.
    #[cfg(feature = "rdl")]
    ontologies: HashSet<String>,
}

impl ReferenceData {
    /// The bundled terms, and a class for each block.
    pub fn new() -> Self {
        const ROOM: usize = 112;
        let mut data = Self {
            prefixes: bundled::PREFIXES.map(|(prefix, iri)| (prefix.to_owned(), iri.to_owned())).into(),
            entries: Vec::with_capacity(Block::COUNT + ROOM),
            by_iri: HashMap::with_capacity(ROOM),
            bundled: 0,
            mappings: Vec::new(),
            #[cfg(feature = "rdl")]
            ontologies: HashSet::default(),
        };
        // The blocks' classes come first, so that each has its block's number.
        data.entries.resize_with(Block::COUNT, || Entry { kind: Some(TermKind::Class), ..Entry::default() });
        for bundled in bundled::terms() {
            let term = data.declare(&bundled.iri, bundled.kind, Some(&bundled.parent));
            data.entries[term.0 as usize].provisional = bundled.provisional;
        }
        data.bundled = data.entries.len();
        data
    }

    /// A warning for each loose end: a line of a term map that names no known term, and a superclass that nothing
    /// declares. A later file or template may still tie one up, so ask when all are loaded.
    pub fn unresolved(&self) -> Vec<String> {
        let mut reported = HashSet::default();
        let pairs = self.known().flat_map(|term| self.parents(term).map(move |parent| (term, parent)));
        let unknown = pairs.filter(|&(_, parent)| self.kind(parent).is_none() && reported.insert(parent));
        let warning = |(term, parent)| {
            let (term, parent) = (self.compact(term), self.compact(parent));
            format!("{term} is under {parent}, which is not known{}", self.suggestion(&parent))
        };
        self.unused_mappings().chain(unknown.take(100).map(warning)).collect()
    }

    /// The end of a message about an unknown term.
    fn suggestion(&self, text: &str) -> String {
        self.nearest(text).map_or_else(String::new, |nearest| format!("; did you mean {nearest}?"))
    }
}

/// Not public API: any release may change these.
#[doc(hidden)]
impl ReferenceData {
    /// The `plcs-psm` class of a block.
    pub fn class_of(block: Block) -> Term {
        Term(block.0.into())
    }

    /// The block that a `plcs-psm` class stands for.
    pub fn block_of(class: Term) -> Option<Block> {
        u16::try_from(class.0).ok().map(Block).filter(|block| block.index() < Block::COUNT)
    }

    /// Adds a prefix. Returns the IRI that it already stands for, if that is another.
    pub fn add_prefix(&mut self, prefix: &str, iri: &str) -> Result<(), String> {
        match self.prefixes.iter().find(|(known, _)| known == prefix) {
            Some((_, known)) if known != iri => return Err(known.clone()),
            Some(_) => {}
            None => {
                self.prefixes.push((prefix.to_owned(), iri.to_owned()));
                self.apply_waiting_mappings();
            }
        }
        Ok(())
    }

    pub fn prefixes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.prefixes.iter().map(|(prefix, iri)| (prefix.as_str(), iri.as_str()))
    }

    /// The IRI of `prefix:name` or of a full IRI. `None` if the text is neither.
    pub fn expand(&self, text: &str) -> Option<String> {
        let (prefix, name) = text.split_once(':').filter(|(prefix, name)| !prefix.is_empty() && !name.is_empty())?;
        if text.contains(|c: char| c.is_whitespace() || c.is_control() || "<>\"{}|\\^`".contains(c)) {
            return None;
        }
        match self.prefixes().find(|&(known, _)| known == prefix && !name.starts_with("//")) {
            Some((_, iri)) => Some(format!("{iri}{name}")),
            // Any other `word:name` is far more likely a mistyped prefix than a rare scheme.
            None => (name.starts_with("//")
                || matches!(prefix, "urn" | "tag" | "uuid" | "doi")
                || self.find(text).is_some())
            .then(|| text.to_owned()),
        }
    }

    /// The term as a person writes it: `prefix:name` where a prefix fits.
    pub fn compact(&self, term: Term) -> String {
        let (entry, iri) = (self.entry(term), self.iri(term));
        let shorten = |iri: &str| {
            let names = self.prefixes().filter_map(|(prefix, start)| Some((prefix, iri.strip_prefix(start)?)));
            let usable = names.filter(|(_, name)| !name.is_empty() && !name.starts_with("//"));
            usable.min_by_key(|(_, name)| name.len()).map(|(prefix, name)| format!("{prefix}:{name}"))
        };
        entry.declared.as_deref().and_then(shorten).or_else(|| shorten(iri)).unwrap_or_else(|| iri.to_owned())
    }

    pub fn find(&self, iri: &str) -> Option<Term> {
        self.by_iri.get(iri).copied().or_else(|| bundled::block_named_by(iri).map(Self::class_of))
    }

    /// The term with this IRI. A new one is unknown until it is declared.
    pub fn intern(&mut self, iri: &str) -> Term {
        self.find(iri).unwrap_or_else(|| {
            let term = Term(self.entries.len() as u32);
            self.entries.push(Entry { iri: Some(iri.to_owned()), ..Entry::default() });
            self.by_iri.insert(iri.to_owned(), term);
            term
        })
    }

    /// Makes a term known, under `parent` if there is one. The first kind that it is given stays.
    pub fn declare(&mut self, iri: &str, kind: TermKind, parent: Option<&str>) -> Term {
        let term = self.intern(iri);
        let parent = parent.map(|parent| self.intern(parent));
        let entry = &mut self.entries[term.0 as usize];
        entry.kind.get_or_insert(kind);
        if let Some(parent) = parent.filter(|parent| !entry.parents.contains(parent)) {
            entry.parents.push(parent);
        }
        term
    }

    /// The IRI that files carry for it.
    pub fn iri(&self, term: Term) -> &str {
        self.entry(term).iri.as_deref().or_else(|| Self::block_of(term).map(bundled::iri_of)).unwrap_or_default()
    }

    /// `None` for an unknown term.
    pub fn kind(&self, term: Term) -> Option<TermKind> {
        self.entry(term).kind
    }

    /// Whether its name is this project's, for want of an official one.
    pub fn is_provisional(&self, term: Term) -> bool {
        self.entry(term).provisional
    }

    /// Whether it comes with this crate. A term map cannot pair two that do.
    pub fn is_bundled(&self, term: Term) -> bool {
        (term.0 as usize) < self.bundled
    }

    /// Every declared term.
    pub fn known(&self) -> impl Iterator<Item = Term> + '_ {
        (0..self.entries.len() as u32).map(Term).filter(|&term| self.kind(term).is_some())
    }

    /// The term and every class above it, nearest first.
    pub fn ancestors(&self, term: Term) -> Vec<Term> {
        let (mut found, mut seen) = (vec![term], HashSet::from_iter([term]));
        let mut next = 0;
        while let Some(&current) = found.get(next) {
            found.extend(self.parents(current).filter(|&parent| seen.insert(parent)));
            next += 1;
        }
        found
    }

    /// Whether `term` is `class`, a subclass of it or a member of either.
    pub fn is_a(&self, term: Term, class: Term) -> bool {
        term == class || self.ancestors(term).contains(&class)
    }

    /// The known term that an unknown one most likely meant, as a person writes it.
    pub fn nearest(&self, text: &str) -> Option<String> {
        fn local(text: &str) -> &str {
            text.rsplit(['#', '/', ':']).next().unwrap_or(text)
        }
        let names = |term| self.entry(term).declared.as_deref().into_iter().chain([self.iri(term)]).map(local);
        let name = crate::suggest::nearest(local(text), self.known().flat_map(names))?;
        self.known().find(|&term| names(term).any(|it| it == name)).map(|term| self.compact(term))
    }

    /// The classes directly above it.
    pub fn parents(&self, term: Term) -> impl Iterator<Item = Term> {
        let supertype = Self::block_of(term).and_then(|block| block.supertype()).map(Self::class_of);
        supertype.into_iter().chain(self.entry(term).parents.iter().copied())
    }

    fn entry(&self, term: Term) -> &Entry {
        &self.entries[term.0 as usize]
    }
}

/// Applying the lines of term maps, which may have to wait for a prefix.
impl ReferenceData {
    fn apply_waiting_mappings(&mut self) {
        let mut mappings = std::mem::take(&mut self.mappings);
        for mapping in mappings.iter_mut().filter(|mapping| mapping.outcome.is_none()) {
            mapping.outcome = self.apply(&mapping.ours, &mapping.official);
        }
        self.mappings = mappings;
    }

    fn unused_mappings(&self) -> impl Iterator<Item = String> {
        self.mappings.iter().filter_map(|Mapping { source, ours, official, outcome }| {
            let why = match outcome {
                Some(Ok(term)) if self.kind(*term).is_some() => return None,
                Some(Ok(_)) => format!("{ours} is not a known term{}", self.suggestion(ours)),
                Some(Err(why)) => why.clone(),
                None => format!(
                    "nothing declares the prefix of {}",
                    if self.expand(ours).is_none() { ours } else { official }
                ),
            };
            Some(format!("{source}: {why}"))
        })
    }

    /// `None` if a prefix is not known yet.
    fn apply(&mut self, ours: &str, official: &str) -> Option<Result<Term, String>> {
        let (our_iri, official_iri) = (self.expand(ours)?, self.expand(official)?);
        let term = self.intern(&our_iri);
        let other = self.find(&official_iri).filter(|&other| other != term);
        let is_mapped = |term| self.entry(term).declared.is_some();
        let refusal = match other {
            _ if self.iri(term) == official_iri => None,
            _ if is_mapped(term) => Some(format!("{ours} already stands for {}", self.iri(term))),
            Some(other) if is_mapped(other) => Some(format!(
                "{official} is already {}, and two terms cannot share an IRI; remove one of the two lines",
                self.compact(other)
            )),
            Some(other) if self.is_bundled(other) => Some(format!(
                "{official} is a bundled term with a meaning of its own, and two terms cannot share an IRI; to use it \
                 in place of {ours}, change that in your own copy of the template, which `plcs describe TEMPLATE \
                 --format rust` prints"
            )),
            Some(other) if self.kind(term).zip(self.kind(other)).is_some_and(|(ours, theirs)| ours != theirs) => {
                Some(format!("one of {ours} and {official} is a class, and the other an individual"))
            }
            _ => {
                other.into_iter().for_each(|other| self.absorb(term, other));
                self.by_iri.insert(official_iri.clone(), term);
                let entry = &mut self.entries[term.0 as usize];
                (entry.iri, entry.declared) = (Some(official_iri), Some(our_iri));
                None
            }
        };
        self.entries[term.0 as usize].provisional &= refusal.is_some();
        Some(refusal.map_or(Ok(term), Err))
    }

    /// Gives `term` all that was said of `other`, which nothing names any longer.
    fn absorb(&mut self, term: Term, other: Term) {
        let iri = Some(self.iri(other).to_owned());
        let Entry { kind, parents, .. } =
            std::mem::replace(&mut self.entries[other.0 as usize], Entry { iri, ..Entry::default() });
        let entry = &mut self.entries[term.0 as usize];
        entry.kind = entry.kind.or(kind);
        entry.parents.extend(parents);
        for parent in self.entries.iter_mut().flat_map(|entry| &mut entry.parents).filter(|parent| **parent == other) {
            *parent = term;
        }
    }
}

impl Default for ReferenceData {
    fn default() -> Self {
        Self::new()
    }
}
