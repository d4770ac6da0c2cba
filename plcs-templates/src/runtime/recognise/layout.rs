//! How found instances are to be written as records: in what order, under which keys, and with what beside them.

use foldhash::{HashMap, HashSet};
use plcs_psm::raw::Id;

use super::matcher::{Gate, Recogniser, Within};
use super::resolve::Resolver;
use crate::runtime::definition::{Definition, Field, Shape, Type};
use crate::runtime::instances::{Entry, InstanceId, Value};

#[derive(Default)]
pub(crate) struct Layout {
    /// The top-level records.
    pub records: Vec<InstanceId>,
    /// What stands for each object that a record refers to or, with the flag, owns. An object with a key stands for
    /// itself.
    pub targets: HashMap<(Id, bool), Option<Value>>,
    pub keys: HashMap<InstanceId, String>,
    pub object_keys: HashMap<Id, String>,
    pub asides: HashMap<InstanceId, Vec<Aside>>,
}

/// What a record must say of one of its objects beside its values, which is written as a directive.
#[derive(Clone)]
pub(crate) struct Aside {
    pub object: Id,
    /// The private part, and the item of the loop that it is in. A block record's own object has no name.
    pub part: String,
    pub item: Gate,
    pub has_key: bool,
    /// The reference by which it is found, if another record makes it.
    pub same_as: Option<Value>,
    pub is_verbatim: bool,
    pub ids: Vec<InstanceId>,
}

impl Aside {
    pub fn new(object: Id, part: String, item: Gate) -> Self {
        Self { object, part, item, has_key: false, same_as: None, is_verbatim: false, ids: Vec::new() }
    }
}

impl Layout {
    /// For records that each stand alone. Also returns the anchors of all that they hold.
    pub fn standalone(resolver: &mut Resolver<'_>, mut records: Vec<InstanceId>) -> (Self, HashSet<Id>) {
        let (mut this, mut seen) = (Self::default(), HashSet::default());
        let mut pending: Vec<(InstanceId, Within)> = records.iter().map(|&it| (it, None)).collect();
        while let Some((instance, within)) = pending.pop() {
            for entry in this.references(&resolver.recogniser, instance, within).collect::<Vec<_>>() {
                let target = match entry.value {
                    Value::Object(id) => {
                        *this.targets.entry((id, entry.is_owned)).or_insert_with(|| resolver.standalone(entry))
                    }
                    value => Some(value),
                };
                // Which of its values are left out depends on where it is given.
                let place =
                    |inner: InstanceId| (inner, resolver.recogniser.store[instance].shape.name().as_ptr(), entry.field);
                let inner = target.and_then(Value::instance).filter(|&it| seen.insert(place(it)));
                pending.extend(inner.map(|inner| (inner, Some((instance, entry.field)))));
            }
        }
        let found = &mut resolver.recogniser;
        let inner: HashSet<InstanceId> = seen.into_iter().map(|(it, ..)| it).collect();
        let anchors = inner.iter().chain(&records).map(|&it| found.anchor(it)).collect();
        let is_shared = |it: &InstanceId| found.store[*it].is_identified && !found.is_inline(*it);
        sort(found, &resolver.templates, &mut inner.into_iter().filter(is_shared).collect::<Vec<_>>(), &|_| true);
        sort(found, &resolver.templates, &mut records, &|_| false);
        (Self { records, ..this }, anchors)
    }

    /// The values that a record must state, a run for each field.
    pub fn stated<'s>(
        &'s self,
        found: &'s Recogniser<'_>,
        instance: InstanceId,
        within: Within,
    ) -> impl Iterator<Item = &'s [Entry]> {
        found.stated(instance, within, |value| value.instance().is_some_and(|it| self.has_asides(it)))
    }

    pub fn has_asides(&self, instance: InstanceId) -> bool {
        !self.asides.is_empty() && self.asides.contains_key(&instance)
    }

    pub(super) fn references<'s>(
        &'s self,
        found: &'s Recogniser<'_>,
        instance: InstanceId,
        within: Within,
    ) -> impl Iterator<Item = Entry> + 's {
        let refers = |value: Value| matches!(value, Value::Object(_) | Value::Instance(..));
        // A plain value is of no interest here, so it need not be compared with its default.
        let must_show = move |value: Value| !refers(value) || value.instance().is_some_and(|it| self.has_asides(it));
        found.stated(instance, within, must_show).flatten().copied().filter(move |it| refers(it.value))
    }

    /// Whether a value is always written where it is used: what its instance owns, what is only said again, or what a
    /// bare string can stand for.
    pub fn is_part_of(&self, found: &Recogniser<'_>, instance: InstanceId, entry: Entry, inner: InstanceId) -> bool {
        let (outer, shape) = (found.store[instance].shape, found.store[inner].shape);
        let is_owned = match outer {
            Shape::Block(block) => block.members().get(usize::from(entry.field)).is_some_and(|it| it.owns()),
            Shape::Template(_) => entry.is_owned,
        };
        let is_short = || {
            let mut runs = self.stated(found, inner, Some((instance, entry.field)));
            let only = runs.next().filter(|_| runs.next().is_none());
            let is_text = |it: &Entry| {
                matches!(it.value, Value::Text(_) | Value::Term(..))
                    && shape.shorthand().is_some_and(|short| short.index == it.field)
            };
            matches!(only, Some([only]) if is_text(only)) && !self.has_asides(inner)
        };
        let takes_template = || matches!(outer.field_at(entry.field).map(|it| it.ty), Some(Type::Template(_)));
        is_owned
            || match shape {
                Shape::Block(_) => found.store[inner].is_variant,
                Shape::Template(it) => {
                    it.plan().inline_only
                        || it.shorthand.is_some() && found.store[inner].is_identified && takes_template() && is_short()
                }
            }
    }
}

/// Puts records in order, and ranks them. What others are made of comes first, as a person would write it. Equal ones
/// are told apart only if something else `is_about` them.
pub(super) fn sort(
    found: &mut Recogniser<'_>,
    templates: &[&'static Definition],
    records: &mut [InstanceId],
    is_about: &dyn Fn(InstanceId) -> bool,
) {
    let place = |shape: Shape| {
        (templates.iter().rev().position(|&it| Shape::Template(it) == shape).unwrap_or(usize::MAX), shape.name())
    };
    let mut places: Vec<(Shape, (usize, &str))> = Vec::new();
    records.sort_by_cached_key(|&it| {
        let shape = found.store[it].shape;
        let known = places.iter().rev().find(|(it, _)| *it == shape).map(|&(_, place)| place);
        known.unwrap_or_else(|| places.push_mut((shape, place(shape))).1)
    });
    found.ranks.resize(found.store.kept.len(), None);
    let mut rest = records;
    while let Some(&first) = rest.first() {
        let shape = found.store[first].shape;
        let group =
            rest.split_off_mut(..rest.partition_point(|&it| found.store[it].shape == shape)).unwrap_or_default();
        // What a record is about, then when, and then the rest.
        let mut fields: Vec<Field> = shape.fields().to_vec();
        fields.sort_by_key(|it| (it.ty.template().is_none(), !matches!(it.ty, Type::DateTimeString)));
        let (mut texts, mut keyed) = (Vec::new(), Vec::with_capacity(group.len()));
        for &it in &*group {
            let start = texts.len();
            push_sort_key(found, it, &fields, 2, &mut texts);
            keyed.push((start..texts.len(), it));
        }
        keyed.sort_by(|&(ref x, a), &(ref y, b)| {
            let order = texts[x.clone()].cmp(&texts[y.clone()]).then_with(|| found.order_by(a, b, &fields));
            order.then_with(|| match [a, b].map(is_about) {
                [true, true] => found.order_ports(a, b),
                [a, b] => a.cmp(&b),
            })
        });
        group.iter_mut().zip(keyed).for_each(|(place, (_, it))| *place = it);
        (0..).zip(&*group).for_each(|(rank, it)| found.ranks[it.index()] = Some(rank));
    }
}

/// The texts and the ranks that tell most records apart, side by side so that they are quick to compare.
fn push_sort_key(found: &Recogniser<'_>, instance: InstanceId, fields: &[Field], depth: u8, key: &mut Vec<u8>) {
    for field in fields {
        match *found.store.get(instance, field.index) {
            [Entry { value: Value::Text(text), .. }] => key.extend(found.graph.text(text).bytes().take(64).chain([0])),
            [Entry { value: Value::Instance(inner, _), .. }] => match found.ranks[inner.index()] {
                Some(rank) => key.extend(rank.to_be_bytes()),
                None if depth > 0 => push_sort_key(found, inner, found.store[inner].shape.fields(), depth - 1, key),
                None => {}
            },
            _ => {}
        }
    }
}
