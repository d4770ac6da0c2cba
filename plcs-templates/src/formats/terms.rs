//! Where a record can give a term in place of an object, and which terms fit there.

use std::sync::OnceLock;

use foldhash::HashMap;
use plcs_psm::ReferenceData;
use plcs_psm::raw::{Graph, Term};
use plcs_psm::suggest::nearest;

use crate::runtime::definition::{Block, BlockSet, Field, Made, Restriction, Shape, Source, Target, TermKind, Type};
use crate::runtime::instances::{MAX_NESTING, Store, Value, World};
use crate::runtime::messages::quoted;
use crate::runtime::rules::{Judge, Verdict};

/// The blocks that stand for something in a library outside the file.
const REFERENCE_DATA: [&str; 7] = [
    "ExternalClass",
    "ExternalItem",
    "ExternalOwlClass",
    "ExternalOwlObject",
    "ExternalPropertyDefinition",
    "ExternalTypeQualifier",
    "ExternalUnit",
];

/// How many of the terms that fit a message lists.
const LISTED: usize = 8;

/// One property on the way from a record to a value in it, with what it is a property of.
pub(super) type Step = (Shape, &'static Field);

/// Whether a term of this kind can stand for one of the blocks.
pub(super) fn takes(blocks: &BlockSet, kind: TermKind) -> bool {
    block_of(kind).is_some_and(|block| blocks.contains(block))
}

/// Whether the blocks are all reference data, and a term can stand for one of them.
pub(super) fn is_given_as_term(blocks: &BlockSet) -> bool {
    blocks.tops().all(|top| REFERENCE_DATA.contains(&top.name()))
        && (takes(blocks, TermKind::Class) || takes(blocks, TermKind::Individual))
}

fn block_of(kind: TermKind) -> Option<Block> {
    Block::named(if kind == TermKind::Class { "ExternalOwlClass" } else { "ExternalOwlObject" })
}

/// The path, and on from there to the property that a bare value stands for.
pub(super) fn through_shorthands(path: &[Step]) -> Vec<Step> {
    let shorthand = |(_, field): &Step| {
        let shape = Shape::Template(field.ty.template()?);
        Some((shape, shape.shorthand()?))
    };
    // Bounded, as a template's shorthand may lead back to that template.
    let further = std::iter::successors(path.last().and_then(shorthand), shorthand).take(MAX_NESTING);
    path.iter().copied().chain(further).collect()
}

/// The known terms that the value at the end of a path may be.
pub(super) fn fitting(path: &[Step], terms: &ReferenceData) -> Vec<Term> {
    let path = through_shorthands(path);
    let Some((&last, outer)) = path.split_last() else { return Vec::new() };
    let Type::Blocks(_, blocks) = last.1.ty else { return Vec::new() };
    let mut rules = restrictions(last, None);
    rules.extend(outer.last().into_iter().flat_map(|&holder| restrictions(holder, Some(last.1.index))));

    let (graph, store, mut judge) = (Graph::default(), Store::default(), Judge::default());
    let world = World { graph: &graph, terms, store: &store };
    let fits = |&term: &Term| {
        terms.kind(term).filter(|&kind| takes(blocks, kind)).is_some_and(|kind| {
            rules.iter().all(|rule| judge.verdict(world, rule, Value::Term(term, kind)) == Verdict::Holds)
        })
    };
    terms.known().filter(fits).collect()
}

/// What restricts every value of a property, or a `member` of every one, there and in the private templates that it is
/// passed on to.
fn restrictions((shape, field): Step, member: Option<u16>) -> Vec<&'static Restriction> {
    let mut receivers = Vec::from_iter(shape.template().map(|template| (template, usize::from(field.index))));
    let (mut found, mut next) = (Vec::new(), 0);
    while let Some(&(template, index)) = receivers.get(next) {
        let own =
            template.plan().restrictions.iter().filter(|it| usize::from(it.field) == index && it.member == member);
        found.extend(own.map(|it| it.restriction).filter(|it| !it.at_least_one));
        let is_passed = |source: &Source| {
            matches!(source, Source::Property(_, None) | Source::Item(_, None))
                && template.property_of(*source) == Some(index)
        };
        for (part, binding) in template.parts.iter().flat_map(|part| part.bindings.iter().map(move |it| (part, it))) {
            if let (Made::Template(inner), Target::Property(name)) = (part.made, binding.target)
                && let Some(index) = inner.property(name).filter(|_| binding.sources.iter().any(is_passed))
                && !receivers.iter().any(|known| known.0.is(inner) && known.1 == index)
            {
                receivers.push((inner, index));
            }
        }
        next += 1;
    }
    found
}

/// The terms that fit one place, by the names that people type for them.
pub(super) struct TermNames {
    path: Vec<Step>,
    /// Worked out on first use, as most tables give their terms in full.
    known: OnceLock<Names>,
}

impl TermNames {
    pub fn new(path: Vec<Step>) -> Self {
        Self { path, known: OnceLock::new() }
    }

    pub fn resolve(&self, text: &str, terms: &ReferenceData) -> Result<&str, String> {
        self.known.get_or_init(|| Names::of(fitting(&self.path, terms), terms)).resolve(text, terms)
    }
}

/// Whether a text gives a term by its name alone, with neither a prefix nor an IRI.
pub(super) fn is_bare_name(text: &str) -> bool {
    !text.contains(':')
}

/// Some terms as a record writes them, by their folded names.
pub(super) struct Names {
    some: ByName,
    /// Every known term. Only a message needs them.
    all: OnceLock<ByName>,
}

type ByName = HashMap<String, Vec<String>>;

impl Names {
    pub fn of(some: impl IntoIterator<Item = Term>, terms: &ReferenceData) -> Self {
        Self { some: by_name(some, terms), all: OnceLock::new() }
    }

    /// The one term that `text` names, or what to say if there is not one.
    pub fn resolve(&self, text: &str, terms: &ReferenceData) -> Result<&str, String> {
        match self.some.get(&fold(text)).map(Vec::as_slice) {
            Some([only]) => Ok(only),
            Some(several) => {
                Err(format!("{} could be {}; write the one that is meant", quoted(text), several.join(" or ")))
            }
            None => Err(match self.all.get_or_init(|| by_name(terms.known(), terms)).get(&fold(text)) {
                Some(misfits) => format!(
                    "{} is {}, whose kind or parent does not fit here; {}",
                    quoted(text),
                    misfits.join(" or "),
                    self.advice(text)
                ),
                None => format!("no known term that fits here is called {}; {}", quoted(text), self.advice(text)),
            }),
        }
    }

    fn advice(&self, text: &str) -> String {
        let mut names: Vec<&str> = self.some.keys().map(String::as_str).collect();
        names.sort_unstable();
        if let Some(near) = nearest(text, names.iter().copied()) {
            return format!("did you mean {}?", self.some[near].join(" or "));
        }
        let listed: Vec<_> = names.iter().flat_map(|&name| &self.some[name]).map(String::as_str).collect();
        match listed.len() {
            1..=LISTED => format!("give one of {}, or add yours with --rdl", listed.join(", ")),
            _ => "`terms` lists the known ones, and --rdl adds yours".into(),
        }
    }
}

fn by_name(some: impl IntoIterator<Item = Term>, terms: &ReferenceData) -> ByName {
    let mut names = ByName::default();
    for term in some {
        let written = terms.compact(term);
        // A term map gives a term a second name.
        let mut own =
            [&*written, terms.iri(term)].map(|it| fold(it.rsplit(['#', '/', ':']).next().unwrap_or(it))).to_vec();
        own.dedup();
        own.into_iter().for_each(|name| names.entry(name).or_default().push(written.clone()));
    }
    names
}

fn fold(name: &str) -> String {
    name.chars().filter(|&it| !it.is_whitespace() && !matches!(it, '_' | '-')).flat_map(char::to_lowercase).collect()
}
