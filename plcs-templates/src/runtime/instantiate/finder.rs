//! Decides which object each draft is, by the rules of the identity layer.

use foldhash::HashMap;
use plcs_psm::model::Block;
use plcs_psm::raw::{Id, MemberValue};

use super::drafts::{Draft, Footing, Link, Progress};
use super::overlap::HAS_FILES;
use super::workspace::{Refused, Workspace};
use crate::runtime::definition::{KNOWN, traits};
use crate::runtime::identity::{Aliases, Atom, Atoms, Key, ListKind, Mention, Recipe};
use crate::runtime::instances::{DraftId, InstanceId, Origin, Value};

pub(super) enum Stop {
    /// A fault has been reported.
    Refused,
    /// What this instance makes can be told apart only by what it makes.
    Cycle(InstanceId),
}

impl From<Refused> for Stop {
    fn from(_: Refused) -> Self {
        Self::Refused
    }
}

pub(super) struct Finder<'a, 'w> {
    pub work: &'a mut Workspace<'w>,
    /// Given only by a caller that can start again.
    aliases: Option<&'a mut Aliases>,
    /// How often each key has come up within an instance, and within one item of a loop there.
    pub repeats: HashMap<(InstanceId, Option<usize>, Key), u32>,
    /// The objects in bags and sequences that each identified instance has taken, each for a place, and where it goes on
    /// looking.
    taken: HashMap<(InstanceId, Id), Key>,
    searched: HashMap<(InstanceId, (Id, u8), Key), usize>,
}

impl<'a, 'w> Finder<'a, 'w> {
    pub fn new(work: &'a mut Workspace<'w>, aliases: Option<&'a mut Aliases>) -> Self {
        Self { work, aliases, repeats: HashMap::default(), taken: HashMap::default(), searched: HashMap::default() }
    }

    pub fn identify(&mut self, draft: DraftId) -> Result<Id, Stop> {
        match self.work.drafts[draft].object {
            Progress::Done(id) => Ok(id),
            Progress::Busy => Err(Stop::Cycle(self.work.drafts[draft].instance)),
            Progress::Waiting => {
                self.work.drafts[draft].object = Progress::Busy;
                let outcome = self.look_up(draft);
                self.work.drafts[draft].object = outcome.as_ref().map_or(Progress::Waiting, |&id| Progress::Done(id));
                outcome
            }
        }
    }

    /// A value of a draft as the graph holds it.
    pub fn settle(&mut self, value: Value) -> Result<MemberValue, Stop> {
        value.as_member().map_or_else(|| self.object(value).map(MemberValue::Object), Ok)
    }

    pub fn object(&mut self, value: Value) -> Result<Id, Stop> {
        match value {
            Value::Object(id) => Ok(id),
            Value::Term(term, kind) => Ok(self.work.index.term_object(self.work.graph, self.work.terms, term, kind)),
            Value::Draft(draft) => self.identify(draft),
            _ => unreachable!("an owner, a port and a link to an object hold an object, a term or a draft"),
        }
    }

    fn look_up(&mut self, draft: DraftId) -> Result<Id, Stop> {
        let Draft { block, unique, owner, is_verbatim, .. } = self.work.drafts[draft];
        if HAS_FILES && is_verbatim {
            return match self.work.overlap.is_merging().then(|| self.merged_verbatim(draft)) {
                Some(Ok(key)) => self.find_or(key, |this| Ok(this.make(draft, true))),
                Some(Err(Stop::Refused)) => Err(Stop::Refused),
                _ => Ok(self.make(draft, true)),
            };
        }
        let key = if self.work.is_naming(draft) {
            let values = self.atoms(draft, &KNOWN.identifier_key)?;
            Some(self.work.index.key(Recipe::Identifier(values)))
        } else if let Some(members) = unique.or(traits(block).unique.as_deref()) {
            let (owner, values) = (owner.map(|it| self.object(it.value)).transpose()?, self.atoms(draft, members)?);
            Some(self.work.index.unique_key(self.work.graph, block, members, owner, values))
        } else {
            None
        };
        match key {
            _ if self.work.drafts.has_identifier(draft) => self.by_identifiers(draft, key),
            Some(key) => self.find_or(key, |this| {
                let id = this.make(draft, false);
                let is_fresh = this.work.drafts[draft].is_fresh;
                this.work.drafts.keyed.extend(unique.filter(|_| is_fresh).map(|members| (id, members)));
                Ok(id)
            }),
            None => self.by_place(draft),
        }
    }

    fn atoms(&mut self, draft: DraftId, members: &[u8]) -> Result<Atoms, Stop> {
        let mut atoms = Atoms::default();
        for at in 0..self.work.drafts[draft].links.len() {
            let Link { member, value, .. } = self.work.drafts[draft].links[at];
            if members.contains(&member) {
                atoms.push(Atom::value(member.into(), self.settle(value)?.into()), self.work.list_kind(draft, member));
            }
        }
        Ok(atoms)
    }

    fn find_or(&mut self, key: Key, make: impl FnOnce(&mut Self) -> Result<Id, Stop>) -> Result<Id, Stop> {
        if let Some(id) = self.work.index.object(key) {
            return Ok(id);
        }
        let id = make(self)?;
        self.work.index.set_object(key, id);
        Ok(id)
    }

    fn make(&mut self, draft: DraftId, is_loose: bool) -> Id {
        if let Some(id) = self.existing(draft) {
            return id;
        }
        self.work.drafts[draft].is_fresh = true;
        self.work.index.create(self.work.graph, self.work.drafts[draft].block, is_loose)
    }

    fn by_identifiers(&mut self, draft: DraftId, key: Option<Key>) -> Result<Id, Stop> {
        let (drafts, mut found) = (&*self.work.drafts, None);
        let Draft { block, via, ref links, .. } = drafts[draft];
        let identifiers = links.iter().filter(|it| Some(it.member) == traits(block).ids);
        let identifiers: Vec<_> = identifiers.filter_map(|it| Some((it.member, it.value.draft()?))).collect();
        let mut values = identifiers.iter().flat_map(|&(_, it)| &drafts[it].links);
        let text = values.find_map(|link| if let Value::Text(text) = link.value { Some(text) } else { None });
        let mention = Mention { origin: self.work.origin_of(draft), via, block, text };
        for &(_, identifier) in &identifiers {
            let id = self.identify(identifier)?;
            if let Some((owner, _)) = self.work.graph.owner(id) {
                self.agree(*found.get_or_insert(owner), owner, block, id, self.work.origin_of(identifier))?;
            }
        }
        let alias = self.aliases.as_ref().and_then(|it| it.set_of(self.work.graph, mention));
        let keys = [key, alias.map(|set| self.work.index.key(Recipe::Alias(set)))].into_iter().flatten();
        for key in keys.clone() {
            if let Some(other) = self.work.index.object(key) {
                self.agree(*found.get_or_insert(other), other, block, other, mention.origin)?;
            }
        }
        let id = found.unwrap_or_else(|| {
            let id = self.make(draft, false);
            if self.work.drafts[draft].is_fresh {
                self.work.index.set_maker(id, mention);
            }
            id
        });
        keys.for_each(|key| self.work.index.set_object(key, id));
        // It takes its identifiers now, as another draft of this record may be about to look for them.
        for (member, identifier) in identifiers {
            let identifier = self.identify(identifier)?;
            if self.work.graph.owner(identifier).is_none() {
                self.work.adopt(id, member, identifier, mention.origin)?;
            }
        }
        Ok(id)
    }

    /// A draft of `block` has been found to be the object `first`, and now, going `by` something, to be `other`.
    fn agree(&mut self, first: Id, other: Id, block: Block, by: Id, origin: Origin) -> Result<(), Refused> {
        let (actual, work) = (self.work.graph.block(other), &mut *self.work);
        let makers = || Some([work.index.maker(first)?, work.index.maker(other)?]);
        let message = if actual != block {
            format!("{} cannot name a {block}, as it names a {actual}", work.show(by))
        } else if first == other
            || self.aliases.as_mut().zip(makers()).is_some_and(|(it, makers)| it.join(work.graph, makers))
        {
            return Ok(());
        } else {
            let [first, other] = [first, other].map(|it| work.show(it));
            format!("this makes one object of {first} and {other}, which are already two; add it before them")
        };
        work.faults.push(work.contradiction(other, origin, message));
        Err(Refused)
    }

    /// For a draft with neither an identifier nor a key.
    fn by_place(&mut self, draft: DraftId) -> Result<Id, Stop> {
        let Draft { instance, via, item, owner, .. } = self.work.drafts[draft];
        let footing = match self.footing(instance) {
            // It is part of what identifies the record that it is in, so it has no place there to be found by.
            Err(Stop::Cycle(_)) => {
                self.work.drafts[instance].footing = Progress::Done(None);
                None
            }
            footing => footing?,
        };
        let Some(Footing { key: within, under, shares }) = footing else { return Ok(self.make(draft, true)) };
        let detail = self.item_key(item)?;
        let key = self.work.index.key(Recipe::Place { within, via, detail });
        let owner = owner.filter(|_| shares);
        // One that a set already has serves any number of drafts. Elsewhere each needs one of its own.
        let taker = owner.filter(|&it| self.kind_in(draft, it) != ListKind::Set).map(|_| under);
        // What an earlier record put in this place may have been taken as the twin of another draft.
        let is_free = |&id: &Id| taker.and_then(|it| self.taken.get(&(it, id))).is_none_or(|&place| place == key);
        let id = match self.work.index.object(key).filter(is_free) {
            Some(id) => id,
            None => match owner.map(|it| self.twin(draft, it, taker)) {
                Some(Ok(Some(twin))) => twin,
                Some(Err(Stop::Refused)) => return Err(Stop::Refused),
                _ => self.make(draft, !shares),
            },
        };
        self.work.index.set_object(key, id);
        self.taken.extend(taker.map(|it| ((it, id), key)));
        Ok(id)
    }

    fn kind_in(&self, draft: DraftId, owner: Link) -> ListKind {
        let given_by = self.work.store[self.work.drafts[owner.value.draft().unwrap_or(draft)].instance].shape;
        let kind = |block: Block| ListKind::of_member(block, &block.members()[usize::from(owner.member)], given_by);
        self.work.block_of(owner.value).map_or(ListKind::Set, kind)
    }

    /// An equal object that its owner already has, and that `taker` has not taken.
    fn twin(&mut self, draft: DraftId, owner: Link, taker: Option<InstanceId>) -> Result<Option<Id>, Stop> {
        let list = (self.object(owner.value)?, owner.member);
        if self.work.graph.get(list.0, list.1).is_empty() {
            return Ok(None);
        }
        let (structure, graph, mut anew) = (self.structure(draft)?, &*self.work.graph, 0);
        let start = taker.map_or(&mut anew, |it| self.searched.entry((it, list, structure)).or_default());
        let is_free = |id| taker.is_none_or(|it| !self.taken.contains_key(&(it, id)));
        let (found, items) = (self.work.index.twin(graph, list, structure, *start, is_free), graph.get(list.0, list.1));
        *start = found.unwrap_or(items.len());
        Ok(found.and_then(|at| items[at].object()))
    }

    pub(super) fn structure(&mut self, draft: DraftId) -> Result<Key, Stop> {
        let mut atoms = Atoms::default();
        for at in 0..self.work.drafts[draft].links.len() {
            let Link { member, value, owns, .. } = self.work.drafts[draft].links[at];
            let atom = match value.draft().filter(|_| owns) {
                Some(child) => Atom::key(member.into(), self.structure(child)?, 0),
                None => Atom::value(member.into(), self.settle(value)?.into()),
            };
            atoms.push(atom, self.work.list_kind(draft, member));
        }
        Ok(self.work.index.key(Recipe::Structure(self.work.drafts[draft].block, atoms)))
    }
}
