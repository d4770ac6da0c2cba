//! The deferred checks, as constants. Each call takes the author's span, so that its failure is reported there.

use plcs_psm::raw::{forbidden_char, is_standard_date};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::generator::Generator;
use super::ocl_types::{namesakes, ocl_type};
use super::tables::{self, restriction};
use super::tokens::{count, link_definition, option, variant};
use crate::errors::Place;
use crate::model::{Base, Constant, Deferred, Literal, OclCheck, Slot, Term, Type, Use};

impl Generator<'_> {
    pub(super) fn checks(&self) -> TokenStream {
        let groups =
            self.template.deferred.iter().map(|group| group.iter().map(|(place, it)| self.check(*place, it)).collect());
        let ocl = self.template.ocl_checks.iter().filter(|_| self.is_readable()).map(ocl_check);
        groups.chain(ocl).map(|body: TokenStream| quote!(const _: () = { #body };)).collect()
    }

    fn check(&self, place: Place, check: &Deferred) -> TokenStream {
        let (function, arguments) = match check {
            Deferred::Slot(slot) => {
                let slot = self.slot(slot);
                let exists = call(place, "exists", &slot);
                return quote!(let __slot = #exists);
            }
            Deferred::Link(link) => {
                let (definition, name) = (link_definition(*link), self.template.links[*link].path.to_string());
                ("link", quote!(#definition, #name))
            }
            Deferred::Count(name, total) => {
                let total = count(*total);
                ("count", quote!(&__slot, #name, #total))
            }
            Deferred::Source { name, ty: given, port, must_be_present } => {
                let (given, port) = (ty(given), option(port.as_ref().map(|port| &port.text)));
                ("source", quote!(&__slot, #name, #given, #port, #must_be_present))
            }
            Deferred::Constant(value) => {
                let (text, value) = (value.literal.to_string(), constant(value));
                ("constant", quote!(&__slot, #text, #value))
            }
            Deferred::Term(value) => {
                let value = term(value);
                ("term", quote!(&__slot, #value))
            }
            Deferred::Required(what, given) => ("required", quote!(&__slot, #what, &[#(#given),*])),
            Deferred::Restrictable { classes, individuals } => {
                ("restrictable", quote!(&__slot, #classes, #individuals))
            }
            Deferred::Shorthand(link) => ("shorthand", link_definition(*link)),
            Deferred::HasPort(link) => ("has_port", link_definition(*link)),
            Deferred::Standalone(link) => ("standalone", link_definition(*link)),
            Deferred::Acyclic(link) => {
                let definition = link_definition(*link);
                ("acyclic", quote!(#definition, &__DEFINITION))
            }
            Deferred::Owners { name, ty: given, needs_owner, uses } => {
                let (given, uses) = (ty(given), uses.iter().map(|it| self.use_of(it)));
                ("owners", quote!(#name, #given, #needs_owner, &[#(#uses),*]))
            }
        };
        call(place, function, &arguments)
    }

    fn slot(&self, slot: &Slot) -> TokenStream {
        match slot {
            Slot::Here { ty: Type::Unknown, .. } => quote!(__plcs::checks::Slot::UNKNOWN),
            Slot::Here { label, expects, ty: takes, count: number, owns, .. } => {
                let (takes, number) = (ty(takes), count(*number));
                quote!(__plcs::checks::Slot::here(#label, #expects, #takes, #number, #owns))
            }
            Slot::Instance(link) => {
                let definition = link_definition(*link);
                quote!(__plcs::checks::Slot::instance(#definition))
            }
            Slot::Own(property) => {
                let property = &self.template.properties[*property];
                if let Type::Unknown = property.ty {
                    return quote!(__plcs::checks::Slot::UNKNOWN);
                }
                let (name, takes, number) = (&property.name.text, ty(&property.ty), count(property.count));
                let restrictions = property.restrictions.iter().map(restriction);
                quote!(__plcs::checks::Slot::own(#name, #takes, #number, &[#(#restrictions),*]))
            }
            Slot::Member(outer, name) => {
                let outer = self.slot(outer);
                quote!(#outer.member(#name))
            }
            Slot::Restricted(link, name) => {
                let definition = link_definition(*link);
                quote!(__plcs::checks::Slot::instance(#definition).restricted(#name))
            }
        }
    }

    fn use_of(&self, it: &Use) -> TokenStream {
        let (slot, port) = (self.slot(&it.slot), option(it.port.as_ref().map(|port| &port.text)));
        let times = option(it.times.map(count));
        quote!(__plcs::checks::Use { slot: #slot, port: #port, times: #times })
    }
}

/// A set of blocks is a temporary, which an argument does not keep alive as a table does.
fn ty(ty: &Type) -> TokenStream {
    let tokens = tables::ty(ty);
    if let Type::Blocks(..) = ty { quote!(const { #tokens }) } else { tokens }
}

fn call(place: Place, function: &str, arguments: &TokenStream) -> TokenStream {
    // Marked as generated, so that no lint blames the author for it.
    let [start, end] = [place.start, place.end].map(|span| Span::call_site().located_at(span));
    let (function, arguments) = (proc_macro2::Ident::new(function, start), quote_spanned!(end=> (#arguments)));
    quote_spanned!(start=> __plcs::checks::#function #arguments;)
}

fn term(term: &Term) -> TokenStream {
    let (text, kind, lineage) = (&term.text, variant(term.kind), &term.lineage);
    quote!(__plcs::checks::Term { text: #text, kind: __plcs::TermKind::#kind, lineage: &[#(#lineage),*] })
}

fn constant(constant: &Constant) -> TokenStream {
    match &constant.literal {
        Literal::Text(text) => {
            let meaning = match &constant.term {
                Some(Ok(known)) => {
                    let known = term(known);
                    quote!(Term(#known))
                }
                Some(Err(problem)) => quote!(NoTerm(#problem)),
                None => quote!(Reported),
            };
            let (is_date, is_xml) = (is_standard_date(text), forbidden_char(text).is_none());
            let meaning = quote!(__plcs::checks::Meaning::#meaning);
            quote!(__plcs::checks::Constant::Text { meaning: #meaning, is_date: #is_date, is_xml: #is_xml })
        }
        Literal::Integer(_) => quote!(__plcs::checks::Constant::Other(__plcs::Type::Integer)),
        Literal::Real(_) => quote!(__plcs::checks::Constant::Other(__plcs::Type::Real)),
        Literal::Boolean(_) => quote!(__plcs::checks::Constant::Other(__plcs::Type::Boolean)),
    }
}

fn ocl_check(check: &OclCheck) -> TokenStream {
    match check {
        OclCheck::Has(place, receiver, name) => {
            let is_template = matches!(&receiver.base, Base::Foreign(_, steps) if steps.is_empty());
            let (receiver, members) = (ocl_type(receiver), namesakes(name, is_template));
            call(*place, "ocl_has", &quote!(#receiver, #name, #members))
        }
        OclCheck::Is(place, given, need, text) => {
            let (given, expected, need) = (ocl_type(given), need.describe(), variant(need));
            call(*place, "ocl_is", &quote!(#given, #text, __plcs::checks::Need::#need, #expected))
        }
        OclCheck::Comparable(place, [(a, a_text), (b, b_text)]) => {
            let (a, b) = (ocl_type(a), ocl_type(b));
            call(*place, "ocl_comparable", &quote!(#a, #a_text, #b, #b_text))
        }
    }
}
