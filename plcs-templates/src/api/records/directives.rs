//! Reads the names of a record that begin with `$`.

use super::raw::Raw;
use super::read::{Entries, Reader, found, items};
use crate::runtime::definition::Shape;
use crate::runtime::instances::{ANY_OBJECT, Directive, Given, PART_ID};
use crate::runtime::messages::quoted;

impl Reader<'_> {
    /// A name that this kind of record cannot have is passed over here, and reported with the other unknown ones.
    pub(super) fn directives(&mut self, shape: Shape, entries: &Entries<'_>, is_inline: bool) -> Vec<Directive<Given>> {
        let get = |name: &str| entries.iter().find(|(it, raw)| it == name && *raw != Raw::Null).map(|(_, raw)| raw);
        if shape.template().is_some() {
            return get("$parts").map_or_else(Vec::new, |parts| self.within("$parts", |this| this.parts(shape, parts)));
        }
        let directive = Directive {
            key: is_inline.then(|| self.text(entries, "$key")).flatten().map(Box::from),
            same_as: get("$extends")
                .filter(|_| !is_inline)
                .and_then(|it| self.within("$extends", |this| this.reference(shape, it))),
            is_verbatim: self.flag(entries, "$verbatim"),
            ..Directive::default()
        };
        Vec::from_iter(
            (directive.key.is_some() || directive.same_as.is_some() || directive.is_verbatim).then_some(directive),
        )
    }

    fn parts(&mut self, shape: Shape, parts: &Raw<'_>) -> Vec<Directive<Given>> {
        let (mut directives, mut seen) = (Vec::new(), foldhash::HashSet::default());
        for (name, part) in self.map(parts) {
            if name.is_empty() || !seen.insert(name) {
                self.flaw(
                    "",
                    "repeated-property",
                    format!("each part needs a name of its own, and {} is not one", quoted(name)),
                );
            }
            let entries = self.map(part);
            self.only_of(entries, &["key", "sameAs", "verbatim", "id"]);
            let all =
                |name: &'static str| entries.iter().filter(move |(it, _)| it == name).flat_map(|(_, raw)| items(raw));
            directives.push(Directive {
                part: (**name).into(),
                key: self.text(entries, "key").map(Box::from),
                same_as: entries
                    .iter()
                    .find(|(it, raw)| it == "sameAs" && *raw != Raw::Null)
                    .and_then(|(_, raw)| self.reference(shape, raw)),
                is_verbatim: self.flag(entries, "verbatim"),
                ids: all("id").filter_map(|(_, raw)| self.value(shape, &PART_ID, raw)).collect(),
            });
        }
        directives
    }

    fn reference(&mut self, shape: Shape, raw: &Raw<'_>) -> Option<Given> {
        if !matches!(raw, Raw::Map(entries) if entries.iter().any(|(name, _)| name == "ref")) {
            self.flaw("", "type", format!("expected {{\"ref\": key}}, found {}", found(raw)));
            return None;
        }
        self.value(shape, &ANY_OBJECT, raw)
    }

    fn flag(&mut self, entries: &Entries<'_>, name: &str) -> bool {
        match entries.iter().find(|(it, _)| it == name).map(|(_, raw)| raw) {
            Some(&Raw::Boolean(flag)) => return flag,
            None | Some(Raw::Null) => {}
            Some(other) => self.flaw(name, "type", format!("expected true or false, found {}", found(other))),
        }
        false
    }

    /// The entries of what must be a map.
    pub(super) fn map<'r, 'a>(&mut self, raw: &'r Raw<'a>) -> &'r Entries<'a> {
        if let Raw::Map(entries) = raw {
            return entries;
        }
        self.flaw("", "type", format!("expected names with values, found {}", found(raw)));
        &[]
    }

    /// Refuses every name but these, and any of them twice.
    pub(super) fn only_of(&mut self, entries: &Entries<'_>, names: &[&str]) {
        for (at, (name, _)) in entries.iter().enumerate() {
            if !names.contains(&&**name) {
                self.flaw(name, "unknown-property", format!("{} is none of `{}`", quoted(name), names.join("`, `")));
            } else if entries[..at].iter().any(|(earlier, _)| earlier == name) {
                self.flaw(name, "repeated-property", format!("`{name}` is given twice"));
            }
        }
    }

    pub(super) fn within<T>(&mut self, name: &'static str, read: impl FnOnce(&mut Self) -> T) -> T {
        self.path.push((name, 0));
        let outcome = read(self);
        self.path.pop();
        outcome
    }
}
