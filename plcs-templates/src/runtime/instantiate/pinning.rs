//! Gives drafts the objects that they already have, in a replay or a replacement.

use plcs_psm::raw::{Id, MemberValue};

use super::drafts::{Draft, Link, Progress, Seat};
use super::finder::Finder;
use super::past::Survivor;
use crate::runtime::identity::Via;
use crate::runtime::instances::{DraftId, Value};

impl Finder<'_, '_> {
    /// The object that a draft which would be made already has.
    pub(super) fn existing(&mut self, draft: DraftId) -> Option<Id> {
        if self.work.past.spare.is_none() && self.work.past.survivors.is_empty() {
            return None;
        }
        let Draft { block, owner, .. } = self.work.drafts[draft];
        let owner = owner.map(|it| self.object(it.value)).transpose().ok()?;
        let Some(spare) = &self.work.past.spare else {
            let (part, graph) = (self.outermost_part(draft)?, &*self.work.graph);
            let is_like = |it: &Survivor| {
                it.part == Some(part) && graph.block(it.id) == block && graph.owner(it.id).map(|(it, _)| it) == owner
            };
            let alike: Vec<Survivor> = self.work.past.survivors.iter().copied().filter(is_like).collect();
            let id = alike.into_iter().find(|it| it.is_emptied || self.has_values(draft, it.id))?.id;
            let at = self.work.past.survivors.iter().position(|it| it.id == id)?;
            return Some(self.work.past.survivors.swap_remove(at).id);
        };
        let mut fitting = spare.get(&(block, owner))?.clone();
        fitting.retain(|&it| self.fits(draft, it));
        let best = fitting.iter().find(|&&it| fitting.len() == 1 || self.suits_referrers(draft, it));
        let id = *best.or(fitting.first())?;
        self.work.past.spare.as_mut()?.get_mut(&(block, owner))?.retain(|&it| it != id);
        Some(id)
    }

    /// Whether, if a draft were this object, each draft that refers to it would have an object too.
    fn suits_referrers(&mut self, draft: DraftId, id: Id) -> bool {
        let before = std::mem::replace(&mut self.work.drafts[draft].object, Progress::Done(id));
        let suits = self.work.drafts.ids().all(|referrer| {
            let Draft { block, owner, ref links, .. } = self.work.drafts[referrer];
            if !links.iter().any(|it| !it.owns && it.value.draft() == Some(draft)) {
                return true;
            }
            let Ok(owner) = owner.map(|it| self.object(it.value)).transpose() else { return true };
            let spare = self.work.past.spare.as_ref().and_then(|it| it.get(&(block, owner)).cloned());
            spare.into_iter().flatten().any(|it| self.fits(referrer, it))
        });
        self.work.drafts[draft].object = before;
        suits
    }

    /// Whether an object has all that a draft gives. It may have more.
    fn fits(&mut self, draft: DraftId, id: Id) -> bool {
        self.has_values(draft, id)
            && (0..self.work.drafts[draft].links.len()).all(|at| {
                let Link { member, value, owns, .. } = self.work.drafts[draft].links[at];
                let Some(child) = value.draft().filter(|_| owns) else { return true };
                let mut held = self.work.graph.get(id, member).to_vec().into_iter().filter_map(MemberValue::object);
                held.any(|it| self.work.graph.block(it) == self.work.drafts[child].block && self.fits(child, it))
            })
    }

    /// The same, apart from what it owns.
    fn has_values(&mut self, draft: DraftId, id: Id) -> bool {
        (0..self.work.drafts[draft].links.len()).all(|at| {
            let Link { member, value, owns, .. } = self.work.drafts[draft].links[at];
            owns && value.draft().is_some()
                || self.settle(value).is_ok_and(|value| {
                    let mut held = self.work.graph.get(id, member).iter();
                    held.any(|&it| Value::from(it) == value.into() || self.work.is_same_moment(it, value))
                })
        })
    }

    /// The part of the record's own template that a draft is, or is in.
    fn outermost_part(&self, draft: DraftId) -> Option<u16> {
        let Draft { instance, via, item, .. } = self.work.drafts[draft];
        let seats =
            std::iter::successors(Some(Seat { parent: instance, via, item }), |it| self.work.drafts[it.parent].seat);
        if let Via::Part(part) = seats.last()?.via { Some(part) } else { None }
    }
}
