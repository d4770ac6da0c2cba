//! The types of OCL expressions, as the run time's constants work them out.

use plcs_psm::model::{Block, BlockSet};
use proc_macro2::TokenStream;
use quote::quote;

use super::tokens::{block_set, link_definition};
use crate::model::{Base, Step, Ty};

pub(super) fn ocl_type(given: &Ty) -> TokenStream {
    let Some(base) = table_type(&given.base) else { return quote!(__plcs::checks::OclType::UNKNOWN) };
    let steps = if let Base::Foreign(_, steps) = &given.base { &steps[..] } else { &[] };
    let steps = steps.iter().enumerate().map(|(at, step)| match step {
        Step::Property(name) => {
            let members = namesakes(name, at == 0);
            quote!(.property(#name, #members))
        }
        Step::Item => quote!(.item()),
    });
    let many = given.many.then(|| quote!(.collection()));
    quote!(__plcs::checks::OclType::of(#base) #(#steps)* #many)
}

/// The model's members of this name, by type. None are needed for a step that is known to start from a template.
pub(super) fn namesakes(name: &str, is_template: bool) -> TokenStream {
    let mut groups: Vec<(Ty, BlockSet)> = Vec::new();
    for (block, ty) in Block::all().filter(|_| !is_template).filter_map(|it| Some((it, Ty::of_member(it, name)?))) {
        let at = groups.iter().position(|(known, _)| *known == ty).unwrap_or_else(|| {
            groups.push((ty, BlockSet::EMPTY));
            groups.len() - 1
        });
        groups[at].1.insert(block);
    }
    let groups = groups.iter().map(|(Ty { base, many }, of)| {
        let (of, ty) = (block_set(of), table_type(base));
        quote!(__plcs::checks::Namesake { of: #of, ty: #ty, many: #many })
    });
    quote!(const { &[#(#groups),*] })
}

/// For what is reached from another template, the type of that template.
fn table_type(base: &Base) -> Option<TokenStream> {
    let variant = match base {
        Base::Boolean => quote!(Boolean),
        Base::Integer => quote!(Integer),
        Base::Real => quote!(Real),
        Base::Text => quote!(String),
        Base::Objects(blocks) => {
            let blocks = block_set(blocks);
            quote!(Blocks(__plcs::None, const { #blocks }))
        }
        Base::Own => quote!(Template(&__DEFINITION)),
        Base::Foreign(link, _) => {
            let definition = link_definition(*link);
            quote!(Template(#definition))
        }
        Base::Any | Base::Unknown => return None,
    };
    Some(quote!(__plcs::Type::#variant))
}
