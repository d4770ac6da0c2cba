//! The operations that go by position. A bag or a set is taken in ascending order, so that the order of records never
//! matters.

use std::cmp::Ordering;

use plcs_psm::raw::{Id, MemberValue};

use super::collections::{Body, unless_invalid};
use super::context::Context;
use super::moment::moment_key;
use super::value::{CollectionKind, Ocl};
use crate::runtime::definition::traits;
use crate::runtime::instances::Value;
use crate::runtime::sorting::LeanSort;

/// How many references deep two objects are compared.
const DEPTH: usize = 3;

impl Context<'_> {
    /// The least value, unless the collection has been sorted.
    pub fn first(&self, source: Ocl) -> Ocl {
        match self.kind(&source) {
            CollectionKind::Sorted => self.at(source, Ocl::Integer(1)),
            _ => self.min(source),
        }
    }

    pub fn last(&self, source: Ocl) -> Ocl {
        self.at(source.clone(), self.size(source))
    }

    /// From 1.
    pub fn at(&self, source: Ocl, position: Ocl) -> Ocl {
        unless_invalid(&source, || {
            let index = position.position()?;
            match &source {
                Ocl::Collection(kind, items) if kind.is_ordered() => items.get(index).cloned(),
                _ => self.in_order(&source).into_iter().nth(index),
            }
        })
    }

    pub fn min(&self, source: Ocl) -> Ocl {
        self.present(&source).min_by(|a, b| self.magnitude(a, b)).unwrap_or(Ocl::Invalid)
    }

    pub fn max(&self, source: Ocl) -> Ocl {
        self.present(&source).max_by(|a, b| self.magnitude(a, b)).unwrap_or(Ocl::Invalid)
    }

    /// The `first` of those that pass, or `null`.
    pub fn any(&self, source: Ocl, body: Body<'_>) -> Ocl {
        let passing = self.select(source, body);
        if self.items(&passing).next().is_none() { Ocl::Null } else { self.first(passing) }
    }

    /// Items with equal keys stay in the order that they have.
    pub fn sorted_by(&self, source: Ocl, body: Body<'_>) -> Ocl {
        unless_invalid(&source, || {
            let keyed = |item: Ocl| Some((body(item.clone()), item)).filter(|(key, _)| !key.is_invalid());
            let mut pairs: Vec<(Ocl, Ocl)> = self.items(&source).map(keyed).collect::<Option<_>>()?;
            let is_ordered = self.kind(&source).is_ordered();
            pairs.lean_sort_by(|a, b| {
                self.rank(&a.0, &b.0).then_with(|| if is_ordered { Ordering::Equal } else { self.rank(&a.1, &b.1) })
            });
            Some(Ocl::Collection(CollectionKind::Sorted, pairs.into_iter().map(|(_, item)| item).collect()))
        })
    }

    /// Each item with the next, as a sequence of two.
    pub fn consecutive(&self, source: Ocl) -> Ocl {
        let pair = |pair: &[Ocl]| Ocl::Collection(CollectionKind::Sequence, pair.into());
        let pairs = || self.in_order(&source).windows(2).map(pair).collect();
        unless_invalid(&source, || Some(Ocl::Collection(CollectionKind::Sequence, pairs())))
    }

    pub(super) fn in_order(&self, source: &Ocl) -> Vec<Ocl> {
        let mut items: Vec<Ocl> = self.items(source).collect();
        if !self.kind(source).is_ordered() {
            items.lean_sort_by(|a, b| self.rank(a, b));
        }
        items
    }

    fn present<'v>(&'v self, source: &'v Ocl) -> impl Iterator<Item = Ocl> + 'v {
        self.items(source).filter(|item| !matches!(item, Ocl::Null))
    }

    /// As `<` has it, where that applies.
    fn magnitude(&self, a: &Ocl, b: &Ocl) -> Ordering {
        self.order(a, b).filter(|order| order.is_ne()).unwrap_or_else(|| self.rank(a, b))
    }

    /// A total order by content, as sorting needs. `null` is least.
    fn rank(&self, a: &Ocl, b: &Ocl) -> Ordering {
        let sort = |value: &Ocl| match value {
            Ocl::Null | Ocl::Invalid => 0,
            Ocl::Boolean(_) => 1,
            Ocl::Integer(_) | Ocl::Real(_) => 2,
            Ocl::Constant(_) | Ocl::Interned(_) | Ocl::Date(_) | Ocl::Iri(_) | Ocl::Joined(_) => 3,
            Ocl::Entity(_) => 4,
            Ocl::Values(..) | Ocl::Collection(..) => 5,
        };
        // Adding 0 makes -0 equal to it. The integer tells apart those that one real stands for.
        let number = |value: &Ocl| {
            let real = value.number()? + 0.0;
            Some((real, if let Ocl::Integer(exact) = *value { exact } else { real as i64 }))
        };
        let text = |value| {
            let text = self.text(value)?;
            Some((if value.is_date() { moment_key(text) } else { text.into() }, text))
        };
        sort(a).cmp(&sort(b)).then_with(|| match (a, b, number(a).zip(number(b))) {
            (.., Some((a, b))) => a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)),
            (Ocl::Boolean(a), Ocl::Boolean(b), _) => a.cmp(b),
            (&Ocl::Entity(a), &Ocl::Entity(b), _) => self.rank_entities(a, b),
            _ if a.is_collection() => {
                let (a, b) = (self.in_order(a), self.in_order(b));
                let differing = a.iter().zip(&b).map(|(a, b)| self.rank(a, b)).find(|order| order.is_ne());
                differing.unwrap_or_else(|| a.len().cmp(&b.len()))
            }
            _ => text(a).cmp(&text(b)),
        })
    }

    fn rank_entities(&self, a: Value, b: Value) -> Ordering {
        let graph = self.world.graph;
        let roughly = match (a, b) {
            (Value::Object(a), Value::Object(b)) => {
                graph.block(a).cmp(&graph.block(b)).then_with(|| self.least_id(a).cmp(&self.least_id(b)))
            }
            _ => self.world.compare(a, b),
        };
        let content = |entity| {
            let id = self.world.object(entity)?;
            Some((self.content(id, DEPTH), graph.owner(id).map(|(owner, _)| self.content(owner, DEPTH))))
        };
        roughly.then_with(|| if a == b { Ordering::Equal } else { content(a).cmp(&content(b)) })
    }

    fn least_id(&self, object: Id) -> Option<String> {
        let graph = self.world.graph;
        let Some(ids) = traits(graph.block(object)).ids else { return Some(self.world.show(Value::Object(object))) };
        graph.get(object, ids).iter().map(|&id| self.world.show(id.into())).min()
    }

    /// What an object's own members say, in a form that is the same however it was put together.
    fn content(&self, object: Id, depth: usize) -> String {
        let (graph, block) = (self.world.graph, self.world.graph.block(object));
        let mut text = block.name().to_owned();
        for member in block.fields().filter(|_| depth > 0) {
            let shown = |&value: &MemberValue| match value {
                MemberValue::Object(inner) => self.content(inner, depth - 1),
                MemberValue::Text(it) | MemberValue::Localized(it, _) => format!("{}\0", graph.text(it)),
                _ => self.world.show(value.into()),
            };
            let mut values: Vec<String> = graph.get(object, member.index).iter().map(shown).collect();
            if !traits(block).sequences.contains(&member.index) {
                values.lean_sort();
            }
            text.extend(["(", &values.join(","), ")"]);
        }
        text
    }
}
