//! The templates that a program knows by name.

use std::fmt;

use super::exchanges::Exchanges;
use crate::runtime::definition::Definition;
use crate::runtime::sorting::LeanSort;

/// A set of templates and exchanges, for the command line and for reading files.
#[derive(Clone)]
pub struct Registry {
    templates: Vec<&'static Definition>,
    pub(crate) exchanges: Exchanges,
    /// The name of each template that has been withdrawn, and of the one that it used.
    withdrawn: Vec<[&'static str; 2]>,
}

impl Registry {
    /// `templates` must have every template that one of them uses.
    pub(crate) fn of(mut templates: Vec<&'static Definition>) -> Self {
        templates.lean_sort_by_key(|template| template.name);
        Self { templates, exchanges: Exchanges::default(), withdrawn: Vec::new() }
    }

    #[must_use]
    pub(crate) fn with_definition(mut self, template: &'static Definition) -> Self {
        for used in template.with_those_used() {
            match self.get(used.name) {
                Some(known) if known.is(used) => continue,
                Some(known) if known.yields() && !used.yields() => self.withdraw(known),
                Some(known) if used.is(template) => self.templates.retain(|it| !it.is(known)),
                Some(_) => continue,
                None => {}
            }
            self.templates.push(used);
        }
        self.templates.lean_sort_by_key(|template| template.name);
        self
    }

    /// Takes out a template of the catalogue, and those of it that would ask for one by a name that is now another's.
    fn withdraw(&mut self, template: &Definition) {
        let uses_it = |it: &mut &'static Definition| it.yields() && it.is_or_uses(template);
        self.withdrawn.extend(self.templates.extract_if(.., uses_it).map(|it| [it.name, template.name]));
    }

    /// Adds an exchange, and leaves the templates as they are.
    #[must_use]
    pub(crate) fn with_exchange_alone(mut self, exchange: &'static Definition) -> Self {
        self.exchanges.add(exchange);
        self
    }

    /// In order of name.
    pub(crate) fn templates(&self) -> &[&'static Definition] {
        &self.templates
    }

    /// The template with this name, context included.
    pub(crate) fn get(&self, name: &str) -> Option<&'static Definition> {
        self.templates.iter().copied().find(|template| template.name == name)
    }

    /// Whether a constraint may ask for every instance of a template, so that none can be forgotten once it is checked.
    pub(crate) fn needs_all_instances(&self) -> bool {
        self.templates.iter().flat_map(|it| it.constraints).any(|it| it.reads_all_instances)
    }

    /// What to say of a name that [`get`](Self::get) does not know.
    pub(crate) fn unknown(&self, name: &str) -> String {
        let names = || self.templates.iter().map(|template| template.name);
        let is_it = |full: &str| full == name || full.split_once(':').is_some_and(|(_, short)| short == name);
        let short: Vec<_> = names().filter(|it| is_it(it)).collect();
        let hint = if let Some([_, used]) = self.withdrawn.iter().find(|[it, _]| is_it(it)) {
            format!("; the shipped one is withdrawn, as it takes an {used}, and that name is another template's here")
        } else if self.exchanges.named(name).is_ok() {
            "; that is an exchange, see --exchange".into()
        } else if !short.is_empty() {
            format!("; did you mean {}?", short.join(" or "))
        } else {
            plcs_psm::suggest::nearest(name, names()).map_or_else(String::new, |it| format!("; did you mean {it}?"))
        };
        format!("unknown template {name:?}{hint}")
    }

    /// Declares every template's and every exchange's own reference data.
    pub(crate) fn declare_reference_data(&self, terms: &mut plcs_psm::ReferenceData) -> Result<(), String> {
        self.templates.iter().chain(self.exchanges.all()).try_for_each(|it| it.declare_reference_data(terms))
    }
}

impl fmt::Debug for Registry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.templates.iter().map(|template| template.name)).finish()
    }
}
