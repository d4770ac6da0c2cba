//! `Defaults:` and `Shorthand:`.

use super::resolver::Resolver;
use crate::errors::suggest;
use crate::model::{DefaultValue, Name, Origin, Source, Type};
use crate::parse::syntax::{self, SourceKind};

impl Resolver<'_> {
    /// The public property with this name. `user` is what needs one.
    pub(super) fn public(&mut self, name: &Name, user: &str) -> Option<usize> {
        let found = self.template.property(&name.text);
        if found.is_none() {
            self.template.has_holes = true;
            let message = if self.template.parts.iter().any(|part| part.name.text == name.text) {
                format!("{user} takes a public property, but `{name}` is a private part")
            } else {
                format!("unknown property `{name}`{}", suggest(&name.text, self.template.property_names()))
            };
            if !self.was_dropped(name) {
                self.errors.add(name.place, message);
            }
        }
        found
    }

    /// Whether a property of this name was declared, and dropped with an error.
    pub(super) fn was_dropped(&self, name: &Name) -> bool {
        self.source.properties.iter().any(|(_, declaration)| declaration.name.text == name.text)
    }

    pub(super) fn shorthand(&mut self, source: &syntax::Template) {
        let holes = self.template.has_holes;
        self.template.shorthand =
            source.shorthand.as_ref().and_then(|name| Some((self.public(name, "`Shorthand:`")?, name.place)));
        self.template.has_holes = holes;
    }

    pub(super) fn defaults(&mut self, source: &syntax::Template) {
        for syntax::DefaultValue { property: name, member, source } in &source.defaults {
            let (property, source) = (self.public(name, "a default"), self.default_source(source));
            let Some(property) = property else { continue };
            let place = member.as_ref().map_or(name.place, |member| name.place.to(member.place));
            let text = |member: &Option<Name>| member.as_ref().map(|member| member.text.clone());
            let ty = &self.template.properties[property].ty;
            if self.template.defaults.iter().any(|it| it.property == property && text(&it.member) == text(member)) {
                self.errors.add(place, "this already has a default");
            } else if let (Some(member), Type::Scalar(_) | Type::Blocks(..)) = (member, ty) {
                let ty = self.template.type_name(ty);
                let message = format!("only a template's properties take defaults, and `{name}` is of type `{ty}`");
                self.errors.add(member.place, message);
            } else {
                self.template.properties[property].has_default |= member.is_none();
                self.template.defaults.push(DefaultValue { property, member: member.clone(), place, source });
                continue;
            }
            self.template.has_holes = true;
        }
    }

    fn default_source(&mut self, source: &syntax::Source) -> Source {
        let (text, origin, port) = match &source.kind {
            SourceKind::Named(name, port) => {
                (name.text.clone(), self.public(name, "a default").map(Origin::Property), port.clone())
            }
            SourceKind::First(name) => {
                (format!("{name}->first()"), self.public(name, "a default").map(Origin::First), None)
            }
            SourceKind::Literal(it) => (it.to_string(), Some(Origin::Constant(self.terms.constant(it))), None),
            SourceKind::Record(fields) => {
                for (at, (name, ..)) in fields.iter().enumerate() {
                    if fields[..at].iter().any(|(earlier, ..)| earlier.text == name.text) {
                        self.errors.add(name.place, format!("`{name}` is given twice"));
                    }
                }
                let fields = fields.iter().map(|(name, it, place)| (name.clone(), self.terms.constant(it), *place));
                ("{ … }".to_owned(), Some(Origin::Record(fields.collect())), None)
            }
            SourceKind::Todo => (String::new(), None, None),
        };
        Source { name: Name { text, place: source.place }, origin: origin.unwrap_or(Origin::Unknown), port }
    }
}
