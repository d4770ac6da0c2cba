//! Found instances as records, in their shortest form.

use std::borrow::Cow;

use foldhash::HashMap;
use plcs_psm::ReferenceData;
use plcs_psm::raw::{MemberValue, Term, TermKind};

use crate::api::records::Raw;
use crate::runtime::definition::{Field, IRI, KNOWN, Shape, Type};
use crate::runtime::instances::{Entry, InstanceId, MAX_NESTING, Value};
use crate::runtime::recognise::{Recogniser, Targets, Within, is_part_of};
use crate::runtime::rules::Fault;

/// How many instances one record may spell out. References that fan out can double that at every level.
const MAX_INSTANCES: usize = 20_000_000;

type Entries<'a> = Vec<(Cow<'a, str>, Raw<'a>)>;

pub(super) struct Writer<'a> {
    found: &'a Recogniser<'a>,
    targets: &'a Targets,
    keys: &'a HashMap<InstanceId, String>,
    /// Each term as a record writes it, where `build` would read that back.
    terms: HashMap<Term, String>,
}

struct Budget {
    depth: usize,
    instances: usize,
}

impl<'a> Writer<'a> {
    pub fn new(
        found: &'a Recogniser<'a>,
        known: &ReferenceData,
        targets: &'a Targets,
        keys: &'a HashMap<InstanceId, String>,
    ) -> Self {
        let objects = found.objects(KNOWN.class).iter().chain(found.objects(KNOWN.individual));
        let text = |&id| {
            let Value::Term(term, _) = found.read(MemberValue::Object(id)) else { return None };
            let text = found.terms.compact(term);
            let iri = known.expand(&text)?;
            (found.terms.find(&iri) == Some(term)).then_some((term, text))
        };
        Self { found, targets, keys, terms: objects.filter_map(text).collect() }
    }

    pub fn record(&self, instance: InstanceId) -> Result<Raw<'_>, Box<Fault>> {
        let stored = &self.found.store[instance];
        let mut entries = Vec::with_capacity(stored.entries.len().min(14) + 2);
        entries.push(stored.shape.tag());
        entries.extend(self.keys.get(&instance).map(|key| ("key".into(), Raw::Text(key.into()))));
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
        for run in self.found.stated(instance, within) {
            let Some(field) = shape.field_at(run[0].field) else { continue };
            out.push((
                field.name.into(),
                match run {
                    &[only] if !field.count.is_many() => self.value(instance, field, only, budget)?,
                    _ => Raw::List(
                        run.iter().map(|&it| self.value(instance, field, it, budget)).collect::<Result<_, _>>()?,
                    ),
                },
            ));
        }
        // What a bare string would stand for says most about the record.
        let short = shape.shorthand().and_then(|short| out[first..].iter().position(|(name, _)| name == short.name));
        out[first..][..short.map_or(0, |at| at + 1)].rotate_right(usize::from(short.is_some()));
        budget.depth -= 2;
        Ok(())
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
            Value::Object(id) => self.targets.get(&(id, entry.is_owned)).copied().flatten(),
            value => Some(value),
        };
        Ok(match value {
            Some(Value::Text(it) | Value::Localized(it, None)) => Raw::Text(text(it).into()),
            Some(Value::Localized(it, Some(language))) => Raw::localized(text(it), text(language)),
            Some(Value::Real(value)) => Raw::Real(value),
            Some(Value::Integer(value)) => Raw::Integer(value),
            Some(Value::Boolean(value)) => Raw::Boolean(value),
            Some(Value::Term(term, kind)) => self.term(field, term, kind),
            Some(Value::Instance(inner, port)) => {
                let shape = self.found.store[inner].shape;
                let port = field.port_to_name(shape, port);
                match self.keys.get(&inner).filter(|_| !is_part_of(self.found, instance, entry, inner)) {
                    Some(key) => Raw::reference(key.into(), port),
                    None => {
                        let mut entries = Vec::new();
                        self.write(inner, Some((instance, field.index)), &mut entries, budget)?;
                        field.inline(shape, port, entries)
                    }
                }
            }
            Some(Value::Object(_) | Value::Draft(_)) | None => {
                return Err("refers to an object that no record can name");
            }
        })
    }

    /// A term that `build` would refuse as a text is spelt out as a block.
    fn term(&self, field: &Field, term: Term, kind: TermKind) -> Raw<'_> {
        let is_clear = match (self.found.terms.kind(term), field.ty) {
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
