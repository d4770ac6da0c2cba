//! The expansion: for each template its three types, or for an exchange its one, and an unnamed constant that holds everything else.
//!
//! Inside that constant `__plcs` is the run time's hidden module. Nothing else is assumed to be in scope.

mod builder;
mod checks;
mod docs;
mod exchange;
mod generator;
mod imports;
mod ocl;
mod ocl_types;
mod ports;
mod prose;
mod tables;
mod tokens;
mod value;
mod warnings;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};

use crate::model::{Call, Home, Template};
use generator::Generator;
use tokens::{link_definition, link_type, word};

pub fn call(call: &Call, runtime: &TokenTree) -> TokenStream {
    let generator = |template: &Template| {
        let span = Span::call_site().located_at(template.ident.span());
        let [builder, ports] = ["Builder", "Ports"].map(|it| format_ident!("{}{it}", template.ident, span = span));
        Generator { call, template, runtime, builder, ports }.template()
    };
    call.templates.iter().map(generator).collect()
}

impl Generator<'_> {
    fn template(&self) -> TokenStream {
        let runtime = self.runtime;
        let (cfg, allow) = (self.attributes(&["cfg"]), self.attributes(&["allow"]));
        let own_use = (!self.attributes(&["deprecated"]).is_empty()).then(|| quote!(#[allow(deprecated)]));
        let shared = quote!(#cfg #allow #own_use);
        let (declarations, methods) = match self.template.is_exchange {
            true => (vec![self.exchange_type()], vec![self.exchange_methods()]),
            false => (
                vec![self.value_type(), self.builder_type(), self.markers(), self.ports_type()],
                vec![self.value_methods(), self.builder_methods(), self.ports_methods()],
            ),
        };
        let (links, tables, checks) = (self.links(), self.tables(), self.checks());
        let warnings = self.template.warnings.iter().map(warnings::warning);
        quote! {
            #(#shared #declarations)*
            #shared
            const _: () = {
                use #runtime::__private as __plcs;
                #links
                #tables
                #checks
                #(#warnings)*
                #(#methods)*
            };
        }
    }

    /// Names each other template once, so that an unknown one is one error.
    fn links(&self) -> TokenStream {
        let (runtime, this) = (self.runtime, &self.template.ident);
        let mut aliases = quote!(type __This = #this;);
        if !self.is_readable() {
            return aliases;
        }
        let mut hints = Vec::new();
        for (index, link) in self.template.links.iter().enumerate() {
            let (alias, name) = (link_type(index), &link.ident);
            aliases.extend(match link.home {
                Home::Shipped(module) => {
                    let module = word(module);
                    quote!(type #alias = #runtime::#module::#name;)
                }
                Home::ThisCall | Home::InScope(_) => quote_spanned!(name.span()=> type #alias = #name;),
            });
            let (function, span) = (link_definition(index), Span::call_site().located_at(name.span()));
            let body = quote_spanned!(span=> <#alias>::__definition());
            aliases.extend(quote!(const fn #function -> &'static __plcs::Definition { #body }));
            aliases.extend(self.import_hint(link));
            // rustc suggests a similar name only if it is in scope.
            if let Home::InScope(Some((module, near))) = link.home
                && !hints.contains(&near)
                && !self.template.links.iter().any(|it| it.ident == near && !matches!(it.home, Home::Shipped(_)))
                && this != near
            {
                hints.push(near);
                let (module, near) = (word(module), word(near));
                aliases.extend(quote!(use #runtime::#module::#near;));
            }
        }
        aliases
    }
}
