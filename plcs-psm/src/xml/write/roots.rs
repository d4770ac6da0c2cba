//! The objects that nothing owns.

use std::io;

use super::markup::invalid;
use crate::Dataset;
use crate::dataset::graph::Id;
use crate::model::{Block, Member};

/// An object that nothing owns, and the member of the container that it is written in.
pub(super) type Root = (&'static Member, Id);

/// The roots of each container, in writing order.
pub(super) fn containers(data: &Dataset) -> io::Result<Vec<Vec<Root>>> {
    let (graph, arrangement) = (data.graph(), &data.arrangement);
    let container = Block::container();
    let mut placements = [None; Block::COUNT];
    let mut containers = vec![Vec::new(); arrangement.container_starts.len() + 1];
    for id in graph.ids().filter(|&id| graph.owner(id).is_none() && !graph.is_removed(id)) {
        let block = graph.block(id);
        let member = match arrangement.written_under.get(&id) {
            Some(&index) => container.members().get(usize::from(index)),
            None => *placements[block.index()].get_or_insert_with(|| container.placement(block)),
        };
        let member = member.ok_or_else(|| invalid(format!("one {block} has no owner, and cannot stand alone")))?;
        containers[arrangement.container_starts.partition_point(|&start| start <= id)].push((member, id));
    }
    for roots in &mut containers {
        roots.sort_by_key(|(member, _)| member.index);
    }
    Ok(containers)
}
