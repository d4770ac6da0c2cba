//! The value type and its accessors.
//!
//! Every function is `#[inline]`, so that only those that a program calls are compiled to machine code.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::generator::Generator;
use super::tokens::{link_type, number};
use crate::model::{Health, Property, Scalar, Type};

impl Generator<'_> {
    pub(super) fn value_type(&self) -> TokenStream {
        let (runtime, name) = (self.runtime, &self.template.ident);
        let (doc, attributes) = (self.template_doc(), self.attributes(&["deprecated", "derive", "doc"]));
        // Any further trait must be asked for, as the user's crate may implement it.
        quote! {
            #[doc = #doc]
            #attributes
            #[derive(::core::clone::Clone, ::core::cmp::PartialEq)]
            pub struct #name(#runtime::__private::TypedRecord);
        }
    }

    pub(super) fn value_methods(&self) -> TokenStream {
        let (name, builder, ports) = (&self.template.ident, &self.builder, &self.ports);
        let accessors = self.template.properties.iter().enumerate().map(|(at, property)| self.accessor(at, property));
        let has_shorthand = self.template.shorthand.is_some() || self.template.health != Health::Sound;
        let shorthand = has_shorthand.then(|| quote!(impl __plcs::Shorthand for #name {}));
        quote! {
            impl #name {
                #[doc(hidden)]
                #[inline]
                pub const fn __definition() -> &'static __plcs::Definition {
                    &__DEFINITION
                }

                /// Starts a value.
                #[inline]
                pub fn builder() -> #builder {
                    #builder(__plcs::PartialRecord::new(&__DEFINITION))
                }

                /// Checks the value and adds its objects to a dataset.
                ///
                /// # Errors
                ///
                /// Returns every rule that it breaks, and leaves the dataset as it was.
                #[inline]
                pub fn add_to(&self, data: &mut __plcs::Dataset) -> __plcs::Result<__plcs::Added<Self>, __plcs::Error> {
                    __plcs::Template::add_to(self, data)
                }

                /// Every instance of this template in a dataset.
                #[must_use]
                #[inline]
                pub fn find_in(data: &__plcs::Dataset) -> __plcs::Vec<Self> {
                    __plcs::Template::find_in(data)
                }

                #(#accessors)*
            }

            impl __plcs::Template for #name {
                type Ports = #ports;
                type Builder = #builder<__plcs::Set>;

                #[inline]
                fn definition() -> &'static __plcs::Definition {
                    &__DEFINITION
                }

                #[inline]
                fn registry() -> &'static __plcs::Registry {
                    static REGISTRY: __plcs::OnceLock<__plcs::Registry> = __plcs::OnceLock::new();
                    REGISTRY.get_or_init(|| __plcs::Registry::standard().with::<Self>())
                }

                #[inline]
                fn wrap(record: __plcs::TypedRecord) -> Self {
                    Self(record)
                }

                #[inline]
                fn wrap_builder(record: __plcs::TypedRecord) -> Self::Builder {
                    #builder(record.into_partial())
                }

                #[inline]
                fn record(&self) -> &__plcs::TypedRecord {
                    &self.0
                }

                #[inline]
                fn wrap_ports(ports: __plcs::Ports) -> #ports {
                    #ports(ports)
                }
            }

            #shorthand

            impl __plcs::Debug for #name {
                #[inline]
                fn fmt(&self, f: &mut __plcs::Formatter<'_>) -> __plcs::FmtResult {
                    __plcs::Debug::fmt(&self.0, f)
                }
            }

            impl __plcs::Serialize for #name {
                fn serialize<S: __plcs::Serializer>(&self, serializer: S) -> __plcs::Result<S::Ok, S::Error> {
                    self.0.serialize(serializer)
                }
            }

            impl<'de> __plcs::Deserialize<'de> for #name {
                fn deserialize<D: __plcs::Deserializer<'de>>(deserializer: D) -> __plcs::Result<Self, D::Error> {
                    __plcs::TypedRecord::deserialize(deserializer)
                }
            }
        }
    }

    fn accessor(&self, index: usize, property: &Property) -> TokenStream {
        let (method, index, doc) = (&property.method, number(index), self.property_doc(index));
        let item = match property.ty {
            Type::Scalar(Scalar::String | Scalar::IdentifierString | Scalar::DateTimeString) => quote!(&__plcs::str),
            Type::Scalar(Scalar::LocalizedString) => quote!(__plcs::LocalizedString<'_>),
            _ => self.kind(&property.ty),
        };
        let (reader, output) = match property.count.is_many() {
            true => ("many", quote!(__plcs::Vec<#item>)),
            false if property.is_required() => ("required", item),
            false => ("optional", quote!(__plcs::Option<#item>)),
        };
        // At the property, for the error if its type is not a template after all.
        let reader = Ident::new(reader, method.span());
        quote! {
            #[doc = #doc]
            #[must_use]
            #[inline]
            pub fn #method(&self) -> #output {
                self.0.#reader(#index)
            }
        }
    }

    /// The Rust type that stands for a property's type.
    pub(super) fn kind(&self, ty: &Type) -> TokenStream {
        match ty {
            Type::Scalar(Scalar::Real) => quote!(__plcs::f64),
            Type::Scalar(Scalar::Integer) => quote!(__plcs::i64),
            Type::Scalar(Scalar::Boolean) => quote!(__plcs::bool),
            Type::Scalar(Scalar::LocalizedString) => quote!(__plcs::LocalizedString<'static>),
            Type::Scalar(_) => quote!(__plcs::String),
            Type::Template(link) if self.is_readable() => {
                let alias = link_type(*link);
                quote!(#alias)
            }
            _ => quote!(__plcs::Reference),
        }
    }
}
