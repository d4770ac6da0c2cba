//! A file as an instance of an exchange: the instances of its contents, and what lies outside them.

use foldhash::HashSet;
use plcs_psm::model::BlockSet;
use plcs_psm::raw::Id;

use super::outside::outside_faults;
use super::reach::Reach;
use super::standings::Account;
use crate::runtime::definition::{Definition, Shape};
use crate::runtime::instances::{Entry, Instance, InstanceId, Origin, Path, Value};
use crate::runtime::recognise::matcher::{Recogniser, Standing, anchor_block};
use crate::runtime::recognise::resolve::outermost_first;
use crate::runtime::rules::{Breach, breaches};

/// Gathers an exchange's contents while an account is taken.
pub(crate) struct Delivery {
    exchange: &'static Definition,
    contents: Vec<Entry>,
    reach: Reach,
    /// The assignments that are the anchor of a content, and also a part of another template, as an order's status is.
    borrowed: HashSet<Id>,
    anchor_blocks: BlockSet,
}

impl Delivery {
    /// The recogniser must be for an account, and have found nothing yet.
    pub fn new(exchange: &'static Definition, found: &mut Recogniser<'_>) -> Self {
        found.keeps_notes = true;
        let anchor_blocks = exchange.properties.iter().filter_map(|it| anchor_block(it.ty.template()?)).collect();
        Self { exchange, contents: Vec::new(), reach: Reach::new(found), borrowed: HashSet::default(), anchor_blocks }
    }

    /// The templates to take the account with: these, and any content whose name one of them has taken.
    pub fn widened(&self, templates: &[&'static Definition]) -> Vec<&'static Definition> {
        let lost = self.templates().map(|(_, it)| it).filter(|content| !templates.iter().any(|it| it.is(content)));
        templates.iter().copied().chain(lost).collect()
    }

    /// Takes each instance of the account. Returns it, as it is kept if the exchange needs it.
    pub fn gather(&mut self, found: &mut Recogniser<'_>, instance: InstanceId) -> InstanceId {
        let template = found.store[instance].template();
        let Some((content, _)) = self.templates().find(|(_, it)| template.is_some_and(|own| own.is(it))) else {
            let parts = found.notes(instance).iter().filter(|it| it.is_part()).map(|it| it.id);
            let is_nested = |&it: &Id| found.graph.owner(it).is_some() && it != found.anchor(instance);
            self.borrowed
                .extend(parts.filter(|&it| self.anchor_blocks.contains(found.graph.block(it))).filter(is_nested));
            let may_ask = self.exchange.constraints.iter().any(|it| it.reads_all_instances);
            return if may_ask { found.keep(instance) } else { instance };
        };
        // Such an assignment is inside only if what it is on is, or a status would admit anything.
        if !self.borrowed.contains(&found.anchor(instance)) {
            self.reach.enter(found, instance);
        }
        // Nothing else refers to a pending instance, so nothing will ask for its notes again.
        found.keeps_notes = false;
        let kept = found.keep(instance);
        found.keeps_notes = true;
        self.contents.push(Entry::new(content, Value::Instance(kept, 0), found.store[kept].origin));
        kept
    }

    /// Every breach but the account's own remarks. `templates` are those that the account was taken with.
    pub fn judge(
        mut self,
        found: &mut Recogniser<'_>,
        templates: &[&'static Definition],
        account: &Account,
    ) -> Vec<Breach> {
        let standings = Account::standings(found);
        self.contents.sort_by_key(|it| it.field);
        let (shape, contents) = (Shape::Template(self.exchange), std::mem::take(&mut self.contents));
        let whole = Instance::new(shape, Origin::Record(0, Path::WHOLE));
        let whole = found.store.kept.push(whole, &contents, &[]);
        let mut breaches = breaches(found.world(), whole);

        let templates = outermost_first(templates);
        self.reach.follow(found, &templates);
        self.reach.spread(found.graph);
        // What is in a near miss has its error already.
        let remarked: HashSet<Id> =
            account.remarks.iter().filter(|it| it.kind.breaks_exchange()).map(|it| it.at).collect();
        let has_error = |id: Id| {
            remarked.contains(&id)
                || standings[id.index()] == Standing::Unexplained && !account.is_unexplained[id.index()]
        };
        let outside = found.graph.ids().filter(|&id| !self.reach.has(id) && !found.is_term(id));
        let outside: Vec<Id> = outside.collect();
        if !outside.is_empty() {
            let faults = outside_faults(found, &templates, self.reach, &outside, self.exchange.name);
            breaches.extend(faults.into_iter().filter(|it| !it.objects.iter().copied().any(has_error)));
        }
        breaches
    }

    fn templates(&self) -> impl Iterator<Item = (u16, &'static Definition)> + use<> {
        (0..).zip(self.exchange.properties).filter_map(|(at, it)| Some((at, it.ty.template()?)))
    }
}
