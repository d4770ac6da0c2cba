//! Finds the records of other inputs that a record with no identifier repeats.

use super::drafts::{Draft, Seat};
use super::finder::{Finder, Stop};
use super::pairing::{Unidentified, User};
use crate::runtime::identity::{Atom, Atoms, Key, ListKind, Recipe, Via};
use crate::runtime::instances::{DraftId, Entry, Instance, InstanceId, Value};
use crate::runtime::rules::Fault;

impl Finder<'_, '_> {
    /// In a merge, what a whole record with no identifier is known by: its values, and the objects that it says are
    /// another record's.
    pub(super) fn merged_record(&mut self, root: InstanceId) -> Result<Key, Stop> {
        let (within, mut borrowed) = (self.content(root)?, Atoms::default());
        for directed in &self.work.drafts.directives {
            let object = directed.directive.same_as.and_then(|it| self.work.world().object(it));
            object.into_iter().for_each(|id| borrowed.push(Atom::value(0, Value::Object(id)), ListKind::Set));
        }
        let detail = Some(self.work.index.key(Recipe::Content(self.work.store[root].shape, borrowed)));
        let key = self.work.index.key(Recipe::Place { within, via: Via::Whole, detail });
        let (Instance { shape, origin, .. }, drafts) = (&self.work.store[root], &*self.work.drafts);
        // Its object is found by counting, so it must be too.
        let is_verbatim = drafts.directives.iter().any(|it| it.instance == root && it.directive.is_verbatim);
        let source = self.work.overlap.source.filter(|_| !is_verbatim);
        if let Some((source, number)) = source.zip(origin.record()) {
            let is_bare = shape.template().is_none() && drafts.references.is_empty();
            let record = Unidentified { number, input: source.number, content: key, key: source.key, is_bare };
            self.work.overlap.survey.records.push(record);
        }
        Ok(match source.and_then(|it| it.pairing) {
            Some(number) => self.work.index.key(Recipe::Repeat(key, number)),
            None => self.work.overlap.next(self.work.index, key),
        })
    }

    /// Once the record in hand has been committed: notes it as a user of the records that it refers to.
    pub(super) fn note_users(&mut self, number: u32) {
        let drafts = &*self.work.drafts;
        for &(holder, target) in &drafts.references {
            let identity = drafts[holder].footing.done().flatten().and_then(|it| drafts[it.under].identity);
            let users = self.work.overlap.survey.users.entry(target).or_default();
            users.push(identity.map_or(User::Record(number), User::Identified));
        }
    }

    /// In a merge, what a verbatim object is known by: its owner, and all that it is given.
    pub(super) fn merged_verbatim(&mut self, draft: DraftId) -> Result<Key, Stop> {
        let Draft { block, owner, .. } = self.work.drafts[draft];
        let owner = owner.map(|it| self.object(it.value)).transpose()?;
        let detail = Some(self.work.index.key(Recipe::Unique { block, members: &[], owner, values: Atoms::default() }));
        let key = Recipe::Place { within: self.structure(draft)?, via: Via::Whole, detail };
        let key = self.work.index.key(key);
        Ok(self.work.overlap.next(self.work.index, key))
    }

    /// Once the record in hand has been committed: warns if it has made again what another input has.
    pub(super) fn warn_of_repeats(&mut self) {
        let (store, drafts) = (&*self.work.store, &*self.work.drafts);
        // To ask what a draft is would make it, though nothing has needed it.
        let is_unmade = |entry: &Entry| entry.value.draft().is_some_and(|it| drafts[it].object.done().is_none());
        if store.pending_ids().flat_map(|it| store.entries(it)).any(is_unmade) {
            return;
        }
        for instance in self.work.store.pending_ids() {
            let (Instance { shape, origin, .. }, pending) = (&self.work.store[instance], &self.work.drafts[instance]);
            let (shape, origin, is_whole) = (*shape, *origin, pending.seat.is_none());
            let stands_alone = matches!(pending.seat, Some(Seat { via: Via::Given(_), .. })) && !shape.is_owned();
            if pending.identity.is_some() || !(is_whole || stands_alone) {
                continue;
            }
            let Ok(content) = self.content(instance) else { continue };
            let work = &mut *self.work;
            let earlier = work.overlap.earlier(work.index, content, origin, is_whole);
            if earlier.is_some() && work.index.fresh(work.graph).any(|id| work.index.is_loose(id)) {
                let outcome = match work.overlap.is_merging() {
                    true => "but other things are linked to it there, so both are kept",
                    false => "so it counts twice; `plcs merge` keeps it once",
                };
                let message =
                    format!("another input has an equal {}, which has no identifier, {outcome}", shape.name());
                return work.faults.push(Fault::warning("repeated-record", origin, message).involving(earlier));
            }
        }
    }
}
