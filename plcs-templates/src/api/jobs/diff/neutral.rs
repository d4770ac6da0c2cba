//! Takes out of records what depends on the rest of their file, which is their keys.

use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::quality::FixedState;

use crate::api::jobs::extract::Listed;
use crate::api::records::Raw;

/// Each record without its keys. A reference is to a name that the identifiers of its target give, or else its values.
pub(super) fn without_keys(records: &[Listed]) -> Vec<Raw<'static>> {
    let mut raws: Vec<_> = records.iter().map(|it| it.raw.clone()).collect();
    let mut makers: HashMap<String, (usize, String)> = HashMap::default();
    for (at, raw) in raws.iter_mut().enumerate() {
        take_keys(raw, &mut String::new(), &mut |key, path| drop(makers.insert(key, (at, path.into()))));
    }
    let mut hashes: Vec<Option<u64>> = records.iter().map(|it| it.identity).collect();
    let mut is_done = vec![false; raws.len()];
    // A chain of references can be of any length, so this keeps a stack of its own. Records have no cycles.
    let mut stack: Vec<(usize, bool)> = (0..raws.len()).map(|at| (at, false)).collect();
    while let Some((at, is_ready)) = stack.pop() {
        if is_ready {
            raws[at].for_each_key(&mut |key| {
                if let Some((maker, path)) = makers.get(&**key) {
                    let stem = key.rsplit_once('~').map_or(&**key, |(stem, _)| stem);
                    *key = format!("{stem}~{:016x}", FixedState::default().hash_one((hashes[*maker], path))).into();
                }
            });
            hashes[at].get_or_insert_with(|| FixedState::default().hash_one(raws[at].to_string()));
        } else if !std::mem::replace(&mut is_done[at], true) {
            stack.push((at, true));
            raws[at].for_each_key(&mut |key| stack.extend(makers.get(&**key).map(|&(maker, _)| (maker, false))));
        }
    }
    raws
}

/// Hands over each key that a record gives, with the way to it. A directive that said nothing else goes too.
fn take_keys(raw: &mut Raw<'_>, path: &mut String, take: &mut dyn FnMut(String, &str)) {
    let mut within = |step: &str, inner: &mut Raw<'_>, take: &mut dyn FnMut(String, &str)| {
        let length = path.len();
        path.extend([".", step]);
        match inner {
            Raw::Text(key) if matches!(step, "key" | "$key") => take(key.to_string(), &path[..length]),
            _ => take_keys(inner, path, take),
        }
        path.truncate(length);
    };
    match raw {
        Raw::List(items) => items.iter_mut().enumerate().for_each(|(at, item)| within(&at.to_string(), item, take)),
        Raw::Map(entries) => entries.retain_mut(|(name, inner)| {
            let was_empty = matches!(inner, Raw::Map(it) if it.is_empty());
            within(name, inner, take);
            match inner {
                Raw::Text(_) => !matches!(&**name, "key" | "$key"),
                Raw::Map(rest) => was_empty || !rest.is_empty(),
                _ => true,
            }
        }),
        _ => {}
    }
}
