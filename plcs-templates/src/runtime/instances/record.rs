//! Values that stand alone: what a builder collects, a record file says and `find_in` gives.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use plcs_psm::raw::Packed;
use plcs_psm::{Dataset, Object};

use super::directive::Directive;
use super::spot::Spot;
use super::value::{InstanceId, Value};
use crate::runtime::definition::{Definition, Shape};
use crate::runtime::plan::exact_real;

/// How deeply records, and their lists, may nest. Those that go deeper can use keys.
pub(crate) const MAX_NESTING: usize = 100;

/// The values of one template or block. Every generated value type wraps one.
#[derive(Clone)]
pub struct Record {
    pub(crate) shape: Shape,
    /// By field index, ascending.
    pub(crate) values: Vec<(u16, Given)>,
    /// Only a record file gives any.
    pub(crate) directives: Box<[Directive<Given>]>,
}

/// One value of a property.
#[derive(Clone)]
pub enum Given {
    /// A string, a date, a term, or the shorthand of the template that is expected. The property's type decides.
    Text(Arc<str>),
    /// A text and its language.
    Localized(Box<(String, String)>),
    Real(f64),
    Integer(i64),
    Boolean(bool),
    /// An instance given inline, and the port that it stands for if that is not the first that fits.
    Inline(Arc<Record>, Option<u16>),
    /// An instance that is already in a dataset.
    Placed(Arc<Placed>),
    /// An object that is already in a dataset.
    Object(Object),
    /// `{"ref": key}`, with its `"port"`.
    Key(Box<str>, Option<Box<str>>),
}

/// An instance in a dataset, which `add_to` has put there or a look-up has found.
pub struct Placed {
    pub(crate) given: Arc<Record>,
    pub(crate) dataset: u64,
    pub(crate) stored: Option<InstanceId>,
    pub(crate) spot: Spot,
    /// In the order of the template's ports.
    pub(crate) ports: Vec<Option<Object>>,
}

impl Placed {
    pub(crate) fn new(given: Arc<Record>, data: &Dataset, spot: Spot, stored: Option<InstanceId>) -> Self {
        let ports = spot.ports.iter().map(|port| port.map(|id| data.object(id))).collect();
        Self { given, dataset: data.identity(), stored, spot, ports }
    }
}

impl Record {
    pub fn new(shape: Shape) -> Self {
        Self::with_values(shape, Vec::new())
    }

    pub(crate) fn with_values(shape: Shape, values: Vec<(u16, Given)>) -> Self {
        Self { shape, values, directives: Box::default() }
    }

    /// Replaces the values of a field.
    pub fn set(&mut self, field: u16, values: impl IntoIterator<Item = Given>) {
        let range = self.range(field);
        self.values.splice(range, values.into_iter().map(|value| (field, value)));
    }

    pub fn get(&self, field: u16) -> impl ExactSizeIterator<Item = &Given> {
        self.values[self.range(field)].iter().map(|(_, value)| value)
    }

    /// The keys that it and its inline records use.
    pub(crate) fn keys(&self) -> impl Iterator<Item = &str> {
        let (mut values, mut later) = (self.given(), Vec::new());
        std::iter::from_fn(move || {
            loop {
                match values.next() {
                    Some(Given::Key(key, _)) => return Some(&**key),
                    Some(Given::Inline(inner, _)) => later.push(inner),
                    Some(_) => {}
                    None => values = later.pop()?.given(),
                }
            }
        })
    }

    /// The templates of it, of its inline records and of the instances that they refer to.
    pub(crate) fn templates(&self) -> Vec<&'static Definition> {
        let values = self.with_inline().flat_map(Self::given).filter_map(Given::record).map(|it| it.shape);
        values.chain([self.shape]).filter_map(|it| it.template()).collect()
    }

    pub(crate) fn has_directives(&self) -> bool {
        self.with_inline().any(|it| !it.directives.is_empty())
    }

    pub(crate) fn is_verbatim(&self) -> bool {
        self.directives.iter().any(|it| it.is_verbatim && it.part.is_empty())
    }

    fn given(&self) -> impl Iterator<Item = &Given> {
        let directed = self.directives.iter().flat_map(|it| it.same_as.iter().chain(&it.ids));
        self.values.iter().map(|(_, value)| value).chain(directed)
    }

    pub(crate) fn with_inline(&self) -> impl Iterator<Item = &Self> {
        let mut later = Vec::new();
        std::iter::successors(Some(self), move |record| {
            later.extend(
                record.given().filter_map(|it| if let Given::Inline(inner, _) = it { Some(&**inner) } else { None }),
            );
            later.pop()
        })
    }

    fn range(&self, field: u16) -> std::ops::Range<usize> {
        self.values.partition_point(|(at, _)| *at < field)..self.values.partition_point(|(at, _)| *at <= field)
    }
}

impl Given {
    /// A whole number for a real. One that would be rounded stays whole, and is refused when it is added.
    pub(crate) fn real(value: i64) -> Self {
        exact_real(value).map_or(Self::Integer(value), Self::Real)
    }

    /// The record that it holds or was made from.
    pub(crate) fn record(&self) -> Option<&Arc<Record>> {
        match self {
            Self::Inline(instance, _) => Some(instance),
            Self::Placed(placed) => Some(&placed.given),
            _ => None,
        }
    }
}

// A template may refer to itself, so a chain of instances can be of any length. None of these recurse along it.

impl Drop for Record {
    fn drop(&mut self) {
        let mut pending = std::mem::take(&mut self.values);
        while let Some((_, value)) = pending.pop() {
            let inner = match value {
                Given::Inline(instance, _) => Arc::into_inner(instance),
                Given::Placed(placed) => Arc::into_inner(placed).and_then(|placed| Arc::into_inner(placed.given)),
                _ => None,
            };
            if let Some(mut inner) = inner {
                pending.append(&mut inner.values);
            }
        }
    }
}

impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        let mut pending = vec![(self, other)];
        let mut seen = std::collections::HashSet::new();
        while let Some((a, b)) = pending.pop() {
            if a.shape != b.shape || a.values.len() != b.values.len() {
                return false;
            }
            for ((at, a), (other_at, b)) in a.values.iter().zip(&b.values) {
                if at != other_at || !a.looks_like(b) {
                    return false;
                }
                let inner = a.record().zip(b.record()).filter(|&(x, y)| seen.insert((Arc::as_ptr(x), Arc::as_ptr(y))));
                pending.extend(inner.map(|(x, y)| (&**x, &**y)));
            }
        }
        true
    }
}

impl Eq for Record {}
impl Eq for Given {}

/// How many records deep a hash looks, which reaches the identifiers of what a value refers to.
const HASHED_DEPTH: usize = 3;

impl Hash for Record {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.values.iter().for_each(|(_, value)| value.hash_within(HASHED_DEPTH, state));
    }
}

impl Hash for Given {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.hash_within(HASHED_DEPTH, state);
    }
}

impl PartialEq for Given {
    fn eq(&self, other: &Self) -> bool {
        self.looks_like(other) && self.record() == other.record()
    }
}

impl Given {
    fn hash_within(&self, depth: usize, state: &mut impl Hasher) {
        match self {
            Self::Text(text) => text.hash(state),
            Self::Localized(text) => text.hash(state),
            Self::Real(value) => Value::Real(Packed(*value)).hash(state),
            Self::Integer(value) => value.hash(state),
            Self::Boolean(value) => value.hash(state),
            Self::Object(object) => object.hash(state),
            Self::Key(key, _) => key.hash(state),
            Self::Inline(..) | Self::Placed(_) => {
                let values = self.record().filter(|_| depth > 0).into_iter().flat_map(|it| &it.values);
                values.for_each(|(_, value)| value.hash_within(depth - 1, state));
            }
        }
    }

    /// Whether they are equal, but for the records that they hold.
    fn looks_like(&self, other: &Self) -> bool {
        let port = |value: &Self| if let Self::Inline(_, port) = value { *port } else { None };
        match (self, other) {
            (Self::Text(a), Self::Text(b)) => a == b,
            (Self::Localized(a), Self::Localized(b)) => a == b,
            (Self::Real(a), Self::Real(b)) => a == b || a.is_nan() && b.is_nan(),
            (Self::Integer(a), Self::Integer(b)) => a == b,
            (Self::Boolean(a), Self::Boolean(b)) => a == b,
            (Self::Object(a), Self::Object(b)) => a == b,
            (Self::Key(a, port), Self::Key(b, other_port)) => a == b && port == other_port,
            _ => self.record().is_some() && other.record().is_some() && port(self) == port(other),
        }
    }
}

impl fmt::Debug for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Shown(self, 0).fmt(f)
    }
}

struct Shown<'a, T>(&'a T, usize);

impl fmt::Debug for Shown<'_, Record> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(instance, depth) = *self;
        let mut out = f.debug_struct(instance.shape.name());
        if depth > MAX_NESTING / 4 {
            return out.finish_non_exhaustive();
        }
        for field in instance.shape.fields() {
            let values: Vec<_> = instance.get(field.index).map(|value| Shown(value, depth + 1)).collect();
            match &values[..] {
                [] => &mut out,
                [value] if !field.count.is_many() => out.field(field.name, value),
                _ => out.field(field.name, &values),
            };
        }
        out.finish()
    }
}

impl fmt::Debug for Shown<'_, Given> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Given::Text(text) => text.fmt(f),
            Given::Localized(text) => write!(f, "{:?}@{}", text.0, text.1),
            Given::Real(value) => value.fmt(f),
            Given::Integer(value) => value.fmt(f),
            Given::Boolean(value) => value.fmt(f),
            Given::Inline(instance, _) => Shown(&**instance, self.1).fmt(f),
            Given::Placed(placed) => Shown(&*placed.given, self.1).fmt(f),
            Given::Object(object) => object.fmt(f),
            Given::Key(key, _) => write!(f, "ref {key:?}"),
        }
    }
}
