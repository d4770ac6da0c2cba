//! The record in hand: the objects that it asks for, before it is known which of them already exist.

use std::num::NonZeroU32;
use std::ops::{self, Range};

use foldhash::HashMap;
use plcs_psm::model::Block;
use plcs_psm::raw::{Id, Term};

use crate::runtime::definition::traits;
use crate::runtime::identity::{Key, Via};
use crate::runtime::instances::{Directive, DraftId, Entry, InstanceId, Ticket, Value};

/// An object that the record in hand asks for.
pub(super) struct Draft {
    pub block: Block,
    pub instance: InstanceId,
    pub via: Via,
    /// The innermost loop item that it was made for.
    pub item: Option<usize>,
    /// The members that it is looked up by, if it is a private reference.
    pub unique: Option<&'static [u8]>,
    /// Whether it is made only if something uses it.
    pub is_lazy: bool,
    /// Whether it is made without being looked for.
    pub is_verbatim: bool,
    /// Its owner, and the member there.
    pub owner: Option<Link>,
    pub links: Vec<Link>,
    pub object: Progress<Id>,
    /// Whether its object was made for it, and not found.
    pub is_fresh: bool,
    pub is_filled: bool,
}

/// One value of a member of a draft: a scalar, a term, an object or a draft.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub member: u8,
    pub value: Value,
    /// Whether the member owns it.
    pub owns: bool,
    /// Which of the record's values it is, and the port that was taken of that.
    pub ticket: Option<Ticket>,
    pub port: u16,
}

/// Of something that is worked out on demand, and may turn out to need itself.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Progress<T> {
    #[default]
    Waiting,
    Busy,
    Done(T),
}

/// Where a pending instance sits in the one around it.
#[derive(Clone, Copy)]
pub(super) struct Seat {
    pub parent: InstanceId,
    pub via: Via,
    pub item: Option<usize>,
}

/// Where an instance stands in an identified record, which is how a repeat of that record finds it.
#[derive(Clone, Copy)]
pub(super) struct Footing {
    pub key: Key,
    /// The nearest instance that has an identifier: itself, or one around it.
    pub under: InstanceId,
    /// Whether its objects may be twins of those that other identified records made.
    pub shares: bool,
}

/// What is known of a pending instance, beside its values.
#[derive(Default)]
pub(super) struct Pending {
    pub seat: Option<Seat>,
    pub expanded: Progress<()>,
    /// In [`Drafts::ports`].
    pub ports: Range<usize>,
    /// Its own drafts.
    pub drafts: Range<u32>,
    /// The draft or the instance whose identifier is its own.
    pub subject: Option<Value>,
    pub identity: Option<Key>,
    pub content: Option<Key>,
    /// Its values as they were given, if they are so plain that saying them again can add nothing.
    pub verbatim: Option<Key>,
    pub footing: Progress<Option<Footing>>,
    pub kept: Option<InstanceId>,
}

/// The value of a loop's variable in one run.
pub(super) struct Item {
    pub instance: InstanceId,
    pub scope: u16,
    pub entry: Entry,
    /// Its place in its property, from 1.
    pub number: usize,
    /// That of the loop around it.
    pub outer: Option<usize>,
    pub key: Option<Key>,
}

/// A directive of a pending instance, and the draft that it has been found to be about.
#[derive(Clone)]
pub(super) struct Directed {
    pub instance: InstanceId,
    pub directive: Directive<Value>,
    pub draft: Option<DraftId>,
}

#[derive(Default)]
pub(super) struct Drafts {
    objects: Vec<Draft>,
    /// Parallel to the store's pending instances.
    pub pending: Vec<Pending>,
    pub ports: Vec<Option<Value>>,
    pub items: Vec<Item>,
    pub directives: Vec<Directed>,
    /// The new objects of private references, ascending, each with the members of its key.
    pub keyed: Vec<(Id, &'static [u8])>,
    /// In a merge: each instance that has a key as a value, and the number of the record with that key.
    pub references: Vec<(InstanceId, u32)>,
    /// For each ticket, whether its value has reached the graph.
    carried: Vec<bool>,
    /// Whether any instance of the record has an identifier of its own.
    pub any_subject: bool,
    /// The terms that templates name, by the address and the length of their IRI.
    pub fixed_terms: HashMap<(usize, usize), Term>,
    /// Emptied lists, kept for their allocations.
    spare: Vec<Vec<Link>>,
}

impl Link {
    /// Of a value that the template supplies.
    pub fn new(member: u8, value: Value) -> Self {
        Self { member, value, owns: false, ticket: None, port: 0 }
    }
}

impl<T> Progress<T> {
    pub fn done(self) -> Option<T> {
        if let Self::Done(outcome) = self { Some(outcome) } else { None }
    }
}

impl Drafts {
    pub fn clear(&mut self) {
        self.spare.extend(self.objects.drain(..).map(|it| it.links));
        self.pending.clear();
        self.ports.clear();
        self.items.clear();
        self.directives.clear();
        self.keyed.clear();
        self.references.clear();
        self.carried.clear();
        self.any_subject = false;
    }

    pub fn add(&mut self, block: Block, Seat { parent: instance, via, item }: Seat) -> DraftId {
        let mut links = self.spare.pop().unwrap_or_default();
        links.clear();
        let (unique, owner, object) = (None, None, Progress::Waiting);
        self.objects.push(Draft {
            block,
            instance,
            via,
            item,
            unique,
            is_lazy: false,
            is_verbatim: false,
            owner,
            links,
            object,
            is_fresh: false,
            is_filled: false,
        });
        DraftId(self.count() - 1)
    }

    pub fn count(&self) -> u32 {
        self.objects.len() as u32
    }

    pub fn ids(&self) -> impl Iterator<Item = DraftId> + Clone + use<> {
        (0..self.count()).map(DraftId)
    }

    pub fn has_identifier(&self, draft: DraftId) -> bool {
        traits(self[draft].block).ids.is_some_and(|ids| self[draft].links.iter().any(|it| it.member == ids))
    }

    /// What is on a port of a pending instance that has been expanded.
    pub fn port(&self, instance: InstanceId, port: u16) -> Option<Value> {
        *self.ports[self[instance].ports.clone()].get(usize::from(port))?
    }

    pub fn issue_ticket(&mut self) -> Ticket {
        self.carried.push(false);
        Ticket(NonZeroU32::MIN.saturating_add(self.carried.len() as u32 - 1))
    }

    pub fn carry(&mut self, ticket: Option<Ticket>) {
        if let Some(ticket) = ticket {
            self.carried[ticket.index()] = true;
        }
    }

    pub fn uncarried(&self) -> impl Iterator<Item = Ticket> {
        (0..)
            .zip(&self.carried)
            .filter(|(_, carried)| !**carried)
            .map(|(at, _)| Ticket(NonZeroU32::MIN.saturating_add(at)))
    }
}

impl ops::Index<DraftId> for Drafts {
    type Output = Draft;

    fn index(&self, draft: DraftId) -> &Draft {
        &self.objects[draft.0 as usize]
    }
}

impl ops::IndexMut<DraftId> for Drafts {
    fn index_mut(&mut self, draft: DraftId) -> &mut Draft {
        &mut self.objects[draft.0 as usize]
    }
}

impl ops::Index<InstanceId> for Drafts {
    type Output = Pending;

    fn index(&self, instance: InstanceId) -> &Pending {
        &self.pending[instance.index()]
    }
}

impl ops::IndexMut<InstanceId> for Drafts {
    fn index_mut(&mut self, instance: InstanceId) -> &mut Pending {
        &mut self.pending[instance.index()]
    }
}
