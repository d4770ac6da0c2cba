//! Gathers the properties that more objects fit than they take.

use foldhash::HashMap;
use plcs_psm::raw::Id;

use super::remark::{Remark, RemarkKind};
use crate::runtime::instances::InstanceId;
use crate::runtime::recognise::matcher::{Fact, Recogniser};

#[derive(Default)]
pub(super) struct Ambiguities {
    pub remarks: Vec<Remark>,
    /// By their candidates, as an inner template meets the same ones.
    known: HashMap<Vec<Id>, usize>,
    lender: Option<InstanceId>,
}

impl Ambiguities {
    /// Outer templates must come first.
    pub fn gather(&mut self, found: &Recogniser<'_>, instance: InstanceId) {
        let lender = found.store[instance].lender().filter(|&it| self.lender.replace(it) != Some(it));
        for holder in std::iter::once(instance).chain(lender) {
            found.with_inline(holder, &mut |it| self.gather_own(found, it, instance));
        }
    }

    fn gather_own(&mut self, found: &Recogniser<'_>, instance: InstanceId, outermost: InstanceId) {
        let mut sets: Vec<(u16, Vec<Id>)> = Vec::new();
        for note in found.notes(instance) {
            match (note.fact, sets.last_mut()) {
                (Fact::Rival { field, is_chosen: true }, _) => sets.push((field, vec![note.id])),
                (Fact::Rival { .. }, Some((_, candidates))) => candidates.push(note.id),
                _ => {}
            }
        }
        let (Some(template), Some(outer)) = (found.store[instance].template(), found.store[outermost].template())
        else {
            return;
        };
        for (field, mut candidates) in sets {
            candidates.sort_unstable();
            let at = *self.known.entry(candidates.clone()).or_insert_with(|| {
                let field = &template.plan().fields[usize::from(field)];
                let (name, block) = (field.name, found.graph.block(candidates[0]));
                let takes = if field.count.is_many() { "has room for no more" } else { "takes one value" };
                let (fit, remedy) = match candidates.first() == candidates.last() {
                    true => (format!("several values of one {block} fit"), "a full `extract` gives them all"),
                    false => (
                        format!("more than one {block} fits"),
                        "remove the others, or tell them apart by a class or a role",
                    ),
                };
                let outcome = match field.count.min == 0 && !field.count.is_many() && !field.has_default {
                    true => "so it is given none",
                    false => "so the least is taken",
                };
                let words = [format!("`{name}` of {} {takes}, but {fit}, {outcome}", template.name), remedy.into()];
                let remark = Remark::new(RemarkKind::Ambiguous, candidates[0], template, Some(field.index), words);
                candidates.dedup();
                self.remarks.push(Remark { candidates, ..remark });
                self.remarks.len() - 1
            });
            self.remarks[at].bears_on(outer, found.anchor(outermost));
        }
    }
}
