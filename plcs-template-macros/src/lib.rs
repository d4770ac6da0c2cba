//! The `template!` macro. Use it through `plcs-templates`.
//!
//! | Stage | From | To |
//! |---|---|---|
//! | `parse` | tokens | a syntax tree |
//! | `resolve` | names | the `model`: blocks, members, terms, indices and typed OCL |
//! | `check` | that model | errors, and the checks that need another template, which are left to rustc |
//! | `generate` | that model | constant tables, and a typed layer over them |
//!
//! No stage stops at a mistake. Each marks what it could not understand, so that the later ones stay quiet about it.

mod check;
mod errors;
mod generate;
mod model;
mod parse;
mod resolve;
#[cfg(test)]
mod tests;

use proc_macro2::TokenStream;

/// What `plcs_templates::template!` expands to. Its first token is the path of that crate.
#[doc(hidden)]
#[proc_macro]
pub fn template(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    expand(input.into()).into()
}

/// The number of the block with this name, for the run time's constants.
#[doc(hidden)]
#[proc_macro]
pub fn block_number(name: proc_macro::TokenStream) -> proc_macro::TokenStream {
    match plcs_psm::model::Block::named(&name.to_string()).map(|block| block.0) {
        Some(number) => quote::quote!(#number).into(),
        None => quote::quote!(::core::compile_error!("unknown block")).into(),
    }
}

/// The names of OCL's operations as an array, for the importer of pages.
#[doc(hidden)]
#[proc_macro]
pub fn ocl_operations(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let names = resolve::ocl_operations();
    quote::quote!([#(#names),*]).into()
}

fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let Some(runtime) = tokens.next() else { return TokenStream::new() };
    let errors = errors::Errors::default();
    let syntax = parse::call(tokens, &errors);
    let mut call = resolve::call(&syntax, &errors);
    check::call(&mut call, &errors);
    let mut output = errors.into_tokens();
    output.extend(generate::call(&call, &runtime));
    output
}
