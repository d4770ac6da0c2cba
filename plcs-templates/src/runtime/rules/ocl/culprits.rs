//! The operations that note which items break a constraint. The macro puts them in an exchange's constraints in place
//! of the plain ones. They never stop at the first fault.

use foldhash::{HashMap, HashSet};

use super::collections::{Body, unless_invalid};
use super::context::{Cache, Context};
use super::value::Ocl;
use crate::runtime::definition::Constraint;
use crate::runtime::instances::{Value, World};

/// What has a part in one violation.
#[derive(PartialEq, Eq, Hash, Clone)]
pub(crate) struct Culprits {
    /// The instances and the objects, with the one that is most at fault first.
    pub placed: Vec<Value>,
    /// The numbers, texts and terms, as messages show them.
    pub values: Vec<String>,
}

/// Each violation of a constraint of an exchange. One that no item can be blamed for has no culprits.
///
/// `subject` is `self`: one instance of the constraint's content, or else the exchange.
pub(crate) fn blamed(world: World<'_>, cache: &Cache, constraint: &Constraint, subject: Value) -> Vec<Culprits> {
    let context = Context::new(world, cache, subject);
    let holds = || (constraint.check)(&context);
    if context.must(&context.this(), &holds, |_| constraint.subject.is_some()).truth() == Some(true) {
        return Vec::new();
    }
    let culprits = |items: Vec<Ocl>| {
        let placed = items.iter().filter_map(placed).filter(|&it| constraint.subject.is_some() || it != subject);
        let values = items.iter().filter(|it| self::placed(it).is_none()).map(|it| context.show(it));
        let mut seen = HashSet::default();
        Culprits { placed: placed.filter(|&it| seen.insert(it)).collect(), values: values.collect() }
    };
    context.blamed.take().into_iter().map(culprits).collect()
}

/// An item that has a place in a file.
fn placed(item: &Ocl) -> Option<Value> {
    if let Ocl::Entity(value @ (Value::Instance(..) | Value::Object(_))) = *item { Some(value) } else { None }
}

impl Context<'_> {
    /// `and`, of two sides that have both been worked out.
    pub fn both(&self, left: Ocl, right: Ocl) -> Ocl {
        self.and(left, &|| right.clone())
    }

    pub fn excused(&self, test: &dyn Fn() -> Ocl) -> Ocl {
        let before = self.blamed.borrow().len();
        let outcome = test();
        if outcome.truth() == Some(true) {
            self.blamed.borrow_mut().truncate(before);
        }
        outcome
    }

    /// `forAll`. A group is blamed only if none of its items is.
    pub fn each_must(&self, source: Ocl, body: Body<'_>) -> Ocl {
        self.all(&source, &|item| self.must(&item, &|| body(item.clone()), |_| !item.is_collection()))
    }

    /// `forAll`, over the items whose values the author has asked about. One is named only to give those a place.
    pub fn each_holder_must(&self, source: Ocl, body: Body<'_>) -> Ocl {
        let lack_a_place = |inner: &[Ocl]| inner.iter().all(|it| placed(it).is_none());
        self.all(&source, &|item| self.must(&item, &|| body(item.clone()), lack_a_place))
    }

    /// `isUnique`. Each repeat is a violation, with the first that has its key.
    pub fn all_differ(&self, source: Ocl, key: Body<'_>) -> Ocl {
        let firsts = std::cell::RefCell::new(HashMap::default());
        self.all(&source, &|item| {
            let key = key(item.clone());
            if key.is_invalid() {
                self.blamed.borrow_mut().push(vec![item]);
                return key;
            }
            let mut firsts = firsts.borrow_mut();
            let known = firsts.len();
            let first = firsts.entry(self.canonical(&key)).or_insert_with(|| item.clone()).clone();
            let is_new = firsts.len() > known;
            self.blamed.borrow_mut().extend((!is_new).then(|| vec![item, first]));
            Ocl::Boolean(is_new)
        })
    }

    /// `isEmpty`
    pub fn none_of(&self, source: Ocl) -> Ocl {
        self.each_must(source, &|_| Ocl::Boolean(false))
    }

    /// `includesAll`
    pub fn includes_each(&self, source: Ocl, others: Ocl) -> Ocl {
        unless_invalid(&source, || {
            let [present, wanted] = self.canonical_items([&source, &others]);
            let present: HashSet<_> = present.into_iter().collect();
            let missing = self.items(&others).zip(wanted).filter(|(_, key)| !present.contains(key));
            Some(self.none_of(self.flatten(self.kind(&others), missing.map(|(item, _)| item))))
        })
    }

    fn all(&self, source: &Ocl, body: Body<'_>) -> Ocl {
        unless_invalid(source, || Some(self.items(source).fold(Ocl::Boolean(true), |all, it| self.both(all, body(it)))))
    }

    /// Blames an item if its test fails: by itself if the test has blamed nothing, and else in the violations that it `joins`.
    fn must(&self, item: &Ocl, test: &dyn Fn() -> Ocl, joins: impl Fn(&[Ocl]) -> bool) -> Ocl {
        let before = self.blamed.borrow().len();
        let outcome = self.excused(test);
        let mut blamed = self.blamed.borrow_mut();
        if blamed.len() > before {
            blamed[before..].iter_mut().filter(|it| joins(it)).for_each(|it| it.push(item.clone()));
        } else if outcome.truth() != Some(true) {
            // Of a pair or a group, the last has broken the rule.
            let mut items: Vec<Ocl> =
                if item.is_collection() { self.items(item).collect() } else { vec![item.clone()] };
            items.reverse();
            blamed.push(items);
        }
        outcome
    }
}
