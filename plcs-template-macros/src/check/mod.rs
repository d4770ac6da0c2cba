//! The rules that a resolved template must obey.
//!
//! A rule about one template and the model is decided here. One that involves another template becomes a
//! [`Deferred`] check, which rustc evaluates against that template's tables.

mod checker;
mod counts;
mod cycles;
mod fit;
mod ownership;
mod parts;
mod properties;
mod warnings;

use crate::errors::Errors;
use crate::model::{Call, Deferred, Health, Holder, Home, Origin, Type};
use checker::Checker;

pub fn call(call: &mut Call, errors: &Errors) {
    for template in call.templates.iter_mut().filter(|template| template.health != Health::Damaged) {
        let before = errors.count();
        let mut checker = Checker { template, errors, deferred: Vec::new() };
        checker.run();
        template.deferred = checker.deferred;
        if errors.count() > before {
            template.health = Health::Faulty;
        }
        // Beside an error, a warning might be its consequence.
        template.warnings = match template.health {
            Health::Sound if template.is_exchange => std::mem::take(&mut template.warnings),
            Health::Sound => std::mem::take(&mut template.warnings).into_iter().chain(warnings::of(template)).collect(),
            _ => Vec::new(),
        };
    }
}

impl Checker<'_> {
    fn run(&mut self) {
        self.links_are_what_they_are_called();
        if self.template.is_exchange {
            return self.contents_stand_alone();
        }
        self.restrictions_suit_their_properties();
        self.defaults_fit();
        self.shorthand_takes_a_string();
        self.multiplicities_match_scopes();
        self.each_else_can_run();
        self.required_members_are_bound();
        self.no_template_instantiates_itself();
        let has_no_cycle = self.nothing_depends_on_itself();
        let misfits = self.sources_fit();
        // A binding that was dropped may have been the missing use or owner.
        if !self.template.has_holes {
            let unused = self.everything_is_used();
            if has_no_cycle {
                self.each_object_has_one_owner(&[misfits, unused].concat());
            }
        }
    }

    /// Rust finds a template in scope by its name alone, so its context is checked afterwards.
    fn links_are_what_they_are_called(&mut self) {
        for (index, link) in self.template.links.iter().enumerate() {
            if let Home::InScope(_) = link.home {
                self.defer(link.path.place(), Deferred::Link(index));
            }
        }
    }

    fn contents_stand_alone(&mut self) {
        for content in &self.template.properties {
            if let Type::Template(link) = content.ty {
                self.defer(self.template.links[link].path.place(), Deferred::Standalone(link));
            }
        }
    }

    /// What no binding uses never reaches the file. Returns what it has reported.
    fn everything_is_used(&self) -> Vec<Holder> {
        let template = self.template;
        let sources = template.sources().map(|(.., source)| source);
        let sources = sources.chain(template.ports.iter().flat_map(|port| &port.source));
        let sources = sources.chain(template.defaults.iter().map(|default| &default.source));
        let used: Vec<Holder> = sources.filter_map(|source| Holder::of(&source.origin)).collect();
        let mut unused = Vec::new();
        for (index, property) in template.properties.iter().enumerate() {
            if !used.contains(&Holder::Property(index)) {
                let name = &property.name;
                self.errors.add(name.place, format!("no binding uses `{name}`, so its values would be lost"));
                unused.push(Holder::Property(index));
            }
        }
        for (index, part) in template.parts.iter().enumerate() {
            // Any other bound part says something by being there.
            let is_idle = part.bound.is_none() || template.fixed_term(&Origin::Part(index)).is_some();
            if is_idle && !used.contains(&Holder::Part(index)) {
                self.errors.add(part.name.place, format!("no binding uses the private part `{}`", part.name));
                unused.push(Holder::Part(index));
            }
        }
        unused
    }
}
