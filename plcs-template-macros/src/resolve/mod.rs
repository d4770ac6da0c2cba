//! Looks every name up once, so that the checks and the generator work from the same answers.

mod bindings;
mod contents;
mod declarations;
mod defaults;
mod keys;
mod names;
mod ocl;
mod resolver;
mod restrictions;
mod terms;
mod types;

use crate::errors::{Errors, suggest};
use crate::model::{Attributes, Call, Health, Scope, ScopeKind, Template};
use crate::parse::syntax;
pub use ocl::operations::all as ocl_operations;
use resolver::Resolver;
use terms::Terms;

pub fn call(syntax: &syntax::Call, errors: &Errors) -> Call {
    let muted = Errors::default();
    let terms = Terms::declare(syntax, if syntax.damaged { &muted } else { errors });
    let mut templates: Vec<Template> = Vec::new();
    for source in syntax.templates.iter().filter(|template| !template.path.name.text.is_empty()) {
        let damaged = source.damaged || syntax.damaged;
        let before = errors.count();
        let mut template = template(source, syntax, &terms, if damaged { &muted } else { errors });
        if damaged {
            template.health = Health::Damaged;
        } else if errors.count() > before {
            template.health = Health::Faulty;
        }
        match templates.iter().find_map(|earlier| names::clash(earlier, &template)) {
            Some(error) => errors.push(error),
            None => templates.push(template),
        }
    }
    Call { prefixes: terms.prefixes, terms: terms.declared, templates }
}

fn template(source: &syntax::Template, call: &syntax::Call, terms: &Terms, errors: &Errors) -> Template {
    let template = Template {
        path: source.path.clone(),
        is_exchange: source.is_exchange,
        ident: names::type_ident(&source.path.name),
        attributes: attributes(&source.attributes, errors),
        properties: Vec::new(),
        ports: Vec::new(),
        parts: Vec::new(),
        scopes: vec![Scope { parent: 0, kind: ScopeKind::Root }],
        defaults: Vec::new(),
        constraints: Vec::new(),
        choices: Vec::new(),
        shorthand: None,
        links: Vec::new(),
        ocl_checks: Vec::new(),
        deferred: Vec::new(),
        warnings: Vec::new(),
        health: Health::Sound,
        has_holes: false,
    };
    let mut resolver = Resolver { call, source, terms, errors, template };
    let subjects = resolver.properties(source);
    if source.is_exchange {
        resolver.contents(&subjects);
    }
    resolver.ports(source);
    let joins = resolver.parts(source);
    resolver.defaults(source);
    resolver.shorthand(source);
    resolver.bindings(source, joins);
    resolver.keep_former_selects();
    resolver.constraints(source, &subjects);
    resolver.template
}

/// Keeps the attributes whose meaning for several generated items is plain.
fn attributes(given: &Attributes, errors: &Errors) -> Attributes {
    const KNOWN: [&str; 5] = ["allow", "cfg", "deprecated", "derive", "doc"];
    let mut attributes = given.clone();
    attributes.others.retain(|(name, _)| {
        let is_known = KNOWN.contains(&name.text.as_str());
        if !is_known {
            errors.add(name.place, format!("a template cannot take `#[{name}]`{}", suggest(&name.text, KNOWN)));
        }
        is_known
    });
    attributes
}
