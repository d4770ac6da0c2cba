//! Replaces a private part that is a plain inline template by that template's own parts.
//!
//! The result makes and matches the same objects. It spares the run time an instance for each Classifier or
//! PropertyValueNumeric, which is most of the work in a file of readings.

use plcs_psm::model::BlockSet;

use super::flow;
use super::wiring::{folded, sink};
use crate::runtime::definition::{Binding, Definition, Made, Part, Port, Restriction, Scope, Source, Target, Type};

/// The restrictions of the replaced templates, each with the property that it now falls on.
pub(super) type Inherited = Vec<(u16, &'static Restriction)>;

/// The tables are leaked, as a plan lives as long as its template.
pub(super) fn flatten(mut template: &'static Definition) -> (&'static Definition, Inherited) {
    let mut inherited = Vec::new();
    // A template may instantiate itself, so this could go on for ever.
    for _ in 0..4 * template.parts.len() {
        let Some((flatter, more)) = (0..template.parts.len() as u16).find_map(|part| replace(template, part)) else {
            break;
        };
        template = flatter;
        inherited.extend(more);
    }
    (template, inherited)
}

/// One part that is being replaced.
struct Splice {
    outer: &'static Definition,
    inner: &'static Definition,
    index: u16,
    part: &'static Part,
    /// Where each of the inner template's scopes and parts goes. `None` for one that would never run.
    scopes: Vec<Option<u16>>,
    parts: Vec<Option<u16>>,
}

fn replace(outer: &'static Definition, index: u16) -> Option<(&'static Definition, Inherited)> {
    let part = &outer.parts[usize::from(index)];
    let Made::Template(inner) = part.made else { return None };
    let mut splice = Splice { outer, inner, index, part, scopes: Vec::new(), parts: Vec::new() };
    let has_defaults =
        |at: usize| inner.has_default(at) || inner.properties[at].restrictions.iter().any(|it| it.default().is_some());
    let is_plain = inner.constraints.is_empty()
        && inner.defaults.is_empty()
        && (0..inner.properties.len())
            .all(|at| !inner.has_default(at) && (splice.given(at as u16).is_empty() || !has_defaults(at)));
    // An instance that a port exposes, or that is given one from a port, has to be there.
    let is_exposed = |it: &Port| matches!((it.ty, it.source), (Made::Template(_), Source::Part(at, _)) if at == index);
    let takes_exposed = |it: &Binding| {
        matches!(sink(part, it.target), Some(Type::Template(_)))
            && it.sources.iter().any(|&it| matches!(outer.template_of(it), Some((_, Some(_)))))
    };
    if outer.ports.iter().any(is_exposed) || part.bindings.iter().any(takes_exposed) {
        return None;
    }
    if !is_plain || !flow::is_inline_only(inner) {
        return None;
    }
    let inherited = splice.restrictions()?;
    let scopes = splice.place_scopes()?;
    let mut next = index;
    for it in inner.parts {
        splice.parts.push(splice.scopes[usize::from(it.scope)].map(|_| next));
        next += u16::from(splice.scopes[usize::from(it.scope)].is_some());
    }
    let (before, after) = (&outer.parts[..usize::from(index)], &outer.parts[usize::from(index) + 1..]);
    let kept = inner.parts.iter().zip(&splice.parts).filter(|(_, place)| place.is_some());
    let parts = before.iter().map(|it| splice.outer_part(it)).chain(kept.map(|(it, _)| splice.inner_part(it)));
    let parts: Vec<Part> = parts.chain(after.iter().map(|it| splice.outer_part(it))).collect::<Option<_>>()?;
    let port = |it: &Port| Some(Port { source: splice.outer_source(it.source, Some(it.block().family()))?, ..*it });
    let ports: Vec<Port> = outer.ports.iter().map(port).collect::<Option<_>>()?;
    let flatter = Definition { parts: parts.leak(), ports: ports.leak(), scopes: scopes.leak(), ..*outer };
    Some((Box::leak(Box::new(flatter)), inherited))
}

impl Splice {
    /// What the outer template gives to a property of the inner one.
    fn given(&self, field: u16) -> &'static [Source] {
        let name = self.inner.properties[usize::from(field)].name;
        let binding = self.part.bindings.iter().find(|it| matches!(it.target, Target::Property(it) if it == name));
        binding.map_or(&[], |it| it.sources)
    }

    fn restrictions(&self) -> Option<Inherited> {
        let mut inherited = Vec::new();
        for (field, property) in (0..).zip(self.inner.properties).filter(|(_, it)| !it.restrictions.is_empty()) {
            for &source in self.given(field) {
                let is_fixed = |at: u16| folded(&self.outer.parts[usize::from(at)]).is_some();
                match (source, self.outer.property_of(source)) {
                    // The compiler has checked these.
                    (Source::Literal(_), _) => {}
                    (Source::Part(at, _), _) if is_fixed(at) => {}
                    (_, Some(at))
                        if self.outer.template_of(source).is_some() == matches!(property.ty, Type::Template(_))
                            && property.restrictions.iter().all(|it| !it.at_least_one) =>
                    {
                        inherited.extend(property.restrictions.iter().map(|it| (at as u16, it)));
                    }
                    _ => return None,
                }
            }
        }
        Some(inherited)
    }

    fn place_scopes(&mut self) -> Option<Vec<Scope>> {
        let mut scopes = self.outer.scopes.to_vec();
        for scope in self.inner.scopes {
            let (parent, conditions) = match scope {
                Scope::Root => {
                    self.scopes.push(Some(self.part.scope));
                    continue;
                }
                Scope::If(parent, conditions) => (parent, *conditions),
                Scope::Else(..) => return None,
                Scope::For(parent, property, _) => (parent, std::slice::from_ref(property)),
            };
            let sources: Vec<Source> = conditions.iter().flat_map(|&property| self.given(property)).copied().collect();
            let place = match (self.scopes[usize::from(*parent)], scope, &sources[..]) {
                (None, ..) | (_, _, []) => None,
                (parent, Scope::If(..), [Source::Literal(_) | Source::Item(_, None)]) => parent,
                (Some(parent), Scope::If(..), &[Source::Property(at, None)]) => {
                    Some(if self.outer.properties[usize::from(at)].count.min > 0 {
                        parent
                    } else {
                        scopes.push(Scope::If(parent, vec![at].leak()));
                        scopes.len() as u16 - 1
                    })
                }
                _ => return None,
            };
            self.scopes.push(place);
        }
        Some(scopes)
    }

    fn outer_part(&self, part: &Part) -> Option<Part> {
        let binding = |binding: &Binding| {
            let blocks = if let Type::Blocks(_, blocks) = sink(part, binding.target)? { Some(blocks) } else { None };
            let sources: Vec<Source> =
                binding.sources.iter().map(|&it| self.outer_source(it, blocks)).collect::<Option<_>>()?;
            Some(Binding { sources: sources.leak(), ..*binding })
        };
        Some(Part { bindings: part.bindings.iter().map(binding).collect::<Option<Vec<_>>>()?.leak(), ..*part })
    }

    /// `None` if the instance itself is wanted, and not an object on one of its ports.
    fn outer_source(&self, source: Source, expected: Option<&BlockSet>) -> Option<Source> {
        match (source, expected) {
            (Source::Part(at, name), Some(blocks)) if at == self.index => {
                let port = name.map_or_else(|| self.inner.first_port_in(blocks), |name| self.inner.port(name))?;
                match self.inner.ports[port].source {
                    Source::Part(inner, None)
                        if matches!(self.inner.parts[usize::from(inner)].made, Made::Block(_)) =>
                    {
                        Some(Source::Part(self.parts[usize::from(inner)]?, None))
                    }
                    _ => None,
                }
            }
            (Source::Part(at, _), _) if at == self.index => None,
            (Source::Part(at, port), _) if at > self.index => {
                Some(Source::Part(at + self.parts.iter().flatten().count() as u16 - 1, port))
            }
            _ => Some(source),
        }
    }

    fn inner_part(&self, part: &Part) -> Option<Part> {
        let mut bindings = Vec::new();
        for binding in part.bindings {
            let mut sources = Vec::new();
            for &source in binding.sources {
                match source {
                    Source::Part(at, port) => {
                        sources.extend(self.parts[usize::from(at)].map(|at| Source::Part(at, port)))
                    }
                    Source::Property(field, port) => {
                        for &given in self.given(field) {
                            sources.push(self.passed(given, self.inner.properties[usize::from(field)].ty, port)?);
                        }
                    }
                    _ => sources.push(source),
                }
            }
            bindings.extend((!sources.is_empty()).then(|| Binding { sources: sources.leak(), ..*binding }));
        }
        let name = format!("{}.{}", self.part.name, part.name).leak();
        Some(Part { name, scope: self.scopes[usize::from(part.scope)]?, bindings: bindings.leak(), ..*part })
    }

    /// A source of the outer template, as it arrives through a property of this type that is used at this port.
    fn passed(&self, given: Source, ty: Type, port: Option<&'static str>) -> Option<Source> {
        let port = match (ty, self.outer.template_of(given)) {
            (Type::Blocks(_, blocks), Some((template, None))) => {
                Some(template.ports[template.first_port_in(blocks)?].name)
            }
            (_, Some((_, named))) => named.or(port),
            // A literal that stands for a shorthand needs its instance.
            (Type::Template(_), None) => return None,
            _ => None,
        };
        Some(match given {
            Source::Property(at, _) => Source::Property(at, port),
            Source::Item(at, _) => Source::Item(at, port),
            Source::Part(at, _) => self.outer_source(Source::Part(at, port), None)?,
            _ => given,
        })
    }
}
