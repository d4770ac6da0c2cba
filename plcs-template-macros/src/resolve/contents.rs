//! What an exchange and its contents must be, beyond what any template and its properties must.

use super::resolver::Resolver;
use super::types::type_place;
use crate::model::Type;
use crate::parse::syntax::Declaration;

impl Resolver<'_> {
    /// `declarations` are those of the properties, which have been resolved.
    pub(super) fn contents(&self, declarations: &[&Declaration]) {
        let (exchange, contents) = (&self.template, &self.template.properties);
        if contents.is_empty() {
            let example = "assets [1..*] (Template: Exemplar:SerialisedAsset)";
            self.errors.add(exchange.path.place(), format!("an exchange needs `Contents:`, such as `{example}`"));
        }
        for (name, _) in exchange.attributes.others.iter().filter(|(name, _)| name.text == "derive") {
            self.errors.add(name.place, "an exchange has no values, so it derives nothing");
        }
        for (at, (content, declaration)) in contents.iter().zip(declarations).enumerate() {
            let (name, takes) = (&content.name, exchange.type_name(&content.ty));
            let message = match content.ty {
                Type::Unknown => continue,
                Type::Template(link) => {
                    let same = contents[..at].iter().find(|it| matches!(it.ty, Type::Template(it) if it == link));
                    let Some(earlier) = same.map(|it| &it.name) else { continue };
                    format!("`{earlier}` already holds every `{takes}`; tell them apart in OCL, with `->select(…)`")
                }
                _ => format!(
                    "an exchange holds instances of templates, so `{name}` needs `(Template: …)`, not `{takes}`"
                ),
            };
            self.errors.add(type_place(declaration), message);
        }
    }
}
