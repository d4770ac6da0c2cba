//! The checks of a file's objects that need no template.

use foldhash::{HashMap, HashSet};
use plcs_psm::ReferenceData;
use plcs_psm::model::{Block, Content, ValueType};
use plcs_psm::raw::{Id, MemberValue, Packed, Term, TermKind};

use crate::api::jobs::findings::XmlFindings;
use crate::runtime::definition::{KNOWN, is_naming, traits};
use crate::runtime::identity::duplicates;
use crate::runtime::instances::{Origin, Value};
use crate::runtime::messages::with_article;
use crate::runtime::recognise::Recogniser;
use crate::runtime::rules::{Fault, unknown_term};

pub(super) fn check_objects(found: &Recogniser<'_>, findings: &mut XmlFindings<'_>) {
    repeated_keys(found).into_iter().for_each(|fault| findings.add(fault));
    check_terms(found, findings);
    check_classifications(found, findings);
    check_numbers(found, findings);
}

fn check_numbers(found: &Recogniser<'_>, findings: &mut XmlFindings<'_>) {
    let mut odd: Vec<(Id, f64)> = Vec::new();
    for block in Block::all().filter(|&block| !found.objects(block).is_empty()) {
        for member in block.members().iter().filter(|it| matches!(it.content, Content::Value(ValueType::Double))) {
            let values = found
                .objects(block)
                .iter()
                .flat_map(|&id| found.graph.get(id, member.index).iter().map(move |it| (id, it)));
            odd.extend(values.filter_map(|(id, it)| {
                if let MemberValue::Real(Packed(it)) = *it
                    && !it.is_finite()
                {
                    Some((id, it))
                } else {
                    None
                }
            }));
        }
    }
    if let Some(&(id, value)) = odd.iter().min_by_key(|(id, _)| id) {
        let others =
            if odd.len() > 1 { format!(", nor are {} more in the file", odd.len() - 1) } else { String::new() };
        let message = format!("{} is not a finite number{others}", value.to_string().replace("inf", "INF"));
        findings.add(Fault::warning("not-finite", Origin::Object(id), message));
    }
}

/// The objects that break a rule of uniqueness.
pub(crate) fn repeated_keys(found: &Recogniser<'_>) -> Vec<Fault> {
    let (graph, mut faults) = (found.graph, Vec::new());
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
            faults.push(Fault::error("uniqueness", Origin::Object(id), message).involving(Some(Origin::Object(first))));
        }
    }
    faults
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
            blocks.first().filter(|_| !fits).map(|block| {
                format!("{shown} is a class of {block}, but here it classifies {}", with_article(owner.name()))
            })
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
