//! What `build` would know an instance by. That is what its record says, which may be less than its objects have.

use plcs_psm::raw::Id;

use super::choose::claims;
use super::coverage::Coverage;
use crate::runtime::definition::{has_id, is_naming};
use crate::runtime::instances::{InstanceId, Value};
use crate::runtime::recognise::matcher::{Fact, Tenure};

impl Coverage<'_> {
    /// Whether the record of an instance gives an object one of its identifiers.
    pub fn says_id(&self, instance: InstanceId, id: Id) -> bool {
        let names_it = |it: Id| self.graph.owner(it).is_some_and(|(owner, _)| owner == id) && is_naming(self.graph, it);
        has_id(self.graph, id) && self.says_any(instance, &names_it)
    }

    fn says_any(&self, instance: InstanceId, is_wanted: &impl Fn(Id) -> bool) -> bool {
        let (found, stored) = (self.found(), &self.found().store[instance]);
        // A lender's lists are too long to search for each of those that share them.
        stored.lender().is_some()
            || found.notes(instance).iter().any(|it| it.is_part() && is_wanted(it.id))
            || found.store.entries(instance).iter().any(|entry| match entry.value {
                Value::Object(id) => entry.is_owned && is_wanted(id),
                Value::Instance(inner, _) => found.is_inline(inner) && self.says_any(inner, is_wanted),
                _ => false,
            })
    }

    /// An instance is not identified by identifiers that only block records give.
    pub fn judge_identity(&mut self, instance: InstanceId) {
        let parts = self.found().notes(instance).iter().filter(|it| it.is_part() && has_id(self.graph, it.id));
        let mut own = parts.filter(|it| !matches!(it.fact, Fact::Part { tenure: Tenure::Keyed { .. }, .. })).peekable();
        if own.peek().is_some() && !self.says_any(instance, &|it| is_naming(self.graph, it)) {
            self.resolver.recogniser.store[instance].is_identified = false;
        }
    }

    /// Whether `build` would take an instance for another of its template that is chosen already, although it has an
    /// object of its own, as a second assertion of one identified observation has.
    pub fn is_namesake(&self, instance: InstanceId) -> bool {
        let (found, stored) = (self.found(), &self.found().store[instance]);
        let (mut shares_name, mut has_own_name, mut has_own_object) = (false, false, false);
        let is_own = |fact: Fact| matches!(fact, Fact::Part { tenure: Tenure::Own, .. });
        if !stored.is_identified {
            return false;
        }
        claims(found, instance, &mut |claim| {
            let (id, is_version) = match claim.note.fact {
                Fact::Part { tenure, .. } => (claim.note.id, tenure == Tenure::Keyed { by_id: true }),
                _ => return,
            };
            match self.maker(id) {
                Some(maker) if maker.outermost != instance && is_naming(self.graph, id) => {
                    shares_name |= found.store[maker.outermost].shape == stored.shape
                }
                Some(_) => {}
                None if is_version || is_naming(self.graph, id) => has_own_name = true,
                None => has_own_object |= is_own(claim.note.fact) && self.graph.owner(id).is_none(),
            }
        });
        shares_name && has_own_object && !has_own_name
    }
}
