//! The one check that every value of a record reaches the graph as it was given.
//!
//! A value's ticket goes with it through defaults, loops and other templates. However a value is left behind, its
//! ticket is then on no link of an object that was made.

use plcs_psm::raw::Packed;

use super::workspace::{Refused, Workspace};
use crate::runtime::definition::{Type, member_type};
use crate::runtime::instances::{ByField, Entry, InstanceId, Store, Ticket, Value};
use crate::runtime::rules::Fault;

pub(super) fn check_carried(work: &mut Workspace<'_>) -> Result<(), Refused> {
    let mut faults = Vec::new();
    for draft in work.drafts.ids() {
        if !work.drafts[draft].is_filled {
            continue;
        }
        work.drafts.carry(work.drafts[draft].owner.and_then(|it| it.ticket));
        for at in 0..work.drafts[draft].links.len() {
            let (block, link) = (work.drafts[draft].block, work.drafts[draft].links[at]);
            work.drafts.carry(link.ticket);
            if let Value::Integer(Packed(value)) = link.value
                && let Type::Real = member_type(&block.members()[usize::from(link.member)])
            {
                let origin = holders(work.store, link.ticket).next().map_or(work.origin_of(draft), |(_, it)| it.origin);
                let message = format!("{value} is written as a real here, and would become {:.0}", value as f64);
                faults.push(Fault::error("precision", origin, message));
            }
        }
    }
    // Each is looked for in the whole record.
    faults.extend(work.drafts.uncarried().take(20).filter_map(|ticket| lost(work.store, ticket)));
    faults.dedup_by_key(|it| it.origin);
    let outcome = if faults.is_empty() { Ok(()) } else { Err(Refused) };
    work.faults.extend(faults);
    outcome
}

/// The instances that have been given a value, the record's own first.
fn holders(store: &Store, ticket: Option<Ticket>) -> impl Iterator<Item = (InstanceId, &Entry)> {
    let entries = store.pending_ids().flat_map(|instance| store.entries(instance).iter().map(move |it| (instance, it)));
    entries.filter(move |(_, it)| ticket.is_some() && it.ticket == ticket)
}

fn lost(store: &Store, ticket: Ticket) -> Option<Fault> {
    let name = |instance: InstanceId, field: u16| Some(format!("`{}`", store[instance].shape.field_at(field)?.name));
    let lacking = holders(store, Some(ticket)).find_map(|(instance, entry)| {
        let lacking = store[instance].template()?.plan().lacking_for(entry.field, |it| store.entries(instance).has(it));
        let names: Vec<String> = lacking.into_iter().filter_map(|it| name(instance, it)).collect();
        (!names.is_empty()).then(|| format!(" without {}", names.join(" or ")))
    });
    let (instance, entry) = holders(store, Some(ticket)).next()?;
    let why =
        lacking.unwrap_or_else(|| format!(", as {} puts it in no object of this record", store[instance].shape.name()));
    Some(Fault::error("unused-value", entry.origin, format!("{} would be lost{why}", name(instance, entry.field)?)))
}
