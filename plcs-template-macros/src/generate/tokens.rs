//! How values and names are spelt in the expansion.

use plcs_psm::model::{Block, BlockSet, Count};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

pub(super) fn word(text: &str) -> Ident {
    Ident::new(text, Span::call_site())
}

pub(super) fn link_type(link: usize) -> Ident {
    word(&format!("__Link{link}"))
}

pub(super) fn link_definition(link: usize) -> TokenStream {
    let function = word(&format!("__link{link}"));
    quote!(#function())
}

pub(super) fn number(value: impl Into<usize>) -> Literal {
    Literal::usize_unsuffixed(value.into())
}

/// A variant without fields, which the run time spells as the macro does.
pub(super) fn variant(value: impl std::fmt::Debug) -> Ident {
    word(&format!("{value:?}"))
}

pub(super) fn option(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or_else(|| quote!(__plcs::None), |value| quote!(__plcs::Some(#value)))
}

/// By its bits, as clippy objects to a literal that is nearly π even in generated code.
pub(super) fn real(value: f64) -> TokenStream {
    let bits = value.to_bits();
    quote!(__plcs::f64::from_bits(#bits))
}

pub(super) fn count(count: Count) -> TokenStream {
    let [min, max] = [count.min, count.max].map(Literal::u32_unsuffixed);
    quote!(__plcs::Count { min: #min, max: #max })
}

pub(super) fn block(block: Block) -> TokenStream {
    let index = number(block.0);
    quote!(__plcs::Block(#index))
}

pub(super) fn block_set(blocks: &BlockSet) -> TokenStream {
    let bytes = Literal::byte_string(&blocks.0);
    quote!(&__plcs::BlockSet(*#bytes))
}
