//! Keeps the instances that constraints and later records will look at, joining those that are one.

use foldhash::{HashMap, HashSet};
use plcs_psm::model::Count;

use super::drafts::{Drafts, Pending};
use super::intake::Accepted;
use super::recall::remember;
use super::workspace::{Refused, Workspace};
use crate::runtime::definition::{Definition, Field, Made, Type, traits};
use crate::runtime::identity::{Atom, ListKind, Recipe, Via, is_long};
use crate::runtime::instances::{ByField, DraftId, Entry, Extent, Instance, InstanceId, Store, Ticket, Value};
use crate::runtime::plan::TargetPlan;
use crate::runtime::rules::{Fault, Topic};
use crate::runtime::shortcuts::Shortcut;
use crate::runtime::sorting::LeanSort;

/// What a dataset remembers about merging, from one record to the next.
#[derive(Default)]
pub(super) struct Merges {
    /// What the record in hand has added to instances that were already kept.
    gains: Vec<(InstanceId, Gain)>,
    /// The values of long lists that are yet to be put in, and how many came before the record in hand.
    late: Vec<(InstanceId, Entry)>,
    late_before: usize,
    kept_before: Extent,
    /// The warnings that some kept instance will be checked for.
    awaited: HashSet<Topic>,
}

enum Gain {
    Entry(usize),
    Port(usize),
    /// A value in place of the one that was read from the graph.
    Reading(usize, Entry),
}

pub(super) struct Merger<'a, 'w> {
    work: &'a mut Workspace<'w>,
    merges: &'a mut Merges,
    /// Whether constraints wait until all records are in.
    can_wait: bool,
    /// Whether every value has found room in its object.
    fits_graph: bool,
    /// How often the pending instances have given each value so far.
    repeats: HashMap<(InstanceId, u16, Value), u32>,
    /// Contradictions in what the record gives, and in its private parts.
    conflicts: [Vec<Fault>; 2],
}

impl Merges {
    pub fn begin(&mut self, store: &Store) {
        self.gains.clear();
        (self.late_before, self.kept_before) = (self.late.len(), store.kept.extent());
    }

    pub fn roll_back(&mut self, store: &mut Store) {
        for (instance, gain) in self.gains.drain(..).rev() {
            match gain {
                Gain::Entry(at) => drop(store.entries_mut(instance).remove(at)),
                Gain::Reading(at, earlier) => store.entries_mut(instance)[at] = earlier,
                Gain::Port(at) => {
                    store.kept.set_port(instance, at, None);
                    let others =
                        store[instance].exposed().iter().copied().filter(|it| usize::from(it.0) != at).collect();
                    store[instance].set_exposed(others);
                }
            }
        }
        store.kept.cut_back(self.kept_before);
        self.late.truncate(self.late_before);
    }

    pub fn add_late_values(&mut self, store: &mut Store) {
        self.late.lean_sort_by_key(|&(instance, _)| instance);
        for run in std::mem::take(&mut self.late).chunk_by(|a, b| a.0 == b.0) {
            let entries = store.entries_mut(run[0].0);
            entries.extend(run.iter().map(|&(_, entry)| entry));
            entries.lean_sort_by_key(|entry| entry.field);
        }
    }

    /// Whether a record has nothing to merge, and no check that another record has not already asked for. That is so
    /// for every reading of an asset but the first, as a warning about the asset is given once.
    pub fn can_forget(&mut self, work: &Workspace<'_>, root: InstanceId) -> bool {
        let (instance, mut is_new) = (&work.store[root], !Shortcut::Forgetting.is_on());
        if work.store.pending.len() > 1 || work.drafts.any_subject || has_open_restrictions(work.store, root) {
            return false;
        }
        for constraint in instance.template().map_or(&[][..], |it| it.constraints) {
            let Some(field) = constraint.subject.filter(|_| constraint.warning) else { return false };
            for &Entry { value, .. } in work.store.entries(root).of(field) {
                is_new |= !matches!(value, Value::Instance(..) | Value::Object(_))
                    || self.awaited.insert(Topic::new(constraint, value, Vec::new()));
            }
        }
        !is_new
    }
}

impl<'a, 'w> Merger<'a, 'w> {
    pub fn new(work: &'a mut Workspace<'w>, merges: &'a mut Merges, can_wait: bool) -> Self {
        Self { work, merges, can_wait, fits_graph: true, repeats: HashMap::default(), conflicts: Default::default() }
    }

    /// `in_graph` are the contradictions between objects, which speak least of what the user wrote.
    pub fn merge(mut self, root: InstanceId, in_graph: Vec<Fault>) -> Result<Accepted, Refused> {
        self.fits_graph = in_graph.is_empty();
        let instance = self.keep(root);
        for pending in self.work.store.pending_ids() {
            // A private part is kept only if another record may contradict it, or it has checks that had to wait.
            let it = &self.work.store[pending];
            if self.work.drafts[pending].identity.is_some()
                || it.template().is_some_and(|it| !it.constraints.is_empty() || it.plan().has_else())
                || has_open_restrictions(self.work.store, pending)
            {
                self.keep(pending);
            }
        }
        if let Some(faults) = self.conflicts.into_iter().chain([in_graph]).find(|it| !it.is_empty()) {
            self.work.faults.extend(faults);
            return Err(Refused);
        }
        let (ports, origin) = (self.work.store.ports(root), self.work.store[root].origin);
        Ok(Accepted {
            instance,
            origin,
            absent_ports: (0..).zip(ports).filter(|(_, it)| it.is_none()).map(|(at, _)| at).collect(),
        })
    }

    fn keep(&mut self, pending: InstanceId) -> InstanceId {
        let Pending { kept, footing, identity, .. } = self.work.drafts[pending];
        if let Some(kept) = kept {
            return kept;
        }
        let (key, work) = (footing.done().flatten().map(|it| it.key), &mut *self.work);
        let Instance { shape, origin, .. } = work.store[pending];
        let kept = match key.and_then(|it| work.index.instance(it)) {
            Some(kept) => {
                for at in 0..work.store.ports(pending).len() {
                    if let (None, port @ Some(_)) = (work.store.ports(kept)[at], work.store.ports(pending)[at]) {
                        work.store.kept.set_port(kept, at, port);
                        self.merges.gains.push((kept, Gain::Port(at)));
                    }
                }
                let conflict = self.other_branch(pending, kept);
                self.conflicts[0].extend(conflict);
                kept
            }
            None => {
                let instance = Instance::new(shape, origin).with_identity(identity.is_some());
                let kept = work.store.keep_like(pending, instance, &[]);
                key.map(|key| work.index.set_instance(key, kept));
                identity.into_iter().for_each(|key| work.index.set_identity(kept, key));
                kept
            }
        };
        let work = &mut *self.work;
        work.drafts[pending].kept = Some(kept);
        remember(work, pending, kept);
        for at in 0..self.work.store[pending].exposed().len() {
            let (port, inner) = self.work.store[pending].exposed()[at];
            if self.work.store[kept].exposed().iter().all(|it| it.0 != port) {
                let inner = if inner.is_pending() { self.keep(inner) } else { inner };
                let exposed = [self.work.store[kept].exposed(), &[(port, inner)]].concat();
                self.work.store[kept].set_exposed(exposed.into());
            }
        }
        for at in 0..self.work.store.entries(pending).len() {
            if let Some(inner) = self.work.store.entries(pending)[at].value.instance().filter(|it| it.is_pending()) {
                self.keep(inner);
            }
        }
        self.give_values(pending, kept, key.is_some());
        kept
    }

    /// Gives a kept instance the values of a pending one, whose inner instances have been kept. Only one with a
    /// footing can meet a value twice.
    fn give_values(&mut self, pending: InstanceId, kept: InstanceId, has_footing: bool) {
        let Workspace { store, drafts, .. } = &mut *self.work;
        let is_first = !self.merges.kept_before.includes(kept) && store.entries(kept).is_empty();
        if is_first && (!has_footing || store.entries(pending).is_sorted_by(|a, b| a.field < b.field)) {
            return store.fill_from(kept, pending, |entry| as_kept(drafts, entry));
        }
        let (shape, seat) = (store[pending].shape, drafts[pending].seat);
        for at in 0..store.entries(pending).len() {
            let given = self.work.store.entries(pending)[at];
            let Some(entry) = as_kept(self.work.drafts, given) else { continue };
            let Some(field) = shape.field_at(entry.field) else {
                self.work.store.entries_mut(kept).push(entry);
                continue;
            };
            let conflict = self.add_value(pending, kept, field, entry);
            if conflict.is_some() && self.is_in_file(kept, given.ticket) {
                let at = self.work.store.entries(kept).range(field.index).start;
                let earlier = std::mem::replace(&mut self.work.store.entries_mut(kept)[at], entry);
                self.merges.gains.push((kept, Gain::Reading(at, earlier)));
                continue;
            }
            self.conflicts[usize::from(seat.is_some_and(|it| !matches!(it.via, Via::Given(_))))].extend(conflict);
        }
    }

    /// The fault if one of two mentions of an instance has made the parts of an `else` that their values together
    /// rule out.
    fn other_branch(&self, pending: InstanceId, kept: InstanceId) -> Option<Fault> {
        let store = &*self.work.store;
        let plan = store[pending].template().map(Definition::plan).filter(|it| it.has_else())?;
        let (now, before) = (store.entries(pending), store.entries(kept));
        let either = |field: u16| now.has(field) || before.has(field);
        let made = (0..).zip(&plan.scopes).filter(|(_, it)| !it.parts.is_empty()).map(|(at, _)| at);
        let field = made.filter(|&it| !plan.is_reached(it, either)).find_map(|scope| {
            let side = [now, before].into_iter().find(|side| plan.is_reached(scope, |it| side.has(it)))?;
            let broken = plan.enclosing(scope).find(|&it| !plan.runs(it, either))?;
            plan.deciders(broken).find(|&it| either(it) && !side.has(it))
        })?;
        let message = format!(
            "`{}` of {} is given in only one of two records, and without it {} makes the objects of an `else`; give \
             it in both, or give one record a `key` and refer to that",
            plan.fields[usize::from(field)].name,
            self.work.world().show(Value::Instance(kept, 0)),
            plan.template.name,
        );
        Some(Fault::error("contradiction", store[pending].origin, message).involving(Some(store[kept].origin)))
    }

    /// Adds a value to an instance unless it has it often enough. Returns the fault if there is no room.
    fn add_value(&mut self, pending: InstanceId, kept: InstanceId, field: &Field, entry: Entry) -> Option<Fault> {
        let (value, count) = (self.comparable(field, entry.value), self.work.store.entries(kept).of(field.index).len());
        let is_set =
            || ListKind::of_field(self.work.store, self.work.store[kept].shape, field.index, value) == ListKind::Set;
        let earlier =
            match !field.count.is_many() || self.work.store.entries(pending).of(field.index).len() < 2 || is_set() {
                true => 0,
                false => *self.repeats.entry((pending, field.index, value)).and_modify(|it| *it += 1).or_default(),
            };
        let is_same = |it: &&Entry| self.is_same(kept, field, it.value, entry.value);
        let is_new = match is_long(count) {
            true => self.list(kept, field, value, earlier),
            false => {
                self.work.store.entries(kept).of(field.index).iter().filter(is_same).nth(earlier as usize).is_none()
            }
        };
        if !is_new {
            return None;
        } else if count >= field.count.max as usize {
            return Some(self.contradiction(kept, field, entry));
        } else if is_long(count) && field.count.max == Count::UNBOUNDED && self.can_wait {
            // Inserting moves the values after it.
            self.merges.late.push((kept, entry));
            return None;
        }
        let at = self.work.store.insert(kept, entry);
        self.merges.gains.extend(self.merges.kept_before.includes(kept).then_some((kept, Gain::Entry(at))));
        if !is_long(count) && is_long(count + 1) {
            for at in self.work.store.entries(kept).range(field.index) {
                let value = self.comparable(field, self.work.store.entries(kept)[at].value);
                (0..).find(|&earlier| self.list(kept, field, value, earlier));
            }
        }
        None
    }

    /// Whether a value changes nothing in an instance that was read from the graph. It then contradicts only our
    /// reading, as where two properties are wired alike.
    fn is_in_file(&self, kept: InstanceId, ticket: Option<Ticket>) -> bool {
        let drafts = &*self.work.drafts;
        let is_new = |draft: DraftId| {
            let mut links = drafts[draft]
                .links
                .iter()
                .chain(&drafts[draft].owner)
                .filter(|it| it.ticket.is_some() && it.ticket == ticket);
            links.any(|link| drafts[draft].is_fresh || link.value.draft().is_some_and(|it| drafts[it].is_fresh))
        };
        self.fits_graph && self.work.past.replayed.contains(&kept) && !drafts.ids().any(is_new)
    }

    /// Notes that a long list has a value after `earlier` equal ones, and returns whether that is new.
    fn list(&mut self, kept: InstanceId, field: &Field, value: Value, earlier: u32) -> bool {
        let index = &mut *self.work.index;
        let key = index.key(Recipe::Listed(kept, Atom::value(field.index, value)));
        let key = if earlier > 0 { index.key(Recipe::Repeat(key, earlier)) } else { key };
        index.set_instance(key, kept)
    }

    /// Where an object is expected, two templates that expose one object give one value.
    fn comparable(&self, field: &Field, value: Value) -> Value {
        let object = self.work.world().object(value).filter(|_| matches!(field.ty, Type::Blocks(..)));
        object.map_or(value, Value::Object)
    }

    fn is_same(&self, kept: InstanceId, field: &Field, a: Value, b: Value) -> bool {
        let world = self.work.world();
        // Two versions of a part are the same to a template that uses only the part.
        let alike_where_used = |template: &'static Definition| {
            let mut ports = template.plan().uses(field.index).map(|(.., source)| source.port()).peekable();
            ports.peek().is_some() && ports.all(|port| port.is_some() && world.equal(a.at_port(port), b.at_port(port)))
        };
        self.comparable(field, a) == self.comparable(field, b)
            || field.ty.template().is_some()
                && !field.count.is_many()
                && world.template(kept).is_some_and(alike_where_used)
    }

    #[cold]
    fn contradiction(&self, kept: InstanceId, field: &Field, entry: Entry) -> Fault {
        let (world, name) = (self.work.world(), field.name);
        let earlier = world.store.entries(kept).of(entry.field).first().unwrap_or(&entry);
        let [subject, now, before] = [Value::Instance(kept, 0), entry.value, earlier.value].map(|it| world.show(it));
        let message = match field.count.max {
            1 if now == before => {
                format!("`{name}` of {subject} takes one value, but is given two: each a different {now}")
            }
            1 => {
                let advice =
                    world.template(kept).and_then(|it| advice_on_versions(it, field.index)).unwrap_or_default();
                format!("`{name}` of {subject} takes one value, but is given both {before} and {now}{advice}")
            }
            max => format!("`{name}` of {subject} takes at most {max} values, and {now} is one more"),
        };
        Fault::error("contradiction", entry.origin, message).involving(Some(earlier.origin))
    }
}

/// An entry of a pending instance in terms that outlast the record. `None` for an object that was never made.
fn as_kept(drafts: &Drafts, entry: Entry) -> Option<Entry> {
    let value = match entry.value {
        Value::Instance(inner, port) if inner.is_pending() => Value::Instance(drafts[inner].kept?, port),
        Value::Draft(draft) => Value::Object(drafts[draft].object.done()?),
        value => value,
    };
    Some(Entry { value, ticket: None, ..entry })
}

/// For a property that identifies an owned part, such as a version: how the template could allow a second one.
fn advice_on_versions(template: &'static Definition, field: u16) -> Option<String> {
    let plan = template.plan();
    plan.uses(field).find_map(|(part, binding, _)| {
        let (Made::Block(block), TargetPlan::Member(member), None) = (part.made, binding.target, part.unique) else {
            return None;
        };
        let name = plan.template.parts[plan.parts.iter().position(|it| std::ptr::eq(it, part))?].name;
        (!block.is_root() && traits(block).ids == Some(member.index)).then(|| {
            format!(
                "; to allow a {block} for each, the template must declare `Private Reference Property:{name} [1] \
                 (Block: Ap239Ap233Psm:{block}) Constraint: ur1 Specification: (OCL2.0) \
                 {block}::allInstances()->isUnique(id)`"
            )
        })
    })
}

/// Whether a restriction is about something that later records can add to.
fn has_open_restrictions(store: &Store, instance: InstanceId) -> bool {
    store[instance].template().into_iter().flat_map(|it| &it.plan().restrictions).any(|rule| {
        store
            .entries(instance)
            .of(rule.field)
            .iter()
            .any(|it| rule.restriction.at_least_one || !matches!(it.value, Value::Term(..)))
    })
}
