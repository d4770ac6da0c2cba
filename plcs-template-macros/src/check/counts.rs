//! How many values a source has, as seen from a scope.

use std::collections::BTreeSet;

use plcs_psm::model::Count;

use crate::model::{ONE, Origin, Scope, ScopeKind, Source, Template};

impl Template {
    /// `None` where an error has left it open.
    pub fn count_of(&self, origin: &Origin, from: usize) -> Option<Count> {
        match *origin {
            Origin::Property(property) => Some(self.property_count(property, from)),
            Origin::Part(part) => self.runs(self.parts[part].scope, from),
            Origin::First(property) => Some(Count { min: self.property_count(property, from).min.min(1), max: 1 }),
            Origin::Item(..) | Origin::Constant(_) | Origin::Record(_) => Some(ONE),
            Origin::Unknown => None,
        }
    }

    /// Whether a list of optional sources has a value all the same, as an `if a or b` or a constraint sees to it.
    pub fn is_never_empty(&self, sources: &[Source], from: usize) -> bool {
        let tested = self.enclosing(from).filter_map(|scope| match &self.scopes[scope].kind {
            ScopeKind::If(tested) => Some(tested),
            _ => None,
        });
        let follows = |source: &Source, given: usize| match source.origin {
            Origin::Property(property) => property == given,
            Origin::Part(part) => {
                self.unshared(self.parts[part].scope, from).all(|scope| match &self.scopes[scope].kind {
                    ScopeKind::If(tested) => tested.contains(&given),
                    ScopeKind::For(property, _) => *property == given,
                    ScopeKind::Else(..) => false,
                    ScopeKind::Root | ScopeKind::Unknown => true,
                })
            }
            _ => false,
        };
        let is_covered = |&given: &usize| sources.iter().any(|source| follows(source, given));
        let demanded = self.choices.iter().filter(|it| it.at_least_one).map(|it| &it.properties);
        tested.chain(demanded).any(|properties| properties.iter().all(is_covered))
            || self.enclosing(from).chain([0]).any(|scope| self.has_one_in_each_branch(sources, scope))
    }

    /// Whether a scope has an `if` and an `else`, in each of which one of the sources is sure to have a value.
    fn has_one_in_each_branch(&self, sources: &[Source], scope: usize) -> bool {
        let has_one = |branch: usize| {
            sources.iter().any(|it| self.count_of(&it.origin, branch).is_some_and(|count| count.min > 0))
                || self.has_one_in_each_branch(sources, branch)
        };
        self.alternatives()
            .any(|branches| self.scopes[branches[1]].parent == scope && branches.into_iter().all(has_one))
    }

    /// The most values that a list of sources has, each with its own most. Of those that exclude each other, only one
    /// counts.
    pub fn most_of(&self, sources: &[(&Origin, u32)], from: usize) -> u32 {
        let needs = |origin: &Origin, given: usize| match *origin {
            Origin::Property(property) => property == given,
            Origin::Part(part) => {
                self.is_any_present(&[given], self.parts[part].scope) && !self.is_any_present(&[given], from)
            }
            _ => false,
        };
        let implies = |origin: &Origin, branch: usize| match (origin, &self.scopes[branch]) {
            (&Origin::Part(part), _) => self.unshared(self.parts[part].scope, from).any(|it| it == branch),
            // Its value would make the `if` run in place of the `else`.
            (Origin::Property(property), Scope { parent, kind: ScopeKind::If(tested) }) => {
                tested.contains(property)
                    && self.alternatives().any(|[then, other]| then == branch && self.scopes[other].parent == *parent)
            }
            _ => false,
        };
        // For each way to divide the sources, the group that each is in.
        let by_choice = self.choices.iter().filter(|it| it.at_most_one).map(|choice| {
            sources.iter().map(|(origin, _)| choice.properties.iter().position(|&given| needs(origin, given))).collect()
        });
        let by_branch = self.alternatives().map(|branches| {
            sources.iter().map(|(origin, _)| branches.iter().position(|&branch| implies(origin, branch))).collect()
        });
        let divides = |groups: &Vec<Option<usize>>| groups.iter().flatten().min() != groups.iter().flatten().max();
        let Some(groups) = by_choice.chain(by_branch).find(divides) else {
            return sources.iter().map(|&(_, most)| most).fold(0, u32::saturating_add);
        };
        let most = |group: Option<usize>| {
            let members: Vec<_> =
                sources.iter().zip(&groups).filter(|(_, it)| **it == group).map(|(it, _)| *it).collect();
            self.most_of(&members, from)
        };
        let distinct: BTreeSet<usize> = groups.iter().flatten().copied().collect();
        most(None).saturating_add(distinct.into_iter().map(|group| most(Some(group))).max().unwrap_or(0))
    }

    /// The scopes that are around one scope but not around another.
    fn unshared(&self, scope: usize, from: usize) -> impl Iterator<Item = usize> {
        self.enclosing(scope).take_while(move |&scope| self.enclosing(from).all(|shared| shared != scope))
    }

    fn property_count(&self, index: usize, from: usize) -> Count {
        let property = &self.properties[index];
        let is_present = property.has_default || self.is_any_present(&[index], from);
        Count { min: property.count.min.max(is_present.into()), ..property.count }
    }

    /// Whether being in this scope means that one of these properties has a value.
    fn is_any_present(&self, properties: &[usize], scope: usize) -> bool {
        self.enclosing(scope).any(|scope| match &self.scopes[scope].kind {
            ScopeKind::If(tested) => tested.iter().all(|property| properties.contains(property)),
            ScopeKind::For(property, _) => properties.contains(property),
            ScopeKind::Root | ScopeKind::Else(..) => false,
            ScopeKind::Unknown => true,
        })
    }

    /// How often one scope runs for each run of another.
    pub fn runs(&self, scope: usize, from: usize) -> Option<Count> {
        let mut total = ONE;
        for scope in self.unshared(scope, from) {
            let parent = self.scopes[scope].parent;
            let least =
                |property| self.property_count(property, from).min.max(self.property_count(property, parent).min);
            let runs = match &self.scopes[scope].kind {
                ScopeKind::If(tested) => {
                    let holds = tested.iter().any(|&property| least(property) > 0) || self.is_any_present(tested, from);
                    Count { min: holds.into(), max: 1 }
                }
                &ScopeKind::For(property, _) => Count { min: least(property), ..self.properties[property].count },
                ScopeKind::Else(..) => Count { min: 0, max: 1 },
                ScopeKind::Root => ONE,
                ScopeKind::Unknown => return None,
            };
            total = Count { min: total.min.saturating_mul(runs.min), max: total.max.saturating_mul(runs.max) };
        }
        Some(total)
    }
}
