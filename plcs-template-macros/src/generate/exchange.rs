//! The type that stands for an exchange.

use proc_macro2::TokenStream;
use quote::quote;

use super::generator::Generator;

impl Generator<'_> {
    pub(super) fn exchange_type(&self) -> TokenStream {
        let (name, doc, attributes) =
            (&self.template.ident, self.template_doc(), self.attributes(&["deprecated", "doc"]));
        quote! {
            #[doc = #doc]
            #attributes
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
            pub enum #name {}
        }
    }

    pub(super) fn exchange_methods(&self) -> TokenStream {
        let name = &self.template.ident;
        let misuse = format!("`{}` is an exchange, so it cannot stand for a template", self.template.path);
        let methods = quote! {
            impl #name {
                // Whatever takes this for a template calls this in a constant.
                #[doc(hidden)]
                #[track_caller]
                pub const fn __definition() -> &'static __plcs::Definition {
                    __plcs::checks::refuse(#misuse)
                }

                /// Checks a dataset against this exchange. The lines of findings are those that `write_xml` gives.
                #[must_use]
                pub fn check(data: &__plcs::Dataset) -> __plcs::Report {
                    <Self as __plcs::Exchange>::check(data)
                }
            }

            impl __plcs::Exchange for #name {
                fn definition() -> &'static __plcs::Definition {
                    &__DEFINITION
                }

                fn registry() -> __plcs::Registry {
                    __plcs::Registry::standard().with_exchange::<Self>()
                }
            }
        };
        quote!(__plcs::with_jobs! { #methods })
    }
}
