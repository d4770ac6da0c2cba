//! The conditions of the warnings that involve another template.

use super::ownership::has_holder;
use crate::runtime::definition::lookup::MAX_DEPTH;
use crate::runtime::definition::{Block, BlockSet, Definition, Made, Source, Target};

/// Whether a property's values classify a block that is none of these.
pub const fn classifies_other(template: &Definition, property: &str, blocks: &BlockSet) -> bool {
    matches!(classified(template, property, 0), Some(block) if !blocks.contains(block))
}

/// Whether this port, or else the first, is none of these blocks.
pub const fn port_is_other(template: &Definition, port: Option<&str>, blocks: &BlockSet) -> bool {
    let port = if let Some(name) = port { template.port(name) } else { template.first_sound_port_in(&BlockSet::ALL) };
    matches!(port, Some(port) if matches!(template.port_block(port), Some((block, _)) if !blocks.contains(block)))
}

/// The block that a property classifies, here or in a template that it is passed to.
const fn classified(template: &Definition, property: &str, depth: usize) -> Option<Block> {
    let Some(property) = template.property(property) else { return None };
    let (mut found, mut parts) = (template.properties[property].classifies, template.parts);
    while let [part, rest @ ..] = parts {
        parts = rest;
        let mut bindings = part.bindings;
        while let [binding, rest @ ..] = bindings {
            bindings = rest;
            if let (None, Made::Template(inner), Target::Property(name)) = (found, part.made, binding.target)
                && depth < MAX_DEPTH
                && has_holder(template, binding.sources, Source::Property(property as u16, None))
            {
                found = classified(inner, name, depth + 1);
            }
        }
    }
    found
}
