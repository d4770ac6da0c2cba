//! Boolean operations. An undefined operand makes the result undefined, unless the other operand decides it.

use super::context::Context;
use super::value::Ocl;

impl Context<'_> {
    pub fn not(&self, value: Ocl) -> Ocl {
        value.truth().map(|value| !value).into()
    }

    pub fn and(&self, left: Ocl, right: &dyn Fn() -> Ocl) -> Ocl {
        decided_by(false, [&|| left.clone(), right].into_iter().map(|side| side()))
    }

    pub fn or(&self, left: Ocl, right: &dyn Fn() -> Ocl) -> Ocl {
        decided_by(true, [&|| left.clone(), right].into_iter().map(|side| side()))
    }

    pub fn implies(&self, left: Ocl, right: &dyn Fn() -> Ocl) -> Ocl {
        self.or(self.not(left), right)
    }

    pub fn xor(&self, left: Ocl, right: Ocl) -> Ocl {
        left.truth().zip(right.truth()).map(|(left, right)| left != right).into()
    }

    pub fn choose(&self, condition: Ocl, yes: &dyn Fn() -> Ocl, no: &dyn Fn() -> Ocl) -> Ocl {
        condition.truth().map_or(Ocl::Invalid, |condition| if condition { yes() } else { no() })
    }

    pub fn is_undefined(&self, value: Ocl) -> Ocl {
        Ocl::Boolean(matches!(value, Ocl::Null | Ocl::Invalid))
    }
}

/// `decisive` as soon as one value is; otherwise its opposite, if every value is defined.
pub(super) fn decided_by(decisive: bool, values: impl Iterator<Item = Ocl>) -> Ocl {
    let mut outcome = Some(!decisive);
    for value in values {
        match value.truth() {
            Some(value) if value == decisive => return Ocl::Boolean(decisive),
            Some(_) => {}
            None => outcome = None,
        }
    }
    outcome.into()
}
