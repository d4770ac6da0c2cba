//! RDL constraints: which terms a property may have.

use foldhash::{HashMap, HashSet};
use plcs_psm::raw::{Term, TermKind};

use super::fault::Fault;
use crate::runtime::definition::{Restriction, Type, Wording};
use crate::runtime::instances::{ByField, Entry, InstanceId, Origin, Value, World};
use crate::runtime::plan::RestrictionPlan;
use crate::runtime::shortcuts::Shortcut;

/// Best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    Holds,
    /// The reference data does not know the term.
    Unknown,
    Broken,
}

/// Judges terms by restrictions, and remembers its verdicts.
#[derive(Default)]
pub(crate) struct Judge {
    verdicts: HashMap<(usize, Term), Verdict>,
    /// One value may break the restrictions of several nested templates, but is one mistake.
    reported: HashSet<(Origin, Value)>,
}

impl Judge {
    /// For when a term has been declared.
    pub fn forget_verdicts(&mut self) {
        self.verdicts.clear();
    }

    pub fn verdict(&mut self, world: World<'_>, restriction: &'static Restriction, value: Value) -> Verdict {
        if let Some(term) = world.term(value) {
            if !Shortcut::Memos.is_on() {
                return judge(world, restriction, term, false);
            }
            let key = (std::ptr::from_ref(restriction).addr(), term);
            return *self.verdicts.entry(key).or_insert_with(|| judge(world, restriction, term, false));
        }
        let Some(code) = world.object(value) else { return Verdict::Unknown };
        let verdicts = world.classes_of_code(code).into_iter().map(|class| judge(world, restriction, class, true));
        verdicts.min().unwrap_or_else(|| verdict_on_unknown(world, restriction))
    }

    /// The worst verdict on what a rule restricts in one value of its property. `None` if that is absent.
    pub fn verdict_on(&mut self, world: World<'_>, rule: &RestrictionPlan, entry: &Entry) -> Option<Verdict> {
        restricted(world, rule, entry).iter().map(|it| self.verdict(world, rule.restriction, it.value)).max()
    }

    /// Checks the restrictions that every value must obey.
    pub fn check_each(&mut self, world: World<'_>, id: InstanceId, faults: &mut Vec<Fault>) {
        let instance = &world.store[id];
        let rules = instance.template().into_iter().flat_map(|template| &template.plan().restrictions);
        for rule in rules.filter(|rule| !rule.restriction.at_least_one) {
            for entry in world.store.entries(id).of(rule.field) {
                for inner in restricted(world, rule, entry) {
                    if self.verdict(world, rule.restriction, inner.value) == Verdict::Broken {
                        self.report(world, id, rule, entry, inner, faults);
                    }
                }
            }
        }
        check_exceptions(world, id, faults);
    }

    /// Checks the restrictions that one value is enough to satisfy.
    pub fn check_some(&mut self, world: World<'_>, id: InstanceId, faults: &mut Vec<Fault>) {
        let instance = &world.store[id];
        let rules = instance.template().into_iter().flat_map(|template| &template.plan().restrictions);
        for rule in rules.filter(|rule| rule.restriction.at_least_one) {
            let entries = world.store.entries(id).of(rule.field);
            if let Some(first) = entries.first()
                && !self.any_passes(world, rule, entries)
            {
                self.report(world, id, rule, first, restricted(world, rule, first).first().unwrap_or(first), faults);
            }
        }
    }

    pub fn any_passes(&mut self, world: World<'_>, rule: &RestrictionPlan, entries: &[Entry]) -> bool {
        entries.iter().any(|entry| self.verdict_on(world, rule, entry).is_some_and(|it| it != Verdict::Broken))
    }

    #[cold]
    fn report(
        &mut self,
        world: World<'_>,
        id: InstanceId,
        rule: &RestrictionPlan,
        outer: &Entry,
        inner: &Entry,
        faults: &mut Vec<Fault>,
    ) {
        let value = world.term(inner.value).map_or(inner.value, |term| Value::Term(term, TermKind::Class));
        let key = |origin: Origin| (origin, value);
        let inline = inner.origin.is_beside(outer.origin);
        let is_new = self.reported.insert(key(outer.origin));
        if !is_new || (inline && inner.origin != outer.origin && !self.reported.insert(key(inner.origin))) {
            return;
        }
        let shape = world.store[id].shape;
        let field = &shape.fields()[usize::from(rule.field)];
        let member = match (field.ty, rule.member) {
            (Type::Template(template), Some(at)) => format!(".{}", template.properties[usize::from(at)].name),
            _ => String::new(),
        };
        let message = format!(
            "{} is not allowed: {}`{}{member}` of {} must be {}",
            world.show(inner.value),
            if rule.restriction.at_least_one { "at least one " } else { "" },
            field.name,
            shape.name(),
            wanted(world, rule.restriction, inner.value),
        );
        let name = format!("RDL constraint {}", rule.restriction.number);
        faults.push(match inline {
            true => Fault::error(name, inner.origin, message),
            false => Fault::error(name, outer.origin, message).involving(Some(inner.origin)),
        });
    }
}

/// An instance with a class that its template excepts would not read back.
fn check_exceptions(world: World<'_>, id: InstanceId, faults: &mut Vec<Fault>) {
    let Some(template) = world.store[id].template() else { return };
    for &(field, iri) in &template.plan().exceptions {
        for entry in world.store.entries(id).of(field).iter().filter(|it| world.is_class(it.value, iri)) {
            let class = world.terms.find(iri).map_or_else(|| iri.to_owned(), |term| world.terms.compact(term));
            let message = format!(
                "{class} is not allowed in `{}` of {}, as it is the mark of another template; use that one",
                template.properties[usize::from(field)].name,
                template.name
            );
            faults.push(Fault::error("excepted-class", entry.origin, message));
        }
    }
}

/// The values that a rule looks at in one value of its property.
fn restricted<'a>(world: World<'a>, rule: &RestrictionPlan, entry: &'a Entry) -> &'a [Entry] {
    match (rule.member, entry.value) {
        (Some(member), Value::Instance(inner, _)) => world.store.entries(inner).of(member),
        (Some(_), _) => &[],
        (None, _) => std::slice::from_ref(entry),
    }
}

/// With `of_code`, `term` is a class that a code is under, and the code is what is judged.
fn judge(world: World<'_>, restriction: &Restriction, term: Term, of_code: bool) -> Verdict {
    let terms = world.terms;
    let Some(kind) = terms.kind(term) else { return verdict_on_unknown(world, restriction) };
    let passes = |class: Term| {
        let is_class = !of_code && kind == TermKind::Class && terms.is_a(class, term);
        terms.is_a(term, class)
            && match restriction.wording {
                Wording::Class | Wording::OneOf => is_class || (kind == TermKind::Individual && !of_code),
                Wording::ClassOrSubclass | Wording::OneOfOrSubclass => true,
                Wording::Subclasses | Wording::Members => !is_class,
            }
    };
    let mut classes = restriction.classes.iter().filter_map(|iri| terms.find(iri));
    if classes.any(passes) { Verdict::Holds } else { Verdict::Broken }
}

/// What the reference data does not know may be under any class, but it is none of a list of individuals.
fn verdict_on_unknown(world: World<'_>, restriction: &Restriction) -> Verdict {
    let kind = restriction.classes.first().and_then(|iri| world.terms.kind(world.terms.find(iri)?));
    if kind == Some(TermKind::Individual) { Verdict::Broken } else { Verdict::Unknown }
}

fn wanted(world: World<'_>, restriction: &Restriction, found: Value) -> String {
    let name = |iri: &&str| world.terms.find(iri).map_or_else(|| (*iri).to_owned(), |term| world.terms.compact(term));
    let classes = restriction.classes.iter().map(name).collect::<Vec<_>>().join(" or ");
    match restriction.wording {
        Wording::Class | Wording::OneOf => classes,
        Wording::ClassOrSubclass | Wording::OneOfOrSubclass => format!("{classes}, or a subclass"),
        Wording::Subclasses if matches!(found, Value::Term(_, TermKind::Class)) => format!("a subclass of {classes}"),
        Wording::Subclasses => format!("under {classes}"),
        Wording::Members => format!("a member of {classes}"),
    }
}
