//! The `Definition`, from which the run time builds, checks and recognises.

use plcs_psm::model::BlockSet;
use proc_macro2::{Literal as Token, TokenStream};
use quote::quote;

use super::generator::Generator;
use super::tokens::{block, block_set, count, link_definition, number, option, real, variant, word};
use crate::model::{
    Binding, Constant, Health, Literal, Made, Origin, Part, Port, Property, Restriction, ScopeKind, Source, Target,
    Template, Type, Wording,
};

impl Generator<'_> {
    pub(super) fn tables(&self) -> TokenStream {
        let definition = if self.template.health == Health::Sound {
            self.definition()
        } else {
            let name = self.template.path.to_string();
            quote!(__plcs::Definition::stub(#name, &__PLAN))
        };
        quote! {
            static __PLAN: __plcs::PlanCell = __plcs::PlanCell::new();
            static __DEFINITION: __plcs::Definition = #definition;
        }
    }

    fn definition(&self) -> TokenStream {
        let template = self.template;
        let (name, doc) = (template.path.to_string(), template.attributes.doc.trim());
        let properties = template.properties.iter().enumerate().map(|(at, it)| property(template, at, it));
        let ports = template.ports.iter().map(|port| self.port(port));
        let parts = template.parts.iter().map(part);
        let scopes = template.scopes.iter().map(|scope| self::scope(scope.parent, &scope.kind));
        let defaults = template.defaults.iter().map(|default| {
            let (property, source) = (number(default.property), source(&default.source));
            let member = option(default.member.as_ref().map(|member| &member.text));
            quote!(__plcs::DefaultValue { property: #property, member: #member, source: #source })
        });
        let constraints = template.constraints.iter().filter_map(super::ocl::constraint);
        let shorthand = option(template.shorthand.map(|(property, _)| number(property)));
        let reference_data = self.reference_data();
        quote! {
            __plcs::Definition {
                name: #name,
                doc: #doc,
                module: ::core::module_path!(),
                properties: &[#(#properties),*],
                ports: &[#(#ports),*],
                parts: &[#(#parts),*],
                scopes: &[#(#scopes),*],
                defaults: &[#(#defaults),*],
                constraints: &[#(#constraints),*],
                shorthand: #shorthand,
                reference_data: #reference_data,
                plan: &__PLAN,
            }
        }
    }

    /// The first template that is always compiled holds it for the whole call.
    fn reference_data(&self) -> TokenStream {
        let holder = self.call.templates.iter().find(|it| it.attributes.others.is_empty() && !it.is_exchange);
        if let Some(holder) = holder.filter(|holder| !std::ptr::eq(*holder, self.template)) {
            let holder = &holder.ident;
            return quote!(#holder::__definition().reference_data);
        }
        let prefixes =
            self.call.prefixes.iter().map(|(prefix, iri)| quote!(__plcs::Declaration::Prefix(#prefix, #iri)));
        let terms = self.call.terms.iter().map(|(iri, kind, parent)| {
            let kind = variant(kind);
            quote!(__plcs::Declaration::Term(#iri, __plcs::TermKind::#kind, #parent))
        });
        quote!(&[#(#prefixes,)* #(#terms),*])
    }

    fn port(&self, port: &Port) -> TokenStream {
        let (name, doc, ty) = (&port.name.text, port.doc.trim(), made(port.ty));
        let (optional, source) = (self.is_optional_here(port), port.source.as_ref().map(source));
        let blocks = block_set(if let Made::Block(block) = port.ty { block.family() } else { &BlockSet::EMPTY });
        let (type_name, owner) = (self.template.type_name(&port.ty.to_type()), variant(self.template.port_owner(port)));
        quote! {
            __plcs::Port {
                name: #name,
                doc: #doc,
                ty: #ty,
                source: #source,
                blocks: #blocks,
                optional: #optional,
                type_name: #type_name,
                owner: __plcs::Owner::#owner,
            }
        }
    }
}

fn property(template: &Template, index: usize, property: &Property) -> TokenStream {
    let is_this = |source: &Source| template.class_sources(source).iter().any(|it| it.origin.property() == Some(index));
    let classified =
        template.sources().find_map(|(part, it, source)| template.classified_by(part, it).filter(|_| is_this(source)));
    let (owned, classifies) = (template.owns_property(index), option(classified.map(block)));
    let (name, doc) = (&property.name.text, property.doc.trim());
    let (section, count, ty) = (variant(property.section), count(property.count), ty(&property.ty));
    let restrictions = property.restrictions.iter().map(restriction);
    quote! {
        __plcs::Property {
            name: #name,
            doc: #doc,
            section: __plcs::Section::#section,
            count: #count,
            ty: #ty,
            restrictions: &[#(#restrictions),*],
            owned: #owned,
            classifies: #classifies,
        }
    }
}

pub(super) fn restriction(restriction: &Restriction) -> TokenStream {
    // To the run time an individual is under itself, and nothing else is.
    let wording = if restriction.wording == Wording::Individuals { Wording::OneOf } else { restriction.wording };
    let (number, wording) = (number(restriction.number), variant(wording));
    let member = option(restriction.member.as_ref().map(|member| &member.text));
    let (classes, at_least_one) = (restriction.classes.iter().map(|(class, _)| class.iri()), restriction.at_least_one);
    quote! {
        __plcs::Restriction {
            number: #number,
            member: #member,
            wording: __plcs::Wording::#wording,
            classes: &[#(#classes),*],
            at_least_one: #at_least_one,
        }
    }
}

pub(super) fn ty(ty: &Type) -> TokenStream {
    match ty {
        Type::Scalar(scalar) => {
            let scalar = variant(scalar);
            quote!(__plcs::Type::#scalar)
        }
        Type::Blocks(name, blocks) => {
            let blocks = block_set(blocks);
            quote!(__plcs::Type::Blocks(__plcs::Some(#name), #blocks))
        }
        Type::Template(link) => {
            let definition = link_definition(*link);
            quote!(__plcs::Type::Template(#definition))
        }
        Type::Unknown => TokenStream::new(),
    }
}

fn made(made: Made) -> TokenStream {
    match made {
        Made::Block(made) => {
            let made = block(made);
            quote!(__plcs::Made::Block(#made))
        }
        Made::Template(link) => {
            let definition = link_definition(link);
            quote!(__plcs::Made::Template(#definition))
        }
        Made::Unknown => TokenStream::new(),
    }
}

fn part(part: &Part) -> TokenStream {
    let (name, made, scope) = (&part.name.text, made(part.made), number(part.scope));
    let unique = option(part.is_reference.then(|| Token::byte_string(&part.key)));
    let bindings = part.bindings.iter().map(binding);
    let excepted = part.excepted.iter().map(|(class, _)| class.iri());
    quote! {
        __plcs::Part {
            name: #name,
            made: #made,
            unique: #unique,
            excepted: &[#(#excepted),*],
            scope: #scope,
            bindings: &[#(#bindings),*],
        }
    }
}

fn binding(binding: &Binding) -> TokenStream {
    let (name, sources) = (&binding.name.text, binding.sources.iter().map(source));
    let target = match binding.target {
        Target::Member(member) => {
            let index = number(member.index);
            quote!(Member(#index))
        }
        Target::Owner(_) => quote!(Owner),
        Target::Property(_) => quote!(Property(#name)),
    };
    quote!(__plcs::Binding { target: __plcs::Target::#target, sources: &[#(#sources),*] })
}

fn source(source: &Source) -> TokenStream {
    let indexed = |kind: &str, index: usize| {
        let (kind, index, port) = (word(kind), number(index), option(source.port.as_ref().map(|it| &it.text)));
        quote!(__plcs::Source::#kind(#index, #port))
    };
    match &source.origin {
        Origin::Property(index) => indexed("Property", *index),
        Origin::Part(index) => indexed("Part", *index),
        Origin::Item(scope, _) => indexed("Item", *scope),
        Origin::Constant(value) => {
            let value = constant(value);
            quote!(__plcs::Source::Literal(#value))
        }
        Origin::First(index) => {
            let index = number(*index);
            quote!(__plcs::Source::First(#index))
        }
        Origin::Record(fields) => {
            let (names, values) = (fields.iter().map(|it| &it.0.text), fields.iter().map(|it| constant(&it.1)));
            quote!(__plcs::Source::Record(&[#((#names, #values)),*]))
        }
        Origin::Unknown => TokenStream::new(),
    }
}

fn constant(constant: &Constant) -> TokenStream {
    match &constant.literal {
        Literal::Text(text) => {
            let iri = option(constant.term.as_ref().and_then(|term| Some(term.as_ref().ok()?.iri())));
            quote!(__plcs::Literal::Quoted(#text, #iri))
        }
        Literal::Integer(value) => quote!(__plcs::Literal::Integer(#value)),
        Literal::Real(value) => {
            let value = real(*value);
            quote!(__plcs::Literal::Real(#value))
        }
        Literal::Boolean(value) => quote!(__plcs::Literal::Boolean(#value)),
    }
}

fn scope(parent: usize, kind: &ScopeKind) -> TokenStream {
    let parent = number(parent);
    match kind {
        ScopeKind::Root | ScopeKind::Unknown => quote!(__plcs::Scope::Root),
        ScopeKind::If(properties) => {
            let properties = properties.iter().copied().map(number);
            quote!(__plcs::Scope::If(#parent, &[#(#properties),*]))
        }
        ScopeKind::Else(then, _) => {
            let then = number(*then);
            quote!(__plcs::Scope::Else(#parent, #then))
        }
        ScopeKind::For(property, variable) => {
            let (property, variable) = (number(*property), &variable.text);
            quote!(__plcs::Scope::For(#parent, #property, #variable))
        }
    }
}
