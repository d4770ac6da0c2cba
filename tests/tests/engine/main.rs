//! Building, merging, recognising, checking and extracting, through the library and the command.

mod all_blocks;
mod builders;
mod carrying;
mod checking;
mod extracting;
mod faults;
mod merging;
mod own_templates;
mod properties;
mod random;
mod shortcuts;
mod support;
