//! The keys of pending instances, by which a repeat of their record finds them and their objects.

use super::drafts::{Draft, Footing, Item, Pending, Progress, Seat};
use super::finder::{Finder, Stop};
use super::overlap::HAS_FILES;
use crate::runtime::definition::{KNOWN, Shape, Type};
use crate::runtime::identity::{Atom, Atoms, Key, ListKind, Recipe, Via};
use crate::runtime::instances::{ByField, DraftId, Entry, InstanceId, Value};

impl Finder<'_, '_> {
    /// `None` for an instance that has no identifier and is in no record that has.
    #[inline]
    pub(super) fn footing(&mut self, instance: InstanceId) -> Result<Option<Footing>, Stop> {
        match self.work.drafts[instance].footing {
            _ if !self.work.drafts.any_subject => Ok(None),
            Progress::Done(footing) => Ok(footing),
            Progress::Busy => Err(Stop::Cycle(instance)),
            Progress::Waiting => {
                self.work.drafts[instance].footing = Progress::Busy;
                let outcome = self.find_footing(instance);
                self.work.drafts[instance].footing =
                    outcome.as_ref().map_or(Progress::Waiting, |&it| Progress::Done(it));
                outcome
            }
        }
    }

    fn find_footing(&mut self, instance: InstanceId) -> Result<Option<Footing>, Stop> {
        if let Some(key) = self.identity(instance)? {
            return Ok(Some(Footing { key, under: instance, shares: true }));
        }
        let Some(Seat { parent, via, item }) = self.work.drafts[instance].seat else {
            let key =
                if HAS_FILES && self.work.overlap.is_merging() { Some(self.merged_record(instance)?) } else { None };
            return Ok(key.map(|key| Footing { key, under: instance, shares: false }));
        };
        let Some(outer) = self.footing(parent)? else { return Ok(None) };
        let Via::Given(field) = via else {
            let detail = self.item_key(item)?;
            return Ok(Some(Footing {
                key: self.work.index.key(Recipe::Place { within: outer.key, via, detail }),
                ..outer
            }));
        };
        let is_owned = self.work.store[instance].shape.is_owned();
        let detail = Some(self.content(instance)?);
        let key = self.counted(
            Recipe::Place { within: outer.key, via, detail },
            (parent, None),
            field,
            Value::Instance(instance, 0),
        )?;
        Ok(Some(Footing { key, shares: outer.shares && is_owned, ..outer }))
    }

    /// The key of a loop's item.
    pub(super) fn item_key(&mut self, item: Option<usize>) -> Result<Option<Key>, Stop> {
        let Some(at) = item else { return Ok(None) };
        let Item { instance, scope, entry, outer, key, .. } = self.work.drafts.items[at];
        if key.is_none() {
            let recipe = Recipe::Item(self.item_key(outer)?, self.atom(scope, entry.value, false)?);
            self.work.drafts.items[at].key = Some(self.counted(recipe, (instance, outer), entry.field, entry.value)?);
        }
        Ok(self.work.drafts.items[at].key)
    }

    /// The key for a value of a field, within an item of an outer loop. Where repeats count, each has another.
    fn counted(
        &mut self,
        recipe: Recipe,
        (instance, outer): (InstanceId, Option<usize>),
        field: u16,
        value: Value,
    ) -> Result<Key, Stop> {
        let key = self.work.index.key(recipe);
        let drafts = &*self.work.drafts;
        let is_loose =
            || drafts[instance].footing.done().flatten().is_some_and(|it| drafts[it.under].identity.is_none());
        let is_repeat_kept = match ListKind::of_field(self.work.store, self.work.store[instance].shape, field, value) {
            _ if self.work.store.entries(instance).of(field).len() < 2 => false,
            ListKind::Sequence => true,
            // It has a footing only for the sake of a merge, and makes all that it would make without one.
            _ if is_loose() => true,
            ListKind::Bag => value.instance().map(|it| self.identity(it)).transpose()?.flatten().is_none(),
            ListKind::Set => false,
        };
        let earlier =
            is_repeat_kept.then(|| *self.repeats.entry((instance, outer, key)).and_modify(|it| *it += 1).or_default());
        Ok(earlier.filter(|&it| it > 0).map_or(key, |it| self.work.index.key(Recipe::Repeat(key, it))))
    }

    /// What an instance with an identifier is known by: its subject, and the version or the view that it is about.
    fn identity(&mut self, instance: InstanceId) -> Result<Option<Key>, Stop> {
        if !instance.is_pending() {
            return Ok(self.work.index.identity(instance));
        }
        let Pending { identity, subject, .. } = self.work.drafts[instance];
        let subject = match subject {
            _ if identity.is_some() => return Ok(identity),
            Some(Value::Draft(draft))
                if self.work.drafts[draft].block != KNOWN.identifier || self.work.is_naming(draft) =>
            {
                Atom::value(0, Value::Object(self.identify(draft)?))
            }
            Some(Value::Instance(inner, _)) if let Some(key) = self.identity(inner)? => Atom::key(0, key, 0),
            _ => return Ok(None),
        };
        let mut atoms = Atoms::default();
        atoms.push(subject, ListKind::Sequence);
        for draft in self.work.drafts[instance].drafts.clone().map(DraftId) {
            if let Draft { unique: Some(_), owner: Some(_), item: None, .. } = self.work.drafts[draft] {
                atoms.push(Atom::value(0, Value::Object(self.identify(draft)?)), ListKind::Sequence);
            }
        }
        let key = self.work.index.key(Recipe::Identified(self.work.store[instance].shape, atoms));
        Ok(Some(*self.work.drafts[instance].identity.insert(key)))
    }

    pub(super) fn content(&mut self, instance: InstanceId) -> Result<Key, Stop> {
        if let Some(known) = self.work.drafts[instance].content {
            return Ok(known);
        }
        let (shape, mut atoms) = (self.work.store[instance].shape, Atoms::default());
        for at in 0..self.work.store.entries(instance).len() {
            let Entry { field, value, .. } = self.work.store.entries(instance)[at];
            let as_object = shape.field_at(field).is_some_and(|it| matches!(it.ty, Type::Blocks(..)));
            // Whether a value is inline must not count, and so neither can whether it would be kept once.
            let is_sequence = ListKind::of_field(self.work.store, shape, field, value) == ListKind::Sequence;
            atoms.push(
                self.atom(field, value, as_object)?,
                if is_sequence { ListKind::Sequence } else { ListKind::Bag },
            );
        }
        let key = self.work.index.key(Recipe::Content(shape, atoms));
        Ok(*self.work.drafts[instance].content.insert(key))
    }

    /// A value in such a way that an instance counts the same whether it is inline or referred to.
    fn atom(&mut self, field: u16, value: Value, as_object: bool) -> Result<Atom, Stop> {
        let value = match value {
            Value::Draft(draft) => Value::Object(self.identify(draft)?),
            Value::Instance(instance, port) => {
                let object = match instance.is_pending() {
                    true => self.work.drafts.port(instance, port),
                    false => self.work.world().port(instance, port).map(Value::Object),
                };
                match (self.identity(instance)?, object.filter(|_| as_object)) {
                    (None, _) if instance.is_pending() => return Ok(Atom::key(field, self.content(instance)?, port)),
                    (_, Some(object)) => Value::Object(self.object(object)?),
                    (Some(key), None) => return Ok(Atom::key(field, key, port)),
                    (None, None) => value,
                }
            }
            _ => value,
        };
        Ok(Atom::value(field, value))
    }
}

impl Shape {
    /// Whether what it makes belongs to the record that it is given in.
    pub(crate) fn is_owned(self) -> bool {
        match self {
            Self::Template(template) => template.plan().inline_only,
            Self::Block(block) => !block.is_root(),
        }
    }
}
