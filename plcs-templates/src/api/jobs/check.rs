//! What is wrong with a file, beyond the structure that the reader checks.

use std::io;

use foldhash::{HashMap, HashSet};
use plcs_psm::ReferenceData;
use plcs_psm::model::Block;
use plcs_psm::raw::{Id, MemberValue, Reading, Term, TermKind, is_standard_date};

use super::findings::XmlFindings;
use super::report::Report;
use super::settings::Settings;
use crate::api::registry::Registry;
use crate::runtime::definition::{KNOWN, Type, is_naming, traits};
use crate::runtime::identity::duplicates;
use crate::runtime::instances::{InstanceId, Origin, Value, World};
use crate::runtime::messages::bad_date;
use crate::runtime::recognise::{Purpose, Recogniser, is_used, outermost_first};
use crate::runtime::rules::{Examiner, Fault, unknown_term};
use crate::runtime::threads::discard;

pub(crate) struct Checked {
    pub objects: usize,
    /// Each template that was found, and how often, in order of name.
    pub templates: Vec<(&'static str, usize)>,
    pub report: Report,
}

/// Fails only if the input cannot be read.
pub(crate) fn check(settings: Settings<'_>, file: &str, input: &mut (dyn io::Read + Send)) -> io::Result<Checked> {
    let Reading { data, places, faults, complete } = plcs_psm::raw::read(input, settings.reference_data.clone())?;
    let mut findings = XmlFindings::new(settings, file, &places, faults);
    let mut templates = Vec::new();
    // What is missing from a part of a file would only give false findings.
    if complete {
        let mut recogniser = Recogniser::new(data.graph(), data.reference_data().clone(), Purpose::Check);
        check_uniqueness(&recogniser, &mut findings);
        super::doubtful::in_file(recogniser.world()).into_iter().for_each(|fault| findings.add(fault));
        check_terms(&recogniser, &mut findings);
        check_classifications(&recogniser, &mut findings);
        templates = check_templates(&mut recogniser, settings.registry, &mut findings);
        discard(recogniser.into_leavings(), data.len());
    }
    let (objects, report) = (data.len(), findings.report());
    discard((data, places), objects);
    Ok(Checked { objects, templates, report })
}

fn check_uniqueness(found: &Recogniser<'_>, findings: &mut XmlFindings<'_>) {
    let graph = found.graph;
    for block in Block::all().filter(|&block| !found.objects(block).is_empty()) {
        let members = match &traits(block).unique {
            _ if block == KNOWN.identifier => &KNOWN.identifier_key[..],
            Some(members) => members,
            None => continue,
        };
        // An object that lacks part of its key has been reported already.
        let is_whole =
            |id| members.iter().all(|&it| block.members()[usize::from(it)].count.allows(graph.get(id, it).len()));
        let objects = found
            .objects(block)
            .iter()
            .copied()
            .filter(|&id| is_whole(id) && (block != KNOWN.identifier || is_naming(graph, id)));
        for [first, id] in duplicates(graph, objects, members) {
            let shown = |&it: &u8| {
                let value = graph.get(id, it).first().map(|&value| found.world().show(found.read(value)));
                Some(format!("{} {}", block.members()[usize::from(it)].name, value?))
            };
            let values: Vec<_> = members.iter().filter_map(shown).collect();
            let place = if block.is_root() || block == KNOWN.identifier { "" } else { " of the same owner" };
            let message = format!("another {block}{place} already has {}", values.join(", "));
            findings
                .add(Fault::error("uniqueness", Origin::Object(id), message).involving(Some(Origin::Object(first))));
        }
    }
}

fn check_terms(found: &Recogniser<'_>, findings: &mut XmlFindings<'_>) {
    let (mut unknown, mut suggestions) = (HashSet::default(), 0);
    for &id in found.objects(KNOWN.class).iter().chain(found.objects(KNOWN.individual)) {
        let Value::Term(term, used_as) = found.read(MemberValue::Object(id)) else { continue };
        match found.terms.kind(term) {
            None if unknown.insert(term) => {
                let message = unknown_term(&found.terms, &found.terms.compact(term), &mut suggestions);
                findings.add(Fault::warning("unknown-term", Origin::Object(id), message));
            }
            Some(kind) if kind != used_as => {
                let is = if kind == TermKind::Class { "a class" } else { "an individual" };
                let shown = found.world().show(Value::Term(term, kind));
                let message = format!("{shown} is {is}, so it cannot be an {}", found.graph.block(id));
                findings.add(Fault::error("term-kind", Origin::Object(id), message));
            }
            _ => {}
        }
    }
}

fn check_classifications(found: &Recogniser<'_>, findings: &mut XmlFindings<'_>) {
    let graph = found.graph;
    let mut verdicts: HashMap<(Id, Block, u8), Option<String>> = HashMap::default();
    for &id in found.objects(KNOWN.classification) {
        let (Some((owner, member)), &[class @ MemberValue::Object(target)]) =
            (graph.owner(id), graph.get(id, KNOWN.class_ref))
        else {
            continue;
        };
        let owner = graph.block(owner);
        let verdict = verdicts.entry((target, owner, member)).or_insert_with(|| {
            let Value::Term(term, _) = found.read(class) else { return None };
            let blocks = blocks_of(&found.terms, term);
            // Another member, such as a file's ContainedDataType, classifies something other than its owner.
            let fits =
                owner.members()[usize::from(member)].name != "ClassifiedAs" || blocks.iter().any(|&it| owner.is_a(it));
            let shown = found.world().show(found.read(class));
            blocks
                .first()
                .filter(|_| !fits)
                .map(|block| format!("{shown} is a class of {block}, but here it classifies a {owner}"))
        });
        if let Some(message) = verdict {
            findings.add(Fault::warning("misplaced-class", Origin::Object(id), message.clone()));
        }
    }
}

/// The most specific blocks that a class is under.
fn blocks_of(terms: &ReferenceData, class: Term) -> Vec<Block> {
    let all: Vec<Block> = terms.ancestors(class).into_iter().filter_map(ReferenceData::block_of).collect();
    all.iter().copied().filter(|&block| !all.iter().any(|&other| other != block && other.is_a(block))).collect()
}

fn check_templates(
    found: &mut Recogniser<'_>,
    registry: &Registry,
    findings: &mut XmlFindings<'_>,
) -> Vec<(&'static str, usize)> {
    // An instance is checked and forgotten at once, unless a constraint needs to see them all.
    let needs_all = registry.needs_all_instances();
    let (mut counts, mut later, mut inspector) = (Vec::new(), Vec::new(), Inspector::default());
    for template in outermost_first(registry.templates()).into_iter().filter(|it| !it.plan().inline_only) {
        let mut count = 0;
        found.for_each(template, is_used(registry.templates(), template), &mut |found, instance| {
            count += 1;
            if needs_all { later.push(found.keep(instance)) } else { inspector.inspect(found, instance, findings) }
        });
        counts.extend((count > 0).then_some((template.name, count)));
    }
    later.into_iter().for_each(|instance| inspector.inspect(found, instance, findings));
    counts.sort_unstable();
    counts
}

#[derive(Default)]
struct Inspector {
    examiner: Examiner,
    faults: Vec<Fault>,
    /// An object may be in several templates, each of which would say the same of it.
    said: HashSet<(Origin, String)>,
}

impl Inspector {
    fn inspect(&mut self, found: &mut Recogniser<'_>, instance: InstanceId, findings: &mut XmlFindings<'_>) {
        self.visit(found, instance);
        for fault in self.faults.drain(..) {
            if self.said.insert((fault.origin, fault.message.clone())) {
                findings.add(fault);
            }
        }
    }

    /// Checks an instance and the inline ones in it. The others have their own turn.
    fn visit(&mut self, found: &mut Recogniser<'_>, instance: InstanceId) {
        let world = World { graph: found.graph, terms: &found.terms, store: &found.store };
        found.judge.check_each(world, instance, &mut self.faults);
        found.judge.check_some(world, instance, &mut self.faults);
        self.examiner.check(world, instance, |_| true, &mut self.faults);
        let it = &found.store[instance];
        for entry in &it.entries {
            let is_date = || it.shape.field_at(entry.field).is_some_and(|it| matches!(it.ty, Type::DateTimeString));
            if let Value::Text(text) = entry.value
                && is_date()
                && !is_standard_date(found.graph.text(text))
            {
                self.faults.push(Fault::error("XSDDATETIME", entry.origin, bad_date(found.graph.text(text))));
            }
        }
        let inner = it.entries.iter().filter_map(|it| it.value.instance()).chain(it.private_parts.iter().copied());
        let inline = inner.filter(|&it| found.store[it].template().is_some_and(|it| it.plan().inline_only));
        inline.collect::<Vec<_>>().into_iter().for_each(|it| self.visit(found, it));
    }
}
