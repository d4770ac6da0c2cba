//! `Bindings:`, into scopes and the members of each part.

use super::keys::unknown_member;
use super::resolver::Resolver;
use crate::errors::suggest;
use crate::model::{Binding, Made, Name, Origin, Scope, ScopeKind, Source, Target};
use crate::parse::syntax::{self, SourceKind, Statement};

type Members = [(Name, Vec<syntax::Source>)];

/// The two lists that a constraint block concatenates.
const JOINED: [&str; 2] = ["names", "descriptions"];

/// A constraint block. Wherever it is named, its sources stand in.
struct Join {
    name: Name,
    scope: usize,
    sources: Option<Vec<Source>>,
    is_used: bool,
}

impl Resolver<'_> {
    pub(super) fn bindings(&mut self, source: &syntax::Template, joins: Vec<Name>) {
        let mut joins: Vec<Join> =
            joins.into_iter().map(|name| Join { name, scope: 0, sources: None, is_used: false }).collect();
        let mut leaves = Vec::new();
        self.scopes(&source.bindings, 0, &mut leaves);
        // Constraint blocks first, as the order of bindings does not matter.
        leaves.retain(|&(scope, statement)| {
            let Statement::Part(name, members) = statement else { return true };
            let join = joins.iter_mut().find(|join| join.name.text == name.text);
            join.map(|join| self.bind_join(join, name, members, scope)).is_none()
        });
        let mut has_stray_port = false;
        for (scope, statement) in leaves {
            match statement {
                Statement::Part(name, members) => self.bind_part(name, members, scope, &mut joins),
                Statement::Port(name, source) => has_stray_port |= !self.bind_port(name, source, scope),
                Statement::If(..) | Statement::For(..) => {}
            }
        }
        for port in self.template.ports.iter().filter(|port| port.source.is_none() && !has_stray_port) {
            let name = &port.name;
            self.errors.add(name.place, format!("the port `{name}` is not bound; add `{name} = …` under `Bindings:`"));
            self.template.has_holes = true;
        }
        for Join { name, .. } in joins.iter().filter(|join| !join.is_used) {
            if !std::mem::replace(&mut self.template.has_holes, true) {
                self.errors.add(name.place, format!("no binding uses the constraint block `{name}`"));
            }
        }
        self.hoist_constant_references();
    }

    /// Makes a scope of each `if` and `for`, and lists the other statements with theirs. `and` nests two `if`s.
    fn scopes<'s>(&mut self, statements: &'s [Statement], parent: usize, leaves: &mut Vec<(usize, &'s Statement)>) {
        for statement in statements {
            match statement {
                Statement::If(conditions, body, otherwise) => {
                    let innermost = conditions.iter().fold(parent, |parent, names| {
                        let properties: Vec<_> = names.iter().map(|name| self.public(name, "`if`")).collect();
                        self.scope(parent, properties.into_iter().collect::<Option<_>>().map(ScopeKind::If))
                    });
                    self.scopes(body, innermost, leaves);
                    if let Some((place, body)) = otherwise {
                        let scope = self.scope(parent, Some(ScopeKind::Else(innermost, *place)));
                        self.scopes(body, scope, leaves);
                    }
                }
                Statement::For(variable, name, body) => {
                    let kind = self.public(name, "`for`").map(|property| ScopeKind::For(property, variable.clone()));
                    let scope = self.scope(parent, kind);
                    self.scopes(body, scope, leaves);
                }
                Statement::Part(..) | Statement::Port(..) => leaves.push((parent, statement)),
            }
        }
    }

    fn scope(&mut self, parent: usize, kind: Option<ScopeKind>) -> usize {
        self.template.scopes.push(Scope { parent, kind: kind.unwrap_or(ScopeKind::Unknown) });
        self.template.scopes.len() - 1
    }

    fn bind_join(&mut self, join: &mut Join, name: &Name, members: &Members, scope: usize) {
        if join.sources.is_some() {
            return self.hole(name, format!("`{name}` is bound twice"));
        }
        for (member, _) in members.iter().filter(|(member, _)| !JOINED.contains(&member.text.as_str())) {
            self.hole(member, format!("`{name}` has no member `{member}`{}", suggest(&member.text, JOINED)));
        }
        let lists = JOINED.iter().flat_map(|list| members.iter().filter(move |(member, _)| member.text == *list));
        join.sources = Some(lists.flat_map(|(_, sources)| sources).map(|source| self.source(source, scope)).collect());
        join.scope = scope;
    }

    fn bind_part(&mut self, name: &Name, members: &Members, scope: usize, joins: &mut [Join]) {
        let parts = &self.template.parts;
        let Some(index) = parts.iter().position(|part| part.name.text == name.text) else {
            let message = if self.template.property(&name.text).is_some() {
                format!("`{name}` is a public property, which the caller fills; only a private part is bound")
            } else {
                let unbound = parts.iter().filter(|part| part.bound.is_none()).map(|part| part.name.text.as_str());
                format!("unknown private part `{name}`{}", suggest(&name.text, unbound))
            };
            return self.hole(name, message);
        };
        if parts[index].bound.is_some() {
            return self.hole(name, format!("`{name}` is bound twice; give all its members in one place"));
        }
        let (made, mut bindings) = (parts[index].made, Vec::<Binding>::new());
        for (member, sources) in members {
            let sources = sources.iter().flat_map(|source| self.sources(source, scope, joins)).collect();
            let target = match made {
                _ if bindings.iter().any(|earlier| earlier.name.text == member.text) => {
                    self.hole(
                        member,
                        format!("`{member}` is bound twice; for several sources write `{member}: [a, b]`"),
                    );
                    None
                }
                Made::Block(block) if block.owner_field() == Some(&member.text) => Some(Target::Owner(block)),
                Made::Block(block) => {
                    let found = block.field(&member.text).ok_or_else(|| unknown_member(block, member));
                    self.errors.ok(found).map(Target::Member)
                }
                Made::Template(link) => Some(Target::Property(link)),
                Made::Unknown => None,
            };
            bindings.extend(target.map(|target| Binding { name: member.clone(), target, sources }));
        }
        let part = &mut self.template.parts[index];
        part.has_holes = bindings.len() < members.len();
        (part.scope, part.bound, part.bindings) = (scope, Some(name.place), bindings);
        self.template.has_holes |= part.has_holes;
    }

    /// Returns whether there is such a port.
    fn bind_port(&mut self, name: &Name, source: &syntax::Source, scope: usize) -> bool {
        let mut source = self.source(source, scope);
        let ports = &self.template.ports;
        let Some(index) = ports.iter().position(|port| port.name.text == name.text) else {
            if !self.source.ports.iter().any(|dropped| dropped.name.text == name.text) {
                let nearest = suggest(&name.text, ports.iter().map(|port| port.name.text.as_str()));
                self.hole(name, format!("`{name}` is not under `Output ports:`{nearest}"));
            }
            return false;
        };
        if ports[index].source.is_some() {
            self.hole(name, format!("the port `{name}` is bound twice"));
            return true;
        }
        if scope != 0 {
            self.hole(name, "bind a port outside `if` and `for`: it is optional when its source is".to_owned());
            source.origin = Origin::Unknown;
        } else if let Origin::Constant(_) = source.origin {
            self.hole(&source.name, "a port exposes a private part or a property, not a literal".to_owned());
            source.origin = Origin::Unknown;
        }
        self.template.ports[index].source = Some(source);
        true
    }

    fn sources(&mut self, source: &syntax::Source, scope: usize, joins: &mut [Join]) -> Vec<Source> {
        if let SourceKind::Named(name, None) = &source.kind
            && let Some(join) = joins.iter_mut().find(|join| join.name.text == name.text)
        {
            join.is_used = true;
            let is_visible = join.scope == 0 || self.template.enclosing(scope).any(|it| it == join.scope);
            match &join.sources {
                Some(sources) if is_visible && !sources.is_empty() => return sources.clone(),
                _ if self.template.has_holes => {}
                _ => self.hole(name, format!("bind `{name} {{ names: …, descriptions: … }}` beside this use of it")),
            }
            return vec![Source { name: name.clone(), origin: Origin::Unknown, port: None }];
        }
        vec![self.source(source, scope)]
    }

    fn source(&mut self, source: &syntax::Source, scope: usize) -> Source {
        let named = |text: String| Name { text, place: source.place };
        let (name, origin, port) = match &source.kind {
            SourceKind::Named(name, port) => (name.clone(), self.origin(name, scope), port.clone()),
            SourceKind::Literal(it) => (named(it.to_string()), Origin::Constant(self.terms.constant(it)), None),
            SourceKind::Todo => (named(String::new()), Origin::Unknown, None),
            SourceKind::First(_) | SourceKind::Record(_) => {
                let name = named(String::new());
                let message = if let SourceKind::First(_) = source.kind {
                    "`->first()` would lose the other values; it is only for `Defaults:` and constraints"
                } else {
                    "`{ … }` is only for `Defaults:`; declare a private part, and bind that"
                };
                self.hole(&name, message.to_owned());
                (name, Origin::Unknown, None)
            }
        };
        Source { name: Name { place: source.place, ..name }, origin, port }
    }

    /// A loop variable hides a property or a part of its name.
    fn origin(&mut self, name: &Name, scope: usize) -> Origin {
        let template = &self.template;
        let variable = |at: usize| match &template.scopes[at].kind {
            ScopeKind::For(property, variable) => Some((variable.text.as_str(), Origin::Item(at, *property))),
            _ => None,
        };
        let variables = || template.enclosing(scope).filter_map(variable);
        let part = template.parts.iter().position(|part| part.name.text == name.text);
        let found = match (variables().find(|(it, _)| *it == name.text), template.property(&name.text), part) {
            (Some((_, item)), ..) => Some(item),
            (_, Some(_), Some(_)) => Some(Origin::Unknown),
            (_, property, part) => property.map(Origin::Property).or(part.map(Origin::Part)),
        };
        if let Some(origin) = found {
            return origin;
        }
        if self.was_dropped(name)
            || template.enclosing(scope).any(|it| matches!(template.scopes[it].kind, ScopeKind::Unknown))
        {
            return Origin::Unknown;
        }
        let message = if (0..template.scopes.len()).filter_map(variable).any(|(it, _)| it == name.text) {
            format!("`{name}` is known only inside its `for`")
        } else {
            let parts = template.parts.iter().map(|part| part.name.text.as_str());
            let known = variables().map(|(it, _)| it).chain(template.property_names()).chain(parts);
            format!("unknown property or private part `{name}`{}", suggest(&name.text, known))
        };
        self.hole(name, message);
        Origin::Unknown
    }

    fn hole(&mut self, name: &Name, message: String) {
        self.errors.add(name.place, message);
        self.template.has_holes = true;
    }

    /// A reference is made on first use, so one that depends on no value can be used from any scope.
    fn hoist_constant_references(&mut self) {
        let mut is_used = vec![false; self.template.parts.len()];
        for (.., source) in self.template.sources() {
            if let Origin::Part(part) = source.origin {
                is_used[part] = true;
            }
        }
        for (part, is_used) in self.template.parts.iter_mut().zip(is_used) {
            let mut sources = part.bindings.iter().flat_map(|binding| &binding.sources);
            if part.is_reference && is_used && sources.all(|source| matches!(source.origin, Origin::Constant(_))) {
                part.scope = 0;
            }
        }
    }
}
