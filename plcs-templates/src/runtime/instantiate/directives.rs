//! Applies what a record says about its objects beside their values, once its bindings have made the drafts.

use foldhash::HashMap;

use super::drafts::{Directed, Link, Progress, Seat};
use super::workspace::{Refused, Workspace};
use crate::runtime::definition::traits;
use crate::runtime::identity::Via;
use crate::runtime::instances::{DraftId, InstanceId, Value};
use crate::runtime::messages::{quoted, suggesting};
use crate::runtime::sorting::LeanSort;

/// The drafts of an instance by their names. `None` where several have one name.
type Names = HashMap<String, Option<DraftId>>;

pub(super) fn apply(work: &mut Workspace<'_>) -> Result<(), Refused> {
    let mut names: HashMap<InstanceId, Names> = HashMap::default();
    for draft in work.drafts.ids() {
        if let Some((instance, name)) = name_of(work, draft) {
            names.entry(instance).or_default().entry(name).and_modify(|it| *it = None).or_insert(Some(draft));
        }
    }
    for at in 0..work.drafts.directives.len() {
        let Directed { instance, ref directive, .. } = work.drafts.directives[at];
        let (names, origin) = (names.entry(instance).or_default(), work.store[instance].origin);
        let Some(&Some(draft)) = names.get(&*directive.part) else {
            let mut known: Vec<&str> = names.iter().filter(|(_, it)| it.is_some()).map(|(name, _)| &**name).collect();
            known.lean_sort();
            let message = format!(
                "this {} makes no one object as its part {}",
                work.store[instance].shape.name(),
                quoted(&directive.part)
            );
            let message = suggesting(message, plcs_psm::suggest::nearest(&directive.part, known));
            return Err(work.refuse("unknown-part", origin, message));
        };
        work.drafts.directives[at].draft = Some(draft);
        apply_to(work, at, draft).map_err(|message| work.refuse("type", origin, message))?;
    }
    Ok(())
}

fn apply_to(work: &mut Workspace<'_>, at: usize, draft: DraftId) -> Result<(), String> {
    let (Directed { instance, directive, .. }, block) = (work.drafts.directives[at].clone(), work.drafts[draft].block);
    work.drafts[draft].is_verbatim = directive.is_verbatim;
    work.drafts[draft].is_lazy &= directive.key.is_none();
    if let Some(id) = directive.same_as.and_then(|it| work.world().object(it)) {
        if work.graph.block(id) != block {
            return Err(format!("this makes a {block}, but the key is that of a {}", work.graph.block(id)));
        }
        work.drafts[draft].object = Progress::Done(id);
        if directive.part.is_empty() {
            // What it adds is new, whatever the object has.
            work.drafts[instance].subject = None;
            if !work.overlap.is_merging() {
                work.drafts[instance].footing = Progress::Done(None);
            }
        }
    }
    for id in directive.ids {
        let member = traits(block).ids.ok_or_else(|| format!("a {block} has no `id`"))?;
        let identifier = id.instance().filter(|it| it.is_pending()).and_then(|it| work.drafts.port(it, 0)?.draft());
        let identifier = identifier.ok_or("the `id` of a part must be given inline")?;
        work.drafts[identifier].owner = Some(Link::new(member, Value::Draft(draft)));
        work.drafts[draft].links.push(Link { owns: true, ..Link::new(member, Value::Draft(identifier)) });
    }
    Ok(())
}

/// The instance that a record gives and that a draft is a private part of, and the draft's name there: those of the
/// parts that lead to it, and the number of the item if that is in a loop.
fn name_of(work: &Workspace<'_>, draft: DraftId) -> Option<(InstanceId, String)> {
    let (drafts, mut names) = (&*work.drafts, Vec::new());
    let mut it = &drafts[draft];
    if let Via::Literal(_) = it.via {
        let owner = it.owner?;
        it = &drafts[owner.value.draft()?];
        names.push(it.block.members()[usize::from(owner.member)].field.clone());
    }
    let mut seat = Seat { parent: it.instance, via: it.via, item: it.item };
    while let Via::Part(part) = seat.via {
        names.push(work.store[seat.parent].template()?.plan().template.parts[usize::from(part)].name.into());
        let Some(outer @ Seat { via: Via::Part(_), .. }) = drafts[seat.parent].seat else { break };
        seat = outer;
    }
    names.reverse();
    let outermost = std::iter::successors(seat.item, |&it| drafts.items[it].outer).last();
    names.extend(outermost.map(|it| drafts.items[it].number.to_string()));
    Some((seat.parent, names.join(".")))
}
