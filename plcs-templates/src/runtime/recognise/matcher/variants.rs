//! Other ways to see an instance: without what is ambiguous, without a version, and without a role that is not wanted.
//!
//! Each is matched again with some properties withheld, so that it is as whole as any other instance.

use foldhash::HashMap;
use plcs_psm::raw::Id;

use super::notes::{Fact, Note};
use super::recogniser::{Purpose, Recogniser};
use crate::runtime::instances::{ByField, InstanceId};
use crate::runtime::plan::Plan;
use crate::runtime::sorting::LeanSort;

impl Recogniser<'_> {
    /// An instance with no value for an optional property that is ambiguous. It keeps the notes of the rivals.
    pub(super) fn certain(&mut self, instance: InstanceId) -> InstanceId {
        if !instance.is_pending() {
            return if self.memo.certain.is_empty() {
                instance
            } else {
                *self.memo.certain.get(&instance).unwrap_or(&instance)
            };
        }
        let doubtful = self.doubtful_fields(instance);
        if doubtful.is_empty() {
            return instance;
        }
        let others = self.match_again(instance, doubtful);
        self.most_like(instance, others.iter().copied()).map_or(instance, |other| self.with_rivals_of(instance, other))
    }

    /// Whether an instance that has been handed over is only another way to see one that is handed over too. The variant
    /// without what is ambiguous comes in its instance's place.
    pub fn is_repeat(&self, instance: InstanceId) -> bool {
        self.store[instance].is_variant && self.doubtful_fields(instance).is_empty()
    }

    /// What stands for a kept instance where only this port is used, if that is the same for all its versions.
    pub fn versionless(&self, instance: InstanceId, port: u16) -> Option<InstanceId> {
        let versionless = *self.memo.versionless.get(&instance)?;
        (!self.store[instance].template()?.plan().search().varying_ports.contains(&port)).then_some(versionless)
    }

    /// A kept instance without one of its optional properties, whose value then falls to another if it can.
    pub(super) fn without(&mut self, instance: InstanceId, field: u16) -> Option<InstanceId> {
        if !self.memo.without.contains_key(&(instance, field)) {
            let withheld = std::iter::once(field).chain(self.doubtful_fields(instance)).collect();
            let others = self.match_again(instance, withheld);
            let other = self.most_like(instance, others.into_iter()).filter(|_| self.postponed.is_none())?;
            let other = self.keep_variant(other);
            self.memo.without.insert((instance, field), other);
        }
        self.memo.without.get(&(instance, field)).copied()
    }

    /// Works out the variants of the kept instances at one anchor, which are plainest first.
    pub(super) fn keep_variants(&mut self, plan: &'static Plan, siblings: &[InstanceId]) {
        let mut again: HashMap<Vec<u16>, HashMap<Id, InstanceId>> = HashMap::default();
        for &instance in siblings {
            let doubtful = self.doubtful_fields(instance);
            if doubtful.is_empty() {
                continue;
            }
            if !again.contains_key(&doubtful) {
                let others = self.match_again(instance, doubtful.clone());
                let objects = |&it: &InstanceId| self.objects_of(it).map(move |id| (id, it));
                again.insert(doubtful.clone(), others.iter().rev().flat_map(objects).collect());
            }
            let others = self.objects_of(instance).filter_map(|id| again[&doubtful].get(&id).copied());
            if let Some(other) = self.most_like(instance, others) {
                let other = self.with_rivals_of(instance, other);
                let other = self.keep_variant(other);
                self.memo.certain.insert(instance, other);
            }
        }
        let search = plan.search();
        let has_version = |it: &InstanceId| search.version_ids.iter().any(|&field| self.store.entries(*it).has(field));
        // Programs count on `find_in` to give an only version.
        let is_only = siblings.len() == 1 && self.purpose == Purpose::Find;
        if is_only || search.varying_ports.len() == plan.ports.len() || !siblings.iter().any(has_version) {
            return;
        }
        let versionless = match siblings.iter().copied().find(|it| !has_version(it)) {
            Some(plain) => Some(self.certain(plain)),
            None => {
                let is_optional = |it: &u16| {
                    plan.fields[usize::from(*it)].count.min == 0 && !plan.fields[usize::from(*it)].has_default
                };
                let varying = search.varying_fields.iter().copied().filter(is_optional);
                let others = self.match_again(siblings[0], varying.chain(self.doubtful_fields(siblings[0])).collect());
                others.first().map(|&it| self.keep_variant(it))
            }
        };
        self.memo.versionless.extend(siblings.iter().filter_map(|&it| Some((it, versionless?))));
    }

    /// Puts the instances at one anchor in order, the plainest first.
    pub(super) fn sort_siblings(&self, siblings: &mut [InstanceId]) {
        let size = |it: InstanceId| (self.weight(it), self.store.entries(it).len());
        siblings.lean_sort_by(|&a, &b| {
            let by_values = || self.order_by(a, b, self.store[a].shape.fields());
            size(a).cmp(&size(b)).then_with(by_values).then_with(|| self.order_ports(a, b))
        });
    }

    fn keep_variant(&mut self, instance: InstanceId) -> InstanceId {
        let kept = self.keep(instance);
        self.store[kept].is_variant = true;
        kept
    }

    fn doubtful_fields(&self, instance: InstanceId) -> Vec<u16> {
        let fields = self.store[instance].shape.fields();
        let field =
            |note: &Note| if let Fact::Rival { field, is_chosen: true } = note.fact { Some(field) } else { None };
        let is_optional = |it: &u16| {
            let field = &fields[usize::from(*it)];
            field.count.min == 0 && !field.count.is_many() && !field.has_default
        };
        self.notes(instance).iter().filter_map(field).filter(is_optional).collect()
    }

    fn match_again(&mut self, instance: InstanceId, withheld: Vec<u16>) -> Vec<InstanceId> {
        let first = self.stacks.results.len();
        if let Some(template) = self.store[instance].template() {
            self.solve_at(template.plan(), self.anchor(instance), withheld);
        }
        let mut found = self.stacks.results.split_off(first);
        self.sort_siblings(&mut found);
        found
    }

    fn objects_of(&self, instance: InstanceId) -> impl Iterator<Item = Id> {
        self.store.ports(instance).iter().flatten().copied().chain([self.anchor(instance)])
    }

    fn most_like(&self, instance: InstanceId, others: impl Iterator<Item = InstanceId>) -> Option<InstanceId> {
        let differences = |it: &InstanceId| {
            self.store.ports(*it).iter().zip(self.store.ports(instance)).filter(|(a, b)| a != b).count()
        };
        others.min_by_key(differences)
    }

    /// A pending copy of `other`, with the rivals that `instance` has met.
    fn with_rivals_of(&mut self, instance: InstanceId, other: InstanceId) -> InstanceId {
        let is_rival = |note: &&Note| matches!(note.fact, Fact::Rival { .. });
        let own = self.notes(other).iter().filter(|it| !is_rival(it));
        let notes: Vec<Note> = own.chain(self.notes(instance).iter().filter(is_rival)).copied().collect();
        let (copy, entries, ports) =
            (self.store[other].clone(), self.store.entries(other).to_vec(), self.store.ports(other).to_vec());
        let id = self.store.start(copy.shape, copy.origin);
        (self.store[id], *self.store.entries_mut(id), *self.store.ports_mut(id)) = (copy, entries, ports);
        self.pending_notes.set(id.index(), notes.into_iter());
        id
    }
}
