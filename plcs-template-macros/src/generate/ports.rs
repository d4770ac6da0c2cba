//! The type that gives the ports of an added instance as typed handles.

use proc_macro2::TokenStream;
use quote::quote;

use super::generator::Generator;
use super::tokens::{number, word};
use crate::model::{Health, Made, Origin, Port, Type};

impl Generator<'_> {
    pub(super) fn ports_type(&self) -> TokenStream {
        let (runtime, ports) = (self.runtime, &self.ports);
        let attributes = self.attributes(&["deprecated", "doc"]);
        let doc = format!("The output ports of `{}`. What `add_to` returns dereferences to this.", self.template.path);
        quote! {
            #[doc = #doc]
            #attributes
            #[derive(::core::clone::Clone)]
            pub struct #ports(#runtime::__private::Ports);
        }
    }

    pub(super) fn ports_methods(&self) -> TokenStream {
        let ports = &self.ports;
        let accessors = self.template.ports.iter().enumerate().map(|(index, port)| self.port_accessor(index, port));
        quote! {
            impl #ports {
                #(#accessors)*
            }

            impl __plcs::Debug for #ports {
                #[inline]
                fn fmt(&self, f: &mut __plcs::Formatter<'_>) -> __plcs::FmtResult {
                    __plcs::Debug::fmt(&self.0, f)
                }
            }
        }
    }

    /// Whether this template's own bindings may leave a port empty.
    pub(super) fn is_optional_here(&self, port: &Port) -> bool {
        let count = port.source.as_ref().and_then(|source| self.template.count_of(&source.origin, 0));
        count.is_some_and(|count| count.min == 0)
    }

    fn is_from_template(&self, port: &Port) -> bool {
        port.source.as_ref().is_some_and(|source| match source.origin {
            Origin::Part(part) => matches!(self.template.parts[part].made, Made::Template(_)),
            Origin::Property(property) => matches!(self.template.properties[property].ty, Type::Template(_)),
            _ => false,
        })
    }

    fn port_accessor(&self, index: usize, port: &Port) -> TokenStream {
        let (method, index, mut doc) = (&port.method, number(index), self.port_doc(port));
        let handle = match port.ty {
            Made::Block(block) => {
                let block = word(block.name());
                quote!(__plcs::blocks::#block)
            }
            Made::Template(_) | Made::Unknown => quote!(__plcs::Object),
        };
        let output = if self.is_optional_here(port) {
            quote!(__plcs::Option<#handle>)
        } else if self.is_from_template(port) && self.template.health == Health::Sound {
            doc +=
                "\n\nThis passes on a port of another template. It is the plain handle, unless that port is optional.";
            quote!(__plcs::OptionIf<{ __DEFINITION.is_port_optional(#index) }, #handle>)
        } else {
            handle
        };
        quote! {
            #[doc = #doc]
            #[must_use]
            #[inline]
            pub fn #method(&self) -> #output {
                self.0.get(#index)
            }
        }
    }
}
