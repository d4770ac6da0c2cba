//! Decides which instances become records with keys, and which are written where they are used.

use foldhash::{HashMap, HashSet};
use plcs_psm::raw::Id;

use super::choose::Explanation;
use super::matcher::{Recogniser, Within};
use super::resolve::Resolver;
use super::tally::Tally;
use crate::runtime::definition::{Shape, Type};
use crate::runtime::instances::{Entry, InstanceId, Value};

/// How many records may be written one inside another before a key reads better.
const MAX_INLINE: u8 = 3;

/// What stands for each object that a record refers to or, with the flag, owns.
pub(crate) type Targets = HashMap<(Id, bool), Option<Value>>;

#[derive(Default)]
pub(crate) struct Arrangement {
    /// The top-level records.
    pub order: Vec<InstanceId>,
    pub keys: HashMap<InstanceId, String>,
    pub targets: Targets,
    /// The objects that are referred to, but that no record can name.
    pub unnamed: Vec<Id>,
    pub left_out: Tally,
    pub in_cycles: Tally,
}

/// An instance that could be a record of its own.
#[derive(Clone, Copy, Default)]
struct Unit {
    is_seen: bool,
    /// Whether it was chosen for its own sake, and so stays at the top level.
    is_root: bool,
    is_left_out: bool,
    /// How many of the units that it needs are not placed yet.
    unplaced: u32,
    /// How many units deep it is when written.
    height: u8,
}

impl Arrangement {
    pub fn new(explanation: &mut Explanation<'_>) -> Self {
        let mut this = Self::default();
        // Each a unit that is needed, and one that needs it.
        let mut needs: Vec<(u32, u32)> = Vec::new();
        let (mut all, mut units) = (explanation.roots.clone(), Vec::<Unit>::new());
        let see = |units: &mut Vec<Unit>, it: InstanceId| {
            units.resize(units.len().max(it.index() + 1), Unit::default());
            !std::mem::replace(&mut units[it.index()].is_seen, true)
        };
        all.retain(|&root| see(&mut units, root));
        all.iter().for_each(|root| units[root.index()].is_root = true);
        let (mut next, mut inside, mut values) = (0, Vec::new(), Vec::new());
        while let Some(&unit) = all.get(next) {
            inside.push((unit, None));
            while let Some((instance, within)) = inside.pop() {
                values.extend(references(&explanation.resolver.recogniser, instance, within));
                for entry in values.drain(..) {
                    let target = target(&mut this.targets, entry, |entry| explanation.name(entry));
                    match (target, entry.value) {
                        (Some(Value::Instance(inner, _)), _)
                            if is_part_of(&explanation.resolver.recogniser, instance, entry, inner) =>
                        {
                            inside.push((inner, Some((instance, entry.field))));
                        }
                        (Some(Value::Instance(inner, _)), _) => {
                            all.extend(see(&mut units, inner).then_some(inner));
                            units[unit.index()].unplaced += 1;
                            needs.push((inner.0, unit.0));
                        }
                        (None, Value::Object(id)) => {
                            this.unnamed.push(id);
                            units[unit.index()].is_left_out = true;
                        }
                        _ => {}
                    }
                }
            }
            next += 1;
        }
        needs.sort_unstable();
        this.place(explanation, &all, &mut units, &needs);
        this
    }

    /// Goes from the units that need no other to those that need them.
    fn place(&mut self, explanation: &Explanation<'_>, all: &[InstanceId], units: &mut [Unit], needs: &[(u32, u32)]) {
        let found = &explanation.resolver.recogniser;
        let users = |unit: InstanceId| {
            let from = &needs[needs.partition_point(|&(it, _)| it < unit.0)..];
            from.iter().take_while(move |&&(it, _)| it == unit.0).map(|&(_, user)| InstanceId(user))
        };
        let mut spreading: Vec<InstanceId> = all.iter().copied().filter(|it| units[it.index()].is_left_out).collect();
        while let Some(unit) = spreading.pop() {
            spreading.extend(users(unit).filter(|it| !std::mem::replace(&mut units[it.index()].is_left_out, true)));
        }
        let mut is_inline = vec![false; units.len()];
        let mut ready: Vec<InstanceId> = all.iter().copied().filter(|it| units[it.index()].unplaced == 0).collect();
        while let Some(unit) = ready.pop() {
            let (height, mut first) = (units[unit.index()].height, users(unit));
            let has_one_user =
                first.next().is_some_and(|user| !units[user.index()].is_left_out) && first.next().is_none();
            is_inline[unit.index()] =
                has_one_user && !units[unit.index()].is_root && !found.store[unit].is_identified && height < MAX_INLINE;
            for user in users(unit) {
                let it = &mut units[user.index()];
                (it.height, it.unplaced) =
                    (it.height.max(if is_inline[unit.index()] { height + 1 } else { 0 }), it.unplaced - 1);
                ready.extend((it.unplaced == 0).then_some(user));
            }
        }
        explanation.unwritable.iter().for_each(|&id| self.left_out.add(found.graph.block(id).name()));
        for &unit in all {
            let name = found.store[unit].shape.name();
            match units[unit.index()] {
                Unit { is_left_out: true, .. } => self.left_out.add(name),
                _ if is_inline[unit.index()] => {}
                Unit { unplaced, .. } => {
                    self.order.push(unit);
                    if unplaced > 0 {
                        self.in_cycles.add(name);
                    }
                }
            }
        }
        // What others are made of comes first, as a person would write it.
        let templates = &explanation.resolver.templates;
        let rank = |shape| templates.iter().rev().position(|&it| Shape::Template(it) == shape).unwrap_or(usize::MAX);
        self.order.sort_by_cached_key(|&unit| (rank(found.store[unit].shape), found.anchor(unit)));
        let mut used = HashMap::default();
        for &unit in self.order.iter().filter(|&&unit| users(unit).next().is_some()) {
            self.keys.insert(unit, key(found, unit, &mut used));
        }
    }
}

/// For records that each stand alone.
pub(crate) fn standalone_targets(resolver: &mut Resolver<'_>, records: &[InstanceId]) -> Targets {
    let (mut targets, mut seen) = (Targets::default(), HashSet::default());
    let mut pending: Vec<(InstanceId, Within)> = records.iter().map(|&it| (it, None)).collect();
    while let Some((instance, within)) = pending.pop() {
        for entry in references(&resolver.recogniser, instance, within).collect::<Vec<_>>() {
            let inner = target(&mut targets, entry, |entry| resolver.standalone(entry)).and_then(Value::instance);
            // Which of its values are left out depends on where it is given.
            let next = inner.map(|inner| (inner, Some((instance, entry.field))));
            pending.extend(next.filter(|&next| seen.insert(next)));
        }
    }
    targets
}

fn references<'a>(found: &'a Recogniser<'_>, instance: InstanceId, within: Within) -> impl Iterator<Item = Entry> + 'a {
    found
        .stated(instance, within)
        .flatten()
        .copied()
        .filter(|it| matches!(it.value, Value::Object(_) | Value::Instance(..)))
}

fn target(targets: &mut Targets, entry: Entry, name: impl FnOnce(Entry) -> Option<Value>) -> Option<Value> {
    match entry.value {
        Value::Object(id) => *targets.entry((id, entry.is_owned)).or_insert_with(|| name(entry)),
        value => Some(value),
    }
}

/// Whether a value is always written where it is used: what its instance owns, or what a bare string can stand for.
pub(crate) fn is_part_of(found: &Recogniser<'_>, instance: InstanceId, entry: Entry, inner: InstanceId) -> bool {
    let (outer, shape) = (found.store[instance].shape, found.store[inner].shape);
    let is_owned = match outer {
        Shape::Block(block) => block.members().get(usize::from(entry.field)).is_some_and(|it| it.owns()),
        Shape::Template(_) => entry.is_owned,
    };
    let is_short = || {
        let mut runs = found.stated(inner, Some((instance, entry.field)));
        let only = runs.next().filter(|_| runs.next().is_none());
        let is_text = |it: &Entry| {
            matches!(it.value, Value::Text(_) | Value::Term(..))
                && shape.shorthand().is_some_and(|short| short.index == it.field)
        };
        matches!(only, Some([only]) if is_text(only))
            && matches!(outer.field_at(entry.field).map(|it| it.ty), Some(Type::Template(_)))
    };
    is_owned
        || matches!(shape, Shape::Template(it) if it.plan().inline_only)
        || found.store[inner].is_identified && is_short()
}

/// A key from the record's identifiers, or else from its kind, with a number if that is needed to tell it apart.
fn key(found: &Recogniser<'_>, unit: InstanceId, used: &mut HashMap<String, usize>) -> String {
    let world = found.world();
    let words = world.names(unit).into_iter().flat_map(|name| world.graph.text(name).split_whitespace());
    let mut stem: String = words.collect::<Vec<_>>().join("-").chars().take(60).collect();
    let is_named = !stem.is_empty();
    if !is_named {
        for letter in world.store[unit].shape.name().rsplit(':').next().unwrap_or_default().chars() {
            stem.extend(
                (letter.is_uppercase() && !stem.is_empty()).then_some('-').into_iter().chain(letter.to_lowercase()),
            );
        }
    }
    loop {
        let count = used.entry(stem.clone()).or_default();
        *count += 1;
        if *count == 1 && is_named {
            return stem;
        }
        let key = format!("{stem}-{count}");
        if !used.contains_key(&key) {
            used.insert(key.clone(), 1);
            return key;
        }
    }
}
