//! Making collections, and the operations that go through their items.

use foldhash::{HashMap, HashSet};

use super::context::Context;
use super::logic::decided_by;
use super::value::{CollectionKind, Ocl};

/// The most items that `a..b` may have.
const LONGEST_RANGE: i64 = 10_000_000;

pub(super) type Body<'a> = &'a dyn Fn(Ocl) -> Ocl;

/// Every operation on an invalid collection is invalid.
pub(super) fn unless_invalid(source: &Ocl, operation: impl FnOnce() -> Option<Ocl>) -> Ocl {
    if source.is_invalid() { Ocl::Invalid } else { operation().unwrap_or(Ocl::Invalid) }
}

impl Context<'_> {
    /// A collection among the items gives its own items.
    pub fn sequence(&self, items: &[Ocl]) -> Ocl {
        self.flatten(CollectionKind::Sequence, items.iter().cloned())
    }

    pub fn range(&self, first: Ocl, last: Ocl) -> Ocl {
        match (first, last) {
            (Ocl::Integer(first), Ocl::Integer(last)) if last.saturating_sub(first) < LONGEST_RANGE => {
                Ocl::Collection(CollectionKind::Sequence, (first..=last).map(Ocl::Integer).collect())
            }
            _ => Ocl::Invalid,
        }
    }

    pub(super) fn flatten(&self, kind: CollectionKind, values: impl Iterator<Item = Ocl>) -> Ocl {
        let mut items = Vec::new();
        for value in values {
            match value {
                Ocl::Invalid => return Ocl::Invalid,
                _ if value.is_collection() && kind.is_ordered() => items.extend(self.in_order(&value)),
                _ if value.is_collection() => items.extend(self.items(&value)),
                _ => items.push(value),
            }
        }
        Ocl::Collection(kind, items.into())
    }

    pub fn size(&self, source: Ocl) -> Ocl {
        let size = match &source {
            Ocl::Invalid => return Ocl::Invalid,
            Ocl::Values(instance, property) => self.world.values(*instance, *property).len(),
            Ocl::Collection(_, items) => items.len(),
            single => self.items(single).count(),
        };
        Ocl::Integer(size as i64)
    }

    pub fn is_empty(&self, source: Ocl) -> Ocl {
        self.equal(self.size(source), Ocl::Integer(0))
    }

    pub fn not_empty(&self, source: Ocl) -> Ocl {
        self.not(self.is_empty(source))
    }

    pub fn includes(&self, source: Ocl, value: Ocl) -> Ocl {
        let is_valid = !source.is_invalid() && !value.is_invalid();
        is_valid.then(|| self.items(&source).any(|item| self.same(&item, &value))).into()
    }

    pub fn excludes(&self, source: Ocl, value: Ocl) -> Ocl {
        self.not(self.includes(source, value))
    }

    pub fn count(&self, source: Ocl, value: Ocl) -> Ocl {
        let count = || self.items(&source).filter(|item| self.same(item, &value)).count() as i64;
        unless_invalid(&source, || (!value.is_invalid()).then(|| Ocl::Integer(count())))
    }

    /// In order, as rounding and overflow depend on it.
    pub fn sum(&self, source: Ocl) -> Ocl {
        self.in_order(&source).into_iter().fold(Ocl::Integer(0), |sum, item| self.add(sum, item))
    }

    pub fn for_all(&self, source: Ocl, body: Body<'_>) -> Ocl {
        unless_invalid(&source, || Some(decided_by(false, self.items(&source).map(body))))
    }

    pub fn exists(&self, source: Ocl, body: Body<'_>) -> Ocl {
        unless_invalid(&source, || Some(decided_by(true, self.items(&source).map(body))))
    }

    pub fn one(&self, source: Ocl, body: Body<'_>) -> Ocl {
        unless_invalid(&source, || {
            let count: Option<usize> = self.items(&source).map(|item| body(item).truth().map(usize::from)).sum();
            Some(Ocl::Boolean(count? == 1))
        })
    }

    pub fn select(&self, source: Ocl, body: Body<'_>) -> Ocl {
        unless_invalid(&source, || {
            let mut kept = Vec::new();
            for item in self.items(&source) {
                kept.extend(body(item.clone()).truth()?.then_some(item));
            }
            Some(Ocl::Collection(self.kind(&source), kept.into()))
        })
    }

    pub fn reject(&self, source: Ocl, body: Body<'_>) -> Ocl {
        self.select(source, &|item| self.not(body(item)))
    }

    pub fn collect(&self, source: Ocl, body: Body<'_>) -> Ocl {
        unless_invalid(&source, || Some(self.flatten(self.kind(&source).with_repeats(), self.items(&source).map(body))))
    }

    /// The items with equal keys, as a collection each. They keep their order.
    pub fn group_by(&self, source: Ocl, key: Body<'_>) -> Ocl {
        unless_invalid(&source, || {
            let (mut groups, mut places) = (Vec::<Vec<Ocl>>::new(), HashMap::default());
            for item in self.items(&source) {
                let key = Some(key(item.clone())).filter(|it| !it.is_invalid())?;
                let at = *places.entry(self.canonical(&key)).or_insert(groups.len());
                groups.resize(groups.len().max(at + 1), Vec::new());
                groups[at].push(item);
            }
            let groups = groups.into_iter().map(|items| Ocl::Collection(self.kind(&source), items.into()));
            Some(Ocl::Collection(CollectionKind::Bag, groups.collect()))
        })
    }

    pub fn is_unique(&self, source: Ocl, body: Body<'_>) -> Ocl {
        unless_invalid(&source, || {
            let (mut seen, mut is_unique) = (HashSet::default(), true);
            for value in self.items(&source).map(body) {
                is_unique &= seen.insert((!value.is_invalid()).then(|| self.canonical(&value))?);
            }
            Some(Ocl::Boolean(is_unique))
        })
    }
}
