//! Picks the instances that explain a file: the outermost first, then any that adds something.

use foldhash::{HashMap, HashSet};
use plcs_psm::raw::Id;

use super::coverage::{Coverage, Lookup, Maker};
use crate::runtime::definition::{Definition, is_naming, traits};
use crate::runtime::instances::{Entry, InstanceId, Value};
use crate::runtime::plan::feeds_id;
use crate::runtime::recognise::matcher::{Fact, Note, Purpose, Recogniser, Tenure, anchor_block};
use crate::runtime::recognise::resolve::is_used;

/// A note of an instance, or of an inline one in it.
#[derive(Clone, Copy)]
pub(super) struct Claim {
    pub note: Note,
    pub instance: InstanceId,
    /// Whether that instance has an identifier, or is inside one that has.
    is_identified: bool,
}

/// What `build` would do with an object that two records make.
#[derive(PartialEq)]
pub(super) enum Meeting {
    Merges,
    /// It would make two, unless the second record names the first's.
    NeedsName,
    Doubles,
}

impl<'a> Coverage<'a> {
    /// Returns the instances that were picked for their own sake.
    pub fn choose(&mut self) -> Vec<InstanceId> {
        let (templates, mut roots) = (self.resolver.templates.clone(), Vec::new());
        let mut spare = self.found().afresh(Purpose::Find);
        for &template in templates.iter().filter(|it| !it.plan().inline_only) {
            let mut anchors = anchor_block(template).map_or(Vec::new(), |it| self.found().objects(it).to_vec());
            anchors.retain(|&it| {
                self.next.passed_over.is_empty() || !self.next.passed_over.contains(&(template.name, it))
            });
            if self.found().breaks_ties {
                anchors.sort_by_key(|&it| self.found().colour(it));
            }
            // The search has the recogniser, and lends it back for each instance.
            std::mem::swap(&mut spare, &mut self.resolver.recogniser);
            spare.for_each_at(template, &anchors, is_used(&templates, template), &mut |found, instance| {
                std::mem::swap(found, &mut self.resolver.recogniser);
                roots.extend(self.consider(instance));
                std::mem::swap(found, &mut self.resolver.recogniser);
            });
            std::mem::swap(&mut spare, &mut self.resolver.recogniser);
        }
        self.share_out_lists();
        roots
    }

    /// Takes an instance if it explains something new, and would not make a second copy of anything.
    fn consider(&mut self, instance: InstanceId) -> Option<InstanceId> {
        self.judge_identity(instance);
        let (found, mut is_new, mut is_fit) = (&self.resolver.recogniser, false, true);
        let (anchor, is_identified, mut has_rivals) =
            (found.anchor(instance), found.store[instance].is_identified, false);
        let mut named = Vec::new();
        claims(found, instance, &mut |claim| {
            named.extend(self.named_among_others(claim));
            let maker = self.maker(claim.note.id);
            match claim.note.fact {
                Fact::Part { members, .. } | Fact::Values { members, .. } => {
                    is_new |= maker.is_none_or(|it| members & !it.carried != 0)
                }
                _ => has_rivals = true,
            }
            is_fit &= match maker.filter(|_| claim.note.is_part()).map(|it| self.meeting(instance, claim, it)) {
                Some(Meeting::NeedsName) => is_identified || claim.note.id != anchor,
                meeting => meeting != Some(Meeting::Doubles),
            };
        });
        is_new |= counted(named).any(|(id, count)| count > self.joined.get(&id).copied().unwrap_or(1));
        self.has_rivals |= has_rivals;
        is_new |= found.store[instance].lender().is_some_and(|it| !self.taken.contains(&it));
        if !is_new || !is_fit || self.taken.contains(&instance) || self.is_namesake(instance) {
            return None;
        }
        let kept = self.resolver.recogniser.keep(instance);
        self.take_judged(kept);
        if instance.is_pending() && !self.found().breaks_ties {
            self.resolver.recogniser.forget_notes(kept);
        } else {
            self.taken.insert(kept);
        }
        Some(kept)
    }

    /// The object that a claim gives an identifier, if that has several.
    fn named_among_others(&self, Claim { note, .. }: Claim) -> Option<Id> {
        let (owner, member) = self.graph.owner(note.id).filter(|_| note.is_part() && is_naming(self.graph, note.id))?;
        (self.graph.get(owner, member).len() > 1).then_some(owner)
    }

    /// Reserves the objects whose identifiers are given by several records, and never all by one.
    pub fn reserve_unjoined(&mut self) {
        let is_given = |it: &Id| {
            self.maker(*it).is_some_and(|it| !self.found().is_inline(it.outermost) && it.lookup != Lookup::Residue)
        };
        let is_unjoined = |&(&id, &count): &(&Id, &usize)| {
            let ids = traits(self.graph.block(id)).ids.map_or(&[][..], |member| self.graph.get(id, member));
            // A directive gives a version all its identifiers.
            let ids = ids.iter().filter_map(|it| it.object()).filter(|it| !self.supplied.contains(it));
            ids.filter(is_given).count() > count
        };
        let unjoined: Vec<Id> = self.joined.iter().filter(is_unjoined).map(|(&id, _)| id).collect();
        self.next.bans.reserved.extend(unjoined);
    }

    pub fn lookup(&self, claim: Claim) -> Lookup {
        let (graph, id) = (self.graph, claim.note.id);
        match claim.note.fact {
            _ if !self.survey.duplicates.is_empty() && self.survey.duplicates.contains(&id) => Lookup::Loose,
            Fact::Part { tenure: Tenure::Keyed { .. }, .. } => Lookup::Key,
            _ if self.says_id(claim.instance, id)
                || is_naming(graph, id)
                || traits(graph.block(id)).unique.is_some() =>
            {
                Lookup::Key
            }
            Fact::Part { tenure, .. }
                if graph.owner(id).is_some() && (claim.is_identified || tenure == Tenure::Identified) =>
            {
                Lookup::Twin
            }
            _ => Lookup::Loose,
        }
    }

    pub fn meeting(&self, outermost: InstanceId, claim: Claim, maker: Maker) -> Meeting {
        let found = self.found();
        // Only then are the two sure to say the same of it.
        let is_same_statement =
            || claim.instance != outermost || found.anchor(maker.outermost) == found.anchor(outermost);
        match (self.lookup(claim), maker.lookup) {
            (Lookup::Key, Lookup::Key) => Meeting::Merges,
            (Lookup::Twin, Lookup::Twin) if is_same_statement() => Meeting::Merges,
            _ if claim.instance == outermost => Meeting::NeedsName,
            _ => Meeting::Doubles,
        }
    }

    /// Chooses a kept instance, and all that it needs.
    pub fn take(&mut self, instance: InstanceId) {
        self.judge(instance);
        self.take_judged(instance);
    }

    /// For an instance that is needed, and so cannot be passed over if it is a namesake.
    fn judge(&mut self, instance: InstanceId) {
        self.judge_identity(instance);
        if self.is_namesake(instance) {
            self.reserve(self.found().anchor(instance));
        }
    }

    fn take_judged(&mut self, instance: InstanceId) {
        let (mut next, mut needed, mut all) = (Some(instance), Vec::new(), Vec::new());
        while let Some(instance) = next {
            let (found, first_needed) = (&self.resolver.recogniser, needed.len());
            claims(found, instance, &mut |claim| all.push(claim));
            found.with_inline(instance, &mut |it| {
                for entry in found.store.entries(it) {
                    match entry.value {
                        Value::Object(id) if entry.is_owned => drop(self.given.insert(id)),
                        Value::Instance(inner, _) if !found.is_inline(inner) => needed.push(inner),
                        _ => {}
                    }
                }
            });
            if found.breaks_ties {
                needed[first_needed..].sort_by_key(|&it| found.colour(found.anchor(it)));
            }
            needed.extend(found.store[instance].lender());
            all.iter().for_each(|&claim| self.enter(instance, claim));
            for (id, count) in counted(all.iter().filter_map(|&it| self.named_among_others(it)).collect()) {
                self.joined.entry(id).and_modify(|it| *it = count.max(*it)).or_insert(count);
            }
            self.supply_ids(&all);
            self.expose(instance);
            all.clear();
            next = std::iter::from_fn(|| needed.pop()).find(|&it| self.taken.insert(it));
            next.into_iter().for_each(|it| self.judge(it));
        }
    }

    fn enter(&mut self, outermost: InstanceId, claim: Claim) {
        let (id, Fact::Part { members, .. } | Fact::Values { members, .. }) = (claim.note.id, claim.note.fact) else {
            return;
        };
        match self.maker(id) {
            None => {
                self.makers[id.index()] =
                    Some(Maker { instance: claim.instance, outermost, carried: 0, lookup: self.lookup(claim) });
                if !self.survey.duplicates.is_empty() && self.survey.duplicates.contains(&id) {
                    self.next.is_thorough = true;
                    self.aside(claim.instance, id).into_iter().for_each(|it| it.is_verbatim = true);
                }
            }
            Some(maker) if claim.note.is_part() && maker.instance != claim.instance => {
                match self.meeting(outermost, claim, maker) {
                    Meeting::Merges => {}
                    Meeting::NeedsName => {
                        self.next.is_thorough = true;
                        self.aside(claim.instance, id).into_iter().for_each(|it| it.same_as = Some(Value::Object(id)));
                    }
                    Meeting::Doubles => self.reserve(id),
                }
            }
            Some(_) => {}
        }
        self.makers[id.index()].iter_mut().for_each(|it| it.carried |= members);
    }

    /// A version is known by its identifiers, so a record must give them even if its template does not.
    fn supply_ids(&mut self, claims: &[Claim]) {
        let (graph, mut covered) = (self.graph, None);
        for claim in
            claims.iter().filter(|it| matches!(it.note.fact, Fact::Part { tenure: Tenure::Keyed { by_id: true }, .. }))
        {
            let ids = traits(graph.block(claim.note.id)).ids.map_or(&[][..], |member| graph.get(claim.note.id, member));
            for id in ids.iter().filter_map(|it| it.object()) {
                if covered.get_or_insert_with(|| claims.iter().map(|it| it.note.id).collect::<HashSet<Id>>()).insert(id)
                {
                    let restated = self.restate(id);
                    self.supplied.insert(id);
                    self.aside(claim.instance, claim.note.id).into_iter().for_each(|it| it.ids.push(restated));
                }
            }
        }
    }

    fn expose(&mut self, instance: InstanceId) {
        let found = &self.resolver.recogniser;
        let Some(plan) = found.store[instance].template().map(Definition::plan).filter(|it| !it.inline_only) else {
            return;
        };
        for (_, id) in (0..).zip(found.store.ports(instance)).filter(|&(port, _)| plan.is_own_port(port)) {
            let Some(id) = *id else { continue };
            let is_its_own =
                self.makers[id.index()].is_some_and(|it| it.lookup == Lookup::Key || it.instance == instance);
            // Of two that have it, the one for the whole is better than the one for a version.
            let is_better = |other: InstanceId| {
                let size = |it: InstanceId| found.store.ports(it).iter().flatten().count();
                let order = || size(instance).cmp(&size(other)).then_with(|| found.order_ports(instance, other));
                found.store[other].shape == found.store[instance].shape && order().is_lt()
            };
            if is_its_own && self.exposed_by[id.index()].is_none_or(is_better) {
                self.exposed_by[id.index()] = Some(instance);
            }
        }
    }

    /// Gives the long lists that siblings share to the first of them. The others get only what identifies them.
    fn share_out_lists(&mut self) {
        let found = &mut self.resolver.recogniser;
        let mut families: HashMap<InstanceId, Vec<InstanceId>> = HashMap::default();
        for &instance in &self.taken {
            found.store[instance]
                .lender()
                .into_iter()
                .for_each(|lender| families.entry(lender).or_default().push(instance));
        }
        for (lender, mut siblings) in families {
            siblings.sort_by(|&a, &b| found.order_ports(a, b));
            let (all, least) = (found.store.entries(lender).to_vec(), essentials(found, lender));
            for (at, sibling) in siblings.into_iter().enumerate() {
                let entries = found.store.entries_mut(sibling);
                entries.extend(if at == 0 { &all } else { &least });
                entries.sort_by_key(|it| it.field);
                found.store[sibling].set_lender(None);
            }
        }
    }
}

/// Each object, with how often it is there.
fn counted(mut objects: Vec<Id>) -> impl Iterator<Item = (Id, usize)> {
    objects.sort_unstable();
    Vec::from_iter(objects.chunk_by(|a, b| a == b).map(|it| (it[0], it.len()))).into_iter()
}

/// Calls `each` with the notes of an instance and of the inline ones in it.
pub(super) fn claims(found: &Recogniser<'_>, instance: InstanceId, each: &mut impl FnMut(Claim)) {
    fn within(found: &Recogniser<'_>, instance: InstanceId, is_identified: bool, each: &mut impl FnMut(Claim)) {
        let is_identified = is_identified || found.store[instance].is_identified;
        found.notes(instance).iter().for_each(|&note| each(Claim { note, instance, is_identified }));
        let inner = found.store.entries(instance).iter().filter_map(|it| it.value.instance());
        inner.filter(|&it| found.is_inline(it)).for_each(|it| within(found, it, is_identified, each));
    }
    // One that is inline in a block record may be in an identified one.
    within(found, instance, found.is_inline(instance), each);
}

/// The values of a lender that a record cannot do without.
fn essentials(found: &mut Recogniser<'_>, lender: InstanceId) -> Vec<Entry> {
    let (entries, mut essentials) = (found.store.entries(lender).to_vec(), Vec::new());
    let Some(template) = found.store[lender].template() else { return essentials };
    if !found.store[lender].is_identified || template.constraints.iter().any(|it| !it.warning) {
        return entries;
    }
    for run in entries.chunk_by(|a, b| a.field == b.field) {
        let (field, mut run) = (&template.plan().fields[usize::from(run[0].field)], run.to_vec());
        run.sort_by(|a, b| found.world().compare(a.value, b.value).then_with(|| found.order(a.value, b.value)));
        let is_in_order = template.plan().ordered[usize::from(field.index)];
        let count = if is_in_order {
            run.len()
        } else {
            (field.count.min as usize).max(feeds_id(template, field.index).into())
        };
        let mut is_needed: Vec<bool> = (0..run.len()).map(|at| at < count).collect();
        for rule in
            template.plan().restrictions.iter().filter(|it| it.field == field.index && it.restriction.at_least_one)
        {
            let world =
                crate::runtime::instances::World { graph: found.graph, terms: &found.terms, store: &found.store };
            run.chunks(1)
                .position(|it| found.judge.any_passes(world, rule, it))
                .into_iter()
                .for_each(|at| is_needed[at] = true);
        }
        let needed: HashSet<Value> = run.iter().zip(is_needed).filter(|(_, it)| *it).map(|(it, _)| it.value).collect();
        essentials.extend(entries.iter().filter(|it| it.field == field.index && needed.contains(&it.value)));
    }
    essentials
}
