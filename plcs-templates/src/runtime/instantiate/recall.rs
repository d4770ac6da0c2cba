//! An identified instance that is said again word for word, such as an asset's supplier or its design, is not made
//! again.

use super::drafts::Progress;
use super::workspace::Workspace;
use crate::runtime::definition::KNOWN;
use crate::runtime::identity::{Atom, Atoms, Key, ListKind, Recipe};
use crate::runtime::instances::{DraftId, Entry, InstanceId, Value};
use crate::runtime::plan::Plan;
use crate::runtime::shortcuts::Shortcut;

/// The kept instance that a pending one repeats. That then stands for it, with its ports.
pub(super) fn recall(work: &mut Workspace<'_>, plan: &Plan, instance: InstanceId) -> Option<InstanceId> {
    let is_inner = work.drafts[instance].seat.is_some();
    (is_inner && !plan.inline_only && work.drafts.directives.is_empty() && Shortcut::Memos.is_on()).then_some(())?;
    let key = verbatim(work, instance, true)?;
    let kept = work.index.instance(key)?;
    for at in 0..work.store.entries(instance).len() {
        if let Some(inner) = work.store.entries(instance)[at].value.instance() {
            recall_identifier(work, inner);
        }
    }
    let Workspace { store, index, drafts, .. } = work;
    store.entries(instance).iter().for_each(|it| drafts.carry(it.ticket));
    let exposed = store[kept].exposed().into();
    store[instance].set_exposed(exposed);
    let first = drafts.ports.len();
    drafts.ports.extend(store.ports(kept).iter().map(|it| it.map(Value::Object)));
    (drafts[instance].ports, drafts[instance].identity, drafts[instance].kept) =
        (first..drafts.ports.len(), index.identity(kept), Some(kept));
    Some(kept)
}

/// The same for a bare identifier of a recalled instance. It has a draft already, which other drafts may refer to.
fn recall_identifier(work: &mut Workspace<'_>, instance: InstanceId) -> Option<()> {
    let Workspace { store, index, drafts, .. } = work;
    let (draft, kept) = (drafts[instance].subject?.draft()?, index.instance(drafts[instance].verbatim?)?);
    (drafts[draft].object, drafts[draft].is_filled) = (Progress::Done((*store.ports(kept).first()?)?), true);
    (drafts[instance].identity, drafts[instance].kept) = (index.identity(kept), Some(kept));
    Some(())
}

/// Lets later records recall an instance that has just been kept, unless they could add to it.
pub(super) fn remember(work: &mut Workspace<'_>, instance: InstanceId, kept: InstanceId) {
    let Some(key) = work.drafts[instance].verbatim else { return };
    let (store, drafts) = (&*work.store, &*work.drafts);
    // Only an identifier that names one of the instance's own objects is sure to be the same next time.
    let holder = |it: InstanceId| Some(drafts[drafts[drafts[it].subject?.draft()?].owner?.value.draft()?].instance);
    let is_settled =
        |it: InstanceId| drafts[it].identity.is_some() && (!store[it].shape.is_owned() || holder(it) == Some(instance));
    let mut inner = store.entries(instance).iter().filter_map(|it| it.value.instance());
    let is_identified = drafts[instance].identity.is_some() && inner.all(is_settled);
    // What a replay makes is withdrawn, and may leave a kept instance with a port that leads nowhere.
    let ports = work.store.ports(instance);
    let is_whole = work.past.spare.is_none() && ports == work.store.ports(kept) && ports.iter().all(Option::is_some);
    if is_identified && is_whole {
        work.index.set_instance(key, kept);
    }
}

/// The key of an instance's values, if each of them is sure to be the same thing next time.
fn verbatim(work: &mut Workspace<'_>, instance: InstanceId, may_have_identifiers: bool) -> Option<Key> {
    let mut atoms = Atoms::default();
    for at in 0..work.store.entries(instance).len() {
        let Entry { field, value, .. } = work.store.entries(instance)[at];
        let atom = match value {
            Value::Instance(inner, port) if inner.is_pending() => match work.drafts[inner].kept {
                Some(recalled) => Atom::value(field, Value::Instance(recalled, port)),
                None if may_have_identifiers && is_bare_identifier(work, inner) => {
                    Atom::key(field, verbatim(work, inner, false)?, port)
                }
                None => return None,
            },
            _ if value.is_scalar() || matches!(value, Value::Term(..)) => Atom::value(field, value),
            _ => return None,
        };
        atoms.push(atom, ListKind::Sequence);
    }
    let key = work.index.key(Recipe::Verbatim(work.store[instance].shape, atoms));
    Some(*work.drafts[instance].verbatim.insert(key))
}

/// Whether an instance has made an identifier and nothing else. That is found by its own key, and needs no owner.
fn is_bare_identifier(work: &Workspace<'_>, instance: InstanceId) -> bool {
    let pending = &work.drafts[instance];
    let is_unowned =
        |draft: DraftId| work.drafts[draft].block == KNOWN.identifier && work.drafts[draft].owner.is_none();
    pending.expanded == Progress::Done(())
        && pending.drafts.len() == 1
        && work.drafts.port(instance, 0) == pending.subject
        && pending.subject.and_then(Value::draft).is_some_and(is_unowned)
}
