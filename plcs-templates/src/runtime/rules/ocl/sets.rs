//! Sets, and the operations on two collections.

use std::collections::{HashMap, HashSet};

use super::context::Context;
use super::value::{CollectionKind, Ocl};

impl Context<'_> {
    pub fn as_set(&self, source: Ocl) -> Ocl {
        let ([keys], mut seen) = (self.canonical_items([&source]), HashSet::new());
        let distinct = self.items(&source).zip(keys).filter_map(|(item, key)| seen.insert(key).then_some(item));
        self.flatten(CollectionKind::Set, distinct)
    }

    /// Two sets give a set, and two sequences a sequence.
    pub fn union(&self, a: Ocl, b: Ocl) -> Ocl {
        let kind = match (self.kind(&a), self.kind(&b)) {
            (CollectionKind::Set, CollectionKind::Set) => CollectionKind::Set,
            (first, second) if first.is_ordered() && second.is_ordered() => first,
            _ => CollectionKind::Bag,
        };
        self.of_kind(kind, self.items(&a).chain(self.items(&b)))
    }

    pub fn including(&self, source: Ocl, value: Ocl) -> Ocl {
        self.of_kind(self.kind(&source), self.items(&source).chain([value]))
    }

    /// Each item as often as both have it.
    pub fn intersection(&self, a: Ocl, b: Ocl) -> Ocl {
        if a.is_invalid() || b.is_invalid() {
            return Ocl::Invalid;
        }
        let ([keys, others], mut spare) = (self.canonical_items([&a, &b]), HashMap::<_, i64>::new());
        others.into_iter().for_each(|key| *spare.entry(key).or_default() += 1);
        let common = self.items(&a).zip(keys).filter_map(|(item, key)| {
            *spare.get_mut(&key).filter(|left| **left > 0)? -= 1;
            Some(item)
        });
        let is_set = [&a, &b].into_iter().any(|it| self.kind(it) == CollectionKind::Set);
        Ocl::Collection(if is_set { CollectionKind::Set } else { CollectionKind::Bag }, common.collect())
    }

    pub fn includes_all(&self, source: Ocl, others: Ocl) -> Ocl {
        let others = self.as_set(others);
        self.equal(self.size(others.clone()), self.size(self.intersection(source, others)))
    }

    pub fn excludes_all(&self, source: Ocl, others: Ocl) -> Ocl {
        self.is_empty(self.intersection(source, others))
    }

    fn of_kind(&self, kind: CollectionKind, items: impl Iterator<Item = Ocl>) -> Ocl {
        let all = self.flatten(kind, items);
        if kind == CollectionKind::Set { self.as_set(all) } else { all }
    }
}
