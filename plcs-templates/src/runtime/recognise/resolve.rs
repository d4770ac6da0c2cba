//! Turns what the recogniser finds into values that stand on their own.
//!
//! A property that takes a block is found as a bare object. Here it becomes the instance of a template that has the
//! object on a port, or else a block record.

use foldhash::HashMap;
use plcs_psm::model::Member;
use plcs_psm::raw::{Id, MemberValue};

use super::matcher::Recogniser;
use crate::runtime::definition::{Definition, Made, Shape, has_id, is_naming, traits};
use crate::runtime::instances::{Entry, Instance, InstanceId, Origin, Value};
use crate::runtime::sorting::LeanSort;

/// How deeply the objects of one block record may nest.
pub(super) const MAX_BLOCK_NESTING: usize = 16;

pub(crate) struct Resolver<'a> {
    pub recogniser: Recogniser<'a>,
    /// Those that the graph may have, outermost first.
    pub templates: Vec<&'static Definition>,
    resolved: HashMap<(Id, bool), Option<Value>>,
}

impl<'a> Resolver<'a> {
    pub fn new(recogniser: Recogniser<'a>, templates: &[&'static Definition]) -> Self {
        let templates = outermost_first(templates).into_iter().filter(|it| recogniser.may_have(it)).collect();
        Self { recogniser, templates, resolved: HashMap::default() }
    }

    /// The instance that says all of the object in an entry, with nothing left to other records.
    pub fn standalone(&mut self, entry: Entry) -> Option<Value> {
        let Value::Object(id) = entry.value else { return Some(entry.value) };
        let owned = entry.is_owned;
        if let Some(&value) = self.resolved.get(&(id, owned)) {
            return value;
        }
        let inline = owned || is_naming(self.recogniser.graph, id);
        let found = self.by_template(id, inline, |_, _| true).map(|it| match it {
            Value::Instance(instance, port) => {
                Value::Instance(self.recogniser.versionless(instance, port).unwrap_or(instance), port)
            }
            _ => it,
        });
        let value = found.or_else(|| {
            let wanted = |member: &Member, _| owned || member.count.min > 0 || is_characteristic(member);
            self.block_record(id, !inline, &wanted, 0)
        });
        *self.resolved.entry((id, owned)).or_insert(value)
    }

    /// The best instance that passes `test` and has the object on a port of its own.
    pub fn by_template(
        &mut self,
        id: Id,
        inline: bool,
        test: impl Fn(&mut Recogniser<'a>, InstanceId) -> bool,
    ) -> Option<Value> {
        let block = self.recogniser.graph.block(id);
        let count = self.templates.len();
        // Of the inline templates that fit, the plainest reads best.
        let in_order = (0..count).map(|at| self.templates[if inline { count - 1 - at } else { at }]);
        for template in in_order.filter(|it| it.plan().inline_only == inline) {
            let ports = (0..)
                .zip(template.ports)
                .filter(|(at, port)| block.is_a(port.block()) && template.plan().is_own_port(*at));
            for (port, _) in ports {
                let found =
                    self.recogniser.exposing(template, port, id).into_iter().find(|&it| test(&mut self.recogniser, it));
                let kept = found.map(|it| self.recogniser.keep(it));
                self.recogniser.clear_pending();
                if let Some(kept) = kept {
                    return Some(Value::Instance(kept, port));
                }
            }
        }
        None
    }

    /// A record of an object's values, its references and the `wanted` objects that it owns. `None` if
    /// a record cannot say where the object belongs, or is too deep.
    fn block_record(
        &mut self,
        id: Id,
        with_owner: bool,
        wanted: &dyn Fn(&Member, Id) -> bool,
        depth: usize,
    ) -> Option<Value> {
        let graph = self.recogniser.graph;
        let (block, origin) = (graph.block(id), Origin::Object(id));
        let mut entries = Vec::new();
        for (index, values) in graph.members(id) {
            let member = &block.members()[usize::from(index)];
            for &value in values {
                let value = match value {
                    MemberValue::Object(child) if member.owns() && !wanted(member, child) => continue,
                    MemberValue::Object(_) if member.owns() && depth >= MAX_BLOCK_NESTING => return None,
                    MemberValue::Object(child) if member.owns() => {
                        self.block_record(child, false, wanted, depth + 1)?
                    }
                    _ => self.recogniser.read(value),
                };
                entries.push(Entry::new(index.into(), value, origin));
            }
        }
        if let Some((owner, member)) = graph.owner(id).filter(|_| with_owner) {
            graph.block(owner).placement(block).filter(|it| it.index == member)?;
            entries.push(Entry::new(block.members().len() as u16, Value::Object(owner), origin));
        }
        let is_identified = has_id(graph, id) || is_naming(graph, id) || traits(block).unique.is_some();

        let record = Instance::new(Shape::Block(block), origin).with_identity(is_identified);
        Some(Value::Instance(self.recogniser.store.kept.push(record, &entries, &[Some(id)]), 0))
    }
}

/// Whether a member says what its object is, as against what has been assigned to it or made under it.
fn is_characteristic(member: &Member) -> bool {
    matches!(&*member.name, "Id" | "Description" | "ClassifiedAs" | "SameAs")
}

/// Each template before those that it uses, and larger ones before smaller. A user's own comes before any of the
/// catalogue that is built around a block which it makes.
pub(crate) fn outermost_first(templates: &[&'static Definition]) -> Vec<&'static Definition> {
    let mut sorted = templates.to_vec();
    sorted.lean_sort_by_key(|template| (std::cmp::Reverse(size(template)), template.name));
    for own in sorted.clone().into_iter().filter(|it| !it.is_shipped()) {
        let used = own.with_those_used();
        let makes = |block| own.parts.iter().any(|it| matches!(it.made, Made::Block(made) if made == block));
        let is_rival = |it: &Definition| {
            it.yields() && it.ports.first().is_some_and(|it| makes(it.block())) && !used.iter().any(|used| used.is(it))
        };
        if let Some(first) = sorted.iter().take_while(|it| !it.is(own)).position(|it| is_rival(it)) {
            // Those that use it move with it, and the sort keeps their order.
            sorted[first..].lean_sort_by_key(|it| !it.is_or_uses(own));
        }
    }
    sorted
}

fn size(template: &'static Definition) -> usize {
    *template.plan.size.get_or_init(|| template.with_those_used().iter().map(|it| 1 + it.parts.len()).sum())
}

/// Whether the instances of a template can be values or parts of those of another among these.
pub(super) fn is_used(templates: &[&'static Definition], template: &Definition) -> bool {
    templates.iter().flat_map(|it| it.uses()).any(|it| it.is(template))
}
