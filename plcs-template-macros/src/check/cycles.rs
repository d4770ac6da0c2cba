//! Cycles among defaults and among private parts.

use super::checker::Checker;
use crate::errors::Place;
use crate::model::{Made, Origin, Target};

/// From, to, and the source that says so.
type Edge = (usize, usize, Place);

impl Checker<'_> {
    /// Returns whether the parts are free of cycles.
    pub(super) fn nothing_depends_on_itself(&self) -> bool {
        let template = self.template;
        let defaults = template.defaults.iter();
        let defaults =
            defaults.filter_map(|it| Some((it.property, it.source.origin.property()?, it.source.name.place)));
        if let Some((cycle, place)) = find(template.properties.len(), &defaults.collect::<Vec<_>>()) {
            let chain = chain(cycle.iter().map(|&at| &template.properties[at].name.text), "defaults from");
            self.errors.add(place, format!("a cycle of defaults: {chain}"));
        }

        let (mut owners, mut inputs) = (Vec::new(), Vec::new());
        for (user, binding, source) in template.sources() {
            let Origin::Part(used) = source.origin else { continue };
            match binding.target {
                Target::Owner(_) => owners.push((user, used, source.name.place)),
                Target::Member(member) if member.owns() => owners.push((used, user, source.name.place)),
                Target::Member(member) if template.parts[user].key.contains(&member.index) => {
                    inputs.push((user, used, source.name.place));
                }
                Target::Property(_)
                    if template.parts[used].is_reference || matches!(template.parts[used].made, Made::Template(_)) =>
                {
                    inputs.push((user, used, source.name.place));
                }
                _ => {}
            }
        }
        let rules =
            [(owners, "a cycle of ownership", "is inside"), (inputs, "none of these can be made first", "needs")];
        for (edges, problem, verb) in rules {
            if let Some((cycle, place)) = find(template.parts.len(), &edges) {
                let chain = chain(cycle.iter().map(|&at| &template.parts[at].name.text), verb);
                self.errors.add(place, format!("{problem}: {chain}"));
                return false;
            }
        }
        true
    }
}

/// `` `a` needs `b`, which needs `a` ``
fn chain<'a>(names: impl Iterator<Item = &'a String>, verb: &str) -> String {
    let names: Vec<String> = names.map(|name| format!("`{name}`")).collect();
    format!("{} {verb} {}", names[0], names[1..].join(&format!(", which {verb} ")))
}

/// A cycle, with its first node again at its end, and the place of the edge that closes it.
fn find(nodes: usize, edges: &[Edge]) -> Option<(Vec<usize>, Place)> {
    // Drops the nodes that lead nowhere until none is left. Any walk among the rest runs into a cycle.
    let mut is_live = vec![true; nodes];
    let next = |from: usize, is_live: &[bool]| edges.iter().find(|edge| edge.0 == from && is_live[edge.1]);
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for node in 0..nodes {
            if is_live[node] && next(node, &is_live).is_none() {
                (is_live[node], has_changed) = (false, true);
            }
        }
    }
    let mut walk = vec![is_live.iter().position(|&is_live| is_live)?];
    loop {
        let &(_, to, place) = next(*walk.last()?, &is_live)?;
        let earlier = walk.iter().position(|&node| node == to);
        walk.push(to);
        if let Some(start) = earlier {
            return Some((walk.split_off(start), place));
        }
    }
}
