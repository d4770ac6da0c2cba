//! The checks of the instances that a file has.

use foldhash::HashSet;
use plcs_psm::raw::{TermKind, is_standard_date};

use crate::api::jobs::findings::XmlFindings;
use crate::runtime::definition::{Constraint, Definition, Type, Wording};
use crate::runtime::instances::{ByField, InstanceId, Origin, Value, World};
use crate::runtime::messages::bad_date;
use crate::runtime::recognise::Recogniser;
use crate::runtime::rules::{Examiner, Fault};
use crate::runtime::shortcuts::Shortcut;

#[derive(Default)]
pub(super) struct Inspector {
    /// Whether the rules of the catalogue give errors too.
    is_under_exchange: bool,
    examiner: Examiner,
    faults: Vec<Fault>,
    /// The inline instances of those that are being visited.
    due: Vec<InstanceId>,
    /// An object may be in several templates, each of which would say the same of it.
    said: HashSet<(Origin, String, bool)>,
    /// Siblings come one after another, and what they share is checked once.
    lender: Option<InstanceId>,
    /// The kept inline instances that have no fault. Each template around one would ask again.
    is_sound: Vec<bool>,
}

impl Inspector {
    pub fn new(is_under_exchange: bool) -> Self {
        Self { is_under_exchange, ..Self::default() }
    }

    pub fn inspect(&mut self, found: &mut Recogniser<'_>, instance: InstanceId, findings: &mut XmlFindings<'_>) {
        self.visit(found, instance, false);
        if let Some(lender) = found.store[instance].lender().filter(|&it| self.lender.replace(it) != Some(it)) {
            self.visit(found, lender, true);
        }
        // A file that passed before the catalogue was shipped must still pass.
        let only_warns = !self.is_under_exchange && found.store[instance].template().is_some_and(Definition::yields);
        for mut fault in self.faults.drain(..) {
            fault.warning |= only_warns;
            if self.said.insert((fault.origin, fault.message.clone(), fault.warning)) {
                findings.add(fault);
            }
        }
    }

    /// Checks an instance and the inline ones in it. The others have their own turn.
    fn visit(&mut self, found: &mut Recogniser<'_>, instance: InstanceId, is_lender: bool) {
        let world = World { graph: found.graph, terms: &found.terms, store: &found.store };
        found.judge.check_each(world, instance, &mut self.faults);
        found.judge.check_some(world, instance, &mut self.faults);
        self.examiner.check(world, instance, |it: &Constraint| !is_lender || it.subject.is_some(), &mut self.faults);
        self.check_closed_lists(world, instance);
        let (it, entries) = (&found.store[instance], found.store.entries(instance));
        for entry in entries {
            let is_date = || it.shape.field_at(entry.field).is_some_and(|it| matches!(it.ty, Type::DateTimeString));
            if let Value::Text(text) = entry.value
                && is_date()
                && !is_standard_date(found.graph.text(text))
            {
                self.faults.push(Fault::error("XSDDATETIME", entry.origin, bad_date(found.graph.text(text))));
            }
        }
        let first = self.due.len();
        let inner = entries.iter().filter_map(|it| it.value.instance()).chain(it.private_parts().iter().copied());
        self.due.extend(inner.filter(|&it| found.is_inline(it)));
        for at in first..self.due.len() {
            self.visit_inline(found, self.due[at]);
        }
        self.due.truncate(first);
    }

    fn visit_inline(&mut self, found: &mut Recogniser<'_>, instance: InstanceId) {
        if instance.is_pending() || !Shortcut::Memos.is_on() {
            return self.visit(found, instance, false);
        }
        let before = self.faults.len();
        self.is_sound.resize(found.store.kept.len(), false);
        if !self.is_sound[instance.index()] {
            self.visit(found, instance, false);
            self.is_sound[instance.index()] = self.faults.len() == before;
        }
    }

    /// An unknown term may be under any class, but it cannot be one of those that a restriction lists.
    fn check_closed_lists(&mut self, world: World<'_>, instance: InstanceId) {
        let Some(template) = world.template(instance) else { return };
        let is_closed = |wording| matches!(wording, Wording::Class | Wording::OneOf);
        for rule in template
            .plan()
            .restrictions
            .iter()
            .filter(|it| is_closed(it.restriction.wording) && !it.restriction.at_least_one)
        {
            let entries = world.store.entries(instance).of(rule.field).iter().flat_map(|entry| {
                match (rule.member, entry.value) {
                    (Some(member), Value::Instance(inner, _)) => world.store.get(inner, member),
                    _ => std::slice::from_ref(entry),
                }
            });
            for entry in entries
                .filter(|it| matches!(it.value, Value::Term(term, TermKind::Class) if world.terms.kind(term).is_none()))
            {
                let name = |iri: &&str| {
                    world.terms.find(iri).map_or_else(|| (*iri).to_owned(), |term| world.terms.compact(term))
                };
                let classes = rule.restriction.classes.iter().map(name).collect::<Vec<_>>().join(" or ");
                let (shown, property) = (world.show(entry.value), template.properties[usize::from(rule.field)].name);
                let message = format!(
                    "`{property}` of {} must be {classes}, and {shown} is unknown; if it means one of them, see --term-map",
                    template.name
                );
                self.faults.push(Fault {
                    warning: true,
                    ..Fault::error(format!("RDL constraint {}", rule.restriction.number), entry.origin, message)
                });
            }
        }
    }
}
