//! What the account has to say to someone who has asked for the instances of one template.

use foldhash::HashSet;
use plcs_psm::model::Block;
use plcs_psm::raw::Id;

use super::near_misses::near_misses_at;
use super::remark::Remark;
use super::unread::unread;
use crate::runtime::definition::{Definition, Made};
use crate::runtime::instances::Origin;
use crate::runtime::messages::with_article;
use crate::runtime::recognise::matcher::{Purpose, Recogniser, Standing, anchor_block};
use crate::runtime::recognise::resolve::outermost_first;
use crate::runtime::rules::Fault;

/// All that may be missing from a table.
pub(crate) struct Shortfall {
    pub remarks: Vec<Remark>,
    /// The objects that could each be the core of a row, but are too far from every template for a near miss.
    pub strays: Option<Fault>,
}

impl Shortfall {
    /// `found` has taken the account that `remarks` are from. `held` are the anchors of the rows, and of all in them.
    pub fn of(
        found: &Recogniser<'_>,
        templates: &[&'static Definition],
        template: &'static Definition,
        held: &HashSet<Id>,
        mut remarks: Vec<Remark>,
    ) -> Self {
        // What is nearly a part of the template may have been meant for a whole one.
        let touches = |other: &&'static Definition| other.is(template) || wraps(template, other);
        remarks.retain(|it| {
            touches(&it.template) || it.templates.iter().any(touches) || it.anchors.iter().any(|it| held.contains(it))
        });
        let places: HashSet<Id> = remarks.iter().flat_map(|it| it.anchors.iter().copied().chain([it.at])).collect();
        let is_unsaid = |it: &Remark| !places.contains(&it.at) && !it.anchors.iter().any(|it| places.contains(it));
        remarks.extend(unread(found, template, held).into_iter().filter(is_unsaid));
        let Some(block) = anchor_block(template).filter(|_| !template.plan().inline_only) else {
            return Self { remarks, strays: None };
        };
        let mentioned: HashSet<Id> = remarks.iter().flat_map(|it| &it.anchors).copied().collect();
        let unmentioned = found.objects(block).iter().copied().filter(|it| !mentioned.contains(it));
        let (mut made, mut strays): (Vec<Id>, Vec<Id>) =
            unmentioned.partition(|it| found.standings[it.index()] == Standing::Made);
        made.retain(|it| !held.contains(it));
        strays.retain(|it| found.standings[it.index()] != Standing::Owned);
        if !made.is_empty() {
            let said: HashSet<(Id, String)> = remarks.iter().map(|it| (it.at, it.cause.clone())).collect();
            // Where a row makes two of the block, as a reading does with its increment, one may be the row's own.
            let anchors =
                if made_per_row(template, block) > 1 { of_plainer(found, templates, template, &made) } else { made };
            let more = near_misses_at(found, template, &anchors);
            remarks.extend(more.into_iter().filter(|it| !said.contains(&(it.at, it.cause.clone()))));
        }
        let strays = strays.split_first().map(|(&first, others)| {
            let more = if others.is_empty() { String::new() } else { format!(", nor {} more", others.len()) };
            let message = format!(
                "no template explains this {block}{more}, so {} may be missing; a full `extract` gives every object",
                with_article(template.name)
            );
            Fault::warning("unexplained", Origin::Object(first), message)
        });
        Self { remarks, strays }
    }
}

/// Whether a template is another with something added, as a serialised asset is a realized part.
fn wraps(outer: &Definition, inner: &'static Definition) -> bool {
    let is_inner = |made: Made| matches!(made, Made::Template(it) if it.is(inner));
    !inner.plan().inline_only && outer.parts.iter().any(|it| is_inner(it.made))
}

/// How many parts of a template, and of the templates that are its parts, are of a block.
fn made_per_row(template: &'static Definition, block: Block) -> usize {
    let users = template.with_those_used();
    let times_used = |inner: &Definition| {
        users.iter().flat_map(|it| it.parts).filter(|it| matches!(it.made, Made::Template(it) if it.is(inner))).count()
    };
    let own = |it: &Definition| it.parts.iter().filter(|it| matches!(it.made, Made::Block(it) if it == block)).count();
    users.iter().map(|it| own(it) * times_used(it).max(1)).sum()
}

/// Those of some objects that are the anchor of an instance of a plainer template.
fn of_plainer(
    exact: &Recogniser<'_>,
    templates: &[&'static Definition],
    template: &'static Definition,
    objects: &[Id],
) -> Vec<Id> {
    let (mut found, mut anchors) = (exact.afresh(Purpose::Find), Vec::new());
    let plainer = outermost_first(templates).into_iter().skip_while(|it| !it.is(template)).skip(1);
    for other in plainer.filter(|&it| !it.plan().inline_only && anchor_block(it) == anchor_block(template)) {
        found.for_each_at(other, objects, false, &mut |found, instance| anchors.push(found.anchor(instance)));
    }
    anchors.sort_unstable();
    anchors.dedup();
    anchors
}
