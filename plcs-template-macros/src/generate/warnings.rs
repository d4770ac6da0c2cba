//! Stable Rust gives a macro no way to warn, but it does warn of a deprecated constant wherever that is named.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::tokens::{block_set, link_definition, option, word};
use crate::model::{Condition, Warning};

pub(super) fn warning(Warning { name, place, message, condition }: &Warning) -> TokenStream {
    let (declared, named) = (word(name), Ident::new(name, place.start));
    let holds = match condition {
        None => quote!(true),
        Some(Condition::ClassifiesOther(link, property, blocks)) => {
            let (template, blocks) = (link_definition(*link), block_set(blocks));
            quote!(__plcs::checks::classifies_other(#template, #property, #blocks))
        }
        Some(Condition::PortIsOther(link, port, blocks)) => {
            let (template, port, blocks) = (link_definition(*link), option(port.as_ref()), block_set(blocks));
            quote!(__plcs::checks::port_is_other(#template, #port, #blocks))
        }
    };
    quote! {
        #[allow(dead_code, non_upper_case_globals)]
        const _: () = {
            struct Warning<const HOLDS: __plcs::bool>;
            impl Warning<true> {
                #[deprecated(note = #message)]
                const #declared: () = ();
            }
            impl Warning<false> {
                const #declared: () = ();
            }
            Warning::<{ #holds }>::#named
        };
    }
}
