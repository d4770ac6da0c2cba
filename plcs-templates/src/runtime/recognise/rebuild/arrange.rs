//! Finds which records need which, and decides which get keys and which are written where they are used.

use plcs_psm::raw::Id;

use super::coverage::Coverage;
use super::cycles::{Need, Needs};
use crate::runtime::instances::{Entry, InstanceId, Value};
use crate::runtime::recognise::layout::sort;
use crate::runtime::recognise::matcher::Within;

/// How many records may be written one inside another before a key reads better.
const MAX_INLINE: u8 = 3;

/// One walk over all that will be written. A unit is an instance that could be a record of its own.
#[derive(Default)]
struct Walk {
    units: Vec<InstanceId>,
    /// By instance, the first unit that it is written in.
    homes: Vec<Option<InstanceId>>,
    needs: Vec<Need>,
    /// The needs that are for the key of an object, with their units yet to be found.
    keyed: Vec<(Id, Need)>,
}

/// The records of an attempt, before they are put in order.
pub(super) struct Arrangement {
    /// Each unit after those that it needs.
    order: Vec<InstanceId>,
    needs: Needs,
    /// By instance.
    stays_on_top: Vec<bool>,
}

impl Walk {
    fn house(&mut self, instance: InstanceId, unit: InstanceId) -> bool {
        self.homes.resize(self.homes.len().max(instance.index() + 1), None);
        let is_new =
            self.homes[instance.index()].is_none() || instance == unit && self.homes[instance.index()] != Some(unit);
        if is_new {
            self.homes[instance.index()] = Some(unit);
        }
        is_new
    }

    fn add_unit(&mut self, unit: InstanceId) {
        if self.house(unit, unit) {
            self.units.push(unit);
        }
    }
}

impl Coverage<'_> {
    /// `None` if the records need each other.
    pub fn arrange(&mut self, mut roots: Vec<InstanceId>) -> Option<Arrangement> {
        let mut walk = self.walk(&roots);
        // An instance that has got a key to declare is no longer left to a default, or to a shorthand.
        while !walk.keyed.is_empty() {
            let asides = self.layout.asides.len();
            walk = self.walk(&roots);
            let homeless = walk
                .keyed
                .iter()
                .filter_map(|&(id, _)| self.maker(id))
                .filter(|it| walk.homes.get(it.instance.index()).is_none_or(Option::is_none));
            let (count, missing) = (roots.len(), homeless.map(|it| it.outermost).collect::<Vec<_>>());
            roots.extend(
                missing.into_iter().filter(|it| {
                    walk.homes.get(it.index()).is_none_or(Option::is_none) && !self.found().is_inline(*it)
                }),
            );
            if asides == self.layout.asides.len() && count == roots.len() {
                break;
            }
        }
        let mut declares = vec![false; walk.homes.len()];
        for (id, need) in std::mem::take(&mut walk.keyed) {
            match self.maker(id).and_then(|it| *walk.homes.get(it.instance.index())?) {
                Some(unit) => {
                    declares[unit.index()] = true;
                    walk.needs.push(Need { unit, is_for_object: true, ..need });
                }
                None => self.reserve(id),
            }
        }
        let needs = Needs::new(walk.needs);
        let (order, knot) = needs.in_order(&walk.units, walk.homes.len());
        if !knot.is_empty() {
            self.cut(&knot);
            return None;
        }
        roots.iter().for_each(|it| declares[it.index()] = true);
        Some(Arrangement { order, needs, stays_on_top: declares })
    }

    fn walk(&mut self, roots: &[InstanceId]) -> Walk {
        let (mut walk, mut inside, mut entries) = (Walk::default(), Vec::<(InstanceId, Within)>::new(), Vec::new());
        roots.iter().for_each(|&it| walk.add_unit(it));
        let mut next = 0;
        while let Some(&user) = walk.units.get(next) {
            inside.push((user, None));
            while let Some((instance, within)) = inside.pop() {
                walk.house(instance, user);
                entries.extend(self.layout.references(&self.resolver.recogniser, instance, within));
                for entry in entries.drain(..) {
                    let need = Need { unit: user, user, holder: instance, entry: Some(entry), is_for_object: false };
                    match self.target(entry) {
                        Value::Instance(inner, _) if self.layout.is_part_of(self.found(), instance, entry, inner) => {
                            inside.push((inner, Some((instance, entry.field))))
                        }
                        target => Self::note_need(&mut walk, target, need),
                    }
                }
                for at in 0..if self.layout.has_asides(instance) { self.layout.asides[&instance].len() } else { 0 } {
                    let aside = &self.layout.asides[&instance][at];
                    inside.extend(aside.ids.iter().map(|&it| (it, None)));
                    if aside.same_as.is_some() {
                        let target = self.reference(aside.object);
                        self.layout.asides.entry(instance).or_default()[at].same_as = Some(target);
                        Self::note_need(
                            &mut walk,
                            target,
                            Need { unit: user, user, holder: instance, entry: None, is_for_object: false },
                        );
                    }
                }
            }
            next += 1;
        }
        walk
    }

    fn note_need(walk: &mut Walk, target: Value, need: Need) {
        match target {
            Value::Instance(unit, _) => {
                walk.add_unit(unit);
                walk.needs.push(Need { unit, ..need });
            }
            Value::Object(id) => walk.keyed.push((id, need)),
            _ => {}
        }
    }

    fn target(&mut self, entry: Entry) -> Value {
        let Value::Object(id) = entry.value else { return entry.value };
        if let Some(&Some(known)) = self.layout.targets.get(&(id, entry.is_owned)) {
            return known;
        }
        let target = self.name(id);
        self.layout.targets.insert((id, entry.is_owned), Some(target));
        target
    }

    /// Lays the records out. That is the end of an attempt, so what it knows of each object is freed first.
    pub fn place(&mut self, Arrangement { order, needs, stays_on_top }: Arrangement) {
        (self.makers, self.exposed_by) = Default::default();
        let (found, mut heights, mut records) =
            (&mut self.resolver.recogniser, vec![0_u8; stays_on_top.len()], Vec::new());
        for unit in order {
            let (height, users) = (heights[unit.index()], needs.users(unit));
            match users {
                [only]
                    if only.entry.is_some()
                        && !stays_on_top[unit.index()]
                        && !found.store[unit].is_identified
                        && height < MAX_INLINE =>
                {
                    heights[only.user.index()] = heights[only.user.index()].max(height + 1);
                }
                _ => records.push(unit),
            }
        }
        let is_referred_to = |unit: InstanceId| needs.users(unit).iter().any(|it| !it.is_for_object);
        let is_thorough = found.breaks_ties || !self.layout.asides.is_empty();
        found.breaks_ties = is_thorough;
        sort(found, &self.resolver.templates, &mut records, &|it| is_thorough || is_referred_to(it));
        records.sort_by_key(|it| !self.extensions.is_empty() && self.extensions.contains(it));
        self.give_keys(records.iter().copied().filter(|&it| is_referred_to(it)));
        self.layout.records = records;
    }
}
