//! Keys for the records and the objects that others refer to.
//!
//! A key ends in a hash. For a record that `build` knows by its identifiers that is of those, so another file gives the
//! same key to the same thing and to nothing else. For any other it is of the whole file.

use std::cell::OnceCell;

use foldhash::HashMap;
use plcs_psm::raw::Id;

use super::coverage::Coverage;
use super::portability::Portability;
use crate::runtime::definition::Definition;
use crate::runtime::instances::InstanceId;
use crate::runtime::recognise::matcher::{Fact, Recogniser, mix};

impl Coverage<'_> {
    /// `records` must be in an order of their content.
    pub fn give_keys(&mut self, records: impl Iterator<Item = InstanceId>) {
        let (found, layout, file) = (&self.resolver.recogniser, &mut self.layout, OnceCell::new());
        let of_file = |id: Id| {
            mix((
                found.colour(id),
                *file.get_or_init(|| found.graph.ids().fold(0, |sum: u64, it| sum.wrapping_add(found.colour(it)))),
            ))
        };
        let mut used = HashMap::<String, usize>::default();
        let mut key = |names: Vec<plcs_psm::raw::Symbol>, kind: &str, hash: u64| {
            let words = names.into_iter().flat_map(|name| found.graph.text(name).split_whitespace());
            let stem: String = words.collect::<Vec<_>>().join("-").chars().take(60).collect();
            let key = match stem.is_empty() {
                // With no name, only the hash keeps the many such keys of two large files apart.
                true => format!("{}~{:016x}", in_lower_case(kind), mix((kind, hash))),
                false => format!("{stem}~{:08x}", mix((kind, hash)) as u32),
            };
            let count = *used.entry(key.clone()).and_modify(|it| *it += 1).or_insert(1);
            if count == 1 { key } else { format!("{key}-{count}") }
        };
        let mut portability = Portability::new(found, &self.survey);
        for record in records {
            let stored = &found.store[record];
            let is_made_anew = layout
                .asides
                .get(&record)
                .is_some_and(|all| all.iter().any(|it| it.is_verbatim || it.same_as.is_some()));
            let objects = identifying(found, record);
            let hash = match stored.is_identified && !is_made_anew && portability.holds_for(&objects) {
                true => objects.iter().fold(0, |hash, &id| mix((hash, found.label(id).hash))),
                false => of_file(found.anchor(record)),
            };
            layout.keys.insert(record, key(found.world().names(record), stored.shape.name(), hash));
        }
        let mut objects: Vec<Id> =
            layout.asides.values().flatten().filter(|it| it.has_key).map(|it| it.object).collect();
        objects.sort_by_key(|&id| (found.colour(id), id));
        for id in objects {
            layout.object_keys.insert(
                id,
                key(found.world().name_of(id).into_iter().collect(), found.graph.block(id).name(), of_file(id)),
            );
        }
    }
}

/// The objects that `build` tells an identified record by. A view counts, though no port may have it.
fn identifying(found: &Recogniser<'_>, record: InstanceId) -> Vec<Id> {
    let plan = found.store[record].template().map(Definition::plan);
    let is_own = |&(port, _): &(u16, _)| plan.is_none_or(|it| it.is_own_port(port));
    let mut objects: Vec<Id> = (0..).zip(found.store.ports(record)).filter(is_own).filter_map(|(_, id)| *id).collect();
    objects.push(found.anchor(record));
    let keyed = found.notes(record).iter().filter_map(|note| {
        let Fact::Part { path, .. } = note.fact else { return None };
        let (plan, part) = (plan?, path.outermost().filter(|_| !path.is_literal)?);
        let is_keyed = plan.parts[usize::from(part)].unique.is_some() && !plan.is_repeated(part);
        (is_keyed && found.graph.owner(note.id).is_some() && !objects.contains(&note.id)).then_some(note.id)
    });
    objects.extend(keyed.collect::<Vec<_>>());
    objects
}

/// `state-assertion` for `OASIS:StateAssertion`.
fn in_lower_case(name: &str) -> String {
    let mut words = String::new();
    for letter in name.rsplit(':').next().unwrap_or_default().chars() {
        words.extend(
            (letter.is_uppercase() && !words.is_empty()).then_some('-').into_iter().chain(letter.to_lowercase()),
        );
    }
    words
}
