//! Found instances as records, in their shortest form.

use std::borrow::Cow;

use foldhash::HashMap;
use plcs_psm::ReferenceData;
use plcs_psm::raw::{MemberValue, Packed, Term, TermKind};

use crate::api::records::Raw;
use crate::runtime::definition::{Field, IRI, KNOWN, Shape, Type};
use crate::runtime::instances::{ANY_OBJECT, Entry, InstanceId, MAX_NESTING, PART_ID, Value};
use crate::runtime::recognise::{Aside, Layout, Recogniser, Within};
use crate::runtime::rules::Fault;

/// How many instances one record may spell out. References that fan out can double that at every level.
const MAX_INSTANCES: usize = 20_000_000;

const UNNAMED: &str = "refers to an object that no record can name";

type Entries<'a> = Vec<(Cow<'a, str>, Raw<'a>)>;

pub(super) struct Writer<'a> {
    found: &'a Recogniser<'a>,
    layout: &'a Layout,
    /// Each term as a record writes it, where `build` would read that back.
    terms: HashMap<Term, String>,
}

struct Budget {
    depth: usize,
    instances: usize,
}

impl<'a> Writer<'a> {
    pub fn new(found: &'a Recogniser<'a>, known: &ReferenceData, layout: &'a Layout) -> Self {
        let objects = found.objects(KNOWN.class).iter().chain(found.objects(KNOWN.individual));
        let text = |&id| {
            let Value::Term(term, _) = found.read(MemberValue::Object(id)) else { return None };
            let text = found.terms.compact(term);
            let iri = known.expand(&text)?;
            (found.terms.find(&iri) == Some(term)).then_some((term, text))
        };
        Self { found, layout, terms: objects.filter_map(text).collect() }
    }

    pub fn record(&self, instance: InstanceId) -> Result<Raw<'_>, Box<Fault>> {
        let stored = &self.found.store[instance];
        let mut entries = Vec::with_capacity(self.found.store.entries(instance).len().min(14) + 2);
        entries.push(stored.shape.tag());
        entries.extend(self.layout.keys.get(&instance).map(|key| ("key".into(), Raw::Text(key.into()))));
        match self.write(instance, None, &mut entries, &mut Budget { depth: 1, instances: 0 }) {
            Ok(()) => Ok(Raw::Map(entries)),
            Err(why) => {
                Err(Box::new(Fault::error("unwritable", stored.origin, format!("this {} {why}", stored.shape.name()))))
            }
        }
    }

    fn write<'s>(
        &'s self,
        instance: InstanceId,
        within: Within,
        out: &mut Entries<'s>,
        budget: &mut Budget,
    ) -> Result<(), &'static str> {
        (budget.depth, budget.instances) = (budget.depth + 2, budget.instances + 1);
        if budget.depth > MAX_NESTING - 2 || budget.instances > MAX_INSTANCES {
            return Err("refers to more than one record can hold");
        }
        let (shape, first) = (self.found.store[instance].shape, out.len());
        let asides = if self.layout.has_asides(instance) { &self.layout.asides[&instance][..] } else { &[] };
        // Where each item of a list has gone, for the names of the parts that loops make.
        let mut numbers = HashMap::default();
        for run in self.layout.stated(self.found, instance, within) {
            let Some(field) = shape.field_at(run[0].field) else { continue };
            let value = match run {
                &[only] if !field.count.is_many() => self.value(instance, field, only, budget)?,
                _ => {
                    let order = self.found.in_order(shape, run);
                    numbers.extend(
                        (1..)
                            .zip(&order)
                            .filter(|_| !asides.is_empty())
                            .map(|(number, &at)| ((field.index, at as u32), number)),
                    );
                    Raw::List(
                        order
                            .into_iter()
                            .map(|at| self.value(instance, field, run[at], budget))
                            .collect::<Result<_, _>>()?,
                    )
                }
            };
            out.push((field.name.into(), value));
        }
        // What a bare string would stand for says most about the record.
        let short = shape.shorthand().and_then(|short| out[first..].iter().position(|(name, _)| name == short.name));
        out[first..][..short.map_or(0, |at| at + 1)].rotate_right(usize::from(short.is_some()));
        let mut parts = Vec::new();
        for aside in asides {
            match (shape, aside.item) {
                (Shape::Block(_), _) => {
                    drop(out.splice(
                        first..first,
                        self.directive(instance, aside, ["$key", "$extends", "$verbatim"], budget)?,
                    ))
                }
                (_, item) => {
                    let name = item.map_or_else(
                        || aside.part.clone(),
                        |it| format!("{}.{}", aside.part, numbers.get(&it).unwrap_or(&1)),
                    );
                    parts.push((
                        name.into(),
                        Raw::Map(self.directive(instance, aside, ["key", "sameAs", "verbatim"], budget)?),
                    ));
                }
            }
        }
        parts.sort_by(|a: &(Cow<'_, str>, _), b| a.0.cmp(&b.0));
        out.extend((!parts.is_empty()).then(|| ("$parts".into(), Raw::Map(parts))));
        budget.depth -= 2;
        Ok(())
    }

    fn directive(
        &self,
        instance: InstanceId,
        aside: &Aside,
        [key, same_as, verbatim]: [&'static str; 3],
        budget: &mut Budget,
    ) -> Result<Entries<'_>, &'static str> {
        let mut entries: Entries<'_> = Vec::new();
        entries
            .extend(aside.has_key.then(|| (key.into(), Raw::Text((&self.layout.object_keys[&aside.object]).into()))));
        entries.extend(
            aside
                .same_as
                .map(|it| self.reference(&ANY_OBJECT, it).ok_or(UNNAMED))
                .transpose()?
                .map(|it| (same_as.into(), it)),
        );
        entries.extend(aside.is_verbatim.then(|| (verbatim.into(), Raw::Boolean(true))));
        let mut ids: Vec<Value> = aside.ids.iter().map(|&it| Value::Instance(it, 0)).collect();
        ids.sort_by(|&a, &b| self.found.order(a, b));
        let origin = self.found.store[instance].origin;
        let ids =
            ids.into_iter().map(|it| self.value(instance, &PART_ID, Entry::new(PART_ID.index, it, origin), budget));
        entries.extend(PART_ID.entry(ids.collect::<Result<_, _>>()?));
        Ok(entries)
    }

    /// `{"ref": key}`, if the record or the object has a key.
    fn reference(&self, field: &Field, value: Value) -> Option<Raw<'_>> {
        let Value::Instance(inner, port) = value else {
            return Some(Raw::reference(self.layout.object_keys.get(&self.found.object(value)?)?.into(), None));
        };
        let (key, stored) = (self.layout.keys.get(&inner)?, &self.found.store[inner]);
        // A record of one version may stand for the whole, and then the port says so.
        let of_whole = stored.template().filter(|_| {
            field.ty.template().is_none() && self.found.versionless(inner, port).is_some_and(|it| it != inner)
        });
        Some(Raw::reference(
            key.into(),
            field.port_to_name(stored.shape, port).or(of_whole.map(|it| it.ports[usize::from(port)].name)),
        ))
    }

    fn value(
        &self,
        instance: InstanceId,
        field: &Field,
        entry: Entry,
        budget: &mut Budget,
    ) -> Result<Raw<'_>, &'static str> {
        let text = |symbol| self.found.graph.text(symbol);
        let value = match entry.value {
            Value::Object(id) => self.layout.targets.get(&(id, entry.is_owned)).copied().flatten(),
            value => Some(value),
        };
        Ok(match value {
            Some(Value::Text(it) | Value::Localized(it, None)) => Raw::Text(text(it).into()),
            Some(Value::Localized(it, Some(language))) => Raw::localized(text(it), text(language)),
            Some(Value::Real(Packed(value))) => Raw::Real(value),
            Some(Value::Integer(Packed(value))) => Raw::Integer(value),
            Some(Value::Boolean(value)) => Raw::Boolean(value),
            Some(Value::Term(term, kind)) => self.term(field, term, kind),
            Some(Value::Instance(inner, port)) => {
                let is_keyed = self.layout.keys.contains_key(&inner)
                    && !self.layout.is_part_of(self.found, instance, entry, inner);
                match is_keyed.then(|| self.reference(field, Value::Instance(inner, port))).flatten() {
                    Some(reference) => reference,
                    None => {
                        let (shape, mut entries) = (self.found.store[inner].shape, Vec::new());
                        self.write(
                            inner,
                            (field.index != PART_ID.index).then_some((instance, field.index)),
                            &mut entries,
                            budget,
                        )?;
                        field.inline(shape, field.port_to_name(shape, port), entries)
                    }
                }
            }
            other => other.and_then(|it| self.reference(field, it)).ok_or(UNNAMED)?,
        })
    }

    /// A term that `build` would refuse as a text is spelt out as a block.
    fn term(&self, field: &Field, term: Term, kind: TermKind) -> Raw<'_> {
        let is_clear = match (self.found.terms.kind(term), field.ty) {
            (_, Type::Blocks(_, blocks)) if !KNOWN.kinds_in(blocks).contains(&kind) => false,
            (Some(known), _) => known == kind,
            (None, Type::Blocks(_, blocks)) => KNOWN.kinds_in(blocks).len() == 1,
            (None, _) => true,
        };
        if let Some(text) = self.terms.get(&term).filter(|_| is_clear) {
            return Raw::Text(text.into());
        }
        let block = KNOWN.block_of(kind);
        let iri =
            (block.members()[usize::from(IRI)].field.as_str().into(), Raw::Text(self.found.terms.iri(term).into()));
        Raw::Map(vec![Shape::Block(block).tag(), iri])
    }
}
