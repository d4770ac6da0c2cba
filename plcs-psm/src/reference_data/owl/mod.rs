//! OWL ontologies as reference data.

mod doctype;
mod imports;
mod ontology;
mod other_syntax;
mod parsed;
mod rdf_xml;
mod turtle;

use std::path::Path;

use foldhash::HashSet;

use super::error::read_text;
use super::{ReferenceData, ReferenceDataError, TermKind, bundled};
use ontology::Ontology;
use parsed::Rigour;

impl ReferenceData {
    /// Adds the classes and individuals of an OWL ontology in RDF/XML or Turtle, and of the local files that it
    /// imports. Its prefixes become usable in records. Nothing is ever fetched.
    ///
    /// Returns warnings: an import that is not at hand, a prefix that is taken, a file with no terms, a slip in
    /// an annotation.
    ///
    /// # Errors
    ///
    /// If a file cannot be read, or is neither RDF/XML nor Turtle.
    pub fn load_owl(&mut self, path: impl AsRef<Path>) -> Result<Vec<String>, ReferenceDataError> {
        let path = path.as_ref();
        // Every file is read before any is added, so that a failure changes nothing.
        let mut files = vec![(path.to_owned(), parse(path)?)];
        let mut seen = HashSet::from_iter(path.canonicalize());
        let mut missing = Vec::new();
        let mut next = 0;
        while let Some((path, ontology)) = files.get(next) {
            let mut found = Vec::new();
            for iri in ontology.imports.iter().filter(|iri| !self.ontologies.contains(*iri)) {
                match imports::locate(iri, path) {
                    Some(file) if seen.insert(file.clone()) => found.push((file.clone(), parse(&file)?)),
                    Some(_) => {}
                    None => missing.push((next, iri.clone())),
                }
            }
            files.extend(found);
            next += 1;
        }

        let mut warnings = Vec::new();
        for (path, ontology) in &files {
            warnings.extend(self.add(ontology).iter().map(|warning| format!("{}: {warning}", path.display())));
        }
        missing.retain(|(_, iri)| !self.ontologies.contains(iri) && !bundled::covers(iri));
        warnings.extend(missing.into_iter().map(|(file, iri)| {
            format!("{}: the import {iri} is not a file at hand, and nothing is fetched", files[file].0.display())
        }));
        Ok(warnings)
    }

    fn add(&mut self, ontology: &Ontology) -> Vec<String> {
        let passed_over = |slip| format!("{slip}; no class or individual depends on that, so it is passed over");
        let mut warnings = Vec::from_iter(ontology.slip.as_ref().map(passed_over));
        for (prefix, iri) in &ontology.prefixes {
            if let Err(known) = self.add_prefix(prefix, iri) {
                warnings.push(format!("the prefix `{prefix}` stays {known}; write the terms of {iri} in full"));
            }
        }
        let mut clashes = HashSet::default();
        for (iri, kind, parent) in &ontology.terms {
            let term = self.declare(iri, *kind, parent.as_deref());
            if self.kind(term) != Some(*kind) && clashes.insert(term) {
                let kept = if *kind == TermKind::Class { "an individual" } else { "a class" };
                warnings.push(format!("{} is already {kept}, and stays one", self.compact(term)));
            }
        }
        if ontology.terms.is_empty() && ontology.imports.is_empty() {
            warnings.push("it declares no class and no individual".to_owned());
        }
        self.ontologies.extend(ontology.names.iter().cloned());
        warnings
    }
}

fn parse(path: &Path) -> Result<Ontology, ReferenceDataError> {
    let (text, base) = (read_text(path)?, imports::iri_of(path));
    let syntax = if rdf_xml::is_xml(&text) { rdf_xml::parse } else { turtle::parse };
    let read = |rigour| syntax(&text, &base, rigour).map(|parsed| Ontology::new(&parsed));
    read(Rigour::Strict).or_else(|why| match (read(Rigour::Lenient), other_syntax::name(&text)) {
        (_, Some(name)) => {
            Err(ReferenceDataError::content(path, format!("this is {name}; save the ontology as RDF/XML or Turtle")))
        }
        (Ok(ontology), _) if ontology.is_sound() => Ok(Ontology { slip: Some(why), ..ontology }),
        _ => Err(ReferenceDataError::content(path, why)),
    })
}
