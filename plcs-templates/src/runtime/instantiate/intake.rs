//! Turns a record into pending instances, checking each of its values and giving it a ticket.

use std::sync::Arc;

use plcs_psm::raw::{Packed, is_standard_date};

use super::drafts::{Directed, Seat};
use super::overlap::Provenance;
use super::vocabulary::{Objection, Vocabulary, term_in_graph, writable};
use super::workspace::Workspace;
use crate::runtime::definition::{Definition, Field, KNOWN, Shape, Type};
use crate::runtime::identity::Via;
use crate::runtime::instances::{
    ANY_OBJECT, Directive, Entry, Given, InstanceId, MAX_NESTING, Origin, PART_ID, Path, Paths, Placed, Record, Value,
    is_odd_date,
};
use crate::runtime::messages::{bad_date, quoted};
use crate::runtime::rules::{Fault, Judge};

/// What a record is added with.
pub(crate) struct Submission<'a> {
    /// Its number, for the origins of its values.
    pub number: u32,
    /// The record with a key, or why it cannot be used. There is no objection if it has faults of its own.
    pub keys: &'a dyn Fn(&str) -> Result<&'a Accepted, Option<Objection>>,
    /// Whether the number of values of each property has been checked.
    pub is_counted: bool,
    /// False if it is known to be faulty, so that it is only searched for further faults.
    pub is_sound: bool,
    /// Whether anything may ask for it later: by its key, or as one of all the instances of its template.
    pub is_needed: bool,
    /// Given only if there are several inputs.
    pub provenance: Option<Provenance>,
}

/// A record that has been added.
pub(crate) struct Accepted {
    pub instance: InstanceId,
    pub origin: Origin,
    /// The ports that the record itself leaves empty, whatever other records add to the instance.
    pub absent_ports: Box<[u16]>,
}

pub(super) struct Intake<'a, 'w, 's> {
    pub work: &'a mut Workspace<'w>,
    pub paths: &'a mut Paths,
    pub vocabulary: &'a mut Vocabulary,
    pub judge: &'a mut Judge,
    pub submission: &'a Submission<'s>,
    /// The number by which the dataset knows its own handles.
    pub dataset: u64,
}

/// Where a value is given.
#[derive(Clone, Copy)]
struct Position {
    instance: InstanceId,
    field: &'static Field,
    origin: Origin,
    depth: usize,
    is_verbatim: bool,
}

impl Intake<'_, '_, '_> {
    pub fn take(mut self, record: &Record) -> InstanceId {
        let origin = Origin::Record(self.submission.number, Path::WHOLE);
        if let Some(template) = record.shape.template().filter(|it| it.plan().inline_only && !self.work.past.is_trial) {
            let message =
                format!("{} can only be given inline, as what it makes belongs to another object", template.name);
            self.work.refuse("inline-only", origin, message);
        }
        self.instance(record, origin, None)
    }

    fn instance(&mut self, record: &Record, origin: Origin, within: Option<Position>) -> InstanceId {
        match record.shape.template().map(|it| self.vocabulary.declare(self.work.terms, it)) {
            Some(Ok(true)) => self.judge.forget_verdicts(),
            Some(Err(message)) => self.work.faults.push(Fault::error("prefix", origin, message)),
            _ => {}
        }
        // The identifier that a directive gives is no value of the instance.
        let seat = within.filter(|it| !std::ptr::eq(it.field, &*PART_ID)).map(|it| Seat {
            parent: it.instance,
            via: Via::Given(it.field.index),
            item: None,
        });
        let (instance, depth) =
            (self.work.start_instance(record.shape, origin, seat), within.map_or(0, |it| it.depth + 1));
        let is_short = within.is_some()
            && matches!(&record.values[..], [(only, Given::Text(_))] if record.shape.shorthand().is_some_and(|it| it.index == *only));
        for run in record.values.chunk_by(|a, b| a.0 == b.0) {
            let Some(field) = record.shape.field_at(run[0].0) else { continue };
            for (item, (_, given)) in (1..).zip(run) {
                let origin = if is_short { origin } else { self.paths.within(origin, field, item) };
                let ticket = Some(self.work.drafts.issue_ticket());
                match self.value(given, Position { instance, field, origin, depth, is_verbatim: record.is_verbatim() })
                {
                    Ok(value) => self
                        .work
                        .store
                        .entries_mut(instance)
                        .push(Entry { ticket, ..Entry::new(field.index, value, origin) }),
                    Err(objection) => {
                        self.work.faults.extend(objection.map(|(rule, why)| Fault::error(rule, origin, why)))
                    }
                }
            }
        }
        for directive in &record.directives {
            self.direct(directive, Position { instance, field: &ANY_OBJECT, origin, depth, is_verbatim: false });
        }
        if !self.submission.is_counted {
            self.count(record, origin, within);
        }
        instance
    }

    fn direct(&mut self, given: &Directive<Given>, position: Position) {
        let mut value = |given: &Given, field: &'static Field| {
            let refuse = |this: &mut Self, objection: Option<Objection>| {
                this.work.faults.extend(objection.map(|(rule, why)| Fault::error(rule, position.origin, why)))
            };
            self.value(given, Position { field, ..position }).map_err(|it| refuse(self, it)).ok()
        };
        let directive = Directive {
            part: given.part.clone(),
            key: given.key.clone(),
            same_as: given.same_as.as_ref().and_then(|it| value(it, &ANY_OBJECT)),
            is_verbatim: given.is_verbatim,
            ids: given.ids.iter().filter_map(|it| value(it, &PART_ID)).collect(),
        };
        self.work.drafts.directives.push(Directed { instance: position.instance, directive, draft: None });
    }

    fn count(&mut self, record: &Record, origin: Origin, within: Option<Position>) {
        for field in record.shape.fields() {
            let count = record.get(field.index).len();
            let is_supplied = |it: Position| count == 0 && self.work.store[it.instance].shape.supplies(it.field, field);
            if let Some((rule, message)) = field.miscount(count).filter(|_| !within.is_some_and(is_supplied)) {
                self.work.refuse(rule, self.paths.within(origin, field, 0), message);
            }
        }
    }

    /// Fails with no objection if the fault has been reported.
    fn value(&mut self, given: &Given, position: Position) -> Result<Value, Option<Objection>> {
        let Position { field, origin, is_verbatim, .. } = position;
        if let (Given::Placed(placed), true) = (given, self.work.past.is_copy) {
            return self.value(&Given::Inline(Arc::clone(&placed.given), None), position);
        }
        let is_replay = self.work.past.spare.is_some();
        let (graph, mistyped) = (&mut *self.work.graph, |why| ("type", why));
        let foreign = |what: &str| ("foreign-handle", format!("this {what} belongs to another dataset"));
        let stale = |what: &str| ("stale-handle", format!("this {what} is no longer in the dataset"));
        let outcome = match (given, field.ty) {
            (Given::Text(text), Type::Blocks(_, blocks)) if let kinds @ [_, ..] = KNOWN.kinds_in(blocks) => {
                match is_replay {
                    true => Ok(term_in_graph(self.work, text, kinds)),
                    false => self.vocabulary.term(self.work, text, kinds, origin),
                }
            }
            (Given::Text(text), Type::DateTimeString)
                if !(is_standard_date(text) || is_replay || is_verbatim && is_odd_date(text)) =>
            {
                Err(("XSDDATETIME", bad_date(text)))
            }
            (Given::Text(text), Type::IdentifierString) if text.trim().is_empty() && !is_replay => {
                Err(("empty-identifier", format!("{} is blank, so it identifies nothing", quoted(text))))
            }
            (
                Given::Text(text),
                Type::String | Type::IdentifierString | Type::DateTimeString | Type::LocalizedString,
            ) => writable(text).map(|()| Value::Text(graph.intern(text)).widened(field.ty)),
            (Given::Localized(it), Type::LocalizedString) => writable(&it.0).and(writable(&it.1)).map(|()| {
                Value::Localized(graph.intern(&it.0), (is_verbatim || !it.1.is_empty()).then(|| graph.intern(&it.1)))
            }),
            (&Given::Real(value), Type::Real) => Ok(Value::Real(Packed(value))),
            (&Given::Integer(value), Type::Real | Type::Integer) => Ok(Value::Integer(Packed(value)).widened(field.ty)),
            (&Given::Boolean(value), Type::Boolean) => Ok(Value::Boolean(value)),
            (Given::Inline(..) | Given::Text(_) | Given::Localized(_), _) if position.depth >= MAX_NESTING => {
                Err(("depth", format!("instances are nested more than {MAX_NESTING} deep; add the inner ones first")))
            }
            (Given::Inline(inner, port), _) => {
                let port = field.admit_if(is_verbatim, inner.shape, *port).map_err(mistyped)?;
                Ok(Value::Instance(self.instance(inner, origin, Some(position)), port))
            }
            (Given::Text(_) | Given::Localized(_), Type::Template(template))
                if let Some(short) = template.shorthand =>
            {
                let inner = Record::with_values(Shape::Template(template), vec![(short, given.clone())]);
                Ok(Value::Instance(self.instance(&inner, origin, Some(position)), 0))
            }
            (Given::Placed(placed), _) if placed.dataset != self.dataset => Err(foreign(placed.given.shape.name())),
            (Given::Object(object), _) if object.dataset != self.dataset => Err(foreign(object.block.name())),
            (Given::Object(object), _) if graph.is_removed(object.id) => Err(stale(object.block.name())),
            (Given::Placed(placed), _) => match self.stored(placed) {
                Some(stored) => self.reference(position, stored, None, |port| {
                    placed.ports[usize::from(port)].is_some()
                        && self.work.world().port(stored, port).is_some_and(|it| !self.work.graph.is_removed(it))
                }),
                None => Err(placed.spot.why_not_found(self.work.graph)),
            },
            (Given::Object(object), _) => {
                field.admit(Shape::Block(object.block), None).map(|_| Value::Object(object.id)).map_err(mistyped)
            }
            (Given::Key(key, port), _) => return self.keyed(key, port.as_deref(), position),
            (Given::Text(text), _) => Err(mistyped(field.mismatch(&format!("the text {}", quoted(text))))),
            (Given::Localized(_), _) => Err(mistyped(field.mismatch("a text with a language"))),
            (Given::Real(_) | Given::Integer(_), _) => Err(mistyped(field.mismatch("a number"))),
            (Given::Boolean(value), _) => Err(mistyped(field.mismatch(&value.to_string()))),
        };
        Ok(outcome?)
    }

    /// The kept instance of a handle. If the store lacks it, the record asks for it.
    fn stored(&mut self, placed: &Placed) -> Option<InstanceId> {
        let (past, store) = (&mut *self.work.past, &*self.work.store);
        let stored = placed.stored.filter(|it| it.index() >= store.forgotten);
        let stored = stored.or_else(|| past.known.get(&placed.spot).copied());
        if let (None, Some(strangers)) = (stored, &mut past.strangers) {
            strangers.push(placed.spot.clone());
        }
        stored
    }

    fn keyed(&mut self, key: &str, port: Option<&str>, position: Position) -> Result<Value, Option<Objection>> {
        let record = (self.submission.keys)(key)?;
        if self.work.overlap.is_merging() {
            self.work.drafts.references.extend(record.origin.record().map(|it| (position.instance, it)));
        }
        let outcome = self.reference(position, record.instance, port, |port| !record.absent_ports.contains(&port));
        outcome.map_err(|(rule, why)| {
            let fault = Fault::error(rule, position.origin, format!("the key {} does not fit: {why}", quoted(key)));
            self.work.faults.push(fault.involving(Some(record.origin)));
            None
        })
    }

    fn reference(
        &self,
        Position { field, is_verbatim, .. }: Position,
        instance: InstanceId,
        port: Option<&str>,
        has_port: impl Fn(u16) -> bool,
    ) -> Result<Value, Objection> {
        let shape = self.work.store[instance].shape;
        let port = port.map(|name| shape.port(name)).transpose().map_err(|why| ("unknown-port", why))?;
        let port = field.admit_if(is_verbatim, shape, port).map_err(|why| ("type", why))?;
        match (field.ty, shape) {
            (Type::Blocks(..), Shape::Template(template)) if !has_port(port) => {
                Err(("absent-port", absent_port(template, port)))
            }
            _ => Ok(Value::Instance(instance, port)),
        }
    }
}

pub(super) fn absent_port(template: &Definition, port: u16) -> String {
    format!("this {} has nothing on its optional port `{}`", template.name, template.ports[usize::from(port)].name)
}
