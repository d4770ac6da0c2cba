//! A number for each object that depends only on what the graph says, and not on its order or its uids.

use std::hash::BuildHasher;

use foldhash::quality::FixedState;
use plcs_psm::raw::{Graph, Id, MemberValue, Packed};

use crate::runtime::definition::traits;

/// Objects that differ only further than this many references away may get one colour.
const ROUNDS: usize = 16;

/// How many more visits to objects may be spent on those that nothing tells apart.
const TIE_BUDGET: usize = 300_000;

/// Starts from each object's own values, and mixes in its neighbours' colours. A colour only orders things, so two
/// that collide do no harm.
pub(super) fn colours(graph: &Graph) -> Vec<u64> {
    let mut colours: Vec<u64> = graph.ids().map(|id| of_values(graph, id)).collect();
    refine(graph, &mut colours);
    // It does not matter which of two equal objects comes first, as long as all that is linked to them goes along.
    let (mut is_linked, mut spent) = (vec![false; graph.len()], 0);
    for id in graph.ids() {
        for ((member, _), target) in links(graph, id) {
            is_linked[if graph.owner(target) == Some((id, member)) { id } else { target }.index()] = true;
        }
    }
    while spent + graph.len() < TIE_BUDGET {
        let mut linked: Vec<(u64, usize)> = colours.iter().copied().zip(0..).filter(|&(_, at)| is_linked[at]).collect();
        linked.sort_unstable();
        let Some(&[(colour, at), _]) = linked.array_windows().find(|[a, b]| a.0 == b.0) else { break };
        colours[at] = mix((colour, "first"));
        spent += refine(graph, &mut colours) * graph.len();
    }
    colours
}

/// Goes on until a round tells no more objects apart, and returns how many it took. An owner comes before what it owns.
fn refine(graph: &Graph, colours: &mut [u64]) -> usize {
    let mut distinct = 0;
    for round in 1..=ROUNDS {
        let (mut next, mut incoming) = (colours.to_vec(), vec![0_u64; graph.len()]);
        for id in graph.ids().rev() {
            for (link, target) in links(graph, id) {
                let is_owned = graph.owner(target) == Some((id, link.0));
                let seen = if is_owned { next[target.index()] } else { colours[target.index()] };
                next[id.index()] = next[id.index()].wrapping_add(mix((link, seen)));
            }
            for (link, target) in links(graph, id) {
                incoming[target.index()] = incoming[target.index()].wrapping_add(mix((link, next[id.index()])));
            }
        }
        for id in graph.ids() {
            let owner = graph.owner(id).filter(|&(owner, _)| owner < id).map(|(owner, _)| colours[owner.index()]);
            colours[id.index()] = mix((next[id.index()], incoming[id.index()], owner));
        }
        next.copy_from_slice(colours);
        next.sort_unstable();
        next.dedup();
        if std::mem::replace(&mut distinct, next.len()) == next.len() || distinct == graph.len() {
            return round;
        }
    }
    ROUNDS
}

pub(crate) fn mix(value: impl std::hash::Hash) -> u64 {
    FixedState::default().hash_one(value)
}

/// Each value with its member, and with its position if that means something.
fn placed(graph: &Graph, id: Id) -> impl Iterator<Item = ((u8, usize), MemberValue)> {
    graph.members(id).flat_map(move |(member, values)| {
        let is_sequence = values.len() > 1 && traits(graph.block(id)).sequences.contains(&member);
        values.iter().enumerate().map(move |(at, &value)| ((member, if is_sequence { at } else { 0 }), value))
    })
}

fn links(graph: &Graph, id: Id) -> impl Iterator<Item = ((u8, usize), Id)> {
    placed(graph, id).filter_map(|(link, value)| Some((link, value.object()?)))
}

fn of_values(graph: &Graph, id: Id) -> u64 {
    let values = placed(graph, id).map(|(place, value)| mix((place, of_value(graph, value))));
    values.fold(mix(graph.block(id).name()), u64::wrapping_add)
}

/// Every object gives the same.
pub(super) fn of_value(graph: &Graph, value: MemberValue) -> u64 {
    match value {
        MemberValue::Text(text) => mix(graph.text(text)),
        MemberValue::Localized(text, language) => mix((graph.text(text), language.map(|it| graph.text(it)))),
        MemberValue::Real(Packed(value)) => value.to_bits(),
        MemberValue::Integer(Packed(value)) => value.cast_unsigned(),
        MemberValue::Boolean(value) => value.into(),
        MemberValue::Object(_) => 0,
    }
}
