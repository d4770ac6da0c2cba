//! Takes each record through the stages, and undoes it if one fails.

use foldhash::HashSet;
use plcs_psm::Dataset;
use plcs_psm::raw::Id;

use super::commit::{Commit, Committed, lacking};
use super::directives;
use super::drafts::{Drafts, Progress};
use super::expand::Expansion;
use super::finder::Finder;
use super::intake::{Accepted, Intake, Submission};
use super::merge::{Merger, Merges};
use super::overlap::{HAS_FILES, Overlap};
use super::pairing::Pairing;
use super::past::Past;
use super::runs::Runs;
use super::stencil::Stencils;
use super::vocabulary::Vocabulary;
use super::workspace::{Refused, Workspace};
use crate::runtime::definition::{Constraint, KNOWN, Shape};
use crate::runtime::identity::{Aliases, Index};
use crate::runtime::instances::{Instance, InstanceId, Origin, Paths, Record, Store, Value, World};
use crate::runtime::rules::{Examiner, Fault, Judge, Topic};

/// What a dataset remembers from one record to the next.
#[derive(Default)]
struct Memory {
    store: Store,
    index: Index,
    drafts: Drafts,
    overlap: Overlap,
    past: Past,
    notes: Notes,
}

/// The part of the memory that only one stage needs.
#[derive(Default)]
pub(super) struct Notes {
    paths: Paths,
    pub(super) vocabulary: Vocabulary,
    pub(super) judge: Judge,
    pub(super) stencils: Stencils,
    spare_runs: Vec<Runs>,
    merges: Merges,
    pub(super) incomplete: Vec<(Id, Origin)>,
    /// What has been warned of, and how many instances have been added one by one.
    pub(super) warned: HashSet<Topic>,
    pub(super) added: u32,
}

/// A dataset while records are added to it.
pub(crate) struct Instantiator<'a> {
    pub(super) work: Workspace<'a>,
    pub(super) notes: &'a mut Notes,
    dataset: u64,
    /// Given only by a caller that can start again.
    aliases: Option<&'a mut Aliases>,
}

impl<'a> Instantiator<'a> {
    pub fn new(data: &'a mut Dataset, aliases: Option<&'a mut Aliases>) -> Self {
        let dataset = data.identity();
        let (graph, terms, memory) = data.parts_mut();
        let memory = memory.get_or_insert_with(|| {
            let mut memory = Memory { index: Index::of(graph), ..Memory::default() };
            graph.ids().for_each(|id| memory.store.note_membership(graph, id));
            (memory.past.has_strangers, memory.past.wishes.inherited) = (!graph.is_empty(), graph.len());
            Box::new(memory)
        });
        let Memory { store, index, drafts, overlap, past, notes } =
            memory.downcast_mut().expect("only this puts anything there");
        Self {
            work: Workspace { graph, terms, store, index, drafts, overlap, past, faults: Vec::new() },
            notes,
            dataset,
            aliases,
        }
    }

    /// Adds one of many records. Its constraints wait for [`finish`](Self::finish). There is nothing to return if it
    /// is refused, or if nothing will need it.
    pub fn add_record(&mut self, record: &Record, submission: &Submission<'_>) -> Option<Accepted> {
        let incomplete = self.begin();
        let outcome = self.run_stages(record, submission);
        self.end(outcome.is_ok(), incomplete);
        outcome.ok().flatten()
    }

    /// Checks every instance, now that all records have merged.
    pub fn finish(&mut self) {
        self.notes.merges.add_late_values(self.work.store);
        self.work.store.clear_pending();
        self.examine(self.work.store.kept.ids(), 0);
    }

    /// Ends a build, which keeps only some instances. The dataset is then as if it had been read from a file.
    pub fn hand_over(&mut self) {
        self.work.past.wishes.inherited = self.work.graph.len();
        self.forget(&[]);
    }

    /// What a merge should start again with, if this pass was its survey.
    pub fn pairing(&mut self) -> Pairing {
        std::mem::take(&mut self.work.overlap.survey).pairing()
    }

    /// The objects that the record which was added last has given keys, each as if it were a record.
    pub fn keyed_objects(&mut self) -> Vec<(Box<str>, Accepted)> {
        let Workspace { drafts, store, graph, .. } = &mut self.work;
        let keyed = drafts
            .directives
            .iter()
            .filter_map(|it| Some((it.directive.key.clone()?, drafts[it.draft?].object.done()?, it.instance)));
        let accepted = keyed.map(|(key, id, instance)| {
            let origin = store[instance].origin;
            let instance = store.kept.push(Instance::new(Shape::Block(graph.block(id)), origin), &[], &[Some(id)]);
            (key, Accepted { instance, origin, absent_ports: Box::default() })
        });
        accepted.collect()
    }

    /// Whether two records have turned out to be about the same thing.
    pub fn are_one(&self, a: &Accepted, b: &Accepted) -> bool {
        let [a, b] = [a, b].map(|it| it.instance);
        let is_block = |it: InstanceId| self.work.store[it].template().is_none();
        a == b || is_block(a) && is_block(b) && self.work.store.ports(a) == self.work.store.ports(b)
    }

    pub fn world(&self) -> World<'_> {
        self.work.world()
    }

    /// The faults since the last call.
    pub fn take_faults(&mut self) -> Vec<Fault> {
        std::mem::take(&mut self.work.faults)
    }

    /// The property path of an origin, such as `ids.2.role`.
    pub fn path(&self, origin: Origin) -> String {
        self.notes.paths.text(origin)
    }

    pub(super) fn run_stages(
        &mut self,
        record: &Record,
        submission: &Submission<'_>,
    ) -> Result<Option<Accepted>, Refused> {
        let (work, Notes { paths, vocabulary, judge, stencils, spare_runs, merges, incomplete, .. }) =
            (&mut self.work, &mut *self.notes);
        let (before, dataset) = (work.faults.len(), self.dataset);
        work.overlap.source = submission.provenance;
        // In a merge every record has a footing.
        work.drafts.any_subject |= work.overlap.is_merging();
        let root = Intake { work, paths, vocabulary, judge, submission, dataset }.take(record);
        let (given, is_sound) =
            (work.store.pending.len(), submission.is_sound && work.faults[before..].iter().all(|it| it.warning));
        check_restrictions(work, judge, 0);
        if !is_sound {
            check_scalars(work);
            return Err(Refused);
        }
        let mut committed = Committed::default();
        let has_objects = work.past.spare.is_some() || !work.past.survivors.is_empty();
        if has_objects || !stencils.stamp(work, root) {
            let before = work.faults.len();
            Expansion::expand_all(work, spare_runs).inspect_err(|_| blame_choices(work, before))?;
            if HAS_FILES && !work.drafts.directives.is_empty() {
                directives::apply(work)?;
            }
            check_restrictions(work, judge, given);
            committed = Commit::run(work, self.aliases.as_deref_mut()).inspect_err(|_| blame_choices(work, before))?;

            work.note_strangers();
            if !has_objects && committed.conflicts.is_empty() && committed.incomplete.is_empty() {
                stencils.cut(work, root);
            }
        }
        if HAS_FILES && submission.provenance.is_some() {
            let mut finder = Finder::new(work, None);
            finder.note_users(submission.number);
            finder.warn_of_repeats();
        }
        incomplete.append(&mut committed.incomplete);
        let mut made_by = work.drafts.keyed.iter().peekable();
        for id in work.index.fresh(work.graph) {
            work.index.enter(work.graph, id, made_by.next_if(|(it, _)| *it == id).map(|&(_, members)| members));
            work.store.note_membership(work.graph, id);
        }
        if !submission.is_needed && committed.conflicts.is_empty() && merges.can_forget(work, root) {
            return Ok(None);
        }
        Merger::new(work, merges, self.aliases.is_some()).merge(root, committed.conflicts).map(Some)
    }

    pub(super) fn examine(&mut self, instances: impl Iterator<Item = InstanceId>, first_incomplete: usize) {
        let Workspace { graph, terms, store, past, faults, .. } = &mut self.work;
        let (world, mut examiner) = (World { graph, terms, store }, Examiner::default());
        for id in instances {
            let mut broken = Vec::new();
            self.notes.judge.check_each(world, id, &mut broken);
            self.notes.judge.check_some(world, id, &mut broken);
            // A wrong term that a file has is no fault of a record that adds to its instance.
            faults.extend(
                broken.into_iter().filter(|it| it.origin.record().is_none_or(|it| !past.replays.contains(&it))),
            );
            examiner.check(world, id, |_| true, faults);
        }
        // A constraint that has failed says better what is missing.
        let is_explained = faults.iter().any(|fault| !fault.warning);
        for &(id, origin) in &self.notes.incomplete[first_incomplete..] {
            let shown = || world.show(Value::Object(id));
            if graph.block(id) == KNOWN.identifier && graph.owner(id).is_none() {
                faults.push(Fault::error(
                    "unowned",
                    origin,
                    format!("no object has the {}, in this role and context", shown()),
                ));
            } else if let Some(member) = lacking(graph, id).filter(|_| !is_explained) {
                let message = format!("the {} that this makes needs [{}] of `{}`", shown(), member.count, member.field);
                faults.push(Fault::error("multiplicity", origin, message));
            }
        }
    }

    /// Returns how many objects are incomplete so far.
    pub(super) fn begin(&mut self) -> usize {
        self.work.graph.begin();
        self.work.index.begin(self.work.graph);
        self.work.store.clear_pending();
        self.work.drafts.clear();
        self.notes.vocabulary.begin();
        self.notes.merges.begin(self.work.store);
        self.notes.incomplete.len()
    }

    pub(super) fn end(&mut self, is_accepted: bool, incomplete: usize) {
        if is_accepted {
            return self.work.graph.commit();
        }
        if self.work.index.fresh(self.work.graph).any(|id| !self.work.index.is_loose(id)) {
            self.notes.stencils.clear();
        }
        self.work.graph.roll_back();
        self.work.index.roll_back(self.work.graph);
        self.notes.merges.roll_back(self.work.store);
        self.notes.incomplete.truncate(incomplete);
    }
}

/// Of the pending instances from `first` on.
fn check_restrictions(work: &mut Workspace<'_>, judge: &mut Judge, first: usize) {
    let world = World { graph: work.graph, terms: work.terms, store: work.store };
    world.store.pending_ids().skip(first).for_each(|id| judge.check_each(world, id, &mut work.faults));
}

/// Bindings rely on a choice between properties, so one that is broken says better why an object has no owner or two.
#[cold]
fn blame_choices(work: &mut Workspace<'_>, first_fault: usize) {
    let is_about_owners = |fault: &Fault| fault.rule == "unowned" || fault.rule == "ownership";
    if !work.faults[first_fault..].iter().any(is_about_owners) {
        return;
    }
    let (world, mut broken) = (World { graph: work.graph, terms: work.terms, store: work.store }, Vec::new());
    for id in world.store.pending_ids().filter(|&id| work.drafts[id].expanded != Progress::Waiting) {
        Examiner::default().check(world, id, |it| it.is_choice, &mut broken);
    }
    if !broken.is_empty() {
        work.faults.truncate(first_fault);
        work.faults.append(&mut broken);
    }
}

/// For a record that cannot be built: the constraints that need only scalars and terms which it has.
#[cold]
fn check_scalars(work: &mut Workspace<'_>) {
    let world = World { graph: work.graph, terms: work.terms, store: work.store };
    for id in world.store.pending_ids() {
        let is_plain = |value: Value| value.is_scalar() || matches!(value, Value::Term(..));
        let is_ready = |&field: &u16| world.values(id, field).len() > 0 && world.values(id, field).all(is_plain);
        let filter = |it: &Constraint| {
            let mut fields = it.reads.iter().chain(&it.subject).peekable();
            !it.warning && fields.peek().is_some() && fields.all(is_ready)
        };
        Examiner::default().check(world, id, filter, &mut work.faults);
    }
}
