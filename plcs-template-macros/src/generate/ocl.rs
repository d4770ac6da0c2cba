//! A constraint as a Rust function.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::ocl_types::ocl_type;
use super::tokens::{block, link_definition, number, option, real, word};
use crate::model::{Class, Code, Constraint, Literal};

/// `None` for one that the run time enforces anyway.
pub fn constraint(constraint: &Constraint) -> Option<TokenStream> {
    let Constraint { name, text, warning, reads_all_instances, is_choice, .. } = constraint;
    let body = expression(constraint.code.as_ref()?);
    let (subject, reads) = (option(constraint.subject.map(number)), constraint.reads.iter().copied().map(number));
    Some(quote! {
        __plcs::Constraint {
            name: #name,
            text: #text,
            warning: #warning,
            subject: #subject,
            reads: &[#(#reads),*],
            reads_all_instances: #reads_all_instances,
            is_choice: #is_choice,
            check: |__ocl| #body,
        }
    })
}

fn variable(id: usize) -> Ident {
    word(&format!("__variable{id}"))
}

fn expression(code: &Code) -> TokenStream {
    let call = |method: &str, arguments: TokenStream| {
        let method = word(method);
        quote!(__ocl.#method(#arguments))
    };
    match code {
        Code::This => quote!(__ocl.this()),
        Code::Variable(id) => {
            let variable = variable(*id);
            quote!(#variable.copy())
        }
        Code::Literal(Literal::Text(text)) => quote!(__plcs::Ocl::Constant(#text)),
        Code::Literal(Literal::Integer(value)) => quote!(__plcs::Ocl::Integer(#value)),
        Code::Literal(Literal::Real(value)) => {
            let value = real(*value);
            quote!(__plcs::Ocl::Real(#value))
        }
        Code::Literal(Literal::Boolean(value)) => quote!(__plcs::Ocl::Boolean(#value)),
        Code::Null => quote!(__plcs::Ocl::Null),
        Code::Sequence(items) => {
            let items = items.iter().map(expression);
            quote!(__ocl.sequence(&[#(#items),*]))
        }
        Code::Property(receiver, index) => {
            let (receiver, index) = (expression(receiver), number(*index));
            quote!(__ocl.property(#receiver, #index))
        }
        Code::Apply(method, operands) => {
            let operands = operands.iter().map(expression);
            call(method, quote!(#(#operands),*))
        }
        Code::Named(method, receiver, name) => {
            let receiver = expression(receiver);
            call(method, quote!(#receiver, #name))
        }
        Code::Lazy(method, sides) => {
            let [left, right] = sides.each_ref().map(expression);
            call(method, quote!(#left, &|| #right))
        }
        Code::Iterate(method, id, parts) => {
            let ([source, body], variable) = (parts.each_ref().map(expression), variable(*id));
            call(method, quote!(#source, &|#variable| #body))
        }
        Code::If(parts) => {
            let [condition, yes, no] = parts.each_ref().map(expression);
            quote!(__ocl.choose(#condition, &|| #yes, &|| #no))
        }
        Code::Let(id, parts) => {
            let ([value, body], variable) = (parts.each_ref().map(expression), variable(*id));
            quote!({ let #variable = #value; #body })
        }
        Code::Matches(receiver, pattern) => {
            let receiver = expression(receiver);
            let pattern = quote!({ static PATTERN: __plcs::Pattern = __plcs::Pattern::new(#pattern); &PATTERN });
            quote!(__ocl.matches(#receiver, #pattern))
        }
        Code::Navigate(receiver, ty, name) => {
            let (receiver, ty) = (expression(receiver), ocl_type(ty));
            quote!(__ocl.navigate(#receiver, #name, const { #ty.is_block() }))
        }
        Code::Typed(method, receiver, of) => {
            let (receiver, of) = (expression(receiver), class(*of));
            call(method, quote!(#receiver, #of))
        }
        Code::AllInstances(of) => call("all_instances", class(*of)),
        Code::Excused(inner) => {
            let inner = expression(inner);
            quote!(__ocl.excused(&|| #inner))
        }
        Code::Once(inner) => {
            let inner = expression(inner);
            quote!(__ocl.once({ static SITE: __plcs::Site = __plcs::Site::new(); &SITE }, &|| #inner))
        }
    }
}

fn class(class: Class) -> TokenStream {
    match class {
        Class::Block(of) => {
            let of = block(of);
            quote!(__plcs::Made::Block(#of))
        }
        Class::Template(link) => {
            let definition = link.map_or_else(|| quote!(&__DEFINITION), link_definition);
            quote!(__plcs::Made::Template(#definition))
        }
    }
}
