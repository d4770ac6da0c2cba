//! The rules for one private part.

use plcs_psm::model::{Block, Count, Member};

use super::checker::Checker;
use crate::errors::list;
use crate::model::{Deferred, Holder, Home, Made, Origin, ScopeKind, Slot, Target};

impl Checker<'_> {
    /// A part is made once for each run of its scope. A reference is exempt, as it is made on first use.
    pub(super) fn multiplicities_match_scopes(&self) {
        for part in self.template.parts.iter().filter(|part| !part.is_reference) {
            // An unbound part's scope may be that of a binding that was dropped.
            let is_placed = part.bound.is_some() || !self.template.has_holes;
            let (Some((declared, place)), Some(actual), true) =
                (part.count, self.template.runs(part.scope, 0), is_placed)
            else {
                continue;
            };
            let kind = |count: Count| (count.min == 0, count.is_many());
            let is_idle = part.bound.is_none() && !self.is_source(&part.name.text);
            if (kind(declared) == kind(actual) && declared.min <= actual.min && actual.max <= declared.max) || is_idle {
                continue;
            }
            let problem = match (part.scope, declared.is_many()) {
                (0, true) => "is made exactly once; bind it inside `for`, or declare it [1]".to_owned(),
                (0, false) => "is made exactly once; bind it inside `if`, or declare it [1]".to_owned(),
                _ => format!("where it is bound it is made [{actual}] times; declare that, or move it"),
            };
            self.errors.add(place, format!("`{}` is declared [{declared}], but {problem}", part.name));
        }
    }

    pub(super) fn each_else_can_run(&self) {
        for scope in &self.template.scopes {
            if let ScopeKind::Else(then, place) = scope.kind
                && self.template.runs(then, scope.parent).is_some_and(|runs| runs.min > 0)
            {
                self.errors.add(place, "this `else` never runs, as what its `if` asks for always has a value");
            }
        }
    }

    fn is_source(&self, part: &str) -> bool {
        let bound = self.template.sources().map(|(.., source)| source);
        let mut sources = bound.chain(self.template.ports.iter().flat_map(|port| &port.source));
        sources.any(|source| matches!(source.origin, Origin::Part(_)) && source.name.text == part)
    }

    pub(super) fn required_members_are_bound(&mut self) {
        for (index, part) in self.template.parts.iter().enumerate() {
            let is_settled = part.bound.is_some() || (!self.template.has_holes && self.is_source(&part.name.text));
            if part.has_holes || !is_settled {
                continue;
            }
            let (name, place) = (&part.name, part.bound.unwrap_or(part.name.place));
            let bound: Vec<String> = part.bindings.iter().map(|binding| binding.name.text.clone()).collect();
            match part.made {
                Made::Template(link) => self.deferred.push(vec![
                    (place, Deferred::Slot(Slot::Instance(link))),
                    (place, Deferred::Required(format!("`{name}`"), bound)),
                ]),
                Made::Block(block) => {
                    let required =
                        block.fields().filter(|member| member.count.min > 0 && !bound.contains(&member.field));
                    let missing: Vec<_> = required.filter(|it| !self.is_filled_by_child(index, block, it)).collect();
                    if !missing.is_empty() {
                        let missing = list(missing.iter().map(|member| &member.field), "and");
                        self.errors.add(place, format!("`{name}` lacks {missing}, which `{block}` requires"));
                    }
                }
                Made::Unknown => {}
            }
        }
    }

    /// A version that says `versionOf: part` fills `versions` of that part.
    fn is_filled_by_child(&self, index: usize, block: Block, member: &Member) -> bool {
        let (template, parts) = (self.template, &self.template.parts);
        template.sources().any(|(child, binding, source)| {
            let Target::Owner(child_block) = binding.target else { return false };
            block.placement(child_block).is_some_and(|it| it.index == member.index)
                && Holder::of(&source.origin) == Some(Holder::Part(index))
                && template.runs(parts[child].scope, parts[index].scope).is_none_or(|runs| runs.min > 0)
        })
    }

    /// A shipped template cannot lead back here.
    pub(super) fn no_template_instantiates_itself(&mut self) {
        for part in &self.template.parts {
            let Made::Template(link) = part.made else { continue };
            let (name, linked) = (&part.name, &self.template.links[link]);
            if linked.path == self.template.path {
                let message = format!(
                    "`{name}` makes `{}` instantiate itself without end; \
                     only a public property may refer to its own template",
                    linked.path
                );
                self.errors.add(name.place, message);
            } else if !matches!(linked.home, Home::Shipped(_)) {
                self.defer(name.place, Deferred::Acyclic(link));
            }
        }
    }
}
