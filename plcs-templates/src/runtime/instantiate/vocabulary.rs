//! The terms that records write.

use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use plcs_psm::ReferenceData;
use plcs_psm::raw::{Term, TermKind};

use super::workspace::Workspace;
use crate::runtime::definition::Definition;
use crate::runtime::instances::{Origin, Value};
use crate::runtime::messages::quoted;
use crate::runtime::rules::{Fault, unknown_term, with_nearest_term};
use crate::runtime::shortcuts::Shortcut;
use crate::runtime::sorting::LeanSort;

/// How many terms are worth sharing one text among all the records that write them.
pub(crate) const SHARED_TERMS: usize = 1024;

/// A rule, and how a value breaks it.
pub(crate) type Objection = (&'static str, String);

/// What a dataset remembers about terms, from one record to the next.
#[derive(Default)]
pub(super) struct Vocabulary {
    by_text: HashMap<Arc<str>, Term>,
    /// The same by the address of the text, which saves reading what another thread has written.
    by_address: HashMap<usize, (Arc<str>, Term)>,
    /// The unknown terms that have been warned of, and those among them that the record in hand has added.
    warned: HashSet<Term>,
    newly_warned: Vec<Term>,
    /// How many terms have had the nearest known one looked for.
    suggestions: usize,
    /// The templates whose own reference data has been declared.
    declared: Vec<&'static Definition>,
}

impl Vocabulary {
    /// Declares the reference data of a template and of those that it uses. Returns whether that is new.
    pub fn declare(&mut self, terms: &mut ReferenceData, template: &'static Definition) -> Result<bool, String> {
        if self.declared.iter().any(|it| it.is(template)) {
            return Ok(false);
        }
        template.with_those_used().into_iter().try_for_each(|it| it.declare_reference_data(terms))?;
        self.declared.push(template);
        Ok(true)
    }

    /// A text as a term of one of these kinds. The first use of an unknown one gets a warning.
    pub fn term(
        &mut self,
        work: &mut Workspace<'_>,
        text: &Arc<str>,
        kinds: &[TermKind],
        origin: Origin,
    ) -> Result<Value, Objection> {
        let known = self.by_address.get(&text.as_ptr().addr()).filter(|_| Shortcut::Memos.is_on());
        let term = known.map(|&(_, term)| term).map_or_else(|| self.read(work.terms, text), Ok)?;
        let miscast = |is, belongs| Err(("term-kind", format!("{} is {is}, but {belongs} belongs here", quoted(text))));
        match (work.terms.kind(term), kinds) {
            (Some(kind), _) if kinds.contains(&kind) => Ok(Value::Term(term, kind)),
            (Some(TermKind::Class), _) => miscast("a class", "an individual"),
            (Some(TermKind::Individual), _) => miscast("an individual", "a class"),
            (None, &[kind]) => {
                if self.warned.insert(term) {
                    self.newly_warned.push(term);
                    work.faults.push(Fault::warning(
                        "unknown-term",
                        origin,
                        unknown_term(work.terms, text, &mut self.suggestions),
                    ));
                }
                Ok(Value::Term(term, kind))
            }
            (None, _) => {
                let unknown = unknown_term(work.terms, text, &mut self.suggestions);
                Err(("unknown-term", format!("cannot tell a class from an individual here, as {unknown}")))
            }
        }
    }

    pub fn begin(&mut self) {
        self.newly_warned.clear();
    }

    /// For when the warnings about the record in hand will not be shown.
    pub fn forget_warnings(&mut self) {
        for term in self.newly_warned.drain(..) {
            self.warned.remove(&term);
        }
    }

    fn read(&mut self, terms: &mut ReferenceData, text: &Arc<str>) -> Result<Term, Objection> {
        let term = self.by_text.get(text).copied().map_or_else(|| self.read_new(terms, text), Ok)?;
        if self.by_address.len() < SHARED_TERMS {
            self.by_address.insert(text.as_ptr().addr(), (Arc::clone(text), term));
        }
        Ok(term)
    }

    #[cold]
    fn read_new(&mut self, terms: &mut ReferenceData, text: &str) -> Result<Term, Objection> {
        writable(text)?;
        let Some(iri) = terms.expand(text) else {
            let prefixes = Vec::from_iter(terms.prefixes().map(|(prefix, _)| prefix)).join(", ");
            let message =
                format!("{} is not a term: write a full IRI, or `prefix:name` with one of {prefixes}", quoted(text));
            return Err(("term", with_nearest_term(message, terms, text, &mut self.suggestions)));
        };
        let term = terms.intern(&iri);
        self.by_text.insert(text.into(), term);
        Ok(term)
    }
}

/// A term as the graph has it, which a record could not always give: its IRI may be none, or of the other kind.
pub(super) fn term_in_graph(work: &mut Workspace<'_>, text: &str, kinds: &[TermKind]) -> Value {
    let iri = work.terms.expand(text);
    let term = work.terms.intern(iri.as_deref().unwrap_or(text));
    let mut kinds = kinds.to_vec();
    kinds.lean_sort_by_key(|&kind| {
        (!work.index.has_term_object(work.graph, work.terms, term, kind), work.terms.kind(term) != Some(kind))
    });
    Value::Term(term, kinds[0])
}

pub(super) fn writable(text: &str) -> Result<(), Objection> {
    let message = |it: char| format!("{} has the character U+{:04X}, which XML cannot hold", quoted(text), it as u32);
    plcs_psm::raw::forbidden_char(text).map_or(Ok(()), |it| Err(("xml-character", message(it))))
}
