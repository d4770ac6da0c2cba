//! What some instances explain, with all that they refer to. The account itself says only what any instance does.

use foldhash::HashSet;
use plcs_psm::raw::{Graph, Id};

use super::standings::spread;
use crate::runtime::definition::{Definition, is_naming};
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::recognise::matcher::{Fact, Recogniser, Standing, anchor_block};

pub(super) struct Reach {
    /// By object. It is whole only after `follow` and `spread`.
    standings: Vec<Standing>,
    entered: HashSet<InstanceId>,
    /// The kept instances and the objects that have been referred to, and are yet to be followed.
    instances: Vec<InstanceId>,
    objects: Vec<Id>,
    followed: HashSet<Id>,
    /// The templates and anchors whose siblings have been entered.
    families: HashSet<(&'static str, Id)>,
}

impl Reach {
    /// The recogniser must keep its notes.
    pub fn new(found: &Recogniser<'_>) -> Self {
        let (entered, instances, objects, followed, families) = Default::default();
        let standings = vec![Standing::Unexplained; found.graph.len()];
        Self { standings, entered, instances, objects, followed, families }
    }

    pub fn has(&self, id: Id) -> bool {
        self.standings[id.index()] > Standing::Unexplained
    }

    /// Takes in an instance, which may be pending.
    pub fn enter(&mut self, found: &Recogniser<'_>, instance: InstanceId) {
        if !instance.is_pending() && !self.entered.insert(instance) {
            return;
        }
        for note in found.notes(instance) {
            match note.fact {
                // An ambiguity is one fault, so what belongs with its rivals is not outside as well.
                Fact::Rival { .. } => self.refer_to(note.id),
                _ => self.raise(note.id, Standing::Made),
            }
        }
        self.instances.extend(found.store[instance].lender());
        for entry in found.store.entries(instance) {
            match entry.value {
                Value::Object(id) if entry.is_owned => self.raise(id, Standing::Owned),
                Value::Object(id) => self.refer_to(id),
                Value::Instance(inner, _) if inner.is_pending() || found.is_inline(inner) => self.enter(found, inner),
                Value::Instance(inner, _) => self.instances.push(inner),
                _ => {}
            }
        }
    }

    /// Takes in an object that is given to a property.
    pub fn refer_to(&mut self, id: Id) {
        self.raise(id, Standing::Given);
        self.objects.extend(self.followed.insert(id).then_some(id));
    }

    /// Takes in the instances that have been referred to. `templates` are outermost first.
    pub fn follow(&mut self, found: &mut Recogniser<'_>, templates: &[&'static Definition]) {
        loop {
            if let Some(instance) = self.instances.pop() {
                self.enter_with_siblings(found, instance);
            } else if let Some(id) = self.objects.pop() {
                self.enter_exposing(found, templates, id);
            } else {
                break;
            }
        }
    }

    /// Takes in what belongs with an object that is given to a property. It goes through the whole graph.
    pub fn spread(&mut self, graph: &Graph) {
        self.standings = spread(graph, std::mem::take(&mut self.standings));
    }

    /// A link to a document names no version, so it explains them all.
    fn enter_with_siblings(&mut self, found: &mut Recogniser<'_>, instance: InstanceId) {
        if self.entered.contains(&instance) {
            return;
        }
        self.enter(found, instance);
        let (Some(template), anchor) = (found.store[instance].template(), found.anchor(instance)) else { return };
        if anchor_block(template) == Some(found.graph.block(anchor)) && self.families.insert((template.name, anchor)) {
            found.for_each_at(template, &[anchor], true, &mut |found, sibling| self.enter(found, sibling));
        }
    }

    /// An object that is given to a property stands for the outermost instance that has it on a port, as in a record.
    /// With none, it stands for a block record, whose references are given in turn.
    fn enter_exposing(&mut self, found: &mut Recogniser<'_>, templates: &[&'static Definition], id: Id) {
        let (block, is_inline) = (found.graph.block(id), is_naming(found.graph, id));
        for &template in templates.iter().filter(|it| it.plan().inline_only == is_inline) {
            for (port, _) in
                (0..).zip(template.ports).filter(|(at, it)| block.is_a(it.block()) && template.plan().is_own_port(*at))
            {
                let instances = found.exposing(template, port, id);
                for &instance in &instances {
                    if instance.is_pending() { self.enter(found, instance) } else { self.instances.push(instance) }
                }
                found.clear_pending();
                if !instances.is_empty() {
                    return;
                }
            }
        }
        let references = found.graph.members(id).filter(|&(member, _)| !block.members()[usize::from(member)].owns());
        references.flat_map(|(_, values)| values).filter_map(|it| it.object()).for_each(|it| self.refer_to(it));
    }

    fn raise(&mut self, id: Id, to: Standing) {
        self.standings[id.index()] = self.standings[id.index()].max(to);
    }
}
