//! What an ontology's triples say about classes and individuals.

use foldhash::{HashMap, HashSet};
use oxrdf::{NamedNodeRef, NamedOrBlankNode, Term as Node, Triple};

use super::parsed::Parsed;
use crate::reference_data::{TermKind, bundled};

const VOCABULARIES: [&str; 3] = [
    "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "http://www.w3.org/2000/01/rdf-schema#",
    "http://www.w3.org/2002/07/owl#",
];

#[derive(Default)]
pub(super) struct Ontology {
    /// The IRIs by which others import it.
    pub names: Vec<String>,
    pub imports: Vec<String>,
    /// Those that shorten one of its terms.
    pub prefixes: Vec<(String, String)>,
    /// Each term, with one of its parents.
    pub terms: Vec<(String, TermKind, Option<String>)>,
    /// The first mistake in the file, if none of the above depends on it.
    pub slip: Option<String>,
}

/// The name of an IRI in RDF, RDFS or OWL.
fn keyword(iri: &str) -> Option<&str> {
    VOCABULARIES.iter().find_map(|vocabulary| iri.strip_prefix(vocabulary))
}

fn named(node: &Node) -> Option<&str> {
    if let Node::NamedNode(node) = node { Some(node.as_str()) } else { None }
}

impl Ontology {
    pub fn new(parsed: &Parsed) -> Self {
        let expressions = Expressions::new(&parsed.triples);
        let mut ontology = Self::default();
        let (mut classes, mut individuals) = (Vec::new(), Vec::new());
        for Triple { subject: start, predicate, object } in &parsed.triples {
            let subject = if let NamedOrBlankNode::NamedNode(node) = start { Some(node.as_str()) } else { None };
            let (predicate, name) = (keyword(predicate.as_str()).unwrap_or_default(), named(object));
            match (subject, predicate, name, name.and_then(keyword)) {
                (_, "imports", Some(import), _) => ontology.imports.push(import.to_owned()),
                (Some(name), "type", _, Some("Ontology")) | (_, "versionIRI", Some(name), _) => {
                    ontology.names.push(name.to_owned());
                }
                (Some(class), "type", _, Some("Class")) => classes.push((class, None)),
                (Some(member), "type", _, Some("NamedIndividual" | "Thing")) => individuals.push((member, None)),
                (Some(member), "type", Some(class), None) => individuals.push((member, Some(class))),
                (Some(one), "equivalentClass", Some(other), None) => {
                    classes.extend([(one, Some(other)), (other, Some(one))])
                }
                (Some(one), "sameAs", Some(other), None) => {
                    individuals.extend([(one, Some(other)), (other, Some(one))])
                }
                (None, "equivalentClass", Some(class), None) => {
                    classes.push((class, None));
                    let above = expressions.parts_of(start).flat_map(|part| expressions.classes_above(part));
                    classes.extend(above.map(|parent| (class, Some(parent))));
                }
                (Some(class), "subClassOf" | "equivalentClass" | "intersectionOf", _, _) => {
                    classes.push((class, None));
                    classes.extend(expressions.classes_above(object).into_iter().map(|parent| (class, Some(parent))));
                }
                _ => {}
            }
        }
        ontology.add_terms(&classes, &individuals);
        let is_used = |namespace: &str| ontology.terms.iter().any(|(iri, ..)| iri.starts_with(namespace));
        let usable = parsed.prefixes.iter().filter(|(prefix, namespace)| !prefix.is_empty() && is_used(namespace));
        ontology.prefixes = usable.cloned().collect();
        ontology
    }

    /// Whether the IRIs of its terms and of their parents are valid.
    pub fn is_sound(&self) -> bool {
        let mut iris = self.terms.iter().flat_map(|(iri, _, parent)| parent.iter().chain([iri]));
        iris.all(|iri| NamedNodeRef::new(iri).is_ok())
    }

    fn add_terms(&mut self, classes: &[(&str, Option<&str>)], individuals: &[(&str, Option<&str>)]) {
        let names = |pairs: &[(&str, Option<&str>)]| pairs.iter().map(|it| it.0.to_owned()).collect::<HashSet<_>>();
        let (class_names, individual_names) = (names(classes), names(individuals));
        // OWL lets one IRI be both. It is taken as the class, which is not under the classes that it is a member of.
        let individuals = individuals.iter().filter(|(name, _)| !class_names.contains(*name));
        let tagged =
            classes.iter().map(|it| (it, TermKind::Class)).chain(individuals.map(|it| (it, TermKind::Individual)));
        for (&(name, parent), kind) in tagged.filter(|((name, _), _)| keyword(name).is_none()) {
            self.terms.push((name.to_owned(), kind, parent.map(str::to_owned)));
            // To be named as a parent makes a class known, but a slip in a bundled term's name must not.
            let implied = parent.filter(|&parent| !individual_names.contains(parent) && !bundled::covers(parent));
            self.terms.extend(implied.map(|parent| (parent.to_owned(), TermKind::Class, None)));
        }
    }
}

/// The parts of each anonymous intersection, and of each cell of a list.
struct Expressions<'a>(HashMap<&'a str, Vec<&'a Node>>);

impl<'a> Expressions<'a> {
    fn new(triples: &'a [Triple]) -> Self {
        let mut parts = HashMap::<_, Vec<_>>::default();
        for Triple { subject, predicate, object } in triples {
            if let (NamedOrBlankNode::BlankNode(node), Some("intersectionOf" | "first" | "rest")) =
                (subject, keyword(predicate.as_str()))
            {
                parts.entry(node.as_str()).or_default().push(object);
            }
        }
        Self(parts)
    }

    fn parts_of(&self, expression: &NamedOrBlankNode) -> impl Iterator<Item = &'a Node> {
        let parts = if let NamedOrBlankNode::BlankNode(node) = expression { self.0.get(node.as_str()) } else { None };
        parts.into_iter().flatten().copied()
    }

    /// The named classes that hold all that `expression` does.
    fn classes_above(&self, expression: &'a Node) -> Vec<&'a str> {
        let (mut pending, mut seen, mut classes) = (vec![expression], HashSet::default(), Vec::new());
        while let Some(node) = pending.pop() {
            match node {
                Node::BlankNode(node) if seen.insert(node) => {
                    pending.extend(self.0.get(node.as_str()).into_iter().flatten())
                }
                _ => classes.extend(named(node).filter(|class| keyword(class).is_none())),
            }
        }
        classes
    }
}
