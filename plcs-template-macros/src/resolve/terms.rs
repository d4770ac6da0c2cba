//! The bundled reference data, and the author's own.

use std::borrow::Cow;
use std::sync::LazyLock;

use plcs_psm::ReferenceData;
use plcs_psm::model::Block;
use plcs_psm::raw::TermKind;

use crate::errors::{Error, Errors, suggest};
use crate::model::{Constant, Literal, Name, Term};
use crate::parse::syntax::Call;

static BUNDLED: LazyLock<ReferenceData> = LazyLock::new(ReferenceData::new);

pub struct Terms {
    data: Cow<'static, ReferenceData>,
    pub prefixes: Vec<(String, String)>,
    pub declared: Vec<(String, TermKind, String)>,
    /// Terms whose declaration has an error, and whose uses are therefore not reported.
    faulty: Vec<String>,
}

impl Terms {
    pub fn declare(call: &Call, errors: &Errors) -> Self {
        let data = Cow::Borrowed(&*BUNDLED);
        let mut terms = Self { data, prefixes: Vec::new(), declared: Vec::new(), faulty: Vec::new() };
        for (prefix, iri) in &call.prefixes {
            errors.ok(terms.add_prefix(prefix, iri));
        }
        // Two passes, so that a parent may be declared after its child.
        let mut accepted = Vec::new();
        for declaration in &call.terms {
            match terms.add_term(&declaration.term, declaration.kind) {
                Ok(iri) => accepted.push((iri, declaration)),
                Err(error) => {
                    errors.push(error);
                    terms.faulty.push(declaration.term.text.clone());
                }
            }
        }
        for (iri, declaration) in accepted {
            let (term, kind) = (&declaration.term, declaration.kind);
            match terms.of_kind(TermKind::Class, &declaration.parent, errors) {
                Some(parent) if parent.lineage.contains(&iri) => {
                    errors.add(declaration.parent.place, format!("this makes \"{term}\" a subclass of itself"));
                }
                Some(parent) => {
                    terms.data.to_mut().declare(&iri, kind, Some(parent.iri()));
                    terms.declared.push((iri, kind, parent.iri().to_owned()));
                    continue;
                }
                None => {}
            }
            terms.faulty.push(iri);
        }
        terms
    }

    fn add_prefix(&mut self, prefix: &Name, iri: &Name) -> Result<(), Error> {
        let is_iri = self.data.expand(&format!("{iri}name")).is_some_and(|expanded| expanded.starts_with(&iri.text));
        let added = self.data.to_mut().add_prefix(&prefix.text, &iri.text);
        added.map_err(|known| prefix.place.error(format!("the prefix `{prefix}` already stands for \"{known}\"")))?;
        self.prefixes.push((prefix.text.clone(), iri.text.clone()));
        if !is_iri {
            return Err(iri.place.error("expected the start of an IRI, such as \"https://example.com/rdl#\""));
        }
        Ok(())
    }

    fn add_term(&mut self, term: &Name, kind: TermKind) -> Result<String, Error> {
        let iri = self.expand(&term.text).map_err(|message| term.place.error(message))?;
        let declared = self.data.to_mut().declare(&iri, kind, None);
        match self.data.kind(declared) {
            Some(known) if known != kind => Err(term.place.error(format!("\"{term}\" is already {}", a(known)))),
            _ => Ok(iri),
        }
    }

    fn expand(&self, text: &str) -> Result<String, String> {
        self.data.expand(text).ok_or_else(|| match text.split_once(':') {
            Some((prefix, name)) if !name.is_empty() && !text.contains(char::is_whitespace) => {
                let nearest = suggest(prefix, self.data.prefixes().map(|(prefix, _)| prefix));
                format!("unknown prefix `{prefix}` (declare your own under `Reference data:`){nearest}")
            }
            _ => format!("expected a term, as \"prefix:name\" or a full IRI, found {text:?}{}", self.nearest(text)),
        })
    }

    fn nearest(&self, text: &str) -> String {
        self.data.nearest(text).map_or_else(String::new, |nearest| format!("; did you mean \"{nearest}\"?"))
    }

    /// The term, or what to say of it. `None` if its declaration has been reported.
    fn find(&self, text: &str) -> Option<Result<Term, String>> {
        if self.faulty.iter().any(|faulty| faulty == text) {
            return None;
        }
        let known = self.expand(text).and_then(|iri| {
            let known = self.data.find(&iri).and_then(|term| Some((term, self.data.kind(term)?)));
            known.ok_or_else(|| match self.nearest(text) {
                nearest if nearest.is_empty() => format!("unknown term {text:?}; declare it under `Reference data:`"),
                nearest => format!("unknown term {text:?}{nearest}"),
            })
        });
        let term = known.map(|(term, kind)| Term {
            text: text.to_owned(),
            kind,
            lineage: self.data.ancestors(term).into_iter().map(|it| self.data.iri(it).to_owned()).collect(),
            blocks: self.blocks_above(term),
            provisional: self.data.is_provisional(term),
        });
        let is_faulty = term.as_ref().is_ok_and(|term| term.lineage.iter().any(|iri| self.faulty.contains(iri)));
        (!is_faulty).then_some(term)
    }

    fn blocks_above(&self, term: plcs_psm::raw::Term) -> Vec<Block> {
        let all: Vec<Block> = self.data.ancestors(term).into_iter().filter_map(ReferenceData::block_of).collect();
        all.iter().copied().filter(|&block| !all.iter().any(|&other| other != block && other.is_a(block))).collect()
    }

    pub fn term(&self, name: &Name, errors: &Errors) -> Option<Term> {
        errors.ok(self.find(&name.text)?.map_err(|message| name.place.error(message)))
    }

    pub fn of_kind(&self, kind: TermKind, name: &Name, errors: &Errors) -> Option<Term> {
        let term = self.term(name, errors)?;
        if term.kind != kind {
            errors.add(name.place, format!("expected {}, but \"{name}\" is {}", a(kind), a(term.kind)));
            return None;
        }
        Some(term)
    }

    pub fn constant(&self, literal: &Literal) -> Constant {
        let term = if let Literal::Text(text) = literal { self.find(text) } else { None };
        Constant { literal: literal.clone(), term }
    }
}

pub fn a(kind: TermKind) -> &'static str {
    if kind == TermKind::Class { "a class" } else { "an individual" }
}
