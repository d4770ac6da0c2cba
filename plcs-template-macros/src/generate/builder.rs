//! The builder. Its one type parameter is a binary tree with a leaf for each required property.

use proc_macro2::TokenStream;
use quote::quote;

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

    pub(super) fn builder_methods(&self) -> TokenStream {
        let (template, builder) = (self.template, &self.builder);
        let is_tracked = |property: &Property| property.is_required() && template.health == Health::Sound;
        let depth = template.properties.iter().filter(|it| is_tracked(it)).count().next_power_of_two().ilog2();
        let (mut setters, mut markers, mut bounds) = (Vec::new(), Vec::new(), Vec::new());
        for (index, property) in template.properties.iter().enumerate() {
            let leaf = is_tracked(property).then(|| leaf(markers.len(), depth));
            setters.push(self.setter(index, property, leaf.as_ref()));
            if let Some(leaf) = leaf {
                let marker = &property.method;
                markers.push(marker);
                bounds.push(quote!(__plcs::Get<S, #leaf>: __plcs::IsSet<#marker>));
            }
        }
        // A type for each required property gives the error its name. A trait for each could word the whole
        // message, but `#[diagnostic::…]` is unknown under `#![no_implicit_prelude]`.
        quote! {
            const _: () = {
                #(pub enum #markers {})*
                impl<S: __plcs::State> __plcs::Complete for #builder<S> where #(#bounds),* {}
            };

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

    fn setter(&self, index: usize, property: &Property, leaf: Option<&TokenStream>) -> TokenStream {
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
        let output = leaf.map_or_else(|| quote!(Self), |leaf| quote!(#builder<__plcs::Put<S, #leaf>>));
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
