//! Gives the object of each draft its values.

use foldhash::HashMap;
use plcs_psm::model::{Block, Member};
use plcs_psm::raw::{Graph, Id, MemberValue};

use super::drafts::{Draft, Link, Progress};
use super::finder::{Finder, Stop};
use super::ledger::check_carried;
use super::workspace::{Refused, Workspace};
use crate::runtime::definition::{KNOWN, traits};
use crate::runtime::identity::{Aliases, ListKind, addition, continuation};
use crate::runtime::instances::{DraftId, Instance, Origin, Value};
use crate::runtime::rules::Fault;

pub(super) struct Commit<'a, 'w> {
    finder: Finder<'a, 'w>,
    outcome: Committed,
}

#[derive(Default)]
pub(super) struct Committed {
    /// The members that were given more than they take. Merging the instances usually says that better.
    pub conflicts: Vec<Fault>,
    /// The new objects that are not whole, such as an identifier that is named as a context before any object has it.
    pub incomplete: Vec<(Id, Origin)>,
}

impl<'a, 'w> Commit<'a, 'w> {
    pub fn run(work: &'a mut Workspace<'w>, aliases: Option<&'a mut Aliases>) -> Result<Committed, Refused> {
        let mut this = Self { finder: Finder::new(work, aliases), outcome: Committed::default() };
        match this.commit() {
            Ok(()) => Ok(this.outcome),
            Err(Stop::Refused) => Err(Refused),
            Err(Stop::Cycle(instance)) => {
                let Instance { shape, origin, .. } = this.finder.work.store[instance];
                Err(this.finder.work.refuse(
                    "cycle",
                    origin,
                    format!("the identity of this {} depends on itself", shape.name()),
                ))
            }
        }
    }

    fn draft(&self, draft: DraftId) -> &Draft {
        &self.finder.work.drafts[draft]
    }

    fn commit(&mut self) -> Result<(), Stop> {
        let drafts = self.finder.work.drafts.ids();
        for draft in drafts.clone() {
            let owner = self.draft(draft).owner.and_then(|it| it.value.draft());
            if !self.draft(draft).is_lazy && owner.is_none_or(|it| self.draft(it).is_lazy) {
                self.fill(draft)?;
            }
        }
        for instance in self.finder.work.store.pending_ids() {
            for at in self.finder.work.drafts[instance].ports.clone() {
                let object = self.finder.work.drafts.ports[at].map(|it| self.finder.object(it)).transpose()?;
                self.finder.work.store.ports_mut(instance).push(object);
            }
        }
        self.finder.work.store.pending_ids().try_for_each(|it| self.finder.footing(it).map(drop))?;
        // What is left was made on use, and may use more.
        let is_due = |it: &Draft| !it.is_filled && (!it.is_lazy || it.object.done().is_some());
        while drafts.clone().any(|it| is_due(self.draft(it))) {
            drafts.clone().try_for_each(|it| if is_due(self.draft(it)) { self.fill(it) } else { Ok(()) })?;
        }
        check_carried(self.finder.work)?;
        Ok(drafts.into_iter().try_for_each(|it| self.check_whole(it))?)
    }

    fn fill(&mut self, draft: DraftId) -> Result<(), Stop> {
        if std::mem::replace(&mut self.finder.work.drafts[draft].is_filled, true) {
            return Ok(());
        }
        let (id, mut at) = (self.finder.identify(draft)?, 0);
        while let Some(&Link { member, value, owns, .. }) = self.draft(draft).links.get(at) {
            let run = at..at + self.draft(draft).links[at..].iter().take_while(|it| it.member == member).count();
            at = run.end;
            if run.len() == 1 && !owns {
                let value = self.finder.settle(value)?;
                match *self.finder.work.graph.get(id, member) {
                    [] => self.push(draft, id, member, value),
                    [held] if held == value => {}
                    _ => self.join(draft, id, member, &[value]),
                }
                continue;
            }
            let mut values = Vec::new();
            for at in run {
                let value = self.draft(draft).links[at].value;
                value.draft().filter(|_| owns).map(|child| self.fill(child)).transpose()?;
                if !owns || traits(self.draft(draft).block).sequences.contains(&member) {
                    values.push(self.finder.settle(value)?);
                }
            }
            if !values.is_empty() {
                self.join(draft, id, member, &values);
            }
        }
        self.give_to_owner(draft, id)
    }

    /// Joins what a draft gives to a member with what its object has. What it owns has been adopted by now.
    fn join(&mut self, draft: DraftId, id: Id, member: u8, values: &[MemberValue]) {
        let (kind, mut earlier) = (self.finder.work.list_kind(draft, member), HashMap::<Value, usize>::default());
        if kind == ListKind::Sequence {
            return self.continue_sequence(draft, id, member, values);
        }
        for &value in values {
            let wanted = if kind == ListKind::Bag {
                *earlier.entry(value.into()).and_modify(|it| *it += 1).or_insert(1)
            } else {
                1
            };
            if self.finder.work.index.count(self.finder.work.graph, id, member, value) < wanted {
                self.push(draft, id, member, value);
            }
        }
    }

    fn continue_sequence(&mut self, draft: DraftId, id: Id, member: u8, values: &[MemberValue]) {
        let (work, declared) = (&*self.finder.work, &self.draft(draft).block.members()[usize::from(member)]);
        let (held, origin) = (work.graph.get(id, member), work.origin_of(draft));
        let list = || format!("`{}` of {}", declared.field, work.show(id));
        let show = |value: MemberValue| work.world().show(value.into());
        let outcome = match continuation(held, values) {
            Ok(more) if more.is_empty() || !declared.owns() => Ok((more, None)),
            Ok(more) => Err(format!("{} cannot own {} twice", list(), show(more[0]))),
            Err(_) if let Some(more) = addition(held, values) => {
                let doubt = more.first().map(|&it| {
                    let advice = "give the whole list in each record";
                    format!("{} is a list in order, and {} is put at its end; {advice}", list(), show(it))
                });
                Ok((more, doubt))
            }
            Err([earlier, given]) => {
                let position = 1 + values.iter().zip(held).take_while(|(a, b)| a == b).count();
                let [earlier, given] = [earlier, given].map(show);
                let given = if given == earlier { format!("another {given}") } else { given };
                Err(format!(
                    "{} is a list in order, and as item {position} has {earlier} where this has {given}",
                    list()
                ))
            }
        };
        match outcome {
            Ok((more, doubt)) => {
                self.finder.work.faults.extend(doubt.map(|it| Fault::warning("list-order", origin, it)));
                more.into_iter().for_each(|it| self.push(draft, id, member, it));
            }
            Err(message) => self.outcome.conflicts.push(work.contradiction(id, origin, message)),
        }
    }

    fn push(&mut self, draft: DraftId, id: Id, member: u8, value: MemberValue) {
        let work = &mut *self.finder.work;
        match work.overflow(id, member, value, work.origin_of(draft)) {
            Some(_) if work.graph.get(id, member).iter().any(|&held| work.is_same_moment(held, value)) => {}
            Some(fault) => self.outcome.conflicts.push(fault),
            None => {
                work.graph.push(id, member, value);
                work.index.note_change(work.graph, id);
            }
        }
    }

    fn give_to_owner(&mut self, draft: DraftId, id: Id) -> Result<(), Stop> {
        let Some(Link { member, value, .. }) = self.draft(draft).owner else { return Ok(()) };
        let (owner, work) = (self.finder.object(value)?, &mut *self.finder.work);
        match work.graph.owner(id) {
            None => work.adopt(owner, member, id, work.origin_of(draft))?,
            Some(actual) if actual == (owner, member) => {}
            // Its two owners have been noted as aliases.
            Some(_) if value.draft().is_some() && work.is_naming(draft) => {}
            Some((actual, _)) => {
                let [shown, owner, actual] = [id, owner, actual].map(|it| work.show(it));
                let message = format!("{shown} cannot belong to {owner}, as it belongs to {actual}");
                self.outcome.conflicts.push(work.contradiction(id, work.origin_of(draft), message));
            }
        }
        Ok(())
    }

    /// An object that the container cannot hold must have an owner. An identifier may still get one, and an object
    /// the members that it lacks.
    fn check_whole(&mut self, draft: DraftId) -> Result<(), Refused> {
        let work = &mut *self.finder.work;
        let Draft { block, object: Progress::Done(id), owner, is_fresh, is_verbatim, .. } = work.drafts[draft] else {
            return Ok(());
        };
        // A file may also have the subtype of such a block at the top, so a verbatim record may.
        let is_at_top = || {
            traits(block).is_root
                || work.index.is_loose(id)
                    && (is_verbatim || !is_fresh)
                    && Block::container().placement(block).is_some()
        };
        let is_unowned = owner.is_none() && work.graph.owner(id).is_none() && !is_at_top() && !work.past.is_trial;
        if is_unowned && block != KNOWN.identifier {
            let advice = block.owner_field().map_or_else(String::new, |field| format!(", or give its `{field}`"));
            let message = format!("a {block} belongs to another object: put it inside one{advice}");
            return Err(work.refuse("unowned", work.origin_of(draft), message));
        }
        if is_fresh && (is_unowned || lacking(work.graph, id).is_some()) {
            self.outcome.incomplete.push((id, work.origin_of(draft)));
        }
        Ok(())
    }
}

/// A member that the model requires, and that the object has too little of.
pub(super) fn lacking(graph: &Graph, id: Id) -> Option<&'static Member> {
    traits(graph.block(id)).required.iter().copied().find(|it| graph.get(id, it.index).len() < it.count.min as usize)
}
