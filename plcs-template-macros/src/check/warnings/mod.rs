//! Wiring that builds, but cannot be read back or would make `plcs check` warn. Release 1 took it, so it is no error.

mod alike;
mod connection;
mod placement;

use crate::model::{Template, Warning};

pub(super) fn of(template: &Template) -> Vec<Warning> {
    let rules = [
        alike::properties_can_be_told_apart,
        connection::parts_are_connected,
        placement::classes_suit_their_blocks,
        placement::targets_are_expected,
        placement::parts_are_concrete,
    ];
    rules.into_iter().flat_map(|rule| rule(template)).collect()
}
