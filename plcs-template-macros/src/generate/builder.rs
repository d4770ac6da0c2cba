//! The builder. Its one type parameter is a binary tree with a leaf for each required property.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::generator::Generator;
use super::tokens::{number, word};
use crate::model::{Health, Property, Type};

impl Generator<'_> {
    pub(super) fn builder_type(&self) -> TokenStream {
        let (runtime, builder) = (self.runtime, &self.builder);
        let attributes = self.attributes(&["deprecated", "doc"]);
        let doc = format!(
            "Collects the properties of `{}`. `S` records which of the required ones are set.",
            self.template.path
        );
        quote! {
            #[doc = #doc]
            #attributes
            #[must_use = "a builder does nothing until `build` or `add_to`"]
            #[derive(::core::clone::Clone, ::core::fmt::Debug)]
            pub struct #builder<S = #runtime::__private::Unset>(#runtime::__private::PartialRecord<S>);
        }
    }

    /// A type for each required property, by which a setter's signature and the error for a missing one name it.
    pub(super) fn markers(&self) -> TokenStream {
        let module = self.marker_module();
        let markers = self.template.properties.iter().filter(|it| self.is_tracked(it)).map(|it| &it.method);
        quote!(#[doc(hidden)] pub mod #module { #(pub enum #markers {})* })
    }

    fn marker_module(&self) -> Ident {
        format_ident!("__{}", self.template.ident, span = self.builder.span())
    }

    fn is_tracked(&self, property: &Property) -> bool {
        property.is_required() && self.template.health == Health::Sound
    }

    pub(super) fn builder_methods(&self) -> TokenStream {
        let (template, builder) = (self.template, &self.builder);
        let depth = template.properties.iter().filter(|it| self.is_tracked(it)).count().next_power_of_two().ilog2();
        let (module, mut setters, mut paths, mut bounds) = (self.marker_module(), Vec::new(), Vec::new(), Vec::new());
        for (index, property) in template.properties.iter().enumerate() {
            let method = &property.method;
            let marker = self.is_tracked(property).then(|| quote!(#module::#method));
            setters.push(self.setter(index, property, marker.as_ref()));
            if let Some(marker) = marker {
                let leaf = leaf(paths.len(), depth);
                paths.push(quote!(impl __plcs::Marker for #marker { type Leaf = #leaf; }));
                bounds.push(quote!(__plcs::Get<S, #marker>: __plcs::IsSet<#marker>));
            }
        }
        // A trait for each required property could word the whole error, but `#[diagnostic::…]` is unknown under
        // `#![no_implicit_prelude]`.
        quote! {
            #(#paths)*
            impl<S: __plcs::State> __plcs::Complete for #builder<S> where #(#bounds),* {}

            impl<S: __plcs::State> #builder<S> {
                #(#setters)*

                /// The value. It is checked when it, or a value that holds it, is added to a dataset.
                #[must_use]
                pub fn build(self) -> __This where Self: __plcs::Complete {
                    self.0.build()
                }

                /// Checks the value and adds its objects to a dataset.
                ///
                /// # Errors
                ///
                /// Returns every rule that it breaks, and leaves the dataset as it was.
                pub fn add_to(self, data: &mut __plcs::Dataset) -> __plcs::Result<__plcs::Added<__This>, __plcs::Error>
                where
                    Self: __plcs::Complete,
                {
                    self.0.add_to(data)
                }
            }
        }
    }

    fn setter(&self, index: usize, property: &Property, marker: Option<&TokenStream>) -> TokenStream {
        let (builder, method, doc) = (&self.builder, &property.method, self.property_doc(index));
        if !self.is_readable() || matches!(property.ty, Type::Unknown) {
            return quote!(#[doc = #doc] pub fn #method<V>(self, _: V) -> Self { self });
        }
        let (bound, set) = match property.count.is_many() {
            true => ("IntoValues", "many"),
            false if property.is_required() => ("IntoValue", "required"),
            false => ("IntoOptional", "optional"),
        };
        let (bound, set, index, kind) = (word(bound), word(set), number(index), self.kind(&property.ty));
        let output = marker.map_or_else(|| quote!(Self), |marker| quote!(#builder<__plcs::With<S, #marker>>));
        quote! {
            #[doc = #doc]
            pub fn #method<How>(self, value: impl __plcs::#bound<#kind, How>) -> #output {
                #builder(self.0.#set(#index, value))
            }
        }
    }
}

/// The way to a leaf: a turn for each bit of its number.
fn leaf(position: usize, depth: u32) -> TokenStream {
    (0..depth).fold(quote!(__plcs::Here), |path, bit| {
        let turn = word(if position >> bit & 1 == 0 { "Left" } else { "Right" });
        quote!(__plcs::#turn<#path>)
    })
}
