//! Finds the instances that there would be with a binding or two relaxed, and that would explain something more.

use foldhash::{HashMap, HashSet};
use plcs_psm::model::{Block, BlockSet, Form};
use plcs_psm::raw::{Graph, Id};

use super::remark::Remark;
use super::wording::remark;
use crate::runtime::definition::{Definition, KNOWN, Made};
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::plan::Edge;
use crate::runtime::recognise::matcher::{
    Cause, Diagnosis, Fact, Gate, Lapse, Note, Purpose, Recogniser, Standing, anchor_block, is_kin,
};
use crate::runtime::recognise::resolve::is_used;
use crate::runtime::shortcuts::Shortcut;

struct Candidate {
    template: &'static Definition,
    anchor: Id,
    weight: u8,
    lapses: Vec<Lapse>,
    /// The unexplained objects that it would explain.
    witnesses: Vec<Id>,
}

impl Candidate {
    /// Another block takes all the slack, so all else holds, which few templates can say by chance.
    fn distance(&self) -> u8 {
        match self.lapses[..] {
            [Lapse { cause: Cause::OtherBlock(_), .. }] => 1,
            _ => self.weight,
        }
    }
}

/// `templates` are outermost first. The objects of the near misses cease to count as unexplained.
pub(super) fn near_misses(
    exact: &Recogniser<'_>,
    templates: &[&'static Definition],
    is_unexplained: &mut [bool],
    limits: &mut Vec<(&'static Definition, Id)>,
) -> Vec<Remark> {
    // A flat plan lets a message speak of the outer template's property.
    Shortcut::Flattening.insist(|| {
        let mut found = exact.afresh(Purpose::Diagnose);
        found.diagnosis = Some(Diagnosis { is_unexplained: is_unexplained.to_vec(), lapses: Vec::new() });
        let mut candidates = candidates(&mut found, templates);
        // Where an exact search has got through, it is of no account that a relaxed one has not.
        limits.extend(found.limits.iter().filter(|(_, anchor)| is_unexplained[anchor.index()]));
        candidates.retain(|it| !is_explained_otherwise(exact, &found, it) && !links_a_stranger(&found, it));
        // An object is put down to the template that it is nearest to.
        candidates.sort_by_key(|it| (it.distance(), std::cmp::Reverse(it.witnesses.len())));
        let mut report = Report { found: &found, remarks: Vec::new(), known: HashMap::default() };
        for candidate in candidates {
            let is_spoken_for = found.is_unexplained(candidate.anchor) && !is_unexplained[candidate.anchor.index()];
            if !is_spoken_for && candidate.witnesses.iter().any(|it| is_unexplained[it.index()]) {
                put_down(exact.graph, candidate.witnesses.clone(), is_unexplained);
                report.add(&candidate);
            }
        }
        report.remarks
    })
}

/// The near misses of one template at anchors that other templates explain, unless they are marked as another kind.
pub(super) fn near_misses_at(exact: &Recogniser<'_>, template: &'static Definition, anchors: &[Id]) -> Vec<Remark> {
    Shortcut::Flattening.insist(|| {
        let (mut found, mut candidates) = (exact.afresh(Purpose::Diagnose), Vec::<Candidate>::new());
        found.diagnosis = Some(Diagnosis { is_unexplained: vec![false; exact.graph.len()], lapses: Vec::new() });
        found.for_each_at(template, anchors, false, &mut |found, instance| {
            candidates.extend(candidate(found, template, instance, None));
        });
        // Of the versions at an anchor, the nearest speaks for all.
        candidates.sort_by_key(|it| (it.anchor, it.weight));
        candidates.dedup_by_key(|it| it.anchor);
        let mut report = Report { found: &found, remarks: Vec::new(), known: HashMap::default() };
        // Another kind of thing in the place of a value is as telling: an assembly of individuals is not one of parts.
        let is_other = |it: &Lapse| matches!(it.cause, Cause::Lacks(_, Some(_))) || is_of_another_kind(&found, it);
        candidates.iter().filter(|it| !it.lapses.iter().any(is_other)).for_each(|it| report.add(it));
        report.remarks
    })
}

/// What a template makes as one kind of thing is not nearly another, whatever else hangs on it. It may be nearly the
/// other branch of an `else`. That an object is given to a property says nothing of its kind.
fn is_explained_otherwise(exact: &Recogniser<'_>, found: &Recogniser<'_>, candidate: &Candidate) -> bool {
    let is_marked = |it: &Lapse| !found.is_unexplained(it.at) && !it.plan.has_else() && is_of_another_kind(found, it);
    exact.standings[candidate.anchor.index()] == Standing::Made && candidate.lapses.iter().any(is_marked)
}

/// A template with no class of its own is known only by what it links, so a link to something unknown is not nearly one.
fn links_a_stranger(found: &Recogniser<'_>, candidate: &Candidate) -> bool {
    let plan = candidate.template.plan();
    let is_stranger =
        |it: &Lapse| matches!(it.cause, Cause::Lacks(_, Some(Value::Object(id))) if found.is_unexplained(id));
    let is_sure = |edge: &Edge| plan.parts[usize::from(edge.holder)].scope == 0;
    candidate.lapses.iter().any(is_stranger) && plan.edges().filter(is_sure).all(|it| plan.class_in(it).is_none())
}

/// Whether a lapse is in a role or a class by which a template tells its own objects from others of their blocks.
fn is_of_another_kind(found: &Recogniser<'_>, &Lapse { plan, anchor, at, cause }: &Lapse) -> bool {
    let is_mark = match cause {
        // An instance that is only used may have lost its class, but cannot have that of another.
        Cause::Through(inner, gate) => {
            let mut causes = found.notes_under(inner, gate).filter_map(|it| lapse_of(found, it));
            return causes.any(|it| matches!(it.cause, Cause::Differs(_, Some(_))) && is_of_another_kind(found, &it));
        }
        Cause::Role(..) => true,
        Cause::Differs(edge, _) => plan.class_in(edge).is_some(),
        Cause::Missing(part, _) => plan.is_classification(part) && plan.fixed_class(part).is_some(),
        _ => false,
    };
    is_mark && found.graph.outwards(at).any(|it| it == anchor)
}

/// Takes objects from the unexplained, with their classes and descriptions.
pub(super) fn put_down(graph: &Graph, mut objects: Vec<Id>, is_unexplained: &mut [bool]) {
    while let Some(id) = objects.pop() {
        if std::mem::take(&mut is_unexplained[id.index()]) {
            let is_held = |&(member, _): &(u8, _)| graph.block(id).members()[usize::from(member)].form == Form::Holds;
            let labels = graph.members(id).filter(is_held).flat_map(|(_, values)| values).filter_map(|it| it.object());
            objects.extend(labels.filter(|&it| KNOWN.labels.contains(&graph.block(it))));
        }
    }
}

fn candidates(found: &mut Recogniser<'_>, templates: &[&'static Definition]) -> Vec<Candidate> {
    let graph = found.graph;
    let unexplained: Vec<Id> = graph.ids().filter(|&id| found.is_unexplained(id)).collect();
    let blocks: BlockSet = unexplained.iter().map(|&id| graph.block(id)).collect();
    let like = |block: Block| -> BlockSet { blocks.iter().filter(|&it| is_kin(it, block)).collect() };
    let values = unexplained.iter().flat_map(|&id| graph.members(id)).flat_map(|(_, values)| values);
    let pointed_at: HashSet<Id> = values.filter_map(|it| it.object()).collect();
    let (mut candidates, mut last_lender) = (Vec::new(), None);
    for &template in templates {
        let parts = template.with_those_used().into_iter().flat_map(|it| it.parts);
        let mut made = parts.filter_map(|it| if let Made::Block(block) = it.made { Some(block) } else { None });
        if !blocks.contains(KNOWN.classification) && made.all(|it| like(it).is_empty()) {
            continue;
        }
        let plan = template.plan();
        let Some(anchor) = anchor_block(template).filter(|_| !plan.inline_only) else { continue };
        let kin = like(anchor);
        let others = unexplained.iter().filter(|&&id| graph.block(id) != anchor && kin.contains(graph.block(id)));
        let anchors: Vec<Id> = found.objects(anchor).iter().chain(others).copied().collect();
        found.for_each_at(template, &anchors, is_used(templates, template), &mut |found, instance| {
            let lender = found.store[instance].lender().filter(|&it| last_lender.replace(it) != Some(it));
            candidates.extend(candidate(found, template, instance, lender));
        });
        // The search that an exact match makes finds a part by another binding, which may be the one that holds.
        if plan.search().routes != plan.relaxed_searches()[0].routes {
            for &start in found.objects(anchor).to_vec().iter().filter(|it| pointed_at.contains(it)) {
                let instances = found.starting_at(plan, plan.search(), start);
                candidates.extend(instances.into_iter().filter_map(|it| candidate(found, template, it, None)));
                found.clear_pending();
            }
        }
        for search in &plan.relaxed_searches()[1..] {
            let Made::Block(block) = plan.parts[usize::from(search.start)].made else { continue };
            for &start in unexplained.iter().filter(|&&id| graph.block(id) == block) {
                let instances = found.starting_at(plan, search, start);
                candidates.extend(instances.into_iter().filter_map(|it| candidate(found, template, it, None)));
                found.clear_pending();
            }
        }
    }
    candidates.retain(|it| !it.witnesses.is_empty());
    candidates
}

fn candidate(
    found: &Recogniser<'_>,
    template: &'static Definition,
    instance: InstanceId,
    lender: Option<InstanceId>,
) -> Option<Candidate> {
    let (mut lapses, mut witnesses, mut weight) = (Vec::new(), Vec::new(), 0_u8);
    // Where the instance itself fails, nothing explains its optional parts, and so any of them could be taken for another.
    let is_broken = found.weight(instance) > 0;
    for holder in std::iter::once(instance).chain(lender) {
        found.with_inline(holder, &mut |inner| {
            for note in found.notes(inner) {
                let is_optional_lapse = note.lapse_weight() > 0 && note.gate.is_some();
                witnesses.extend(
                    ((note.is_part() || is_optional_lapse) && found.is_unexplained(note.id)).then_some(note.id),
                );
                // What is wrong with the whole of an inner instance is a lapse of the one that has it.
                let counts = if is_broken { inner == instance && note.gate.is_none() } else { note.gate.is_some() };
                if let Some(lapse) = lapse_of(found, note).filter(|_| counts) {
                    lapses.push(lapse);
                    weight = if is_broken {
                        weight.saturating_add(note.lapse_weight())
                    } else {
                        weight.max(note.lapse_weight())
                    };
                }
            }
        });
    }
    (!lapses.is_empty()).then(|| Candidate { template, anchor: found.anchor(instance), weight, lapses, witnesses })
}

fn lapse_of(found: &Recogniser<'_>, note: &Note) -> Option<Lapse> {
    let Fact::Lapse { index, .. } = note.fact else { return None };
    Some(found.diagnosis.as_ref()?.lapses[index as usize])
}

/// Each cause once, with what it costs.
struct Report<'r, 'a> {
    found: &'r Recogniser<'a>,
    remarks: Vec<Remark>,
    known: HashMap<(Id, String), usize>,
}

impl Report<'_, '_> {
    fn add(&mut self, candidate: &Candidate) {
        let (mut charged, mut followed) = (HashSet::default(), HashSet::<(InstanceId, Gate)>::default());
        let mut pending: Vec<(Lapse, Vec<&'static Definition>)> =
            candidate.lapses.iter().rev().map(|&it| (it, Vec::new())).collect();
        while let Some((lapse, mut users)) = pending.pop() {
            if let Cause::Through(inner, gate) = lapse.cause {
                users.push(lapse.plan.template);
                let causes = self.found.notes_under(inner, gate).filter_map(|it| lapse_of(self.found, it));
                pending.extend(
                    followed
                        .insert((inner, gate))
                        .then_some(causes)
                        .into_iter()
                        .flatten()
                        .map(|it| (it, users.clone())),
                );
                continue;
            }
            let remark = remark(self.found, lapse);
            let at = *self.known.entry((remark.at, remark.cause.clone())).or_insert(self.remarks.len());
            self.remarks.extend((at == self.remarks.len()).then_some(remark));
            let remark = &mut self.remarks[at];
            remark.bears_on(candidate.template, candidate.anchor);
            users.iter().chain([&lapse.plan.template]).for_each(|it| remark.bears_on(it, lapse.anchor));
            if !users.is_empty() && !lapse.plan.inline_only && charged.insert(at) {
                remark.costs.add(candidate.template.name, 1);
            }
        }
    }
}
