//! One evaluation of a constraint.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::{PoisonError, RwLock};

use super::value::Ocl;
use crate::runtime::definition::{Constraint, Type};
use crate::runtime::instances::{InstanceId, Value, World};
use crate::runtime::shortcuts::Shortcut;

/// A compiled constraint.
pub type Check = fn(&Context<'_>) -> Ocl;

/// What is worked out once for a world that does not change, such as `allInstances`.
#[derive(Default)]
pub(crate) struct Cache(RwLock<HashMap<usize, Ocl>>);

/// Marks an expression that is worked out once. Its address is its key in the cache, so it has a size.
#[derive(Default)]
pub struct Site {
    _size: u8,
}

/// One evaluation of a constraint. Its methods are OCL's operations.
pub struct Context<'a> {
    pub(super) world: World<'a>,
    cache: &'a Cache,
    pub(super) this: Value,
    /// The type of the property that `this` is a value of, if it is a text or a number.
    this_type: Option<Type>,
    /// Collects what is read off `self`, when a broken constraint is evaluated again for its message.
    pub(super) trace: Option<RefCell<Vec<(&'static str, Ocl)>>>,
    /// What a constraint of an exchange has found at fault so far: the items of each violation.
    pub(super) blamed: RefCell<Vec<Vec<Ocl>>>,
}

/// `None` if the constraint holds. Otherwise the values involved: `startDate = "…", endDate = "…"`.
///
/// `subject` is `self`: one value of the constraint's property, or else the instance.
pub(crate) fn broken(
    world: World<'_>,
    cache: &Cache,
    constraint: &'static Constraint,
    instance: InstanceId,
    subject: Value,
) -> Option<String> {
    // The matcher asks about a value that is an instance, before there is one that has it.
    let property = constraint.subject.filter(|_| subject.is_scalar());
    let this_type = property.and_then(|property| Some(world.store[instance].shape.field_at(property)?.ty));
    let mut context = Context { this_type, ..Context::new(world, cache, subject) };
    let outcome = (constraint.check)(&context).truth();
    if outcome == Some(true) {
        return None;
    }
    let mut involved = Vec::new();
    if constraint.subject.is_some() {
        context.trace = Some(RefCell::default());
        (constraint.check)(&context);
        involved.push(("self", context.this()));
        involved.extend(context.trace.take().into_iter().flat_map(RefCell::into_inner));
    } else if let Some(template) = world.template(instance) {
        let value = |property: u16| context.property(Ocl::Entity(Value::Instance(instance, 0)), property);
        involved.extend(constraint.reads.iter().map(|&it| (template.properties[usize::from(it)].name, value(it))));
    }
    let mut shown: Vec<String> =
        involved.iter().map(|(name, value)| format!("{name} = {}", context.show(value))).collect();
    if outcome.is_none() {
        shown.push("the result is undefined".to_owned());
    }
    Some(shown.join(", "))
}

impl Site {
    pub const fn new() -> Self {
        Self { _size: 0 }
    }
}

impl<'a> Context<'a> {
    pub(super) fn new(world: World<'a>, cache: &'a Cache, this: Value) -> Self {
        Self { world, cache, this, this_type: None, trace: None, blamed: RefCell::default() }
    }

    pub fn this(&self) -> Ocl {
        self.this_type.map_or_else(|| self.this.into(), |ty| Ocl::typed(self.this, ty))
    }

    pub fn once(&self, site: &'static Site, compute: &dyn Fn() -> Ocl) -> Ocl {
        if !Shortcut::Memos.is_on() {
            return compute();
        }
        let key = std::ptr::from_ref(site).addr();
        if let Some(known) = self.cache.0.read().unwrap_or_else(PoisonError::into_inner).get(&key) {
            return known.clone();
        }
        let value = compute();
        self.cache.0.write().unwrap_or_else(PoisonError::into_inner).insert(key, value.clone());
        value
    }
}
