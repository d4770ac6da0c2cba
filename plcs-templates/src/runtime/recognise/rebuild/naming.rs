//! How one record refers to an object that another makes.

use plcs_psm::raw::{Id, MemberValue};

use super::choose::{Meeting, claims};
use super::coverage::{Coverage, Lookup};
use crate::runtime::definition::{KNOWN, Shape, is_naming};
use crate::runtime::instances::{Entry, Instance, InstanceId, Origin, Value};

/// How many identifiers, each the context of the last, are said again before a key is used.
const MAX_RESTATED: usize = 3;

impl Coverage<'_> {
    /// A term is written out, and an identifier is said again. Anything else needs a reference.
    pub fn name(&mut self, id: Id) -> Value {
        let (graph, found) = (self.graph, self.found());
        let context = |it: &Id| {
            graph.get(*it, KNOWN.identifier_key[1]).first()?.object().filter(|&it| graph.block(it) == KNOWN.identifier)
        };
        let is_whole = |it: Id| {
            let is_verbatim = self
                .maker(it)
                .and_then(|it| self.layout.asides.get(&it.instance))
                .is_some_and(|all| all.iter().any(|aside| aside.object == it && aside.is_verbatim));
            !is_verbatim && KNOWN.identifier_key.iter().all(|&member| !found.bans.is_hidden(it, member))
        };
        if found.is_term(id)
            && let term @ Value::Term(..) = found.read(MemberValue::Object(id))
        {
            term
        } else if is_naming(graph, id)
            && is_whole(id)
            && std::iter::successors(Some(id), context).nth(MAX_RESTATED).is_none()
        {
            Value::Instance(self.restate(id), 0)
        } else {
            self.reference(id)
        }
    }

    /// A record of just what makes an identifier the one that it is.
    pub fn restate(&mut self, id: Id) -> InstanceId {
        let (graph, found, origin) = (self.graph, &mut self.resolver.recogniser, Origin::Object(id));
        let members = graph.members(id).filter(|(member, _)| KNOWN.identifier_key.contains(member));
        let entries: Vec<Entry> =
            members.map(|(member, values)| Entry::new(member.into(), found.read(values[0]), origin)).collect();
        let mut record = Instance::new(Shape::Block(KNOWN.identifier), origin).with_identity(true);
        record.is_variant = true;
        found.store.kept.push(record, &entries, &[Some(id)])
    }

    /// The port of a record, or else the object itself, which then gets a key.
    pub fn reference(&mut self, id: Id) -> Value {
        let port_of = |this: &Self, instance: InstanceId| {
            this.found().store.ports(instance).iter().position(|&it| it == Some(id))
        };
        if let Some((instance, port)) = self.exposed_by[id.index()].and_then(|it| Some((it, port_of(self, it)?))) {
            return Value::Instance(instance, port as u16);
        }
        let Some(maker) = self.maker(id) else {
            // It is a term or an identifier that was to be only said in passing.
            self.reserve(id);
            return Value::Object(id);
        };
        if maker.lookup != Lookup::Residue {
            if let Some(value) = self.by_another_template(id, maker.outermost) {
                return value;
            }
            self.next.is_thorough = true;
        }
        self.aside(maker.instance, id).into_iter().for_each(|it| it.has_key = true);
        Value::Object(id)
    }

    /// An instance that has the object on a port, and that can be said beside the one that makes it.
    fn by_another_template(&mut self, id: Id, maker: InstanceId) -> Option<Value> {
        let value = self.resolver.by_template(id, false, |_, _| true)?;
        let (instance, found) = (value.instance()?, self.found());
        let (mut merges, mut objects) = (
            found.store[instance].is_identified && found.store[instance].lender().is_none(),
            foldhash::HashSet::default(),
        );
        claims(found, instance, &mut |claim| {
            let is_said = |it| !claim.note.is_part() || self.meeting(instance, claim, it) == Meeting::Merges;
            merges &= self.maker(claim.note.id).is_some_and(is_said);
            objects.insert(claim.note.id);
        });
        found.with_inline(instance, &mut |it| {
            let mut values = found.store.entries(it).iter();
            merges &= values.all(|it| {
                !it.is_owned
                    && it
                        .value
                        .instance()
                        .is_none_or(|it| found.is_inline(it) || self.taken.contains(&it) || self.is_implied(it))
            });
        });
        if !merges {
            // The maker may have taken it for an optional part, and could leave it to this one.
            self.next.bans.yielded.insert(id);
            return None;
        }
        let (mut adds_nothing, wrapper) = (!found.notes(maker).is_empty(), found.store[maker].shape.name());
        for inner in found.store.entries(instance).iter().filter_map(|it| it.value.instance()) {
            objects.extend(found.notes(inner).iter().map(|it| it.id));
        }
        claims(found, maker, &mut |claim| adds_nothing &= objects.contains(&claim.note.id));
        if adds_nothing && wrapper != found.store[instance].shape.name() {
            self.next.passed_over.insert((wrapper, self.resolver.recogniser.anchor(maker)));
        }
        if self.taken.insert(instance) {
            self.take(instance);
        }
        Some(value)
    }

    /// Whether all that an instance makes is made already, and would be found again.
    fn is_implied(&self, instance: InstanceId) -> bool {
        let mut is_implied = self.found().store.entries(instance).iter().all(|it| it.value.instance().is_none());
        claims(self.found(), instance, &mut |claim| {
            is_implied &= self.maker(claim.note.id).is_some_and(|it| it.lookup == Lookup::Key)
        });
        is_implied
    }
}
