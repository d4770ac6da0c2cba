//! One pass over a graph and a set of templates, which gives every object a standing.

use foldhash::HashSet;
use plcs_psm::model::Form;
use plcs_psm::raw::{Graph, Id};

use super::ambiguity::Ambiguities;
use super::misplaced::misplaced;
use super::near_misses::near_misses;
use super::remark::{Remark, RemarkKind};
use crate::runtime::definition::Definition;
use crate::runtime::instances::InstanceId;
use crate::runtime::recognise::matcher::{MAX_TRIES, Recogniser, Standing};
use crate::runtime::recognise::resolve::{is_used, outermost_first};
use crate::runtime::recognise::tally::Tally;

pub(crate) struct Account {
    pub remarks: Vec<Remark>,
    /// By block, the objects that are like nothing that a template makes.
    pub unexplained: Tally,
    /// The same objects, by number.
    pub(super) is_unexplained: Vec<bool>,
    pub first_unexplained: Option<Id>,
}

impl Account {
    /// Calls `each` with every instance on the way, outermost templates first. The recogniser must be for an account.
    pub fn take(
        found: &mut Recogniser<'_>,
        templates: &[&'static Definition],
        each: &mut dyn FnMut(&mut Recogniser<'_>, InstanceId),
    ) -> Self {
        let (templates, mut ambiguities) = (outermost_first(templates), Ambiguities::default());
        let present: Vec<_> = templates.iter().copied().filter(|it| found.may_have(it)).collect();
        for &template in present.iter().filter(|it| !it.plan().inline_only) {
            found.for_each(template, is_used(&present, template), &mut |found, instance| {
                ambiguities.gather(found, instance);
                each(found, instance);
            });
        }
        let (mut is_unexplained, mut remarks, mut limits) =
            (unexplained(found), ambiguities.remarks, std::mem::take(&mut found.limits));
        if is_unexplained.contains(&true) {
            remarks.extend(near_misses(found, &templates, &mut is_unexplained, &mut limits));
            remarks.extend(misplaced(found, &templates, &mut is_unexplained));
        }
        let mut seen = HashSet::default();
        limits.retain(|&(template, anchor)| seen.insert((template.name, anchor)));
        remarks.extend(limits.into_iter().map(|(template, anchor)| limit(template, anchor)));
        let mut unexplained = Tally::default();
        found
            .graph
            .ids()
            .filter(|id| is_unexplained[id.index()])
            .for_each(|id| unexplained.add(found.graph.block(id).name(), 1));
        let first_unexplained = found.graph.ids().find(|id| is_unexplained[id.index()]);
        Self { remarks, unexplained, is_unexplained, first_unexplained }
    }

    /// The standing of each object, once the account has been taken.
    pub fn standings(found: &Recogniser<'_>) -> Vec<Standing> {
        spread(found.graph, found.standings.clone())
    }
}

fn limit(template: &'static Definition, anchor: Id) -> Remark {
    let cause = format!(
        "the search for {} here has more than {MAX_TRIES} candidates to try, and stopped, so an instance may be missed or misread",
        template.name
    );
    let mut remark = Remark::new(
        RemarkKind::Limit,
        anchor,
        template,
        None,
        [cause, "a full `extract` still gives every object".into()],
    );
    remark.bears_on(template, anchor);
    remark
}

fn unexplained(found: &Recogniser<'_>) -> Vec<bool> {
    let standings = Account::standings(found);
    found.graph.ids().map(|id| standings[id.index()] == Standing::Unexplained && !found.is_term(id)).collect()
}

/// An object that is given to a property, or is a rival for one, is accounted for with all that a record of it would have to say: what it holds,
/// what it refers to and its owner. What is assigned to it is so only if the property owns it.
pub(super) fn spread(graph: &Graph, mut standings: Vec<Standing>) -> Vec<Standing> {
    let mut pending: Vec<Id> = graph
        .ids()
        .filter(|id| matches!(standings[id.index()], Standing::Rival | Standing::Given | Standing::Owned))
        .collect();
    while let Some(id) = pending.pop() {
        let standing = standings[id.index()];
        let mut raise = |id: Id, to: Standing| {
            if standings[id.index()] < to {
                standings[id.index()] = to;
                pending.push(id);
            }
        };
        let around = standing.min(Standing::Given);
        graph.owner(id).into_iter().for_each(|(owner, _)| raise(owner, around));
        for (member, values) in graph.members(id) {
            let member = &graph.block(id).members()[usize::from(member)];
            if member.form != Form::Nested || standing == Standing::Owned {
                values
                    .iter()
                    .filter_map(|it| it.object())
                    .for_each(|it| raise(it, if member.owns() { standing } else { around }));
            }
        }
    }
    standings
}
