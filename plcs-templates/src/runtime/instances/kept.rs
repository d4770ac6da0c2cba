//! The instances that outlast their record or their match. Their values lie end to end, with no allocation each.

use plcs_psm::raw::Id;

use super::entry::Entry;
use super::instance::Instance;
use super::value::InstanceId;
use crate::runtime::large_lists::make_room;

#[derive(Clone, Default)]
pub(crate) struct Kept {
    pub(super) instances: Vec<Instance>,
    entries: Vec<Entry>,
    ports: Vec<Option<Id>>,
}

/// How much had been kept at some time.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    instances: usize,
    entries: usize,
    ports: usize,
}

impl Extent {
    pub fn includes(self, id: InstanceId) -> bool {
        id.index() < self.instances
    }
}

impl Kept {
    pub fn len(&self) -> usize {
        self.instances.len()
    }

    pub fn ids(&self) -> impl Iterator<Item = InstanceId> + use<> {
        (0..self.len()).map(InstanceId::kept)
    }

    pub fn push(&mut self, instance: Instance, entries: &[Entry], ports: &[Option<Id>]) -> InstanceId {
        let (first_entry, first_port) = (self.entries.len() as u32, self.ports.len() as u32);
        make_room(&mut self.instances, 1);
        make_room(&mut self.entries, entries.len());
        make_room(&mut self.ports, ports.len());
        self.entries.extend_from_slice(entries);
        self.ports.extend_from_slice(ports);
        let (entries, port_count) = (first_entry..self.entries.len() as u32, ports.len() as u16);
        self.instances.push(Instance { entries, first_port, port_count, ..instance });
        InstanceId::kept(self.len() - 1)
    }

    /// For one that has been pushed without any, since the last extent was taken.
    pub(super) fn fill(&mut self, id: InstanceId, entries: impl Iterator<Item = Entry>) {
        let first = self.entries.len() as u32;
        for entry in entries {
            make_room(&mut self.entries, 1);
            self.entries.push(entry);
        }
        self.instances[id.index()].entries = first..self.entries.len() as u32;
    }

    #[inline]
    pub(super) fn entries(&self, id: InstanceId) -> &[Entry] {
        let Instance { entries, rare, .. } = &self.instances[id.index()];
        match rare.as_ref().and_then(|it| it.changed.as_ref()) {
            Some(changed) => changed,
            None => &self.entries[entries.start as usize..entries.end as usize],
        }
    }

    pub(super) fn entries_mut(&mut self, id: InstanceId) -> &mut Vec<Entry> {
        let Instance { entries, rare, .. } = &mut self.instances[id.index()];
        let first_kept = || self.entries[entries.start as usize..entries.end as usize].to_vec();
        rare.get_or_insert_default().changed.get_or_insert_with(first_kept)
    }

    #[inline]
    pub(super) fn ports(&self, id: InstanceId) -> &[Option<Id>] {
        let instance = &self.instances[id.index()];
        &self.ports[instance.first_port as usize..][..instance.port_count.into()]
    }

    pub fn set_port(&mut self, id: InstanceId, port: usize, object: Option<Id>) {
        self.ports[self.instances[id.index()].first_port as usize + port] = object;
    }

    pub fn extent(&self) -> Extent {
        Extent { instances: self.instances.len(), entries: self.entries.len(), ports: self.ports.len() }
    }

    /// Drops the instances that have been pushed since.
    pub fn cut_back(&mut self, extent: Extent) {
        self.instances.truncate(extent.instances);
        self.entries.truncate(extent.entries);
        self.ports.truncate(extent.ports);
    }

    /// Moves in those of `other` whose `numbers` come after the last here, which must be in turn.
    #[cfg(feature = "jobs")]
    pub fn take_over(&mut self, other: Self, numbers: &[InstanceId]) {
        use crate::runtime::large_lists::drained;

        let (before, ours) = (self.extent(), |theirs: InstanceId| numbers[theirs.index()]);
        let renumbered = |entry: Entry| Entry { value: entry.value.renumbered(ours), ..entry };
        self.entries.extend(drained(other.entries).map(renumbered));
        self.ports.extend(other.ports);
        let instances = drained(other.instances).zip(numbers);
        self.instances.extend(instances.filter(|&(_, &number)| !before.includes(number)).map(|(mut it, _)| {
            it.renumber(ours);
            let changed = it.rare.iter_mut().flat_map(|it| &mut it.changed).flatten();
            changed.for_each(|entry| *entry = renumbered(*entry));
            it.entries = it.entries.start + before.entries as u32..it.entries.end + before.entries as u32;
            it.first_port += before.ports as u32;
            it
        }));
    }
}
