//! What the rules share.

use crate::errors::{Errors, Place};
use crate::model::{Deferred, Group, Template};

pub(super) struct Checker<'a> {
    pub template: &'a Template,
    pub errors: &'a Errors,
    pub deferred: Vec<Group>,
}

impl Checker<'_> {
    pub(super) fn defer(&mut self, place: Place, check: Deferred) {
        self.deferred.push(vec![(place, check)]);
    }
}
