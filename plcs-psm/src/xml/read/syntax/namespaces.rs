//! The namespace declarations that are in force.

use crate::limits;
use crate::shown::Shown;
use crate::xml::read::batch::{Flaw, Namespace};
use crate::xml::{COMMON_NAMESPACE, PSM_NAMESPACE, XSI_NAMESPACE};

const XSD_NAMESPACE: &str = "http://www.w3.org/2001/XMLSchema";
const XML_NAMESPACE: &str = "http://www.w3.org/XML/1998/namespace";
const XMLNS_NAMESPACE: &str = "http://www.w3.org/2000/xmlns/";

struct Binding {
    /// Empty for the default namespace.
    prefix: String,
    namespace: Namespace,
    /// Of the element that declares it.
    depth: usize,
}

#[derive(Default)]
pub(super) struct Namespaces {
    bindings: Vec<Binding>,
    /// Whether a default namespace has been declared. Few files have one, and every element asks.
    has_default: bool,
}

impl Namespaces {
    #[cold]
    pub fn declare(&mut self, prefix: &str, iri: &str, depth: usize, at: usize) -> Result<(), Flaw> {
        if self.bindings.len() == limits::NAMESPACES {
            let most = limits::NAMESPACES;
            return Err(Flaw::limit(at, format!("more namespaces are declared than the limit of {most}")));
        }
        if prefix == "xmlns" || (iri.is_empty() && !prefix.is_empty()) {
            return Err(Flaw::malformed(at, format!("the prefix `{}` cannot be declared so", Shown(prefix))));
        }
        if (prefix == "xml") != (iri == XML_NAMESPACE) {
            let message =
                format!("the prefix `xml` and {XML_NAMESPACE} belong only to each other; leave the declaration out");
            return Err(Flaw::malformed(at, message));
        }
        if iri == XMLNS_NAMESPACE {
            return Err(Flaw::malformed(
                at,
                format!("{XMLNS_NAMESPACE} cannot be declared; leave the declaration out"),
            ));
        }
        if self.bindings.iter().any(|binding| binding.depth == depth && binding.prefix == prefix) {
            let colon = if prefix.is_empty() { "" } else { ":" };
            return Err(Flaw::malformed(at, format!("the attribute `xmlns{colon}{}` is repeated", Shown(prefix))));
        }
        let namespace = match iri {
            "" => Namespace::None,
            PSM_NAMESPACE => Namespace::Psm,
            COMMON_NAMESPACE => Namespace::Common,
            XSI_NAMESPACE => Namespace::Xsi,
            XSD_NAMESPACE => Namespace::Xsd,
            _ => Namespace::Other,
        };
        self.has_default |= prefix.is_empty();
        self.bindings.push(Binding { prefix: prefix.to_owned(), namespace, depth });
        Ok(())
    }

    /// Forgets what the element at `depth` declared.
    #[inline]
    pub fn leave(&mut self, depth: usize) {
        while self.bindings.pop_if(|binding| binding.depth >= depth).is_some() {}
    }

    #[inline]
    pub fn unprefixed(&self) -> Namespace {
        if self.has_default { self.find("").unwrap_or(Namespace::None) } else { Namespace::None }
    }

    pub fn find(&self, prefix: &str) -> Option<Namespace> {
        let declared = self.bindings.iter().rev().find(|binding| binding.prefix == prefix);
        declared.map(|binding| binding.namespace).or((prefix == "xml").then_some(Namespace::Other))
    }

    pub fn require(&self, prefix: &str, at: usize) -> Result<Namespace, Flaw> {
        self.find(prefix).ok_or_else(|| Flaw::malformed(at, format!("the prefix `{}` is not declared", Shown(prefix))))
    }
}
