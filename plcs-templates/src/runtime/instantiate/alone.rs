//! Records that are added one by one, between which the dataset may be edited.

use foldhash::HashMap;
use plcs_psm::raw::{Cut, Id};

use super::instantiator::Instantiator;
use super::intake::Submission;
use super::past::{Errand, Wishes};
use crate::runtime::definition::Definition;
use crate::runtime::instances::{InstanceId, Origin, Path, Record, Spot};
use crate::runtime::rules::Judge;
use crate::runtime::sorting::LeanSort;

/// The kept instance of a record, its ports, and one of its objects.
type Added = (InstanceId, Vec<Option<Id>>, Id);

impl Instantiator<'_> {
    /// Adds an instance and checks it at once. Any error undoes it. If it `may_ask`, it may instead fail with the
    /// instances of the graph that it needs to know first.
    pub fn add_alone(&mut self, record: &Record, errand: &Errand, may_ask: bool) -> Result<Option<Added>, Vec<Spot>> {
        let (incomplete, past) = (self.begin(), &mut *self.work.past);
        past.strangers = (may_ask && past.has_strangers).then(Vec::new);
        (past.is_copy, past.is_trial) = (matches!(errand, Errand::Copy | Errand::Try), matches!(errand, Errand::Try));
        if let Errand::Replace { survivors, .. } = errand {
            past.survivors.clone_from(survivors);
        }
        let accepted = self.run_alone(record, false);
        self.work.past.survivors.clear();
        if let Some(strangers) = self.work.past.strangers.take().filter(|it| !it.is_empty()) {
            self.undo_alone(incomplete);
            self.work.faults.clear();
            return Err(strangers);
        }
        if accepted.is_some() {
            self.check_survivors(errand);
            let mut touched: Vec<InstanceId> = self.work.drafts.pending.iter().filter_map(|it| it.kept).collect();
            touched.lean_sort();
            touched.dedup();
            self.examine(touched.into_iter(), incomplete);
        }
        let Some(instance) = accepted.filter(|_| self.work.faults.iter().all(|fault| fault.warning)) else {
            self.undo_alone(incomplete);
            self.work.faults.retain(|fault| !fault.warning);
            return Ok(None);
        };
        self.end(true, incomplete);
        self.work.faults.retain(|fault| fault.once.clone().is_none_or(|topic| self.notes.warned.insert(topic)));
        Ok(Some(self.note_wishes(instance)))
    }

    /// Makes an instance of the graph known, by adding its record with the `objects` that it has. No object changes.
    pub fn replay(&mut self, record: &Record, spot: &Spot, objects: &[Id]) -> Option<InstanceId> {
        let (graph, mut spare) = (&*self.work.graph, HashMap::<_, Vec<Id>>::default());
        if let Some(&known) = self.work.past.known.get(spot) {
            return Some(known);
        }
        for &id in objects {
            let same = spare.entry((graph.block(id), graph.owner(id).map(|(it, _)| it))).or_default();
            same.extend((same.last() != Some(&id)).then_some(id));
        }
        let incomplete = self.begin();
        self.work.past.spare = Some(spare);
        let accepted = self.run_alone(record, true);
        self.work.past.spare = None;
        self.work.faults.clear();
        let fresh: Vec<Id> = self.work.index.fresh(self.work.graph).collect();
        let is_it =
            |it: &InstanceId| spot.port.is_none_or(|port| self.work.world().port(*it, port) == Some(spot.object));
        let Some(instance) = accepted.filter(is_it) else {
            self.undo_alone(incomplete);
            return None;
        };
        // Where the file's wiring differs from ours, the record has added something.
        if self.work.graph.withdraw() {
            self.work.index.note_removal(&fresh);
            self.notes.stencils.clear();
        }
        self.notes.incomplete.truncate(incomplete);
        self.notes.vocabulary.forget_warnings();
        self.work.past.replayed.extend(self.work.drafts.pending.iter().filter_map(|it| it.kept));
        self.work.past.replays.insert(self.notes.added);
        self.know_as(spot, instance);
        Some(instance)
    }

    /// A handle may have other ports than its instance has by now.
    pub fn know_as(&mut self, spot: &Spot, instance: InstanceId) {
        self.work.past.known.insert(spot.clone(), instance);
    }

    /// Whether the store has every instance of a template.
    pub fn knows_all(&self, template: &Definition) -> bool {
        !self.work.past.has_strangers || self.work.past.known_in_full.iter().any(|it| it.is(template))
    }

    /// Treats every instance as a stranger from now on, but those of templates that the caller is about to replay.
    pub fn forget(&mut self, to_be_known: &[&'static Definition]) {
        let (past, kept) = (&mut *self.work.past, self.work.store.kept.len());
        (past.has_strangers, past.known, past.known_in_full) = (true, HashMap::default(), to_be_known.to_vec());
        self.work.store.forgotten = kept;
        self.work.index.forget_instances(kept);
        self.notes.judge = Judge::default();
    }

    /// Takes objects out of the graph, and empties members of others.
    pub fn cut(&mut self, objects: &[Id], members: &[(Id, u8)]) -> Cut {
        self.work.index.note_removal(objects);
        self.notes.stencils.clear();
        self.forget(&[]);
        self.work.graph.cut(objects, members)
    }

    pub fn restore(&mut self, cut: Cut) {
        self.work.index.note_restoration(cut.objects());
        self.forget(&[]);
        self.work.graph.restore(cut);
    }

    /// The objects of the record that was added last, whether it has made them or found them.
    pub fn objects_given(&self) -> impl Iterator<Item = Id> {
        self.work.drafts.ids().filter_map(|it| self.work.drafts[it].object.done())
    }

    pub fn is_any_wanted(&self, objects: &[Id]) -> bool {
        objects.iter().any(|&it| self.work.past.wishes.is_wanted(it))
    }

    /// Lends the wishes out, for as long as the dataset is only read.
    pub fn take_wishes(&mut self) -> Wishes {
        std::mem::take(&mut self.work.past.wishes)
    }

    pub fn return_wishes(&mut self, wishes: Wishes) {
        self.work.past.wishes = wishes;
    }

    fn run_alone(&mut self, record: &Record, is_counted: bool) -> Option<InstanceId> {
        self.notes.added += 1;
        let keys = &|_: &str| Err(Some(("unknown-key", "keys have a meaning only in record files".into())));
        let submission = Submission {
            number: self.notes.added,
            keys,
            is_counted,
            is_sound: true,
            is_needed: true,
            provenance: None,
        };
        Some(self.run_stages(record, &submission).ok()??.instance)
    }

    fn undo_alone(&mut self, incomplete: usize) {
        self.end(false, incomplete);
        self.notes.vocabulary.forget_warnings();
        self.notes.judge = Judge::default();
    }

    fn check_survivors(&mut self, errand: &Errand) {
        let Errand::Replace { survivors, users } = errand else { return };
        let drafts = &*self.work.drafts;
        if let Some(lost) =
            survivors.iter().find(|it| drafts.ids().all(|draft| drafts[draft].object.done() != Some(it.id)))
        {
            let message = format!(
                "the new value has no place for the old one's {}, which is needed by {users}",
                self.work.show(lost.id)
            );
            self.work.refuse("in-use", Origin::Record(self.notes.added, Path::WHOLE), message);
        }
    }

    fn note_wishes(&mut self, instance: InstanceId) -> Added {
        let (work, root) = (&mut self.work, InstanceId::pending(0));
        let drafts = &*work.drafts;
        let objects = |of: InstanceId| {
            drafts.ids().filter(move |&it| drafts[it].instance == of).filter_map(|it| drafts[it].object.done())
        };
        // A stamped record has no drafts.
        let mut any = objects(root).filter(|&it| work.index.is_loose(it)).chain(objects(root));
        let any = any.next().or(work.index.fresh(work.graph).last()).unwrap_or(Id(0));
        let ports = work.store.ports(instance).to_vec();
        let object = work.store[root].template().map_or(any, |it| Spot::new(it, ports.clone(), any).object);
        work.past.wishes.wanted.insert(object);
        for block in work.store.pending_ids().skip(1).filter(|&it| work.store[it].template().is_none()) {
            let made = drafts.ids().filter(|&it| drafts[it].instance == block && drafts[it].is_fresh);
            work.past.wishes.inline_blocks.extend(made.filter_map(|it| drafts[it].object.done()));
        }
        (instance, ports, object)
    }
}
